//! Dicts: `'$dict'(Tag, Key1, Value1, ...)`, with distinct keys in the standard order.
//! A key is an atom or a small integer.

use std::cmp::Ordering;

use super::args::{Argument, Maybe, Out};
use crate::engine::{Machine, Outcome, Raise};
use crate::term::{Cell, Functor, atom};

builtins! {
    /// True when Term is a dict.
    "is_dict"/1 => fn(m, term: Cell) { Ok(Dict::of(m, term).is_some()) }

    /// True when Term is a dict whose tag is Tag.
    "is_dict"/2 => fn(m, term: Cell, tag: Cell) {
        Dict::of(m, term).map_or(Ok(false), |dict| m.unify(tag, dict.tag(m)))
    }

    /// Dict has Value at Key. Enumerates the keys, in the standard order, if Key is unbound.
    control "get_dict"/3 => fn(m, key: Maybe<Key>, dict: Dict, value: Cell) {
        if let Some(key) = key.value {
            return dict.get(m, key).map_or(Ok(false), |found| m.unify(value, found));
        }
        let index = m.retry_state().map_or(0, |state| state.int_value() as usize);
        let Some(&[found_key, found]) = dict.entries(m).get(index) else { return Ok(false) };
        if index + 1 < dict.entries(m).len() {
            m.retry_with(Cell::count(index + 1));
        }
        Ok(m.unify(key.term, found_key)? && m.unify(value, found)?)
    }

    /// As `get_dict/3`, but a missing Key is an existence error.
    "get_dict_ex"/3 => fn(m, key: Key, dict: Dict, value: Out) {
        let found = dict.get(m, key).ok_or_else(|| dict.missing(m, key))?;
        value.unify(m, found)
    }

    /// Dict has Value at Key, and Changed is Dict with Replacement there.
    "get_dict"/5 => fn(m, key: Key, dict: Dict, value: Cell, changed: Out, replacement: Cell) {
        let Some(found) = dict.get(m, key) else { return Ok(false) };
        let result = dict.put(m, key, replacement);
        Ok(m.unify(value, found)? && changed.unify(m, result)?)
    }

    /// Changed is Dict with Value at Key.
    "put_dict"/4 => fn(m, key: Key, dict: DictData, value: Cell, changed: Out) {
        let result = dict.0.put(m, key, value);
        changed.unify(m, result)
    }

    /// Changed is Dict with the entries of New, a dict or a list of pairs, put into it.
    "put_dict"/3 => fn(m, new: DictData, dict: DictData, changed: Out) {
        let mut entries = [new.0.entries(m), dict.0.entries(m)].concat();
        entries.sort_by(|left, right| compare_keys(m, left, right));
        entries.dedup_by(|later, earlier| compare_keys(m, later, earlier).is_eq());
        let result = make(m, dict.0.tag(m), &entries);
        changed.unify(m, result)
    }

    /// Dict has Value at Key, and Rest is Dict without that entry.
    "del_dict"/4 => fn(m, key: Key, dict: DictData, value: Cell, rest: Out) {
        let Ok(index) = dict.0.search(m, key) else { return Ok(false) };
        let mut entries = dict.0.entries(m).to_vec();
        let [_, found] = entries.remove(index);
        let result = make(m, dict.0.tag(m), &entries);
        Ok(m.unify(value, found)? && rest.unify(m, result)?)
    }

    /// Dict has the tag Tag and the `Key-Value` Pairs, which come back ordered by key.
    "dict_pairs"/3 => fn(m, dict: Maybe<DictData>, tag: Cell, pairs: Cell) {
        let Some(DictData(given)) = dict.value else {
            let entries = read_entries(m, pairs, Pairs::Plain)?;
            let result = make(m, tag, &entries);
            return m.unify(dict.term, result);
        };
        let entries = given.entries(m).to_vec();
        let pair = |entry: &Entry| m.heap.compound(atom::MINUS, entry);
        let found: Vec<Cell> = entries.iter().map(pair).collect();
        let found = m.heap.list(&found);
        Ok(m.unify(tag, given.tag(m))? && m.unify(pairs, found)?)
    }

    /// Dict has the tag Tag and the Pairs, each `Key=Value`, `Key-Value`, `Key:Value` or
    /// `Key(Value)`.
    "dict_create"/3 => fn(m, dict: Out, tag: Cell, pairs: Cell) {
        let entries = read_entries(m, pairs, Pairs::Any)?;
        let result = make(m, tag, &entries);
        dict.unify(m, result)
    }

    /// From has every key of Select. Unifies their tags, and their values at those keys.
    ":<"/2 => fn(m, select: DictData, from: DictData) {
        Ok(select.0.is_within(m, from.0) && unify_common(m, select.0, from.0)?)
    }

    /// Unifies the tags of two dicts, and their values at the keys that both have.
    ">:<"/2 => fn(m, left: DictData, right: DictData) { unify_common(m, left.0, right.0) }

    /// As `Select :< From`, and Rest has the other entries of From.
    "select_dict"/3 => fn(m, select: DictData, from: DictData, rest: Out) {
        let mut others = from.0.entries(m).to_vec();
        others.retain(|&[key, _]| select.0.get(m, Key(key)).is_none());
        let tag = m.heap.new_var();
        let others = make(m, tag, &others);
        Ok(select.0.is_within(m, from.0)
            && unify_common(m, select.0, from.0)?
            && rest.unify(m, others)?)
    }

    /// Changes the value at Key of Dict in place, until backtracking, as `setarg/3` does.
    control "b_set_dict"/3 => fn(m, key: Key, dict: Dict, value: Cell) {
        dict.assign(m, "setarg", key, value)
    }

    /// Changes the value at Key of Dict to a copy of Value for good, as `nb_setarg/3` does.
    control "nb_set_dict"/3 => fn(m, key: Key, dict: Dict, value: Cell) {
        dict.assign(m, "nb_setarg", key, value)
    }

    /// As `nb_set_dict/3`, without the copy, as `nb_linkarg/3` does.
    control "nb_link_dict"/3 => fn(m, key: Key, dict: Dict, value: Cell) {
        dict.assign(m, "nb_linkarg", key, value)
    }

    /// True when Term holds functional notation on dicts.
    "$has_dict_call"/1 => fn(m, term: Cell) {
        let access = Some(Functor::new(atom::DICT_ACCESS, 2));
        Ok(m.heap.subterms(term).any(|subterm| m.heap.functor(subterm) == access))
    }
}

