//! The tagged 64-bit word that every term is made of.
//!
//! The low three bits are the [`Tag`]. A pointer holds a heap index, not a machine address, so the
//! heap may move when it grows. Small integers have tag zero and add without being untagged.

use super::atom::{self, Atom};

/// What a [`Cell`] is.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
#[repr(u8)]
pub enum Tag {
    /// A 61-bit integer.
    Int = 0,
    /// Points at a variable, which is unbound while it points at itself.
    Var = 1,
    /// Points at a functor cell, which the arguments follow.
    Struct = 2,
    /// Points at the head of a list cell, which the tail follows.
    List = 3,
    /// An atom or a [`Handle`].
    Symbol = 4,
    /// Like `Var`, for a variable that is followed by its attributes.
    AttVar = 5,
    /// Points at a box header, which raw words follow: a float, big number or string.
    Boxed = 6,
    /// Not a term: a functor, a box header or a marker.
    Header = 7,
}

/// A term, or a header inside the heap.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug, Default)]
#[repr(transparent)]
pub struct Cell(u64);

const TAG_BITS: u32 = 3;
const TAG_MASK: u64 = 7;
const HEADER_MASK: u64 = 0b11_111;
const FUNCTOR_HEADER: u64 = 0b00_111;
const BOX_HEADER: u64 = 0b01_111;
const LOOSE_HEADER: u64 = 0b10_111;
const FORWARD_HEADER: u64 = 0b11_111;
const HANDLE_TAG: u64 = 0b1_100;

impl Cell {
    pub const TAG_BITS: u32 = TAG_BITS;
    /// Where a level, like any handle, has its number.
    pub const LEVEL_SHIFT: u32 = 16;
    pub const MAX_INT: i64 = (1 << 60) - 1;
    pub const MIN_INT: i64 = -(1 << 60);
    pub const ZERO: Cell = Cell(0);
    pub const NIL: Cell = Cell::atom(atom::NIL);

    #[inline(always)]
    pub const fn from_bits(bits: u64) -> Cell {
        Cell(bits)
    }

    #[inline(always)]
    pub const fn bits(self) -> u64 {
        self.0
    }

    #[inline(always)]
    pub fn bytes_of(cells: &[Cell]) -> &[u8] {
        // SAFETY: a cell is a transparent `u64`, which has no padding.
        unsafe { std::slice::from_raw_parts(cells.as_ptr().cast(), size_of_val(cells)) }
    }

    #[inline(always)]
    pub fn bytes_of_mut(cells: &mut [Cell]) -> &mut [u8] {
        // SAFETY: as for `bytes_of`, and any bytes make a `u64`.
        unsafe { std::slice::from_raw_parts_mut(cells.as_mut_ptr().cast(), size_of_val(cells)) }
    }

    #[inline(always)]
    pub const fn tag(self) -> Tag {
        match self.0 & TAG_MASK {
            0 => Tag::Int,
            1 => Tag::Var,
            2 => Tag::Struct,
            3 => Tag::List,
            4 => Tag::Symbol,
            5 => Tag::AttVar,
            6 => Tag::Boxed,
            _ => Tag::Header,
        }
    }

    #[inline(always)]
    pub const fn has_tag(self, tag: Tag) -> bool {
        self.0 & TAG_MASK == tag as u64
    }

    /// An integer known to be small. [`super::Heap::integer`] takes any.
    #[inline(always)]
    pub const fn int(value: i64) -> Cell {
        debug_assert!(Cell::MIN_INT <= value && value <= Cell::MAX_INT);
        Cell((value << TAG_BITS) as u64)
    }

    /// A count or a position, which is always small.
    #[inline(always)]
    pub const fn count(value: usize) -> Cell {
        Cell::int(value as i64)
    }

    #[inline(always)]
    pub const fn try_int(value: i64) -> Option<Cell> {
        if (value << TAG_BITS) >> TAG_BITS == value { Some(Cell::int(value)) } else { None }
    }

    #[inline(always)]
    pub const fn atom(atom: Atom) -> Cell {
        Cell((atom.index() as u64) << 32 | Tag::Symbol as u64)
    }

