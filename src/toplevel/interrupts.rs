//! Ctrl-C, from the signal or from the line editor to the machine.

use std::io;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use hornbill::Interrupter;

/// What a shell reports for a process that Ctrl-C has ended.
pub const STATUS: i32 = 130;
/// A machine that has not stopped after this long is stuck in the system, for instance writing
/// to a full pipe. Another Ctrl-C then ends the process.
const PATIENCE: Duration = Duration::from_secs(3);

#[derive(Clone, Default)]
pub struct Interrupts(Arc<Mutex<State>>);

#[derive(Default)]
struct State {
    machine: Option<Interrupter>,
    pending_since: Option<Instant>,
    count: u64,
}

impl Interrupts {
    fn state(&self) -> MutexGuard<'_, State> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn deliver_to(&self, machine: Interrupter) {
        self.state().machine = Some(machine);
        let interrupts = self.clone();
        // Without the handler Ctrl-C ends the process, which is no reason not to start.
        let _ = ctrlc::set_handler(move || drop(interrupts.raise()));
    }

    /// Aborts the running query. Returns the error with which a read makes the machine notice.
    pub fn raise(&self) -> io::Error {
        let mut state = self.state();
        if state.pending_since.get_or_insert_with(Instant::now).elapsed() > PATIENCE {
            std::process::exit(STATUS);
        }
        state.count += 1;
        state.machine.iter().for_each(Interrupter::interrupt);
        io::ErrorKind::Interrupted.into()
    }

    /// Whether there was an interrupt since the last `clear`.
    pub fn is_pending(&self) -> bool {
        self.state().pending_since.is_some()
    }

    /// How many there have been in all.
    pub fn count(&self) -> u64 {
        self.state().count
    }

    pub fn clear(&self) {
        self.state().pending_since = None;
    }
}
