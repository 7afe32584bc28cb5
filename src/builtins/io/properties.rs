//! Asking about streams and changing their settings. ISO 8.11.8.

use super::keywords::{Keyword, StreamType};
use super::positions::position_term;
use super::resolve::Direction;
use crate::builtins::args::{Natural, Out, read};
use crate::builtins::syntax::options::TermOption;
use crate::engine::{Machine, Outcome, Raise};
use crate::stream::{Channel, Encoding, EndOfStream, EofAction, Mode, StreamId};
use crate::term::{Atom, Cell};

builtins! {
    /// True when the open Stream has Property: file_name(Name), mode(Mode), input, output,
    /// alias(Atom), position(Position), end_of_stream(not, at or past), eof_action(Action),
    /// reposition(Bool), type(Type), file_no(N) for the standard streams, buffer(Buffering),
    /// encoding(Encoding), bom(Bool), newline(Mode), representation_errors(Mode) or tty(true).
    /// ISO 8.11.8.
    control "stream_property"/2 => fn(m, stream: Cell, property: Cell) {
        let ids = match m.find_stream(stream) {
            Some(id) => vec![id],
            None if stream.is_var() => m.streams.ids().collect(),
            None if m.flags.iso => return Err(m.domain_error("stream", stream)),
            None => vec![m.open_stream(stream)?],
        };
        let names = wanted_properties(m, property)?;
        let mut solutions = Vec::new();
        for id in ids {
            let owner = if stream.is_var() { m.stream_term(id) } else { stream };
            for name in names {
                for found in properties(m, id, name) {
                    solutions.push(m.heap.cons(owner, found));
                }
            }
        }
        let pattern = m.heap.cons(stream, property);
        m.unify_each(pattern, solutions)
    }
    /// Changes a setting of Stream: alias(Atom), buffer(Buffering), encoding(Encoding),
    /// eof_action(Action), file_name(Name), line_position(Column), newline(Mode),
    /// representation_errors(error, prolog, unicode or xml), tty(Bool) or type(Type).
    "set_stream"/2 => fn(m, stream: Cell, attribute: Cell) {
        if !attribute.is_compound() {
            return Err(m.expected("stream_attribute", attribute));
        }
        let setting = TermOption::parse(m, attribute, "stream_attribute")?;
        set(m, stream, &setting)
    }
    /// True when the current input stream has nothing more to read. ISO 8.11.8.
    "at_end_of_stream"/0 => fn(m) {
        is_at_end(m, m.streams.current_input)
    }
    /// True when Stream has nothing more to read. Waits for input if need be. ISO 8.11.8.
    "at_end_of_stream"/1 => fn(m, stream: Cell) {
        let id = m.open_stream(stream)?;
        if m.flags.iso && !m.stream(id).is_input() {
            return Ok(false);
        }
        let id = m.directed_stream(Some(stream), Direction::Input)?;
        is_at_end(m, id)
    }
    /// Old is the prompt shown when a program reads from a terminal, and New replaces it.
    "prompt"/2 => fn(m, old: Out, new: Cell) {
        let standing = m.atoms.intern(&m.streams.prompts.standing);
        if !old.unify(m, standing)? {
            return Ok(false);
        }
        m.streams.prompts.standing = read::<String>(m, new)?;
        Ok(true)
    }
    /// Shows Prompt in place of the usual one, for the next line that is read from a terminal.
    "prompt1"/1 => fn(m, prompt: String) {
        m.streams.prompts.next = Some(prompt);
        Ok(true)
    }
}

fn is_at_end(m: &mut Machine, id: StreamId) -> Outcome {
    m.read_from(id, |reader| Ok(!reader.may_read() || reader.peek_bytes()?.is_empty()))
}

const PROPERTIES: &[&str] = &[
    "file_name",
    "mode",
    "input",
    "output",
    "alias",
    "position",
    "end_of_stream",
    "eof_action",
    "reposition",
    "type",
    "file_no",
    "buffer",
    "encoding",
    "bom",
    "newline",
    "representation_errors",
    "tty",
];

/// The names of the properties that `pattern` may stand for.
fn wanted_properties(m: &mut Machine, pattern: Cell) -> Result<&'static [&'static str], Raise> {
    if pattern.is_var() {
        return Ok(PROPERTIES);
    }
    let index = m.heap.callable_functor(pattern).and_then(|functor| {
        let name = m.atoms.text(functor.name());
        let arity = usize::from(!matches!(name, "input" | "output"));
        PROPERTIES.iter().position(|&known| known == name && functor.arity() == arity)
    });
    match index {
        Some(index) => Ok(&PROPERTIES[index..=index]),
        None if m.flags.iso => Err(m.domain_error("stream_property", pattern)),
        None => Ok(&[]),
    }
}

