//! The standard order of terms: variables, numbers, strings, atoms, compound terms.

use std::cmp::Ordering;

use super::{
    ArgPairs, Atoms, Cell, Functor, Heap, Number, PairMemo, Pending, QUICK_STACK, QuickPairs,
    Refusal, Tag,
};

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
    #[inline(always)]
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

    /// Most terms differ early or are small, and need no memory of what has been seen.
    #[inline(never)]
    fn compare_compounds(&self, first: Cell, second: Cell) -> Ordering {
        let (mut left, mut right, mut stack) = (first, second, QUICK_STACK);
        let mut pairs = QuickPairs::new(&mut stack);
        loop {
            let entry = if left.is_like(right) {
                pairs.enter(self.heap, left, right)
            } else {
                Err(Refusal::Differ)
            };
            match entry {
                Ok(()) => {}
                Err(Refusal::Differ) => {
                    return self
                        .compare_functors([self.heap.open(left).0, self.heap.open(right).0]);
                }
                Err(Refusal::TooLarge) => return self.compare_large(first, second),
            }
            (left, right) = loop {
                let Some((left, right)) = pairs.next(self.heap) else { return Ordering::Equal };
                match self.compare_if_short(left, right) {
                    Some(Ordering::Equal) => {}
                    Some(order) => return order,
                    None if left.is_compound() => break (left, right),
                    None => return self.compare_large(first, second),
                }
            };
        }
    }

    /// Compares two compound terms of any size, cyclic or not.
    #[inline(never)]
    fn compare_large(&self, mut left: Cell, mut right: Cell) -> Ordering {
        let mut args = ArgPairs::default();
        let mut memo = PairMemo::default();
        let mut pending: Pending<ArgPairs> = Pending::new();
        loop {
            if !memo.enter(left.address(), right.address()) {
            } else if left.is_compound() {
                if !args.is_empty() {
                    pending.push(args);
                }
                args = match ArgPairs::of(self.heap, left, right) {
                    Ok(inner) => inner,
                    Err(functors) => return self.compare_functors(functors),
                };
            } else if let unequal @ (Ordering::Less | Ordering::Greater) =
                self.compare_by_type(left, right)
            {
                return unequal;
            }
            (left, right) = loop {
                let Some((left, right)) = args.next(self.heap) else {
                    let Some(outer) = pending.pop() else { return Ordering::Equal };
                    args = outer;
                    continue;
                };
                match self.compare_if_short(left, right) {
                    Some(Ordering::Equal) => {}
                    Some(order) => return order,
                    None => break (left, right),
                }
            };
        }
    }

    /// `None` for two different compound terms or large boxes. Both terms are dereferenced.
    #[inline(always)]
    fn compare_if_short(&self, left: Cell, right: Cell) -> Option<Ordering> {
        if left == right {
            Some(Ordering::Equal)
        } else if left.both_small(right) {
            Some(left.int_value().cmp(&right.int_value()))
        } else if left.is_compound() && right.is_compound()
            || self.heap.are_large_boxes(left, right)
        {
            None
        } else {
            Some(self.compare_leaves(left, right))
        }
    }

    fn compare_functors(&self, [left, right]: [Functor; 2]) -> Ordering {
        left.arity().cmp(&right.arity()).then_with(|| self.atoms.compare(left.name(), right.name()))
    }

    /// Compares dereferenced terms of which at most one is compound.
    #[inline(always)]
    fn compare_leaves(&self, left: Cell, right: Cell) -> Ordering {
        match (left.as_atom(), right.as_atom()) {
            (Some(left), Some(right)) => self.atoms.compare(left, right),
            _ => self.compare_by_type(left, right),
        }
    }

    #[inline(never)]
    fn compare_by_type(&self, left: Cell, right: Cell) -> Ordering {
        match self.rank(left).cmp(&self.rank(right)) {
            Ordering::Equal if left.has_tag(Tag::Boxed) || right.has_tag(Tag::Boxed) => {
                self.compare_values(left, right)
            }
            by_type => by_type.then(left.bits().cmp(&right.bits())),
        }
    }

    /// Compares two numbers or two strings.
    #[inline(never)]
    fn compare_values(&self, left: Cell, right: Cell) -> Ordering {
        let heap = self.heap;
        if let (Some(left), Some(right)) = (heap.as_float(left), heap.as_float(right))
            && let Some(by_value) = left.partial_cmp(&right)
        {
            return by_value.then(left.total_cmp(&right));
        }
        match (heap.as_number(left), heap.as_number(right)) {
            (Some(left), Some(right)) => self.compare_numbers(&left, &right),
            _ => heap.as_string(left).cmp(&heap.as_string(right)),
        }
    }

    #[inline(always)]
    fn rank(&self, term: Cell) -> u8 {
        match term.tag() {
            Tag::Var | Tag::AttVar => 0,
            Tag::Boxed if self.heap.is_string(term) => 2,
            Tag::Int | Tag::Boxed => 1,
            Tag::Symbol if term.is_atom() => 4,
            Tag::Symbol => 3,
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
