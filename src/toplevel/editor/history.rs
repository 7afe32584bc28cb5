//! The history file. Users keep it from release to release, so its format must stay readable: the
//! line `#V2`, then an entry on each line, with `\n` for a line end and `\\` for a backslash.

use std::path::PathBuf;

use super::LineEditor;

pub const SIZE: usize = 1000;

pub fn load(lines: &mut LineEditor) {
    if let Some(file) = file() {
        // There is none the first time.
        let _ = lines.load_history(&file);
    }
}

/// Appends under a lock, so that sessions side by side lose nothing of each other's.
pub fn add(lines: &mut LineEditor, entry: &str) {
    if lines.add_history_entry(entry).is_ok_and(|is_new| is_new)
        && let Some(file) = file()
    {
        // A home that cannot be written still leaves the history of this session.
        let _ = lines.append_history(&file);
    }
}

fn file() -> Option<PathBuf> {
    match std::env::var_os("HORNBILL_HISTORY") {
        Some(file) => (!file.is_empty()).then(|| file.into()),
        None => Some(std::env::home_dir()?.join(".hornbill_history")),
    }
}