    #[inline(always)]
    pub const fn boolean(value: bool) -> Cell {
        Cell::atom(if value { atom::TRUE } else { atom::FALSE })
    }

    #[inline(always)]
    pub const fn handle(handle: Handle) -> Cell {
        Cell(handle.id << 16 | (handle.kind as u64) << 8 | HANDLE_TAG)
    }

    #[inline(always)]
    pub const fn level(choice_points: usize) -> Cell {
        Cell::handle(Handle { kind: HandleKind::Level, id: choice_points as u64 })
    }

    #[inline(always)]
    pub const fn as_level(self) -> Option<usize> {
        if self.0 as u16 == Cell::level(0).0 as u16 {
            Some((self.0 >> Cell::LEVEL_SHIFT) as usize)
        } else {
            None
        }
    }

    #[inline(always)]
    pub const fn pointer(tag: Tag, address: usize) -> Cell {
        Cell((address as u64) << TAG_BITS | tag as u64)
    }

    /// The heap index that a pointer holds.
    #[inline(always)]
    pub const fn address(self) -> usize {
        (self.0 >> TAG_BITS) as usize
    }

    /// This pointer, moved `cells` up the heap.
    #[inline(always)]
    pub const fn shifted(self, cells: usize) -> Cell {
        Cell(self.0.wrapping_add((cells as u64) << TAG_BITS))
    }

    #[inline(always)]
    pub const fn is_pointer(self) -> bool {
        (0b0110_1110u32 >> (self.0 & TAG_MASK)) & 1 != 0
    }

    /// True for plain and attributed variables. Dereference first, as for every test below.
    #[inline(always)]
    pub const fn is_var(self) -> bool {
        self.0 & 3 == 1
    }

    #[inline(always)]
    pub const fn is_compound(self) -> bool {
        self.0 & 6 == 2
    }

    #[inline(always)]
    pub const fn is_atomic(self) -> bool {
        !self.is_var() && !self.is_compound()
    }

    #[inline(always)]
    pub const fn is_atom(self) -> bool {
        self.0 as u8 == Tag::Symbol as u8
    }

    #[inline(always)]
    pub const fn is_callable(self) -> bool {
        self.is_compound() || self.is_atom()
    }

    /// Whether both are structures, both list cells or both boxes, so that their contents decide
    /// whether they are equal. Of the tags of terms, just those three have the second bit.
    #[inline(always)]
    pub const fn is_like(self, other: Cell) -> bool {
        (self.0 ^ other.0) & TAG_MASK == 0 && self.0 & 2 != 0
    }

    #[inline(always)]
    pub const fn both_small(self, other: Cell) -> bool {
        (self.0 | other.0) & TAG_MASK == 0
    }

    /// Whether each is an atom, a handle or a small integer.
    #[inline(always)]
    pub const fn both_constant(self, other: Cell) -> bool {
        (self.0 | other.0) & 3 == 0
    }

    /// The value of a cell known to be a small integer.
    #[inline(always)]
    pub const fn int_value(self) -> i64 {
        self.0 as i64 >> TAG_BITS
    }

    #[inline(always)]
    pub const fn as_int(self) -> Option<i64> {
        if self.has_tag(Tag::Int) { Some(self.int_value()) } else { None }
    }

    #[inline(always)]
    pub const fn as_atom(self) -> Option<Atom> {
        if self.is_atom() { Some(Atom::from_index((self.0 >> 32) as u32)) } else { None }
    }

    #[inline(always)]
    pub fn as_handle(self) -> Option<Handle> {
        if self.0 & 0xff != HANDLE_TAG {
            return None;
        }
        let kind = *HandleKind::ALL.get((self.0 >> 8) as u8 as usize)?;
        Some(Handle { kind, id: self.0 >> 16 })
    }

    #[inline(always)]
    pub const fn as_functor(self) -> Option<Functor> {
        if self.0 & HEADER_MASK == FUNCTOR_HEADER { Some(Functor(self.0)) } else { None }
    }

    /// This cell, known to be the functor cell of a structure.
    #[inline(always)]
    pub const fn functor_value(self) -> Functor {
        debug_assert!(self.as_functor().is_some());
        Functor(self.0)
    }

