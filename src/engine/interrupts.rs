//! Running a goal in the middle of a clause: the hooks of attributed variables, and cleanup goals.
//!
//! The live registers go into a frame, the goal runs as if called, and `Routine::Resume` goes back
//! to the interrupted instruction, which starts again.

use super::{Machine, Raise, stubs};
use crate::compile::{Pc, Place, PredId};
use crate::database::Stub;
use crate::term::{Cell, atom};

pub(super) const REGISTERS: u8 = 0;
pub(super) const RESUME_AT: u8 = 1;
/// The level at which the interrupted guard began, or `[]` outside one.
const GUARD_LEVEL: u8 = 2;

impl Machine {
    /// For any built-in: has `goal` called, in the module `system`, right after it succeeds. This
    /// lets one that is nearly always deterministic be inlined, and hand its other modes to Prolog.
    pub fn defer(&mut self, goal: Cell) -> super::Outcome {
        let entry = self.heap.compound(atom::CALL, &[goal]);
        self.woken.push(entry);
        self.signals.request_attention();
        Ok(true)
    }

    /// `'$wake'(Entries)`, with `Attributes-Value` for each bound attributed variable and
    /// `call(Goal)` for each deferred goal, in order.
    fn woken_goal(&mut self) -> Cell {
        let mut pairs = std::mem::take(&mut self.woken);
        for var in pairs.iter_mut().filter(|entry| entry.is_var()) {
            let parts = [self.heap.get(var.address() + 1), self.heap.deref(*var)];
            *var = self.heap.compound(atom::MINUS, &parts);
        }
        let list = self.heap.list(&pairs);
        pairs.clear();
        self.woken = pairs;
        self.heap.compound(atom::WAKE, &[list])
    }

    /// Runs the woken goals as the last goal of the clause.
    #[cold]
    #[inline(never)]
    pub(super) fn wake_last(&mut self) -> Pc {
        let goal = self.woken_goal();
        self.goal_entry(atom::SYSTEM, goal)
    }

    #[cold]
    #[inline(never)]
    pub(super) fn wake_at(&mut self, pc: Pc) -> Pc {
        let goal = self.woken_goal();
        self.interrupt_at(pc, goal)
    }

    pub(super) fn wake_before_call(&mut self, pred: PredId) -> Pc {
        let goal = self.woken_goal();
        let (resume, arity) = (self.db[pred].stub(Stub::Execute), self.db[pred].functor.arity());
        self.suspend(resume, arity, Cell::NIL, goal)
    }

    /// Runs `goal` and then the instruction at `pc`, which must have a `Live` run.
    pub(super) fn interrupt_at(&mut self, pc: Pc, goal: Cell) -> Pc {
        if pc.has_frame() {
            self.continuation = pc.next();
        }
        let mut count = 0;
        for live in pc.live(Place::Register) {
            self.x[count..live].fill(Cell::ZERO);
            count = live + 1;
        }
        let level = match self.alternative.take() {
            Some(alternative) if alternative == stubs::INTERRUPTED_GUARD => {
                self.boundary = self.choice_boundary;
                self.guard_level
            }
            Some(alternative) => {
                // Machine code takes a choice point to have just the registers of its entry.
                let arity = alternative.fetch().entry().map_or(count, |(_, arity)| arity.into());
                self.push_choice_since(self.guard_trail, alternative, arity);
                self.choices.len() - 1
            }
            None => self.choices.len(),
        };
        self.suspend(
            pc,
            count,
            if pc.fetch().is_in_guard() { Cell::level(level) } else { Cell::NIL },
            goal,
        )
    }

    fn suspend(&mut self, resume: Pc, register_count: usize, guard_level: Cell, goal: Cell) -> Pc {
        self.push_interrupt(resume, register_count, guard_level);
        self.goal_entry(atom::SYSTEM, goal)
    }

    /// Makes the continuation one that restores the first registers and goes to `resume`.
    pub(super) fn push_interrupt(&mut self, resume: Pc, register_count: usize, guard_level: Cell) {
        let registers = self.heap.compound(atom::WAKE, &self.x[..register_count]);
        self.push_frame(3);
        self.frames.set_slot(REGISTERS, registers);
        self.frames.set_slot(RESUME_AT, resume.to_cell());
        self.frames.set_slot(GUARD_LEVEL, guard_level);
        self.continuation = stubs::RESUME;
    }

    #[inline(never)]
    pub(super) fn resume(&mut self) -> Pc {
        let registers = self.heap.args(self.frames.slot(REGISTERS));
        self.x[..registers.len()].copy_from_slice(registers);
        if let Some(level) = self.frames.slot(GUARD_LEVEL).as_level() {
            self.begin_guard(stubs::INTERRUPTED_GUARD);
            self.guard_level = level;
        }
        // SAFETY: `suspend` wrote this slot, and the collector keeps the code that frames point at.
        let resume = unsafe { Pc::from_cell(self.frames.slot(RESUME_AT)) };
        self.pop_frame();
        resume
    }

    /// Whether two dereferenced terms fail to unify; `None` if that is for hooks to decide.
    #[inline(always)]
    pub(super) fn differ(&mut self, left: Cell, right: Cell) -> Result<Option<bool>, Raise> {
        if left == right || self.heap.plainly_differ(left, right) {
            return Ok(Some(left != right));
        }
        self.differ_by_trial(left, right)
    }

    #[inline(never)]
    fn differ_by_trial(&mut self, left: Cell, right: Cell) -> Result<Option<bool>, Raise> {
        let (unified, woke) = self.tentatively(|m| (m.unify(left, right), !m.woken.is_empty()));
        let unified = match unified? {
            true if woke => self.unified_with_hooks.take(),
            unified => Some(unified),
        };
        Ok(unified.map(|unified| !unified))
    }

    #[cold]
    #[inline(never)]
    pub(super) fn unify_with_hooks(&mut self, pc: Pc, left: Cell, right: Cell) -> Pc {
        let goal = self.term("$unify_with_hooks", &[left, right]);
        self.interrupt_at(pc, goal)
    }

    /// Hands the verdict of `'$unify_with_hooks'/2` to the test that waits for it.
    pub fn report_unified(&mut self, unified: bool) {
        self.unified_with_hooks = Some(unified);
    }
}