/// A key and its value, neither dereferenced.
type Entry = [Cell; 2];

#[derive(Clone, Copy)]
struct Key(Cell);

impl Argument for Key {
    #[inline]
    fn read(m: &mut Machine, term: Cell) -> Result<Key, Raise> {
        let is_key = term.is_atom() || term.as_int().is_some();
        if is_key { Ok(Key(term)) } else { Err(m.expected("dict-key", term)) }
    }
}

#[derive(Clone, Copy)]
struct Dict(Cell);

impl Argument for Dict {
    #[inline]
    fn read(m: &mut Machine, term: Cell) -> Result<Dict, Raise> {
        Dict::of(m, term).ok_or_else(|| m.expected("dict", term))
    }
}

/// A dict, or a list of pairs that stands for one with an unbound tag.
struct DictData(Dict);

impl Argument for DictData {
    #[inline]
    fn read(m: &mut Machine, term: Cell) -> Result<DictData, Raise> {
        if let Some(dict) = Dict::of(m, term) {
            return Ok(DictData(dict));
        }
        let (entries, tag) = (read_entries(m, term, Pairs::Any)?, m.heap.new_var());
        Ok(DictData(Dict(make(m, tag, &entries))))
    }
}

impl Dict {
    #[inline]
    fn of(m: &Machine, term: Cell) -> Option<Dict> {
        let functor = m.heap.functor(term)?;
        (functor.name() == atom::DICT && functor.arity() % 2 == 1).then_some(Dict(term))
    }

    fn tag(self, m: &Machine) -> Cell {
        m.heap.arg(self.0, 0)
    }

    fn entries(self, m: &Machine) -> &[Entry] {
        m.heap.args(self.0)[1..].as_chunks().0
    }

    /// The index of `key`, or else the index at which it belongs.
    fn search(self, m: &Machine, key: Key) -> Result<usize, usize> {
        let order = m.order();
        self.entries(m).binary_search_by(|&[other, _]| order.compare(other, key.0))
    }

