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

/// The result of `op` on two integers of up to two words, as hashes and random generators use.
#[inline(always)]
fn wide_result(op: IntOp, left: i128, right: i128) -> Option<i128> {
    let places = || u32::try_from(right).ok();
    match op {
        IntOp::Add => left.checked_add(right),
        IntOp::Subtract => left.checked_sub(right),
        IntOp::Multiply => left.checked_mul(right),
        IntOp::Quotient => None,
        IntOp::Divide => left.checked_div(right),
        IntOp::Modulo if right <= 0 => None,
        IntOp::Modulo if right & (right - 1) == 0 => Some(left & (right - 1)),
        IntOp::Modulo => Some(left.rem_euclid(right)),
        IntOp::ShiftLeft => left.checked_shl(places()?).filter(|shifted| shifted >> right == left),
        IntOp::ShiftRight => left.checked_shr(places()?),
        IntOp::And => Some(left & right),
        IntOp::Or => Some(left | right),
        IntOp::Xor => Some(left ^ right),
        IntOp::Min => Some(left.min(right)),
        IntOp::Max => Some(left.max(right)),
    }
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

    #[inline(always)]
    fn as_wide_integers(&self, left: Cell, right: Cell) -> Option<(i128, i128)> {
        Some((self.heap.as_wide_integer(left)?, self.heap.as_wide_integer(right)?))
    }

    #[inline(never)]
    fn binary_beyond_small(
        &mut self,
        op: IntOp,
        function: u8,
        left: Cell,
        right: Cell,
    ) -> Result<Cell, Raise> {
        if let Some(value) = self.as_floats(left, right).and_then(|(a, b)| float_result(op, a, b)) {
            return Ok(self.heap.float(value));
        }
        let wide = self.as_wide_integers(left, right).and_then(|(a, b)| wide_result(op, a, b));
        let result = match (wide, op) {
            (Some(value), _) => return Ok(self.heap.wide_integer(value)),
            (_, IntOp::Add) => self.heap.integer_sum(left, right, false),
            (_, IntOp::Subtract) => self.heap.integer_sum(left, right, true),
            (_, IntOp::Multiply) => self.heap.integer_product(left, right),
            _ => None,
        };
        match result {
            Some(integer) => self.review_memory().map(|()| integer),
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
        // Numbers are written where they are used: moving one just after would stall the processor.
        let mut operands = [const { Number::Int(0) }; 3];
        for (operand, &arg) in operands.iter_mut().zip(args) {
            if let Some(value) = arg.as_int() {
                *operand = Number::Int(value);
            } else if let Some(value) = self.heap.as_float(arg) {
                *operand = Number::Float(value);
            } else {
                *operand = self.evaluate(arg).map_err(|raise| self.blame(atom::IS, raise))?;
            }
        }
        self.function_term(function, &operands[..args.len()])
            .map_err(|raise| self.blame(atom::IS, raise))
    }

    #[inline(always)]
    pub(super) fn eval(&mut self, expression: Cell) -> Result<Cell, Raise> {
        if self.heap.is_number(expression) { Ok(expression) } else { self.eval_term(expression) }
    }

    /// The value of a dereferenced expression of small integers, if that is one too. It gives up
    /// when it has used up the `steps` that are left, or is `depth` terms down.
    pub(super) fn small_value(&self, term: Cell, depth: usize, steps: &mut usize) -> Option<Cell> {
        let depth = depth.checked_sub(1)?;
        *steps = steps.checked_sub(1)?;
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
            *value = if arg.has_tag(Tag::Int) { arg } else { self.small_value(arg, depth, steps)? };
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
        if let Some((left, right)) = self.as_wide_integers(left, right) {
            return Ok(relation.accepts(left.cmp(&right)));
        }
        match self.evaluate(left).and_then(|left| Ok(left.compare(&self.evaluate(right)?))) {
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
