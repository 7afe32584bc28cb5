//! The steps of labeling: which variable is next, and the branches on it.

use super::int::Int;
use super::solver::{Failed, Solver, Step, solve};
use super::variable::Event;
use crate::term::{Atom, Cell};

builtins! {
    /// Raises an error unless Vars is a list of integers and variables with finite domains.
    "$fd_must_be_finite"/1 => fn(m, vars: Cell) {
        solve(m, |solver| {
            for var in solver.list(vars)? {
                if !solver.stored(var).is_finite() {
                    solver.integer(var)?;
                }
            }
            Ok(())
        })
    }

    /// Var is the variable of Vars that the labeling option Strategy picks, and Min and Max are
    /// its bounds. Rest is Vars from its first variable on. Fails if there is none.
    "$fd_select"/6 => fn(m, strategy: Atom, vars: Cell, var: Cell, min: Cell, max: Cell, rest: Cell) {
        solve(m, |solver| {
            let open = solver.skip_fixed(vars);
            let chosen = solver.select(strategy, open)?;
            let domain = solver.stored(chosen);
            let results = [(var, chosen), (min, domain.min), (max, domain.max), (rest, open)];
            results.into_iter().try_for_each(|(result, value)| solver.unify(result, value))
        })
    }

    /// `Var #= Value`, for an integer Value.
    "$fd_fix"/2 => fn(m, var: Cell, value: Cell) {
        solve(m, |solver| solver.integer(value).and_then(|value| solver.fix(var, &value)))
    }

    /// `Var #\= Value`, for an integer Value.
    "$fd_remove"/2 => fn(m, var: Cell, value: Cell) {
        solve(m, |solver| solver.integer(value).and_then(|value| solver.remove(var, &value)))
    }
}

impl Solver<'_> {
    fn skip_fixed(&self, mut list: Cell) -> Cell {
        // More elements than cells make a cyclic list.
        for _ in 0..self.m.heap.top() {
            match self.m.heap.uncons(list) {
                Some((first, rest)) if !first.is_var() => list = rest,
                _ => break,
            }
        }
        list
    }

    fn select(&self, strategy: Atom, list: Cell) -> Step<Cell> {
        let chosen = match self.m.atoms.text(strategy) {
            "ff" => self.first_with_least(list, |var| self.size(var), Int::Small(2)),
            "ffc" => {
                let key = |var| (self.size(var), std::cmp::Reverse(self.degree(var)));
                self.first_with_least(list, key, (Int::ZERO, std::cmp::Reverse(0)))
            }
            "min" => self.first_with_least(list, |var| self.bounds(var).min, Int::Inf),
            "max" => self.first_with_least(list, |var| -self.bounds(var).max, Int::Inf),
            _ => self.m.heap.uncons(list).map(|(first, _)| first),
        };
        chosen.ok_or(Failed)
    }

    /// The first variable in `list` with the least key. No key is below `floor`.
    fn first_with_least<K: Ord>(
        &self,
        mut list: Cell,
        key: impl Fn(Cell) -> K,
        floor: K,
    ) -> Option<Cell> {
        let mut best: Option<(K, Cell)> = None;
        for _ in 0..self.m.heap.top() {
            let Some((var, rest)) = self.m.heap.uncons(list) else { break };
            list = rest;
            if !var.is_var() {
                continue;
            }
            let key = key(var);
            if key == floor {
                return Some(var);
            }
            if best.as_ref().is_none_or(|(least, _)| key < *least) {
                best = Some((key, var));
            }
        }
        best.map(|(_, var)| var)
    }

    /// How many propagators the dereferenced `var` has been given.
    pub fn degree(&self, var: Cell) -> usize {
        let count =
            |state| Event::ALL.iter().map(|&event| self.watchers(state, event).count()).sum();
        self.state(var).map_or(0, count)
    }
}
