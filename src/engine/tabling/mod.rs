//! The tables of tabled predicates, and the order in which they are completed. Runs nothing.
//!
//! Incomplete tables stand on a stack. When the clauses of one have run, and it has waited for no
//! older table, it leads: its work and that of the newer tables is done, and then all are complete.
//! Otherwise it leaves that to an older one. Invariant: an incomplete table is at or above the
//! position of an evaluation that is still running, so unwinding that evaluation removes it.

mod answers;
mod table;
mod variants;

use std::collections::HashMap;
use std::hash::{BuildHasherDefault, Hasher};

use crate::term::{Atom, Cell, Set, mix};
pub use table::Table;
use variants::Variants;

/// Never used twice.
pub type TableId = u64;

/// Ids count up and no program chooses them, so one multiplication spreads them well.
#[derive(Default)]
struct IdHasher(u64);

impl Hasher for IdHasher {
    fn finish(&self) -> u64 {
        self.0
    }

    fn write(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| self.write_u64(byte.into()));
    }

    #[inline]
    fn write_u64(&mut self, id: u64) {
        self.0 = mix(self.0, id);
    }
}

/// A call whose clauses, or whose work as a leader, are running.
struct Evaluation {
    position: usize,
    /// The position of the oldest table that it has waited for.
    oldest: usize,
    /// The number of choice points when it began.
    level: usize,
    /// The entries of the queue from here on are its own.
    queue_start: usize,
}

#[derive(Default)]
pub struct TableSpace {
    calls: Variants,
    /// The table of each call, which may have been removed.
    table_of_call: Vec<TableId>,
    tables: HashMap<TableId, Box<Table>, BuildHasherDefault<IdHasher>>,
    last_id: TableId,
    incomplete: Vec<TableId>,
    evaluations: Vec<Evaluation>,
    /// The tables that may have a consumer which has not had every answer.
    queue: Vec<TableId>,
    bytes: usize,
}

impl TableSpace {
    #[inline]
    pub fn bytes(&self) -> usize {
        self.bytes + size_of_val(self.calls.cells()) + self.tables.len() * 2 * size_of::<Table>()
    }

    #[inline]
    pub fn get(&self, id: TableId) -> Option<&Table> {
        self.tables.get(&id).map(|table| &**table)
    }

    pub fn get_mut(&mut self, id: TableId) -> Option<&mut Table> {
        self.tables.get_mut(&id).map(|table| &mut **table)
    }

    /// Every call that has a table, oldest first.
    pub fn calls(&self) -> impl Iterator<Item = (&[Cell], TableId)> {
        let known =
            self.table_of_call.iter().enumerate().filter(|(_, id)| self.tables.contains_key(id));
        known.filter_map(|(number, &id)| Some((self.calls.get(number)?, id)))
    }

    /// The table of `call`, and whether it is new. The evaluation of a new one begins at `level`.
    pub fn open(&mut self, call: &[Cell], level: usize) -> (TableId, bool) {
        let number = self.calls.insert(call).0;
        self.table_of_call.resize(self.calls.count(), 0);
        if self.tables.contains_key(&self.table_of_call[number]) {
            return (self.table_of_call[number], false);
        }
        self.last_id += 1;
        let (id, position) = (self.last_id, self.incomplete.len());
        let mut table = Box::<Table>::default();
        table.position = Some(position);
        self.tables.insert(id, table);
        self.table_of_call[number] = id;
        self.incomplete.push(id);
        self.evaluations.push(Evaluation {
            position,
            oldest: position,
            level,
            queue_start: self.queue.len(),
        });
        (id, true)
    }

    /// Changes an incomplete table, and queues it if `change` says that this makes work.
    #[inline(always)]
    fn update(&mut self, id: TableId, change: impl FnOnce(&mut Table) -> bool) {
        let Some(table) = self.tables.get_mut(&id).filter(|table| !table.is_complete()) else {
            return;
        };
        self.bytes -= table.bytes;
        if change(table) && !std::mem::replace(&mut table.is_queued, true) {
            self.queue.push(id);
        }
        self.bytes += table.bytes;
    }

