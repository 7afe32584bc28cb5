//! Delimited control: `reset/3` and `shift/1`.

use super::args::{InModule, List};
use crate::term::Cell;

builtins! {
    /// Calls Goal. If it calls `shift/1` with a term that unifies with Ball, it stops there, and
    /// Continuation is a goal that runs the rest of it. Otherwise Continuation is 0.
    control "reset"/3 => fn(m, goal: InModule, ball: Cell, continuation: Cell) {
        let (goal, handler) = (m.qualified(goal.module, goal.term), m.term("$reset", &[ball, continuation]));
        m.continue_delimited(goal, handler)
    }

    /// Follows the goal of `reset/3` when that did not shift.
    "$reset"/2 => fn(m, _ball: Cell, continuation: Cell) { m.unify(continuation, Cell::ZERO) }

    /// Leaves the goal of the nearest `reset/3` whose ball unifies with Ball.
    control "shift"/1 => fn(m, ball: Cell) {
        let reset = m.atoms.intern("$reset");
        let mut delimiter = None;
        // Any other delimiter belongs to a table, whose evaluation must run to its end.
        while let Some(next) = m.next_delimiter(delimiter).filter(|next| !next.crosses_findall)
            && let Some([wanted, continuation]) = m.heap.match_compound(next.handler, reset)
        {
            if m.may_unify(wanted, ball) {
                let frames = m.capture_continuation(next);
                let rest = m.term("call_continuation", &[frames]);
                m.return_past(next);
                return Ok(m.unify(wanted, ball)? && m.unify(continuation, rest)?);
            }
            delimiter = Some(next);
        }
        let error = m.existence_error("reset", ball);
        Err(m.with_message(error, "No matching reset/3 call"))
    }

    /// Runs the Frames of a continuation that `reset/3` gave.
    control "call_continuation"/1 => fn(m, frames: List) { m.continue_with_frames(&frames.0) }
}
