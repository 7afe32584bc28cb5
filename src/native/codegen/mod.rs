//! Turns a region into one Cranelift function, by following its paths with a `State` each.
//!
//! Compiled functions only ever jump to each other. They pass the top of the heap and the first
//! arguments in registers, and the machine is in the pinned one. A function returns only to leave
//! to the run loop, with the address of the instruction at which that goes on.

mod arithmetic;
mod asm;
mod binding;
mod calls;
mod choices;
mod exits;
mod following;
mod occurs;
mod paths;
mod primitives;
mod state;
mod switches;
mod term_tests;
mod terms;
mod unify;

use std::collections::BTreeMap;

use cranelift_codegen::ir::{Block, Function};
use cranelift_codegen::isa::CallConv;

pub use calls::trampoline;

use super::ops::{Op, Reg};
use super::region::{Node, NodeId, Region};
use crate::compile::Way;
use crate::engine::abi::Target;
use asm::Asm;
use paths::{Path, Stop};
use state::{State, Term};

/// How many arguments are passed in registers.
const ARGUMENT_REGISTERS: Reg = 4;

struct Codegen<'c> {
    asm: Asm<'c>,
    nodes: &'c [Node],
    target: Target,
    /// Names this function when it leaves.
    entry: usize,
    /// The step that is being compiled, and the state of the path that is being followed.
    at: NodeId,
    state: State,
    waiting: BTreeMap<Stop, Vec<Path>>,
    /// Where a call of the predicate itself goes.
    again: Option<Block>,
}

pub fn translate(function: &mut Function, region: &Region, entry: usize, target: Target) {
    let count = match region.way {
        Way::Call => 1 + region.arity.min(ARGUMENT_REGISTERS),
        Way::Return => 1,
        Way::Retry => 0,
    };
    let (asm, params) = Asm::new(function, asm::signature(CallConv::Tail, count.into()));
    let (nodes, state, waiting) = (&region.nodes[..], State::default(), BTreeMap::new());
    let mut codegen = Codegen { asm, nodes, target, entry, at: 0, state, waiting, again: None };
    match region.way {
        Way::Call => codegen.begin_call(&params),
        Way::Return => codegen.state.top = Some(state::Place::at(params[0])),
        Way::Retry => codegen.begin_retry(region.arity),
    }
    codegen.hold_machine();
    codegen.go_to(0);
    codegen.follow_paths();
}

impl<'c> Codegen<'c> {
    fn node(&self) -> &'c Node {
        &self.nodes[self.at]
    }

    /// Compiles the step `self.at` on the present path, and sends that on.
    fn step(&mut self) {
        let node = self.node();
        let keeps_choice = matches!(node.op, Op::Start { .. } | Op::Try { .. });
        if self.state.guard.is_none() && !keeps_choice {
            self.release_choice();
        }
        match node.op {
            Op::Start { .. } if node.runs == 0 => return self.miss(),
            Op::Start { .. } | Op::Keep { .. } => {}
            Op::Copy { to, from } => {
                let term = self.operand(from);
                self.state.set(to, term);
            }
            Op::Float { to, value } => {
                self.need_room(2);
                let value = cranelift_codegen::ir::InstBuilder::f64const(self.asm.ins(), value);
                self.state.set(to, Term::Float(value));
            }
            Op::NewVar { to } => self.new_var(to),
            Op::Save { slot, from } => self.save(slot, from),
            Op::Load { to, slot } => self.load(to, slot),

            Op::Match { reg, functor } => return self.match_functor(reg, functor),
            Op::Field { to, from, tag, offset } => self.take_field(to, from, tag, offset),
            Op::Arg { to, index, term } => return self.arg(to, index, term),
            Op::Functor { term } => return self.functor(term),
            Op::Skeleton { name, arity } => return self.skeleton(name, arity),
            Op::Build { tag, ref cells } => self.build(tag, cells),
            Op::Bind { ref values } => return self.bind_built(values),
            Op::Unify { left, right } => return self.unify(left, right),

            Op::Apply { to, function, ref args } => return self.apply(to, function, args),
            Op::Order { to, left, right } => self.order(to, left, right),
            Op::Compare { left, relation, right } => return self.compare(left, relation, right),
            Op::CompareTerms { left, relation, right } => {
                return self.compare_terms(left, relation, right);
            }
            Op::IsType { reg, test } => return self.has_type(reg, test),
            Op::Differ { left, right } => return self.differ(left, right),
            Op::Step { .. } | Op::Builtin { .. } => return self.run_in_engine(),

            Op::Allocate { slots } => self.allocate(slots),
            Op::Pop => self.pop_frame(),
            Op::SetContinuation { address } => self.set_continuation(address),
            Op::SafePoint => self.safe_point(),
            Op::Loop { arity } => return self.call_self(arity),
            Op::Call { pred, arity } => return self.call(pred, arity),
            Op::MetaCall { module, arity } => return self.meta_call(module, arity),
            Op::Transfer { address, arity } => {
                let entry = self.asm.address(address);
                return self.transfer(entry, arity);
            }
            Op::Proceed => return self.proceed(),
            Op::Fail => return self.fail(),

            Op::Try { .. } => self.begin_guard(),
            Op::Neck { arity } => self.neck(arity),
            Op::NeckCut => self.neck_cut(),
            Op::Choice { alternative } => self.choice(alternative),
            Op::Level { to, less } => self.level(to, less),
            Op::EntryLevel { to } => self.entry_level(to),
            Op::Cut { level } => return self.cut(level),

            Op::Switch { reg, ref keys } => return self.switch(reg, keys),
            Op::Dispatch { reg, mask, arity } => return self.dispatch(reg, mask, arity),
            Op::SwitchOrder { left, right } => return self.switch_order(left, right),
        }
        self.go_on(0);
    }
}
