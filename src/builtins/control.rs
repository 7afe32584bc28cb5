//! Control: exceptions, cleanup and halting.

use super::args::{InModule, Out};
use crate::engine::Raise;
use crate::term::Cell;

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
}
