//! Runs compiled code: the run loop, unification, the trail, choice points, exceptions and the
//! collector. It reaches built-ins only through function pointers.

pub mod arith;
mod bags;
mod call;
mod error;
mod flags;
mod limits;
mod machine;
mod native;
mod occurs;
mod query;
mod signals;
mod stacks;
mod store;
mod stubs;
mod unify;

pub use error::{Outcome, Raise};
pub use flags::{Flags, OccursCheck};
pub use machine::{MAX_PROCEDURE_ARITY, Machine};
pub use native::{Builtin, Kind};
pub use query::Stop;
pub use signals::Signals;
pub use store::Store;
