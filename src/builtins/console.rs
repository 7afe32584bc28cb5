//! What the top level needs of the machine: single keys, a word with the line editor about what is
//! to be typed, and cyclic answers as equations.

use std::collections::{BTreeMap, BTreeSet};
use std::io;

use super::args::{List, Natural, Out, read};
use crate::engine::{Machine, Outcome, Raise};
use crate::stream::StreamId;
use crate::syntax::SyntaxFlags;
use crate::syntax::outline::{Span, outline};
use crate::term::{Attributes, Cell, Map, atom};

/// What the next lines or keys are for.
pub enum Expected {
    /// Whatever the program reads.
    Text,
    /// A query.
    Query(Language),
    /// The clauses of `[user]`.
    Clauses(Language),
    /// A key that picks an action, with a line of help.
    Choice(String),
}

/// What an editor must know to colour and complete Prolog text.
pub struct Language {
    flags: SyntaxFlags,
    /// The value of the flag `color_term`.
    pub is_coloured: bool,
    /// The arities of each predicate that can be called.
    pub predicates: BTreeMap<String, BTreeSet<usize>>,
    /// What `library(...)` can hold.
    pub libraries: Vec<String>,
}

impl Language {
    /// The tokens and comments of `text`, as the reader would see them.
    pub fn outline(&self, text: &str) -> Vec<Span> {
        outline(text, self.flags)
    }

    fn new(m: &mut Machine, is_coloured: bool, known: List, names: List) -> Result<Self, Raise> {
        let mut predicates = BTreeMap::<String, BTreeSet<usize>>::new();
        for indicator in known.0 {
            let parts = m.heap.match_compound(indicator, atom::SLASH);
            let [name, arity] =
                parts.ok_or_else(|| m.expected("predicate_indicator", indicator))?;
            let Natural(arity) = read(m, arity)?;
            predicates.entry(read(m, name)?).or_default().insert(arity);
        }
        let libraries = names.0.into_iter().map(|name| read(m, name)).collect::<Result<_, _>>()?;
        let flags = m.dialect(m.source_module()).flags;
        Ok(Language { flags, is_coloured, predicates, libraries })
    }
}

/// The terminal behind standard input, apart from the lines that it gives.
pub trait Keys: Send {
    fn read_key(&mut self) -> io::Result<Option<char>>;
    fn expect(&mut self, input: Expected);
}

/// Empty if the machine has no terminal.
#[derive(Default)]
pub struct Keyboard(Option<Box<dyn Keys>>);

impl Keyboard {
    pub fn new(keys: impl Keys + 'static) -> Keyboard {
        Keyboard(Some(Box::new(keys)))
    }
}

builtins! {
    /// Waits for one key and gives its code, or -1 at the end of the input. The key is not shown
    /// and needs no Enter. Without a terminal, reads a line of `user_input` and gives its first
    /// character that is not blank.
    "get_single_char"/1 => fn(m, code: Out) {
        let key = read_key(m)?;
        code.unify(m, key_code(key))
    }

    /// As get_single_char/1, for a key that picks an action. A terminal passes over the arrow keys
    /// and their like, and shows Hint to someone who hesitates.
    "$read_choice"/2 => fn(m, hint: String, code: Out) {
        expect(m, Expected::Choice(hint))?;
        let key = read_key(m);
        expect(m, Expected::Text)?;
        code.unify(m, key_code(key?))
    }

    /// Tells the line editor that a query is to be typed, or else clauses.
    "$expect_terms"/4 => fn(m, is_query: bool, is_coloured: bool, predicates: List, libraries: List) {
        if m.extension::<Keyboard>().0.is_none() {
            return Ok(true);
        }
        let language = Language::new(m, is_coloured, predicates, libraries)?;
        expect(m, if is_query { Expected::Query(language) } else { Expected::Clauses(language) })
    }

    /// Tells the line editor that what is typed need not be Prolog.
    "$expect_text"/0 => fn(m) {
        expect(m, Expected::Text)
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

fn expect(m: &mut Machine, input: Expected) -> Outcome {
    if let Some(keys) = &mut m.extension::<Keyboard>().0 {
        keys.expect(input);
    }
    Ok(true)
}

fn key_code(key: Option<char>) -> Cell {
    Cell::int(key.map_or(-1, |key| i64::from(u32::from(key))))
}

fn read_key(m: &mut Machine) -> Result<Option<char>, Raise> {
    let input = m.streams.user_input();
    if let Some(Err(error)) = m.streams.writer(StreamId::STDOUT).map(|output| output.flush()) {
        return Err(m.io_error(StreamId::STDOUT, "write", error));
    }
    let key = match &mut m.extension::<Keyboard>().0 {
        Some(keys) if input == StreamId::STDIN => keys.read_key(),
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
