//! Modules, predicates, clauses and indexes. Runs nothing.
//!
//! A call names a predicate as its own module sees it, and jumps through that predicate's entry.
//! Invariant: an entry either leads to `Routine::Resolve` or is right for the present definitions,
//! because every change of meaning resets the entries of all predicates with that functor.

mod block;
mod bucket;
mod clause;
mod declarations;
mod index;
mod key;
mod origins;
mod packing;
mod predicate;
mod recent;
mod retired;
mod rows;
mod table;
mod usage;

use std::mem::replace;
use std::ops::{Index, Range};

use smallvec::SmallVec;

pub use bucket::Cursor;
use clause::Birth;
pub use clause::{Clause, End, Generation, RuleCode, Source};
pub use declarations::{Declarations, Grip, LoadId, Mark};
use origins::Origins;
pub use predicate::{Definition, Predicate, Stub};
use recent::Recent;
use retired::Retired;
pub use rows::{MAX_ROWS, ROW_WIDTH, Row};
use table::{Candidates, MAX_INDEXES};
use usage::Usage;

use crate::compile::{Code, Pc, PredId};
use crate::meter::Meter;
use crate::term::{Atom, Cell, Functor, Heap, Map, Set, Stack, atom};

#[derive(Default)]
pub struct Database {
    predicates: Vec<Predicate>,
    entries: Stack<Pc>,
    /// Whether an entry has been reset, or code freed, since `take_new_links`.
    has_new_links: bool,
    by_functor: Map<Functor, SmallVec<[(Atom, PredId); 2]>>,
    recent: Recent,
    /// Where a module looks for what it does not define, if that is not the usual place.
    bases: Map<Atom, Vec<Atom>>,
    generation: Generation,
    /// The clauses for which a program holds a reference.
    referenced: Map<u64, (PredId, Clause)>,
    origins: Origins,
    pub retired: Retired,
    /// On in a machine with a limit on memory. It counts what built-ins keep for themselves.
    pub meter: Meter,
    /// For predicates and the bases of modules, which are never removed.
    lasting_bytes: usize,
}

/// What a clause and a predicate take in each table that holds them.
const CLAUSE_ENTRY_BYTES: usize = 32;
const PREDICATE_ENTRY_BYTES: usize = 256;

impl Index<PredId> for Database {
    type Output = Predicate;

    #[inline(always)]
    fn index(&self, pred: PredId) -> &Predicate {
        &self.predicates[pred.0 as usize]
    }
}

impl Database {
    pub const ENTRIES_OFFSET: usize = std::mem::offset_of!(Database, entries);

    #[inline(always)]
    pub fn has_new_links(&self) -> bool {
        self.has_new_links
    }

    pub fn take_new_links(&mut self) -> bool {
        std::mem::take(&mut self.has_new_links)
    }

    /// Frees the retired code into which none of `addresses` points, and tells `freed` of each block.
    pub fn sweep_code(
        &mut self,
        addresses: impl Iterator<Item = usize>,
        freed: impl FnMut(Range<usize>),
    ) {
        self.retired.sweep(addresses, freed);
        self.has_new_links = true;
    }

    /// Makes room for `count` more predicates.
    pub fn reserve(&mut self, count: usize) {
        self.predicates.reserve(count);
        self.by_functor.reserve(count);
    }

    /// About how much memory is in use. Clauses count only while the meter is on.
    pub fn bytes(&self) -> usize {
        let references = self.referenced.len() * CLAUSE_ENTRY_BYTES;
        self.meter.bytes()
            + self.lasting_bytes
            + self.retired.live_bytes
            + references
            + self.origins.bytes()
    }

    /// Indexes are made on demand, so a clause is counted with its place in one for each argument.
    fn clause_bytes(&self, pred: PredId, clause: &Clause) -> usize {
        clause.bytes() + (1 + self[pred].functor.arity().min(MAX_INDEXES)) * CLAUSE_ENTRY_BYTES
    }

    fn get_mut(&mut self, pred: PredId) -> &mut Predicate {
        &mut self.predicates[pred.0 as usize]
    }

