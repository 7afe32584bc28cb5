//! Joins tokens into text that reads back as the same tokens, and quotes those that need it.

use std::fmt::{self, Write};

use super::lexeme::Lexeme;
use super::{SyntaxFlags, chars};

/// How much text gathers before it goes to the sink.
const CHUNK_BYTES: usize = 8192;

pub fn needs_quotes(name: &str) -> bool {
    match Lexeme::first(name) {
        Some((Lexeme::Name | Lexeme::Symbols | Lexeme::Solo, length)) => {
            length < name.len() || name == "."
        }
        _ => name != "[]" && name != "{}",
    }
}

pub fn quote(text: &str, mark: char, flags: SyntaxFlags, unicode_escapes: bool) -> String {
    let mut quoted = String::with_capacity(text.len() + 2);
    quoted.push(mark);
    let is_plain = |byte: u8| matches!(byte, b' '..=b'~') && byte != b'\\' && byte != mark as u8;
    let (plain, rest) = text.split_at(text.bytes().take_while(|&byte| is_plain(byte)).count());
    quoted.push_str(plain);
    for character in rest.chars() {
        match character {
            _ if character == mark => {
                let is_doubled = flags.standard_output || !flags.character_escapes;
                quoted.extend([if is_doubled { mark } else { '\\' }, mark]);
            }
            _ if !flags.character_escapes => quoted.push(character),
            '\\' => quoted.push_str("\\\\"),
            '\x07'..='\r' => {
                quoted.extend(['\\', char::from(b"abtnvfr"[character as usize - 7])]);
            }
            _ if chars::is_invisible(character) => {
                quoted.push_str(&match u32::from(character) {
                    code if flags.standard_output => format!("\\{code:o}\\"),
                    code if !unicode_escapes => format!("\\x{code:X}\\"),
                    code @ ..=0xffff => format!("\\u{code:04X}"),
                    code => format!("\\U{code:08X}"),
                });
            }
            _ => quoted.push(character),
        }
    }
    quoted.push(mark);
    quoted
}

/// What the last token must not touch, beyond what would merge with it.
#[derive(Clone, Copy, Default)]
pub struct KeepOff {
    pub bracket: bool,
    pub brace: bool,
    pub digit: bool,
}

pub struct Output<'s> {
    sink: &'s mut dyn Write,
    chunk: String,
    last: char,
    pub keep_off: KeepOff,
}

impl<'s> Output<'s> {
    pub fn new(sink: &'s mut dyn Write) -> Output<'s> {
        Output { sink, chunk: String::with_capacity(128), last: ' ', keep_off: KeepOff::default() }
    }

    /// Adds a token, and says whether it took a space to keep it apart from the last.
    pub fn token(&mut self, text: &str) -> bool {
        let needs_space = text.chars().next().is_some_and(|next| self.would_merge(next));
        if needs_space {
            self.chunk.push(' ');
        }
        self.raw(text);
        needs_space
    }

    fn would_merge(&self, next: char) -> bool {
        match next {
            '(' => self.keep_off.bracket,
            '{' => self.keep_off.brace,
            '0'..='9' if self.keep_off.digit => true,
            '\'' => self.last == next || self.last.is_ascii_digit(),
            '"' => self.last == next,
            _ if matches!(self.last, ' ' | '(' | '[' | ',') => false,
            _ if chars::is_alphanumeric(next) => chars::is_alphanumeric(self.last),
            _ => chars::is_symbol(next) && chars::is_symbol(self.last),
        }
    }

    /// Adds text that may touch whatever came before.
    pub fn raw(&mut self, text: &str) {
        if let Some(last) = text.chars().next_back() {
            self.chunk.push_str(text);
            self.last = last;
            self.keep_off = KeepOff::default();
        }
    }

    /// As `raw`, for one character.
    #[inline]
    pub fn mark(&mut self, mark: char) {
        self.chunk.push(mark);
        (self.last, self.keep_off) = (mark, KeepOff::default());
    }

    #[inline]
    pub fn flush_if_full(&mut self) -> fmt::Result {
        if self.chunk.len() < CHUNK_BYTES { Ok(()) } else { self.flush() }
    }

    pub fn flush(&mut self) -> fmt::Result {
        let result = self.sink.write_str(&self.chunk);
        self.chunk.clear();
        result
    }
}
