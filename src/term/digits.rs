//! Sums of big integers, and their products with one word, made straight on the heap. The
//! big-number crate would spend longer copying the operands than computing these.

use std::ops::Range;

use super::boxed::as_words;
use super::{BoxKind, Cell, Heap, Tag};

/// Longer operands are left to the code that heeds limits and interrupts.
const MAX_WORDS: usize = 4096;

/// An integer, with its words in order from the lowest.
struct Digits {
    is_negative: bool,
    /// Where the words of a box are. It is empty for a small integer, which has only `word`.
    boxed: Range<usize>,
    word: Cell,
}

impl Digits {
    fn words<'d>(&'d self, cells: &'d [Cell]) -> &'d [Cell] {
        if self.boxed.is_empty() {
            std::slice::from_ref(&self.word)
        } else {
            &cells[self.boxed.clone()]
        }
    }
}

impl Heap {
    /// `left + right`, or `left - right`, if these dereferenced terms are integers of modest size.
    pub fn integer_sum(&mut self, left: Cell, right: Cell, subtracts: bool) -> Option<Cell> {
        let (left, mut right) = (self.digits(left)?, self.digits(right)?);
        right.is_negative ^= subtracts;
        let (larger, smaller) = self.by_magnitude(&left, &right);
        Some(self.write_integer(larger, larger.is_negative, |cells, result| {
            let (long, short) = (larger.words(cells), smaller.words(cells));
            if left.is_negative == right.is_negative {
                combine(long, short, result, u64::carrying_add)
            } else {
                combine(long, short, result, u64::borrowing_sub)
            }
        }))
    }

    /// The same for `left * right`, if one of them has a single word.
    pub fn integer_product(&mut self, left: Cell, right: Cell) -> Option<Cell> {
        let (left, right) = (self.digits(left)?, self.digits(right)?);
        let (larger, smaller) = self.by_magnitude(&left, &right);
        let &[factor] = smaller.words(self.cells()) else { return None };
        Some(self.write_integer(larger, left.is_negative != right.is_negative, |cells, result| {
            let mut carry = 0;
            for (to, word) in result.iter_mut().zip(larger.words(cells)) {
                let (low, high) = word.bits().carrying_mul(factor.bits(), carry);
                (*to, carry) = (Cell::from_bits(low), high);
            }
            carry
        }))
    }

    #[inline(always)]
    fn digits(&self, term: Cell) -> Option<Digits> {
        if let Some(value) = term.as_int() {
            let word = Cell::from_bits(value.unsigned_abs());
            return Some(Digits { is_negative: value < 0, boxed: 0..0, word });
        }
        let is_negative = match self.box_kind(term)? {
            BoxKind::Positive => false,
            BoxKind::Negative => true,
            _ => return None,
        };
        let (first, count) = (term.address() + 1, self.field(term, Tag::Boxed, 0).box_words());
        let boxed = first..first + count;
        (count <= MAX_WORDS).then_some(Digits { is_negative, boxed, word: Cell::ZERO })
    }

    /// The one that is further from zero comes first.
    #[inline(always)]
    fn by_magnitude<'d>(&self, left: &'d Digits, right: &'d Digits) -> (&'d Digits, &'d Digits) {
        let (x, y) = (left.words(self.cells()), right.words(self.cells()));
        let by_words = || as_words(x).iter().rev().cmp(as_words(y).iter().rev());
        if x.len().cmp(&y.len()).then_with(by_words).is_lt() {
            (right, left)
        } else {
            (left, right)
        }
    }

    /// Makes an integer of as many words as `like` has, which `fill` writes, and one that it returns.
    #[inline(always)]
    fn write_integer(
        &mut self,
        like: &Digits,
        is_negative: bool,
        fill: impl FnOnce(&[Cell], &mut [Cell]) -> u64,
    ) -> Cell {
        let length = like.boxed.len().max(1);
        let start = self.push_zeros(length + 2);
        let (cells, result) = self.cells_mut().split_at_mut(start);
        result[length + 1] = Cell::from_bits(fill(cells, &mut result[1..=length]));
        let count = result.iter().rposition(|word| word.bits() != 0).unwrap_or(0);
        if count < 2 {
            let magnitude = i128::from(result[1].bits());
            self.truncate(start);
            return self.wide_integer(if is_negative { -magnitude } else { magnitude });
        }
        let kind = if is_negative { BoxKind::Negative } else { BoxKind::Positive };
        result[0] = Cell::box_header(kind, 8 * count);
        self.truncate(start + 1 + count);
        Cell::pointer(Tag::Boxed, start)
    }
}

/// Applies `step` to the words of `long` and `short` in turn, and returns the last carry.
#[inline(always)]
fn combine(
    long: &[Cell],
    short: &[Cell],
    result: &mut [Cell],
    step: impl Fn(u64, u64, bool) -> (u64, bool),
) -> u64 {
    let mut carry = false;
    let mut write = |to: &mut Cell, x: u64, y: u64| {
        let (word, carries) = step(x, y, carry);
        (*to, carry) = (Cell::from_bits(word), carries);
    };
    let (both, rest) = result.split_at_mut(short.len());
    for ((to, x), y) in both.iter_mut().zip(long).zip(short) {
        write(to, x.bits(), y.bits());
    }
    for (to, x) in rest.iter_mut().zip(&long[short.len()..]) {
        write(to, x.bits(), 0);
    }
    carry.into()
}
