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
        let mut rest = text.as_bytes();
        while !rest.is_empty() {
            let plain = plain_length(text.as_bytes(), rest);
            (self.chars, self.column) = (self.chars + plain as u64, self.column + plain as u64);
            rest = &rest[plain..];
            if plain < 8
                && let Some(&byte) = rest.split_off_first()
            {
                let continues_char = byte & 0xC0 == 0x80;
                if !continues_char {
                    self.count(byte);
                }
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

/// How many bytes at the start of `rest`, which ends `text`, are surely ASCII characters that take
/// one column. It looks at up to eight at once.
#[inline(always)]
fn plain_length(text: &[u8], rest: &[u8]) -> usize {
    const EACH: u64 = u64::from_le_bytes([1; 8]);
    let word = match (rest.first_chunk(), text.last_chunk()) {
        (Some(&next), _) => u64::from_le_bytes(next),
        (None, Some(&last)) => u64::from_le_bytes(last) >> (8 * (8 - rest.len())),
        (None, None) => return 0,
    };
    let others = (word | word.wrapping_sub(EACH * u64::from(b' '))) & (EACH * 0x80);
    others.trailing_zeros() as usize / 8
}
