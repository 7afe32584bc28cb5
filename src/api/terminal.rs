//! Joins a line editor to the standard streams.

use std::collections::VecDeque;
use std::io::{self, Read, Write};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use crate::builtins::console::{Expected, Keyboard, Keys};
use crate::stream::StandardStreams;

/// An unfinished line longer than this is not a prompt.
const LONGEST_PROMPT: usize = 1024;

/// A person at a keyboard, as the source of `user_input`.
///
/// Both methods give `None` at the end of the input. To abort the query that is waiting, call
/// [`Interrupter::interrupt`](super::Interrupter::interrupt) and return an error of the kind
/// [`io::ErrorKind::Interrupted`].
pub trait Terminal: Send {
    /// Reads a line, without its end. `prompt` is what the output already shows on this line.
    fn read_line(&mut self, prompt: &str) -> io::Result<Option<String>>;

    /// Reads one key without showing it, for `get_single_char/1`.
    fn read_key(&mut self) -> io::Result<Option<char>>;

    /// Says what the next lines or keys are for. Only the `hornbill` command may rely on this.
    #[doc(hidden)]
    fn expect(&mut self, _input: Expected) {}
}

/// What the line editor of the `hornbill` command needs. It may change in any release.
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod editing {
    pub use crate::builtins::console::{Expected, Language};
    pub use crate::syntax::outline::{Kind, Span};
}

struct Shared {
    terminal: Box<dyn Terminal>,
    /// What has been written since the last line end.
    unfinished_line: Vec<u8>,
}

fn lock(shared: &Mutex<Shared>) -> MutexGuard<'_, Shared> {
    shared.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Makes `terminal` the input of `streams`, and returns its keys.
pub(super) fn connect(terminal: Box<dyn Terminal>, streams: &mut StandardStreams) -> Keyboard {
    let shared = Arc::new(Mutex::new(Shared { terminal, unfinished_line: Vec::new() }));
    let output = std::mem::replace(&mut streams.output, Box::new(io::sink()));
    streams.output = Box::new(Screen { shared: shared.clone(), output });
    streams.input = Box::new(Lines { shared: shared.clone(), waiting: VecDeque::new() });
    streams.input_is_terminal = true;
    Keyboard::new(shared)
}

impl Keys for Arc<Mutex<Shared>> {
    fn read_key(&mut self) -> io::Result<Option<char>> {
        lock(self).terminal.read_key()
    }

    fn expect(&mut self, input: Expected) {
        lock(self).terminal.expect(input);
    }
}

struct Lines {
    shared: Arc<Mutex<Shared>>,
    waiting: VecDeque<u8>,
}

impl Read for Lines {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.waiting.is_empty() {
            let mut shared = lock(&self.shared);
            let prompt = std::mem::take(&mut shared.unfinished_line);
            if let Some(line) = shared.terminal.read_line(&String::from_utf8_lossy(&prompt))? {
                self.waiting.extend(line.bytes().chain([b'\n']));
            }
        }
        self.waiting.read(buffer)
    }
}

struct Screen {
    shared: Arc<Mutex<Shared>>,
    output: Box<dyn Write + Send>,
}

impl Write for Screen {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let written = &bytes[..self.output.write(bytes)?];
        let line = &mut lock(&self.shared).unfinished_line;
        let start = written.iter().rposition(|byte| b"\r\n".contains(byte)).map(|end| end + 1);
        if start.is_some() || line.len() > LONGEST_PROMPT {
            line.clear();
        }
        line.extend(&written[start.unwrap_or(0)..]);
        Ok(written.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.output.flush()
    }
}
