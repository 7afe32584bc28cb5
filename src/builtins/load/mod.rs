//! Loading programs: start-up, source files, declarations, modules, flags, and asking about them.
//!
//! Loading is driven from Prolog, in lib/boot/load.pl, because directives and hooks run on the
//! engine. Runs of plain clauses never leave Rust.

mod boot;
pub mod declare;
mod flag_table;
pub mod flags;
pub mod indicator;
pub mod modules;
pub mod paths;
pub mod reading;
pub mod reflect;
pub mod single_sided;
pub mod sources;
pub mod store;

pub use boot::boot;
