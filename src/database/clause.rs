//! One stored clause, and the generations in which it is visible.

use std::cell::RefCell;

use super::block::{Block, Form, MAX_FATE, Trait};
use super::key::{ArgKeys, Terms, may_unify};
use super::packing;
use crate::compile::Code;
use crate::term::{Atom, Cell, Heap, Record, Tag};

/// Counts changes to the database, in 48 bits. A call sees the clauses of the generation it began in.
pub type Generation = u64;

/// The fate of an erased clause is the generation of its death. That of any other is later than
/// all generations: this, or this and one more than its line.
const ALIVE: u64 = MAX_FATE - (1 << u32::BITS);

/// Where a clause was read.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct Source {
    pub file: Atom,
    pub line: u32,
}

/// Which end of its predicate a new clause goes to.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum End {
    Front,
    Back,
}

/// How a rule runs when it is picked from a table.
pub enum RuleCode {
    NotCompiled,
    /// Not yet called often enough to be worth compiling.
    Interpreted {
        calls: u8,
    },
    Compiled(Code),
    /// Beyond the compiler's registers, so its body is interpreted.
    TooLarge,
}

/// A counted reference to a clause, whose term is `Head :- Body` for a rule and `Head` for a fact.
#[derive(Clone)]
pub struct Clause(Block);

/// All that a new clause has besides its term.
pub(super) struct Birth {
    pub is_rule: bool,
    pub end: End,
    pub line: Option<u32>,
    pub generation: Generation,
}

/// The arguments of the head in the cells of a record.
#[inline(always)]
fn head_args(record: &[Cell], is_rule: bool) -> &[Cell] {
    let (terms, root) = (Terms(record), record[0]);
    terms.args(if is_rule { terms.args(root)[0] } else { root })
}

impl Clause {
    /// The clause whose term has the cells `record`. Given a buffer, it saves space before time.
    #[inline]
    pub(super) fn new(record: &[Cell], birth: Birth, packing: Option<&mut Vec<Cell>>) -> Clause {
        let Birth { is_rule, end, line, generation } = birth;
        let args = head_args(record, is_rule);
        let is_flat = !is_rule
            && (record[0].is_atom() || !args.is_empty())
            && !args.iter().any(|arg| arg.is_pointer());
        // A raw word may look like a variable, which only costs an occurs check.
        let is_ground = is_flat || !record.iter().any(|cell| cell.is_var());
        let traits = (Trait::Rule as u64 * u64::from(is_rule))
            | (Trait::Ground as u64 * u64::from(is_ground))
            | (Trait::AtFront as u64 * u64::from(end == End::Front));
        let fate = ALIVE + line.map_or(0, |line| u64::from(line) + 1);
        let keys = || ArgKeys::of(Terms(record), args);
        let block = |form, cells: &[Cell]| Block::new(form, traits, generation, fate, keys, cells);
        Clause(match packing {
            _ if is_flat => block(Form::Flat, args),
            Some(buffer) if !is_rule && record.len() <= packing::MAX_CELLS => {
                packing::pack(record, buffer, |packed| block(Form::Packed, packed))
            }
            _ => block(Form::Whole, record),
        })
    }

    /// A fact, read from no file, whose arguments are atoms and small integers.
    #[inline(always)]
    pub(super) fn flat(args: &[Cell], end: End, generation: Generation) -> Clause {
        debug_assert!(!args.iter().any(|arg| arg.is_pointer()));
        let traits = Trait::Ground as u64 | (Trait::AtFront as u64 * u64::from(end == End::Front));
        Clause(Block::new(Form::Flat, traits, generation, ALIVE, ArgKeys::default, args))
    }

    /// Unique among all clauses that a machine ever holds: the generation of its birth.
    #[inline(always)]
    pub fn id(&self) -> Generation {
        self.0.born()
    }

    #[inline(always)]
    pub fn is_rule(&self) -> bool {
        self.0.has(Trait::Rule)
    }

    /// May say no for a ground clause.
    #[inline(always)]
    pub fn is_ground(&self) -> bool {
        self.0.has(Trait::Ground)
    }

    #[inline(always)]
    pub fn end(&self) -> End {
        if self.0.has(Trait::AtFront) { End::Front } else { End::Back }
    }

    #[inline(always)]
    pub fn is_erased(&self) -> bool {
        self.0.fate() < ALIVE
    }

    #[inline(always)]
    pub(super) fn die_in(&self, generation: Generation) {
        self.0.set_fate(generation);
    }

    /// The line on which it was read. An erased clause has none.
    pub(super) fn line(&self) -> Option<u32> {
        self.0.fate().checked_sub(ALIVE + 1).map(|line| line as u32)
    }

    #[inline(always)]
    fn is_visible(&self, generation: Generation) -> bool {
        self.id() <= generation && generation < self.0.fate()
    }

    /// Whether a call in `generation` may use it, as far as its `keys` tell.
    #[inline(always)]
    pub(super) fn is_candidate(&self, generation: Generation, keys: Option<&ArgKeys>) -> bool {
        self.is_visible(generation)
            && match keys {
                Some(keys) => self.may_match(keys),
                None => true,
            }
    }

