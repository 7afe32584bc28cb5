//! Why a function has no value, and the error term that says so.

use super::functions::Function;
use crate::engine::{Machine, Raise};
use crate::term::{Functor, Number, atom};

/// An arithmetic error, before it is made into a term.
pub enum Fault {
    Type(&'static str, Box<Number>),
    Domain(&'static str, Box<Number>),
    ZeroDivisor,
    /// Any other `evaluation_error/1`.
    Evaluation(&'static str),
    /// The result would not fit in `stack_limit`.
    TooLarge,
    /// An interrupt or a time limit ended the computation.
    Stopped(Raise),
}

/// The value of a function.
pub type Value = Result<Number, Fault>;

impl Fault {
    pub const UNDEFINED: Fault = Fault::Evaluation("undefined");

    #[cold]
    pub fn wrong_type(expected: &'static str, culprit: &Number) -> Fault {
        Fault::Type(expected, Box::new(culprit.clone()))
    }

    #[cold]
    pub fn outside(domain: &'static str, culprit: &Number) -> Fault {
        Fault::Domain(domain, Box::new(culprit.clone()))
    }

    /// The error, with the running built-in as its context.
    #[cold]
    pub fn raise(self, m: &mut Machine) -> Raise {
        match self {
            Fault::Type(expected, culprit) => {
                let culprit = m.heap.number(&culprit);
                m.type_error(expected, culprit)
            }
            Fault::Domain(domain, culprit) => {
                let culprit = m.heap.number(&culprit);
                m.domain_error(domain, culprit)
            }
            Fault::ZeroDivisor => m.evaluation_error("zero_divisor"),
            Fault::Evaluation(cause) => m.evaluation_error(cause),
            Fault::TooLarge => m.reserve_cells(usize::MAX).expect_err("no heap is that large"),
            Fault::Stopped(raise) => raise,
        }
    }

    /// The error, with `function` as its context if an argument is to blame.
    #[cold]
    pub(super) fn raise_in(self, m: &mut Machine, function: &Function) -> Raise {
        let blames_argument =
            matches!(self, Fault::Type(..) | Fault::Domain(..) | Fault::ZeroDivisor);
        match self.raise(m) {
            Raise::Formal(formal) if blames_argument => {
                let functor =
                    Functor::new(m.atoms.intern(function.name), function.parameters.len());
                let parts = [m.indicator(functor), m.heap.new_var()];
                let context = m.term("context", &parts);
                Raise::Ball(m.heap.compound(atom::ERROR, &[formal, context]))
            }
            raise => raise,
        }
    }
}
