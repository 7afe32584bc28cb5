//! Cuts tokens from a source that is still arriving, and skips the layout between them.
//!
//! Invariant: nothing is consumed here, so every offset counts from the start of the source's
//! buffer; and no more text is asked for once the end token is in sight, so a terminal never blocks
//! after a whole clause.

use std::collections::BTreeMap;
use std::io;
use std::ops::Range;

use super::error::Fault;
use super::lexeme::Lexeme;
use super::{Cause, Source, SyntaxFlags, chars, number};
use crate::term::Number;

/// The table of `char_conversion/2`, without the characters that stand for themselves.
pub type CharConversions = BTreeMap<char, char>;

/// More bytes than can follow a token and yet turn it into a longer one, as `e+1` does to `1.0`.
const LOOKAHEAD: usize = 12;

/// A token. [`Scanner::text`] has the text of a name, a variable or a quoted item.
#[derive(Debug)]
pub enum Scanned {
    Name,
    Variable,
    Number(Number),
    /// With its kind of quote.
    Quoted(char),
    Punctuation(u8),
    End,
    EndOfInput,
}

/// The buffers that one scanner leaves to the next.
#[derive(Default)]
pub struct Scratch {
    /// The text of the last token, unless that is in the source as it stands.
    pub(super) text: String,
    /// The start of the remaining text, after character conversion.
    converted: String,
    /// Where the comments are.
    pub comments: Vec<Range<usize>>,
}

pub struct Scanner<'s> {
    source: &'s mut dyn Source,
    conversions: Option<&'s CharConversions>,
    pub(super) scratch: &'s mut Scratch,
    pub flags: SyntaxFlags,
    /// Where the last token starts.
    pub start: usize,
    /// Where the last token ends.
    pub position: usize,
    pub follows_layout: bool,
    is_text_in_source: bool,
    is_exhausted: bool,
    /// Why the input ended, if it did so by failing.
    pub failure: Option<io::Error>,
}

