//! The texts of a machine's atoms.
//!
//! Atoms are collected. One that a Rust table holds across calls must be [`Atoms::pin`]ned.

use std::hash::{BuildHasher, Hasher};
use std::ops::Range;
use std::sync::Arc;

use hashbrown::HashTable;

use super::atom::{Atom, WELL_KNOWN};

/// The most bytes of a text that is kept among the others, with no allocation of its own.
const SHORT: usize = 64;
/// About what an atom costs besides its text.
const ENTRY_BYTES: usize = 32;
/// Room for the atoms that every machine has.
const FIRST_ATOMS: usize = 1792;

#[derive(Clone, Copy)]
struct Entry {
    /// The first bytes of the text, as a number that sorts as they do.
    prefix: u64,
    text: Text,
}

#[derive(Clone, Copy)]
enum Text {
    Collected,
    Short { is_pinned: bool, length: u8, char_count: u8, start: u32 },
    Long { is_pinned: bool, index: u32 },
}

struct LongText {
    text: Arc<str>,
    char_count: usize,
    hash: u64,
}

/// Every atom of one machine.
pub struct Atoms {
    entries: Vec<Entry>,
    short_texts: String,
    long_texts: Vec<LongText>,
    by_text: HashTable<Atom>,
    hasher: ahash::RandomState,
    /// Those of the ASCII characters that have been asked for, which are pinned.
    characters: [Option<Atom>; 128],
    free: Vec<Atom>,
    bytes_made: usize,
    bytes_kept: usize,
}

impl Default for Atoms {
    fn default() -> Atoms {
        let mut atoms = Atoms {
            entries: Vec::with_capacity(FIRST_ATOMS),
            short_texts: String::with_capacity(8 * FIRST_ATOMS),
            long_texts: Vec::new(),
            by_text: HashTable::with_capacity(FIRST_ATOMS),
            hasher: ahash::RandomState::new(),
            characters: [None; 128],
            free: Vec::new(),
            bytes_made: 0,
            bytes_kept: 0,
        };
        for text in WELL_KNOWN {
            atoms.permanent(text);
        }
        atoms
    }
}

/// The first eight bytes, or all of them and then zeros, with the first on top.
#[inline(always)]
pub fn leading_bytes(text: &str) -> u64 {
    let bytes = text.as_bytes();
    if let Some(&eight) = bytes.first_chunk() {
        return u64::from_be_bytes(eight);
    }
    // Pieces that overlap need no loop.
    if let (Some(&first), Some(&last)) = (bytes.first_chunk(), bytes.last_chunk()) {
        let [first, last] = [first, last].map(|four| u64::from(u32::from_be_bytes(four)));
        return first << 32 | last << (64 - 8 * bytes.len());
    }
    let placed = |at: usize| bytes.get(at).map_or(0, |&byte| u64::from(byte) << (56 - 8 * at));
    placed(0) | placed(1) | placed(2)
}

impl Atoms {
    #[inline(always)]
    fn hash(&self, text: &str, prefix: u64) -> u64 {
        let mut hasher = self.hasher.build_hasher();
        if text.len() <= size_of_val(&prefix) {
            hasher.write_u64(prefix);
        } else {
            hasher.write(text.as_bytes());
        }
        hasher.finish()
    }

    #[inline(always)]
    fn find_hashed(&self, text: &str, prefix: u64, hash: u64) -> Option<Atom> {
        let has_text = |&atom: &Atom| match self.entries[atom.index() as usize] {
            entry if entry.prefix != prefix => false,
            Entry { text: Text::Short { length: length @ ..=8, .. }, .. } => {
                usize::from(length) == text.len()
            }
            _ => self.text(atom) == text,
        };
        self.by_text.find(hash, has_text).copied()
    }

    pub fn find(&self, text: &str) -> Option<Atom> {
        let prefix = leading_bytes(text);
        self.find_hashed(text, prefix, self.hash(text, prefix))
    }

