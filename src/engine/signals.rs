//! How other threads get the engine's attention: interrupts and the alarm clock.
//!
//! Every call compares the heap top with one shared number. Whatever needs attention sets that
//! number to zero, and the engine then looks for the cause at its next safe point.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::time::Instant;

#[derive(Default)]
pub struct Signals {
    heap_threshold: AtomicUsize,
    interrupts: AtomicUsize,
    alarm: AtomicBool,
}

impl Signals {
    /// Aborts the running query. Safe to call from any thread.
    pub fn interrupt(&self) {
        self.interrupts.fetch_add(1, Ordering::SeqCst);
        self.heap_threshold.store(0, Ordering::SeqCst);
    }

    #[inline(always)]
    pub(super) fn heap_threshold(&self) -> usize {
        self.heap_threshold.load(Ordering::Relaxed)
    }

    pub(super) fn threshold_address(&self) -> usize {
        self.heap_threshold.as_ptr().expose_provenance()
    }

    /// Makes the next call a full safe point.
    #[inline]
    pub(super) fn request_attention(&self) {
        self.heap_threshold.store(0, Ordering::Relaxed);
    }

    /// Sets the threshold, unless a signal is waiting.
    pub(super) fn relax(&self, heap_threshold: usize) {
        self.heap_threshold.store(heap_threshold, Ordering::SeqCst);
        if self.is_waiting() {
            self.request_attention();
        }
    }

    #[inline]
    pub fn is_waiting(&self) -> bool {
        self.interrupts() > 0 || self.alarm.load(Ordering::SeqCst)
    }

    pub(super) fn interrupts(&self) -> usize {
        self.interrupts.load(Ordering::SeqCst)
    }

    pub fn clear_interrupts(&self) {
        self.interrupts.store(0, Ordering::SeqCst);
    }

    pub(super) fn ring(&self) {
        self.alarm.store(true, Ordering::SeqCst);
        self.heap_threshold.store(0, Ordering::SeqCst);
    }

    pub(super) fn take_alarm(&self) -> bool {
        self.alarm.swap(false, Ordering::SeqCst)
    }
}

/// Raises the alarm signal at a set time, from a thread that starts on first use and ends with this.
#[derive(Default)]
pub(super) struct AlarmClock {
    settings: Option<Sender<Option<Instant>>>,
    time: Option<Instant>,
}

impl AlarmClock {
    /// Whether the signal will have been raised by `time`. Whoever takes it sets the clock anew.
    pub fn rings_by(&self, time: Instant) -> bool {
        self.time.is_some_and(|set| set <= time)
    }

    pub fn set(&mut self, signals: &Arc<Signals>, time: Option<Instant>) -> std::io::Result<()> {
        if self.time.is_none() && time.is_none() {
            return Ok(());
        }
        if self.settings.is_none() {
            let (sender, receiver) = mpsc::channel();
            let signals = signals.clone();
            let thread = std::thread::Builder::new().stack_size(64 << 10);
            thread.spawn(move || keep_time(&receiver, &signals))?;
            self.settings = Some(sender);
        }
        self.time = time;
        let sent = self.settings.iter().try_for_each(|settings| settings.send(time));
        sent.map_err(std::io::Error::other)
    }
}

fn keep_time(settings: &mpsc::Receiver<Option<Instant>>, signals: &Signals) {
    let mut time: Option<Instant> = None;
    loop {
        let message = match time {
            Some(time) => settings.recv_timeout(time.saturating_duration_since(Instant::now())),
            None => settings.recv().map_err(RecvTimeoutError::from),
        };
        time = match message {
            Ok(time) => time,
            Err(RecvTimeoutError::Disconnected) => return,
            Err(RecvTimeoutError::Timeout) => {
                signals.ring();
                None
            }
        };
    }
}
