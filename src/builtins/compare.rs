//! Unifying and comparing terms.

use std::cmp::Ordering;

use super::args::Out;
use crate::engine::{Machine, Outcome};
use crate::term::{Atom, Attributes, Cell, Map, PairMemo, atom, unseeded_map};

builtins! {
    /// Unifies Left and Right, as the flag `occurs_check` says. ISO 8.2.1.
    "="/2 => fn(m, left: Cell, right: Cell) { m.unify(left, right) }

    /// Unifies Left and Right, and fails where that would make a cyclic term. ISO 8.2.2.
    "unify_with_occurs_check"/2 => fn(m, left: Cell, right: Cell) {
        Ok(m.unify_with_occurs_check(left, right))
    }

    /// True when binding only variables of General can make it identical to Specific. ISO 8.2.4.
    "subsumes_term"/2 => fn(m, general: Cell, specific: Cell) { Ok(subsumes(m, general, specific)) }

    /// True when Left and Right are identical. ISO 8.4.1.
    "=="/2 => fn(m, left: Cell, right: Cell) { holds(m, left, right, Ordering::is_eq) }

    /// True when Left and Right are not identical. ISO 8.4.1.
    "\\=="/2 => fn(m, left: Cell, right: Cell) { holds(m, left, right, Ordering::is_ne) }

    /// True when Left is before Right in the standard order of terms. ISO 8.4.1.
    "@<"/2 => fn(m, left: Cell, right: Cell) { holds(m, left, right, Ordering::is_lt) }

    /// True when Left is after Right in the standard order of terms. ISO 8.4.1.
    "@>"/2 => fn(m, left: Cell, right: Cell) { holds(m, left, right, Ordering::is_gt) }

    /// True when Left is not after Right in the standard order of terms. ISO 8.4.1.
    "@=<"/2 => fn(m, left: Cell, right: Cell) { holds(m, left, right, Ordering::is_le) }

    /// True when Left is not before Right in the standard order of terms. ISO 8.4.1.
    "@>="/2 => fn(m, left: Cell, right: Cell) { holds(m, left, right, Ordering::is_ge) }

    /// Order is `<`, `=` or `>`, as Left stands to Right in the standard order: variables, numbers,
    /// strings, atoms, compound terms. ISO 8.4.2.
    "compare"/3 => fn(m, order: Out<Atom>, left: Cell, right: Cell) {
        let names = [atom::LESS, atom::EQUALS, atom::GREATER];
        if order.term.as_atom().is_some_and(|given| !names.contains(&given)) {
            return Err(m.domain_error("order", order.term));
        }
        order.unify(m, m.order_name(left, right))
    }

    /// True when Left and Right are the same but for the names of their variables.
    "=@="/2 => fn(m, left: Cell, right: Cell) { is_variant(m, left, right) }

    /// True when Left and Right differ in more than the names of their variables.
    "\\=@="/2 => fn(m, left: Cell, right: Cell) { Ok(!is_variant(m, left, right)?) }

    /// True when Left and Right are identical or cannot unify, so that no binding can change how
    /// they compare.
    "?="/2 => fn(m, left: Cell, right: Cell) {
        Ok(m.unifier(left, right)?.is_none_or(|bindings| bindings.is_empty()))
    }

    /// True when Left and Right are one term in memory, so that `setarg/3` on one changes both.
    "same_term"/2 => fn(m, left: Cell, right: Cell) {
        Ok(left == right || (left.is_atomic() && m.order().compare(left, right).is_eq()))
    }

    /// Unifier is the list of `Var = Value` that unifying Left and Right would bring about.
    "unifiable"/3 => fn(m, left: Cell, right: Cell, unifier: Out) {
        let Some(bindings) = m.unifier(left, right)? else { return Ok(false) };
        let equation = |&(var, value): &(Cell, Cell)| m.heap.compound(atom::EQUALS, &[var, value]);
        let equations: Vec<Cell> = bindings.iter().rev().map(equation).collect();
        let equations = m.heap.list(&equations);
        unifier.unify(m, equations)
    }
}

fn holds(m: &Machine, left: Cell, right: Cell, test: fn(Ordering) -> bool) -> Outcome {
    Ok(test(m.order().compare(left, right)))
}

fn subsumes(m: &mut Machine, general: Cell, specific: Cell) -> bool {
    if m.heap.is_plainly_no_instance(general, specific) {
        return false;
    }
    let mut variables = m.heap.variables(specific);
    m.tentatively(|m| {
        if !m.unify_unchecked(general, specific) {
            return false;
        }
        variables.iter_mut().for_each(|var| *var = m.heap.deref(*var));
        variables.sort_unstable_by_key(|var| var.bits());
        variables.iter().all(|var| var.is_var()) && variables.windows(2).all(|two| two[0] != two[1])
    })
}

fn is_variant(m: &mut Machine, left: Cell, right: Cell) -> Outcome {
    if let Some(is_variant) = m.heap.quickly_variant(left, right) {
        return Ok(is_variant);
    }
    // With no variable in common, a pair of subterms that has been met needs no second look.
    let right = m.rename(right, Attributes::Drop)?;
    let mut partners: Map<Cell, Cell> = unseeded_map();
    let mut memo = PairMemo::default();
    let mut pending = vec![(left, right)];
    while let Some((left, right)) = pending.pop() {
        m.poll()?;
        let heap = &m.heap;
        let (left, right) = (heap.deref(left), heap.deref(right));
        let agree = if left.is_var() && right.is_var() {
            *partners.entry(left).or_insert(right) == right
                && *partners.entry(right).or_insert(left) == left
        } else if left.is_compound() && right.is_compound() {
            if memo.enter(left.address(), right.address()) {
                pending.extend(
                    heap.args(left).iter().copied().zip(heap.args(right).iter().copied()).rev(),
                );
            }
            heap.functor(left) == heap.functor(right)
        } else {
            m.order().compare(left, right).is_eq()
        };
        if !agree {
            return Ok(false);
        }
    }
    Ok(true)
}
