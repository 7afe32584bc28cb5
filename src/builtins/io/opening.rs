//! Opening, selecting, flushing and closing streams. ISO 8.11.1 to 8.11.7.

use std::io;

use super::keywords::{Keyword, StreamType};
use super::resolve::{Direction, stream_handle};
use crate::builtins::args::{Argument, List, Out, read};
use crate::builtins::os::{SystemPath, open_pipe};
use crate::builtins::syntax::options::TermOption;
use crate::engine::{Machine, Outcome, Raise};
use crate::stream::{Buffering, Channel, Encoding, Mode, Newline, OpenOptions, Stream, StreamId};
use crate::term::{Atom, Cell};

builtins! {
    /// Opens the file Source for Mode, which is `read`, `write`, `append` or `update`. A Source of
    /// `pipe(Command)` connects the stream to a shell command instead. ISO 8.11.5.
    "open"/3 => fn(m, source: Cell, mode: Cell, stream: Out) {
        open(m, source, mode, stream.term, Cell::NIL)
    }
    /// As open/3, with the options type(text or binary), alias(Atom), eof_action(eof_code, error
    /// or reset), reposition(Bool), encoding(Encoding), bom(Bool), buffer(full, line or false),
    /// newline(posix, dos or detect) and create(Permissions), a list of `read`, `write`, `execute`,
    /// `default` and `all` for a file that is new. ISO 8.11.5.
    "open"/4 => fn(m, source: Cell, mode: Cell, stream: Out, options: Cell) {
        open(m, source, mode, stream.term, options)
    }
    /// Opens a program, whatever its encoding and line ends. Guess is the encoding, if that had
    /// to be guessed, and otherwise `none`.
    "$open_source"/3 => fn(m, path: SystemPath, stream: Out, guess: Out) {
        let (mut opened, mut encoding) =
            Stream::open_source(&path.path).map_err(|error| open_error(m, path.term, &error))?;
        if m.streams.default_encoding != Encoding::Utf8 && opened.bom != Some(true) {
            opened.set_encoding(m.streams.default_encoding);
            encoding = None;
        }
        let encoding = m.atom(encoding.map_or("none", Encoding::name));
        Ok(m.unify_new_stream(stream.term, opened)? && guess.unify(m, encoding)?)
    }
    /// Opens an input stream that reads Text.
    "open_string"/2 => fn(m, text: String, stream: Out) {
        // ASCII is the same in both, and get_byte/2 accepts Latin-1.
        let encoding = if text.is_ascii() { Encoding::Latin1 } else { Encoding::Utf8 };
        m.unify_new_stream(stream.term, Stream::from_bytes(text.into_bytes(), encoding))
    }
    /// Opens an output stream that counts what is written to it, and keeps nothing.
    "open_null_stream"/1 => fn(m, stream: Out) {
        m.unify_new_stream(stream.term, Stream::from_writer(Box::new(io::sink())))
    }
    /// Flushes and closes Stream. The standard streams stay open. ISO 8.11.6.
    "close"/1 => fn(m, stream: StreamId) {
        m.close_stream(stream)
    }
    /// As close/1. With the option force(true), a failure to write is ignored. ISO 8.11.6.
    "close"/2 => fn(m, stream: Cell, options: Cell) {
        if stream.is_var() {
            return Err(m.instantiation_error());
        }
        let mut force = false;
        for option in TermOption::all_in(m, options, "close_option")? {
            match &*option.name {
                "force" => force = option.switch(m)?,
                _ => option.unknown(m)?,
            }
        }
        let id = m.open_stream(stream)?;
        let outcome = m.close_stream(id);
        if force { Ok(true) } else { outcome }
    }
    /// True when Stream is the current input stream. ISO 8.11.1.
    "current_input"/1 => fn(m, stream: Out) {
        is_current(m, stream.term, m.streams.current_input)
    }
    /// True when Stream is the current output stream. ISO 8.11.2.
    "current_output"/1 => fn(m, stream: Out) {
        is_current(m, stream.term, m.streams.current_output)
    }
    /// Makes Stream the current input stream. ISO 8.11.3.
    "set_input"/1 => fn(m, stream: Cell) {
        m.streams.current_input = m.directed_stream(Some(stream), Direction::Input)?;
        Ok(true)
    }
    /// Makes Stream the current output stream. ISO 8.11.4.
    "set_output"/1 => fn(m, stream: Cell) {
        m.streams.current_output = m.directed_stream(Some(stream), Direction::Output)?;
        Ok(true)
    }
    /// Sends on what has been written to the current output stream. ISO 8.11.7.
    "flush_output"/0 => fn(m) {
        flush(m, m.streams.current_output)
    }
    /// Sends on what has been written to Stream. ISO 8.11.7.
    "flush_output"/1 => fn(m, stream: Cell) {
        let id = m.directed_stream(Some(stream), Direction::Output)?;
        flush(m, id)
    }
    /// Sends on what has been written to `user_output`.
    "ttyflush"/0 => fn(m) {
        flush(m, m.streams.user_output())
    }
    /// True when Term is an open stream or the alias of one.
    "is_stream"/1 => fn(m, term: Cell) {
        Ok(m.find_stream(term).is_some())
    }
}

impl Machine {
    pub fn unify_new_stream(&mut self, result: Cell, stream: Stream) -> Outcome {
        if !result.is_var() {
            return Err(self.uninstantiation_error(result));
        }
        let id = self.streams.add(stream);
        self.unify(result, self.stream_term(id))
    }

    pub fn close_stream(&mut self, id: StreamId) -> Outcome {
        self.streams.close(id).map_err(|error| self.io_error(id, "write", error))?;
        Ok(true)
    }
}

