//! Constraints about which value is the greater, and those that a program propagates itself.

use crate::builtins::fd::domain::Span;
use crate::builtins::fd::int::Int;
use crate::builtins::fd::propagator::{Kind, Propagator};
use crate::builtins::fd::solver::{Solver, Step};
use crate::builtins::fd::sum::Relation;
use crate::term::atom;

impl Solver<'_> {
    /// Works on a maximum; a minimum is the same with every value negated.
    pub fn run_extreme(&mut self, propagator: Propagator) -> Step {
        let [x, y, z] = self.arguments(propagator);
        let sign = if self.kind(propagator) == Kind::Max { 1 } else { -1 };
        let [of_x, of_y, of_z] = [x, y, z].map(|term| self.bounds(term).signed(sign));
        for (loser, of_loser, winner, of_winner) in [(x, &of_x, y, &of_y), (y, &of_y, x, &of_x)] {
            if of_loser.max <= of_winner.min || of_loser.max < of_z.min || winner == z || x == y {
                self.kill(propagator);
                let sum = self.sum_of(&[(sign, loser), (-sign, winner)], Int::ZERO);
                self.post_sum(sum, Relation::AtMost)?;
                return self.alias(winner, z);
            }
        }
        self.narrow(z, &Span::new(of_x.min.max(of_y.min), of_x.max.max(of_y.max)).signed(sign))?;
        let allowed = Span::at_most(of_z.max).signed(sign);
        self.narrow(x, &allowed)?;
        self.narrow(y, &allowed)
    }

    pub fn run_compare(&mut self, propagator: Propagator) -> Step {
        let [order, x, y] = self.arguments(propagator);
        let (of_x, of_y) = (self.bounds(x), self.bounds(y));
        let found = if !order.is_var() {
            // The goal that waited for it has posted the comparison.
            order
        } else if of_x.max < of_y.min {
            atom::LESS.into()
        } else if of_x.min > of_y.max {
            atom::GREATER.into()
        } else if x == y || of_x.value().is_some() && of_x == of_y {
            atom::EQUALS.into()
        } else {
            return Ok(());
        };
        self.kill(propagator);
        self.unify(order, found)
    }

    pub fn run_lexicographic(&mut self, propagator: Propagator) -> Step {
        let [_, xs, ys] = self.arguments(propagator);
        let are_same =
            |&(x, y): &(_, _)| x == y || self.value(x).is_some_and(|x| Some(x) == self.value(y));
        let pairs = self.unpack(xs).into_iter().zip(self.unpack(ys));
        let mut pairs = pairs.filter(|pair| !are_same(pair));
        let Some((x, y)) = pairs.next() else {
            self.kill(propagator);
            return Ok(());
        };
        // The first pair must differ if the rest, even at its best, is in the wrong order.
        let mut best = pairs.map(|(x, y)| self.bounds(x).min.cmp(&self.bounds(y).max));
        let gap = i64::from(best.find(|order| order.is_ne()).is_some_and(|order| order.is_gt()));
        self.at_most(x, self.bounds(y).max - gap)?;
        self.at_least(y, self.bounds(x).min + gap)?;
        if self.bounds(x).max < self.bounds(y).min {
            self.kill(propagator);
        }
        Ok(())
    }

    pub fn run_custom(&mut self, propagator: Propagator) -> Step {
        let [constraint] = self.arguments(propagator);
        self.call_library("run_propagator", &[constraint, propagator.term()])
    }
}