    /// Sorts the clauses of a predicate into their order.
    #[inline(always)]
    pub(super) fn rank(&self) -> i64 {
        if self.end() == End::Front { -(self.id() as i64) } else { self.id() as i64 }
    }

    pub(super) fn address(&self) -> usize {
        self.0.address()
    }

    pub(super) fn bytes(&self) -> usize {
        self.0.bytes()
    }

    /// Whether anything else holds this clause.
    pub(super) fn is_shared(&self) -> bool {
        self.0.is_shared()
    }

    /// The code of a rule; `None` for a fact.
    #[inline(always)]
    pub fn code(&self) -> Option<&RefCell<RuleCode>> {
        self.0.annex().filter(|_| self.is_rule()).map(|annex| &annex.code)
    }

    /// How many words it is stored in.
    #[inline(always)]
    pub fn size(&self) -> usize {
        self.0.cells().len()
    }

    /// The arguments, if it is a fact that has only atoms and small integers.
    #[inline(always)]
    pub fn flat_args(&self) -> Option<&[Cell]> {
        (self.0.form() == Form::Flat).then(|| self.0.cells())
    }

    /// Calls `look` with the arguments of a flat fact, or else with the cells of a record.
    #[inline(always)]
    fn with_cells<T>(&self, look: impl FnOnce(&[Cell]) -> T) -> T {
        if self.0.form() == Form::Packed { self.with_unpacked(look) } else { look(self.0.cells()) }
    }

    #[inline(never)]
    fn with_unpacked<T>(&self, look: impl FnOnce(&[Cell]) -> T) -> T {
        packing::with_unpacked(self.0.cells(), look)
    }

    /// Calls `look` with the arguments of the head, and the cells that their pointers refer to.
    #[inline(always)]
    pub(super) fn with_head<T>(&self, look: impl FnOnce(Terms<'_>, &[Cell]) -> T) -> T {
        self.with_cells(|cells| {
            look(Terms(cells), self.flat_args().unwrap_or_else(|| head_args(cells, self.is_rule())))
        })
    }

    /// False if the principal functor of one of the first arguments differs from that in `keys`.
    #[inline(always)]
    pub(super) fn may_match(&self, keys: &ArgKeys) -> bool {
        match (self.flat_args(), self.0.annex()) {
            (Some(args), _) => keys.admits(args),
            (None, Some(annex)) => annex.keys.may_match(keys),
            (None, None) => keys.is_open() || self.packed_may_match(keys),
        }
    }

    #[inline(never)]
    fn packed_may_match(&self, keys: &ArgKeys) -> bool {
        // The arguments follow the root and the functor, and atomic ones need no more unpacking.
        let mut cells = packing::unpack(self.0.cells());
        let verdict = (cells.next() == Some(Cell::pointer(Tag::Struct, 1)))
            .then(|| keys.admits_cells(cells.skip(1)));
        verdict.flatten().unwrap_or_else(|| {
            self.with_head(|terms, args| ArgKeys::of(terms, args).may_match(keys))
        })
    }

    /// False if the head is sure not to unify with the first of `args`. For a large clause, this
    /// is much quicker than a copy.
    pub fn may_unify(&self, heap: &Heap, args: &[Cell]) -> bool {
        self.with_head(|terms, own| may_unify(terms, own, Terms(heap.cells()), args))
    }

    /// A copy of the term of a clause that has no `flat_args`.
    #[inline]
    pub fn load(&self, heap: &mut Heap) -> Cell {
        assert!(self.flat_args().is_none());
        self.with_cells(|cells| heap.load(cells))
    }

    /// The arguments of a ground fact that is stored whole, if it is a structure. What they point
    /// at is put on the heap, and the pointers are to be shifted by the number given.
    #[inline(always)]
    pub fn load_ground_args(&self, heap: &mut Heap) -> Option<(&[Cell], usize)> {
        let is_plain = self.is_ground() && !self.is_rule() && self.0.form() == Form::Whole;
        let cells = is_plain.then(|| self.0.cells())?;
        let [root, functor, ..] = *cells else { return None };
        let end =
            (root == Cell::pointer(Tag::Struct, 1)).then(|| 2 + functor.functor_value().arity())?;
        Some((&cells[2..end], heap.load_from(cells, end)))
    }

    /// A copy of its term. `name` is that of its predicate.
    #[inline]
    pub fn instantiate(&self, heap: &mut Heap, name: Atom) -> Cell {
        match self.flat_args() {
            Some(args) => heap.callable(name, args),
            None => self.load(heap),
        }
    }

    /// Its term as a record. `name` is that of its predicate.
    pub fn record(&self, name: Atom) -> Record {
        match self.flat_args() {
            Some(args) => Record::of_constants(name, args),
            None => self.with_cells(Record::from_cells),
        }
    }

    /// Whether `atom` is an argument of some term in it.
    pub fn contains(&self, atom: Atom) -> bool {
        self.with_cells(|cells| cells.contains(&atom.into()))
    }

    /// Visits the atoms in it, but for the name of a flat fact.
    pub(super) fn for_each_atom(&self, visit: impl FnMut(Atom)) {
        self.with_cells(|cells| Atom::all_in(cells).for_each(visit));
    }
}
