//! What a name and arity mean in one module.

use super::Declarations;
use super::table::ClauseTable;
use crate::compile::{Code, Copies, Instr, Pc, PredId, Routine};
use crate::term::{Atom, Functor};

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Definition {
    /// Nothing here: the module's bases are asked.
    Undefined,
    Imported(PredId),
    /// Clauses that are compiled together, on the first call after a change.
    Static,
    /// Clauses that a program may add to and take from.
    Dynamic,
    /// A built-in, by its place in the engine's table.
    Builtin(u16),
    /// `call/N`.
    MetaCall,
}

/// The ways into a predicate that the engine handles itself.
#[derive(Clone, Copy)]
pub enum Stub {
    Resolve,
    Execute,
    Qualify,
    Table,
    Builtin,
    MetaCall,
    RetryBuiltin,
}

pub struct Predicate {
    pub module: Atom,
    pub functor: Functor,
    pub clauses: ClauseTable,
    pub declarations: Declarations,
    /// The predicate that a call to this one runs. Valid while this one is linked.
    pub target: PredId,
    pub(super) definition: Definition,
    /// The arguments that a call qualifies with the caller's module.
    pub(super) qualified_args: Vec<usize>,
    /// Where the compiled clauses start, once they are.
    pub(super) body: Option<Pc>,
    pub(super) code: Option<Code>,
    /// Whether compiled code took this to mean the built-in.
    pub(super) inlined: bool,
    stubs: Code,
}

impl Predicate {
    pub(super) fn new(pred: PredId, module: Atom, functor: Functor) -> Predicate {
        let engine = |routine: Routine| Instr::Engine { routine, pred };
        let stubs = Code::new(vec![
            engine(Routine::Resolve),
            Instr::Execute { moves: Copies::NONE, pred },
            engine(Routine::Qualify),
            Instr::Table { pred },
            Instr::CallBuiltin { pred },
            Instr::MetaCall { pred },
            engine(Routine::RetryBuiltin),
        ]);
        Predicate {
            module,
            functor,
            clauses: ClauseTable::default(),
            declarations: Declarations::default(),
            target: pred,
            definition: Definition::Undefined,
            qualified_args: Vec::new(),
            body: None,
            code: None,
            inlined: false,
            stubs,
        }
    }

    pub fn definition(&self) -> Definition {
        self.definition
    }

    pub fn qualified_args(&self) -> &[usize] {
        &self.qualified_args
    }

    pub fn body(&self) -> Option<Pc> {
        self.body
    }

    /// The clauses, if they are compiled together.
    pub fn code(&self) -> Option<&Code> {
        self.code.as_ref()
    }

    pub fn stub(&self, stub: Stub) -> Pc {
        self.stubs.at(stub as usize)
    }
}
