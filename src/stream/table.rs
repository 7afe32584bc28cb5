//! The open streams of one machine, with their aliases.
//!
//! Invariant: `entries` is sorted by id and starts with the three standard streams, which are
//! never removed. The current streams and every alias refer to open streams.

use super::reader::{Console, Prompts};
use super::status::StatusLine;
use super::{
    Buffering, Channel, Encoding, EofAction, Mode, Output, Reader, Stream, Unrepresentable,
};
use std::io::{self, IsTerminal, Read, Write};

/// Names a stream. Never reused, so the id of a closed stream stays invalid.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct StreamId(pub u64);

impl StreamId {
    pub const STDIN: Self = Self(0);
    pub const STDOUT: Self = Self(1);
    pub const STDERR: Self = Self(2);

    pub fn is_standard(self) -> bool {
        self <= Self::STDERR
    }
}

const STANDARD_ALIASES: [&str; 3] = ["user_input", "user_output", "user_error"];

/// What a machine's standard streams are connected to.
pub struct StandardStreams {
    pub input: Box<dyn Read + Send>,
    pub output: Box<dyn Write + Send>,
    pub error: Box<dyn Write + Send>,
    pub input_is_terminal: bool,
    pub output_is_terminal: bool,
    pub error_is_terminal: bool,
}

impl StandardStreams {
    /// The standard streams of this process.
    pub fn process() -> Self {
        Self {
            input: Box::new(io::stdin()),
            output: Box::new(io::stdout()),
            error: Box::new(io::stderr()),
            input_is_terminal: io::stdin().is_terminal(),
            output_is_terminal: io::stdout().is_terminal(),
            error_is_terminal: io::stderr().is_terminal(),
        }
    }
}

pub struct Streams {
    entries: Vec<(StreamId, Stream)>,
    next_id: u64,
    /// Starts with the standard aliases.
    aliases: Vec<(String, StreamId)>,
    pub current_input: StreamId,
    pub current_output: StreamId,
    /// For text files that are opened without one.
    pub default_encoding: Encoding,
    pub prompts: Prompts,
    pub status: StatusLine,
    /// The most text that a reader may gather without consuming it.
    pub longest_lookahead: usize,
}

impl Streams {
    pub fn new(standard: StandardStreams) -> Self {
        let mut streams = Self {
            entries: Vec::new(),
            next_id: 0,
            aliases: STANDARD_ALIASES
                .map(String::from)
                .into_iter()
                .zip((0..).map(StreamId))
                .collect(),
            current_input: StreamId::STDIN,
            current_output: StreamId::STDOUT,
            default_encoding: Encoding::Utf8,
            prompts: Prompts { standing: "|: ".into(), next: None, due: true },
            status: StatusLine::default(),
            longest_lookahead: usize::MAX,
        };
        let mut input = Stream::from_reader(standard.input);
        input.terminal = standard.input_is_terminal;
        input.eof_action = EofAction::Reset;
        streams.add(input);
        let terminal = standard.output_is_terminal;
        let buffering = if terminal { Buffering::Line } else { Buffering::Full };
        streams.add(standard_output(standard.output, terminal, buffering));
        streams.add(standard_output(standard.error, standard.error_is_terminal, Buffering::None));
        streams
    }

    pub fn add(&mut self, stream: Stream) -> StreamId {
        let id = StreamId(self.next_id);
        self.next_id += 1;
        self.entries.push((id, stream));
        id
    }

    #[inline]
    fn index(&self, id: StreamId) -> Option<usize> {
        if id.is_standard() {
            return Some(id.0 as usize);
        }
        self.entries.binary_search_by_key(&id, |entry| entry.0).ok()
    }

    #[inline]
    pub fn get(&self, id: StreamId) -> Option<&Stream> {
        self.index(id).map(|index| &self.entries[index].1)
    }

    #[inline]
    pub fn get_mut(&mut self, id: StreamId) -> Option<&mut Stream> {
        self.index(id).map(|index| &mut self.entries[index].1)
    }

    /// About how much memory the streams and their aliases take.
    pub fn bytes(&self) -> usize {
        let aliases = self.aliases.iter().map(|alias| size_of_val(alias) + alias.0.len());
        self.entries.iter().map(|entry| entry.1.memory_used()).chain(aliases).sum()
    }

    /// Every stream that is opened from now on has this id or a higher one.
    pub fn next_id(&self) -> StreamId {
        StreamId(self.next_id)
    }

    /// The open streams, oldest first.
    pub fn ids(&self) -> impl Iterator<Item = StreamId> {
        self.entries.iter().map(|entry| entry.0)
    }

