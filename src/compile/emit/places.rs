//! Where each variable's value is at one point of a clause.

use crate::compile::ir::{Var, VarSet};
use crate::compile::{Reg, Slot};

#[derive(Clone, Default)]
pub struct Places {
    /// Several variables may share a register.
    pub registers: Vec<(Var, Reg)>,
    /// The variables whose slots have been written.
    pub saved: Vec<(Var, Slot)>,
    /// Slots are not used twice on a path: a choice point may still need the old value.
    pub slot_count: usize,
    /// Where the clause's `Allocate` is, once it has a frame.
    pub frame: Option<usize>,
    /// Whether a binding since the last safe point may have woken a goal.
    pub may_have_woken: bool,
    /// Whether a built-in may have left a goal, which even a unification must wait for.
    pub may_have_deferred: bool,
}

pub fn find(places: &[(Var, u8)], var: Var) -> Option<u8> {
    places.iter().find(|entry| entry.0 == var).map(|entry| entry.1)
}

impl Places {
    pub fn register(&self, var: Var) -> Option<Reg> {
        find(&self.registers, var)
    }

    pub fn slot(&self, var: Var) -> Option<Slot> {
        find(&self.saved, var)
    }

    pub fn has_value(&self, var: Var) -> bool {
        self.register(var).or(self.slot(var)).is_some()
    }

    /// Forgets the variables that are in neither set.
    pub fn retain(&mut self, needed: &VarSet, kept: &VarSet) {
        let is_live = |&(var, _): &(Var, u8)| needed.contains(var) || kept.contains(var);
        self.registers.retain(is_live);
        self.saved.retain(is_live);
    }

    /// The variables that have a value and are in `needed`.
    pub fn live_among(&self, needed: &VarSet) -> VarSet {
        let mut live = VarSet::default();
        let vars = self.registers.iter().chain(&self.saved).map(|entry| entry.0);
        vars.filter(|&var| needed.contains(var)).for_each(|var| live.insert(var));
        live
    }
}
