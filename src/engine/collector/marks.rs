//! Which heap cells are reachable, and where each goes when the others are squeezed out.

use std::ops::Range;

use crate::term::{Cell, Heap, Tag};

#[derive(Default)]
pub struct Bits(Vec<u64>);

impl Bits {
    /// Room for the indexes up to and including `last`.
    pub fn new(last: usize) -> Bits {
        Bits(vec![0; last / 64 + 1])
    }

    #[inline(always)]
    pub fn contains(&self, index: usize) -> bool {
        self.0[index / 64] >> (index % 64) & 1 != 0
    }

    /// Adds `index`, and says whether it is new.
    #[inline(always)]
    pub fn insert(&mut self, index: usize) -> bool {
        let word = &mut self.0[index / 64];
        let before = *word;
        *word |= 1 << (index % 64);
        *word != before
    }

    /// Adds the indexes of `range`, and says whether any is new.
    #[inline(always)]
    fn insert_all(&mut self, range: Range<usize>) -> bool {
        let (mut index, mut added) = (range.start, 0);
        while index < range.end {
            let count = (range.end - index).min(64 - index % 64);
            let (word, bits) = (&mut self.0[index / 64], u64::MAX >> (64 - count) << (index % 64));
            added |= bits & !*word;
            *word |= bits;
            index += count;
        }
        added != 0
    }

    pub fn remove(&mut self, index: usize) {
        self.0[index / 64] &= !(1 << (index % 64));
    }

    #[inline(always)]
    pub fn for_each(&self, mut visit: impl FnMut(usize)) {
        for (word, &bits) in self.0.iter().enumerate() {
            let mut bits = bits;
            while bits != 0 {
                visit(word * 64 + bits.trailing_zeros() as usize);
                bits &= bits - 1;
            }
        }
    }
}

/// Marks cell by cell: a variable inside a dead structure survives without the structure.
pub struct Marker {
    pub cells: Bits,
    /// Pointers still to follow.
    pending: Vec<Cell>,
    /// The marker of loose variables, which stays with its variable.
    loose: Cell,
}

impl Marker {
    pub fn new(heap: &Heap, loose: Cell) -> Marker {
        Marker { cells: Bits::new(heap.top()), pending: Vec::new(), loose }
    }

    #[inline(always)]
    pub fn add_root(&mut self, root: Cell) {
        if root.is_pointer() {
            self.pending.push(root);
        }
    }

    /// Makes room for tracing `budget` small terms, and says whether the system had the memory.
    pub fn make_room(&mut self, budget: usize) -> bool {
        let pending = &mut self.pending;
        pending.len() < budget
            || pending.capacity() - pending.len() >= 4 * budget
            || pending.try_reserve_exact(4 * budget + pending.len() / 4).is_ok()
    }

    /// Follows up to `budget` pointers, and says whether that was all of them.
    pub fn trace(&mut self, heap: &Heap, budget: usize) -> bool {
        let Some(mut pointer) = self.pending.pop() else { return true };
        for _ in 0..budget {
            let address = pointer.address();
            // The cells that it points at, and the first of them that holds a term.
            let (count, skipped) = if pointer.has_tag(Tag::Struct) {
                (1 + heap.get(address).functor_value().arity(), 1)
            } else if pointer.has_tag(Tag::Var) {
                (1 + usize::from(heap.cells().get(address + 1) == Some(&self.loose)), 0)
            } else if pointer.has_tag(Tag::Boxed) {
                (1 + heap.get(address).box_words(), usize::MAX)
            } else {
                (2, 0)
            };
            // The first argument is followed at once, which keeps the stack short along a list.
            let mut next = None;
            if self.cells.insert_all(address..address + count) {
                for at in (address + skipped.min(count)..address + count).rev() {
                    let cell = heap.get(at);
                    if cell.is_pointer() && cell != Cell::pointer(Tag::Var, at) {
                        heap.prefetch(cell);
                        self.pending.extend(next.replace(cell));
                    }
                }
            }
            let Some(next) = next.or_else(|| self.pending.pop()) else { return true };
            pointer = next;
        }
        self.pending.push(pointer);
        false
    }
}

/// Slides the marked cells down. They keep their order, and so do variables and choice points.
pub struct Slide {
    cells: Bits,
    /// For each word of `cells`, how many cells are marked before it.
    before: Vec<usize>,
    /// No cell below this moves.
    settled: usize,
}

impl Slide {
    pub fn new(cells: Bits) -> Slide {
        let running_total = cells.0.iter().scan(0, |total, word| {
            Some(std::mem::replace(total, *total + word.count_ones() as usize))
        });
        let settled = 64 * cells.0.iter().take_while(|&&word| word == u64::MAX).count();
        Slide { before: running_total.collect(), cells, settled }
    }

    /// Where the cell at `address`, or the first marked one after it, goes.
    #[inline(always)]
    pub fn address(&self, address: usize) -> usize {
        if address < self.settled {
            return address;
        }
        let earlier = self.cells.0[address / 64] & ((1 << (address % 64)) - 1);
        self.before[address / 64] + earlier.count_ones() as usize
    }

    #[inline(always)]
    pub fn term(&self, term: Cell) -> Cell {
        if term.is_pointer() {
            Cell::pointer(term.tag(), self.address(term.address()))
        } else {
            term
        }
    }

    pub fn compact(&self, heap: &mut Heap) {
        let (mut top, mut raw_words) = (0, 0);
        self.cells.for_each(|address| {
            let mut cell = heap.get(address);
            if raw_words > 0 {
                raw_words -= 1;
            } else if cell.is_box_header() {
                raw_words = cell.box_words();
            } else {
                cell = self.term(cell);
            }
            heap.set(top, cell);
            top += 1;
        });
        heap.truncate(top);
    }
}
