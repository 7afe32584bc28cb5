//! The atoms that name the settings of a stream.

use crate::builtins::args::Argument;
use crate::engine::{Machine, Raise};
use crate::stream::{Buffering, Encoding, EofAction, Mode, Newline, Unrepresentable};
use crate::term::{Atom, Cell};

/// A value that programs give as one of a few atoms.
pub trait Keyword: Copy + PartialEq + 'static {
    const NAMES: &[(&str, Self)];

    fn name(self) -> &'static str {
        Self::NAMES.iter().find(|entry| entry.1 == self).map_or("", |entry| entry.0)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum StreamType {
    Text,
    Binary,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum SeekMethod {
    Start,
    Current,
    End,
}

macro_rules! keywords {
    ($($type:ident in $domain:literal { $($name:literal => $variant:ident),* })*) => {$(
        impl Keyword for $type {
            const NAMES: &[(&str, Self)] = &[$(($name, $type::$variant)),*];
        }

        impl Argument for $type {
            fn read(m: &mut Machine, term: Cell) -> Result<Self, Raise> {
                let name = Atom::read(m, term)?;
                let found = Self::NAMES.iter().find(|entry| entry.0 == m.atoms.text(name));
                found.map(|entry| entry.1).ok_or_else(|| m.domain_error($domain, term))
            }
        }
    )*};
}

keywords! {
    Mode in "io_mode" { "read" => Read, "write" => Write, "append" => Append, "update" => Update }
    EofAction in "eof_action" { "error" => Error, "eof_code" => EofCode, "reset" => Reset }
    Buffering in "buffer" { "full" => Full, "line" => Line, "false" => None }
    Newline in "newline" { "posix" => Posix, "dos" => Dos, "detect" => Detect }
    StreamType in "type" { "text" => Text, "binary" => Binary }
    SeekMethod in "seek_method" { "bof" => Start, "current" => Current, "eof" => End }
    Unrepresentable in "representation_errors" {
        "error" => Error, "prolog" => Prolog, "unicode" => Unicode, "xml" => Xml
    }
}

impl Argument for Encoding {
    fn read(m: &mut Machine, term: Cell) -> Result<Encoding, Raise> {
        let name = Atom::read(m, term)?;
        Encoding::from_name(m.atoms.text(name)).ok_or_else(|| m.domain_error("encoding", term))
    }
}
