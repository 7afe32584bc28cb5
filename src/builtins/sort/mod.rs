//! Sorting in the standard order of terms.

mod columns;
mod sorter;

use super::args::{Argument, List, Natural, Out, PartialList, read};
use crate::engine::{Machine, Outcome, Raise};
use crate::term::{Atom, Cell, atom};
use sorter::{Keyed, Sorter};

builtins! {
    /// Sorted holds the elements of List in the standard order, without duplicates. ISO 8.4.3.
    "sort"/2 => fn(m, list: List, sorted: Out) {
        if m.flags.iso {
            PartialList::read(m, sorted.term)?;
        }
        sort(m, list.0, sorted, Direction::UP)
    }

    /// As `sort/2`, but keeps duplicates.
    "msort"/2 => fn(m, list: List, sorted: Out) {
        sort(m, list.0, sorted, Direction::UP_WITH_TIES)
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
        sort(m, entries, sorted, Direction::UP_WITH_TIES)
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
        sort(m, entries, sorted, order)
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

impl Keyed for Entry {
    fn key(self) -> Cell {
        self.key
    }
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
    let mut entries = Vec::with_capacity(items.len());
    for &item in items {
        entries.push(Entry { key: key_of(m, item)?, item });
    }
    Ok(entries)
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

fn sort<T: Keyed + Into<Cell>>(
    m: &mut Machine,
    mut items: Vec<T>,
    sorted: Out,
    Direction { descends, keeps_ties }: Direction,
) -> Outcome {
    Sorter { descends }.sort(m, &mut items)?;
    if !keeps_ties {
        let order = m.order();
        items.dedup_by(|later, earlier| {
            m.limits.is_due(&m.signals) || order.compare(earlier.key(), later.key()).is_eq()
        });
        m.poll()?;
    }
    m.reserve_cells(2 * items.len())?;
    let list = m.heap.list_of(&items, T::into);
    sorted.unify(m, list)
}
