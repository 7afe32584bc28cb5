//! A set of terms that counts variants as the same, and numbers its members.

use hashbrown::HashTable;

use crate::term::{Cell, mix};

/// Members are copies with no sharing, which makes variants equal cell for cell.
#[derive(Default)]
pub struct Variants {
    cells: Vec<Cell>,
    /// Where each member ends.
    ends: Vec<usize>,
    /// Each member's number, and the hash by which the table grows.
    numbers: HashTable<(u32, u32)>,
}

fn hash(term: &[Cell]) -> u32 {
    (term.iter().fold(0, |hash, cell| mix(hash, cell.bits())) >> 32) as u32
}

/// The table reads both ends of a hash.
fn spread(hash: u32) -> u64 {
    u64::from(hash) * 0x1_0000_0001
}

impl Variants {
    pub fn count(&self) -> usize {
        self.ends.len()
    }

    #[inline]
    pub fn get(&self, number: usize) -> Option<&[Cell]> {
        let end = *self.ends.get(number)?;
        Some(&self.cells[number.checked_sub(1).map_or(0, |before| self.ends[before])..end])
    }

    pub fn find(&self, term: &[Cell]) -> Option<usize> {
        self.find_hashed(term, hash(term))
    }

    #[inline]
    fn find_hashed(&self, term: &[Cell], hash: u32) -> Option<usize> {
        let is_it = |&(number, other): &(u32, u32)| {
            other == hash && self.get(number as usize).is_some_and(|member| member.iter().eq(term))
        };
        self.numbers.find(spread(hash), is_it).map(|entry| entry.0 as usize)
    }

    /// The number of `term`, and whether it is new.
    #[inline]
    pub fn insert(&mut self, term: &[Cell]) -> (usize, bool) {
        let hash = hash(term);
        if let Some(number) = self.find_hashed(term, hash) {
            return (number, false);
        }
        self.numbers
            .insert_unique(spread(hash), (self.count() as u32, hash), |entry| spread(entry.1));
        self.cells.extend_from_slice(term);
        self.ends.push(self.cells.len());
        (self.count() - 1, true)
    }

    pub fn cells(&self) -> &[Cell] {
        &self.cells
    }

    /// Frees what only adding and finding need.
    pub fn seal(&mut self) {
        self.numbers = HashTable::new();
        self.cells.shrink_to_fit();
        self.ends.shrink_to_fit();
    }
}
