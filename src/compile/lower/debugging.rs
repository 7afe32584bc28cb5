//! What the tracer and the profiler need of compiled code.

use super::{Lowered, Lowering};
use crate::compile::TooLarge;
use crate::compile::ir::{Op, Operand, Step};
use crate::term::{Atom, Cell, Functor, atom};

impl Lowering<'_> {
    /// Comes before each goal. A clause that starts the tracer is left to be interpreted, since the
    /// goals after that must be seen one by one.
    pub(super) fn before_goal(&mut self, module: Atom, functor: Functor) -> Lowered {
        if functor == Functor::new(atom::TRACE, 0) && self.linker.is_builtin(module, functor) {
            return Err(TooLarge);
        }
        if let Some(owner) = self.profiled
            && self.needs_landmark(functor)
        {
            let owner = Operand::Const(Cell::count(owner.0 as usize));
            self.call(atom::SYSTEM, atom::LANDMARK, vec![owner])?;
        }
        Ok(())
    }

    /// Whether the profiler may take another predicate to be running: after a call, and where
    /// backtracking leads to. Tests there are left alone, since they select clauses.
    fn needs_landmark(&mut self, functor: Functor) -> bool {
        let landmark = self.linker.predicate(atom::SYSTEM, Functor::new(atom::LANDMARK, 1));
        let has_left = |step: &Step| match step.op {
            Op::Call { .. } | Op::Branch(_) => Some(true),
            Op::Builtin { pred, .. } if pred == landmark => Some(false),
            _ => None,
        };
        self.steps.iter().rev().find_map(has_left).unwrap_or(functor == Functor::new(atom::IS, 2))
    }
}
