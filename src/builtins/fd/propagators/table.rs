//! Constraints that pick from a list: `element/3` and `tuples_in/2`.

use crate::builtins::fd::domain::{Domain, Span, shift};
use crate::builtins::fd::int::Int;
use crate::builtins::fd::propagator::Propagator;
use crate::builtins::fd::solver::{Solver, Step, require};
use crate::term::Cell;

impl Solver<'_> {
    /// Keeps only `values`, which are integers, in the domain of `x`.
    fn keep_values(&mut self, x: Cell, values: impl Iterator<Item = Cell>) -> Step {
        let Some((min, _)) = self.stored(x).bits() else {
            return self
                .restrict(x, &values.map(|value| Span::point(self.constant(value))).collect());
        };
        let bit = |value: Cell| value.as_int().map_or(0, |value| shift(1, value - min));
        self.keep_bits(x, min, values.map(bit).fold(0, |bits, bit| bits | bit))
    }

    pub fn run_element(&mut self, propagator: Propagator) -> Step {
        let [index, items, value] = self.arguments(propagator);
        let count = self.m.heap.args(items).len();
        self.narrow(index, &Span::new(Int::ONE, Int::Small(count as i64)))?;
        let positions = self.domain(index);
        let positions = positions.values().filter_map(|position| position.small());
        let mut choices = Vec::from_iter(
            positions.map(|position| (position, self.m.heap.arg(items, position as usize - 1))),
        );
        choices.retain(|&(_, item)| self.may_equal(value, item, &Int::ZERO));
        self.keep_values(index, choices.iter().map(|choice| Cell::int(choice.0)))?;
        if let [(_, item)] = choices[..] {
            self.kill(propagator);
            return self.alias(item, value);
        }
        if choices.iter().all(|choice| self.m.heap.is_integer(choice.1)) {
            return self.keep_values(value, choices.iter().map(|choice| choice.1));
        }
        let spans = choices.iter().flat_map(|choice| self.domain(choice.1).spans().to_vec());
        self.restrict(value, &Domain::from_iter(spans))
    }

    /// Drops the rows that no longer fit, and keeps the values that the others have.
    pub fn run_table(&mut self, propagator: Propagator) -> Step {
        let [_, items, packed_rows] = self.arguments(propagator);
        let (items, mut rows) = (self.unpack(items), self.unpack(packed_rows));
        let (count, heap) = (rows.len(), &self.m.heap);
        for (column, &item) in items.iter().enumerate() {
            let domain = self.stored(item);
            rows.retain(|&row| domain.contains(heap, &self.constant(heap.args(row)[column])));
            if let Some(twin) =
                items[..column].iter().position(|&other| item.is_var() && other == item)
            {
                let value = |row: Cell, column: usize| self.constant(heap.args(row)[column]);
                rows.retain(|&row| value(row, column) == value(row, twin));
            }
        }
        require(!rows.is_empty())?;
        if items.iter().filter(|item| item.is_var()).count() <= 1 {
            self.kill(propagator);
        } else if rows.len() < count {
            let packed_rows = self.pack(&rows);
            self.m.assign(propagator.argument_address(2), packed_rows);
        }
        self.once(propagator, |solver| {
            let mut values = Vec::with_capacity(rows.len());
            for (column, &item) in items.iter().enumerate().filter(|(_, item)| item.is_var()) {
                values.extend(rows.iter().map(|&row| solver.m.heap.args(row)[column]));
                solver.keep_values(item, values.drain(..))?;
            }
            Ok(())
        })
    }
}
