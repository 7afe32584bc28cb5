//! Copies terms off the heap, laid out as records, and back onto it.

use super::{Attributes, Cell, Heap, Map, Record, Tag, Visited};

/// Asked now and then during a long copy, with the number of cells so far.
pub type ShouldStop<'s> = &'s dyn Fn(usize) -> bool;

/// Where a copy goes: into `out[slot]`, with the cells that it needs appended.
pub struct Place<'o> {
    pub out: &'o mut Vec<Cell>,
    pub slot: usize,
}

/// A run of cells still to be copied.
#[derive(Clone, Copy)]
struct Run {
    from: usize,
    to: usize,
    count: usize,
}

/// Copies terms off the heap, and keeps its working memory from one copy to the next.
#[derive(Default)]
pub struct Copier {
    pending: Vec<Run>,
    /// The variables of the last term. While it is being copied they hold a forwarding cell.
    forwarded: Vec<Cell>,
    buffer: Vec<Cell>,
    kept_sharing: bool,
}

/// How a copy treats a subterm that it meets twice.
trait Sharing {
    /// The earlier copy of `term`, if it is to be used again; otherwise notes that it is at `copy`.
    fn earlier_copy(&mut self, term: Cell, copy: Cell, size: usize) -> Option<Cell>;
    fn gave_up(&self) -> bool;
    fn meet_attributes(&mut self) {}
}

/// Copies each use anew, which is quick, until that has wasted too much.
#[derive(Default)]
struct Unshared {
    visited: Visited,
    /// Cells copied twice, less those copied once.
    waste: isize,
}

impl Sharing for Unshared {
    #[inline(always)]
    fn earlier_copy(&mut self, term: Cell, _copy: Cell, size: usize) -> Option<Cell> {
        let size = size as isize;
        // A large leaf must count as seen from the first, or hundreds of copies would be made.
        let is_new = self.visited.enter(term.address()) && size < 1024;
        self.waste += if is_new { -size } else { size };
        None
    }

    #[inline(always)]
    fn gave_up(&self) -> bool {
        self.waste > 1024
    }

    /// Variables share the mutable records of their constraints, and so must their copies.
    fn meet_attributes(&mut self) {
        self.waste = isize::MAX / 2;
    }
}

/// Copies each use anew, up to a number of cells.
struct Tree {
    room: isize,
}

impl Sharing for Tree {
    #[inline(always)]
    fn earlier_copy(&mut self, _term: Cell, _copy: Cell, size: usize) -> Option<Cell> {
        self.room -= size as isize;
        None
    }

    #[inline(always)]
    fn gave_up(&self) -> bool {
        self.room < 0
    }
}

/// Why a term has no copy as a plain tree.
pub enum TreeFault {
    Attributed,
    Cyclic,
    TooLarge,
}

impl Sharing for Map<Cell, Cell> {
    fn earlier_copy(&mut self, term: Cell, copy: Cell, _size: usize) -> Option<Cell> {
        Some(*self.entry(term).or_insert(copy)).filter(|&earlier| earlier != copy)
    }

    fn gave_up(&self) -> bool {
        false
    }
}

impl Copier {
    /// Like the other copies, it is `None` if `should_stop` said so.
    pub fn record(
        &mut self,
        heap: &mut Heap,
        term: Cell,
        attributes: Attributes,
        should_stop: ShouldStop<'_>,
    ) -> Option<Record> {
        self.with_copy(heap, term, attributes, should_stop, |_, cells, _| Record::from_cells(cells))
    }

    /// The cells that a record of `term` would have. Hand them to `recycle` when done.
    #[inline]
    pub fn cells(
        &mut self,
        heap: &mut Heap,
        term: Cell,
        should_stop: ShouldStop<'_>,
    ) -> Option<Vec<Cell>> {
        let mut cells = std::mem::take(&mut self.buffer);
        cells.push(Cell::ZERO);
        let place = Place { out: &mut cells, slot: 0 };
        self.copy_into(heap, term, Attributes::Drop, place, should_stop).then_some(cells)
    }

