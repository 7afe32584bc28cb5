//! The run loop. It is compiled with the occurs check (`CHECK`) and without, and once more for each
//! to run a single instruction (`STEP`), for the sake of machine code.

use super::{Machine, OccursCheck, Raise, Stop, stubs};
use crate::compile::{
    BOXED_KEY, Copies, Instr, IntOp, Offset, Pc, Reg, Routine, TypeTest, Way, switch_hash,
};
use crate::term::{Cell, Tag};

/// Why a loop returned.
pub(super) enum Exit {
    Stop(Stop),
    /// The instruction at this address raised.
    Raise(Raise, Pc),
    /// A step is done, or the flag `occurs_check` changed and so the other loop goes on.
    Continue(Pc),
    /// The countdown of this entry has run out.
    Arrived(Pc),
    /// Machine code has no code for what this instruction meets.
    Missed(Pc),
}

impl Machine {
    pub(super) fn run(&mut self, mut pc: Pc) -> Stop {
        loop {
            let exit = match self.occurs.mode {
                OccursCheck::Off => self.run_loop::<false, false>(pc),
                _ => self.run_loop::<true, false>(pc),
            };
            pc = match exit {
                Exit::Stop(stop) => return stop,
                Exit::Continue(pc) => pc,
                Exit::Arrived(entry) => self.arrive(entry),
                Exit::Missed(at) => self.missed(at),
                Exit::Raise(raise, at) => match self.throw(raise, at) {
                    Ok(handler) => handler,
                    Err(stop) => return stop,
                },
            };
        }
    }

    #[inline(always)]
    pub(super) fn reg(&self, reg: Reg) -> Cell {
        self.x[reg as usize]
    }

    /// The dereferenced value of a register.
    #[inline(always)]
    pub fn value(&self, reg: Reg) -> Cell {
        self.heap.deref(self.reg(reg))
    }

    /// The same as `value`, and quicker if the register already holds a term with `tag`.
    #[inline(always)]
    pub(super) fn value_likely(&self, reg: Reg, tag: Tag) -> Cell {
        let term = self.reg(reg);
        if term.has_tag(tag) { term } else { self.heap.deref(term) }
    }

    /// The value of an operand of arithmetic.
    #[inline(always)]
    pub(super) fn number(&self, reg: Reg) -> Cell {
        self.value_likely(reg, Tag::Int)
    }

    #[inline(always)]
    pub(super) fn set_reg(&mut self, reg: Reg, value: Cell) {
        self.x[reg as usize] = value;
    }

