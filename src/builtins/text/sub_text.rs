//! Parts of a text, by position or by content.

use std::ops::Range;

use super::classes::to_lower;
use super::search::find;
use super::{Atomic, Text, TextKind, lists};
use crate::builtins::args::{Argument, Integer, Maybe, Out};
use crate::engine::{Machine, Outcome, Raise, arith};
use crate::term::{Cell, atom};

builtins! {
    /// Sub is the part of Atom that has Length characters, with Before of them before it and After
    /// after it. Solutions come by position, then by length. ISO 8.16.3.
    control "sub_atom"/5 => fn(
        m, atom: Cell, before: Maybe<Count>, length: Maybe<Count>, after: Maybe<Count>, sub: Cell
    ) {
        let text = Text::read_atom(m, atom, "atom")?;
        let wanted = if sub.is_var() { None } else { Some(Text::read_atom(m, sub, "atom")?) };
        Query::new(m, text, [before, length, after], sub, TextKind::Atom).solve(m, wanted)
    }

    /// As `sub_atom/5`, but Sub is a string.
    control "sub_string"/5 => fn(
        m, string: Cell, before: Maybe<Count>, length: Maybe<Count>, after: Maybe<Count>, sub: Cell
    ) {
        let text = Text::read_atomic(m, string, "string")?;
        let wanted = if sub.is_var() { None } else { Some(Text::read_atomic(m, sub, "string")?) };
        Query::new(m, text, [before, length, after], sub, TextKind::String).solve(m, wanted)
    }

    /// Needle first occurs in Haystack at Start. A lower-case letter in it matches either case.
    "sub_atom_icasechk"/3 => fn(m, haystack: Atomic, start: Maybe<Count>, needle: Atomic) {
        let (text, needle) = (haystack.0.as_str(m), needle.0.as_str(m));
        let occurs_at = |offset: usize| {
            let mut rest = text[offset..].chars();
            needle.chars().all(|want| rest.next().is_some_and(|c| c == want || to_lower(c) == want))
        };
        let mut offsets = text.char_indices().map(|(offset, _)| offset).chain([text.len()]);
        match start.value {
            Some(Count(position)) => Ok(offsets.nth(position).is_some_and(occurs_at)),
            None => match offsets.position(occurs_at) {
                Some(position) => m.unify(start.term, Cell::count(position)),
                None => Ok(false),
            },
        }
    }

    /// Code is the character code at Index of Text, counting from 1.
    "string_code"/3 => fn(m, index: Maybe<Count>, text: Text, code: Out) {
        if let Some(Count(position)) = index.value {
            return code_at(m, &text, position).map_or(Ok(false), |found| code.unify(m, found));
        }
        let (count, string) = (Cell::count(text.char_count(m)), text.to_term(m, TextKind::String)?);
        let each = m.term("between", &[Cell::int(1), count, index.term]);
        let fetch = m.term("string_code", &[index.term, string, code.term]);
        let goal = m.heap.compound(atom::COMMA, &[each, fetch]);
        m.defer(goal)
    }

    /// As `string_code/3`, but an Index outside Text is a domain error.
    "get_string_code"/3 => fn(m, index: i64, text: Text, code: Out) {
        if let Some(found) = code_at(m, &text, index.try_into().unwrap_or(0)) {
            return code.unify(m, found);
        }
        let count = text.char_count(m);
        let range = m.term("range", &[Cell::int(1), Cell::count(count)]);
        let culprits = [range, m.heap.integer(index)];
        Err(m.error("domain_error", &[], &culprits))
    }
}

/// A number of characters, or an integer from zero up that is more than any text has.
#[derive(Clone, Copy)]
struct Count(usize);

impl Argument for Count {
    #[inline]
    fn read(m: &mut Machine, term: Cell) -> Result<Count, Raise> {
        match term.as_int() {
            Some(count @ 0..) => Ok(Count(count as usize)),
            _ if arith::signum(&Integer::read(m, term)?.0).is_gt() => {
                Ok(Count(Cell::MAX_INT as usize))
            }
            _ => Err(m.domain_error("not_less_than_zero", term)),
        }
    }
}

fn code_at(m: &mut Machine, text: &Text, index: usize) -> Option<Cell> {
    let offset = text.byte_offset(m, index.checked_sub(1)?);
    text.as_str(m)[offset..].chars().next().map(lists::code_term)
}

