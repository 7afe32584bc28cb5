//! Why a text could not be read.

use std::io;

use super::Place;
use crate::term::{Atoms, Cell, Heap};

/// The argument of `syntax_error/1`.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Cause {
    OperatorExpected,
    OperatorClash,
    OperatorBalance,
    CannotStartTerm,
    QuotedPunctuation,
    ListRest,
    EndOfClause,
    EndOfClauseExpected,
    TextAfterEnd,
    EndOfFile,
    EndOfFileInBlockComment,
    EndOfFileInQuoted(char),
    EndOfLineInQuoted(char),
    UndefinedCharEscape(char),
    IllegalCharacterCode,
    IllegalCharacter,
    /// A typographic quote, as word processors and slides make them.
    CurlyQuote(char),
    BackQuotedString,
    IllegalNumber,
    FloatOverflow,
    KeyExpected,
    ColonExpected,
    DuplicateKey(Cell),
    TooManyArguments,
}

impl Cause {
    fn name(self) -> &'static str {
        match self {
            Cause::OperatorExpected => "operator_expected",
            Cause::OperatorClash => "operator_clash",
            Cause::OperatorBalance => "operator_balance",
            Cause::CannotStartTerm => "cannot_start_term",
            Cause::QuotedPunctuation => "quoted_punctuation",
            Cause::ListRest => "list_rest",
            Cause::EndOfClause => "end_of_clause",
            Cause::EndOfClauseExpected => "end_of_clause_expected",
            Cause::TextAfterEnd => "text_after_end",
            Cause::EndOfFile => "end_of_file",
            Cause::EndOfFileInBlockComment => "end_of_file_in_block_comment",
            Cause::EndOfFileInQuoted(_) => "end_of_file_in_quoted",
            Cause::EndOfLineInQuoted(_) => "end_of_line_in_quoted",
            Cause::UndefinedCharEscape(_) => "undefined_char_escape",
            Cause::IllegalCharacterCode => "illegal_character_code",
            Cause::IllegalCharacter => "illegal_character",
            Cause::CurlyQuote(_) => "curly_quote",
            Cause::BackQuotedString => "back_quoted_string",
            Cause::IllegalNumber => "illegal_number",
            Cause::FloatOverflow => "float_overflow",
            Cause::KeyExpected => "key_expected",
            Cause::ColonExpected => "colon_expected",
            Cause::DuplicateKey(_) => "duplicate_key",
            Cause::TooManyArguments => "too_many_arguments",
        }
    }

    pub fn to_term(self, heap: &mut Heap, atoms: &mut Atoms) -> Cell {
        let name = atoms.intern(self.name());
        let culprit = match self {
            Cause::EndOfFileInQuoted(character)
            | Cause::EndOfLineInQuoted(character)
            | Cause::UndefinedCharEscape(character)
            | Cause::CurlyQuote(character) => {
                atoms.intern(character.encode_utf8(&mut [0; 4])).into()
            }
            Cause::DuplicateKey(key) => key,
            _ => return name.into(),
        };
        heap.compound(name, &[culprit])
    }
}

#[derive(Debug)]
pub enum ReadError {
    /// The place is that of the offending token.
    Syntax(Cause, Place),
    Io(io::Error),
}

/// A syntax error inside the reader, at a byte offset in the source's buffer.
#[derive(Clone, Copy, Debug)]
pub struct Fault {
    pub cause: Cause,
    pub at: usize,
}

impl Cause {
    pub(super) fn at(self, at: usize) -> Fault {
        Fault { cause: self, at }
    }
}
