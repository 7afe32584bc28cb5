//! Where the reader's text comes from.

use std::io;
use std::ptr::NonNull;

/// A position in a text.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct Place {
    /// From 1.
    pub line: u64,
    /// From 0.
    pub column: u64,
    /// In characters, from 0.
    pub offset: u64,
    /// In bytes of the text as it is stored, from 0.
    pub byte: u64,
}

/// Text that may still be arriving, as from a terminal or a pipe.
pub trait Source {
    /// What has arrived and is not yet consumed.
    fn buffered(&self) -> &str;

    /// Waits for more text and appends it to the buffer. False at the end of the input.
    fn fill(&mut self) -> io::Result<bool>;

    /// Drops the first `bytes` of the buffer.
    fn consume(&mut self, bytes: usize);

    /// The position of the start of the buffer.
    fn place(&self) -> Place;
}

/// A source that is only filled, with its buffer at hand: asking for it costs more than a token.
pub(super) struct Buffered<'s> {
    source: &'s mut dyn Source,
    /// What `source.buffered()` gave after the last change to the source.
    text: NonNull<str>,
}

impl<'s> Buffered<'s> {
    #[inline]
    pub fn new(source: &'s mut dyn Source) -> Buffered<'s> {
        Buffered { text: source.buffered().into(), source }
    }

    #[inline(always)]
    pub fn text(&self) -> &str {
        // SAFETY: the source lent this text, and only `fill` can change the source.
        unsafe { self.text.as_ref() }
    }

    pub fn fill(&mut self) -> io::Result<bool> {
        self.text = "".into();
        let outcome = self.source.fill();
        self.text = self.source.buffered().into();
        outcome
    }
}

/// A text that is all there.
pub struct TextSource<'t> {
    rest: &'t str,
    place: Place,
}

impl<'t> TextSource<'t> {
    pub fn new(text: &'t str) -> TextSource<'t> {
        TextSource { rest: text, place: Place { line: 1, column: 0, offset: 0, byte: 0 } }
    }
}

impl Source for TextSource<'_> {
    fn buffered(&self) -> &str {
        self.rest
    }

    fn fill(&mut self) -> io::Result<bool> {
        Ok(false)
    }

    fn consume(&mut self, bytes: usize) {
        let (consumed, rest) = self.rest.split_at(bytes);
        self.rest = rest;
        self.place.byte += bytes as u64;
        self.place.offset += consumed.chars().count() as u64;
        let mut line = consumed;
        for end in memchr::memchr_iter(b'\n', consumed.as_bytes()) {
            (self.place.line, self.place.column) = (self.place.line + 1, 0);
            line = &consumed[end + 1..];
        }
        self.place.column += line.chars().count() as u64;
    }

    fn place(&self) -> Place {
        self.place
    }
}
