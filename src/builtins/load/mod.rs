//! Loading programs: start-up, source files, declarations, modules, flags, and asking about them.
//!
//! Loading is driven from Prolog, in lib/boot/load.pl, because directives and hooks run on the
//! engine. Runs of plain clauses never leave Rust.

mod boot;
mod declare;
mod flag_table;
mod flags;
pub mod indicator;
mod modules;
mod paths;
mod reading;
mod reflect;
pub mod single_sided;
mod sources;
mod store;

pub use boot::boot;

pub const FAMILIES: &[super::Family] = &[
    declare::BUILTINS,
    flags::BUILTINS,
    modules::BUILTINS,
    paths::BUILTINS,
    reading::BUILTINS,
    reflect::BUILTINS,
    sources::BUILTINS,
    store::BUILTINS,
];
