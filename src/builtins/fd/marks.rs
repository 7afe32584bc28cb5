//! The flag `clpfd_monotonic`, under which a variable in an expression must be marked, as `#(X)`.
//! A bare one might later be bound to an expression, so the order of goals could change the answers.

use crate::engine::{Machine, Outcome};
use crate::term::{AddressSet, Cell};

builtins! {
    /// Raises an instantiation error if the flag is on and either term has a bare variable.
    "$fd_check_marks"/2 => fn(m, left: Cell, right: Cell) {
        if m.flags.clpfd_monotonic { check_marks(m, vec![left, right]) } else { Ok(true) }
    }
}

#[cold]
fn check_marks(m: &mut Machine, mut pending: Vec<Cell>) -> Outcome {
    let mut seen = AddressSet::default();
    while let Some(term) = pending.pop() {
        let term = m.heap.deref(term);
        if term.is_var() {
            let error = m.instantiation_error();
            return Err(m.with_message(error, "clpfd_monotonic is true, so write #(X) for X"));
        }
        let Some(functor) = m.heap.functor(term).filter(|_| term.is_compound()) else { continue };
        let takes_bare_variables = matches!(
            (m.atoms.text(functor.name()), functor.arity()),
            ("#" | "?", 1) | ("in" | "in_set" | "tuples_in", 2)
        );
        if !takes_bare_variables && seen.insert(term.address()) {
            pending.extend(m.heap.args(term));
        }
    }
    Ok(true)
}
