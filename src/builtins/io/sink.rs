//! Output that may become a term: the first argument of format/3 and with_output_to/2.

use crate::builtins::args::{Argument, Natural, Out};
use crate::engine::{Machine, Outcome, Raise};
use crate::stream::{Channel, Stream, StreamId};
use crate::term::Cell;

builtins! {
    /// True when Sink is a stream, and false when it stands for a term.
    "$sink_is_stream"/1 => fn(_m, sink: Sink) {
        Ok(matches!(sink, Sink::Stream(_)))
    }
    /// Makes the current output a new Stream that gathers text, and that starts at Column.
    "$begin_capture"/2 => fn(m, column: Natural, stream: Out) {
        let mut capture = Stream::capture(m.flags.stack_limit / 2);
        capture.position_mut().column = column.0 as u64;
        m.streams.current_output = m.streams.add(capture);
        stream.unify(m, m.stream_term(m.streams.current_output))
    }
    /// Hands what Stream has gathered to Sink.
    "$captured"/2 => fn(m, stream: StreamId, sink: Sink) {
        match &mut m.stream(stream).channel {
            Channel::Output(output) => {
                let text = output.take_text();
                sink.deliver(m, &text)
            }
            Channel::Input(_) => Ok(false),
        }
    }
}

#[derive(Clone, Copy)]
pub enum Sink {
    Stream(StreamId),
    Atom(Cell),
    String(Cell),
    Codes { list: Cell, tail: Cell },
    Chars { list: Cell, tail: Cell },
}

impl Argument for Sink {
    fn read(m: &mut Machine, term: Cell) -> Result<Sink, Raise> {
        if term.is_var() || term.is_atom() || term.as_handle().is_some() {
            return m.text_output(Some(term)).map(Sink::Stream);
        }
        let name = m.heap.functor(term).map(|functor| m.atoms.text(functor.name()));
        match (name, m.heap.args(term)) {
            (Some("atom"), &[atom]) => Ok(Sink::Atom(atom)),
            (Some("string"), &[string]) => Ok(Sink::String(string)),
            (Some("codes"), &[list]) => Ok(Sink::Codes { list, tail: Cell::NIL }),
            (Some("codes"), &[list, tail]) => Ok(Sink::Codes { list, tail }),
            (Some("chars"), &[list]) => Ok(Sink::Chars { list, tail: Cell::NIL }),
            (Some("chars"), &[list, tail]) => Ok(Sink::Chars { list, tail }),
            _ => Err(m.type_error("output", term)),
        }
    }
}

impl Sink {
    /// The term that reads as this sink.
    pub fn term(self, m: &mut Machine) -> Cell {
        match self {
            Sink::Stream(id) => m.stream_term(id),
            Sink::Atom(atom) => m.term("atom", &[atom]),
            Sink::String(string) => m.term("string", &[string]),
            Sink::Codes { list, tail } => m.term("codes", &[list, tail]),
            Sink::Chars { list, tail } => m.term("chars", &[list, tail]),
        }
    }

    /// Writes `text` to the stream, or unifies it with the term.
    pub fn deliver(self, m: &mut Machine, text: &str) -> Outcome {
        let (result, value) = match self {
            Sink::Stream(id) => return m.write_text(id, text).map(|()| true),
            Sink::Atom(atom) => (atom, m.atom(text)),
            Sink::String(string) => (string, m.heap.string(text)),
            Sink::Codes { list, tail } => {
                m.reserve_cells(2 * text.len())?;
                (list, m.heap.list_with_tail(text.chars().map(|c| Cell::int(c as i64)), tail))
            }
            Sink::Chars { list, tail } => {
                m.reserve_cells(2 * text.len())?;
                let atoms = &mut m.atoms;
                let chars = text.chars().map(|c| atoms.of_char(c).into());
                (list, m.heap.list_with_tail(chars, tail))
            }
        };
        m.unify(result, value)
    }
}
