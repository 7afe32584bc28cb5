//! One stored clause, and the generations in which it is visible.

use std::cell::{Cell as Mutable, RefCell};

use super::key::{ArgKeys, Terms, may_unify};
use super::rows::ROW_WIDTH;
use crate::compile::Code;
use crate::term::{Atom, Cell, Heap, Record};

/// Counts changes to the database. A call sees the clauses of the generation it began in.
pub type Generation = u64;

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
    Compiled(Code),
    /// Beyond the compiler's registers, so its body is interpreted.
    TooLarge,
}

pub struct Clause {
    /// `Head :- Body` for a rule, and `Head` for a fact.
    pub term: Record,
    pub is_rule: bool,
    pub is_ground: bool,
    pub source: Option<Source>,
    pub code: RefCell<RuleCode>,
    pub(super) keys: ArgKeys,
    /// Whether it is a fact that its keys describe in full.
    pub(super) is_row: bool,
    pub end: End,
    pub(super) born: Generation,
    pub(super) died: Mutable<Generation>,
}

impl Clause {
    pub(super) fn new(
        term: Record,
        is_rule: bool,
        source: Option<Source>,
        end: End,
        born: Generation,
    ) -> Clause {
        let (code, died) = (RefCell::new(RuleCode::NotCompiled), Mutable::new(Generation::MAX));
        let keys = ArgKeys::default();
        let is_ground = term.is_ground();
        let mut clause =
            Clause { term, is_rule, is_ground, source, code, keys, is_row: false, end, born, died };
        clause.keys = ArgKeys::of(clause.terms(), clause.head_args());
        let args = clause.head_args();
        clause.is_row =
            !is_rule && args.len() <= ROW_WIDTH && !args.iter().any(|arg| arg.is_pointer());
        clause
    }

    /// Unique among all clauses that a machine ever holds.
    pub fn id(&self) -> u64 {
        self.born
    }

    pub fn is_erased(&self) -> bool {
        self.died.get() != Generation::MAX
    }

    #[inline(always)]
    pub(super) fn is_visible(&self, generation: Generation) -> bool {
        self.born <= generation && generation < self.died.get()
    }

    /// Sorts the clauses of a predicate into their order.
    pub(super) fn rank(&self) -> i64 {
        if self.end == End::Front { -(self.born as i64) } else { self.born as i64 }
    }

    pub(super) fn terms(&self) -> Terms<'_> {
        Terms(self.term.cells())
    }

    /// False if the head is sure not to unify with `args`. For a large clause, this is much
    /// quicker than a copy.
    pub fn may_unify(&self, heap: &Heap, args: &[Cell]) -> bool {
        may_unify(self.terms(), self.head_args(), Terms(heap.cells()), args)
    }

    /// The arguments of the head. Pointers among them count from the start of `term`.
    #[inline(always)]
    pub fn head_args(&self) -> &[Cell] {
        let (terms, root) = (self.terms(), self.term.root());
        terms.args(if self.is_rule { terms.args(root)[0] } else { root })
    }
}
