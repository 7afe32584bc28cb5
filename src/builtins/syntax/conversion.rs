//! The table by which the reader replaces characters.

use crate::engine::{Machine, Raise};
use crate::term::{Cell, atom};

fn as_char(m: &Machine, term: Cell) -> Option<char> {
    m.atoms.text(term.as_atom()?).parse().ok()
}

fn required_char(m: &mut Machine, term: Cell) -> Result<char, Raise> {
    as_char(m, term).ok_or_else(|| {
        if m.flags.iso {
            m.representation_error("character")
        } else {
            m.type_error("character", term)
        }
    })
}

fn optional_char(m: &mut Machine, term: Cell) -> Result<Option<char>, Raise> {
    match as_char(m, term) {
        None if !term.is_var() => Err(m.type_error("character", term)),
        character => Ok(character),
    }
}

builtins! {
    /// Makes the reader take each From outside quotes as To, while the flag `char_conversion` is
    /// on. ISO 8.14.5.
    "char_conversion"/2 => fn(m, from: Cell, to: Cell) {
        if from.is_var() || to.is_var() {
            return Err(m.instantiation_error());
        }
        let (from, to) = (required_char(m, from)?, required_char(m, to)?);
        if from == to {
            m.syntax.conversions.remove(&from);
        } else {
            m.syntax.conversions.insert(from, to);
        }
        Ok(true)
    }

    /// True when the reader takes From as To. Enumerates Latin-1, and any other character that is
    /// converted. ISO 8.14.6.
    control "current_char_conversion"/2 => fn(m, from: Cell, to: Cell) {
        let (given_from, given_to) = (optional_char(m, from)?, optional_char(m, to)?);
        let converted = m.syntax.conversions.keys().copied();
        let mut candidates: Vec<char> = match given_from {
            Some(character) => vec![character],
            None => ('\0'..='\u{ff}').chain(converted).chain(given_to).collect(),
        };
        candidates.sort_unstable();
        candidates.dedup();
        let solutions = candidates.into_iter().map(|source| {
            let target = m.syntax.conversions.get(&source).copied().unwrap_or(source);
            let pair = [source, target].map(|c| m.atom(c.encode_utf8(&mut [0; 4])));
            m.heap.compound(atom::MINUS, &pair)
        });
        let solutions = solutions.collect();
        let pattern = m.heap.compound(atom::MINUS, &[from, to]);
        m.unify_each(pattern, solutions)
    }
}
