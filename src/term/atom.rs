//! The atom table, and the atoms that Rust code knows by name.
//!
//! Atoms are collected. One that a Rust table holds across calls must be [`Atoms::pin`]ned.

use std::sync::Arc;

use super::Map;

/// An index into a machine's [`Atoms`].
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
        const WELL_KNOWN: &[&str] = &[$($text),*];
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

struct Entry {
    /// `None` in a collected entry.
    text: Option<Arc<str>>,
    /// The first bytes of the text, as a number that sorts as they do.
    prefix: u64,
    char_count: usize,
    pinned: bool,
}

/// Every atom of one machine.
pub struct Atoms {
    entries: Vec<Entry>,
    by_text: Map<Arc<str>, Atom>,
    free: Vec<Atom>,
    bytes_made: usize,
}

/// What an atom costs besides its text.
const ENTRY_BYTES: usize = 96;

impl Default for Atoms {
    fn default() -> Atoms {
        let mut atoms = Atoms {
            entries: Vec::with_capacity(1024),
            by_text: Map::with_capacity(1024),
            free: Vec::new(),
            bytes_made: 0,
        };
        for text in WELL_KNOWN {
            atoms.permanent(text);
        }
        atoms
    }
}

impl Atoms {
    pub fn intern(&mut self, text: &str) -> Atom {
        if let Some(atom) = self.find(text) {
            return atom;
        }
        let text: Arc<str> = text.into();
        let prefix = (0..8)
            .fold(0, |prefix, at| prefix << 8 | u64::from(*text.as_bytes().get(at).unwrap_or(&0)));
        let entry = Entry {
            text: Some(text.clone()),
            prefix,
            char_count: text.chars().count(),
            pinned: false,
        };
        let atom = match self.free.pop() {
            Some(atom) => {
                self.entries[atom.0 as usize] = entry;
                atom
            }
            None => {
                self.entries.push(entry);
                Atom(self.entries.len() as u32 - 1)
            }
        };
        self.bytes_made += text.len() + ENTRY_BYTES;
        self.by_text.insert(text, atom);
        atom
    }

    /// Interns an atom that is never collected.
    pub fn permanent(&mut self, text: &str) -> Atom {
        let atom = self.intern(text);
        self.pin(atom);
        atom
    }

    pub fn find(&self, text: &str) -> Option<Atom> {
        self.by_text.get(text).copied()
    }

    pub fn pin(&mut self, atom: Atom) {
        self.entries[atom.0 as usize].pinned = true;
    }

    #[inline]
    pub fn text(&self, atom: Atom) -> &str {
        self.shared_text(atom)
    }

    /// The text, in a form that is cheap to clone and so can outlive a borrow of the table.
    #[inline]
    pub fn shared_text(&self, atom: Atom) -> &Arc<str> {
        self.entries[atom.0 as usize].text.as_ref().expect("a reachable atom is never collected")
    }

    #[inline]
    pub fn char_count(&self, atom: Atom) -> usize {
        self.entries[atom.0 as usize].char_count
    }

    /// The order of two atoms by their characters.
    #[inline(always)]
    pub fn compare(&self, left: Atom, right: Atom) -> std::cmp::Ordering {
        let prefix = |atom: Atom| self.entries[atom.0 as usize].prefix;
        prefix(left).cmp(&prefix(right)).then_with(|| self.text(left).cmp(self.text(right)))
    }

    pub fn count(&self) -> usize {
        self.by_text.len()
    }

    /// Every atom's index is below this.
    pub fn index_limit(&self) -> usize {
        self.entries.len()
    }

    /// The memory taken by the atoms made since the last sweep.
    #[inline]
    pub fn bytes_made(&self) -> usize {
        self.bytes_made
    }

    /// Frees each atom that is neither pinned nor reachable, and returns the bytes that remain.
    pub fn sweep(&mut self, reachable: impl Fn(Atom) -> bool) -> usize {
        let mut kept_bytes = 0;
        for (index, entry) in self.entries.iter_mut().enumerate() {
            let atom = Atom(index as u32);
            if entry.pinned || reachable(atom) {
                kept_bytes += entry.text.as_ref().map_or(0, |text| text.len() + ENTRY_BYTES);
            } else if let Some(text) = entry.text.take() {
                self.by_text.remove(&text);
                self.free.push(atom);
            }
        }
        self.bytes_made = 0;
        kept_bytes
    }
}
