//! The built-in predicates that are written in Rust, one file for each family.

#[macro_use]
mod macros;
pub mod args;

mod assert;
mod attributes;
mod backtrace;
mod compare;
pub mod console;
mod continuations;
mod control;
mod data;
mod debugging;
mod diagnostics;
mod dicts;
mod fd;
mod format;
mod globals;
mod help;
mod inspect;
mod io;
mod iso;
mod limits;
mod lists;
mod load;
mod numbers;
mod os;
mod progress;
mod solutions;
mod sort;
mod statistics;
mod syntax;
mod tabling;
mod text;
mod types;

pub use load::boot;

use crate::engine::{Builtin, Machine};

/// What `builtins!` defines in one file.
type Family = &'static [Builtin];

const FAMILIES: &[Family] = &[
    assert::BUILTINS,
    attributes::BUILTINS,
    backtrace::BUILTINS,
    compare::BUILTINS,
    console::BUILTINS,
    continuations::BUILTINS,
    control::BUILTINS,
    debugging::BUILTINS,
    diagnostics::BUILTINS,
    dicts::BUILTINS,
    format::BUILTINS,
    globals::BUILTINS,
    help::BUILTINS,
    inspect::BUILTINS,
    limits::BUILTINS,
    lists::BUILTINS,
    numbers::BUILTINS,
    progress::BUILTINS,
    solutions::BUILTINS,
    sort::BUILTINS,
    statistics::BUILTINS,
    tabling::BUILTINS,
    types::BUILTINS,
];

/// A folder with several families lists them in its own `mod.rs`.
const ALL: &[&[Family]] = &[
    FAMILIES,
    data::FAMILIES,
    fd::FAMILIES,
    io::FAMILIES,
    load::FAMILIES,
    os::FAMILIES,
    syntax::FAMILIES,
    text::FAMILIES,
];

pub fn install(m: &mut Machine) {
    let all = || ALL.iter().copied().flatten().copied().flatten();
    // As many again will be defined or mentioned in Prolog before a program starts.
    m.db.reserve(2 * all().count());
    all().for_each(|builtin| m.add_builtin(builtin));
}
