//! The standard order of terms: variables, numbers, strings, atoms, compound terms.

use std::cmp::Ordering;

use super::{ArgPairs, Atoms, Cell, Functor, Heap, Number, PairMemo, Pending, Tag, View};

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

    #[inline(never)]
    fn compare_compounds(&self, left: Cell, right: Cell) -> Ordering {
        let heap = self.heap;
        let mut memo = PairMemo::default();
        let mut pending: Pending<ArgPairs> = Pending::new();
        let mut args = match ArgPairs::of(heap, left, right) {
            Ok(args) => args,
            Err(functors) => return self.compare_functors(functors),
        };
        loop {
            while let Some((left, right)) = args.next(heap) {
                if left.both_small(right) {
                    if left != right {
                        return left.int_value().cmp(&right.int_value());
                    }
                } else if left == right {
                } else if left.is_compound() && right.is_compound() {
                    match ArgPairs::of(heap, left, right) {
                        Ok(inner) if memo.enter(left.address(), right.address()) => {
                            if !args.is_empty() {
                                pending.push(args);
                            }
                            args = inner;
                        }
                        Ok(_) => {}
                        Err(functors) => return self.compare_functors(functors),
                    }
                } else if heap.are_large_boxes(left, right)
                    && !memo.enter(left.address(), right.address())
                {
                    // One long text may be met any number of times.
                } else if let unequal @ (Ordering::Less | Ordering::Greater) =
                    self.compare_leaves(left, right)
                {
                    return unequal;
                }
            }
            let Some(outer) = pending.pop() else { return Ordering::Equal };
            args = outer;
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
