//! A number off the heap, and the exact comparison of numbers of different types.

use std::cmp::Ordering;

use dashu_int::IBig;
use dashu_ratio::RBig;

/// Always in its simplest variant: build `Big` and `Rational` with `into()`.
#[derive(Clone, PartialEq, Debug)]
pub enum Number {
    Int(i64),
    /// An integer that does not fit `Int`.
    Big(IBig),
    /// A fraction that is not an integer.
    Rational(Box<RBig>),
    Float(f64),
}

impl From<IBig> for Number {
    fn from(value: IBig) -> Number {
        i64::try_from(&value).map_or(Number::Big(value), Number::Int)
    }
}

impl From<RBig> for Number {
    fn from(value: RBig) -> Number {
        if value.denominator().is_one() {
            value.into_parts().0.into()
        } else {
            Number::Rational(Box::new(value))
        }
    }
}

impl Number {
    /// What the digits of a big integer or a rational take; zero for the others.
    pub fn bytes(&self) -> usize {
        let of = |integer: &IBig| size_of_val(integer.as_sign_words().1);
        match self {
            Number::Int(_) | Number::Float(_) => 0,
            Number::Big(value) => of(value),
            Number::Rational(value) => {
                of(value.numerator()) + size_of_val(value.denominator().as_words())
            }
        }
    }

    /// The exact value; `None` for an infinity or a NaN.
    pub fn to_rational(&self) -> Option<RBig> {
        match self {
            Number::Int(value) => Some(RBig::from(*value)),
            Number::Big(value) => Some(RBig::from(value.clone())),
            Number::Rational(value) => Some((**value).clone()),
            Number::Float(value) => RBig::try_from(*value).ok(),
        }
    }

    /// Compares by exact value, with no rounding. `None` if either is a NaN.
    pub fn compare(&self, other: &Number) -> Option<Ordering> {
        let is_exact_as_float = |value: &i64| value.unsigned_abs() <= 1 << f64::MANTISSA_DIGITS;
        match (self, other) {
            (Number::Int(a), Number::Int(b)) => Some(a.cmp(b)),
            (Number::Float(a), Number::Float(b)) => a.partial_cmp(b),
            (Number::Big(a), Number::Big(b)) => Some(a.cmp(b)),
            (Number::Big(a), Number::Int(b)) => Some(a.cmp(&IBig::from(*b))),
            (Number::Float(a), Number::Int(b)) if is_exact_as_float(b) => {
                a.partial_cmp(&(*b as f64))
            }
            (Number::Float(a), _) if !a.is_finite() => a.partial_cmp(&0.0),
            (Number::Int(_), Number::Big(_)) | (_, Number::Float(_)) => {
                other.compare(self).map(Ordering::reverse)
            }
            _ => Some(self.to_rational()?.cmp(&other.to_rational()?)),
        }
    }
}
