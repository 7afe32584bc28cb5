//! `catch/3`, unwinding, and goals with a cleanup.
//!
//! Both constructs push a frame and then a choice point. A `catch/3` is active while its frame is
//! among those that the running goal will return through; its choice point may outlive that.

use super::backtrace::Origin;
use super::{Machine, OccursCheck, Outcome, Raise, Stop, stubs};
use crate::compile::Pc;
use crate::term::{Atom, Attributes, Cell, Record, atom};

/// The slots of the frame that keeps an exception while a cleanup goal runs.
const BALL: u8 = 0;
const IS_ABORT: u8 = 1;
const THROWER_FRAME: u8 = 2;

impl Machine {
    /// For a control built-in: ends as `catch(Goal, Catcher, Recovery)` in `module`.
    pub fn continue_catching(
        &mut self,
        module: Atom,
        goal: Cell,
        catcher: Cell,
        recovery: Cell,
    ) -> Outcome {
        self.push_catch(catcher, recovery, module.into());
        self.next = self.goal_entry(module, goal);
        Ok(true)
    }

    pub(super) fn push_catch(&mut self, catcher: Cell, recovery: Cell, module: Cell) {
        let (bags, holds) = (Cell::count(self.bags.count()), Cell::count(self.limits.holds));
        self.x[..5].copy_from_slice(&[catcher, recovery, module, bags, holds]);
        self.push_frame(0);
        self.continuation = stubs::EXIT_CATCH;
        self.push_choice(stubs::CATCH, 5);
    }

    /// Whether the newest choice point is the one, marked by `alternative`, of the current frame.
    fn left_no_choice(&self, alternative: Pc) -> bool {
        self.choices
            .last()
            .is_some_and(|top| top.alternative == alternative && top.frame == self.frames.current)
    }

    #[inline(never)]
    pub(super) fn exit_catch(&mut self) -> Pc {
        if self.left_no_choice(stubs::CATCH) {
            self.drop_choices(self.choices.len() - 1);
        }
        self.pop_frame();
        self.continuation
    }

    /// For a control built-in: ends by calling `goal`, and has `'$cleanup'(Handler, Reason)` run
    /// once, when the goal can give no more answers.
    pub fn continue_with_cleanup(&mut self, goal: Cell, handler: Cell) -> Outcome {
        self.x[0] = handler;
        self.push_frame(0);
        self.continuation = stubs::EXIT_CLEANUP;
        self.cleanups.push(self.choices.len());
        self.push_choice(stubs::CLEANUP, 1);
        self.continue_with(goal)
    }

    /// The goal that cleans up for the choice point at `level`.
    pub(super) fn cleanup_goal(&mut self, level: usize, reason: Cell) -> Cell {
        self.handler_goal(self.frames.cells[self.choices[level].registers().start], reason)
    }

    /// Signals wait until `'$cleanup'/2` releases them, so that none keeps it from running.
    fn handler_goal(&mut self, handler: Cell, reason: Cell) -> Cell {
        self.hold_signals();
        self.term("$cleanup", &[handler, reason])
    }

    #[inline(never)]
    pub(super) fn exit_cleanup(&mut self) -> Pc {
        if !self.left_no_choice(stubs::CLEANUP) {
            self.pop_frame();
            return self.continuation;
        }
        let (level, reason) = (self.choices.len() - 1, self.atom("exit"));
        let goal = self.cleanup_goal(level, reason);
        self.cleanups.pop();
        self.drop_choices(level);
        self.pop_frame();
        self.goal_entry(atom::SYSTEM, goal)
    }

    #[inline(never)]
    pub(super) fn fail_cleanup(&mut self) -> Pc {
        self.cleanups.pop();
        self.pop_frame();
        let goal = self.handler_goal(self.x[0], atom::FAIL.into());
        self.goal_entry(atom::SYSTEM, goal)
    }

