//! Strings on the heap, and positions in UTF-8 text.
//!
//! Invariant: an ASCII box holds just its text. Any other holds its UTF-8 text, padded to whole
//! words, then the words of [`char_index`], then the number of bytes of text.

use super::boxed::as_words;
use super::{BoxKind, Cell, Heap, Tag};

/// The characters between two entries of an index.
const STRIDE: usize = 64;

/// The byte offset of every `STRIDE`th character of `text` after the first, then the number of
/// characters.
pub fn char_index(text: &str) -> impl Iterator<Item = u64> {
    let offsets = text.char_indices().step_by(STRIDE).skip(1).map(|(offset, _)| offset);
    offsets.chain([text.chars().count()]).map(|word| word as u64)
}

/// Text in which a character is found by its position in constant time.
#[derive(Clone, Copy)]
pub struct IndexedText<'t> {
    text: &'t str,
    offsets: &'t [u64],
    char_count: usize,
}

impl<'t> IndexedText<'t> {
    /// `index` is what [`char_index`] made of `text`.
    pub fn new(text: &'t str, index: &'t [u64]) -> IndexedText<'t> {
        let (&char_count, offsets) = index.split_last().expect("an index ends in a count");
        IndexedText { text, offsets, char_count: char_count as usize }
    }

    /// For text that is ASCII, or short enough to scan.
    #[inline]
    pub fn without_index(text: &'t str, char_count: usize) -> IndexedText<'t> {
        IndexedText { text, offsets: &[], char_count }
    }

    #[inline]
    pub fn char_count(self) -> usize {
        self.char_count
    }

    /// Where the character at `position` starts; the end of the text if there is none.
    #[inline]
    pub fn byte_offset(self, position: usize) -> usize {
        if self.char_count == self.text.len() {
            return position.min(self.text.len());
        }
        let strides = (position / STRIDE).min(self.offsets.len());
        let start = strides.checked_sub(1).map_or(0, |entry| self.offsets[entry] as usize);
        let found = self.text[start..].char_indices().nth(position - strides * STRIDE);
        found.map_or(self.text.len(), |(offset, _)| start + offset)
    }
}

impl Heap {
    pub fn string(&mut self, text: &str) -> Cell {
        // SAFETY: the last cell is set now, then the text, and then the header.
        let start = unsafe { self.allocate(1 + text.len().div_ceil(size_of::<Cell>())) };
        self.set(self.top() - 1, Cell::ZERO);
        Cell::bytes_of_mut(&mut self.cells_mut()[start + 1..])[..text.len()]
            .copy_from_slice(text.as_bytes());
        let header = if text.is_ascii() {
            Cell::box_header(BoxKind::AsciiString, text.len())
        } else {
            for word in char_index(text).chain([text.len() as u64]) {
                self.push(&[Cell::from_bits(word)]);
            }
            Cell::box_header(BoxKind::String, (self.top() - start - 1) * size_of::<Cell>())
        };
        self.set(start, header);
        Cell::pointer(Tag::Boxed, start)
    }

    #[inline(always)]
    pub fn as_indexed_string(&self, term: Cell) -> Option<IndexedText<'_>> {
        let term = self.deref(term);
        let header = term.has_tag(Tag::Boxed).then(|| self.field(term, Tag::Boxed, 0))?;
        match header.box_kind() {
            BoxKind::AsciiString => {
                let length = header.box_bytes();
                Some(IndexedText::without_index(self.box_text(term, length), length))
            }
            BoxKind::String => self.wide_string(term),
            _ => None,
        }
    }

    /// The text of a dereferenced string, which has `length` bytes.
    #[inline(always)]
    fn box_text(&self, string: Cell, length: usize) -> &str {
        let bytes = &Cell::bytes_of(&self.cells()[string.address() + 1..])[..length];
        // SAFETY: `string` wrote these bytes from a `str`. Checking again would make access linear.
        unsafe { str::from_utf8_unchecked(bytes) }
    }

    fn wide_string(&self, string: Cell) -> Option<IndexedText<'_>> {
        let (&length, rest) = as_words(&self.box_cells(string)[1..]).split_last()?;
        let index = &rest[(length as usize).div_ceil(size_of::<Cell>())..];
        Some(IndexedText::new(self.box_text(string, length as usize), index))
    }

    #[inline]
    pub fn as_string(&self, term: Cell) -> Option<&str> {
        Some(self.as_indexed_string(term)?.text)
    }

    #[inline]
    pub fn is_string(&self, term: Cell) -> bool {
        matches!(self.box_kind(term), Some(BoxKind::AsciiString | BoxKind::String))
    }
}
