//! Lists of codes and of characters.

use crate::engine::{Machine, Raise};
use crate::term::Cell;

/// What the elements of a list of text may be.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Element {
    Code,
    Char,
    /// Codes or characters, as the first element decides.
    Either,
}

/// The character that a dereferenced atom of length one holds.
#[inline]
pub fn as_char(m: &Machine, term: Cell) -> Option<char> {
    m.atoms.as_char(term.as_atom()?)
}

#[inline]
pub fn as_code(term: Cell) -> Option<char> {
    char::from_u32(term.as_int()?.try_into().ok()?)
}

#[inline(always)]
fn as_ascii(code: Cell) -> Option<char> {
    (code.bits() & !Cell::int(0x7f).bits() == 0).then(|| char::from(code.int_value() as u8 & 0x7f))
}

#[inline]
pub fn char_term(m: &mut Machine, character: char) -> Cell {
    m.atoms.of_char(character).into()
}

#[inline]
pub fn code_term(character: char) -> Cell {
    Cell::int(u32::from(character).into())
}

/// The error for a `term` that should be a character code.
pub fn not_a_code(m: &mut Machine, term: Cell) -> Raise {
    match (m.flags.iso, m.heap.is_integer(term)) {
        (true, true) => m.representation_error("character_code"),
        (true, false) => m.type_error("integer", term),
        (false, _) => m.type_error("character_code", term),
    }
}

/// The text of `list`, or `None` if variables leave it open. Raises an error if no binding of them
/// could make it a list of text.
pub fn read(m: &mut Machine, list: Cell, element: Element) -> Result<Option<String>, Raise> {
    let is_chars = match element {
        Element::Either => m.heap.uncons(list).is_some_and(|(first, _)| first.is_atom()),
        _ => element == Element::Char,
    };
    let whole = match is_chars {
        true => read_whole(m, list, |item| as_char(m, item)),
        false => read_whole(m, list, |item| as_ascii(item).or_else(|| as_code(item))),
    };
    if whole.is_none() {
        check_unfinished(m, list, element)?;
    }
    Ok(whole)
}

/// The text of a proper list, each of whose elements is a `character`.
#[inline(always)]
fn read_whole(m: &Machine, list: Cell, character: impl Fn(Cell) -> Option<char>) -> Option<String> {
    let (mut text, mut rest) = (String::with_capacity(32), m.heap.deref(list));
    // A list with more elements than the heap has cells is cyclic.
    for _ in 0..m.heap.top() {
        let Some((item, tail)) = m.heap.uncons(rest) else { break };
        match character(item)? {
            ascii @ '\0'..='\x7f' => text.push(ascii),
            other => push_wide(&mut text, other),
        }
        rest = tail;
    }
    (rest == Cell::NIL).then_some(text)
}

#[cold]
fn push_wide(text: &mut String, character: char) {
    text.push(character);
}

/// Finds the error in a list that is not text; there is none if it may yet become text.
#[cold]
fn check_unfinished(m: &mut Machine, list: Cell, mut element: Element) -> Result<(), Raise> {
    let shape = m.heap.list_shape(list);
    if !shape.is_proper() && !shape.tail.is_var() {
        return Err(m.type_error("list", list));
    }
    let mut rest = list;
    while let Some((item, tail)) = m.heap.uncons(rest) {
        rest = tail;
        if item.is_var() {
            continue;
        }
        if element == Element::Either {
            element = if as_char(m, item).is_some() { Element::Char } else { Element::Code };
        }
        match element {
            Element::Char => as_char(m, item).ok_or_else(|| m.type_error("character", item))?,
            _ => as_code(item).ok_or_else(|| not_a_code(m, item))?,
        };
    }
    Ok(())
}

/// A list takes sixteen times the room of its text, so a long one must ask first.
fn reserve_list(m: &mut Machine, text: &str) -> Result<(), Raise> {
    const SURELY_FITS: usize = 1024;
    if text.len() > SURELY_FITS { m.reserve_cells(2 * text.chars().count()) } else { Ok(()) }
}

pub fn codes(m: &mut Machine, text: &str) -> Result<Cell, Raise> {
    reserve_list(m, text)?;
    Ok(match text.is_ascii() {
        true => m.heap.list_of(text.as_bytes(), |byte| Cell::int(byte.into())),
        false => m.heap.list_with_tail(text.chars().map(code_term), Cell::NIL),
    })
}

pub fn chars(m: &mut Machine, text: &str) -> Result<Cell, Raise> {
    reserve_list(m, text)?;
    let mut atom = |character: char| m.atoms.of_char(character).into();
    Ok(match text.is_ascii() {
        true => m.heap.list_of(text.as_bytes(), |byte| atom(byte.into())),
        false => m.heap.list_with_tail(text.chars().map(atom), Cell::NIL),
    })
}
