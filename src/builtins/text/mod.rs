//! The predicates on atoms, strings and characters. Positions count characters, not bytes.

mod char_type;
mod classes;
mod concat;
mod convert;
mod lists;
mod positions;
mod search;
mod strings;
mod sub_text;
mod value;
pub mod wildcard;

pub use value::{AnyText, Atomic, Text, TextKind};

pub const FAMILIES: &[super::Family] = &[
    char_type::BUILTINS,
    concat::BUILTINS,
    convert::BUILTINS,
    strings::BUILTINS,
    sub_text::BUILTINS,
    wildcard::BUILTINS,
];
