//! Posting formulas: constraints joined by connectives, each with a truth value of 0 or 1.

use super::domain::Span;
use super::expression::Comparison;
use super::int::Int;
use super::propagator::Kind;
use super::solver::{Solver, Step};
use super::sum::{Relation, Sum};
use super::variable::Event;
use crate::term::{Cell, atom};

/// Bit 2P + Q is the truth of a connective of P and Q.
type TruthTable = i64;

const AND: TruthTable = 0b1000;
pub const OR: TruthTable = 0b1110;
const XOR: TruthTable = 0b0110;
const IMPLIES: TruthTable = 0b1011;
const EQUIVALENT: TruthTable = 0b1001;
/// Of P alone.
const NOT: TruthTable = 0b0011;

const TRUE: Cell = Cell::int(1);

enum Formula {
    Truth(Cell),
    Connective(TruthTable, Cell, Cell),
    Comparison(Cell, Comparison, Cell),
    In(Cell, Cell),
    /// A constraint that the library reifies.
    Derived,
}

impl Solver<'_> {
    /// Posts that `truth`, which is 0, 1 or a variable that can be no more, is the truth of `whole`.
    pub fn reify(&mut self, whole: Cell, truth: Cell) -> Step {
        let (mut pending, mut steps) = (vec![(whole, truth)], 0);
        while let Some((term, truth)) = pending.pop() {
            self.check_progress(&mut steps, whole)?;
            let truth = self.deref(truth);
            match self.formula(term)? {
                Formula::Truth(value) => self.alias(value, truth)?,
                Formula::Connective(table, left, right) => {
                    let [p, q] = self.operand_truths(table, [left, right], truth)?;
                    pending.extend([(right, q), (left, p)]);
                }
                Formula::Comparison(left, comparison, right) if truth == TRUE => {
                    self.compare(left, comparison, right)?;
                }
                Formula::Comparison(left, comparison, right) => {
                    self.work.parser.conditions = Some(Vec::new());
                    let posted = self.reify_comparison(left, comparison, right, truth);
                    self.work.parser.conditions = None;
                    posted?;
                }
                Formula::In(x, domain) => {
                    let (x, domain) = (self.operand(x)?, self.read_domain(domain)?);
                    let arguments = [x, self.domain_term(&domain), truth];
                    self.post(Kind::ReifiedIn, &arguments, &[(Event::Any, &[x, truth])]);
                }
                Formula::Derived => self.call_library("reify_derived", &[term, truth])?,
            }
        }
        Ok(())
    }

    fn formula(&mut self, term: Cell) -> Step<Formula> {
        let term = self.deref(term);
        let name =
            self.m.heap.functor(term).map_or("", |functor| self.m.atoms.text(functor.name()));
        let formula = match (name, self.m.heap.args(term)) {
            ("#/\\", &[p, q]) => Formula::Connective(AND, p, q),
            ("#\\/", &[p, q]) => Formula::Connective(OR, p, q),
            ("#\\", &[p, q]) => Formula::Connective(XOR, p, q),
            ("#==>", &[p, q]) | ("#<==", &[q, p]) => Formula::Connective(IMPLIES, p, q),
            ("#<==>", &[p, q]) => Formula::Connective(EQUIVALENT, p, q),
            ("#\\", &[p]) => Formula::Connective(NOT, p, Cell::ZERO),
            ("in", &[x, domain]) => Formula::In(x, domain),
            ("in_set" | "tuples_in", [_, _]) => Formula::Derived,
            ("#" | "?", &[truth]) => Formula::Truth(self.operand(truth)?),
            _ if term.is_var() || term == Cell::ZERO || term == TRUE => Formula::Truth(term),
            (_, args) => match (args, Comparison::named(name)) {
                (&[left, right], Some(comparison)) => Formula::Comparison(left, comparison, right),
                _ => return self.raise(|m| m.domain_error("clpfd_reifiable_expression", term)),
            },
        };
        Ok(formula)
    }

    /// The truth values of a connective's operands, constrained so that its own is `truth`.
    fn operand_truths(
        &mut self,
        table: TruthTable,
        operands: [Cell; 2],
        truth: Cell,
    ) -> Step<[Cell; 2]> {
        let is_true = truth.as_int().map(|truth| truth == 1);
        match (table, is_true) {
            (AND, Some(true)) | (OR, Some(false)) => return Ok([truth; 2]),
            (IMPLIES, Some(false)) => return Ok([TRUE, Cell::ZERO]),
            (NOT, Some(is_true)) => return Ok([Cell::int((!is_true).into()), Cell::ZERO]),
            (EQUIVALENT, Some(true)) | (XOR, Some(false)) => {
                let given = operands.into_iter().find(|&term| !self.deref(term).is_compound());
                return Ok([self.truth_for(given.unwrap_or(operands[0]))?; 2]);
            }
            _ => {}
        }
        let [p, q] = [self.truth_for(operands[0])?, self.truth_for(operands[1])?];
        self.post_gate(table, p, q, truth);
        Ok([p, q])
    }

    /// The formula itself if it is a truth value, or else a new one.
    fn truth_for(&mut self, formula: Cell) -> Step<Cell> {
        match self.formula(formula)? {
            Formula::Truth(truth) => self.boolean(truth),
            _ => self.new_truth(),
        }
    }

    pub fn boolean(&mut self, truth: Cell) -> Step<Cell> {
        let truth = self.operand(truth)?;
        self.narrow(truth, &Span::new(Int::ZERO, Int::ONE)).map(|()| truth)
    }

    pub fn new_truth(&mut self) -> Step<Cell> {
        let truth = self.new_variable();
        self.boolean(truth)
    }

    pub fn post_gate(&mut self, table: TruthTable, p: Cell, q: Cell, truth: Cell) {
        self.post(Kind::Gate, &[Cell::int(table), p, q, truth], &[(Event::Fixed, &[p, q, truth])]);
    }

    fn reify_comparison(
        &mut self,
        left: Cell,
        comparison: Comparison,
        right: Cell,
        truth: Cell,
    ) -> Step {
        if comparison.relation == Relation::AtMost {
            let left = self.expression(left)?;
            let difference = self.difference(left, comparison, right)?;
            let truth = self.truth_if_defined(truth)?;
            return self.reify_at_most(difference, truth);
        }
        // A variable for each side lets holes in their domains decide the comparison.
        let (x, x_offset) = self.variable_and_offset(left)?;
        let (y, y_offset) = self.variable_and_offset(right)?;
        let (offset, truth) = (y_offset - x_offset, self.truth_if_defined(truth)?);
        let (x, y, offset) = match (self.value(x), self.value(y)) {
            (_, Some(value)) => (x, self.cell(&(value + offset)), Int::ZERO),
            (Some(value), _) => (y, self.cell(&(value - offset)), Int::ZERO),
            _ => (x, y, offset),
        };
        self.reify_equal(x, y, &offset, truth, comparison.relation == Relation::Equal);
        Ok(())
    }

    fn variable_and_offset(&mut self, expression: Cell) -> Step<(Cell, Int)> {
        let mut sum = self.expression(expression)?;
        let offset = std::mem::replace(&mut sum.constant, Int::ZERO);
        Ok((self.reduce(sum)?, offset))
    }

    /// The truth of the comparison just read if its sides have values. `truth` is that and that they do.
    fn truth_if_defined(&mut self, mut truth: Cell) -> Step<Cell> {
        for condition in self.work.parser.conditions.take().unwrap_or_default() {
            let rest = self.new_truth()?;
            self.post_gate(AND, condition, rest, truth);
            truth = rest;
        }
        Ok(truth)
    }

    /// Posts that `truth` is `if_equal` exactly when `x` is `y` plus `offset`.
    pub fn reify_equal(&mut self, x: Cell, y: Cell, offset: &Int, truth: Cell, if_equal: bool) {
        let arguments = [x, y, self.cell(offset), truth, Cell::int(if_equal.into())];
        self.post(
            Kind::ReifiedEqual,
            &arguments,
            &[(Event::Any, &[x, y]), (Event::Fixed, &[truth])],
        );
    }

    /// Posts that `truth` says whether `sum` is at most zero.
    pub fn reify_at_most(&mut self, mut sum: Sum, truth: Cell) -> Step {
        self.simplify(&mut sum)?;
        self.post_terms(Kind::ReifiedAtMost, sum.start, &-sum.constant, Some(truth))?;
        self.work.terms.truncate(sum.start);
        Ok(())
    }

    /// Has a predicate of the module `clpfd` called when the running built-in ends.
    pub fn call_library(&mut self, name: &str, arguments: &[Cell]) -> Step {
        let goal = self.m.term(name, arguments);
        let goal = self.m.qualified(atom::CLPFD, goal);
        self.attempt(|m| m.defer(goal)).map(drop)
    }
}
