//! The results that open calls of `findall/3` have gathered.

use super::{Machine, Raise};
use crate::term::{Atom, Attributes, Cell, Place, Tag};

/// The room that a bag starts with, which counts as used.
const FIRST_CELLS: usize = 32;

/// A list under construction, laid out as a record whose first cell is the list.
struct Bag {
    cells: Vec<Cell>,
    /// The cell that ends the list so far.
    tail: usize,
}

#[derive(Default)]
pub struct Bags {
    open: Vec<Bag>,
    cells: usize,
}

impl Bags {
    pub fn open(&mut self) {
        let mut cells = Vec::with_capacity(FIRST_CELLS);
        cells.push(Cell::NIL);
        self.open.push(Bag { cells, tail: 0 });
        self.cells += 1 + FIRST_CELLS;
    }

    pub(super) fn count(&self) -> usize {
        self.open.len()
    }

    pub(super) fn cells(&self) -> usize {
        self.cells
    }

    fn pop(&mut self) -> Option<Bag> {
        self.open.pop().inspect(|bag| self.cells -= bag.cells.len() + FIRST_CELLS)
    }

    /// Drops the bags of calls that an exception has left.
    pub(super) fn truncate(&mut self, count: usize) {
        while self.count() > count {
            self.pop();
        }
    }

    pub(super) fn atoms(&self) -> impl Iterator<Item = Atom> + '_ {
        self.open.iter().flat_map(|bag| Atom::all_in(&bag.cells))
    }
}

impl Machine {
    /// Adds a copy of `term` to the newest bag.
    pub fn add_to_bag(&mut self, term: Cell) -> Result<(), Raise> {
        let Some(bag) = self.bags.open.last_mut() else { return Err(self.no_bag()) };
        let (head, capacity) = (bag.cells.len(), bag.cells.capacity());
        if capacity - head < 2 {
            bag.cells.reserve_exact(if head < 1 << 12 { head } else { head / 4 });
        }
        let term = self.heap.deref(term);
        bag.cells.extend([term, Cell::NIL]);
        let (place, should_stop) =
            (Place { out: &mut bag.cells, slot: head }, |_| self.limits.is_due(&self.signals));
        if term.is_pointer()
            && !self.copier.copy_into(&mut self.heap, term, Attributes::Keep, place, &should_stop)
        {
            bag.cells.truncate(head);
            return Err(self.why_stopped());
        }
        bag.cells[bag.tail] = Cell::pointer(Tag::List, head);
        bag.tail = head + 1;
        self.bags.cells += bag.cells.len() - head;
        if bag.cells.capacity() > capacity.max(1 << 12) {
            self.signals.request_attention();
        }
        Ok(())
    }

    /// Closes the newest bag, and returns its terms as a list that ends in `tail`.
    pub fn close_bag(&mut self, tail: Cell) -> Result<Cell, Raise> {
        let Some(bag) = self.bags.pop() else { return Err(self.no_bag()) };
        self.reserve_cells(bag.cells.len())?;
        if bag.tail == 0 {
            return Ok(tail);
        }
        let start = self.heap.top();
        self.heap.load(&bag.cells);
        self.heap.set(start + bag.tail, tail);
        Ok(self.heap.get(start))
    }

    fn no_bag(&mut self) -> Raise {
        self.existence_error("findall", Cell::NIL)
    }
}
