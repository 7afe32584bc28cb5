//! The arithmetic instructions: small integers inline, floats next, and `arith` for the rest.

use std::cmp::Ordering;

use super::{Machine, Outcome, Raise};
use crate::compile::{IntOp, Reg, Relation};
use crate::term::{Atom, Cell, Functor, Number, Tag, atom};

/// The result of `op` on two small integers, if it is one too.
#[inline(always)]
fn small_result(op: IntOp, left: Cell, right: Cell) -> Option<Cell> {
    // A tagged integer is eight times its value, so these overflow exactly when the value does.
    let (a, b) = (left.bits() as i64, right.bits() as i64);
    let tagged = match op {
        IntOp::Add => a.checked_add(b)?,
        IntOp::Subtract => a.checked_sub(b)?,
        IntOp::Multiply => a.checked_mul(right.int_value())?,
        IntOp::Quotient => return None,
        IntOp::Divide => a.checked_div(b)?.checked_mul(8)?,
        IntOp::Modulo => {
            let remainder = a.checked_rem(b)?;
            if remainder != 0 && (remainder ^ b) < 0 { remainder + b } else { remainder }
        }
        IntOp::ShiftLeft => {
            let shifted = a.checked_shl(right.int_value().try_into().ok()?)?;
            (shifted >> right.int_value() == a).then_some(shifted)?
        }
        IntOp::ShiftRight => a.checked_shr(right.int_value().try_into().ok()?)? & !7,
        IntOp::And => a & b,
        IntOp::Or => a | b,
        IntOp::Xor => a ^ b,
        IntOp::Min => a.min(b),
        IntOp::Max => a.max(b),
    };
    Some(Cell::from_bits(tagged as u64))
}

/// The result of `op` on two floats, unless the float flags have a say in it.
#[inline(always)]
fn float_result(op: IntOp, left: f64, right: f64) -> Option<f64> {
    let result = match op {
        IntOp::Add => left + right,
        IntOp::Subtract => left - right,
        IntOp::Multiply => left * right,
        IntOp::Quotient => left / right,
        _ => return None,
    };
    (f64::MIN_POSITIVE..=f64::MAX).contains(&result.abs()).then_some(result)
}

impl Machine {
    /// `right` is dereferenced, as are all cells passed in this file.
    #[inline(always)]
    pub(super) fn binary(
        &mut self,
        op: IntOp,
        function: u8,
        left: Reg,
        right: Cell,
    ) -> Result<Cell, Raise> {
        let left = self.number(left);
        if left.both_small(right)
            && let Some(result) = small_result(op, left, right)
        {
            return Ok(result);
        }
        if let (Some(a), Some(b)) = (self.heap.as_float(left), self.heap.as_float(right))
            && let Some(result) = float_result(op, a, b)
        {
            return Ok(self.heap.float(result));
        }
        self.binary_beyond_small(op, function, left, right)
    }

    #[inline(always)]
    pub(super) fn add_constant(
        &mut self,
        function: u8,
        left: Reg,
        written: i32,
        addend: Cell,
    ) -> Result<Cell, Raise> {
        let left = self.number(left);
        if left.has_tag(Tag::Int)
            && let Some(result) = small_result(IntOp::Add, left, addend)
        {
            return Ok(result);
        }
        self.apply_to(function, &[left, Cell::int(written.into())])
    }

    /// The values of two numbers of which one is a float and the other converts to one exactly.
    #[inline(always)]
    fn as_floats(&self, left: Cell, right: Cell) -> Option<(f64, f64)> {
        let exact = |term: Cell| {
            term.as_int().filter(|value| value.abs() <= 1 << 53).map(|value| value as f64)
        };
        match (self.heap.as_float(left), self.heap.as_float(right)) {
            (Some(left), Some(right)) => Some((left, right)),
            (Some(left), None) => Some((left, exact(right)?)),
            (None, Some(right)) => Some((exact(left)?, right)),
            (None, None) => None,
        }
    }

    #[inline(never)]
    fn binary_beyond_small(
        &mut self,
        op: IntOp,
        function: u8,
        left: Cell,
        right: Cell,
    ) -> Result<Cell, Raise> {
        match self.as_floats(left, right).and_then(|(a, b)| float_result(op, a, b)) {
            Some(value) => Ok(self.heap.float(value)),
            None => self.apply_to(function, &[left, right]),
        }
    }

    #[inline(never)]
    pub(super) fn apply(&mut self, function: u8, args: &[Reg]) -> Result<Cell, Raise> {
        let mut values = [Cell::ZERO; 3];
        values.iter_mut().zip(args).for_each(|(value, &reg)| *value = self.value(reg));
        self.apply_to(function, &values[..args.len()])
    }

    #[inline(never)]
    fn apply_to(&mut self, function: u8, args: &[Cell]) -> Result<Cell, Raise> {
        let mut compute = || match *args {
            [] => self.apply_function(function, &[]),
            [a] => {
                let operands = [self.operand(a)?];
                self.apply_function(function, &operands)
            }
            [a, b] => {
                let operands = [self.operand(a)?, self.operand(b)?];
                self.apply_function(function, &operands)
            }
            _ => {
                let operands =
                    args.iter().map(|&arg| self.operand(arg)).collect::<Result<Vec<_>, _>>()?;
                self.apply_function(function, &operands)
            }
        };
        match compute() {
            Ok(result) => Ok(self.heap.number(&result)),
            Err(raise) => Err(self.blame(atom::IS, raise)),
        }
    }

