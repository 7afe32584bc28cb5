//! The ways in which the syntax of the two dialects differs.

/// What quoted text is read as.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Quotes {
    Codes,
    Chars,
    Atom,
    String,
}

impl Quotes {
    pub fn from_name(name: &str) -> Option<Quotes> {
        match name {
            "codes" => Some(Quotes::Codes),
            "chars" => Some(Quotes::Chars),
            "atom" => Some(Quotes::Atom),
            "string" => Some(Quotes::String),
            _ => None,
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct SyntaxFlags {
    pub double_quotes: Quotes,
    /// `None` makes back-quoted text a syntax error.
    pub back_quotes: Option<Quotes>,
    /// Whether a backslash in quotes starts an escape sequence.
    pub character_escapes: bool,
    /// Digit groups, `1e10`, `16'ff`, `1r3`, `1.0Inf`, `\e`, `\s`, `\c`, `\uXXXX`, and control
    /// characters in quotes.
    pub extended_tokens: bool,
    /// Dicts, `Dict.key` and `f()`.
    pub extended_terms: bool,
    /// Operators as operands, arguments of a priority above 999, and needless quotes that keep a
    /// name from being an operator.
    pub loose_priorities: bool,
    /// Whether `- 1` is a number, so that the compound term must be written `- (1)`.
    pub detached_minus: bool,
    /// Whether terms are written with the standard's spacing, escapes and `'$VAR'` terms.
    pub standard_output: bool,
}

impl SyntaxFlags {
    pub const DEFAULT: SyntaxFlags = SyntaxFlags {
        double_quotes: Quotes::String,
        back_quotes: Some(Quotes::Codes),
        character_escapes: true,
        extended_tokens: true,
        extended_terms: true,
        loose_priorities: true,
        detached_minus: false,
        standard_output: false,
    };

    pub const ISO: SyntaxFlags = SyntaxFlags {
        double_quotes: Quotes::Codes,
        back_quotes: None,
        character_escapes: true,
        extended_tokens: false,
        extended_terms: false,
        loose_priorities: false,
        detached_minus: true,
        standard_output: true,
    };

    pub const fn of_dialect(iso: bool) -> SyntaxFlags {
        if iso { SyntaxFlags::ISO } else { SyntaxFlags::DEFAULT }
    }
}
