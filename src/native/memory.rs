//! Executable memory. A page is never writable and executable at once.
//!
//! Invariant: machine code runs only on its machine's thread, and never while code is being added.

use std::rc::{Rc, Weak};

use region::{Allocation, Protection};

const CHUNK_BYTES: usize = 256 << 10;
/// A machine that needs more code than this at once goes back to bytecode.
const MAX_BYTES: usize = 128 << 20;
/// Processors fetch instructions in lines of this size.
const ALIGNMENT: usize = 64;

/// One function, whose memory lasts as long as this does.
pub struct MachineCode {
    _chunk: Rc<Allocation>,
    pub address: usize,
    pub bytes: usize,
}

#[derive(Default)]
pub struct CodeMemory {
    /// The chunk that is being filled, and how much of it is used.
    open: Option<(Rc<Allocation>, usize)>,
    chunks: Vec<Weak<Allocation>>,
}

impl CodeMemory {
    /// `None` if there is no more memory, or the system allows none to be executable.
    pub fn add(&mut self, bytes: &[u8]) -> Option<MachineCode> {
        let has_room = |(chunk, used): &(Rc<Allocation>, usize)| used + bytes.len() <= chunk.len();
        let (chunk, used) = match self.open.take().filter(has_room) {
            Some(open) => open,
            None => (self.new_chunk(bytes.len().max(CHUNK_BYTES))?, 0),
        };
        // SAFETY: the range is inside the chunk, which is ours, and none of its code is running.
        let start = unsafe {
            let start = chunk.as_ptr::<u8>().add(used).cast_mut();
            region::protect(start, bytes.len(), Protection::READ_WRITE).ok()?;
            start.copy_from_nonoverlapping(bytes.as_ptr(), bytes.len());
            region::protect(start, bytes.len(), Protection::READ_EXECUTE).ok()?;
            start
        };
        self.open = Some((chunk.clone(), (used + bytes.len()).next_multiple_of(ALIGNMENT)));
        Some(MachineCode { _chunk: chunk, address: start.expose_provenance(), bytes: bytes.len() })
    }

    fn new_chunk(&mut self, bytes: usize) -> Option<Rc<Allocation>> {
        self.chunks.retain(|chunk| chunk.strong_count() > 0);
        let in_use: usize = self.chunks.iter().filter_map(Weak::upgrade).map(|c| c.len()).sum();
        if in_use + bytes > MAX_BYTES {
            return None;
        }
        let chunk = Rc::new(region::alloc(bytes, Protection::READ_EXECUTE).ok()?);
        self.chunks.push(Rc::downgrade(&chunk));
        Some(chunk)
    }
}
