//! Type tests, and arithmetic as predicates. Clause bodies have most of these compiled inline.

use super::args::Out;
use crate::compile::{Relation, TypeTest};
use crate::term::Cell;

builtins! {
    /// True when Term is an unbound variable. ISO 8.3.1.
    "var"/1 => fn(m, term: Cell) { Ok(m.has_type(term, TypeTest::Var)) }

    /// True when Term is not an unbound variable. ISO 8.3.7.
    "nonvar"/1 => fn(m, term: Cell) { Ok(m.has_type(term, TypeTest::Nonvar)) }

    /// True when Term is an atom, as `[]` is. ISO 8.3.2.
    "atom"/1 => fn(m, term: Cell) { Ok(m.has_type(term, TypeTest::Atom)) }

    /// True when Term is an integer, a rational number or a float. ISO 8.3.8.
    "number"/1 => fn(m, term: Cell) { Ok(m.has_type(term, TypeTest::Number)) }

    /// True when Term is an integer. ISO 8.3.3.
    "integer"/1 => fn(m, term: Cell) { Ok(m.has_type(term, TypeTest::Integer)) }

    /// True when Term is a float. ISO 8.3.4.
    "float"/1 => fn(m, term: Cell) { Ok(m.has_type(term, TypeTest::Float)) }

    /// True when Term is a string.
    "string"/1 => fn(m, term: Cell) { Ok(m.has_type(term, TypeTest::String)) }

    /// True when Term is neither a variable nor compound. ISO 8.3.5.
    "atomic"/1 => fn(m, term: Cell) { Ok(m.has_type(term, TypeTest::Atomic)) }

    /// True when Term is a compound term. ISO 8.3.6.
    "compound"/1 => fn(m, term: Cell) { Ok(m.has_type(term, TypeTest::Compound)) }

    /// True when Term is an atom or a compound term. ISO 8.3.9.
    "callable"/1 => fn(m, term: Cell) { Ok(m.has_type(term, TypeTest::Callable)) }

    /// True when Term is a proper list: not a partial or a cyclic one.
    "is_list"/1 => fn(m, term: Cell) { Ok(m.heap.list_shape(term).is_proper()) }

    /// True when Term holds no unbound variable. ISO 8.3.10.
    "ground"/1 => fn(m, term: Cell) { Ok(m.heap.is_ground(term)) }

    /// True when Term is a finite tree. ISO 8.3.11.
    "acyclic_term"/1 => fn(m, term: Cell) { Ok(m.heap.is_acyclic(term)) }

    /// True when Term contains itself, or a subterm that does.
    "cyclic_term"/1 => fn(m, term: Cell) { Ok(!m.heap.is_acyclic(term)) }

    /// True when Term is an atom, and Type is `text`; or a handle, such as a `stream` or a `clause`.
    "blob"/2 => fn(m, term: Cell, kind: Out) {
        let text = term.is_atom().then_some(if term == Cell::NIL { "reserved_symbol" } else { "text" });
        let Some(name) = text.or(term.as_handle().map(|handle| handle.kind.name())) else { return Ok(false) };
        let name = m.atom(name);
        kind.unify(m, name)
    }

    /// Value is the value of Expression. ISO 8.6.1.
    "is"/2 => fn(m, value: Out, expression: Cell) {
        let result = m.evaluate(expression)?;
        let result = m.heap.number(&result);
        value.unify(m, result)
    }

    /// True when Left and Right have equal values. ISO 8.7.1.
    "=:="/2 => fn(m, left: Cell, right: Cell) { m.holds(left, Relation::EQUAL, right) }

    /// True when Left and Right have different values. ISO 8.7.1.
    "=\\="/2 => fn(m, left: Cell, right: Cell) { m.holds(left, Relation::NOT_EQUAL, right) }

    /// True when the value of Left is less than that of Right. ISO 8.7.1.
    "<"/2 => fn(m, left: Cell, right: Cell) { m.holds(left, Relation::LESS, right) }

    /// True when the value of Left is greater than that of Right. ISO 8.7.1.
    ">"/2 => fn(m, left: Cell, right: Cell) { m.holds(left, Relation::GREATER, right) }

    /// True when the value of Left is at most that of Right. ISO 8.7.1.
    "=<"/2 => fn(m, left: Cell, right: Cell) { m.holds(left, Relation::LESS_EQUAL, right) }

    /// True when the value of Left is at least that of Right. ISO 8.7.1.
    ">="/2 => fn(m, left: Cell, right: Cell) { m.holds(left, Relation::GREATER_EQUAL, right) }
}
