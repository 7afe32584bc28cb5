//! Splitting text into fields, and changing its case or its layout.

use super::classes::{is_space, to_lower, to_upper};
use super::{Atomic, Text, TextKind};
use crate::builtins::args::Out;
use crate::engine::{Machine, Outcome};
use crate::term::Cell;

/// The fields of a shorter text need not be counted before they are made.
const SURELY_FITS: usize = 1 << 12;

builtins! {
    /// Fields are the strings between those characters of Text that are in Separators, each
    /// stripped of the characters in Padding. With no Separators this only strips Text. A run of
    /// separators that are also padding counts as one.
    "split_string"/4 => fn(m, text: Text, separators: Text, padding: Text, fields: Out) {
        let [separators, padding] = [separators, padding].map(|set| CharSet::new(set.as_str(m)));
        let text = text.into_string(m);
        let is_separator = |&character: &char| separators.contains(character);
        let most = if text.len() < SURELY_FITS { 0 } else { text.chars().filter(is_separator).count() };
        m.reserve_cells(4 * most + text.len() / size_of::<Cell>())?;
        let parts = split(&text, &separators, &padding);
        let strings: Vec<Cell> = parts.iter().map(|part| m.heap.string(part)).collect();
        let list = m.heap.list(&strings);
        fields.unify(m, list)
    }

    /// Upper is the atom that has the text of Text in upper case.
    "upcase_atom"/2 => fn(m, text: Atomic, upper: Out) {
        change_case(m, text, Case::Upper, upper, TextKind::Atom)
    }

    /// Lower is the atom that has the text of Text in lower case.
    "downcase_atom"/2 => fn(m, text: Atomic, lower: Out) {
        change_case(m, text, Case::Lower, lower, TextKind::Atom)
    }

    /// Upper is the string that has the text of Text in upper case.
    "string_upper"/2 => fn(m, text: Atomic, upper: Out) {
        change_case(m, text, Case::Upper, upper, TextKind::String)
    }

    /// Lower is the string that has the text of Text in lower case.
    "string_lower"/2 => fn(m, text: Atomic, lower: Out) {
        change_case(m, text, Case::Lower, lower, TextKind::String)
    }

    /// Writes Text to Output, as `format/3` would, with no white space at its ends and one space
    /// for each run of it within.
    control "normalize_space"/2 => fn(m, output: Cell, text: Atomic) {
        let is_gap = |c: char| is_space(c) || c.is_whitespace();
        let words = text.0.as_str(m).split(is_gap).filter(|word| !word.is_empty());
        let normal: String = words.flat_map(|word| [" ", word]).skip(1).collect();
        let normal = m.heap.string(&normal);
        let args = [output, m.atom("~w"), m.heap.list(&[normal])];
        let goal = m.term("format", &args);
        m.continue_with(goal)
    }

    /// Key is a string whose standard order is the order of Text in a sorted list. That is the
    /// order of code points, whatever the locale.
    "collation_key"/2 => fn(m, text: Atomic, key: Out) {
        text.0.unify(m, key.term, TextKind::String)
    }
}

enum Case {
    Upper,
    Lower,
}

fn change_case(m: &mut Machine, text: Atomic, case: Case, result: Out, kind: TextKind) -> Outcome {
    let text = text.0.as_str(m);
    let changed = match (case, text.is_ascii()) {
        (Case::Upper, true) => text.to_ascii_uppercase(),
        (Case::Lower, true) => text.to_ascii_lowercase(),
        (Case::Upper, false) => text.chars().map(to_upper).collect(),
        (Case::Lower, false) => text.chars().map(to_lower).collect(),
    };
    Text::Made(changed).unify(m, result.term, kind)
}

#[derive(Default)]
struct CharSet {
    ascii: [u64; 2],
    others: Vec<char>,
}

impl CharSet {
    fn new(members: &str) -> CharSet {
        let mut set = CharSet::default();
        for member in members.chars() {
            match set.ascii.get_mut(member as usize / 64) {
                Some(bits) => *bits |= 1 << (member as usize % 64),
                None => set.others.push(member),
            }
        }
        set.others.sort_unstable();
        set
    }

    #[inline]
    fn contains(&self, character: char) -> bool {
        match self.ascii.get(character as usize / 64) {
            Some(bits) => bits >> (character as usize % 64) & 1 != 0,
            None => self.others.binary_search(&character).is_ok(),
        }
    }
}

fn split<'t>(text: &'t str, separators: &CharSet, padding: &CharSet) -> Vec<&'t str> {
    let is_padding = |character| padding.contains(character);
    let mut fields = Vec::new();
    let mut rest = text.trim_matches(is_padding);
    while let Some((end, separator)) = rest.char_indices().find(|&(_, c)| separators.contains(c)) {
        let field = rest[..end].trim_matches(is_padding);
        rest = &rest[end + separator.len_utf8()..];
        if is_padding(separator) {
            rest = rest.trim_start_matches(is_padding);
            // Padding that leads up to such a separator is part of the same gap.
            if field.is_empty() && end > 0 {
                continue;
            }
        }
        fields.push(field);
    }
    fields.push(rest.trim_matches(is_padding));
    fields
}
