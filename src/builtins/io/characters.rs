//! Input and output of one character or byte. ISO 8.12 and 8.13.

use std::io;

use super::{Direction, Unit};
use crate::builtins::args::{Argument, Integer, Out};
use crate::engine::{Machine, Outcome, Raise};
use crate::stream::Reader;
use crate::term::{Cell, Number, atom};

builtins! {
    /// Reads a character from the current input. Char is `end_of_file` at the end. ISO 8.12.1.
    "get_char"/1 => fn(m, char: Out<InChar>) {
        next_char(m, None, char, |reader| reader.get_char())
    }
    /// Reads a character from Stream. Char is `end_of_file` at the end. ISO 8.12.1.
    "get_char"/2 => fn(m, stream: Cell, char: Out<InChar>) {
        next_char(m, Some(stream), char, |reader| reader.get_char())
    }
    /// Char is the next character of the current input, which stays unread. ISO 8.12.2.
    "peek_char"/1 => fn(m, char: Out<InChar>) {
        next_char(m, None, char, |reader| reader.peek_char())
    }
    /// Char is the next character of Stream, which stays unread. ISO 8.12.2.
    "peek_char"/2 => fn(m, stream: Cell, char: Out<InChar>) {
        next_char(m, Some(stream), char, |reader| reader.peek_char())
    }
    /// Reads a character from the current input, as its Code, which is -1 at the end. ISO 8.12.1.
    "get_code"/1 => fn(m, code: Out<InCode>) {
        next_code(m, None, code, |reader| reader.get_char())
    }
    /// Reads a character from Stream, as its Code, which is -1 at the end. ISO 8.12.1.
    "get_code"/2 => fn(m, stream: Cell, code: Out<InCode>) {
        next_code(m, Some(stream), code, |reader| reader.get_char())
    }
    /// Code is that of the next character of the current input, which stays unread. ISO 8.12.2.
    "peek_code"/1 => fn(m, code: Out<InCode>) {
        next_code(m, None, code, |reader| reader.peek_char())
    }
    /// Code is that of the next character of Stream, which stays unread. ISO 8.12.2.
    "peek_code"/2 => fn(m, stream: Cell, code: Out<InCode>) {
        next_code(m, Some(stream), code, |reader| reader.peek_char())
    }
    /// Reads a byte from the current input. Byte is -1 at the end. ISO 8.13.1.
    "get_byte"/1 => fn(m, byte: Out<InByte>) {
        next_byte(m, None, byte, |reader| reader.get_byte())
    }
    /// Reads a byte from Stream. Byte is -1 at the end. ISO 8.13.1.
    "get_byte"/2 => fn(m, stream: Cell, byte: Out<InByte>) {
        next_byte(m, Some(stream), byte, |reader| reader.get_byte())
    }
    /// Byte is the next byte of the current input, and stays unread. ISO 8.13.2.
    "peek_byte"/1 => fn(m, byte: Out<InByte>) {
        next_byte(m, None, byte, |reader| reader.peek_byte())
    }
    /// Byte is the next byte of Stream, and stays unread. ISO 8.13.2.
    "peek_byte"/2 => fn(m, stream: Cell, byte: Out<InByte>) {
        next_byte(m, Some(stream), byte, |reader| reader.peek_byte())
    }
    /// Writes Char to the current output. ISO 8.12.3.
    "put_char"/1 => fn(m, char: OutChar) {
        put(m, None, char.0)
    }
    /// Writes Char to Stream. ISO 8.12.3.
    "put_char"/2 => fn(m, stream: Cell, char: OutChar) {
        put(m, Some(stream), char.0)
    }
    /// Writes the character with this Code to the current output. ISO 8.12.3.
    "put_code"/1 => fn(m, code: OutCode) {
        put(m, None, code.0)
    }
    /// Writes the character with this Code to Stream. ISO 8.12.3.
    "put_code"/2 => fn(m, stream: Cell, code: OutCode) {
        put(m, Some(stream), code.0)
    }
    /// Writes Byte to the current output. ISO 8.13.3.
    "put_byte"/1 => fn(m, byte: Byte) {
        put_byte(m, None, byte.0)
    }
    /// Writes Byte to Stream. ISO 8.13.3.
    "put_byte"/2 => fn(m, stream: Cell, byte: Byte) {
        put_byte(m, Some(stream), byte.0)
    }
    /// Ends the line on the current output. ISO 8.12.3.
    "nl"/0 => fn(m) {
        put(m, None, '\n')
    }
    /// Ends the line on Stream. ISO 8.12.3.
    "nl"/1 => fn(m, stream: Cell) {
        put(m, Some(stream), '\n')
    }
    /// Writes Count spaces to the current output. Count is an arithmetic expression.
    "tab"/1 => fn(m, count: Cell) {
        tab(m, None, count)
    }
    /// Writes Count spaces to Stream. Count is an arithmetic expression.
    "tab"/2 => fn(m, stream: Cell, count: Cell) {
        tab(m, Some(stream), count)
    }
    /// The Edinburgh name for reading a Code from the current input.
    "get0"/1 => fn(m, code: Out<InCode>) {
        next_code(m, None, code, |reader| reader.get_char())
    }
    /// The Edinburgh name for reading a Code from Stream.
    "get0"/2 => fn(m, stream: Cell, code: Out<InCode>) {
        next_code(m, Some(stream), code, |reader| reader.get_char())
    }
    /// Skips layout on the current input, then reads a character as its Code.
    "get"/1 => fn(m, code: Out<InCode>) {
        get_visible(m, None, code)
    }
    /// Skips layout on Stream, then reads a character as its Code.
    "get"/2 => fn(m, stream: Cell, code: Out<InCode>) {
        get_visible(m, Some(stream), code)
    }
    /// Reads from the current input until Char has been read, or to the end.
    "skip"/1 => fn(m, char: Character) {
        skip(m, None, char.0)
    }
    /// Reads from Stream until Char has been read, or to the end.
    "skip"/2 => fn(m, stream: Cell, char: Character) {
        skip(m, Some(stream), char.0)
    }
    /// Writes Char, a character or its code, to the current output.
    "put"/1 => fn(m, char: Character) {
        put(m, None, char.0)
    }
    /// Writes Char, a character or its code, to Stream.
    "put"/2 => fn(m, stream: Cell, char: Character) {
        put(m, Some(stream), char.0)
    }
}