fn flush(m: &mut Machine, id: StreamId) -> Outcome {
    m.write_to(id, |output| output.flush())?;
    Ok(true)
}

fn is_current(m: &mut Machine, term: Cell, current: StreamId) -> Outcome {
    if term.is_var() {
        return m.unify(term, m.stream_term(current));
    }
    if m.flags.iso && stream_handle(term).and(m.find_stream(term)).is_none() {
        return Err(m.domain_error("stream", term));
    }
    Ok(m.open_stream(term)? == current)
}

/// The options of open/4.
struct Request {
    file: OpenOptions,
    aliases: Vec<String>,
    reposition: Option<bool>,
    buffering: Buffering,
    newline: Newline,
}

impl Request {
    fn new(mode: Mode) -> Request {
        Request {
            file: OpenOptions::new(mode),
            aliases: Vec::new(),
            reposition: None,
            buffering: Buffering::Full,
            newline: Newline::Posix,
        }
    }

    fn add(&mut self, m: &mut Machine, option: &TermOption) -> Result<(), Raise> {
        match &*option.name {
            "type" => self.file.binary = option.choice(m, StreamType::NAMES)? == StreamType::Binary,
            "alias" => {
                let alias: Atom = option.read(m)?;
                if m.find_stream(alias.into()).is_some() {
                    return Err(m.permission_error("open", "source_sink", option.term));
                }
                self.aliases.push(m.atoms.text(alias).into());
            }
            "eof_action" => self.file.eof_action = option.read(m)?,
            "reposition" => self.reposition = Some(option.switch(m)?),
            "encoding" => self.file.encoding = Some(option.read(m)?),
            "bom" => self.file.bom = Some(option.read(m)?),
            "buffer" => self.buffering = option.read(m)?,
            "newline" => self.newline = option.read(m)?,
            "create" => self.file.permissions = permissions(m, option)?,
            // Going on without the lock that was asked for could corrupt the file.
            "lock" => option.choice(m, &[("none", ())])?,
            // This says whether to wait for a lock, and there is none.
            "wait" => drop(option.switch(m)?),
            "locale" => option.choice(m, &[("default", ())])?,
            "close_on_abort" => option.choice(m, &[("false", ())])?,
            _ => option.unknown(m)?,
        }
        Ok(())
    }
}

/// The permission bits that the option `create/1` asks for.
fn permissions(m: &mut Machine, option: &TermOption) -> Result<u32, Raise> {
    let List(words) = option.read(m)?;
    words.into_iter().try_fold(0, |bits, word| {
        let word: Atom = read(m, word)?;
        let more = match m.atoms.text(word) {
            "read" => 0o444,
            "write" => 0o222,
            "execute" => 0o111,
            "default" => OpenOptions::DEFAULT_PERMISSIONS,
            "all" => 0o777,
            _ => return Err(option.invalid(m)),
        };
        Ok(bits | more)
    })
}

fn open(m: &mut Machine, source: Cell, mode: Cell, result: Cell, options: Cell) -> Outcome {
    m.require_system_access()?;
    if source.is_var() {
        return Err(m.instantiation_error());
    }
    let mut request = Request::new(Mode::read(m, mode)?);
    for option in TermOption::all_in(m, options, "stream_option")? {
        request.add(m, &option)?;
    }
    if !result.is_var() {
        return Err(m.uninstantiation_error(result));
    }
    // Every write of an appending stream goes to the end, wherever its position is set.
    let is_pinned = request.file.mode == Mode::Append && m.flags.iso;
    let wants_reposition = request.reposition == Some(true);
    if wants_reposition && is_pinned {
        return Err(cannot_reposition(m));
    }
    let mut stream = open_source_sink(m, source, request.file)?;
    if wants_reposition && !stream.reposition {
        return Err(cannot_reposition(m));
    }
    stream.reposition &= request.reposition.unwrap_or(!is_pinned);
    stream.set_newline(request.newline);
    if let Channel::Output(output) = &mut stream.channel {
        output.buffering = request.buffering;
    }
    let id = m.streams.add(stream);
    for alias in &request.aliases {
        m.streams.set_alias(alias, id);
    }
    let name = match request.aliases.last() {
        Some(alias) if !m.flags.iso => m.atom(alias),
        _ => m.stream_term(id),
    };
    m.unify(result, name)
}

fn cannot_reposition(m: &mut Machine) -> Raise {
    let option = m.term("reposition", &[Cell::boolean(true)]);
    m.permission_error("open", "source_sink", option)
}

pub fn open_source_sink(
    m: &mut Machine,
    source: Cell,
    mut how: OpenOptions,
) -> Result<Stream, Raise> {
    m.require_system_access()?;
    how.encoding = how.encoding.or((!how.binary).then_some(m.streams.default_encoding));
    let pipe = m.atoms.intern("pipe");
    let opened = match m.heap.match_compound(source, pipe) {
        Some([command]) => {
            let command: String = read(m, command)?;
            open_pipe(m, &command, how)?
        }
        _ if m.flags.iso && !source.is_atom() && !m.heap.is_string(source) => {
            return Err(m.domain_error("source_sink", source));
        }
        _ => Stream::open(&SystemPath::read(m, source)?.path, how),
    };
    opened.map_err(|error| open_error(m, source, &error))
}

fn open_error(m: &mut Machine, source: Cell, error: &io::Error) -> Raise {
    use io::ErrorKind::{IsADirectory, NotADirectory, NotFound};
    let raise = match error.kind() {
        NotFound | NotADirectory => m.existence_error("source_sink", source),
        IsADirectory if !m.flags.iso => m.existence_error("source_sink", source),
        _ => m.permission_error("open", "source_sink", source),
    };
    m.with_cause(raise, error)
}
