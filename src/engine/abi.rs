//! What machine code knows of the engine: where its state lies, and the functions that it calls.
//!
//! While machine code runs, no goal is woken: a function that wakes one tells the code to leave.
#![cfg_attr(not(machine_code), allow(dead_code))]

use std::mem::offset_of;
use std::panic::{AssertUnwindSafe, catch_unwind};

use super::call::{CachedGoal, GoalCache};
use super::stacks::{Choice, FRAME_HEADER, TrailEntry};
use super::tier::Raised;
use super::{Machine, Outcome, stubs};
use crate::compile::{Instr, Pc, Slot};
use crate::term::{Cell, Number, Stack};

/// The heap has room for twice this at each call that needs no attention, and at each entry from
/// the run loop: once for terms, and once for the floats that are not yet boxed.
pub const HEAP_ROOM: usize = 512;
/// The trail has room for this many entries at each entry from the run loop.
pub const TRAIL_ROOM: usize = 8;

/// The most arguments that a built-in is passed directly.
pub const PASSED_ARGUMENTS: usize = 4;

/// Added to the address for which machine code leaves, if it has met a case that it does not cover.
pub const MISSED: usize = 1;
/// Added to the address of a call, if all that is left of it is to enter the predicate.
pub const CALLING: usize = 4;
/// The results of a function after which machine code goes on. With any other it must leave.
pub const SUCCEEDED: usize = 0;
pub const FAILED: usize = 1;
const INTERRUPTED: usize = 2;

/// What code is made for.
#[derive(Clone, Copy)]
pub struct Target {
    /// Whether unification makes the occurs check.
    pub checks: bool,
    /// The address of the number that a call compares the top of the heap with.
    pub heap_threshold: usize,
}

impl Machine {
    pub fn target(&self) -> Target {
        Target { checks: self.checks_occurs(), heap_threshold: self.signals.threshold_address() }
    }
}

/// The offsets of the parts of a `Stack`.
pub struct StackFields {
    pub start: i32,
    pub len: i32,
    pub capacity: i32,
}

const fn stack(offset: usize) -> StackFields {
    let [start, len, capacity] = Stack::<Cell>::OFFSETS;
    StackFields {
        start: (offset + start) as i32,
        len: (offset + len) as i32,
        capacity: (offset + capacity) as i32,
    }
}

/// Offsets in the machine.
pub mod field {
    use super::{Machine, StackFields, offset_of, stack};
    use crate::database::Database;
    use crate::term::Heap;

    pub const REGISTERS: i32 = offset_of!(Machine, x) as i32;
    pub const HEAP: StackFields = stack(offset_of!(Machine, heap) + Heap::CELLS_OFFSET);
    pub const TRAIL: StackFields = stack(offset_of!(Machine, trail));
    pub const CHOICES: StackFields = stack(offset_of!(Machine, choices));
    pub const FRAMES: StackFields = stack(offset_of!(Machine, frames.cells));
    pub const FRAME: i32 = offset_of!(Machine, frames.current) as i32;
    pub const PROTECTED: i32 = offset_of!(Machine, frames.protected) as i32;
    pub const CONTINUATION: i32 = offset_of!(Machine, continuation) as i32;
    pub const BOUNDARY: i32 = offset_of!(Machine, boundary) as i32;
    pub const CHOICE_BOUNDARY: i32 = offset_of!(Machine, choice_boundary) as i32;
    pub const FROZEN: i32 = offset_of!(Machine, frozen) as i32;
    pub const ALTERNATIVE: i32 = offset_of!(Machine, alternative) as i32;
    pub const GUARD_TRAIL: i32 = offset_of!(Machine, guard_trail) as i32;
    pub const ENTRY_LEVEL: i32 = offset_of!(Machine, entry_level) as i32;
    pub const CUT_FLOOR: i32 = offset_of!(Machine, cleanups.floor) as i32;
    pub const INFERENCES: i32 = offset_of!(Machine, inferences) as i32;
    pub const ENTRIES: StackFields = stack(offset_of!(Machine, db) + Database::ENTRIES_OFFSET);
    pub const GOALS: i32 = offset_of!(Machine, goal_cache) as i32;
    pub const LEFT_ENTRY: i32 = offset_of!(Machine, tiering.left_entry) as i32;
    pub const REJECTS_UNDERFLOW: i32 =
        offset_of!(Machine, arithmetic.flags.rejects_underflow) as i32;
    pub const PREFERS_RATIONALS: i32 =
        offset_of!(Machine, arithmetic.flags.prefer_rationals) as i32;
    pub const IS_ISO: i32 = offset_of!(Machine, flags.iso) as i32;
    pub const MARKER: i32 = offset_of!(Machine, occurs.marker) as i32;
    pub const FENCE: i32 = offset_of!(Machine, occurs.fence) as i32;
    pub const FENCES: StackFields = stack(offset_of!(Machine, occurs.lower_fences));
    pub const GROUND_END: i32 = offset_of!(Machine, occurs.scanner.ground.end) as i32;
}

