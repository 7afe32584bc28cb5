//! Text as an argument, read without copying, and text as a result.

use std::ops::Range;

use super::lists::{self, Element};
use crate::builtins::args::Argument;
use crate::engine::{Machine, Outcome, Raise};
use crate::syntax::{SyntaxFlags, number_text};
use crate::term::{Atom, Cell, Tag};

/// The text of a term. As an argument: an atom, a string, or a list of codes or characters, where
/// `[]` is the empty list.
pub enum Text {
    Atom(Atom),
    String(Cell),
    /// Made of a number or a list.
    Made(String),
}

impl Text {
    /// The text of a dereferenced atom, string or number.
    #[inline(always)]
    pub fn of_atomic(m: &Machine, term: Cell) -> Option<Text> {
        if let Some(atom) = term.as_atom() {
            Some(Text::Atom(atom))
        } else if m.heap.is_string(term) {
            Some(Text::String(term))
        } else {
            Text::of_number(m, term).map(Text::Made)
        }
    }

    #[inline(never)]
    fn of_number(m: &Machine, term: Cell) -> Option<String> {
        Some(number_text(&m.heap.as_number(term)?, SyntaxFlags::of_dialect(m.flags.iso)))
    }

    /// Like `of_atomic`, with a type error that names `expected` for any other term.
    #[inline(always)]
    pub fn read_atomic(m: &mut Machine, term: Cell, expected: &str) -> Result<Text, Raise> {
        Text::of_atomic(m, term).ok_or_else(|| m.expected(expected, term))
    }

    /// What the standard requires to be an atom, and the default dialect to be atomic.
    #[inline(always)]
    pub fn read_atom(m: &mut Machine, term: Cell, expected: &str) -> Result<Text, Raise> {
        if m.flags.iso {
            Atom::read(m, term).map(Text::Atom)
        } else {
            Text::read_atomic(m, term, expected)
        }
    }

    /// The text of an atomic term or of a list.
    #[inline]
    pub fn read_any(m: &mut Machine, term: Cell, expected: &str) -> Result<Text, Raise> {
        if term != Cell::NIL && !m.heap.deref(term).has_tag(Tag::List) {
            return Text::read_atomic(m, term, expected);
        }
        let text = lists::read(m, term, Element::Either)?;
        text.map(Text::Made).ok_or_else(|| m.instantiation_error())
    }

    #[inline(always)]
    pub fn as_str<'t>(&'t self, m: &'t Machine) -> &'t str {
        match self {
            Text::Atom(atom) => m.atoms.text(*atom),
            Text::String(string) => m.heap.as_string(*string).unwrap_or_default(),
            Text::Made(text) => text,
        }
    }

    pub fn into_string(self, m: &Machine) -> String {
        match self {
            Text::Made(text) => text,
            _ => self.as_str(m).to_owned(),
        }
    }

    /// A term of the bytes in `range`.
    pub fn part(
        &self,
        m: &mut Machine,
        range: Range<usize>,
        kind: TextKind,
    ) -> Result<Cell, Raise> {
        match (self, kind) {
            (Text::Made(text), _) => kind.make(m, &text[range]),
            (Text::Atom(atom), TextKind::String) => Ok(m.heap.string(&m.atoms.text(*atom)[range])),
            (Text::Atom(atom), TextKind::Atom) => Ok(m.atoms.intern_part(*atom, range).into()),
            (Text::String(string), TextKind::Atom) => {
                Ok(m.atoms.intern(&m.heap.as_string(*string).unwrap_or_default()[range]).into())
            }
            _ => {
                let copy = self.as_str(m)[range].to_owned();
                kind.make(m, &copy)
            }
        }
    }

    /// A term of this text.
    pub fn to_term(&self, m: &mut Machine, kind: TextKind) -> Result<Cell, Raise> {
        match (self, kind) {
            (Text::Atom(atom), TextKind::Atom) => Ok((*atom).into()),
            (Text::String(string), TextKind::String) => Ok(*string),
            _ => self.part(m, 0..self.as_str(m).len(), kind),
        }
    }

    /// Binds `result` to a term of this text. If it is bound, any term of the same text will do.
    pub fn unify(&self, m: &mut Machine, result: Cell, kind: TextKind) -> Outcome {
        let result = m.heap.deref(result);
        if !result.is_var()
            && let Ok(given) = Text::read_any(m, result, "text")
            && given.as_str(m) == self.as_str(m)
        {
            return Ok(true);
        }
        let term = self.to_term(m, kind)?;
        Ok(m.unify_unchecked(result, term))
    }
}

impl Argument for Text {
    #[inline]
    fn read(m: &mut Machine, term: Cell) -> Result<Text, Raise> {
        if m.heap.is_number(term) {
            return Err(m.type_error("text", term));
        }
        Text::read_any(m, term, "text")
    }
}

/// A [`Text`], copied so that it can be used while the machine changes.
impl Argument for String {
    fn read(m: &mut Machine, term: Cell) -> Result<String, Raise> {
        Ok(Text::read(m, term)?.into_string(m))
    }
}

/// A [`Text`] or a number.
pub struct AnyText(pub Text);

impl Argument for AnyText {
    #[inline]
    fn read(m: &mut Machine, term: Cell) -> Result<AnyText, Raise> {
        Text::read_any(m, term, "text").map(AnyText)
    }
}

/// The text of an atom, a string or a number.
pub struct Atomic(pub Text);

impl Argument for Atomic {
    #[inline]
    fn read(m: &mut Machine, term: Cell) -> Result<Atomic, Raise> {
        Text::read_atomic(m, term, "atomic").map(Atomic)
    }
}

/// The ways in which a term holds text.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum TextKind {
    Atom,
    String,
    Codes,
    Chars,
}

impl TextKind {
    #[inline]
    pub fn make(self, m: &mut Machine, text: &str) -> Result<Cell, Raise> {
        match self {
            TextKind::Atom => Ok(m.atom(text)),
            TextKind::String => Ok(m.heap.string(text)),
            TextKind::Codes => lists::codes(m, text),
            TextKind::Chars => lists::chars(m, text),
        }
    }
}
