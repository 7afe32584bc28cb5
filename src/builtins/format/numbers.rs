//! Numbers in the notations of C's `printf`. Every digit is exact: a float rounds to even, as in
//! C, and other numbers round away from zero.

use dashu_base::{Abs, Sign, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use crate::term::Number;

/// Beyond this many places every digit of every float is zero.
const FLOAT_PLACES: usize = 1100;

/// `value / 10^places`, with the digits before the point in groups if a separator and a size are
/// given.
pub fn with_point(value: &IBig, places: usize, grouping: Option<(char, usize)>) -> String {
    let is_negative = value.sign() == Sign::Negative;
    match i64::try_from(value).map(i64::unsigned_abs) {
        Ok(small) => place_point(is_negative, itoa::Buffer::new().format(small), places, grouping),
        Err(_) => place_point(is_negative, &value.unsigned_abs().to_string(), places, grouping),
    }
}

fn place_point(
    is_negative: bool,
    digits: &str,
    places: usize,
    grouping: Option<(char, usize)>,
) -> String {
    let (whole, fraction) = digits.split_at(digits.len().saturating_sub(places));
    let mut text = String::with_capacity(32);
    text.extend(is_negative.then_some('-'));
    text.extend(whole.is_empty().then_some('0'));
    for (index, digit) in whole.char_indices() {
        if let Some((separator, size)) = grouping
            && index > 0
            && (whole.len() - index) % size == 0
        {
            text.push(separator);
        }
        text.push(digit);
    }
    if places > 0 {
        text.push('.');
        text.extend(std::iter::repeat_n('0', places - fraction.len()));
        text.push_str(fraction);
    }
    text
}

/// `|value| * 10^places`, rounded to even, if machine integers can work that out exactly.
fn scaled_float(value: f64, places: usize) -> Option<u64> {
    const FRACTION_BITS: u32 = f64::MANTISSA_DIGITS - 1;
    let bits = value.abs().to_bits();
    let mantissa = bits & ((1 << FRACTION_BITS) - 1) | 1 << FRACTION_BITS;
    // The value is `mantissa / 2^shift`.
    let shift = (1023 + u64::from(FRACTION_BITS)).checked_sub(bits >> FRACTION_BITS)?;
    let scale = 10u64.checked_pow(places.try_into().ok()?).filter(|_| (1..128).contains(&shift))?;
    let product = u128::from(mantissa) * u128::from(scale);
    let (whole, rest, half) = (product >> shift, product & ((1 << shift) - 1), 1 << (shift - 1));
    (whole + u128::from(rest > half || rest == half && whole % 2 == 1)).try_into().ok()
}

/// `%.Nf`.
pub fn fixed(number: &Number, places: usize) -> String {
    match classify(number) {
        Class::Special(name) => name.into(),
        Class::Float(value) => {
            if let Some(digits) = scaled_float(value, places) {
                return place_point(value < 0.0, itoa::Buffer::new().format(digits), places, None);
            }
            let known = places.min(FLOAT_PLACES);
            format!("{value:.known$}") + &"0".repeat(places - known)
        }
        Class::Exact(sign, magnitude) if magnitude.denominator().is_one() && places > 0 => {
            format!("{sign}{magnitude}.{}", "0".repeat(places))
        }
        Class::Exact(sign, magnitude) => {
            sign.to_owned()
                + &with_point(&scaled(&magnitude, places as isize).round(), places, None)
        }
    }
}

/// `%.Ne`.
pub fn scientific(number: &Number, places: usize) -> String {
    match mantissa_and_exponent(number, places) {
        (mantissa, Some(exponent)) => format!("{mantissa}e{exponent:+03}"),
        (special, None) => special,
    }
}

/// `%.Ng`: the shorter of the two other notations, without trailing zeros.
pub fn general(number: &Number, digits: usize) -> String {
    let trimmed = |text: String| match text.contains('.') {
        true => text.trim_end_matches('0').trim_end_matches('.').to_owned(),
        false => text,
    };
    let places = digits.saturating_sub(1);
    match mantissa_and_exponent(number, places) {
        (_, Some(exponent)) if (-4..=places as isize).contains(&exponent) => {
            trimmed(fixed(number, (places as isize - exponent) as usize))
        }
        (mantissa, Some(exponent)) => format!("{}e{exponent:+03}", trimmed(mantissa)),
        (special, None) => special,
    }
}

enum Class {
    Special(&'static str),
    Float(f64),
    /// The sign as text, and the magnitude.
    Exact(&'static str, RBig),
}

fn classify(number: &Number) -> Class {
    match *number {
        Number::Float(f64::INFINITY) => Class::Special("inf"),
        Number::Float(f64::NEG_INFINITY) => Class::Special("-inf"),
        Number::Float(value) if value.is_nan() => Class::Special("nan"),
        Number::Float(value) => Class::Float(value),
        _ => {
            let exact = number.to_rational().unwrap_or_default();
            Class::Exact(if exact.sign() == Sign::Negative { "-" } else { "" }, exact.abs())
        }
    }
}

/// `value * 10^power`.
fn scaled(value: &RBig, power: isize) -> RBig {
    let factor = RBig::from(UBig::from(10u8).pow(power.unsigned_abs()));
    if power < 0 { value / factor } else { value * factor }
}

/// An infinity or a NaN has a name and no exponent.
fn mantissa_and_exponent(number: &Number, places: usize) -> (String, Option<isize>) {
    match classify(number) {
        Class::Special(name) => (name.into(), None),
        Class::Float(value) => {
            let known = places.min(FLOAT_PLACES);
            let text = format!("{value:.known$e}");
            let (mantissa, exponent) = text.split_once('e').unwrap_or((&text, "0"));
            (mantissa.to_owned() + &"0".repeat(places - known), exponent.parse().ok())
        }
        Class::Exact(_, magnitude) if magnitude.is_zero() => (fixed(number, places), Some(0)),
        Class::Exact(sign, magnitude) => {
            let lengths = [magnitude.numerator().to_string(), magnitude.denominator().to_string()];
            // The true exponent is this or the next, and rounding may add one more.
            let mut exponent = lengths[0].len() as isize - lengths[1].len() as isize - 1;
            let limit = IBig::from(10).pow(places + 1);
            loop {
                let digits = scaled(&magnitude, places as isize - exponent).round();
                if digits < limit {
                    return (sign.to_owned() + &with_point(&digits, places, None), Some(exponent));
                }
                exponent += 1;
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_quick_way_to_fixed_notation_is_exact() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..20_000 {
            // Few digits make ties, and many make the hardest roundings.
            let digits = random.i64(..) >> random.u32(..64);
            let (value, places) =
                (digits as f64 / 2f64.powi(random.i32(0..90)), random.usize(..22));
            assert_eq!(fixed(&Number::Float(value), places), format!("{value:.places$}"));
        }
    }
}
