//! Standard input below the standard library's buffer: single keys, and reads that can be given up.

use std::io::{self, Read};

/// Standard input as a pipe or a file. While nothing arrives it reports
/// [`io::ErrorKind::Interrupted`] now and then, at which the machine looks for Ctrl-C or an expired
/// time limit, and reads again.
pub struct Input;

#[cfg(unix)]
impl Read for Input {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        use nix::poll::{PollFd, PollFlags, poll};
        use std::os::fd::AsFd;

        const WAIT_MILLISECONDS: u8 = 40;
        let stdin = io::stdin();
        match poll(&mut [PollFd::new(stdin.as_fd(), PollFlags::POLLIN)], WAIT_MILLISECONDS)? {
            0 => Err(io::ErrorKind::Interrupted.into()),
            _ => Ok(nix::unistd::read(stdin.as_fd(), buffer)?),
        }
    }
}

#[cfg(not(unix))]
impl Read for Input {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        io::stdin().read(buffer)
    }
}

/// Waits for a key on the terminal, and does not show it. Ctrl-C is a key like any other.
#[cfg(unix)]
pub fn read_key() -> io::Result<Option<char>> {
    use nix::sys::termios::{InputFlags, LocalFlags, SetArg, SpecialCharacterIndices};
    use nix::sys::termios::{tcgetattr, tcsetattr};

    let usual = tcgetattr(io::stdin())?;
    let mut raw = usual.clone();
    raw.local_flags.remove(LocalFlags::ICANON | LocalFlags::ECHO | LocalFlags::ISIG);
    raw.input_flags.remove(InputFlags::ICRNL);
    raw.control_chars[SpecialCharacterIndices::VMIN as usize] = 1;
    raw.control_chars[SpecialCharacterIndices::VTIME as usize] = 0;
    tcsetattr(io::stdin(), SetArg::TCSANOW, &raw)?;
    let key = read_character();
    tcsetattr(io::stdin(), SetArg::TCSANOW, &usual)?;
    key
}

#[cfg(unix)]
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

/// Where there is no raw mode, a key is the first character of a line.
#[cfg(not(unix))]
pub fn read_key() -> io::Result<Option<char>> {
    let mut line = String::new();
    io::stdin().read_line(&mut line)?;
    Ok(line.chars().next())
}
