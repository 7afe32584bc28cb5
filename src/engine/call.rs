//! Calling a goal that is a term.

use super::{Machine, stubs};
use crate::compile::Pc;
use crate::term::{Atom, Cell};

impl Machine {
    /// Where to go to run `goal` in `module`, with the present continuation.
    pub(super) fn goal_entry(&mut self, module: Atom, goal: Cell) -> Pc {
        (self.x[0], self.goal_module) = (goal, module);
        stubs::CALL_GOAL
    }
}
