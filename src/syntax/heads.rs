//! Finds which predicate each clause of a tidy text belongs to, without reading the bodies.
//!
//! In a tidy text each clause starts a line, and its other lines are indented.

use std::ops::Range;

use super::scanner::{Scanned, Scanner, Scratch};
use super::{SyntaxFlags, TextSource};
use crate::term::{Atoms, Functor};

/// Where each clause is, with the comments that follow it.
pub fn clause_spans(text: &str) -> Vec<Range<usize>> {
    let line_starts = memchr::memchr_iter(b'\n', text.as_bytes()).map(|end| end + 1);
    let (mut spans, mut comment_end): (Vec<Range<usize>>, usize) = (Vec::new(), 0);
    for start in std::iter::once(0).chain(line_starts) {
        match text.as_bytes()[start..] {
            [] | [b' ' | b'\t' | b'\r' | b'\n' | b'%', ..] => {}
            _ if start < comment_end => {}
            [b'/', b'*', ..] => {
                comment_end = text[start..].find("*/").map_or(text.len(), |end| start + end + 2);
            }
            _ => {
                if let Some(last) = spans.last_mut() {
                    last.end = start;
                }
                spans.push(start..text.len());
            }
        }
    }
    spans
}

/// The functor of the head of the clause that starts `text`, if that head has no operator on top.
pub fn head_functor(text: &str, atoms: &mut Atoms) -> Option<Functor> {
    let (mut source, mut scratch) = (TextSource::new(text), Scratch::default());
    let mut scanner = Scanner::new(&mut source, &mut scratch, SyntaxFlags::DEFAULT, None);
    let (Scanned::Name | Scanned::Quoted('\'')) = scanner.next_token().ok()? else { return None };
    let name = atoms.intern(scanner.text());
    let mut depth = usize::from(scanner.take_touching(b'('));
    let mut arity = depth;
    while depth > 0 {
        match scanner.next_token().ok()? {
            Scanned::Punctuation(b'(' | b'[' | b'{') => depth += 1,
            Scanned::Punctuation(b')' | b']' | b'}') => depth -= 1,
            Scanned::Punctuation(b',') if depth == 1 => arity += 1,
            Scanned::End | Scanned::EndOfInput => return None,
            _ => {}
        }
    }
    let ends_head = match scanner.next_token().ok()? {
        Scanned::Name => scanner.text() == ":-",
        token => matches!(token, Scanned::End),
    };
    ends_head.then(|| Functor::new(name, arity))
}
