//! Emits calls: saves what outlives them, and shuffles the arguments into place.

use super::places::find;
use super::{Emitted, Emitter};
use crate::compile::ir::{Operand, Step, Var, VarSet};
use crate::compile::{Copies, Instr, PredId, Reg, SCRATCH, Slot, TooLarge};

impl Emitter<'_> {
    pub(super) fn call(
        &mut self,
        pred: PredId,
        args: &[Operand],
        step: &Step,
        is_last: bool,
    ) -> Emitted {
        if !is_last {
            self.save(&step.needed_after)?;
        }
        self.place_args(args);
        if is_last {
            let has_frame = self.places.frame.is_some();
            self.push(if has_frame { Instr::PopExecute { pred } } else { Instr::Execute { pred } });
            return Ok(());
        }
        // This saves the variables that the call itself introduces.
        self.save(&step.needed_after)?;
        self.places.registers.clear();
        self.places.retain(&step.needed_after, &self.kept);
        self.places.may_have_woken = false;
        let live = self.live();
        self.push(Instr::Call { pred, live });
        Ok(())
    }

    fn place_args(&mut self, args: &[Operand]) {
        let positions = || (0..=Reg::MAX).zip(args.iter().copied());
        let in_register = |arg: Operand| self.places.register(arg.var()?);
        let moves: Vec<(Reg, Reg)> =
            positions().filter_map(|(to, arg)| Some((to, in_register(arg)?))).collect();
        let others: Vec<(Reg, Operand)> =
            positions().filter(|&(_, arg)| in_register(arg).is_none()).collect();
        self.shuffle(moves);
        self.places.registers.clear();
        // Loads go first, so that they merge into one instruction.
        let is_saved = |&(_, arg): &(Reg, Operand)| {
            arg.var().is_some_and(|var| self.places.slot(var).is_some())
        };
        let (loads, others): (Vec<_>, Vec<_>) = others.into_iter().partition(is_saved);
        for (to, arg) in loads.into_iter().chain(others) {
            match arg {
                Operand::Const(value) => self.push(Instr::PutConst { to, value }),
                Operand::Var(var) => match self.places.register(var) {
                    Some(from) => self.push(Instr::Move(Copies::one(to, from))),
                    None => {
                        self.put(to, var);
                        self.places.registers.push((var, to));
                    }
                },
            }
        }
    }

    /// Makes the moves `(to, from)` as if all at once.
    pub(super) fn shuffle(&mut self, mut moves: Vec<(Reg, Reg)>) {
        moves.retain(|(to, from)| to != from);
        while let Some(&(blocked, _)) = moves.first() {
            match moves.iter().position(|&(to, _)| moves.iter().all(|&(_, from)| from != to)) {
                Some(ready) => {
                    let (to, from) = moves.remove(ready);
                    self.push(Instr::Move(Copies::one(to, from)));
                }
                None => {
                    self.push(Instr::Move(Copies::one(SCRATCH[0], blocked)));
                    moves
                        .iter_mut()
                        .filter(|pair| pair.1 == blocked)
                        .for_each(|pair| pair.1 = SCRATCH[0]);
                }
            }
        }
    }

    /// Makes the frame if there is none yet, and returns where its `Allocate` is.
    pub(super) fn ensure_frame(&mut self) -> usize {
        *self.places.frame.get_or_insert_with(|| {
            self.assembler.push(Instr::Allocate { slots: 0 });
            self.assembler.position() - 1
        })
    }

    /// Saves those of `needed` that are only in registers.
    pub(super) fn save(&mut self, needed: &VarSet) -> Emitted {
        self.ensure_frame();
        for (var, reg) in self.places.registers.clone() {
            if needed.contains(var) && self.places.slot(var).is_none() {
                let slot = self.slot_for(var)?;
                self.push(Instr::Save(Copies::one(slot, reg)));
                self.places.saved.push((var, slot));
            }
        }
        Ok(())
    }

    pub(super) fn slot_for(&mut self, var: Var) -> Result<Slot, TooLarge> {
        if let Some(promised) = find(&self.promised_slots, var) {
            return Ok(promised);
        }
        let slot = Slot::try_from(self.places.slot_count).map_err(|_| TooLarge)?;
        self.places.slot_count += 1;
        let frame = self.ensure_frame();
        self.assembler.widen_frame(frame, self.places.slot_count);
        Ok(slot)
    }
}
