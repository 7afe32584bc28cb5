//! Sorting keys of one shape as rows of numbers, which is far quicker than comparing terms.
//!
//! A column is the place of one leaf in the keys. Keys that agree up to that leaf are in the order
//! of their leaves there, so they are sorted by one column after another.

use smallvec::SmallVec;

use crate::term::{Cell, Functor, Heap, Order, leading_bytes};

const MAX_COLUMNS: usize = 4;
const MAX_DEPTH: usize = 4;

/// The way from a key to a leaf: each functor passed, and which of its arguments is taken.
#[derive(Clone, Default)]
pub struct Column(SmallVec<[(Functor, usize); MAX_DEPTH]>);

/// The places of the first leaves of the dereferenced `key`, in the order of comparison.
pub fn columns(heap: &Heap, key: Cell) -> SmallVec<[Column; MAX_COLUMNS]> {
    let (mut columns, mut next) = (SmallVec::new(), Column::default());
    while let Some(term) = next.find(heap, key).filter(|_| columns.len() < MAX_COLUMNS) {
        match heap.functor(term) {
            Some(functor) if functor.arity() == 0 || next.0.len() == MAX_DEPTH => break,
            Some(functor) => next.0.push((functor, 0)),
            None => {
                columns.push(next.clone());
                let has_more = |(functor, index): &(Functor, usize)| index + 1 < functor.arity();
                let Some(depth) = next.0.iter().rposition(has_more) else { break };
                next.0.truncate(depth + 1);
                next.0[depth].1 += 1;
            }
        }
    }
    columns
}

/// An item, and a number that sorts as its leaf does.
#[derive(Clone, Copy)]
pub struct Ranked<T> {
    pub rank: u64,
    pub item: T,
}

impl Column {
    /// The dereferenced subterm of the dereferenced `key` at this place, if it has the place.
    #[inline(always)]
    pub fn find(&self, heap: &Heap, key: Cell) -> Option<Cell> {
        self.0.iter().try_fold(key, |term, &(functor, index)| {
            let (own, first) = term.is_compound().then(|| heap.open(term))?;
            (own == functor).then(|| heap.deref(heap.get(first + index)))
        })
    }

    /// Ranks `items`, if their leaves are all small integers, all atoms, all floats or all strings.
    /// Leaves that differ may have the same rank.
    pub fn rank<T: Copy>(
        &self,
        Order { heap, atoms, .. }: Order<'_>,
        items: &mut [Ranked<T>],
        key: impl Fn(T) -> Cell,
    ) -> Option<()> {
        let leaf = |item: T| self.find(heap, key(item));
        let first = leaf(items.first()?.item)?;
        if first.as_int().is_some() {
            rank_all(items, |item| Some(leaf(item)?.as_int()? as u64 ^ SIGN))
        } else if first.is_atom() {
            rank_all(items, |item| Some(atoms.leading_bytes(leaf(item)?.as_atom()?)))
        } else if heap.is_string(first) {
            rank_all(items, |item| Some(leading_bytes(heap.as_string(leaf(item)?)?)))
        } else {
            rank_all(items, |item| float_rank(heap.as_float(leaf(item)?)?))
        }
    }
}

const SIGN: u64 = 1 << 63;

fn rank_all<T: Copy>(items: &mut [Ranked<T>], rank: impl Fn(T) -> Option<u64>) -> Option<()> {
    items.iter_mut().try_for_each(|ranked| rank(ranked.item).map(|rank| ranked.rank = rank))
}

fn float_rank(value: f64) -> Option<u64> {
    let bits = value.to_bits();
    (!value.is_nan()).then_some(if bits & SIGN == 0 { bits | SIGN } else { !bits })
}
