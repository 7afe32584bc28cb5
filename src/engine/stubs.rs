//! The engine's own code: fixed places that continuations and choice points can point at.

use crate::compile::{Copies, Instr, Pc, Place, PredId, Routine};

const fn routine(routine: Routine) -> Instr {
    Instr::Engine { routine, pred: PredId(0) }
}

/// A continuation that runs `then`, in a frame whose live slots are `slots`.
const fn continuation(slots: u64, then: Instr) -> [Instr; 3] {
    let live = Instr::Live { place: Place::Slot, word: 0, last: true, bits: slots };
    [Instr::Call { loads: Copies::NONE, pred: PredId(0), live: 2 }, then, live]
}

static CONTINUATIONS: [[Instr; 3]; 6] = [
    continuation(0, routine(Routine::Answer)),
    continuation(0b1, routine(Routine::Resume)),
    continuation(0, routine(Routine::ExitCatch)),
    continuation(0, routine(Routine::ExitCleanup)),
    continuation(0b1, routine(Routine::Rethrow)),
    continuation(0b1, routine(Routine::ExitDelimiter)),
];

/// Reports an answer to the query.
pub const ANSWER: Pc = Pc::fixed(&CONTINUATIONS[0], 1);
/// Goes back into a clause that was interrupted.
pub const RESUME: Pc = Pc::fixed(&CONTINUATIONS[1], 1);
/// Follows the goal of `catch/3`.
pub const EXIT_CATCH: Pc = Pc::fixed(&CONTINUATIONS[2], 1);
/// Follows a goal that has a cleanup.
pub const EXIT_CLEANUP: Pc = Pc::fixed(&CONTINUATIONS[3], 1);
/// Goes on unwinding after a cleanup goal.
pub const RETHROW: Pc = Pc::fixed(&CONTINUATIONS[4], 1);
/// Follows the goal of `reset/3`, or the clauses of a tabled call.
pub const EXIT_DELIMITER: Pc = Pc::fixed(&CONTINUATIONS[5], 1);

static STEPS: [Instr; 12] = [
    Instr::Proceed,
    Instr::Fail,
    Instr::Fail,
    Instr::Fail,
    routine(Routine::CallGoal),
    routine(Routine::RetryTable),
    routine(Routine::RetryClause),
    routine(Routine::FailCleanup),
    routine(Routine::Exhausted),
    routine(Routine::RetryRows),
    routine(Routine::RetryAnswers),
    routine(Routine::Raise),
];

pub const PROCEED: Pc = Pc::fixed(&STEPS, 0);
pub const FAIL: Pc = Pc::fixed(&STEPS, 1);
/// The alternative that marks the choice point of `catch/3`. It fails.
pub const CATCH: Pc = Pc::fixed(&STEPS, 2);
/// The alternative of a guard that was interrupted, and so has its choice point already. It fails.
pub const INTERRUPTED_GUARD: Pc = Pc::fixed(&STEPS, 3);
pub const CALL_GOAL: Pc = Pc::fixed(&STEPS, 4);
pub const RETRY_TABLE: Pc = Pc::fixed(&STEPS, 5);
pub const RETRY_CLAUSE: Pc = Pc::fixed(&STEPS, 6);
/// The alternative of a choice point that has a cleanup goal.
pub const CLEANUP: Pc = Pc::fixed(&STEPS, 7);
/// The alternative of the choice point at the bottom.
pub const EXHAUSTED: Pc = Pc::fixed(&STEPS, 8);
pub const RETRY_ROWS: Pc = Pc::fixed(&STEPS, 9);
pub const RETRY_ANSWERS: Pc = Pc::fixed(&STEPS, 10);
/// Throws what an instruction raised when it was run outside the run loop.
pub const RAISE: Pc = Pc::fixed(&STEPS, 11);