    fn get(self, m: &Machine, key: Key) -> Option<Cell> {
        // Comparing cells is so much quicker than comparing names that a short scan wins.
        const SCANNED: usize = 32;
        let (entries, key) = (self.entries(m), m.heap.deref(key.0));
        let index = if entries.len() <= SCANNED {
            entries.iter().position(|&[other, _]| m.heap.deref(other) == key)?
        } else {
            self.search(m, Key(key)).ok()?
        };
        Some(entries[index][1])
    }

    fn put(self, m: &mut Machine, key: Key, value: Cell) -> Cell {
        let entries = self.entries(m);
        let (before, after) = self.search(m, key).map_or_else(|at| (at, at), |at| (at, at + 1));
        let entries = [&entries[..before], &[[key.0, value]], &entries[after..]].concat();
        make(m, self.tag(m), &entries)
    }

    fn is_within(self, m: &Machine, other: Dict) -> bool {
        self.entries(m).iter().all(|&[key, _]| other.get(m, Key(key)).is_some())
    }

    fn missing(self, m: &mut Machine, key: Key) -> Raise {
        m.error("existence_error", &["key"], &[key.0, self.0])
    }

    /// Ends in a call of `setter`, which changes an argument of a term.
    fn assign(self, m: &mut Machine, setter: &str, key: Key, value: Cell) -> Outcome {
        let index = self.search(m, key).map_err(|_| self.missing(m, key))?;
        let goal = m.term(setter, &[Cell::count(2 * index + 3), self.0, value]);
        m.continue_with(goal)
    }
}

fn make(m: &mut Machine, tag: Cell, entries: &[Entry]) -> Cell {
    m.heap.compound(atom::DICT, &[&[tag], entries.as_flattened()].concat())
}

fn compare_keys(m: &Machine, left: &Entry, right: &Entry) -> Ordering {
    m.order().compare(left[0], right[0])
}

fn unify_common(m: &mut Machine, left: Dict, right: Dict) -> Outcome {
    for index in 0..left.entries(m).len() {
        let [key, value] = left.entries(m)[index];
        if let Some(other) = right.get(m, Key(key))
            && !m.unify(value, other)?
        {
            return Ok(false);
        }
    }
    m.unify(left.tag(m), right.tag(m))
}

/// How the pairs in a list may be written.
#[derive(Clone, Copy, PartialEq)]
enum Pairs {
    /// `Key-Value`
    Plain,
    /// Also `Key=Value`, `Key:Value` and `Key(Value)`.
    Any,
}

/// The ordered entries of a dict or of a list of pairs.
fn read_entries(m: &mut Machine, data: Cell, style: Pairs) -> Result<Vec<Entry>, Raise> {
    if let Some(dict) = Dict::of(m, data) {
        return Ok(dict.entries(m).to_vec());
    }
    let (pairs, tail) = m.heap.list_items(data);
    if tail != Cell::NIL {
        return Err(m.expected(if pairs.is_empty() { "dict-data" } else { "list" }, data));
    }
    let entries = pairs.into_iter().map(|pair| read_entry(m, pair, style));
    let mut entries = entries.collect::<Result<Vec<Entry>, Raise>>()?;
    entries.sort_by(|left, right| compare_keys(m, left, right));
    match entries.windows(2).find(|pair| pair[0][0] == pair[1][0]) {
        Some(repeated) => Err(m.error("duplicate_key", &[], &[repeated[0][0]])),
        None => Ok(entries),
    }
}

fn read_entry(m: &mut Machine, pair: Cell, style: Pairs) -> Result<Entry, Raise> {
    let [key, value] = match (m.heap.functor(pair).map(Functor::name), m.heap.args(pair), style) {
        (Some(atom::MINUS), &[key, value], _) => [key, value],
        (Some(atom::EQUALS | atom::COLON), &[key, value], Pairs::Any) => [key, value],
        (Some(name), &[value], Pairs::Any) => [name.into(), value],
        (_, _, Pairs::Plain) => return Err(m.expected("pair", pair)),
        (_, _, Pairs::Any) => return Err(m.expected("key-value", pair)),
    };
    Ok([Key::read(m, m.heap.deref(key))?.0, value])
}
