//! Machine code for hot predicates, made with Cranelift.
//!
//! The unit of compilation is an *entry*: the start of a predicate, the place that a call returns
//! to, or an alternative. Each counts its arrivals, is watched for a while once it is warm
//! (`profile`), and is then compiled on another thread (`region`, `codegen`, `worker`).
//!
//! Machine code keeps the same frames, choice points and trail as the run loop, with the addresses
//! of instructions in them. So it can hand over at any instruction, and does for all that is rare.

mod codegen;
mod memory;
mod ops;
mod profile;
mod region;
mod worker;

use std::collections::VecDeque;
use std::ops::Range;

use crate::compile::Pc;
use crate::engine::{Jit, Machine, Tier, stubs, way_back_to};
use crate::term::Map;
use memory::{CodeMemory, MachineCode};
use profile::{Cases, Profile};
use region::Link;
use worker::{Gone, Job, Worker};

/// When to watch and when to compile.
#[derive(Clone, Copy)]
struct Policy {
    /// The arrivals before an entry is first looked at.
    warm_up: u32,
    /// How many of its runs are watched before it is compiled, and the most arrivals between two.
    watches: u32,
    stride: u32,
    /// The arrivals between two looks at an entry that waits for the compiler.
    patience: u32,
    /// How often machine code may meet what it has no code for, before it is compiled again.
    misses: u32,
    /// Whether the program stops for the compiler.
    waits: bool,
}

impl Policy {
    fn of(jit: Jit) -> Policy {
        let at_once =
            Policy { warm_up: 0, watches: 0, stride: 1, patience: 0, misses: 1, waits: true };
        match jit {
            Jit::Eager => at_once,
            Jit::Stress => Policy { watches: 1, ..at_once },
            Jit::Off | Jit::Auto => Policy {
                warm_up: 1500,
                watches: 64,
                stride: 48,
                patience: 400,
                misses: 100,
                waits: false,
            },
        }
    }
}

/// Entries wait for their turn outside the queue, where the hottest is the first to ask again.
const MAX_QUEUED: usize = 3;
/// How often machine code may miss, with nothing new to be seen, before that is taken for a case
/// that the profile cannot tell apart.
const MAX_FRUITLESS: u32 = 32;
/// Each version of an entry must miss twice as often as the last before it is replaced, up to this.
const MAX_DOUBLINGS: u32 = 16;
/// After that, one miss in this many is watched.
const LATE_STRIDE: u32 = 16;

/// An entry, and whether its code makes the occurs check.
type Key = (usize, bool);

struct Unit {
    entry: Pc,
    watches: u32,
    code: Option<MachineCode>,
    /// What the code relies on, and the code that is being made.
    links: Vec<Link>,
    is_queued: bool,
    /// Whether it cannot be compiled.
    is_refused: bool,
    /// How much the profile had learnt when it was last queued.
    lessons: u64,
    misses: u32,
    versions: u32,
}

struct Compiler {
    policy: Policy,
    profile: Profile,
    units: Map<Key, Unit>,
    /// For each job that the worker has: its unit, unless that is gone.
    queue: VecDeque<Option<Key>>,
    random: fastrand::Rng,
    memory: CodeMemory,
    /// The thread and the way into machine code, once something is hot.
    worker: Option<Worker>,
    trampoline: Option<MachineCode>,
    /// Whether this system has turned out to make no machine code.
    is_unable: bool,
}

// SAFETY: the `Rc`s and code addresses all point at things of the machine that owns this.
unsafe impl Send for Compiler {}

/// The tier for a setting of the flag `jit` other than `Off`.
pub fn tier(jit: Jit) -> Box<dyn Tier> {
    Box::new(Compiler {
        policy: Policy::of(jit),
        profile: if jit == Jit::Eager { Profile::full() } else { Profile::default() },
        units: Map::default(),
        queue: VecDeque::new(),
        random: fastrand::Rng::with_seed(0),
        memory: CodeMemory::default(),
        worker: None,
        trampoline: None,
        is_unable: false,
    })
}

/// Whether `address` is in one of `ranges`, whose starts and ends are both in order.
fn is_in(ranges: &[Range<usize>], address: usize) -> bool {
    let at = ranges.partition_point(|range| range.end <= address);
    ranges.get(at).is_some_and(|range| range.contains(&address))
}

impl Tier for Compiler {
    fn warm_up(&self) -> u32 {
        self.policy.warm_up
    }

    fn arrive(&mut self, m: &mut Machine, entry: Pc) -> Pc {
        let key = (entry.address(), m.checks_occurs());
        let unit = self.units.entry(key).or_insert_with(|| Unit::new(entry));
        let is_watched = unit.watches < self.policy.watches;
        unit.watches += u32::from(is_watched);
        if !is_watched && unit.code.is_none() {
            self.compile(m, key);
        }
        let unit = &self.units[&key];
        if let Some(code) = &unit.code {
            entry.set_code(key.1, code.address);
            return way_back_to(entry);
        }
        entry.set_countdown(match is_watched {
            true => self.random.u32(..self.policy.stride),
            false if unit.is_refused || self.is_unable => u32::MAX,
            false => self.policy.patience,
        });
        let next = if way_back_to(entry) == stubs::FAIL { m.back_up() } else { entry }.next();
        if is_watched { self.profile.watch(m, region::past_entries(next)) } else { next }
    }

