//! Character encodings and line-end conventions, one character at a time.
//!
//! Decoding never fails: a byte that is not valid UTF-8 is read as Windows-1252, which is what
//! it nearly always is, and half a surrogate pair is read as U+FFFD.

use std::char::REPLACEMENT_CHARACTER;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Encoding {
    Utf8,
    Utf16Be,
    Utf16Le,
    Ascii,
    Latin1,
    Windows1252,
    Octet,
}

/// How line ends are written, and which ones are read as `\n`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Newline {
    /// LF only.
    Posix,
    /// Writes CRLF; reads CRLF and LF.
    Dos,
    /// Writes LF; reads CRLF, LF and CR.
    Detect,
}

/// The first name of each encoding is the one reported.
const NAMES: [(&str, Encoding); 14] = [
    ("utf8", Encoding::Utf8),
    ("utf16be", Encoding::Utf16Be),
    ("utf16le", Encoding::Utf16Le),
    ("ascii", Encoding::Ascii),
    ("iso_latin_1", Encoding::Latin1),
    ("windows_1252", Encoding::Windows1252),
    ("octet", Encoding::Octet),
    ("text", Encoding::Utf8),
    ("default", Encoding::Utf8),
    ("wchar_t", Encoding::Utf8),
    ("UTF-8", Encoding::Utf8),
    ("ISO-8859-1", Encoding::Latin1),
    ("unicode_be", Encoding::Utf16Be),
    ("unicode_le", Encoding::Utf16Le),
];

impl Encoding {
    pub fn from_name(name: &str) -> Option<Self> {
        NAMES.iter().find(|(known, _)| known.eq_ignore_ascii_case(name)).map(|entry| entry.1)
    }

    pub fn name(self) -> &'static str {
        NAMES.iter().find(|entry| entry.1 == self).map_or("", |entry| entry.0)
    }

    /// The encoding that a byte-order mark at the start of `bytes` declares, and the mark's size.
    pub(super) fn from_bom(bytes: &[u8]) -> Option<(Self, usize)> {
        let (declared, size) = encoding_rs::Encoding::for_bom(bytes)?;
        let encoding = if declared == encoding_rs::UTF_16BE {
            Self::Utf16Be
        } else if declared == encoding_rs::UTF_16LE {
            Self::Utf16Le
        } else {
            Self::Utf8
        };
        Some((encoding, size))
    }

    /// Whether `decode` had to fall back on Windows-1252 to give `c` from `size` bytes.
    pub(super) fn is_guess(self, c: char, size: usize) -> bool {
        self == Self::Utf8 && size == 1 && !c.is_ascii()
    }

    pub(super) fn is_unicode(self) -> bool {
        matches!(self, Self::Utf8 | Self::Utf16Be | Self::Utf16Le)
    }

    /// The size in bytes of an ASCII character.
    pub(super) fn unit_size(self) -> u64 {
        if matches!(self, Self::Utf16Be | Self::Utf16Le) { 2 } else { 1 }
    }

    /// The first character of `bytes` and its size. `None` if there is none, or if it is cut
    /// short and the input is not `complete`.
    pub(super) fn decode(self, bytes: &[u8], complete: bool) -> Option<(char, usize)> {
        let &first = bytes.first()?;
        match self {
            Self::Utf8 => decode_utf8(bytes, complete),
            Self::Utf16Be => decode_utf16(bytes, complete, u16::from_be_bytes),
            Self::Utf16Le => decode_utf16(bytes, complete, u16::from_le_bytes),
            Self::Windows1252 => Some((windows_1252(first), 1)),
            Self::Ascii | Self::Latin1 | Self::Octet => Some((char::from(first), 1)),
        }
    }

    /// All the characters of `bytes`.
    pub fn decode_all(self, mut bytes: &[u8]) -> String {
        let mut text = String::with_capacity(bytes.len());
        while let Some((c, size)) = self.decode(bytes, true) {
            text.push(c);
            bytes = &bytes[size..];
        }
        text
    }

    /// Appends `c` to `out`. False if this encoding has no such character.
    pub fn encode(self, c: char, out: &mut Vec<u8>) -> bool {
        let mut units = [0; 2];
        let units = c.encode_utf16(&mut units).iter();
        match self {
            Self::Utf8 => out.extend_from_slice(c.encode_utf8(&mut [0; 4]).as_bytes()),
            Self::Utf16Be => out.extend(units.flat_map(|unit| unit.to_be_bytes())),
            Self::Utf16Le => out.extend(units.flat_map(|unit| unit.to_le_bytes())),
            _ if c.is_ascii() => out.push(c as u8),
            Self::Ascii => return false,
            Self::Latin1 | Self::Octet => match u8::try_from(c) {
                Ok(byte) => out.push(byte),
                Err(_) => return false,
            },
            Self::Windows1252 => match (0x80..=0xFF).find(|&byte| windows_1252(byte) == c) {
                Some(byte) => out.push(byte),
                None => return false,
            },
        }
        true
    }
}

fn windows_1252(byte: u8) -> char {
    let bytes = [byte];
    let (text, _) = encoding_rs::WINDOWS_1252.decode_without_bom_handling(&bytes);
    text.chars().next().unwrap_or(REPLACEMENT_CHARACTER)
}

fn decode_utf8(bytes: &[u8], complete: bool) -> Option<(char, usize)> {
    let size = (bytes[0].leading_ones() as usize).clamp(1, bytes.len());
    match std::str::from_utf8(&bytes[..size]) {
        Ok(text) => text.chars().next().map(|c| (c, size)),
        Err(error) if error.error_len().is_none() && !complete => None,
        Err(_) => Some((windows_1252(bytes[0]), 1)),
    }
}

fn decode_utf16(bytes: &[u8], complete: bool, unit: fn([u8; 2]) -> u16) -> Option<(char, usize)> {
    let units = bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]]));
    match char::decode_utf16(units).next() {
        Some(Ok(c)) => Some((c, 2 * c.len_utf16())),
        _ if bytes.len() < 4 && !complete => None,
        _ => Some((REPLACEMENT_CHARACTER, bytes.len().min(2))),
    }
}
