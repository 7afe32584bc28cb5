//! Guards and cuts.

use super::stacks::Choice;
use super::{Machine, Raise, stubs};
use crate::compile::Pc;
use crate::term::{Cell, atom};

/// The levels of the choice points that have a cleanup goal.
pub struct Cleanups {
    levels: Vec<usize>,
    /// The lowest level to which a cut drops neither one of those nor the end of the query.
    pub(super) floor: usize,
}

impl Default for Cleanups {
    fn default() -> Cleanups {
        Cleanups { levels: Vec::new(), floor: 1 }
    }
}

impl Cleanups {
    pub fn is_empty(&self) -> bool {
        self.levels.is_empty()
    }

    pub fn push(&mut self, level: usize) {
        self.levels.push(level);
        self.floor = level + 1;
    }

    pub fn pop(&mut self) -> Option<usize> {
        let level = self.levels.pop();
        self.floor = self.levels.last().map_or(1, |level| level + 1);
        level
    }
}

impl Machine {
    /// Until the guard ends every binding is trailed, so that failing it can undo them.
    #[inline(always)]
    pub(super) fn begin_guard(&mut self, alternative: Pc) {
        self.alternative = Some(alternative);
        self.guard_trail = self.trail.len();
        self.boundary = self.heap.top();
    }

    #[inline(always)]
    pub(super) fn end_guard(&mut self, arity: usize) {
        match self.alternative.take() {
            Some(alternative) if alternative != stubs::INTERRUPTED_GUARD => {
                self.push_choice_since(self.guard_trail, alternative, arity);
            }
            _ => self.boundary = self.choice_boundary,
        }
    }

    #[inline(always)]
    pub(super) fn neck_cut(&mut self, pc: Pc) -> Pc {
        if !self.woken.is_empty() || self.alternative == Some(stubs::INTERRUPTED_GUARD) {
            return self.interrupted_neck_cut(pc);
        }
        self.alternative = None;
        self.boundary = self.choice_boundary;
        pc.next()
    }

    #[cold]
    #[inline(never)]
    fn interrupted_neck_cut(&mut self, pc: Pc) -> Pc {
        if !self.woken.is_empty() {
            return self.wake_at(pc);
        }
        self.cut_with_cleanup(pc, self.guard_level).unwrap_or_else(|| {
            self.alternative = None;
            pc.next()
        })
    }

    #[inline(always)]
    pub(super) fn cut(&mut self, pc: Pc, level: Cell) -> Result<Pc, Raise> {
        match level.as_level() {
            Some(level) if self.woken.is_empty() && level >= self.cleanups.floor => {
                self.drop_choices(level);
                Ok(pc.next())
            }
            _ => self.interrupted_cut(pc, level),
        }
    }

    #[cold]
    #[inline(never)]
    fn interrupted_cut(&mut self, pc: Pc, level: Cell) -> Result<Pc, Raise> {
        let Some(level @ 1..) = level.as_level() else {
            return Err(self.expected("choice_level", level));
        };
        if !self.woken.is_empty() {
            return Ok(self.wake_at(pc));
        }
        Ok(self.cut_with_cleanup(pc, level).unwrap_or(pc.next()))
    }

    /// Cuts to `level`, unless a cleanup goal is in the way. Then it cuts as far as that, and
    /// returns where to go to run it and come back to `pc`.
    fn cut_with_cleanup(&mut self, pc: Pc, level: usize) -> Option<Pc> {
        let in_the_way = if level < self.cleanups.floor { self.cleanups.pop() } else { None };
        let Some(cleanup) = in_the_way else {
            self.drop_choices(level);
            return None;
        };
        let goal = self.cleanup_goal(cleanup, atom::CUT.into());
        self.drop_choices(cleanup);
        Some(self.interrupt_at(pc, goal))
    }

    pub(super) fn soft_cut(&mut self, level: Cell) {
        // In a continuation that was captured and called, the choice point is not there any more.
        let is_own = |choice: &Choice| choice.frame == self.frames.current && choice.arity == 0;
        match level.as_level().filter(|&level| self.choices.get(level).is_some_and(is_own)) {
            Some(level) if level + 1 == self.choices.len() => self.drop_choices(level),
            Some(level) => self.choices[level].alternative = stubs::FAIL,
            None => {}
        }
    }

    /// The number of choice points.
    pub fn choice_level(&self) -> usize {
        self.choices.len()
    }
}
