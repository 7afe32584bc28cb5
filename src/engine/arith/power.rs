//! Powers and roots.

use dashu_base::{BitTest, EstimatedLog2, Sign, UnsignedAbs};
use dashu_int::fast_div::ConstDivisor;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::basic::{self, integer, rational};
use super::fault::{Fault, Value};
use super::integers::{natural, positive};
use super::{float, large};
use crate::engine::Machine;
use crate::term::Number::{self, Big, Float, Int, Rational};

/// A power up to this size is computed in one go.
const QUICK_POWER_BITS: usize = 1 << 20;
/// So is a modular power for which the exponent's bits times the modulus's squared are this few.
const QUICK_MODULAR_COST: usize = 1 << 34;

/// `X ** Y`, which in ISO is always a float (9.3.1).
pub fn power(m: &mut Machine, x: &Number, y: &Number) -> Value {
    if m.flags.iso { float_power(m, x, y) } else { exact_if_possible(m, x, y) }
}

/// `X ^ Y`, which in ISO never makes a float of two integers (9.3.10).
pub fn integer_power(m: &mut Machine, x: &Number, y: &Number) -> Value {
    if !m.flags.iso {
        return exact_if_possible(m, x, y);
    }
    match (x, y) {
        (Int(_) | Big(_), Int(_) | Big(_)) if basic::signum(y).is_lt() => match x {
            Int(0) => Err(Fault::UNDEFINED),
            Int(1 | -1) => whole_power(m, x, y),
            _ => Err(Fault::wrong_type("float", x)),
        },
        (Int(_) | Big(_), Int(_) | Big(_)) => whole_power(m, x, y),
        _ => float_power(m, x, y),
    }
}

fn exact_if_possible(m: &mut Machine, x: &Number, y: &Number) -> Value {
    match (x, y) {
        (_, Int(0) | Float(0.0)) | (Int(1), _) => Ok(Int(1)),
        (Int(0), _) if basic::signum(y).is_gt() => Ok(Int(0)),
        (Float(_) | Int(0), _) | (_, Float(_)) => float_power(m, x, y),
        (_, Rational(exponent)) => match exact_root(m, x, exponent.denominator())? {
            Some(root) => whole_power(m, &root, &exponent.numerator().clone().into()),
            None => float_power(m, x, y),
        },
        (Int(-1) | Rational(_), _) => whole_power(m, x, y),
        _ if basic::signum(y).is_gt() || m.arithmetic.flags.prefer_rationals => {
            whole_power(m, x, y)
        }
        _ => float_power(m, x, y),
    }
}

fn float_power(m: &Machine, x: &Number, y: &Number) -> Value {
    let (base, exponent) = (float::of(m, x)?, float::of(m, y)?);
    // A large odd exponent is even as a float, and a negative number has a real cube root.
    let is_odd = match y {
        Float(_) => None,
        Int(y) => Some(y & 1 == 1),
        _ => Some(rational(y)?).filter(|y| y.denominator().bit(0)).map(|y| y.numerator().bit(0)),
    };
    let result = match is_odd {
        Some(true) => base.abs().powf(exponent).copysign(base),
        Some(false) => base.abs().powf(exponent),
        None => base.powf(exponent),
    };
    if base == 0.0 && exponent < 0.0 {
        return if m.flags.iso { Err(Fault::UNDEFINED) } else { float::pole(m, result) };
    }
    float::checked_product(m, result, base != 0.0)
}

/// The exact power of an integer or a fraction, not zero if the integer `y` is negative.
fn whole_power(m: &mut Machine, x: &Number, y: &Number) -> Value {
    if let (Int(x), Int(y)) = (x, y)
        && let Some(result) = u32::try_from(*y).ok().and_then(|y| x.checked_pow(y))
    {
        return Ok(Int(result));
    }
    let (base, exponent) = (rational(x)?, integer(y)?);
    let times = (&*exponent).unsigned_abs();
    let above = raise(m, base.numerator(), &times)?;
    let below = raise(m, base.denominator().as_ibig(), &times)?;
    let (above, below) =
        if exponent.sign() == Sign::Negative { (below, above) } else { (above, below) };
    if below.is_one() {
        return Ok(above.into());
    }
    let is_slow = above.bit_len().max(below.bit_len()) > large::QUICK_GCD_BITS;
    let fraction =
        |above: &IBig, below: &IBig| RBig::from_parts_signed(above.clone(), below.clone());
    Ok(large::run(m, is_slow, &above, &below, fraction)?.into())
}