    #[inline]
    pub fn add_answer(&mut self, id: TableId, answer: &[Cell]) {
        self.update(id, |table| table.add_answer(answer));
    }

    pub fn set_aggregate(&mut self, id: TableId, key: &[Cell], answer: &[Cell]) {
        self.update(id, |table| {
            table.set_aggregate(key, answer);
            true
        });
    }

    /// Makes the running evaluation wait for the answers of an incomplete table.
    pub fn add_consumer(&mut self, id: TableId, consumer: crate::term::Record) {
        let position = self.get(id).and_then(|table| table.position);
        if let Some((running, position)) = self.evaluations.last_mut().zip(position) {
            running.oldest = running.oldest.min(position);
        }
        self.update(id, |table| {
            table.add_consumer(consumer);
            true
        });
    }

    /// A table and one of its consumers that the running evaluation should feed, while it leads.
    pub fn next_work(&mut self) -> Option<(TableId, usize)> {
        let running =
            self.evaluations.last().filter(|running| running.oldest == running.position)?;
        while let Some(&id) = self.queue.get(running.queue_start..)?.last() {
            if let Some(table) = self.tables.get_mut(&id) {
                match table.hungry_consumer() {
                    Some(consumer) => return Some((id, consumer)),
                    None => table.is_queued = false,
                }
            }
            self.queue.pop();
        }
        None
    }

    /// Whether the running evaluation is that of this table, with no newer table unfinished.
    pub fn is_running_alone(&self, id: TableId) -> bool {
        self.evaluations.last().is_some_and(|running| self.incomplete[running.position..] == [id])
    }

    fn pop_evaluation(&mut self) -> Option<Evaluation> {
        let ended = self.evaluations.pop()?;
        if let Some(outer) = self.evaluations.last_mut() {
            outer.oldest = outer.oldest.min(ended.oldest);
        }
        Some(ended)
    }

    /// Ends the running evaluation, whose work is done. If it leads, its tables are complete.
    pub fn finish(&mut self) {
        let Some(ended) = self.pop_evaluation().filter(|ended| ended.oldest == ended.position)
        else {
            return;
        };
        for id in self.incomplete.split_off(ended.position) {
            self.update(id, |table| {
                table.complete();
                false
            });
        }
    }

    /// Removes the tables of the evaluations that began with more than `level` choice points.
    pub(super) fn abandon_above(&mut self, level: usize) {
        while self.evaluations.last().is_some_and(|running| running.level > level)
            && let Some(abandoned) = self.pop_evaluation()
        {
            for id in self.incomplete.split_off(abandoned.position) {
                self.bytes -= self.tables.remove(&id).map_or(0, |table| table.bytes);
            }
        }
        if self.evaluations.is_empty() {
            self.queue.clear();
        }
    }

    /// Forgets the complete tables among `ids`. Those in `being_read` are freed by a later call.
    pub fn abolish(&mut self, ids: &Set<TableId>, being_read: &Set<TableId>) {
        let is_kept = |id: &TableId| {
            !ids.contains(id) || self.get(*id).is_some_and(|table| !table.is_complete())
        };
        let (mut calls, mut table_of_call) = (Variants::default(), Vec::new());
        for (call, id) in self.calls().filter(|(_, id)| is_kept(id)) {
            calls.insert(call);
            table_of_call.push(id);
        }
        let kept: Set<TableId> = table_of_call.iter().chain(being_read).copied().collect();
        self.tables.retain(|id, _| kept.contains(id));
        self.bytes = self.tables.values().map(|table| table.bytes).sum();
        (self.calls, self.table_of_call) = (calls, table_of_call);
    }

    pub(super) fn atoms(&self) -> impl Iterator<Item = Atom> + '_ {
        Atom::all_in(self.calls.cells()).chain(self.tables.values().flat_map(|table| table.atoms()))
    }
}
