//! Reading and writing terms, and the tables and flags that govern both.

mod conversion;
mod dialect;
mod operators;
pub mod options;
mod read;
pub mod reading;
mod text;
mod write;
mod writing;

pub const FAMILIES: &[super::Family] =
    &[conversion::BUILTINS, operators::BUILTINS, read::BUILTINS, text::BUILTINS, write::BUILTINS];
