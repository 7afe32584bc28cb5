//! The quick way through a table: a few facts whose arguments are all atoms or small integers.
//!
//! Copying those that match needs no cursor, and gives the logical update view for free.

use super::clause::Clause;
use super::index::Keyed;
use super::key::ArgKeys;
use crate::term::Cell;

/// The most arguments of a row, and the most rows.
pub const ROW_WIDTH: usize = 4;
pub const MAX_ROWS: usize = 8;

pub type Row = [Cell; ROW_WIDTH];

impl Keyed<'_> {
    /// Puts the facts that match `keys` into `rows` and counts them, unless there are too many
    /// clauses here or one that may match is no such fact.
    #[inline(always)]
    pub(super) fn rows(&self, keys: &ArgKeys, rows: &mut [Row; MAX_ROWS]) -> Option<usize> {
        let mut count = 0;
        let mut fits = |clause: &Clause| {
            let row = match clause.flat_args() {
                _ if clause.is_erased() => return true,
                Some(&[a]) => [a, Cell::ZERO, Cell::ZERO, Cell::ZERO],
                Some(&[a, b]) => [a, b, Cell::ZERO, Cell::ZERO],
                Some(&[a, b, c]) => [a, b, c, Cell::ZERO],
                Some(&[a, b, c, d]) => [a, b, c, d],
                Some([]) => [Cell::ZERO; ROW_WIDTH],
                _ => return !clause.may_match(keys),
            };
            rows[count] = row;
            count += usize::from(keys.admits(&row));
            true
        };
        let all_fit = match self {
            Keyed::None => true,
            Keyed::One(clause) => fits(clause),
            Keyed::Many(bucket) => bucket.all_of_few(MAX_ROWS, fits),
        };
        all_fit.then_some(count)
    }
}
