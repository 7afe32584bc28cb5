//! Joining text, and splitting it where it could have been joined.

use std::ops::Range;

use super::search::find;
use super::{AnyText, Atomic, Text, TextKind};
use crate::builtins::args::{Argument, Natural};
use crate::engine::{Machine, Outcome, Raise};
use crate::term::Cell;

builtins! {
    /// Whole is Start followed by End. If only Whole is given, enumerates its splits. ISO 8.16.2.
    "atom_concat"/3 => fn(m, start: Cell, end: Cell, whole: Cell) {
        let read = |m: &mut Machine, term| Text::read_atom(m, term, "atomic");
        concatenate(m, [start, end, whole], read, TextKind::Atom)
    }

    /// As `atom_concat/3`, but makes strings.
    "string_concat"/3 => fn(m, start: Cell, end: Cell, whole: Cell) {
        let read = |m: &mut Machine, term| Text::read_atomic(m, term, "atomic");
        concatenate(m, [start, end, whole], read, TextKind::String)
    }

    /// As `atom_concat/3`, on any text. Makes strings if a string is given, else lists if a list
    /// is given, else atoms.
    "text_concat"/3 => fn(m, start: Cell, end: Cell, whole: Cell) {
        let terms = [start, end, whole];
        let first_element = terms.iter().find_map(|&term| m.heap.uncons(term));
        let kind = match first_element {
            _ if terms.iter().any(|&term| m.heap.is_string(term)) => TextKind::String,
            Some((element, _)) if element.is_atom() => TextKind::Chars,
            Some(_) => TextKind::Codes,
            None if terms.contains(&Cell::NIL) => TextKind::Codes,
            None => TextKind::Atom,
        };
        concatenate(m, terms, |m, term| Ok(AnyText::read(m, term)?.0), kind)
    }

    /// Start and End are each way to split the text Whole, as terms of the Kind with that number.
    control "$each_split"/4 => fn(m, kind: Natural, whole: AnyText, start: Cell, end: Cell) {
        let (AnyText(whole), Some(&kind)) = (whole, KINDS.get(kind.0)) else { return Ok(false) };
        let (text, split) = (whole.as_str(m), m.retry_state().map_or(0, Cell::int_value) as usize);
        let length = text.len();
        if let Some(next) = text[split..].chars().next() {
            m.retry_with(Cell::count(split + next.len_utf8()));
        }
        let (front, back) = (whole.part(m, 0..split, kind)?, whole.part(m, split..length, kind)?);
        Ok(m.unify(start, front)? && m.unify(end, back)?)
    }

    /// Atom is the text of Start followed by that of End.
    "atomic_concat"/3 => fn(m, start: Atomic, end: Atomic, atom: Cell) {
        let joined = join_two(m, &start.0, &end.0, TextKind::Atom)?;
        m.unify(atom, joined)
    }

    /// Atom is the text of the atoms, strings and numbers in Parts, joined.
    "atomic_list_concat"/2 => fn(m, parts: Cell, atom: Cell) {
        join_or_split(m, parts, None, atom, TextKind::Atom)
    }

    /// Atom is the text of Parts, with Separator between them. If Parts is not all given, splits
    /// Atom into atoms at each Separator.
    "atomic_list_concat"/3 => fn(m, parts: Cell, separator: Cell, atom: Cell) {
        join_or_split(m, parts, Some(separator), atom, TextKind::Atom)
    }

    /// As `atomic_list_concat/2`, but makes a string.
    "atomics_to_string"/2 => fn(m, parts: Cell, string: Cell) {
        join_or_split(m, parts, None, string, TextKind::String)
    }

    /// As `atomic_list_concat/3`, but makes a string.
    "atomics_to_string"/3 => fn(m, parts: Cell, separator: Cell, string: Cell) {
        join_or_split(m, parts, Some(separator), string, TextKind::String)
    }
}

const KINDS: [TextKind; 4] = [TextKind::Atom, TextKind::String, TextKind::Codes, TextKind::Chars];

