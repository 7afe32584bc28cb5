//! Control: exceptions, cleanup, counting and halting.

use super::args::{InModule, Integer, Maybe, Out};
use crate::engine::{Machine, Outcome, Raise};
use crate::term::{Atom, Cell, Number};

builtins! {
    /// Calls Goal. If it throws a ball that unifies with Catcher, undoes its work and calls
    /// Recovery. ISO 7.8.9.
    control "catch"/3 => fn(m, goal: Cell, catcher: Cell, recovery: Cell) {
        m.continue_catching(m.context_module(), goal, catcher, recovery)
    }

    /// Throws a copy of Ball to the nearest `catch/3` that accepts it. ISO 7.8.10.
    "throw"/1 => fn(m, ball: Cell) {
        Err(if ball.is_var() { m.instantiation_error() } else { Raise::Ball(ball) })
    }

    /// Ends the running query, which no `catch/3` can prevent. Cleanup goals run.
    "abort"/0 => fn(_m) { Err(Raise::Abort) }

    /// Ends the process with Status.
    "$halt"/1 => fn(_m, status: i64) { Err(Raise::Halt(status as i32)) }

    /// Calls Goal, and `'$cleanup'(Handler, Reason)` when that is over. Releases the signals that
    /// were held while setting up.
    control "$call_cleanup"/2 => fn(m, goal: Cell, handler: Cell) {
        m.release_signals();
        m.continue_with_cleanup(goal, handler)
    }

    /// Makes interrupts and time limits wait.
    "$hold_signals"/0 => fn(m) {
        m.hold_signals();
        Ok(true)
    }

    /// Undoes one `'$hold_signals'/0`.
    "$release_signals"/0 => fn(m) {
        m.release_signals();
        Ok(true)
    }

    /// Plain is Term without its module qualifiers; Module is the innermost, or the caller's module.
    "strip_module"/3 => fn(m, term: InModule, module: Out, plain: Out) {
        Ok(module.unify(m, term.module)? && plain.unify(m, term.term)?)
    }

    /// True when Low =< Value =< High, counting up. High may be `inf` or `infinite`.
    control "between"/3 => fn(m, low: Cell, high: Cell, value: Cell) {
        let next = m.retry_state().unwrap_or(low);
        if !(next.both_small(high) && value.is_var()) {
            return between_in_general(m, next, high, value);
        }
        if next.int_value() < high.int_value() {
            m.retry_with(Cell::int(next.int_value() + 1));
        }
        Ok(next.int_value() <= high.int_value() && m.unify(value, next)?)
    }
}

fn between_in_general(m: &mut Machine, low: Cell, high: Cell, value: Cell) -> Outcome {
    use super::args::read;
    let is_infinite = |name: Atom| matches!(m.atoms.text(name), "inf" | "infinite");
    let is_unbounded = high.as_atom().is_some_and(is_infinite);
    let first = read::<Integer>(m, low)?.0;
    let last =
        if is_unbounded { Number::Float(f64::INFINITY) } else { read::<Integer>(m, high)?.0 };
    let is_ordered = |a: &Number, b: &Number| a.compare(b).is_some_and(|order| order.is_le());
    if let Some(Integer(given)) = read::<Maybe<Integer>>(m, value)?.value {
        return Ok(is_ordered(&first, &given) && is_ordered(&given, &last));
    }
    let second = match &first {
        Number::Int(first) => first
            .checked_add(1)
            .map_or_else(|| (dashu_int::IBig::from(*first) + 1i8).into(), Number::Int),
        Number::Big(first) => (first + 1i8).into(),
        other => other.clone(),
    };
    if is_ordered(&second, &last) {
        let state = m.heap.number(&second);
        m.retry_with(state);
    }
    Ok(is_ordered(&first, &last) && m.unify(value, low)?)
}
