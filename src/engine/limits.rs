//! Safe points: where the engine takes signals, enforces its limits, and decides to collect.

use std::time::{Duration, Instant};

use super::abi::HEAP_ROOM;
use super::footprint::Allotment;
use super::quota::Account;
use super::signals::AlarmClock;
use super::stacks::{Choice, TrailEntry};
use super::tables::OpenCursor;
use super::{Machine, Quota, Raise, Signals};
use crate::term::Cell;

const CELL: usize = size_of::<Cell>();
/// The least that is allocated between two collections. It fits the processor's cache.
const NURSERY_BYTES: usize = 4 << 20;
/// Up to this much between two collections, memory is spent freely to save time.
const GENEROUS_BYTES: usize = 128 << 20;
/// A heap that outgrows this is likely to fill the nursery, and is given all of it at once.
const SMALL_HEAP_BYTES: usize = 512 << 10;
const SMALL_BYTES: usize = 64 << 10;
/// The least in atoms and retired code that is made between two sweeps of them.
const OFF_HEAP_BYTES: usize = 4 << 20;
/// Under stress, a sweep of the atoms, which reads every clause, goes with one collection in this many.
const STRESSED_SWEEP_PERIOD: u64 = 128;
/// The threshold while each call is compared with a limit on inferences. Every heap has reached
/// it, and it differs from the zero that asks for attention.
const COUNTING: usize = 1;

pub struct Limits {
    /// A call that brings the count of inferences past this raises `inference_limit_exceeded`.
    pub inferences: Option<u64>,
    /// What the host allows each query.
    pub quota: Quota,
    pub(super) account: Account,
    pub(super) allotment: Allotment,
    pub collections: u64,
    pub collected_bytes: u64,
    pub collection_time: Duration,
    /// While above zero, signals wait.
    pub(super) holds: usize,
    /// While `COUNTING`: the heap top and the count of inferences that do need attention.
    counting_until: (usize, u64),
    /// The size of heap and trail at which to collect.
    collect_at: usize,
    /// The size of all the stacks after the last collection.
    survived: usize,
    /// Whether that was over the limit, and the error is still to be raised.
    is_over_limit: bool,
    sweep_at: usize,
    /// The times at which to raise `time_limit_exceeded`, each with its id.
    deadlines: Vec<(Instant, u64)>,
    last_deadline_id: u64,
    pub(super) clock: AlarmClock,
}

impl Default for Limits {
    fn default() -> Limits {
        Limits {
            inferences: None,
            quota: Quota::default(),
            account: Account::default(),
            allotment: Allotment::default(),
            counting_until: (0, 0),
            collections: 0,
            collected_bytes: 0,
            collection_time: Duration::ZERO,
            holds: 0,
            collect_at: NURSERY_BYTES,
            survived: 0,
            is_over_limit: false,
            sweep_at: OFF_HEAP_BYTES,
            deadlines: Vec::new(),
            last_deadline_id: 0,
            clock: AlarmClock::default(),
        }
    }
}

impl Limits {
    /// Whether `poll` would raise.
    #[inline]
    pub fn is_due(&self, signals: &Signals) -> bool {
        signals.is_waiting()
            && (signals.interrupts() > usize::from(self.holds > 0 && !self.quota.is_strict)
                || self.holds == 0 && self.expired().is_some()
                || self.account.is_over())
    }

    pub(super) fn deadline_count(&self) -> usize {
        self.deadlines.len()
    }

    /// Whether the last collection found more than a little in use.
    pub(super) fn holds_much(&self) -> bool {
        self.survived > SMALL_BYTES
    }

    /// The alarm may also ring for a deadline that has just been removed.
    fn expired(&self) -> Option<usize> {
        let now = Instant::now();
        self.deadlines.iter().position(|&(time, _)| time <= now)
    }
}

/// The bytes in use in each area that the flag `stack_limit` covers.
#[derive(Clone, Copy)]
pub struct Usage {
    pub heap: usize,
    pub trail: usize,
    /// Frames and choice points.
    pub control: usize,
    pub bags: usize,
}

impl Usage {
    pub fn total(self) -> usize {
        self.heap + self.trail + self.control + self.bags
    }
}

impl Machine {
    pub fn usage(&self) -> Usage {
        Usage {
            heap: self.heap.top() * CELL,
            trail: self.trail.len() * size_of::<TrailEntry>(),
            control: self.frames.top() * CELL
                + self.choices.len() * size_of::<Choice>()
                + self.cursors.len() * size_of::<OpenCursor>(),
            bags: self.bags.cells() * CELL,
        }
    }

    /// The one comparison that a call pays for all rare events.
    #[inline(always)]
    pub(super) fn needs_attention(&self) -> bool {
        self.heap.top() >= self.signals.heap_threshold()
    }

