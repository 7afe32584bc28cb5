//! Frames, calls and returns.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::I64;
use cranelift_codegen::ir::{Function, InstBuilder, Value};
use cranelift_codegen::isa::CallConv;
use smallvec::SmallVec;

use super::asm::{Asm, TRUSTED, signature};
use super::following::{Hope, Truth};
use super::state::{Known, Place, Term};
use super::terms::CELL;
use super::{ARGUMENT_REGISTERS, Codegen};
use crate::compile::{Instr, Pc, PredId, Slot};
use crate::engine::MAX_PROCEDURE_ARITY;
use crate::engine::abi::{self, FRAME, GOAL, HEAP_ROOM, field};
use crate::native::ops::{Op, PARTS, Reg, SUBJECT};
use crate::term::{Atom, Cell, Functor, Tag, atom};

/// The function through which the run loop enters machine code. It takes the machine and the code.
pub fn trampoline(function: &mut Function) {
    let (mut asm, params) = Asm::new(function, signature(CallConv::SystemV, 2));
    let (machine, code) = (params[0], params[1]);
    let callers = asm.ins().get_pinned_reg(I64);
    asm.ins().set_pinned_reg(machine);
    // A function that takes fewer arguments ignores the registers of the others.
    let registers =
        (0..i32::from(ARGUMENT_REGISTERS)).map(|reg| field::REGISTERS + reg * CELL as i32);
    let fields = [field::HEAP.len].into_iter().chain(registers);
    let mut args: Vec<Value> = fields.map(|field| asm.load(machine, field)).collect();
    args[0] = asm.shift_left(args[0], Cell::TAG_BITS);
    let next = asm.call_with(signature(CallConv::Tail, args.len()), code, &args);
    asm.ins().set_pinned_reg(callers);
    asm.ins().return_(&[next]);
}