    #[inline(never)]
    pub(super) fn run_loop<const CHECK: bool, const STEP: bool>(&mut self, mut pc: Pc) -> Exit {
        /// The value of a step that may raise.
        macro_rules! attempt {
            ($step:expr) => {
                match $step {
                    Ok(value) => value,
                    Err(raise) => return Exit::Raise(raise, pc),
                }
            };
        }
        /// The value of a step that may end this loop.
        macro_rules! leave_or {
            ($step:expr) => {
                match $step {
                    Ok(next) => next,
                    Err(exit) => return exit,
                }
            };
        }
        loop {
            loop {
                /// Goes to `$next` if `$succeeded`, and backtracks otherwise.
                macro_rules! require {
                    ($succeeded:expr, $next:expr) => {
                        if $succeeded { $next } else { break }
                    };
                }
                /// Goes on if `$passed`, and takes the exit of a test otherwise.
                macro_rules! test {
                    ($passed:expr, $fail:expr) => {
                        if $passed { pc.next() } else { require!($fail != 0, pc.jump($fail)) }
                    };
                }
                /// Sets a register and goes on.
                macro_rules! put {
                    ($to:expr, $value:expr) => {{
                        let value = $value;
                        self.set_reg($to, value);
                        pc.next()
                    }};
                }
                /// Enters a predicate. Most start with a switch, which then needs no dispatch.
                macro_rules! call {
                    ($pred:expr) => {{
                        let entry = attempt!(self.enter($pred));
                        if STEP { entry } else { self.past_switch(entry) }
                    }};
                }
                pc = match *pc.fetch() {
                    Instr::GetConst { reg, value } => {
                        require!(self.unify_constant(self.reg(reg), value), pc.next())
                    }
                    Instr::GetValue { left, right } => {
                        require!(
                            self.unify_terms::<CHECK>(self.reg(left), self.reg(right)),
                            pc.next()
                        )
                    }
                    Instr::GetList { reg } => require!(self.get_list::<CHECK>(reg, pc), pc.plus(3)),
                    Instr::GetListVars { reg, head, tail } => {
                        require!(self.get_list_vars::<CHECK>(reg, head, tail), pc.next())
                    }
                    Instr::GetListValVar { reg, head, tail } => {
                        require!(self.get_list_val_var::<CHECK>(reg, head, tail), pc.next())
                    }
                    Instr::GetStruct { reg, functor } => {
                        require!(
                            self.get_struct::<CHECK>(reg, functor, pc),
                            pc.plus(1 + functor.arity())
                        )
                    }
                    Instr::GetStructVars { reg, ref args, functor } => {
                        require!(self.get_struct_vars::<CHECK>(reg, functor, args), pc.next())
                    }

                    Instr::Build { to, tag, count } => {
                        let (start, _) = self.write_items::<CHECK>(None, pc, count as usize);
                        self.set_reg(to, Cell::pointer(tag, start));
                        pc.plus(1 + count as usize)
                    }
                    Instr::PutList { to, head, tail } => put!(to, {
                        let (head, tail) =
                            (self.stored_value::<CHECK>(head), self.stored_value::<CHECK>(tail));
                        self.heap.cons(head, tail)
                    }),
                    Instr::PutConst { to, value } => put!(to, value),
                    Instr::PutFloat { to, value } => put!(to, self.heap.float(value)),
                    Instr::PutVar { to } => {
                        put!(to, if CHECK { self.new_loose_var() } else { self.heap.new_var() })
                    }
                    Instr::PutSavedVar { to, slot } => put!(to, {
                        let var = if CHECK { self.new_loose_var() } else { self.heap.new_var() };
                        self.frames.set_slot(slot, var);
                        var
                    }),
                    Instr::Move(ref copies) => {
                        self.shuffle(copies);
                        pc.next()
                    }
                    Instr::Save(ref copies) => {
                        self.save(copies);
                        pc.next()
                    }
                    Instr::Load(ref copies) => {
                        self.load(copies);
                        pc.next()
                    }

                    Instr::Eval { to, from } => put!(to, attempt!(self.eval(self.value(from)))),
                    Instr::Add { to, left, right, function } => {
                        put!(
                            to,
                            attempt!(self.binary(IntOp::Add, function, left, self.number(right)))
                        )
                    }
                    Instr::Subtract { to, left, right, function } => {
                        put!(
                            to,
                            attempt!(self.binary(
                                IntOp::Subtract,
                                function,
                                left,
                                self.number(right)
                            ))
                        )
                    }
                    Instr::Multiply { to, left, right, function } => {
                        put!(
                            to,
                            attempt!(self.binary(
                                IntOp::Multiply,
                                function,
                                left,
                                self.number(right)
                            ))
                        )
                    }
                    Instr::AddConst { to, left, function, written, addend } => {
                        put!(to, attempt!(self.add_constant(function, left, written, addend)))
                    }
                    Instr::Binary { op, to, left, right, function } => {
                        put!(to, attempt!(self.binary(op, function, left, self.number(right))))
                    }
                    Instr::BinaryConst { op, to, left, function, right } => {
                        put!(to, attempt!(self.binary(op, function, left, right)))
                    }
                    Instr::Apply { to, function, arity, ref args } => {
                        put!(to, attempt!(self.apply(function, &args[..arity as usize])))
                    }

                    Instr::Order { to, left, right } => {
                        put!(to, self.order_name(self.reg(left), self.reg(right)))
                    }

                    Instr::Compare { left, right, relation, fail } => {
                        test!(
                            attempt!(self.holds(self.number(left), relation, self.number(right))),
                            fail
                        )
                    }
                    Instr::CompareConst { left, relation, fail, right } => {
                        test!(attempt!(self.holds(self.number(left), relation, right)), fail)
                    }
                    Instr::CompareTerms { left, right, relation, fail } => {
                        test!(self.terms_are(self.value(left), relation, self.value(right)), fail)
                    }
                    Instr::IsConst { reg, wanted, fail, value } => {
                        test!((self.value(reg) == value) == wanted, fail)
                    }
                    Instr::IsType { reg, test, fail } => {
                        test!(self.has_type(self.value(reg), test), fail)
                    }
                    Instr::Differ { left, right, fail, .. } => {
                        let (left, right) = (self.value(left), self.value(right));
                        match attempt!(self.differ(left, right)) {
                            Some(differ) => test!(differ, fail),
                            None => self.unify_with_hooks(pc, left, right),
                        }
                    }
                    Instr::Builtin { arity, ref args, builtin, pred } => {
                        require!(
                            attempt!(self.run_inline::<CHECK>(builtin, pred, args, arity)),
                            if STEP { pc.next() } else { self.past_wake(pc.next()) }
                        )
                    }
                    Instr::Primitive { primitive, ref args, builtin, pred } => {
                        require!(
                            attempt!(self.run_primitive::<CHECK>(primitive, args, builtin, pred)),
                            if STEP { pc.next() } else { self.past_wake(pc.next()) }
                        )
                    }

                    Instr::Entry { way: Way::Retry, .. } => pc.next(),
                    Instr::Entry { countdown: countdown @ 1.., .. } => {
                        pc.set_countdown(countdown - 1);
                        pc.next()
                    }
                    Instr::Entry { .. } => {
                        if !STEP && self.woken.is_empty() {
                            return Exit::Arrived(pc);
                        }
                        pc.next()
                    }
                    Instr::Compiled { checks, way, code, .. } => {
                        if STEP || way == Way::Retry || !self.woken.is_empty() {
                            pc.next()
                        } else if checks == CHECK {
                            leave_or!(self.run_compiled(code, pc))
                        } else {
                            return Exit::Arrived(pc);
                        }
                    }

                    Instr::Allocate { ref saves, slots } => {
                        self.push_frame(slots as usize);
                        self.save(saves);
                        pc.next()
                    }
                    Instr::Call { ref loads, pred, .. } => {
                        self.load(loads);
                        self.continuation = pc.next();
                        call!(pred)
                    }
                    Instr::Execute { ref moves, pred } => {
                        self.shuffle(moves);
                        call!(pred)
                    }
                    Instr::PopExecute { ref loads, pred } => {
                        self.load(loads);
                        self.pop_frame();
                        call!(pred)
                    }
                    Instr::Proceed => self.proceed(),
                    Instr::PopProceed => {
                        self.pop_frame();
                        self.proceed()
                    }
                    Instr::Jump { target } => pc.jump(target),
                    Instr::Fail => break,

                    Instr::Try { next, alternative } => {
                        self.begin_guard(pc.jump(alternative));
                        pc.jump(next)
                    }
                    Instr::Neck { arity } => {
                        self.end_guard(arity as usize);
                        pc.next()
                    }
                    Instr::NeckCut { .. } => self.neck_cut(pc),
                    Instr::Choice { alternative, .. } => {
                        // Disjunctions alone can backtrack for ever without a call.
                        if self.needs_attention() {
                            attempt!(self.poll());
                        }
                        self.continuation = pc.next();
                        self.push_choice(pc.jump(alternative), 0);
                        pc.next()
                    }
                    Instr::GetLevel { to, less } => {
                        put!(to, Cell::level(self.choices.len() - less as usize))
                    }
                    Instr::GetEntryLevel { to } => put!(to, Cell::level(self.entry_level)),
                    Instr::Cut { level, .. } => attempt!(self.cut(pc, self.value(level))),
                    Instr::SoftCut { level } => {
                        self.soft_cut(self.reg(level));
                        pc.next()
                    }
                    Instr::Wake { .. } => {
                        if self.woken.is_empty() {
                            pc.next()
                        } else {
                            self.wake_at(pc)
                        }
                    }

                    Instr::Switch { .. } => self.past_switch(pc),
                    Instr::SwitchHashed { reg, mask, on_var, on_list } => {
                        let search = |key| search_hashed_cases(pc, mask as usize, key);
                        self.switch(pc, reg, on_var, on_list, search)
                    }
                    Instr::SwitchOrder { left, right, ref targets } => {
                        let (left, right) = (self.number(left), self.number(right));
                        if left.both_small(right) {
                            pc.jump(
                                targets
                                    [(left.int_value().cmp(&right.int_value()) as i8 + 1) as usize],
                            )
                        } else {
                            pc.next()
                        }
                    }
                    Instr::GetField { to, reg, index } => {
                        put!(to, self.heap.get(self.heap.open(self.value(reg)).1 + index as usize))
                    }

                    Instr::Table { pred } => attempt!(self.call_table(pred)),
                    Instr::MetaCall { pred } => {
                        let (module, extra) =
                            (self.db[pred].module, self.db[pred].functor.arity() - 1);
                        attempt!(self.meta_call(module, extra, Some(pred)))
                    }
                    Instr::CallBuiltin { pred } => {
                        let next = attempt!(self.call_builtin(pred, None));
                        if CHECK == (self.occurs.mode == OccursCheck::Off) {
                            return Exit::Continue(next);
                        }
                        next
                    }
                    Instr::Engine { routine: Routine::Answer, .. } => {
                        return Exit::Stop(Stop::Answer);
                    }
                    Instr::Engine { routine: Routine::Exhausted, .. } => {
                        return Exit::Stop(Stop::Exhausted);
                    }
                    Instr::Engine { routine: Routine::Raise, .. } => return self.take_raised(),
                    Instr::Engine { routine, pred } => attempt!(self.run_routine(routine, pred)),

                    Instr::ItemVar { .. }
                    | Instr::ItemVal { .. }
                    | Instr::ItemVoid
                    | Instr::ItemConst { .. }
                    | Instr::ItemPointer { .. }
                    | Instr::Case { .. }
                    | Instr::Live { .. } => unreachable!("data is never run"),
                };
                if STEP {
                    return Exit::Continue(pc);
                }
            }
            if CHECK {
                attempt!(self.occurs_failure_in_clause());
            }
            if STEP {
                return Exit::Continue(stubs::FAIL);
            }
            pc = leave_or!(self.retry::<CHECK>());
        }
    }

