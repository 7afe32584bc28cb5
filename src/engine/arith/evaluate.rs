//! Evaluates a term on stacks of its own.
//!
//! Arguments are taken from left to right under `--iso`. Otherwise they are taken from the right, as
//! in SWI-Prolog, so that an expression with two faults reports the same one.

use std::ops::Range;

use super::functions::FUNCTIONS;
use super::rounding::{self, Direction};
use crate::engine::{Machine, Raise};
use crate::term::{Cell, Functor, Number, Tag};

/// Only an expression that gets this deep is checked for a cycle.
const SUSPICIOUS_DEPTH: usize = 1024;
/// Within these bounds, an expression of small integers is evaluated by recursion, with no polling.
const QUICK_DEPTH: usize = 128;
const QUICK_STEPS: usize = 4096;
/// The memory of this many operands is not worth counting.
const FEW_OPERANDS: usize = 16;

/// Empty between evaluations, and kept to save allocating.
#[derive(Default)]
pub struct Stacks {
    pending: Vec<Pending>,
    values: Vec<Number>,
}

/// An operation that waits for its arguments.
struct Pending {
    operation: Operation,
    /// The heap addresses of the arguments that are still to evaluate.
    arguments: Range<usize>,
}

#[derive(Clone, Copy)]
enum Operation {
    Apply(u8),
    /// Ends a `roundtoward/2` by going back to this direction.
    Restore(Direction),
}

impl Machine {
    #[inline]
    pub fn evaluate(&mut self, expression: Cell) -> Result<Number, Raise> {
        let expression = self.heap.deref(expression);
        match expression.as_int() {
            Some(value) => Ok(Number::Int(value)),
            None => {
                self.heap.as_number(expression).map_or_else(|| self.evaluate_term(expression), Ok)
            }
        }
    }

    /// Applies what [`super::Arithmetic::function`] found to as many numbers as its arity.
    #[inline]
    fn apply_function(&mut self, function: u8, args: &[Number]) -> Result<Number, Raise> {
        let function = &FUNCTIONS[usize::from(function)];
        let result = (function.apply)(self, args).map_err(|fault| fault.raise_in(self, function));
        if let Ok(Number::Big(_) | Number::Rational(_)) = result {
            // One clause can make thousands of these between two safe points.
            self.review_memory()?;
        }
        result
    }

    /// As `apply_function`, and puts the value on the heap.
    #[inline(always)]
    pub fn function_term(&mut self, function: u8, args: &[Number]) -> Result<Cell, Raise> {
        let function = &FUNCTIONS[usize::from(function)];
        match (function.apply)(self, args) {
            Ok(Number::Int(value)) => Ok(self.heap.integer(value)),
            Ok(Number::Float(value)) => Ok(self.heap.float(value)),
            Ok(ref large) => self.review_memory().map(|()| self.heap.number(large)),
            Err(fault) => Err(fault.raise_in(self, function)),
        }
    }

    /// The value of a function of the first of `args`, if that is a float. It raises nothing.
    pub(in crate::engine) fn float_value(
        &mut self,
        function: usize,
        args: &[Number],
    ) -> Option<f64> {
        let function = &FUNCTIONS[function];
        match (function.apply)(self, &args[..function.parameters.len()]) {
            Ok(Number::Float(value)) => Some(value),
            _ => None,
        }
    }

    fn evaluate_term(&mut self, expression: Cell) -> Result<Number, Raise> {
        if let Some(value) = self.small_value(expression, QUICK_DEPTH, &mut { QUICK_STEPS }) {
            return Ok(Number::Int(value.int_value()));
        }
        let mut stacks = std::mem::take(&mut self.arithmetic.stacks);
        let result = self.evaluate_on(&mut stacks, expression);
        if result.is_ok() && stacks.pending.capacity() <= SUSPICIOUS_DEPTH {
            self.arithmetic.stacks = stacks;
        }
        result
    }

