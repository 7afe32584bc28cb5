//! Reads JSON values, to any depth and taking nothing past their end, and quotes JSON strings.

use dashu_int::IBig;
use json_event_parser::{JsonEvent, LowLevelJsonParser};

use super::syntax_error;
use crate::builtins::args::{Argument, Out};
use crate::builtins::text::{Atomic, TextKind};
use crate::engine::{Machine, Raise};
use crate::stream::StreamId;
use crate::term::{Atom, Cell, Number, atom};

builtins! {
    /// Reads one value. An object becomes `json([Key=Value, ...])`, a string becomes an `atom`,
    /// `string` or `codes` as Strings says, and the constants become Null, True and False.
    "$json_read"/6 => fn(m, stream: Cell, strings: Strings, null: Cell, yes: Cell, no: Cell, value: Out) {
        let id = m.text_input(Some(stream))?;
        let read = read_value(m, id, &Style { strings: strings.0, null, yes, no })?;
        value.unify(m, read)
    }
    /// Writes Text to Stream as a JSON string.
    "$json_write_string"/2 => fn(m, stream: Cell, text: Atomic) {
        let id = m.text_output(Some(stream))?;
        m.write_text(id, &quoted(text.0.as_str(m)))?;
        Ok(true)
    }
}

struct Strings(TextKind);

impl Argument for Strings {
    fn read(m: &mut Machine, term: Cell) -> Result<Strings, Raise> {
        let name = Atom::read(m, term)?;
        match m.atoms.text(name) {
            "atom" => Ok(Strings(TextKind::Atom)),
            "string" => Ok(Strings(TextKind::String)),
            "codes" => Ok(Strings(TextKind::Codes)),
            _ => Err(m.domain_error("json_string_type", term)),
        }
    }
}

struct Style {
    strings: TextKind,
    null: Cell,
    yes: Cell,
    no: Cell,
}

fn read_value(m: &mut Machine, id: StreamId, style: &Style) -> Result<Cell, Raise> {
    let mut parser = LowLevelJsonParser::new().with_max_stack_size(usize::MAX);
    // The keys and values of every open array and object, and where each of those starts.
    let mut items: Vec<Cell> = Vec::new();
    let mut starts: Vec<usize> = Vec::new();
    loop {
        m.reserve_cells(2 * (items.len() + starts.len()))?;
        let item = match next_event(m, id, &mut parser)? {
            JsonEvent::StartArray | JsonEvent::StartObject => {
                starts.push(items.len());
                continue;
            }
            JsonEvent::EndArray => {
                m.heap.list_with_tail(items.drain(starts.pop().unwrap_or(0)..), Cell::NIL)
            }
            JsonEvent::EndObject => {
                let members = items.split_off(starts.pop().unwrap_or(0));
                let pairs = members.chunks_exact(2).map(|pair| m.heap.compound(atom::EQUALS, pair));
                let pairs: Vec<Cell> = pairs.collect();
                let pairs = m.heap.list(&pairs);
                m.term("json", &[pairs])
            }
            JsonEvent::ObjectKey(key) => m.atom(&key),
            JsonEvent::String(text) => style.strings.make(m, &text)?,
            JsonEvent::Number(text) => match number(&text) {
                Some(number) => m.heap.number(&number),
                None => return Err(error_here(m, id, "illegal_number")),
            },
            JsonEvent::Boolean(true) => style.yes,
            JsonEvent::Boolean(false) => style.no,
            JsonEvent::Null => style.null,
        };
        if starts.is_empty() {
            return Ok(item);
        }
        items.push(item);
    }
}

fn next_event(
    m: &mut Machine,
    id: StreamId,
    parser: &mut LowLevelJsonParser,
) -> Result<JsonEvent<'static>, Raise> {
    let mut has_ended = false;
    loop {
        let mut reader = m.reader(id);
        let text = reader.buffered();
        let step = parser.parse_next(text.as_bytes(), has_ended);
        let event = step.event.map(|event| event.map(owned));
        // A fault can lie in the middle of a character.
        let taken = (0..=step.consumed_bytes).rev().find(|&n| text.is_char_boundary(n));
        reader.consume(taken.unwrap_or(0));
        match event {
            Some(Ok(event)) => return Ok(event),
            // SWI-Prolog accepts these, and the parser goes on after one.
            Some(Err(error)) if error.message().starts_with("Trailing comma") => {}
            _ if has_ended => return Err(error_here(m, id, "unexpected_end_of_file")),
            Some(Err(_)) => return Err(error_here(m, id, "illegal_json")),
            None => has_ended = !m.fill_input(id)?,
        }
    }
}

fn error_here(m: &mut Machine, id: StreamId, problem: &str) -> Raise {
    let here = m.stream(id).position();
    syntax_error(m, "json", problem, id, here)
}

fn owned(event: JsonEvent) -> JsonEvent<'static> {
    match event {
        JsonEvent::String(text) => JsonEvent::String(text.into_owned().into()),
        JsonEvent::Number(text) => JsonEvent::Number(text.into_owned().into()),
        JsonEvent::ObjectKey(text) => JsonEvent::ObjectKey(text.into_owned().into()),
        JsonEvent::Boolean(value) => JsonEvent::Boolean(value),
        JsonEvent::Null => JsonEvent::Null,
        JsonEvent::StartArray => JsonEvent::StartArray,
        JsonEvent::EndArray => JsonEvent::EndArray,
        JsonEvent::StartObject => JsonEvent::StartObject,
        JsonEvent::EndObject => JsonEvent::EndObject,
    }
}

/// `None` for a float that is too large.
fn number(text: &str) -> Option<Number> {
    match text.parse::<IBig>() {
        Ok(integer) => Some(integer.into()),
        Err(_) => text.parse().ok().filter(|value: &f64| value.is_finite()).map(Number::Float),
    }
}

/// Also escapes the slash of `</`, so that the text can stand in an HTML script.
fn quoted(text: &str) -> String {
    let mut out = String::from('"');
    for c in text.chars() {
        match c {
            '"' | '\\' => out.extend(['\\', c]),
            '/' if out.ends_with('<') => out.push_str("\\/"),
            '\n' => out.push_str("\\n"),
            '\r' => out.push_str("\\r"),
            '\t' => out.push_str("\\t"),
            '\u{8}' => out.push_str("\\b"),
            '\u{c}' => out.push_str("\\f"),
            ..' ' => out.push_str(&format!("\\u{:04x}", u32::from(c))),
            _ => out.push(c),
        }
    }
    out + "\""
}
