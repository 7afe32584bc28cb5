//! Finds a character by its position, without scanning long text again and again.

use std::sync::Arc;

use super::Text;
use crate::engine::Machine;
use crate::term::{Atom, IndexedText, char_index};

/// An atom of no more bytes than this is quicker to scan than to index.
const SHORT_ATOM: usize = 128;
const KEPT_INDEXES: usize = 8;

/// The indexes of the long atoms outside ASCII that were used last, the latest first. A string
/// carries its own.
#[derive(Default)]
struct AtomIndexes(Vec<(Arc<str>, Vec<u64>)>);

impl Text {
    #[inline(always)]
    pub fn char_count(&self, m: &Machine) -> usize {
        match self {
            Text::Atom(atom) => m.atoms.char_count(*atom),
            _ => self.positions(m).char_count(),
        }
    }

    /// Where the character at `position` starts; the end of the text if there is none.
    #[inline]
    pub fn byte_offset(&self, m: &mut Machine, position: usize) -> usize {
        let bytes = self.as_str(m).len();
        match self {
            Text::Atom(atom) if bytes > SHORT_ATOM && bytes != m.atoms.char_count(*atom) => {
                indexed_atom(m, *atom).byte_offset(position)
            }
            _ => self.positions(m).byte_offset(position),
        }
    }

    #[inline(always)]
    fn positions<'t>(&'t self, m: &'t Machine) -> IndexedText<'t> {
        match self {
            Text::Atom(atom) => {
                IndexedText::without_index(m.atoms.text(*atom), m.atoms.char_count(*atom))
            }
            Text::String(string) => m.heap.as_indexed_string(*string).expect("it was read as one"),
            Text::Made(text) => IndexedText::without_index(text, text.chars().count()),
        }
    }
}

fn indexed_atom(m: &mut Machine, atom: Atom) -> IndexedText<'_> {
    let text = m.atoms.shared_text(atom);
    let AtomIndexes(indexes) = m.extension();
    match indexes.iter().position(|(known, _)| Arc::ptr_eq(known, &text)) {
        Some(found) => indexes[..=found].rotate_right(1),
        None => {
            let index = char_index(&text).collect();
            indexes.truncate(KEPT_INDEXES - 1);
            indexes.insert(0, (text, index));
        }
    }
    IndexedText::new(&indexes[0].0, &indexes[0].1)
}
