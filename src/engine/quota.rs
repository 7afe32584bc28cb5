//! The limits that a host sets on each query. No built-in changes them.
//!
//! Invariant: once a query has a verdict, every check raises, and `throw` hands the verdict to the
//! host without unwinding. So no catcher and no cleanup goal runs, and no built-in can lose it.

use std::time::{Duration, Instant};

use super::{Machine, Raise, Stop};

/// This near to the limit on inferences, each call is compared with it. Until then the alarm clock
/// rings for a look, soon enough for a program that makes one inference in a nanosecond.
const COUNTED_INFERENCES: u64 = 1 << 22;
/// Reading this many digits, or taking this many steps, is over in a fraction of a second.
const STRICT_TEXT_BYTES: usize = 256 << 10;
const STRICT_STEPS: usize = 1 << 26;
/// What the reader takes, at its peak, for each byte of a term.
const PARSING_BYTES_PER_BYTE: usize = 64;
/// The library must load, however low the limit.
const SURELY_PARSED_BYTES: usize = 32 << 10;

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Resource {
    Time,
    Inferences,
    Memory,
}

#[derive(Clone, Copy, Default)]
pub struct Quota {
    pub time: Option<Duration>,
    pub inferences: Option<u64>,
    pub memory: Option<usize>,
    /// Whether the program may not even delay an interrupt, or start work that nothing can stop.
    pub is_strict: bool,
}

impl Quota {
    /// Whether every inference and every allocation has to be accounted for.
    pub fn counts_work(&self) -> bool {
        self.inferences.is_some() || self.memory.is_some()
    }

    fn longest_parsed_text(&self) -> usize {
        let fitting = self.memory.map_or(usize::MAX, |bytes| bytes / PARSING_BYTES_PER_BYTE);
        let quick = if self.is_strict { STRICT_TEXT_BYTES } else { usize::MAX };
        fitting.min(quick).max(SURELY_PARSED_BYTES)
    }
}

/// What the open query has left of the quota.
#[derive(Default)]
pub(super) struct Account {
    time_left: Option<Duration>,
    /// Set only while the engine runs, since the host's time between answers is its own.
    deadline: Option<Instant>,
    last_inference: Option<u64>,
    pub verdict: Option<Stop>,
}

impl Account {
    pub fn is_over(&self) -> bool {
        self.verdict.is_some() || self.deadline.is_some_and(|deadline| deadline <= Instant::now())
    }
}

impl Machine {
    pub fn set_quota(&mut self, quota: Quota) {
        self.limits.quota = quota;
        self.streams.longest_lookahead = quota.longest_parsed_text();
        if let Some(bytes) = quota.memory {
            self.db.meter.switch_on();
            self.set_stack_limit(self.flags.stack_limit.min(bytes));
            self.flags.table_space = self.flags.table_space.min(bytes);
        }
    }

    pub(super) fn open_account(&mut self) {
        let Quota { time, inferences, .. } = self.limits.quota;
        let last_inference = inferences.map(|count| self.inferences.saturating_add(count));
        self.limits.account = Account { time_left: time, last_inference, ..Account::default() };
        self.allot_memory();
    }

    /// Runs the engine with the clock going, and holds the outcome to the quota.
    pub(super) fn within_quota(&mut self, run: impl FnOnce(&mut Machine) -> Stop) -> Stop {
        let account = &mut self.limits.account;
        account.deadline = account.time_left.and_then(|left| Instant::now().checked_add(left));
        // An alarm that comes early is set again when it rings, which spares most queries the cost.
        let is_unguarded = self.quota_alarm().is_some_and(|time| !self.limits.clock.rings_by(time));
        if is_unguarded && self.set_clock().is_err() {
            return Stop::Exceeded(Resource::Time);
        }
        let stop = run(self);
        let checked = self.check_quota();
        let account = &mut self.limits.account;
        if let Some(deadline) = account.deadline.take() {
            account.time_left = Some(deadline.saturating_duration_since(Instant::now()));
        }
        checked.err().and(account.verdict).unwrap_or(stop)
    }

    /// When the quota next needs a look.
    pub(super) fn quota_alarm(&self) -> Option<Instant> {
        let Account { deadline, last_inference, .. } = self.limits.account;
        let look = last_inference.and_then(|last| {
            let left = last.saturating_sub(self.inferences);
            if left <= COUNTED_INFERENCES {
                self.signals.request_attention();
                return None;
            }
            Instant::now().checked_add(Duration::from_nanos(left - COUNTED_INFERENCES / 2))
        });
        deadline.into_iter().chain(look).min()
    }

    /// The count of inferences with which each call has to be compared now, if any.
    pub(super) fn last_counted_inference(&self) -> Option<u64> {
        let is_near = |last: &u64| last.saturating_sub(self.inferences) <= COUNTED_INFERENCES;
        self.limits.account.last_inference.filter(is_near)
    }

    /// Raises if the query is out of time or inferences, or has been ended for another reason.
    pub(super) fn check_quota(&mut self) -> Result<(), Raise> {
        let account = &self.limits.account;
        let verdict = if account.last_inference.is_some_and(|last| self.inferences > last) {
            Stop::Exceeded(Resource::Inferences)
        } else if account.is_over() {
            Stop::Exceeded(Resource::Time)
        } else if self.limits.quota.is_strict && self.signals.interrupts() > 0 {
            Stop::Aborted
        } else {
            return Ok(());
        };
        Err(self.end_query(verdict))
    }

    /// Ends the query at once. The first verdict stands.
    pub(super) fn end_query(&mut self, verdict: Stop) -> Raise {
        self.limits.account.verdict.get_or_insert(verdict);
        self.signals.ring();
        Raise::Abort
    }

    /// A built-in calls this before it reads `bytes` of text as one term, number or pattern.
    pub fn check_text_to_parse(&mut self, bytes: usize) -> Result<(), Raise> {
        if bytes <= self.limits.quota.longest_parsed_text() {
            return Ok(());
        }
        Err(self.resource_error("memory"))
    }

    /// A built-in calls this before it takes `steps` that nothing can stop, if those can be many
    /// more than its arguments have cells or bytes. A strict quota has no room for them.
    pub fn check_unstoppable_work(&mut self, steps: usize) -> Result<(), Raise> {
        if steps <= STRICT_STEPS || !self.limits.quota.is_strict {
            return Ok(());
        }
        Err(self.end_query(Stop::Exceeded(Resource::Time)))
    }
}
