//! Backtraces: the clauses that were running when a ball was thrown.
//!
//! Unwinding notes code addresses, and only for a ball that is likely to be reported. Their code may
//! be freed later, so an address is followed only once it has been found inside a live block.

use std::collections::VecDeque;
use std::hash::{DefaultHasher, Hash, Hasher};

use super::{Machine, stubs};
use crate::compile::{Code, Instr, Pc, PredId};
use crate::database::{Clause, RuleCode};
use crate::term::{Attributes, Cell, Record};

/// How many runs of equal frames are kept from each end of a deep stack.
const KEPT_RUNS: usize = 64;

/// The state of the engine at an instruction that raises.
#[derive(Clone, Copy)]
pub(super) struct Origin {
    pc: Pc,
    frame: usize,
    continuation: Pc,
}

/// Equal frames in a row.
#[derive(Clone, Copy)]
struct Run {
    /// The instruction that is under way in each: a call, or the one that raised.
    address: usize,
    count: usize,
}

#[derive(Default)]
pub struct Trace {
    newest: Vec<Run>,
    /// How many frames between the two ends were not kept.
    omitted: usize,
    oldest: VecDeque<Run>,
}

impl Trace {
    fn push(&mut self, address: usize) {
        match self.oldest.back_mut().or(self.newest.last_mut()) {
            Some(last) if last.address == address => return last.count += 1,
            _ => {}
        }
        let run = Run { address, count: 1 };
        if self.newest.len() < KEPT_RUNS {
            return self.newest.push(run);
        }
        if self.oldest.len() == KEPT_RUNS {
            self.omitted += self.oldest.pop_front().map_or(0, |run| run.count);
        }
        self.oldest.push_back(run);
    }

    fn push_continuation(&mut self, continuation: Pc) {
        self.push(continuation.address() - size_of::<Instr>());
    }
}

#[derive(Default)]
pub struct Backtraces {
    /// That of the last ball thrown, if it was kept, with the ball's fingerprint.
    last: Option<(u64, Box<Trace>)>,
    /// Those of the balls that wait for a cleanup goal, each with the frame that it has reached.
    waiting: Vec<(usize, Trace)>,
    /// Whether the ball under way says that the stacks are full.
    pub(super) is_overflow: bool,
}

/// One line of a backtrace.
pub enum Entry {
    Frames(Frames),
    /// This many frames were not kept.
    Omitted(usize),
}

/// `count` frames in a row that stand at the same place in the same clause.
pub struct Frames {
    pub pred: PredId,
    pub clause: Clause,
    /// The position of the clause in its predicate, from zero.
    pub position: usize,
    /// What the clause is calling there, unless that is compiled inline.
    pub callee: Option<PredId>,
    pub count: usize,
}

fn fingerprint(ball: &Record) -> u64 {
    let mut hasher = DefaultHasher::new();
    (ball.root(), ball.cells()).hash(&mut hasher);
    hasher.finish()
}

/// Whether the clause that is at `pc` has a frame, told by how its path goes on. `None` on a path
/// that only fails.
fn is_framed(mut pc: Pc) -> Option<bool> {
    loop {
        pc = match *pc.fetch() {
            Instr::Call { .. } | Instr::PopExecute { .. } | Instr::PopProceed => return Some(true),
            Instr::Allocate { .. } | Instr::Execute { .. } | Instr::Proceed => return Some(false),
            Instr::Fail => return None,
            Instr::Jump { target } => pc.jump(target),
            ref instr if instr.live().is_some() => return Some(pc.has_frame()),
            _ => pc.next(),
        };
    }
}

fn callee(pc: Pc) -> Option<PredId> {
    match *pc.fetch() {
        Instr::Builtin { pred, .. } | Instr::Primitive { pred, .. } => Some(pred),
        ref instr => instr.callee(),
    }
}

impl Machine {
    /// Starts on a ball that the instruction at `pc` raises.
    #[inline]
    pub(super) fn begin_unwinding(&mut self, pc: Pc) -> Origin {
        self.backtraces.last = None;
        Origin { pc, frame: self.frames.current, continuation: self.continuation }
    }

    /// Keeps the backtrace of `ball`, which is caught in `frame`.
    #[cold]
    pub(super) fn keep_backtrace(&mut self, origin: Origin, frame: usize, ball: &Record) {
        self.backtraces.is_overflow = false;
        let trace = self.trace_since(origin, frame);
        self.backtraces.last = Some((fingerprint(ball), Box::new(trace)));
    }

