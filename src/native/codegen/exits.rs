//! Handing over to the engine: for good, or for one instruction or one unification.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::I64;
use cranelift_codegen::ir::{InstBuilder, Type, Value};

use super::Codegen;
use super::paths::{Phase, Stop};
use super::state::{Known, Term};
use crate::engine::abi::{self, FAILED, MISSED, SUCCEEDED, field};
use crate::native::ops::{EXIT, Op, RegSet};
use crate::native::profile::Cases;
use crate::native::region::NodeId;
use crate::term::Cell;

impl Codegen<'_> {
    /// Leaves the instruction to the run loop, for a reason that compiling again would not cure.
    pub(super) fn leave(&mut self) {
        self.leave_with(0);
    }

    /// Leaves, and has what happens next watched.
    pub(super) fn miss(&mut self) {
        self.leave_with(MISSED);
    }

    /// For a case that a step has no code for: the engine runs it, if such a one has been seen.
    pub(super) fn defer(&mut self) {
        if self.node().cases.has(Cases::OTHER) { self.use_engine() } else { self.miss() }
    }

    /// As `defer`, for binding an attributed variable, after which the code would leave anyway.
    pub(super) fn give_up(&mut self) {
        if self.node().cases.has(Cases::OTHER) { self.leave() } else { self.miss() }
    }

    /// For two terms that only their contents can tell apart.
    pub(super) fn look_deeper(&mut self) {
        if self.node().cases.has(Cases::DEEP) { self.use_engine() } else { self.defer() }
    }

    pub(super) fn use_engine(&mut self) {
        self.wait_at(Stop::At(self.at, Phase::Engine));
    }

    fn leave_with(&mut self, mark: usize) {
        self.asm.make_cold(self.asm.block());
        let (stop, node) = match self.state.guard {
            Some(guard) if !guard.is_real => (Stop::Restart(guard.node), guard.node),
            _ => (Stop::Exit(self.node().origin), self.at),
        };
        let message = Cell::from_bits((self.nodes[node].address | mark) as u64);
        self.state.set(EXIT, Term::Const(message));
        self.wait_at(stop);
    }

    /// Leaves for the instruction at `address`, with the registers that this one starts with.
    pub(super) fn leave_for(&mut self, address: Value) {
        self.state.set(EXIT, Term::Cell(address, Known::Nothing));
        self.wait_at(Stop::Exit(self.node().origin));
    }

    pub(super) fn exit(&mut self, node: NodeId) {
        self.release_choice();
        let message = self.reg(EXIT);
        let mut live = self.live_at(Stop::Exit(node), self.state.guard);
        live.remove(EXIT);
        self.write_back(&live);
        let message = self.cell(message);
        self.return_to_run_loop(message);
    }

    /// The registers and the top of the heap must be in the machine.
    fn return_to_run_loop(&mut self, message: Value) {
        self.asm.set_to(field::LEFT_ENTRY, self.entry);
        self.asm.ins().return_(&[message]);
    }

    /// Brings the `live` registers and the top of the heap in the machine up to date.
    pub(super) fn write_back(&mut self, live: &RegSet) {
        let is_due = |held: &&super::state::Held| held.is_dirty && live.contains(held.reg);
        while let Some(&held) = self.state.regs.iter().find(is_due) {
            self.write_reg(held.reg);
        }
        self.write_top();
    }

    pub(super) fn write_top(&mut self) {
        if self.state.top.is_some() {
            let top = self.top_index();
            self.asm.set(field::HEAP.len, top);
        }
    }

    pub(super) fn call_function(&mut self, function: usize, args: &[Value], result: Type) -> Value {
        self.state.machine = None;
        self.asm.call(function, args, result)
    }

    /// Keeps the address of the machine in a register from here on.
    pub(super) fn hold_machine(&mut self) {
        self.state.machine = Some(self.asm.machine());
        self.asm.lasting_machine = self.state.machine;
    }

    /// Calls a function that may bind variables and build terms. Nothing stays in a register across
    /// it, which spares every call of this function the saving of registers.
    /// The guard must be real, and `live` has the registers to keep.
    pub(super) fn call_engine(&mut self, function: usize, args: &[Value], live: &RegSet) -> Value {
        self.write_back(live);
        let status = self.call_function(function, args, I64);
        let state = &mut self.state;
        state.regs.retain(|held| matches!(held.term, Term::Const(_)));
        state.unbound.clear();
        (state.top, state.room, state.is_calm) = (None, 0, false);
        (state.heap, state.frame, state.continuation) = (None, None, None);
        self.hold_machine();
        status
    }

    /// Goes on if `status` is success. `failed` ends the path of failure, and `left` the third.
    pub(super) fn check_status(
        &mut self,
        status: Value,
        failed: impl FnOnce(&mut Self),
        left: impl FnOnce(&mut Self),
    ) {
        let succeeded = self.asm.compare_with(IntCC::Equal, status, SUCCEEDED as i64);
        self.require(succeeded, |this| {
            let has_failed = this.asm.compare_with(IntCC::Equal, status, FAILED as i64);
            this.require(has_failed, |this| {
                this.asm.make_cold(this.asm.block());
                left(this);
            });
            failed(this);
        });
    }

    /// Has the engine run this step: a unification, or else the first of its instruction.
    pub(super) fn run_in_engine(&mut self) {
        let node = self.node();
        if let Op::Unify { left, right } = node.op {
            let (left, right) = (self.reg(left), self.operand(right));
            return self.unify_in_engine(abi::unify_function(self.target.checks), left, right);
        }
        self.make_guard_real();
        self.release_choice();
        let (mut args, mut function) = (Vec::new(), abi::step_function(self.target.checks));
        let mut reader = self.at;
        if let Op::Builtin { args: regs } = &node.op {
            function = abi::builtin_function(self.target.checks, regs.len());
            if regs.len() <= abi::PASSED_ARGUMENTS {
                args.extend(regs.iter().map(|&reg| self.reg_cell(reg)));
                reader = node.next[0];
            }
        }
        args.insert(0, self.asm.address(node.address));
        let live = self.live_at(Stop::At(reader, Phase::Step), self.state.guard);
        let status = self.call_engine(function, &args, &live);
        let mut survivors: RegSet = self.state.regs.iter().map(|held| held.reg).collect();
        // What the instruction sets is in the machine now.
        node.op.for_each_definition(|reg| survivors.remove(reg));
        self.state.regs.retain(|held| survivors.contains(held.reg));
        let is_test = matches!(node.op, Op::Compare { .. } | Op::Differ { .. });
        self.check_status(
            status,
            |this| if is_test { this.go_on(1) } else { this.fail() },
            |this| this.return_to_run_loop(status),
        );
        self.go_on(if is_test { 0 } else { node.next.len() - 1 });
    }
}
