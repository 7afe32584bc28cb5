//! What `findall/3`, `bagof/3` and `setof/3` are built on.

use super::args::{Argument, InModule, List, Out, PartialList};
use crate::term::{Cell, Set, Tag, atom};

builtins! {
    /// Starts gathering the solutions that are to become Result.
    "$open_bag"/1 => fn(m, result: Out) {
        if m.flags.iso {
            PartialList::read(m, result.term)?;
        }
        m.bags.open();
        Ok(true)
    }

    /// Adds a copy of Term to the solutions.
    "$add_to_bag"/1 => fn(m, term: Cell) { m.add_to_bag(term).map(|()| true) }

    /// Ends gathering. List holds the solutions, and ends in Tail.
    "$close_bag"/2 => fn(m, list: Out, tail: Cell) {
        let gathered = m.close_bag(tail)?;
        list.unify(m, gathered)
    }

    /// Plain is Goal without its `Var^` prefixes, and Free lists its variables that are in neither
    /// those nor Template (ISO 7.1.1.4).
    "$free_variables"/4 => fn(m, template: Cell, goal: InModule, plain: Out, free: Out) {
        let InModule { mut module, term: mut goal } = goal;
        let mut bound: Set<Cell> = m.heap.variables(template).into_iter().collect();
        let mut prefixes = Set::default();
        while let Some([prefix, inner]) = m.heap.match_compound(goal, atom::CARET)
            && prefixes.insert(goal)
        {
            bound.extend(m.heap.variables(prefix));
            (module, goal) = m.strip_module(module, inner);
        }
        let vars = m.heap.variables(goal).into_iter().filter(|var| !bound.contains(var));
        let (vars, goal) = (m.heap.list_with_tail(vars, Cell::NIL), m.qualified(module, goal));
        Ok(plain.unify(m, goal)? && free.unify(m, vars)?)
    }

    /// Makes the keys of Pairs that are variants identical, by giving all keys the same variables.
    "$share_key_variables"/1 => fn(m, pairs: List) {
        let mut shared: Vec<Cell> = Vec::new();
        for key in pairs.0.iter().filter_map(|&pair| m.heap.args(pair).first().copied()).collect::<Vec<Cell>>() {
            let vars = m.heap.variables(key).into_iter().filter(|var| var.has_tag(Tag::Var));
            for (index, var) in vars.enumerate() {
                match shared.get(index) {
                    Some(&earlier) => drop(m.unify(var, earlier)?),
                    None => shared.push(var),
                }
            }
        }
        Ok(true)
    }
}
