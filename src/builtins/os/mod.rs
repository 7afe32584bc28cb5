//! Files, directories, the environment, processes and time.
//!
//! Whatever touches the system asks `require_system_access` first; reading a `SystemPath` does.

pub mod calendar;
pub mod files;
pub mod paths;
mod platform;
pub mod process;
pub mod wildcards;

pub use paths::{SystemPath, located};
pub use process::open_pipe;
