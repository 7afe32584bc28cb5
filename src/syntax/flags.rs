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
    fn from_name(name: &str) -> Option<Quotes> {
        let all = [Quotes::Codes, Quotes::Chars, Quotes::Atom, Quotes::String];
        all.into_iter().find(|meaning| meaning.name() == name)
    }

    fn name(self) -> &'static str {
        match self {
            Quotes::Codes => "codes",
            Quotes::Chars => "chars",
            Quotes::Atom => "atom",
            Quotes::String => "string",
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
    /// Whether `/*` inside a block comment opens another.
    pub nested_comments: bool,
    /// Dicts, `Dict.key` and `f()`.
    pub extended_terms: bool,
    /// Operators as operands, arguments of a priority above 999, and needless quotes that keep a
    /// name from being an operator.
    pub loose_priorities: bool,
    /// Whether `a xfy b yfx c` and `fy a yfx c` group to the left when the priorities are equal.
    pub ties_group_left: bool,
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
        nested_comments: true,
        extended_terms: true,
        loose_priorities: true,
        ties_group_left: true,
        detached_minus: false,
        standard_output: false,
    };

    pub const ISO: SyntaxFlags = SyntaxFlags {
        double_quotes: Quotes::Codes,
        back_quotes: None,
        character_escapes: true,
        extended_tokens: false,
        nested_comments: false,
        extended_terms: false,
        loose_priorities: false,
        ties_group_left: false,
        detached_minus: true,
        standard_output: true,
    };

    pub const fn of_dialect(iso: bool) -> SyntaxFlags {
        if iso { SyntaxFlags::ISO } else { SyntaxFlags::DEFAULT }
    }

    /// The value of one of the flags that a program may set.
    pub fn get(&self, name: &str) -> Option<&'static str> {
        match name {
            "double_quotes" => Some(self.double_quotes.name()),
            "back_quotes" => Some(self.back_quotes.map_or("error", Quotes::name)),
            "character_escapes" => Some(if self.character_escapes { "true" } else { "false" }),
            _ => None,
        }
    }

    /// These flags with one changed, if it can have that value.
    pub fn with(mut self, name: &str, value: &str) -> Option<SyntaxFlags> {
        match (name, value) {
            ("double_quotes", _) => self.double_quotes = Quotes::from_name(value)?,
            ("back_quotes", "error") => self.back_quotes = None,
            ("back_quotes", _) => self.back_quotes = Some(Quotes::from_name(value)?),
            ("character_escapes", _) => self.character_escapes = value.parse().ok()?,
            _ => return None,
        }
        Some(self)
    }
}
