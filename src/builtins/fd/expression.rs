//! Reads arithmetic expressions into sums, with a new variable for each part that is not linear.

use super::int::Int;
use super::propagator::Kind;
use super::solver::{Solver, Step};
use super::sum::{Relation, Sum};
use super::variable::Event;
use crate::term::{Atom, Cell, Functor, Heap, Tag, atom};

/// How many subterms are read before a term is suspected of being cyclic, and between two polls.
const STEPS_PER_CHECK: usize = 1 << 12;
/// How deep `known_value` looks.
const KNOWN_DEPTH: u32 = 8;

/// `Left Comparison Right` says that Left - Right, or Right - Left, plus a gap relates to zero.
#[derive(Clone, Copy)]
pub struct Comparison {
    pub relation: Relation,
    is_reversed: bool,
    gap: i64,
}

impl Comparison {
    pub const EQUAL: Comparison = Comparison::new(Relation::Equal, false, 0);
    pub const DIFFER: Comparison = Comparison::new(Relation::Differ, false, 0);
    pub const AT_MOST: Comparison = Comparison::new(Relation::AtMost, false, 0);
    pub const LESS: Comparison = Comparison::new(Relation::AtMost, false, 1);
    const AT_LEAST: Comparison = Comparison::new(Relation::AtMost, true, 0);
    const GREATER: Comparison = Comparison::new(Relation::AtMost, true, 1);

    const fn new(relation: Relation, is_reversed: bool, gap: i64) -> Comparison {
        Comparison { relation, is_reversed, gap }
    }

    pub fn named(name: &str) -> Option<Comparison> {
        Some(match name {
            "#=" => Comparison::EQUAL,
            "#\\=" => Comparison::DIFFER,
            "#=<" => Comparison::AT_MOST,
            "#<" => Comparison::LESS,
            "#>=" => Comparison::AT_LEAST,
            "#>" => Comparison::GREATER,
            _ => return None,
        })
    }

    #[inline]
    pub fn holds(self, left: i64, right: i64) -> bool {
        let (left, right) = if self.is_reversed { (right, left) } else { (left, right) };
        self.relation.holds(left - right + self.gap)
    }
}

/// The value of a short, everyday expression over small integers.
#[inline]
pub fn known_value(heap: &Heap, term: Cell) -> Option<i64> {
    term.as_int().or_else(|| compound_value(heap, term, KNOWN_DEPTH))
}

fn compound_value(heap: &Heap, term: Cell, depth: u32) -> Option<i64> {
    if !term.has_tag(Tag::Struct) || depth == 0 {
        return None;
    }
    let (functor, first) = heap.open(term);
    if functor.arity() != 2 {
        return None;
    }
    let operand = |address: usize| {
        let operand = heap.deref(heap.get(address));
        operand.as_int().or_else(|| compound_value(heap, operand, depth - 1))
    };
    let (left, right) = (operand(first)?, operand(first + 1)?);
    let value = match functor.name() {
        atom::PLUS => left + right,
        atom::MINUS => left - right,
        atom::STAR => left.checked_mul(right)?,
        atom::INT_DIVIDE => left.checked_div(right)?,
        atom::MOD if right > 0 => left.rem_euclid(right),
        _ => return None,
    };
    Cell::try_int(value).map(Cell::int_value)
}

#[derive(Clone, Copy)]
enum Operation {
    Add,
    Subtract,
    Negate,
    Multiply,
    Abs,
    /// One of the kinds whose arguments are `X, Y, Z`.
    Binary(Kind),
    /// `rdiv`.
    DivideExactly,
    /// One that is only computed once its arguments are known.
    Function(Functor),
}

enum Task {
    Read(Cell),
    Apply(Operation),
}

#[derive(Default)]
pub struct Parser {
    tasks: Vec<Task>,
    /// The values that wait for an operation. Their terms lie in the same order.
    sums: Vec<Sum>,
    /// In a reified constraint, the truth values that say whether its divisions and powers have
    /// a value. Elsewhere they must have one.
    pub conditions: Option<Vec<Cell>>,
}

