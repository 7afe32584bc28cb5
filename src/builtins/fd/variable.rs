//! What a variable's `clpfd` attribute holds, and how to read a domain from it.
//!
//! The attribute is `'$fd'(Min, Max, Shape, OnFixed, OnBounds, OnAny, Wakes)`. Shape is `[]` for
//! an interval; for a narrow domain with holes, an integer whose bit N says whether Min + N is a
//! member; and otherwise a term whose arguments are the bounds of each interval. The next three
//! list the propagators to wake, and Wakes counts how often an infinite domain has woken them. A
//! variable that has one value left is bound to it.
//!
//! Whatever is neither an integer nor has the attribute reads as `inf..sup`. A propagator can meet
//! such a term while the hook of one of its variables is yet to run.

use super::domain::{Domain, Span, runs};
use super::int::Int;
use super::solver::Solver;
use crate::term::{Cell, Functor, Heap, Tag, atom};

/// The most values that a bit set can span.
const BIT_SET_WIDTH: i64 = 60;

const STATE: Functor = Functor::new(atom::FD_STATE, 7);
const ATTRIBUTE: Functor = Functor::new(atom::ATTRIBUTE, 3);

/// A change to a domain. Each is also all the events after it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Event {
    Fixed,
    Bounds,
    Any,
}

impl Event {
    pub const ALL: [Event; 3] = [Event::Fixed, Event::Bounds, Event::Any];
}

/// The address of an attribute.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct State(usize);

impl State {
    /// The dereferenced `attribute`, if it is one of the solver's.
    #[inline(always)]
    pub fn from_term(heap: &Heap, attribute: Cell) -> Option<State> {
        (attribute.has_tag(Tag::Struct) && heap.field(attribute, Tag::Struct, 0) == STATE.cell())
            .then(|| State(attribute.address()))
    }

    /// The address of Min, which Max and Shape follow.
    #[inline(always)]
    pub fn domain_address(self) -> usize {
        self.0 + 1
    }

    #[inline(always)]
    pub fn watchers_address(self, event: Event) -> usize {
        self.0 + 4 + event as usize
    }

    pub fn wakes_address(self) -> usize {
        self.0 + 7
    }

    #[inline(always)]
    pub fn stored(self, heap: &Heap) -> Stored {
        let field = |offset| heap.get(self.domain_address() + offset);
        Stored { min: field(0), max: field(1), shape: field(2) }
    }
}

/// A domain as the heap has it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Stored {
    pub min: Cell,
    pub max: Cell,
    pub shape: Cell,
}

impl Stored {
    pub const ALL: Stored = Stored::interval(Cell::atom(atom::INF), Cell::atom(atom::SUP));

    pub const fn interval(min: Cell, max: Cell) -> Stored {
        Stored { min, max, shape: Cell::NIL }
    }

    /// The set of `base` + N for each bit N of `bits`, which has at least one.
    #[inline]
    pub fn of_bits(base: i64, bits: u64) -> Stored {
        let (first, last) = (bits.trailing_zeros(), bits.ilog2());
        let bits = bits >> first;
        let shape = if bits & (bits + 1) == 0 { Cell::NIL } else { Cell::int(bits as i64) };
        let bound = |position| Cell::int(base + i64::from(position));
        Stored { min: bound(first), max: bound(last), shape }
    }

    /// The set with these bounds of separate intervals, of which there is at least one.
    pub fn of_intervals(heap: &mut Heap, bounds: &[Cell]) -> Stored {
        let hull = Stored::interval(bounds[0], bounds[bounds.len() - 1]);
        if bounds.len() == 2 {
            return hull;
        }
        let Some((base, _)) = hull.bits() else {
            return Stored { shape: heap.compound(atom::MINUS, bounds), ..hull };
        };
        let run = |pair: &[Cell]| {
            (2u64 << (pair[1].int_value() - base)) - (1 << (pair[0].int_value() - base))
        };
        Stored::of_bits(base, bounds.chunks_exact(2).map(run).sum())
    }

    #[inline(always)]
    pub fn has_holes(self) -> bool {
        self.shape != Cell::NIL
    }

    #[inline(always)]
    pub fn is_finite(self) -> bool {
        !self.min.is_atom() && !self.max.is_atom()
    }

    #[inline(always)]
    pub fn small_bounds(self) -> Option<(i64, i64)> {
        self.min.both_small(self.max).then(|| (self.min.int_value(), self.max.int_value()))
    }

    /// The least member and the bit set that starts there, if the domain is narrow.
    #[inline(always)]
    pub fn bits(self) -> Option<(i64, u64)> {
        let (min, max) = self.small_bounds()?;
        match self.shape.as_int() {
            Some(bits) => Some((min, bits as u64)),
            None => (max - min < BIT_SET_WIDTH).then(|| (min, (2 << (max - min)) - 1)),
        }
    }

    #[inline]
    pub fn bounds(self, heap: &Heap) -> Span {
        Span::new(Int::stored(heap, self.min), Int::stored(heap, self.max))
    }

    pub fn domain(self, heap: &Heap) -> Domain {
        if !self.has_holes() {
            return Domain::of_separate([self.bounds(heap)].into_iter());
        }
        let Some((base, bits)) = self.bits() else {
            let span = |pair: &[Cell]| Stored::interval(pair[0], pair[1]).bounds(heap);
            return Domain::of_separate(heap.args(self.shape).chunks_exact(2).map(span));
        };
        let value = |position: usize| Int::Small(base + position as i64);
        Domain::of_separate(runs(bits).map(|(first, last)| Span::new(value(first), value(last))))
    }

