//! The evaluable functions, each declared once with its documentation.

use std::cmp::Ordering::{Greater, Less};
use std::f64::consts;
use std::time::{Duration, SystemTime};

use cpu_time::ThreadTime;
use dashu_int::IBig;

use super::basic::{self, Tie};
use super::fault::Value;
use super::rounding::{self, Direction};
use super::{float, integers, power};
use crate::engine::Machine;
use crate::term::Cell;
use crate::term::Number::{self, Float, Int};

/// An evaluable function.
pub struct Function {
    pub name: &'static str,
    /// The names of the arguments, which `doc` mentions in upper case.
    pub parameters: &'static [&'static str],
    pub doc: &'static str,
    pub(super) apply: fn(&mut Machine, &[Number]) -> Value,
}

/// That of this thread, as in SWI-Prolog, so that other machines do not count.
pub fn processor_time() -> Duration {
    ThreadTime::try_now().map_or(Duration::ZERO, |time| time.as_duration())
}

macro_rules! functions {
    ($m:ident; $(#[doc = $doc:literal] $name:literal($($parameter:ident),*) => $value:expr,)*) => {
        pub static FUNCTIONS: &[Function] = &[$(Function {
            name: $name,
            parameters: &[$(stringify!($parameter)),*],
            doc: $doc.trim_ascii(),
            apply: |#[allow(unused_variables)] $m, args| {
                let [$($parameter),*] = args else { unreachable!("the arity is part of the key") };
                $value
            },
        }),*];
    };
}

