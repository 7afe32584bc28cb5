//! `arg/3` and `functor/3` in their usual modes, which need no call of the built-in.

use super::{Machine, Outcome};
use crate::compile::{PredId, Primitive, Reg};
use crate::term::{Cell, Functor};

/// The widest term that `functor/3` makes without asking whether there is memory for it.
pub const MAX_SKELETON_ARITY: usize = 32;

/// The functor of the term to make for a dereferenced name and arity, if it is a small structure.
#[inline(always)]
pub fn skeleton_functor(name: Cell, arity: Cell) -> Option<Functor> {
    let arity = usize::try_from(arity.as_int()?)
        .ok()
        .filter(|arity| (1..=MAX_SKELETON_ARITY).contains(arity))?;
    Some(Functor::new(name.as_atom()?, arity)).filter(|&functor| functor != Functor::LIST)
}

impl Machine {
    #[inline(always)]
    pub(super) fn run_primitive<const CHECK: bool>(
        &mut self,
        primitive: Primitive,
        regs: &[Reg; 3],
        builtin: u16,
        pred: PredId,
    ) -> Outcome {
        let args @ [term, name, arity] =
            [self.value(regs[0]), self.value(regs[1]), self.value(regs[2])];
        if let Some([first, second]) = self.primitive_results(primitive, args) {
            for (result, given) in [first, second].into_iter().flatten() {
                if !self.unify_terms::<CHECK>(result, given) {
                    return Ok(false);
                }
            }
            return Ok(true);
        }
        match skeleton_functor(name, arity)
            .filter(|_| primitive == Primitive::Functor && term.is_var())
        {
            Some(functor) => {
                let skeleton = self.heap.most_general(functor);
                Ok(self.bind_new::<CHECK>(term, skeleton, 0))
            }
            None => self.run_inline::<CHECK>(builtin, pred, regs, 3),
        }
    }

    /// The results of `primitive` for dereferenced `args`, each with the argument to unify it with.
    /// `None` unless it takes a term apart.
    #[inline(always)]
    pub fn primitive_results(
        &self,
        primitive: Primitive,
        [first, second, third]: [Cell; 3],
    ) -> Option<[Option<(Cell, Cell)>; 2]> {
        match primitive {
            Primitive::Arg => {
                let (functor, start) = second.is_compound().then(|| self.heap.open(second))?;
                let index = (first.as_int()? as usize).wrapping_sub(1);
                (index < functor.arity())
                    .then(|| [Some((self.heap.get(start + index), third)), None])
            }
            Primitive::Functor => {
                let (name, arity) = if first.is_compound() {
                    let functor =
                        Some(self.heap.open(first).0).filter(|functor| functor.arity() > 0)?;
                    (functor.name().into(), functor.arity())
                } else {
                    (Some(first).filter(|term| !term.is_var())?, 0)
                };
                Some([Some((name, second)), Some((Cell::count(arity), third))])
            }
        }
    }
}