/// What comes next in a stream: `None` at the end.
type Next<T> = io::Result<Option<T>>;

fn next_char(
    m: &mut Machine,
    stream: Option<Cell>,
    result: Out<InChar>,
    read: impl FnMut(&mut Reader) -> Next<char>,
) -> Outcome {
    let id = m.text_input(stream)?;
    let found = match m.read_from(id, read)? {
        Some(c) => m.atoms.intern(c.encode_utf8(&mut [0; 4])),
        None => atom::END_OF_FILE,
    };
    result.unify(m, found)
}

fn next_code(
    m: &mut Machine,
    stream: Option<Cell>,
    result: Out<InCode>,
    read: impl FnMut(&mut Reader) -> Next<char>,
) -> Outcome {
    let id = m.text_input(stream)?;
    let found = m.read_from(id, read)?;
    result.unify(m, Cell::int(found.map_or(-1, |c| c as i64)))
}

fn next_byte(
    m: &mut Machine,
    stream: Option<Cell>,
    result: Out<InByte>,
    read: impl FnMut(&mut Reader) -> Next<u8>,
) -> Outcome {
    let id = m.input(stream, Unit::Byte)?;
    let found = m.read_from(id, read)?;
    result.unify(m, Cell::int(found.map_or(-1, i64::from)))
}

/// Reads up to the first character that is `wanted`, and gives it.
fn get_first(
    m: &mut Machine,
    stream: Option<Cell>,
    wanted: impl Fn(char) -> bool,
) -> Result<Option<char>, Raise> {
    let id = m.text_input(stream)?;
    loop {
        match m.read_from(id, |reader| reader.get_char())? {
            Some(c) if !wanted(c) => m.poll()?,
            found => return Ok(found),
        }
    }
}

fn get_visible(m: &mut Machine, stream: Option<Cell>, result: Out<InCode>) -> Outcome {
    let found = get_first(m, stream, |c| c > ' ' && !c.is_whitespace())?;
    result.unify(m, Cell::int(found.map_or(-1, |c| c as i64)))
}

fn skip(m: &mut Machine, stream: Option<Cell>, last: char) -> Outcome {
    get_first(m, stream, |c| c == last).map(|_| true)
}

fn put(m: &mut Machine, stream: Option<Cell>, c: char) -> Outcome {
    let id = m.text_output(stream)?;
    m.write_to(id, |output| output.write_char(c))?;
    Ok(true)
}

