//! The instructions that take compound terms apart or build them.
//!
//! Against a variable, a term is built whole and only then bound, so the occurs check sees it
//! complete, and need look only at the values that came from registers.

use super::{Machine, impossible};
use crate::compile::{Instr, Pc, Reg};
use crate::term::{Cell, Functor, Tag};

#[inline(always)]
fn reach_of(value: Cell) -> usize {
    if value.is_var() || value.is_compound() { value.address() + 1 } else { 0 }
}

impl Machine {
    /// The value of a register that is about to become an argument of a term.
    #[inline(always)]
    pub(super) fn stored_value<const CHECK: bool>(&mut self, reg: Reg) -> Cell {
        if CHECK { self.captured(self.reg(reg)) } else { self.reg(reg) }
    }

    #[inline(always)]
    pub(super) fn get_list_vars<const CHECK: bool>(
        &mut self,
        reg: Reg,
        head: Reg,
        tail: Reg,
    ) -> bool {
        let term = self.value_likely(reg, Tag::List);
        if term.has_tag(Tag::List) {
            let parts = [self.heap.field(term, Tag::List, 0), self.heap.field(term, Tag::List, 1)];
            self.set_reg(head, parts[0]);
            self.set_reg(tail, parts[1]);
        } else if term.is_var() {
            let first = Cell::pointer(Tag::Var, self.heap.top());
            let list = self.heap.cons(first, first.shifted(1));
            self.bind_new::<CHECK>(term, list, 0);
            self.set_reg(head, first);
            self.set_reg(tail, first.shifted(1));
        } else {
            return false;
        }
        true
    }

    #[inline(always)]
    pub(super) fn get_list_val_var<const CHECK: bool>(
        &mut self,
        reg: Reg,
        head: Reg,
        tail: Reg,
    ) -> bool {
        let term = self.value(reg);
        if term.is_var() {
            let element = self.stored_value::<CHECK>(head);
            let rest = Cell::pointer(Tag::Var, self.heap.top() + 1);
            let list = self.heap.cons(element, rest);
            self.set_reg(tail, rest);
            self.bind_new::<CHECK>(term, list, reach_of(element))
        } else if term.has_tag(Tag::List) {
            let parts = [self.heap.field(term, Tag::List, 0), self.heap.field(term, Tag::List, 1)];
            let element = self.reg(head);
            self.set_reg(tail, parts[1]);
            self.unify_terms::<CHECK>(element, parts[0])
        } else {
            false
        }
    }

    #[inline(always)]
    pub(super) fn get_struct_vars<const CHECK: bool>(
        &mut self,
        reg: Reg,
        functor: Functor,
        args: &[Reg; 6],
    ) -> bool {
        let mut term = self.value_likely(reg, Tag::Struct);
        if term.is_var() {
            let var = term;
            // SAFETY: the functor and every argument are set just below.
            let start = unsafe { self.heap.allocate(1 + functor.arity()) };
            self.heap.set(start, functor.cell());
            for (address, _) in (start + 1..).zip(args).take(functor.arity()) {
                self.heap.set(address, Cell::pointer(Tag::Var, address));
            }
            term = Cell::pointer(Tag::Struct, start);
            self.bind_new::<CHECK>(var, term, 0);
        } else if !term.has_tag(Tag::Struct)
            || self.heap.field(term, Tag::Struct, 0) != functor.cell()
        {
            return false;
        }
        for (index, &to) in args.iter().enumerate() {
            self.set_reg(to, self.heap.field(term, Tag::Struct, 1 + index));
            if index + 1 == functor.arity() {
                break;
            }
        }
        true
    }

    #[inline(always)]
    pub(super) fn get_list<const CHECK: bool>(&mut self, reg: Reg, pc: Pc) -> bool {
        let term = self.value_likely(reg, Tag::List);
        if term.has_tag(Tag::List) {
            self.read_items::<CHECK>(term.address(), pc, 2)
        } else {
            term.is_var() && self.bind_items::<CHECK>(term, None, pc, 2)
        }
    }