    pub fn intern(&mut self, text: &str) -> Atom {
        let prefix = leading_bytes(text);
        let hash = self.hash(text, prefix);
        self.find_hashed(text, prefix, hash).unwrap_or_else(|| self.add(text, prefix, hash))
    }

    #[inline(never)]
    fn add(&mut self, text: &str, prefix: u64, hash: u64) -> Atom {
        if self.by_text.len() == self.by_text.capacity() {
            self.rebuild_table();
        }
        let char_count = if text.is_ascii() { text.len() } else { text.chars().count() };
        let stored = match u32::try_from(self.short_texts.len() + text.len()) {
            Ok(end) if text.len() <= SHORT => {
                let start = end - text.len() as u32;
                self.short_texts.push_str(text);
                let (length, char_count) = (text.len() as u8, char_count as u8);
                Text::Short { is_pinned: false, length, char_count, start }
            }
            _ => {
                self.long_texts.push(LongText { text: text.into(), char_count, hash });
                Text::Long { is_pinned: false, index: self.long_texts.len() as u32 - 1 }
            }
        };
        let entry = Entry { prefix, text: stored };
        let atom = self.free.pop().unwrap_or(Atom::from_index(self.entries.len() as u32));
        match self.entries.get_mut(atom.index() as usize) {
            Some(collected) => *collected = entry,
            None => self.entries.push(entry),
        }
        self.bytes_made += text.len() + ENTRY_BYTES;
        self.by_text.insert_unique(hash, atom, |_| unreachable!("the table has room"));
        atom
    }

    /// Makes room in the table. Letting it grow by itself would read the texts in no order, and
    /// hold two tables at once.
    #[cold]
    fn rebuild_table(&mut self) {
        let room = (self.by_text.len() * 2).max(FIRST_ATOMS);
        self.by_text = HashTable::new();
        let mut table = HashTable::with_capacity(room);
        for (atom, entry) in (0..).map(Atom::from_index).zip(&self.entries) {
            let hash = match entry.text {
                Text::Collected => continue,
                Text::Short { .. } => self.hash(self.text(atom), entry.prefix),
                Text::Long { index, .. } => self.long_texts[index as usize].hash,
            };
            table.insert_unique(hash, atom, |_| unreachable!("the table has room"));
        }
        self.by_text = table;
    }

    /// Interns an atom that is never collected.
    pub fn permanent(&mut self, text: &str) -> Atom {
        let atom = self.intern(text);
        self.pin(atom);
        atom
    }

    /// The atom of the bytes in `range` of another.
    pub fn intern_part(&mut self, whole: Atom, range: Range<usize>) -> Atom {
        let text = &self.text(whole)[range];
        if let &[byte] = text.as_bytes() {
            return self.of_char(byte.into());
        }
        let prefix = leading_bytes(text);
        let hash = self.hash(text, prefix);
        if let Some(atom) = self.find_hashed(text, prefix, hash) {
            return atom;
        }
        let copy = text.to_owned();
        self.add(&copy, prefix, hash)
    }

    /// The atom of one character.
    #[inline]
    pub fn of_char(&mut self, character: char) -> Atom {
        match self.characters.get(character as usize) {
            Some(&Some(atom)) => atom,
            _ => self.intern_char(character),
        }
    }

    fn intern_char(&mut self, character: char) -> Atom {
        let atom = self.intern(character.encode_utf8(&mut [0; 4]));
        if character.is_ascii() {
            self.pin(atom);
            self.characters[character as usize] = Some(atom);
        }
        atom
    }

    /// The character of an atom that has just one.
    #[inline]
    pub fn as_char(&self, atom: Atom) -> Option<char> {
        let Entry { prefix, text } = self.entries[atom.index() as usize];
        match text {
            Text::Short { length: 1, .. } => Some(char::from((prefix >> 56) as u8)),
            Text::Short { char_count: 1, .. } => self.text(atom).chars().next(),
            _ => None,
        }
    }

    /// What [`leading_bytes`] gives for its text.
    #[inline(always)]
    pub fn leading_bytes(&self, atom: Atom) -> u64 {
        self.entries[atom.index() as usize].prefix
    }

