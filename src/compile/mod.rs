//! From clauses to instructions. Knows nothing of how predicates are stored or run.

mod code;
mod instr;

pub use code::{Code, Pc};
pub use instr::*;