    #[inline(always)]
    pub(super) fn has_garbage_off_heap(&self) -> bool {
        self.atoms.bytes_made() + self.db.retired.bytes_added() >= self.limits.sweep_at
    }

    pub fn set_stack_limit(&mut self, bytes: usize) {
        self.flags.stack_limit = bytes;
        self.request_safe_point();
    }

    /// Has the next call look at the flags and limits, one of which has changed.
    pub fn request_safe_point(&mut self) {
        self.signals.request_attention();
    }

    /// Has the next call collect, and sweep atoms and code too if `everything`.
    pub fn request_collection(&mut self, everything: bool) {
        self.limits.collect_at = 0;
        if everything {
            self.limits.sweep_at = 0;
        }
        self.request_safe_point();
    }

    /// Deals with whatever needs attention. Only the first `registers` registers are live.
    #[inline(always)]
    pub(super) fn safe_point(&mut self, registers: usize) -> Result<(), Raise> {
        let (heap_top, inferences) = self.limits.counting_until;
        let is_only_counting = self.signals.heap_threshold() == COUNTING
            && self.heap.top() < heap_top
            && self.inferences <= inferences;
        if is_only_counting { Ok(()) } else { self.attend(registers) }
    }

    #[cold]
    #[inline(never)]
    fn attend(&mut self, registers: usize) -> Result<(), Raise> {
        self.poll()?;
        if self.limits.quota.counts_work() {
            self.check_quota()?;
        }
        if self.limits.holds == 0
            && self.limits.inferences.take_if(|limit| self.inferences > *limit).is_some()
        {
            return Err(Raise::Ball(self.atom("inference_limit_exceeded")));
        }
        let (limit, usage) = (self.flags.stack_limit, self.usage());
        let is_full = self.room_until_check() == 0;
        if is_full {
            self.limits.sweep_at = 0;
        }
        // Zero is a request, which is always met.
        if !self.flags.gc && self.limits.collect_at != 0 {
            self.limits.collect_at = NURSERY_BYTES + 2 * (usage.heap + usage.trail);
        }
        // Collecting now is cheap, and gives the memory back.
        let has_shrunk = self.limits.survived > (2 * usage.total()).max(SMALL_BYTES);
        if usage.heap + usage.trail >= self.limits.collect_at
            || usage.total() >= self.limit_check_at()
            || self.has_garbage_off_heap()
            || has_shrunk && self.flags.gc
            || self.flags.gc_stress
        {
            self.collect(registers)?;
            self.limits.is_over_limit = self.limits.survived > limit;
        }
        if is_full {
            self.check_memory()?;
        }
        // Like a signal, the error waits for a setup or a cleanup, unless that is what runs away.
        let may_wait =
            self.limits.holds > 0 && self.limits.survived <= limit.saturating_add(limit / 2);
        if !may_wait && std::mem::take(&mut self.limits.is_over_limit) {
            self.running = None;
            return Err(self.memory_error());
        }
        self.set_threshold()
    }

    /// The size of the stacks at which a collection decides whether they are over the limit. That
    /// can be past the limit: collecting for every few cells near it would take for ever, and the
    /// goals that handle a full stack need room to run.
    fn limit_check_at(&self) -> usize {
        let limit = self.flags.stack_limit;
        limit.max(self.limits.survived.min(limit.saturating_add(limit / 2)) + limit / 8)
    }

    /// Arranges the next safe point, and takes the heap that is needed until then.
    fn set_threshold(&mut self) -> Result<(), Raise> {
        let usage = self.usage();
        let until_collection = self.limits.collect_at.saturating_sub(usage.heap + usage.trail);
        let until_limit = self.limit_check_at().saturating_sub(usage.total());
        let room = until_collection.min(until_limit).min(self.room_until_check()).div_ceil(CELL);
        // Asking here turns a refusal by the system into an error. A small heap grows as it is used.
        let wanted = match usage.heap {
            0..SMALL_HEAP_BYTES => self.heap.top() / 8,
            SMALL_HEAP_BYTES..=NURSERY_BYTES => room,
            _ => room + NURSERY_BYTES / CELL,
        };
        if !self.heap.try_reserve(wanted + 4 * HEAP_ROOM) {
            return Err(self.out_of_memory());
        }
        let threshold = self.heap.top() + room.min(self.heap.room() - 2 * HEAP_ROOM);
        let counted = self.limits.inferences.into_iter().chain(self.last_counted_inference()).min();
        self.limits.counting_until = (threshold, counted.unwrap_or(0));
        self.signals.relax(match counted {
            _ if self.flags.gc_stress || self.interception.is_on() => 0,
            Some(_) => COUNTING,
            None => threshold,
        });
        Ok(())
    }

