//! What the library can ask about a variable: its domain, and the constraints that wait on it.

use super::propagator::{Kind, Propagator, Status};
use super::solver::{Solver, Step, require, solve};
use super::variable::Event;
use crate::engine::{Machine, Outcome};
use crate::term::Cell;

builtins! {
    /// Min and Max are the bounds of Var.
    "$fd_bounds"/3 => fn(m, var: Cell, min: Cell, max: Cell) {
        Ok(ask(m, var, min, |solver| Ok(solver.stored(var).min))?
            && ask(m, var, max, |solver| Ok(solver.stored(var).max))?)
    }

    /// Size is the number of values of Var, or `sup`.
    "$fd_size"/2 => fn(m, var: Cell, size: Cell) {
        ask(m, var, size, |solver| Ok(solver.cell(&solver.size(var))))
    }

    /// Domain is that of Var, as `in/2` takes it.
    "$fd_domain"/2 => fn(m, var: Cell, domain: Cell) {
        ask(m, var, domain, |solver| Ok(solver.domain_term(&solver.domain(var))))
    }

    /// Degree is the number of propagators that Var has been given.
    "$fd_degree"/2 => fn(m, var: Cell, degree: Cell) {
        ask(m, var, degree, |solver| Ok(Cell::count(solver.degree(var))))
    }

    /// Intervals lists a `Min..Max` for each of the separate parts of Domain, ascending.
    "$fd_intervals"/2 => fn(m, domain: Cell, intervals: Cell) {
        solve(m, |solver| {
            let domain = solver.read_domain(domain)?;
            let found = Vec::from_iter(domain.spans().iter().map(|span| solver.span_term(span)));
            let found = solver.m.heap.list(&found);
            solver.unify(intervals, found)
        })
    }

    /// Constraints describes the propagators of Var that no earlier call has: each by the name and
    /// the arguments of its kind, but a sum as a list of `Coefficient*Variable` and a total. Fails
    /// if all are switched off. The caller must backtrack over this before solving goes on.
    "$fd_show"/2 => fn(m, var: Cell, constraints: Cell) {
        ask(m, var, constraints, |solver| {
            let (live, mut found) = (solver.live_propagators(var), Vec::new());
            require(!live.is_empty())?;
            for propagator in live {
                if solver.status(propagator) != Status::SHOWN {
                    solver.mark_shown(propagator);
                    found.push(solver.describe(propagator)?);
                }
            }
            Ok(solver.m.heap.list(&found))
        })
    }
}

/// Unifies `result` with what `answer` says of `var`, which must be a variable or an integer.
fn ask(
    m: &mut Machine,
    var: Cell,
    result: Cell,
    answer: impl FnOnce(&mut Solver) -> Step<Cell>,
) -> Outcome {
    solve(m, |solver| {
        if !var.is_var() {
            solver.integer(var)?;
        }
        let found = answer(solver)?;
        solver.unify(result, found)
    })
}

impl Solver<'_> {
    /// In the order in which answers show them: by the class of their kind, then newest first.
    fn live_propagators(&self, var: Cell) -> Vec<Propagator> {
        let Some(state) = self.state(var) else { return Vec::new() };
        let all = Event::ALL.into_iter().flat_map(|event| self.watchers(state, event));
        let mut live = Vec::from_iter(all.filter(|&propagator| !self.is_dead(propagator)));
        live.retain(|&propagator| !self.is_kept_apart(propagator));
        live.sort_by_key(|&propagator| {
            let class = match self.kind(propagator) {
                Kind::Different => 0,
                Kind::Equal | Kind::AtMost | Kind::PairAtMost => 1,
                _ => 2,
            };
            (class, std::cmp::Reverse(propagator.term().address()))
        });
        live
    }

    /// Whether it is a disequality that holds, which it only notices when a variable is fixed.
    fn is_kept_apart(&self, propagator: Propagator) -> bool {
        self.kind(propagator) == Kind::PairDiffer && {
            let [offset, _, x, _, y] = self.arguments(propagator);
            self.bounds(x).meet(&self.bounds(y).shifted(&self.constant(offset))).is_empty()
        }
    }

    fn describe(&mut self, propagator: Propagator) -> Step<Cell> {
        let kind = self.kind(propagator);
        let mut arguments = self.argument_cells(propagator).to_vec();
        if kind.has_origin() {
            arguments.truncate(1);
        } else if kind.has_sum() {
            let mut sum = self.sum_in(propagator);
            self.simplify(&mut sum)?;
            let mut products = Vec::new();
            for term in self.work.terms.split_off(sum.start) {
                let factors = [self.cell(&term.coefficient), term.variable];
                products.push(self.m.term("*", &factors));
            }
            arguments = vec![self.m.heap.list(&products), self.cell(&-sum.constant)];
            arguments.extend((kind == Kind::ReifiedAtMost).then(|| self.truth_of_sum(propagator)));
        }
        Ok(self.m.term(kind.name(), &arguments))
    }
}
