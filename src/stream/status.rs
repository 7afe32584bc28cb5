//! A passing line on the terminal behind standard error, such as a progress bar. It is wiped
//! before a standard stream is next used, and the streams' positions do not count it.

use super::{Channel, StreamId, Streams};

const WIPE: &str = "\r\x1b[K";
const STOP_WRAPPING: &str = "\x1b[?7l";
const WRAP: &str = "\x1b[?7h";

#[derive(Default)]
pub struct StatusLine {
    /// Whether there is a person to show it to.
    pub is_enabled: bool,
    is_shown: bool,
}

impl Streams {
    /// Does nothing while the program is in the middle of a line of its own.
    pub fn show_status(&mut self, text: &str) {
        let is_in_line =
            |id| self.get(id).is_some_and(|shown| shown.terminal && shown.position().column > 0);
        if !is_in_line(StreamId::STDOUT) && !is_in_line(StreamId::STDERR) {
            self.draw_status(&format!("{WIPE}{STOP_WRAPPING}{text}{WRAP}"));
            self.status.is_shown = true;
        }
    }

    #[inline]
    pub fn clear_status(&mut self) {
        if self.status.is_shown {
            self.status.is_shown = false;
            self.draw_status(WIPE);
        }
    }

    #[cold]
    fn draw_status(&mut self, text: &str) {
        let channel = self.get_mut(StreamId::STDERR).map(|stream| &mut stream.channel);
        if let Some(Channel::Output(output)) = channel {
            let position = output.position;
            // A terminal that has gone is no reason to stop the program.
            let _ = output.write_str(text).and_then(|()| output.flush());
            output.position = position;
        }
    }
}
