//! Arithmetic on small integers and floats. A result that is neither, and every error, is left to
//! the engine, so that the flags on arithmetic are read in one place.

use cranelift_codegen::ir::condcodes::{FloatCC, IntCC};
use cranelift_codegen::ir::types::{F64, I64};
use cranelift_codegen::ir::{InstBuilder, Value};

use super::Codegen;
use super::asm::TRUSTED;
use super::following::Hope;
use super::state::{Known, Term};
use super::term_tests::condition_code;
use crate::compile::{IntOp, Relation};
use crate::engine::abi::{self, field};
use crate::native::ops::{Function, Operand, Reg};
use crate::native::profile::Cases;
use crate::term::{Cell, FLOAT_HEADER, Tag};

/// An operand: a term that is known to be a small integer, or a float with its value.
#[derive(Clone, Copy)]
enum Number {
    Small(Term),
    Float(Term, Value),
}

/// What to do with the operands, on each path where they are numbers that have been seen.
type Use<'u, 'c> = &'u dyn Fn(&mut Codegen<'c>, &[Number]);

fn small(value: Value) -> Term {
    Term::Cell(value, Known::Tag(Tag::Int))
}

impl<'c> Codegen<'c> {
    /// Ends the path by reading `args`, of which those in `read` have been read.
    fn with_numbers(&mut self, args: &[Operand], read: &[Number], finish: Use<'_, 'c>) {
        let Some(&arg) = args.get(read.len()) else { return finish(self, read) };
        let cases = self.node().cases;
        let is_seen = |is_float: bool| match read.first() {
            None => cases.has_left(is_float),
            Some(left) => cases.has(Cases::pair(matches!(left, Number::Float(..)), is_float)),
        };
        let next = |this: &mut Self, number: Number| {
            this.with_numbers(args, &[read, &[number]].concat(), finish);
        };
        let term = self.operand(arg);
        if let Term::Float(value) = term {
            return next(self, Number::Float(term, value));
        }
        let takes_floats = is_seen(true) || term.known() == Known::Float;
        let takes_small = is_seen(false) || term.tag() == Some(Tag::Int);
        let mut rest = Some((self.suspend(), term));
        for (tag, is_taken) in [(Tag::Int, takes_small), (Tag::Boxed, takes_floats)] {
            let Some((path, term)) = rest.take_if(|_| is_taken) else { continue };
            self.resume(path);
            let ends = self.follow(term, Hope::Tag(tag));
            self.on(ends.unbound, |this, _| this.defer());
            self.on(ends.hoped, |this, term| match tag {
                Tag::Int => next(this, Number::Small(term)),
                _ => {
                    let number = this.unbox(term);
                    next(this, number);
                }
            });
            rest = ends.other;
        }
        self.on(rest, |this, _| this.defer());
    }

    fn unbox(&mut self, mut term: Term) -> Number {
        if term.known() != Known::Float {
            let header = self.read_field(term, Tag::Boxed, 0);
            let is_float = self.asm.compare_with(IntCC::Equal, header, FLOAT_HEADER.bits() as i64);
            self.require(is_float, Self::defer);
            term = self.learn(term, Known::Float);
        }
        let place = self.place_with_tag(term, Tag::Boxed);
        let (base, offset) = self.cell_address(place.plus(1));
        Number::Float(term, self.asm.ins().load(F64, TRUSTED, base, offset))
    }

    fn untagged(&mut self, term: Term) -> Value {
        match term {
            Term::Const(cell) => self.asm.int(cell.int_value()),
            _ => {
                let cell = self.cell(term);
                self.asm.ins().sshr_imm_u(cell, i64::from(Cell::TAG_BITS))
            }
        }
    }

    /// An integer that a float cannot hold exactly is deferred.
    fn as_float(&mut self, number: Number) -> Value {
        const EXACT: i64 = 1 << f64::MANTISSA_DIGITS;
        match number {
            Number::Float(_, value) => value,
            Number::Small(Term::Const(cell)) if cell.int_value().abs() <= EXACT => {
                self.asm.ins().f64const(cell.int_value() as f64)
            }
            Number::Small(term) => {
                let value = self.untagged(term);
                let from_least = self.asm.plus(value, EXACT);
                let is_exact =
                    self.asm.compare_with(IntCC::UnsignedLessThanOrEqual, from_least, 2 * EXACT);
                self.require(is_exact, Self::defer);
                self.asm.ins().fcvt_from_sint(F64, value)
            }
        }
    }

