//! The occurs check, and the three things that keep it from scanning.
//!
//! **Loose variables.** While the flag is on, a variable that a clause makes to pass as an argument
//! is followed on the heap by a marker. Invariant: no compound term leads to a variable that has the
//! present marker, so binding it needs no check. Whatever might put one in a term `capture`s it
//! first. Changing the flag changes the marker, which voids the old ones.
//!
//! **Fences.** When a loose variable is bound to a new term, an output usually begins, whose holes
//! will be filled with parts of older input. A fence is put on the heap there. Invariant: no term
//! below a fence leads to a variable above it, so the check for such a variable skips those terms.
//! A change to a cell that a term can lead to takes down the fences above it.
//!
//! **Known ground terms.** Scans stop at the terms that earlier ones found to be ground; see `scan`.

use super::scan::Scanner;
use super::stacks::TrailEntry;
use super::{Machine, OccursCheck, Outcome};
use crate::term::{Cell, Stack, Tag};

/// Which rules have been used to bind a variable to a compound term, for the sake of machine code.
#[derive(Clone, Copy, Default)]
pub struct ChecksMade {
    pub loose: bool,
    pub held: bool,
    pub scan: bool,
}

pub struct Occurs {
    pub made: ChecksMade,
    pub mode: OccursCheck,
    /// The variable and the term of the check that has just failed.
    pub violation: Option<(Cell, Cell)>,
    /// What follows a loose variable now, and how often the flag has changed.
    pub marker: Cell,
    epoch: u64,
    /// The highest fence, or zero, and those below it. They count bytes, as pointers do.
    pub(super) fence: usize,
    pub(super) lower_fences: Stack<usize>,
    pub(super) scanner: Scanner,
}

impl Default for Occurs {
    fn default() -> Occurs {
        Occurs::new(OccursCheck::Off, 0)
    }
}

impl Occurs {
    fn new(mode: OccursCheck, epoch: u64) -> Occurs {
        let (made, violation, fence, lower_fences) = Default::default();
        // With the flag off, backtracking does not look after what a scanner remembers.
        let (marker, scanner) = (Cell::loose_marker(epoch), Scanner::new(mode != OccursCheck::Off));
        Occurs { made, mode, violation, marker, epoch, fence, lower_fences, scanner }
    }

    #[inline(always)]
    pub fn before_rewind(&mut self, undone: &[TrailEntry], heap_top: usize) {
        self.drop_fences_above(heap_top);
        self.scanner.before_rewind(undone, heap_top);
    }

    /// Returns the address of the highest fence that remains, or zero.
    #[inline(always)]
    fn drop_fences_above(&mut self, address: usize) -> usize {
        while self.fence > address << Cell::TAG_BITS {
            self.fence = self.lower_fences.pop().unwrap_or(0);
        }
        self.fence >> Cell::TAG_BITS
    }

    #[inline]
    pub fn before_change(&mut self, address: usize) {
        self.drop_fences_above(address);
        self.scanner.before_change(address);
    }

    /// Forgets all addresses, which the collector is about to change.
    pub fn forget(&mut self) {
        *self = Occurs::new(self.mode, self.epoch);
    }
}

impl Machine {
    pub fn occurs_check(&self) -> OccursCheck {
        self.occurs.mode
    }

    /// Sets the flag. During a query, only a control built-in may do so.
    pub fn set_occurs_check(&mut self, mode: OccursCheck) {
        self.occurs = Occurs::new(mode, self.occurs.epoch + 1);
    }

    /// A new variable that is about to be passed as an argument.
    #[inline(always)]
    pub(super) fn new_loose_var(&mut self) -> Cell {
        let var = Cell::pointer(Tag::Var, self.heap.top());
        self.heap.push(&[var, self.occurs.marker]);
        var
    }

    #[inline(always)]
    pub(super) fn is_loose(&self, var: Cell) -> bool {
        self.heap.cells().get(var.address() + 1) == Some(&self.occurs.marker)
    }

    /// Notes that a compound term may come to lead to `term`, which is dereferenced.
    #[inline(always)]
    pub(super) fn capture(&mut self, term: Cell) {
        if term.is_var() && self.is_loose(term) {
            self.heap.set(term.address() + 1, Cell::ZERO);
        }
    }

    /// What to put in a compound term for `term`. It never leads through a variable that was loose.
    #[inline(always)]
    pub(super) fn captured(&mut self, term: Cell) -> Cell {
        let term = self.heap.deref(term);
        self.capture(term);
        term
    }

    /// Whether the unbound `var` may be bound to `term`, which is dereferenced and not a variable.
    /// Notes a violation if not.
    #[inline(always)]
    pub(super) fn may_bind(&mut self, var: Cell, term: Cell) -> bool {
        if !term.is_compound() {
            return true;
        }
        if self.is_loose(var) {
            self.occurs.made.loose = true;
            return true;
        }
        self.occurs.made.held = true;
        let fence = self.occurs.drop_fences_above(var.address());
        term.address() < fence || self.is_absent(var, term, fence)
    }

    /// As `may_bind`, for the compound term that has just been built. Those of its arguments that
    /// are not new point below `reach`, if they point anywhere.
    #[inline(always)]
    pub(super) fn may_bind_new(&mut self, var: Cell, term: Cell, reach: usize) -> bool {
        // The term stands after the variable, so there is a next cell.
        if self.heap.get(var.address() + 1) == self.occurs.marker {
            self.occurs.made.loose = true;
            // Backtracking leaves a fence that stands just at the top, where a loop puts it again.
            let lower = std::mem::replace(&mut self.occurs.fence, term.address() << Cell::TAG_BITS);
            if lower != self.occurs.fence {
                self.occurs.lower_fences.push(lower);
            }
            return true;
        }
        self.occurs.made.held = true;
        let fence = self.occurs.drop_fences_above(var.address());
        reach <= fence || self.is_absent(var, term, fence)
    }

    /// Prepares for binding the unbound `from` to another variable, `to`.
    #[inline(always)]
    pub(super) fn before_aliasing(&mut self, from: Cell, to: Cell) {
        if !self.is_loose(from) {
            self.capture(to);
            if to.address() > from.address() {
                self.occurs.drop_fences_above(from.address());
            }
        }
    }

    #[inline(never)]
    fn is_absent(&mut self, var: Cell, term: Cell, fence: usize) -> bool {
        self.occurs.made.scan = true;
        let occurs = self.occurs.scanner.finds(&self.heap, var, term, fence);
        if occurs {
            self.occurs.violation = Some((var, term));
        }
        !occurs
    }

    /// What a failed unification comes to: an error if the occurs check failed it in `error` mode.
    #[inline(always)]
    pub(super) fn occurs_failure(&mut self) -> Outcome {
        if self.occurs.violation.is_none() { Ok(false) } else { self.report_violation() }
    }

    /// As `occurs_failure`, where no built-in is to blame.
    #[inline(always)]
    pub(super) fn occurs_failure_in_clause(&mut self) -> Outcome {
        if self.occurs.violation.is_some() {
            self.running = None;
        }
        self.occurs_failure()
    }

    #[cold]
    fn report_violation(&mut self) -> Outcome {
        match self.occurs.violation.take() {
            Some((var, term)) if self.occurs.mode == OccursCheck::Error => {
                Err(self.error("occurs_check", &[], &[var, term]))
            }
            _ => Ok(false),
        }
    }
}