    pub fn pin(&mut self, atom: Atom) {
        match &mut self.entries[atom.index() as usize].text {
            Text::Short { is_pinned, .. } | Text::Long { is_pinned, .. } => *is_pinned = true,
            Text::Collected => collected(),
        }
    }

    #[inline(always)]
    pub fn text(&self, atom: Atom) -> &str {
        match self.entries[atom.index() as usize].text {
            Text::Short { length, start, .. } => {
                let range = start as usize..start as usize + usize::from(length);
                debug_assert!(self.short_texts.get(range.clone()).is_some());
                // SAFETY: `add` or `compact_texts` put a whole `str` there, and only they move it.
                unsafe { self.short_texts.get_unchecked(range) }
            }
            Text::Long { index, .. } => &self.long_texts[index as usize].text,
            Text::Collected => collected(),
        }
    }

    /// The text, in a form that can outlive a borrow of the table. One of more than 64 bytes is
    /// not copied, and is the same `Arc` each time.
    pub fn shared_text(&self, atom: Atom) -> Arc<str> {
        match self.entries[atom.index() as usize].text {
            Text::Long { index, .. } => self.long_texts[index as usize].text.clone(),
            _ => self.text(atom).into(),
        }
    }

    #[inline]
    pub fn char_count(&self, atom: Atom) -> usize {
        match self.entries[atom.index() as usize].text {
            Text::Short { char_count, .. } => char_count.into(),
            Text::Long { index, .. } => self.long_texts[index as usize].char_count,
            Text::Collected => collected(),
        }
    }

    /// The order of two atoms by their characters.
    #[inline(always)]
    pub fn compare(&self, left: Atom, right: Atom) -> std::cmp::Ordering {
        let by_start = self.leading_bytes(left).cmp(&self.leading_bytes(right));
        by_start.then_with(|| self.compare_texts(left, right))
    }

    #[inline(never)]
    fn compare_texts(&self, left: Atom, right: Atom) -> std::cmp::Ordering {
        self.text(left).cmp(self.text(right))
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

    /// The memory taken by all atoms, swept or not.
    pub fn bytes(&self) -> usize {
        self.bytes_kept + self.bytes_made
    }

    /// Frees each atom that is neither pinned nor reachable, and returns the bytes that remain.
    pub fn sweep(&mut self, reachable: impl Fn(Atom) -> bool) -> usize {
        let free_before = self.free.len();
        for (atom, entry) in (0..).map(Atom::from_index).zip(&mut self.entries) {
            if let Text::Short { is_pinned: false, .. } | Text::Long { is_pinned: false, .. } =
                entry.text
                && !reachable(atom)
            {
                entry.text = Text::Collected;
                self.free.push(atom);
            }
        }
        if self.free.len() > free_before {
            let entries = &self.entries;
            self.by_text
                .retain(|atom| !matches!(entries[atom.index() as usize].text, Text::Collected));
            self.compact_texts();
        }
        self.bytes_made = 0;
        let long_bytes: usize = self.long_texts.iter().map(|long| long.text.len()).sum();
        self.bytes_kept = self.count() * ENTRY_BYTES + self.short_texts.len() + long_bytes;
        self.bytes_kept
    }

    /// Drops the texts that no entry names.
    fn compact_texts(&mut self) {
        let short_texts = std::mem::take(&mut self.short_texts);
        let mut long_texts: Vec<Option<LongText>> = self.long_texts.drain(..).map(Some).collect();
        for entry in &mut self.entries {
            match &mut entry.text {
                Text::Collected => {}
                Text::Short { length, start, .. } => {
                    let text = &short_texts[*start as usize..][..usize::from(*length)];
                    *start = self.short_texts.len() as u32;
                    self.short_texts.push_str(text);
                }
                Text::Long { index, .. } => {
                    self.long_texts.extend(long_texts[*index as usize].take());
                    *index = self.long_texts.len() as u32 - 1;
                }
            }
        }
    }
}

#[cold]
fn collected() -> ! {
    unreachable!("a reachable atom is never collected")
}
