//! Defining operators, and asking about them.

use crate::builtins::args::{self, Integer, List, Maybe};
use crate::engine::{Machine, Raise};
use crate::syntax::{Fixity, Operator, Specifier};
use crate::term::{Atom, Cell, atom};

fn as_priority(term: Cell) -> Option<u16> {
    u16::try_from(term.as_int()?).ok().filter(|&priority| priority <= Operator::MAX_PRIORITY)
}

fn as_specifier(m: &Machine, term: Cell) -> Option<Specifier> {
    Specifier::from_name(m.atoms.text(term.as_atom()?))
}

/// The names in the last argument of `op/3`, each with its module.
fn operator_names(m: &mut Machine, names: Cell) -> Result<Vec<(Atom, Atom)>, Raise> {
    let (module, names) = m.strip_module(m.syntax.source_module, names);
    // The standard takes `[]` for a name, which no operator may have.
    let is_single = names.is_atom() && (names != Cell::NIL || m.flags.iso);
    let items = if is_single { vec![names] } else { args::read::<List>(m, names)?.0 };
    if items.iter().any(|item| item.is_var()) {
        return Err(m.instantiation_error());
    }
    let read_name = |item| {
        let (module, name) = m.strip_module(module, item);
        Ok((module, args::read(m, name)?))
    };
    items.into_iter().map(read_name).collect()
}

/// Raises the errors of ISO 6.3.4.3.
fn check_permitted(
    m: &mut Machine,
    module: Atom,
    name: Atom,
    operator: Operator,
) -> Result<(), Raise> {
    let (fixity, is_removal) = (operator.specifier.fixity(), operator.priority == 0);
    let dialect = m.dialect(module);
    let roles = dialect.operators(&m.syntax.operators).roles(name);
    let is_permitted = match (name, fixity) {
        (atom::COMMA, _) => return Err(m.permission_error("modify", "operator", name.into())),
        (atom::NIL | atom::CURLY, _) => false,
        (atom::BAR, Fixity::Infix) => is_removal || operator.priority > Operator::COMMA.priority,
        (atom::BAR, _) => false,
        _ if is_removal || dialect.flags.loose_priorities => true,
        (_, Fixity::Prefix) => true,
        (_, Fixity::Infix) => roles.postfix.is_none(),
        (_, Fixity::Postfix) => roles.infix.is_none(),
    };
    if is_permitted { Ok(()) } else { Err(m.permission_error("create", "operator", name.into())) }
}

builtins! {
    /// Makes Names, an atom or a list of atoms, operators of the given Priority (1 to 1200) and
    /// Specifier (`xfx`, `xfy`, `yfx`, `fy`, `fx`, `xf` or `yf`). Priority 0 removes the definition. The
    /// operators belong to the module being loaded, unless Names says `Module:`. ISO 8.14.3.
    "op"/3 => fn(m, priority: Cell, specifier: Cell, names: Cell) {
        if priority.is_var() || specifier.is_var() || names.is_var() {
            return Err(m.instantiation_error());
        }
        args::read::<Integer>(m, priority)?;
        args::read::<Atom>(m, specifier)?;
        let names = operator_names(m, names)?;
        let operator = Operator {
            priority: as_priority(priority)
                .ok_or_else(|| m.domain_error("operator_priority", priority))?,
            specifier: as_specifier(m, specifier)
                .ok_or_else(|| m.domain_error("operator_specifier", specifier))?,
        };
        for &(module, name) in &names {
            check_permitted(m, module, name, operator)?;
        }
        for (module, name) in names {
            m.syntax.operators.define(&mut m.atoms, module, name, operator);
        }
        Ok(true)
    }

    /// True when Name is an operator of that Priority and Specifier, in the module being loaded or in
    /// the one that qualifies Name. ISO 8.14.4.
    control "current_op"/3 => fn(m, priority: Cell, specifier: Cell, name: Cell) {
        if !m.flags.iso {
            args::read::<Maybe<Integer>>(m, priority)?;
        }
        if !priority.is_var() && as_priority(priority).is_none() {
            return Err(m.domain_error("operator_priority", priority));
        }
        if !specifier.is_var() && as_specifier(m, specifier).is_none() {
            return Err(m.domain_error("operator_specifier", specifier));
        }
        let (module, name) = m.strip_module(m.syntax.source_module, name);
        let given = args::read::<Maybe<Atom>>(m, name)?.value;
        let scope = m.dialect(module).operators(&m.syntax.operators);
        let names = if given.is_some() { given.as_slice() } else { scope.names() };
        let mut solutions = Vec::new();
        for &name in names {
            for operator in scope.definitions(name) {
                let specifier = m.atoms.intern(operator.specifier.name());
                let parts = [Cell::int(operator.priority.into()), specifier.into(), name.into()];
                solutions.push(m.heap.list(&parts));
            }
        }
        let pattern = m.heap.list(&[priority, specifier, name]);
        m.unify_each(pattern, solutions)
    }
}
