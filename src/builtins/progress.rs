//! Shows on a terminal how far the loading of a large file has come.

use std::path::Path;

use crate::engine::Machine;
use crate::stream::StreamId;

const LARGE_FILE_BYTES: u64 = 1_000_000;
/// How often the bar is drawn for one file.
const STEPS: u64 = 100;
const BAR_WIDTH: u64 = 20;

/// The stream that was last read, and the byte at which to draw it next.
#[derive(Default)]
struct Progress(Option<(StreamId, u64)>);

impl Machine {
    /// To be called as clauses are read from `stream`.
    #[inline]
    pub(super) fn show_load_progress(&mut self, stream: StreamId) {
        if self.streams.status.is_enabled {
            advance(self, stream);
        }
    }
}

#[inline(never)]
fn advance(m: &mut Machine, stream: StreamId) {
    let done = m.stream(stream).position().bytes;
    if m.extension::<Progress>().0.is_some_and(|(last, next)| last == stream && done < next) {
        return;
    }
    let file = m.stream(stream).file_name.clone().unwrap_or_default();
    let size = Path::new(&file).metadata().map_or(0, |data| data.len());
    let mut next = u64::MAX;
    if size >= LARGE_FILE_BYTES {
        m.streams.show_status(&bar(Path::new(&file), done.min(size), size));
        next = done + size / STEPS;
    }
    m.extension::<Progress>().0 = Some((stream, next));
}

fn bar(file: &Path, done: u64, size: u64) -> String {
    let name =
        file.file_name().unwrap_or_default().to_string_lossy().replace(char::is_control, "?");
    let filled = "#".repeat((done * BAR_WIDTH / size) as usize);
    let (width, percent, megabytes) = (BAR_WIDTH as usize, done * 100 / size, size as f64 / 1e6);
    format!("% Loading {name} [{filled:<width$}] {percent}% of {megabytes:.1} MB")
}

builtins! {
    /// From now on, loading a large file draws a bar on standard error, which is a terminal.
    "$show_load_progress"/0 => fn(m) {
        // Drawing it looks up the size of the file.
        m.require_system_access()?;
        m.streams.status.is_enabled = true;
        Ok(true)
    }
}
