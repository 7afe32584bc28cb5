//! Arithmetic, compiled and called, against another crate's big integers.

use std::cell::RefCell;
use std::cmp::Ordering;
use std::time::{Duration, Instant};

use hornbill::{Dialect, Machine};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{FromPrimitive, Signed, ToPrimitive, Zero};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed, TestRunner};

/// `None` is a division by zero.
type Binary = fn(&BigInt, &BigInt) -> Option<BigInt>;
type Unary = fn(&BigInt) -> BigInt;
type Relation = fn(Ordering) -> bool;

const BINARY: &[(&str, Binary)] = &[
    ("+", |x, y| Some(x + y)),
    ("-", |x, y| Some(x - y)),
    ("*", |x, y| Some(x * y)),
    ("//", |x, y| (!y.is_zero()).then(|| x / y)),
    ("rem", |x, y| (!y.is_zero()).then(|| x % y)),
    ("div", |x, y| (!y.is_zero()).then(|| x.div_floor(y))),
    ("mod", |x, y| (!y.is_zero()).then(|| x.mod_floor(y))),
    ("/\\", |x, y| Some(x & y)),
    ("\\/", |x, y| Some(x | y)),
    ("xor", |x, y| Some(x ^ y)),
    ("min", |x, y| Some(x.min(y).clone())),
    ("max", |x, y| Some(x.max(y).clone())),
    ("gcd", |x, y| Some(x.gcd(y))),
    ("lcm", |x, y| Some(x.lcm(y))),
];

const UNARY: &[(&str, Unary)] =
    &[("-", |x| -x), ("\\", |x| !x), ("abs", BigInt::abs), ("sign", BigInt::signum)];

const COMPARISONS: &[(&str, Relation)] = &[
    ("<", Ordering::is_lt),
    ("=<", Ordering::is_le),
    ("=:=", Ordering::is_eq),
    ("=\\=", Ordering::is_ne),
    (">=", Ordering::is_ge),
    (">", Ordering::is_gt),
];

/// Mostly numbers next to a border between representations, or whose product is.
fn integer() -> impl Strategy<Value = BigInt> {
    let bits =
        select(&[0usize, 1, 30, 31, 32, 53, 59, 60, 61, 62, 63, 64, 65, 126, 127, 128, 192][..]);
    let near_border = (bits, -2..=2, any::<bool>()).prop_map(|(bits, offset, is_negative)| {
        let magnitude: BigInt = (BigInt::from(1) << bits) + offset;
        if is_negative { -magnitude } else { magnitude }
    });
    let anywhere = (any::<i128>(), 0..128).prop_map(|(value, shift)| BigInt::from(value >> shift));
    let long = proptest::collection::vec(any::<u8>(), 16..50)
        .prop_map(|bytes| BigInt::from_signed_bytes_le(&bytes));
    prop_oneof![6 => near_border, 2 => anywhere, 1 => long]
}

/// The text of an expression in `X` and `Y`, and its value.
fn expression(x: &BigInt, y: &BigInt) -> impl Strategy<Value = (String, Option<BigInt>)> + use<> {
    let leaf = prop_oneof![
        Just(("X".to_string(), Some(x.clone()))),
        Just(("Y".to_string(), Some(y.clone()))),
        integer().prop_map(|value| (format!("({value})"), Some(value))),
    ];
    leaf.prop_recursive(3, 8, 2, |inner| {
        let binary = (select(BINARY), inner.clone(), inner.clone());
        let binary = binary.prop_map(|((name, reference), left, right)| {
            let value = left.1.zip(right.1).and_then(|(x, y)| reference(&x, &y));
            (format!("{name}({}, {})", left.0, right.0), value)
        });
        let unary = (select(UNARY), inner).prop_map(|((name, reference), (text, value))| {
            (format!("{name}({text})"), value.as_ref().map(reference))
        });
        prop_oneof![4 => binary, 1 => unary]
    })
}

/// Runs `property` in both dialects, on the same cases each time.
fn check<S: Strategy>(cases: u32, strategy: S, property: impl Fn(&mut Machine, S::Value)) {
    for dialect in [Dialect::Swi, Dialect::Iso] {
        let machine = RefCell::new(Machine::builder().dialect(dialect).build());
        let rng_seed = RngSeed::Fixed(13211);
        let config = Config { cases, rng_seed, failure_persistence: None, ..Config::default() };
        let outcome = TestRunner::new(config).run(&strategy, |value| {
            property(&mut machine.borrow_mut(), value);
            Ok(())
        });
        outcome.unwrap_or_else(|failure| panic!("{dialect:?}: {failure}"));
    }
}

