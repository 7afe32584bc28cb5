//! Hands the documentation of what is written in Rust to `library(help)`.

use super::args::Out;
use crate::engine::Machine;
use crate::engine::arith::FUNCTIONS;
use crate::term::Cell;

builtins! {
    /// Entries holds `in_rust(Name/Arity, Head, Text)` for each built-in that is not internal.
    "$builtin_documentation"/1 => fn(m, entries: Out) {
        let mut builtins = m.builtins().to_vec();
        builtins.retain(|builtin| builtin.name == "$" || !builtin.name.starts_with('$'));
        let entry = |b: &&crate::engine::Builtin| entry(m, b.name, b.params.iter().copied(), b.doc);
        let found: Vec<Cell> = builtins.iter().map(entry).collect();
        let found = m.heap.list(&found);
        entries.unify(m, found)
    }

    /// The same for the evaluable functions.
    "$function_documentation"/1 => fn(m, entries: Out) {
        let mut found = Vec::new();
        for function in FUNCTIONS {
            let parameters = function.parameters.iter().map(|&name| ("", name));
            found.push(entry(m, function.name, parameters, function.doc));
        }
        let found = m.heap.list(&found);
        entries.unify(m, found)
    }
}

fn entry<'p>(
    m: &mut Machine,
    name: &str,
    parameters: impl Iterator<Item = (&'p str, &'p str)>,
    text: &str,
) -> Cell {
    let parameters: Vec<String> =
        parameters.map(|(mode, name)| format!("{mode}{}", variable_name(name))).collect();
    let head = match &parameters[..] {
        [] => name.to_owned(),
        [left, right] if !name.starts_with(char::is_alphabetic) => format!("{left} {name} {right}"),
        _ => format!("{name}({})", parameters.join(", ")),
    };
    let name = m.atom(name);
    let indicator = m.term("/", &[name, Cell::count(parameters.len())]);
    let args = [indicator, m.heap.string(&head), m.heap.string(text)];
    m.term("in_rust", &args)
}

/// `old_value` becomes `OldValue`.
fn variable_name(parameter: &str) -> String {
    let capitalised = |word: &str| {
        let (first, rest) = word.split_at(word.len().min(1));
        first.to_uppercase() + rest
    };
    parameter.trim_start_matches("r#").split('_').map(capitalised).collect()
}
