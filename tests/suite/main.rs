//! The one test binary. Most cases are data, in the other folders of `tests/`.
//!
//! `CASES=lists cargo test` runs only the data cases whose names hold `lists`.

mod api;
mod arithmetic;
mod cli;
mod common;
mod differential;
mod imports;
#[cfg(unix)]
mod limits;
mod machine_code;
mod programs;
mod reference;
mod source_files;
#[cfg(unix)]
mod terminal;
mod transcripts;
