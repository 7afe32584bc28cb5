//! Predicates on numbers, other than evaluation and comparison.

use std::num::FpCategory;

use dashu_base::Sign;
use dashu_int::IBig;

use super::args::{Argument, InModule, Integer, Maybe, Out};
use crate::engine::arith::{self, FUNCTIONS, Fault, Random};
use crate::engine::{Machine, Outcome, Raise};
use crate::term::{Cell, Number};

builtins! {
    /// Successor is one more than Predecessor, and neither is negative.
    "succ"/2 => fn(m, predecessor: Cell, successor: Cell) {
        if let Some(small @ 0..) = predecessor.as_int()
            && successor.is_var()
        {
            let next = m.heap.integer(small + 1);
            return m.unify(successor, next);
        }
        if let Some(small @ 1..) = successor.as_int()
            && predecessor.is_var()
        {
            return m.unify(predecessor, Cell::int(small - 1));
        }
        match (Maybe::read(m, predecessor)?.value, Maybe::read(m, successor)?.value) {
            (Some(NotNegative(value)), _) => unify_result(m, successor, arith::add, &value, &ONE),
            (None, Some(NotNegative(Number::Int(0)))) => Ok(false),
            (None, Some(NotNegative(value))) => {
                unify_result(m, predecessor, arith::subtract, &value, &ONE)
            }
            (None, None) => Err(m.instantiation_error()),
        }
    }

    /// Sum is Left + Right. Any two of the integers determine the third.
    "plus"/3 => fn(m, left: Cell, right: Cell, sum: Cell) {
        if left.both_small(right) && sum.is_var() {
            let total = m.heap.integer(left.int_value() + right.int_value());
            return m.unify(sum, total);
        }
        let mut read = |term| Maybe::<Integer>::read(m, term).map(|integer| integer.value);
        match (read(left)?, read(right)?, read(sum)?) {
            (Some(x), Some(y), _) => unify_result(m, sum, arith::add, &x.0, &y.0),
            (Some(x), None, Some(z)) => unify_result(m, right, arith::subtract, &z.0, &x.0),
            (None, Some(y), Some(z)) => unify_result(m, left, arith::subtract, &z.0, &y.0),
            _ => Err(m.instantiation_error()),
        }
    }

    /// Quotient is `Dividend div Divisor` and Remainder is `Dividend mod Divisor`.
    "divmod"/4 => fn(m, dividend: Integer, divisor: Integer, quotient: Out, remainder: Out) {
        let results = arith::flooring_division(m, &dividend.0, &divisor.0).map_err(|f| f.raise(m))?;
        unify_both(m, (quotient, remainder), results)
    }

    /// `Root ** Degree + Remainder =:= Integer`, with Root as far from zero as it can be while
    /// Remainder keeps the sign of Integer.
    "nth_integer_root_and_remainder"/4 => fn(
        m, degree: Integer, integer: Integer, root: Out, remainder: Out
    ) {
        let results = integer_root(m, &degree.0, &integer.0).map_err(|fault| fault.raise(m))?;
        unify_both(m, (root, remainder), results)
    }

    /// True when Term is an integer or a fraction.
    "rational"/1 => fn(m, term: Cell) {
        Ok(m.heap.is_number(term) && m.heap.as_float(term).is_none())
    }

    /// Term is an integer or a fraction, and is Numerator/Denominator in lowest terms.
    "rational"/3 => fn(m, term: Cell, numerator: Out, denominator: Out) {
        let exact = m.heap.as_number(term).filter(|number| !matches!(number, Number::Float(_)));
        let Some(exact) = exact.and_then(|number| number.to_rational()) else { return Ok(false) };
        let (above, below) = exact.into_parts();
        unify_both(m, (numerator, denominator), (above, below.into()))
    }

    /// Class is `nan`, `infinite`, `zero`, `subnormal` or `normal`.
    "float_class"/2 => fn(m, float: Cell, class: Out) {
        let value = m.heap.as_float(float).ok_or_else(|| m.expected("float", float))?;
        let name = match value.classify() {
            FpCategory::Nan => "nan",
            FpCategory::Infinite => "infinite",
            FpCategory::Zero => "zero",
            FpCategory::Subnormal => "subnormal",
            FpCategory::Normal => "normal",
        };
        let name = m.atom(name);
        class.unify(m, name)
    }

    /// Float is `Mantissa * Base ** Exponent`, where Base is 2 and Mantissa is zero or has a
    /// magnitude from 0.5 up to 1.
    "float_parts"/4 => fn(m, float: Number, mantissa: Out, base: Out, exponent: Out) {
        let (fraction, power) = libm::frexp(arith::to_float(m, &float).map_err(|f| f.raise(m))?);
        Ok(unify_number(m, mantissa.term, Number::Float(fraction))?
            && base.unify(m, Cell::int(2))?
            && exponent.unify(m, Cell::int(power.into()))?)
    }

    /// `Low < Number < High`. An unbound Low or High becomes the nearest such integer if Number is
    /// an integer, and the nearest such float otherwise.
    "bounded_number"/3 => fn(m, low: Cell, high: Cell, number: Number) {
        Ok(bound(m, low, &number, Sign::Negative)? && bound(m, high, &number, Sign::Positive)?)
    }

    /// Sets the random generator. Option is `seed(Integer)`, `seed(random)`, or a `state(State)`
    /// from `random_property/1`.
    "set_random"/1 => fn(m, option: Cell) {
        let Some(functor) = m.heap.functor(option).filter(|functor| functor.arity() == 1) else {
            return Err(m.expected("random_option", option));
        };
        let value = m.heap.arg(option, 0);
        let integer = match m.heap.as_number(value) {
            Some(Number::Int(small)) => Some(IBig::from(small as u64)),
            Some(Number::Big(big)) => Some(big),
            _ => None,
        };
        let is_unpredictable = value == m.atom("random");
        m.arithmetic.random = match (m.atoms.text(functor.name()), integer) {
            ("seed", Some(seed)) => Random::with_seed(seed),
            ("seed", None) if is_unpredictable => Random::default(),
            ("seed", None) => return Err(m.expected("seed", value)),
            ("state", state) => state
                .and_then(|state| Random::with_state(state.as_ubig()?))
                .ok_or_else(|| m.expected("state", value))?,
            _ => return Err(m.domain_error("random_option", option)),
        };
        Ok(true)
    }

    /// Property is `state(State)`, with which `set_random/1` brings the generator back here.
    "random_property"/1 => fn(m, property: Out) {
        let state = IBig::from(m.arithmetic.random.state()).into();
        let state = m.heap.number(&state);
        let state = m.term("state", &[state]);
        property.unify(m, state)
    }

    /// Head is the most general term of an evaluable function.
    control "current_arithmetic_function"/1 => fn(m, head: InModule) {
        let special = m.arithmetic.round_toward();
        if !head.term.is_var() {
            let functor = m.heap.callable_functor(head.term);
            let functor = functor.ok_or_else(|| m.type_error("callable", head.term))?;
            return Ok(functor == special || m.arithmetic.function(functor).is_some());
        }
        let mut heads = vec![m.heap.most_general(special)];
        for function in FUNCTIONS {
            let args: Vec<Cell> = function.parameters.iter().map(|_| m.heap.new_var()).collect();
            heads.push(m.term(function.name, &args));
        }
        m.unify_each(head.term, heads)
    }
}

