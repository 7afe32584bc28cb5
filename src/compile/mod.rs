//! From clauses to instructions. Knows nothing of how predicates are stored or run.
//!
//! `lower` turns a clause into flat steps (`ir`), `liveness` notes what each step leaves needed,
//! `select` decides which clauses a call tries, and `emit` picks registers and instructions.
//!
//! The passes recurse only over nested control constructs and expressions, to a small fixed depth.
//! A clause that is deeper than that, or has more live values than there are registers, is
//! [`TooLarge`], and the engine interprets it.

mod assembler;
mod body;
mod code;
mod emit;
mod flow;
mod instr;
mod ir;
mod liveness;
mod lower;
mod select;

pub use body::{BodyShape, body_shape, control_args, is_control};
pub use code::{Code, Pc};
pub use instr::*;

use crate::term::{Atom, Atoms, Functor, Record};
use assembler::Assembler;

/// What the compiler needs to know of the machine.
pub trait Linker {
    fn atoms(&mut self) -> &mut Atoms;
    fn predicate(&mut self, module: Atom, functor: Functor) -> PredId;
    /// Whether `functor` means the built-in in `module`, so that a call may be compiled away.
    fn is_builtin(&mut self, module: Atom, functor: Functor) -> bool;
    /// The built-in that `functor` means in `module`, if it is deterministic.
    fn deterministic_builtin(&mut self, module: Atom, functor: Functor) -> Option<u16>;
    /// Whether code is to tell the profiler where it goes on after a call.
    fn is_profiling(&self) -> bool;
    /// The countdown of an entry, or `None` if no machine code is made, and so code needs none.
    fn warm_up(&self) -> Option<u32>;
    /// The index of an evaluable function.
    fn function(&self, functor: Functor) -> Option<u8>;
}

/// A stored clause: `Head :- Body` if `is_rule`, and `Head` otherwise.
#[derive(Clone, Copy)]
pub struct ClauseText<'r> {
    pub term: &'r Record,
    pub is_rule: bool,
}

#[derive(Debug)]
pub struct TooLarge;

/// Compiles all the clauses of a predicate, with the code that selects among them.
pub fn compile_predicate(
    linker: &mut dyn Linker,
    module: Atom,
    clauses: &[ClauseText<'_>],
) -> Result<Code, TooLarge> {
    let lowered = clauses.iter().map(|&clause| lower::lower(linker, module, clause));
    let clauses = lowered.collect::<Result<Vec<ir::Clause>, TooLarge>>()?;
    let mut assembler = Assembler::new(linker.warm_up());
    select::select(&mut assembler, &clauses)?;
    Ok(assembler.finish())
}

/// Compiles one clause that the engine picks from a table.
pub fn compile_rule(
    linker: &mut dyn Linker,
    module: Atom,
    clause: ClauseText<'_>,
) -> Result<Code, TooLarge> {
    let mut assembler = Assembler::new(linker.warm_up());
    let clause = lower::lower(linker, module, clause)?;
    assembler.entry(Way::Call, clause.arity);
    emit::emit(&mut assembler, clause, emit::Role::FromTable)?;
    Ok(assembler.finish())
}

/// The positions of the bits that are set in `word`, from the lowest.
pub fn set_bits(word: u128) -> impl Iterator<Item = usize> {
    let remaining = std::iter::successors(Some(word), |word| Some(word & word.wrapping_sub(1)));
    remaining.take_while(|&word| word != 0).map(|word| word.trailing_zeros() as usize)
}
