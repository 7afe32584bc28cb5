//! The buffer of an output stream.

use super::{Encoding, Newline, Position};
use std::fs::File;
use std::io::{self, Seek, SeekFrom, Write};

const BUFFER_SIZE: usize = 16 * 1024;

pub(super) enum Sink {
    File(File),
    Writer(Box<dyn Write + Send>),
    /// Everything stays in the buffer, which may grow to `limit` bytes.
    Memory {
        limit: usize,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Buffering {
    Full,
    Line,
    None,
}

/// What to write for a character that the encoding lacks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unrepresentable {
    Error,
    /// `\x20AC\`
    Prolog,
    /// `\u20AC`
    Unicode,
    /// `&#8364;`
    Xml,
}

pub struct Output {
    sink: Sink,
    buffer: Vec<u8>,
    pub(super) position: Position,
    pub(super) encoding: Encoding,
    pub(super) newline: Newline,
    pub buffering: Buffering,
    pub unrepresentable: Unrepresentable,
}

impl Output {
    pub(super) fn new(sink: Sink, encoding: Encoding) -> Self {
        Self {
            sink,
            buffer: Vec::new(),
            position: Position::START,
            encoding,
            newline: Newline::Posix,
            buffering: Buffering::Full,
            unrepresentable: Unrepresentable::Error,
        }
    }

    pub(super) fn memory_used(&self) -> usize {
        self.buffer.capacity()
    }

    #[inline]
    pub fn write_str(&mut self, text: &str) -> io::Result<()> {
        let (line, size) = (self.position.line, self.buffer.len());
        if self.encoding == Encoding::Utf8 && self.newline != Newline::Dos {
            self.buffer.extend_from_slice(text.as_bytes());
            self.position.advance(text);
            self.position.bytes += text.len() as u64;
        } else {
            let outcome = text.chars().try_for_each(|c| self.encode(c));
            self.position.bytes += (self.buffer.len() - size) as u64;
            outcome?;
        }
        self.flush_if_due(line)
    }

    #[inline]
    pub fn write_char(&mut self, c: char) -> io::Result<()> {
        self.write_str(c.encode_utf8(&mut [0; 4]))
    }

    pub fn write_byte(&mut self, byte: u8) -> io::Result<()> {
        let line = self.position.line;
        self.buffer.push(byte);
        self.position.advance_byte(byte);
        self.flush_if_due(line)
    }

    /// Writes a byte-order mark if the encoding has one, and says whether it did.
    pub(super) fn write_bom(&mut self) -> bool {
        let size = self.buffer.len();
        let written =
            self.encoding.is_unicode() && self.encoding.encode('\u{FEFF}', &mut self.buffer);
        self.position.bytes += (self.buffer.len() - size) as u64;
        written
    }

    fn encode(&mut self, c: char) -> io::Result<()> {
        if c == '\n' && self.newline == Newline::Dos {
            self.encoding.encode('\r', &mut self.buffer);
        }
        if self.encoding.encode(c, &mut self.buffer) {
            self.position.advance(c.encode_utf8(&mut [0; 4]));
            return Ok(());
        }
        let code = u32::from(c);
        let escape = match self.unrepresentable {
            Unrepresentable::Prolog => format!("\\x{code:X}\\"),
            Unrepresentable::Unicode if code <= 0xFFFF => format!("\\u{code:04X}"),
            Unrepresentable::Unicode => format!("\\U{code:08X}"),
            Unrepresentable::Xml => format!("&#{code};"),
            Unrepresentable::Error => {
                let message = "Encoding cannot represent character";
                return Err(io::Error::new(io::ErrorKind::InvalidData, message));
            }
        };
        escape.chars().try_for_each(|c| self.encode(c))
    }

    #[inline]
    fn flush_if_due(&mut self, line_before: u64) -> io::Result<()> {
        let due = match self.buffering {
            Buffering::Full => false,
            Buffering::Line => self.position.line != line_before,
            Buffering::None => true,
        };
        if due || self.buffer.len() >= BUFFER_SIZE { self.flush() } else { Ok(()) }
    }

    /// Hands the buffer to the system. What could not be written is reported once and dropped,
    /// so that the stream can still be closed.
    pub fn flush(&mut self) -> io::Result<()> {
        let writer: &mut dyn Write = match &mut self.sink {
            _ if self.buffer.is_empty() => return Ok(()),
            Sink::Memory { limit } if self.buffer.len() <= *limit => return Ok(()),
            Sink::Memory { .. } => {
                self.buffer = Vec::new();
                return Err(io::ErrorKind::OutOfMemory.into());
            }
            Sink::File(file) => file,
            Sink::Writer(writer) => writer,
        };
        let outcome = writer.write_all(&self.buffer).and_then(|()| writer.flush());
        self.buffer.clear();
        self.buffer.shrink_to(4 * BUFFER_SIZE);
        outcome
    }

    /// Takes what a memory stream has gathered so far.
    pub fn take_text(&mut self) -> String {
        let bytes = std::mem::take(&mut self.buffer);
        match self.encoding {
            Encoding::Utf8 => String::from_utf8(bytes)
                .unwrap_or_else(|error| Encoding::Utf8.decode_all(error.as_bytes())),
            other => other.decode_all(&bytes),
        }
    }

    /// Makes the file end where the stream stands.
    pub fn truncate(&mut self) -> io::Result<()> {
        self.flush()?;
        match &self.sink {
            Sink::File(file) => file.set_len(self.position.bytes),
            _ => Err(io::ErrorKind::NotSeekable.into()),
        }
    }

    pub(super) fn seek(&mut self, target: SeekFrom) -> io::Result<u64> {
        self.flush()?;
        match &mut self.sink {
            Sink::File(file) => file.seek(target),
            _ => Err(io::ErrorKind::NotSeekable.into()),
        }
    }
}

impl Drop for Output {
    fn drop(&mut self) {
        // The last resort: closing and halting flush first, and they report a failure.
        let _ = self.flush();
    }
}
