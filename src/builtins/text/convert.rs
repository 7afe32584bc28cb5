//! Measuring text, and converting between atoms, numbers, strings and lists (ISO 8.16).

use super::lists::{self, Element};
use super::{AnyText, Atomic, Text, TextKind};
use crate::builtins::args::{Argument, Integer, Maybe, Natural, Out};
use crate::engine::{Machine, Outcome, Raise};
use crate::syntax::{Cause, SyntaxFlags, parse_number};
use crate::term::{Cell, Number};

builtins! {
    /// True when Length is the number of characters in Atom. ISO 8.16.1.
    "atom_length"/2 => fn(m, atom: Cell, length: Out) {
        let text = if m.flags.iso || atom.is_atom() {
            Text::read_atom(m, atom, "text")?
        } else {
            Text::read_any(m, atom, "text")?
        };
        if m.flags.iso {
            Out::<Natural>::read(m, length.term)?;
        } else {
            Out::<Integer>::read(m, length.term)?;
        }
        let count = text.char_count(m);
        length.unify(m, Cell::count(count))
    }

    /// True when Length is the number of characters in Text.
    "string_length"/2 => fn(m, text: AnyText, length: Out<Integer>) {
        let count = text.0.char_count(m);
        length.unify(m, Cell::count(count))
    }

    /// Chars is the list of the characters of Atom. ISO 8.16.4.
    "atom_chars"/2 => fn(m, atom: Cell, chars: Cell) { atom_list(m, atom, chars, TextKind::Chars) }

    /// Codes is the list of the character codes of Atom. ISO 8.16.5.
    "atom_codes"/2 => fn(m, atom: Cell, codes: Cell) { atom_list(m, atom, codes, TextKind::Codes) }

    /// Code is the Unicode code point of the character Char. ISO 8.16.6.
    "char_code"/2 => fn(m, char: Cell, code: Cell) {
        let given = lists::as_char(m, char);
        if given.is_none() && !char.is_var() {
            return Err(m.type_error("character", char));
        }
        if code.is_var() {
            let character = given.ok_or_else(|| m.instantiation_error())?;
            return m.unify(code, lists::code_term(character));
        }
        Integer::read(m, code)?;
        let character = lists::as_code(code).ok_or_else(|| lists::not_a_code(m, code))?;
        let character = lists::char_term(m, character);
        m.unify(char, character)
    }

    /// Chars is a list of characters that reads as Number; other text is a syntax error.
    /// ISO 8.16.7.
    "number_chars"/2 => fn(m, number: Out<Number>, chars: Cell) {
        number_list(m, number.term, chars, TextKind::Chars)
    }

    /// Codes is a list of character codes that reads as Number; other text is a syntax error.
    /// ISO 8.16.8.
    "number_codes"/2 => fn(m, number: Out<Number>, codes: Cell) {
        number_list(m, number.term, codes, TextKind::Codes)
    }

    /// Atom, or a string, reads as Number. Fails on text that is not just a number.
    "atom_number"/2 => fn(m, atom: Cell, number: Cell) {
        if atom.is_var() {
            Number::read(m, number)?;
            return Text::read_atomic(m, number, "number")?.unify(m, atom, TextKind::Atom);
        }
        if m.heap.is_number(atom) {
            return Err(m.type_error("atom", atom));
        }
        let text = Text::read_atomic(m, atom, "atom")?;
        unify_if_number(m, &text, number)
    }

    /// String reads as Number. Fails on text that is not just a number.
    "number_string"/2 => fn(m, number: Out<Number>, string: Cell) {
        match read_list(m, string, Element::Either)? {
            Some(text) => unify_if_number(m, &text, number.term),
            None => Text::read_atomic(m, number.term, "number")?.unify(m, string, TextKind::String),
        }
    }

    /// Codes is the list of the character codes of Atomic, which is a number if they read as one.
    "name"/2 => fn(m, atomic: Cell, codes: Cell) {
        let given = Maybe::<Atomic>::read(m, atomic)?.value.map(|given| given.0);
        let Some(text) = read_list(m, codes, Element::Either)? else {
            let given = given.ok_or_else(|| m.instantiation_error())?;
            return unify_term(m, &given, codes, TextKind::Codes);
        };
        if given.is_some_and(|given| given.as_str(m) == text.as_str(m)) {
            return Ok(true);
        }
        match bare_number(text.as_str(m)) {
            Ok(number) => unify_number(m, atomic, &number),
            Err(_) => unify_term(m, &text, atomic, TextKind::Atom),
        }
    }

    /// Atom and String have the same text. Either may be given as any text, or as a number.
    "atom_string"/2 => fn(m, atom: Cell, string: Cell) {
        if atom.is_var() {
            Text::read_any(m, string, "string")?.unify(m, atom, TextKind::Atom)
        } else if let Some(atom) = atom.as_atom() {
            Text::Atom(atom).unify(m, string, TextKind::String)
        } else {
            Text::read_any(m, atom, "atom")?.unify(m, string, TextKind::String)
        }
    }

    /// As `atom_string(Atom, String)`.
    "string_to_atom"/2 => fn(m, string: Maybe<AnyText>, atom: Cell) {
        match string.value {
            Some(AnyText(text)) => text.unify(m, atom, TextKind::Atom),
            None => Text::read_atomic(m, atom, "atom")?.unify(m, string.term, TextKind::String),
        }
    }

    /// Chars is the list of the characters of String, which may be given as any text.
    "string_chars"/2 => fn(m, string: Maybe<AnyText>, chars: Cell) {
        string_list(m, string, chars, TextKind::Chars)
    }

    /// Codes is the list of the character codes of String, which may be given as any text.
    "string_codes"/2 => fn(m, string: Maybe<AnyText>, codes: Cell) {
        string_list(m, string, codes, TextKind::Codes)
    }

    /// String has the text of an atom, a string, or a list of codes or characters.
    "text_to_string"/2 => fn(m, text: Text, string: Out) {
        text.unify(m, string.term, TextKind::String)
    }
}