fn properties(m: &mut Machine, id: StreamId, name: &str) -> Vec<Cell> {
    let values: Vec<Cell> = match name {
        "input" | "output" => {
            let holds = m.stream(id).is_input() == (name == "input");
            return holds.then(|| m.atom(name)).into_iter().collect();
        }
        "alias" => m.streams.aliases(id).map(|alias| m.atoms.intern(alias).into()).collect(),
        "position" => {
            let position = m.stream(id).position();
            vec![position_term(m, position)]
        }
        "file_no" => id.is_standard().then(|| Cell::int(id.0 as i64)).into_iter().collect(),
        _ => word_property(m, id, name).iter().map(|word| m.atom(word)).collect(),
    };
    values.into_iter().map(|value| m.term(name, &[value])).collect()
}

/// The value of a property that is an atom, if the stream has it.
fn word_property(m: &mut Machine, id: StreamId, name: &str) -> Option<String> {
    // The dialects describe standard output differently.
    let is_swi_output = !m.flags.iso && id.is_standard() && id != StreamId::STDIN;
    let stream = m.stream(id);
    let word = match (name, &mut stream.channel) {
        ("file_name", _) => return stream.file_name.clone(),
        ("reposition", _) => return Some(stream.reposition.to_string()),
        ("bom", _) => return stream.bom.map(|found| found.to_string()),
        ("tty", _) if stream.terminal => "true",
        ("mode", _) if is_swi_output => Mode::Write.name(),
        ("mode", _) => stream.mode.name(),
        ("eof_action", _) if is_swi_output => EofAction::EofCode.name(),
        ("eof_action", _) => stream.eof_action.name(),
        ("type", _) if stream.binary => StreamType::Binary.name(),
        ("type", _) => StreamType::Text.name(),
        ("encoding", _) => stream.encoding().name(),
        ("newline", _) => stream.newline().name(),
        ("end_of_stream", Channel::Input(input)) => match input.end_of_stream() {
            EndOfStream::Not => "not",
            EndOfStream::At => "at",
            EndOfStream::Past => "past",
        },
        ("buffer", Channel::Input(_)) => "full",
        ("buffer", Channel::Output(output)) => output.buffering.name(),
        ("representation_errors", Channel::Output(output)) => output.unrepresentable.name(),
        _ => return None,
    };
    Some(word.into())
}

fn set(m: &mut Machine, stream: Cell, setting: &TermOption) -> Outcome {
    let id = m.open_stream(stream)?;
    let value = setting.value;
    match &*setting.name {
        "alias" => set_alias(m, stream, value)?,
        "encoding" => {
            let encoding = read(m, value)?;
            m.stream(id).set_encoding(encoding);
        }
        "newline" => {
            let newline = read(m, value)?;
            m.stream(id).set_newline(newline);
        }
        "type" => {
            let binary = StreamType::Binary == read(m, value)?;
            m.stream(id).binary = binary;
            m.stream(id).set_encoding(if binary { Encoding::Octet } else { Encoding::Utf8 });
        }
        "buffer" => {
            let buffering = read(m, value)?;
            if let Channel::Output(output) = &mut m.stream(id).channel {
                output.buffering = buffering;
            }
        }
        "representation_errors" => {
            let unrepresentable = read(m, value)?;
            if let Channel::Output(output) = &mut m.stream(id).channel {
                output.unrepresentable = unrepresentable;
            }
        }
        "eof_action" => m.stream(id).eof_action = read(m, value)?,
        "file_name" => m.stream(id).file_name = Some(read::<String>(m, value)?),
        "line_position" => {
            let Natural(column) = read(m, value)?;
            m.stream(id).position_mut().column = column.min(u32::MAX as usize) as u64;
        }
        "tty" => m.stream(id).terminal = read(m, value)?,
        // Positions are always recorded, and an abort closes no stream.
        "record_position" if read::<bool>(m, value)? => {}
        "close_on_abort" if !read::<bool>(m, value)? => {}
        _ => return Err(setting.invalid(m)),
    }
    Ok(true)
}

fn set_alias(m: &mut Machine, stream: Cell, alias: Cell) -> Result<(), Raise> {
    let alias: Atom = read(m, alias)?;
    let name = m.atoms.shared_text(alias);
    let id = match &*name {
        "user_input" | "current_input" => m.directed_stream(Some(stream), Direction::Input)?,
        "user_output" | "user_error" | "current_output" => {
            m.directed_stream(Some(stream), Direction::Output)?
        }
        _ => m.open_stream(stream)?,
    };
    match &*name {
        "current_input" => m.streams.current_input = id,
        "current_output" => m.streams.current_output = id,
        _ => m.streams.set_alias(&name, id),
    }
    Ok(())
}
