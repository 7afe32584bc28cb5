//! Binding variables, and the trail.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::I64;
use cranelift_codegen::ir::{InstBuilder, Value};

use super::Codegen;
use super::state::{Known, Place, Term};
use super::terms::CELL;
use crate::engine::abi::{TRAIL_ENTRY, field};
use crate::native::ops::{Op, UNDO};
use crate::term::{Cell, Tag};

impl Codegen<'_> {
    /// Gives up if the unbound `var` has attributes.
    pub(super) fn require_plain(&mut self, var: Term) {
        if let Term::Cell(cell, _) = var
            && !self.state.unbound(var).is_some_and(|entry| entry.is_plain)
        {
            let attributed = self.asm.mask(cell, Tag::AttVar as i64 - Tag::Var as i64);
            let is_plain = self.asm.compare_with(IntCC::Equal, attributed, 0);
            self.require(is_plain, Self::give_up);
        }
    }

    /// Binds a plain unbound variable, with no occurs check.
    pub(super) fn bind(&mut self, var: Term, value: Term) {
        let (value, place) = (self.boxed(value), self.place_with_tag(var, Tag::Var));
        let is_young = self.state.unbound(var).is_some_and(|entry| entry.is_young);
        match self.state.guard {
            _ if is_young => {}
            Some(mut guard) if !guard.is_real && usize::from(guard.bindings) < UNDO.len() => {
                self.state.set(UNDO.start + guard.bindings, var);
                guard.bindings += 1;
                self.state.guard = Some(guard);
            }
            _ => {
                self.make_guard_real();
                self.trail_if_old(var, place, true);
            }
        }
        let cell = self.cell(value);
        self.write_cell(place, cell);
        let is_just_built = matches!(self.node().op, Op::Bind { .. });
        // Only variables that this code made are sure to differ, and those inside `value` from `var`.
        let stays_unbound = |other: Term| match (other, var, value) {
            (Term::New(..), Term::New(..), _) => other != var,
            (Term::New(at, _), _, Term::New(start, _)) => {
                is_just_built && at.base == start.base && at.offset >= start.offset
            }
            _ => false,
        };
        self.state.unbound.retain(|entry| stays_unbound(entry.var));
        self.refine(var, value);
    }

    /// Trails `var`, at `place`, if backtracking keeps that cell. Leaves for want of room if
    /// `checks_room`.
    pub(super) fn trail_if_old(&mut self, var: Term, place: Place, checks_room: bool) {
        let (index, boundary) = (self.index(place), self.asm.get(field::BOUNDARY));
        let is_old = self.asm.compare(IntCC::UnsignedLessThan, index, boundary);
        let (old, done) = (self.asm.sibling(), self.asm.sibling());
        self.asm.branch_rarely(is_old, (old, &[]), (done, &[]));
        self.asm.enter(old);
        let length = self.asm.get(field::TRAIL.len);
        if checks_room {
            self.require_trail_room(length, 1);
        }
        self.push_trail(length, &[var]);
        self.asm.jump(done, &[]);
        self.asm.enter(done);
    }

    pub(super) fn require_trail_room(&mut self, length: Value, count: usize) {
        let last = self.asm.plus(length, count as i64 - 1);
        let capacity = self.asm.get(field::TRAIL.capacity);
        let fits = self.asm.compare(IntCC::UnsignedLessThan, last, capacity);
        self.require(fits, Self::leave);
    }

    /// Adds entries for `vars` to the trail, which has `length` of them and room for these.
    pub(super) fn push_trail(&mut self, length: Value, vars: &[Term]) {
        let longer = self.asm.plus(length, vars.len() as i64);
        self.asm.set(field::TRAIL.len, longer);
        let start = self.asm.get(field::TRAIL.start);
        let end = self.asm.element(start, length, TRAIL_ENTRY.size);
        for (offset, &var) in (0..).step_by(TRAIL_ENTRY.size).zip(vars) {
            let cell = self.cell(var);
            self.asm.store(end, offset + TRAIL_ENTRY.old, cell);
            let index = self.asm.shift_right(cell, Cell::TAG_BITS);
            self.asm.store(end, offset + TRAIL_ENTRY.address, index);
        }
    }

    /// Undoes the trail down to `length`, and cuts the heap back to the boundary.
    pub(super) fn rewind(&mut self, length: Value) {
        let (heap, present) = (self.heap(), self.asm.get(field::TRAIL.len));
        let (again, done) = (self.asm.sibling(), self.asm.sibling());
        let remaining = self.asm.param(again, I64);
        let has_any = self.asm.compare(IntCC::UnsignedGreaterThan, present, length);
        self.asm.branch(has_any, (again, &[present]), (done, &[]));
        self.asm.enter(again);
        let (last, start) = (self.asm.plus(remaining, -1), self.asm.get(field::TRAIL.start));
        let entry = self.asm.element(start, last, TRAIL_ENTRY.size);
        let [index, old] =
            [TRAIL_ENTRY.address, TRAIL_ENTRY.old].map(|at| self.asm.load(entry, at));
        let address = self.asm.element(heap, index, CELL);
        self.asm.store(address, 0, old);
        let has_more = self.asm.compare(IntCC::UnsignedGreaterThan, last, length);
        self.asm.branch_rarely(has_more, (again, &[last]), (done, &[]));
        self.asm.enter(done);
        self.asm.set(field::TRAIL.len, length);
        let top = self.place_in(field::BOUNDARY);
        self.state.top = Some(top);
        self.state.unbound.clear();
        if self.target.checks {
            self.drop_fences_above(top);
        }
    }

    /// Binds the younger of two plain unbound variables, which differ, to the older.
    pub(super) fn alias(&mut self, left: Term, right: Term) {
        let is_young = |term: Term| self.state.unbound(term).is_some_and(|entry| entry.is_young);
        let (from, to) = match (left, right) {
            (Term::New(a, _), Term::New(b, _)) if a.base == b.base && is_young(left) => {
                if a.offset > b.offset { (left, right) } else { (right, left) }
            }
            _ => {
                let known = left.known().or(right.known());
                let (left, right) = (self.cell(left), self.cell(right));
                let (from, to) =
                    (self.asm.ins().umax(left, right), self.asm.ins().umin(left, right));
                (Term::Cell(from, known), Term::Cell(to, Known::Nothing))
            }
        };
        if self.target.checks {
            self.before_aliasing(from, to);
        }
        self.bind(from, to);
    }
}
