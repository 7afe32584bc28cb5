//! A hash index of the clauses of one predicate, on some places in their heads.

use std::collections::hash_map::Entry;

use super::bucket::Bucket;
use super::clause::{Clause, End};
use super::key::Part;
use crate::term::Map;

/// After this many clauses with a key each, the rest are expected to be the same.
const CONVINCING_RUN: usize = 4096;

pub(super) struct Index {
    pub parts: Vec<Part>,
    /// The keys of one clause. They are most, and take less room here than a bucket would.
    lone: Map<u64, Clause>,
    /// The other keys.
    shared: Map<u64, Bucket>,
    /// The clauses that have a variable in one of the parts.
    pub open: Bucket,
}

/// The clauses that have one key.
pub(super) enum Keyed<'i> {
    None,
    One(&'i Clause),
    Many(&'i mut Bucket),
}

impl Index {
    pub fn new(parts: Vec<Part>, clauses: &Bucket) -> Index {
        let (lone, shared) = Default::default();
        let mut index = Index { parts, lone, shared, open: Bucket::Empty };
        clauses.for_each(|clause| {
            if !clause.is_erased() {
                index.add(clause, End::Back);
            }
            // Growing by steps would hold the last two tables at once.
            if index.lone.len() == CONVINCING_RUN && index.shared.len() < CONVINCING_RUN / 8 {
                index.lone.reserve(clauses.count() - CONVINCING_RUN);
            }
        });
        let room = 2 * index.lone.len();
        index.lone.shrink_to(room);
        index
    }

    #[inline]
    fn clause_key(&self, clause: &Clause) -> Option<u64> {
        clause.with_head(|terms, args| Part::combined_key(&self.parts, terms, args))
    }

    pub fn add(&mut self, clause: &Clause, end: End) {
        let Some(key) = self.clause_key(clause) else { return self.open.add(clause.clone(), end) };
        if let Some(bucket) = self.shared.get_mut(&key) {
            return bucket.add(clause.clone(), end);
        }
        match self.lone.entry(key) {
            Entry::Vacant(place) => _ = place.insert(clause.clone()),
            Entry::Occupied(earlier) => {
                let mut bucket = Bucket::One(earlier.remove());
                bucket.add(clause.clone(), end);
                self.shared.insert(key, bucket);
            }
        }
    }

    pub fn note_erased(&mut self, clause: &Clause) {
        let Some(key) = self.clause_key(clause) else { return self.open.note_erased() };
        if self.lone.remove(&key).is_none()
            && let Entry::Occupied(mut bucket) = self.shared.entry(key)
        {
            bucket.get_mut().note_erased();
            if bucket.get().count() == 0 {
                bucket.remove();
            }
        }
    }

    /// How many clauses a call with `key` has to look at.
    #[inline(always)]
    pub fn count(&self, key: u64) -> usize {
        let shared = self.shared.get(&key).map(Bucket::count);
        shared.unwrap_or_else(|| usize::from(self.lone.contains_key(&key))) + self.open.count()
    }

    /// The clauses that have `key`, and those that have none.
    #[inline(always)]
    pub fn get(&mut self, key: u64) -> (Keyed<'_>, Option<&mut Bucket>) {
        let keyed = match self.shared.get_mut(&key) {
            Some(bucket) => Keyed::Many(bucket),
            None => self.lone.get(&key).map_or(Keyed::None, Keyed::One),
        };
        (keyed, Some(&mut self.open).filter(|open| open.count() > 0))
    }
}
