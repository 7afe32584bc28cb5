//! Turns the intermediate form of one clause into instructions.
//!
//! It goes forward once, tracking the `Places` of values. A value is made in the register that the
//! next call wants it in, if that is free; it is saved only if a call stands before a later use;
//! and the frame is made only on the paths that need one.

mod branches;
mod calls;
mod inline;
mod places;

use super::TooLarge;
use super::assembler::{Assembler, Label, NO_LABEL};
use super::instr::{Copies, Instr, Reg, SCRATCH, Slot};
use super::ir::{Clause, Op, Operand, Step, Var, VarSet};
use super::liveness::{Demand, analyse};
use places::{Places, find};

/// How control reaches a clause.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub enum Role {
    /// By a `Try`: other clauses remain, and need the arguments if the guard fails.
    Guarded,
    /// No other clause remains.
    Last,
    /// The engine picked it, and has already made a choice point if other clauses remain.
    FromTable,
}

type Emitted = Result<(), TooLarge>;

struct Emitter<'a> {
    assembler: &'a mut Assembler,
    places: Places,
    /// The variables that must stay where they are, for the alternative of the running condition.
    kept: VarSet,
    /// Whether a `Neck` or a `NeckCut` is still to come.
    in_guard: bool,
    /// Where a failing test goes.
    on_failure: Label,
    /// The registers and slots in which the ends of the enclosing branches expect variables.
    promised_registers: Vec<(Var, Reg)>,
    promised_slots: Vec<(Var, Slot)>,
    /// Registers from here on are not arguments of the head or of any call.
    first_temporary: usize,
}

/// How many steps make the guard of a clause, and whether the step after them is its cut.
pub fn guard_length(clause: &Clause) -> (usize, bool) {
    let steps = &clause.steps;
    let inline = steps.iter().take_while(|step| step.op.is_inline()).count();
    if matches!(steps.get(inline), Some(Step { op: Op::Cut(level), .. }) if *level == clause.cut_level)
    {
        return (inline, true);
    }
    // A built-in may be slow or seldom fail, but putting off the choice point loses nothing.
    let can_fail = |step: &Step| {
        !matches!(step.op, Op::Build { .. } | Op::Eval { .. } | Op::Apply { .. } | Op::Order { .. })
    };
    (steps[..inline].iter().rposition(can_fail).map_or(0, |last| last + 1), false)
}

pub fn emit(assembler: &mut Assembler, mut clause: Clause, role: Role) -> Emitted {
    let (length, commits) =
        if role == Role::FromTable { (0, false) } else { guard_length(&clause) };
    let mut body = clause.steps.split_off(length + usize::from(commits));
    let mut guard = clause.steps;
    guard.truncate(length);
    let before_body = analyse(&mut body, Demand::default());
    let before_guard = analyse(&mut guard, before_body.clone());

    let first_temporary = clause.arity.max(widest_call(&body));
    if first_temporary >= SCRATCH[0] as usize {
        return Err(TooLarge);
    }
    let registers = (0..clause.arity).map(|index| (index, index as Reg)).collect();
    let mut emitter = Emitter {
        assembler,
        places: Places { registers, ..Places::default() },
        kept: VarSet::default(),
        in_guard: role == Role::Guarded || commits,
        on_failure: NO_LABEL,
        promised_registers: Vec::new(),
        promised_slots: Vec::new(),
        first_temporary,
    };
    if role == Role::Guarded {
        (0..clause.arity).for_each(|index| emitter.kept.insert(index));
    }
    emitter.places.retain(&before_guard.needed, &emitter.kept);
    if before_body.needed.contains(clause.cut_level) {
        let to = emitter.new_register(clause.cut_level, &[])?;
        emitter.push(match role {
            Role::FromTable => Instr::GetEntryLevel { to },
            _ => Instr::GetLevel { to, less: 0 },
        });
    }
    let start = emitter.assembler.position();
    if !emitter.steps(&guard, false)? {
        return Ok(());
    }
    // Only an alternative, or a goal that the guard may have woken, leaves anything to cut.
    let may_be_interrupted = emitter.assembler.any_since(start, |instr| instr.live().is_some());
    if commits && (role == Role::Guarded || may_be_interrupted || emitter.places.may_have_woken) {
        emitter.neck_cut();
    } else if role == Role::Guarded {
        emitter.push(Instr::Neck { arity: clause.arity as u8 });
    }
    (emitter.kept, emitter.in_guard) = (VarSet::default(), false);
    emitter.places.retain(&before_body.needed, &emitter.kept);
    emitter.steps(&body, true).map(drop)
}