#[inline]
fn concatenate(
    m: &mut Machine,
    terms: [Cell; 3],
    read: impl Fn(&mut Machine, Cell) -> Result<Text, Raise>,
    kind: TextKind,
) -> Outcome {
    let mut given = |term: Cell| if term.is_var() { Ok(None) } else { read(m, term).map(Some) };
    let [start_term, end_term, whole_term] = terms;
    let (start, end, whole) = match (given(start_term)?, given(end_term)?, given(whole_term)?) {
        (start, end, Some(whole)) => (start, end, whole),
        (Some(start), Some(end), None) => {
            let joined = join_two(m, &start, &end, kind)?;
            return m.unify(whole_term, joined);
        }
        _ => return Err(m.instantiation_error()),
    };
    let text = whole.as_str(m);
    let length = text.len();
    let unify_part = |m: &mut Machine, term: Cell, range: Range<usize>| {
        let part = whole.part(m, range, kind)?;
        m.unify(term, part)
    };
    match (start, end) {
        (Some(start), Some(end)) => Ok(text.strip_prefix(start.as_str(m)) == Some(end.as_str(m))),
        (Some(start), None) => match text.strip_prefix(start.as_str(m)).map(str::len) {
            Some(rest) => unify_part(m, end_term, length - rest..length),
            None => Ok(false),
        },
        (None, Some(end)) => match text.strip_suffix(end.as_str(m)).map(str::len) {
            Some(rest) => unify_part(m, start_term, 0..rest),
            None => Ok(false),
        },
        (None, None) if start_term == end_term => {
            let is_doubled = text.split_at_checked(length / 2).is_some_and(|(a, b)| a == b);
            Ok(is_doubled && unify_part(m, start_term, 0..length / 2)?)
        }
        (None, None) => {
            let number = KINDS.iter().position(|&known| known == kind).unwrap_or(0);
            // Only as a list does `[]` stand for no text.
            let whole = whole.to_term(m, TextKind::String)?;
            let goal = m.term("$each_split", &[Cell::count(number), whole, start_term, end_term]);
            m.defer(goal)
        }
    }
}

const SURELY_FITS: usize = 1 << 16;

/// Text that is doubled again and again must meet `stack_limit`, like any other term.
#[inline]
fn check_length(m: &mut Machine, bytes: usize) -> Result<(), Raise> {
    // Its parts, a buffer and the result are all held at once.
    const COPIES: usize = 4;
    if bytes > SURELY_FITS { m.reserve_cells(COPIES * (bytes / size_of::<Cell>())) } else { Ok(()) }
}

fn join_two(m: &mut Machine, start: &Text, end: &Text, kind: TextKind) -> Result<Cell, Raise> {
    let length = start.as_str(m).len() + end.as_str(m).len();
    check_length(m, length)?;
    let mut joined = String::with_capacity(length);
    joined.push_str(start.as_str(m));
    joined.push_str(end.as_str(m));
    kind.make(m, &joined)
}

fn join_or_split(
    m: &mut Machine,
    parts: Cell,
    separator: Option<Cell>,
    whole: Cell,
    kind: TextKind,
) -> Outcome {
    let between = separator.map(|term| Text::read_atomic(m, term, "text")).transpose()?;
    if let Some(joined) = join(m, parts, between.as_ref())? {
        let joined = kind.make(m, &joined)?;
        return m.unify(whole, joined);
    }
    let (Some(separator), Some(between)) = (separator, between) else {
        return Err(m.instantiation_error());
    };
    let text = Atomic::read(m, whole)?.0.into_string(m);
    let between = between.into_string(m);
    if between.is_empty() {
        return Err(m.domain_error("non_empty_atom", separator));
    }
    if text.len() * 2 * size_of::<Cell>() > SURELY_FITS {
        check_length(m, text.matches(&between).count() * 2 * size_of::<Cell>())?;
    }
    let mut rest = Some(text.as_str());
    let atoms = std::iter::from_fn(|| {
        let text = rest?;
        let end = find(text, &between);
        rest = end.map(|end| &text[end + between.len()..]);
        Some(m.atoms.intern(&text[..end.unwrap_or(text.len())]).into())
    });
    let list = m.heap.list_with_tail(atoms, Cell::NIL);
    m.unify(parts, list)
}

/// The joined text, or `None` if a part or the end of the list is a variable.
fn join(m: &mut Machine, parts: Cell, separator: Option<&Text>) -> Result<Option<String>, Raise> {
    let tail = m.heap.list_shape(parts).tail;
    if tail != Cell::NIL && !tail.is_var() {
        return Err(m.type_error("list", tail));
    }
    let mut joined = String::with_capacity(64);
    let mut rest = parts;
    while let Some((part, later)) = m.heap.uncons(rest) {
        if part.is_var() {
            return Ok(None);
        }
        let capacity = joined.capacity();
        match part.as_int() {
            Some(value) => joined.push_str(itoa::Buffer::new().format(value)),
            None => joined.push_str(Text::read_atomic(m, part, "text")?.as_str(m)),
        }
        if let Some(separator) = separator.filter(|_| later != Cell::NIL) {
            joined.push_str(separator.as_str(m));
        }
        if joined.capacity() != capacity {
            check_length(m, joined.len())?;
        }
        rest = later;
    }
    Ok((tail == Cell::NIL).then_some(joined))
}