    /// `None` if `id` is not an open input stream.
    #[inline]
    pub fn reader(&mut self, id: StreamId) -> Option<Reader<'_>> {
        if id == StreamId::STDIN {
            self.clear_status();
        }
        let index = self.index(id)?;
        let (entry, later) = self.entries[index..].split_first_mut()?;
        let Channel::Input(input) = &mut entry.1.channel else { return None };
        let console = match later.first_mut() {
            Some((StreamId::STDOUT, Stream { channel: Channel::Output(output), .. })) => {
                Some(Console { output, prompts: entry.1.terminal.then_some(&mut self.prompts) })
            }
            _ => None,
        };
        let longest_lookahead = self.longest_lookahead;
        Some(Reader { input, eof_action: entry.1.eof_action, console, longest_lookahead })
    }

    /// `None` if `id` is not an open output stream. Asking for standard error flushes standard
    /// output, so that the two appear in the order in which they were written.
    #[inline]
    pub fn writer(&mut self, id: StreamId) -> Option<&mut Output> {
        if id.is_standard() {
            self.clear_status();
        }
        if id == StreamId::STDERR {
            // The message matters more than a failure here, and may well be about that failure.
            let _ = self.get_mut(StreamId::STDOUT)?.flush();
        }
        match &mut self.get_mut(id)?.channel {
            Channel::Output(output) => Some(output),
            Channel::Input(_) => None,
        }
    }

    /// Flushes a stream and, unless it is a standard one, closes it even if that fails.
    pub fn close(&mut self, id: StreamId) -> io::Result<()> {
        let Some(index) = self.index(id) else { return Ok(()) };
        self.report_guess(index);
        let outcome = self.entries[index].1.flush();
        if !id.is_standard() {
            self.entries.remove(index);
            for (original, alias) in (0..).zip(&mut self.aliases[..STANDARD_ALIASES.len()]) {
                if alias.1 == id {
                    alias.1 = StreamId(original);
                }
            }
            self.aliases.retain(|alias| alias.1 != id);
        }
        if self.current_input == id {
            self.current_input = self.user_input();
        }
        if self.current_output == id {
            self.current_output = self.user_output();
        }
        outcome
    }

    /// Flushes every stream, and returns those that failed.
    pub fn flush_all(&mut self) -> Vec<(StreamId, io::Error)> {
        self.clear_status();
        (0..self.entries.len()).for_each(|index| self.report_guess(index));
        let failure = |(id, stream): &mut (StreamId, Stream)| Some((*id, stream.flush().err()?));
        self.entries.iter_mut().filter_map(failure).collect()
    }

    /// Warns if a stream has given the program text that was not valid in its encoding.
    fn report_guess(&mut self, index: usize) {
        let stream = &mut self.entries[index].1;
        let Channel::Input(input) = &mut stream.channel else { return };
        let Some(offset) = input.take_guess() else { return };
        let name = stream.file_name.as_deref().unwrap_or("input");
        let warning = format!(
            "Warning: {name}: not valid UTF-8 at byte {offset}; such bytes were read as Windows-1252\n"
        );
        if let Some(errors) = self.writer(self.user_error()) {
            // There is nowhere left to report a failure to warn.
            let _ = errors.write_str(&warning);
        }
    }

    pub fn user_input(&self) -> StreamId {
        self.aliases[0].1
    }

    pub fn user_output(&self) -> StreamId {
        self.aliases[1].1
    }

    pub fn user_error(&self) -> StreamId {
        self.aliases[2].1
    }

    pub fn by_alias(&self, name: &str) -> Option<StreamId> {
        self.aliases.iter().find(|alias| alias.0 == name).map(|alias| alias.1)
    }

    pub fn aliases(&self, id: StreamId) -> impl Iterator<Item = &str> {
        self.aliases.iter().filter(move |alias| alias.1 == id).map(|alias| alias.0.as_str())
    }

    /// Gives the open stream `id` an alias, taking it from any stream that has it.
    pub fn set_alias(&mut self, name: &str, id: StreamId) {
        match self.aliases.iter_mut().find(|alias| alias.0 == name) {
            Some(alias) => alias.1 = id,
            None => self.aliases.push((name.into(), id)),
        }
    }
}

fn standard_output(writer: Box<dyn Write + Send>, terminal: bool, buffering: Buffering) -> Stream {
    let mut stream = Stream { mode: Mode::Append, terminal, ..Stream::from_writer(writer) };
    stream.eof_action = EofAction::Reset;
    if let Channel::Output(output) = &mut stream.channel {
        output.buffering = buffering;
        output.unrepresentable = Unrepresentable::Unicode;
    }
    stream
}