    fn collect(&mut self, registers: usize) -> Result<(), Raise> {
        let (started, before) = (Instant::now(), self.usage().total());
        if !self.collect_heap(registers) {
            return Err(self.why_stopped());
        }
        self.limits.collections += 1;
        let is_stressed =
            self.flags.gc_stress && self.limits.collections.is_multiple_of(STRESSED_SWEEP_PERIOD);
        let usage = self.usage();
        if is_stressed || self.has_garbage_off_heap() {
            let scanned = self.sweep_off_heap(registers) + usage.total();
            self.limits.sweep_at = OFF_HEAP_BYTES.max(scanned);
        }
        // Allocating a multiple of what a collection reads keeps its cost per cell constant.
        let read = usage.total() - usage.bags;
        let allowance = (6 * read).clamp(NURSERY_BYTES, GENEROUS_BYTES).max(2 * read);
        self.limits.collect_at = usage.heap + usage.trail + allowance;
        self.limits.survived = usage.total();
        self.release_spare_memory(allowance);
        self.limits.collected_bytes += before.saturating_sub(usage.total()) as u64;
        self.limits.collection_time += started.elapsed();
        Ok(())
    }

    /// The error for a request that does not fit. Some of what is in use may be garbage, so
    /// whatever catches it collects first.
    pub(super) fn out_of_memory(&mut self) -> Raise {
        self.request_collection(false);
        self.memory_error()
    }

    fn memory_error(&mut self) -> Raise {
        self.backtraces.is_overflow = true;
        let error = self.resource_error("memory");
        let limit = self.flags.stack_limit;
        self.with_message(error, &format!("the stack limit of {limit} bytes is used up"))
    }

    /// Raises a resource error unless `cells` more heap cells fit. A built-in calls this before it
    /// builds a term or a buffer whose size is not bounded by its inputs.
    pub fn reserve_cells(&mut self, cells: usize) -> Result<(), Raise> {
        let (limit, bytes) = (self.flags.stack_limit, cells.saturating_mul(CELL));
        // Some of what is in use is garbage, which cannot be collected until the next call.
        let fits = bytes <= limit
            && self.usage().total() + bytes <= limit.saturating_add(limit / 2 + limit / 8);
        if fits && self.heap.try_reserve(cells) { Ok(()) } else { Err(self.out_of_memory()) }
    }

    /// Raises an interrupt or an expired time limit. A built-in that may run long calls this often.
    #[inline]
    pub fn poll(&mut self) -> Result<(), Raise> {
        if self.signals.is_waiting() { self.take_signal() } else { Ok(()) }
    }

    #[cold]
    fn take_signal(&mut self) -> Result<(), Raise> {
        self.check_quota()?;
        if self.limits.holds > 0 && self.signals.interrupts() < 2 {
            return Ok(());
        }
        if self.signals.interrupts() > 0 {
            self.signals.clear_interrupts();
            return Err(Raise::Abort);
        }
        self.signals.take_alarm();
        let expired = self.limits.expired().map(|index| self.limits.deadlines.remove(index));
        self.set_clock()?;
        if expired.is_some() { Err(Raise::Ball(self.atom("time_limit_exceeded"))) } else { Ok(()) }
    }

    /// Makes signals wait, until as many releases. A second interrupt does not wait.
    pub fn hold_signals(&mut self) {
        self.limits.holds += 1;
    }

    pub fn release_signals(&mut self) {
        self.limits.holds = self.limits.holds.saturating_sub(1);
        if self.limits.is_over_limit {
            self.request_safe_point();
        }
    }

    /// Has `time_limit_exceeded` raised after `delay`, unless the returned id is removed before.
    pub fn add_deadline(&mut self, delay: Duration) -> Result<u64, Raise> {
        self.limits.last_deadline_id += 1;
        let id = self.limits.last_deadline_id;
        self.limits.deadlines.extend(Instant::now().checked_add(delay).map(|time| (time, id)));
        self.set_clock().map(|()| id)
    }

    pub fn remove_deadline(&mut self, id: u64) -> Result<(), Raise> {
        self.limits.deadlines.retain(|deadline| deadline.1 != id);
        self.set_clock()
    }

    pub(super) fn set_clock(&mut self) -> Result<(), Raise> {
        let deadlines = self.limits.deadlines.iter().map(|deadline| deadline.0);
        let next = deadlines.chain(self.quota_alarm()).min();
        self.limits.clock.set(&self.signals, next).map_err(|_| self.resource_error("threads"))
    }

    /// Lifts the limits that a query may have left set.
    pub(super) fn lift_limits(&mut self) {
        (self.limits.holds, self.limits.inferences, self.limits.is_over_limit) = (0, None, false);
        self.limits.deadlines.clear();
        self.interception.is_paused = false;
    }
}
