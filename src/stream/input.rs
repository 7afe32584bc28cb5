//! The buffers of an input stream.
//!
//! Invariant: `raw[raw_start..]` holds every byte not yet consumed. `text[text_start..]` is only
//! a decoded view of `raw[raw_start..raw_decoded]`, so it can be dropped at any time: that is how
//! a program changes encoding, or reads bytes, in the middle of a stream.

use super::{Encoding, Newline, Position};
use std::fs::File;
use std::io::{self, Cursor, Read, Seek, SeekFrom};

const READ_SIZE: usize = 16 * 1024;
const DECODE_SIZE: usize = 2048;

pub(super) enum Source {
    File(File),
    Memory(Cursor<Vec<u8>>),
    Reader(Box<dyn Read + Send>),
}

/// What reading does once the end of the stream has been read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EofAction {
    Error,
    EofCode,
    Reset,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EndOfStream {
    Not,
    At,
    Past,
}

pub struct Input {
    source: Source,
    raw: Vec<u8>,
    raw_start: usize,
    raw_decoded: usize,
    text: String,
    text_start: usize,
    /// For each byte of `text`, the raw size of the character that starts there, or 0.
    /// Beyond its end all sizes are 1.
    raw_sizes: Vec<u8>,
    encoding: Encoding,
    newline: Newline,
    pub(super) source_ended: bool,
    pub(super) past_end: bool,
    pub(super) position: Position,
    /// The offset of the first byte that was decoded by a guess.
    first_guess: Option<u64>,
    /// Set once the user has been told of a guess.
    pub(super) is_guess_reported: bool,
}

impl Input {
    pub(super) fn new(source: Source, encoding: Encoding) -> Self {
        Self {
            source,
            raw: Vec::new(),
            raw_start: 0,
            raw_decoded: 0,
            text: String::new(),
            text_start: 0,
            raw_sizes: Vec::new(),
            encoding,
            newline: Newline::Posix,
            source_ended: false,
            past_end: false,
            position: Position::START,
            first_guess: None,
            is_guess_reported: false,
        }
    }

    pub(super) fn memory_used(&self) -> usize {
        let held = if let Source::Memory(bytes) = &self.source { bytes.get_ref().len() } else { 0 };
        held + self.raw.capacity() + self.text.capacity() + self.raw_sizes.capacity()
    }

    pub(super) fn encoding(&self) -> Encoding {
        self.encoding
    }

    pub(super) fn set_encoding(&mut self, encoding: Encoding) {
        self.drop_text();
        self.encoding = encoding;
    }

    pub(super) fn newline(&self) -> Newline {
        self.newline
    }

    pub(super) fn set_newline(&mut self, newline: Newline) {
        self.drop_text();
        self.newline = newline;
    }

    /// Where the stream stands. Looks ahead only if that cannot block.
    pub fn end_of_stream(&mut self) -> EndOfStream {
        if self.past_end {
            return EndOfStream::Past;
        }
        if self.bytes().is_empty() && !self.source_ended && !self.may_block() {
            // A failure is reported by the read that meets it again.
            let _ = self.read_source();
        }
        if self.bytes().is_empty() && self.source_ended {
            EndOfStream::At
        } else {
            EndOfStream::Not
        }
    }

    fn may_block(&self) -> bool {
        match &self.source {
            Source::File(file) => !file.metadata().is_ok_and(|data| data.is_file()),
            Source::Memory(_) => false,
            Source::Reader(_) => true,
        }
    }

    #[inline]
    pub(super) fn text(&self) -> &str {
        &self.text[self.text_start..]
    }

    #[inline]
    pub(super) fn bytes(&self) -> &[u8] {
        &self.raw[self.raw_start..]
    }

    #[inline]
    pub(super) fn consume_text(&mut self, length: usize) {
        let range = self.text_start..self.text_start + length;
        let uneven = self.raw_sizes.get(range.start..range.end.min(self.raw_sizes.len()));
        let uneven = uneven.unwrap_or_default();
        let raw_size =
            length - uneven.len() + uneven.iter().map(|&n| usize::from(n)).sum::<usize>();
        self.position.advance(&self.text[range]);
        self.position.bytes += raw_size as u64;
        self.text_start += length;
        self.raw_start += raw_size;
    }

    pub(super) fn consume_bytes(&mut self, count: usize) {
        self.drop_text();
        for &byte in &self.raw[self.raw_start..][..count] {
            self.position.advance_byte(byte);
        }
        self.raw_start += count;
        self.raw_decoded = self.raw_start;
    }

    /// Takes a byte-order mark, if the stream starts with one, and adopts its encoding.
    pub(super) fn take_bom(&mut self) -> io::Result<bool> {
        if self.bytes().is_empty() {
            self.read_source()?;
        }
        let Some((encoding, size)) = Encoding::from_bom(self.bytes()) else { return Ok(false) };
        self.raw_start += size;
        self.position.bytes += size as u64;
        self.set_encoding(encoding);
        Ok(true)
    }

