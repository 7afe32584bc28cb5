//! Calling: predicates, built-ins, and goals that are terms.

use super::{MAX_PROCEDURE_ARITY, Machine, OccursCheck, Outcome, Raise, stubs};
use crate::compile::{
    BodyShape, MAX_INLINE_ARITY, Pc, PredId, Reg, Routine, body_shape, control_args, is_control,
};
use crate::database::Definition;
use crate::term::{Atom, Cell, Functor, MIX_MULTIPLIER, atom};

const CACHED_GOALS: usize = 256;

#[derive(Clone, Copy)]
pub struct CachedGoal {
    /// Zero in an empty place.
    pub(super) functor: Cell,
    pub(super) module: Cell,
    pub(super) pred: PredId,
}

/// The predicates that `call/N` found last. None is ever removed, so no entry goes stale.
#[repr(transparent)]
pub struct GoalCache([CachedGoal; CACHED_GOALS]);

impl Default for GoalCache {
    fn default() -> GoalCache {
        let empty = CachedGoal { functor: Cell::ZERO, module: Cell::ZERO, pred: PredId(0) };
        GoalCache([empty; CACHED_GOALS])
    }
}

impl GoalCache {
    pub(super) const MULTIPLIER: u64 = MIX_MULTIPLIER;
    /// Keeps the module clear of the goal's name.
    pub(super) const MODULE_SHIFT: u32 = 20;
    pub(super) const SHIFT: u32 = u64::BITS - CACHED_GOALS.ilog2();

    #[inline(always)]
    fn place(module: Atom, functor: Functor) -> usize {
        let key = functor.cell().bits() ^ Cell::atom(module).bits() >> GoalCache::MODULE_SHIFT;
        (key.wrapping_mul(GoalCache::MULTIPLIER) >> GoalCache::SHIFT) as usize
    }

    #[inline(always)]
    fn get(&self, module: Atom, functor: Functor) -> Option<PredId> {
        let cached = self.0[GoalCache::place(module, functor)];
        (cached.functor == functor.cell() && cached.module == module.into()).then_some(cached.pred)
    }

    /// A goal named `:` is left out, since it may be a qualified one with arguments added.
    fn insert(&mut self, module: Atom, functor: Functor, pred: PredId) {
        if functor.name() != atom::COLON {
            let cached = CachedGoal { functor: functor.cell(), module: module.into(), pred };
            self.0[GoalCache::place(module, functor)] = cached;
        }
    }
}

impl Machine {
    /// Where a call to `pred` goes, with its arguments in the registers. A safe point.
    #[inline(always)]
    pub(super) fn enter(&mut self, pred: PredId) -> Result<Pc, Raise> {
        self.inferences += 1;
        if self.needs_attention() { self.enter_with_care(pred) } else { Ok(self.db.entry(pred)) }
    }

    #[cold]
    #[inline(never)]
    fn enter_with_care(&mut self, pred: PredId) -> Result<Pc, Raise> {
        if !self.woken.is_empty() {
            return Ok(self.wake_before_call(pred));
        }
        if self.interception.is_on() {
            return self.enter_watched(pred);
        }
        self.safe_point(self.db[pred].functor.arity())?;
        Ok(self.db.entry(pred))
    }

    #[inline(always)]
    pub(super) fn run_routine(&mut self, routine: Routine, pred: PredId) -> Result<Pc, Raise> {
        match routine {
            Routine::Resolve => self.resolve(pred),
            Routine::Qualify => Ok(self.qualify(pred)),
            Routine::RetryBuiltin => {
                let arity = self.db[pred].functor.arity();
                self.inferences += 1;
                if self.needs_attention() {
                    self.safe_point_in(pred, arity + 1)?;
                }
                self.call_builtin(pred, Some(self.x[arity]))
            }
            Routine::RetryTable => self.retry_table(),
            Routine::RetryRows => Ok(self.retry_rows()),
            Routine::RetryAnswers => self.retry_answers(),
            Routine::RetryClause => self.retry_clause(),
            Routine::CallGoal => self.meta_call(self.goal_module, 0, None),
            Routine::Resume => Ok(self.resume()),
            Routine::ExitCatch => Ok(self.exit_catch()),
            Routine::ExitDelimiter => self.exit_delimiter(),
            Routine::ExitCleanup => Ok(self.exit_cleanup()),
            Routine::FailCleanup => Ok(self.fail_cleanup()),
            Routine::Rethrow => Err(self.rethrow()),
            Routine::Answer | Routine::Exhausted | Routine::Raise => {
                unreachable!("the run loop stops at these")
            }
        }
    }