    /// Keeps the frames above `frame`, which a cleanup goal is about to write over.
    pub(super) fn suspend_backtrace(&mut self, origin: Origin, frame: usize) {
        let trace = self.trace_since(origin, frame);
        self.backtraces.waiting.retain(|&(reached, _)| reached < frame);
        self.backtraces.waiting.push((frame, trace));
    }

    /// The frames from `origin` to `bottom`.
    fn trace_since(&mut self, origin: Origin, bottom: usize) -> Trace {
        let Origin { pc, frame, continuation } = origin;
        if pc == stubs::RETHROW {
            let waiting = &mut self.backtraces.waiting;
            waiting.retain(|&(reached, _)| reached <= frame);
            let earlier = waiting.pop_if(|(reached, _)| *reached == frame).unwrap_or_default().1;
            return self.with_callers(earlier, frame, bottom);
        }
        let mut trace = Trace::default();
        match pc.fetch() {
            Instr::Engine { .. }
            | Instr::Table { .. }
            | Instr::CallBuiltin { .. }
            | Instr::MetaCall { .. }
            | Instr::Call { .. } => trace.push_continuation(continuation),
            instr => {
                trace.push(pc.address());
                // A clause that has a frame keeps its continuation there.
                let seems_framed = || frame > 0 && self.frames.caller(frame).1 == continuation;
                let has_popped = matches!(instr, Instr::PopExecute { .. });
                if has_popped || !is_framed(pc).unwrap_or_else(seems_framed) {
                    trace.push_continuation(continuation);
                }
            }
        }
        self.with_callers(trace, frame, bottom)
    }

    fn with_callers(&self, mut trace: Trace, mut frame: usize, bottom: usize) -> Trace {
        while frame > bottom {
            let continuation;
            (frame, continuation) = self.frames.caller(frame);
            trace.push_continuation(continuation);
        }
        trace
    }

    /// For a control built-in: the frames that it will return through.
    pub fn current_trace(&self) -> Trace {
        let mut trace = Trace::default();
        trace.push_continuation(self.continuation);
        self.with_callers(trace, self.frames.current, 0)
    }

    /// Takes the backtrace of the last ball thrown, if that was kept and the ball was `ball`.
    pub fn take_trace(&mut self, ball: Cell) -> Option<Trace> {
        let kept = self.backtraces.last.as_ref()?.0;
        let ball = self.record(ball, Attributes::Keep).ok()?;
        self.backtraces.last.take_if(|_| fingerprint(&ball) == kept).map(|(_, trace)| *trace)
    }

    /// The clauses of `trace`, newest first. The engine's own frames are left out.
    pub fn resolve_trace(&self, trace: &Trace) -> Vec<Entry> {
        let runs: Vec<Run> = trace.newest.iter().chain(&trace.oldest).copied().collect();
        let mut found: Vec<Option<Frames>> = runs.iter().map(|_| None).collect();
        for pred in self.db.predicates() {
            let table = &self.db[pred].clauses;
            let mut search = |code: &Code, own: Option<&Clause>| {
                for (run, slot) in runs.iter().zip(&mut found) {
                    let Some((pc, index)) = code.locate(run.address) else { continue };
                    let clauses = table.clauses();
                    let position = own.map_or(Some(index), |own| {
                        clauses.iter().position(|clause| clause.id() == own.id())
                    });
                    *slot = position.and_then(|position| {
                        let (clause, count) = (clauses.get(position)?.clone(), run.count);
                        Some(Frames { pred, clause, position, callee: callee(pc), count })
                    });
                }
            };
            match self.db[pred].code() {
                Some(code) => search(code, None),
                None => table.for_each(|clause| {
                    if let Some(place) = clause.code()
                        && let RuleCode::Compiled(code) = &*place.borrow()
                    {
                        search(code, Some(clause));
                    }
                }),
            }
        }
        let mut entries: Vec<_> = found.into_iter().map(|found| found.map(Entry::Frames)).collect();
        if trace.omitted > 0 {
            entries.insert(trace.newest.len(), Some(Entry::Omitted(trace.omitted)));
        }
        entries.into_iter().flatten().collect()
    }
}
