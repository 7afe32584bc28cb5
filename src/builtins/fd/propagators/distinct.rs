//! Constraints that keep values apart: `all_different/1`, `all_distinct/1` and `circuit/1`.

use super::assignment::{Assignment, components};
use crate::builtins::fd::domain::{Domain, Span, ones, shift};
use crate::builtins::fd::int::Int;
use crate::builtins::fd::propagator::Propagator;
use crate::builtins::fd::solver::{Failed, Solver, Step, require};
use crate::term::Cell;

const WORD: usize = 64;

/// A matching of variables to values, where the values fit the bits of a word.
struct WordMatching<'d> {
    domains: &'d [u64],
    owner: [u8; WORD],
    taken: u64,
}

impl WordMatching<'_> {
    /// Finds `variable` a value, moving others. It recurses at most once for each bit.
    fn place(&mut self, variable: usize, tried: &mut u64) -> bool {
        let free = ones(self.domains[variable] & !self.taken).next();
        let candidates = self.domains[variable] & !*tried;
        *tried |= candidates;
        let freed = || ones(candidates).find(|&value| self.place(self.owner[value].into(), tried));
        let Some(value) = free.or_else(freed) else { return false };
        self.owner[value] = variable as u8;
        self.taken |= 1 << value;
        true
    }
}

/// Leaves in each of `domains` the values that it has in some matching.
fn filter_words(domains: &mut [u64]) -> Step {
    let mut matching = WordMatching { domains, owner: [0; WORD], taken: 0 };
    require((0..domains.len()).all(|variable| matching.place(variable, &mut 0)))?;
    let WordMatching { owner, taken, .. } = matching;
    // The values to which the owner of each value can move, by pushing others along.
    let mut reach = [0; WORD];
    ones(taken).for_each(|value| reach[value] = domains[usize::from(owner[value])]);
    for via in ones(taken) {
        let onward = reach[via];
        ones(taken).for_each(|value| reach[value] |= onward * (reach[value] >> via & 1));
    }
    let vacatable = ones(taken).filter(|&value| reach[value] & !taken != 0);
    let available = vacatable.fold(!taken, |bits, value| bits | 1 << value);
    for value in ones(taken) {
        let domain = &mut domains[usize::from(owner[value])];
        for other in ones(*domain & !available) {
            *domain &= !((!reach[other] >> value & 1) << other);
        }
    }
    Ok(())
}