fn operation(name: &str, functor: Functor) -> Option<Operation> {
    Some(match (name, functor.arity()) {
        ("+", 2) => Operation::Add,
        ("-", 2) => Operation::Subtract,
        ("-", 1) => Operation::Negate,
        ("*", 2) => Operation::Multiply,
        ("abs", 1) => Operation::Abs,
        ("^", 2) => Operation::Binary(Kind::Power),
        ("//", 2) => Operation::Binary(Kind::Quotient),
        ("div", 2) => Operation::Binary(Kind::FlooredQuotient),
        ("rem", 2) => Operation::Binary(Kind::Remainder),
        ("mod", 2) => Operation::Binary(Kind::Modulo),
        ("min", 2) => Operation::Binary(Kind::Min),
        ("max", 2) => Operation::Binary(Kind::Max),
        ("rdiv", 2) => Operation::DivideExactly,
        ("<<" | ">>" | "/\\" | "\\/" | "xor", 2) | ("\\" | "msb" | "lsb" | "popcount", 1) => {
            Operation::Function(functor)
        }
        _ => return None,
    })
}

impl Solver<'_> {
    pub fn compare(&mut self, left: Cell, comparison: Comparison, right: Cell) -> Step {
        if comparison.relation == Relation::Differ
            && let Some([x, y, distance]) =
                self.distance(left, right).or(self.distance(right, left))
        {
            let arguments = [self.operand(x)?, self.operand(y)?, distance];
            self.post(Kind::DistanceDiffers, &arguments, &[(Event::Fixed, &arguments)]);
            return Ok(());
        }
        let left = self.expression(left)?;
        let difference = self.difference(left, comparison, right)?;
        self.post_sum(difference, comparison.relation)
    }

    /// X, Y and C, if the terms are `abs(X-Y)` and a natural number C.
    fn distance(&self, term: Cell, constant: Cell) -> Option<[Cell; 3]> {
        let (heap, constant) = (&self.m.heap, self.deref(constant));
        let functor = heap.functor(term).filter(|_| constant.as_int().is_some_and(|c| c >= 0))?;
        if functor.arity() != 1 || self.m.atoms.text(functor.name()) != "abs" {
            return None;
        }
        let [x, y] = heap.match_compound(heap.arg(term, 0), atom::MINUS)?;
        (x.is_var() && y.is_var()).then_some([x, y, constant])
    }

    /// The sum that relates to zero when `left` and the expression `right` compare as said.
    pub fn difference(&mut self, left: Sum, comparison: Comparison, right: Cell) -> Step<Sum> {
        let mut right = self.expression(right)?;
        self.scale(&mut right, &Int::MINUS_ONE);
        let mut sum = Sum { start: left.start, constant: left.constant + right.constant };
        if comparison.is_reversed {
            self.scale(&mut sum, &Int::MINUS_ONE);
        }
        sum.constant = sum.constant + comparison.gap;
        Ok(sum)
    }

    pub fn expression(&mut self, expression: Cell) -> Step<Sum> {
        self.work.parser.tasks.clear();
        self.work.parser.sums.clear();
        self.read(expression)?;
        let mut steps = 0;
        while let Some(task) = self.work.parser.tasks.pop() {
            self.check_progress(&mut steps, expression)?;
            match task {
                Task::Read(term) => self.read(term)?,
                Task::Apply(operation) => {
                    let result = self.apply(operation)?;
                    self.work.parser.sums.push(result);
                }
            }
        }
        Ok(self.pop_sum())
    }

    /// Counts a step of a walk over `term`, which must end even if that is cyclic.
    #[inline]
    pub fn check_progress(&mut self, steps: &mut usize, term: Cell) -> Step {
        *steps += 1;
        if *steps == STEPS_PER_CHECK && !self.m.heap.is_acyclic(term) {
            return self.raise(|m| m.type_error("acyclic_term", term));
        }
        if steps.is_multiple_of(STEPS_PER_CHECK) {
            // A term that shares its parts may unfold to more than fits.
            let cells = 3 * self.work.terms.len();
            self.attempt(|m| m.reserve_cells(cells))?;
            self.poll()?;
        }
        Ok(())
    }

    fn read(&mut self, term: Cell) -> Step {
        let mut term = self.deref(term);
        if term.is_compound() {
            let (functor, first) = self.m.heap.open(term);
            let name = self.m.atoms.text(functor.name());
            if let Some(operation) = operation(name, functor) {
                let operands = (first..first + functor.arity()).rev();
                self.work.parser.tasks.push(Task::Apply(operation));
                self.work.parser.tasks.extend(operands.map(|at| Task::Read(self.m.heap.get(at))));
                return Ok(());
            }
            if matches!((name, functor.arity()), ("#" | "?", 1)) {
                term = self.operand(self.m.heap.get(first))?;
            }
        }
        let sum = match self.value(term) {
            Some(value) => self.begin_sum(value),
            None if term.is_var() => self.sum_of(&[(1, term)], Int::ZERO),
            None => return self.raise(|m| m.domain_error("clpfd_expression", term)),
        };
        self.work.parser.sums.push(sum);
        Ok(())
    }

    fn pop_sum(&mut self) -> Sum {
        self.work.parser.sums.pop().expect("each operand has been read")
    }

    fn apply(&mut self, operation: Operation) -> Step<Sum> {
        let mut last = self.pop_sum();
        let result = match operation {
            Operation::Add | Operation::Subtract => {
                if matches!(operation, Operation::Subtract) {
                    self.scale(&mut last, &Int::MINUS_ONE);
                }
                let first = self.pop_sum();
                return Ok(Sum { start: first.start, constant: first.constant + last.constant });
            }
            Operation::Negate => {
                self.scale(&mut last, &Int::MINUS_ONE);
                return Ok(last);
            }
            Operation::Multiply => {
                let first = self.pop_sum();
                let is_last_constant = last.start == self.work.terms.len();
                if is_last_constant || first.start == last.start {
                    let (mut sum, factor) =
                        if is_last_constant { (first, last) } else { (last, first) };
                    self.scale(&mut sum, &factor.constant);
                    return Ok(sum);
                }
                let (x, y) = self.reduce_both(first, last)?;
                self.binary(Kind::Times, x, y)?
            }
            Operation::Abs => {
                let x = self.reduce(last)?;
                self.absolute(x)
            }
            Operation::Binary(kind) => {
                let first = self.pop_sum();
                let (x, y) = self.reduce_both(first, last)?;
                let y = self.usable_operand(kind, x, y)?;
                self.binary(kind, x, y)?
            }
            Operation::DivideExactly => {
                let first = self.pop_sum();
                let (x, y) = self.reduce_both(first, last)?;
                self.exact_quotient(x, y)?
            }
            Operation::Function(functor) if functor.arity() == 1 => {
                let x = self.reduce(last)?;
                self.function(functor.name(), &[x])?
            }
            Operation::Function(functor) => {
                let first = self.pop_sum();
                let (x, y) = self.reduce_both(first, last)?;
                self.function(functor.name(), &[x, y])?
            }
        };
        Ok(match self.value(result) {
            Some(value) => self.begin_sum(value),
            None => self.sum_of(&[(1, result)], Int::ZERO),
        })
    }

    fn reduce_both(&mut self, first: Sum, last: Sum) -> Step<(Cell, Cell)> {
        // Answers list variables in the order in which they were first constrained.
        if first.start < last.start {
            self.constrained(self.work.terms[first.start].variable);
        }
        let y = self.reduce(last)?;
        Ok((self.reduce(first)?, y))
    }

    fn binary(&mut self, kind: Kind, x: Cell, y: Cell) -> Step<Cell> {
        if let (Some(x), Some(y)) = (self.value(x), self.value(y)) {
            let value = self.compute(kind, &x, &y)?;
            return Ok(self.cell(&value));
        }
        let arguments = [x, y, self.new_variable()];
        let event = if matches!(kind, Kind::Min | Kind::Max) { Event::Bounds } else { Event::Any };
        self.post(kind, &arguments, &[(event, &arguments)]);
        Ok(arguments[2])
    }

    fn absolute(&mut self, x: Cell) -> Cell {
        if let Some(value) = self.value(x) {
            return self.cell(&value.abs());
        }
        let arguments = [x, self.new_variable()];
        self.post(Kind::Abs, &arguments, &[(Event::Any, &arguments)]);
        arguments[1]
    }

    fn function(&mut self, name: Atom, operands: &[Cell]) -> Step<Cell> {
        let places = operands.get(1).and_then(|&places| self.value(places));
        let factor = places.filter(|places| places.sign() >= 0);
        if let Some(factor) = factor.and_then(|places| Int::Small(2).modest_power(&places))
            && matches!(name, atom::SHIFT_LEFT | atom::SHIFT_RIGHT)
        {
            let kind = if name == atom::SHIFT_LEFT { Kind::Times } else { Kind::FlooredQuotient };
            let factor = self.cell(&factor);
            return self.binary(kind, operands[0], factor);
        }
        let arguments = [self.m.heap.compound(name, operands), self.new_variable()];
        self.post(
            Kind::Function,
            &arguments,
            &[(Event::Fixed, operands), (Event::Fixed, &arguments[1..])],
        );
        Ok(arguments[1])
    }

    fn exact_quotient(&mut self, x: Cell, y: Cell) -> Step<Cell> {
        let y = self.usable_operand(Kind::Quotient, x, y)?;
        let remainder = self.binary(Kind::Modulo, x, y)?;
        if self.work.parser.conditions.is_some() {
            let is_exact = self.new_condition()?;
            self.reify_equal(remainder, Cell::ZERO, &Int::ZERO, is_exact, true);
        } else {
            self.fix(remainder, &Int::ZERO)?;
        }
        self.binary(Kind::Quotient, x, y)
    }

    /// What to use for the right operand `y` so that the operation has a value. In a reified
    /// constraint that must not rule anything out, so it is a stand-in where `y` would give none.
    fn usable_operand(&mut self, kind: Kind, x: Cell, y: Cell) -> Step<Cell> {
        let is_reified = self.work.parser.conditions.is_some();
        match kind {
            Kind::Min | Kind::Max => Ok(y),
            Kind::Power if !is_reified || self.bounds(y).min.sign() >= 0 => Ok(y),
            Kind::Power => {
                let (is_natural, is_unit) = (self.new_truth()?, self.new_truth()?);
                let negated = self.sum_of(&[(-1, y)], Int::ZERO);
                self.reify_at_most(negated, is_natural)?;
                let magnitude = self.absolute(x);
                self.reify_equal(magnitude, Cell::int(1), &Int::ZERO, is_unit, true);
                let has_value = self.new_condition()?;
                self.post_gate(super::reify::OR, is_natural, is_unit, has_value);
                self.binary(Kind::Times, y, has_value)
            }
            _ if !is_reified || !self.contains(y, &Int::ZERO) => {
                self.remove(y, &Int::ZERO).map(|()| y)
            }
            _ => {
                let has_value = self.new_condition()?;
                self.reify_equal(y, Cell::ZERO, &Int::ZERO, has_value, false);
                let sum = self.sum_of(&[(1, y), (-1, has_value)], Int::ONE);
                let divisor = self.reduce(sum)?;
                self.remove(divisor, &Int::ZERO).map(|()| divisor)
            }
        }
    }

    fn new_condition(&mut self) -> Step<Cell> {
        let truth = self.new_truth()?;
        self.work.parser.conditions.get_or_insert_default().push(truth);
        Ok(truth)
    }
}