    pub(super) fn compare(&mut self, left: Reg, relation: Relation, right: Operand) {
        self.with_numbers(&[Operand::Reg(left), right], &[], &|this, numbers| {
            let holds = match *numbers {
                [Number::Small(left), Number::Small(right)] => {
                    let (left, right) = (this.cell(left), this.cell(right));
                    this.asm.compare(condition_code(relation), left, right)
                }
                _ => {
                    let (left, right) = (this.as_float(numbers[0]), this.as_float(numbers[1]));
                    this.asm.ins().fcmp(float_condition_code(relation), left, right)
                }
            };
            this.decide(holds);
        });
    }

    pub(super) fn apply(&mut self, to: Reg, function: Function, args: &[Operand]) {
        self.with_numbers(args, &[], &|this, numbers| {
            let result = match *numbers {
                [Number::Small(term) | Number::Float(term, _)]
                    if function == Function::Identity =>
                {
                    Some(term)
                }
                [Number::Small(left), Number::Small(right)]
                    if function == Function::Basic(IntOp::Quotient) =>
                {
                    Some(this.quotient(to, left, right))
                }
                [Number::Small(left), Number::Small(right)] => {
                    this.on_integers(function, left, right).map(small)
                }
                [Number::Small(term)]
                    if !matches!(function, Function::ToFloat | Function::SquareRoot) =>
                {
                    this.on_integer(function, term).map(small)
                }
                _ => this.on_floats(function, numbers),
            };
            let Some(result) = result else { return this.use_engine() };
            this.state.set(to, result);
            this.go_on(0);
        });
    }

    /// Defers if a flag of the machine is set.
    fn require_unset(&mut self, flag: i32) {
        let machine = self.asm.machine();
        let value = self.asm.ins().uload8(I64, TRUSTED, machine, flag);
        let is_unset = self.asm.compare_with(IntCC::Equal, value, 0);
        self.require(is_unset, Self::defer);
    }

    /// `/` on integers. The path of an exact quotient ends here, and that of a float goes on.
    fn quotient(&mut self, to: Reg, left: Term, right: Term) -> Term {
        self.need_room(2);
        self.require_unset(field::IS_ISO);
        let remainder = self.divide(left, right, false, true);
        self.require(remainder, |this| {
            let exact = this.divide(left, right, false, false);
            this.state.set(to, small(exact));
            this.go_on(0);
        });
        self.require_unset(field::PREFERS_RATIONALS);
        let [x, y] = [left, right].map(|term| self.as_float(Number::Small(term)));
        Term::Float(self.asm.ins().fdiv(x, y))
    }

    fn unless_overflow(&mut self, (result, overflows): (Value, Value)) -> Value {
        let fits = self.asm.compare_with(IntCC::Equal, overflows, 0);
        self.require(fits, Self::defer);
        result
    }

    fn on_integer(&mut self, function: Function, term: Term) -> Option<Value> {
        let cell = self.cell(term);
        if function == Function::Complement {
            return Some(self.asm.ins().bxor_imm_s(cell, Cell::int(-1).bits() as i64));
        }
        matches!(function, Function::Negate | Function::Absolute).then(|| {
            let zero = self.asm.int(0);
            let negated = self.asm.ins().ssub_overflow(zero, cell);
            let negated = self.unless_overflow(negated);
            if function == Function::Negate { negated } else { self.asm.ins().smax(cell, negated) }
        })
    }

