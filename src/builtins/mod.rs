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
pub mod io;
mod iso;
mod limits;
mod lists;
pub mod load;
mod numbers;
mod os;
mod progress;
mod solutions;
mod sort;
mod statistics;
pub mod syntax;
mod tabling;
pub mod text;
mod types;

pub use load::boot;

use crate::engine::{Builtin, Machine};

#[rustfmt::skip]
const FAMILIES: &[&[Builtin]] = &[
    compare::BUILTINS,
    assert::BUILTINS,
    attributes::BUILTINS,
    backtrace::BUILTINS,
    control::BUILTINS,
    continuations::BUILTINS,
    debugging::BUILTINS,
    tabling::BUILTINS,
    globals::BUILTINS,
    inspect::BUILTINS,
    limits::BUILTINS,
    lists::BUILTINS,
    solutions::BUILTINS,
    sort::BUILTINS,
    statistics::BUILTINS,
    types::BUILTINS,
    console::BUILTINS,
    progress::BUILTINS,
    data::csv::BUILTINS,
    data::digest::BUILTINS,
    data::json::BUILTINS,
    data::regex::BUILTINS,
    help::BUILTINS,
    diagnostics::BUILTINS,
    dicts::BUILTINS,
    fd::BUILTINS,
    fd::globals::BUILTINS,
    fd::reflection::BUILTINS,
    fd::search::BUILTINS,
    format::BUILTINS,
    io::bulk::BUILTINS,
    io::characters::BUILTINS,
    io::edinburgh::BUILTINS,
    io::memory_files::BUILTINS,
    io::opening::BUILTINS,
    io::positions::BUILTINS,
    io::properties::BUILTINS,
    io::sink::BUILTINS,
    load::declare::BUILTINS,
    load::flags::BUILTINS,
    load::modules::BUILTINS,
    load::paths::BUILTINS,
    load::reading::BUILTINS,
    load::reflect::BUILTINS,
    load::sources::BUILTINS,
    load::store::BUILTINS,
    os::calendar::BUILTINS,
    os::files::BUILTINS,
    os::paths::BUILTINS,
    os::process::BUILTINS,
    os::wildcards::BUILTINS,
    numbers::BUILTINS,
    text::char_type::BUILTINS,
    text::concat::BUILTINS,
    text::convert::BUILTINS,
    text::strings::BUILTINS,
    text::sub_text::BUILTINS,
    text::wildcard::BUILTINS,
    syntax::conversion::BUILTINS,
    syntax::dialect::BUILTINS,
    syntax::operators::BUILTINS,
    syntax::read::BUILTINS,
    syntax::text::BUILTINS,
    syntax::write::BUILTINS,
];

pub fn install(m: &mut Machine) {
    // As many again will be defined or mentioned in Prolog before a program starts.
    m.db.reserve(2 * FAMILIES.iter().map(|family| family.len()).sum::<usize>());
    FAMILIES.iter().copied().flatten().for_each(|builtin| m.add_builtin(builtin));
}