/// The text of a list or a string; `None` if variables leave it open.
#[inline]
fn read_list(m: &mut Machine, list: Cell, element: Element) -> Result<Option<Text>, Raise> {
    if list.is_var() {
        Ok(None)
    } else if element == Element::Either && m.heap.is_string(list) {
        Ok(Some(Text::String(list)))
    } else {
        Ok(lists::read(m, list, element)?.map(Text::Made))
    }
}

/// What the standard's predicate on lists of this kind takes.
fn standard_element(m: &Machine, kind: TextKind) -> Element {
    match kind {
        _ if !m.flags.iso => Element::Either,
        TextKind::Chars => Element::Char,
        _ => Element::Code,
    }
}

fn unify_term(m: &mut Machine, text: &Text, result: Cell, kind: TextKind) -> Outcome {
    let term = text.to_term(m, kind)?;
    Ok(m.unify_unchecked(result, term))
}

fn unify_number(m: &mut Machine, result: Cell, number: &Number) -> Outcome {
    let number = m.heap.number(number);
    m.unify(result, number)
}

fn atom_list(m: &mut Machine, atom: Cell, list: Cell, kind: TextKind) -> Outcome {
    let given = if atom.is_var() { None } else { Some(Text::read_atom(m, atom, "atom")?) };
    match (given, read_list(m, list, standard_element(m, kind))?) {
        (Some(given), Some(listed)) => Ok(given.as_str(m) == listed.as_str(m)),
        (Some(given), None) => unify_term(m, &given, list, kind),
        (None, Some(listed)) => unify_term(m, &listed, atom, TextKind::Atom),
        (None, None) => Err(m.instantiation_error()),
    }
}

fn string_list(m: &mut Machine, string: Maybe<AnyText>, list: Cell, kind: TextKind) -> Outcome {
    if let Some(AnyText(text)) = string.value {
        return text.unify(m, list, kind);
    }
    let listed = read_list(m, list, Element::Either)?.ok_or_else(|| m.instantiation_error())?;
    unify_term(m, &listed, string.term, TextKind::String)
}

fn number_list(m: &mut Machine, number: Cell, list: Cell, kind: TextKind) -> Outcome {
    let Some(text) = read_list(m, list, standard_element(m, kind))? else {
        let text = Text::read_atomic(m, number, "number")?;
        return unify_term(m, &text, list, kind);
    };
    m.check_text_to_parse(text.as_str(m).len())?;
    let parsed = if m.flags.iso {
        parse_number(text.as_str(m), SyntaxFlags::ISO)
    } else {
        bare_number(text.as_str(m).trim_start())
    };
    match parsed {
        Ok(value) => unify_number(m, number, &value),
        Err(cause) => {
            let cause = cause.to_term(&mut m.heap, &mut m.atoms);
            Err(m.error("syntax_error", &[], &[cause]))
        }
    }
}

/// The number that is all of `text`, with no layout or comment before it.
fn bare_number(text: &str) -> Result<Number, Cause> {
    if let Ok(value) = text.parse() {
        Ok(Number::Int(value))
    } else if let Some(value) = plain_decimal(text) {
        Ok(Number::Float(value))
    } else if text.starts_with(|first: char| first.is_numeric() || first == '-' || first == '+') {
        parse_number(text, SyntaxFlags::DEFAULT)
    } else {
        Err(Cause::IllegalNumber)
    }
}

/// The value of digits, a point and digits, which needs no scanner.
fn plain_decimal(text: &str) -> Option<f64> {
    let is_digits = |part: &[u8]| !part.is_empty() && part.iter().all(u8::is_ascii_digit);
    let (whole, rest) = text.as_bytes().split_at(text.bytes().position(|byte| byte == b'.')?);
    let is_plain = is_digits(whole) && is_digits(&rest[1..]);
    is_plain.then(|| text.parse().ok())?.filter(|value: &f64| value.is_finite())
}

fn unify_if_number(m: &mut Machine, text: &Text, result: Cell) -> Outcome {
    m.check_text_to_parse(text.as_str(m).len())?;
    bare_number(text.as_str(m)).map_or(Ok(false), |number| unify_number(m, result, &number))
}
