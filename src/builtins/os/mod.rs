//! Files, directories, the environment, processes and time.
//!
//! Whatever touches the system asks `require_system_access` first; reading a `SystemPath` does.

mod calendar;
mod files;
mod paths;
mod platform;
mod process;
mod wildcards;

pub use paths::{SystemPath, located};
pub use process::open_pipe;

pub const FAMILIES: &[super::Family] =
    &[calendar::BUILTINS, files::BUILTINS, paths::BUILTINS, process::BUILTINS, wildcards::BUILTINS];