    /// Unwinds from the instruction `at` to where `raise` is handled, or to the end of the query.
    #[cold]
    pub(super) fn throw(&mut self, raise: Raise, at: Pc) -> Result<Pc, Stop> {
        if let Some(verdict) = self.limits.account.verdict {
            return Err(verdict);
        }
        let ball = match raise {
            Raise::Halt(status) => return Err(Stop::Halted(status)),
            Raise::Abort => None,
            Raise::Ball(ball) => Some(ball),
            Raise::Formal(formal) => {
                let message = self.heap.new_var();
                Some(self.error_ball(formal, message))
            }
        };
        let ball = match ball.map(|ball| self.record(ball, Attributes::Keep)).transpose() {
            Ok(ball) => ball,
            // What stopped the copy of a huge ball is thrown in its place, and is small.
            Err(instead) => return self.throw(instead, at),
        };
        (self.alternative, self.occurs.violation) = (None, None);
        self.woken.clear();
        // Unwinding may leave much memory to give back.
        if self.limits.holds_much() {
            self.request_safe_point();
        }
        let origin = self.begin_unwinding(at);
        let mut frame = self.frames.current;
        for level in (1..self.choices.len()).rev() {
            let choice = self.choices[level];
            if ![stubs::CATCH, stubs::CLEANUP].contains(&choice.alternative) {
                continue;
            }
            while frame > choice.frame {
                frame = self.frames.caller(frame).0;
            }
            if choice.alternative == stubs::CLEANUP {
                self.suspend_backtrace(origin, frame);
                return Ok(self.clean_up_for_exception(level, ball.as_ref(), frame));
            }
            if let Some(ball) = ball.as_ref().filter(|_| frame == choice.frame)
                && let Some(recovery) = self.try_catcher(level, ball, origin)
            {
                return Ok(recovery);
            }
        }
        if let Some(ball) = &ball {
            self.keep_backtrace(origin, 0, ball);
        }
        self.rewind_to(0);
        Err(ball.map_or(Stop::Aborted, |ball| Stop::Raised(self.heap.instantiate(&ball))))
    }

    /// Restores the state of the choice point at `level`, which stays.
    pub(super) fn rewind_to(&mut self, level: usize) {
        let choice = self.choices[level];
        self.drop_choices(level + 1);
        self.table_space.abandon_above(level);
        self.rewind::<true>(choice.trail_top);
        self.woken.clear();
        (self.frames.current, self.continuation) = (choice.frame, choice.continuation);
    }

    fn try_catcher(&mut self, level: usize, thrown: &Record, origin: Origin) -> Option<Pc> {
        self.rewind_to(level);
        let registers = self.choices[level].registers().start;
        let [catcher, recovery, module, bags, holds] =
            std::array::from_fn(|index| self.frames.cells[registers + index]);
        self.bags.truncate(bags.int_value() as usize);
        let ball = self.heap.instantiate(thrown);
        let caught = match self.occurs.mode {
            OccursCheck::Off => self.unify_unchecked(catcher, ball),
            _ => self.unify_with_occurs_check(catcher, ball),
        };
        if !caught {
            return None;
        }
        // `catch_with_backtrace/3` marks its recovery goal.
        let marked = self.heap.match_compound(recovery, atom::TRACED);
        if marked.is_some() || self.backtraces.is_overflow {
            self.keep_backtrace(origin, self.frames.current, thrown);
        }
        let [recovery] = marked.unwrap_or([recovery]);
        self.limits.holds = holds.int_value() as usize;
        self.drop_choices(level);
        self.pop_frame();
        Some(self.goal_entry(module.as_atom()?, recovery))
    }

    /// Runs the cleanup goal at `level`, and then goes on unwinding from `frame`.
    fn clean_up_for_exception(&mut self, level: usize, ball: Option<&Record>, frame: usize) -> Pc {
        self.rewind_to(level);
        self.cleanups.pop();
        // The choice point stays, to protect `frame`.
        self.choices[level].alternative = stubs::FAIL;
        let thrown = match ball {
            Some(ball) => self.heap.instantiate(ball),
            None => self.atom("$aborted"),
        };
        self.push_frame(3);
        self.frames.set_slot(BALL, thrown);
        self.frames.set_slot(IS_ABORT, Cell::boolean(ball.is_none()));
        self.frames.set_slot(THROWER_FRAME, Cell::count(frame));
        self.continuation = stubs::RETHROW;
        let reason = self.term("exception", &[thrown]);
        let goal = self.cleanup_goal(level, reason);
        self.goal_entry(atom::SYSTEM, goal)
    }

    pub(super) fn rethrow(&mut self) -> Raise {
        let (ball, is_abort) = (self.frames.slot(BALL), self.frames.slot(IS_ABORT));
        self.frames.current = self.frames.slot(THROWER_FRAME).int_value() as usize;
        if is_abort == Cell::boolean(true) { Raise::Abort } else { Raise::Ball(ball) }
    }
}