    #[inline(always)]
    fn operand(&mut self, term: Cell) -> Result<Number, Raise> {
        if let Some(value) = term.as_int() {
            Ok(Number::Int(value))
        } else if let Some(value) = self.heap.as_float(term) {
            Ok(Number::Float(value))
        } else {
            self.evaluate(term)
        }
    }

    #[inline(always)]
    pub(super) fn eval(&mut self, expression: Cell) -> Result<Cell, Raise> {
        if self.heap.is_number(expression) { Ok(expression) } else { self.eval_term(expression) }
    }

    /// The value of a dereferenced expression of a few small integers, if that is one too.
    #[inline(always)]
    pub(super) fn small_value(&self, expression: Cell) -> Option<Cell> {
        self.small_value_by(expression, |arg| {
            self.small_value_by(arg, |arg| self.small_value_by(arg, |_| None))
        })
    }

    /// As `small_value`, where `inner` gives the values of compound arguments.
    #[inline]
    fn small_value_by(&self, term: Cell, inner: impl Fn(Cell) -> Option<Cell>) -> Option<Cell> {
        let functor = term.has_tag(Tag::Struct).then(|| self.heap.open(term).0)?;
        let op = match (functor.name(), functor.arity()) {
            (atom::PLUS, 2) => IntOp::Add,
            (atom::MINUS, 2) => IntOp::Subtract,
            (atom::STAR, 2) => IntOp::Multiply,
            (atom::INT_DIVIDE, 2) => IntOp::Divide,
            (atom::MOD, 2) => IntOp::Modulo,
            _ => return None,
        };
        let mut values = [Cell::ZERO; 2];
        for (offset, value) in (1..).zip(&mut values) {
            let arg = self.heap.deref(self.heap.field(term, Tag::Struct, offset));
            *value = if arg.has_tag(Tag::Int) { arg } else { inner(arg)? };
        }
        small_result(op, values[0], values[1])
    }

    #[inline(never)]
    fn eval_term(&mut self, expression: Cell) -> Result<Cell, Raise> {
        match self.evaluate(expression) {
            Ok(result) => Ok(self.heap.number(&result)),
            Err(raise) => Err(self.blame(atom::IS, raise)),
        }
    }

    /// Compares the values of two expressions.
    #[inline(always)]
    pub fn holds(&mut self, left: Cell, relation: Relation, right: Cell) -> Outcome {
        if left.both_small(right) {
            return Ok(relation.accepts((left.bits() as i64).cmp(&(right.bits() as i64))));
        }
        self.holds_beyond_small(left, relation, right)
    }

    #[inline(never)]
    fn holds_beyond_small(&mut self, left: Cell, relation: Relation, right: Cell) -> Outcome {
        if let Some((left, right)) = self.as_floats(left, right) {
            return Ok(relation.accepts_partial(left.partial_cmp(&right)));
        }
        match self.operand(left).and_then(|left| Ok(left.compare(&self.operand(right)?))) {
            Ok(ordering) => Ok(relation.accepts_partial(ordering)),
            Err(raise) => Err(self.blame(comparison_name(relation), raise)),
        }
    }

    /// Compares two terms in the standard order.
    #[inline(always)]
    pub(super) fn terms_are(&self, left: Cell, relation: Relation, right: Cell) -> bool {
        if relation == relation.converse() {
            return self.are_identical(left, right) == relation.accepts(Ordering::Equal);
        }
        relation.accepts(self.order().compare(left, right))
    }

    /// `==`, which need not find out which term comes first.
    #[inline(always)]
    pub(super) fn are_identical(&self, left: Cell, right: Cell) -> bool {
        left == right
            || left.is_like(right)
                && self
                    .heap
                    .quickly_identical(left, right)
                    .unwrap_or_else(|| self.order().compare(left, right).is_eq())
    }

    /// `<`, `=` or `>`, as two terms stand in the standard order.
    #[inline(always)]
    pub fn order_name(&self, left: Cell, right: Cell) -> Cell {
        [atom::LESS, atom::EQUALS, atom::GREATER]
            [(self.order().compare(left, right) as i8 + 1) as usize]
            .into()
    }

    /// Names `name/2`, which was compiled away, as the source of an error.
    #[cold]
    fn blame(&mut self, name: Atom, raise: Raise) -> Raise {
        self.running = self.db.find(atom::SYSTEM, Functor::new(name, 2));
        raise
    }
}

fn comparison_name(relation: Relation) -> Atom {
    match relation {
        Relation::LESS => atom::LESS,
        Relation::GREATER => atom::GREATER,
        Relation::LESS_EQUAL => atom::LESS_EQUAL,
        Relation::GREATER_EQUAL => atom::GREATER_EQUAL,
        Relation::EQUAL => atom::NUMBER_EQUAL,
        _ => atom::NUMBER_NOT_EQUAL,
    }
}
