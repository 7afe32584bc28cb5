//! `global_cardinality/2`.

use super::assignment::Assignment;
use super::distinct::positions_in;
use crate::builtins::fd::domain::Span;
use crate::builtins::fd::int::Int;
use crate::builtins::fd::propagator::Propagator;
use crate::builtins::fd::solver::{Failed, Solver, Step};

impl Solver<'_> {
    pub fn run_cardinality(&mut self, propagator: Propagator) -> Step {
        self.poll()?;
        let [_, items, keys, counts] = self.arguments(propagator);
        let (items, counts) = (self.unpack(items), self.unpack(counts));
        let keys = Vec::from_iter(self.unpack(keys).into_iter().map(|key| self.constant(key)));
        let options =
            Vec::from_iter(items.iter().map(|&item| positions_in(&keys, &self.domain(item))));
        let mut seen = vec![(0, 0); keys.len()];
        for options in &options {
            for &key in options {
                let (certain, possible) = &mut seen[key];
                *certain += i64::from(options.len() == 1);
                *possible += 1;
            }
        }
        let mut uses = Vec::with_capacity(keys.len());
        for (&count, (certain, possible)) in counts.iter().zip(seen) {
            self.narrow(count, &Span::new(certain.into(), possible.into()))?;
            let (min, max) = self.stored(count).small_bounds().unwrap_or((certain, possible));
            uses.push(min as usize..=max as usize);
        }
        let assignment = Assignment::find(&options, &uses).ok_or(Failed)?;
        for (variable, &item) in items.iter().enumerate() {
            for &key in options[variable].iter().filter(|&&key| !assignment.allows(variable, key)) {
                self.remove(item, &keys[key])?;
            }
        }
        // The counts add up to the number of items.
        let rise = items.len() - uses.iter().map(|range| range.start()).sum::<usize>();
        let fall = uses.iter().map(|range| range.end()).sum::<usize>() - items.len();
        for (&count, range) in counts.iter().zip(&uses) {
            let (min, max) = (range.end().saturating_sub(fall), range.start() + rise);
            self.narrow(count, &Span::new(Int::Small(min as i64), Int::Small(max as i64)))?;
        }
        Ok(())
    }
}
