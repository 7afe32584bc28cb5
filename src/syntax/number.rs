//! Numbers from text and as text.

use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::lexeme::Numeral;
use super::scanner::{Scanned, Scanner, Scratch};
use super::{Cause, SyntaxFlags, TextSource, chars};
use crate::term::Number;

/// The number that is all of `text`, but for layout before it, as `number_codes/2` reads it.
pub fn parse_number(text: &str, flags: SyntaxFlags) -> Result<Number, Cause> {
    let (mut source, mut scratch) = (TextSource::new(text), Scratch::default());
    let mut scanner = Scanner::new(&mut source, &mut scratch, flags, None);
    let mut token = scanner.next_token();
    let mut is_negative = false;
    if let Ok(Scanned::Name) = token {
        is_negative = scanner.text() == "-";
        let is_sign = is_negative || (scanner.text() == "+" && flags.extended_tokens);
        token = scanner.next_token();
        if !is_sign || (scanner.follows_layout && !flags.detached_minus) {
            return Err(Cause::IllegalNumber);
        }
    }
    match token {
        Ok(Scanned::Number(number)) if scanner.position == text.len() => {
            Ok(if is_negative { negate(number) } else { number })
        }
        Err(fault) if fault.cause == Cause::FloatOverflow => Err(fault.cause),
        _ => Err(Cause::IllegalNumber),
    }
}

pub fn negate(number: Number) -> Number {
    match number {
        Number::Int(value) => {
            value.checked_neg().map_or_else(|| (-IBig::from(value)).into(), Number::Int)
        }
        Number::Big(value) => (-value).into(),
        Number::Rational(value) => (-*value).into(),
        Number::Float(value) => Number::Float(-value),
    }
}

/// The value of a numeral, and how much of `text` it takes: a form that the dialect lacks ends
/// where the standard's number does, so that `1e9` is `1` and then `e9`.
pub fn evaluate(numeral: Numeral, text: &str, extended: bool) -> (Result<Number, Cause>, usize) {
    let leading_integer = || {
        let length = chars::span(text, |digit| digit.is_ascii_digit());
        (integer(&text[..length], 10), length)
    };
    let value = match numeral {
        Numeral::Decimal => integer(text, 10),
        Numeral::Float => float(text),
        Numeral::Prefixed(radix) => {
            let length = if extended { text.len() } else { chars::span(text, |c| c != '_') };
            return (grouped_integer(&text[2..length], radix), length);
        }
        Numeral::NotFinite if !extended => {
            let length = text.len() - "Inf".len();
            return (float(&text[..length]), length);
        }
        _ if !extended => return leading_integer(),
        Numeral::Radix => return radix_integer(text).unwrap_or_else(leading_integer),
        Numeral::Grouped => grouped_integer(text, 10),
        Numeral::Rational => rational(text).ok_or(Cause::IllegalNumber),
        Numeral::BareExponent => float(text),
        Numeral::NotFinite if text.ends_with("Inf") => Ok(Number::Float(f64::INFINITY)),
        Numeral::NotFinite => Ok(Number::Float(f64::NAN)),
    };
    (value, text.len())
}

/// A decimal numeral of no more digits is a small integer.
pub const SURELY_SMALL_DIGITS: usize = 18;

#[inline(always)]
pub fn small_decimal(digits: &[u8]) -> i64 {
    digits.iter().fold(0, |value, digit| value * 10 + i64::from(digit - b'0'))
}

fn integer(digits: &str, radix: u32) -> Result<Number, Cause> {
    i64::from_str_radix(digits, radix).map(Number::Int).or_else(|_| {
        IBig::from_str_radix(digits, radix).map(Number::from).map_err(|_| Cause::IllegalNumber)
    })
}

fn grouped_integer(text: &str, radix: u32) -> Result<Number, Cause> {
    integer(&text.replace(|character: char| !character.is_digit(radix), ""), radix)
}

fn radix_integer(text: &str) -> Option<(Result<Number, Cause>, usize)> {
    let (base, rest) = text.split_once('\'')?;
    let radix = base.parse().ok().filter(|radix| (2..=36).contains(radix))?;
    let digits = rest[..chars::span(rest, |c| c.is_digit(radix) || c == '_')].trim_end_matches('_');
    (!digits.is_empty()).then(|| (grouped_integer(digits, radix), base.len() + 1 + digits.len()))
}

fn rational(text: &str) -> Option<Number> {
    let (numerator, denominator) = text.split_once('r')?;
    let denominator = denominator.parse::<UBig>().ok().filter(|value| !value.is_zero())?;
    Some(RBig::from_parts(numerator.parse().ok()?, denominator).into())
}

fn float(text: &str) -> Result<Number, Cause> {
    match text.parse::<f64>() {
        Ok(value) if value.is_finite() => Ok(Number::Float(value)),
        _ => Err(Cause::FloatOverflow),
    }
}

/// A number as `write/1` shows it.
pub fn number_text(number: &Number, flags: SyntaxFlags) -> String {
    match number {
        Number::Int(value) => itoa::Buffer::new().format(*value).to_owned(),
        Number::Big(value) => value.to_string(),
        Number::Rational(value) => format!("{}r{}", value.numerator(), value.denominator()),
        Number::Float(value) => float_text(*value, flags),
    }
}

/// The shortest text that reads back as `value`.
fn float_text(value: f64, flags: SyntaxFlags) -> String {
    if value.is_nan() {
        return "1.5NaN".into();
    }
    if value.is_infinite() {
        return if value < 0.0 { "-1.0Inf" } else { "1.0Inf" }.into();
    }
    let size = value.abs();
    let is_whole = value.fract() == 0.0;
    if size != 0.0 && (size < 1e-4 || (size >= 1e15 && is_whole)) {
        let text = format!("{value:e}");
        let (mantissa, exponent) = text.split_once('e').unwrap_or((&text, "0"));
        let fraction = if mantissa.contains('.') { "" } else { ".0" };
        let sign = if size < 1.0 || flags.standard_output { "" } else { "+" };
        format!("{mantissa}{fraction}e{sign}{exponent}")
    } else if is_whole {
        format!("{value}.0")
    } else {
        value.to_string()
    }
}
