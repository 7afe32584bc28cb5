//! The flags that Rust code reads.

use crate::term::NumberOrder;

/// What unification does when it would make a cyclic term.
#[derive(Clone, Copy, PartialEq, Eq, Debug, Default)]
pub enum OccursCheck {
    /// Makes it.
    #[default]
    Off,
    Fail,
    Error,
}

pub struct Flags {
    /// The strict dialect.
    pub iso: bool,
    /// The bytes that the stacks and the results of `findall/3` may take together.
    pub stack_limit: usize,
    /// The bytes that the tables of tabled predicates may take.
    pub table_space: usize,
    /// Whether the heap is collected before a program asks for that or the stacks are full.
    pub gc: bool,
    /// Collect at every safe point, to show faults in the collector's roots at once.
    pub gc_stress: bool,
    /// Whether programs may touch files, the environment and processes.
    pub system_access: bool,
    /// Whether loading leaves out the calls of library(debug).
    pub optimise: bool,
    /// Whether library(clpfd) wants each variable in an expression written as `#(X)`.
    pub clpfd_monotonic: bool,
}

impl Default for Flags {
    fn default() -> Flags {
        Flags {
            iso: false,
            stack_limit: 1 << 30,
            table_space: 1 << 30,
            gc: true,
            gc_stress: false,
            system_access: true,
            optimise: false,
            clpfd_monotonic: false,
        }
    }
}

impl Flags {
    #[inline(always)]
    pub fn number_order(&self) -> NumberOrder {
        if self.iso { NumberOrder::FloatsFirst } else { NumberOrder::ByValue }
    }
}