    #[inline(always)]
    pub const fn box_header(kind: BoxKind, bytes: usize) -> Cell {
        Cell((bytes as u64) << 8 | (kind as u64) << 5 | BOX_HEADER)
    }

    #[inline(always)]
    pub const fn is_box_header(self) -> bool {
        self.0 & HEADER_MASK == BOX_HEADER
    }

    #[inline(always)]
    pub const fn box_kind(self) -> BoxKind {
        match (self.0 >> 5) & 7 {
            0 => BoxKind::Float,
            1 => BoxKind::Positive,
            2 => BoxKind::Negative,
            3 => BoxKind::Rational,
            4 => BoxKind::AsciiString,
            _ => BoxKind::String,
        }
    }

    #[inline(always)]
    pub const fn box_bytes(self) -> usize {
        (self.0 >> 8) as usize
    }

    /// How many raw words follow this box header.
    #[inline(always)]
    pub const fn box_words(self) -> usize {
        self.box_bytes().div_ceil(8)
    }

    /// The marker that follows a variable to which no structure refers; see `engine::occurs`.
    #[inline(always)]
    pub const fn loose_marker(epoch: u64) -> Cell {
        Cell(epoch << 5 | LOOSE_HEADER)
    }

    /// Stands in for a variable while it is being copied, and says where the copy is.
    #[inline(always)]
    pub const fn forward(address: usize) -> Cell {
        Cell((address as u64) << 5 | FORWARD_HEADER)
    }

    #[inline(always)]
    pub const fn forward_address(self) -> usize {
        (self.0 >> 5) as usize
    }

    /// The atom that this cell keeps alive: itself, or a functor's name.
    #[inline(always)]
    pub fn mentioned_atom(self) -> Option<Atom> {
        self.as_atom().or(self.as_functor().map(Functor::name))
    }
}

impl From<Atom> for Cell {
    fn from(atom: Atom) -> Cell {
        Cell::atom(atom)
    }
}

/// What the raw words of a box mean.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Debug)]
pub enum BoxKind {
    Float,
    Positive,
    Negative,
    Rational,
    /// A string in which bytes and characters coincide.
    AsciiString,
    String,
}

/// A name and an arity, laid out as the first cell of a structure.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
#[repr(transparent)]
pub struct Functor(u64);

impl Functor {
    pub const ARITY_SHIFT: u32 = 5;
    /// An atom has its index in the same place.
    pub const NAME_SHIFT: u32 = 32;
    pub const MAX_ARITY: usize = (1 << 27) - 1;
    pub const LIST: Functor = Functor::new(atom::DOT, 2);

    #[inline(always)]
    pub const fn new(name: Atom, arity: usize) -> Functor {
        debug_assert!(arity <= Functor::MAX_ARITY);
        let name = (name.index() as u64) << Functor::NAME_SHIFT;
        Functor(name | (arity as u64) << Functor::ARITY_SHIFT | FUNCTOR_HEADER)
    }

    #[inline(always)]
    pub const fn name(self) -> Atom {
        Atom::from_index((self.0 >> 32) as u32)
    }

    #[inline(always)]
    pub const fn arity(self) -> usize {
        (self.0 as u32 >> Functor::ARITY_SHIFT) as usize
    }

    #[inline(always)]
    pub const fn cell(self) -> Cell {
        Cell(self.0)
    }
}

/// Names something that lives outside the heap. Atomic, but not an atom.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub struct Handle {
    pub kind: HandleKind,
    /// At most 48 bits.
    pub id: u64,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub enum HandleKind {
    Stream,
    Clause,
    MemoryFile,
    Table,
    /// A number of choice points: what a cut goes back to.
    Level,
}

impl HandleKind {
    const ALL: [HandleKind; 5] =
        [Self::Stream, Self::Clause, Self::MemoryFile, Self::Table, Self::Level];

    /// The word that the writer puts in `<stream>(0x1)`.
    #[inline(always)]
    pub fn name(self) -> &'static str {
        match self {
            Self::Stream => "stream",
            Self::Clause => "clause",
            Self::Table => "table",
            Self::MemoryFile => "memory_file",
            Self::Level => "level",
        }
    }
}