    /// Skips the instruction at `pc` if it is a `Wake` with nothing to do.
    #[inline(always)]
    fn past_wake(&self, pc: Pc) -> Pc {
        if matches!(pc.fetch(), Instr::Wake { .. }) && self.woken.is_empty() {
            pc.next()
        } else {
            pc
        }
    }

    /// Where the instruction at `pc` leads if it is a `Switch`, and else `pc`.
    #[inline(always)]
    fn past_switch(&mut self, pc: Pc) -> Pc {
        let Instr::Switch { reg, cases, on_var, on_list } = *pc.fetch() else { return pc };
        self.switch(pc, reg, on_var, on_list, |key| search_cases(pc, cases as usize, key))
    }

    /// Where the switch at `pc` leads. It leaves `reg` dereferenced, for the clause's sake.
    #[inline(always)]
    fn switch(
        &mut self,
        pc: Pc,
        reg: Reg,
        on_var: Offset,
        on_list: Offset,
        search: impl FnOnce(Cell) -> Pc,
    ) -> Pc {
        if self.reg(reg).has_tag(Tag::List) {
            return pc.jump(on_list);
        }
        let term = self.value(reg);
        self.set_reg(reg, term);
        if term.has_tag(Tag::List) {
            pc.jump(on_list)
        } else if term.is_var() {
            pc.jump(on_var)
        } else {
            search(self.switch_key(term))
        }
    }

