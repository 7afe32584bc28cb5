//! All that is public. Every release keeps these names working, so nothing of the engine shows.

mod builder;
mod convert;
mod diagnostic;
mod error;
mod host;
mod machine;
mod query;
#[cfg(feature = "serde")]
mod serde;
mod term;
mod terminal;
mod values;

pub use builder::{Builder, Dialect, OccursCheck};
pub use diagnostic::{Diagnostic, Severity};
pub use error::{Error, Limit};
pub use machine::{Interrupter, Machine};
pub use query::{Answer, Query};
pub use term::Term;
pub use terminal::Terminal;
#[cfg(feature = "cli")]
pub use terminal::editing;
