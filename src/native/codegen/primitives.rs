//! `arg/3` and `functor/3`, in the modes of `engine::primitives`.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::{InstBuilder, Value};

use super::Codegen;
use super::following::Hope;
use super::state::{Known, Place, Term};
use super::terms::CELL;
use crate::engine::primitives::MAX_SKELETON_ARITY;
use crate::native::ops::{BUILT, Operand, PARTS, Reg, SUBJECT};
use crate::native::profile::Cases;
use crate::term::{Cell, Functor, Tag};

const ONE: i64 = Cell::int(1).bits() as i64;

impl Codegen<'_> {
    /// Ends the path by giving `finish` the functor cell of the compound term in `reg`, and the
    /// place before its first argument. `unbound` and `atomic` get the other terms.
    fn open(
        &mut self,
        reg: Reg,
        finish: impl Fn(&mut Self, Value, Place),
        unbound: impl FnOnce(&mut Self, Term),
        atomic: impl FnOnce(&mut Self, Term),
    ) {
        let term = self.reg(reg);
        let ends = self.follow(term, Hope::Tag(Tag::Struct));
        self.on(ends.hoped, |this, term| {
            let (functor, place) = (this.read_field(term, Tag::Struct, 0), this.place(term));
            finish(this, functor, place);
        });
        self.on(ends.unbound, unbound);
        self.on(ends.other, |this, term| {
            let ends = this.follow(term, Hope::Tag(Tag::List));
            this.on(ends.hoped, |this, term| {
                let functor = this.asm.int(Functor::LIST.cell().bits() as i64);
                let Place { base, offset } = this.place(term);
                finish(this, functor, Place { base, offset: offset - CELL as i32 });
            });
            this.on(ends.other, atomic);
        });
    }

    /// The arity in a functor cell, as a small integer, which is also the size in bytes of as many cells.
    pub(super) fn arity(&mut self, functor: Value) -> Value {
        let shifted = self.asm.shift_right(functor, Functor::ARITY_SHIFT - Cell::TAG_BITS);
        self.asm.mask(shifted, Cell::count(Functor::MAX_ARITY).bits() as i64)
    }

    /// Defers unless the small integer `position` is from 1 to `last`.
    fn require_position(&mut self, position: Value, last: Value) {
        let from_zero = self.asm.plus(position, -ONE);
        let is_inside = self.asm.compare(IntCC::UnsignedLessThan, from_zero, last);
        self.require(is_inside, Self::defer);
    }

    pub(super) fn arg(&mut self, to: Reg, index: Operand, term: Reg) {
        let Some(index) = self.expect(index, Hope::Tag(Tag::Int), Self::defer) else { return };
        let take = |this: &mut Self, functor: Value, before: Place| {
            let (position, arity) = (this.cell(index), this.arity(functor));
            this.require_position(position, arity);
            let base = this.asm.ins().iadd(before.base, position);
            let arg = this.read_cell(Place { base, ..before });
            this.state.set(to, Term::Cell(arg, Known::Inner));
            this.go_on(0);
        };
        self.open(term, take, |this, _| this.defer(), |this, _| this.defer());
    }

    pub(super) fn functor(&mut self, term: Reg) {
        let cases = self.node().cases;
        let finish = |this: &mut Self, name: Term, arity: Term| {
            if !cases.has(Cases::pair(false, false)) {
                return this.defer();
            }
            this.state.set(PARTS[0], name);
            this.state.set(PARTS[1], arity);
            this.go_on(0);
        };
        let of_compound = |this: &mut Self, functor: Value, _: Place| {
            let arity = this.arity(functor);
            this.require(arity, Self::defer);
            let name = this.asm.mask(functor, -1 << Functor::NAME_SHIFT);
            let name = this.asm.plus(name, Tag::Symbol as i64);
            let [name, arity] = [(name, Tag::Symbol), (arity, Tag::Int)]
                .map(|(value, tag)| Term::Cell(value, Known::Tag(tag)));
            finish(this, name, arity);
        };
        let of_var = |this: &mut Self, var: Term| {
            if !cases.has(Cases::pair(true, false)) {
                return this.defer();
            }
            this.require_plain(var);
            this.state.set(SUBJECT, var);
            this.go_on(1);
        };
        self.open(term, of_compound, of_var, |this, term| {
            finish(this, term, Term::Const(Cell::ZERO))
        });
    }

    pub(super) fn skeleton(&mut self, name: Reg, arity: Reg) {
        self.need_room(1 + MAX_SKELETON_ARITY);
        let Some(name) = self.expect(Operand::Reg(name), Hope::Bound, Self::defer) else { return };
        let Some(arity) = self.expect(Operand::Reg(arity), Hope::Tag(Tag::Int), Self::defer) else {
            return;
        };
        let (name, bytes) = (self.cell(name), self.cell(arity));
        let is_atom = self.asm.has_low_bits(name, 0xff, Tag::Symbol as i64);
        self.require(is_atom, Self::defer);
        let widest = self.cell(Term::Const(Cell::count(MAX_SKELETON_ARITY)));
        self.require_position(bytes, widest);
        let arity = self.asm.shift_left(bytes, Functor::ARITY_SHIFT - Cell::TAG_BITS);
        let named = self.functor_of_atom(name, 0);
        let functor = self.asm.ins().iadd(named, arity);
        let is_struct =
            self.asm.compare_with(IntCC::NotEqual, functor, Functor::LIST.cell().bits() as i64);
        self.require(is_struct, Self::defer);

        let (start, heap) = (self.top(), self.heap());
        self.write_cell(start, functor);
        let first = self.cell(Term::New(start.plus(1), Tag::Var));
        let end = self.asm.ins().iadd(first, bytes);
        self.asm.count(first, end, CELL, |asm, var| {
            let address = asm.ins().iadd(heap, var);
            asm.store(address, -(Tag::Var as i32), var);
        });
        self.state.top = Some(Place::at(self.asm.plus(end, -(Tag::Var as i64))));
        self.state.room -= 1 + MAX_SKELETON_ARITY;
        self.state.set(BUILT, Term::New(start, Tag::Struct));
        self.go_on(0);
    }

    /// The functor cell with `arity` for the name in the cell `atom`.
    pub(super) fn functor_of_atom(&mut self, atom: Value, arity: usize) -> Value {
        let of_nil = Functor::new(crate::term::atom::NIL, arity).cell();
        self.asm.plus(atom, of_nil.bits() as i64 - Cell::NIL.bits() as i64)
    }
}