    #[inline(always)]
    pub(super) fn get_struct<const CHECK: bool>(
        &mut self,
        reg: Reg,
        functor: Functor,
        pc: Pc,
    ) -> bool {
        let term = self.value_likely(reg, Tag::Struct);
        if term.has_tag(Tag::Struct) {
            self.heap.field(term, Tag::Struct, 0) == functor.cell()
                && self.read_items::<CHECK>(term.address() + 1, pc, functor.arity())
        } else {
            term.is_var() && self.bind_items::<CHECK>(term, Some(functor), pc, functor.arity())
        }
    }

    /// Unifies the `count` items after `pc` with the cells from `first` on.
    #[inline(always)]
    fn read_items<const CHECK: bool>(&mut self, first: usize, pc: Pc, count: usize) -> bool {
        for index in 0..count {
            let arg = self.heap.get(first + index);
            let item = pc.plus(1 + index).fetch();
            // Two-way branches predict better here than a second jump table would.
            if let Instr::ItemVar { reg } = *item {
                self.set_reg(reg, arg);
            } else if let Instr::ItemVal { reg } = *item {
                if !self.unify_terms::<CHECK>(self.reg(reg), arg) {
                    return false;
                }
            } else if let Instr::ItemConst { value } = *item
                && !self.unify_constant(arg, value)
            {
                return false;
            }
        }
        true
    }

    /// Binds `var` to a new structure, or list cell, made of the `count` items after `pc`.
    #[inline(always)]
    fn bind_items<const CHECK: bool>(
        &mut self,
        var: Cell,
        functor: Option<Functor>,
        pc: Pc,
        count: usize,
    ) -> bool {
        let (start, reach) = self.write_items::<CHECK>(functor, pc, count);
        let term = Cell::pointer(if functor.is_some() { Tag::Struct } else { Tag::List }, start);
        self.bind_new::<CHECK>(var, term, reach)
    }

    /// Binds `var` to the term just built, whose older arguments point below `reach`.
    #[inline(always)]
    pub(super) fn bind_new<const CHECK: bool>(
        &mut self,
        var: Cell,
        term: Cell,
        reach: usize,
    ) -> bool {
        if CHECK && !self.may_bind_new(var, term, reach) {
            return false;
        }
        self.bind(var, term);
        true
    }

    /// Writes `functor`, if any, and the `count` items after `pc`. Returns where they start, and an
    /// address that the values from registers point below.
    #[inline(always)]
    pub(super) fn write_items<const CHECK: bool>(
        &mut self,
        functor: Option<Functor>,
        pc: Pc,
        count: usize,
    ) -> (usize, usize) {
        let mut reach = 0;
        let header = usize::from(functor.is_some());
        // SAFETY: each cell is set below. Only `capture` may read one early: the next, zeroed for it.
        let start = unsafe { self.heap.allocate(header + count) };
        if let Some(functor) = functor {
            self.heap.set(start, functor.cell());
        }
        for index in 0..count {
            let address = start + header + index;
            let fresh = Cell::pointer(Tag::Var, address);
            let cell = match *pc.plus(1 + index).fetch() {
                Instr::ItemVal { reg } => {
                    if CHECK {
                        self.heap.set(address, Cell::ZERO);
                    }
                    let value = self.stored_value::<CHECK>(reg);
                    reach = reach.max(reach_of(value));
                    value
                }
                Instr::ItemVar { reg } => {
                    self.set_reg(reg, fresh);
                    fresh
                }
                Instr::ItemVoid => fresh,
                Instr::ItemConst { value } => value,
                Instr::ItemPointer { relative } => relative.shifted(start),
                // SAFETY: the compiler follows the instruction with all of its items.
                _ => unsafe { impossible() },
            };
            self.heap.set(address, cell);
        }
        (start, reach)
    }
}
