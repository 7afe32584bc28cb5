//! What the libraries for CSV, JSON, regular expressions and MD5 get from other crates.

mod csv;
mod digest;
mod json;
mod regex;
mod regex_syntax;

use crate::engine::{Machine, Raise};
use crate::stream::{Position, StreamId};
use crate::term::{Cell, atom};

pub const FAMILIES: &[super::Family] =
    &[csv::BUILTINS, digest::BUILTINS, json::BUILTINS, regex::BUILTINS];

/// `error(syntax_error(Format(Problem)), Place)`, with the place as the Prolog reader gives it.
fn syntax_error(m: &mut Machine, format: &str, problem: &str, id: StreamId, at: Position) -> Raise {
    let (kind, origin) = match m.stream(id).file_name.clone() {
        Some(file) => ("file", m.atom(&file)),
        None => ("stream", m.stream_term(id)),
    };
    let [line, column, offset] = [at.line, at.column, at.chars].map(|n| Cell::count(n as usize));
    let place = m.term(kind, &[origin, line, column, offset]);
    let problem = m.atom(problem);
    let cause = m.term(format, &[problem]);
    let formal = m.term("syntax_error", &[cause]);
    Raise::Ball(m.heap.compound(atom::ERROR, &[formal, place]))
}
