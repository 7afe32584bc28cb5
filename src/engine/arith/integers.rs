//! The functions that take only integers: division, bits and divisors.

use std::borrow::Cow;

use dashu_base::{BitTest, DivRem, Gcd, Sign, UnsignedAbs};
use dashu_int::{IBig, UBig};

use super::basic::{self, from_wide, integer};
use super::fault::{Fault, Value};
use super::large;
use crate::engine::Machine;
use crate::term::Number::{self, Int};

/// An argument that must be an integer from zero up.
pub fn natural(x: &Number) -> Result<UBig, Fault> {
    UBig::try_from(integer(x)?.into_owned()).map_err(|_| Fault::outside("not_less_than_zero", x))
}

/// An argument that must be an integer from one up.
pub fn positive(x: &Number) -> Result<UBig, Fault> {
    let value = UBig::try_from(integer(x)?.into_owned()).ok().filter(|value| !value.is_zero());
    value.ok_or_else(|| Fault::outside("not_less_than_one", x))
}

/// The quotient, rounded toward zero, and the remainder.
#[inline(always)]
pub fn truncating_division(
    m: &mut Machine,
    x: &Number,
    y: &Number,
) -> Result<(Number, Number), Fault> {
    if let (Int(x), Int(y)) = (x, y)
        && let Some(quotient) = x.checked_div(*y)
    {
        return Ok((Int(quotient), Int(x % y)));
    }
    let (quotient, remainder) = divide_large(m, x, y, |x, y| x.div_rem(y))?;
    Ok((quotient.into(), remainder.into()))
}

/// The quotient, rounded down, and the remainder, which has the sign of `y`.
#[inline(always)]
pub fn flooring_division(
    m: &mut Machine,
    x: &Number,
    y: &Number,
) -> Result<(Number, Number), Fault> {
    if let (Int(x), Int(y)) = (x, y)
        && let Some(quotient) = x.checked_div(*y)
    {
        let remainder = x % y;
        let overshoots = remainder != 0 && (remainder < 0) != (*y < 0);
        let correction = i64::from(overshoots);
        return Ok((Int(quotient - correction), Int(remainder + correction * y)));
    }
    let (quotient, remainder) = divide_large(m, x, y, |x, y| match x.div_rem(y) {
        (quotient, rest) if rest.is_zero() || rest.sign() == y.sign() => (quotient, rest),
        (quotient, rest) => (quotient - 1, rest + y),
    })?;
    Ok((quotient.into(), remainder.into()))
}

fn divide_large(
    m: &mut Machine,
    x: &Number,
    y: &Number,
    division: fn(&IBig, &IBig) -> (IBig, IBig),
) -> Result<(IBig, IBig), Fault> {
    let (x, y) = (integer(x)?, integer(y)?);
    if y.is_zero() {
        return Err(Fault::ZeroDivisor);
    }
    large::quotient(m, &x, &y, division)
}

#[inline(always)]
pub fn bitwise(
    x: &Number,
    y: &Number,
    small: impl FnOnce(i64, i64) -> i64,
    large: impl FnOnce(&IBig, &IBig) -> IBig,
) -> Value {
    match (x, y) {
        (Int(x), Int(y)) => Ok(Int(small(*x, *y))),
        _ => Ok(large(&*integer(x)?, &*integer(y)?).into()),
    }
}

pub fn complement(x: &Number) -> Value {
    match x {
        Int(x) => Ok(Int(!x)),
        _ => Ok((!&*integer(x)?).into()),
    }
}

pub fn shift_left(m: &Machine, x: &Number, places: &Number) -> Value {
    match (x, places) {
        (Int(x), Int(places @ 0..64)) => Ok(from_wide(i128::from(*x) << places)),
        _ => shift(m, integer(x)?, &*integer(places)?),
    }
}

pub fn shift_right(m: &Machine, x: &Number, places: &Number) -> Value {
    match (x, places) {
        (Int(x), Int(places @ 0..)) => Ok(Int(x >> places.min(&63))),
        _ => shift(m, integer(x)?, &-&*integer(places)?),
    }
}

/// `x` times two to the power `places`, rounded down.
fn shift(m: &Machine, x: Cow<IBig>, places: &IBig) -> Value {
    let distance = usize::try_from(places.unsigned_abs()).unwrap_or(usize::MAX);
    if places.sign() == Sign::Negative || x.is_zero() {
        return Ok((&*x >> distance.min(x.bit_len() + 1)).into());
    }
    large::check_size(m, x.bit_len().saturating_add(distance))?;
    Ok((&*x << distance).into())
}

pub fn gcd(m: &mut Machine, x: &Number, y: &Number) -> Value {
    match (x, y) {
        (Int(0), other) | (other, Int(0)) => integer(other).map(|_| basic::absolute(other)),
        (Int(x), Int(y)) => Ok(from_wide(x.unsigned_abs().gcd(y.unsigned_abs()).into())),
        _ => {
            let (x, y) = (integer(x)?, integer(y)?);
            let is_slow = x.bit_len().max(y.bit_len()) > large::QUICK_GCD_BITS;
            Ok(IBig::from(large::run(m, is_slow, &*x, &*y, |x, y| x.gcd(y))?).into())
        }
    }
}

pub fn lcm(m: &mut Machine, x: &Number, y: &Number) -> Value {
    let divisor = gcd(m, x, y)?;
    if divisor == Int(0) {
        return Ok(divisor);
    }
    let (cofactor, _) = truncating_division(m, x, &divisor)?;
    Ok(basic::absolute(&basic::multiply(m, &cofactor, y)?))
}

pub fn highest_bit(x: &Number) -> Value {
    match x {
        Int(x @ 1..) => Ok(Int(x.ilog2().into())),
        _ => Ok(Int(positive(x)?.bit_len() as i64 - 1)),
    }
}

pub fn lowest_bit(x: &Number) -> Value {
    match x {
        Int(x @ 1..) => Ok(Int(x.trailing_zeros().into())),
        _ => Ok(Int(positive(x)?.trailing_zeros().unwrap_or(0) as i64)),
    }
}

pub fn bit_count(x: &Number) -> Value {
    match x {
        Int(x @ 0..) => Ok(Int(x.count_ones().into())),
        _ => Ok(Int(natural(x)?.count_ones() as i64)),
    }
}

pub fn bit(x: &Number, position: &Number) -> Value {
    let (bits, position) = (natural(x)?, natural(position)?);
    Ok(Int(usize::try_from(position).is_ok_and(|position| bits.bit(position)).into()))
}

/// A uniformly random integer from zero up to `limit`, which is left out.
pub fn random_below(m: &mut Machine, limit: &Number) -> Value {
    let generator = &mut m.arithmetic.random;
    if let Int(limit @ 1..) = limit {
        return Ok(Int(generator.below(*limit as u64) as i64));
    }
    Ok(IBig::from(generator.below_big(&positive(limit)?)).into())
}
