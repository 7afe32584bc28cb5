//! The queue of propagators, and the loop that runs them until no domain changes.

use std::collections::VecDeque;

use super::expression::Parser;
use super::int::Int;
use super::propagator::{Propagator, Status};
use super::sum::Term;
use super::variable::{Event, State};
use crate::builtins::args::{List, read};
use crate::engine::{Machine, Outcome, Raise};
use crate::term::{Cell, Tag};

/// How often propagation passes on changes to a domain that stays infinite, after a program has
/// last constrained its variable. Without a limit, `X #> Y, Y #> X, X #> 0` would raise the bounds
/// for ever, and a recursion that counts would raise those of all its callers at every step.
const UNBOUNDED_WAKES: i64 = 4;
/// How many propagators run between two looks at the signals and the memory in use.
const STEPS_PER_CHECK: u32 = 256;
/// How much the stacks may grow before the loop stops to let the collector run.
const BYTES_PER_RUN: usize = 16 << 20;

/// The constraints have no solution, or an exception waits in the solver.
pub struct Failed;

pub type Step<T = ()> = Result<T, Failed>;

#[inline(always)]
pub fn require(holds: bool) -> Step {
    if holds { Ok(()) } else { Err(Failed) }
}

/// Buffers that are kept to save allocating. Nothing in them outlives a built-in.
#[derive(Default)]
pub struct Workspace {
    /// The cheap propagators, which go first, and the costly ones.
    queues: [VecDeque<Propagator>; 2],
    raised: Option<Raise>,
    /// The sums that are being built, one after another.
    pub terms: Vec<Term>,
    pub parser: Parser,
    pub arguments: Vec<Cell>,
    pub interval_bounds: Vec<Cell>,
    pub open_terms: Vec<super::propagators::OpenTerm>,
}

pub struct Solver<'m> {
    pub m: &'m mut Machine,
    pub work: Box<Workspace>,
    /// False while the change that the program asked for is being made.
    is_propagating: bool,
}

/// Makes a change to the constraints, and then propagates.
#[inline]
pub fn solve(m: &mut Machine, change: impl FnOnce(&mut Solver) -> Step) -> Outcome {
    let work = m.extension::<Option<Box<Workspace>>>().take().unwrap_or_default();
    let mut solver = Solver { m, work, is_propagating: false };
    let changed = change(&mut solver);
    solver.finish(changed)
}

