//! The functions that take numbers of every type and compute in the widest type among them.

use std::borrow::Cow;
use std::cmp::Ordering;

use dashu_base::{BitTest, DivRem, Sign};
use dashu_int::IBig;
use dashu_ratio::RBig;

use super::fault::{Fault, Value};
use super::{float, large};
use crate::engine::Machine;
use crate::term::Number::{self, Big, Float, Int, Rational};

/// Two numbers, converted to the narrowest type that holds both.
enum Pair<'n> {
    Small(i64, i64),
    Floats(f64, f64),
    Integers(Cow<'n, IBig>, Cow<'n, IBig>),
    Rationals(Cow<'n, RBig>, Cow<'n, RBig>),
}

#[inline(always)]
fn widen<'n>(m: &Machine, x: &'n Number, y: &'n Number) -> Result<Pair<'n>, Fault> {
    Ok(match (x, y) {
        (Int(x), Int(y)) => Pair::Small(*x, *y),
        (Float(_), _) | (_, Float(_)) => Pair::Floats(float::of(m, x)?, float::of(m, y)?),
        (Rational(_), _) | (_, Rational(_)) => Pair::Rationals(rational(x)?, rational(y)?),
        _ => Pair::Integers(integer(x)?, integer(y)?),
    })
}

/// An argument that must be an integer.
pub fn integer(x: &Number) -> Result<Cow<'_, IBig>, Fault> {
    match x {
        Int(x) => Ok(Cow::Owned(IBig::from(*x))),
        Big(x) => Ok(Cow::Borrowed(x)),
        _ => Err(Fault::wrong_type("integer", x)),
    }
}

/// An argument that must be an integer or a fraction.
pub fn rational(x: &Number) -> Result<Cow<'_, RBig>, Fault> {
    match x {
        Rational(x) => Ok(Cow::Borrowed(x)),
        Float(_) => Err(Fault::wrong_type("rational", x)),
        _ => Ok(Cow::Owned(RBig::from(integer(x)?.into_owned()))),
    }
}

pub fn from_wide(value: i128) -> Number {
    i64::try_from(value).map_or_else(|_| Big(IBig::from(value)), Int)
}

/// How `x` compares with zero; a NaN counts as zero.
pub fn signum(x: &Number) -> Ordering {
    let of_sign = |sign| if sign == Sign::Negative { Ordering::Less } else { Ordering::Greater };
    match x {
        Int(x) => x.cmp(&0),
        Float(x) => x.partial_cmp(&0.0).unwrap_or(Ordering::Equal),
        Big(x) => of_sign(x.sign()),
        Rational(x) => of_sign(x.sign()),
    }
}

pub fn add(m: &mut Machine, x: &Number, y: &Number) -> Value {
    match widen(m, x, y)? {
        Pair::Small(x, y) => Ok(from_wide(i128::from(x) + i128::from(y))),
        Pair::Floats(x, y) => float::checked(m, x + y),
        Pair::Integers(x, y) => Ok((&*x + &*y).into()),
        Pair::Rationals(x, y) => on_rationals(m, &x, &y, |x, y| x + y),
    }
}

pub fn subtract(m: &mut Machine, x: &Number, y: &Number) -> Value {
    match widen(m, x, y)? {
        Pair::Small(x, y) => Ok(from_wide(i128::from(x) - i128::from(y))),
        Pair::Floats(x, y) => float::checked(m, x - y),
        Pair::Integers(x, y) => Ok((&*x - &*y).into()),
        Pair::Rationals(x, y) => on_rationals(m, &x, &y, |x, y| x - y),
    }
}

pub fn multiply(m: &mut Machine, x: &Number, y: &Number) -> Value {
    match widen(m, x, y)? {
        Pair::Small(x, y) => Ok(from_wide(i128::from(x) * i128::from(y))),
        Pair::Floats(x, y) => float::checked_product(m, x * y, x != 0.0 && y != 0.0),
        Pair::Integers(x, y) => Ok(large::product(m, &x, &y)?.into()),
        Pair::Rationals(x, y) => on_rationals(m, &x, &y, |x, y| x * y),
    }
}

