//! All that is public. Every release keeps these names working, so nothing of the engine shows.

mod builder;
mod convert;
mod error;
mod machine;
mod query;
mod term;
mod terminal;

pub use builder::{Builder, Dialect, OccursCheck};
pub use error::Error;
pub use machine::{Interrupter, Machine};
pub use query::{Answer, Query};
pub use term::Term;
pub use terminal::Terminal;
#[cfg(feature = "cli")]
pub use terminal::editing;
