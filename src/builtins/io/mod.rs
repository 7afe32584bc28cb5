//! Streams as programs see them: ISO 8.11 to 8.13, and what SWI-Prolog adds to those.

mod bulk;
pub mod characters;
mod edinburgh;
mod keywords;
mod memory_files;
mod opening;
mod positions;
mod properties;
mod resolve;
pub mod sink;

pub use resolve::{Direction, Unit};

pub const FAMILIES: &[super::Family] = &[
    bulk::BUILTINS,
    characters::BUILTINS,
    edinburgh::BUILTINS,
    memory_files::BUILTINS,
    opening::BUILTINS,
    positions::BUILTINS,
    properties::BUILTINS,
    sink::BUILTINS,
];
