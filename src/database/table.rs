//! The clauses of one predicate, with hash indexes that are made when a call would gain by one.

use super::bucket::{Bucket, Cursor, Position};
use super::clause::{Clause, Generation};
use super::index::{Index, Keyed, Slot};
use super::key::{ArgKeys, Part, Terms};
use super::rows::{MAX_ROWS, Row};
use super::usage::Usage;
use crate::term::{Cell, Heap};

/// Scanning this many clauses is as quick as hashing.
const FEW_CLAUSES: usize = 8;
pub(super) const MAX_INDEXES: usize = 12;
/// How many clauses are looked at to choose the parts of an index.
const SAMPLE_SIZE: usize = 1024;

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
    pub(super) usage: Usage,
}

/// The candidates that an index offers to a call.
#[derive(Clone, Copy)]
struct Offer {
    index: usize,
    slot: Slot,
    count: usize,
}

/// Where the clauses for one call are.
pub struct Candidates<'t> {
    keyed: Keyed<'t>,
    open: Option<&'t mut Bucket>,
    terms: Terms<'t>,
    args: &'t [Cell],
    generation: Generation,
}

impl Candidates<'_> {
    /// The one clause or the lack of any, where that is plain without a look at the arguments.
    #[inline(always)]
    pub fn at_most_one(&self) -> Option<Option<Clause>> {
        match &self.keyed {
            _ if self.open.is_some() => None,
            Keyed::None | Keyed::Many(Bucket::Empty) => Some(None),
            &Keyed::One(clause) => Some(Some(clause.clone())),
            Keyed::Many(Bucket::One(clause)) => Some(Some(clause.clone())),
            Keyed::Many(Bucket::Many(_)) => None,
        }
    }

    #[inline(always)]
    pub fn keys(&self) -> ArgKeys {
        ArgKeys::of(self.terms, self.args)
    }

    /// As `at_most_one`, for a few clauses among which `keys` decide.
    #[inline(always)]
    pub fn at_most_one_with(&self, keys: &ArgKeys) -> Option<Option<Clause>> {
        let (Keyed::Many(bucket), None) = (&self.keyed, &self.open) else { return None };
        bucket.only_match(FEW_CLAUSES, keys)
    }

    /// Puts them into `rows` and counts them, if they are a few flat facts.
    #[inline(always)]
    pub fn rows(&self, keys: &ArgKeys, rows: &mut [Row; MAX_ROWS]) -> Option<usize> {
        if self.open.is_some() { None } else { self.keyed.rows(keys, rows) }
    }

    #[inline(always)]
    pub fn cursor(self) -> Cursor {
        let keys = self.keys();
        let mut cursor = self.unbegun_cursor(keys);
        cursor.begin();
        cursor
    }

    /// A cursor that gives no clause until it is told to `begin`.
    #[inline(always)]
    pub fn unbegun_cursor(self, keys: ArgKeys) -> Cursor {
        let keyed = match self.keyed {
            Keyed::None => Position::default(),
            Keyed::One(clause) => Position::at_only(clause),
            Keyed::Many(bucket) => bucket.start(),
        };
        let open = self.open.map(Bucket::start).unwrap_or_default();
        Cursor::new([keyed, open], self.generation, keys)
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
    pub fn clauses(&self) -> Vec<Clause> {
        self.all.clauses()
    }

    /// Visits the clauses held, among which erased ones may be.
    pub fn for_each(&self, visit: impl FnMut(&Clause)) {
        self.all.for_each(visit);
    }

    pub(super) fn add(&mut self, clause: Clause) {
        let end = clause.end();
        self.indexes.iter_mut().for_each(|index| index.add(&clause, end));
        self.all.add(clause, end);
    }

    pub(super) fn note_erased(&mut self, clause: &Clause) {
        self.indexes.iter_mut().for_each(|index| index.note_erased(clause));
        self.all.note_erased();
    }

    /// Lets go of every clause. Cursors keep those that they have.
    pub(super) fn clear(&mut self) -> Bucket {
        self.indexes.iter_mut().for_each(Index::clear);
        std::mem::take(&mut self.all)
    }

    /// The clauses whose heads may unify with `args`.
    #[inline(always)]
    pub(super) fn select<'t>(
        &'t mut self,
        heap: &'t Heap,
        args: &'t [Cell],
        generation: Generation,
    ) -> Candidates<'t> {
        let terms = Terms(heap.cells());
        let offer = if self.count() > FEW_CLAUSES { self.choose_index(terms, args) } else { None };
        let (keyed, open) = match offer {
            None => (Keyed::Many(&mut self.all), None),
            Some(Offer { index, slot, .. }) => match self.indexes[index].get(slot) {
                (Keyed::None, Some(open)) => (Keyed::Many(open), None),
                both => both,
            },
        };
        Candidates { keyed, open, terms, args, generation }
    }

    #[inline(always)]
    fn choose_index(&mut self, terms: Terms<'_>, args: &[Cell]) -> Option<Offer> {
        loop {
            let offer = self.best_offer(terms, args);
            if is_good(offer) {
                return offer;
            }
            if self.patience > 0 {
                self.patience -= 1;
                return offer;
            }
            if !self.look_for_index(terms, args) {
                return offer;
            }
        }
    }

    /// Makes a new index for a call, if one may be better than those there are.
    #[inline(never)]
    fn look_for_index(&mut self, terms: Terms<'_>, args: &[Cell]) -> bool {
        let patterns = [Part::shallow_parts, Part::deep_parts];
        let is_new = patterns.iter().any(|pattern| self.consider_index(pattern(terms, args)));
        // One call in seven: a prime, so that patterns in a fixed rotation each get their turn.
        self.patience = if is_new { 0 } else { 6 };
        is_new
    }

    #[inline(always)]
    fn best_offer(&self, terms: Terms<'_>, args: &[Cell]) -> Option<Offer> {
        let mut best: Option<Offer> = None;
        for (position, index) in self.indexes.iter().enumerate() {
            let Some(key) = index.key(terms, args) else { continue };
            let (slot, count) = index.find(key);
            if best.is_none_or(|best| count < best.count) {
                best = Some(Offer { index: position, slot, count });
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
        let sample = self.all.sample(SAMPLE_SIZE);
        let parts: Vec<Part> = parts.iter().filter_map(|part| part.fitted(&sample)).collect();
        if parts.is_empty() || self.indexes.iter().any(|index| index.parts == parts) {
            return false;
        }
        self.indexes.push(Index::new(parts, &self.all));
        true
    }
}
