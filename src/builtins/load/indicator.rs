//! Reads the terms that name predicates: indicators and heads.

use crate::builtins::args::{Argument, InModule, Natural, read};
use crate::engine::{MAX_PROCEDURE_ARITY, Machine, Raise};
use crate::term::{Atom, Cell, Functor, atom};

/// A predicate as one module names it. As an argument: a callable term.
#[derive(Clone, Copy)]
pub struct Procedure {
    pub module: Atom,
    pub functor: Functor,
}

impl Procedure {
    pub fn of_head(m: &mut Machine, module: Atom, head: Cell) -> Result<Procedure, Raise> {
        let (module, head) = m.strip_module(module, head);
        if let Some([qualifier, _]) = m.heap.match_compound(head, atom::COLON) {
            return Err(m.expected("module", qualifier));
        }
        let functor = m.heap.callable_functor(head).ok_or_else(|| m.expected("callable", head))?;
        Procedure::new(m, module, functor.name(), functor.arity())
    }

    /// Reads `Name/Arity` or `Name//Arity`. A module may qualify the whole or the name.
    pub fn of_indicator(m: &mut Machine, module: Atom, term: Cell) -> Result<Procedure, Raise> {
        let (module, term) = m.strip_module(module, term);
        let Some((name, arity, hidden)) = split_indicator(m, term) else {
            return Err(m.expected("predicate_indicator", term));
        };
        let (module, name) = m.strip_module(module, name);
        if arity.is_var() {
            return Err(m.instantiation_error());
        }
        let name = read::<Atom>(m, name)?;
        let arity = read_arity(m, arity)?;
        Procedure::new(m, module, name, arity.saturating_add(hidden))
    }

    pub fn new(m: &mut Machine, module: Atom, name: Atom, arity: usize) -> Result<Self, Raise> {
        if arity > MAX_PROCEDURE_ARITY {
            let is_beyond_terms = m.flags.iso && arity > Functor::MAX_ARITY;
            let limit = if is_beyond_terms { "max_arity" } else { "max_procedure_arity" };
            return Err(m.representation_error(limit));
        }
        Ok(Procedure { module, functor: Functor::new(name, arity) })
    }
}

impl Argument for Procedure {
    const MODE: &'static str = ":";

    fn read(m: &mut Machine, term: Cell) -> Result<Procedure, Raise> {
        let InModule { module, term } = InModule::read(m, term)?;
        Procedure::of_head(m, module, term)
    }
}

/// The name and arity in an indicator, and how many more arguments the predicate has.
pub fn split_indicator(m: &Machine, term: Cell) -> Option<(Cell, Cell, usize)> {
    [(atom::SLASH, 0), (atom::INT_DIVIDE, 2)].into_iter().find_map(|(separator, hidden)| {
        m.heap.match_compound(term, separator).map(|[name, arity]| (name, arity, hidden))
    })
}

pub fn read_arity(m: &mut Machine, term: Cell) -> Result<usize, Raise> {
    if m.heap.is_integer(term) && m.order().compare(term, Cell::ZERO).is_lt() {
        return Err(m.domain_error("not_less_than_zero", term));
    }
    Ok(read::<Natural>(m, term)?.0)
}

/// The most general goal that calls `functor`.
pub fn general_head(m: &mut Machine, functor: Functor) -> Cell {
    if functor.arity() == 0 { functor.name().into() } else { m.heap.most_general(functor) }
}