    /// Runs a deterministic built-in on the first `arity` of `regs`.
    #[inline(always)]
    pub(super) fn run_inline<const CHECK: bool>(
        &mut self,
        builtin: u16,
        pred: PredId,
        regs: &[Reg],
        arity: u8,
    ) -> Outcome {
        let mut args = [Cell::ZERO; MAX_INLINE_ARITY];
        for (arg, &reg) in args.iter_mut().zip(regs).take(arity as usize) {
            *arg = self.value(reg);
        }
        if CHECK {
            self.capture_inputs(builtin, &args[..arity as usize]);
        }
        self.run_builtin(builtin, pred, &args[..arity as usize])
    }

    #[inline(always)]
    pub(super) fn capture_inputs(&mut self, builtin: u16, args: &[Cell]) {
        for (index, &arg) in args.iter().enumerate() {
            if arg.is_var() && self.builtins[builtin as usize].outputs >> index & 1 == 0 {
                self.capture(arg);
            }
        }
    }

    #[inline(always)]
    fn run_builtin(&mut self, builtin: u16, pred: PredId, args: &[Cell]) -> Outcome {
        // Copying the outcome whole, just after it was written in parts, would stall the processor.
        match self.start_builtin(builtin, pred, args) {
            Ok(holds) if !self.needs_review() => Ok(holds),
            Ok(holds) => self.review().map(|()| holds),
            Err(raise) => self.review().and(Err(raise)),
        }
    }

    /// As `run_builtin`, but the `review` is left to the caller.
    #[inline(always)]
    pub(super) fn start_builtin(&mut self, builtin: u16, pred: PredId, args: &[Cell]) -> Outcome {
        self.running = Some(pred);
        self.inferences += 1;
        (self.builtins[builtin as usize].run)(self, args)
    }

    /// Runs the built-in that `pred` is linked to, on the registers.
    #[inline(never)]
    pub(super) fn call_builtin(
        &mut self,
        pred: PredId,
        retry_state: Option<Cell>,
    ) -> Result<Pc, Raise> {
        let target = &self.db[self.db[pred].target];
        let Definition::Builtin(builtin) = target.definition() else { return Ok(stubs::FAIL) };
        let mut buffer = [Cell::ZERO; 12];
        let args = &mut buffer[..target.functor.arity()];
        for (arg, &register) in args.iter_mut().zip(&self.x) {
            *arg = self.heap.deref(register);
        }
        if self.occurs.mode != OccursCheck::Off {
            self.capture_inputs(builtin, args);
        }
        (self.retry_state, self.next) = (retry_state, stubs::PROCEED);
        // Entering it has been counted already.
        self.inferences -= 1;
        if !self.run_builtin(builtin, pred, args)? {
            return Ok(stubs::FAIL);
        }
        Ok(if self.next == stubs::PROCEED { self.proceed() } else { self.next })
    }

    /// Where to go to run `goal` in `module`, with the present continuation.
    pub(super) fn goal_entry(&mut self, module: Atom, goal: Cell) -> Pc {
        (self.x[0], self.goal_module) = (goal, module);
        stubs::CALL_GOAL
    }

    /// Calls the goal in the first register, with the `extra` arguments that follow it.
    #[inline(never)]
    pub(super) fn meta_call(
        &mut self,
        module: Atom,
        extra: usize,
        caller: Option<PredId>,
    ) -> Result<Pc, Raise> {
        let (module, goal) = self.strip_module(module, self.x[0]);
        let Some(given) = self.heap.callable_functor(goal) else {
            self.running = caller;
            return Err(self.expected("callable", goal));
        };
        let arity = given.arity() + extra;
        let functor = Functor::new(given.name(), arity.min(MAX_PROCEDURE_ARITY + 1));
        let pred = match self.goal_cache.get(module, functor) {
            Some(pred) => pred,
            None => {
                self.running = caller;
                if is_control(functor) || [given, functor].contains(&Functor::new(atom::COLON, 2)) {
                    return self.call_control(module, goal, extra);
                }
                if arity > MAX_PROCEDURE_ARITY {
                    return Err(self.representation_error("max_procedure_arity"));
                }
                self.cached_predicate(module, functor)
            }
        };
        self.spread_args(goal, given.arity(), extra);
        self.enter(pred)
    }