pub fn divide(m: &mut Machine, x: &Number, y: &Number) -> Value {
    let is_exact = !m.flags.iso;
    let makes_fractions = is_exact && m.arithmetic.flags.prefer_rationals;
    match widen(m, x, y)? {
        Pair::Floats(x, y) => float::divide(m, x, y),
        _ if *y == Int(0) => divide_by_zero(m, x),
        Pair::Small(x, y) if is_exact && x.wrapping_rem(y) == 0 => {
            Ok(from_wide(i128::from(x) / i128::from(y)))
        }
        Pair::Small(x, y) if !makes_fractions && float::is_exact(x) && float::is_exact(y) => {
            Ok(Float(x as f64 / y as f64))
        }
        Pair::Rationals(..) => divide_exactly(m, x, y),
        _ if makes_fractions => divide_exactly(m, x, y),
        _ => {
            let (x, y) = (integer(x)?, integer(y)?);
            let (quotient, remainder) = large::quotient(m, &x, &y, |x, y| x.div_rem(y))?;
            if is_exact && remainder.is_zero() {
                return Ok(quotient.into());
            }
            let nearest = large::quotient(m, &x, &y, float::nearest_to_ratio)?;
            float::checked(m, nearest)
        }
    }
}

fn divide_by_zero(m: &Machine, x: &Number) -> Value {
    match signum(x) {
        Ordering::Equal if m.arithmetic.flags.allows_nan => Ok(Float(f64::NAN)),
        Ordering::Equal => Err(Fault::ZeroDivisor),
        sign => float::pole(m, f64::from(sign as i8)),
    }
}

pub fn divide_exactly(m: &mut Machine, x: &Number, y: &Number) -> Value {
    let (x, y) = (rational(x)?, rational(y)?);
    if y.is_zero() {
        return Err(Fault::ZeroDivisor);
    }
    on_rationals(m, &x, &y, |x, y| x / y)
}

fn on_rationals(m: &mut Machine, x: &RBig, y: &RBig, operation: fn(&RBig, &RBig) -> RBig) -> Value {
    let bits = |x: &RBig| x.numerator().bit_len() + x.denominator().bit_len();
    let total = bits(x) + bits(y);
    large::check_size(m, total)?;
    Ok(large::run(m, total > large::QUICK_GCD_BITS, x, y, operation)?.into())
}

pub fn negate(x: &Number) -> Number {
    match x {
        Int(x) => from_wide(-i128::from(*x)),
        Big(x) => (-x).into(),
        Rational(x) => (-&**x).into(),
        Float(x) if x.is_nan() => Float(*x),
        Float(x) => Float(-x),
    }
}

pub fn absolute(x: &Number) -> Number {
    if is_negative(x) { negate(x) } else { x.clone() }
}

/// True also of -0.0.
fn is_negative(x: &Number) -> bool {
    match x {
        Float(x) => x.is_sign_negative(),
        _ => signum(x).is_lt(),
    }
}

pub fn sign(x: &Number) -> Number {
    match x {
        Float(x) if x.is_nan() => Float(*x),
        Float(_) => Float(f64::from(signum(x) as i8)),
        _ => Int(signum(x) as i64),
    }
}

pub fn copy_sign(x: &Number, y: &Number) -> Number {
    if is_negative(x) == is_negative(y) { x.clone() } else { negate(x) }
}

fn is_nan(x: &Number) -> bool {
    matches!(x, Float(x) if x.is_nan())
}

/// Which of two equal numbers of different types `extreme` gives.
#[derive(PartialEq)]
pub enum Tie {
    Float,
    Exact,
}

/// Whichever of `x` and `y` lies further in the direction `wanted`, ignoring a NaN.
pub fn extreme(x: &Number, y: &Number, wanted: Ordering, tie: Tie) -> Number {
    let takes_x = match x.compare(y) {
        None => is_nan(y),
        Some(Ordering::Equal) => {
            let (x_is_float, y_is_float) = (matches!(x, Float(_)), matches!(y, Float(_)));
            let by_sign = is_negative(y).cmp(&is_negative(x));
            if by_sign.is_ne() && (tie == Tie::Float || x_is_float == y_is_float) {
                by_sign == wanted
            } else {
                x_is_float == (tie == Tie::Float)
            }
        }
        Some(order) => order == wanted,
    };
    if takes_x { x.clone() } else { y.clone() }
}

pub fn compare(m: &Machine, x: &Number, y: &Number) -> Value {
    x.compare(y).map_or_else(|| float::checked(m, f64::NAN), |order| Ok(Int(order as i64)))
}
