//! The storage behind library(memfile).

use std::io::{self, Write};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use super::sink::Sink;
use crate::builtins::args::{Argument, Out};
use crate::engine::{Machine, Raise};
use crate::meter::Charge;
use crate::stream::{Encoding, Stream, StreamId};
use crate::term::{Atom, Cell, Handle, HandleKind, Map};

builtins! {
    /// Makes a memory file that holds Text.
    "$memory_file_new"/3 => fn(m, text: String, read_only: bool, file: Out) {
        let charge = m.db.meter.charge(FILE_BYTES + text.len());
        let content = Arc::new(Content { bytes: Mutex::new(text.into_bytes()), charge });
        free_finished(m);
        let files = m.extension::<MemoryFiles>();
        files.last_id += 1;
        let id = files.last_id;
        let encoding = Encoding::Utf8;
        let state = MemoryFile { content, encoding, read_only, stream: None };
        files.by_id.insert(id, state);
        file.unify(m, Cell::handle(Handle { kind: HandleKind::MemoryFile, id }))
    }
    /// Frees File, and closes any stream that is open on it.
    "$memory_file_free"/1 => fn(m, file: Known) {
        m.extension::<MemoryFiles>().by_id.remove(&file.id);
        file.state.stream.map_or(Ok(true), |stream| m.close_stream(stream))
    }
    /// Encoding is that of the content of File.
    "$memory_file_encoding"/2 => fn(m, file: Known, encoding: Out) {
        let name = m.atom(file.state.encoding.name());
        encoding.unify(m, name)
    }
    /// Hands Sink the content of File, as read in Encoding.
    "$memory_file_text"/3 => fn(m, file: Known, encoding: Encoding, sink: Sink) {
        file.require_closed(m, "to_atom")?;
        let text = encoding.decode_all(&locked(&file.state.content));
        sink.deliver(m, &text)
    }
    /// Opens File in Encoding, for `read`, `write`, `append`, `update` or `insert`.
    "$memory_file_open"/5 => fn(m, file: Known, mode: Atom, encoding: Encoding, free_on_close: bool, stream: Out) {
        file.require_closed(m, "open")?;
        let mut opened = file.open(m, mode)?;
        opened.set_encoding(encoding);
        opened.binary = encoding == Encoding::Octet;
        let encoding = if opened.is_input() { file.state.encoding } else { encoding };
        let id = m.streams.add(opened);
        let state = MemoryFile { encoding, stream: Some(id), ..file.state };
        m.extension::<MemoryFiles>().by_id.insert(file.id, state);
        if free_on_close {
            m.extension::<MemoryFiles>().ending.push((file.id, id));
        }
        stream.unify(m, m.stream_term(id))
    }
}

/// What a file takes besides its content.
const FILE_BYTES: usize = 192;

struct Content {
    bytes: Mutex<Vec<u8>>,
    charge: Charge,
}

fn locked(content: &Content) -> MutexGuard<'_, Vec<u8>> {
    content.bytes.lock().unwrap_or_else(PoisonError::into_inner)
}

#[derive(Clone)]
struct MemoryFile {
    content: Arc<Content>,
    encoding: Encoding,
    read_only: bool,
    /// The stream that was opened on it last, and may since have been closed.
    stream: Option<StreamId>,
}

#[derive(Default)]
struct MemoryFiles {
    by_id: Map<u64, MemoryFile>,
    last_id: u64,
    /// The files that are to be freed once these streams on them are closed.
    ending: Vec<(u64, StreamId)>,
}

fn free_finished(m: &mut Machine) {
    let ending = std::mem::take(&mut m.extension::<MemoryFiles>().ending);
    for (file, stream) in ending {
        if m.streams.get(stream).is_some() {
            m.extension::<MemoryFiles>().ending.push((file, stream));
        } else {
            m.extension::<MemoryFiles>().by_id.remove(&file);
        }
    }
}

/// A memory file that has not been freed.
struct Known {
    id: u64,
    term: Cell,
    state: MemoryFile,
}

impl Argument for Known {
    fn read(m: &mut Machine, term: Cell) -> Result<Known, Raise> {
        let Some(Handle { kind: HandleKind::MemoryFile, id }) = term.as_handle() else {
            return Err(m.expected("memory_file", term));
        };
        free_finished(m);
        match m.extension::<MemoryFiles>().by_id.get(&id) {
            Some(state) => Ok(Known { id, term, state: state.clone() }),
            None => Err(m.permission_error("access", "freed_memory_file", term)),
        }
    }
}

impl Known {
    fn require_closed(&self, m: &mut Machine, action: &str) -> Result<(), Raise> {
        if self.state.stream.and_then(|id| m.streams.get(id)).is_none() {
            return Ok(());
        }
        let raise = m.permission_error(action, "memory_file", self.term);
        Err(m.with_message(raise, "already open"))
    }

    fn open(&self, m: &mut Machine, mode: Atom) -> Result<Stream, Raise> {
        let mut bytes = locked(&self.state.content);
        let (offset, overwrites) = match m.atoms.text(mode) {
            "read" => return Ok(Stream::from_bytes(bytes.clone(), self.state.encoding)),
            _ if self.state.read_only => {
                let raise = m.permission_error("modify", "memory_file", self.term);
                return Err(m.with_message(raise, "read only"));
            }
            "write" => {
                bytes.clear();
                (0, false)
            }
            "append" => (bytes.len(), false),
            "insert" => (0, false),
            "update" => (0, true),
            _ => return Err(m.domain_error("io_mode", mode.into())),
        };
        let (content, limit) = (self.state.content.clone(), m.flags.stack_limit / 2);
        Ok(Stream::from_writer(Box::new(Editor { content, offset, overwrites, limit })))
    }
}

/// Writes into the content of a memory file.
struct Editor {
    content: Arc<Content>,
    offset: usize,
    overwrites: bool,
    limit: usize,
}

impl Write for Editor {
    fn write(&mut self, data: &[u8]) -> io::Result<usize> {
        let mut bytes = locked(&self.content);
        if bytes.len() + data.len() > self.limit {
            return Err(io::ErrorKind::OutOfMemory.into());
        }
        let replaced = if self.overwrites { data.len().min(bytes.len() - self.offset) } else { 0 };
        bytes.splice(self.offset..self.offset + replaced, data.iter().copied());
        self.offset += data.len();
        self.content.charge.set(FILE_BYTES + bytes.capacity());
        Ok(data.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
