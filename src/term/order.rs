//! The standard order of terms: variables, numbers, strings, atoms, compound terms.

use std::cmp::Ordering;

use super::{ArgPairs, Atoms, Cell, Functor, Heap, Number, PairMemo, Pending, Tag};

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

    /// Most terms nest only in their last arguments, and not deeply, which needs no stack.
    #[inline(never)]
    fn compare_compounds(&self, mut left: Cell, mut right: Cell) -> Ordering {
        const SURELY_ENDS: usize = 256;
        let mut depth = 0;
        loop {
            let mut args = match ArgPairs::of(self.heap, left, right) {
                Ok(args) => args,
                Err(functors) => return self.compare_functors(functors),
            };
            (left, right) = match self.next_long_pair(&mut args) {
                Ok(pair) => pair,
                Err(order) => return order,
            };
            depth += 1;
            if !args.is_empty() || !left.is_compound() || depth == SURELY_ENDS {
                return self.compare_nested(left, right, args);
            }
        }
    }

    /// Compares a pair that `next_long_pair` gave, and then `args`.
    #[inline(never)]
    fn compare_nested(&self, mut left: Cell, mut right: Cell, mut args: ArgPairs) -> Ordering {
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
                match self.next_long_pair(&mut args) {
                    Ok(pair) => break pair,
                    Err(Ordering::Equal) => match pending.pop() {
                        Some(outer) => args = outer,
                        None => return Ordering::Equal,
                    },
                    Err(order) => return order,
                }
            };
        }
    }

    /// The next arguments that are both compound or both large boxes, unless those before them
    /// settle the order or there are no more.
    #[inline(always)]
    fn next_long_pair(&self, args: &mut ArgPairs) -> Result<(Cell, Cell), Ordering> {
        while let Some((left, right)) = args.next(self.heap) {
            if left == right {
            } else if left.both_small(right) {
                return Err(left.int_value().cmp(&right.int_value()));
            } else if left.is_compound() && right.is_compound()
                || self.heap.are_large_boxes(left, right)
            {
                return Ok((left, right));
            } else if let unequal @ (Ordering::Less | Ordering::Greater) =
                self.compare_leaves(left, right)
            {
                return Err(unequal);
            }
        }
        Err(Ordering::Equal)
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
