//! Linear constraints. Each has a quick way for bounds that fit a machine word.

use crate::builtins::fd::domain::{Span, shift};
use crate::builtins::fd::int::Int;
use crate::builtins::fd::propagator::{Kind, Propagator};
use crate::builtins::fd::solver::{Solver, Step, require};
use crate::builtins::fd::sum::Relation;
use crate::term::Cell;

/// A term whose variable is not fixed.
#[derive(Clone, Copy)]
pub struct OpenTerm {
    coefficient: i64,
    variable: Cell,
    min: i64,
    max: i64,
}

/// How far the least sum is below the total, and the greatest above it.
#[derive(Clone, Copy)]
struct Slack {
    rise: i64,
    fall: i64,
}

impl Solver<'_> {
    /// Collects the open terms, unless some number is too large for the quick way.
    #[inline(always)]
    fn small_slack(&mut self, propagator: Propagator) -> Option<Slack> {
        let mut open = std::mem::take(&mut self.work.open_terms);
        open.clear();
        let slack = self.measure(propagator, &mut open);
        self.work.open_terms = open;
        slack
    }

    #[inline(always)]
    fn measure(&self, propagator: Propagator, open: &mut Vec<OpenTerm>) -> Option<Slack> {
        let [total] = self.arguments(propagator);
        let (mut rise, mut width) = (total.as_int()?, 0i64);
        for pair in self.term_cells(propagator) {
            let (coefficient, variable) = (pair[0].as_int()?, self.deref(pair[1]));
            if let Some(value) = variable.as_int() {
                rise = rise.checked_sub(coefficient.checked_mul(value)?)?;
                continue;
            }
            let (min, max) = self.stored(variable).small_bounds()?;
            let least = coefficient.checked_mul(if coefficient > 0 { min } else { max })?;
            rise = rise.checked_sub(least)?;
            width = width.checked_add(coefficient.abs().checked_mul(max - min)?)?;
            open.push(OpenTerm { coefficient, variable, min, max });
        }
        Some(Slack { rise, fall: width.checked_sub(rise)? })
    }

    pub fn run_sum(&mut self, propagator: Propagator) -> Step {
        let is_equation = self.kind(propagator) == Kind::Equal;
        let Some(mut slack) = self.small_slack(propagator) else {
            return self.run_wide_sum(propagator, is_equation);
        };
        require(slack.rise >= 0 && (slack.fall >= 0 || !is_equation))?;
        if !is_equation {
            if slack.fall <= 0 || self.work.open_terms.len() == 1 {
                self.kill(propagator);
            }
            slack.fall = i64::MAX;
        } else if let [x, y] = self.work.open_terms[..]
            && x.coefficient.abs() == 1
            && y.coefficient.abs() == 1
            && (x.max - x.min > 1 || y.max - y.min > 1)
        {
            return self.restate(propagator);
        }
        for index in 0..self.work.open_terms.len() {
            let OpenTerm { coefficient, variable, min, max } = self.work.open_terms[index];
            let (size, reach) = (coefficient.abs(), coefficient.abs() * (max - min));
            if reach > slack.rise.min(slack.fall) {
                let steps = |slack: i64| if slack < reach { slack / size } else { max - min };
                let (rise, fall) = (steps(slack.rise), steps(slack.fall));
                let (up, down) = if coefficient > 0 { (rise, fall) } else { (fall, rise) };
                self.clip(variable, max - down, min + up)?;
            }
        }
        Ok(())
    }

    /// Each term's coefficient, variable and least and greatest value.
    fn term_spans(&self, propagator: Propagator) -> Vec<(Int, Cell, Span)> {
        let term = |pair: &[Cell]| {
            let coefficient = self.constant(pair[0]);
            let span = self.bounds(pair[1]).scaled(&coefficient);
            (coefficient, pair[1], span)
        };
        self.term_cells(propagator).map(term).collect()
    }

    #[inline(never)]
    fn run_wide_sum(&mut self, propagator: Propagator, is_equation: bool) -> Step {
        let terms = self.term_spans(propagator);
        let open = || terms.iter().filter(|term| term.2.value().is_none());
        let is_pair = open().count() == 2 && open().all(|term| term.0.is_unit());
        if open().count() < 2 || is_pair && is_equation {
            return self.restate(propagator);
        }
        let total = self.constant(self.arguments::<1>(propagator)[0]);
        if !is_equation && terms.iter().fold(Int::ZERO, |sum, term| sum + &term.2.max) <= total {
            self.kill(propagator);
            return Ok(());
        }
        self.limit_terms(&terms, &total, 1)?;
        if is_equation { self.limit_terms(&terms, &total, -1) } else { Ok(()) }
    }

    /// Narrows the terms so that `sign` times their sum is at most `sign` times `total`.
    fn limit_terms(&mut self, terms: &[(Int, Cell, Span)], total: &Int, sign: i64) -> Step {
        let least = |span: &Span| span.signed(sign).min;
        let finite = || terms.iter().map(|term| least(&term.2)).filter(Int::is_finite);
        let unbounded = terms.len() - finite().count();
        let slack = finite().fold(total * sign, |slack, least| slack - least);
        for (coefficient, variable, span) in terms {
            let limit = match (unbounded, least(span)) {
                (0, least) => &slack + least,
                (1, Int::Inf) => slack.clone(),
                _ => continue,
            };
            self.narrow(*variable, &Span::with_product_at_most(&(coefficient * sign), &limit))?;
        }
        Ok(())
    }

    pub fn run_differ(&mut self, propagator: Propagator) -> Step {
        let open = self.term_cells(propagator).filter(|pair| self.deref(pair[1]).is_var());
        if open.take(2).count() == 2 { Ok(()) } else { self.restate(propagator) }
    }

    #[inline]
    pub fn run_pair_differ(&mut self, propagator: Propagator) -> Step {
        let [offset, _, x, _, y] = self.arguments(propagator);
        let (other, value) = match (self.value(x), self.value(y)) {
            (Some(value), _) => (y, value - self.constant(offset)),
            (_, Some(value)) => (x, value + self.constant(offset)),
            _ => return Ok(()),
        };
        self.kill(propagator);
        self.remove(other, &value)
    }

    pub fn run_distance_differs(&mut self, propagator: Propagator) -> Step {
        let [x, y, distance] = self.arguments(propagator);
        let (other, value) = match (self.value(x), self.value(y)) {
            (Some(value), _) => (y, value),
            (_, Some(value)) => (x, value),
            _ => return require(x != y || distance != Cell::ZERO),
        };
        self.kill(propagator);
        self.remove(other, &(&value - distance.int_value()))?;
        self.remove(other, &(value + distance.int_value()))
    }

    #[inline]
    pub fn run_pair_at_most(&mut self, propagator: Propagator) -> Step {
        let [offset, _, x, _, y] = self.arguments(propagator);
        let offset = offset.int_value();
        let (Some((x_min, x_max)), Some((y_min, y_max))) =
            (self.stored(x).small_bounds(), self.stored(y).small_bounds())
        else {
            return self.run_wide_sum(propagator, false);
        };
        if x_max <= y_min + offset || x_min == x_max || y_min == y_max {
            self.kill(propagator);
        }
        if x_max > y_max + offset {
            self.clip(x, x_min, y_max + offset)?;
        }
        if y_min < x_min - offset { self.clip(y, x_min - offset, y_max) } else { Ok(()) }
    }

    /// X = Total - Sign * Y, for every value and not only the bounds.
    pub fn run_pair_equal(&mut self, propagator: Propagator) -> Step {
        let [total, _, x, sign, y] = self.arguments(propagator);
        let (total, sign) = (self.constant(total), -sign.int_value());
        let (of_x, of_y) = (self.stored(x), self.stored(y));
        if !of_x.has_holes() && !of_y.has_holes() {
            self.narrow(x, &self.bounds(y).signed(sign).shifted(&total))?;
            return self.narrow(y, &self.bounds(x).shifted(&-total).signed(sign));
        }
        if let (Some(total), Some((x_min, x_bits)), Some((y_min, y_bits))) =
            (total.small(), of_x.bits(), of_y.bits())
        {
            if sign > 0 {
                self.keep_bits(x, y_min + total, y_bits)?;
                return self.keep_bits(y, x_min - total, x_bits);
            }
            let places = total - x_min - y_min - 63;
            self.keep_bits(x, x_min, shift(y_bits.reverse_bits(), places))?;
            return self.keep_bits(y, y_min, shift(x_bits.reverse_bits(), places));
        }
        self.restrict(x, &self.domain(y).map(|span| span.signed(sign).shifted(&total)))?;
        self.restrict(y, &self.domain(x).map(|span| span.shifted(&-&total).signed(sign)))
    }

    pub fn run_restate(&mut self, propagator: Propagator) -> Step {
        let [sum] = self.arguments(propagator);
        Propagator::at(&self.m.heap, sum).map_or(Ok(()), |sum| self.restate(sum))
    }

    pub fn truth_of_sum(&self, propagator: Propagator) -> Cell {
        self.argument_cells(propagator).last().map_or(Cell::ZERO, |&truth| self.deref(truth))
    }

    pub fn run_reified_at_most(&mut self, propagator: Propagator) -> Step {
        let truth = self.truth_of_sum(propagator);
        if let Some(truth) = truth.as_int() {
            self.kill(propagator);
            let mut sum = self.sum_in(propagator);
            if truth == 0 {
                self.scale(&mut sum, &Int::MINUS_ONE);
                sum.constant = sum.constant + 1;
            }
            return self.post_sum(sum, Relation::AtMost);
        }
        let (may_hold, must_hold) = match self.small_slack(propagator) {
            Some(slack) => (slack.rise >= 0, slack.fall <= 0),
            None => {
                let total = self.constant(self.arguments::<1>(propagator)[0]);
                let add = |sum: Span, (_, _, term): (Int, Cell, Span)| {
                    Span::new(sum.min + term.min, sum.max + term.max)
                };
                let sum = self.term_spans(propagator).into_iter().fold(Span::point(Int::ZERO), add);
                (sum.min <= total, sum.max <= total)
            }
        };
        if may_hold == must_hold { self.decide(propagator, truth, must_hold) } else { Ok(()) }
    }
}
