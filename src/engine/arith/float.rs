//! Conversion to floats, the checks on a float result, and the functions with a pole.

use dashu_base::BitTest;
use dashu_int::IBig;
use dashu_ratio::Relaxed;

use super::fault::{Fault, Value};
use crate::engine::Machine;
use crate::term::Number::{self, Big, Float, Int, Rational};

/// True if converting `x` to a float cannot round.
pub fn is_exact(x: i64) -> bool {
    x.unsigned_abs() <= 1 << f64::MANTISSA_DIGITS
}

/// The float nearest to `x`, or an overflow error.
#[inline(always)]
pub fn of(m: &Machine, x: &Number) -> Result<f64, Fault> {
    match x {
        Float(x) => Ok(*x),
        Int(x) => Ok(*x as f64),
        Big(x) => within_range(m, x.to_f64().value()),
        Rational(x) => within_range(m, x.to_f64().value()),
    }
}

/// Rounds once, so the operands may lie far outside the range of floats.
pub fn nearest_to_ratio(above: &IBig, below: &IBig) -> f64 {
    Relaxed::from_parts_signed(above.clone(), below.clone()).to_f64().value()
}

#[inline(always)]
pub fn checked(m: &Machine, result: f64) -> Value {
    if result.is_finite() { Ok(Float(result)) } else { within_range(m, result).map(Float) }
}

#[cold]
fn within_range(m: &Machine, result: f64) -> Result<f64, Fault> {
    let flags = &m.arithmetic.flags;
    if result.is_nan() {
        // One NaN for all, since the sign of a computed one depends on the processor.
        if flags.allows_nan { Ok(f64::NAN) } else { Err(Fault::UNDEFINED) }
    } else if result.is_infinite() && !flags.allows_overflow {
        Err(Fault::Evaluation("float_overflow"))
    } else {
        Ok(result)
    }
}

/// Like `checked`, for a result that may have underflowed if its exact value `is_nonzero`.
#[inline(always)]
pub fn checked_product(m: &Machine, result: f64, is_nonzero: bool) -> Value {
    if m.arithmetic.flags.rejects_underflow && is_nonzero && result.abs() < f64::MIN_POSITIVE {
        return Err(Fault::Evaluation("float_underflow"));
    }
    checked(m, result)
}

/// The result of dividing a number with the sign of `sign` by zero.
pub fn pole(m: &Machine, sign: f64) -> Value {
    if m.arithmetic.flags.allows_zero_division {
        Ok(Float(f64::INFINITY.copysign(sign)))
    } else {
        Err(Fault::ZeroDivisor)
    }
}

pub fn divide(m: &Machine, x: f64, y: f64) -> Value {
    let quotient = x / y;
    if y == 0.0 && x.is_finite() && (x != 0.0 || m.flags.iso) {
        return pole(m, quotient);
    }
    checked_product(m, quotient, x != 0.0 && y.is_finite())
}

#[inline(always)]
pub fn apply(m: &Machine, x: &Number, function: impl FnOnce(f64) -> f64) -> Value {
    checked(m, function(of(m, x)?))
}

/// The logarithm that `function` computes, also of integers too large for a float.
pub fn logarithm(m: &Machine, x: &Number, function: fn(f64) -> f64) -> Value {
    const KEPT_BITS: usize = 1000;
    if let Big(x) = x
        && x.bit_len() > f64::MAX_EXP as usize - 1
    {
        let dropped = x.bit_len() - KEPT_BITS;
        let of_two = function(2.0);
        return checked(m, function((x >> dropped).to_f64().value()) + dropped as f64 * of_two);
    }
    match of(m, x)? {
        0.0 if m.arithmetic.flags.allows_zero_division => pole(m, -1.0),
        0.0 if m.flags.iso => Err(Fault::UNDEFINED),
        x => checked(m, function(x)),
    }
}

pub fn logarithm_in_base(m: &Machine, base: &Number, x: &Number) -> Value {
    let natural = |x| of(m, &logarithm(m, x, f64::ln)?);
    divide(m, natural(x)?, natural(base)?)
}

pub fn arc_tangent(m: &Machine, y: &Number, x: &Number) -> Value {
    match (of(m, y)?, of(m, x)?) {
        (0.0, 0.0) if m.flags.iso => Err(Fault::UNDEFINED),
        (y, x) => checked(m, y.atan2(x)),
    }
}

pub fn cotangent(m: &Machine, x: &Number) -> Value {
    match of(m, x)? {
        0.0 => checked(m, f64::NAN),
        x => checked(m, x.tan().recip()),
    }
}

pub fn next_toward(m: &Machine, x: &Number, target: &Number) -> Value {
    checked(m, libm::nextafter(of(m, x)?, of(m, target)?))
}
