//! Running the few flat facts that a table has copied out for a call.
//!
//! The choice point holds all that is needed, as registers: the arguments, the arity, how many rows
//! are left, and those rows, of which the next is last.

use super::{Machine, stubs};
use crate::compile::Pc;
use crate::database::ROW_WIDTH;
use crate::term::Cell;

/// The arguments come first, and unused places after them are zero.
const ARITY: usize = ROW_WIDTH;
const LEFT: usize = ARITY + 1;
const ROWS: usize = LEFT + 1;

impl Machine {
    /// Unifies the arguments with each of the first `count` of `self.rows` in turn.
    #[inline(always)]
    pub(super) fn try_rows(&mut self, arity: usize, count: usize) -> Pc {
        let Some(left) = count.checked_sub(1) else { return stubs::FAIL };
        if left > 0 {
            (arity..ROW_WIDTH).for_each(|index| self.set_register(index, Cell::ZERO));
            (self.x[ARITY], self.x[LEFT]) = (Cell::count(arity), Cell::count(left));
            for (place, row) in (1..count).rev().enumerate() {
                // What spills past the arity is overwritten by the next row, or not saved.
                self.x[ROWS + place * arity..][..ROW_WIDTH].copy_from_slice(&self.rows[row]);
            }
            self.push_choice(stubs::RETRY_ROWS, ROWS + left * arity);
        }
        self.unify_row(arity, |m, index| m.rows[0][index])
    }

    #[inline(never)]
    pub(super) fn retry_rows(&mut self) -> Pc {
        let (arity, left) =
            (self.x[ARITY].int_value() as usize, self.x[LEFT].int_value() as usize - 1);
        let row = ROWS + left * arity;
        if left > 0 {
            self.x[LEFT] = Cell::count(left);
            self.push_choice(stubs::RETRY_ROWS, row);
        }
        self.unify_row(arity, |m, index| m.x[row + index])
    }

    #[inline(always)]
    fn unify_row(&mut self, arity: usize, value: impl Fn(&Machine, usize) -> Cell) -> Pc {
        let unified =
            (0..arity).all(|index| self.unify_constant(self.x[index], value(self, index)));
        if unified { self.proceed() } else { stubs::FAIL }
    }
}