    /// Where a call to `pred` goes.
    #[inline(always)]
    pub fn entry(&self, pred: PredId) -> Pc {
        debug_assert!((pred.0 as usize) < self.entries.len());
        // SAFETY: only `predicate` makes an id, after pushing its entry, and none is ever removed.
        unsafe { *self.entries.get_unchecked(pred.0 as usize) }
    }

    /// Every predicate, defined or only mentioned, in order of first mention.
    pub fn predicates(&self) -> impl ExactSizeIterator<Item = PredId> + use<> {
        (0..self.predicates.len() as u32).map(PredId)
    }

    #[inline(always)]
    pub fn find(&self, module: Atom, functor: Functor) -> Option<PredId> {
        self.recent.find(module, functor, || self.search(module, functor))
    }

    #[inline(never)]
    fn search(&self, module: Atom, functor: Functor) -> Option<PredId> {
        let namesakes = self.by_functor.get(&functor)?;
        namesakes.iter().find(|(home, _)| *home == module).map(|&(_, pred)| pred)
    }

    /// The predicate `module:functor`, made undefined if it is new.
    pub fn predicate(&mut self, module: Atom, functor: Functor) -> PredId {
        self.find(module, functor).unwrap_or_else(|| {
            let pred = PredId(self.predicates.len() as u32);
            self.predicates.push(Predicate::new(pred, module, functor));
            // Each argument can come to have a mode, and a place among the qualified ones.
            let declarations = 2 * functor.arity() * size_of::<Cell>();
            self.lasting_bytes += size_of::<Predicate>() + PREDICATE_ENTRY_BYTES + declarations;
            self.entries.push(self[pred].stub(Stub::Resolve));
            self.by_functor.entry(functor).or_default().push((module, pred));
            pred
        })
    }

    /// The modules that `module` inherits from: by default `user`, which inherits from `system`.
    pub fn bases(&self, module: Atom) -> &[Atom] {
        match (self.bases.get(&module), module) {
            (_, atom::SYSTEM) => &[],
            (Some(bases), _) => bases,
            (None, atom::USER) => &[atom::SYSTEM],
            (None, _) => &[atom::USER],
        }
    }

    pub fn set_bases(&mut self, module: Atom, bases: Vec<Atom>) {
        if self.bases(module) != bases {
            let size = |bases: &Vec<Atom>| size_of_val(bases) + size_of_val(&bases[..]);
            self.lasting_bytes += size(&bases);
            self.lasting_bytes -= self.bases.insert(module, bases).map_or(0, |old| size(&old));
            self.predicates().for_each(|pred| self.unlink(pred));
        }
    }

    /// The definition that a call to `functor` in `module` reaches, through imports and bases.
    #[inline]
    pub fn resolve(&self, module: Atom, functor: Functor) -> Option<PredId> {
        self.resolve_imports(module, functor).or_else(|| self.resolve_in_bases(module, functor))
    }

    fn resolve_in_bases(&self, module: Atom, functor: Functor) -> Option<PredId> {
        let mut pending: Vec<Atom> = self.bases(module).iter().rev().copied().collect();
        let mut asked = vec![module];
        while let Some(base) = pending.pop() {
            if asked.contains(&base) {
                continue;
            }
            if let Some(pred) = self.resolve_imports(base, functor) {
                return Some(pred);
            }
            asked.push(base);
            pending.extend(self.bases(base).iter().rev());
        }
        None
    }

    /// The definition that `module` itself has or imports.
    #[inline]
    pub fn resolve_imports(&self, module: Atom, functor: Functor) -> Option<PredId> {
        let mut pred = self.find(module, functor)?;
        // A chain with more links than there are predicates is a loop of imports.
        for _ in 0..=self.predicates.len() {
            match self[pred].definition {
                Definition::Undefined => return None,
                Definition::Imported(source) => pred = source,
                _ => return Some(pred),
            }
        }
        None
    }

