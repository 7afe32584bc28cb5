//! The clauses of one predicate, with hash indexes that are made when a call would gain by one.

use std::collections::hash_map::Entry;
use std::rc::Rc;

use super::bucket::{Bucket, Cursor};
use super::clause::{Clause, Generation};
use super::key::{ArgKeys, Part, Terms};
use super::rows::{MAX_ROWS, Row};
use crate::term::{Cell, Heap, Map};

/// Scanning this many clauses is as quick as hashing.
const FEW_CLAUSES: usize = 8;
const MAX_INDEXES: usize = 12;

#[derive(Default)]
pub struct ClauseTable {
    all: Bucket,
    indexes: Vec<Index>,
    /// The call patterns for which an index has been considered.
    considered: Vec<Vec<Part>>,
    /// The number of clauses at which those decisions are out of date.
    reconsider_at: usize,
    /// Calls to let pass before looking at a call's pattern again.
    patience: u8,
}

struct Index {
    parts: Vec<Part>,
    keyed: Map<u64, Bucket>,
    /// The clauses that have a variable in one of the parts.
    open: Bucket,
}

impl Index {
    fn clause_key(&self, clause: &Clause) -> Option<u64> {
        Part::combined_key(&self.parts, clause.terms(), clause.head_args())
    }

    fn add(&mut self, clause: &Rc<Clause>) {
        match self.clause_key(clause) {
            Some(key) => self.keyed.entry(key).or_default().add(clause.clone()),
            None => self.open.add(clause.clone()),
        }
    }

    fn note_erased(&mut self, clause: &Clause) {
        let Some(key) = self.clause_key(clause) else { return self.open.note_erased() };
        if let Entry::Occupied(mut bucket) = self.keyed.entry(key) {
            bucket.get_mut().note_erased();
            if bucket.get().count() == 0 {
                bucket.remove();
            }
        }
    }
}

/// The candidates that an index offers to a call.
#[derive(Clone, Copy)]
struct Offer {
    index: usize,
    key: u64,
    count: usize,
}

/// Where the clauses for one call are.
pub struct Candidates<'t> {
    keyed: Option<&'t mut Bucket>,
    open: Option<&'t mut Bucket>,
    keys: ArgKeys,
    generation: Generation,
}

impl Candidates<'_> {
    /// Puts them into `rows` and counts them, if they are a few flat facts.
    #[inline(always)]
    pub fn rows(&self, rows: &mut [Row; MAX_ROWS]) -> Option<usize> {
        match (&self.keyed, &self.open) {
            (Some(keyed), None) => keyed.rows(&self.keys, rows),
            (None, None) => Some(0),
            (_, Some(_)) => None,
        }
    }

    #[inline(always)]
    pub fn cursor(self) -> Cursor {
        let start = |bucket: Option<&mut Bucket>| bucket.map(Bucket::start).unwrap_or_default();
        Cursor::new([start(self.keyed), start(self.open)], self.generation, self.keys)
    }
}

fn is_good(offer: Option<Offer>) -> bool {
    offer.is_some_and(|offer| offer.count <= FEW_CLAUSES)
}

impl ClauseTable {
    #[inline]
    pub fn count(&self) -> usize {
        self.all.count()
    }

    /// The clauses that are not erased, in order.
    pub fn clauses(&self) -> Vec<Rc<Clause>> {
        self.all.clauses()
    }

    /// Visits the clauses held, among which erased ones may be.
    pub fn for_each(&self, visit: impl FnMut(&Rc<Clause>)) {
        self.all.for_each(visit);
    }

    pub(super) fn add(&mut self, clause: Rc<Clause>) {
        self.indexes.iter_mut().for_each(|index| index.add(&clause));
        self.all.add(clause);
    }

    pub(super) fn note_erased(&mut self, clause: &Clause) {
        self.indexes.iter_mut().for_each(|index| index.note_erased(clause));
        self.all.note_erased();
    }

    /// The clauses whose heads may unify with `args`.
    #[inline(always)]
    pub(super) fn select(
        &mut self,
        heap: &Heap,
        args: &[Cell],
        generation: Generation,
    ) -> Candidates<'_> {
        let terms = Terms(heap.cells());
        let offer = if self.count() > FEW_CLAUSES { self.choose_index(terms, args) } else { None };
        let (keyed, open) = match offer {
            None => (Some(&mut self.all), None),
            Some(Offer { index, key, .. }) => {
                let Index { keyed, open, .. } = &mut self.indexes[index];
                (keyed.get_mut(&key), Some(open).filter(|open| open.count() > 0))
            }
        };
        Candidates { keyed, open, keys: ArgKeys::of(terms, args), generation }
    }

    #[inline(always)]
    fn choose_index(&mut self, terms: Terms<'_>, args: &[Cell]) -> Option<Offer> {
        let offer = self.best_offer(terms, args);
        if is_good(offer) {
            return offer;
        }
        if self.patience > 0 {
            self.patience -= 1;
            return offer;
        }
        self.look_for_index(terms, args, offer)
    }

    /// Tries to improve on `offer` with a new index.
    #[inline(never)]
    fn look_for_index(
        &mut self,
        terms: Terms<'_>,
        args: &[Cell],
        mut offer: Option<Offer>,
    ) -> Option<Offer> {
        for pattern in [Part::shallow_parts, Part::deep_parts] {
            if self.consider_index(pattern(terms, args)) {
                offer = self.best_offer(terms, args);
                if is_good(offer) {
                    return offer;
                }
            }
        }
        // One call in seven: a prime, so that patterns in a fixed rotation each get their turn.
        self.patience = 6;
        offer
    }

    #[inline(always)]
    fn best_offer(&self, terms: Terms<'_>, args: &[Cell]) -> Option<Offer> {
        let mut best: Option<Offer> = None;
        for (position, index) in self.indexes.iter().enumerate() {
            let Some(key) = Part::combined_key(&index.parts, terms, args) else { continue };
            let count = index.keyed.get(&key).map_or(0, Bucket::count) + index.open.count();
            if best.is_none_or(|best| count < best.count) {
                best = Some(Offer { index: position, key, count });
                if count <= 2 {
                    break;
                }
            }
        }
        best
    }

    /// Makes an index on those of `parts` that most clauses have, and says whether it is new.
    #[cold]
    fn consider_index(&mut self, parts: Vec<Part>) -> bool {
        if self.count() >= self.reconsider_at {
            self.considered.clear();
            self.reconsider_at = self.count() * 4;
        }
        let is_full = self.indexes.len() == MAX_INDEXES || self.considered.len() > 4 * MAX_INDEXES;
        if parts.is_empty() || is_full || self.considered.contains(&parts) {
            return false;
        }
        self.considered.push(parts.clone());
        let clauses = self.clauses();
        let heads = || clauses.iter().map(|clause| (clause.terms(), clause.head_args()));
        let parts: Vec<Part> = parts.iter().filter_map(|part| part.fitted(heads())).collect();
        if parts.is_empty() || self.indexes.iter().any(|index| index.parts == parts) {
            return false;
        }
        let mut index = Index { parts, keyed: Map::default(), open: Bucket::Empty };
        // `add` puts each clause at the end that it was asserted at, so replay them by age.
        let (front, back) = clauses.split_at(clauses.partition_point(|clause| clause.rank() < 0));
        front.iter().rev().chain(back).for_each(|clause| index.add(clause));
        self.indexes.push(index);
        true
    }
}
