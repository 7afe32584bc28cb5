//! Where the reader's text comes from.

use std::io;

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
        for character in consumed.chars() {
            self.place.offset += 1;
            self.place.column += 1;
            if character == '\n' {
                self.place.line += 1;
                self.place.column = 0;
            }
        }
    }

    fn place(&self) -> Place {
        self.place
    }
}
