//! Floats, big integers, rationals and strings: a header and raw words on the heap, so that
//! backtracking and the collector reclaim them like any other term.
//!
//! Invariant: each value has one encoding, so two boxes are equal exactly when their words are.

use dashu_base::Sign;
use dashu_int::{IBig, UBig};
use dashu_ratio::{RBig, Relaxed};

use super::{BoxKind, Cell, Heap, Number, Tag};

pub const FLOAT_HEADER: Cell = Cell::box_header(BoxKind::Float, 8);

pub(super) fn as_words(cells: &[Cell]) -> &[u64] {
    // SAFETY: a cell is a transparent `u64`.
    unsafe { std::slice::from_raw_parts(cells.as_ptr().cast(), cells.len()) }
}

fn as_cells(words: &[u64]) -> &[Cell] {
    // SAFETY: as for `as_words`.
    unsafe { std::slice::from_raw_parts(words.as_ptr().cast(), words.len()) }
}

/// A fraction that is known to be in lowest terms. `RBig::from_parts` would seek a common divisor
/// again, which costs more than most of what is then done with it.
fn reduced_fraction(numerator: IBig, denominator: UBig) -> RBig {
    // SAFETY: both are transparent wrappers of one type, and differ only in that promise.
    unsafe { std::mem::transmute::<Relaxed, RBig>(Relaxed::from_parts(numerator, denominator)) }
}

impl Heap {
    #[inline(always)]
    pub fn float(&mut self, value: f64) -> Cell {
        Cell::pointer(Tag::Boxed, self.push(&[FLOAT_HEADER, Cell::from_bits(value.to_bits())]))
    }

    #[inline]
    pub fn integer(&mut self, value: i64) -> Cell {
        Cell::try_int(value).unwrap_or_else(|| self.wide_integer(value.into()))
    }

    pub fn wide_integer(&mut self, value: i128) -> Cell {
        if let Some(small) = i64::try_from(value).ok().and_then(Cell::try_int) {
            return small;
        }
        let kind = if value < 0 { BoxKind::Negative } else { BoxKind::Positive };
        let [low, high] = [0, 64].map(|by| Cell::from_bits((value.unsigned_abs() >> by) as u64));
        let start = match high.bits() {
            0 => self.push(&[Cell::box_header(kind, 8), low]),
            _ => self.push(&[Cell::box_header(kind, 16), low, high]),
        };
        Cell::pointer(Tag::Boxed, start)
    }

    /// The value of `term`, which must be dereferenced, if it is an integer of at most 127 bits.
    #[inline(always)]
    pub fn as_wide_integer(&self, term: Cell) -> Option<i128> {
        if !term.has_tag(Tag::Boxed) {
            return term.as_int().map(i128::from);
        }
        let word = |index: usize| self.field(term, Tag::Boxed, index);
        let magnitude = match word(0).box_words() {
            1 => i128::from(word(1).bits()),
            2 => i128::from(i64::try_from(word(2).bits()).ok()?) << 64 | i128::from(word(1).bits()),
            _ => return None,
        };
        match word(0).box_kind() {
            BoxKind::Positive => Some(magnitude),
            BoxKind::Negative => Some(-magnitude),
            _ => None,
        }
    }

    #[inline]
    pub fn number(&mut self, number: &Number) -> Cell {
        match number {
            Number::Int(value) => self.integer(*value),
            Number::Float(value) => self.float(*value),
            Number::Big(value) => self.big_integer(value),
            Number::Rational(value) => {
                let (sign, numerator) = value.numerator().as_sign_words();
                let signed_length = (sign * IBig::from(numerator.len())).try_into().unwrap_or(0i64);
                let parts = [&[signed_length as u64], numerator, value.denominator().as_words()];
                self.box_words(BoxKind::Rational, &parts)
            }
        }
    }

    fn big_integer(&mut self, value: &IBig) -> Cell {
        match value.as_sign_words() {
            (Sign::Positive, words) => self.box_words(BoxKind::Positive, &[words]),
            (Sign::Negative, words) => self.box_words(BoxKind::Negative, &[words]),
        }
    }

    fn box_words(&mut self, kind: BoxKind, parts: &[&[u64]]) -> Cell {
        let count: usize = parts.iter().map(|part| part.len()).sum();
        let start = self.push(&[Cell::box_header(kind, count * 8)]);
        for part in parts {
            self.push(as_cells(part));
        }
        Cell::pointer(Tag::Boxed, start)
    }

    /// The header and the raw words of a dereferenced box.
    pub fn box_cells(&self, boxed: Cell) -> &[Cell] {
        let start = boxed.address();
        &self.cells()[start..=start + self.get(start).box_words()]
    }

    /// Whether two dereferenced terms are boxes that hold the same value.
    #[inline(always)]
    pub fn are_equal_boxes(&self, left: Cell, right: Cell) -> bool {
        left.has_tag(Tag::Boxed)
            && right.has_tag(Tag::Boxed)
            && self.box_cells(left) == self.box_cells(right)
    }

    /// Whether two dereferenced terms are boxes that are worth remembering as compared.
    #[inline(always)]
    pub fn are_large_boxes(&self, left: Cell, right: Cell) -> bool {
        left.has_tag(Tag::Boxed) && right.has_tag(Tag::Boxed) && self.box_cells(left).len() > 32
    }

    /// The kind of `term`, if it is a box.
    #[inline]
    pub fn box_kind(&self, term: Cell) -> Option<BoxKind> {
        let term = self.deref(term);
        term.has_tag(Tag::Boxed).then(|| self.field(term, Tag::Boxed, 0).box_kind())
    }

    /// The value of `term`, which must be dereferenced, if it is a float.
    #[inline(always)]
    pub fn as_float(&self, term: Cell) -> Option<f64> {
        (term.has_tag(Tag::Boxed) && self.field(term, Tag::Boxed, 0) == FLOAT_HEADER)
            .then(|| f64::from_bits(self.field(term, Tag::Boxed, 1).bits()))
    }

    #[inline]
    pub fn as_number(&self, term: Cell) -> Option<Number> {
        let term = self.deref(term);
        if let Some(value) = term.as_int() {
            return Some(Number::Int(value));
        }
        self.as_boxed_number(term)
    }

    fn as_boxed_number(&self, term: Cell) -> Option<Number> {
        let kind = self.box_kind(term)?;
        let words = as_words(&self.box_cells(term)[1..]);
        match kind {
            BoxKind::Float => Some(Number::Float(f64::from_bits(words[0]))),
            BoxKind::Positive => Some(IBig::from(UBig::from_words(words)).into()),
            BoxKind::Negative => Some((-IBig::from(UBig::from_words(words))).into()),
            BoxKind::Rational => {
                let signed_length = words[0] as i64;
                let (above, below) = words[1..].split_at(signed_length.unsigned_abs() as usize);
                let numerator = IBig::from(UBig::from_words(above)) * signed_length.signum();
                Some(reduced_fraction(numerator, UBig::from_words(below)).into())
            }
            BoxKind::AsciiString | BoxKind::String => None,
        }
    }

    #[inline]
    pub fn is_integer(&self, term: Cell) -> bool {
        self.deref(term).has_tag(Tag::Int)
            || matches!(self.box_kind(term), Some(BoxKind::Positive | BoxKind::Negative))
    }

    #[inline]
    pub fn is_number(&self, term: Cell) -> bool {
        let term = self.deref(term);
        term.has_tag(Tag::Int) || (term.has_tag(Tag::Boxed) && !self.is_string(term))
    }
}