/// Declares a constant with the size of a structure and the offsets of its fields.
macro_rules! layout {
    ($constant:ident: $layout:ident of $type:ty { $($field:ident),* }) => {
        pub struct $layout {
            pub size: usize,
            $(pub $field: i32,)*
        }

        pub const $constant: $layout =
            $layout { size: size_of::<$type>(), $($field: offset_of!($type, $field) as i32,)* };
    };
}

layout!(TRAIL_ENTRY: TrailLayout of TrailEntry { address, old });
layout!(GOAL: GoalLayout of CachedGoal { functor, module, pred });
layout!(CHOICE: ChoiceLayout of Choice {
    alternative, continuation, frame, heap_top, trail_top, frames_top, arity
});

/// The steps that give a goal its place in the cache.
pub const GOAL_MODULE_SHIFT: u32 = GoalCache::MODULE_SHIFT;
pub const GOAL_MULTIPLIER: u64 = GoalCache::MULTIPLIER;
pub const GOAL_SHIFT: u32 = GoalCache::SHIFT;

/// Offsets from the end of a frame, and the cells that it has besides its slots.
pub struct FrameLayout {
    pub caller: i32,
    pub continuation: i32,
    pub header: usize,
}

pub const FRAME: FrameLayout = FrameLayout { caller: -8, continuation: -16, header: FRAME_HEADER };

impl FrameLayout {
    pub fn slot(&self, slot: Slot) -> i32 {
        -(((self.header + 1 + usize::from(slot)) * size_of::<Cell>()) as i32)
    }
}

/// Takes the machine and two terms.
pub fn unify_function(checks: bool) -> usize {
    extern "C" fn unify<const CHECK: bool>(m: &mut Machine, left: Cell, right: Cell) -> usize {
        let (left, right) = (m.heap.deref(left), m.heap.deref(right));
        let unified = match left.is_like(right) && left != right {
            true => m.unify_contents::<CHECK>(left, right),
            false => m.unify_terms::<CHECK>(left, right),
        };
        m.status_of_unification::<CHECK>(unified)
    }
    let function = if checks { unify::<true> } else { unify::<false> };
    function as usize
}

/// Takes the machine, an unbound variable and a bound term, which it scans for the variable.
pub fn bind_function() -> usize {
    extern "C" fn bind(m: &mut Machine, var: Cell, term: Cell) -> usize {
        let is_absent = m.may_bind(var, term);
        if is_absent {
            m.bind(var, term);
        }
        m.status_of_unification::<true>(is_absent)
    }
    bind as *const () as usize
}

/// Takes the machine and an instruction, and runs that. Failing a test counts as failure. If the code
/// must leave, the result says where to.
pub fn step_function(checks: bool) -> usize {
    extern "C" fn step<const CHECK: bool>(m: &mut Machine, pc: Pc) -> usize {
        m.without_unwinding(|m| {
            let next = m.step_as::<CHECK>(pc);
            if next == pc.following() {
                m.status_after(next)
            } else if next == stubs::FAIL || Some(next) == pc.exit_of_test() {
                m.fail_unwoken()
            } else {
                next.address()
            }
        })
    }
    let function = if checks { step::<true> } else { step::<false> };
    function as usize
}

