//! Ways to run hornbill and to judge what it did.

mod cases;
mod commands;
mod memory;
mod pattern;
mod process;

use std::io::{self, Write};
use std::sync::{Arc, Mutex};

use hornbill::Machine;

pub use cases::{Verdict, check_all, files, read, root};
pub use commands::Case;
pub use memory::with_peak_memory;
pub use pattern::compare;
pub use process::Run;

/// Each answer of `goal` as text, and then the error if there is one.
pub fn answers(machine: &mut Machine, goal: &str) -> Vec<String> {
    let text = |item: Result<_, _>| match item {
        Ok(answer) => format!("{answer}"),
        Err(error) => format!("{error}"),
    };
    machine.query(goal).map(text).collect()
}

/// A stream for a machine to write to, which the test can read.
#[derive(Clone, Default)]
pub struct Capture(Arc<Mutex<Vec<u8>>>);

impl Capture {
    pub fn take(&self) -> String {
        String::from_utf8(std::mem::take(&mut self.0.lock().unwrap())).unwrap()
    }
}

impl Write for Capture {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.lock().unwrap().write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
