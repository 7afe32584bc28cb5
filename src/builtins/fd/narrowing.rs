//! Changing domains. Each change wakes the propagators that wait for it.

use super::domain::{Domain, Span, shift};
use super::int::Int;
use super::propagator::Kind;
use super::solver::{Failed, Solver, Step, require};
use super::variable::{Event, State, Stored};
use crate::term::{Cell, Tag};

impl Solver<'_> {
    /// Gives `term` the domain `new`, which is a proper subset of the one it has.
    #[inline]
    fn store(&mut self, term: Cell, new: Stored) -> Step {
        if new.min == new.max {
            return self.bind(self.deref(term), new.min);
        }
        let Some((_, state)) = self.constrained(term) else { return Ok(()) };
        let (old, address) = (state.stored(&self.m.heap), state.domain_address());
        if new.min != old.min {
            self.m.assign(address, new.min);
        }
        if new.max != old.max {
            self.m.assign(address + 1, new.max);
        }
        if new.shape != old.shape {
            self.m.assign(address + 2, new.shape);
        }
        if new.is_finite() || self.may_wake_unbounded(state) {
            let keeps_bounds = new.min == old.min && new.max == old.max;
            self.wake(state, if keeps_bounds { Event::Any } else { Event::Bounds });
        }
        Ok(())
    }

    /// Binds the dereferenced `var` to a member of its domain.
    fn bind(&mut self, var: Cell, value: Cell) -> Step {
        if let Some(state) = self.state(var) {
            self.wake(state, Event::Fixed);
        }
        if self.owns(var) {
            self.m.assign(var.address(), value);
            Ok(())
        } else {
            self.unify(var, value)
        }
    }

    #[inline]
    pub fn fix(&mut self, term: Cell, value: &Int) -> Step {
        let term = self.deref(term);
        require(term.has_tag(Tag::Var) || self.contains(term, value))?;
        if !term.is_var() {
            return Ok(());
        }
        let value = self.cell(value);
        self.bind(term, value)
    }

    /// Keeps those members of the narrow domain of `term` whose bit, from `base`, is in `kept`.
    #[inline]
    pub fn keep_bits(&mut self, term: Cell, base: i64, kept: u64) -> Step {
        let Some((min, bits)) = self.stored(term).bits() else { return Ok(()) };
        self.store_bits(term, min, bits, bits & shift(kept, base - min))
    }

    #[inline(always)]
    fn store_bits(&mut self, term: Cell, base: i64, old: u64, new: u64) -> Step {
        match new {
            0 => Err(Failed),
            _ if new == old => Ok(()),
            _ => self.store(term, Stored::of_bits(base, new)),
        }
    }

    /// Keeps the members from `from` to `to`, of a domain whose bounds are small.
    #[inline]
    pub fn clip(&mut self, term: Cell, from: i64, to: i64) -> Step {
        let old = self.stored(term);
        debug_assert!(old.small_bounds().is_some());
        let (min, max) = (old.min.int_value(), old.max.int_value());
        if from <= min && to >= max {
            return Ok(());
        }
        let (from, to) = (from.max(min), to.min(max));
        require(from <= to)?;
        match old.shape.as_int().map(|bits| bits as u64) {
            Some(bits) => {
                self.store_bits(term, min, bits, bits & ((2 << (to - min)) - (1 << (from - min))))
            }
            None if old.has_holes() => self.rebuild(term, old, |min, max, kept| {
                kept(min.max(from), max.min(to));
            }),
            None => self.store(term, Stored::interval(Cell::int(from), Cell::int(to))),
        }
    }

    /// Replaces each interval of `old`, whose bounds are small, by the parts that `parts` keeps.
    #[inline(always)]
    fn rebuild(
        &mut self,
        term: Cell,
        old: Stored,
        parts: impl Fn(i64, i64, &mut dyn FnMut(i64, i64)),
    ) -> Step {
        let (hull, bounds) = ([old.min, old.max], &mut self.work.interval_bounds);
        let intervals = if old.has_holes() { self.m.heap.args(old.shape) } else { &hull };
        bounds.clear();
        for pair in intervals.chunks_exact(2) {
            parts(pair[0].int_value(), pair[1].int_value(), &mut |min, max| {
                if min <= max {
                    bounds.extend([Cell::int(min), Cell::int(max)]);
                }
            });
        }
        require(!bounds.is_empty())?;
        let new = Stored::of_intervals(&mut self.m.heap, bounds);
        self.store(term, new)
    }

    pub fn narrow(&mut self, term: Cell, span: &Span) -> Step {
        let old = self.stored(term);
        if old.small_bounds().is_some() {
            let saturated = |bound: &Int| bound.small().unwrap_or(bound.sign() * i64::MAX);
            return self.clip(term, saturated(&span.min), saturated(&span.max));
        }
        let bounds = old.bounds(&self.m.heap);
        let kept = bounds.meet(span);
        if kept == bounds {
            return Ok(());
        }
        require(!kept.is_empty())?;
        if old.has_holes() {
            self.restrict(term, &Domain::from_iter([kept]))
        } else {
            self.store_spans(term, old, &[kept])
        }
    }

    pub fn at_least(&mut self, term: Cell, min: Int) -> Step {
        self.narrow(term, &Span::at_least(min))
    }

    pub fn at_most(&mut self, term: Cell, max: Int) -> Step {
        self.narrow(term, &Span::at_most(max))
    }

    #[inline(always)]
    pub fn remove(&mut self, term: Cell, value: &Int) -> Step {
        let old = self.stored(term);
        match (value, old.bits()) {
            (&Int::Small(value), Some((min, bits))) => {
                self.store_bits(term, min, bits, bits & !shift(1, value - min))
            }
            _ => self.remove_from_wide(term, old, value),
        }
    }

    #[inline(never)]
    fn remove_from_wide(&mut self, term: Cell, old: Stored, value: &Int) -> Step {
        if !old.contains(&self.m.heap, value) {
            return Ok(());
        }
        let (Some(value), Some(_)) = (value.small(), old.small_bounds()) else {
            let others = [Span::at_most(value - 1), Span::at_least(value + 1)];
            return self.restrict(term, &Domain::from_iter(others));
        };
        self.rebuild(term, old, |min, max, kept| {
            kept(min, max.min(value - 1));
            kept(min.max(value + 1), max);
        })
    }

    pub fn restrict(&mut self, term: Cell, allowed: &Domain) -> Step {
        let stored = self.stored(term);
        let old = stored.domain(&self.m.heap);
        let new = old.meet(allowed);
        require(!new.is_empty())?;
        if new == old { Ok(()) } else { self.store_spans(term, stored, new.spans()) }
    }

    fn store_spans(&mut self, term: Cell, old: Stored, spans: &[Span]) -> Step {
        let (heap, bounds) = (&mut self.m.heap, &mut self.work.interval_bounds);
        bounds.clear();
        for span in spans {
            let min = span.min.to_cell(heap);
            bounds.extend([min, if span.value().is_some() { min } else { span.max.to_cell(heap) }]);
        }
        let mut new = Stored::of_intervals(heap, bounds);
        // A big bound that has not changed keeps its cell, by which `store` knows that.
        if new.min != new.max {
            for (new, old) in [(&mut new.min, old.min), (&mut new.max, old.max)] {
                if new.has_tag(Tag::Boxed) && Int::stored(heap, *new) == Int::stored(heap, old) {
                    *new = old;
                }
            }
        }
        self.store(term, new)
    }

    /// Makes two integers or variables one.
    pub fn alias(&mut self, left: Cell, right: Cell) -> Step {
        let (Some(first), Some(second)) = (self.constrained(left), self.constrained(right)) else {
            return match (self.value(left), self.value(right)) {
                (Some(value), _) => self.fix(right, &value),
                (_, Some(value)) => self.fix(left, &value),
                _ => Ok(()),
            };
        };
        // Giving `right` its attribute may have changed what `left` stands for.
        if self.deref(left) == self.deref(right) {
            return Ok(());
        }
        let is_first_older = first.0.address() < second.0.address();
        let ((older, _), (younger, state)) =
            if is_first_older { (first, second) } else { (second, first) };
        if !self.owns(younger) {
            return self.unify(younger, older);
        }
        self.m.assign(younger.address(), older);
        self.pass_on(state, older)
    }

    /// Does what follows when the variable that had `state` is bound to the dereferenced `other`.
    pub fn pass_on(&mut self, state: State, other: Cell) -> Step {
        let stored = state.stored(&self.m.heap);
        let Some((other, heir)) = self.constrained(other) else {
            let value = self.integer(other)?;
            require(stored.contains(&self.m.heap, &value))?;
            self.wake(state, Event::Fixed);
            return Ok(());
        };
        if heir == state {
            return Ok(());
        }
        for event in Event::ALL {
            let watchers = Vec::from_iter(self.watchers(state, event));
            for propagator in watchers.into_iter().rev() {
                if self.is_dead(propagator) {
                    continue;
                }
                if self.repeats_in_sum(propagator, other) {
                    self.kill(propagator);
                    self.post(Kind::Restate, &[propagator.term()], &[]);
                } else {
                    self.watch(other, event, propagator);
                    self.schedule(propagator);
                }
            }
        }
        if stored == Stored::ALL {
            Ok(())
        } else {
            self.restrict(other, &stored.domain(&self.m.heap))
        }
    }
}
