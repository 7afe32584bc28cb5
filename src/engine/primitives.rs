//! `arg/3` and `functor/3` in their usual modes, which need no call of the built-in.

use super::Machine;
use crate::compile::Primitive;
use crate::term::Cell;

impl Machine {
    /// The results of `primitive` for dereferenced `args`, each with the argument to unify it with.
    /// `None` if it takes the built-in.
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
