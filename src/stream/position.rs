//! Counts of what has passed through a stream.

/// A place in a stream. Lines count from 1, the rest from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Position {
    pub chars: u64,
    pub line: u64,
    pub column: u64,
    pub bytes: u64,
}

impl Position {
    pub const START: Self = Self { chars: 0, line: 1, column: 0, bytes: 0 };

    /// Counts the characters of `text`. Bytes depend on the encoding, so the caller counts them.
    #[inline]
    pub fn advance(&mut self, text: &str) {
        for &byte in text.as_bytes() {
            let continues_char = byte & 0xC0 == 0x80;
            if !continues_char {
                self.count(byte);
            }
        }
    }

    pub(super) fn advance_byte(&mut self, byte: u8) {
        self.count(byte);
        self.bytes += 1;
    }

    #[inline]
    fn count(&mut self, first_byte: u8) {
        const BACKSPACE: u8 = 8;
        self.chars += 1;
        self.column = match first_byte {
            b' '.. => self.column + 1,
            b'\n' => {
                self.line += 1;
                0
            }
            b'\r' => 0,
            b'\t' => (self.column | 7) + 1,
            BACKSPACE => self.column.saturating_sub(1),
            _ => self.column + 1,
        };
    }
}
