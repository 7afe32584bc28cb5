//! Copies of terms that live off the heap, and so survive backtracking.
//!
//! A copy is laid out like the heap, with addresses counted from the start of its buffer. Putting
//! it back is one linear pass that shifts the pointers.

use super::{Atom, Cell, Functor, Heap, Tag};

/// Whether a copy keeps the attributes of variables.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Attributes {
    Keep,
    Drop,
}

/// One term off the heap. Its first cell is the term.
///
/// The collector frees the atoms of a record that it cannot see; see `engine::store`.
#[derive(Clone, PartialEq, Eq, Hash, Debug)]
pub struct Record {
    cells: Box<[Cell]>,
}

impl Record {
    pub fn cells(&self) -> &[Cell] {
        &self.cells
    }

    /// The record that has the cells of another.
    pub fn from_cells(cells: &[Cell]) -> Record {
        Record { cells: cells.into() }
    }

    /// `name(args...)`, or `name` if there are none. The arguments must not be pointers.
    pub fn of_constants(name: Atom, args: &[Cell]) -> Record {
        let start: &[Cell] = match Functor::new(name, args.len()) {
            _ if args.is_empty() => &[name.into()],
            Functor::LIST => &[Cell::pointer(Tag::List, 1)],
            functor => &[Cell::pointer(Tag::Struct, 1), functor.cell()],
        };
        Record { cells: [start, args].concat().into() }
    }

    pub fn root(&self) -> Cell {
        self.cells[0]
    }
}

impl Heap {
    /// Puts copied cells back on the heap, and returns the term in the first of them.
    #[inline]
    pub fn load(&mut self, copied: &[Cell]) -> Cell {
        if let [atomic] = *copied
            && !atomic.is_pointer()
        {
            return atomic;
        }
        let base = self.load_from(copied, 0);
        self.get(base)
    }

    /// Puts back the copied cells from `start` on, none of which may point before that. Returns
    /// how far they have moved, which `Cell::shifted` takes.
    #[inline(always)]
    pub fn load_from(&mut self, copied: &[Cell], start: usize) -> usize {
        /// By tag, all ones for a pointer. A table is quicker here than a test.
        static MOVES: [u64; 8] = [0, !0, !0, !0, 0, !0, !0, 0];
        let copied = &copied[start..];
        // SAFETY: the loop sets each of the new cells.
        let first = unsafe { self.allocate(copied.len()) };
        let distance = first.wrapping_sub(start);
        let shift = Cell::ZERO.shifted(distance).bits();
        let mut pairs = self.cells_mut()[first..].iter_mut().zip(copied);
        while let Some((place, &cell)) = pairs.next() {
            *place =
                Cell::from_bits(cell.bits().wrapping_add(shift & MOVES[cell.bits() as usize % 8]));
            if cell.is_box_header() {
                pairs.by_ref().take(cell.box_words()).for_each(|(place, &raw)| *place = raw);
            }
        }
        distance
    }

    pub fn instantiate(&mut self, record: &Record) -> Cell {
        self.load(&record.cells)
    }
}

impl Atom {
    /// The atoms in a run of whole terms, such as a record or a freshly collected heap.
    pub fn all_in(cells: &[Cell]) -> impl Iterator<Item = Atom> + '_ {
        let mut at = 0;
        let term_cells = std::iter::from_fn(move || {
            let cell = *cells.get(at)?;
            at += 1 + if cell.is_box_header() { cell.box_words() } else { 0 };
            Some(cell)
        });
        term_cells.filter_map(Cell::mentioned_atom)
    }
}
