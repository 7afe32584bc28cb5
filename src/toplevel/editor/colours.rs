//! Colours the text being edited by its tokens, and marks the pair of brackets at the cursor.

use hornbill::editing::Kind;

use super::draft::Draft;
use crate::toplevel::screen::Style;

/// `cursor` counts from the start of the edited text.
pub fn paint(draft: &Draft, cursor: Option<usize>) -> String {
    let partners = draft.brackets().partners;
    let marked = cursor.and_then(|cursor| bracket_at(draft, draft.start + cursor));
    let (mut painted, mut done, mut depth) = (String::new(), draft.start, 0_usize);
    for (index, span) in draft.spans.iter().enumerate() {
        let is_marked =
            partners[index].is_some_and(|to| marked == Some(index) || marked == Some(to));
        let style = match span.kind {
            _ if is_marked => Some(Style::ON_CYAN),
            Kind::Close if partners[index].is_none() => Some(Style::ON_RED),
            Kind::Fault => Some(Style::ON_RED),
            Kind::Name if is_predicate(draft, index, depth) => Some(Style::BOLD),
            Kind::Variable => Some(Style::CYAN),
            Kind::Number => Some(Style::MAGENTA),
            Kind::Quoted | Kind::OpenQuote => Some(Style::GREEN),
            Kind::Comment | Kind::OpenComment => Some(Style::FAINT),
            Kind::Name | Kind::Open | Kind::Close | Kind::Separator | Kind::End => None,
        };
        depth = match span.kind {
            Kind::Open => depth + 1,
            Kind::Close => depth.saturating_sub(1),
            Kind::End => 0,
            _ => depth,
        };
        if let Some(style) = style.filter(|_| span.range.end > done) {
            let start = span.range.start.max(done);
            painted += &draft.text[done..start];
            painted += &style.paint(&draft.text[start..span.range.end]);
            done = span.range.end;
        }
    }
    painted + &draft.text[done..]
}

/// The bracket under the cursor, or else one that has just been closed.
fn bracket_at(draft: &Draft, cursor: usize) -> Option<usize> {
    draft.spans.iter().rposition(|span| match span.kind {
        Kind::Open => span.range.start == cursor,
        Kind::Close => span.range.start == cursor || span.range.end == cursor,
        _ => false,
    })
}

/// Whether a word names a predicate, and either has arguments or stands outside all brackets.
fn is_predicate(draft: &Draft, index: usize, depth: usize) -> bool {
    let name = draft.text_of(&draft.spans[index]);
    name.starts_with(char::is_alphabetic)
        && (depth == 0 || draft.functor(index + 1).is_some())
        && draft.language.predicates.contains_key(name)
}
