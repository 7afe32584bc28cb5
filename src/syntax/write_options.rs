//! How a term is to be written.

use super::Operator;
use crate::term::{Atom, Cell, Map, unseeded_map};

/// What follows an attributed variable.
#[derive(Clone, Copy, PartialEq, Eq, Debug, Default)]
pub enum ShownAttributes {
    #[default]
    Nothing,
    Dots,
    All,
}

/// The options of `write_term/2`. The default is that of an empty option list.
#[derive(Clone, Debug)]
pub struct WriteOptions {
    pub quoted: bool,
    pub ignore_ops: bool,
    /// Whether `'$VAR'(N)` is written as a variable name.
    pub numbervars: bool,
    /// `spacing(next_argument)`: a space after each comma.
    pub spaced_arguments: bool,
    /// Zero for no limit.
    pub max_depth: u32,
    pub priority: u16,
    /// Whether the term is an operand, so that an atom that is an operator gets brackets.
    pub is_operand: bool,
    /// By dereferenced variable.
    pub variable_names: Map<Cell, String>,
    pub attributes: ShownAttributes,
    /// Lists as `.(a,[])`.
    pub dotlists: bool,
    /// Lists as any other compound term.
    pub no_lists: bool,
    /// `{a}` or else `{}(a)`. `None` leaves it to the dialect.
    pub brace_terms: Option<bool>,
    /// Whether a character beyond Latin-1 is reason enough for quotes.
    pub quote_non_ascii: bool,
    /// `\u0001` in place of `\x1\`.
    pub unicode_escapes: bool,
    pub fullstop: bool,
    pub newline: bool,
    /// The name of terms `Name(String)` that are written as that string, bare. `portray/1` runs
    /// before the writer does, and leaves its output in these.
    pub verbatim: Option<Atom>,
}

impl Default for WriteOptions {
    fn default() -> WriteOptions {
        WriteOptions {
            quoted: false,
            ignore_ops: false,
            numbervars: false,
            spaced_arguments: false,
            max_depth: 0,
            priority: Operator::MAX_PRIORITY,
            is_operand: false,
            variable_names: unseeded_map(),
            attributes: ShownAttributes::Nothing,
            dotlists: false,
            no_lists: false,
            brace_terms: None,
            quote_non_ascii: false,
            unicode_escapes: false,
            fullstop: false,
            newline: false,
            verbatim: None,
        }
    }
}

impl WriteOptions {
    /// As `write/1`.
    pub fn plain() -> WriteOptions {
        WriteOptions { numbervars: true, ..WriteOptions::default() }
    }

    /// As `writeq/1`.
    pub fn quoted() -> WriteOptions {
        WriteOptions { quoted: true, ..WriteOptions::plain() }
    }
}
