//! What the top level needs of the machine: single keys, and cyclic answers as equations.

use std::io;

use super::args::Out;
use crate::engine::{Machine, Raise};
use crate::stream::StreamId;
use crate::term::{Attributes, Cell, Map};

type ReadKey = Box<dyn FnMut() -> io::Result<Option<char>> + Send>;

/// The keys of the terminal behind standard input, if the machine has one.
#[derive(Default)]
pub struct Keyboard(Option<ReadKey>);

impl Keyboard {
    pub fn new(read_key: impl FnMut() -> io::Result<Option<char>> + Send + 'static) -> Keyboard {
        Keyboard(Some(Box::new(read_key)))
    }
}

builtins! {
    /// Waits for one key and gives its code, or -1 at the end of the input. The key is not shown
    /// and needs no Enter. Without a terminal, reads a line of `user_input` and gives its first
    /// character that is not blank.
    "get_single_char"/1 => fn(m, code: Out) {
        let key = read_key(m)?;
        code.unify(m, Cell::int(key.map_or(-1, |key| i64::from(u32::from(key)))))
    }

    /// Finite is a copy of Term in which variables stand for the subterms that contain
    /// themselves. Equations holds `Variable = Value` for each.
    "$cut_cycles"/3 => fn(m, term: Cell, finite: Out, equations: Out) {
        let record = m.record(term, Attributes::Drop)?;
        let copy = m.heap.instantiate(&record);
        let holder = m.heap.list(&[copy]);
        let cuts = m.heap.cycle_entries(holder);
        let variables: Map<Cell, Cell> = cuts.iter().map(|&cut| (cut, m.heap.new_var())).collect();
        let compounds = m.heap.subterms(holder).filter(|subterm| subterm.is_compound());
        let slots = compounds.flat_map(|compound| m.heap.arg_addresses(compound));
        let replacement = |slot| Some((slot, *variables.get(&m.heap.deref(m.heap.get(slot)))?));
        for (slot, variable) in slots.filter_map(replacement).collect::<Vec<_>>() {
            m.heap.set(slot, variable);
        }
        let found: Vec<Cell> = cuts.iter().map(|cut| m.term("=", &[variables[cut], *cut])).collect();
        let found = m.heap.list(&found);
        Ok(finite.unify(m, m.heap.arg(holder, 0))? && equations.unify(m, found)?)
    }
}

fn read_key(m: &mut Machine) -> Result<Option<char>, Raise> {
    let input = m.streams.user_input();
    if let Some(Err(error)) = m.streams.writer(StreamId::STDOUT).map(|output| output.flush()) {
        return Err(m.io_error(StreamId::STDOUT, "write", error));
    }
    let key = match &mut m.extension::<Keyboard>().0 {
        Some(read_key) if input == StreamId::STDIN => read_key(),
        _ => first_character_of_line(m, input),
    };
    key.map_err(|error| m.io_error(input, "read", error))
}

fn first_character_of_line(m: &mut Machine, input: StreamId) -> io::Result<Option<char>> {
    let Some(mut reader) = m.streams.reader(input) else { return Ok(None) };
    let mut first = None;
    while let Some(character) = reader.get_char()? {
        if !matches!(character, ' ' | '\t' | '\r') {
            first.get_or_insert(character);
        }
        if character == '\n' {
            break;
        }
    }
    Ok(first)
}
