//! Matches regular expressions for library(pcre).

use std::sync::Arc;

use fancy_regex::{Captures, Regex, RegexBuilder, RegexInput};

use super::regex_syntax::translate;
use crate::builtins::args::{Natural, Out};
use crate::engine::{Machine, Raise};
use crate::term::{Cell, Map, atom};

const CACHE_SIZE: usize = 256;
/// The same as PCRE's limit on the work of one match.
const BACKTRACK_LIMIT: usize = 10_000_000;

builtins! {
    /// Names has the name of each group of Pattern, or its number if it has none. Flags holds
    /// any of `i`, `m`, `s`, `x`, `U` (lazy by default) and `u` (Unicode classes).
    "$regex_groups"/3 => fn(m, pattern: String, flags: String, names: Out) {
        let regex = compiled(m, pattern, flags)?;
        let name = |(index, name): (usize, Option<&str>)| name.map_or(Cell::count(index), |name| m.atom(name));
        let found: Vec<Cell> = regex.capture_names().enumerate().map(name).collect();
        let found = m.heap.list(&found);
        names.unify(m, found)
    }
    /// Matches holds the first match in Text from the character Start on, or All of them. Each
    /// is a list with `Start-Length` for every group up to the last that took part.
    "$regex_matches"/7 => fn(m, pattern: String, flags: String, text: String, start: Natural, anchored: bool, all: bool, matches: Out) {
        let regex = compiled(m, pattern, flags)?;
        let Some(from) = text.char_indices().map(|(at, _)| at).chain([text.len()]).nth(start.0) else {
            let start = m.heap.integer(start.0.try_into().unwrap_or(i64::MAX));
            return Err(m.domain_error("offset", start));
        };
        let input = RegexInput::new(text.as_str()).from_pos(from).anchored(anchored);
        let mut cursor = Cursor { text: &text, byte: from, char: start.0 };
        let mut found = Vec::new();
        for captures in regex.captures_iter_input(input).take(if all { usize::MAX } else { 1 }) {
            let captures = captures.map_err(|_| m.resource_error("match_limit"))?;
            m.poll()?;
            m.reserve_cells(2 * found.len())?;
            found.push(ranges(m, &captures, &mut cursor));
        }
        let found = m.heap.list(&found);
        matches.unify(m, found)
    }
    /// Forgets the patterns that have been compiled.
    "$regex_flush"/0 => fn(m) {
        m.extension::<Cache>().0.clear();
        Ok(true)
    }
}

#[derive(Default)]
struct Cache(Map<(String, String), Arc<Regex>>);

fn compiled(m: &mut Machine, pattern: String, flags: String) -> Result<Arc<Regex>, Raise> {
    let key = (pattern, flags);
    if let Some(regex) = m.extension::<Cache>().0.get(&key) {
        return Ok(regex.clone());
    }
    let (pattern, flags) = &key;
    let inline: String =
        flags.chars().filter(|&flag| flag != 'u').map(|flag| format!("(?{flag})")).collect();
    let source = inline + &translate(pattern, flags.contains('u'));
    let built = RegexBuilder::new(&source).backtrack_limit(BACKTRACK_LIMIT).build();
    let regex = Arc::new(built.map_err(|error| {
        // A position would be one in the rewritten pattern.
        let problem = match error {
            fancy_regex::Error::ParseError(_, problem) => problem.to_string(),
            other => other.to_string(),
        };
        let raise = m.error("syntax_error", &[&problem], &[]);
        m.with_message(raise, pattern)
    })?);
    let cache = &mut m.extension::<Cache>().0;
    if cache.len() >= CACHE_SIZE {
        cache.clear();
    }
    cache.insert(key, regex.clone());
    Ok(regex)
}

/// Turns byte offsets into character offsets, cheaply when each is near the last.
struct Cursor<'t> {
    text: &'t str,
    byte: usize,
    char: usize,
}

impl Cursor<'_> {
    fn move_to(&mut self, byte: usize) -> usize {
        if byte < self.byte {
            self.char -= self.text[byte..self.byte].chars().count();
        } else {
            self.char += self.text[self.byte..byte].chars().count();
        }
        self.byte = byte;
        self.char
    }
}

fn ranges(m: &mut Machine, captures: &Captures<str>, cursor: &mut Cursor) -> Cell {
    let count = (0..captures.len())
        .rfind(|&index| captures.get(index).is_some())
        .map_or(0, |last| last + 1);
    let range = |index| {
        let (start, length) = captures.get(index).map_or((0, 0), |group| {
            let start = cursor.move_to(group.start());
            (start, cursor.move_to(group.end()).saturating_sub(start))
        });
        m.heap.compound(atom::MINUS, &[Cell::count(start), Cell::count(length)])
    };
    let ranges: Vec<Cell> = (0..count).map(range).collect();
    m.heap.list(&ranges)
}
