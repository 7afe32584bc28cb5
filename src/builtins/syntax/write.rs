//! `write/1` and its kin.

use crate::engine::{Machine, Outcome};
use crate::syntax::WriteOptions;
use crate::term::{Cell, atom};

fn write_with(
    m: &mut Machine,
    stream: Option<Cell>,
    term: Cell,
    options: &WriteOptions,
) -> Outcome {
    let stream = m.text_output(stream)?;
    m.write_term_to(stream, term, options)?;
    Ok(true)
}

fn write(m: &mut Machine, stream: Option<Cell>, term: Cell, newline: bool) -> Outcome {
    let stream = m.text_output(stream)?;
    let mut digits = itoa::Buffer::new();
    let text = match (term.as_atom(), term.as_int()) {
        (Some(name), _) => Some(m.atoms.text(name)),
        (_, Some(value)) => Some(digits.format(value)),
        _ => m.heap.as_string(term),
    };
    let (Some(text), Some(output)) = (text, m.streams.writer(stream)) else {
        m.write_term_to(stream, term, &WriteOptions { newline, ..WriteOptions::plain() })?;
        return Ok(true);
    };
    let written = output
        .write_str(text)
        .and_then(|()| if newline { output.write_char('\n') } else { Ok(()) });
    written.map(|()| true).map_err(|error| m.io_error(stream, "write", error))
}

fn write_canonical(m: &mut Machine, stream: Option<Cell>, term: Cell) -> Outcome {
    let options = m.canonical_options(term);
    write_with(m, stream, term, &options)
}

fn print(m: &mut Machine, stream: Option<Cell>, term: Cell) -> Outcome {
    if !m.has_portray_hook() {
        return write_with(m, stream, term, &WriteOptions::quoted());
    }
    let options =
        ["portray", "numbervars", "quoted"].map(|name| m.term(name, &[atom::TRUE.into()]));
    let options = m.heap.list(&options);
    write_term(m, stream, term, options)
}

fn write_term(m: &mut Machine, stream: Option<Cell>, term: Cell, options: Cell) -> Outcome {
    let stream = m.text_output(stream)?;
    let request = m.write_request(options)?;
    if let Some(hook) = request.portray {
        let goal = m.term("$write_portrayed", &[m.stream_term(stream), term, options, hook]);
        return m.continue_with(goal);
    }
    m.write_term_in(request.module, stream, term, &request.options)?;
    Ok(true)
}

builtins! {
    /// Writes Term to the current output, with operators and without quotes. ISO 8.14.2.
    "write"/1 => fn(m, term: Cell) {
        write(m, None, term, false)
    }

    /// As write/1, to Stream. ISO 8.14.2.
    "write"/2 => fn(m, stream: Cell, term: Cell) {
        write(m, Some(stream), term, false)
    }

    /// As write/1, and then ends the line.
    "writeln"/1 => fn(m, term: Cell) {
        write(m, None, term, true)
    }

    /// As writeln/1, to Stream.
    "writeln"/2 => fn(m, stream: Cell, term: Cell) {
        write(m, Some(stream), term, true)
    }

    /// Writes Term to the current output, with the quotes that it needs to read back. ISO 8.14.2.
    "writeq"/1 => fn(m, term: Cell) {
        write_with(m, None, term, &WriteOptions::quoted())
    }

    /// As writeq/1, to Stream. ISO 8.14.2.
    "writeq"/2 => fn(m, stream: Cell, term: Cell) {
        write_with(m, Some(stream), term, &WriteOptions::quoted())
    }

    /// Writes Term to the current output so that it reads back whatever the operators are.
    /// ISO 8.14.2.
    "write_canonical"/1 => fn(m, term: Cell) {
        write_canonical(m, None, term)
    }

    /// As write_canonical/1, to Stream. ISO 8.14.2.
    "write_canonical"/2 => fn(m, stream: Cell, term: Cell) {
        write_canonical(m, Some(stream), term)
    }

    /// As writeq/1, but first offers each subterm to the hook `user:portray/1`, which writes it in
    /// its own way or fails.
    control "print"/1 => fn(m, term: Cell) {
        print(m, None, term)
    }

    /// As print/1, to Stream.
    control "print"/2 => fn(m, stream: Cell, term: Cell) {
        print(m, Some(stream), term)
    }

    /// As write_term/3, to the current output. ISO 8.14.2.
    control "write_term"/2 => fn(m, term: Cell, options: Cell) {
        write_term(m, None, term, options)
    }

    /// Writes Term to Stream. Options that take a Boolean: `quoted`, `ignore_ops`, `numbervars`,
    /// `portray`, `fullstop`, `nl`, `dotlists`, `no_lists`, `brace_terms`, `cycles`,
    /// `quote_non_ascii` and `character_escapes_unicode`.
    /// Others: `variable_names(Pairs)` with pairs `Name = Var`,
    /// `max_depth(N)`, `priority(P)`, `spacing(standard)` or `spacing(next_argument)`, `module(M)`,
    /// `portray_goal(Goal)`, and `attributes(How)` with `ignore`, `dots` or `write`. A cyclic term is
    /// written as `@(Template, Equations)`. ISO 8.14.2.
    control "write_term"/3 => fn(m, stream: Cell, term: Cell, options: Cell) {
        write_term(m, Some(stream), term, options)
    }
}
