//! Which files the clauses came from. Clauses that are read in a row share one entry.

use super::clause::Generation;
use crate::term::{Atom, Cell};

/// A program of more clauses than this is mostly data, whose size matters more than the few steps
/// that it takes to unpack a fact.
const UNPACKED_CLAUSES: usize = 20_000;

#[derive(Default)]
pub(super) struct Origins {
    /// Each file, with the generation from which on it was read.
    runs: Vec<(Generation, Atom)>,
    clauses_read: usize,
    packing_buffer: Vec<Cell>,
}

impl Origins {
    /// Notes that the clause of `generation` is from `file`. Returns a buffer if it is to be packed.
    #[inline]
    pub fn note(&mut self, file: Atom, generation: Generation) -> Option<&mut Vec<Cell>> {
        if self.runs.last().is_none_or(|&(_, last)| last != file) {
            self.runs.push((generation, file));
        }
        self.clauses_read += 1;
        (self.clauses_read > UNPACKED_CLAUSES).then_some(&mut self.packing_buffer)
    }

    /// The file of a clause that was read in `generation`.
    pub fn file_of(&self, generation: Generation) -> Option<Atom> {
        let begun = self.runs.partition_point(|&(first, _)| first <= generation);
        self.runs[..begun].last().map(|&(_, file)| file)
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.runs[..])
    }

    pub fn files(&self) -> impl Iterator<Item = Atom> + '_ {
        self.runs.iter().map(|&(_, file)| file)
    }
}
