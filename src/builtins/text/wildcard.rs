//! Patterns as a shell has them, matched by translation to a regular expression.

use regex::{Regex, RegexBuilder};

use super::Text;
use crate::builtins::args::{self, List};
use crate::engine::{Machine, Outcome, Raise};
use crate::term::{Cell, atom};

/// The most that one byte of a pattern becomes.
const LONGEST_TRANSLATION: usize = 16;

builtins! {
    /// True when all of Text matches Pattern, in which `?` is any character, `*` any text, `[a-c]`
    /// one of a set, `{a,b}` one of some patterns, and `\` takes the next character literally.
    "wildcard_match"/2 => fn(m, pattern: Text, text: Text) {
        is_match(m, pattern, &text, true)
    }

    /// As `wildcard_match/2`. The one option is `case_sensitive(Bool)`, by default `true`.
    "wildcard_match"/3 => fn(m, pattern: Text, text: Text, options: List) {
        let name = m.atoms.intern("case_sensitive");
        let value_of = |&option: &Cell| match m.heap.match_compound(option, atom::EQUALS) {
            Some([key, value]) => (key == name.into()).then_some(value),
            None => m.heap.match_compound(option, name).map(|[value]| value),
        };
        let value = options.0.iter().find_map(value_of);
        let is_case_sensitive = value.map_or(Ok(true), |value| args::read(m, value))?;
        is_match(m, pattern, &text, is_case_sensitive)
    }
}

fn is_match(m: &mut Machine, pattern: Text, text: &Text, is_case_sensitive: bool) -> Outcome {
    let size = pattern.as_str(m).len() * LONGEST_TRANSLATION;
    m.check_text_to_parse(size)?;
    m.check_unstoppable_work(size.saturating_mul(text.as_str(m).len()))?;
    Ok(compile(m, pattern, is_case_sensitive)?.is_match(text.as_str(m)))
}

pub fn compile(m: &mut Machine, pattern: Text, is_case_sensitive: bool) -> Result<Regex, Raise> {
    let source =
        translate(pattern.as_str(m)).map_err(|cause| m.error("syntax_error", &[cause], &[]))?;
    let regex = RegexBuilder::new(&source).case_insensitive(!is_case_sensitive).build();
    regex.map_err(|_| m.representation_error("pattern_size"))
}

fn literal(character: char) -> String {
    format!("\\x{{{:x}}}", u32::from(character))
}

fn translate(pattern: &str) -> Result<String, &'static str> {
    let mut source = String::from("(?s)^");
    let mut open_braces = 0;
    let mut rest = pattern.chars();
    while let Some(character) = rest.next() {
        match character {
            '?' => source.push('.'),
            '*' => source.push_str(".*"),
            '\\' => source.push_str(&literal(rest.next().unwrap_or('\\'))),
            '[' => source.push_str(&translate_set(&mut rest).ok_or("Unmatched '['")?),
            '{' => {
                open_braces += 1;
                source.push_str("(?:");
            }
            ',' if open_braces > 0 => source.push('|'),
            '}' if open_braces > 0 => {
                open_braces -= 1;
                source.push(')');
            }
            _ => source.push_str(&literal(character)),
        }
    }
    if open_braces > 0 { Err("Unmatched '{'") } else { Ok(source + "$") }
}

/// Takes the rest of a set from `rest`; `None` if it has no end.
fn translate_set(rest: &mut std::str::Chars) -> Option<String> {
    // The first member matches nothing, and keeps an empty set well formed.
    let mut class = String::from("[[a&&b]");
    loop {
        let low = match rest.next()? {
            ']' => return Some(class + "]"),
            '\\' => rest.next()?,
            other => other,
        };
        let is_range = rest.as_str().starts_with('-') && !rest.as_str().starts_with("-]");
        let high = if is_range { rest.nth(1)? } else { low };
        if low <= high {
            class += &format!("{}-{}", literal(low), literal(high));
        }
    }
}
