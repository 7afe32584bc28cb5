//! Copies of terms that live off the heap, and so survive backtracking.
//!
//! A copy is laid out like the heap, with addresses counted from the start of its buffer. Putting
//! it back is one linear pass that shifts the pointers.

use super::{Atom, Cell, Functor, Heap, Map, Tag, Visited};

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

/// Asked now and then during a long copy, with the number of cells so far.
pub type ShouldStop<'s> = &'s dyn Fn(usize) -> bool;

/// Where a copy goes: into `out[slot]`, with the cells that it needs appended.
pub struct Place<'o> {
    pub out: &'o mut Vec<Cell>,
    pub slot: usize,
}

/// A run of cells still to be copied.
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
        self.with_copy(heap, term, attributes, should_stop, |_, cells, _| Record {
            cells: cells.into(),
        })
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
    #[inline]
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
    pub fn copy_into(
        &mut self,
        heap: &mut Heap,
        term: Cell,
        attributes: Attributes,
        place: Place<'_>,
        should_stop: ShouldStop<'_>,
    ) -> bool {
        let Place { out, slot } = place;
        let start = out.len();
        self.kept_sharing = !self.copy(
            heap,
            term,
            attributes,
            Place { out, slot },
            Unshared::default(),
            should_stop,
        );
        if !self.kept_sharing {
            return true;
        }
        out.truncate(start);
        self.copy(heap, term, attributes, Place { out, slot }, Map::default(), should_stop)
    }

    /// Returns false, with a part of the copy made, if `sharing` gives up or it `should_stop`.
    fn copy(
        &mut self,
        heap: &mut Heap,
        mut term: Cell,
        attributes: Attributes,
        Place { out, mut slot }: Place<'_>,
        mut sharing: impl Sharing,
        should_stop: ShouldStop<'_>,
    ) -> bool {
        const CELLS_PER_LOOK: usize = 1 << 16;
        self.forwarded.clear();
        self.forwarded.shrink_to(CELLS_PER_LOOK);
        let (mut next_look, mut is_whole) = (out.len() + CELLS_PER_LOOK, true);
        let mut run = Run { from: 0, to: 0, count: 0 };
        loop {
            term = heap.deref(term);
            let end = out.len();
            let mut inner = Run { from: 0, to: 0, count: 0 };
            out[slot] = match term.tag() {
                Tag::Int | Tag::Symbol => term,
                Tag::Header => out[term.forward_address()],
                Tag::AttVar if attributes == Attributes::Keep => {
                    sharing.meet_attributes();
                    self.forward(heap, term, end);
                    inner = Run { from: term.address() + 1, to: end + 1, count: 1 };
                    out.extend([Cell::pointer(Tag::AttVar, end), Cell::ZERO]);
                    out[end]
                }
                Tag::Var | Tag::AttVar => {
                    self.forward(heap, term, slot);
                    Cell::pointer(Tag::Var, slot)
                }
                tag @ (Tag::Struct | Tag::List | Tag::Boxed) => {
                    let start = term.address();
                    let args = match tag {
                        Tag::Boxed => {
                            let after = start + heap.box_cells(term).len();
                            after..after
                        }
                        _ => heap.arg_addresses(term),
                    };
                    let copy = Cell::pointer(tag, end);
                    let earlier = sharing.earlier_copy(term, copy, args.end - start);
                    if end >= next_look {
                        (next_look, is_whole) = (
                            end + CELLS_PER_LOOK,
                            !should_stop(end) && make_room(out, 2 * CELLS_PER_LOOK),
                        );
                    }
                    if sharing.gave_up() || !is_whole {
                        self.pending.clear();
                        break;
                    }
                    earlier.unwrap_or_else(|| {
                        out.extend_from_slice(&heap.cells()[start..args.end]);
                        let to = end + args.start - start;
                        inner = Run { from: args.start, to, count: args.len() };
                        copy
                    })
                }
            };
            if inner.count > 0 {
                let outer = std::mem::replace(&mut run, inner);
                if outer.count > 0 {
                    self.pending.push(outer);
                }
            } else if run.count == 0 {
                let Some(outer) = self.pending.pop() else { break };
                run = outer;
            }
            (term, slot) = (heap.get(run.from), run.to);
            run = Run { from: run.from + 1, to: run.to + 1, count: run.count - 1 };
        }
        for &var in &self.forwarded {
            heap.set(var.address(), var);
        }
        is_whole && !sharing.gave_up()
    }

    fn forward(&mut self, heap: &mut Heap, var: Cell, copy: usize) {
        heap.set(var.address(), Cell::forward(copy));
        self.forwarded.push(var);
    }
}

/// Grows by a quarter, as the heap does, and says whether the system had the memory.
fn make_room(cells: &mut Vec<Cell>, count: usize) -> bool {
    cells.capacity() - cells.len() >= count
        || cells.try_reserve_exact(count + cells.len() / 4).is_ok()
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
        let base = self.push(copied);
        let cells = &mut self.cells_mut()[base..];
        let mut at = 0;
        while let Some(cell) = cells.get_mut(at) {
            if cell.is_box_header() {
                at += cell.box_words();
            } else {
                *cell = cell.shifted(if cell.is_pointer() { base } else { 0 });
            }
            at += 1;
        }
        cells[0]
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