const ONE: Number = Number::Int(1);

/// An integer of any size from zero up.
struct NotNegative(Number);

impl Argument for NotNegative {
    fn read(m: &mut Machine, term: Cell) -> Result<NotNegative, Raise> {
        let Integer(value) = Integer::read(m, term)?;
        if arith::signum(&value).is_lt() {
            return Err(m.domain_error("not_less_than_zero", term));
        }
        Ok(NotNegative(value))
    }
}

type Operation = fn(&mut Machine, &Number, &Number) -> Result<Number, Fault>;

fn unify_number(m: &mut Machine, result: Cell, value: impl Into<Number>) -> Outcome {
    let value = m.heap.number(&value.into());
    m.unify(result, value)
}

fn unify_both<N: Into<Number>>(m: &mut Machine, results: (Out, Out), values: (N, N)) -> Outcome {
    Ok(unify_number(m, results.0.term, values.0)? && unify_number(m, results.1.term, values.1)?)
}

#[inline]
fn unify_result(
    m: &mut Machine,
    result: Cell,
    operation: Operation,
    x: &Number,
    y: &Number,
) -> Outcome {
    let value = operation(m, x, y).map_err(|fault| fault.raise(m))?;
    unify_number(m, result, value)
}

fn integer_root(m: &mut Machine, degree: &Number, x: &Number) -> Result<(IBig, IBig), Fault> {
    let degree = arith::positive(degree)?;
    arith::root_and_remainder(m, &*arith::integer(x)?, &degree)?.ok_or(Fault::UNDEFINED)
}

/// Checks that `limit` lies on the `side` of `number`, or binds it to the nearest number there.
fn bound(m: &mut Machine, limit: Cell, number: &Number, side: Sign) -> Outcome {
    let step = if side == Sign::Positive { 1 } else { -1 };
    let nearest = match number {
        _ if !limit.is_var() => m.heap.as_number(limit),
        Number::Int(_) | Number::Big(_) => arith::add(m, number, &Number::Int(step)).ok(),
        _ => arith::to_float(m, number).ok().filter(|x| x.is_finite()).map(|x| {
            Number::Float(if side == Sign::Positive { x.next_up() } else { x.next_down() })
        }),
    };
    match nearest {
        Some(nearest) if nearest.compare(number) == Some(step.cmp(&0)) => {
            unify_number(m, limit, nearest)
        }
        _ => Ok(false),
    }
}