    fn cached_predicate(&mut self, module: Atom, functor: Functor) -> PredId {
        self.goal_cache.get(module, functor).unwrap_or_else(|| {
            let pred = self.db.predicate(module, functor);
            self.goal_cache.insert(module, functor, pred);
            pred
        })
    }

    /// Puts the arguments of `goal` into the registers, before the `extra` ones that are there.
    #[inline(always)]
    fn spread_args(&mut self, goal: Cell, given: usize, extra: usize) {
        if given == 0 {
            (0..extra).for_each(|index| self.copy_register(index, index + 1));
            return;
        }
        (0..extra).rev().for_each(|index| self.copy_register(given + index, index + 1));
        let first = self.heap.open(goal).1;
        (0..given).for_each(|index| self.set_register(index, self.heap.get(first + index)));
    }

    /// `name(Registers...)`.
    pub(super) fn goal_from_registers(&mut self, functor: Functor) -> Cell {
        (0..functor.arity()).for_each(|index| self.x[index] = self.captured(self.x[index]));
        self.heap.callable(functor.name(), &self.x[..functor.arity()])
    }

    /// Runs a control construct: compiled if it is small, and else by the interpreter in `lib/boot`.
    fn call_control(&mut self, module: Atom, goal: Cell, extra: usize) -> Result<Pc, Raise> {
        if let Some([qualifier, _]) = self.heap.match_compound(goal, atom::COLON) {
            return Err(self.expected("atom", qualifier));
        }
        if let Some(given) = self.heap.callable_functor(goal).filter(|_| extra > 0) {
            self.spread_args(goal, given.arity(), extra);
            let whole = self.goal_from_registers(Functor::new(given.name(), 2));
            return Ok(self.goal_entry(module, whole));
        }
        if let Some(tracer) = self.intercept_body(module, goal)? {
            return Ok(tracer);
        }
        if let Some(pred) = self.compiled_body(module, goal) {
            return self.enter(pred);
        }
        let body = self.convert_body(goal)?;
        self.interpret(module, body, self.choices.len())
    }

    /// Runs `body`, whose cuts go back to `level`.
    pub(super) fn interpret(
        &mut self,
        module: Atom,
        body: Cell,
        level: usize,
    ) -> Result<Pc, Raise> {
        self.x[..3].copy_from_slice(&[body, module.into(), Cell::level(level)]);
        let interpreter = self.cached_predicate(atom::SYSTEM, Functor::new(atom::INTERPRET, 3));
        self.enter(interpreter)
    }

    /// Converts a term to a body (ISO 7.6.2): a goal that is a variable becomes a call of it,
    /// and `|` becomes `;`.
    pub fn convert_body(&mut self, term: Cell) -> Result<Cell, Raise> {
        match body_shape(&self.heap, term) {
            BodyShape::Plain => return Ok(term),
            BodyShape::NotCallable => return Err(self.type_error("callable", term)),
            BodyShape::NeedsConversion => {}
        }
        let is_construct = |entry: Cell| control_args(&self.heap, entry).is_some();
        if !self.heap.is_acyclic(term)
            && self.heap.cycle_entries(term).into_iter().any(is_construct)
        {
            return Err(self.representation_error("acyclic_term"));
        }
        let root = self.heap.push(&[term]);
        let mut pending = vec![root];
        while let Some(place) = pending.pop() {
            let goal = self.heap.deref(self.heap.get(place));
            let converted = if let Some(parts) = control_args(&self.heap, goal) {
                // Parts that are shared are copied for each use.
                self.reserve_cells(3)?;
                let name = self.heap.open(goal).0.name();
                let copy = self
                    .heap
                    .compound(if name == atom::BAR { atom::SEMICOLON } else { name }, &parts);
                pending.extend(self.heap.arg_addresses(copy).rev());
                copy
            } else if goal.is_var() {
                self.heap.compound(atom::CALL, &[goal])
            } else {
                goal
            };
            self.heap.set(place, converted);
        }
        Ok(self.heap.get(root))
    }
}