    /// Gives `pred` a new meaning and keeps its clauses. An import must have the same functor.
    pub fn define(&mut self, pred: PredId, definition: Definition) {
        if self[pred].definition == definition {
            return;
        }
        if let Definition::Imported(source) = definition {
            assert_eq!(self[source].functor, self[pred].functor);
        }
        self.get_mut(pred).definition = definition;
        self.discard_code(pred);
        self.unlink_namesakes(pred);
        let hides_inlined = |&(module, namesake): &(Atom, PredId)| {
            let reached = || self.resolve(module, self[pred].functor);
            self[namesake].inlined && reached().is_none_or(|to| self[to].module != atom::SYSTEM)
        };
        if self.by_functor[&self[pred].functor].iter().any(hides_inlined) {
            self.discard_all_code();
        }
    }

    /// Says which arguments, counted from zero, calls qualify with their module.
    pub fn set_qualified_args(&mut self, pred: PredId, mut args: Vec<usize>) {
        args.retain(|&index| index < self[pred].functor.arity());
        self.get_mut(pred).qualified_args = args;
        self.unlink_namesakes(pred);
    }

    /// Whether `functor` means the built-in in `module`. Code that relies on a yes is dropped
    /// when that changes.
    pub fn inline_builtin(&mut self, module: Atom, functor: Functor) -> bool {
        let is_builtin =
            self.resolve(module, functor).is_none_or(|to| self[to].module == atom::SYSTEM);
        let pred = self.predicate(module, functor);
        self.get_mut(pred).inlined |= is_builtin;
        is_builtin
    }

    /// Makes calls to `pred` go to `entry`, on behalf of `target`.
    pub fn link(&mut self, pred: PredId, target: PredId, entry: Pc) {
        self.get_mut(pred).target = target;
        self.entries[pred.0 as usize] = entry;
    }

    /// Sets how the clauses of `pred` run: as `code`, or else from the table. Returns the start.
    pub fn set_body(&mut self, pred: PredId, code: Option<Code>) -> Pc {
        self.discard_code(pred);
        let body = code.as_ref().map_or(self[pred].stub(Stub::Table), |code| code.at(0));
        let predicate = self.get_mut(pred);
        (predicate.body, predicate.code) = (Some(body), code);
        body
    }

    fn unlink(&mut self, pred: PredId) {
        let unresolved = self[pred].stub(Stub::Resolve);
        self.has_new_links |= replace(&mut self.entries[pred.0 as usize], unresolved) != unresolved;
    }

    fn unlink_namesakes(&mut self, pred: PredId) {
        for (_, namesake) in self.by_functor[&self[pred].functor].clone() {
            self.unlink(namesake);
        }
    }

    fn discard_code(&mut self, pred: PredId) {
        if self.get_mut(pred).body.take().is_some() {
            if let Some(code) = self.get_mut(pred).code.take() {
                let clauses = self[pred].clauses.clauses();
                self.retired.add(code, clauses);
            }
            self.unlink_namesakes(pred);
        }
    }

    pub fn discard_all_code(&mut self) {
        for pred in self.predicates() {
            self.discard_code(pred);
            self.get_mut(pred).inlined = false;
            self[pred].clauses.clauses().iter().for_each(|clause| self.discard_rule_code(clause));
        }
    }

    pub fn discard_rule_code(&mut self, clause: &Clause) {
        if let Some(code) = clause.code()
            && let RuleCode::Compiled(code) = code.replace(RuleCode::NotCompiled)
        {
            self.retired.add(code, vec![clause.clone()]);
        }
    }

    /// Adds a clause to a predicate with its functor. `record` has the cells of a record of
    /// `Head :- Body` if `is_rule`, and of `Head` otherwise.
    pub fn add_clause(
        &mut self,
        pred: PredId,
        record: &[Cell],
        is_rule: bool,
        source: Option<Source>,
        end: End,
    ) -> Clause {
        self.before_change(pred);
        let generation = self.generation;
        let birth = Birth { is_rule, end, line: source.map(|source| source.line), generation };
        let packing = source.and_then(|source| self.origins.note(source.file, generation));
        let clause = Clause::new(record, birth, packing);
        debug_assert_eq!(clause.with_head(|_, args| args.len()), self[pred].functor.arity());
        self.insert(pred, clause.clone());
        clause
    }

