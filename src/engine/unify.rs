//! Unification. `CHECK` says whether bindings go through the occurs check, so that with the flag
//! off no trace of it is in the code that runs.

use super::{Machine, OccursCheck, Outcome};
use crate::term::{ArgPairs, Cell, PairMemo, QUICK_STACK, QuickPairs, Refusal, Tag};

/// The arguments of a term with no more are unified each by itself, whatever they share.
const FLAT_ARITY: usize = 8;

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

    /// As `unify`, for a `copy` that takes up the heap from `start` on, and points nowhere else.
    #[inline]
    pub fn unify_with_copy(&mut self, term: Cell, copy: Cell, start: usize) -> Outcome {
        // A raw word may look like a variable, which only costs the check.
        let has_variables = || self.heap.cells()[start..].iter().any(|cell| cell.is_var());
        if self.checks_occurs() && has_variables() {
            return self.unify_checked(term, copy);
        }
        Ok(self.unify_unchecked(term, copy))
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
            let rank = |var: Cell| var.bits() | u64::from(var.has_tag(Tag::Var)) << 63;
            let (from, to) = if rank(var) > rank(value) { (var, value) } else { (value, var) };
            if CHECK {
                self.before_aliasing(from, to);
            }
            self.bind(from, to);
            return true;
        }
        if CHECK && !self.may_bind(var, value) {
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
    pub fn unify_constant(&mut self, term: Cell, constant: Cell) -> bool {
        let term = self.heap.deref(term);
        if term.is_var() {
            self.bind(term, constant);
            return true;
        }
        term == constant
    }

    /// Unifies dereferenced terms that differ, and are both variables or both not.
    #[inline(never)]
    fn unify_pointers<const CHECK: bool>(&mut self, left: Cell, right: Cell) -> bool {
        if left.is_var() {
            return self.bind_to::<CHECK>(left, right);
        }
        left.is_like(right) && self.unify_contents::<CHECK>(left, right)
    }

    /// Unifies two structures, two list cells or two boxes. Most have a few arguments, and simple ones.
    #[inline(always)]
    pub(super) fn unify_contents<const CHECK: bool>(&mut self, left: Cell, right: Cell) -> bool {
        if left.has_tag(Tag::Boxed) {
            return self.heap.are_equal_boxes(left, right);
        }
        let Some(mut args) = ArgPairs::of_like(&self.heap, left, right) else { return false };
        if args.len() > FLAT_ARITY {
            return self.unify_nested::<CHECK>(left, right);
        }
        // An error of the occurs check in an earlier argument comes first.
        if !CHECK && args.len() > 2 && args.have_plain_clash(&self.heap) {
            return false;
        }
        while let Some((left, right)) = args.next(&self.heap) {
            if !self
                .unify_cells::<CHECK>(left, right)
                .unwrap_or_else(|| self.unify_nested::<CHECK>(left, right))
            {
                return false;
            }
        }
        true
    }

    /// Unifies two dereferenced terms, unless that takes a look at the contents of both.
    #[inline(always)]
    fn unify_cells<const CHECK: bool>(&mut self, left: Cell, right: Cell) -> Option<bool> {
        if left == right {
            Some(true)
        } else if left.is_var() {
            Some(self.bind_to::<CHECK>(left, right))
        } else if right.is_var() {
            Some(self.bind_to::<CHECK>(right, left))
        } else {
            (!left.is_like(right)).then_some(false)
        }
    }

    /// As `unify_contents`. Small terms need no memory of what has been seen; the others are
    /// unified again, with care.
    #[inline(never)]
    fn unify_nested<const CHECK: bool>(&mut self, first: Cell, second: Cell) -> bool {
        let (mut left, mut right, mut stack) = (first, second, QUICK_STACK);
        let mut pairs = QuickPairs::new(&mut stack);
        loop {
            match pairs.enter(&self.heap, left, right) {
                Ok(()) => {}
                Err(Refusal::Differ) => return false,
                Err(Refusal::TooLarge) => return self.unify_large::<CHECK>(first, second),
            }
            (left, right) = loop {
                let Some((left, right)) = pairs.next(&self.heap) else { return true };
                match self.unify_cells::<CHECK>(left, right) {
                    Some(true) => {}
                    Some(false) => return false,
                    None => break (left, right),
                }
            };
        }
    }

    /// Unifies two dereferenced compound terms, of any size, cyclic or not.
    #[inline(never)]
    fn unify_large<const CHECK: bool>(&mut self, mut left: Cell, mut right: Cell) -> bool {
        let mut args = ArgPairs::default();
        let mut memo = PairMemo::default();
        self.unify_stack.clear();
        loop {
            if left.is_compound() && right.is_compound() && left != right {
                let Ok(inner) = ArgPairs::of(&self.heap, left, right) else { return false };
                if memo.enter(left.address(), right.address()) {
                    if !args.is_empty() {
                        self.unify_stack.push(args);
                    }
                    args = inner;
                }
            } else if self.heap.are_large_boxes(left, right)
                && !memo.enter(left.address(), right.address())
            {
                // One long text may be met any number of times.
            } else if !self
                .unify_cells::<CHECK>(left, right)
                .unwrap_or_else(|| self.heap.are_equal_boxes(left, right))
            {
                return false;
            }
            (left, right) = loop {
                if let Some(pair) = args.next(&self.heap) {
                    break pair;
                }
                let Some(outer) = self.unify_stack.pop() else { return true };
                args = outer;
            };
        }
    }
}