fn put_byte(m: &mut Machine, stream: Option<Cell>, byte: u8) -> Outcome {
    let id = m.typed_stream(stream, Direction::Output, Unit::Byte)?;
    m.write_to(id, |output| output.write_byte(byte))?;
    Ok(true)
}

fn tab(m: &mut Machine, stream: Option<Cell>, count: Cell) -> Outcome {
    const SPACES: &str = "                                ";
    let id = m.text_output(stream)?;
    let Number::Int(count) = m.evaluate(count)? else {
        return Err(m.type_error("integer_expression", count));
    };
    let mut left = usize::try_from(count).unwrap_or(0);
    while left > 0 {
        let run = left.min(SPACES.len());
        m.write_text(id, &SPACES[..run])?;
        m.poll()?;
        left -= run;
    }
    Ok(true)
}

fn char_of_atom(m: &Machine, term: Cell) -> Option<char> {
    only_char(m.atoms.text(term.as_atom()?))
}

fn char_of_code(term: Cell) -> Option<char> {
    char::from_u32(u32::try_from(term.as_int()?).ok()?)
}

fn only_char(text: &str) -> Option<char> {
    let mut chars = text.chars();
    chars.next().filter(|_| chars.next().is_none())
}

/// A character in any of the forms that SWI-Prolog takes: `a`, `0'a`, `"a"` or `[0'a]`.
pub struct Character(pub char);

impl Argument for Character {
    fn read(m: &mut Machine, term: Cell) -> Result<Character, Raise> {
        let item = match m.heap.uncons(term) {
            Some((only, Cell::NIL)) => only,
            _ => term,
        };
        char_of_atom(m, item)
            .or_else(|| char_of_code(item))
            .or_else(|| only_char(m.heap.as_string(term)?))
            .map(Character)
            .ok_or_else(|| m.expected("character", term))
    }
}

/// What put_char/1 writes.
struct OutChar(char);

impl Argument for OutChar {
    fn read(m: &mut Machine, term: Cell) -> Result<OutChar, Raise> {
        match char_of_atom(m, term) {
            Some(c) => Ok(OutChar(c)),
            None if m.flags.iso => Err(m.expected("character", term)),
            None => Ok(OutChar(Character::read(m, term)?.0)),
        }
    }
}

/// What put_code/1 writes.
struct OutCode(char);

impl Argument for OutCode {
    fn read(m: &mut Machine, term: Cell) -> Result<OutCode, Raise> {
        match char_of_code(term) {
            Some(c) => Ok(OutCode(c)),
            None if m.flags.iso => {
                Integer::read(m, term)?;
                Err(m.representation_error("character_code"))
            }
            None => Ok(OutCode(Character::read(m, term)?.0)),
        }
    }
}

struct Byte(u8);

impl Argument for Byte {
    fn read(m: &mut Machine, term: Cell) -> Result<Byte, Raise> {
        let byte = term.as_int().and_then(|value| u8::try_from(value).ok());
        byte.map(Byte).ok_or_else(|| m.expected("byte", term))
    }
}

/// SWI-Prolog lets any character, or either sign of the end, stand for what is about to be read.
fn check_loosely(m: &mut Machine, term: Cell) -> Result<(), Raise> {
    if term != Cell::int(-1) && term != atom::END_OF_FILE.into() {
        Character::read(m, term)?;
    }
    Ok(())
}

/// A character or `end_of_file`.
struct InChar;

impl Argument for InChar {
    fn read(m: &mut Machine, term: Cell) -> Result<InChar, Raise> {
        if !m.flags.iso {
            check_loosely(m, term)?;
        } else if term != atom::END_OF_FILE.into() && char_of_atom(m, term).is_none() {
            return Err(m.type_error("in_character", term));
        }
        Ok(InChar)
    }
}

/// A character code or -1.
struct InCode;

impl Argument for InCode {
    fn read(m: &mut Machine, term: Cell) -> Result<InCode, Raise> {
        if !m.flags.iso {
            check_loosely(m, term)?;
        } else if term != Cell::int(-1) && char_of_code(term).is_none() {
            Integer::read(m, term)?;
            return Err(m.representation_error("in_character_code"));
        }
        Ok(InCode)
    }
}

/// A byte or -1.
struct InByte;

impl Argument for InByte {
    fn read(m: &mut Machine, term: Cell) -> Result<InByte, Raise> {
        if !m.flags.iso {
            check_loosely(m, term)?;
        } else if !matches!(term.as_int(), Some(-1..=255)) {
            return Err(m.type_error("in_byte", term));
        }
        Ok(InByte)
    }
}
