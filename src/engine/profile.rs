//! Counts calls, and samples which predicate is running.
//!
//! The machine keeps one shared word up to date with the running predicate: at each call, at each
//! retry, and at the landmarks that the compiler puts where a clause goes on after a call. A thread
//! reads that word at short intervals.

use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::thread::JoinHandle;
use std::time::Duration;

use cpu_time::{ProcessTime, ThreadTime};

use super::{Machine, Raise};
use crate::compile::PredId;

const SAMPLE_INTERVAL: Duration = Duration::from_millis(1);
/// Stands for the time in safe points, which is the profiler's own or the collector's.
const NO_PREDICATE: u32 = u32::MAX;

/// What one predicate has cost, as one module names it.
#[derive(Clone, Copy, Default)]
pub struct Cost {
    pub calls: u64,
    pub time: Duration,
}

pub(super) struct Profile {
    running: Arc<AtomicU32>,
    /// By predicate.
    calls: Vec<u64>,
    /// Dropping this ends the sampler.
    keep_sampling: Sender<()>,
    sampler: JoinHandle<Vec<Duration>>,
}

impl Profile {
    fn start() -> std::io::Result<Profile> {
        let running = Arc::new(AtomicU32::new(NO_PREDICATE));
        let (keep_sampling, end) = mpsc::channel();
        let (watched, thread) = (running.clone(), std::thread::Builder::new().stack_size(64 << 10));
        let sampler = thread.spawn(move || sample(&watched, &end))?;
        Ok(Profile { running, calls: Vec::new(), keep_sampling, sampler })
    }

    pub fn count_call(&mut self, pred: PredId) {
        *entry(&mut self.calls, pred.0) += 1;
    }

    fn finish(self) -> Vec<Cost> {
        drop(self.keep_sampling);
        let mut costs: Vec<Cost> =
            self.calls.iter().map(|&calls| Cost { calls, time: Duration::ZERO }).collect();
        for (time, pred) in self.sampler.join().unwrap_or_default().into_iter().zip(0..) {
            entry(&mut costs, pred).time = time;
        }
        costs
    }
}

fn entry<T: Clone + Default>(by_predicate: &mut Vec<T>, pred: u32) -> &mut T {
    let index = pred as usize;
    if index >= by_predicate.len() {
        by_predicate.resize(index + 1, T::default());
    }
    &mut by_predicate[index]
}

/// The time of each predicate. A sample stands for the processor time used since the one before, so
/// waiting, for input or for a turn on a busy machine, counts for nothing.
fn sample(running: &AtomicU32, end: &mpsc::Receiver<()>) -> Vec<Duration> {
    let (mut times, mut last) = (Vec::new(), time_of_other_threads());
    while end.recv_timeout(SAMPLE_INTERVAL) == Err(RecvTimeoutError::Timeout) {
        let (pred, now) = (running.load(Ordering::Relaxed), time_of_other_threads());
        if pred != NO_PREDICATE {
            *entry(&mut times, pred) += now.saturating_sub(last);
        }
        last = last.max(now);
    }
    times
}

fn time_of_other_threads() -> Duration {
    let all = ProcessTime::try_now().map_or(Duration::ZERO, |time| time.as_duration());
    all.saturating_sub(ThreadTime::try_now().map_or(Duration::ZERO, |time| time.as_duration()))
}

impl Machine {
    pub fn is_profiling(&self) -> bool {
        self.interception.profile.is_some()
    }

    /// Code is compiled anew, with landmarks and with built-ins as calls.
    pub fn start_profile(&mut self) -> Result<(), Raise> {
        let profile = Profile::start().map_err(|_| self.resource_error("threads"))?;
        self.interception.profile = Some(profile);
        self.db.discard_all_code();
        self.request_safe_point();
        Ok(())
    }

    /// Ends the profile, and returns what each predicate has cost.
    pub fn finish_profile(&mut self) -> impl Iterator<Item = (PredId, Cost)> + use<> {
        let costs = self.interception.profile.take().map(Profile::finish);
        if costs.is_some() {
            self.db.discard_all_code();
        }
        self.db.predicates().zip(costs.unwrap_or_default())
    }

    /// Has the time from now on go to the predicate with this number.
    #[inline]
    pub fn charge_time_to(&self, pred: u32) {
        if let Some(profile) = &self.interception.profile {
            profile.running.store(pred, Ordering::Relaxed);
        }
    }

    /// A safe point after which `pred` runs.
    #[cold]
    #[inline(never)]
    pub(super) fn safe_point_in(&mut self, pred: PredId, registers: usize) -> Result<(), Raise> {
        self.charge_time_to(NO_PREDICATE);
        self.safe_point(registers)?;
        self.charge_time_to(pred.0);
        Ok(())
    }
}
