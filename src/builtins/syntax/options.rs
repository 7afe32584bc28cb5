//! The option lists of `read_term/2` and `write_term/2`.
//!
//! The standard makes any option that is not valid a domain error. The default dialect ignores
//! options that it does not know, takes `Name = Value` too, and blames the value alone.

use std::sync::Arc;

use crate::builtins::args::{self, Argument, List};
use crate::engine::{Machine, Raise};
use crate::term::{Atom, Cell, atom};

pub struct TermOption {
    pub name: Arc<str>,
    pub value: Cell,
    pub term: Cell,
    domain: &'static str,
}

impl TermOption {
    /// The options in `list`, of which a bad one is outside `domain`.
    pub fn all_in(m: &mut Machine, list: Cell, domain: &'static str) -> Result<Vec<Self>, Raise> {
        let List(terms) = args::read(m, list)?;
        if terms.iter().any(|term| term.is_var()) {
            return Err(m.instantiation_error());
        }
        terms.into_iter().map(|term| TermOption::parse(m, term, domain)).collect()
    }

    pub fn parse(m: &mut Machine, term: Cell, domain: &'static str) -> Result<Self, Raise> {
        let (name, value) = match (m.heap.functor(term), m.heap.match_compound(term, atom::EQUALS))
        {
            (Some(functor), _) if functor.arity() == 1 => (functor.name(), m.heap.arg(term, 0)),
            _ if m.flags.iso => return Err(m.domain_error(domain, term)),
            (_, Some([name, value])) => (args::read(m, name)?, value),
            _ => return Err(m.type_error("option", term)),
        };
        Ok(TermOption { name: m.atoms.shared_text(name), value, term, domain })
    }

    pub fn invalid(&self, m: &mut Machine) -> Raise {
        m.domain_error(self.domain, self.term)
    }

    pub fn unknown(&self, m: &mut Machine) -> Result<(), Raise> {
        if m.flags.iso { Err(self.invalid(m)) } else { Ok(()) }
    }

    pub fn read<T: Argument>(&self, m: &mut Machine) -> Result<T, Raise> {
        args::read(m, self.value).map_err(|raise| {
            if m.flags.iso && !self.value.is_var() { self.invalid(m) } else { raise }
        })
    }

    pub fn switch(&self, m: &mut Machine) -> Result<bool, Raise> {
        if m.flags.iso { self.choice(m, &[("true", true), ("false", false)]) } else { self.read(m) }
    }

    /// What the value, an atom, stands for among `choices`.
    pub fn choice<T: Copy>(&self, m: &mut Machine, choices: &[(&str, T)]) -> Result<T, Raise> {
        let word: Atom = self.read(m)?;
        let chosen = choices.iter().find(|(name, _)| *name == m.atoms.text(word));
        chosen.map(|(_, meaning)| *meaning).ok_or_else(|| self.invalid(m))
    }
}
