//! The named variables of the clause being read.

use std::ops::Range;

use crate::term::{Cell, Heap, Map};

/// How many variables are found by searching. Most clauses have fewer, and so hash nothing.
const SEARCHED: usize = 16;

#[derive(Clone, Copy, Debug)]
pub struct Variable<'r> {
    pub name: &'r str,
    pub cell: Cell,
    pub occurrences: usize,
}

struct Entry {
    sketch: Sketch,
    name: Range<usize>,
    cell: Cell,
    occurrences: usize,
}

/// The length and the ends of a name, which tell most names apart, and all of one or two bytes.
type Sketch = usize;

fn sketch(name: &str) -> Sketch {
    let end = |byte: Option<&u8>| byte.map_or(0, |&byte| usize::from(byte));
    name.len() << 16 | end(name.as_bytes().first()) << 8 | end(name.as_bytes().last())
}

#[derive(Default)]
pub struct Variables {
    names: String,
    entries: Vec<Entry>,
    later: Map<Box<str>, usize>,
}

impl Variables {
    #[inline]
    pub fn clear(&mut self) {
        self.names.clear();
        self.entries.clear();
        if !self.later.is_empty() {
            *self = Variables::default();
        }
    }

    /// Counts an occurrence of `name`, and returns its variable.
    pub fn mention(&mut self, name: &str, heap: &mut Heap) -> Cell {
        if name == "_" {
            return heap.new_var();
        }
        let mut early = self.entries.iter().take(SEARCHED);
        let sketch = sketch(name);
        let known = early.position(|entry| {
            entry.sketch == sketch && (name.len() <= 2 || self.names[entry.name.clone()] == *name)
        });
        if let Some(index) = known.or_else(|| self.later.get(name).copied()) {
            self.entries[index].occurrences += 1;
            return self.entries[index].cell;
        }
        if self.entries.len() >= SEARCHED {
            self.later.insert(name.into(), self.entries.len());
        }
        let (start, cell) = (self.names.len(), heap.new_var());
        self.names.push_str(name);
        self.entries.push(Entry { sketch, name: start..self.names.len(), cell, occurrences: 1 });
        cell
    }

    /// In order of first occurrence.
    pub fn iter(&self) -> impl Iterator<Item = Variable<'_>> {
        self.entries.iter().map(|entry| Variable {
            name: &self.names[entry.name.clone()],
            cell: entry.cell,
            occurrences: entry.occurrences,
        })
    }
}
