//! Lists of codes and of characters.

use super::value::Buffer;
use crate::engine::{Machine, Raise};
use crate::term::{Atom, Cell};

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
    m.atoms.text(term.as_atom()?).parse().ok()
}

#[inline]
pub fn as_code(term: Cell) -> Option<char> {
    char::from_u32(term.as_int()?.try_into().ok()?)
}

#[inline]
pub fn char_term(m: &mut Machine, character: char) -> Cell {
    m.atom(character.encode_utf8(&mut [0; 4]))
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
pub fn read(m: &mut Machine, list: Cell, element: Element) -> Result<Option<Buffer>, Raise> {
    let shape = m.heap.list_shape(list);
    if !shape.is_proper() && !shape.tail.is_var() {
        return Err(m.type_error("list", list));
    }
    let mut element = element;
    let mut is_complete = shape.is_proper();
    let mut text = Buffer::with_capacity(shape.length);
    let mut rest = list;
    while let Some((item, tail)) = m.heap.uncons(rest) {
        rest = tail;
        if item.is_var() {
            is_complete = false;
            continue;
        }
        if element == Element::Either {
            element = if as_char(m, item).is_some() { Element::Char } else { Element::Code };
        }
        text.push(match element {
            Element::Char => as_char(m, item).ok_or_else(|| m.type_error("character", item))?,
            _ => as_code(item).ok_or_else(|| not_a_code(m, item))?,
        });
    }
    Ok(is_complete.then_some(text))
}

/// A list takes sixteen times the room of its text, so a long one must ask first.
fn reserve_list(m: &mut Machine, text: &str) -> Result<(), Raise> {
    const SURELY_FITS: usize = 1024;
    if text.len() > SURELY_FITS { m.reserve_cells(2 * text.chars().count()) } else { Ok(()) }
}

pub fn codes(m: &mut Machine, text: &str) -> Result<Cell, Raise> {
    reserve_list(m, text)?;
    Ok(m.heap.list_with_tail(text.chars().map(code_term), Cell::NIL))
}

/// The atoms of the ASCII characters that have been asked for, pinned, to save hashing them.
#[derive(Clone, Copy)]
struct AsciiAtoms([Option<Atom>; 128]);

impl Default for AsciiAtoms {
    fn default() -> AsciiAtoms {
        AsciiAtoms([None; 128])
    }
}

pub fn chars(m: &mut Machine, text: &str) -> Result<Cell, Raise> {
    reserve_list(m, text)?;
    let mut known = *m.extension::<AsciiAtoms>();
    let mut has_learnt = false;
    let atoms = text.chars().map(|character| match known.0.get_mut(character as usize) {
        Some(Some(atom)) => *atom,
        Some(unknown) => {
            has_learnt = true;
            *unknown.insert(m.atoms.permanent(character.encode_utf8(&mut [0; 4])))
        }
        None => m.atoms.intern(character.encode_utf8(&mut [0; 4])),
    });
    let list = m.heap.list_with_tail(atoms.map(Cell::atom), Cell::NIL);
    if has_learnt {
        *m.extension() = known;
    }
    Ok(list)
}