/// As `step_function`, for an `Instr::Builtin` of `arity`. Up to `PASSED_ARGUMENTS` arguments follow
/// the instruction. If there are more, all are in their registers.
pub fn builtin_function(checks: bool, arity: usize) -> usize {
    extern "C" fn builtin<const CHECK: bool, const PASSED: usize>(
        m: &mut Machine,
        pc: Pc,
        first: Cell,
        second: Cell,
        third: Cell,
        fourth: Cell,
    ) -> usize {
        m.without_unwinding(|m| {
            let Instr::Builtin { arity, ref args, builtin, pred } = *pc.fetch() else {
                // SAFETY: code is made to call this only for such an instruction.
                unsafe { super::impossible() }
            };
            let passed = [first, second, third, fourth];
            let outcome = if PASSED == 0 {
                m.run_inline::<CHECK>(builtin, pred, args, arity)
            } else {
                let args: [Cell; PASSED] = std::array::from_fn(|at| m.heap.deref(passed[at]));
                if CHECK {
                    m.capture_inputs(builtin, &args);
                }
                m.start_builtin(builtin, pred, &args)
            };
            match outcome {
                Ok(holds) if m.woken.is_empty() && !m.db.has_new_links() && !m.needs_review() => {
                    if holds {
                        SUCCEEDED
                    } else {
                        FAILED
                    }
                }
                Ok(holds) => m.status_after_builtin(Ok(holds), pc),
                Err(raise) => m.status_after_builtin(Err(raise), pc),
            }
        })
    }
    fn of_arity<const CHECK: bool>(arity: usize) -> usize {
        let function = match arity {
            1 => builtin::<CHECK, 1>,
            2 => builtin::<CHECK, 2>,
            3 => builtin::<CHECK, 3>,
            PASSED_ARGUMENTS => builtin::<CHECK, PASSED_ARGUMENTS>,
            _ => builtin::<CHECK, 0>,
        };
        function as usize
    }
    if checks { of_arity::<true>(arity) } else { of_arity::<false>(arity) }
}

/// Takes the machine and two terms, and gives -1, 0 or 1 for their standard order.
pub fn compare_function() -> usize {
    extern "C" fn compare(m: &Machine, left: Cell, right: Cell) -> i64 {
        m.order().compare(left, right) as i64
    }
    compare as *const () as usize
}

/// Takes the machine and two dereferenced terms, and gives 1 if they are identical and else 0.
pub fn identity_function() -> usize {
    extern "C" fn are_identical(m: &Machine, left: Cell, right: Cell) -> usize {
        m.are_identical(left, right).into()
    }
    are_identical as *const () as usize
}

/// Takes the machine, an evaluable function and one or two floats. Gives a NaN unless the value is
/// a float.
pub fn real_function() -> usize {
    extern "C" fn real(m: &mut Machine, function: usize, x: f64, y: f64) -> f64 {
        m.float_value(function, &[Number::Float(x), Number::Float(y)]).unwrap_or(f64::NAN)
    }
    real as *const () as usize
}

/// Takes the machine, and the length that the trail is about to go back to.
pub fn rewind_function() -> usize {
    extern "C" fn rewind(m: &mut Machine, trail_top: usize) -> usize {
        m.occurs.before_rewind(&m.trail[trail_top..], m.boundary);
        SUCCEEDED
    }
    rewind as *const () as usize
}

impl Machine {
    #[inline(always)]
    fn without_unwinding(&mut self, run: impl FnOnce(&mut Machine) -> usize) -> usize {
        catch_unwind(AssertUnwindSafe(|| run(self))).unwrap_or_else(|payload| {
            self.tiering.raised = Some(Raised::Panic(payload));
            stubs::RAISE.address()
        })
    }

    #[inline(always)]
    fn status_after(&self, next: Pc) -> usize {
        if self.woken.is_empty() { SUCCEEDED } else { next.address() }
    }

    #[cold]
    #[inline(never)]
    fn status_after_builtin(&mut self, outcome: Outcome, pc: Pc) -> usize {
        // What a built-in has redefined must not be called by code that took it in.
        if self.db.has_new_links() {
            self.signals.request_attention();
        }
        match self.review().and(outcome) {
            Ok(true) => self.status_after(pc.next()),
            Ok(false) => self.fail_unwoken(),
            Err(raise) => self.raise_later(raise, pc).address(),
        }
    }

    #[inline(always)]
    fn status_of_unification<const CHECK: bool>(&mut self, unified: bool) -> usize {
        // The run loop finds the violation again, and knows whether that is an error.
        if CHECK && self.occurs.violation.take().is_some() || unified && !self.woken.is_empty() {
            return INTERRUPTED;
        }
        if unified { SUCCEEDED } else { self.fail_unwoken() }
    }

    #[inline(always)]
    fn fail_unwoken(&mut self) -> usize {
        self.woken.truncate(0);
        FAILED
    }
}
