//! The quick way through a table: a few facts whose arguments are all atoms or small integers.
//!
//! Such a fact is just its keys. Copying those that match needs no cursor, and gives the logical
//! update view for free.

use super::bucket::Bucket;
use super::key::ArgKeys;
use crate::term::Cell;

/// The most arguments of a row, and the most rows.
pub const ROW_WIDTH: usize = 4;
pub const MAX_ROWS: usize = 8;

pub type Row = [Cell; ROW_WIDTH];

impl Bucket {
    /// Puts the facts that match `keys` into `rows` and counts them, unless there are too many
    /// clauses here or one that may match is no such fact.
    #[inline(always)]
    pub(super) fn rows(&self, keys: &ArgKeys, rows: &mut [Row; MAX_ROWS]) -> Option<usize> {
        let mut count = 0;
        let all_fit = self.all_of_few(MAX_ROWS, |clause| {
            if clause.keys.may_match(keys) && !clause.is_erased() {
                rows[count] = clause.keys.as_row();
                count += 1;
                return clause.is_row;
            }
            true
        });
        all_fit.then_some(count)
    }
}