impl<'s> Scanner<'s> {
    pub fn new(
        source: &'s mut dyn Source,
        scratch: &'s mut Scratch,
        flags: SyntaxFlags,
        conversions: Option<&'s CharConversions>,
    ) -> Scanner<'s> {
        scratch.comments.clear();
        Scanner {
            source,
            conversions: conversions.filter(|table| !table.is_empty()),
            scratch,
            flags,
            start: 0,
            position: 0,
            follows_layout: false,
            is_text_in_source: false,
            is_exhausted: false,
            failure: None,
        }
    }

    /// The next token. After a fault, the scanner stands past the text at fault.
    pub fn next_token(&mut self) -> Result<Scanned, Fault> {
        // One space is the commonest layout by far, and needs no automaton.
        self.follows_layout =
            self.conversions.is_none() && self.rest().as_bytes().first() == Some(&b' ');
        self.position += usize::from(self.follows_layout);
        loop {
            self.start = self.position;
            let Some((lexeme, length)) = self.next_lexeme() else {
                return Ok(Scanned::EndOfInput);
            };
            match lexeme {
                Lexeme::Layout => self.advance(length),
                Lexeme::LineComment => self.skip_line_comment(),
                Lexeme::BlockComment => self.skip_block_comment()?,
                _ => return self.take_token(lexeme, length),
            }
            self.follows_layout = true;
        }
    }

    #[inline]
    fn take_token(&mut self, lexeme: Lexeme, length: usize) -> Result<Scanned, Fault> {
        let (text, rest) = self.window().split_at(length);
        let token = match lexeme {
            Lexeme::Punctuation => Ok(Scanned::Punctuation(text.as_bytes()[0])),
            Lexeme::Symbols if text == "." && rest.chars().next().is_none_or(ends_clause) => {
                Ok(Scanned::End)
            }
            Lexeme::Name | Lexeme::Symbols | Lexeme::Solo => Ok(Scanned::Name),
            Lexeme::Variable => Ok(Scanned::Variable),
            Lexeme::Number(numeral) => {
                let (value, length) = number::evaluate(numeral, text, self.flags.extended_tokens);
                self.advance(length);
                return value.map(Scanned::Number).map_err(|cause| cause.at(self.start));
            }
            Lexeme::CharacterCode => return self.character_code(),
            Lexeme::Quote => return self.quoted(char::from(text.as_bytes()[0])),
            _ => Err(match text.chars().next() {
                Some(quote) if chars::is_curly_quote(quote) => Cause::CurlyQuote(quote),
                _ => Cause::IllegalCharacter,
            }),
        };
        self.is_text_in_source = self.conversions.is_none();
        if !self.is_text_in_source {
            self.scratch.text.replace_range(.., &self.scratch.converted[..length]);
        }
        self.advance(length);
        token.map_err(|cause| cause.at(self.start))
    }

    #[inline]
    pub fn text(&self) -> &str {
        if self.is_text_in_source {
            &self.source.buffered()[self.start..self.position]
        } else {
            &self.scratch.text
        }
    }

    /// Starts a token whose text is gathered in the scratch buffer.
    pub(super) fn clear_text(&mut self) {
        self.is_text_in_source = false;
        self.scratch.text.clear();
    }

    /// Moves the next `length` bytes, unconverted, into the token's text.
    pub(super) fn gather(&mut self, length: usize) {
        self.scratch.text.push_str(&self.source.buffered()[self.position..][..length]);
        self.position += length;
    }

    /// The character that touches the end of the last token.
    #[inline]
    pub fn peek(&self) -> Option<char> {
        let next = self.rest().chars().next()?;
        Some(self.conversions.and_then(|table| table.get(&next).copied()).unwrap_or(next))
    }

    pub fn skip_char(&mut self) {
        self.position += self.rest().chars().next().map_or(0, char::len_utf8);
    }

    /// The text after the position, unconverted.
    #[inline]
    pub(super) fn rest(&self) -> &str {
        &self.source.buffered()[self.position..]
    }

    /// The text in which the last lexeme was found.
    #[inline]
    fn window(&self) -> &str {
        if self.conversions.is_some() { &self.scratch.converted } else { self.rest() }
    }

    /// Steps over `length` bytes of the window.
    #[inline]
    fn advance(&mut self, length: usize) {
        if self.conversions.is_none() {
            self.position += length;
        } else {
            (0..self.scratch.converted[..length].chars().count()).for_each(|_| self.skip_char());
        }
    }

    #[inline]
    fn next_lexeme(&mut self) -> Option<(Lexeme, usize)> {
        loop {
            if let Some(table) = self.conversions {
                convert(
                    &self.source.buffered()[self.position..],
                    table,
                    &mut self.scratch.converted,
                );
            }
            let window = self.window();
            let found = Lexeme::first(window);
            let is_final = found.is_some_and(|(lexeme, length)| {
                lexeme == Lexeme::Layout || is_settled(window, length)
            });
            if is_final || !self.fetch() {
                return found;
            }
        }
    }

    /// Asks for more text, and says whether any came. A long token is matched afresh after each
    /// call, so this goes on until the text has doubled, unless that could block.
    #[cold]
    pub(super) fn fetch(&mut self) -> bool {
        let before = self.rest().len();
        let mut checked = before;
        while !self.is_exhausted {
            match self.source.fill() {
                Ok(has_more) => self.is_exhausted = !has_more,
                Err(error) => (self.is_exhausted, self.failure) = (true, Some(error)),
            }
            let rest = self.rest();
            if rest.len() > 2 * before || rest[checked..].contains(ends_clause) {
                break;
            }
            checked = rest.len();
        }
        self.rest().len() > before
    }

    /// Steps over the characters in `class`.
    pub(super) fn skip_while(&mut self, class: impl Fn(char) -> bool + Copy) {
        loop {
            self.position += chars::span(self.rest(), class);
            if !self.rest().is_empty() || !self.fetch() {
                return;
            }
        }
    }

    fn skip_line_comment(&mut self) {
        self.skip_char();
        self.skip_while(|character| character != '\n' && character != '\r');
        self.scratch.comments.push(self.start..self.position);
    }

    fn skip_block_comment(&mut self) -> Result<(), Fault> {
        self.advance("/*".len());
        let mut depth = 1usize;
        while depth > 0 {
            self.skip_while(|character| character != '*' && character != '/');
            if self.rest().len() < 2 && !self.fetch() {
                self.position += self.rest().len();
                return Err(Cause::EndOfFileInBlockComment.at(self.start));
            }
            match self.rest().as_bytes() {
                [b'*', b'/', ..] => (depth, self.position) = (depth - 1, self.position + 2),
                // The star may yet be that of a closing mark.
                [b'/', b'*', ..] if self.flags.nested_comments => {
                    (depth, self.position) = (depth + 1, self.position + 1);
                }
                _ => self.position += 1,
            }
        }
        self.scratch.comments.push(self.start..self.position);
        Ok(())
    }
}

/// Whether a full stop before this character is an end token.
fn ends_clause(character: char) -> bool {
    character == '%' || chars::is_layout(character)
}

/// Whether the first `length` bytes of `text` stay a whole token whatever is appended.
#[inline]
pub(super) fn is_settled(text: &str, length: usize) -> bool {
    let rest = &text.as_bytes()[length..];
    (rest.len() >= LOOKAHEAD && rest[0] != b'_') || is_settled_near_end(text, length)
}

#[cold]
fn is_settled_near_end(text: &str, length: usize) -> bool {
    let rest = &text[length..];
    if rest.strip_prefix('_').is_some_and(|group| group.trim_start().is_empty()) {
        return false;
    }
    rest.len() >= LOOKAHEAD
        || rest.contains('\n')
        || rest.split('.').skip(1).any(|after| after.starts_with(ends_clause))
        || (text[..length].ends_with('.') && rest.starts_with(ends_clause))
}

/// Converts enough of `text` to hold its first token and the lookahead.
fn convert(text: &str, table: &CharConversions, converted: &mut String) {
    converted.clear();
    let mut characters = text.chars().map(|raw| table.get(&raw).copied().unwrap_or(raw));
    for character in characters.by_ref() {
        converted.push(character);
        if "(),|[]{}".contains(character) {
            break;
        }
    }
    converted.extend(characters.take(LOOKAHEAD));
}
