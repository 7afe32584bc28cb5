//! Watching calls, for the tracer and the profiler.
//!
//! While either is on, every call is a full safe point and comes here. While both are off, no code
//! that runs tests for them.

use super::profile::Profile;
use super::{Machine, Outcome, Raise};
use crate::compile::{Pc, PredId};
use crate::database::Clause;
use crate::term::{Atom, Cell, Functor, atom};

/// Whether a call of a functor from a module goes to `'$intercepted'/2`.
pub type Filter = fn(&mut Machine, Atom, Functor) -> bool;

#[derive(Default)]
pub struct Interception {
    filter: Option<Filter>,
    /// Whether the filter is set aside, which lasts no longer than the query.
    pub(super) is_paused: bool,
    /// Whether the next call is the tracer's own, of a goal that it has been handed already.
    lets_next_pass: bool,
    pub(super) profile: Option<Profile>,
}

impl Interception {
    pub(super) fn is_on(&self) -> bool {
        self.active_filter().is_some() || self.profile.is_some()
    }

    fn active_filter(&self) -> Option<Filter> {
        self.filter.filter(|_| !self.is_paused)
    }

    pub fn is_paused(&self) -> bool {
        self.is_paused
    }
}

impl Machine {
    pub fn set_interception(&mut self, filter: Option<Filter>, is_paused: bool) {
        (self.interception.filter, self.interception.is_paused) = (filter, is_paused);
        self.request_safe_point();
    }

    /// For a control built-in: ends by calling `goal`, which is not intercepted, though the calls
    /// that it makes are. It must be callable, and no control construct.
    pub fn continue_unintercepted(&mut self, module: Atom, goal: Cell) -> Outcome {
        self.interception.lets_next_pass = self.interception.active_filter().is_some();
        self.next = self.goal_entry(module, goal);
        Ok(true)
    }

    /// The safe point of a call that is watched, and where the call goes.
    pub(super) fn enter_watched(&mut self, pred: PredId) -> Result<Pc, Raise> {
        let (module, functor) = (self.db[pred].module, self.db[pred].functor);
        let passes = std::mem::take(&mut self.interception.lets_next_pass);
        self.safe_point_in(pred, functor.arity())?;
        if !passes && self.intercepts(module, functor) {
            let goal = self.goal_from_registers(functor);
            return Ok(self.hand_over(module, goal));
        }
        if let Some(profile) = &mut self.interception.profile {
            profile.count_call(pred);
        }
        Ok(self.db.entry(pred))
    }

    /// Where a control construct that is called goes, if it is intercepted. Compiling it would
    /// hide the built-ins in it.
    #[inline]
    pub(super) fn intercept_body(&mut self, module: Atom, body: Cell) -> Result<Option<Pc>, Raise> {
        if !self.intercepts(module, Functor::new(atom::COMMA, 2)) {
            return Ok(None);
        }
        let body = self.convert_body(body)?;
        Ok(Some(self.hand_over(module, body)))
    }

    #[inline]
    fn intercepts(&mut self, module: Atom, functor: Functor) -> bool {
        self.interception.active_filter().is_some_and(|filter| filter(self, module, functor))
    }

    fn hand_over(&mut self, module: Atom, goal: Cell) -> Pc {
        let hook = self.term("$intercepted", &[goal, module.into()]);
        self.goal_entry(atom::SYSTEM, hook)
    }

    /// Runs the body of a clause of `pred` that was not compiled. The tracer runs one that may
    /// start it, and so knows the names of the variables in the goals after `trace/0`.
    pub(super) fn interpret_clause(
        &mut self,
        pred: PredId,
        clause: &Clause,
        body: Cell,
    ) -> Result<Pc, Raise> {
        let (module, level) = (self.db[pred].module, self.entry_level);
        if clause.contains(atom::TRACE) {
            let reference = self.clause_reference(pred, clause);
            let goal =
                self.term("$tracing_clause", &[reference, body, module.into(), Cell::level(level)]);
            return Ok(self.goal_entry(atom::SYSTEM, goal));
        }
        let (module, body) = self.strip_module(module, body);
        let body = self.convert_body(body)?;
        self.interpret(module, body, level)
    }
}