    fn evaluate_on(&mut self, stacks: &mut Stacks, expression: Cell) -> Result<Number, Raise> {
        let Stacks { pending, values } = stacks;
        let mut direction = Direction::Nearest;
        let mut is_acyclic = false;
        let from_right = !self.flags.iso;
        let mut term = expression;
        loop {
            if let Some(value) = term.as_int() {
                values.push(Number::Int(value));
            } else if let Some(operation) = self.open_function(term) {
                pending.push(operation);
            } else if self.heap.functor(term) == Some(self.arithmetic.round_toward()) {
                let first = self.heap.open(term).1;
                let operation = Operation::Restore(direction);
                pending.push(Pending { operation, arguments: first..first + 1 });
                direction = self.read_direction(self.heap.arg(term, 1))?;
            } else {
                values.push(self.evaluate_leaf(term)?);
            }
            if values.len() > FEW_OPERANDS && self.limits.quota.memory.is_some() {
                // Each use of a shared big number is a copy of its own here.
                let largest = values.iter().rev().take(2).map(Number::bytes).max().unwrap_or(0);
                self.reserve_cells(values.len() * (largest / size_of::<Cell>()))?;
            }
            if pending.len() == SUSPICIOUS_DEPTH && !is_acyclic {
                is_acyclic = self.heap.is_acyclic(expression);
                if !is_acyclic {
                    let error = self.type_error("expression", expression);
                    return Err(self.with_message(error, "cyclic term"));
                }
            }
            term = loop {
                let Some(top) = pending.last_mut() else {
                    return Ok(values.pop().expect("each term leaves one value"));
                };
                let next =
                    if from_right { top.arguments.next_back() } else { top.arguments.next() };
                if let Some(address) = next {
                    break self.heap.deref(self.heap.get(address));
                }
                match top.operation {
                    Operation::Apply(function) => self.apply_on(values, function, direction)?,
                    Operation::Restore(outer) => direction = outer,
                }
                pending.pop();
                self.poll()?;
            };
        }
    }

    #[inline(always)]
    fn open_function(&self, term: Cell) -> Option<Pending> {
        let (functor, first) = match term.as_atom() {
            Some(name) => (Functor::new(name, 0), 0),
            None if term.has_tag(Tag::Struct) => self.heap.open(term),
            None => return None,
        };
        let operation = Operation::Apply(self.arithmetic.function(functor)?);
        Some(Pending { operation, arguments: first..first + functor.arity() })
    }

    /// Replaces the arguments of `function`, which are on top of `values`, by its value.
    #[inline(always)]
    fn apply_on(
        &mut self,
        values: &mut Vec<Number>,
        function: u8,
        direction: Direction,
    ) -> Result<(), Raise> {
        let entry = &FUNCTIONS[usize::from(function)];
        let first = values.len() - entry.parameters.len();
        if !self.flags.iso {
            values[first..].reverse();
        }
        let mut value = self.apply_function(function, &values[first..])?;
        if direction != Direction::Nearest
            && let Number::Float(nearest) = &mut value
        {
            *nearest = rounding::redirect(entry.name, &values[first..], *nearest, direction);
        }
        values.truncate(first);
        values.push(value);
        Ok(())
    }

    fn read_direction(&mut self, term: Cell) -> Result<Direction, Raise> {
        let name = term.as_atom().ok_or_else(|| self.expected("atom", term))?;
        Direction::named(self.atoms.text(name)).ok_or_else(|| self.domain_error("round", term))
    }

    /// A number, or the code of a text of one character: `"a"`, `[a]` or `[97]`.
    fn evaluate_leaf(&mut self, term: Cell) -> Result<Number, Raise> {
        if let Some(number) = self.heap.as_number(term) {
            return Ok(number);
        }
        if let Some(text) = self.heap.as_string(term) {
            return only_code(text).ok_or_else(|| self.type_error("[]", term));
        }
        match (self.heap.uncons(term), self.heap.callable_functor(term)) {
            (Some((element, Cell::NIL)), _) if !self.flags.iso => {
                let code = match element.as_atom() {
                    Some(name) => only_code(self.atoms.text(name)),
                    None => element.as_int().filter(|&code| code >= 0).map(Number::Int),
                };
                code.ok_or_else(|| self.expected("character", element))
            }
            (Some(_), _) if !self.flags.iso => Err(self.type_error("[]", term)),
            (_, Some(functor)) if term != Cell::NIL || self.flags.iso => {
                let indicator = self.indicator(functor);
                Err(self.type_error("evaluable", indicator))
            }
            _ => Err(self.expected("evaluable", term)),
        }
    }
}

fn only_code(text: &str) -> Option<Number> {
    text.parse::<char>().ok().map(|character| Number::Int(u32::from(character).into()))
}
