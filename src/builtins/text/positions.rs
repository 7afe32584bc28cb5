//! Finds a character by its position in UTF-8 text, without scanning long text again and again.

use std::sync::Arc;

use super::Text;
use crate::engine::Machine;
use crate::term::BoxKind;

/// The characters between two entries of an index.
const STRIDE: usize = 64;
/// Text of no more bytes than this is quicker to scan than to index.
const SHORT_TEXT: usize = 256;
const KEPT_INDEXES: usize = 4;

struct Index {
    text: Arc<str>,
    char_count: usize,
    /// The byte offset of every `STRIDE`th character.
    offsets: Vec<usize>,
}

/// The indexes of the long texts outside ASCII that were used last, the latest first.
#[derive(Default)]
struct Indexes(Vec<Index>);

impl Text {
    #[inline]
    pub fn char_count(&self, m: &mut Machine) -> usize {
        match self {
            Text::Atom(atom) => m.atoms.char_count(*atom),
            _ if self.is_known_ascii(m) => self.as_str(m).len(),
            _ => match self.index(m) {
                Some(index) => index.char_count,
                None => self.as_str(m).chars().count(),
            },
        }
    }

    /// Where the character at `position` starts; the end of the text if there is none.
    #[inline]
    pub fn byte_offset(&self, m: &mut Machine, position: usize) -> usize {
        if self.is_known_ascii(m) {
            return position.min(self.as_str(m).len());
        }
        let (start, further) = match self.index(m) {
            Some(index) => {
                let entry = (position / STRIDE).min(index.offsets.len() - 1);
                (index.offsets[entry], position - entry * STRIDE)
            }
            None => (0, position),
        };
        let rest = &self.as_str(m)[start..];
        start + rest.char_indices().nth(further).map_or(rest.len(), |(offset, _)| offset)
    }

    #[inline]
    fn is_known_ascii(&self, m: &Machine) -> bool {
        match self {
            Text::Atom(atom) => m.atoms.char_count(*atom) == m.atoms.text(*atom).len(),
            Text::String(string) => m.heap.box_kind(*string) == Some(BoxKind::AsciiString),
            Text::Made(_) => false,
        }
    }

    fn index<'m>(&self, m: &'m mut Machine) -> Option<&'m Index> {
        if matches!(self, Text::Made(_)) || self.as_str(m).len() <= SHORT_TEXT {
            return None;
        }
        let mut indexes = std::mem::take(&mut m.extension::<Indexes>().0);
        let text = self.as_str(m);
        let is_same = |index: &Index| std::ptr::eq(&*index.text, text) || *index.text == *text;
        let index = match indexes.iter().position(is_same) {
            Some(found) => indexes.remove(found),
            None => Index {
                text: match self {
                    Text::Atom(atom) => m.atoms.shared_text(*atom).clone(),
                    _ => text.into(),
                },
                char_count: text.chars().count(),
                offsets: text.char_indices().step_by(STRIDE).map(|(offset, _)| offset).collect(),
            },
        };
        indexes.truncate(KEPT_INDEXES - 1);
        indexes.insert(0, index);
        let kept = &mut m.extension::<Indexes>().0;
        *kept = indexes;
        kept.first()
    }
}
