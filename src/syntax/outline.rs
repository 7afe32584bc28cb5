//! The tokens and comments of a text that is still being typed, for an editor to colour.

use std::ops::Range;

use super::scanner::{Scanned, Scanner, Scratch};
use super::{Cause, SyntaxFlags, TextSource};

/// What a piece of text is.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Kind {
    /// An atom without quotes, be it a word or symbols.
    Name,
    /// A variable.
    Variable,
    /// A number.
    Number,
    /// Text in quotes of any kind.
    Quoted,
    /// A quote that is not closed, and what follows it.
    OpenQuote,
    /// `(`, `[` or `{`.
    Open,
    /// `)`, `]` or `}`.
    Close,
    /// `,` or `|`.
    Separator,
    /// The full stop that ends a clause.
    End,
    /// A comment.
    Comment,
    /// A block comment that is not closed.
    OpenComment,
    /// Text that makes no token.
    Fault,
}

/// A token or a comment.
#[derive(Clone, PartialEq, Eq, Debug)]
pub struct Span {
    /// What it is.
    pub kind: Kind,
    /// Where it is, in bytes.
    pub range: Range<usize>,
}

/// All of `text` but its layout, in order.
pub fn outline(text: &str, flags: SyntaxFlags) -> Vec<Span> {
    let (mut source, mut scratch) = (TextSource::new(text), Scratch::default());
    let mut scanner = Scanner::new(&mut source, &mut scratch, flags, None);
    let mut spans = Vec::new();
    loop {
        let kind = match scanner.next_token() {
            Ok(Scanned::EndOfInput) => break,
            Ok(Scanned::Name) => Kind::Name,
            Ok(Scanned::Variable) => Kind::Variable,
            Ok(Scanned::Number(_)) => Kind::Number,
            Ok(Scanned::Quoted(_)) => Kind::Quoted,
            Ok(Scanned::Punctuation(b'(' | b'[' | b'{')) => Kind::Open,
            Ok(Scanned::Punctuation(b')' | b']' | b'}')) => Kind::Close,
            Ok(Scanned::Punctuation(_)) => Kind::Separator,
            Ok(Scanned::End) => Kind::End,
            Err(fault) => match fault.cause {
                Cause::EndOfFileInQuoted(_) => Kind::OpenQuote,
                Cause::EndOfFileInBlockComment => Kind::OpenComment,
                _ => Kind::Fault,
            },
        };
        spans.push(Span { kind, range: scanner.start..scanner.position });
    }
    spans.extend(scratch.comments.into_iter().map(|range| Span { kind: Kind::Comment, range }));
    spans.sort_by_key(|span| span.range.start);
    spans
}