    /// A tagged integer is eight times its value, so it overflows exactly when the value does.
    fn on_integers(&mut self, function: Function, left: Term, right: Term) -> Option<Value> {
        let (a, b) = (self.cell(left), self.cell(right));
        let Function::Basic(op) = function else {
            return matches!(function, Function::Remainder | Function::FloorDivide).then(|| {
                let is_floored = function == Function::FloorDivide;
                self.divide(left, right, is_floored, !is_floored)
            });
        };
        let checked = match op {
            IntOp::Add => self.asm.ins().sadd_overflow(a, b),
            IntOp::Subtract => self.asm.ins().ssub_overflow(a, b),
            IntOp::Multiply => {
                let factor = self.untagged(right);
                self.asm.ins().smul_overflow(a, factor)
            }
            IntOp::Quotient => unreachable!("its value may be a float"),
            IntOp::Divide => return Some(self.divide(left, right, false, false)),
            IntOp::Modulo => return Some(self.divide(left, right, true, true)),
            IntOp::ShiftLeft | IntOp::ShiftRight => return Some(self.shift(op, a, right)),
            IntOp::And => return Some(self.asm.ins().band(a, b)),
            IntOp::Or => return Some(self.asm.ins().bor(a, b)),
            IntOp::Xor => return Some(self.asm.ins().bxor(a, b)),
            IntOp::Min => return Some(self.asm.ins().smin(a, b)),
            IntOp::Max => return Some(self.asm.ins().smax(a, b)),
        };
        Some(self.unless_overflow(checked))
    }

    fn shift(&mut self, op: IntOp, cell: Value, by: Term) -> Value {
        let bits = self.untagged(by);
        if !matches!(by, Term::Const(by) if (0..64).contains(&by.int_value())) {
            let is_short = self.asm.compare_with(IntCC::UnsignedLessThan, bits, 64);
            self.require(is_short, Self::defer);
        }
        if op == IntOp::ShiftRight {
            let shifted = self.asm.ins().sshr(cell, bits);
            return self.asm.mask(shifted, Cell::int(-1).bits() as i64);
        }
        let shifted = self.asm.ins().ishl(cell, bits);
        let back = self.asm.ins().sshr(shifted, bits);
        let fits = self.asm.compare(IntCC::Equal, back, cell);
        self.require(fits, Self::defer);
        shifted
    }

    /// The quotient or the remainder for a divisor above zero; another is deferred.
    fn divide(&mut self, left: Term, right: Term, is_floored: bool, is_remainder: bool) -> Value {
        let (a, b) = (self.cell(left), self.cell(right));
        let constant =
            if let Term::Const(cell) = right { u64::try_from(cell.int_value()).ok() } else { None };
        let constant = constant.filter(|&divisor| divisor > 0);
        if constant.is_none() {
            let is_positive = self.asm.compare_with(IntCC::SignedGreaterThan, b, 0);
            self.require(is_positive, Self::defer);
        } else if is_floored && is_remainder && constant.is_some_and(u64::is_power_of_two) {
            let below = self.asm.plus(b, -1);
            return self.asm.ins().band(a, below);
        }
        // A negative dividend is inverted to round down, or negated to round toward zero.
        let (dividend, sign) = (self.untagged(left), self.asm.ins().sshr_imm_u(a, 63));
        let mirror = |this: &mut Self, value: Value| {
            let inverted = this.asm.ins().bxor(value, sign);
            if is_floored { inverted } else { this.asm.ins().isub(inverted, sign) }
        };
        let magnitude = mirror(self, dividend);
        let quotient = match constant {
            Some(divisor) if divisor.is_power_of_two() => {
                self.asm.shift_right(magnitude, divisor.ilog2())
            }
            Some(divisor) => {
                // Rounding the reciprocal up is exact, since the dividend has three bits to spare.
                let reciprocal = (1u128 << (64 + divisor.ilog2())).div_ceil(divisor.into());
                let reciprocal = self.asm.int(reciprocal as i64);
                let high = self.asm.ins().umulhi(magnitude, reciprocal);
                self.asm.shift_right(high, divisor.ilog2())
            }
            None => {
                let divisor = self.untagged(right);
                self.asm.ins().udiv(magnitude, divisor)
            }
        };
        let quotient = mirror(self, quotient);
        if !is_remainder {
            return self.asm.shift_left(quotient, Cell::TAG_BITS);
        }
        let b = self.cell(right);
        let taken = self.asm.ins().imul(quotient, b);
        self.asm.ins().isub(a, taken)
    }

    fn require_within(&mut self, value: Value, limit: f64) {
        let (size, limit) = (self.asm.ins().fabs(value), self.asm.ins().f64const(limit));
        let is_within = self.asm.ins().fcmp(FloatCC::GreaterThanOrEqual, limit, size);
        self.require(is_within, Self::defer);
    }

