//! Paths through a region: how they part, where they wait, and how they meet again.
//!
//! Paths that meet keep what they all know. Those of different `Shape` do not meet, and the steps
//! that follow are compiled once for each.

use cranelift_codegen::ir::types::{F64, I64};
use cranelift_codegen::ir::{Block, Value};
use smallvec::SmallVec;

use super::Codegen;
use super::state::{Guard, Held, Known, Place, State, Term};
use crate::native::ops::{BACKUP, EXIT, GUARD_TOP, Op, Reg, RegSet, UNDO};
use crate::native::region::NodeId;

/// An unfinished block, and the state at its end.
pub struct Path {
    pub block: Block,
    pub state: State,
}

/// Where a path waits. The order is that in which they are taken up.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Stop {
    At(NodeId, Phase),
    /// The guard of this `Try` is undone, for the run loop to start it again.
    Restart(NodeId),
    Backtrack,
    /// The run loop takes over at this `Start`.
    Exit(NodeId),
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Phase {
    /// A guard has failed, and this step is its alternative.
    Unwind,
    Step,
    /// The step has met a case that the engine is to handle.
    Engine,
}

#[derive(PartialEq, Eq)]
struct Shape {
    guard: Option<Guard>,
    holds_choice: bool,
    /// Whether the term that is about to be matched is a known variable, as in a nested term that
    /// is being written.
    writes: bool,
}

