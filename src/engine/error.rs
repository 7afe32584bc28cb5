//! What a built-in raises, and the standard's error terms (ISO 7.12.2).

use super::Machine;
use crate::compile::PredId;
use crate::term::{Atom, Cell, Functor, atom};

/// Why a goal neither succeeded nor failed.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Raise {
    /// The first argument of `error/2`; the engine adds the running built-in as the context.
    Formal(Cell),
    /// A whole ball.
    Ball(Cell),
    /// Ends the query. No `catch/3` sees it, but cleanup goals run.
    Abort,
    /// Ends the query at once, and asks for the process to end with this status.
    Halt(i32),
}

/// Success, failure or an exception.
pub type Outcome = Result<bool, Raise>;

impl Machine {
    /// The error `name(words..., culprits...)`.
    #[cold]
    pub fn error(&mut self, name: &str, words: &[&str], culprits: &[Cell]) -> Raise {
        let mut args: Vec<Cell> = words.iter().map(|word| self.atom(word)).collect();
        args.extend(culprits);
        Raise::Formal(self.term(name, &args))
    }

    pub fn instantiation_error(&mut self) -> Raise {
        self.error("instantiation_error", &[], &[])
    }

    pub fn uninstantiation_error(&mut self, culprit: Cell) -> Raise {
        self.error("uninstantiation_error", &[], &[culprit])
    }

    pub fn type_error(&mut self, expected: &str, culprit: Cell) -> Raise {
        self.error("type_error", &[expected], &[culprit])
    }

    /// An instantiation error if `culprit` is a variable, and a type error otherwise.
    pub fn expected(&mut self, expected: &str, culprit: Cell) -> Raise {
        if self.heap.deref(culprit).is_var() {
            self.instantiation_error()
        } else {
            self.type_error(expected, culprit)
        }
    }

    pub fn domain_error(&mut self, domain: &str, culprit: Cell) -> Raise {
        self.error("domain_error", &[domain], &[culprit])
    }

    pub fn existence_error(&mut self, kind: &str, culprit: Cell) -> Raise {
        self.error("existence_error", &[kind], &[culprit])
    }

    pub fn permission_error(&mut self, action: &str, kind: &str, culprit: Cell) -> Raise {
        self.error("permission_error", &[action, kind], &[culprit])
    }

    pub fn representation_error(&mut self, limit: &str) -> Raise {
        self.error("representation_error", &[limit], &[])
    }

    pub fn evaluation_error(&mut self, cause: &str) -> Raise {
        self.error("evaluation_error", &[cause], &[])
    }

    pub fn resource_error(&mut self, resource: &str) -> Raise {
        self.exceed_if_host_limits(resource)
            .unwrap_or_else(|| self.error("resource_error", &[resource], &[]))
    }

    /// Puts `message` into the context of a formal error: `context(Predicate, Message)`.
    pub fn with_message(&mut self, raise: Raise, message: &str) -> Raise {
        let Raise::Formal(formal) = raise else { return raise };
        let message = self.atom(message);
        Raise::Ball(self.error_ball(formal, message))
    }

    /// `error(Formal, context(Predicate, Message))` for the running built-in.
    pub(super) fn error_ball(&mut self, formal: Cell, message: Cell) -> Cell {
        let culprit = match self.running {
            Some(pred) => {
                let indicator = self.indicator(self.db[pred].functor);
                self.qualified(atom::SYSTEM, indicator)
            }
            None => self.heap.new_var(),
        };
        let context = self.term("context", &[culprit, message]);
        self.heap.compound(atom::ERROR, &[formal, context])
    }

    /// `Name/Arity`.
    pub fn indicator(&mut self, functor: Functor) -> Cell {
        self.heap.compound(atom::SLASH, &[functor.name().into(), Cell::count(functor.arity())])
    }

    /// `Name/Arity`, with its module unless that is `user` or `system`.
    pub fn predicate_indicator(&mut self, pred: PredId) -> Cell {
        let indicator = self.indicator(self.db[pred].functor);
        match self.db[pred].module {
            atom::USER | atom::SYSTEM => indicator,
            module => self.qualified(module, indicator),
        }
    }

    /// `Module:Term`.
    pub fn qualified(&mut self, module: Atom, term: Cell) -> Cell {
        self.heap.compound(atom::COLON, &[module.into(), term])
    }

    /// Raises a permission error if programs may not touch files, the environment or processes.
    pub fn require_system_access(&mut self) -> Result<(), Raise> {
        if self.flags.system_access {
            return Ok(());
        }
        let culprit = self.running.map_or(Cell::NIL, |pred| self.predicate_indicator(pred));
        Err(self.permission_error("access", "operating_system", culprit))
    }
}