    #[inline(always)]
    fn shuffle<const N: usize>(&mut self, moves: &Copies<N>) {
        moves.each(|to, from| self.set_reg(to, self.reg(from)));
    }

    #[inline(always)]
    fn save<const N: usize>(&mut self, saves: &Copies<N>) {
        let mut slots = self.frames.slots();
        saves.each(|to, from| slots.set(to, self.x[from as usize]));
    }

    #[inline(always)]
    fn load<const N: usize>(&mut self, loads: &Copies<N>) {
        let slots = self.frames.slots();
        loads.each(|to, from| self.x[to as usize] = slots.get(from));
    }

    /// Where to go when the current predicate has succeeded.
    #[inline(always)]
    pub(super) fn proceed(&mut self) -> Pc {
        if self.woken.is_empty() { self.continuation } else { self.wake_last() }
    }

    /// The key of a dereferenced term that is neither a variable nor a list cell.
    #[inline(always)]
    fn switch_key(&self, term: Cell) -> Cell {
        if term.has_tag(Tag::Struct) {
            self.heap.field(term, Tag::Struct, 0)
        } else if term.has_tag(Tag::Boxed) {
            BOXED_KEY
        } else {
            term
        }
    }

    /// Tests the type of a dereferenced term.
    #[inline(always)]
    pub fn has_type(&self, term: Cell, test: TypeTest) -> bool {
        match test {
            TypeTest::Var => term.is_var(),
            TypeTest::Nonvar => !term.is_var(),
            TypeTest::Atom => term.is_atom(),
            TypeTest::Number => self.heap.is_number(term),
            TypeTest::Integer => self.heap.is_integer(term),
            TypeTest::Float => self.heap.as_float(term).is_some(),
            TypeTest::String => self.heap.is_string(term),
            TypeTest::Atomic => term.is_atomic(),
            TypeTest::Compound => term.is_compound(),
            TypeTest::Callable => term.is_callable(),
        }
    }
}

/// The key of the `Case` at `pc`, and where it leads; `None` for an empty place.
#[inline(always)]
fn case(pc: Pc) -> (Cell, Option<Pc>) {
    match *pc.fetch() {
        Instr::Case { key, target } => (key, (target != 0).then(|| pc.jump(target))),
        // SAFETY: the compiler follows a switch with all of its cases.
        _ => unsafe { super::impossible() },
    }
}

#[inline(always)]
fn search_cases(switch: Pc, count: usize, key: Cell) -> Pc {
    let (mut at, default) = (switch.next(), switch.plus(1 + count));
    while at != default && case(at).0 != key {
        at = at.next();
    }
    case(at).1.unwrap_or(stubs::FAIL)
}

#[inline(always)]
fn search_hashed_cases(switch: Pc, mask: usize, key: Cell) -> Pc {
    let mut index = switch_hash(key);
    loop {
        match case(switch.plus(1 + (index & mask))) {
            (found, Some(target)) if found == key => return target,
            (_, Some(_)) => index += 1,
            (_, None) => return case(switch.plus(2 + mask)).1.unwrap_or(stubs::FAIL),
        }
    }
}
