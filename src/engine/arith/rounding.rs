//! From floats and fractions to integers and back, and rounding in a chosen direction.

use std::cmp::Ordering;

use dashu_int::IBig;
use dashu_ratio::RBig;

use super::fault::{Fault, Value};
use super::{basic, float};
use crate::engine::Machine;
use crate::term::Number::{self, Float, Int, Rational};

/// Which neighbour stands in for a value that cannot be represented.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    Nearest,
    Up,
    Down,
    TowardZero,
}

impl Direction {
    pub fn named(name: &str) -> Option<Direction> {
        Some(match name {
            "to_nearest" => Direction::Nearest,
            "to_positive" => Direction::Up,
            "to_negative" => Direction::Down,
            "to_zero" => Direction::TowardZero,
            _ => return None,
        })
    }
}

/// Rounds to an integer, halves away from zero. An infinity or a NaN stays as it is.
pub fn to_integer(x: &Number, direction: Direction) -> Number {
    match (x, direction) {
        (Float(x), Direction::Nearest) => from_whole_float(x.round()),
        (Float(x), Direction::Up) => from_whole_float(x.ceil()),
        (Float(x), Direction::Down) => from_whole_float(x.floor()),
        (Float(x), Direction::TowardZero) => from_whole_float(x.trunc()),
        (Rational(x), Direction::Nearest) => x.round().into(),
        (Rational(x), Direction::Up) => x.ceil().into(),
        (Rational(x), Direction::Down) => x.floor().into(),
        (Rational(x), Direction::TowardZero) => x.trunc().into(),
        _ => x.clone(),
    }
}

fn from_whole_float(x: f64) -> Number {
    if x.abs() < i64::MAX as f64 {
        Int(x as i64)
    } else {
        IBig::try_from(x).map_or(Float(x), Number::from)
    }
}

/// ISO defines its rounding functions on floats alone (9.1.1).
fn check_operand(m: &Machine, x: &Number) -> Result<(), Fault> {
    match x {
        _ if !m.flags.iso => Ok(()),
        Float(x) if x.is_finite() => Ok(()),
        Float(_) => Err(Fault::UNDEFINED),
        _ => Err(Fault::wrong_type("float", x)),
    }
}

/// One of the four rounding functions of ISO, in which `round(X)` is `floor(X+1/2)`.
pub fn standard(m: &Machine, x: &Number, direction: Direction) -> Value {
    check_operand(m, x)?;
    Ok(match x {
        Float(x) if direction == Direction::Nearest && m.flags.iso => {
            from_whole_float(if x.fract() == -0.5 { x.ceil() } else { x.round() })
        }
        _ => to_integer(x, direction),
    })
}

pub fn integer_part(m: &Machine, x: &Number) -> Value {
    check_operand(m, x)?;
    match x {
        Float(x) => float::checked(m, x.trunc()),
        _ => Ok(to_integer(x, Direction::TowardZero)),
    }
}

pub fn fractional_part(m: &Machine, x: &Number) -> Value {
    check_operand(m, x)?;
    match x {
        Float(x) => float::checked(m, libm::modf(*x).0),
        Rational(x) => Ok(x.fract().into()),
        _ => Ok(Int(0)),
    }
}

pub fn exact_rational(x: &Number) -> Value {
    match x.to_rational() {
        Some(exact) => Ok(exact.into()),
        None if basic::signum(x).is_eq() => Err(Fault::UNDEFINED),
        None => Err(Fault::Evaluation("rational_overflow")),
    }
}

pub fn simplest_rational(x: &Number) -> Value {
    match x {
        Float(value) if value.fract() != 0.0 => {
            RBig::simplest_from_f64(*value).map_or_else(|| exact_rational(x), |r| Ok(r.into()))
        }
        _ => exact_rational(x),
    }
}

/// Corrects `nearest`, the usual value of the function `name`, to lie in `direction` from the true
/// value. The basic operations give the closest such float, and other functions a safe bound.
pub fn redirect(name: &str, args: &[Number], nearest: f64, direction: Direction) -> f64 {
    let upward = match direction {
        Direction::Nearest => return nearest,
        Direction::TowardZero => nearest.is_sign_negative(),
        _ => direction == Direction::Up,
    };
    match (rounding_error(name, args, nearest), upward) {
        (None, _) if nearest == 0.0 && direction == Direction::TowardZero => nearest,
        (Some(Ordering::Less) | None, true) => nearest.next_up(),
        (Some(Ordering::Greater) | None, false) => nearest.next_down(),
        _ => nearest,
    }
}

/// How `nearest` compares with the true value, if that is known.
fn rounding_error(name: &str, args: &[Number], nearest: f64) -> Option<Ordering> {
    let exact_args: Option<Vec<RBig>> = args.iter().map(Number::to_rational).collect();
    let (Some(args), Ok(result)) = (exact_args, RBig::try_from(nearest)) else {
        return Some(Ordering::Equal);
    };
    Some(match (name, args.as_slice()) {
        ("+", [x, y]) => result.cmp(&(x + y)),
        ("-", [x, y]) => result.cmp(&(x - y)),
        ("*", [x, y]) => result.cmp(&(x * y)),
        ("/", [x, y]) if !y.is_zero() => result.cmp(&(x / y)),
        ("float", [x]) => result.cmp(x),
        ("sqrt", [x]) => result.sqr().cmp(x),
        ("pi" | "e", []) => Ordering::Less,
        (_, [])
        | ("+" | "-" | "abs" | "sign" | "copysign" | "eval" | "nexttoward", _)
        | ("min" | "max" | "minr" | "maxr" | "float_integer_part" | "float_fractional_part", _) => {
            Ordering::Equal
        }
        _ => return None,
    })
}
