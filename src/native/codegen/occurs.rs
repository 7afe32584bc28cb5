//! The occurs check, by the rules of `engine::occurs`. What takes a scan goes to the engine.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::I64;
use cranelift_codegen::ir::{InstBuilder, Value};

use super::Codegen;
use super::paths::Path;
use super::state::{Known, Place, Term};
use super::terms::CELL;
use crate::engine::abi::{self, field};
use crate::native::ops::{Op, Reg};
use crate::native::profile::Cases;
use crate::term::Tag;

impl Codegen<'_> {
    /// The value of a register that is about to become an argument of a term.
    pub(super) fn stored_value(&mut self, reg: Reg) -> Term {
        let term = self.reg(reg);
        let term = self.boxed(term);
        if !self.target.checks || term.known() != Known::Nothing {
            return term;
        }
        if self.state.unbound(term).is_some() {
            self.capture(term);
            return term;
        }
        self.resolve(term, Known::Inner, Self::capture)
    }

    fn is_loose(&self, var: Term) -> Option<bool> {
        let entry = self.state.unbound(var);
        entry.and_then(|entry| entry.is_loose).or((var.known() == Known::Inner).then_some(false))
    }

    /// Whether the cell after `var` is the marker. It may be past the top, and so hold an old one.
    fn has_marker(&mut self, var: Term) -> Value {
        let is_plain = self.state.unbound(var).is_some_and(|entry| entry.is_plain);
        let place =
            if is_plain { self.place_with_tag(var, Tag::Var) } else { self.place(var) }.plus(1);
        let (next, marker) = (self.read_cell(place), self.asm.get(field::MARKER));
        self.asm.compare(IntCC::Equal, next, marker)
    }

    /// Notes that a compound term may come to lead to the unbound `var`.
    fn capture(&mut self, var: Term) {
        let is_loose = self.is_loose(var);
        if is_loose == Some(false) {
            return;
        }
        let (place, zero) = (self.place(var).plus(1), self.asm.int(0));
        let next = match is_loose {
            Some(_) => zero,
            None => {
                let (has_marker, next) = (self.has_marker(var), self.read_cell(place));
                self.asm.ins().select(has_marker, zero, next)
            }
        };
        self.write_cell(place, next);
        // A variable that was read may be any that this code made.
        for entry in &mut self.state.unbound {
            if entry.var.is(var) {
                entry.is_loose = Some(false);
            } else if !matches!((entry.var, var), (Term::New(..), Term::New(..))) {
                entry.is_loose = entry.is_loose.filter(|&is_loose| !is_loose);
            }
        }
    }

    /// Takes down the fences above `place`, and returns the highest that remains.
    pub(super) fn drop_fences_above(&mut self, place: Place) -> Value {
        // Fences are whole cells apart, so a tag need not be taken away.
        let is_tag = (1 - CELL as i32..0).contains(&place.offset);
        let bytes = self.asm.plus(place.base, if is_tag { 0 } else { place.offset.into() });
        let highest = self.asm.get(field::FENCE);
        let (again, lower, done) = (self.asm.sibling(), self.asm.sibling(), self.asm.sibling());
        let fence = self.asm.param(again, I64);
        self.asm.jump(again, &[highest]);
        self.asm.enter(again);
        let stands = self.asm.compare(IntCC::UnsignedLessThanOrEqual, fence, bytes);
        self.asm.branch(stands, (done, &[]), (lower, &[]));
        self.asm.enter(lower);
        // Each fence above zero has another below it.
        let (count, start) = (self.asm.get(field::FENCES.len), self.asm.get(field::FENCES.start));
        let last = self.asm.plus(count, -1);
        let address = self.asm.element(start, last, CELL);
        let next = self.asm.load(address, 0);
        self.asm.set(field::FENCES.len, last);
        self.asm.set(field::FENCE, next);
        self.asm.jump(again, &[next]);
        self.asm.enter(done);
        fence
    }

    fn raise_fence(&mut self, place: Place) {
        let count = self.asm.get(field::FENCES.len);
        let capacity = self.asm.get(field::FENCES.capacity);
        let fits = self.asm.compare(IntCC::UnsignedLessThan, count, capacity);
        self.require(fits, Self::leave);
        let (start, lower) = (self.asm.get(field::FENCES.start), self.asm.get(field::FENCE));
        let address = self.asm.element(start, count, CELL);
        self.asm.store(address, 0, lower);
        let fence = self.asm.plus(place.base, place.offset.into());
        let is_higher = self.asm.compare(IntCC::NotEqual, fence, lower);
        let added = self.asm.ins().uextend(I64, is_higher);
        let count = self.asm.ins().iadd(count, added);
        self.asm.set(field::FENCES.len, count);
        self.asm.set(field::FENCE, fence);
    }

    /// Goes on if `value` plainly does not lead to `var`, which is above `fence`. Returns the path
    /// on which only a scan can tell.
    fn require_apart(&mut self, var: Term, value: Term, fence: Value) -> Option<Path> {
        if value.is_immediate() || value.tag() == Some(Tag::Boxed) {
            return None;
        }
        self.heap();
        let (first, [again, above, is_var, unbound, bound, scan, done]) =
            (self.cell(value), [(); 7].map(|()| self.asm.sibling()));
        let cell = self.asm.param(again, I64);
        self.asm.jump(again, &[first]);
        self.asm.enter(again);
        let is_below = self.asm.compare(IntCC::UnsignedLessThan, cell, fence);
        self.asm.branch(is_below, (done, &[]), (above, &[]));
        self.asm.enter(above);
        let condition = self.is_var(cell);
        self.asm.branch(condition, (is_var, &[]), (bound, &[]));
        self.asm.enter(bound);
        let is_compound = self.is_compound(cell);
        self.asm.branch(is_compound, (scan, &[]), (done, &[]));
        self.asm.enter(is_var);
        self.follow_once(cell, unbound, again);
        self.asm.enter(unbound);
        let own = self.cell(var);
        let is_own = self.asm.compare(IntCC::Equal, cell, own);
        self.asm.branch(is_own, (scan, &[]), (done, &[]));
        self.asm.enter(done);
        Some(Path { block: scan, state: self.state.clone() })
    }

    /// Binds `var` to `term`, which has just been built from `values`.
    pub(super) fn bind_built_checked(&mut self, var: Term, term: Term, values: &[Reg]) {
        // Only a variable that a term leads to is sure to lead nowhere above its fence.
        let mut value = |&reg: &Reg| match self.reg(reg) {
            term if term.known() == Known::Nothing => self.resolved(term),
            term => term,
        };
        let values: Vec<Term> = values.iter().map(&mut value).collect();
        self.bind_if_apart(var, term, &values, Vec::new());
    }

    /// Binds `var` to the bound `value`.
    pub(super) fn bind_checked(&mut self, var: Term, value: Term) {
        if value.is_immediate() || value.tag() == Some(Tag::Boxed) {
            self.bind(var, value);
            return self.go_on(0);
        }
        let (cell, mut safe) = (self.cell(value), Vec::new());
        if value.tag().is_none() {
            // An atomic term needs no check, and must take down no fence.
            let is_compound = self.is_compound(cell);
            let is_seen = self.node().cases.has(Cases::LOOSE.and(Cases::HELD).and(Cases::OTHER));
            let is_atomic =
                if is_seen { self.fork(is_compound) } else { self.fork_rarely(is_compound) };
            if !is_seen {
                self.miss();
                self.resume(is_atomic);
                self.bind(var, value);
                return self.go_on(0);
            }
            safe.push(is_atomic);
        }
        self.bind_if_apart(var, value, &[value], safe);
    }

    /// Goes on if `var` is loose, and returns the path on which it is not.
    fn fork_if_loose(&mut self, var: Term, is_likely: bool) -> Path {
        self.heap();
        let has_marker = self.has_marker(var);
        let other = if is_likely { self.fork(has_marker) } else { self.fork_rarely(has_marker) };
        if !matches!(self.node().op, Op::Bind { .. }) {
            // Unless a term has just been built, the cell may be past the top, and hold an old marker.
            let (cell, top) = (self.cell(var), self.top());
            let last = self.asm.plus(top.base, i64::from(top.offset) - CELL as i64);
            let (is_inside, inside) =
                (self.asm.compare(IntCC::UnsignedLessThan, cell, last), self.asm.sibling());
            self.asm.branch(is_inside, (inside, &[]), (other.block, &[]));
            self.asm.enter(inside);
        }
        other
    }

    /// Binds `var` to `term`, which leads only where `values` do, if that makes no cycle. On the
    /// paths in `safe` it is known to make none.
    fn bind_if_apart(&mut self, var: Term, term: Term, values: &[Term], mut safe: Vec<Path>) {
        let is_built = matches!(self.node().op, Op::Bind { .. });
        let (cases, is_loose) = (self.node().cases, self.is_loose(var));
        let has = |case: Cases| cases.has(case.and(Cases::OTHER));
        let mut scans = Vec::new();
        let mut if_loose = |this: &mut Self| {
            if is_built {
                let place = this.place(term);
                this.raise_fence(place);
            }
            safe.push(this.suspend());
        };
        // The rule for other variables holds for a loose one too, but a new term needs its fence.
        let needs_look = is_loose.is_none() && (is_built || has(Cases::LOOSE));
        if needs_look {
            let other = self.fork_if_loose(var, !has(Cases::HELD));
            if has(Cases::LOOSE) {
                if_loose(self)
            } else {
                self.miss()
            }
            self.resume(other);
        }
        if is_loose == Some(true) {
            if_loose(self);
        } else if needs_look && is_built && !has(Cases::HELD) {
            self.miss();
        } else {
            let place = self.place_with_tag(var, Tag::Var);
            let fence = self.drop_fences_above(place);
            scans.extend(values.iter().filter_map(|&value| self.require_apart(var, value, fence)));
            safe.push(self.suspend());
        }
        if self.meet_here(safe) {
            self.bind(var, term);
            self.go_on(0);
        }
        if !has(Cases::SCAN) {
            scans.iter().for_each(|path| self.asm.make_cold(path.block));
        }
        if self.meet_here(scans) {
            if has(Cases::SCAN) {
                self.unify_in_engine(abi::bind_function(), var, term)
            } else {
                self.miss()
            }
        }
    }

    /// Prepares for binding the unbound `from` to the older variable `to`.
    pub(super) fn before_aliasing(&mut self, from: Term, to: Term) {
        match self.is_loose(from) {
            Some(true) => {}
            Some(false) => self.capture(to),
            None => {
                let (held, done) = (self.fork_if_loose(from, true), self.asm.sibling());
                self.asm.jump(done, &[]);
                self.resume(held);
                self.capture(to);
                self.asm.jump(done, &[]);
                self.asm.enter(done);
                self.state.unbound.clear();
            }
        }
    }

    /// Lets the engine forget the ground terms that undoing the trail down to `length` may change.
    pub(super) fn before_rewind(&mut self, length: impl FnOnce(&mut Self) -> Value) {
        if !self.target.checks {
            return;
        }
        let (end, remembers, done) =
            (self.asm.get(field::GROUND_END), self.asm.new_block(), self.asm.sibling());
        self.asm.make_cold(remembers);
        self.asm.branch(end, (remembers, &[]), (done, &[]));
        self.asm.enter(remembers);
        let length = length(self);
        self.call_function(abi::rewind_function(), &[length], I64);
        self.asm.jump(done, &[]);
        self.asm.enter(done);
    }
}
