//! Copying terms, in a way that a signal or the stack limit can stop.

use super::{Machine, Raise};
use crate::term::{Attributes, Cell, Copier, Heap, Record, ShouldStop};

impl Machine {
    /// Runs `copy`, which is stopped by a signal, or when it would take too much memory.
    #[inline]
    fn copying<T>(
        &mut self,
        copy: impl FnOnce(&mut Copier, &mut Heap, ShouldStop<'_>) -> Option<T>,
    ) -> Result<T, Raise> {
        // A copy is held twice for a moment, and some of the heap is garbage.
        let room = self.flags.stack_limit.saturating_sub(self.heap.top() * size_of::<Cell>() / 2)
            / size_of::<Cell>();
        let should_stop = |cells: usize| cells > room || self.limits.is_due(&self.signals);
        copy(&mut self.copier, &mut self.heap, &should_stop).ok_or_else(|| self.why_stopped())
    }

    /// The error for a copy that was stopped.
    #[cold]
    pub(super) fn why_stopped(&mut self) -> Raise {
        self.poll().err().unwrap_or_else(|| self.out_of_memory())
    }

    /// A copy of `term` that survives backtracking.
    pub fn record(&mut self, term: Cell, attributes: Attributes) -> Result<Record, Raise> {
        self.copying(|copier, heap, should_stop| copier.record(heap, term, attributes, should_stop))
    }

    /// The cells of a record of `term` without attributes. Hand them to `copier.recycle` when done.
    #[inline]
    pub fn record_cells(&mut self, term: Cell) -> Result<Vec<Cell>, Raise> {
        self.copying(|copier, heap, should_stop| copier.cells(heap, term, should_stop))
    }

    /// As `record`, for a term that the system itself has made or been given as a setting.
    pub fn record_whole(&mut self, term: Cell, attributes: Attributes) -> Record {
        self.copier
            .record(&mut self.heap, term, attributes, &|_| false)
            .expect("the system has the memory")
    }

    /// A copy of `term` that has no cell in common with it.
    pub fn duplicate(&mut self, term: Cell) -> Result<Cell, Raise> {
        self.copying(|copier, heap, should_stop| copier.duplicate(heap, term, should_stop))
    }

    /// `term` with fresh variables: the term itself if it has none.
    pub fn rename(&mut self, term: Cell, attributes: Attributes) -> Result<Cell, Raise> {
        self.copying(|copier, heap, should_stop| copier.rename(heap, term, attributes, should_stop))
    }

    /// A copy of the dereferenced `term` on the heap that survives backtracking.
    pub fn frozen_copy(&mut self, term: Cell) -> Result<Cell, Raise> {
        if !term.is_pointer() {
            return Ok(term);
        }
        let copy = self.duplicate(term)?;
        self.freeze_heap();
        Ok(copy)
    }
}
