//! Cuts tokens from a source that is still arriving, and skips the layout between them.
//!
//! Invariant: nothing is consumed here, so every offset counts from the start of the source's
//! buffer; and no more text is asked for once the end token is in sight, so a terminal never blocks
//! after a whole clause.

use std::collections::BTreeMap;
use std::io;
use std::ops::Range;

use super::error::Fault;
use super::lexeme::{Lexeme, Numeral};
use super::source::Buffered;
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
    source: Buffered<'s>,
    conversions: Option<&'s CharConversions>,
    pub(super) scratch: &'s mut Scratch,
    pub flags: SyntaxFlags,
    /// Where the last token starts.
    pub start: usize,
    /// Where the last token ends.
    pub position: usize,
    pub follows_layout: bool,
    /// Where the text of the last token is, if it stands in the source as it is.
    text_span: Option<(usize, usize)>,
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
            source: Buffered::new(source),
            conversions: conversions.filter(|table| !table.is_empty()),
            scratch,
            flags,
            start: 0,
            position: 0,
            follows_layout: false,
            text_span: None,
            is_exhausted: false,
            failure: None,
        }
    }

    /// The next token. After a fault, the scanner stands past the text at fault.
    #[inline(never)]
    pub fn next_token(&mut self) -> Result<Scanned, Fault> {
        self.scan()
    }

    /// [`Self::next_token`], for the one caller that must be quick.
    #[inline(always)]
    pub(super) fn scan(&mut self) -> Result<Scanned, Fault> {
        let before = self.position;
        loop {
            // The commonest layout needs no automaton.
            while self.conversions.is_none() && matches!(self.next_byte(), Some(b' ' | b'\n')) {
                self.position += 1;
            }
            (self.start, self.follows_layout) = (self.position, self.position > before);
            let Some((lexeme, length)) = self.next_lexeme() else {
                return Ok(Scanned::EndOfInput);
            };
            let text = &self.window().as_bytes()[..length];
            let token = match lexeme {
                Lexeme::Punctuation => Scanned::Punctuation(text[0]),
                Lexeme::Symbols if text == b"." && self.ends_clause() => Scanned::End,
                Lexeme::Name | Lexeme::Symbols | Lexeme::Solo => {
                    self.take_text(length);
                    return Ok(Scanned::Name);
                }
                Lexeme::Variable => {
                    self.take_text(length);
                    return Ok(Scanned::Variable);
                }
                Lexeme::Number(Numeral::Decimal) if length <= number::SURELY_SMALL_DIGITS => {
                    Scanned::Number(Number::Int(number::small_decimal(text)))
                }
                Lexeme::Number(numeral) => return self.numeral(numeral, length),
                Lexeme::CharacterCode => return self.character_code(),
                Lexeme::Quote => return self.quoted(char::from(text[0])),
                Lexeme::Layout | Lexeme::LineComment | Lexeme::BlockComment | Lexeme::Other => {
                    self.skip(lexeme, length)?;
                    continue;
                }
            };
            self.advance(length);
            return Ok(token);
        }
    }

    /// Whether the full stop that starts the window is an end token.
    #[inline]
    fn ends_clause(&self) -> bool {
        self.window()[1..].chars().next().is_none_or(ends_clause)
    }

    /// Steps over a lexeme that makes no token.
    #[inline(never)]
    fn skip(&mut self, lexeme: Lexeme, length: usize) -> Result<(), Fault> {
        match lexeme {
            Lexeme::Layout => self.advance(length),
            Lexeme::LineComment => self.skip_line_comment(),
            Lexeme::BlockComment => self.skip_block_comment()?,
            _ => {
                let quote = self.window().chars().next().filter(|&c| chars::is_curly_quote(c));
                self.advance(length);
                return Err(quote
                    .map_or(Cause::IllegalCharacter, Cause::CurlyQuote)
                    .at(self.start));
            }
        }
        Ok(())
    }

    #[inline(never)]
    fn numeral(&mut self, numeral: Numeral, length: usize) -> Result<Scanned, Fault> {
        let text = &self.window()[..length];
        let (value, length) = number::evaluate(numeral, text, self.flags.extended_tokens);
        self.advance(length);
        value.map(Scanned::Number).map_err(|cause| cause.at(self.start))
    }

    /// Steps over `length` bytes of the window, which are the text of the token.
    #[inline(always)]
    fn take_text(&mut self, length: usize) {
        if self.conversions.is_some() {
            self.take_converted_text(length);
        } else {
            self.take_raw_text(length);
        }
    }

    /// Steps over `length` bytes, unconverted, which are the text of the token.
    #[inline(always)]
    pub(super) fn take_raw_text(&mut self, length: usize) {
        self.text_span = Some((self.position, self.position + length));
        self.position += length;
    }

    #[cold]
    fn take_converted_text(&mut self, length: usize) {
        self.clear_text();
        self.scratch.text.push_str(&self.scratch.converted[..length]);
        self.advance(length);
    }

    #[inline(always)]
    pub fn text(&self) -> &str {
        match self.text_span {
            Some((start, end)) => &self.source.text()[start..end],
            None => &self.scratch.text,
        }
    }

    /// Starts a token whose text is gathered in the scratch buffer.
    pub(super) fn clear_text(&mut self) {
        self.text_span = None;
        self.scratch.text.clear();
    }

    /// Moves the next `length` bytes, unconverted, into the token's text.
    pub(super) fn gather(&mut self, length: usize) {
        self.scratch.text.push_str(&self.source.text()[self.position..][..length]);
        self.position += length;
    }

    /// The character that touches the end of the last token.
    #[inline(always)]
    pub fn peek(&self) -> Option<char> {
        let next = self.rest().chars().next()?;
        Some(self.conversions.and_then(|table| table.get(&next).copied()).unwrap_or(next))
    }

    /// Steps over `bracket` if it touches the end of the last token.
    #[inline(always)]
    pub fn take_touching(&mut self, bracket: u8) -> bool {
        if self.conversions.is_some() {
            return self.take_converted(bracket.into());
        }
        let is_touching = self.next_byte() == Some(bracket);
        self.position += usize::from(is_touching);
        is_touching
    }

    #[cold]
    fn take_converted(&mut self, character: char) -> bool {
        let is_next = self.peek() == Some(character);
        if is_next {
            self.skip_char();
        }
        is_next
    }

    #[inline(always)]
    fn next_byte(&self) -> Option<u8> {
        self.source.text().as_bytes().get(self.position).copied()
    }

    pub fn skip_char(&mut self) {
        self.position += self.rest().chars().next().map_or(0, char::len_utf8);
    }

    /// The text after the position, unconverted.
    #[inline(always)]
    pub(super) fn rest(&self) -> &str {
        &self.source.text()[self.position..]
    }

    /// The text in which the last lexeme was found.
    #[inline(always)]
    fn window(&self) -> &str {
        if self.conversions.is_some() { &self.scratch.converted } else { self.rest() }
    }

    /// Steps over `length` bytes of the window.
    #[inline(always)]
    fn advance(&mut self, length: usize) {
        if self.conversions.is_none() {
            self.position += length;
        } else {
            self.advance_converted(length);
        }
    }

    #[cold]
    fn advance_converted(&mut self, length: usize) {
        (0..self.scratch.converted[..length].chars().count()).for_each(|_| self.skip_char());
    }

    #[inline(always)]
    fn next_lexeme(&mut self) -> Option<(Lexeme, usize)> {
        let rest = self.rest();
        match Lexeme::first(rest) {
            Some((lexeme, length)) if self.conversions.is_none() && is_settled(rest, length) => {
                Some((lexeme, length))
            }
            _ => self.await_lexeme(),
        }
    }

    /// The next lexeme, once the text that decides it has arrived and is converted.
    #[cold]
    fn await_lexeme(&mut self) -> Option<(Lexeme, usize)> {
        loop {
            if let Some(table) = self.conversions {
                convert(&self.source.text()[self.position..], table, &mut self.scratch.converted);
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

    /// Steps to the next of two ASCII characters, or to the end of the input.
    fn skip_to(&mut self, [one, other]: [u8; 2]) {
        loop {
            let rest = self.rest().as_bytes();
            self.position += memchr::memchr2(one, other, rest).unwrap_or(rest.len());
            if !self.rest().is_empty() || !self.fetch() {
                return;
            }
        }
    }

    fn skip_line_comment(&mut self) {
        self.skip_char();
        self.skip_to([b'\n', b'\r']);
        self.scratch.comments.push(self.start..self.position);
    }

    fn skip_block_comment(&mut self) -> Result<(), Fault> {
        self.advance("/*".len());
        let mut depth = 1usize;
        while depth > 0 {
            self.skip_to([b'*', b'/']);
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