/// What `Z` is after `goal`, or the error. The goal is called, compiled with `X` and `Y` as
/// arguments, and compiled with them as constants, and all three must agree.
fn result(machine: &mut Machine, goal: &str, x: impl ToString, y: impl ToString) -> String {
    let (x, y) = (x.to_string(), y.to_string());
    let operands = format!("X = ({x}), Y = ({y})");
    let define = format!("assertz((case(X, Y, Z) :- {goal}))");
    let ways = [
        format!("{operands}, Goal = ({goal}), catch(Goal, error(Z, _), true)"),
        format!("{define}, {operands}, catch(case(X, Y, Z), error(Z, _), true)"),
        format!("{operands}, {define}, catch(case(X, Y, Z), error(Z, _), true)"),
    ];
    let [called, compiled, constant] = ways.map(|way| {
        let mut query = machine.query(&format!("retractall(case(_, _, _)), {way}"));
        query.next().expect("an answer").expect("no exception")["Z"].to_string()
    });
    assert_eq!([&called, &called], [&compiled, &constant], "{goal} on {x} and {y}");
    called
}

fn expected(value: Option<BigInt>) -> String {
    value.map_or("evaluation_error(zero_divisor)".to_string(), |value| value.to_string())
}

fn holds(machine: &mut Machine, relation: &str, x: impl ToString, y: impl ToString) -> bool {
    result(machine, &format!("(X {relation} Y -> Z = yes ; Z = no)"), x, y) == "yes"
}

#[test]
fn integer_functions_are_exact() {
    check(100, (integer(), integer()), |machine, (x, y)| {
        for (name, reference) in BINARY {
            let found = result(machine, &format!("Z is {name}(X, Y)"), &x, &y);
            assert_eq!(found, expected(reference(&x, &y)), "{name}");
        }
    });
}

#[test]
fn equal_values_are_the_same_term_however_they_were_reached() {
    check(200, (integer(), integer()), |machine, (x, y)| {
        for way in ["X + Y - Y", "Y - (Y - X)", "X * 3 - X * 2", "Y * 0 + X", "xor(xor(X, Y), Y)"] {
            let goal = format!("W is {way}, (W = X -> Z = same ; Z = W)");
            assert_eq!(result(machine, &goal, &x, &y), "same", "{way}");
        }
    });
}

#[test]
fn nested_expressions_are_exact() {
    let case =
        (integer(), integer()).prop_flat_map(|(x, y)| (expression(&x, &y), Just(x), Just(y)));
    check(500, case, |machine, ((text, value), x, y)| {
        assert_eq!(result(machine, &format!("Z is {text}"), x, y), expected(value));
    });
}

#[test]
fn shifts_multiply_and_divide_by_powers_of_two() {
    check(400, (integer(), -130..130i32), |machine, (x, places)| {
        let shifted = |places: i32| if places < 0 { &x >> -places } else { &x << places };
        assert_eq!(result(machine, "Z is X << Y", &x, places), shifted(places).to_string());
        assert_eq!(result(machine, "Z is X >> Y", &x, places), shifted(-places).to_string());
    });
}

#[test]
fn powers_are_exact() {
    check(200, (integer(), 0..70u32, integer()), |machine, (x, times, modulus)| {
        assert_eq!(result(machine, "Z is X ^ Y", &x, times), x.pow(times).to_string());
        let (x, modulus) = (x.abs(), modulus.abs() + 1);
        let found = result(machine, &format!("Z is powm(X, {times}, Y)"), &x, &modulus);
        assert_eq!(found, x.modpow(&times.into(), &modulus).to_string());
    });
}

#[test]
fn integers_compare_exactly() {
    check(150, (integer(), integer()), |machine, (x, y)| {
        for (relation, test) in COMPARISONS {
            assert_eq!(holds(machine, relation, &x, &y), test(x.cmp(&y)), "{relation}");
        }
    });
}

#[test]
fn integers_compare_exactly_with_the_floats_around_them() {
    check(100, (integer(), 0..3usize), |machine, (x, neighbour)| {
        let nearest = x.to_f64().unwrap();
        let float = [nearest.next_down().floor(), nearest, nearest.next_up().ceil()][neighbour];
        let order = x.cmp(&BigInt::from_f64(float).unwrap());
        for (relation, test) in COMPARISONS {
            assert_eq!(holds(machine, relation, &x, format!("{float:.1}")), test(order));
            assert_eq!(holds(machine, relation, format!("{float:.1}"), &x), test(order.reverse()));
        }
    });
}

#[test]
fn conversion_to_float_rounds_to_nearest() {
    check(300, (integer(), integer()), |machine, (x, y)| {
        let nearest: f64 = (&x + &y).to_string().parse().unwrap();
        let found = result(machine, "Z is truncate(float(X + Y))", x, y);
        assert_eq!(found, expected(BigInt::from_f64(nearest)));
    });
}

#[test]
fn an_interrupt_stops_a_long_computation() {
    let doubling = "numlist(1, 80, L), foldl([_, E, E+E]>>true, L, 1, Sum), _ is Sum";
    for goal in ["_ is 7 ** (10**8)", "_ is powm(3, 1 << 100000, (1 << 20000) + 1)", doubling] {
        let mut machine = Machine::new();
        let interrupter = machine.interrupter();
        let started = Instant::now();
        std::thread::spawn(move || {
            std::thread::sleep(Duration::from_millis(100));
            interrupter.interrupt();
        });
        let outcome = machine.query(goal).next();
        assert!(matches!(outcome, Some(Err(hornbill::Error::Aborted))), "{goal}: {outcome:?}");
        assert!(started.elapsed() < Duration::from_secs(2), "{goal}");
    }
}
