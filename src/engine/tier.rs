//! Where the run loop and machine code meet. The engine knows the compiler only as a `Tier`.
//!
//! Invariant: an `Instr::Compiled` holds code of the present tier, which is right for the present
//! definitions unless `db.has_new_links` says that the tier has still to hear of a change.

use std::any::Any;
use std::ops::Range;

use super::abi::{CALLING, HEAP_ROOM, MISSED, TRAIL_ROOM};
use super::occurs::ChecksMade;
use super::run::Exit;
use super::stacks::Choice;
use super::{Machine, OccursCheck, Raise, stubs};
use crate::compile::{Instr, Pc, Way};
use crate::term::Cell;

/// The flag `jit`.
#[derive(Clone, Copy, PartialEq, Eq, Debug, Default)]
pub enum Jit {
    #[default]
    Off,
    /// Compiles what is hot, while the program goes on.
    Auto,
    /// Compiles everything, for every case, at its first call.
    Eager,
    /// Compiles everything after one run, for the cases of that run, and again for each new one.
    Stress,
}

/// What makes machine code. A method that returns a `Pc` says where the run loop goes on.
pub trait Tier: Send {
    /// The countdown of a new entry.
    fn warm_up(&self) -> u32;
    /// The countdown of `entry` has run out. That of an alternative is not yet backtracked to.
    fn arrive(&mut self, m: &mut Machine, entry: Pc) -> Pc;
    /// The code of the entry at this address has left, since it does not cover what `at` meets.
    fn missed(&mut self, m: &mut Machine, entry: usize, at: Pc) -> Pc;
    /// Predicates have changed, or the blocks of code at `freed` are gone.
    fn revise(&mut self, m: &Machine, freed: &mut [Range<usize>]);
    /// The size of the machine code that is in use.
    fn bytes(&self) -> usize;
    /// Takes all machine code out of use.
    fn retire(&mut self);
}

type Trampoline = unsafe extern "C" fn(&mut Machine, usize) -> usize;

#[derive(Default)]
pub struct Tiering {
    jit: Jit,
    tier: Option<Box<dyn Tier>>,
    /// The tier's `warm_up`, which is at hand while the tier is at work.
    warm_up: Option<u32>,
    trampoline: Option<Trampoline>,
    /// The entry whose code has last left.
    pub(super) left_entry: usize,
    freed: Vec<Range<usize>>,
    /// What `stubs::RAISE` is to raise.
    pub(super) raised: Option<Raised>,
}

pub(super) enum Raised {
    By(Raise, Pc),
    /// A built-in's panic cannot unwind through machine code, so it is carried past.
    Panic(Box<dyn Any + Send>),
}

impl Tiering {
    /// The countdown for the entries of new code; `None` if that is to have none.
    pub(super) fn warm_up(&self) -> Option<u32> {
        self.warm_up
    }

    pub(super) fn note_freed(&mut self, code: Range<usize>) {
        self.freed.extend(self.warm_up.map(|_| code));
    }
}

/// Where the run loop goes to arrive at `entry` again.
pub fn way_back_to(entry: Pc) -> Pc {
    if matches!(entry.fetch().entry(), Some((Way::Retry, _))) { stubs::FAIL } else { entry }
}

impl Machine {
    pub fn jit(&self) -> Jit {
        self.tiering.jit
    }

    pub fn machine_code_bytes(&self) -> usize {
        self.tiering.tier.as_ref().map_or(0, |tier| tier.bytes())
    }

    /// Changes how machine code is made. During a query, only a control built-in may do so.
    pub fn set_tier(&mut self, jit: Jit, tier: Option<Box<dyn Tier>>) {
        self.with_tier(|tier, _| tier.retire());
        let warm_up = tier.as_ref().map(|tier| tier.warm_up());
        let jit = if tier.is_some() { jit } else { Jit::Off };
        self.tiering = Tiering { jit, tier, warm_up, ..Tiering::default() };
        self.db.discard_all_code();
    }

