//! Emits calls: saves what outlives them, and shuffles the arguments into place.

use super::places::find;
use super::{Emitted, Emitter};
use crate::compile::ir::{Operand, Step, Var, VarSet};
use crate::compile::{Copies, Instr, PredId, Reg, SCRATCH, Slot, TooLarge, Way};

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
        self.place_args(args, &step.needed_after)?;
        if is_last {
            self.push(match self.places.frame {
                Some(_) => Instr::PopExecute { loads: Copies::NONE, pred },
                None => Instr::Execute { moves: Copies::NONE, pred },
            });
            return Ok(());
        }
        self.places.registers.clear();
        self.places.retain(&step.needed_after, &self.kept);
        (self.places.may_have_woken, self.places.may_have_deferred) = (false, false);
        let live = self.live();
        self.push(Instr::Call { loads: Copies::NONE, pred, live });
        self.assembler.entry(Way::Return, 0);
        Ok(())
    }

    /// Fills the argument registers. A new variable that is `needed` later is saved too.
    fn place_args(&mut self, args: &[Operand], needed: &VarSet) -> Emitted {
        let (mut moves, mut loads, mut others) = (Vec::new(), Vec::new(), Vec::new());
        for (to, &arg) in (0..=Reg::MAX).zip(args) {
            let place = |places: &[(Var, u8)]| find(places, arg.var()?);
            match (place(&self.places.registers), place(&self.places.saved)) {
                (Some(from), _) => moves.push((to, from)),
                (None, Some(slot)) => loads.push(Copies::one(to, slot)),
                (None, None) => others.push((to, arg)),
            }
        }
        // The call can do the copies that come last, so the rest goes first where that is safe.
        let is_source = |&(to, _): &(Reg, Operand)| moves.iter().any(|&(_, from)| from == to);
        let (late, early): (Vec<_>, Vec<_>) = others.into_iter().partition(is_source);
        self.places.registers.clear();
        early.into_iter().try_for_each(|(to, arg)| self.put_new(to, arg, needed))?;
        self.shuffle(moves);
        late.into_iter().try_for_each(|(to, arg)| self.put_new(to, arg, needed))?;
        loads.into_iter().for_each(|load| self.push(Instr::Load(load)));
        Ok(())
    }

    /// Fills `to` with a constant, or a variable that the call introduces.
    fn put_new(&mut self, to: Reg, arg: Operand, needed: &VarSet) -> Emitted {
        let instr = match arg {
            Operand::Const(value) => Instr::PutConst { to, value },
            Operand::Var(var) => {
                let earlier = self.places.register(var);
                self.places.registers.push((var, to));
                match earlier {
                    Some(from) => Instr::Move(Copies::one(to, from)),
                    None if needed.contains(var) => {
                        let slot = self.slot_for(var)?;
                        self.places.saved.push((var, slot));
                        Instr::PutSavedVar { to, slot }
                    }
                    None => Instr::PutVar { to },
                }
            }
        };
        self.push(instr);
        Ok(())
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
            self.assembler.push(Instr::Allocate { saves: Copies::NONE, slots: 0 });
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
