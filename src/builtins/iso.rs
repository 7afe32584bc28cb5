//! The predicates that the standard defines. No program may redefine them.

use crate::engine::Machine;
use crate::term::Functor;

/// The arities that the standard gives a name.
fn iso_arities(name: &str) -> &'static [usize] {
    match name {
        "!" | "true" | "fail" | "false" | "repeat" => &[0],
        "halt" | "nl" | "flush_output" | "at_end_of_stream" => &[0, 1],
        "\\+" | "once" | "throw" | "var" | "nonvar" | "atom" | "number" | "atomic" | "integer"
        | "float" | "compound" | "callable" | "ground" | "acyclic_term" | "current_predicate"
        | "asserta" | "assertz" | "retract" | "retractall" | "abolish" | "current_input"
        | "current_output" | "set_input" | "set_output" | "dynamic" | "multifile"
        | "discontiguous" | "initialization" => &[1],
        "close" | "get_char" | "get_code" | "get_byte" | "peek_char" | "peek_code"
        | "peek_byte" | "put_char" | "put_code" | "put_byte" | "read" | "write" | "writeq"
        | "write_canonical" => &[1, 2],
        ","
        | ";"
        | "->"
        | "*->"
        | "|"
        | ":"
        | "="
        | "\\="
        | "=="
        | "\\=="
        | "@<"
        | "@>"
        | "@=<"
        | "@>="
        | "=.."
        | "is"
        | "<"
        | ">"
        | "=<"
        | ">="
        | "=:="
        | "=\\="
        | "unify_with_occurs_check"
        | "subsumes_term"
        | "sort"
        | "keysort"
        | "copy_term"
        | "term_variables"
        | "clause"
        | "stream_property"
        | "set_stream_position"
        | "char_conversion"
        | "current_char_conversion"
        | "atom_length"
        | "atom_chars"
        | "atom_codes"
        | "char_code"
        | "number_chars"
        | "number_codes"
        | "set_prolog_flag"
        | "current_prolog_flag" => &[2],
        "read_term" | "write_term" => &[2, 3],
        "catch" | "compare" | "functor" | "arg" | "findall" | "bagof" | "setof" | "op"
        | "current_op" | "atom_concat" => &[3],
        "open" => &[3, 4],
        "sub_atom" => &[5],
        "call" => &[1, 2, 3, 4, 5, 6, 7, 8],
        _ => &[],
    }
}

/// The arities that only the default dialect reserves. A standard program may define them.
fn customary_arities(name: &str) -> &'static [usize] {
    match name {
        "length" | "predicate_property" => &[2],
        "phrase" => &[2, 3],
        _ => &[],
    }
}

impl Machine {
    pub fn is_iso_builtin(&self, functor: Functor) -> bool {
        let (name, arity) = (self.atoms.text(functor.name()), functor.arity());
        iso_arities(name).contains(&arity)
            || (!self.flags.iso && customary_arities(name).contains(&arity))
    }
}
