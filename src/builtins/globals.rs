//! Global variables, counters, and changing terms in place.

use super::args::{Natural, Out};
use crate::engine::{Machine, Outcome, Raise};
use crate::meter::Charge;
use crate::term::{Atom, Cell, Map, Number, atom};

builtins! {
    /// Makes Value, which is not copied, the value of the global variable Name until backtracking.
    "b_setval"/2 => fn(m, name: Atom, value: Cell) {
        m.set_global(name, value);
        Ok(true)
    }

    /// Makes a copy of Value the value of the global variable Name. Backtracking does not undo it.
    "nb_setval"/2 => fn(m, name: Atom, value: Cell) {
        let copy = m.frozen_copy(value)?;
        m.set_global_permanently(name, copy);
        Ok(true)
    }

    /// As `nb_setval/2`, without copying: backtracking may still undo bindings inside Value.
    "nb_linkval"/2 => fn(m, name: Atom, value: Cell) {
        m.freeze_heap();
        m.set_global_permanently(name, value);
        Ok(true)
    }

    /// Value is the value of the global variable Name, which must have one.
    "b_getval"/2 => fn(m, name: Atom, value: Out) { get_global(m, name, &value) }

    /// The same as `b_getval/2`.
    "nb_getval"/2 => fn(m, name: Atom, value: Out) { get_global(m, name, &value) }

    /// True when Name is a global variable with the value Value.
    control "nb_current"/2 => fn(m, name: Cell, value: Cell) {
        if !name.is_var() {
            let current = name.as_atom().and_then(|name| m.global(name));
            return current.map_or(Ok(false), |current| m.unify(value, current));
        }
        let mut pairs = Vec::new();
        for name in m.global_names() {
            pairs.extend(m.global(name).map(|value| m.heap.compound(atom::MINUS, &[name.into(), value])));
        }
        let pattern = m.heap.compound(atom::MINUS, &[name, value]);
        m.unify_each(pattern, pairs)
    }

    /// Removes the global variable Name.
    "nb_delete"/1 => fn(m, name: Atom) {
        m.remove_global(name);
        Ok(true)
    }

    /// Makes Value the argument of Term at Position, from 1, until backtracking.
    "setarg"/3 => fn(m, position: Natural, term: Cell, value: Cell) {
        let Some(address) = argument_address(m, position, term) else { return Ok(false) };
        m.replace_argument(address, value);
        Ok(true)
    }

    /// Makes a copy of Value the argument of Term at Position. Backtracking does not undo it.
    "nb_setarg"/3 => fn(m, position: Natural, term: Cell, value: Cell) {
        let Some(address) = argument_address(m, position, term) else { return Ok(false) };
        let copy = m.frozen_copy(value)?;
        m.assign_permanently(address, copy);
        Ok(true)
    }

    /// Adds the value of Amount to the first argument of Total, as `nb_setarg/3` would.
    "$add_to_total"/2 => fn(m, total: Cell, amount: Cell) {
        let Some(address) = argument_address(m, Natural(1), total) else { return Ok(false) };
        let before = m.heap.get(address);
        let small = before.both_small(amount).then(|| before.int_value() + amount.int_value());
        let after = match small.and_then(Cell::try_int) {
            Some(after) => after,
            None => {
                let sum = m.heap.compound(atom::PLUS, &[before, amount]);
                let sum = m.evaluate(sum)?;
                let sum = m.heap.number(&sum);
                m.freeze_heap();
                sum
            }
        };
        m.assign_permanently(address, after);
        Ok(true)
    }

    /// As `nb_setarg/3`, without copying: backtracking may still undo bindings inside Value.
    "nb_linkarg"/3 => fn(m, position: Natural, term: Cell, value: Cell) {
        let Some(address) = argument_address(m, position, term) else { return Ok(false) };
        m.freeze_heap();
        m.assign_permanently(address, value);
        Ok(true)
    }

    /// Value is the value of the counter Key, which starts at 0.
    "get_flag"/2 => fn(m, key: Cell, value: Out) {
        let current = counter(m, key)?;
        value.unify(m, current)
    }

    /// Sets the counter Key to an atom or a number.
    "set_flag"/2 => fn(m, key: Cell, value: Cell) {
        let is_valid = value.is_atom() || m.heap.is_number(value);
        if is_valid { set_counter(m, key, value) } else { Err(m.expected("flag_value", value)) }
    }

    /// Old is the value of the counter Key, which then becomes New: an atom or an expression.
    "flag"/3 => fn(m, key: Cell, old: Out, new: Cell) {
        let current = counter(m, key)?;
        Ok(old.unify(m, current)? && set_counter(m, key, m.heap.deref(new))?)
    }

    /// True when Key is a counter that has been set.
    control "current_flag"/1 => fn(m, key: Cell) {
        let keys = m.extension::<Counters>().order.clone();
        let term = |key: &Cell| key.as_functor().map_or(*key, |functor| m.heap.most_general(functor));
        let keys = keys.iter().map(term).collect();
        m.unify_each(key, keys)
    }
}

fn get_global(m: &mut Machine, name: Atom, value: &Out) -> Outcome {
    let current = m.global(name).ok_or_else(|| m.existence_error("variable", name.into()))?;
    value.unify(m, current)
}

fn argument_address(m: &Machine, Natural(position): Natural, term: Cell) -> Option<usize> {
    term.is_compound().then(|| m.heap.arg_addresses(term))?.nth(position.checked_sub(1)?)
}

impl Machine {
    /// Makes the dereferenced `value` the argument at `address`, until backtracking.
    pub fn replace_argument(&mut self, address: usize, value: Cell) {
        // The value may be the variable that lives there, which is then left as it is.
        if self.heap.deref(self.heap.get(address)) != value {
            self.assign(address, value);
        }
    }
}

#[derive(Clone)]
enum CounterValue {
    Atom(Atom),
    Number(Number),
}

/// By an atom, a small integer or a functor cell. Their atoms are pinned.
#[derive(Default)]
struct Counters {
    values: Map<Cell, (CounterValue, Charge)>,
    order: Vec<Cell>,
}

fn counter_key(m: &mut Machine, key: Cell) -> Result<Cell, Raise> {
    match m.heap.functor(key) {
        Some(functor) => Ok(functor.cell()),
        None if key.is_pointer() => Err(m.expected("key", key)),
        None => Ok(key),
    }
}

pub fn counter(m: &mut Machine, key: Cell) -> Result<Cell, Raise> {
    let key = counter_key(m, key)?;
    Ok(match m.extension::<Counters>().values.get(&key).map(|entry| entry.0.clone()) {
        Some(CounterValue::Atom(name)) => name.into(),
        Some(CounterValue::Number(number)) => m.heap.number(&number),
        None => Cell::ZERO,
    })
}

fn set_counter(m: &mut Machine, key: Cell, value: Cell) -> Outcome {
    let key = counter_key(m, key)?;
    [key, value].iter().filter_map(|cell| cell.mentioned_atom()).for_each(|name| m.atoms.pin(name));
    let value = match value.as_atom() {
        Some(name) => CounterValue::Atom(name),
        None => CounterValue::Number(m.evaluate(value)?),
    };
    let digits = if let CounterValue::Number(number) = &value { number.bytes() } else { 0 };
    let charge = m.db.meter.charge(3 * size_of::<CounterValue>() + digits);
    let counters = m.extension::<Counters>();
    if counters.values.insert(key, (value, charge)).is_none() {
        counters.order.push(key);
    }
    Ok(true)
}