    /// A copy of `term` on the heap that has no cell in common with it.
    pub fn duplicate(
        &mut self,
        heap: &mut Heap,
        term: Cell,
        should_stop: ShouldStop<'_>,
    ) -> Option<Cell> {
        self.with_copy(heap, term, Attributes::Keep, should_stop, |heap, cells, _| heap.load(cells))
    }

    /// `term` with fresh variables: the term itself if it has none.
    pub fn rename(
        &mut self,
        heap: &mut Heap,
        term: Cell,
        attributes: Attributes,
        should_stop: ShouldStop<'_>,
    ) -> Option<Cell> {
        let load = |heap: &mut Heap, cells: &[Cell], has_variables: bool| {
            if has_variables { heap.load(cells) } else { term }
        };
        self.with_copy(heap, term, attributes, should_stop, load)
    }

    /// A copy with no sharing, of at most `max_cells`: two are equal exactly when their terms are
    /// variants. Hand it to `recycle` when done.
    pub fn tree(
        &mut self,
        heap: &mut Heap,
        term: Cell,
        max_cells: usize,
    ) -> Result<Vec<Cell>, TreeFault> {
        const SURELY_AFFORDABLE: usize = 1 << 16;
        let mut cells = std::mem::take(&mut self.buffer);
        for room in [SURELY_AFFORDABLE, max_cells] {
            cells.clear();
            cells.push(Cell::ZERO);
            let (place, sharing) =
                (Place { out: &mut cells, slot: 0 }, Tree { room: room as isize });
            if self.copy(heap, term, Attributes::Drop, place, sharing, &|_| false) {
                return if self.forwarded.iter().any(|var| var.has_tag(Tag::AttVar)) {
                    Err(TreeFault::Attributed)
                } else {
                    Ok(cells)
                };
            }
            if !heap.is_acyclic(term) {
                return Err(TreeFault::Cyclic);
            }
        }
        Err(TreeFault::TooLarge)
    }

    #[inline]
    pub fn recycle(&mut self, cells: Vec<Cell>) {
        self.buffer = cells;
        self.buffer.clear();
        self.buffer.shrink_to(1 << 16);
    }

    /// The variables of the term just copied, in order of first occurrence.
    pub fn variables(&self) -> &[Cell] {
        &self.forwarded
    }

    /// False if the last term copied is certain to be acyclic.
    pub fn kept_sharing(&self) -> bool {
        self.kept_sharing
    }

    /// Calls `finish` with a copy of `term`, and with whether that has variables.
    #[inline]
    fn with_copy<T>(
        &mut self,
        heap: &mut Heap,
        term: Cell,
        attributes: Attributes,
        should_stop: ShouldStop<'_>,
        finish: impl FnOnce(&mut Heap, &[Cell], bool) -> T,
    ) -> Option<T> {
        let mut cells = std::mem::take(&mut self.buffer);
        cells.push(Cell::ZERO);
        let is_whole =
            self.copy_into(heap, term, attributes, Place { out: &mut cells, slot: 0 }, should_stop);
        let is_whole = is_whole && (cells.len() < 1 << 16 || heap.try_reserve(cells.len()));
        let result = is_whole.then(|| finish(heap, &cells, !self.forwarded.is_empty()));
        self.recycle(cells);
        result
    }

    /// Copies `term` to `place`. Returns false, with a part of the copy made, if it `should_stop`
    /// or memory runs out.
    #[inline(always)]
    pub fn copy_into(
        &mut self,
        heap: &mut Heap,
        term: Cell,
        attributes: Attributes,
        Place { out, slot }: Place<'_>,
        should_stop: ShouldStop<'_>,
    ) -> bool {
        if let Some(copy) = copy_flat(heap, heap.deref(term), out) {
            (out[slot], self.kept_sharing) = (copy, false);
            self.forwarded.clear();
            return true;
        }
        self.copy_nested(heap, term, attributes, Place { out, slot }, should_stop)
    }

