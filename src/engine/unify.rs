//! Unification. `CHECK` says whether bindings go through the occurs check, so that with the flag
//! off no trace of it is in the code that runs.

use super::{Machine, OccursCheck, Outcome};
use crate::term::{Cell, PairMemo, Tag};

impl Machine {
    /// Unifies two terms as the flag `occurs_check` says. After a failure some bindings may remain.
    #[inline]
    pub fn unify(&mut self, left: Cell, right: Cell) -> Outcome {
        match self.occurs.mode {
            OccursCheck::Off => Ok(self.unify_terms::<false>(left, right)),
            _ => self.unify_checked(left, right),
        }
    }

    fn unify_checked(&mut self, left: Cell, right: Cell) -> Outcome {
        if self.unify_terms::<true>(left, right) { Ok(true) } else { self.occurs_failure() }
    }

    /// Unifies two terms, and fails rather than make a cyclic one.
    pub fn unify_with_occurs_check(&mut self, left: Cell, right: Cell) -> bool {
        let unified = self.unify_terms::<true>(left, right);
        self.occurs.violation = None;
        unified
    }

    /// Unifies two terms with no occurs check, whatever the flag says. Only for bindings that are
    /// about to be undone, or that cannot make a cycle.
    pub fn unify_unchecked(&mut self, left: Cell, right: Cell) -> bool {
        self.unify_terms::<false>(left, right)
    }

    /// False if the terms are sure not to unify. Binds nothing and runs no hooks.
    pub fn may_unify(&mut self, left: Cell, right: Cell) -> bool {
        self.tentatively(|m| m.unify_unchecked(left, right))
    }

    /// Binds an unbound variable to a term that cannot contain it and is not a variable.
    #[inline(always)]
    pub(super) fn bind(&mut self, var: Cell, value: Cell) {
        self.overwrite(var.address(), var, value);
        if !var.has_tag(Tag::Var) {
            self.note_woken(var);
        }
    }

    #[cold]
    #[inline(never)]
    fn note_woken(&mut self, var: Cell) {
        self.woken.push(var);
        self.signals.request_attention();
    }

    /// Binds an unbound variable to a dereferenced term other than itself.
    #[inline(always)]
    fn bind_to<const CHECK: bool>(&mut self, var: Cell, value: Cell) -> bool {
        if value.is_var() {
            // A plain variable gives way to an attributed one, and the younger to the older.
            let rank = |var: Cell| (var.has_tag(Tag::Var), var.address());
            let (from, to) = if rank(var) > rank(value) { (var, value) } else { (value, var) };
            if CHECK && !self.is_loose(from) {
                self.capture(to);
            }
            self.bind(from, to);
            return true;
        }
        if CHECK && value.is_compound() && !self.may_bind(var, value) {
            return false;
        }
        self.bind(var, value);
        true
    }

    #[inline(always)]
    pub(super) fn unify_terms<const CHECK: bool>(&mut self, left: Cell, right: Cell) -> bool {
        let (left, right) = (self.heap.deref(left), self.heap.deref(right));
        if left == right {
            true
        } else if left.is_var() && !right.is_var() {
            self.bind_to::<CHECK>(left, right)
        } else if right.is_var() && !left.is_var() {
            self.bind_to::<CHECK>(right, left)
        } else {
            left.is_pointer() && self.unify_pointers::<CHECK>(left, right)
        }
    }

    /// Unifies a term with an atom or a small integer.
    #[inline(always)]
    pub(super) fn unify_constant(&mut self, term: Cell, constant: Cell) -> bool {
        let term = self.heap.deref(term);
        if term.is_var() {
            self.bind(term, constant);
            return true;
        }
        term == constant
    }

    #[inline(never)]
    fn unify_pointers<const CHECK: bool>(&mut self, mut left: Cell, mut right: Cell) -> bool {
        let mut memo = PairMemo::default();
        let [mut left_at, mut right_at, mut remaining] = [0; 3];
        self.unify_stack.clear();
        loop {
            if left == right {
            } else if left.is_var() || right.is_var() {
                let (var, value) = if left.is_var() { (left, right) } else { (right, left) };
                if !self.bind_to::<CHECK>(var, value) {
                    return false;
                }
            } else if left.tag() != right.tag() {
                return false;
            } else if left.is_compound() {
                let (functor, first) = self.heap.open(left);
                let (other, other_first) = self.heap.open(right);
                if functor != other {
                    return false;
                }
                if functor.arity() > 0 && memo.enter(left.address(), right.address()) {
                    if remaining > 0 {
                        self.unify_stack.push([left_at, right_at, remaining]);
                    }
                    [left_at, right_at, remaining] = [first, other_first, functor.arity()];
                }
            } else if !left.has_tag(Tag::Boxed)
                || self.heap.box_cells(left) != self.heap.box_cells(right)
            {
                return false;
            }
            if remaining == 0 {
                let Some(rest) = self.unify_stack.pop() else { return true };
                [left_at, right_at, remaining] = rest;
            }
            left = self.heap.deref(self.heap.get(left_at));
            right = self.heap.deref(self.heap.get(right_at));
            [left_at, right_at, remaining] = [left_at + 1, right_at + 1, remaining - 1];
        }
    }
}
