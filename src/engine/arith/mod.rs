//! Arithmetic: the evaluable functions, and the evaluation of expressions.
//!
//! A function maps numbers to a number or a [`Fault`], and never touches the heap.

mod basic;
mod evaluate;
mod fault;
mod float;
mod functions;
mod integers;
mod large;
mod power;
mod random;
mod rounding;

pub use basic::{add, integer, signum, subtract};
pub use fault::Fault;
pub use float::of as to_float;
pub use functions::{FUNCTIONS, processor_time};
pub use integers::{flooring_division, positive};
pub use power::root_and_remainder;
pub use random::Random;

use crate::term::{Atom, Atoms, Functor};

/// No function has more arguments.
const MAX_ARITY: usize = 3;

/// What one machine keeps for arithmetic.
pub struct Arithmetic {
    pub flags: ArithmeticFlags,
    pub random: Random,
    /// Indexes into `FUNCTIONS`, by the index of the name and then by arity.
    functions: Vec<[Option<u8>; MAX_ARITY + 1]>,
    round_toward: Atom,
    stacks: evaluate::Stacks,
}

/// The Prolog flags that bear on arithmetic, besides `iso`.
#[derive(Default)]
pub struct ArithmeticFlags {
    /// `prefer_rationals`
    pub prefer_rationals: bool,
    /// `float_overflow` is `infinity`, not `error`.
    pub allows_overflow: bool,
    /// `float_zero_div` is `infinity`, not `error`.
    pub allows_zero_division: bool,
    /// `float_undefined` is `nan`, not `error`.
    pub allows_nan: bool,
    /// `float_underflow` is `error`, not `ignore`.
    pub rejects_underflow: bool,
}

impl Arithmetic {
    /// `atoms` should be young, since the table of functions has a row for each atom.
    pub fn new(atoms: &mut Atoms) -> Arithmetic {
        let mut functions = Vec::new();
        for (index, function) in (0..=u8::MAX).zip(FUNCTIONS) {
            let row = atoms.permanent(function.name).index() as usize;
            functions.resize(functions.len().max(row + 1), [None; MAX_ARITY + 1]);
            functions[row][function.parameters.len()] = Some(index);
        }
        Arithmetic {
            flags: ArithmeticFlags::default(),
            random: Random::default(),
            functions,
            round_toward: atoms.permanent("roundtoward"),
            stacks: evaluate::Stacks::default(),
        }
    }

    /// The index of a function whose value depends only on the values of its arguments. An
    /// expression with another functor is left to [`super::Machine::evaluate`].
    #[inline]
    pub fn function(&self, functor: Functor) -> Option<u8> {
        *self.functions.get(functor.name().index() as usize)?.get(functor.arity())?
    }

    /// `roundtoward(Expression, Direction)`, which is evaluable but is no function.
    pub fn round_toward(&self) -> Functor {
        Functor::new(self.round_toward, 2)
    }
}
