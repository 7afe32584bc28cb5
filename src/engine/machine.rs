//! The state of one Prolog system.

use std::any::{Any, TypeId};
use std::sync::Arc;
use std::time::Instant;

use super::arith::Arithmetic;
use super::backtrace::Backtraces;
use super::bags::Bags;
use super::call::GoalCache;
use super::continuations::Points;
use super::cuts::Cleanups;
use super::intercept::Interception;
use super::limits::Limits;
use super::occurs::Occurs;
use super::shapes::Shapes;
use super::stacks::{Choice, Frames, TrailEntry};
use super::tables::OpenCursor;
use super::tabling::TableSpace;
use super::tier::Tiering;
use super::{Builtin, Flags, Signals, Store, stubs};
use crate::compile::{Pc, PredId};
use crate::database::{Database, Definition, MAX_ROWS, Row};
use crate::stream::{StandardStreams, Streams};
use crate::syntax::SyntaxState;
use crate::term::{ArgPairs, Atom, Atoms, Cell, Copier, Functor, Heap, Map, Order, Stack, atom};

/// The most arguments that a predicate can have.
pub const MAX_PROCEDURE_ARITY: usize = 1024;
/// The largest N for which `call/N` exists.
const MAX_CALL_ARITY: usize = 12;

/// A complete Prolog system. It shares nothing with any other.
pub struct Machine {
    pub heap: Heap,
    pub atoms: Atoms,
    pub db: Database,
    pub flags: Flags,
    pub streams: Streams,
    pub syntax: SyntaxState,
    pub arithmetic: Arithmetic,
    pub copier: Copier,
    pub store: Store,
    pub bags: Bags,
    pub table_space: TableSpace,
    pub signals: Arc<Signals>,
    /// How many predicates have been called.
    pub inferences: u64,
    pub limits: Limits,
    pub started: Instant,
    pub interception: Interception,

    /// The registers, of which the first hold the arguments of a call.
    pub(super) x: [Cell; MAX_PROCEDURE_ARITY + 8],
    pub(super) frames: Frames,
    /// Where to go when the current predicate succeeds.
    pub(super) continuation: Pc,
    pub(super) choices: Stack<Choice>,
    pub(super) trail: Stack<TrailEntry>,
    /// Changes to cells below this are trailed, and backtracking cuts the heap back to it.
    pub(super) boundary: usize,
    /// What `boundary` is outside a guard.
    pub(super) choice_boundary: usize,
    /// Backtracking leaves the heap below this alone; see `freeze_heap`.
    pub(super) frozen: usize,
    /// Where to go if the running guard fails.
    pub(super) alternative: Option<Pc>,
    /// The length of the trail when the running guard began.
    pub(super) guard_trail: usize,
    /// The choice level at which the running guard began, once it has been interrupted.
    pub(super) guard_level: usize,
    /// The choice level at which the running clause was picked from its table.
    pub(super) entry_level: usize,
    /// The clauses still to try by choice points.
    pub(super) cursors: Vec<OpenCursor>,
    pub(super) cleanups: Cleanups,
    /// Attributed variables that have been bound, and whose hooks have not yet run; and deferred goals.
    pub(super) woken: Vec<Cell>,
    /// What woken goals made of the test `\=` that is waiting for them.
    pub(super) unified_with_hooks: Option<bool>,
    pub(super) occurs: Occurs,
    pub(super) points: Points,
    pub(super) backtraces: Backtraces,
    /// Each global variable's heap cell.
    pub(super) globals: Map<Atom, Cell>,
    /// The goal of the open query.
    pub(super) query: Cell,

    pub(super) builtins: Vec<&'static Builtin>,
    /// The built-in that runs now, as its caller's module names it.
    pub(super) running: Option<PredId>,
    pub(super) retry_state: Option<Cell>,
    /// Where to go when the running control built-in succeeds.
    pub(super) next: Pc,
    /// The module of the goal that `Routine::CallGoal` is about to call.
    pub(super) goal_module: Atom,
    pub(super) goal_cache: GoalCache,
    pub(super) shapes: Shapes,
    pub(super) tiering: Tiering,
    /// The facts that a table has just copied out.
    pub(super) rows: [Row; MAX_ROWS],
    /// Argument pairs still to unify; kept to save allocating.
    pub(super) unify_stack: Vec<ArgPairs>,
    extensions: Map<TypeId, Box<dyn Any + Send>>,
}

// SAFETY: the `Rc`s and code addresses in a machine all point at things that the same machine
// owns, and none is handed out past the end of a borrow of it, so they move between threads together.
unsafe impl Send for Machine {}

impl Machine {
    /// A machine with no built-ins but `call/N`.
    pub fn bare(standard_streams: StandardStreams) -> Box<Machine> {
        let mut atoms = Atoms::default();
        let arithmetic = Arithmetic::new(&mut atoms);
        let mut m = Box::new(Machine {
            syntax: SyntaxState::new(&mut atoms),
            heap: Heap::default(),
            atoms,
            db: Database::default(),
            flags: Flags::default(),
            streams: Streams::new(standard_streams),
            arithmetic,
            copier: Copier::default(),
            store: Store::default(),
            table_space: TableSpace::default(),
            points: Points::default(),
            backtraces: Backtraces::default(),
            bags: Bags::default(),
            signals: Arc::default(),
            inferences: 0,
            started: Instant::now(),
            limits: Limits::default(),
            interception: Interception::default(),
            x: [Cell::ZERO; MAX_PROCEDURE_ARITY + 8],
            frames: Frames::default(),
            continuation: stubs::ANSWER,
            choices: Stack::default(),
            trail: Stack::default(),
            boundary: 0,
            choice_boundary: 0,
            frozen: 0,
            alternative: None,
            guard_trail: 0,
            guard_level: 0,
            entry_level: 0,
            cursors: Vec::new(),
            cleanups: Cleanups::default(),
            tiering: Tiering::default(),
            woken: Vec::new(),
            unified_with_hooks: None,
            occurs: Occurs::default(),
            globals: Map::default(),
            query: Cell::NIL,
            builtins: Vec::new(),
            running: None,
            retry_state: None,
            next: stubs::PROCEED,
            goal_module: atom::USER,
            rows: Default::default(),
            shapes: Shapes::default(),
            goal_cache: GoalCache::default(),
            unify_stack: Vec::new(),
            extensions: Map::default(),
        });
        for arity in 1..=MAX_CALL_ARITY {
            let pred = m.db.predicate(atom::SYSTEM, Functor::new(atom::CALL, arity));
            m.db.define(pred, Definition::MetaCall);
        }
        m
    }

    /// The atom with this text, as a term.
    pub fn atom(&mut self, text: &str) -> Cell {
        self.atoms.intern(text).into()
    }

    /// `name(args...)`, or the atom `name` if there are no arguments.
    pub fn term(&mut self, name: &str, args: &[Cell]) -> Cell {
        let name = self.atoms.intern(name);
        self.heap.callable(name, args)
    }

    #[inline(always)]
    pub fn order(&self) -> Order<'_> {
        Order { heap: &self.heap, atoms: &self.atoms, numbers: self.flags.number_order() }
    }

    /// The state that one family of built-ins keeps for itself. It must hold no heap cell, no
    /// unpinned atom, and no record outside the `store`.
    pub fn extension<T: Any + Default + Send>(&mut self) -> &mut T {
        let state = self.extensions.entry(TypeId::of::<T>()).or_insert_with(|| Box::<T>::default());
        state.downcast_mut().expect("each entry has the type of its key")
    }
}
