//! The shapes of tokens, for both dialects at once.
//!
//! The patterns cover ASCII, and callbacks carry a token on through other characters: Unicode
//! classes in the patterns would multiply the size of the automaton by a hundred.

use logos::{Lexer, Logos};

use super::chars;

/// What text outside quotes is made of.
#[derive(Logos, Clone, Copy, PartialEq, Eq, Debug)]
pub enum Lexeme {
    #[regex(r"[ \t\n\r\x0b\x0c]+")]
    Layout,
    #[token("%")]
    LineComment,
    #[token("/*")]
    BlockComment,

    #[regex("[a-z][a-zA-Z0-9_]*", |lexer| extend(lexer, chars::is_alphanumeric))]
    Name,
    #[regex("[A-Z_][a-zA-Z0-9_]*", |lexer| extend(lexer, chars::is_alphanumeric))]
    Variable,
    #[regex(r"[-#$&*+.:<=>?@^~\\][-#$&*+./:<=>?@^~\\]*", |lexer| extend(lexer, chars::is_symbol))]
    #[regex(r"/([-#$&+./:<=>?@^~\\][-#$&*+./:<=>?@^~\\]*)?", |lexer| extend(lexer, chars::is_symbol))]
    Symbols,
    #[regex("[!;]")]
    Solo,
    #[regex(r"[(),|\[\]{}]")]
    Punctuation,
    #[regex("['\"`]")]
    Quote,

    #[regex("[0-9]+", |_| Numeral::Decimal)]
    #[regex(r"[0-9]+(_[ \t\r\n]*[0-9]+| [0-9]{3})+", |_| Numeral::Grouped)]
    #[regex("0b[01]+(_[01]+)*", |_| Numeral::Prefixed(2))]
    #[regex("0o[0-7]+(_[0-7]+)*", |_| Numeral::Prefixed(8))]
    #[regex("0x[0-9a-fA-F]+(_[0-9a-fA-F]+)*", |_| Numeral::Prefixed(16))]
    #[regex("[1-9][0-9]?'[0-9a-zA-Z]+(_[0-9a-zA-Z]+)*", |_| Numeral::Radix)]
    #[regex("[0-9]+r[0-9]+", |_| Numeral::Rational)]
    #[regex(r"[0-9]+\.[0-9]+([eE][+-]?[0-9]+)?", |_| Numeral::Float)]
    #[regex("[0-9]+[eE][+-]?[0-9]+", |_| Numeral::BareExponent)]
    #[regex(r"1\.0Inf|1\.[0-9]+NaN", |_| Numeral::NotFinite)]
    Number(Numeral),
    #[token("0'")]
    CharacterCode,

    /// A character that starts no token.
    #[regex(r"[^\x00-\x7f]")]
    Other,
}

/// The ways to write a number.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Numeral {
    Decimal,
    /// `1_000_000` or `1 000 000`
    Grouped,
    /// `0xff`, with its base
    Prefixed(u32),
    /// `16'ff`
    Radix,
    /// `1r3`
    Rational,
    Float,
    /// `1e10`
    BareExponent,
    /// `1.0Inf` or `1.5NaN`
    NotFinite,
}

#[inline]
fn extend(lexer: &mut Lexer<Lexeme>, class: fn(char) -> bool) {
    let rest = lexer.remainder();
    if rest.as_bytes().first().is_some_and(|byte| !byte.is_ascii()) {
        lexer.bump(chars::span(rest, class));
    }
}

impl Lexeme {
    /// The lexeme that starts `text`, and its length in bytes.
    #[inline(always)]
    pub fn first(text: &str) -> Option<(Lexeme, usize)> {
        let mut lexer = Lexeme::lexer(text);
        match lexer.next()? {
            Ok(Lexeme::Other) | Err(()) => Lexeme::beyond_ascii(text),
            Ok(lexeme) => Some((lexeme, lexer.span().end)),
        }
    }

    #[cold]
    fn beyond_ascii(text: &str) -> Option<(Lexeme, usize)> {
        let first = text.chars().next()?;
        let (lexeme, class): (Lexeme, fn(char) -> bool) = match first {
            _ if chars::is_layout(first) => (Lexeme::Layout, chars::is_layout),
            _ if chars::starts_variable(first) => (Lexeme::Variable, chars::is_alphanumeric),
            _ if chars::starts_name(first) => (Lexeme::Name, chars::is_alphanumeric),
            _ if chars::is_symbol(first) => (Lexeme::Symbols, chars::is_symbol),
            _ => return Some((Lexeme::Other, first.len_utf8())),
        };
        Some((lexeme, chars::span(text, class)))
    }
}

/// What text inside quotes is made of.
#[derive(Logos, Clone, Copy, PartialEq, Eq, Debug)]
pub enum Piece {
    #[regex(r#"[^'"`\\\x00-\x1f\x7f]+"#)]
    Text,
    #[regex("['\"`]")]
    Quote,
    #[regex(r"[\x00-\x1f\x7f]")]
    Control,
    #[regex(r"\\\r?\n")]
    Continuation,
    #[regex(r#"\\[abfnrtv\\'"`]"#)]
    Escape,
    #[regex(r"\\[es]")]
    ExtendedEscape,
    #[regex(r"\\[0-7]+\\?")]
    Octal,
    #[regex(r"\\x[0-9a-fA-F]+\\?")]
    Hexadecimal,
    #[regex(r"\\u[0-9a-fA-F]{4}|\\U[0-9a-fA-F]{8}")]
    Unicode,
    #[token(r"\c")]
    SkipLayout,
    /// One that starts no escape sequence.
    #[token(r"\")]
    Backslash,
}

impl Piece {
    /// The piece that starts `text`, and its length in bytes.
    pub fn first(text: &str) -> Option<(Piece, usize)> {
        let mut lexer = Piece::lexer(text);
        let piece = lexer.next()?.unwrap_or(Piece::Text);
        Some((piece, lexer.span().end))
    }
}
