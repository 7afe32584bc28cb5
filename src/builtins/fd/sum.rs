//! Posting linear constraints: simplifies a sum, and picks the propagator for its shape.

use super::domain::Span;
use super::int::Int;
use super::propagator::{Kind, Propagator};
use super::solver::{Solver, Step, require};
use super::variable::Event;
use crate::term::{Cell, Map};

/// In a sum with no more terms than this, searching is the quickest way to find a variable.
const SEARCHED_LINEARLY: usize = 16;

#[derive(Clone)]
pub struct Term {
    pub coefficient: Int,
    pub variable: Cell,
}

/// A constant plus the workspace's terms from `start` on. Only the last sum begun can be used.
pub struct Sum {
    pub start: usize,
    pub constant: Int,
}

/// How a sum compares with zero.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Relation {
    Equal,
    Differ,
    AtMost,
}

impl Relation {
    pub fn holds(self, sign: i64) -> bool {
        match self {
            Relation::Equal => sign == 0,
            Relation::Differ => sign != 0,
            Relation::AtMost => sign <= 0,
        }
    }
}

impl Solver<'_> {
    pub fn begin_sum(&self, constant: Int) -> Sum {
        Sum { start: self.work.terms.len(), constant }
    }

    pub fn add_term(&mut self, coefficient: Int, variable: Cell) {
        self.work.terms.push(Term { coefficient, variable });
    }

    pub fn sum_of(&mut self, terms: &[(i64, Cell)], constant: Int) -> Sum {
        let sum = self.begin_sum(constant);
        for &(coefficient, variable) in terms {
            self.add_term(coefficient.into(), variable);
        }
        sum
    }

    pub fn scale(&mut self, sum: &mut Sum, factor: &Int) {
        sum.constant = &sum.constant * factor;
        for term in &mut self.work.terms[sum.start..] {
            term.coefficient = &term.coefficient * factor;
        }
    }

    /// Leaves one term for each unbound variable whose coefficients do not cancel out.
    pub fn simplify(&mut self, sum: &mut Sum) -> Step {
        let is_long = self.work.terms.len() - sum.start > SEARCHED_LINEARLY;
        let mut places = is_long.then(Map::<Cell, usize>::default);
        let mut end = sum.start;
        for index in sum.start..self.work.terms.len() {
            let variable = self.deref(self.work.terms[index].variable);
            let coefficient = std::mem::replace(&mut self.work.terms[index].coefficient, Int::ZERO);
            if !variable.is_var() {
                sum.constant = &sum.constant + coefficient * self.integer(variable)?;
                continue;
            }
            let terms = &mut self.work.terms;
            let place = match &mut places {
                Some(places) => *places.entry(variable).or_insert(end),
                None => (sum.start..end).find(|&at| terms[at].variable == variable).unwrap_or(end),
            };
            if place == end {
                terms[end] = Term { coefficient, variable };
                end += 1;
            } else {
                terms[place].coefficient = &terms[place].coefficient + coefficient;
            }
        }
        let mut kept = sum.start;
        for index in sum.start..end {
            if self.work.terms[index].coefficient == Int::ZERO {
                self.constrained(self.work.terms[index].variable);
            } else {
                self.work.terms.swap(kept, index);
                kept += 1;
            }
        }
        self.work.terms.truncate(kept);
        Ok(())
    }

    /// An integer or a variable that equals `sum`.
    pub fn reduce(&mut self, mut sum: Sum) -> Step<Cell> {
        self.simplify(&mut sum)?;
        match self.work.terms[sum.start..] {
            [] => Ok(self.cell(&sum.constant)),
            [Term { coefficient: Int::Small(1), variable }] if sum.constant == Int::ZERO => {
                self.work.terms.truncate(sum.start);
                self.operand(variable)
            }
            _ => {
                let result = self.new_variable();
                self.add_term(Int::MINUS_ONE, result);
                self.post_sum(sum, Relation::Equal).map(|()| result)
            }
        }
    }

    pub fn post_sum(&mut self, mut sum: Sum, relation: Relation) -> Step {
        self.simplify(&mut sum)?;
        let start = sum.start;
        let posted = self.post_simple_sum(sum, relation);
        self.work.terms.truncate(start);
        posted
    }

    fn post_simple_sum(&mut self, sum: Sum, relation: Relation) -> Step {
        let (start, mut total) = (sum.start, -sum.constant);
        let terms = &mut self.work.terms[start..];
        if terms.is_empty() {
            return require(relation.holds(-total.sign()));
        }
        let divisor = common_divisor(terms.iter().map(|term| &term.coefficient));
        if divisor != Int::ONE {
            if relation != Relation::AtMost && total.modulo(&divisor) != Int::ZERO {
                return require(relation == Relation::Differ);
            }
            total = total.div_floor(&divisor);
            terms
                .iter_mut()
                .for_each(|term| term.coefficient = term.coefficient.div_trunc(&divisor));
        }
        let kind = match terms {
            [Term { coefficient, variable }] => {
                let (variable, sign) = (*variable, coefficient.sign());
                return match relation {
                    Relation::Equal => self.fix(variable, &(total * sign)),
                    Relation::Differ => self.remove(variable, &(total * sign)),
                    Relation::AtMost => self.narrow(variable, &Span::at_most(total).signed(sign)),
                };
            }
            [first, second] if first.coefficient.is_unit() && second.coefficient.is_unit() => {
                if first.coefficient < second.coefficient {
                    std::mem::swap(first, second);
                }
                if first.coefficient.sign() < 0 && relation != Relation::AtMost {
                    (first.coefficient, second.coefficient, total) = (Int::ONE, Int::ONE, -total);
                }
                let (x, y) = (first.variable, second.variable);
                match (relation, first.coefficient != second.coefficient) {
                    (Relation::Equal, true) if total == Int::ZERO => return self.alias(x, y),
                    (Relation::Equal, _) => Kind::PairEqual,
                    (Relation::Differ, true) => Kind::PairDiffer,
                    (Relation::AtMost, true) if total.small().is_some() => Kind::PairAtMost,
                    _ => general_kind(relation),
                }
            }
            [unit, other] | [other, unit]
                if relation == Relation::Equal
                    && total == Int::ZERO
                    && unit.coefficient.is_unit() =>
            {
                let (factor, x, y) =
                    (-&other.coefficient * &unit.coefficient, other.variable, unit.variable);
                return self.post_multiple(&factor, x, y);
            }
            _ => general_kind(relation),
        };
        self.order_for_answers(kind, start, &total);
        self.post_terms(kind, start, &total, None)?;
        if kind == Kind::Equal && total == Int::ZERO {
            self.post_divisibility(start)
        } else {
            Ok(())
        }
    }

    /// Answers list variables in the order in which they were first constrained. That should be
    /// their order in the residual goal, which in `Y+2#=X`, `Y#>=X` and `Y+Z#=X` starts on the right.
    fn order_for_answers(&mut self, kind: Kind, start: usize, total: &Int) {
        let terms = &self.work.terms[start..];
        let starts_on_right = match kind {
            Kind::PairEqual => total.sign() > 0,
            Kind::PairAtMost => total.sign() == 0,
            _ => {
                terms.len() == 3
                    && total.sign() == 0
                    && terms[1..].iter().all(|term| term.coefficient == Int::MINUS_ONE)
            }
        };
        if starts_on_right && terms[1].coefficient == Int::MINUS_ONE {
            for index in start + 1..self.work.terms.len() {
                self.constrained(self.work.terms[index].variable);
            }
        }
    }

    fn post_multiple(&mut self, factor: &Int, x: Cell, multiple: Cell) -> Step {
        let arguments = [self.cell(factor), self.operand(x)?, self.operand(multiple)?];
        self.post(Kind::Times, &arguments, &[(Event::Any, &arguments)]);
        Ok(())
    }

    /// In a sum that is zero, what divides all coefficients but one divides that one's variable.
    fn post_divisibility(&mut self, start: usize) -> Step {
        let terms = &self.work.terms[start..];
        if terms.iter().filter(|term| term.coefficient.is_unit()).count() > 1 {
            return Ok(());
        }
        let mut of_later = vec![Int::ZERO];
        for term in terms[1..].iter().rev() {
            of_later.push(of_later[of_later.len() - 1].gcd(&term.coefficient));
        }
        let mut of_earlier = Int::ZERO;
        for (index, of_later) in (start..).zip(of_later.iter().rev()) {
            let Term { coefficient, variable } = self.work.terms[index].clone();
            let divisor = of_earlier.gcd(of_later);
            if divisor > Int::ONE {
                let quotient = self.new_variable();
                self.post_multiple(&divisor, quotient, variable)?;
            }
            of_earlier = of_earlier.gcd(&coefficient);
        }
        Ok(())
    }

    /// Makes a propagator of the terms from `start` on.
    pub fn post_terms(
        &mut self,
        kind: Kind,
        start: usize,
        total: &Int,
        truth: Option<Cell>,
    ) -> Step {
        let mut arguments = std::mem::take(&mut self.work.arguments);
        arguments.clear();
        arguments.push(self.cell(total));
        for index in start..self.work.terms.len() {
            let Term { coefficient, variable } = self.work.terms[index].clone();
            arguments.extend([self.cell(&coefficient), self.operand(variable)?]);
        }
        arguments.extend(truth);
        let propagator = self.new_propagator(kind, &arguments);
        let event = match kind {
            Kind::Differ | Kind::PairDiffer => Event::Fixed,
            Kind::PairEqual => Event::Any,
            _ => Event::Bounds,
        };
        for pair in arguments[1..].chunks_exact(2) {
            self.watch(pair[1], event, propagator);
        }
        if let Some(truth) = truth {
            self.watch(truth, Event::Fixed, propagator);
        }
        self.work.arguments = arguments;
        self.schedule(propagator);
        Ok(())
    }

    /// The sum of a propagator's terms, less its total.
    pub fn sum_in(&mut self, propagator: Propagator) -> Sum {
        let [total] = self.arguments(propagator);
        let sum = self.begin_sum(-self.constant(total));
        for index in 0..self.term_cells(propagator).len() {
            let pair = &self.argument_cells(propagator)[1 + 2 * index..];
            self.add_term(self.constant(pair[0]), pair[1]);
        }
        sum
    }

    /// The coefficient and the variable of each term of a propagator.
    #[inline(always)]
    pub fn term_cells(&self, propagator: Propagator) -> std::slice::ChunksExact<'_, Cell> {
        self.argument_cells(propagator)[1..].chunks_exact(2)
    }

    pub fn repeats_in_sum(&self, propagator: Propagator, var: Cell) -> bool {
        self.kind(propagator).has_sum()
            && self.term_cells(propagator).filter(|pair| self.deref(pair[1]) == var).count() > 1
    }

    /// Replaces a propagator of a sum by what suits the variables that it has left.
    pub fn restate(&mut self, propagator: Propagator) -> Step {
        self.kill(propagator);
        let sum = self.sum_in(propagator);
        match self.kind(propagator) {
            Kind::Equal | Kind::PairEqual => self.post_sum(sum, Relation::Equal),
            Kind::Differ | Kind::PairDiffer => self.post_sum(sum, Relation::Differ),
            Kind::ReifiedAtMost => self.reify_at_most(sum, self.truth_of_sum(propagator)),
            _ => self.post_sum(sum, Relation::AtMost),
        }
    }
}

fn general_kind(relation: Relation) -> Kind {
    match relation {
        Relation::Equal => Kind::Equal,
        Relation::Differ => Kind::Differ,
        Relation::AtMost => Kind::AtMost,
    }
}

fn common_divisor<'i>(values: impl Iterator<Item = &'i Int>) -> Int {
    let mut divisor = Int::ZERO;
    for value in values {
        divisor = divisor.gcd(value);
        if divisor == Int::ONE {
            break;
        }
    }
    divisor
}
