//! Atoms, and those that Rust code knows by name.

/// An index into a machine's [`super::Atoms`].
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord, Debug)]
pub struct Atom(u32);

impl Atom {
    #[inline(always)]
    pub const fn from_index(index: u32) -> Atom {
        Atom(index)
    }

    #[inline(always)]
    pub const fn index(self) -> u32 {
        self.0
    }
}

macro_rules! well_known_atoms {
    ($($name:ident = $text:literal,)*) => {
        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        enum Position { $($name),* }
        $(pub const $name: Atom = Atom(Position::$name as u32);)*
        pub(super) const WELL_KNOWN: &[&str] = &[$($text),*];
    };
}

well_known_atoms! {
    NIL = "[]",
    DOT = ".",
    CURLY = "{}",
    COMMA = ",",
    SEMICOLON = ";",
    BAR = "|",
    CUT = "!",
    NECK = ":-",
    ARROW = "->",
    SOFT_ARROW = "*->",
    COLON = ":",
    EQUALS = "=",
    UNIV = "=..",
    IDENTICAL = "==",
    LESS = "<",
    GREATER = ">",
    LESS_EQUAL = "=<",
    GREATER_EQUAL = ">=",
    NUMBER_EQUAL = "=:=",
    NUMBER_NOT_EQUAL = "=\\=",
    PLUS = "+",
    MINUS = "-",
    STAR = "*",
    SLASH = "/",
    INT_DIVIDE = "//",
    CARET = "^",
    SHIFT_LEFT = "<<",
    SHIFT_RIGHT = ">>",
    BIT_OR = "\\/",
    MOD = "mod",
    IS = "is",
    TRUE = "true",
    FALSE = "false",
    FAIL = "fail",
    CALL = "call",
    ERROR = "error",
    USER = "user",
    SYSTEM = "system",
    END_OF_FILE = "end_of_file",
    NUMBERED_VAR = "$VAR",
    WAKE = "$wake",
    INTERPRET = "$interpret",
    TRACE = "trace",
    LANDMARK = "$landmark",
    ATTRIBUTE = "att",
    QUERY = "?-",
    GRAMMAR_RULE = "-->",
    SINGLE_SIDED = "=>",
    DOLLAR = "$",
    TERM_EXPANSION = "term_expansion",
    GOAL_EXPANSION = "goal_expansion",
    PROLOG_DEBUG = "prolog_debug",
    OMITTED = "omitted",
    TABLE_ADD = "$table_add",
    FRAME = "$frame",
    TRACED = "$traced",
    RESIDUE = "$residue",
    CLPFD = "clpfd",
    FD_STATE = "$fd",
    PROPAGATOR = "$propagator",
    INF = "inf",
    SUP = "sup",
    DICT = "$dict",
    DICT_ACCESS = "$dot",
}