struct Query {
    text: Text,
    /// The number of its characters.
    total: usize,
    is_ascii: bool,
    before: Maybe<Count>,
    length: Maybe<Count>,
    after: Maybe<Count>,
    sub: Cell,
    kind: TextKind,
}

impl Query {
    #[inline(always)]
    fn new(m: &Machine, text: Text, counts: [Maybe<Count>; 3], sub: Cell, kind: TextKind) -> Query {
        let ([before, length, after], total) = (counts, text.char_count(m));
        Query {
            is_ascii: total == text.as_str(m).len(),
            text,
            total,
            before,
            length,
            after,
            sub,
            kind,
        }
    }

    #[inline(always)]
    fn byte_offset(&self, m: &mut Machine, position: usize) -> usize {
        if self.is_ascii { position } else { self.text.byte_offset(m, position) }
    }

    fn solve(&self, m: &mut Machine, wanted: Option<Text>) -> Outcome {
        let total = self.total;
        let given = |count: &Maybe<Count>| count.value.map(|Count(count)| count);
        let (before, after) = (given(&self.before), given(&self.after));
        let length = wanted.as_ref().map(|wanted| wanted.char_count(m)).or(given(&self.length));
        let known: usize = before.unwrap_or(0) + length.unwrap_or(0) + after.unwrap_or(0);
        let Some(slack) = total.checked_sub(known) else { return Ok(false) };
        let part = match (before, length, after) {
            (Some(before), Some(length), _) => before..before + length,
            (Some(before), None, Some(after)) => before..total - after,
            (None, Some(_), Some(after)) => slack..total - after,
            (None, Some(length), None) => {
                let start = match &wanted {
                    Some(wanted) => self.next_occurrence(m, wanted),
                    None => Some(next_up_to(m, slack)),
                };
                let Some(start) = start else { return Ok(false) };
                start..start + length
            }
            (Some(before), None, None) => before..before + next_up_to(m, slack),
            (None, None, Some(_)) => next_up_to(m, slack)..slack,
            (None, None, None) => next_part(m, total),
        };
        let counts = [
            (self.before.term, part.start),
            (self.length.term, part.len()),
            (self.after.term, total - part.end),
        ];
        for (term, count) in counts {
            if !m.unify_constant(term, Cell::count(count)) {
                return Ok(false);
            }
        }
        let bytes = self.byte_offset(m, part.start)..self.byte_offset(m, part.end);
        if let Some(wanted) = wanted {
            return Ok(self.text.as_str(m)[bytes] == *wanted.as_str(m));
        }
        let sub = self.text.part(m, bytes, self.kind)?;
        m.unify(self.sub, sub)
    }

    /// Where `wanted` next occurs. Looks one ahead, so as to leave no choice point after the last.
    fn next_occurrence(&self, m: &mut Machine, wanted: &Text) -> Option<usize> {
        let position = match m.retry_state() {
            Some(state) => state.int_value() as usize,
            None => self.find(m, wanted, 0)?,
        };
        if position < self.total
            && let Some(next) = self.find(m, wanted, position + 1)
        {
            m.retry_with(Cell::count(next));
        }
        Some(position)
    }

    fn find(&self, m: &mut Machine, wanted: &Text, from: usize) -> Option<usize> {
        let offset = self.byte_offset(m, from);
        let rest = &self.text.as_str(m)[offset..];
        let skipped = find(rest, wanted.as_str(m))?;
        Some(from + if self.is_ascii { skipped } else { rest[..skipped].chars().count() })
    }
}

/// Gives 0, 1, ... `last` on backtracking.
fn next_up_to(m: &mut Machine, last: usize) -> usize {
    let current = m.retry_state().map_or(0, |state| state.int_value() as usize);
    if current < last {
        m.retry_with(Cell::count(current + 1));
    }
    current
}

/// Gives every part of a text of `total` characters on backtracking.
fn next_part(m: &mut Machine, total: usize) -> Range<usize> {
    let state = m.retry_state().and_then(|state| m.heap.match_compound(state, atom::MINUS));
    let [start, end] = state.map_or([0, 0], |pair| pair.map(|cell| cell.int_value() as usize));
    if start < total {
        let next = if end < total { [start, end + 1] } else { [start + 1, start + 1] };
        let state = m.heap.compound(atom::MINUS, &next.map(Cell::count));
        m.retry_with(state);
    }
    start..end
}
