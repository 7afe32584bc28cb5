//! From a stream argument to a stream, with the standard's errors on the way.
//!
//! Each method that takes an `Option<Cell>` uses the current stream for `None`.

use std::io;

use crate::builtins::args::Argument;
use crate::engine::{Machine, Raise};
use crate::stream::{Encoding, Output, Reader, Stream, StreamId};
use crate::term::{Cell, Handle, HandleKind};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    Input,
    Output,
}

/// What a predicate moves through a stream.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Unit {
    Char,
    Byte,
}

/// An open stream of either direction, or an alias of one.
impl Argument for StreamId {
    fn read(m: &mut Machine, term: Cell) -> Result<StreamId, Raise> {
        m.open_stream(term)
    }
}

impl Machine {
    pub fn stream_term(&self, id: StreamId) -> Cell {
        Cell::handle(Handle { kind: HandleKind::Stream, id: id.0 })
    }

    /// The open stream that the dereferenced `term` names, if any.
    #[inline]
    pub fn find_stream(&self, term: Cell) -> Option<StreamId> {
        let Some(alias) = term.as_atom() else {
            return stream_handle(term).filter(|&id| self.streams.get(id).is_some());
        };
        let name = self.atoms.text(alias);
        self.streams.by_alias(name).or(match name {
            "current_input" => Some(self.streams.current_input),
            "current_output" => Some(self.streams.current_output),
            _ => None,
        })
    }

    #[inline]
    pub fn open_stream(&mut self, term: Cell) -> Result<StreamId, Raise> {
        let term = self.heap.deref(term);
        self.find_stream(term).ok_or_else(|| {
            if term.is_var() {
                self.instantiation_error()
            } else if term.is_atom() || stream_handle(term).is_some() {
                self.existence_error("stream", term)
            } else {
                self.domain_error("stream_or_alias", term)
            }
        })
    }

    /// The stream of an id that the running built-in has resolved.
    #[inline]
    pub fn stream(&mut self, id: StreamId) -> &mut Stream {
        self.streams.get_mut(id).expect("a resolved stream is open")
    }

    #[inline]
    pub fn directed_stream(
        &mut self,
        term: Option<Cell>,
        direction: Direction,
    ) -> Result<StreamId, Raise> {
        let is_input = direction == Direction::Input;
        let Some(term) = term.map(|term| self.heap.deref(term)) else {
            let streams = &self.streams;
            return Ok(if is_input { streams.current_input } else { streams.current_output });
        };
        if term == crate::term::atom::USER.into() && self.find_stream(term).is_none() {
            let streams = &self.streams;
            return Ok(if is_input { streams.user_input() } else { streams.user_output() });
        }
        let id = self.open_stream(term)?;
        if self.stream(id).is_input() != is_input {
            return Err(self.refusal(direction, "stream", Some(term), id));
        }
        Ok(id)
    }

    /// An input stream that is ready to give a `unit`, once its `eof_action` has been applied.
    #[inline]
    pub fn input(&mut self, term: Option<Cell>, unit: Unit) -> Result<StreamId, Raise> {
        let id = self.typed_stream(term, Direction::Input, unit)?;
        if !self.reader(id).may_read() {
            return Err(self.refusal(Direction::Input, "past_end_of_stream", term, id));
        }
        Ok(id)
    }

    #[inline]
    pub fn text_input(&mut self, term: Option<Cell>) -> Result<StreamId, Raise> {
        self.input(term, Unit::Char)
    }

    #[inline]
    pub fn text_output(&mut self, term: Option<Cell>) -> Result<StreamId, Raise> {
        self.typed_stream(term, Direction::Output, Unit::Char)
    }

    /// The standard keeps text and bytes apart. SWI-Prolog mixes them where one byte is one
    /// character.
    #[inline]
    pub fn typed_stream(
        &mut self,
        term: Option<Cell>,
        direction: Direction,
        unit: Unit,
    ) -> Result<StreamId, Raise> {
        let id = self.directed_stream(term, direction)?;
        let strict = self.flags.iso;
        let stream = self.stream(id);
        let wrong_type = match unit {
            Unit::Char if stream.binary && strict => "binary_stream",
            Unit::Byte if !stream.binary => match stream.encoding() {
                Encoding::Octet | Encoding::Latin1 if !strict => return Ok(id),
                _ => "text_stream",
            },
            _ => return Ok(id),
        };
        Err(self.refusal(direction, wrong_type, term, id))
    }

    #[cold]
    fn refusal(&mut self, way: Direction, kind: &str, term: Option<Cell>, id: StreamId) -> Raise {
        let action = if way == Direction::Input { "input" } else { "output" };
        self.permission_error(action, kind, term.unwrap_or(self.stream_term(id)))
    }

    /// The reader of an input stream that the running built-in has resolved.
    #[inline]
    pub fn reader(&mut self, id: StreamId) -> Reader<'_> {
        self.streams.reader(id).expect("a resolved input stream is open")
    }

    /// Runs `read` on an input stream that the running built-in has resolved, and again if a
    /// signal that is not for Prolog cuts it short.
    #[inline]
    pub fn read_from<T>(
        &mut self,
        id: StreamId,
        mut read: impl FnMut(&mut Reader) -> io::Result<T>,
    ) -> Result<T, Raise> {
        loop {
            match read(&mut self.reader(id)) {
                Err(error) if error.kind() == io::ErrorKind::Interrupted => self.poll()?,
                outcome => return outcome.map_err(|error| self.io_error(id, "read", error)),
            }
        }
    }

    /// Runs `write` on an output stream that the running built-in has resolved.
    #[inline]
    pub fn write_to(
        &mut self,
        id: StreamId,
        write: impl FnOnce(&mut Output) -> io::Result<()>,
    ) -> Result<(), Raise> {
        let output = self.streams.writer(id).expect("a resolved output stream is open");
        write(output).map_err(|error| self.io_error(id, "write", error))
    }

    #[inline]
    pub fn write_text(&mut self, id: StreamId, text: &str) -> Result<(), Raise> {
        self.write_to(id, |output| output.write_str(text))
    }

    /// What a failed `action` on a stream raises. Once nobody reads standard output any more,
    /// the run ends without a word.
    #[cold]
    pub fn io_error(&mut self, id: StreamId, action: &str, error: io::Error) -> Raise {
        match error.kind() {
            io::ErrorKind::BrokenPipe if id.is_standard() => return Raise::Halt(0),
            io::ErrorKind::OutOfMemory => return self.resource_error("memory"),
            io::ErrorKind::Interrupted => {
                if let Err(signal) = self.poll() {
                    return signal;
                }
            }
            _ => {}
        }
        let raise = self.error("io_error", &[action], &[self.stream_term(id)]);
        self.with_cause(raise, &error)
    }

    /// Puts the system's words for `error` into the context of a formal error.
    pub fn with_cause(&mut self, raise: Raise, error: &io::Error) -> Raise {
        let text = error.to_string();
        let words = text.split_once(" (os error").map_or(text.as_str(), |(words, _)| words);
        self.with_message(raise, words)
    }
}

/// The id in a stream term, whether or not that stream is still open.
pub fn stream_handle(term: Cell) -> Option<StreamId> {
    let handle = term.as_handle().filter(|handle| handle.kind == HandleKind::Stream)?;
    Some(StreamId(handle.id))
}
