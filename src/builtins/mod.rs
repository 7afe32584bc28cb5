//! The built-in predicates that are written in Rust, one file for each family.

#[macro_use]
mod macros;
pub mod args;

mod compare;
pub mod io;
pub mod syntax;

use crate::engine::{Builtin, Machine};

#[rustfmt::skip]
const FAMILIES: &[&[Builtin]] = &[
    compare::BUILTINS,
    syntax::conversion::BUILTINS,
    syntax::dialect::BUILTINS,
    syntax::operators::BUILTINS,
    syntax::read::BUILTINS,
    syntax::write::BUILTINS,
];

pub fn install(m: &mut Machine) {
    FAMILIES.iter().copied().flatten().for_each(|builtin| m.add_builtin(builtin));
}
