//! The heap: where terms are built and taken apart.
//!
//! Invariant: every pointer in a reachable term addresses cells below [`Heap::top`], and the cells
//! there have the layout that its tag promises. The unchecked accessors rely on this, and check it
//! in debug builds. Growing never invalidates a [`Cell`]; only backtracking and collection do.

use super::{Atom, Cell, Functor, Handle, Number, Stack, Tag};

/// The cells of every term that a machine has built and not yet given back.
#[derive(Default)]
pub struct Heap {
    cells: Stack<Cell>,
}

/// A dereferenced term, classified.
#[derive(Debug)]
pub enum View<'h> {
    /// An unbound variable, plain or attributed. Two are the same if their cells are equal.
    Var(Cell),
    Atom(Atom),
    Number(Number),
    String(&'h str),
    Handle(Handle),
    /// A structure or a list cell, with arguments that are not yet dereferenced.
    Compound(Functor, &'h [Cell]),
}

impl Heap {
    pub const CELLS_OFFSET: usize = std::mem::offset_of!(Heap, cells);

    #[inline(always)]
    pub fn top(&self) -> usize {
        self.cells.len()
    }

    #[inline(always)]
    pub fn cells(&self) -> &[Cell] {
        &self.cells
    }

    pub fn cells_mut(&mut self) -> &mut [Cell] {
        &mut self.cells
    }

    /// Gives back the cells from `top` on. Nothing reachable may point at them.
    #[inline(always)]
    pub fn truncate(&mut self, top: usize) {
        debug_assert!(top <= self.cells.len());
        // SAFETY: the heap only shrinks here, and cells need no dropping.
        unsafe { self.cells.set_len(top) }
    }

    /// Returns to the system what lies beyond `cells`.
    pub fn release_beyond(&mut self, cells: usize) {
        self.cells.as_vec(|all| all.shrink_to(cells));
    }

    #[inline(always)]
    pub fn get(&self, address: usize) -> Cell {
        debug_assert!(address < self.cells.len());
        // SAFETY: addresses come from pointers, which are below the top by the invariant.
        unsafe { *self.cells.start().add(address) }
    }

    /// Overwrites a cell without a trace; the engine's `bind` and `assign` can be undone.
    #[inline(always)]
    pub fn set(&mut self, address: usize, value: Cell) {
        debug_assert!(address < self.cells.len());
        // SAFETY: as for `get`.
        unsafe { *self.cells.start().add(address) = value }
    }

    /// Says that the cells at which `pointer` points will soon be read.
    #[inline(always)]
    pub fn prefetch(&self, pointer: Cell) {
        let address = self.cells.start().wrapping_add(pointer.address());
        #[cfg(target_arch = "x86_64")]
        // SAFETY: it is a hint, which reads nothing, and every such processor has it.
        unsafe {
            std::arch::x86_64::_mm_prefetch::<{ std::arch::x86_64::_MM_HINT_T0 }>(address.cast());
        }
        #[cfg(not(target_arch = "x86_64"))]
        let _ = address;
    }

    /// As `set`, for a cell that may have been given back just now.
    #[inline(always)]
    pub fn restore(&mut self, address: usize, value: Cell) {
        debug_assert!(address < self.cells.capacity());
        // SAFETY: the cell was below the top, and the heap has not been made smaller since.
        unsafe { *self.cells.start().add(address) = value }
    }

    /// The cell `offset` places after the one at which `pointer`, known to have `tag`, points.
    #[inline(always)]
    pub fn field(&self, pointer: Cell, tag: Tag, offset: usize) -> Cell {
        debug_assert!(pointer.has_tag(tag) && pointer.address() + offset < self.cells.len());
        // Subtracting a known tag folds into the load; masking would cost an instruction.
        let bytes = pointer.bits() as usize - tag as usize;
        // SAFETY: as for `get`.
        unsafe { *self.cells.start().byte_add(bytes).add(offset) }
    }

    /// Takes `count` cells and returns the address of the first.
    ///
    /// # Safety
    /// The caller must `set` each of them before anything reads it.
    #[inline(always)]
    pub unsafe fn allocate(&mut self, count: usize) -> usize {
        let start = self.cells.len();
        self.make_room(count);
        // SAFETY: there is room, and the caller initialises the cells.
        unsafe { self.cells.set_len(start + count) };
        start
    }

    /// How many cells fit without growing.
    #[inline(always)]
    pub fn room(&self) -> usize {
        self.cells.room()
    }

    #[inline(always)]
    pub fn make_room(&mut self, count: usize) {
        if self.cells.len() + count > self.cells.capacity() {
            self.cells.grow(count);
        }
    }

    /// Makes room for `count` cells, or reports that the system has no such memory.
    pub fn try_reserve(&mut self, count: usize) -> bool {
        self.room() >= count
            || self.cells.as_vec(|cells| {
                cells.try_reserve_exact(count.max(cells.capacity() / 4)).is_ok()
                    || cells.try_reserve_exact(count).is_ok()
            })
    }

    /// Appends `cells` and returns the address of the first.
    #[inline(always)]
    pub fn push(&mut self, cells: &[Cell]) -> usize {
        // SAFETY: the new cells are written at once, from a slice that cannot be part of the heap.
        unsafe {
            let start = self.allocate(cells.len());
            self.cells.start().add(start).copy_from_nonoverlapping(cells.as_ptr(), cells.len());
            start
        }
    }

    /// Appends `count` zeros and returns the address of the first.
    pub fn push_zeros(&mut self, count: usize) -> usize {
        // SAFETY: the new cells are written at once.
        unsafe {
            let start = self.allocate(count);
            self.cells.start().add(start).write_bytes(0, count);
            start
        }
    }

    /// Follows bindings to a non-variable or to an unbound variable.
    #[inline(always)]
    pub fn deref(&self, mut term: Cell) -> Cell {
        while term.is_var() {
            let value = self.get(term.address());
            if value == term {
                break;
            }
            term = value;
        }
        term
    }

    #[inline(always)]
    pub fn new_var(&mut self) -> Cell {
        let var = Cell::pointer(Tag::Var, self.top());
        self.push(&[var]);
        var
    }

    pub fn new_attributed_var(&mut self, attributes: Cell) -> Cell {
        let var = Cell::pointer(Tag::AttVar, self.top());
        self.push(&[var, attributes]);
        var
    }

    #[inline(always)]
    pub fn cons(&mut self, head: Cell, tail: Cell) -> Cell {
        Cell::pointer(Tag::List, self.push(&[head, tail]))
    }

    /// `name(args...)`: a list cell for `'.'/2`, and `name()` for no arguments.
    #[inline]
    pub fn compound(&mut self, name: Atom, args: &[Cell]) -> Cell {
        let functor = Functor::new(name, args.len());
        if functor == Functor::LIST {
            return self.cons(args[0], args[1]);
        }
        let start = self.push(&[functor.cell()]);
        self.push(args);
        Cell::pointer(Tag::Struct, start)
    }

    /// Like `compound`, but the atom itself for no arguments.
    pub fn callable(&mut self, name: Atom, args: &[Cell]) -> Cell {
        if args.is_empty() { name.into() } else { self.compound(name, args) }
    }

    /// A compound term whose arguments are fresh variables.
    #[inline]
    pub fn most_general(&mut self, functor: Functor) -> Cell {
        let term = match functor {
            Functor::LIST => Cell::pointer(Tag::List, self.top()),
            _ => Cell::pointer(Tag::Struct, self.push(&[functor.cell()])),
        };
        // SAFETY: each cell is set at once.
        let start = unsafe { self.allocate(functor.arity()) };
        for address in start..self.top() {
            self.set(address, Cell::pointer(Tag::Var, address));
        }
        term
    }

    /// The functor of a dereferenced compound term, and the address of its first argument.
    #[inline(always)]
    pub fn open(&self, compound: Cell) -> (Functor, usize) {
        if compound.has_tag(Tag::List) {
            (Functor::LIST, compound.address())
        } else {
            (self.field(compound, Tag::Struct, 0).functor_value(), compound.address() + 1)
        }
    }

    /// The functor of `term`, if it is compound.
    #[inline]
    pub fn functor(&self, term: Cell) -> Option<Functor> {
        let term = self.deref(term);
        term.is_compound().then(|| self.open(term).0)
    }

    /// The functor of a compound term, or `name/0` for an atom.
    #[inline]
    pub fn callable_functor(&self, term: Cell) -> Option<Functor> {
        let term = self.deref(term);
        self.functor(term).or(term.as_atom().map(|name| Functor::new(name, 0)))
    }

    /// The arguments of `term`, not dereferenced; none unless it is compound.
    #[inline]
    pub fn args(&self, term: Cell) -> &[Cell] {
        let term = self.deref(term);
        if !term.is_compound() {
            return &[];
        }
        let (functor, first) = self.open(term);
        &self.cells[first..first + functor.arity()]
    }

    /// The argument at `index`, from zero, dereferenced. The term must have one.
    #[inline]
    pub fn arg(&self, term: Cell, index: usize) -> Cell {
        self.deref(self.args(term)[index])
    }

    /// The dereferenced arguments of `term`, if it is `name/N`.
    #[inline(always)]
    pub fn match_compound<const N: usize>(&self, term: Cell, name: Atom) -> Option<[Cell; N]> {
        let term = self.deref(term);
        let (functor, first) = term.is_compound().then(|| self.open(term))?;
        if functor != Functor::new(name, N) {
            return None;
        }
        let mut args = [term; N];
        for (index, arg) in args.iter_mut().enumerate() {
            *arg = self.deref(self.get(first + index));
        }
        Some(args)
    }

    /// True if two dereferenced terms differ in their principal functors or their first arguments,
    /// which is quick to see. They then do not unify.
    #[inline(always)]
    pub fn plainly_differ(&self, left: Cell, right: Cell) -> bool {
        let differ_outright = |left: Cell, right: Cell| {
            !left.is_var()
                && !right.is_var()
                && left != right
                && (left.tag() != right.tag() || !left.is_pointer())
        };
        if !(left.is_compound() && right.is_compound()) {
            return differ_outright(left, right);
        }
        let ((functor, first), (other, other_first)) = (self.open(left), self.open(right));
        let arg = |address: usize| self.deref(self.get(address));
        functor != other || functor.arity() > 0 && differ_outright(arg(first), arg(other_first))
    }

    pub fn view(&self, term: Cell) -> View<'_> {
        let term = self.deref(term);
        if term.is_var() {
            View::Var(term)
        } else if term.is_compound() {
            View::Compound(self.open(term).0, self.args(term))
        } else if let Some(atom) = term.as_atom() {
            View::Atom(atom)
        } else if let Some(number) = self.as_number(term) {
            View::Number(number)
        } else if let Some(text) = self.as_string(term) {
            View::String(text)
        } else {
            View::Handle(term.as_handle().expect("a header is not a term"))
        }
    }
}