    #[inline(never)]
    fn copy_nested(
        &mut self,
        heap: &mut Heap,
        term: Cell,
        attributes: Attributes,
        place: Place<'_>,
        should_stop: ShouldStop<'_>,
    ) -> bool {
        let Place { out, slot } = place;
        let (start, place) = (out.len(), Place { out, slot });
        self.kept_sharing =
            !self.copy(heap, term, attributes, place, Unshared::default(), should_stop);
        if !self.kept_sharing {
            return true;
        }
        out.truncate(start);
        self.copy_shared(heap, term, attributes, Place { out, slot }, should_stop)
    }

    #[cold]
    fn copy_shared(
        &mut self,
        heap: &mut Heap,
        term: Cell,
        attributes: Attributes,
        place: Place<'_>,
        should_stop: ShouldStop<'_>,
    ) -> bool {
        self.copy(heap, term, attributes, place, Map::default(), should_stop)
    }

    /// Returns false, with a part of the copy made, if `sharing` gives up or it `should_stop`.
    #[inline(always)]
    fn copy(
        &mut self,
        heap: &mut Heap,
        mut term: Cell,
        attributes: Attributes,
        Place { out, mut slot }: Place<'_>,
        mut sharing: impl Sharing,
        should_stop: ShouldStop<'_>,
    ) -> bool {
        assert!(slot < out.len());
        self.forwarded.clear();
        if self.forwarded.capacity() > CELLS_PER_LOOK {
            self.forwarded = Vec::new();
        }
        let mut next_look = out.len() + CELLS_PER_LOOK;
        let mut draft = Draft::of(out, next_look);
        let mut run = Run { from: 0, to: 0, count: 0 };
        let is_whole = loop {
            term = heap.deref(term);
            let copy = 'copy: {
                // The cells before the arguments are copied as they are.
                let (verbatim, count) = match term.tag() {
                    Tag::Int | Tag::Symbol => break 'copy Some(term),
                    // SAFETY: a variable is forwarded to a cell that has been set.
                    Tag::Header => break 'copy Some(unsafe { draft.get(term.forward_address()) }),
                    Tag::List => (0, 2),
                    Tag::Struct => (1, heap.open(term).0.arity()),
                    Tag::Boxed => (1 + heap.get(term.address()).box_words(), 0),
                    Tag::AttVar if attributes == Attributes::Keep => {
                        sharing.meet_attributes();
                        (1, 1)
                    }
                    Tag::Var | Tag::AttVar => {
                        self.forward(heap, term, slot);
                        break 'copy Some(Cell::pointer(Tag::Var, slot));
                    }
                };
                let (from, to, size) = (term.address(), draft.end, verbatim + count);
                let copy = Cell::pointer(term.tag(), to);
                if let earlier @ Some(_) = sharing.earlier_copy(term, copy, size) {
                    break 'copy earlier;
                }
                if sharing.gave_up() {
                    break 'copy None;
                }
                if to + size > draft.room {
                    draft.commit(out);
                    if !grow(out, size, &mut next_look, should_stop) {
                        return self.end_copy(heap, false);
                    }
                    draft = Draft::of(out, next_look);
                }
                draft.end += size;
                // SAFETY: there is room for `size` cells from `to` on.
                unsafe {
                    if term.has_tag(Tag::Struct) {
                        draft.set(to, heap.get(from));
                    } else if term.has_tag(Tag::Boxed) {
                        (0..size).for_each(|at| draft.set(to + at, heap.get(from + at)));
                    } else if term.has_tag(Tag::AttVar) {
                        draft.set(to, copy);
                        self.forward(heap, term, to);
                    }
                }
                if count > 0 {
                    if run.count > 0 {
                        self.pending.push(run);
                    }
                    run = Run { from: from + verbatim, to: to + verbatim, count };
                }
                Some(copy)
            };
            let Some(copy) = copy else { break false };
            // SAFETY: a slot is the one that was given, or an argument for which room was made.
            unsafe { draft.set(slot, copy) };
            if run.count == 0 {
                let Some(outer) = self.pending.pop() else { break true };
                run = outer;
            }
            (term, slot) = (heap.get(run.from), run.to);
            run = Run { from: run.from + 1, to: run.to + 1, count: run.count - 1 };
        };
        draft.commit(out);
        self.end_copy(heap, is_whole)
    }

    /// Makes the forwarded variables what they were.
    #[inline(always)]
    fn end_copy(&mut self, heap: &mut Heap, is_whole: bool) -> bool {
        self.pending.clear();
        for &var in &self.forwarded {
            heap.set(var.address(), var);
        }
        is_whole
    }

    #[inline(always)]
    fn forward(&mut self, heap: &mut Heap, var: Cell, copy: usize) {
        heap.set(var.address(), Cell::forward(copy));
        self.forwarded.push(var);
    }
}

