//! Streams as programs see them: ISO 8.11 to 8.13, and what SWI-Prolog adds to those.

pub mod bulk;
pub mod characters;
pub mod edinburgh;
mod keywords;
pub mod memory_files;
pub mod opening;
pub mod positions;
pub mod properties;
mod resolve;
pub mod sink;

pub use resolve::{Direction, Unit};