impl Codegen<'_> {
    pub(super) fn suspend(&mut self) -> Path {
        Path { block: self.asm.block(), state: std::mem::take(&mut self.state) }
    }

    pub(super) fn resume(&mut self, path: Path) {
        self.asm.lasting_machine = path.state.machine;
        self.asm.enter(path.block);
        self.state = path.state;
    }

    /// Goes on where `condition` holds, and returns the path on which it does not.
    pub(super) fn fork(&mut self, condition: Value) -> Path {
        Path { block: self.asm.split(condition), state: self.state.clone() }
    }

    /// As `fork`, for a condition that seldom holds.
    pub(super) fn fork_rarely(&mut self, condition: Value) -> Path {
        let (then, other) = (self.asm.sibling(), self.asm.sibling());
        self.asm.branch_rarely(condition, (then, &[]), (other, &[]));
        self.asm.enter(then);
        Path { block: other, state: self.state.clone() }
    }

    /// Has `finish` end `path`, and then comes back to the present one.
    fn aside(&mut self, path: Path, finish: impl FnOnce(&mut Self)) {
        let present = self.suspend();
        self.resume(path);
        finish(self);
        self.resume(present);
    }

    /// Goes on where `condition` holds; `otherwise` ends the path on which it does not.
    pub(super) fn require(&mut self, condition: Value, otherwise: impl FnOnce(&mut Self)) {
        let other = self.fork(condition);
        self.aside(other, otherwise);
    }

    /// Ends the present path at `stop`.
    pub(super) fn wait_at(&mut self, stop: Stop) {
        let path = self.suspend();
        self.waiting.entry(stop).or_default().push(path);
    }

    pub(super) fn go_to(&mut self, node: NodeId) {
        let after = self.nodes[node].next.first().map(|&next| &self.nodes[next].op);
        if matches!((&self.nodes[node].op, after), (Op::Start { .. }, Some(Op::Fail))) {
            return self.fail();
        }
        if self.nodes[node].runs == 0 {
            // All the unseen cases of a switch can share one way out.
            if matches!(self.node().op, Op::Switch { .. } | Op::SwitchOrder { .. })
                && node != self.at
            {
                return self.miss();
            }
            self.asm.make_cold(self.asm.block());
        }
        self.wait_at(Stop::At(node, Phase::Step));
    }

    /// Ends the present path at a successor of the step.
    pub(super) fn go_on(&mut self, successor: usize) {
        self.go_to(self.node().next[successor]);
    }

    /// Goes to the first successor if `condition` holds, and else to the second.
    pub(super) fn decide(&mut self, condition: Value) {
        let [passes, fails] = [0, 1].map(|successor| self.nodes[self.node().next[successor]].runs);
        let other = if passes < fails { self.fork_rarely(condition) } else { self.fork(condition) };
        self.aside(other, |this| this.go_on(1));
        self.go_on(0);
    }

    pub(super) fn follow_paths(&mut self) {
        while let Some((stop, mut paths)) = self.waiting.pop_first() {
            while !paths.is_empty() {
                let shape = self.shape(stop, &paths[0].state);
                let alike = paths.extract_if(.., |path| self.shape(stop, &path.state) == shape);
                let (alike, live) = (alike.collect(), self.live_at(stop, shape.guard));
                self.meet(alike, &live);
                self.take_up(stop);
            }
        }
    }

    fn take_up(&mut self, stop: Stop) {
        match stop {
            Stop::At(node, phase) => {
                self.at = node;
                match phase {
                    Phase::Unwind => self.unwind_guard(),
                    Phase::Step => self.step(),
                    Phase::Engine => self.run_in_engine(),
                }
            }
            Stop::Restart(node) => self.restart_guard(node),
            Stop::Backtrack => self.backtrack(),
            Stop::Exit(node) => self.exit(node),
        }
    }

    fn shape(&self, stop: Stop, state: &State) -> Shape {
        let subject = match stop {
            Stop::At(node, Phase::Step) => match self.nodes[node].op {
                Op::Start { subject } => subject.and_then(|reg| state.held(reg)),
                Op::Match { reg, .. } | Op::Switch { reg, .. } => state.held(reg),
                _ => None,
            },
            _ => None,
        };
        let writes = subject.is_some_and(|held| state.unbound(held.term).is_some());
        Shape { guard: state.guard, holds_choice: state.holds_choice, writes }
    }

    /// The registers that the step `node` needs, or the run loop if it starts its instruction again.
    pub(super) fn live_in(&self, node: NodeId) -> RegSet {
        self.nodes[node].live.union(&self.nodes[self.nodes[node].origin].live)
    }

    pub(super) fn live_at(&self, stop: Stop, guard: Option<Guard>) -> RegSet {
        let mut live = match stop {
            Stop::At(node, _) => self.live_in(node),
            Stop::Restart(_) => [EXIT].into_iter().collect(),
            Stop::Exit(node) => self.nodes[node].live.union(&[EXIT].into_iter().collect()),
            Stop::Backtrack => RegSet::default(),
        };
        if let Some(guard) = guard {
            live = live.union(self.kept_by(guard));
            if !guard.is_real {
                let bindings = UNDO.take(guard.bindings.into());
                bindings.chain([GUARD_TOP]).for_each(|reg| live.insert(reg));
                if !matches!(stop, Stop::At(_, Phase::Unwind)) {
                    self.backed_up_by(guard.node).for_each(|reg| live.insert(BACKUP + reg));
                }
            }
        }
        live
    }

    /// As `meet`, inside the present step. Says whether there is any path to go on along.
    pub(super) fn meet_here(&mut self, paths: Vec<Path>) -> bool {
        let Some(first) = paths.first() else { return false };
        let live = self.live_at(Stop::At(self.at, Phase::Step), first.state.guard);
        self.meet(paths, &live);
        true
    }

    /// Makes one path of `paths`, and goes on along it.
    pub(super) fn meet(&mut self, mut paths: Vec<Path>, live: &RegSet) {
        for path in &mut paths {
            path.state.regs.retain(|held| live.contains(held.reg));
        }
        if paths.len() == 1 {
            return self.resume(paths.remove(0));
        }
        let block = self.asm.new_block();
        if paths.iter().all(|path| self.asm.is_cold(path.block)) {
            self.asm.make_cold(block);
        }
        let states: Vec<&State> = paths.iter().map(|path| &path.state).collect();
        let mut met = common(&states);
        let mut passed: SmallVec<[(Reg, bool); 8]> = SmallVec::new();
        let mut boxes_floats = false;
        let regs: RegSet =
            states.iter().flat_map(|state| &state.regs).map(|held| held.reg).collect();
        for reg in regs.iter() {
            let all = || states.iter().map(|state| state.held(reg));
            let term_of = |held: Option<Held>| held.map(|held| held.term);
            let is_dirty = all().flatten().any(|held| held.is_dirty);
            let known = all().map(|held| term_of(held).map_or(Known::Nothing, Term::known));
            let known = known.reduce(Known::or).unwrap_or(Known::Nothing);
            let floats =
                all().filter(|&held| matches!(term_of(held), Some(Term::Float(_)))).count();
            let is_shared =
                |first: &Term| all().all(|held| held.is_some_and(|h| h.term.is(*first)));
            let term = match term_of(states[0].held(reg)).filter(is_shared) {
                Some(Term::Cell(value, _)) => Term::Cell(value, known),
                Some(term) => term,
                None if !is_dirty && !known.is_bound() => continue,
                None if floats == states.len() => {
                    passed.push((reg, true));
                    Term::Float(self.asm.param(block, F64))
                }
                None => {
                    boxes_floats |= floats > 0;
                    passed.push((reg, false));
                    Term::Cell(self.asm.param(block, I64), known)
                }
            };
            met.hold(reg, term, is_dirty);
        }
        let passes_top = boxes_floats || states.iter().any(|state| state.top != states[0].top);
        if passes_top {
            met.top = Some(Place::at(self.asm.param(block, I64)));
        }
        for path in paths {
            self.resume(path);
            // Boxing replaces a float wherever it is held, so those that stay unboxed are read first.
            let terms: SmallVec<[Term; 8]> = passed.iter().map(|&(reg, _)| self.reg(reg)).collect();
            let mut args: SmallVec<[Value; 8]> = SmallVec::new();
            for (term, &(_, is_float)) in terms.into_iter().zip(&passed) {
                args.push(match term {
                    Term::Float(value) if is_float => value,
                    _ => self.cell(term),
                });
            }
            args.extend(passes_top.then(|| self.top_value()));
            met.room = met.room.min(self.state.room);
            self.asm.jump(block, &args);
        }
        self.resume(Path { block, state: met });
    }
}

/// What all of `states`, which have one shape, know besides their registers.
fn common(states: &[&State]) -> State {
    let mut met = State { regs: SmallVec::new(), ..states[0].clone() };
    for state in &states[1..] {
        met.unbound.retain(|entry| state.unbound.contains(entry));
        met.is_calm &= state.is_calm;
        met.machine = met.machine.filter(|_| met.machine == state.machine);
        met.heap = met.heap.filter(|_| met.heap == state.heap);
        met.frame = met.frame.filter(|_| met.frame == state.frame);
        met.continuation = met.continuation.filter(|_| met.continuation == state.continuation);
    }
    met
}
