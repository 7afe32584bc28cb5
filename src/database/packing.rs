//! Shortens the cells of a record to less than half, by leaving out their zero bytes.
//!
//! A word below 128 is one byte. Any other is a mark, its lowest byte, and the run of bytes above
//! that which holds all that are not zero. The mark says how long the run is and where it goes.

use std::mem::MaybeUninit;

use crate::term::Cell;

/// The most cells that are packed. Looking at a packed fact means unpacking it.
pub const MAX_CELLS: usize = 128;

const MARK: u8 = 0x80;
/// Fills the last cell.
const END: u8 = 0xff;

/// Calls `finish` with the packed form of at most [`MAX_CELLS`] cells.
#[inline]
pub fn pack<T>(cells: &[Cell], buffer: &mut Vec<Cell>, finish: impl FnOnce(&[Cell]) -> T) -> T {
    buffer.resize(MAX_CELLS * 9 / 8 + 1, Cell::ZERO);
    let (bytes, mut length) = (Cell::bytes_of_mut(buffer), 0);
    for word in cells.iter().map(|cell| cell.bits()) {
        if word < u64::from(MARK) {
            bytes[length] = word as u8;
            length += 1;
            continue;
        }
        let gap = (word >> 8).trailing_zeros() / 8 % 8;
        let run = word >> 8 >> (8 * gap);
        let run_length = (u64::BITS - run.leading_zeros()).div_ceil(8);
        let place = &mut bytes[length..length + 9];
        place[0] = MARK | (gap << 3 | run_length) as u8;
        place[1..].copy_from_slice(&(run << 8 | word & 0xff).to_le_bytes());
        length += 2 + run_length as usize;
    }
    bytes[length..length + 8].fill(END);
    finish(&buffer[..length.div_ceil(8)])
}

/// Calls `look` with the cells that were packed.
#[inline(always)]
pub fn with_unpacked<T>(packed: &[Cell], look: impl FnOnce(&[Cell]) -> T) -> T {
    let (mut cells, mut count) = ([const { MaybeUninit::uninit() }; MAX_CELLS], 0);
    for cell in unpack(packed) {
        cells[count].write(cell);
        count += 1;
    }
    // SAFETY: the loop has written that many.
    look(unsafe { cells[..count].assume_init_ref() })
}

/// The cells that were packed, one by one.
#[inline(always)]
pub fn unpack(packed: &[Cell]) -> impl Iterator<Item = Cell> + '_ {
    let mut bytes = Cell::bytes_of(packed);
    std::iter::from_fn(move || {
        let mark = *bytes.split_off_first().filter(|&&mark| mark != END)?;
        if mark < MARK {
            return Some(Cell::from_bits(mark.into()));
        }
        let (gap, run_length) = (mark >> 3 & 7, mark & 7);
        let ahead = match bytes.first_chunk() {
            Some(&eight) => u64::from_le_bytes(eight),
            None => bytes.iter().rfold(0, |word, &byte| word << 8 | u64::from(byte)),
        };
        bytes = &bytes[1 + usize::from(run_length)..];
        let run = ahead >> 8 & ((1 << (8 * run_length)) - 1);
        Some(Cell::from_bits(run << 8 << (8 * gap) | ahead & 0xff))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_words_come_back() {
        let mut random = fastrand::Rng::with_seed(1);
        for count in 0..=MAX_CELLS {
            let mut word = || {
                let kept = random.u8(..) | if count % 2 == 0 { 0xff } else { 0 };
                u64::from_le_bytes(std::array::from_fn(|at| (kept >> at & 1) * random.u8(..)))
            };
            let cells: Vec<Cell> = (0..count).map(|_| Cell::from_bits(word())).collect();
            let back: Vec<Cell> =
                pack(&cells, &mut Vec::new(), |packed| with_unpacked(packed, <[Cell]>::to_vec));
            assert_eq!(back, cells);
        }
    }
}
