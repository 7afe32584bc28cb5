//! A stable sort in the standard order of terms.
//!
//! The standard library's sort is used only on numbers and in bounded runs: it cannot be
//! interrupted, and it may panic on cyclic terms, whose order is not transitive.

use std::cmp::Ordering;

use super::columns::{Column, Ranked, columns};
use crate::engine::{Machine, Raise};
use crate::term::{Cell, Order};

/// How many items are sorted by insertion before merging starts.
const RUN: usize = 4;
/// Up to this many items are not worth ranking.
const FEW: usize = 8;
const STEPS_PER_POLL: usize = 1 << 16;

pub trait Keyed: Copy {
    /// Dereferenced.
    fn key(self) -> Cell;
}

impl Keyed for Cell {
    fn key(self) -> Cell {
        self
    }
}

impl<T: Keyed> Keyed for Ranked<T> {
    fn key(self) -> Cell {
        self.item.key()
    }
}

#[derive(Clone, Copy)]
pub struct Sorter {
    pub descends: bool,
}

impl Sorter {
    pub fn sort<T: Keyed>(self, m: &mut Machine, items: &mut [T]) -> Result<(), Raise> {
        if items.len() <= FEW {
            self.insertion_sort(m.order(), items);
            return Ok(());
        }
        for run in items.chunks_mut(STEPS_PER_POLL) {
            m.poll()?;
            if run.iter().all(|item| item.key().as_int().is_some()) {
                let flip = -i64::from(self.descends);
                run.sort_by_key(|item| item.key().bits() as i64 ^ flip);
                continue;
            }
            let mut ranked: Vec<_> = run.iter().map(|&item| Ranked { rank: 0, item }).collect();
            self.sort_by_columns(m, &mut ranked, &columns(&m.heap, run[0].key()))?;
            run.iter_mut().zip(ranked).for_each(|(place, ranked)| *place = ranked.item);
        }
        self.merge_runs(m, items, STEPS_PER_POLL)
    }

    /// Sorts items whose keys agree up to the first of `columns`.
    fn sort_by_columns<T: Keyed>(
        self,
        m: &mut Machine,
        items: &mut [Ranked<T>],
        columns: &[Column],
    ) -> Result<(), Raise> {
        let rank = |column: &&Column| column.rank(m.order(), items, T::key).is_some();
        let Some(column) = columns.first().filter(rank) else {
            return self.merge_sort(m, items);
        };
        if self.descends {
            items.iter_mut().for_each(|ranked| ranked.rank = !ranked.rank);
        }
        items.sort_by_key(|ranked| ranked.rank);
        for ties in items.chunk_by_mut(|a, b| a.rank == b.rank).filter(|ties| ties.len() > 1) {
            let leaf = |tie: &Ranked<T>| column.find(&m.heap, tie.key());
            if ties.len() > FEW && ties.iter().all(|tie| leaf(tie) == leaf(&ties[0])) {
                self.sort_by_columns(m, ties, &columns[1..])?;
            } else {
                self.merge_sort(m, ties)?;
            }
        }
        Ok(())
    }

    #[inline(always)]
    fn compare(self, order: Order<'_>, a: impl Keyed, b: impl Keyed) -> Ordering {
        let ascending = order.compare(a.key(), b.key());
        if self.descends { ascending.reverse() } else { ascending }
    }

    fn merge_sort<T: Keyed>(self, m: &mut Machine, items: &mut [T]) -> Result<(), Raise> {
        for run in items.chunks_mut(RUN) {
            self.insertion_sort(m.order(), run);
            m.poll()?;
        }
        self.merge_runs(m, items, RUN)
    }

    fn insertion_sort<T: Keyed>(self, order: Order<'_>, run: &mut [T]) {
        for end in 1..run.len() {
            let (item, mut at) = (run[end], end);
            while at > 0 && self.compare(order, run[at - 1], item).is_gt() {
                run[at] = run[at - 1];
                at -= 1;
            }
            run[at] = item;
        }
    }

    /// Merges the sorted runs of `width` items.
    fn merge_runs<T: Keyed>(
        self,
        m: &mut Machine,
        items: &mut [T],
        mut width: usize,
    ) -> Result<(), Raise> {
        let mut left: Vec<T> = Vec::new();
        while width < items.len() {
            for pair in items.chunks_mut(2 * width).filter(|pair| pair.len() > width) {
                if self.compare(m.order(), pair[width - 1], pair[width]).is_le() {
                    continue;
                }
                left.clear();
                left.extend_from_slice(&pair[..width]);
                let (mut from_left, mut from_right) = (0, width);
                while from_left < width && from_right < pair.len() {
                    let to = from_left + from_right - width;
                    if to.is_multiple_of(STEPS_PER_POLL) || m.limits.quota.is_strict {
                        m.poll()?;
                    }
                    let (early, late) = (left[from_left], pair[from_right]);
                    let takes_right = self.compare(m.order(), early, late).is_gt();
                    pair[to] = if takes_right { late } else { early };
                    from_right += usize::from(takes_right);
                    from_left += usize::from(!takes_right);
                }
                let unmerged = from_left + from_right - width..from_right;
                pair[unmerged].copy_from_slice(&left[from_left..]);
            }
            width *= 2;
        }
        Ok(())
    }
}
