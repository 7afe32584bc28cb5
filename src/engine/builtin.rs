//! The contract between the engine and predicates written in Rust.
//!
//! No collection happens while a built-in runs, so it may hold cells freely, but it must not keep
//! one for a later call. It never re-enters the run loop.

use super::{Machine, Outcome};
use crate::database::Stub;
use crate::term::{Atom, Cell, Functor, atom};

/// How a built-in may act on control.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Kind {
    /// Succeeds at most once. It runs in the middle of its caller's clause, which is quickest.
    Det,
    /// Is called like a predicate, and so may use `retry_with`, `continue_with` and `unify_each`.
    Control,
}

/// A predicate written in Rust.
pub struct Builtin {
    pub name: &'static str,
    /// The mode sign and the name of each argument.
    pub params: &'static [(&'static str, &'static str)],
    /// A bit for each argument that it only unifies, and never puts inside a term that it returns.
    pub outputs: u16,
    pub doc: &'static str,
    pub kind: Kind,
    /// Gets the dereferenced arguments.
    pub run: fn(&mut Machine, &[Cell]) -> Outcome,
}

impl Machine {
    /// The module from which the running built-in was called.
    #[inline]
    pub fn context_module(&self) -> Atom {
        self.running.map_or(atom::USER, |pred| self.db[pred].module)
    }

    /// Takes every `Module:` off `term`. Returns the innermost, or else `module`, and the rest.
    #[inline(always)]
    pub fn strip_module(&self, mut module: Atom, term: Cell) -> (Atom, Cell) {
        let mut term = self.heap.deref(term);
        // More qualifiers than cells make a cyclic term.
        for _ in 0..self.heap.top() {
            let Some([left, right]) = self.heap.match_compound(term, atom::COLON) else { break };
            let Some(inner) = left.as_atom() else { break };
            (module, term) = (inner, right);
        }
        (module, term)
    }

    /// For a control built-in: has it called again on backtracking, with the same arguments and
    /// with `state` as its `retry_state`. Call this before binding anything.
    #[inline]
    pub fn retry_with(&mut self, state: Cell) {
        let Some(pred) = self.running else { return };
        let arity = self.db[pred].functor.arity();
        self.x[arity] = state;
        self.push_choice(self.db[pred].stub(Stub::RetryBuiltin), arity + 1);
    }

    /// For a control built-in: takes back its `retry_with`.
    pub fn cancel_retry(&mut self) {
        self.drop_choices(self.choices.len() - 1);
    }

    /// For a control built-in: what it passed to `retry_with`, or `None` on its first call.
    #[inline]
    pub fn retry_state(&self) -> Option<Cell> {
        self.retry_state
    }

    /// For a control built-in: ends by calling `goal` in the module `system`.
    pub fn continue_with(&mut self, goal: Cell) -> Outcome {
        self.next = self.goal_entry(atom::SYSTEM, goal);
        Ok(true)
    }

    /// For a control built-in: unifies `pattern` with each of `solutions` in turn, and leaves no
    /// choice point after the last that unifies.
    pub fn unify_each(&mut self, pattern: Cell, mut solutions: Vec<Cell>) -> Outcome {
        solutions.retain(|&solution| self.may_unify(pattern, solution));
        match solutions[..] {
            [] => Ok(false),
            [only] => self.unify(pattern, only),
            _ => {
                let list = self.heap.list(&solutions);
                let goal = self.term("$member", &[pattern, list]);
                self.continue_with(goal)
            }
        }
    }

    pub fn builtins(&self) -> &[&'static Builtin] {
        &self.builtins
    }

    /// Makes `builtin` a predicate of the module `system`.
    pub fn add_builtin(&mut self, builtin: &'static Builtin) {
        let functor = Functor::new(self.atoms.permanent(builtin.name), builtin.params.len());
        let pred = self.db.predicate(atom::SYSTEM, functor);
        debug_assert!(self.db.resolve(atom::SYSTEM, functor).is_none(), "two {}", builtin.name);
        self.db.define(pred, crate::database::Definition::Builtin(self.builtins.len() as u16));
        self.builtins.push(builtin);
    }
}