fn widest_call(steps: &[Step]) -> usize {
    let width = |step: &Step| match &step.op {
        Op::Call { args, .. } => args.len(),
        Op::Branch(branch) => {
            branch.arms.iter().map(|arm| widest_call(&arm.body)).max().unwrap_or(0)
        }
        _ => 0,
    };
    steps.iter().map(width).max().unwrap_or(0)
}

impl Emitter<'_> {
    fn push(&mut self, instr: Instr) {
        self.assembler.push(instr);
    }

    /// Emits `steps`, and says whether control goes on after them. With `ends_clause` it never does.
    fn steps(&mut self, steps: &[Step], ends_clause: bool) -> Result<bool, TooLarge> {
        for (index, step) in steps.iter().enumerate() {
            let is_last = ends_clause && index + 1 == steps.len();
            let goes_on = match &step.op {
                Op::Call { pred, args } => {
                    self.call(*pred, args, step, is_last).map(|()| !is_last)?
                }
                Op::Branch(branch) => self.branch(branch, step, is_last)?,
                Op::Fail => {
                    self.wake();
                    let target = self.on_failure;
                    self.push(if target == NO_LABEL {
                        Instr::Fail
                    } else {
                        Instr::Jump { target }
                    });
                    false
                }
                _ => self.inline(step).map(|()| true)?,
            };
            if !goes_on {
                return Ok(false);
            }
            self.places.retain(&step.needed_after, &self.kept);
        }
        if ends_clause {
            self.push(if self.places.frame.is_some() { Instr::PopProceed } else { Instr::Proceed });
        }
        Ok(!ends_clause)
    }

    /// The `Live` run for all that has a value here.
    fn live(&mut self) -> Label {
        let places =
            |entries: &[(Var, u8)]| entries.iter().map(|entry| entry.1).collect::<Vec<u8>>();
        let slots = self.places.frame.map(|_| places(&self.places.saved));
        self.assembler.live_run(&places(&self.places.registers), slots.as_deref())
    }

    /// Lets woken goals run before a step that could tell that they have not.
    fn wake(&mut self) {
        self.places.may_have_deferred = false;
        if std::mem::take(&mut self.places.may_have_woken) {
            let live = self.live();
            self.push(Instr::Wake { in_guard: self.in_guard, live });
        }
    }

    fn neck_cut(&mut self) {
        let live = self.live();
        self.push(Instr::NeckCut { live });
        self.places.may_have_woken = false;
    }

    /// A free register: the one that suits `var` best.
    fn pick_register(&self, var: Var, targets: &[(Var, usize)]) -> Result<Reg, TooLarge> {
        let mut taken = [false; 256];
        self.places.registers.iter().for_each(|entry| taken[entry.1 as usize] = true);
        let promised = find(&self.promised_registers, var).filter(|&reg| !taken[reg as usize]);
        self.promised_registers.iter().for_each(|entry| taken[entry.1 as usize] = true);
        let wanted = targets.iter().filter(|target| target.0 == var).map(|target| target.1);
        let others = (self.first_temporary..SCRATCH[0] as usize).chain(0..self.first_temporary);
        let free = wanted.chain(others).find(|&reg| !taken[reg]);
        promised.or(free.map(|reg| reg as Reg)).ok_or(TooLarge)
    }

    /// Gives `var` a register, which the caller is about to fill.
    fn new_register(&mut self, var: Var, targets: &[(Var, usize)]) -> Result<Reg, TooLarge> {
        let reg = self.pick_register(var, targets)?;
        self.places.registers.push((var, reg));
        Ok(reg)
    }

    /// The register of `var`, which is loaded, or made a new variable, if it has none.
    fn fetch(&mut self, var: Var, targets: &[(Var, usize)]) -> Result<Reg, TooLarge> {
        if let Some(reg) = self.places.register(var) {
            return Ok(reg);
        }
        let to = self.new_register(var, targets)?;
        self.put(to, var);
        Ok(to)
    }

    /// Fills `to` with the value of a variable that is in no register.
    fn put(&mut self, to: Reg, var: Var) {
        self.push(match self.places.slot(var) {
            Some(slot) => Instr::Load(Copies::one(to, slot)),
            None => Instr::PutVar { to },
        });
    }

    /// The register of an operand. A constant gets one until the end of the step.
    fn fetch_operand(
        &mut self,
        operand: Operand,
        targets: &[(Var, usize)],
    ) -> Result<Reg, TooLarge> {
        match operand {
            Operand::Var(var) => self.fetch(var, targets),
            Operand::Const(value) => {
                let to = self.new_register(Var::MAX, &[])?;
                self.push(Instr::PutConst { to, value });
                Ok(to)
            }
        }
    }
}