    #[inline(always)]
    pub fn contains(self, heap: &Heap, value: &Int) -> bool {
        match (value, self.small_bounds()) {
            (&Int::Small(value), Some((min, max))) if value < min || value > max => false,
            (&Int::Small(value), Some((min, _))) if !self.shape.has_tag(Tag::Struct) => {
                self.shape.as_int().is_none_or(|bits| bits >> (value - min) & 1 != 0)
            }
            _ => self.search(heap, value),
        }
    }

    #[inline(never)]
    fn search(self, heap: &Heap, value: &Int) -> bool {
        if !self.shape.has_tag(Tag::Struct) {
            return self.bounds(heap).contains(value);
        }
        let bounds = heap.args(self.shape);
        let below = bounds.partition_point(|&bound| Int::stored(heap, bound) < *value);
        below % 2 == 1 || bounds.get(below).is_some_and(|&bound| Int::stored(heap, bound) == *value)
    }

    #[inline]
    pub fn size(self, heap: &Heap) -> Int {
        match (self.small_bounds(), self.shape.as_int()) {
            (_, Some(bits)) => Int::Small(bits.count_ones().into()),
            (Some((min, max)), _) if !self.has_holes() => (max - min + 1).into(),
            (Some(_), _) => {
                let length = |pair: &[Cell]| pair[1].int_value() - pair[0].int_value() + 1;
                heap.args(self.shape).chunks_exact(2).map(length).sum::<i64>().into()
            }
            (None, _) => self.domain(heap).size(),
        }
    }
}

impl Solver<'_> {
    #[inline(always)]
    pub fn deref(&self, term: Cell) -> Cell {
        self.m.heap.deref(term)
    }

    /// The first entry in the attributes of the dereferenced `var`, if it is the solver's.
    #[inline(always)]
    fn leading_entry(&self, var: Cell) -> Option<Cell> {
        let heap = &self.m.heap;
        let entry = var.has_tag(Tag::AttVar).then(|| heap.field(var, Tag::AttVar, 1))?;
        let is_ours = entry.has_tag(Tag::Struct)
            && heap.field(entry, Tag::Struct, 0) == ATTRIBUTE.cell()
            && heap.field(entry, Tag::Struct, 1) == atom::CLPFD.into();
        is_ours.then_some(entry)
    }

    /// The attribute of the dereferenced `var`.
    #[inline(always)]
    pub fn state(&self, var: Cell) -> Option<State> {
        let attribute = match self.leading_entry(var) {
            Some(entry) => self.m.heap.field(entry, Tag::Struct, 2),
            None => self.m.attribute(var, atom::CLPFD)?,
        };
        State::from_term(&self.m.heap, attribute)
    }

    /// Whether the dereferenced `var` has the solver's attribute and no other.
    #[inline(always)]
    pub fn owns(&self, var: Cell) -> bool {
        self.leading_entry(var)
            .is_some_and(|entry| self.m.heap.field(entry, Tag::Struct, 3) == Cell::NIL)
    }

    /// The variable that `term` is, if it is one, and its attribute, which it gets if it has none.
    #[inline]
    pub fn constrained(&mut self, term: Cell) -> Option<(Cell, State)> {
        let var = self.deref(term);
        if !var.is_var() {
            return None;
        }
        self.state(var).map(|state| (var, state)).or_else(|| self.constrain(var))
    }

    #[inline(never)]
    fn constrain(&mut self, var: Cell) -> Option<(Cell, State)> {
        let attribute = self.new_attribute();
        self.m.put_attribute(var, atom::CLPFD, attribute).ok()?;
        Some((self.deref(var), State(attribute.address())))
    }

    fn new_attribute(&mut self) -> Cell {
        let Stored { min, max, shape } = Stored::ALL;
        self.m
            .heap
            .compound(STATE.name(), &[min, max, shape, Cell::NIL, Cell::NIL, Cell::NIL, Cell::ZERO])
    }

    /// A new variable that may be any integer.
    pub fn new_variable(&mut self) -> Cell {
        let entry = [atom::CLPFD.into(), self.new_attribute(), Cell::NIL];
        let attributes = self.m.heap.compound(atom::ATTRIBUTE, &entry);
        self.m.heap.new_attributed_var(attributes)
    }

    #[inline(always)]
    pub fn stored(&self, term: Cell) -> Stored {
        let term = self.deref(term);
        if term.has_tag(Tag::Int) {
            return Stored::interval(term, term);
        }
        match self.state(term) {
            Some(state) => state.stored(&self.m.heap),
            None if self.m.heap.is_integer(term) => Stored::interval(term, term),
            None => Stored::ALL,
        }
    }

    #[inline]
    pub fn value(&self, term: Cell) -> Option<Int> {
        Int::of(&self.m.heap, self.deref(term))
    }

    #[inline]
    pub fn bounds(&self, term: Cell) -> Span {
        self.stored(term).bounds(&self.m.heap)
    }

    pub fn domain(&self, term: Cell) -> Domain {
        self.stored(term).domain(&self.m.heap)
    }

    #[inline]
    pub fn contains(&self, term: Cell, value: &Int) -> bool {
        self.stored(term).contains(&self.m.heap, value)
    }

    #[inline]
    pub fn size(&self, term: Cell) -> Int {
        self.stored(term).size(&self.m.heap)
    }

    #[inline]
    pub fn cell(&mut self, value: &Int) -> Cell {
        value.to_cell(&mut self.m.heap)
    }
}
