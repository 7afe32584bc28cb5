//! What the terminal can show, and the styles of what is shown.

use std::env;
use std::io::{self, Write};

/// The values of `TERM` for which the line editor does not edit.
const PLAIN_TERMINALS: [&str; 3] = ["dumb", "cons25", "emacs"];

/// Whether the terminal can move its cursor and rub out.
pub fn takes_escapes() -> bool {
    let name = env::var("TERM").unwrap_or_default();
    !PLAIN_TERMINALS.iter().any(|plain| name.eq_ignore_ascii_case(plain))
}

pub fn wants_colour() -> bool {
    takes_escapes() && env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
}

/// The parameters of an SGR escape sequence.
#[derive(Clone, Copy)]
pub struct Style(&'static str);

impl Style {
    pub const BOLD: Style = Style("1");
    pub const FAINT: Style = Style("2");
    pub const GREEN: Style = Style("32");
    pub const MAGENTA: Style = Style("35");
    pub const CYAN: Style = Style("36");
    pub const ON_CYAN: Style = Style("30;46");
    pub const ON_RED: Style = Style("97;41");

    pub fn paint(self, text: &str) -> String {
        format!("\x1b[{}m{text}\x1b[0m", self.0)
    }
}

/// Faint text behind the cursor, which is rubbed out when this is dropped.
pub struct Hint(());

impl Hint {
    /// What does not fit on the line is lost, since a new line could scroll the cursor's place away.
    pub fn show(text: &str) -> Hint {
        draw(&format!("\x1b7\x1b[?7l {} \x1b[?7h\x1b8", Style::FAINT.paint(text)));
        Hint(())
    }
}

impl Drop for Hint {
    fn drop(&mut self) {
        draw("\x1b[K");
    }
}

/// Writes to standard output what is only for the eye, and so may be lost.
pub fn draw(text: &str) {
    let mut output = io::stdout().lock();
    let _ = output.write_all(text.as_bytes()).and_then(|()| output.flush());
}
