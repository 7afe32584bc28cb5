//! Connectives, and the reified forms of equality and membership.

use crate::builtins::fd::domain::shift;
use crate::builtins::fd::int::Int;
use crate::builtins::fd::propagator::Propagator;
use crate::builtins::fd::solver::{Solver, Step, require};
use crate::builtins::fd::sum::Relation;
use crate::term::Cell;

impl Solver<'_> {
    /// Ends a reified constraint whose truth has become known.
    #[inline]
    pub fn decide(&mut self, propagator: Propagator, truth: Cell, holds: bool) -> Step {
        self.kill(propagator);
        self.fix(truth, &Int::Small(holds.into()))
    }

    pub fn run_gate(&mut self, propagator: Propagator) -> Step {
        // For each of P, Q and Truth, the cases in which it is 1. Case 4P + 2Q + Truth is one bit.
        const IS_ONE: [u8; 3] = [0b1111_0000, 0b1100_1100, 0b1010_1010];
        let [table, values @ ..] = self.arguments::<4>(propagator);
        let case = |row: i64| 1u8 << (2 * row + (table.int_value() >> row & 1));
        let allowed = case(0) | case(1) | case(2) | case(3);
        let mut possible = u8::MAX;
        for (index, &value) in values.iter().enumerate() {
            match value.as_int() {
                Some(0) => possible &= !IS_ONE[index],
                Some(_) => possible &= IS_ONE[index],
                None if value == values[(index + 1) % 3] => {
                    possible &= !(IS_ONE[index] ^ IS_ONE[(index + 1) % 3]);
                }
                None => {}
            }
        }
        let supported = possible & allowed;
        require(supported != 0)?;
        if supported == possible {
            self.kill(propagator);
        }
        for (value, is_one) in values.into_iter().zip(IS_ONE) {
            if value.is_var() && (supported & is_one == 0 || supported & !is_one == 0) {
                self.fix(value, &Int::Small((supported & is_one != 0).into()))?;
            }
        }
        Ok(())
    }

    pub fn run_reified_equal(&mut self, propagator: Propagator) -> Step {
        let [x, y, offset, truth, if_equal] = self.arguments(propagator);
        let offset = self.constant(offset);
        if truth.as_int().is_some() {
            self.kill(propagator);
            return match (self.value(y), truth == if_equal) {
                (Some(value), true) => self.fix(x, &(value + offset)),
                (Some(value), false) => self.remove(x, &(value + offset)),
                (None, is_equal) => {
                    let sum = self.sum_of(&[(1, x), (-1, y)], -offset);
                    self.post_sum(sum, if is_equal { Relation::Equal } else { Relation::Differ })
                }
            };
        }
        let is_equal = if x == y {
            offset == Int::ZERO
        } else if !self.may_equal(x, y, &offset) {
            false
        } else if x.is_var() || y.is_var() {
            return Ok(());
        } else {
            true
        };
        self.decide(propagator, truth, is_equal == (if_equal != Cell::ZERO))
    }

    /// Whether the domains allow `x` to be `y` plus `offset`.
    #[inline]
    pub fn may_equal(&self, x: Cell, y: Cell, offset: &Int) -> bool {
        if let Some(value) = self.value(y) {
            return self.contains(x, &(value + offset));
        }
        let (of_x, of_y) = (self.stored(x), self.stored(y));
        match (offset.small(), of_x.bits(), of_y.bits()) {
            (Some(offset), Some((x_min, x_bits)), Some((y_min, y_bits))) => {
                x_bits & shift(y_bits, y_min + offset - x_min) != 0
            }
            _ if self.bounds(x).meet(&self.bounds(y).shifted(offset)).is_empty() => false,
            _ if !of_x.has_holes() && !of_y.has_holes() => true,
            _ => self.domain(x).intersects(&self.domain(y).map(|span| span.shifted(offset))),
        }
    }

    pub fn run_reified_in(&mut self, propagator: Propagator) -> Step {
        let [x, members, truth] = self.arguments(propagator);
        let members = self.read_domain(members)?;
        if let Some(truth) = truth.as_int() {
            self.kill(propagator);
            return self.restrict(x, &if truth == 0 { members.complement() } else { members });
        }
        let domain = self.domain(x);
        match domain.meet(&members) {
            common if common.is_empty() => self.decide(propagator, truth, false),
            common if common == domain => self.decide(propagator, truth, true),
            _ => Ok(()),
        }
    }
}