fn raise(m: &mut Machine, base: &IBig, times: &UBig) -> Result<IBig, Fault> {
    if times.is_zero() {
        return Ok(IBig::ONE);
    }
    if base.unsigned_abs() <= UBig::ONE {
        return Ok(if times.bit(0) { base.clone() } else { base * base });
    }
    let times = usize::try_from(times).map_err(|_| Fault::TooLarge)?;
    let bits = |base: &IBig| (f64::from(base.log2_bounds().1) * times as f64) as usize;
    large::check_size(m, bits(base))?;
    let twos = base.trailing_zeros().unwrap_or(0);
    let odd = base >> twos;
    let squarings = (bits(&odd) / QUICK_POWER_BITS).bit_len().min(times.bit_len() - 1);
    let mut result = odd.pow(times >> squarings);
    for position in (0..squarings).rev() {
        result = large::run(m, true, &result, &(), |x, ()| IBig::from(x.sqr()))?;
        if times.bit(position) {
            result = large::product(m, &result, &odd)?;
        }
    }
    Ok(result << (twos * times))
}

/// The root of an integer or a fraction, if it is one too.
fn exact_root(m: &mut Machine, x: &Number, degree: &UBig) -> Result<Option<Number>, Fault> {
    let x = rational(x)?;
    let mut root_of = |x: &IBig| -> Result<Option<IBig>, Fault> {
        let root = root_and_remainder(m, x, degree)?;
        Ok(root.filter(|(_, remainder)| remainder.is_zero()).map(|(root, _)| root))
    };
    let roots = root_of(x.numerator())?.zip(root_of(x.denominator().as_ibig())?);
    Ok(roots.map(|(above, below)| RBig::from_parts_signed(above, below).into()))
}

/// The root of `x` of a positive degree, rounded toward zero, and what its power lacks of `x`.
/// `None` if the root is not real.
pub fn root_and_remainder(
    m: &mut Machine,
    x: &IBig,
    degree: &UBig,
) -> Result<Option<(IBig, IBig)>, Fault> {
    if x.sign() == Sign::Negative && !degree.bit(0) {
        return Ok(None);
    }
    match usize::try_from(degree) {
        Ok(degree) if degree <= x.bit_len() => {
            let is_slow = x.bit_len().saturating_mul(degree) > large::QUICK_GCD_BITS;
            large::run(m, is_slow, x, &degree, |x, &degree| {
                let root = x.nth_root(degree);
                let remainder = x - root.pow(degree);
                Some((root, remainder))
            })
        }
        _ => Ok(Some((x.signum(), x - x.signum()))),
    }
}

pub fn modular_power(m: &mut Machine, base: &Number, exponent: &Number, modulus: &Number) -> Value {
    let (base, exponent, modulus) = (natural(base)?, natural(exponent)?, positive(modulus)?);
    let cost = modulus.bit_len().saturating_pow(2).saturating_mul(exponent.bit_len());
    if modulus.is_one() {
        return Ok(Int(0));
    }
    if cost <= QUICK_MODULAR_COST {
        let ring = ConstDivisor::new(modulus);
        return Ok(IBig::from(ring.reduce(base).pow(&exponent).residue()).into());
    }
    let (base, modulus) = (IBig::from(base), IBig::from(modulus));
    let mut result = IBig::ONE;
    for position in (0..exponent.bit_len()).rev() {
        large::poll(m)?;
        result = large::product(m, &result, &result)?;
        if exponent.bit(position) {
            result = large::product(m, &result, &base)?;
        }
        result = large::quotient(m, &result, &modulus, |x, y| x % y)?;
    }
    Ok(result.into())
}