impl Solver<'_> {
    fn finish(mut self, changed: Step) -> Outcome {
        let succeeded = changed.and_then(|()| self.propagate()).is_ok();
        if !succeeded {
            while self.next_in_queue().is_some() {}
            self.work.terms.clear();
        }
        let raised = self.work.raised.take();
        *self.m.extension() = Some(self.work);
        match raised {
            // The built-in that happens to run is no context that a program would know.
            Some(Raise::Formal(formal)) => {
                let context = self.m.heap.new_var();
                Err(Raise::Ball(self.m.term("error", &[formal, context])))
            }
            Some(raise) => Err(raise),
            None => Ok(succeeded),
        }
    }

    fn propagate(&mut self) -> Step {
        self.is_propagating = true;
        let (mut steps, mut start) = (0u32, None);
        while let Some(propagator) = self.next_in_queue() {
            self.run(propagator)?;
            steps = steps.wrapping_add(1);
            if steps.is_multiple_of(STEPS_PER_CHECK) {
                self.poll()?;
                let used = self.m.usage().total();
                if used > *start.get_or_insert(used) + BYTES_PER_RUN {
                    return self.defer_queue();
                }
            }
        }
        Ok(())
    }

    fn defer_queue(&mut self) -> Step {
        let waiting = Vec::from_iter(std::iter::from_fn(|| Some(self.next_in_queue()?.term())));
        let waiting = self.m.heap.list(&waiting);
        let goal = self.m.term("$fd_trigger", &[waiting]);
        self.attempt(|m| m.defer(goal)).map(drop)
    }

    #[inline(always)]
    fn next_in_queue(&mut self) -> Option<Propagator> {
        loop {
            let [cheap, costly] = &mut self.work.queues;
            let propagator = cheap.pop_front().or_else(|| costly.pop_front())?;
            if !self.is_dead(propagator) {
                self.set_status(propagator, Status::IDLE);
                return Some(propagator);
            }
        }
    }

    #[inline(always)]
    pub fn schedule(&mut self, propagator: Propagator) {
        if self.status(propagator) == Status::IDLE {
            self.set_status(propagator, Status::QUEUED);
            let is_costly = self.kind(propagator).is_costly();
            self.work.queues[usize::from(is_costly)].push_back(propagator);
        }
    }

    #[inline]
    pub fn wake(&mut self, state: State, event: Event) {
        for &event in &Event::ALL[event as usize..] {
            let mut list = self.m.heap.get(state.watchers_address(event));
            // A program can put anything into an attribute, a cyclic list too.
            for _ in 0..self.m.heap.top() {
                if !list.has_tag(Tag::List) {
                    break;
                }
                let first = self.m.heap.field(list, Tag::List, 0);
                Propagator::at(&self.m.heap, first)
                    .into_iter()
                    .for_each(|found| self.schedule(found));
                list = self.m.heap.field(list, Tag::List, 1);
            }
        }
    }

    /// Counts a change to a domain that stays infinite, and says whether to pass it on.
    pub fn may_wake_unbounded(&mut self, state: State) -> bool {
        let count = self.m.heap.get(state.wakes_address()).int_value();
        if self.is_propagating && count < UNBOUNDED_WAKES {
            self.m.assign(state.wakes_address(), Cell::int(count + 1));
        }
        !self.is_propagating || count < UNBOUNDED_WAKES
    }

    /// The propagators that wait for `event`, dead ones included, newest first.
    pub fn watchers(&self, state: State, event: Event) -> impl Iterator<Item = Propagator> {
        let mut list = self.m.heap.get(state.watchers_address(event));
        let next = move || {
            let (first, rest) = self.m.heap.uncons(list)?;
            list = rest;
            Propagator::at(&self.m.heap, first)
        };
        std::iter::from_fn(next).take(self.m.heap.top())
    }

    pub fn watch(&mut self, term: Cell, event: Event, propagator: Propagator) {
        if let Some((_, state)) = self.constrained(term) {
            let address = state.watchers_address(event);
            let list = self.m.heap.cons(propagator.term(), self.m.heap.get(address));
            self.m.assign(address, list);
            if !self.is_propagating && self.m.heap.get(state.wakes_address()) != Cell::ZERO {
                self.m.assign(state.wakes_address(), Cell::ZERO);
            }
        }
    }

    /// Calls something that may raise.
    #[inline]
    pub fn attempt<T>(&mut self, action: impl FnOnce(&mut Machine) -> Result<T, Raise>) -> Step<T> {
        action(self.m).map_err(|raise| {
            self.work.raised = Some(raise);
            Failed
        })
    }

    #[cold]
    pub fn raise<T>(&mut self, error: impl FnOnce(&mut Machine) -> Raise) -> Step<T> {
        self.attempt(|m| Err(error(m)))
    }

    pub fn poll(&mut self) -> Step {
        self.attempt(Machine::poll)
    }

    /// Unifies as a program would: the hooks of attributed variables run afterwards.
    pub fn unify(&mut self, left: Cell, right: Cell) -> Step {
        require(self.attempt(|m| m.unify(left, right))?)
    }

    /// The value of the dereferenced `term`, which must be an integer.
    pub fn integer(&mut self, term: Cell) -> Step<Int> {
        Int::of(&self.m.heap, term).map_or_else(|| self.raise(|m| m.expected("integer", term)), Ok)
    }

    /// `term`, which must be an integer or a variable, as a propagator may keep it.
    pub fn operand(&mut self, term: Cell) -> Step<Cell> {
        let term = self.deref(term);
        match self.constrained(term) {
            Some((var, _)) => Ok(var),
            None => self.integer(term).map(|_| term),
        }
    }

    pub fn list(&mut self, list: Cell) -> Step<Vec<Cell>> {
        Ok(self.attempt(|m| read::<List>(m, list))?.0)
    }

    /// The elements of a list of integers and variables.
    pub fn operands(&mut self, list: Cell) -> Step<Vec<Cell>> {
        self.list(list)?.into_iter().map(|item| self.operand(item)).collect()
    }
}
