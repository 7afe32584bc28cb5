//! Reading and writing terms, and the tables and flags that govern both.

pub mod conversion;
pub mod dialect;
pub mod operators;
pub mod options;
pub mod read;
pub mod reading;
pub mod text;
pub mod write;
mod writing;
