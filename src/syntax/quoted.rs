//! Scans what follows a quote: quoted items and `0'c`. Their characters are not converted,
//! unless the opening quote itself comes from a conversion.

use super::error::Fault;
use super::lexeme::Piece;
use super::scanner::{Scanned, Scanner, is_settled};
use super::{Cause, chars};
use crate::term::Number;

impl Scanner<'_> {
    /// Scans from an opening quote to the closing one, even past a bad escape sequence, so that
    /// the rest of the clause is not taken for quoted text.
    pub(super) fn quoted(&mut self, quote: char) -> Result<Scanned, Fault> {
        // ISO 8.14.5.4: only a quote that is there before conversion protects what follows it.
        let is_converted = !self.rest().starts_with(quote);
        self.skip_char();
        if !is_converted && self.take_plain_text(quote) {
            return Ok(Scanned::Quoted(quote));
        }
        self.clear_text();
        let mut first_fault = None;
        loop {
            let Some((piece, length)) = self.next_piece() else {
                return Err(first_fault.unwrap_or(Cause::EndOfFileInQuoted(quote).at(self.start)));
            };
            let (at, rest) = (self.position, self.rest());
            let first = if is_converted { self.peek() } else { rest.chars().next() };
            match piece {
                Piece::Quote if rest.starts_with(quote) && rest[1..].starts_with(quote) => {
                    self.gather(1);
                    self.position += 1;
                }
                _ if first == Some(quote) => {
                    self.skip_char();
                    if !(is_converted && self.is_before(quote)) {
                        return first_fault.map_or(Ok(Scanned::Quoted(quote)), Err);
                    }
                    self.scratch.text.push(quote);
                    self.skip_char();
                }
                Piece::Text if is_converted => {
                    self.scratch.text.extend(first);
                    self.skip_char();
                }
                Piece::Text | Piece::Quote => self.gather(length),
                Piece::Control if self.flags.extended_tokens => self.gather(length),
                Piece::Control if rest.starts_with('\n') => {
                    return Err(Cause::EndOfLineInQuoted(quote).at(self.start));
                }
                _ if !self.flags.character_escapes => self.gather(1),
                Piece::Continuation => {
                    self.position += length;
                    if self.flags.extended_tokens {
                        self.skip_while(|blank| blank != '\n' && chars::is_layout(blank));
                    }
                }
                Piece::SkipLayout if self.flags.extended_tokens => {
                    self.position += length;
                    self.skip_while(chars::is_layout);
                }
                _ => match self.escape(piece, length) {
                    Ok(character) => self.scratch.text.push(character),
                    Err(cause) => first_fault = first_fault.or(Some(cause.at(at))),
                },
            }
        }
    }

    /// Takes the text and the closing quote, if both have arrived and the text stands for itself.
    #[inline]
    fn take_plain_text(&mut self, quote: char) -> bool {
        let rest = self.rest();
        let Some((Piece::Text, length)) = Piece::first(rest) else { return false };
        let is_quote = |byte: u8| char::from(byte) == quote;
        let is_closed = matches!(rest.as_bytes()[length..], [next, after, ..] if is_quote(next) && !is_quote(after));
        if is_closed {
            self.take_raw_text(length);
            self.position += 1;
        }
        is_closed
    }

    /// Scans from `0'`. Where no character follows, the token is `0` and a quoted item comes next.
    pub(super) fn character_code(&mut self) -> Result<Scanned, Fault> {
        self.skip_char();
        let after_zero = self.position;
        self.skip_char();
        let (piece, length) = self.next_piece().ok_or(Cause::EndOfFile.at(self.start))?;
        let (rest, extended) = (self.rest(), self.flags.extended_tokens);
        let first = rest.chars().next().unwrap_or_default();
        let is_lone_quote = first == '\'' && !rest.starts_with("''");
        let character = match piece {
            _ if !extended && (is_lone_quote || piece == Piece::Continuation) => {
                self.position = after_zero;
                '\0'
            }
            Piece::Quote if first == '\'' && !is_lone_quote => {
                self.position += 2;
                first
            }
            Piece::Control if !extended => return Err(Cause::IllegalNumber.at(self.start)),
            _ if first == '\\' && self.flags.character_escapes => {
                self.escape(piece, length).map_err(|cause| cause.at(self.start))?
            }
            _ => {
                self.skip_char();
                first
            }
        };
        Ok(Scanned::Number(Number::Int(u32::from(character).into())))
    }

    /// Whether `character` comes next, after conversion.
    fn is_before(&mut self, character: char) -> bool {
        (!self.rest().is_empty() || self.fetch()) && self.peek() == Some(character)
    }

    fn next_piece(&mut self) -> Option<(Piece, usize)> {
        loop {
            let rest = self.rest();
            let found = Piece::first(rest);
            let is_final = found
                .is_some_and(|(piece, length)| piece == Piece::Text || is_settled(rest, length));
            if is_final || !self.fetch() {
                return found;
            }
        }
    }

    /// Steps over an escape sequence and returns the character that it stands for.
    fn escape(&mut self, piece: Piece, length: usize) -> Result<char, Cause> {
        let character = escaped_character(piece, self.rest(), length, self.flags.extended_tokens);
        self.position += length;
        character
    }
}

fn escaped_character(
    piece: Piece,
    rest: &str,
    length: usize,
    extended: bool,
) -> Result<char, Cause> {
    let text = &rest[..length];
    let letter = rest.chars().nth(1).unwrap_or('\\');
    let is_closed = extended || text.ends_with('\\');
    let code = |digits: &str, radix| {
        let code = u32::from_str_radix(digits.trim_end_matches('\\'), radix);
        code.ok().and_then(char::from_u32).ok_or(Cause::IllegalCharacterCode)
    };
    match piece {
        Piece::Control => Err(Cause::IllegalCharacter),
        Piece::Escape => Ok(match letter {
            'a' => '\x07',
            'b' => '\x08',
            'f' => '\x0c',
            'n' => '\n',
            'r' => '\r',
            't' => '\t',
            'v' => '\x0b',
            _ => letter,
        }),
        Piece::ExtendedEscape if extended => Ok(if letter == 'e' { '\x1b' } else { ' ' }),
        Piece::Octal if is_closed => code(&text[1..], 8),
        Piece::Hexadecimal if is_closed => code(&text[2..], 16),
        Piece::Unicode if extended => code(&text[2..], 16),
        _ => Err(Cause::UndefinedCharEscape(letter)),
    }
}
