//! Emits disjunctions and conditionals.
//!
//! Where arms meet again they must agree on the places of values: in slots if any arm loses the
//! registers, and in registers otherwise. Arms that end the clause need not agree.

use super::places::{Places, find};
use super::{Emitted, Emitter};
use crate::compile::assembler::{Label, NO_LABEL};
use crate::compile::ir::{Arm, Branch, Exit, Step, Var, VarSet};
use crate::compile::{Copies, Instr, TooLarge, Way};

impl Emitter<'_> {
    /// Says whether control goes on after the branch.
    pub(super) fn branch(
        &mut self,
        branch: &Branch,
        step: &Step,
        ends_clause: bool,
    ) -> Result<bool, TooLarge> {
        self.wake();
        let promises = (self.promised_registers.len(), self.promised_slots.len());
        let mut joined =
            if ends_clause { Places::default() } else { self.plan_join(branch, step)? };
        let end = self.assembler.new_label();
        let mut goes_on = false;
        for (index, arm) in branch.arms.iter().enumerate() {
            let next = self.assembler.new_label();
            self.places.retain(&arm.needed_before, &self.kept);
            let for_next = match branch.arms.get(index + 1) {
                Some(next_arm) => self.enter(arm, &next_arm.needed_before, next)?,
                None => (Places::default(), true),
            };
            if for_next.1 && self.steps(&arm.body, ends_clause)? {
                self.join(&mut joined)?;
                goes_on = true;
                if arm.exit != Exit::None {
                    self.push(Instr::Jump { target: end });
                }
            }
            self.assembler.place(next);
            if arm.exit == Exit::Choice {
                self.assembler.entry(Way::Retry, 0);
            }
            self.places = for_next.0;
        }
        self.assembler.place(end);
        self.promised_registers.truncate(promises.0);
        self.promised_slots.truncate(promises.1);
        self.places = joined;
        Ok(goes_on)
    }

    /// Emits what leads from `arm` to the arm at `next`, and its condition. Returns the places at
    /// `next`, and whether the condition can succeed.
    fn enter(
        &mut self,
        arm: &Arm,
        needed_next: &VarSet,
        next: Label,
    ) -> Result<(Places, bool), TooLarge> {
        if arm.exit == Exit::Choice {
            self.save(needed_next)?;
            let mut at_next = Places { registers: Vec::new(), ..self.places.clone() };
            at_next.retain(needed_next, &self.kept);
            std::mem::swap(&mut self.places, &mut at_next);
            let live = self.live();
            std::mem::swap(&mut self.places, &mut at_next);
            self.push(Instr::Choice { alternative: next, live });
            return Ok((at_next, true));
        }
        let at_next = self.places.clone();
        self.kept = self.places.live_among(needed_next);
        if arm.exit == Exit::Guard {
            let guard = self.assembler.new_label();
            self.push(Instr::Try { next: guard, alternative: next });
            self.assembler.place(guard);
            self.in_guard = true;
        } else {
            self.on_failure = next;
        }
        let can_succeed = self.steps(&arm.condition, false)?;
        if can_succeed && self.in_guard {
            self.neck_cut();
        }
        (self.kept, self.in_guard, self.on_failure) = (VarSet::default(), false, NO_LABEL);
        if let Some(last) = arm.condition.last() {
            self.places.retain(&last.needed_after, &self.kept);
        }
        Ok((at_next, can_succeed))
    }

    /// Decides where the values will be after the branch.
    fn plan_join(&mut self, branch: &Branch, step: &Step) -> Result<Places, TooLarge> {
        let has_value_after =
            |&var: &Var| self.places.has_value(var) || branch.mentioned.contains(var);
        let vars: Vec<Var> = step.needed_after.iter().filter(has_value_after).collect();
        let loses_registers = branch.loses_registers();
        if loses_registers {
            self.ensure_frame();
        }
        let mut joined = Places { frame: self.places.frame, ..Places::default() };
        for var in vars {
            let (register, slot) = (self.places.register(var), self.places.slot(var));
            joined.saved.extend(slot.map(|slot| (var, slot)));
            if loses_registers && slot.is_none() {
                let slot = self.slot_for(var)?;
                self.promised_slots.push((var, slot));
                joined.saved.push((var, slot));
            } else if !loses_registers && (register.is_some() || slot.is_none()) {
                let reg = register.map_or_else(|| self.pick_register(var, &step.targets), Ok)?;
                self.promised_registers.push((var, reg));
                joined.registers.push((var, reg));
            }
        }
        Ok(joined)
    }

    /// At the end of an arm, puts the values where `joined` says.
    fn join(&mut self, joined: &mut Places) -> Emitted {
        for &(var, slot) in &joined.saved {
            if self.places.slot(var).is_none() {
                let reg = self.fetch(var, &[])?;
                self.push(Instr::Save(Copies::one(slot, reg)));
            }
        }
        let in_register = |&(var, to): &(Var, u8)| Some((to, find(&self.places.registers, var)?));
        self.shuffle(joined.registers.iter().filter_map(in_register).collect());
        for &(var, to) in &joined.registers {
            if self.places.register(var).is_none() {
                self.put(to, var);
            }
        }
        joined.slot_count = joined.slot_count.max(self.places.slot_count);
        joined.may_have_woken |= self.places.may_have_woken;
        joined.may_have_deferred |= self.places.may_have_deferred;
        Ok(())
    }
}
