//! A hash index of the clauses of one predicate, on some places in their heads.

use hashbrown::HashTable;
use hashbrown::hash_table::Entry;

use super::bucket::Bucket;
use super::clause::{Clause, End};
use super::key::{Part, Terms};
use crate::term::Cell;

/// After this many clauses with a key each, if they are an eighth of all,
/// the rest are expected to be the same.
const CONVINCING_RUN: usize = 4096;
/// The most keys for which an index that is emptied keeps room.
const KEPT_KEYS: usize = 1 << 16;

pub(super) struct Index {
    pub parts: Vec<Part>,
    hasher: ahash::RandomState,
    /// The keys of one clause. They are most, and take less room here than a bucket would.
    lone: HashTable<(Key, Clause)>,
    /// The other keys.
    shared: HashTable<(Key, Bucket)>,
    /// The clauses that have a variable in one of the parts.
    pub open: Bucket,
}

/// The hash of what a head has at the places of an index.
type Key = u64;

/// Where the clauses with one key are, until the index changes.
#[derive(Clone, Copy)]
pub(super) enum Slot {
    None,
    Lone(usize),
    Shared(usize),
}

/// The clauses that have one key.
pub(super) enum Keyed<'i> {
    None,
    One(&'i Clause),
    Many(&'i mut Bucket),
}

fn key_of<T>(entry: &(Key, T)) -> Key {
    entry.0
}

fn has<T>(key: Key) -> impl Fn(&(Key, T)) -> bool {
    move |entry| entry.0 == key
}

impl Index {
    pub fn new(parts: Vec<Part>, clauses: &Bucket) -> Index {
        let (hasher, lone, shared) = Default::default();
        let mut index = Index { parts, hasher, lone, shared, open: Bucket::Empty };
        let run = (clauses.count() / 8).max(CONVINCING_RUN);
        clauses.for_each(|clause| {
            if !clause.is_erased() {
                index.add(clause, End::Back);
            }
            // Growing by steps would hold the last two tables at once.
            if index.lone.len() == run && index.shared.len() < run / 8 {
                index.lone.reserve(clauses.count() - run, key_of);
            }
        });
        index.lone.shrink_to(2 * index.lone.len(), key_of);
        index
    }

    /// `None` if the head has a variable in one of the parts.
    #[inline(always)]
    pub fn key(&self, terms: Terms<'_>, args: &[Cell]) -> Option<Key> {
        Part::combined_key(&self.parts, terms, args).map(|summary| self.hasher.hash_one(summary))
    }

    #[inline]
    fn clause_key(&self, clause: &Clause) -> Option<Key> {
        clause.with_head(|terms, args| self.key(terms, args))
    }

    pub fn add(&mut self, clause: &Clause, end: End) {
        let Some(key) = self.clause_key(clause) else { return self.open.add(clause.clone(), end) };
        if !self.shared.is_empty()
            && let Some((_, bucket)) = self.shared.find_mut(key, has(key))
        {
            return bucket.add(clause.clone(), end);
        }
        match self.lone.entry(key, has(key), key_of) {
            Entry::Vacant(place) => _ = place.insert((key, clause.clone())),
            Entry::Occupied(earlier) => {
                let mut bucket = Bucket::One(earlier.remove().0.1);
                bucket.add(clause.clone(), end);
                self.shared.insert_unique(key, (key, bucket), key_of);
            }
        }
    }

    pub fn note_erased(&mut self, clause: &Clause) {
        let Some(key) = self.clause_key(clause) else { return self.open.note_erased() };
        if let Ok(entry) = self.lone.find_entry(key, has(key)) {
            entry.remove();
        } else if let Ok(mut entry) = self.shared.find_entry(key, has(key)) {
            entry.get_mut().1.note_erased();
            if entry.get().1.count() == 0 {
                entry.remove();
            }
        }
    }

    /// Keeps room for about as many keys as it had, since a table is mostly filled again.
    pub fn clear(&mut self) {
        fn clear<T>(table: &mut HashTable<(Key, T)>) {
            let room = (2 * table.len()).min(KEPT_KEYS);
            table.clear();
            table.shrink_to(room, key_of);
        }
        clear(&mut self.lone);
        clear(&mut self.shared);
        self.open = Bucket::Empty;
    }

    /// Where the clauses with `key` are, and how many clauses a call with it has to look at.
    #[inline(always)]
    pub fn find(&self, key: Key) -> (Slot, usize) {
        let open = self.open.count();
        if !self.shared.is_empty()
            && let Some(at) = self.shared.find_bucket_index(key, has(key))
        {
            let keyed = self.shared.get_bucket(at).map_or(0, |(_, bucket)| bucket.count());
            return (Slot::Shared(at), keyed + open);
        }
        match self.lone.find_bucket_index(key, has(key)) {
            Some(at) => (Slot::Lone(at), 1 + open),
            None => (Slot::None, open),
        }
    }

    /// The clauses in `slot`, and those that have no key.
    #[inline(always)]
    pub fn get(&mut self, slot: Slot) -> (Keyed<'_>, Option<&mut Bucket>) {
        let keyed = match slot {
            Slot::None => None,
            Slot::Lone(at) => self.lone.get_bucket(at).map(|(_, clause)| Keyed::One(clause)),
            Slot::Shared(at) => self.shared.get_bucket_mut(at).map(|(_, run)| Keyed::Many(run)),
        };
        (keyed.unwrap_or(Keyed::None), Some(&mut self.open).filter(|open| open.count() > 0))
    }
}
