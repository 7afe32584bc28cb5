//! The solver behind library(clpfd): domains, propagators and the loop that runs them.
//!
//! Invariant: all that it knows is in heap terms that hang from the `clpfd` attributes, and every
//! lasting change to them is trailed. So backtracking, collection and copying need nothing from it.
//! Search, and the checks of rarely used constraints, are in lib/clpfd.pl.

mod domain;
mod expression;
mod globals;
mod int;
mod marks;
mod narrowing;
mod notation;
mod propagator;
mod propagators;
mod reflection;
mod reify;
mod search;
mod solver;
mod sum;
mod variable;

use crate::engine::{Machine, Outcome};
use crate::term::{Atom, Cell, Tag};
use expression::{Comparison, known_value};
use int::Int;
use propagator::{Kind, Propagator};
use solver::{Failed, Solver, Step, require, solve};
use variable::{Event, State};

pub const FAMILIES: &[super::Family] =
    &[BUILTINS, globals::BUILTINS, marks::BUILTINS, reflection::BUILTINS, search::BUILTINS];

builtins! {
    /// `Left #= Right`.
    "$fd_equal"/2 => fn(m, left: Cell, right: Cell) {
        for (var, expression) in [(left, right), (right, left)] {
            if var.has_tag(Tag::Var) && let Some(value) = known_value(&m.heap, expression) {
                return m.unify(var, Cell::int(value));
            }
        }
        compare(m, left, Comparison::EQUAL, right)
    }

    /// `Left #\= Right`.
    "$fd_differ"/2 => fn(m, left: Cell, right: Cell) { compare(m, left, Comparison::DIFFER, right) }

    /// `Left #=< Right`.
    "$fd_at_most"/2 => fn(m, left: Cell, right: Cell) { compare(m, left, Comparison::AT_MOST, right) }

    /// `Left #< Right`.
    "$fd_less"/2 => fn(m, left: Cell, right: Cell) { compare(m, left, Comparison::LESS, right) }

    /// `Vars ins Domain`.
    "$fd_ins"/2 => fn(m, vars: Cell, domain: Cell) {
        solve(m, |solver| {
            let (vars, domain) = (solver.operands(vars)?, solver.read_domain(domain)?);
            vars.into_iter().try_for_each(|var| match domain.spans() {
                [span] => solver.narrow(var, span),
                _ => solver.restrict(var, &domain),
            })
        })
    }

    /// The sum of the products of Coefficients and Vars stands in the relation Name to Right.
    /// For Coefficients, `ones` stands for a list of ones.
    "$fd_scalar_product"/4 => fn(m, coefficients: Cell, vars: Cell, name: Atom, right: Cell) {
        solve(m, |solver| solver.scalar_product(coefficients, vars, name, right))
    }

    /// Truth is 1 if Formula holds, and otherwise 0.
    "$fd_reify"/2 => fn(m, formula: Cell, truth: Cell) {
        solve(m, |solver| {
            let truth = solver.boolean(truth)?;
            solver.reify(formula, truth)
        })
    }

    /// The variable that had Attribute has been bound to Other.
    "$fd_bound"/2 => fn(m, attribute: Cell, other: Cell) {
        let state = State::from_term(&m.heap, attribute);
        let state = state.ok_or_else(|| m.type_error("clpfd_attribute", attribute))?;
        solve(m, |solver| solver.pass_on(state, other))
    }

    /// Propagator is a new one that has `clpfd:run_propagator/2` called for Constraint.
    "$fd_custom"/2 => fn(m, constraint: Cell, propagator: Cell) {
        if !constraint.is_callable() {
            return Err(m.expected("callable", constraint));
        }
        solve(m, |solver| {
            let made = solver.new_propagator(Kind::Custom, &[constraint]);
            solver.unify(propagator, made.term())
        })
    }

    /// Has Propagator run whenever the domain of Var changes.
    "$fd_watch"/2 => fn(m, var: Cell, propagator: Cell) {
        solve(m, |solver| {
            let (var, propagator) = (solver.operand(var)?, solver.propagator(propagator)?);
            solver.watch(var, Event::Any, propagator);
            Ok(())
        })
    }

    /// Runs each of Propagators, and whatever they wake.
    "$fd_trigger"/1 => fn(m, propagators: Cell) {
        solve(m, |solver| {
            for term in solver.list(propagators)? {
                let propagator = solver.propagator(term)?;
                solver.schedule(propagator);
            }
            Ok(())
        })
    }

    /// Switches Propagator off.
    "$fd_kill"/1 => fn(m, propagator: Cell) {
        solve(m, |solver| solver.propagator(propagator).map(|propagator| solver.kill(propagator)))
    }
}

#[inline]
fn compare(m: &mut Machine, left: Cell, comparison: Comparison, right: Cell) -> Outcome {
    if let Some(left) = known_value(&m.heap, left)
        && let Some(right) = known_value(&m.heap, right)
    {
        return Ok(comparison.holds(left, right));
    }
    solve(m, |solver| solver.compare(left, comparison, right))
}

impl Solver<'_> {
    fn propagator(&mut self, term: Cell) -> Step<Propagator> {
        Propagator::from_term(&self.m.heap, term)
            .map_or_else(|| self.raise(|m| m.expected("clpfd_propagator", term)), Ok)
    }

    fn scalar_product(&mut self, coefficients: Cell, vars: Cell, name: Atom, right: Cell) -> Step {
        let is_plain_sum = coefficients == self.m.atom("ones");
        let given = if is_plain_sum { Vec::new() } else { self.list(coefficients)? };
        let mut coefficients: Vec<Int> =
            given.into_iter().map(|term| self.integer(term)).collect::<Result<_, Failed>>()?;
        let vars = self.operands(vars)?;
        let Some(comparison) = Comparison::named(self.m.atoms.text(name)) else {
            return self.raise(|m| m.domain_error("scalar_product_relation", name.into()));
        };
        if is_plain_sum {
            coefficients.resize(vars.len(), Int::ONE);
        }
        require(coefficients.len() == vars.len())?;
        let left = self.begin_sum(Int::ZERO);
        coefficients.into_iter().zip(vars).for_each(|(factor, var)| self.add_term(factor, var));
        let difference = self.difference(left, comparison, right)?;
        self.post_sum(difference, comparison.relation)
    }
}
