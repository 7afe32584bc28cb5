//! Reading from an input stream, never waiting for more than the caller asks for.

use super::{EofAction, Input, Output, Position};
use std::io;

/// The prompts shown when a program waits for a line of standard input.
pub struct Prompts {
    pub standing: String,
    /// Replaces the standing prompt once.
    pub next: Option<String>,
    /// False while the user is in the middle of a line.
    pub(super) due: bool,
}

/// What must reach the user before the program waits for them.
pub(super) struct Console<'s> {
    pub output: &'s mut Output,
    pub prompts: Option<&'s mut Prompts>,
}

/// An input stream, borrowed for reading.
pub struct Reader<'s> {
    pub(super) input: &'s mut Input,
    pub(super) eof_action: EofAction,
    pub(super) longest_lookahead: usize,
    pub(super) console: Option<Console<'s>>,
}

impl Reader<'_> {
    /// The text that is decoded and not yet consumed.
    #[inline]
    pub fn buffered(&self) -> &str {
        self.input.text()
    }

    /// Adds at least one character to [`Self::buffered`]. False at the end of the stream.
    pub fn fill(&mut self) -> io::Result<bool> {
        if self.buffered().len() > self.longest_lookahead {
            return Err(io::ErrorKind::OutOfMemory.into());
        }
        while !self.input.decode() {
            if self.input.source_ended {
                return Ok(false);
            }
            self.read_source()?;
        }
        Ok(true)
    }

    /// Takes the first `length` bytes of [`Self::buffered`].
    #[inline]
    pub fn consume(&mut self, length: usize) {
        self.input.consume_text(length);
    }

    /// Takes the text that can be had without waiting.
    pub fn take_pending(&mut self) -> String {
        while self.input.decode() {}
        let text = self.buffered().to_owned();
        self.consume(text.len());
        text
    }

    /// The position of the start of [`Self::buffered`].
    pub fn position(&self) -> Position {
        self.input.position
    }

    /// Applies the stream's `eof_action`. False if reading on is an error.
    #[inline]
    pub fn may_read(&mut self) -> bool {
        if self.input.past_end && self.eof_action == EofAction::Reset {
            self.input.past_end = false;
            self.input.source_ended = false;
        }
        !(self.input.past_end && self.eof_action == EofAction::Error)
    }

    /// Records that the program has been told of the end of the stream.
    pub fn mark_past_end(&mut self) {
        self.input.past_end = true;
    }

    #[inline]
    pub fn peek_char(&mut self) -> io::Result<Option<char>> {
        if self.buffered().is_empty() {
            self.fill()?;
        }
        Ok(self.buffered().chars().next())
    }

    #[inline]
    pub fn get_char(&mut self) -> io::Result<Option<char>> {
        let next = self.peek_char()?;
        match next {
            Some(c) => self.consume(c.len_utf8()),
            None => self.mark_past_end(),
        }
        Ok(next)
    }

    /// The bytes at hand, which are none only at the end of the stream.
    pub fn peek_bytes(&mut self) -> io::Result<&[u8]> {
        if self.input.bytes().is_empty() && !self.input.source_ended {
            self.read_source()?;
        }
        Ok(self.input.bytes())
    }

    pub fn peek_byte(&mut self) -> io::Result<Option<u8>> {
        Ok(self.peek_bytes()?.first().copied())
    }

    pub fn get_byte(&mut self) -> io::Result<Option<u8>> {
        let next = self.peek_byte()?;
        match next {
            Some(_) => self.input.consume_bytes(1),
            None => self.mark_past_end(),
        }
        Ok(next)
    }

    fn read_source(&mut self) -> io::Result<()> {
        if let Some(console) = &mut self.console {
            if let Some(prompts) = console.prompts.as_mut().filter(|prompts| prompts.due) {
                let once = prompts.next.take();
                console.output.write_str(once.as_ref().unwrap_or(&prompts.standing))?;
            }
            console.output.flush()?;
        }
        self.input.read_source()?;
        if let Some(Console { prompts: Some(prompts), output }) = &mut self.console {
            if self.input.bytes().ends_with(b"\n") {
                // The terminal has echoed the end of the line.
                output.position.column = 0;
            }
            prompts.due = self.input.source_ended || self.input.bytes().ends_with(b"\n");
        }
        Ok(())
    }
}