functions! { m;
    /// The sum of X and Y.
    "+"(x, y) => basic::add(m, x, y),
    /// X less Y.
    "-"(x, y) => basic::subtract(m, x, y),
    /// The product of X and Y.
    "*"(x, y) => basic::multiply(m, x, y),
    /// X divided by Y. Two integers give an integer if that is exact, but a float under `--iso`.
    "/"(x, y) => basic::divide(m, x, y),
    /// X itself.
    "+"(x) => Ok(x.clone()),
    /// X with the opposite sign.
    "-"(x) => Ok(basic::negate(x)),
    /// The value of X.
    "eval"(x) => Ok(x.clone()),
    /// The sum of X and Y.
    "plus"(x, y) => basic::add(m, x, y),
    /// One more than the integer X.
    "succ"(x) => basic::integer(x).and_then(|_| basic::add(m, x, &Int(1))),
    /// The absolute value of X.
    "abs"(x) => Ok(basic::absolute(x)),
    /// -1, 0 or 1 as X is negative, zero or positive; a float if X is one.
    "sign"(x) => Ok(basic::sign(x)),
    /// X with the sign of Y.
    "copysign"(x, y) => Ok(basic::copy_sign(x, y)),
    /// The greater of X and Y; the float if they are equal.
    "max"(x, y) => Ok(basic::extreme(x, y, Greater, Tie::Float)),
    /// The lesser of X and Y; the float if they are equal.
    "min"(x, y) => Ok(basic::extreme(x, y, Less, Tie::Float)),
    /// The greater of X and Y; the exact one if they are equal.
    "maxr"(x, y) => Ok(basic::extreme(x, y, Greater, Tie::Exact)),
    /// The lesser of X and Y; the exact one if they are equal.
    "minr"(x, y) => Ok(basic::extreme(x, y, Less, Tie::Exact)),
    /// -1, 0 or 1 as X is less than, equal to or greater than Y.
    "cmpr"(x, y) => basic::compare(m, x, y),

    /// The quotient of the integers X and Y, rounded toward zero.
    "//"(x, y) => Ok(integers::truncating_division(m, x, y)?.0),
    /// The remainder of `X // Y`, which has the sign of X.
    "rem"(x, y) => Ok(integers::truncating_division(m, x, y)?.1),
    /// The quotient of the integers X and Y, rounded down.
    "div"(x, y) => Ok(integers::flooring_division(m, x, y)?.0),
    /// The remainder of `X div Y`, which has the sign of Y.
    "mod"(x, y) => Ok(integers::flooring_division(m, x, y)?.1),
    /// The greatest common divisor of X and Y, never negative.
    "gcd"(x, y) => integers::gcd(m, x, y),
    /// The least common multiple of X and Y, never negative.
    "lcm"(x, y) => integers::lcm(m, x, y),

    /// X shifted left by Y bits, or right if Y is negative.
    "<<"(x, y) => integers::shift_left(m, x, y),
    /// X shifted right by Y bits, keeping its sign, or left if Y is negative.
    ">>"(x, y) => integers::shift_right(m, x, y),
    /// The bits that are set in both X and Y, in two's complement.
    "/\\"(x, y) => integers::bitwise(x, y, |x, y| x & y, |x, y| x & y),
    /// The bits that are set in X or in Y.
    "\\/"(x, y) => integers::bitwise(x, y, |x, y| x | y, |x, y| x | y),
    /// The bits that are set in just one of X and Y.
    "xor"(x, y) => integers::bitwise(x, y, |x, y| x ^ y, |x, y| x ^ y),
    /// X with every bit inverted.
    "\\"(x) => integers::complement(x),
    /// The position of the highest set bit of the positive integer X, from 0.
    "msb"(x) => integers::highest_bit(x),
    /// The position of the lowest set bit of the positive integer X, from 0.
    "lsb"(x) => integers::lowest_bit(x),
    /// The number of set bits in X, which is not negative.
    "popcount"(x) => integers::bit_count(x),
    /// Bit Y of X, counting from 0.
    "getbit"(x, y) => integers::bit(x, y),

    /// X to the power Y, exact where it can be, but always a float under `--iso`.
    "**"(x, y) => power::power(m, x, y),
    /// X to the power Y, exact where it can be. Under `--iso` two integers never give a float.
    "^"(x, y) => power::integer_power(m, x, y),
    /// `X ** Y mod Z`, without computing the power.
    "powm"(x, y, z) => power::modular_power(m, x, y, z),
    /// The square root of X.
    "sqrt"(x) => float::apply(m, x, f64::sqrt),
    /// e to the power X.
    "exp"(x) => float::apply(m, x, f64::exp),
    /// The natural logarithm of X.
    "log"(x) => float::logarithm(m, x, f64::ln),
    /// The logarithm of Y in base X.
    "log"(x, y) => float::logarithm_in_base(m, x, y),
    /// The logarithm of X in base 2.
    "log2"(x) => float::logarithm(m, x, f64::log2),
    /// The logarithm of X in base 10.
    "log10"(x) => float::logarithm(m, x, f64::log10),

    /// The float nearest to X.
    "float"(x) => float::of(m, x).map(Float),
    /// The integer nearest to X; halves go away from zero.
    "integer"(x) => Ok(rounding::to_integer(x, Direction::Nearest)),
    /// The integer nearest to X; halves go away from zero, but up under `--iso`.
    "round"(x) => rounding::standard(m, x, Direction::Nearest),
    /// The greatest integer that is not above X.
    "floor"(x) => rounding::standard(m, x, Direction::Down),
    /// The least integer that is not below X.
    "ceiling"(x) => rounding::standard(m, x, Direction::Up),
    /// As `ceiling(X)`, and defined on integers under `--iso` too.
    "ceil"(x) => Ok(rounding::to_integer(x, Direction::Up)),
    /// X rounded toward zero, as an integer.
    "truncate"(x) => rounding::standard(m, x, Direction::TowardZero),
    /// As `truncate(X)`, and defined on integers under `--iso` too.
    "trunc"(x) => Ok(rounding::to_integer(x, Direction::TowardZero)),
    /// X rounded toward zero, as a float if X is one.
    "float_integer_part"(x) => rounding::integer_part(m, x),
    /// What X has beyond its integer part.
    "float_fractional_part"(x) => rounding::fractional_part(m, x),
    /// The float next to X in the direction of Y.
    "nexttoward"(x, y) => float::next_toward(m, x, y),

    /// X divided by Y, as an exact fraction.
    "rdiv"(x, y) => basic::divide_exactly(m, x, y),
    /// The exact value of X as a fraction.
    "rational"(x) => rounding::exact_rational(x),
    /// The simplest fraction whose nearest float is X.
    "rationalize"(x) => rounding::simplest_rational(x),
    /// The numerator of X in lowest terms, which carries the sign.
    "numerator"(x) => Ok(basic::rational(x)?.numerator().clone().into()),
    /// The denominator of X in lowest terms; 1 for an integer.
    "denominator"(x) => Ok(IBig::from(basic::rational(x)?.denominator().clone()).into()),

    /// The sine of X radians.
    "sin"(x) => float::apply(m, x, f64::sin),
    /// The cosine of X radians.
    "cos"(x) => float::apply(m, x, f64::cos),
    /// The tangent of X radians.
    "tan"(x) => float::apply(m, x, f64::tan),
    /// The cotangent of X radians.
    "cot"(x) => float::cotangent(m, x),
    /// The angle whose sine is X.
    "asin"(x) => float::apply(m, x, f64::asin),
    /// The angle whose cosine is X.
    "acos"(x) => float::apply(m, x, f64::acos),
    /// The angle whose tangent is X.
    "atan"(x) => float::apply(m, x, f64::atan),
    /// The angle whose cotangent is X.
    "acot"(x) => float::apply(m, x, |x| x.recip().atan()),
    /// The angle of the point (X, Y), from -pi to pi.
    "atan2"(y, x) => float::arc_tangent(m, y, x),
    /// As `atan2(Y, X)`.
    "atan"(y, x) => float::arc_tangent(m, y, x),
    /// The hyperbolic sine of X.
    "sinh"(x) => float::apply(m, x, f64::sinh),
    /// The hyperbolic cosine of X.
    "cosh"(x) => float::apply(m, x, f64::cosh),
    /// The hyperbolic tangent of X.
    "tanh"(x) => float::apply(m, x, f64::tanh),
    /// The inverse hyperbolic sine of X.
    "asinh"(x) => float::apply(m, x, libm::asinh),
    /// The inverse hyperbolic cosine of X.
    "acosh"(x) => float::apply(m, x, libm::acosh),
    /// The inverse hyperbolic tangent of X.
    "atanh"(x) => float::apply(m, x, libm::atanh),
    /// The inverse hyperbolic cotangent of X.
    "acoth"(x) => float::apply(m, x, |x| libm::atanh(x.recip())),
    /// The natural logarithm of the absolute value of the gamma function at X.
    "lgamma"(x) => float::apply(m, x, libm::lgamma),
    /// The error function at X.
    "erf"(x) => float::apply(m, x, libm::erf),
    /// `1 - erf(X)`, with no loss of precision.
    "erfc"(x) => float::apply(m, x, libm::erfc),

    /// The ratio of a circle's circumference to its diameter.
    "pi"() => Ok(Float(consts::PI)),
    /// The base of the natural logarithm.
    "e"() => Ok(Float(consts::E)),
    /// Positive infinity.
    "inf"() => Ok(Float(f64::INFINITY)),
    /// The float that is not a number.
    "nan"() => Ok(Float(f64::NAN)),
    /// The distance from 1.0 to the next float.
    "epsilon"() => Ok(Float(f64::EPSILON)),
    /// The greatest 64-bit integer. Integers themselves have no bound.
    "max_integer"() => Ok(Int(i64::MAX)),
    /// The least 64-bit integer.
    "min_integer"() => Ok(Int(i64::MIN)),
    /// The greatest integer that takes no memory of its own.
    "max_tagged_integer"() => Ok(Int(Cell::MAX_INT)),
    /// The least integer that takes no memory of its own.
    "min_tagged_integer"() => Ok(Int(Cell::MIN_INT)),

    /// A random integer from 0 to `X - 1`.
    "random"(x) => integers::random_below(m, x),
    /// A random float between 0.0 and 1.0, which are both left out.
    "random_float"() => Ok(Float(m.arithmetic.random.fraction())),
    /// The processor time that this thread has used, in seconds.
    "cputime"() => Ok(Float(processor_time().as_secs_f64())),
    /// The whole seconds since the start of 1970.
    "realtime"() => Ok(Int(SystemTime::UNIX_EPOCH.elapsed().map_or(0, |t| t.as_secs() as i64))),
}
