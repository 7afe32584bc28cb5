//! What a program has said about a predicate, and where its clauses came from.

use super::{Clause, Database};
use crate::compile::PredId;
use crate::term::{Atom, Cell};

/// A property that a predicate has or lacks.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Mark {
    Discontiguous,
    Multifile,
    Transparent,
    Public,
    ThreadLocal,
    Volatile,
    NonTerminal,
    /// Its clauses are `=>` rules.
    SingleSided,
    Det,
    Tabled,
}

/// How firmly an import holds its name.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug, Default)]
pub enum Grip {
    /// Made by the autoloader.
    #[default]
    Automatic,
    /// One of all the exports of a module.
    Weak,
    /// Asked for by name.
    Strong,
}

/// Every atom here is pinned.
#[derive(Default)]
pub struct Declarations {
    marks: u16,
    pub grip: Grip,
    /// The arguments of its `meta_predicate` declaration: small integers and atoms.
    pub meta_args: Option<Box<[Cell]>>,
    /// The source file that the definition belongs to.
    pub source: Option<Atom>,
    /// The last load that gave it a clause.
    pub extended_in: Option<LoadId>,
    /// The last load that declared it dynamic.
    pub dynamic_in: Option<LoadId>,
    /// The predicate that takes its clauses, if it is only a wrapper.
    pub wrapped: Option<PredId>,
    /// The text of clauses that it has not been given yet; see `engine::unread`.
    pub unread: Option<&'static str>,
    /// The clause that runs when none of its `=>` rules matches.
    pub fallback: Option<Clause>,
}

/// Tells apart the times that files are loaded.
pub type LoadId = u32;

impl Declarations {
    pub fn has(&self, mark: Mark) -> bool {
        self.marks & (1 << mark as u16) != 0
    }

    pub fn mark(&mut self, mark: Mark) {
        self.marks |= 1 << mark as u16;
    }

    pub fn unmark(&mut self, mark: Mark) {
        self.marks &= !(1 << mark as u16);
    }
}

impl Database {
    pub fn declare(&mut self, pred: PredId) -> &mut Declarations {
        &mut self.get_mut(pred).declarations
    }

    pub fn make_transparent(&mut self, pred: PredId) {
        self.declare(pred).mark(Mark::Transparent);
        self.unlink_namesakes(pred);
    }
}
