//! Text and binary streams over files, memory and the embedder's readers and writers.
//!
//! Uses no other part of the crate. Bytes are turned into characters here and nowhere else.

mod encoding;
mod input;
mod open;
mod output;
mod position;
mod reader;
mod source;
mod status;
mod table;

pub use encoding::{Encoding, Newline};
pub use input::{EndOfStream, EofAction, Input};
pub use open::{Mode, OpenOptions};
pub use output::{Buffering, Output, Unrepresentable};
pub use position::Position;
pub use reader::Reader;
pub use table::{StandardStreams, StreamId, Streams};

use std::io::{self, SeekFrom};

/// An open stream and the properties it was opened with.
pub struct Stream {
    pub channel: Channel,
    pub mode: Mode,
    pub file_name: Option<String>,
    pub binary: bool,
    /// Whether the program may set the position.
    pub reposition: bool,
    pub terminal: bool,
    pub eof_action: EofAction,
    /// Whether the stream starts with a byte-order mark, if that was looked into.
    pub bom: Option<bool>,
}

/// The direction of a stream, with its buffers.
pub enum Channel {
    Input(Input),
    Output(Output),
}

impl Stream {
    fn new(channel: Channel) -> Self {
        let mode = match channel {
            Channel::Input(_) => Mode::Read,
            Channel::Output(_) => Mode::Write,
        };
        Self {
            channel,
            mode,
            file_name: None,
            binary: false,
            reposition: false,
            terminal: false,
            eof_action: EofAction::EofCode,
            bom: None,
        }
    }

    pub fn is_input(&self) -> bool {
        matches!(self.channel, Channel::Input(_))
    }

    fn memory_used(&self) -> usize {
        let buffers = match &self.channel {
            Channel::Input(input) => input.memory_used(),
            Channel::Output(output) => output.memory_used(),
        };
        size_of::<Stream>() + buffers + self.file_name.as_ref().map_or(0, String::len)
    }

    pub fn position(&self) -> Position {
        match &self.channel {
            Channel::Input(input) => input.position,
            Channel::Output(output) => output.position,
        }
    }

    /// Changes the counts without moving in the stream.
    pub fn position_mut(&mut self) -> &mut Position {
        match &mut self.channel {
            Channel::Input(input) => &mut input.position,
            Channel::Output(output) => &mut output.position,
        }
    }

    pub fn encoding(&self) -> Encoding {
        match &self.channel {
            Channel::Input(input) => input.encoding(),
            Channel::Output(output) => output.encoding,
        }
    }

    pub fn set_encoding(&mut self, encoding: Encoding) {
        match &mut self.channel {
            Channel::Input(input) => input.set_encoding(encoding),
            Channel::Output(output) => output.encoding = encoding,
        }
    }

    pub fn newline(&self) -> Newline {
        match &self.channel {
            Channel::Input(input) => input.newline(),
            Channel::Output(output) => output.newline,
        }
    }

    pub fn set_newline(&mut self, newline: Newline) {
        match &mut self.channel {
            Channel::Input(input) => input.set_newline(newline),
            Channel::Output(output) => output.newline = newline,
        }
    }

    /// Moves to a byte offset and returns it. Lines are counted as if no move had been made,
    /// except after a move to the start.
    pub fn seek(&mut self, target: SeekFrom) -> io::Result<u64> {
        let target = match target {
            SeekFrom::Current(delta) => self
                .position()
                .bytes
                .checked_add_signed(delta)
                .filter(|&offset| i64::try_from(offset).is_ok())
                .map(SeekFrom::Start)
                .ok_or(io::ErrorKind::InvalidInput)?,
            absolute => absolute,
        };
        let offset = match &mut self.channel {
            Channel::Input(input) => input.seek(target)?,
            Channel::Output(output) => output.seek(target)?,
        };
        let chars = offset / self.encoding().unit_size();
        let position = self.position_mut();
        *position = match offset {
            0 => Position::START,
            _ => Position { bytes: offset, chars, ..*position },
        };
        Ok(offset)
    }

    /// Returns to a position that this stream reported earlier.
    pub fn restore(&mut self, position: Position) -> io::Result<()> {
        self.seek(SeekFrom::Start(position.bytes))?;
        *self.position_mut() = position;
        Ok(())
    }

    /// Hands buffered output to the system. Does nothing to an input stream.
    pub fn flush(&mut self) -> io::Result<()> {
        match &mut self.channel {
            Channel::Input(_) => Ok(()),
            Channel::Output(output) => output.flush(),
        }
    }
}
