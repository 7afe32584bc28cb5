//! What `library(time)` and the other limits are built on, and collecting on request.

use std::time::Duration;

use super::args::{Natural, Out};
use crate::term::{Cell, Number};

builtins! {
    /// Collects the heap now.
    control "garbage_collect"/0 => fn(m) {
        m.request_collection(false);
        m.continue_with(Cell::boolean(true))
    }

    /// Collects the heap, the atoms and the code of removed clauses now.
    control "garbage_collect_atoms"/0 => fn(m) {
        m.request_collection(true);
        m.continue_with(Cell::boolean(true))
    }

    /// Has `time_limit_exceeded` raised in Seconds, a float, unless Id is removed first.
    "$add_deadline"/2 => fn(m, seconds: Cell, id: Out) {
        let Some(Number::Float(seconds)) = m.heap.as_number(seconds) else { return Err(m.expected("float", seconds)) };
        let added = m.add_deadline(Duration::try_from_secs_f64(seconds.max(0.0)).unwrap_or(Duration::MAX))?;
        id.unify(m, Cell::count(added as usize))
    }

    /// Cancels a deadline.
    "$remove_deadline"/1 => fn(m, id: Natural) { m.remove_deadline(id.0 as u64).map(|()| true) }

    /// Old is the count of inferences past which `inference_limit_exceeded` is raised, or -1 for
    /// none. It becomes New.
    "$inference_limit"/2 => fn(m, old: Out, new: Cell) {
        let current = m.heap.integer(m.limits.inferences.map_or(-1, |limit| limit as i64));
        let unified = old.unify(m, current)?;
        m.limits.inferences = u64::try_from(super::args::read::<i64>(m, new)?).ok();
        m.request_safe_point();
        Ok(unified)
    }
}