    fn on_floats(&mut self, function: Function, numbers: &[Number]) -> Option<Term> {
        let are_floats = numbers.iter().all(|number| matches!(number, Number::Float(..)));
        match function {
            Function::Basic(IntOp::Add | IntOp::Subtract | IntOp::Multiply | IntOp::Quotient) => {}
            Function::Basic(IntOp::Min | IntOp::Max) if are_floats => {}
            Function::Basic(_)
            | Function::Remainder
            | Function::FloorDivide
            | Function::Complement => {
                return None;
            }
            // One whose value is no float has missed until it came to this.
            Function::Other(_) if !are_floats || self.node().cases.has(Cases::OTHER) => {
                return None;
            }
            _ => {}
        }
        self.need_room(2);
        let x = self.as_float(numbers[0]);
        let y = numbers.get(1).map_or(x, |&number| self.as_float(number));
        if matches!(function, Function::Basic(IntOp::Multiply | IntOp::Quotient)) {
            self.require_unset(field::REJECTS_UNDERFLOW);
        }
        let result = match function {
            Function::Basic(IntOp::Add) => self.asm.ins().fadd(x, y),
            Function::Basic(IntOp::Subtract) => self.asm.ins().fsub(x, y),
            Function::Basic(IntOp::Multiply) => self.asm.ins().fmul(x, y),
            Function::Basic(op @ (IntOp::Min | IntOp::Max)) => self.extreme(op, x, y),
            Function::Basic(_) => self.asm.ins().fdiv(x, y),
            Function::Negate => self.asm.ins().fneg(x),
            Function::Absolute => self.asm.ins().fabs(x),
            Function::SquareRoot => self.asm.ins().sqrt(x),
            Function::Truncate | Function::Floor | Function::Ceiling | Function::Round => {
                return Some(small(self.round(function, x)));
            }
            Function::Other(index) => {
                let index = self.asm.int(index.into());
                self.call_function(abi::real_function(), &[index, x, y], F64)
            }
            _ => x,
        };
        self.require_within(result, f64::MAX);
        Some(Term::Float(result))
    }

    /// The sign of a zero decides between equal floats, as it does for Cranelift.
    fn extreme(&mut self, op: IntOp, x: Value, y: Value) -> Value {
        if op == IntOp::Min { self.asm.ins().fmin(x, y) } else { self.asm.ins().fmax(x, y) }
    }

    fn round(&mut self, function: Function, value: Value) -> Value {
        self.require_within(value, (1u64 << f64::MANTISSA_DIGITS) as f64);
        let mut whole = self.asm.ins().fcvt_to_sint_sat(I64, value);
        let truncated = self.asm.ins().fcvt_from_sint(F64, whole);
        let fraction = self.asm.ins().fsub(value, truncated);
        // How the fraction stands to a bound when the result is one more or less.
        let steps: &[(FloatCC, f64, i64)] = match function {
            Function::Floor => &[(FloatCC::LessThan, 0.0, -1)],
            Function::Ceiling => &[(FloatCC::GreaterThan, 0.0, 1)],
            Function::Round => {
                self.require_unset(field::IS_ISO);
                &[(FloatCC::GreaterThanOrEqual, 0.5, 1), (FloatCC::LessThanOrEqual, -0.5, -1)]
            }
            _ => &[],
        };
        for &(relation, bound, step) in steps {
            let (bound, stepped) = (self.asm.ins().f64const(bound), self.asm.plus(whole, step));
            let is_past = self.asm.ins().fcmp(relation, fraction, bound);
            whole = self.asm.ins().select(is_past, stepped, whole);
        }
        self.asm.shift_left(whole, Cell::TAG_BITS)
    }
}

fn float_condition_code(relation: Relation) -> FloatCC {
    match relation {
        Relation::LESS => FloatCC::LessThan,
        Relation::LESS_EQUAL => FloatCC::LessThanOrEqual,
        Relation::GREATER => FloatCC::GreaterThan,
        Relation::GREATER_EQUAL => FloatCC::GreaterThanOrEqual,
        Relation::EQUAL => FloatCC::Equal,
        _ => FloatCC::NotEqual,
    }
}
