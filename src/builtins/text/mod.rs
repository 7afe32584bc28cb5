//! The predicates on atoms, strings and characters. Positions count characters, not bytes.

pub mod char_type;
mod classes;
pub mod concat;
pub mod convert;
mod lists;
mod positions;
mod search;
pub mod strings;
pub mod sub_text;
mod value;
pub mod wildcard;

pub use value::{AnyText, Atomic, Text, TextKind};
