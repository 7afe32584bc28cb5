//! Posting the global constraints. Each Goal is what an answer shows while the constraint waits.

use super::domain::{Domain, Span};
use super::int::Int;
use super::propagator::Kind;
use super::solver::{Solver, Step, require, solve};
use super::variable::Event;
use crate::term::{Cell, Map};

builtins! {
    /// `all_different(Vars)`.
    "$fd_all_different"/2 => fn(m, goal: Cell, vars: Cell) {
        solve(m, |solver| {
            let items = solver.operands(vars)?;
            let (origin, packed) = (solver.origin(goal), solver.pack(&items));
            for (position, item) in items.into_iter().enumerate() {
                let arguments = [origin, packed, Cell::count(position)];
                solver.post(Kind::Different, &arguments, &[(Event::Fixed, &[item])]);
            }
            Ok(())
        })
    }

    /// `all_distinct(Vars)`.
    "$fd_all_distinct"/2 => fn(m, goal: Cell, vars: Cell) {
        solve(m, |solver| solver.post_on_list(Kind::Distinct, goal, vars))
    }

    /// `circuit(Vars)`.
    "$fd_circuit"/2 => fn(m, goal: Cell, vars: Cell) {
        solve(m, |solver| solver.post_on_list(Kind::Circuit, goal, vars))
    }

    /// `element(Index, List, Value)`.
    "$fd_element"/3 => fn(m, index: Cell, list: Cell, value: Cell) {
        solve(m, |solver| {
            let items = solver.operands(list)?;
            let (index, value) = (solver.operand(index)?, solver.operand(value)?);
            let arguments = [index, solver.pack(&items), value];
            solver.post(Kind::Element, &arguments, &[(Event::Any, &items), (Event::Any, &[index, value])]);
            Ok(())
        })
    }

    /// `tuples_in(Tuples, Relation)`.
    "$fd_tuples_in"/2 => fn(m, tuples: Cell, relation: Cell) {
        solve(m, |solver| solver.tuples_in(tuples, relation))
    }

    /// Each of Vars is one of Keys, which ascend, and Counts says how many are each.
    "$fd_cardinality"/4 => fn(m, goal: Cell, vars: Cell, keys: Cell, counts: Cell) {
        solve(m, |solver| {
            let (items, counts) = (solver.operands(vars)?, solver.operands(counts)?);
            let keys = solver.integers(keys)?;
            require(keys.len() == counts.len())?;
            let allowed = Domain::from_iter(keys.iter().map(|&key| Span::point(solver.constant(key))));
            items.iter().try_for_each(|&item| solver.restrict(item, &allowed))?;
            let arguments =
                [solver.origin(goal), solver.pack(&items), solver.pack(&keys), solver.pack(&counts)];
            solver.post(Kind::Cardinality, &arguments, &[(Event::Any, &items), (Event::Bounds, &counts)]);
            Ok(())
        })
    }

    /// `serialized(Starts, Lengths)`.
    "$fd_serialized"/3 => fn(m, goal: Cell, starts: Cell, lengths: Cell) {
        solve(m, |solver| solver.serialized(goal, starts, lengths))
    }

    /// Tasks, a flat list of each one's start, length, end and height, never use more than Limit.
    "$fd_cumulative"/3 => fn(m, goal: Cell, tasks: Cell, limit: Cell) {
        solve(m, |solver| {
            solver.integer(limit)?;
            let tasks = solver.operands(tasks)?;
            let arguments = [solver.origin(goal), limit, solver.pack(&tasks)];
            solver.post(Kind::Cumulative, &arguments, &[(Event::Bounds, &tasks)]);
            Ok(())
        })
    }

    /// `lex_chain(Lists)`.
    "$fd_lex_chain"/2 => fn(m, goal: Cell, lists: Cell) {
        solve(m, |solver| {
            let (lists, origin) = (solver.rows(lists, Solver::operands)?, solver.origin(goal));
            for pair in lists.windows(2) {
                require(pair[0].len() == pair[1].len())?;
                let arguments = [origin, solver.pack(&pair[0]), solver.pack(&pair[1])];
                solver.post(Kind::Lexicographic, &arguments, &[(Event::Bounds, &pair.concat())]);
            }
            Ok(())
        })
    }

    /// Binds Order, an attributed variable, once the domains of X and Y decide how they compare.
    "$fd_compare"/3 => fn(m, order: Cell, x: Cell, y: Cell) {
        solve(m, |solver| {
            let arguments = [order, solver.operand(x)?, solver.operand(y)?];
            solver.post(Kind::Compare, &arguments, &[(Event::Bounds, &arguments[1..])]);
            Ok(())
        })
    }
}

impl Solver<'_> {
    /// `Shown-Goal`, which the propagators of one goal share. Showing the goal binds Shown.
    fn origin(&mut self, goal: Cell) -> Cell {
        let shown = self.m.heap.new_var();
        self.pack(&[shown, goal])
    }

    fn integers(&mut self, list: Cell) -> Step<Vec<Cell>> {
        self.list(list)?.into_iter().map(|item| self.integer(item).map(|_| item)).collect()
    }

    /// The rows of a list of lists.
    fn rows(
        &mut self,
        list: Cell,
        read: fn(&mut Self, Cell) -> Step<Vec<Cell>>,
    ) -> Step<Vec<Vec<Cell>>> {
        let tail = self.m.heap.list_shape(list).tail;
        if !tail.is_var() && tail != Cell::NIL {
            let name = self.m.atom("list");
            let expected = self.m.term("list", &[name]);
            return self.raise(|m| m.error("type_error", &[], &[expected, list]));
        }
        self.list(list)?.into_iter().map(|row| read(self, row)).collect()
    }

    fn post_on_list(&mut self, kind: Kind, goal: Cell, list: Cell) -> Step {
        let items = self.operands(list)?;
        let arguments = [self.origin(goal), self.pack(&items)];
        self.post(kind, &arguments, &[(Event::Any, &items)]);
        Ok(())
    }

    fn tuples_in(&mut self, tuples: Cell, relation: Cell) -> Step {
        let (tuples, rows) =
            (self.rows(tuples, Solver::operands)?, self.rows(relation, Solver::integers)?);
        let mut tables = Map::default();
        for items in tuples {
            let table = *tables.entry(items.len()).or_insert_with(|| {
                let fitting = rows.iter().filter(|row| row.len() == items.len());
                let fitting = Vec::from_iter(fitting.map(|row| self.pack(row)));
                self.pack(&fitting)
            });
            let tuple = self.m.heap.list(&items);
            let tuples = self.m.heap.list(&[tuple]);
            let goal = self.m.term("tuples_in", &[tuples, relation]);
            let arguments = [self.origin(goal), self.pack(&items), table];
            self.post(Kind::Table, &arguments, &[(Event::Any, &items)]);
        }
        Ok(())
    }

    fn serialized(&mut self, goal: Cell, starts: Cell, lengths: Cell) -> Step {
        let (lengths, starts) = (self.integers(lengths)?, self.operands(starts)?);
        require(starts.len() == lengths.len())?;
        lengths.iter().try_for_each(|&length| self.at_least(length, Int::ZERO))?;
        self.attempt(|m| m.reserve_cells(6 * starts.len() * starts.len()))?;
        let origin = self.origin(goal);
        for second in 0..starts.len() {
            for first in 0..second {
                let arguments =
                    [origin, starts[first], lengths[first], starts[second], lengths[second]];
                self.post(Kind::Disjoint, &arguments, &[(Event::Bounds, &arguments[1..])]);
            }
        }
        Ok(())
    }
}
