//! Walks a clause backwards, and notes at each step which variables are still needed after it and
//! which arguments of the next call they become.

use std::rc::Rc;

use super::ir::{Branch, Op, Step, Var, VarSet};

/// More advice than this on registers is not worth searching.
const MAX_TARGETS: usize = 48;

/// What the rest of a clause asks of the point before it.
#[derive(Clone, Default)]
pub struct Demand {
    pub needed: VarSet,
    targets: Rc<[(Var, usize)]>,
}

/// Fills in `steps`, given the demand after them, and returns the demand before them.
pub fn analyse(steps: &mut Vec<Step>, mut demand: Demand) -> Demand {
    if let Some(fail) = steps.iter().position(|step| matches!(step.op, Op::Fail)) {
        steps.truncate(fail + 1);
        demand = Demand::default();
    }
    for step in steps.iter_mut().rev() {
        (step.needed_after, step.targets) = (demand.needed.clone(), demand.targets.clone());
        step.op.for_each_var(|var| demand.needed.insert(var));
        match &mut step.op {
            Op::Call { args, .. } => {
                let positions = args.iter().enumerate();
                demand.targets = positions.filter_map(|(at, arg)| Some((arg.var()?, at))).collect();
            }
            Op::Branch(branch) => demand = analyse_branch(branch, &demand),
            _ => {}
        }
    }
    demand
}

fn analyse_branch(branch: &mut Branch, after: &Demand) -> Demand {
    let mut needed = VarSet::default();
    let mut targets = Vec::new();
    for arm in branch.arms.iter_mut().rev() {
        let before = analyse(&mut arm.condition, analyse(&mut arm.body, after.clone()));
        needed.add_all(&before.needed);
        arm.needed_before = needed.clone();
        targets.extend(before.targets.iter().take(MAX_TARGETS.saturating_sub(targets.len())));
        if !matches!(arm.body.last(), Some(Step { op: Op::Fail, .. })) {
            for step in arm.condition.iter().chain(&arm.body) {
                step.op.for_each_var(|var| branch.mentioned.insert(var));
                if let Op::Branch(inner) = &step.op {
                    branch.mentioned.add_all(&inner.mentioned);
                }
            }
        }
    }
    Demand { needed, targets: targets.into() }
}
