//! Copying terms, in a way that a signal can stop.

use super::{Machine, Raise};
use crate::term::{Attributes, Cell, Copier, Heap, Record, ShouldStop};

impl Machine {
    /// Tries `copy` until it is not stopped, or is stopped by a signal that raises.
    #[inline]
    fn copying<T>(
        &mut self,
        mut copy: impl FnMut(&mut Copier, &mut Heap, ShouldStop<'_>) -> Option<T>,
    ) -> Result<T, Raise> {
        loop {
            let should_stop = || self.limits.is_due(&self.signals);
            match copy(&mut self.copier, &mut self.heap, &should_stop) {
                Some(copied) => return Ok(copied),
                None => self.poll()?,
            }
        }
    }

    /// A copy of `term` that survives backtracking.
    pub fn record(&mut self, term: Cell, attributes: Attributes) -> Result<Record, Raise> {
        self.copying(|copier, heap, should_stop| copier.record(heap, term, attributes, should_stop))
    }

    /// As `record`, where a signal must wait.
    pub fn record_whole(&mut self, term: Cell, attributes: Attributes) -> Record {
        self.copier.record(&mut self.heap, term, attributes, &|| false).expect("nothing stops it")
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