    fn with_tier<T>(&mut self, act: impl FnOnce(&mut dyn Tier, &mut Machine) -> T) -> Option<T> {
        /// Gives the tier back even after a panic, since entries lead into its memory.
        struct Loan<'m>(&'m mut Machine, Option<Box<dyn Tier>>);
        impl Drop for Loan<'_> {
            fn drop(&mut self) {
                self.0.tiering.tier = self.1.take();
            }
        }
        let (tier, has_news) = (self.tiering.tier.take(), self.db.take_new_links());
        let Loan(m, tier) = &mut Loan(self, tier);
        let tier = tier.as_deref_mut()?;
        if has_news {
            let mut freed = std::mem::take(&mut m.tiering.freed);
            tier.revise(m, &mut freed);
        }
        Some(act(tier, m))
    }

    pub fn checks_occurs(&self) -> bool {
        self.occurs.mode != OccursCheck::Off
    }

    #[cold]
    pub(super) fn arrive(&mut self, entry: Pc) -> Pc {
        self.with_tier(|tier, m| tier.arrive(m, entry)).unwrap_or_else(|| {
            entry.set_countdown(u32::MAX);
            way_back_to(entry)
        })
    }

    #[cold]
    pub(super) fn missed(&mut self, at: Pc) -> Pc {
        let entry = self.tiering.left_entry;
        self.with_tier(|tier, m| tier.missed(m, entry, at)).unwrap_or(at)
    }

    /// Backtracks, by way of the entry of the alternative if it has one.
    #[inline(always)]
    pub(super) fn retry<const CHECK: bool>(&mut self) -> Result<Pc, Exit> {
        if let (None, Some(&Choice { alternative: entry, .. })) =
            (self.alternative, self.choices.last())
            && entry.fetch().entry().is_some()
        {
            match *entry.fetch() {
                Instr::Entry { countdown: countdown @ 1.., .. } => {
                    entry.set_countdown(countdown - 1)
                }
                Instr::Compiled { checks, code, .. } if checks == CHECK => {
                    self.woken.clear();
                    return self.run_compiled(code, stubs::FAIL);
                }
                _ => return Err(Exit::Arrived(entry)),
            }
        }
        Ok(self.backtrack::<CHECK>())
    }

    /// Runs `code`, which is what an `Instr::Compiled` holds. If the machine is not ready for it,
    /// or it may be out of date, the run loop goes to `again` and so looks again.
    #[inline(always)]
    pub(super) fn run_compiled(&mut self, code: usize, again: Pc) -> Result<Pc, Exit> {
        let is_ready = !self.db.has_new_links()
            && self.heap.room() >= 2 * HEAP_ROOM
            && self.trail.room() >= TRAIL_ROOM;
        let Some(trampoline) = self.tiering.trampoline.filter(|_| is_ready) else {
            self.prepare_for_compiled();
            return Ok(again);
        };
        // SAFETY: the code is right for this machine by the invariant, and leaves for an instruction.
        let (marks, next) = unsafe {
            let message = trampoline(self, code);
            let marks = message & (MISSED | CALLING);
            (marks, Pc::from_cell(Cell::from_bits((message - marks) as u64)))
        };
        if marks == 0 {
            return Ok(next);
        }
        match next.fetch().callee().filter(|_| marks & CALLING != 0) {
            Some(pred) => self.enter(pred).map_err(|raise| Exit::Raise(raise, next)),
            None => Err(Exit::Missed(next)),
        }
    }

    #[cold]
    #[inline(never)]
    fn prepare_for_compiled(&mut self) {
        self.with_tier(|_, _| ());
        self.heap.make_room(2 * HEAP_ROOM);
        if self.trail.room() < TRAIL_ROOM {
            self.grow_trail(TRAIL_ROOM);
        }
    }

    /// Where the run loop goes on after `raise` at `at`, which is to throw it.
    pub(super) fn raise_later(&mut self, raise: Raise, at: Pc) -> Pc {
        self.tiering.raised = Some(Raised::By(raise, at));
        stubs::RAISE
    }

    #[cold]
    pub(super) fn take_raised(&mut self) -> Exit {
        match self.tiering.raised.take() {
            Some(Raised::By(raise, at)) => Exit::Raise(raise, at),
            Some(Raised::Panic(payload)) => std::panic::resume_unwind(payload),
            None => unreachable!("what leads to `stubs::RAISE` says what to raise"),
        }
    }
}

/// What a tier needs of the engine.
#[cfg_attr(not(machine_code), allow(dead_code))]
impl Machine {
    /// # Safety
    /// `address` must be that of the tier's trampoline, which must last as long as the tier.
    pub unsafe fn set_trampoline(&mut self, address: usize) {
        let pointer = std::ptr::with_exposed_provenance::<()>(address);
        // SAFETY: the caller vouches for the function.
        self.tiering.trampoline =
            Some(unsafe { std::mem::transmute::<*const (), Trampoline>(pointer) });
    }

    /// Runs the one instruction at `pc`, and returns the next. That is `stubs::FAIL` if it failed.
    pub fn step(&mut self, pc: Pc) -> Pc {
        if self.checks_occurs() { self.step_as::<true>(pc) } else { self.step_as::<false>(pc) }
    }

    #[inline(always)]
    pub(super) fn step_as<const CHECK: bool>(&mut self, pc: Pc) -> Pc {
        match self.run_loop::<CHECK, true>(pc) {
            Exit::Continue(next) => next,
            Exit::Raise(raise, at) => self.raise_later(raise, at),
            _ => unreachable!("only the engine's own instructions end otherwise"),
        }
    }

    pub fn take_checks_made(&mut self) -> ChecksMade {
        std::mem::take(&mut self.occurs.made)
    }

    pub fn is_in_guard(&self) -> bool {
        self.alternative.is_some()
    }

    /// Backtracks, and returns the alternative.
    pub fn back_up(&mut self) -> Pc {
        if self.checks_occurs() { self.backtrack::<true>() } else { self.backtrack::<false>() }
    }
}
