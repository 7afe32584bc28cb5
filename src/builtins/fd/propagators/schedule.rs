//! Tasks that compete for a resource: `serialized/2` and `cumulative/2`.

use crate::builtins::fd::domain::Span;
use crate::builtins::fd::int::Int;
use crate::builtins::fd::propagator::Propagator;
use crate::builtins::fd::solver::{Solver, Step, require};
use crate::term::Cell;

/// A stretch of time, without its end, and how much of the resource is sure to be in use in it.
struct Load {
    from: Int,
    to: Int,
    height: Int,
}

impl Solver<'_> {
    pub fn run_disjoint(&mut self, propagator: Propagator) -> Step {
        let [_, x, x_length, y, y_length] = self.arguments(propagator);
        for (first, length, second, other_length) in
            [(x, x_length, y, y_length), (y, y_length, x, x_length)]
        {
            let (of_first, of_second) = (self.bounds(first), self.bounds(second));
            let length = self.constant(length);
            if &of_first.max + &length <= of_second.min {
                self.kill(propagator);
                return Ok(());
            }
            if of_second.min + self.constant(other_length) > of_first.max {
                self.at_most(first, of_second.max - &length)?;
                self.at_least(second, of_first.min + length)?;
            }
        }
        Ok(())
    }

    /// What a task uses wherever it is put. It lasts no time if the task can move far enough.
    fn certain_load(&self, task: &[Cell]) -> Load {
        let [start, _, end, height] = std::array::from_fn(|index| self.bounds(task[index]));
        Load { from: start.max, to: end.min, height: height.min }
    }

    /// Keeps each task out of the times at which the certain loads of the others leave no room.
    pub fn run_cumulative(&mut self, propagator: Propagator) -> Step {
        let [_, limit, tasks] = self.arguments(propagator);
        let (limit, tasks) = (self.constant(limit), self.unpack(tasks));
        let loads = Vec::from_iter(tasks.chunks_exact(4).map(|task| self.certain_load(task)));
        let profile = profile(&loads);
        require(profile.iter().all(|load| load.height <= limit))?;
        for (task, own) in tasks.chunks_exact(4).zip(&loads) {
            let (length, mut room) = (self.bounds(task[1]).min, limit.clone());
            let mut barred = Vec::new();
            for load in &profile {
                if own.from <= load.from && load.to <= own.to {
                    room = room.min(&limit - &load.height + &own.height);
                } else if &load.height + &own.height > limit {
                    barred.push(load);
                }
            }
            self.narrow(task[3], &Span::at_most(room))?;
            let (mut start, mut end) = (self.bounds(task[0]).min, self.bounds(task[2]).max);
            for load in &barred {
                if start < load.to && (&start + &length).max(own.to.clone()) > load.from {
                    start = load.to.clone();
                }
            }
            for load in barred.iter().rev() {
                if end > load.from && (&end - &length).min(own.from.clone()) < load.to {
                    end = load.from.clone();
                }
            }
            self.at_least(task[0], start)?;
            self.at_most(task[2], end)?;
        }
        Ok(())
    }
}

/// The sum of `loads`, in order of time, cut wherever one of them begins or ends.
fn profile(loads: &[Load]) -> Vec<Load> {
    let lasting = loads.iter().filter(|load| load.from < load.to && load.height.sign() > 0);
    let changes =
        lasting.flat_map(|load| [(&load.from, load.height.clone()), (&load.to, -&load.height)]);
    let mut changes = Vec::from_iter(changes);
    changes.sort_unstable();
    let (mut profile, mut height) = (Vec::new(), Int::ZERO);
    for pair in changes.windows(2) {
        height = height + &pair[0].1;
        if pair[0].0 < pair[1].0 && height.sign() > 0 {
            profile.push(Load {
                from: pair[0].0.clone(),
                to: pair[1].0.clone(),
                height: height.clone(),
            });
        }
    }
    profile
}
