//! Safe points: where the engine collects, enforces its limits and takes signals.

use super::{Machine, Raise};

#[derive(Default)]
pub struct Limits {}

impl Machine {
    /// Raises an interrupt or an expired time limit. A built-in that may run long calls this often.
    #[inline]
    pub fn poll(&mut self) -> Result<(), Raise> {
        if self.signals.is_waiting() { Err(Raise::Abort) } else { Ok(()) }
    }

    /// Raises a resource error unless `cells` more heap cells fit. A built-in calls this before it
    /// builds a term or a buffer whose size is not bounded by its inputs.
    pub fn reserve_cells(&mut self, cells: usize) -> Result<(), Raise> {
        if cells > self.flags.stack_limit / 8 || !self.heap.try_reserve(cells) {
            return Err(self.resource_error("memory"));
        }
        Ok(())
    }
}
