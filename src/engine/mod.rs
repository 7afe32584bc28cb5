//! Runs compiled code: the run loop, unification, the trail, choice points, exceptions and the
//! collector. It reaches built-ins only through function pointers.

pub mod abi;
pub mod arith;
pub mod backtrace;
mod bags;
mod builtin;
mod call;
mod collector;
mod continuations;
mod copying;
mod cuts;
mod error;
mod exceptions;
mod flags;
mod footprint;
mod globals;
mod intercept;
mod interrupts;
mod limits;
mod link;
mod machine;
mod numeric;
mod occurs;
pub mod primitives;
mod profile;
mod query;
mod quota;
mod rows;
mod run;
mod scan;
mod shapes;
mod signals;
mod stacks;
mod store;
mod structures;
pub mod stubs;
mod tables;
pub mod tabling;
mod tier;
mod unify;
mod unread;

pub use builtin::{Builtin, Kind};
pub use error::{Outcome, Raise};
pub use flags::{Flags, OccursCheck};
pub use intercept::Filter;
pub use machine::{MAX_PROCEDURE_ARITY, Machine};
pub use profile::Cost;
pub use query::Stop;
pub use quota::{Quota, Resource};
pub use signals::Signals;
pub use store::Store;
pub use tables::OnMatch;
pub use tier::Jit;
#[cfg(machine_code)]
pub use tier::{Tier, way_back_to};

/// Marks a case that compiled code rules out, and checks that in debug builds.
///
/// # Safety
/// It must never be reached.
#[inline(always)]
unsafe fn impossible() -> ! {
    debug_assert!(false, "compiled code is malformed");
    // SAFETY: the caller vouches for it.
    unsafe { std::hint::unreachable_unchecked() }
}
