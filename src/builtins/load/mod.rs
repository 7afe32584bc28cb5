//! Loading programs: start-up, source files, declarations, modules, flags, and asking about them.
//!
//! The loop that loads a file is Prolog, in lib/boot/load.pl, because directives run on the engine.
//! What it does for every clause is here.

mod boot;
pub mod declare;
mod flag_table;
pub mod flags;
mod indicator;
pub mod modules;
pub mod paths;
pub mod reflect;
pub mod single_sided;
pub mod sources;
pub mod store;

pub use boot::boot;
