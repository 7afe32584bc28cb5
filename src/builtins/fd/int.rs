//! Integers of any size, with the two infinities that open-ended domains have for bounds.

use std::ops::{Add, Mul, Neg, Sub};

use dashu_base::{BitTest, Gcd, Sign, UnsignedAbs};
use dashu_int::IBig;

use crate::term::{Cell, Heap, Number, atom};

/// A power with more bits than this is not worth computing for the sake of a bound.
const MAX_BOUND_BITS: usize = 1 << 17;

/// The variants are in ascending order, and each value has one form.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Debug)]
pub enum Int {
    Inf,
    Negative(Box<IBig>),
    /// A value that fits a cell.
    Small(i64),
    Positive(Box<IBig>),
    Sup,
}

impl From<i64> for Int {
    #[inline]
    fn from(value: i64) -> Int {
        if Cell::try_int(value).is_some() { Int::Small(value) } else { IBig::from(value).into() }
    }
}

impl From<IBig> for Int {
    fn from(value: IBig) -> Int {
        match i64::try_from(&value) {
            Ok(small) if Cell::try_int(small).is_some() => Int::Small(small),
            _ if value.sign() == Sign::Negative => Int::Negative(Box::new(value)),
            _ => Int::Positive(Box::new(value)),
        }
    }
}

impl Int {
    pub const ZERO: Int = Int::Small(0);
    pub const ONE: Int = Int::Small(1);
    pub const MINUS_ONE: Int = Int::Small(-1);

    /// The value of the dereferenced `term`, if it is an integer.
    #[inline]
    pub fn of(heap: &Heap, term: Cell) -> Option<Int> {
        match term.as_int() {
            Some(value) => Some(Int::Small(value)),
            None if term.is_var() => None,
            None => Int::of_number(heap.as_number(term)?),
        }
    }

    pub fn of_number(number: Number) -> Option<Int> {
        match number {
            Number::Int(value) => Some(value.into()),
            Number::Big(value) => Some(value.into()),
            _ => None,
        }
    }

    /// Reads back what `to_cell` wrote.
    #[inline]
    pub fn stored(heap: &Heap, term: Cell) -> Int {
        Int::of(heap, term).unwrap_or(if term == atom::INF.into() { Int::Inf } else { Int::Sup })
    }

    #[inline]
    pub fn to_cell(&self, heap: &mut Heap) -> Cell {
        match self {
            Int::Small(value) => Cell::int(*value),
            Int::Inf => atom::INF.into(),
            Int::Sup => atom::SUP.into(),
            _ => heap.number(&self.big().into()),
        }
    }

    #[inline]
    pub fn small(&self) -> Option<i64> {
        if let Int::Small(value) = self { Some(*value) } else { None }
    }

    /// The value, which must be finite.
    fn big(&self) -> IBig {
        match self {
            Int::Negative(value) | Int::Positive(value) => (**value).clone(),
            _ => self.small().unwrap_or(0).into(),
        }
    }

    #[inline]
    pub fn is_finite(&self) -> bool {
        !matches!(self, Int::Inf | Int::Sup)
    }

    #[inline]
    pub fn sign(&self) -> i64 {
        match self {
            Int::Inf | Int::Negative(_) => -1,
            Int::Small(value) => value.signum(),
            Int::Positive(_) | Int::Sup => 1,
        }
    }

    pub fn is_unit(&self) -> bool {
        matches!(self, Int::Small(1 | -1))
    }

    pub fn is_even(&self) -> bool {
        self.modulo(&Int::Small(2)) == Int::ZERO
    }

    pub fn abs(&self) -> Int {
        if self.sign() < 0 { -self } else { self.clone() }
    }

    fn infinity(sign: i64) -> Int {
        [Int::Inf, Int::ZERO, Int::Sup][(sign + 1) as usize].clone()
    }

    /// Rounds toward zero. The divisor is not zero, and one of the two is finite.
    #[inline]
    pub fn div_trunc(&self, divisor: &Int) -> Int {
        match (self, divisor) {
            (Int::Small(above), Int::Small(below)) => (above / below).into(),
            (Int::Inf | Int::Sup, _) => Int::infinity(self.sign() * divisor.sign()),
            (_, Int::Inf | Int::Sup) => Int::ZERO,
            _ => (self.big() / divisor.big()).into(),
        }
    }

    #[inline]
    pub fn div_floor(&self, divisor: &Int) -> Int {
        let quotient = self.div_trunc(divisor);
        let was_rounded_up = self.sign() * divisor.sign() < 0 && &quotient * divisor != *self;
        if was_rounded_up { quotient - 1 } else { quotient }
    }

    pub fn div_ceil(&self, divisor: &Int) -> Int {
        -(-self).div_floor(divisor)
    }