    /// The offset of the first byte that the program has read by a guess. Gives it only once.
    pub(super) fn take_guess(&mut self) -> Option<u64> {
        let offset = self.first_guess.filter(|&offset| offset < self.position.bytes)?;
        (!std::mem::replace(&mut self.is_guess_reported, true)).then_some(offset)
    }

    fn drop_text(&mut self) {
        self.first_guess.take_if(|offset| *offset >= self.position.bytes);
        self.text.clear();
        self.raw_sizes.clear();
        self.text_start = 0;
        self.raw_decoded = self.raw_start;
    }

    /// Reads once from the source. Both this and `decode` at least double what is waiting when
    /// they can, so a caller that rescans after each step still takes linear time.
    pub(super) fn read_source(&mut self) -> io::Result<()> {
        self.raw.drain(..self.raw_start);
        self.raw_decoded -= self.raw_start;
        self.raw_start = 0;
        let kept = self.raw.len();
        let wanted = match &self.source {
            Source::Memory(cursor) => cursor.get_ref().len().min(kept.max(READ_SIZE)),
            Source::File(_) => kept.max(READ_SIZE),
            Source::Reader(_) => 4 * READ_SIZE,
        };
        self.raw.try_reserve(wanted).map_err(|_| io::ErrorKind::OutOfMemory)?;
        self.raw.resize(kept + wanted, 0);
        let space = &mut self.raw[kept..];
        let outcome = match &mut self.source {
            Source::File(file) => file.read(space),
            Source::Memory(cursor) => cursor.read(space),
            Source::Reader(reader) => reader.read(space),
        };
        self.raw.truncate(kept + outcome.as_ref().map_or(0, |&count| count));
        self.source_ended = outcome? == 0;
        Ok(())
    }

    /// Decodes some of the bytes already read. False if they hold no whole character.
    pub(super) fn decode(&mut self) -> bool {
        self.text.drain(..self.text_start);
        self.raw_sizes.drain(..self.text_start.min(self.raw_sizes.len()));
        self.text_start = 0;
        let before = self.text.len();
        let goal = before + before.max(DECODE_SIZE);
        while self.text.len() < goal {
            self.decode_plain_run(goal - self.text.len());
            let Some((c, size)) = self.next_char() else { break };
            if self.first_guess.is_none() && self.encoding.is_guess(c, size) {
                let ahead = self.raw_decoded - self.raw_start;
                self.first_guess = Some(self.position.bytes + ahead as u64);
            }
            if size > 1 || !c.is_ascii() {
                self.raw_sizes.resize(self.text.len(), 1);
                self.raw_sizes.push(size as u8);
                self.raw_sizes.resize(self.text.len() + c.len_utf8(), 0);
            }
            self.text.push(c);
            self.raw_decoded += size;
        }
        self.text.len() > before
    }

    /// Copies up to `limit` bytes that stand for themselves.
    fn decode_plain_run(&mut self, limit: usize) {
        if self.encoding.unit_size() == 1 {
            let waiting = &self.raw[self.raw_decoded..];
            let waiting = &waiting[..waiting.len().min(limit)];
            // A test with no early exit, so that it is done on many bytes at once.
            let is_plain = |bytes: &&[u8]| {
                bytes.iter().fold(true, |plain, &byte| plain & byte.is_ascii() & (byte != b'\r'))
            };
            let in_blocks: usize = waiting.chunks(32).take_while(is_plain).map(<[u8]>::len).sum();
            let length = in_blocks + waiting[in_blocks..].chunks(1).take_while(is_plain).count();
            self.text.push_str(str::from_utf8(&waiting[..length]).expect("ASCII is UTF-8"));
            self.raw_decoded += length;
        }
    }

    fn next_char(&self) -> Option<(char, usize)> {
        let bytes = &self.raw[self.raw_decoded..];
        let (c, size) = self.encoding.decode(bytes, self.source_ended)?;
        if c != '\r' || self.newline == Newline::Posix {
            return Some((c, size));
        }
        match self.encoding.decode(&bytes[size..], self.source_ended) {
            Some(('\n', more)) => Some(('\n', size + more)),
            None if !self.source_ended => None,
            _ if self.newline == Newline::Detect => Some(('\n', size)),
            _ => Some((c, size)),
        }
    }

    pub(super) fn seek(&mut self, target: SeekFrom) -> io::Result<u64> {
        let offset = match &mut self.source {
            Source::File(file) => file.seek(target)?,
            Source::Memory(cursor) => cursor.seek(target)?,
            Source::Reader(_) => return Err(io::ErrorKind::NotSeekable.into()),
        };
        self.raw.clear();
        self.raw_start = 0;
        self.drop_text();
        self.source_ended = false;
        self.past_end = false;
        Ok(offset)
    }
}