impl Solver<'_> {
    pub fn run_different(&mut self, propagator: Propagator) -> Step {
        let [_, items, position] = self.arguments(propagator);
        require(items.is_compound())?;
        let addresses = self.m.heap.arg_addresses(items);
        let own = addresses.clone().nth(position.int_value() as usize).ok_or(Failed)?;
        let Some(value) = self.value(self.m.heap.get(own)) else { return Ok(()) };
        for address in addresses.filter(|&address| address != own) {
            self.remove(self.m.heap.get(address), &value)?;
        }
        Ok(())
    }

    pub fn run_distinct(&mut self, propagator: Propagator) -> Step {
        let [_, items] = self.arguments(propagator);
        self.once(propagator, |solver| solver.filter_distinct(items))
    }

    /// The least value of any item, if all their values fit a word from there.
    fn word_base(&self, items: Cell) -> Option<i64> {
        let (mut least, mut greatest) = (i64::MAX, i64::MIN);
        for &item in self.m.heap.args(items) {
            let (min, bits) = self.stored(item).bits()?;
            (least, greatest) = (least.min(min), greatest.max(min + i64::from(bits.ilog2())));
        }
        (greatest.checked_sub(least)? < WORD as i64).then_some(least)
    }

    fn filter_distinct(&mut self, items: Cell) -> Step {
        let Some(base) = self.word_base(items) else { return self.filter_wide_distinct(items) };
        require(self.m.heap.args(items).len() <= WORD)?;
        let (mut open, mut domains, mut count, mut used) = ([Cell::ZERO; WORD], [0; WORD], 0, 0);
        for &item in self.m.heap.args(items) {
            let (min, bits) = self.stored(item).bits().ok_or(Failed)?;
            let domain = shift(bits, min - base);
            if bits == 1 {
                require(used & domain == 0)?;
                used |= domain;
            } else {
                (open[count], domains[count]) = (item, domain);
                count += 1;
            }
        }
        domains[..count].iter_mut().for_each(|domain| *domain &= !used);
        filter_words(&mut domains[..count])?;
        (0..count).try_for_each(|index| self.keep_bits(open[index], base, domains[index]))
    }

    fn filter_wide_distinct(&mut self, items: Cell) -> Step {
        self.poll()?;
        let mut open = self.unpack(items);
        let fixed = Vec::from_iter(open.iter().filter_map(|&item| self.value(item)));
        let used = Domain::from_iter(fixed.iter().cloned().map(Span::point));
        require(used.size() == Int::Small(fixed.len() as i64))?;
        open.retain(|item| item.is_var());
        let unused = used.complement();
        let domains = Vec::from_iter(open.iter().map(|&item| self.domain(item).meet(&unused)));
        // K variables that have only K values between them each have at most K. Any others can
        // always be placed last, and so need no part in the matching.
        let sizes = Vec::from_iter(domains.iter().map(Domain::size));
        let mut by_size = Vec::from_iter(0..open.len());
        by_size.sort_by_key(|&index| &sizes[index]);
        let is_tight = |&count: &usize| sizes[by_size[count - 1]] <= Int::Small(count as i64);
        let mut count = (1..open.len()).rev().find(is_tight).unwrap_or(0);
        if sizes.iter().all(|size| *size < Int::Small(open.len() as i64)) {
            count = open.len();
        }
        let (tight, loose) = by_size.split_at(count);
        let spans = tight.iter().flat_map(|&index| domains[index].spans()).cloned();
        let values = Vec::from_iter(Domain::from_iter(spans).values());
        let numbered = |&index: &usize| positions_in(&values, &domains[index]);
        let options = Vec::from_iter(tight.iter().map(numbered));
        let assignment = Assignment::find(&options, &vec![0..=1; values.len()]).ok_or(Failed)?;
        let point = |value: usize| Span::point(values[value].clone());
        for (variable, &index) in tight.iter().enumerate() {
            let allowed =
                options[variable].iter().filter(|&&value| assignment.allows(variable, value));
            if Int::Small(allowed.clone().count() as i64) != self.size(open[index]) {
                self.restrict(open[index], &allowed.map(|&value| point(value)).collect())?;
            }
        }
        let needed = (0..values.len()).filter(|&value| assignment.needs(value)).map(point);
        let spare = Domain::from_iter(needed).complement().meet(&unused);
        loose.iter().try_for_each(|&index| self.restrict(open[index], &spare))
    }

    pub fn run_circuit(&mut self, propagator: Propagator) -> Step {
        let [_, packed] = self.arguments(propagator);
        let items = self.unpack(packed);
        let nodes = Span::new(Int::ONE, Int::Small(items.len() as i64));
        items.iter().try_for_each(|&item| self.narrow(item, &nodes))?;
        self.filter_distinct(packed)?;
        let node = |value: Int| value.small().map(|value| value as usize - 1);
        let targets = |&item: &Cell| {
            let domain = self.domain(item).meet(&Domain::from_iter([nodes.clone()]));
            Vec::from_iter(domain.values().filter_map(node))
        };
        let successors = Vec::from_iter(items.iter().map(targets));
        require(components(&successors).windows(2).all(|pair| pair[0] == pair[1]))?;
        // A path of fixed steps must not close before it has every node.
        let mut is_entered = vec![false; items.len()];
        successors
            .iter()
            .filter(|next| next.len() == 1)
            .for_each(|next| is_entered[next[0]] = true);
        for start in (0..items.len()).filter(|&start| !is_entered[start]) {
            let (mut end, mut length) = (start, 1);
            while let [next] = successors[end][..]
                && length < items.len()
            {
                (end, length) = (next, length + 1);
            }
            if length < items.len() {
                self.remove(items[end], &Int::Small(start as i64 + 1))?;
            }
        }
        Ok(())
    }
}

/// Where the members of `domain` are among `values`, which ascend.
pub fn positions_in(values: &[Int], domain: &Domain) -> Vec<usize> {
    let positions = |span: &Span| {
        values.partition_point(|value| *value < span.min)
            ..values.partition_point(|value| *value <= span.max)
    };
    domain.spans().iter().flat_map(positions).collect()
}