/// Copies a dereferenced constant, or a small structure of constants if `out` has room for it.
#[inline(always)]
fn copy_flat(heap: &Heap, term: Cell, out: &mut Vec<Cell>) -> Option<Cell> {
    const MAX_ARITY: usize = 8;
    if !term.has_tag(Tag::Struct) {
        return (!term.is_pointer()).then_some(term);
    }
    let ((functor, first), start) = (heap.open(term), out.len());
    let room = out.spare_capacity_mut().get_mut(..=functor.arity());
    let (head, args) = room.filter(|_| functor.arity() <= MAX_ARITY)?.split_first_mut()?;
    for (place, address) in args.iter_mut().zip(first..) {
        place.write(Some(heap.deref(heap.get(address))).filter(|arg| !arg.is_pointer())?);
    }
    head.write(functor.cell());
    // SAFETY: the functor and each argument have been written.
    unsafe { out.set_len(start + 1 + functor.arity()) };
    Some(Cell::pointer(Tag::Struct, start))
}

/// How many cells are copied between two questions to `ShouldStop`.
const CELLS_PER_LOOK: usize = 1 << 16;

/// A vector that is being filled out of order, held where the compiler can keep it in registers.
///
/// Invariant: `end` is within the capacity of the vector, which does not change meanwhile. The
/// cells up to `end` are all set once the copy is whole, and one that is not is never read.
#[derive(Clone, Copy)]
struct Draft {
    cells: *mut Cell,
    end: usize,
    /// How far `end` may go before `grow` is asked.
    room: usize,
}

impl Draft {
    #[inline(always)]
    fn of(out: &mut Vec<Cell>, next_look: usize) -> Draft {
        Draft { cells: out.as_mut_ptr(), end: out.len(), room: out.capacity().min(next_look) }
    }

    /// # Safety
    /// `index` is below `end`, and has been set.
    #[inline(always)]
    unsafe fn get(self, index: usize) -> Cell {
        debug_assert!(index < self.end);
        // SAFETY: by the invariant.
        unsafe { self.cells.add(index).read() }
    }

    /// # Safety
    /// `index` is below `end`.
    #[inline(always)]
    unsafe fn set(self, index: usize, cell: Cell) {
        debug_assert!(index < self.end);
        // SAFETY: by the invariant.
        unsafe { self.cells.add(index).write(cell) }
    }

    #[inline(always)]
    fn commit(self, out: &mut Vec<Cell>) {
        debug_assert!(self.cells == out.as_mut_ptr() && self.end <= out.capacity());
        // SAFETY: by the invariant.
        unsafe { out.set_len(self.end) }
    }
}

/// Makes room for `count` more cells, unless it is time to stop or the system has no memory. A
/// large vector grows by a quarter, as the heap does.
#[cold]
fn grow(cells: &mut Vec<Cell>, count: usize, next_look: &mut usize, stop: ShouldStop<'_>) -> bool {
    let length = cells.len();
    if length + count > *next_look {
        *next_look = length + count + CELLS_PER_LOOK;
        if stop(length) {
            return false;
        }
    }
    let extra = if length < 4096 { length + 16 } else { length / 4 };
    cells.capacity() - length >= count || cells.try_reserve_exact(count + extra).is_ok()
}