    /// Has the sign of the divisor. Both are finite.
    pub fn modulo(&self, divisor: &Int) -> Int {
        self - self.div_floor(divisor) * divisor
    }

    pub fn gcd(&self, other: &Int) -> Int {
        match (self, other) {
            (Int::Small(0), value) | (value, Int::Small(0)) => value.abs(),
            (Int::Small(a), Int::Small(b)) => {
                (a.unsigned_abs().gcd(b.unsigned_abs()) as i64).into()
            }
            _ => IBig::from(self.big().gcd(other.big())).into(),
        }
    }

    fn bit_count(&self) -> usize {
        self.big().unsigned_abs().bit_len()
    }

    /// The power of two numbers that are not negative, unless it is huge.
    pub fn modest_power(&self, exponent: &Int) -> Option<Int> {
        if *exponent == Int::ZERO {
            return Some(Int::ONE);
        }
        if *self <= Int::ONE || *self == Int::Sup {
            return Some(self.clone());
        }
        let exponent = u32::try_from(exponent.small()?).ok()?;
        if let Some(power) = self.small().and_then(|base| base.checked_pow(exponent)) {
            return Some(power.into());
        }
        (self.bit_count().saturating_mul(exponent as usize) <= MAX_BOUND_BITS)
            .then(|| self.big().pow(exponent as usize).into())
    }

    /// The greatest integer whose power `degree`, which is positive, is at most this natural number.
    pub fn root(&self, degree: &Int) -> Int {
        match degree.small().map(|degree| degree as usize) {
            _ if *self <= Int::ONE || *self == Int::Sup => self.clone(),
            Some(2) if matches!(self, Int::Small(_)) => self.small().unwrap_or(0).isqrt().into(),
            Some(degree) if degree < self.bit_count() => self.big().nth_root(degree).into(),
            _ => Int::ONE,
        }
    }

    /// The greatest exponent at which `base`, at least 2, gives at most this positive number.
    pub fn logarithm(&self, base: &Int) -> Int {
        match (self, base) {
            (Int::Sup, _) => Int::Sup,
            (_, Int::Sup) => Int::ZERO,
            (Int::Small(value), Int::Small(base)) => i64::from(value.ilog(*base)).into(),
            _ => (self.big().ilog(&base.big().unsigned_abs()) as i64).into(),
        }
    }

    /// Opposite infinities are never added.
    #[inline]
    fn sum(&self, other: &Int) -> Int {
        match (self, other) {
            (Int::Small(a), Int::Small(b)) => (a + b).into(),
            _ => self.wide_sum(other),
        }
    }

    #[inline(never)]
    fn wide_sum(&self, other: &Int) -> Int {
        match (self, other) {
            (infinite @ (Int::Inf | Int::Sup), _) | (_, infinite @ (Int::Inf | Int::Sup)) => {
                infinite.clone()
            }
            _ => (self.big() + other.big()).into(),
        }
    }

    #[inline]
    fn difference(&self, other: &Int) -> Int {
        match (self, other) {
            (Int::Small(a), Int::Small(b)) => (a - b).into(),
            _ => self.wide_sum(&-other),
        }
    }

    /// Zero times an infinity is zero, as it is for every value that the infinity stands for.
    #[inline]
    fn product(&self, other: &Int) -> Int {
        let small = self.small().zip(other.small()).and_then(|(a, b)| a.checked_mul(b));
        small.map_or_else(|| self.wide_product(other), Int::from)
    }

    #[inline(never)]
    fn wide_product(&self, other: &Int) -> Int {
        if self.is_finite() && other.is_finite() {
            (self.big() * other.big()).into()
        } else {
            Int::infinity(self.sign() * other.sign())
        }
    }
}

impl Neg for &Int {
    type Output = Int;

    #[inline]
    fn neg(self) -> Int {
        self.product(&Int::MINUS_ONE)
    }
}

impl Neg for Int {
    type Output = Int;

    #[inline]
    fn neg(self) -> Int {
        -&self
    }
}

/// Implements an operator for values, references and literals.
macro_rules! operator {
    ($trait:ident :: $method:ident = $function:ident) => {
        operator!($trait::$method = $function for Int);
        operator!($trait::$method = $function for &Int);
    };
    ($trait:ident :: $method:ident = $function:ident for $left:ty) => {
        impl $trait<&Int> for $left {
            type Output = Int;

            #[inline]
            fn $method(self, other: &Int) -> Int {
                self.$function(other)
            }
        }

        impl $trait<Int> for $left {
            type Output = Int;

            #[inline]
            fn $method(self, other: Int) -> Int {
                self.$function(&other)
            }
        }

        impl $trait<i64> for $left {
            type Output = Int;

            #[inline]
            fn $method(self, other: i64) -> Int {
                self.$function(&other.into())
            }
        }
    };
}

operator!(Add::add = sum);
operator!(Sub::sub = difference);
operator!(Mul::mul = product);
