//! Matches regular expressions for library(pcre).

use std::ops::Range;
use std::sync::Arc;

use fancy_regex::{Regex, RegexBuilder, RegexInput};

use super::regex_syntax::{FINAL_LINE_END, translate};
use crate::builtins::args::{Natural, Out};
use crate::engine::{Machine, Raise};
use crate::term::{Cell, Map, atom};

const CACHE_SIZE: usize = 256;
/// Under a limit on memory: how many patterns are kept, and the share of it that each may take.
const LIMITED_CACHE_SIZE: usize = 4;
const LIMITED_SHARE: usize = 32;
/// Under a strict quota: the most for the size of a compiled pattern times that of the text.
const STRICT_WORK: usize = 1 << 29;
const STRICT_GROUPS: usize = 32;
/// The same as PCRE's limit on the work of one match.
const BACKTRACK_LIMIT: usize = 10_000_000;

builtins! {
    /// Names has the name of each group of Pattern, or its number if it has none. Flags holds
    /// any of `i`, `m`, `s`, `x`, `U` (lazy by default) and `u` (Unicode classes).
    "$regex_groups"/3 => fn(m, pattern: String, flags: String, names: Out) {
        let name = |m: &mut Machine, (index, name): (usize, Option<&str>)| name.map_or(Cell::count(index), |name| m.atom(name));
        let found: Vec<Cell> = match m.limits.quota.is_strict {
            true => linear(m, &pattern, &flags, "")?.capture_names().enumerate().map(|group| name(m, group)).collect(),
            false => compiled(m, pattern, flags)?.capture_names().enumerate().map(|group| name(m, group)).collect(),
        };
        let found = m.heap.list(&found);
        names.unify(m, found)
    }
    /// Matches holds the first match in Text from the character Start on, or All of them. Each
    /// is a list with `Start-Length` for every group up to the last that took part.
    "$regex_matches"/7 => fn(m, pattern: String, flags: String, text: String, start: Natural, anchored: bool, all: bool, matches: Out) {
        let Some(from) = text.char_indices().map(|(at, _)| at).chain([text.len()]).nth(start.0) else {
            let start = m.heap.integer(start.0.try_into().unwrap_or(i64::MAX));
            return Err(m.domain_error("offset", start));
        };
        let (cursor, most) = (Cursor { text: &text, byte: from, char: start.0 }, if all { usize::MAX } else { 1 });
        let found = if m.limits.quota.is_strict {
            let regex = linear(m, &pattern, &flags, &text)?;
            gather(m, linear_matches(&regex, &text, from, anchored).map(Ok).take(most), cursor)?
        } else {
            let regex = compiled(m, pattern, flags)?;
            let input = RegexInput::new(text.as_str()).from_pos(from).anchored(anchored);
            let groups = |found: fancy_regex::Captures<str>| (0..found.len()).map(|index| Some(found.get(index)?.range())).collect();
            gather(m, regex.captures_iter_input(input).map(|found| found.map(groups)).take(most), cursor)?
        };
        let found = m.heap.list(&found);
        matches.unify(m, found)
    }
    /// Forgets the patterns that have been compiled.
    "$regex_flush"/0 => fn(m) {
        m.extension::<Cache>().0.clear();
        Ok(true)
    }
}

fn source(m: &mut Machine, pattern: &str, flags: &str) -> Result<String, Raise> {
    // Parsing a class such as `\pL` takes kilobytes.
    m.check_text_to_parse(64 * (pattern.len() + flags.len()))?;
    let inline: String =
        flags.chars().filter(|&flag| flag != 'u').map(|flag| format!("(?{flag})")).collect();
    Ok(inline + &translate(pattern, flags.contains('u')))
}

/// Nothing can stop a match, so a strict quota gets a matcher that never backtracks, and that is
/// small enough to be quick on `text`. It has no look-around and no back-references.
fn linear(m: &mut Machine, pattern: &str, flags: &str, text: &str) -> Result<regex::Regex, Raise> {
    let mut source = source(m, pattern, flags)?;
    if !text.ends_with('\n') || flags.contains('m') {
        source = source.replace(FINAL_LINE_END, "");
    }
    let share = m.limits.quota.memory.unwrap_or(usize::MAX) / LIMITED_SHARE;
    let size = share.min(STRICT_WORK / text.len().max(1 << 9));
    let built = regex::RegexBuilder::new(&source).size_limit(size).dfa_size_limit(size).build();
    built.ok().filter(|regex| regex.captures_len() <= STRICT_GROUPS).ok_or_else(|| {
        let pattern = m.heap.string(pattern);
        let error = m.domain_error("restricted_regex", pattern);
        m.with_message(error, "it is faulty, needs backtracking, or is too large for this text")
    })
}

fn linear_matches<'t>(
    regex: &'t regex::Regex,
    text: &'t str,
    mut from: usize,
    is_anchored: bool,
) -> impl Iterator<Item = Groups> + 't {
    let mut last_end = None;
    std::iter::from_fn(move || {
        loop {
            let found = regex.captures_at(text, (from <= text.len()).then_some(from)?)?;
            let whole = found.get(0).filter(|whole| !is_anchored || whole.start() == from)?.range();
            let next_size = text[whole.end..].chars().next().map_or(1, char::len_utf8);
            from = if whole.is_empty() { whole.end + next_size } else { whole.end };
            // An empty match that touches the one before does not count.
            if last_end.replace(whole.end) != Some(whole.end) {
                return Some(found.iter().map(|group| Some(group?.range())).collect());
            }
        }
    })
}

#[derive(Default)]
struct Cache(Map<(String, String), Arc<Regex>>);

fn compiled(m: &mut Machine, pattern: String, flags: String) -> Result<Arc<Regex>, Raise> {
    let key = (pattern, flags);
    if let Some(regex) = m.extension::<Cache>().0.get(&key) {
        return Ok(regex.clone());
    }
    let (pattern, flags) = &key;
    let mut builder = RegexBuilder::new(&source(m, pattern, flags)?);
    let share = m.limits.quota.memory.map(|bytes| bytes / LIMITED_SHARE);
    if let Some(bytes) = share {
        builder.delegate_size_limit(bytes).delegate_dfa_size_limit(bytes);
    }
    let built = builder.backtrack_limit(BACKTRACK_LIMIT).build();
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
    if cache.len() >= share.map_or(CACHE_SIZE, |_| LIMITED_CACHE_SIZE) {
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

/// Where each group of one match is, in bytes.
type Groups = Vec<Option<Range<usize>>>;

fn gather(
    m: &mut Machine,
    matches: impl Iterator<Item = fancy_regex::Result<Groups>>,
    mut cursor: Cursor,
) -> Result<Vec<Cell>, Raise> {
    let mut found = Vec::new();
    for groups in matches {
        let groups = groups.map_err(|_| m.resource_error("match_limit"))?;
        m.poll()?;
        m.reserve_cells(2 * found.len())?;
        found.push(ranges(m, &groups, &mut cursor));
    }
    Ok(found)
}

fn ranges(m: &mut Machine, groups: &Groups, cursor: &mut Cursor) -> Cell {
    let count = groups.iter().rposition(Option::is_some).map_or(0, |last| last + 1);
    let range = |group: &Option<Range<usize>>| {
        let (start, length) = group.as_ref().map_or((0, 0), |group| {
            let start = cursor.move_to(group.start);
            (start, cursor.move_to(group.end).saturating_sub(start))
        });
        m.heap.compound(atom::MINUS, &[Cell::count(start), Cell::count(length)])
    };
    let ranges: Vec<Cell> = groups[..count].iter().map(range).collect();
    m.heap.list(&ranges)
}