    fn missed(&mut self, m: &mut Machine, entry: usize, at: Pc) -> Pc {
        let key = (entry, m.checks_occurs());
        let Some(unit) = self.units.get_mut(&key) else { return at };
        unit.misses = unit.misses.saturating_add(1);
        let bound = self.policy.misses << unit.versions.saturating_sub(1).min(MAX_DOUBLINGS);
        // Code that keeps missing is about to be replaced, or cannot be, and watching is slow.
        if unit.misses > bound + MAX_FRUITLESS && unit.misses % LATE_STRIDE != 0 {
            return at;
        }
        if unit.lessons == self.profile.lessons() && !unit.is_queued && unit.misses > MAX_FRUITLESS
        {
            self.profile.note(at.address(), Cases::OTHER);
        }
        // This comes first, since running may free code that the units have not yet heard of.
        if unit.misses > bound {
            self.compile(m, key);
        }
        self.profile.watch(m, at)
    }

    fn revise(&mut self, m: &Machine, freed: &mut [Range<usize>]) {
        freed.sort_unstable_by_key(|range| range.start);
        // A block may have been made and freed inside one that was freed before.
        (1..freed.len()).for_each(|at| freed[at].end = freed[at].end.max(freed[at - 1].end));
        if !freed.is_empty() {
            self.profile.forget(freed);
        }
        let holds = |link: &Link| {
            Link::of(&m.db, link.pred) == *link && !is_in(freed, link.entry.address())
        };
        let warm_up = self.policy.warm_up;
        self.units.retain(|&(address, _), unit| {
            let is_alive = !is_in(freed, address);
            let is_right = is_alive && unit.links.iter().all(holds);
            if is_alive && !is_right {
                unit.entry.set_countdown(warm_up);
            }
            is_right
        });
        for job in &mut self.queue {
            job.take_if(|key| !self.units.contains_key(key));
        }
    }

    fn bytes(&self) -> usize {
        self.units.values().filter_map(|unit| Some(unit.code.as_ref()?.bytes)).sum()
    }

    fn retire(&mut self) {
        self.units.values().for_each(|unit| unit.entry.set_countdown(0));
    }
}

impl Unit {
    fn new(entry: Pc) -> Unit {
        Unit {
            entry,
            watches: 0,
            code: None,
            links: Vec::new(),
            is_queued: false,
            is_refused: false,
            lessons: 0,
            misses: 0,
            versions: 0,
        }
    }
}

impl Compiler {
    /// Takes the code that is ready, and queues the unit of `key` if it still needs to be.
    fn compile(&mut self, m: &mut Machine, key: Key) {
        if self.is_unable {
            return;
        }
        let mut attempt = || {
            self.collect(m, false)?;
            self.enqueue(m, key)?;
            self.collect(m, self.policy.waits)
        };
        if attempt().is_err() {
            // A refusal to protect a page may have left other code on it unable to run.
            self.retire();
            self.units.values_mut().for_each(|unit| unit.code = None);
            self.is_unable = true;
        }
    }

    fn enqueue(&mut self, m: &Machine, key: Key) -> Result<(), Gone> {
        let Some(unit) = self.units.get_mut(&key) else { return Ok(()) };
        let is_wanted = !unit.is_refused
            && (unit.code.is_none() || unit.misses > 0 && unit.lessons < self.profile.lessons());
        if !is_wanted || unit.is_queued || self.queue.len() >= MAX_QUEUED {
            return Ok(());
        }
        let Some((region, links)) = region::region(m, &self.profile, unit.entry) else {
            unit.is_refused = true;
            return Ok(());
        };
        let worker = match &self.worker {
            Some(worker) => worker,
            None => {
                let worker = self.worker.insert(Worker::start(m.jit())?);
                worker.send(Job::Trampoline)?;
                self.queue.push_back(None);
                worker
            }
        };
        worker.send(Job::Entry { region, entry: key.0, target: m.target() })?;
        self.queue.push_back(Some(key));
        unit.links.extend(links);
        (unit.is_queued, unit.lessons) = (true, self.profile.lessons());
        unit.versions += 1;
        Ok(())
    }

    /// Installs the code that the worker has made: all of it, if it `waits`.
    fn collect(&mut self, m: &mut Machine, waits: bool) -> Result<(), Gone> {
        while let (Some(&job), Some(worker)) = (self.queue.front(), &self.worker) {
            let Some(bytes) = worker.receive(waits)? else { break };
            self.queue.pop_front();
            if self.trampoline.is_none() {
                let code = bytes.and_then(|bytes| self.memory.add(&bytes)).ok_or(Gone)?;
                // SAFETY: the first job is the trampoline, and its code lasts as long as this tier.
                unsafe { m.set_trampoline(self.trampoline.insert(code).address) };
            } else if let Some((key, unit)) =
                job.and_then(|key| Some((key, self.units.get_mut(&key)?)))
            {
                (unit.is_queued, unit.misses) = (false, 0);
                let Some(bytes) = bytes else {
                    unit.is_refused = true;
                    continue;
                };
                let code = self.memory.add(&bytes).ok_or(Gone)?;
                unit.entry.set_code(key.1, unit.code.insert(code).address);
            }
        }
        Ok(())
    }
}
