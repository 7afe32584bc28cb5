//! Sorting in the standard order of terms.

use std::cmp::Ordering;

use super::args::{Argument, List, Natural, Out, PartialList, read};
use crate::engine::{Machine, Outcome, Raise};
use crate::term::{Atom, Cell, Order, atom};

builtins! {
    /// Sorted holds the elements of List in the standard order, without duplicates. ISO 8.4.3.
    "sort"/2 => fn(m, list: List, sorted: Out) {
        if m.flags.iso {
            PartialList::read(m, sorted.term)?;
        }
        sort(m, list.0, sorted, Direction::UP, |item| item)
    }

    /// As `sort/2`, but keeps duplicates.
    "msort"/2 => fn(m, list: List, sorted: Out) {
        sort(m, list.0, sorted, Direction::UP_WITH_TIES, |item| item)
    }

    /// Sorted holds the `Key-Value` pairs of Pairs by their keys; ties keep their order. ISO 8.4.4.
    "keysort"/2 => fn(m, pairs: List, sorted: Out) {
        let mut pair_key = |m: &mut Machine, pair: Cell| match m.heap.match_compound(pair, atom::MINUS) {
            Some([key, _]) => Ok(key),
            None => Err(m.expected("pair", pair)),
        };
        let entries = keyed(m, &pairs.0, &mut pair_key)?;
        if m.flags.iso {
            PartialList::read(m, sorted.term)?;
            let given = m.heap.list_items(sorted.term).0.into_iter().filter(|item| !item.is_var());
            keyed(m, &given.collect::<Vec<Cell>>(), &mut pair_key)?;
        }
        sort(m, entries, sorted, Direction::UP_WITH_TIES, |entry| entry.key)
    }

    /// Sorts List by Key: 0 for the whole element, an argument position, a dict key, or a list of
    /// those to go deeper. Order is `@<` or `@>`, which drop ties, or `@=<` or `@>=`, which keep them.
    "sort"/4 => fn(m, key: Cell, order: Direction, list: List, sorted: Out) {
        let path = match key {
            Cell::ZERO => Vec::new(),
            _ if m.heap.uncons(key).is_some() => read::<List>(m, key)?.0,
            _ => vec![key],
        };
        for &step in path.iter().filter(|step| !step.is_atom()) {
            if read::<i64>(m, step)? < 1 {
                return Err(m.domain_error("not_less_than_one", step));
            }
        }
        let entries = keyed(m, &list.0, &mut |m, item| path.iter().try_fold(item, |term, &step| descend(m, term, step)))?;
        sort(m, entries, sorted, order, |entry| entry.key)
    }
}

#[derive(Clone, Copy)]
struct Direction {
    descends: bool,
    keeps_ties: bool,
}

impl Direction {
    const UP: Direction = Direction { descends: false, keeps_ties: false };
    const UP_WITH_TIES: Direction = Direction { descends: false, keeps_ties: true };
}

impl Argument for Direction {
    fn read(m: &mut Machine, term: Cell) -> Result<Direction, Raise> {
        let name = Atom::read(m, term)?;
        let (descends, keeps_ties) = match m.atoms.text(name) {
            "@<" | "<" => (false, false),
            "@=<" | "=<" => (false, true),
            "@>" | ">" => (true, false),
            "@>=" | ">=" => (true, true),
            _ => return Err(m.domain_error("order", term)),
        };
        Ok(Direction { descends, keeps_ties })
    }
}

#[derive(Clone, Copy)]
struct Entry {
    key: Cell,
    item: Cell,
}

impl From<Entry> for Cell {
    fn from(entry: Entry) -> Cell {
        entry.item
    }
}

fn keyed(
    m: &mut Machine,
    items: &[Cell],
    key_of: &mut impl FnMut(&mut Machine, Cell) -> Result<Cell, Raise>,
) -> Result<Vec<Entry>, Raise> {
    items.iter().map(|&item| Ok(Entry { key: key_of(m, item)?, item })).collect()
}

/// The argument of `term` at a position, or its value for a key if it is a dict.
fn descend(m: &mut Machine, term: Cell, step: Cell) -> Result<Cell, Raise> {
    let functor = m.heap.functor(term).ok_or_else(|| m.expected("compound", term))?;
    let index = if functor.name() == atom::DICT {
        (2..functor.arity()).step_by(2).find(|&value| m.heap.arg(term, value - 1) == step)
    } else {
        Some(read::<Natural>(m, step)?.0 - 1).filter(|&index| index < functor.arity())
    };
    let missing = if functor.name() == atom::DICT { "key" } else { "argument" };
    index
        .map(|index| m.heap.arg(term, index))
        .ok_or_else(|| m.error("existence_error", &[missing], &[step, term]))
}

fn sort<T: Copy + Into<Cell>>(
    m: &mut Machine,
    mut items: Vec<T>,
    sorted: Out,
    direction: Direction,
    key: impl Fn(T) -> Cell,
) -> Outcome {
    let compare = |order: Order<'_>, a: T, b: T| match direction.descends {
        true => order.compare(key(b), key(a)),
        false => order.compare(key(a), key(b)),
    };
    // The standard library's sort is the quickest, but it cannot be interrupted, and it may panic
    // on cyclic terms, whose order is not transitive.
    let mut width = RUN;
    if items.iter().all(|&item| key(item).as_int().is_some()) {
        width = STEPS_PER_POLL;
        let sign = if direction.descends { -1 } else { 1 };
        for run in items.chunks_mut(width) {
            run.sort_by_key(|&item| sign * key(item).int_value());
            m.poll()?;
        }
    } else {
        for run in items.chunks_mut(width) {
            insertion_sort(run, |a, b| compare(m.order(), a, b));
            m.poll()?;
        }
    }
    merge_runs(m, &mut items, width, compare)?;
    if !direction.keeps_ties {
        let is_stopped = || m.limits.is_due(&m.signals);
        items.dedup_by(|later, earlier| {
            is_stopped() || compare(m.order(), *earlier, *later).is_eq()
        });
        m.poll()?;
    }
    m.reserve_cells(2 * items.len())?;
    let list = m.heap.list_with_tail(items.into_iter().map(Into::into), Cell::NIL);
    sorted.unify(m, list)
}

const RUN: usize = 4;
const STEPS_PER_POLL: usize = 1 << 16;

fn insertion_sort<T: Copy>(run: &mut [T], compare: impl Fn(T, T) -> Ordering) {
    for end in 1..run.len() {
        let mut at = end;
        while at > 0 && compare(run[at - 1], run[at]).is_gt() {
            run.swap(at - 1, at);
            at -= 1;
        }
    }
}

/// Merges the sorted runs of `width` items, keeping the order of ties.
fn merge_runs<T: Copy>(
    m: &mut Machine,
    items: &mut [T],
    mut width: usize,
    compare: impl Fn(Order<'_>, T, T) -> Ordering,
) -> Result<(), Raise> {
    let mut left: Vec<T> = Vec::new();
    while width < items.len() {
        for pair in items.chunks_mut(2 * width).filter(|pair| pair.len() > width) {
            if compare(m.order(), pair[width - 1], pair[width]).is_le() {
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
                let takes_right = compare(m.order(), left[from_left], pair[from_right]).is_gt();
                pair[to] = if takes_right { pair[from_right] } else { left[from_left] };
                from_right += usize::from(takes_right);
                from_left += usize::from(!takes_right);
            }
            pair[from_left + from_right - width..from_right].copy_from_slice(&left[from_left..]);
        }
        width *= 2;
    }
    Ok(())
}
