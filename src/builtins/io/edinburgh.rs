//! Edinburgh input and output, which names streams by their files and keeps them on a stack.

use super::Direction;
use super::opening::open_source_sink;
use crate::builtins::args::Out;
use crate::engine::{Machine, Outcome};
use crate::stream::{Mode, OpenOptions, StreamId};
use crate::term::{Cell, atom};

builtins! {
    /// Makes Source the current input: a stream, `user`, a file that see/1 has opened before, or
    /// else a file to open.
    "see"/1 => fn(m, source: Cell) {
        select(m, source, Mode::Read)
    }
    /// Makes Sink the current output: a stream, `user`, a file that tell/1 has opened before, or
    /// else a file to create.
    "tell"/1 => fn(m, sink: Cell) {
        select(m, sink, Mode::Write)
    }
    /// As tell/1, but adds to the end of a file that it opens.
    "append"/1 => fn(m, sink: Cell) {
        select(m, sink, Mode::Append)
    }
    /// Source is the current input, or `user` if that is standard input.
    "seeing"/1 => fn(m, source: Out) {
        unify_name(m, source, m.streams.current_input, m.streams.user_input())
    }
    /// Sink is the current output, or `user` if that is standard output.
    "telling"/1 => fn(m, sink: Out) {
        unify_name(m, sink, m.streams.current_output, m.streams.user_output())
    }
    /// Closes the current input, and returns to the one that see/1 left to open it.
    "seen"/0 => fn(m) {
        finish(m, Direction::Input)
    }
    /// Closes the current output, and returns to the one that tell/1 left to open it.
    "told"/0 => fn(m) {
        finish(m, Direction::Output)
    }
}

/// The streams opened here, each with the one that was current before it.
#[derive(Default)]
struct Opened(Vec<(StreamId, StreamId)>);

fn current(m: &mut Machine, direction: Direction) -> &mut StreamId {
    match direction {
        Direction::Input => &mut m.streams.current_input,
        Direction::Output => &mut m.streams.current_output,
    }
}

fn select(m: &mut Machine, name: Cell, mode: Mode) -> Outcome {
    let direction = if mode == Mode::Read { Direction::Input } else { Direction::Output };
    let names_stream = name.is_var()
        || name == atom::USER.into()
        || name.as_handle().is_some()
        || m.find_stream(name).is_some();
    *current(m, direction) = if names_stream {
        m.directed_stream(Some(name), direction)?
    } else if let Some(id) = opened_before(m, name, direction) {
        id
    } else {
        let stream = open_source_sink(m, name, OpenOptions::new(mode))?;
        let entry = (m.streams.add(stream), *current(m, direction));
        m.extension::<Opened>().0.push(entry);
        entry.0
    };
    Ok(true)
}

fn opened_before(m: &mut Machine, file: Cell, direction: Direction) -> Option<StreamId> {
    let mut opened = std::mem::take(&mut m.extension::<Opened>().0);
    opened.retain(|entry| m.streams.get(entry.0).is_some());
    let name = file.as_atom().map(|name| m.atoms.text(name)).or(m.heap.as_string(file));
    let found = opened.iter().map(|entry| entry.0).find(|&id| {
        m.streams.get(id).is_some_and(|stream| {
            stream.is_input() == (direction == Direction::Input)
                && name.is_some()
                && stream.file_name.as_deref() == name
        })
    });
    m.extension::<Opened>().0 = opened;
    found
}

fn unify_name(m: &mut Machine, name: Out, current: StreamId, user: StreamId) -> Outcome {
    if current == user && (name.term.is_var() || name.term == atom::USER.into()) {
        return name.unify(m, atom::USER);
    }
    Ok(m.find_stream(name.term) == Some(current) || name.unify(m, m.stream_term(current))?)
}

fn finish(m: &mut Machine, direction: Direction) -> Outcome {
    let id = *current(m, direction);
    let previous =
        m.extension::<Opened>().0.iter().find(|entry| entry.0 == id).map(|entry| entry.1);
    let outcome = m.close_stream(id);
    if let Some(previous) = previous.filter(|&previous| m.streams.get(previous).is_some()) {
        *current(m, direction) = previous;
    }
    outcome
}
