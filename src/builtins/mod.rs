//! The built-in predicates that are written in Rust, one file for each family.

#[macro_use]
mod macros;
pub mod args;

mod compare;
pub mod console;
mod dicts;
pub mod io;
mod numbers;
pub mod syntax;
pub mod text;

use crate::engine::{Builtin, Machine};

#[rustfmt::skip]
const FAMILIES: &[&[Builtin]] = &[
    compare::BUILTINS,
    console::BUILTINS,
    dicts::BUILTINS,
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
    FAMILIES.iter().copied().flatten().for_each(|builtin| m.add_builtin(builtin));
}
