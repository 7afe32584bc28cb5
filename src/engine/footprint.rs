//! All the memory that a program has made its machine take, and the host's limit on that.
//!
//! Every part keeps a running count, so the sum is cheap. Stacks grow towards the threshold of the
//! next safe point. All else grows in a built-in or in the compiler, and is reviewed right after.

use super::{Machine, Raise, Resource, Stop};
use crate::compile::Code;
use crate::term::{Heap, Record, Tag};

/// What the compiler takes, at its peak, for each cell of a clause.
const COMPILING_BYTES_PER_CELL: usize = 256;
/// The control predicates must be compiled, however low the limit.
const SURELY_COMPILED_CELLS: usize = 1 << 13;

#[derive(Default)]
pub(super) struct Allotment {
    /// What may be in use after a collection.
    ceiling: usize,
    /// The footprint at which to collect and compare.
    check_at: usize,
}

impl Machine {
    /// Garbage counts until it has been collected.
    pub fn footprint(&self) -> usize {
        self.usage().total()
            + self.atoms.bytes()
            + self.db.bytes()
            + self.table_space.bytes()
            + self.store.bytes()
            + self.streams.bytes()
            + self.syntax.operators.bytes()
            + 64 * (self.bags.count() + self.globals.len() + self.limits.deadline_count())
    }

    /// A machine that is full gets a little more, so that its host can still have it retract.
    pub(super) fn allot_memory(&mut self) {
        let Some(limit) = self.limits.quota.memory else { return };
        let ceiling = (self.footprint() + limit / 16).clamp(limit, limit.saturating_add(limit / 4));
        self.limits.allotment = Allotment { ceiling, check_at: ceiling };
    }

    /// How much may be allocated before `check_memory` is due.
    pub(super) fn room_until_check(&self) -> usize {
        let room = |_| self.limits.allotment.check_at.saturating_sub(self.footprint());
        self.limits.quota.memory.map_or(usize::MAX, room)
    }

    /// Follows a collection of everything.
    pub(super) fn check_memory(&mut self) -> Result<(), Raise> {
        let (used, ceiling) = (self.footprint(), self.limits.allotment.ceiling);
        if used > ceiling {
            return Err(self.end_query(Stop::Exceeded(Resource::Memory)));
        }
        // Collecting for every few bytes near the limit would take for ever.
        self.limits.allotment.check_at = ceiling.max(used + ceiling / 8);
        Ok(())
    }

    /// Whether what a built-in has just done needs a `review`.
    #[inline(always)]
    pub(super) fn needs_review(&self) -> bool {
        self.db.meter.is_on() || self.has_garbage_off_heap()
    }

    /// One clause can run thousands of built-ins between two safe points.
    #[cold]
    #[inline(never)]
    pub(super) fn review(&mut self) -> Result<(), Raise> {
        if !self.needs_review() {
            return Ok(());
        }
        if self.has_garbage_off_heap() {
            self.signals.request_attention();
        }
        if self.signals.is_waiting() {
            self.check_quota()?;
        }
        self.review_memory()
    }

    /// Asks for a collection if the machine is full, and does not wait for one if it is far over.
    /// A built-in that keeps what it makes in a long loop calls this there.
    pub fn review_memory(&mut self) -> Result<(), Raise> {
        if self.room_until_check() > 0 {
            return Ok(());
        }
        self.signals.request_attention();
        if self.footprint() / 2 > self.limits.allotment.ceiling {
            return Err(self.end_query(Stop::Exceeded(Resource::Memory)));
        }
        Ok(())
    }

    /// Ends the query if `resource` has run out because of the host's limit, and not of a flag
    /// that is set lower.
    pub(super) fn exceed_if_host_limits(&mut self, resource: &str) -> Option<Raise> {
        let flag = match resource {
            "memory" => self.flags.stack_limit,
            "table_space" => self.flags.table_space,
            _ => return None,
        };
        let is_binding = flag >= self.limits.quota.memory?;
        is_binding.then(|| self.end_query(Stop::Exceeded(Resource::Memory)))
    }

    /// Notes code that has just been compiled. Sweeping it takes it off the count.
    pub(super) fn count_code(&mut self, code: &Option<Code>) {
        self.db.retired.live_bytes += code.as_ref().map_or(0, |code| code.addresses().len());
        if self.room_until_check() == 0 {
            self.signals.request_attention();
        }
    }

    /// Whether compiling `clauses` fits the host's limit. The compiler unfolds shared subterms,
    /// so a small clause can cost it much.
    pub(super) fn may_compile<'r>(&self, clauses: impl IntoIterator<Item = &'r Record>) -> bool {
        let Some(limit) = self.limits.quota.memory else { return true };
        let mut cells = (limit / COMPILING_BYTES_PER_CELL).max(SURELY_COMPILED_CELLS);
        let mut heap = Heap::default();
        clauses.into_iter().all(|clause| {
            heap.truncate(0);
            let mut pending = vec![heap.instantiate(clause)];
            while let Some(term) = pending.pop().map(|term| heap.deref(term)) {
                let is_box = term.has_tag(Tag::Boxed);
                let size = if is_box { heap.box_cells(term) } else { heap.args(term) }.len();
                let Some(left) = cells.checked_sub(size) else { return false };
                cells = left;
                pending.extend(heap.args(term));
            }
            true
        })
    }
}
