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
//! **Known ground terms.** A long scan that meets no variable remembers the cells that it read, and
//! later scans stop at them. Invariant: all is forgotten before any of those cells changes.

use super::stacks::TrailEntry;
use super::{Machine, OccursCheck, Outcome};
use crate::term::{Cell, Heap, Stack, Tag};

/// A term of no more compound terms, none wider than this, is scanned without remembering anything.
const QUICK_SCAN_TERMS: usize = 12;
const QUICK_SCAN_ARITY: usize = 16;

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
    /// The cells that are known to hold ground terms, and the terms that a long scan has entered.
    pub(super) ground: CellSet,
    entered: CellSet,
    /// How often backtracking has looked after `ground` since the last scan.
    idle_rewinds: usize,
    /// The work of a quick scan and of a long one, kept to save setting them up.
    queue: [Cell; QUICK_SCAN_TERMS],
    pending: Vec<Step>,
}

/// One bit for each heap cell.
#[derive(Default)]
pub(super) struct CellSet {
    words: Vec<u64>,
    /// The words that may have a bit set, so that forgetting is quick.
    used: Vec<usize>,
    /// No bit is set from here on.
    pub(super) end: usize,
}

impl CellSet {
    #[inline(always)]
    fn contains(&self, address: usize) -> bool {
        address < self.end && self.words[address / 64] >> (address % 64) & 1 != 0
    }

    #[inline]
    fn insert(&mut self, address: usize) {
        if address / 64 >= self.words.len() {
            self.words.resize(address / 32 + 1, 0);
        }
        let word = &mut self.words[address / 64];
        if *word == 0 {
            self.used.push(address / 64);
        }
        *word |= 1 << (address % 64);
        self.end = self.end.max(address + 1);
    }

    fn clear(&mut self) {
        self.used.drain(..).for_each(|word| self.words[word] = 0);
        self.end = 0;
    }

    fn truncate(&mut self, top: usize) {
        self.words[top / 64] &= (1 << (top % 64)) - 1;
        self.words[top / 64 + 1..self.end.div_ceil(64).max(top / 64 + 1)].fill(0);
        self.end = top;
        while self.used.last().is_some_and(|&word| self.words[word] == 0) {
            self.used.pop();
        }
        if self.used.len() > 2 * self.words.len() {
            self.clear();
        }
    }
}

/// A cell of a long scan, and what is left of the arguments of the term in it.
struct Step {
    cell: usize,
    args: std::ops::Range<usize>,
    /// How many unknowns the scan had met when it entered.
    unknowns: usize,
}

impl Default for Occurs {
    fn default() -> Occurs {
        Occurs::new(OccursCheck::Off, 0)
    }
}

impl Occurs {
    fn new(mode: OccursCheck, epoch: u64) -> Occurs {
        let (made, violation, fence, lower_fences, ground, entered, queue, pending) =
            Default::default();
        let marker = Cell::loose_marker(epoch);
        Occurs {
            idle_rewinds: 0,
            made,
            mode,
            violation,
            marker,
            epoch,
            fence,
            lower_fences,
            ground,
            entered,
            queue,
            pending,
        }
    }

    #[inline(always)]
    pub fn before_rewind(&mut self, undone: &[TrailEntry], heap_top: usize) {
        self.drop_fences_above(heap_top);
        if self.ground.end == 0 {
            return;
        }
        // Keeping it must not come to cost more than scanning again would.
        self.idle_rewinds += 1;
        if self.idle_rewinds > 64 * self.ground.used.len()
            || undone.iter().any(|entry| self.ground.contains(entry.address))
        {
            self.ground.clear();
        } else if heap_top < self.ground.end {
            self.ground.truncate(heap_top);
        }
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
        if self.ground.contains(address) {
            self.ground.clear();
        }
    }

    /// Forgets all addresses, which the collector is about to change.
    pub fn forget(&mut self) {
        *self = Occurs::new(self.mode, self.epoch);
    }

    /// Looks for `var` in a compound term; `None` if that takes long.
    #[inline(always)]
    fn quick_scan(&mut self, heap: &Heap, var: Cell, mut term: Cell, fence: usize) -> Option<bool> {
        let mut queued = 0;
        for _ in 0..QUICK_SCAN_TERMS {
            let args =
                Some(heap.arg_addresses(term)).filter(|args| args.len() <= QUICK_SCAN_ARITY)?;
            for address in args {
                let arg = heap.deref(heap.get(address));
                if arg == var {
                    return Some(true);
                }
                if arg.is_compound() && arg.address() >= fence && !self.ground.contains(address) {
                    *self.queue.get_mut(queued)? = arg;
                    queued += 1;
                }
            }
            let Some(last) = queued.checked_sub(1) else { return Some(false) };
            (term, queued) = (self.queue[last], last);
        }
        None
    }

    #[inline(never)]
    fn long_scan(&mut self, heap: &Heap, var: Cell, term: Cell) -> bool {
        self.entered.clear();
        // Variables, and shared terms that were skipped without being known to be ground.
        let mut unknowns = 0;
        let mut args = heap.arg_addresses(term);
        self.pending.clear();
        loop {
            let Some(cell) = args.next() else {
                let Some(step) = self.pending.pop() else { return false };
                if step.unknowns == unknowns {
                    self.note_ground(heap, step.cell);
                }
                args = step.args;
                continue;
            };
            if self.ground.contains(cell) {
                continue;
            }
            let arg = heap.deref(heap.get(cell));
            if arg == var {
                return true;
            }
            if arg.is_atomic() {
                self.note_ground(heap, cell);
            } else if arg.is_var() {
                unknowns += 1;
            } else if !self.entered.contains(arg.address()) {
                self.entered.insert(arg.address());
                let args = std::mem::replace(&mut args, heap.arg_addresses(arg));
                self.pending.push(Step { cell, args, unknowns });
            } else if heap.arg_addresses(arg).take(64).all(|cell| self.ground.contains(cell))
                && heap.arg_addresses(arg).len() <= 64
            {
                self.note_ground(heap, cell);
            } else {
                unknowns += 1;
            }
        }
    }

    /// Remembers `cell`, and the bound variables through which its term is reached.
    #[inline(always)]
    fn note_ground(&mut self, heap: &Heap, mut cell: usize) {
        // With the flag off, backtracking does not look after this memory.
        if self.mode == OccursCheck::Off {
            return;
        }
        loop {
            self.ground.insert(cell);
            let content = heap.get(cell);
            if !content.is_var() {
                return;
            }
            cell = content.address();
        }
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
        (self.occurs.made.scan, self.occurs.idle_rewinds) = (true, 0);
        let quick = self.occurs.quick_scan(&self.heap, var, term, fence);
        let occurs = quick.unwrap_or_else(|| self.occurs.long_scan(&self.heap, var, term));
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
