//! Ctrl-C, from the signal or from the line editor to the machine.

use std::io;
use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::SeqCst;
use std::sync::{Arc, OnceLock};
use std::time::{Duration, Instant};

use hornbill::Interrupter;
use signal_hook::consts::SIGINT;
use signal_hook::low_level;

/// What a shell reports for a process that Ctrl-C has ended.
pub const STATUS: i32 = 130;
/// A machine that has not stopped after this long is stuck in the system, for instance writing
/// to a full pipe. Another Ctrl-C then ends the process.
const PATIENCE: Duration = Duration::from_secs(3);
const NOT_PENDING: u64 = 0;

#[derive(Clone, Default)]
pub struct Interrupts(Arc<State>);

/// The signal handler uses it, so it has no locks. A thread for the signal would slow starting.
#[derive(Default)]
struct State {
    /// The machine, and when it was set.
    target: OnceLock<(Interrupter, Instant)>,
    /// The milliseconds from then until an interrupt that is pending stops being waited for.
    deadline: AtomicU64,
    count: AtomicU64,
}

impl Interrupts {
    pub fn deliver_to(&self, machine: Interrupter) {
        self.0.target.get_or_init(|| (machine, Instant::now()));
        let interrupts = self.clone();
        // Without the handler Ctrl-C ends the process, which is no reason not to start.
        // SAFETY: `raise` only reads the clock, uses atomics, and may exit without cleaning up.
        let _ = unsafe { low_level::register(SIGINT, move || drop(interrupts.raise())) };
    }

    /// Aborts the running query. Returns the error with which a read makes the machine notice.
    pub fn raise(&self) -> io::Error {
        if let Some((machine, start)) = self.0.target.get() {
            let now = start.elapsed();
            let deadline = (now + PATIENCE).as_millis() as u64;
            let earlier = self.0.deadline.compare_exchange(NOT_PENDING, deadline, SeqCst, SeqCst);
            if earlier.is_err_and(|deadline| now > Duration::from_millis(deadline)) {
                low_level::exit(STATUS);
            }
            self.0.count.fetch_add(1, SeqCst);
            machine.interrupt();
        }
        io::ErrorKind::Interrupted.into()
    }

    /// Whether there was an interrupt since the last `clear`.
    pub fn is_pending(&self) -> bool {
        self.0.deadline.load(SeqCst) != NOT_PENDING
    }

    /// How many there have been in all.
    pub fn count(&self) -> u64 {
        self.0.count.load(SeqCst)
    }

    pub fn clear(&self) {
        self.0.deadline.store(NOT_PENDING, SeqCst);
    }
}