impl Codegen<'_> {
    pub(super) fn begin_call(&mut self, params: &[Value]) {
        let mut params = params.to_vec();
        if self.nodes.iter().any(|node| matches!(node.op, Op::Loop { .. })) {
            let again = self.asm.new_block();
            self.asm.jump(again, &params);
            params.fill_with(|| self.asm.param(again, I64));
            self.asm.enter(again);
            self.again = Some(again);
        }
        (self.state.top, self.state.room) = (Some(Place::at(params[0])), HEAP_ROOM);
        for (reg, &value) in (0..).zip(&params[1..]) {
            self.state.set(reg, Term::Cell(value, Known::Nothing));
        }
    }

    /// The address of the end of the current frame.
    fn frame(&mut self) -> Value {
        let frame = self.state.frame.unwrap_or_else(|| {
            let (start, end) = (self.asm.get(field::FRAMES.start), self.asm.get(field::FRAME));
            self.asm.element(start, end, CELL)
        });
        *self.state.frame.insert(frame)
    }

    pub(super) fn save(&mut self, slot: Slot, from: Reg) {
        let (value, frame) = (self.reg_cell(from), self.frame());
        self.asm.store(frame, FRAME.slot(slot), value);
    }

    pub(super) fn load(&mut self, to: Reg, slot: Slot) {
        let frame = self.frame();
        let value = self.asm.load(frame, FRAME.slot(slot));
        self.state.set(to, Term::Cell(value, Known::Nothing));
    }

    /// The current frame, and the end of `count` free cells of the frame stack. It may leave.
    pub(super) fn claim_frame_cells(&mut self, count: usize) -> (Value, Value) {
        let (frame, protected) = (self.asm.get(field::FRAME), self.asm.get(field::PROTECTED));
        let top = self.asm.ins().umax(frame, protected);
        let end = self.asm.plus(top, count as i64);
        if count > 0 {
            let length = self.asm.get(field::FRAMES.len);
            let fits = self.asm.compare(IntCC::UnsignedLessThanOrEqual, end, length);
            self.require(fits, Self::leave);
        }
        (frame, end)
    }

    pub(super) fn allocate(&mut self, slots: u16) {
        let (caller, end) = self.claim_frame_cells(FRAME.header + usize::from(slots));
        let start = self.asm.get(field::FRAMES.start);
        let (frame, continuation) = (self.asm.element(start, end, CELL), self.continuation());
        self.asm.store(frame, FRAME.caller, caller);
        self.asm.store(frame, FRAME.continuation, continuation);
        self.asm.set(field::FRAME, end);
        (self.state.frame, self.state.continuation) = (Some(frame), None);
    }

    pub(super) fn pop_frame(&mut self) {
        let frame = self.frame();
        let [caller, continuation] =
            [FRAME.caller, FRAME.continuation].map(|at| self.asm.load(frame, at));
        self.asm.set(field::FRAME, caller);
        self.asm.set(field::CONTINUATION, continuation);
        (self.state.frame, self.state.continuation) = (None, Some(continuation));
    }

    pub(super) fn continuation(&mut self) -> Value {
        self.state.continuation.unwrap_or_else(|| self.asm.get(field::CONTINUATION))
    }

    pub(super) fn set_continuation(&mut self, address: usize) {
        self.asm.set_to(field::CONTINUATION, address);
        self.state.continuation = None;
    }

    /// Whether the instruction at `address` is an entry with machine code of this kind.
    pub(super) fn is_compiled(&mut self, address: Value) -> Value {
        let mark = self.asm.ins().uload16(I64, TRUSTED, address, 0);
        self.asm.compare_with(IntCC::Equal, mark, Instr::compiled_mark(self.target.checks).into())
    }

    pub(super) fn proceed(&mut self) {
        let continuation = self.continuation();
        let is_compiled = self.is_compiled(continuation);
        self.require(is_compiled, |this| {
            this.write_top();
            this.asm.ins().return_(&[continuation]);
        });
        let (top, code) = (self.top_value(), self.asm.load(continuation, Instr::CODE_OFFSET));
        self.asm.tail_call(code, &[top]);
    }

    /// Leaves if anything needs attention. That also finds all the room that a call needs.
    pub(super) fn require_no_attention(&mut self) {
        let needs_room = !matches!(self.node().op, Op::SafePoint | Op::Choice { .. });
        if self.state.is_calm && (!needs_room || self.state.room == HEAP_ROOM) {
            return;
        }
        let (top, address) = (self.top_value(), self.asm.address(self.target.heap_threshold));
        let threshold = self.asm.load(address, 0);
        let threshold = self.asm.shift_left(threshold, Cell::TAG_BITS);
        let is_calm = self.asm.compare(IntCC::UnsignedLessThan, top, threshold);
        self.require(is_calm, Self::leave);
        (self.state.room, self.state.is_calm) = (HEAP_ROOM, true);
    }

    pub(super) fn safe_point(&mut self) {
        self.require_no_attention();
        self.count(1);
    }

    fn count(&mut self, inferences: i64) {
        let count = self.asm.get(field::INFERENCES);
        let count = self.asm.plus(count, inferences);
        self.asm.set(field::INFERENCES, count);
    }

    fn box_args(&mut self, arity: Reg) {
        for reg in 0..arity {
            self.state.held(reg).map(|held| self.boxed(held.term));
        }
    }

    /// The values to pass to machine code. The other arguments are put in the machine.
    fn pass_args(&mut self, arity: Reg) -> SmallVec<[Value; 6]> {
        (ARGUMENT_REGISTERS..arity).for_each(|reg| self.write_reg(reg));
        let mut args: SmallVec<[Value; 6]> =
            (0..arity.min(ARGUMENT_REGISTERS)).map(|reg| self.reg_cell(reg)).collect();
        args.insert(0, self.top_value());
        args
    }

    pub(super) fn call_self(&mut self, arity: Reg) {
        self.box_args(arity);
        self.safe_point();
        let args = self.pass_args(arity);
        self.asm.jump(self.again.expect("a region that loops has a head"), &args);
    }

    pub(super) fn call(&mut self, pred: PredId, arity: Reg) {
        self.box_args(arity);
        (ARGUMENT_REGISTERS..arity).for_each(|reg| self.write_reg(reg));
        self.safe_point();
        let (entries, offset) =
            (self.asm.get(field::ENTRIES.start), pred.0 as usize * size_of::<Pc>());
        let address = self.asm.plus(entries, offset as i64);
        let entry = self.asm.load(address, 0);
        self.transfer(entry, arity);
    }

    /// Goes to `entry`, with the arguments in their registers.
    pub(super) fn transfer(&mut self, entry: Value, arity: Reg) {
        self.box_args(arity);
        self.need_room(HEAP_ROOM);
        let is_compiled = self.is_compiled(entry);
        self.require(is_compiled, |this| this.leave_for(entry));
        let (args, code) = (self.pass_args(arity), self.asm.load(entry, Instr::CODE_OFFSET));
        self.asm.tail_call(code, &args);
    }

    /// `call/N` of a goal that the engine has called before, under at most one module.
    pub(super) fn meta_call(&mut self, module: Atom, arity: Reg) {
        self.box_args(arity);
        self.require_no_attention();
        let (goal, mut goals) = (self.reg(0), Vec::new());
        let ends = self.follow(goal, Hope::Bound);
        self.on(ends.unbound, |this, _| this.leave());
        self.on(ends.hoped, |this, goal| {
            let mut found = |this: &mut Self, module: Term, goal: Term| {
                this.state.set(PARTS[0], module);
                this.state.set(SUBJECT, goal);
                goals.push(this.suspend());
            };
            let own = Term::Const(module.into());
            let ends = this.follow(goal, Hope::Tag(Tag::Struct));
            this.on(ends.other, |this, goal| found(this, own, goal));
            this.on(ends.hoped, |this, goal| {
                match this.has_functor(goal, Functor::new(atom::COLON, 2)) {
                    Truth::Is(true) => {}
                    Truth::Is(false) => return found(this, own, goal),
                    Truth::When(condition) => {
                        this.require(condition, |this| found(this, own, goal))
                    }
                }
                let [module, goal] = [1, 2].map(|offset| {
                    let part = Term::Cell(this.read_field(goal, Tag::Struct, offset), Known::Inner);
                    this.resolved(part)
                });
                found(this, module, goal);
            });
        });
        if !goals.is_empty() {
            self.meet(goals, &(0..arity).chain([PARTS[0], SUBJECT]).collect());
            self.call_goal(arity);
        }
    }

    /// Calls the goal in `SUBJECT`, in the module in `PARTS[0]`.
    fn call_goal(&mut self, arity: Reg) {
        let (cell, extra) = (self.reg_cell(SUBJECT), i64::from(arity) - 1);
        let goal = Term::Cell(cell, Known::Nothing);
        let is_struct = self.asm.has_low_bits(cell, 7, Tag::Struct as i64);
        self.require(is_struct, |this| {
            let is_atom = this.asm.has_low_bits(cell, 0xff, Tag::Symbol as i64);
            this.require(is_atom, Self::leave);
            let functor = this.functor_of_atom(cell, extra as usize);
            let entry = this.cached_entry(functor);
            for reg in 1..arity {
                let term = this.reg(reg);
                this.state.set(reg - 1, term);
            }
            let is_compiled = this.is_compiled(entry);
            this.require(is_compiled, |this| {
                this.write_back(&(0..arity - 1).collect());
                this.asm.ins().return_(&[entry]);
            });
            let args = this.pass_args(arity - 1);
            let code = this.asm.load(entry, Instr::CODE_OFFSET);
            this.asm.tail_call(code, &args);
        });
        let given = self.read_field(goal, Tag::Struct, 0);
        let bytes = self.arity(given);
        let fits = self.asm.compare_with(
            IntCC::UnsignedLessThan,
            bytes,
            (MAX_PROCEDURE_ARITY * CELL) as i64,
        );
        self.require(fits, Self::leave);
        let functor = self.asm.plus(given, extra << Functor::ARITY_SHIFT);
        let entry = self.cached_entry(functor);
        // Where the arguments go is known only now, so they go through the machine.
        let extras: SmallVec<[Value; 6]> = (1..arity).map(|reg| self.reg_cell(reg)).collect();
        let machine = self.asm.machine();
        for (offset, value) in (field::REGISTERS..).step_by(CELL).zip(extras) {
            let after_given = self.asm.ins().iadd(machine, bytes);
            self.asm.store(after_given, offset, value);
        }
        let (heap, zero) = (self.heap(), self.asm.int(0));
        let term = self.asm.ins().iadd(heap, cell);
        self.asm.count(zero, bytes, CELL, |asm, offset| {
            let (from, machine) = (asm.ins().iadd(term, offset), asm.machine());
            let value = asm.load(from, CELL as i32 - Tag::Struct as i32);
            let to = asm.ins().iadd(machine, offset);
            asm.store(to, field::REGISTERS, value);
        });
        self.state.regs.clear();
        let is_compiled = self.is_compiled(entry);
        self.require(is_compiled, |this| {
            this.write_top();
            this.asm.ins().return_(&[entry]);
        });
        let args = self.pass_args(ARGUMENT_REGISTERS);
        let code = self.asm.load(entry, Instr::CODE_OFFSET);
        self.asm.tail_call(code, &args);
    }

    /// The entry of the predicate that the engine's cache of goals has for `functor`. Leaves if it
    /// has none, and else counts the call.
    fn cached_entry(&mut self, functor: Value) -> Value {
        let module = self.reg_cell(PARTS[0]);
        let shifted = self.asm.shift_right(module, abi::GOAL_MODULE_SHIFT);
        let key = self.asm.ins().bxor(functor, shifted);
        let mixed = self.asm.ins().imul_imm_u(key, abi::GOAL_MULTIPLIER as i64);
        let (place, machine) = (self.asm.shift_right(mixed, abi::GOAL_SHIFT), self.asm.machine());
        let cached = self.asm.element(machine, place, GOAL.size);
        for (field, value) in [(GOAL.functor, functor), (GOAL.module, module)] {
            let known = self.asm.load(cached, field::GOALS + field);
            let is_same = self.asm.compare(IntCC::Equal, value, known);
            self.require(is_same, Self::leave);
        }
        self.count(2);
        let pred = self.asm.ins().uload32(TRUSTED, cached, field::GOALS + GOAL.pred);
        let entries = self.asm.get(field::ENTRIES.start);
        let address = self.asm.element(entries, pred, size_of::<Pc>());
        self.asm.load(address, 0)
    }
}
