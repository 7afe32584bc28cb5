//! Terms that built-ins keep off the heap, in a place where the collector sees their atoms.

use crate::term::{Atom, Cell, Map, Record};

#[derive(Default)]
pub struct Store {
    records: Map<u64, Record>,
    last_id: u64,
    cells: usize,
}

impl Store {
    /// Keeps `record` until it is removed. Ids rise, and are never used again.
    pub fn insert(&mut self, record: Record) -> u64 {
        self.last_id += 1;
        self.cells += record.cells().len();
        self.records.insert(self.last_id, record);
        self.last_id
    }

    pub fn get(&self, id: u64) -> Option<&Record> {
        self.records.get(&id)
    }

    pub fn remove(&mut self, id: u64) -> Option<Record> {
        self.records.remove(&id).inspect(|record| self.cells -= record.cells().len())
    }

    pub(super) fn bytes(&self) -> usize {
        self.cells * size_of::<Cell>() + self.records.len() * 2 * size_of::<(u64, Record)>()
    }

    pub(super) fn atoms(&self) -> impl Iterator<Item = Atom> + '_ {
        self.records.values().flat_map(|record| Atom::all_in(record.cells()))
    }
}
