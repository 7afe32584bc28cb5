//! Guards, choice points, backtracking and cuts.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::{InstBuilder, Value};
use smallvec::SmallVec;

use super::Codegen;
use super::following::Hope;
use super::paths::{Phase, Stop};
use super::state::{Guard, Known, Place, Term};
use super::terms::CELL;
use crate::compile::Instr;
use crate::engine::abi::{CHOICE, TRAIL_ROOM, field};
use crate::engine::stubs;
use crate::native::ops::{BACKUP, GUARD_TOP, Op, Operand, Reg, RegSet, UNDO};
use crate::native::profile::Cases;
use crate::native::region::NodeId;
use crate::term::{Cell, Tag};

const _: () = assert!((UNDO.end - UNDO.start) as usize <= TRAIL_ROOM);

impl<'c> Codegen<'c> {
    /// The registers that the alternative of `guard` needs.
    pub(super) fn kept_by(&self, guard: Guard) -> &'c RegSet {
        &self.nodes[self.nodes[guard.node].next[1]].live
    }

    /// The other registers that the `Try` at `node` needs, which its guard may overwrite.
    pub(super) fn backed_up_by(&self, node: NodeId) -> impl Iterator<Item = Reg> + use<> {
        let kept = self.nodes[self.nodes[node].next[1]].live;
        self.nodes[node].live.iter().filter(move |&reg| !kept.contains(reg))
    }

    fn alternative_of(&self, guard: Guard) -> usize {
        let Op::Try { alternative } = self.nodes[guard.node].op else {
            unreachable!("only a `Try` begins a guard")
        };
        alternative
    }

    pub(super) fn begin_guard(&mut self) {
        // A box made inside the guard would be gone when the alternative needs it.
        let float = |held: &super::state::Held| matches!(held.term, Term::Float(_));
        while let Some(held) = self.state.regs.iter().copied().find(float) {
            self.boxed(held.term);
        }
        for reg in self.backed_up_by(self.at) {
            let term = self.reg(reg);
            self.state.set(BACKUP + reg, term);
        }
        let top = self.top();
        self.state.set(GUARD_TOP, Term::New(top, Tag::Int));
        self.state.age();
        self.state.guard = Some(Guard { node: self.at, bindings: 0, is_real: false });
        // In a real guard each instruction can leave by itself, and so shows what it lacks.
        if self.node().cases.has(Cases::OTHER) {
            self.make_guard_real();
        }
    }

    fn guard_top(&mut self) -> Place {
        let top = self.reg(GUARD_TOP);
        self.place_with_tag(top, Tag::Int)
    }

    fn untrailed(&mut self, guard: Guard) -> SmallVec<[Term; 4]> {
        UNDO.take(guard.bindings.into()).map(|reg| self.reg(reg)).collect()
    }

    /// Trails what `guard` has bound, and returns the length of the trail before. It may leave.
    fn trail_bindings(&mut self, guard: Guard) -> Value {
        let (length, vars) = (self.asm.get(field::TRAIL.len), self.untrailed(guard));
        if !vars.is_empty() {
            self.require_trail_room(length, vars.len());
            self.push_trail(length, &vars);
        }
        length
    }

    /// Tells the machine of the running guard, if there is one. It may leave.
    pub(super) fn make_guard_real(&mut self) {
        let Some(guard) = self.state.guard.filter(|guard| !guard.is_real) else { return };
        let length = self.trail_bindings(guard);
        self.asm.set(field::GUARD_TRAIL, length);
        let top = self.guard_top();
        let top = self.index(top);
        self.asm.set(field::BOUNDARY, top);
        self.asm.set_to(field::ALTERNATIVE, self.alternative_of(guard));
        self.state.guard = Some(Guard { bindings: 0, is_real: true, ..guard });
    }

    fn end_real_guard(&mut self) {
        let boundary = self.asm.get(field::CHOICE_BOUNDARY);
        self.asm.set(field::BOUNDARY, boundary);
        self.asm.set_to(field::ALTERNATIVE, 0);
    }

    pub(super) fn fail(&mut self) {
        // Paths that fail need not agree on the top, which is about to be reset.
        if !self.target.checks || self.state.guard.is_none() {
            self.state.top = None;
        }
        match self.state.guard {
            Some(guard) => self.wait_at(Stop::At(self.nodes[guard.node].next[1], Phase::Unwind)),
            None => self.wait_at(Stop::Backtrack),
        }
    }

    /// Takes back all that the running guard has done.
    fn undo_guard(&mut self) {
        let Some(guard) = self.state.guard else { return };
        if guard.is_real {
            self.before_rewind(|this| this.asm.get(field::GUARD_TRAIL));
            let length = self.asm.get(field::GUARD_TRAIL);
            self.rewind(length);
            self.end_real_guard();
        } else {
            for var in self.untrailed(guard) {
                let (place, cell) = (self.place_with_tag(var, Tag::Var), self.cell(var));
                self.write_cell(place, cell);
            }
            let top = self.guard_top();
            if self.target.checks && self.state.top != Some(top) {
                self.drop_fences_above(top);
            }
            self.state.top = Some(top);
            self.state
                .unbound
                .retain(|entry| matches!(entry.var, Term::New(..)) && !entry.is_young);
            if guard.may_have_bound() {
                self.state.unbound.clear();
            }
        }
        self.state.guard = None;
    }

    pub(super) fn unwind_guard(&mut self) {
        self.undo_guard();
        self.go_to(self.at);
    }

    pub(super) fn restart_guard(&mut self, node: NodeId) {
        self.undo_guard();
        for reg in self.backed_up_by(node) {
            let term = self.reg(BACKUP + reg);
            self.state.set(reg, term);
        }
        self.wait_at(Stop::Exit(self.nodes[node].origin));
    }

    /// The address of the end of the first `count` choice points.
    fn choices_end(&mut self, count: Value) -> Value {
        let start = self.asm.get(field::CHOICES.start);
        self.asm.element(start, count, CHOICE.size)
    }

    /// The displacement of a field of the choice point that ends at an address.
    fn of_last(field: i32) -> i32 {
        field - CHOICE.size as i32
    }

    fn newest_choice(&mut self) -> Value {
        let count = self.asm.get(field::CHOICES.len);
        self.choices_end(count)
    }

    pub(super) fn backtrack(&mut self) {
        self.release_choice();
        let end = self.newest_choice();
        let alternative = self.asm.load(end, Self::of_last(CHOICE.alternative));
        let is_compiled = self.is_compiled(alternative);
        self.require(is_compiled, |this| {
            // The run loop is about to cut the heap back to there.
            let (top, fail) =
                (this.asm.get(field::BOUNDARY), this.asm.address(stubs::FAIL.address()));
            this.asm.set(field::HEAP.len, top);
            this.asm.ins().return_(&[fail]);
        });
        let code = self.asm.load(alternative, Instr::CODE_OFFSET);
        self.asm.tail_call(code, &[]);
    }

    /// Restores what the newest choice point keeps, and holds on to that.
    pub(super) fn begin_retry(&mut self, arity: Reg) {
        // This may call the engine, so it comes while no register is in use.
        self.before_rewind(|this| {
            let end = this.newest_choice();
            this.asm.load(end, Self::of_last(CHOICE.trail_top))
        });
        self.hold_machine();
        let end = self.newest_choice();
        let read = |this: &mut Self, field: i32| this.asm.load(end, Self::of_last(field));
        for (to, from) in [(field::FRAME, CHOICE.frame), (field::CONTINUATION, CHOICE.continuation)]
        {
            let value = read(self, from);
            self.asm.set(to, value);
        }
        let length = read(self, CHOICE.trail_top);
        self.rewind(length);
        if arity > 0 {
            let (top, frames) = (read(self, CHOICE.frames_top), self.asm.get(field::FRAMES.start));
            let end = self.asm.element(frames, top, CELL);
            for reg in (0..arity).filter(|&reg| self.nodes[0].live.contains(reg)) {
                let value = self.asm.load(end, (i32::from(reg) - i32::from(arity)) * CELL as i32);
                self.state.set(reg, Term::Cell(value, Known::Nothing));
            }
        }
        self.state.holds_choice = true;
    }

    /// Drops the choice point that led here, if it is still there.
    pub(super) fn release_choice(&mut self) {
        if std::mem::take(&mut self.state.holds_choice) {
            let count = self.asm.get(field::CHOICES.len);
            let level = self.asm.plus(count, -1);
            self.drop_choices(level);
        }
    }

    /// Keeps the first `level` choice points, which are at least one and fewer than there are.
    fn drop_choices(&mut self, level: Value) {
        self.asm.set(field::CHOICES.len, level);
        let end = self.choices_end(level);
        let protected = self.asm.load(end, Self::of_last(CHOICE.frames_top));
        self.asm.set(field::PROTECTED, protected);
        let heap_top = self.asm.load(end, Self::of_last(CHOICE.heap_top));
        let frozen = self.asm.get(field::FROZEN);
        let boundary = self.asm.ins().umax(heap_top, frozen);
        self.asm.set(field::CHOICE_BOUNDARY, boundary);
        if !self.state.guard.is_some_and(|guard| guard.is_real) {
            self.asm.set(field::BOUNDARY, boundary);
        }
    }

    /// Pushes a choice point. `since` gives the tops of the trail and the heap, and may leave.
    fn push_choice(
        &mut self,
        alternative: usize,
        arity: Reg,
        since: impl FnOnce(&mut Self) -> (Value, Value),
    ) {
        let count = self.asm.get(field::CHOICES.len);
        let capacity = self.asm.get(field::CHOICES.capacity);
        let fits = self.asm.compare(IntCC::UnsignedLessThan, count, capacity);
        self.require(fits, Self::leave);
        let (frame, frames_top) = self.claim_frame_cells(arity.into());
        let (trail_top, heap_top) = since(self);
        if arity > 0 {
            let frames = self.asm.get(field::FRAMES.start);
            for reg in 0..arity {
                let (value, end) = (self.reg_cell(reg), self.asm.element(frames, frames_top, CELL));
                self.asm.store(end, (i32::from(reg) - i32::from(arity)) * CELL as i32, value);
            }
        }
        let choice = self.choices_end(count);
        self.asm.store(choice, CHOICE.frame, frame);
        self.asm.store(choice, CHOICE.trail_top, trail_top);
        self.asm.store(choice, CHOICE.frames_top, frames_top);
        self.asm.set(field::PROTECTED, frames_top);
        self.asm.store(choice, CHOICE.heap_top, heap_top);
        self.asm.set(field::BOUNDARY, heap_top);
        self.asm.set(field::CHOICE_BOUNDARY, heap_top);
        for (field, value) in [(CHOICE.alternative, alternative), (CHOICE.arity, arity.into())] {
            let value = self.asm.address(value);
            self.asm.store(choice, field, value);
        }
        let (continuation, count) = (self.continuation(), self.asm.plus(count, 1));
        self.asm.store(choice, CHOICE.continuation, continuation);
        self.asm.set(field::CHOICES.len, count);
    }

    pub(super) fn neck(&mut self, arity: Reg) {
        let Some(guard) = self.state.guard else { return };
        let alternative = self.alternative_of(guard);
        if self.state.holds_choice {
            // It is just what a new one would be, but for the alternative.
            self.trail_bindings(guard);
            let (end, alternative) = (self.newest_choice(), self.asm.address(alternative));
            self.asm.store(end, Self::of_last(CHOICE.alternative), alternative);
        } else if guard.is_real {
            let since =
                |this: &mut Self| (this.asm.get(field::GUARD_TRAIL), this.asm.get(field::BOUNDARY));
            self.push_choice(alternative, arity, since);
        } else {
            self.push_choice(alternative, arity, |this| {
                let (length, top) = (this.trail_bindings(guard), this.guard_top());
                (length, this.index(top))
            });
        }
        if guard.is_real {
            self.asm.set_to(field::ALTERNATIVE, 0);
        }
        (self.state.guard, self.state.holds_choice) = (None, false);
    }

    pub(super) fn neck_cut(&mut self) {
        let Some(guard) = self.state.guard else { return };
        let vars = self.untrailed(guard);
        if !vars.is_empty() {
            let length = self.asm.get(field::TRAIL.len);
            self.require_trail_room(length, vars.len());
        }
        self.state.guard = None;
        self.release_choice();
        if guard.is_real {
            self.end_real_guard();
        }
        for var in vars {
            let place = self.place_with_tag(var, Tag::Var);
            self.trail_if_old(var, place, false);
        }
    }

    pub(super) fn choice(&mut self, alternative: usize) {
        // Disjunctions alone can backtrack for ever without a call.
        self.require_no_attention();
        self.set_continuation(self.node().address + size_of::<Instr>());
        self.push_choice(alternative, 0, |this| (this.asm.get(field::TRAIL.len), this.top_index()));
        self.state.age();
    }

    fn set_level(&mut self, to: Reg, count: Value) {
        let shifted = self.asm.shift_left(count, Cell::LEVEL_SHIFT);
        let level = self.asm.plus(shifted, Cell::level(0).bits() as i64);
        self.state.set(to, Term::Cell(level, Known::Tag(Tag::Symbol)));
    }

    pub(super) fn level(&mut self, to: Reg, less: u8) {
        let less = i64::from(less) + i64::from(self.state.holds_choice);
        let count = self.asm.get(field::CHOICES.len);
        let count = self.asm.plus(count, -less);
        self.set_level(to, count);
    }

    pub(super) fn entry_level(&mut self, to: Reg) {
        let count = self.asm.get(field::ENTRY_LEVEL);
        self.set_level(to, count);
    }

    pub(super) fn cut(&mut self, level: Reg) {
        // A program can pass any term to `'$cut'/1`.
        let Some(term) = self.expect(Operand::Reg(level), Hope::Bound, Self::leave) else { return };
        let (cell, kind) = (self.cell(term), Cell::level(0).bits() as i64);
        let is_level = self.asm.has_low_bits(cell, (1 << Cell::LEVEL_SHIFT) - 1, kind);
        self.require(is_level, Self::leave);
        let level = self.asm.shift_right(cell, Cell::LEVEL_SHIFT);
        let count = self.asm.get(field::CHOICES.len);
        let has_any = self.asm.compare(IntCC::UnsignedLessThan, level, count);
        self.require(has_any, |this| this.go_on(0));
        let floor = self.asm.get(field::CUT_FLOOR);
        let is_plain = self.asm.compare(IntCC::UnsignedGreaterThanOrEqual, level, floor);
        self.require(is_plain, Self::leave);
        self.drop_choices(level);
        self.go_on(0);
    }
}