    /// As `add_clause`, for an asserted fact whose arguments are all atoms and small integers.
    #[inline]
    pub fn add_flat_fact(&mut self, pred: PredId, args: &[Cell], end: End) {
        self.before_change(pred);
        self.insert(pred, Clause::flat(args, end, self.generation));
    }

    #[inline(always)]
    fn insert(&mut self, pred: PredId, clause: Clause) {
        if self.meter.is_on() {
            self.retired.live_bytes += self.clause_bytes(pred, &clause);
        }
        self.get_mut(pred).clauses.add(clause);
    }

    #[inline(always)]
    pub fn usage(&mut self, pred: PredId) -> &mut Usage {
        &mut self.get_mut(pred).clauses.usage
    }

    /// Where `clause` was read, unless it was asserted or is erased.
    pub fn source(&self, clause: &Clause) -> Option<Source> {
        Some(Source { line: clause.line()?, file: self.origins.file_of(clause.id())? })
    }

    /// Erases a clause of `pred`. Calls that have begun still see it.
    pub fn erase(&mut self, pred: PredId, clause: &Clause) {
        if clause.is_erased() {
            return;
        }
        self.before_change(pred);
        self.bury(pred, clause);
        self.get_mut(pred).clauses.note_erased(clause);
    }

    /// Erases every clause of `pred`.
    pub fn erase_all(&mut self, pred: PredId) {
        self.before_change(pred);
        self.get_mut(pred).clauses.clear().for_each(|clause| {
            if !clause.is_erased() {
                self.bury(pred, clause);
            }
        });
    }

    #[inline(always)]
    fn bury(&mut self, pred: PredId, clause: &Clause) {
        clause.die_in(self.generation);
        if self.meter.is_on() {
            self.retired.add_erased(clause, self.clause_bytes(pred, clause));
        }
        if clause.is_rule() {
            self.discard_rule_code(clause);
        }
        if !self.referenced.is_empty() {
            self.referenced.remove(&clause.id());
        }
    }

    /// Erases every clause of `pred` and leaves it undefined.
    pub fn abolish(&mut self, pred: PredId) {
        self.erase_all(pred);
        self.define(pred, Definition::Undefined);
    }

    #[inline]
    fn before_change(&mut self, pred: PredId) {
        self.generation += 1;
        self.usage(pred).note_change();
        if self[pred].code.is_some() {
            self.discard_code(pred);
        }
    }

    /// The clauses of `pred`, as they are now, whose heads may unify with `args`.
    #[inline(always)]
    pub fn select<'t>(
        &'t mut self,
        pred: PredId,
        heap: &'t Heap,
        args: &'t [Cell],
    ) -> Candidates<'t> {
        self.predicates[pred.0 as usize].clauses.select(heap, args, self.generation)
    }

    /// Lets `referenced_clause` find a clause by its id until it is erased.
    pub fn keep_reference(&mut self, pred: PredId, clause: &Clause) {
        if !clause.is_erased() {
            self.referenced.insert(clause.id(), (pred, clause.clone()));
        }
    }

    pub fn referenced_clause(&self, id: u64) -> Option<(PredId, Clause)> {
        self.referenced.get(&id).cloned()
    }

    /// Visits every atom that the database or one of `cursors` holds, and returns the cells seen.
    pub fn mark_atoms<'c>(
        &self,
        cursors: impl Iterator<Item = &'c Cursor>,
        mut mark: impl FnMut(Atom),
    ) -> usize {
        self.origins.files().for_each(&mut mark);
        for (&module, bases) in &self.bases {
            bases.iter().copied().chain([module]).for_each(&mut mark);
        }
        for predicate in &self.predicates {
            [predicate.module, predicate.functor.name()].into_iter().for_each(&mut mark);
        }
        let mut cells = 0;
        let mut mark_clause = |clause: &Clause| {
            cells += clause.size();
            clause.for_each_atom(&mut mark);
        };
        self.retired.clauses().for_each(&mut mark_clause);
        self.predicates.iter().for_each(|predicate| predicate.clauses.for_each(&mut mark_clause));
        let mut seen = Set::default();
        for cursor in cursors.filter(|cursor| seen.insert(cursor.identity())) {
            cursor.for_each_held(&mut mark_clause);
        }
        cells
    }
}
