//! The standard order of terms: variables, numbers, atoms, strings, compound terms.

use std::cmp::Ordering;

use super::{Atom, Atoms, Cell, Heap, Number, PairMemo, Tag, View};

/// Where floats stand among the integers.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum NumberOrder {
    /// By value, a float before an equal integer.
    ByValue,
    /// Every float before every integer (ISO 7.2).
    FloatsFirst,
}

/// All that comparing terms needs.
#[derive(Clone, Copy)]
pub struct Order<'m> {
    pub heap: &'m Heap,
    pub atoms: &'m Atoms,
    pub numbers: NumberOrder,
}

impl Order<'_> {
    #[inline]
    pub fn compare(&self, left: Cell, right: Cell) -> Ordering {
        let (left, right) = (self.heap.deref(left), self.heap.deref(right));
        if left.both_small(right) {
            left.int_value().cmp(&right.int_value())
        } else if left == right {
            Ordering::Equal
        } else if left.is_compound() && right.is_compound() {
            self.compare_compounds(left, right)
        } else {
            self.compare_leaves(left, right)
        }
    }

    fn compare_compounds(&self, mut left: Cell, mut right: Cell) -> Ordering {
        let heap = self.heap;
        let mut memo = PairMemo::default();
        let mut pending: Vec<(usize, usize, usize)> = Vec::new();
        let (mut left_at, mut right_at, mut remaining) = (0, 0, 0);
        loop {
            if left == right {
            } else if left.both_small(right) {
                return left.int_value().cmp(&right.int_value());
            } else if !(left.is_compound() && right.is_compound()) {
                match self.compare_leaves(left, right) {
                    Ordering::Equal => {}
                    unequal => return unequal,
                }
            } else {
                let ((functor, first), (other, other_first)) = (heap.open(left), heap.open(right));
                if functor != other {
                    let by_name = || self.compare_atoms(functor.name(), other.name());
                    return functor.arity().cmp(&other.arity()).then_with(by_name);
                }
                if functor.arity() > 0 && memo.enter(left.address(), right.address()) {
                    if remaining > 0 {
                        pending.push((left_at, right_at, remaining));
                    }
                    (left_at, right_at, remaining) = (first, other_first, functor.arity());
                }
            }
            if remaining == 0 {
                let Some(rest) = pending.pop() else { return Ordering::Equal };
                (left_at, right_at, remaining) = rest;
            }
            (left, right) = (heap.deref(heap.get(left_at)), heap.deref(heap.get(right_at)));
            (left_at, right_at, remaining) = (left_at + 1, right_at + 1, remaining - 1);
        }
    }

    fn compare_atoms(&self, left: Atom, right: Atom) -> Ordering {
        self.atoms.text(left).cmp(self.atoms.text(right))
    }

    /// Compares dereferenced terms of which at most one is compound.
    fn compare_leaves(&self, left: Cell, right: Cell) -> Ordering {
        if let (Some(left), Some(right)) = (left.as_atom(), right.as_atom()) {
            return self.compare_atoms(left, right);
        }
        let by_type = self.rank(left).cmp(&self.rank(right));
        by_type.then_with(|| match (self.heap.view(left), self.heap.view(right)) {
            (View::Number(left), View::Number(right)) => self.compare_numbers(&left, &right),
            (View::String(left), View::String(right)) => left.cmp(right),
            _ => left.bits().cmp(&right.bits()),
        })
    }

    fn rank(&self, term: Cell) -> u8 {
        match term.tag() {
            Tag::Var | Tag::AttVar => 0,
            Tag::Boxed if self.heap.is_string(term) => 4,
            Tag::Int | Tag::Boxed => 1,
            Tag::Symbol if term.is_atom() => 3,
            Tag::Symbol => 2,
            Tag::Struct | Tag::List | Tag::Header => 5,
        }
    }

    fn compare_numbers(&self, left: &Number, right: &Number) -> Ordering {
        let is_exact = |number: &Number| !matches!(number, Number::Float(_));
        let is_ordered = |number: &Number| !matches!(number, Number::Float(x) if x.is_nan());
        let by_type = is_exact(left).cmp(&is_exact(right));
        if self.numbers == NumberOrder::FloatsFirst && by_type.is_ne() {
            return by_type;
        }
        let by_value = left.compare(right).unwrap_or(is_ordered(left).cmp(&is_ordered(right)));
        by_value.then(by_type).then_with(|| match (left, right) {
            (Number::Float(left), Number::Float(right)) => left.total_cmp(right),
            _ => Ordering::Equal,
        })
    }
}
