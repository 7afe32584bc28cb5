//! Source files as people save them: any of the usual encodings and line ends.

use super::{Channel, Encoding, Mode, Newline, OpenOptions, Stream};
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

impl Stream {
    /// Opens a program. Also returns the encoding that was guessed, if the file is not in
    /// Unicode and the guess could therefore be wrong.
    pub fn open_source(path: &Path) -> io::Result<(Self, Option<Encoding>)> {
        let mut stream = Self::open(path, OpenOptions::new(Mode::Read))?;
        stream.set_newline(Newline::Detect);
        let mut guess = None;
        if let Channel::Input(input) = &mut stream.channel
            && stream.bom == Some(false)
        {
            if detect_utf16(input.bytes()).is_none() && is_large_and_utf8(path)? {
                return Ok((stream, None));
            }
            while !input.source_ended {
                input.read_source()?;
            }
            let encoding;
            (encoding, guess) = detect(input.bytes());
            input.set_encoding(encoding);
            input.is_guess_reported = guess.is_some();
        }
        Ok((stream, guess))
    }
}

/// Whether a file is in UTF-8, and so large that it is better read twice than held whole.
fn is_large_and_utf8(path: &Path) -> io::Result<bool> {
    const PIECE: usize = 64 << 10;
    if path.metadata()?.len() < 4 * PIECE as u64 {
        return Ok(false);
    }
    let (mut file, mut waiting) = (File::open(path)?, Vec::with_capacity(PIECE + 4));
    while file.by_ref().take(PIECE as u64).read_to_end(&mut waiting)? > 0 {
        match str::from_utf8(&waiting) {
            Ok(_) => waiting.clear(),
            Err(cut) if cut.error_len().is_none() => _ = waiting.drain(..cut.valid_up_to()),
            Err(_) => return Ok(false),
        }
    }
    Ok(waiting.is_empty())
}

/// The encoding in which to read a file that has no byte-order mark, and the guess to report.
fn detect(bytes: &[u8]) -> (Encoding, Option<Encoding>) {
    if let Some(utf16) = detect_utf16(bytes) {
        return (utf16, None);
    }
    if std::str::from_utf8(bytes).is_ok() {
        return (Encoding::Utf8, None);
    }
    let (mut valid, mut invalid) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        valid += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        invalid += chunk.invalid().len();
    }
    // In a file that two editors have worked on, only the stray bytes are Windows-1252.
    let encoding = if valid >= invalid { Encoding::Utf8 } else { Encoding::Windows1252 };
    (encoding, Some(Encoding::Windows1252))
}

/// Programs are largely ASCII, so in UTF-16 one byte of many pairs is zero.
fn detect_utf16(bytes: &[u8]) -> Option<Encoding> {
    let sample = &bytes[..bytes.len().min(4096)];
    let zeros_at = |index: usize| sample.chunks_exact(2).filter(|pair| pair[index] == 0).count();
    let (first, second) = (zeros_at(0), zeros_at(1));
    let dominates = |many: usize, few: usize| many > sample.len() / 16 && many > 4 * few;
    if dominates(first, second) {
        Some(Encoding::Utf16Be)
    } else {
        dominates(second, first).then_some(Encoding::Utf16Le)
    }
}
