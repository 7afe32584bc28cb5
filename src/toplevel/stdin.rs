//! Standard input below the standard library's buffer: single keys, and reads that can be given up.

use std::io::{self, Read};

#[cfg(not(unix))]
pub use portable::{read_choice, read_key};
#[cfg(unix)]
pub use unix::{read_choice, read_key};

/// Standard input as it comes. While nothing arrives it reports [`io::ErrorKind::Interrupted`] now
/// and then, at which the machine looks for Ctrl-C or an expired time limit, and reads again.
pub struct Input;

impl Input {
    /// Reads a line as the terminal itself has edited it, unless `is_given_up` first.
    pub fn read_line(&mut self, is_given_up: impl Fn() -> bool) -> io::Result<Option<String>> {
        let (mut line, mut byte) = (Vec::new(), [0]);
        loop {
            match self.read(&mut byte) {
                Ok(0) if line.is_empty() => return Ok(None),
                Ok(1) if byte != *b"\n" => line.extend(byte),
                Ok(_) => return Ok(Some(String::from_utf8_lossy(&line).into_owned())),
                Err(error) if error.kind() == io::ErrorKind::Interrupted && !is_given_up() => {}
                Err(error) => return Err(error),
            }
        }
    }
}

#[cfg(unix)]
mod unix {
    use std::io::{self, Read};
    use std::os::fd::AsFd;

    use nix::poll::{PollFd, PollFlags, poll};
    use nix::sys::termios::{InputFlags, LocalFlags, SetArg, SpecialCharacterIndices};
    use nix::sys::termios::{tcgetattr, tcsetattr};

    use super::Input;
    use crate::toplevel::screen::Hint;

    /// No byte of one key comes later than this after the one before.
    const MOMENT_MILLISECONDS: u16 = 40;
    const HESITATION_MILLISECONDS: u16 = 1000;
    const ESCAPE: char = '\x1b';

    impl Read for Input {
        fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
            if !arrives_within(MOMENT_MILLISECONDS) {
                return Err(io::ErrorKind::Interrupted.into());
            }
            Ok(nix::unistd::read(io::stdin().as_fd(), buffer)?)
        }
    }

    /// A fault counts as input, so that the read reports it.
    fn arrives_within(milliseconds: u16) -> bool {
        let stdin = io::stdin();
        let outcome = poll(&mut [PollFd::new(stdin.as_fd(), PollFlags::POLLIN)], milliseconds);
        !matches!(outcome, Ok(0) | Err(nix::Error::EINTR))
    }

    /// Waits for a key on the terminal, and does not show it. Ctrl-C is a key like any other.
    pub fn read_key() -> io::Result<Option<char>> {
        in_raw_mode(read_character)
    }

    /// As [`read_key`], but passes over keys that send an escape sequence, and shows `hint` until
    /// the key comes if that takes a while.
    pub fn read_choice(hint: Option<&str>) -> io::Result<Option<char>> {
        in_raw_mode(|| {
            let mut shown = None;
            loop {
                if shown.is_none() && !arrives_within(HESITATION_MILLISECONDS) {
                    shown = hint.map(Hint::show);
                }
                match read_character()? {
                    Some(ESCAPE) => skip_escape_sequence()?,
                    key => return Ok(key),
                }
            }
        })
    }

    fn in_raw_mode<T>(read: impl FnOnce() -> io::Result<T>) -> io::Result<T> {
        let usual = tcgetattr(io::stdin())?;
        let mut raw = usual.clone();
        raw.local_flags.remove(LocalFlags::ICANON | LocalFlags::ECHO | LocalFlags::ISIG);
        raw.input_flags.remove(InputFlags::ICRNL);
        raw.control_chars[SpecialCharacterIndices::VMIN as usize] = 1;
        raw.control_chars[SpecialCharacterIndices::VTIME as usize] = 0;
        tcsetattr(io::stdin(), SetArg::TCSANOW, &raw)?;
        let outcome = read();
        tcsetattr(io::stdin(), SetArg::TCSANOW, &usual)?;
        outcome
    }

    fn skip_escape_sequence() -> io::Result<()> {
        let next = || if arrives_within(MOMENT_MILLISECONDS) { read_character() } else { Ok(None) };
        if matches!(next()?, Some('[' | 'O')) {
            // Digits and punctuation are parameters, and anything else is the end.
            while matches!(next()?, Some(' '..='?')) {}
        }
        Ok(())
    }

    fn read_character() -> io::Result<Option<char>> {
        let mut bytes = Vec::new();
        loop {
            let mut byte = [0];
            match Input.read_exact(&mut byte) {
                Err(error) if error.kind() == io::ErrorKind::UnexpectedEof => return Ok(None),
                outcome => outcome?,
            }
            bytes.extend(byte);
            if !std::str::from_utf8(&bytes).is_err_and(|error| error.error_len().is_none()) {
                return Ok(String::from_utf8_lossy(&bytes).chars().next());
            }
        }
    }
}

#[cfg(not(unix))]
mod portable {
    use std::io::{self, Read};

    impl Read for super::Input {
        fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
            io::stdin().read(buffer)
        }
    }

    /// Where there is no raw mode, a key is the first character of a line.
    pub fn read_key() -> io::Result<Option<char>> {
        let mut line = String::new();
        io::stdin().read_line(&mut line)?;
        Ok(line.chars().next())
    }

    pub fn read_choice(_hint: Option<&str>) -> io::Result<Option<char>> {
        read_key()
    }
}
