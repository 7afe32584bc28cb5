//! Giving each variable one of its values so that each value is used a permitted number of times,
//! and finding the choices that no such assignment makes (Régin, 1994 and 1996).

use std::collections::VecDeque;
use std::ops::RangeInclusive;

const NONE: usize = usize::MAX;

/// An assignment. Variables and values are numbered from zero.
pub struct Assignment<'a> {
    options: &'a [Vec<usize>],
    value_of: Vec<usize>,
    users: Vec<Vec<usize>>,
    /// The strongly connected component of each value, in the graph of the moves that keep the
    /// assignment valid. The last node stands for a change in how often a value is used.
    components: Vec<usize>,
}

impl<'a> Assignment<'a> {
    pub fn find(options: &'a [Vec<usize>], uses: &[RangeInclusive<usize>]) -> Option<Self> {
        let mut assignment = Assignment {
            options,
            value_of: vec![NONE; options.len()],
            users: vec![Vec::new(); uses.len()],
            components: Vec::new(),
        };
        // Placing a variable never lowers a count, so the minimums can be met first.
        let required: usize = uses.iter().map(|range| *range.start()).sum();
        if required > 0 && assignment.place_all(|value| *uses[value].start()) < required
            || assignment.place_all(|value| *uses[value].end()) < options.len()
        {
            return None;
        }
        assignment.components = components(&assignment.moves(uses));
        Some(assignment)
    }

    /// Whether some assignment gives `value`, one of its options, to `variable`.
    pub fn allows(&self, variable: usize, value: usize) -> bool {
        self.components[self.value_of[variable]] == self.components[value]
    }

    /// Whether every assignment uses `value`, where none has to and none may twice.
    pub fn needs(&self, value: usize) -> bool {
        !self.users[value].is_empty() && self.components[value] != self.components[self.users.len()]
    }

    /// Places as many variables as the capacities allow, and returns how many have a place.
    fn place_all(&mut self, capacity: impl Fn(usize) -> usize) -> usize {
        // For each value, the search that last reached it and the variable that would move to it.
        let mut reached = vec![(NONE, NONE); self.users.len()];
        let mut waiting = VecDeque::new();
        for variable in 0..self.options.len() {
            waiting.clear();
            waiting.extend((self.value_of[variable] == NONE).then_some(variable));
            'search: while let Some(mover) = waiting.pop_front() {
                for &value in &self.options[mover] {
                    if reached[value].0 == variable {
                        continue;
                    }
                    reached[value] = (variable, mover);
                    if self.users[value].len() < capacity(value) {
                        self.shift_into(value, &reached);
                        break 'search;
                    }
                    waiting.extend(&self.users[value]);
                }
            }
        }
        self.value_of.iter().filter(|&&value| value != NONE).count()
    }

    /// Moves each variable on the path that a search took to `value` one step along.
    fn shift_into(&mut self, mut value: usize, reached: &[(usize, usize)]) {
        while value != NONE {
            let mover = reached[value].1;
            self.users[value].push(mover);
            value = std::mem::replace(&mut self.value_of[mover], value);
            if value != NONE {
                self.users[value].retain(|&user| user != mover);
            }
        }
    }

    fn moves(&self, uses: &[RangeInclusive<usize>]) -> Vec<Vec<usize>> {
        let spare = uses.len();
        let from_value = |(users, range): (&Vec<usize>, &RangeInclusive<usize>)| {
            let targets = users.iter().flat_map(|&user| &self.options[user]).copied();
            targets.chain((users.len() < *range.end()).then_some(spare)).collect()
        };
        let can_lose = (0..spare).filter(|&value| self.users[value].len() > *uses[value].start());
        self.users.iter().zip(uses).map(from_value).chain([can_lose.collect()]).collect()
    }
}

/// A number for each node that is the same within a strongly connected component (Tarjan, 1972).
pub fn components(successors: &[Vec<usize>]) -> Vec<usize> {
    let mut component = vec![NONE; successors.len()];
    // A node's place in `open`, and the lowest place that it is known to reach.
    let (mut place, mut lowest) = (component.clone(), component.clone());
    let (mut open, mut path) = (Vec::new(), Vec::new());
    for root in 0..successors.len() {
        path.extend((place[root] == NONE).then_some((root, 0)));
        while let Some((node, next)) = path.pop() {
            if place[node] == NONE {
                (place[node], lowest[node]) = (open.len(), open.len());
                open.push(node);
            }
            let mut unseen = None;
            for (index, &target) in successors[node].iter().enumerate().skip(next) {
                if place[target] == NONE {
                    unseen = Some([(node, index), (target, 0)]);
                    break;
                }
                if component[target] == NONE {
                    lowest[node] = lowest[node].min(lowest[target]);
                }
            }
            if let Some(steps) = unseen {
                path.extend(steps);
            } else if lowest[node] == place[node] {
                open.drain(place[node]..).for_each(|member| component[member] = node);
            }
        }
    }
    component
}
