//! Running one goal from Rust, an answer at a time. A machine has at most one open query.

use super::{Machine, Resource, stubs};
use crate::term::{Atom, Cell, atom};

/// Why the engine handed control back.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Stop {
    /// The query's goal now has the bindings of an answer.
    Answer,
    /// There are no more answers.
    Exhausted,
    /// Nothing caught this ball, which stays on the heap until the query is closed.
    Raised(Cell),
    Aborted,
    Halted(i32),
    /// The host's quota is used up.
    Exceeded(Resource),
}

impl Machine {
    /// Makes `goal` the query. The last one must have been closed.
    pub fn open_query(&mut self, module: Atom, goal: Cell) {
        debug_assert!(self.choices.is_empty());
        self.query = goal;
        self.open_account();
        self.request_safe_point();
        self.continuation = stubs::ANSWER;
        self.push_choice(stubs::EXHAUSTED, 0);
        self.next = self.goal_entry(module, goal);
    }

    /// The goal of the open query. Running moves terms, so ask again after each step.
    pub fn query_goal(&self) -> Cell {
        self.query
    }

    /// Whether the last answer left a choice point.
    pub fn has_alternatives(&self) -> bool {
        self.choices.len() > 1
    }

    /// Runs to the next answer. After anything else, the query can only be closed.
    pub fn next_answer(&mut self) -> Stop {
        let stop = self.within_quota(|m| m.run(m.next));
        self.next = if stop == Stop::Answer { stubs::FAIL } else { stubs::EXHAUSTED };
        if let Stop::Halted(_) | Stop::Exceeded(_) = stop {
            self.end_query(stop);
        }
        if self.was_cut_short() {
            self.cleanups = Default::default();
        }
        stop
    }

    /// Whether the last query was ended without its cleanup goals.
    pub fn was_cut_short(&self) -> bool {
        self.limits.account.verdict.is_some()
    }

    /// Cuts the query, which runs its cleanup goals, and gives back its memory. Every cell made
    /// before is void afterwards.
    pub fn close_query(&mut self) {
        while !self.cleanups.is_empty() {
            (self.frames.current, self.continuation) = (0, stubs::ANSWER);
            let cut = self.term("$cut", &[Cell::level(1)]);
            self.next = self.goal_entry(atom::SYSTEM, cut);
            self.next_answer();
        }
        self.alternative = None;
        if !self.choices.is_empty() {
            self.rewind_to(0);
        }
        self.drop_choices(0);
        self.heap.truncate(self.frozen);
        self.occurs.forget();
        self.trail.truncate(0);
        self.cursors.clear();
        self.bags.truncate(0);
        (self.query, self.running) = (Cell::NIL, None);
        self.lift_limits();
        self.release_spare_memory(0);
    }
}
