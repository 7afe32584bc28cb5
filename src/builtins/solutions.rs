//! What `findall/3`, `bagof/3` and `setof/3` are built on.

use super::args::{Argument, InModule, List, Out, PartialList};
use crate::term::{Cell, Tag, atom};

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
        let mut binders = template;
        // More prefixes than cells make a cyclic term.
        for _ in 0..m.heap.top() {
            let Some([prefix, inner]) = m.heap.match_compound(goal, atom::CARET) else { break };
            binders = m.heap.cons(prefix, binders);
            (module, goal) = m.strip_module(module, inner);
        }
        let (bound, both) = (m.heap.variables(binders).len(), m.heap.cons(binders, goal));
        let vars = m.heap.variables(both).into_iter().skip(bound);
        let (vars, goal) = (m.heap.list_with_tail(vars, Cell::NIL), m.qualified(module, goal));
        Ok(plain.unify(m, goal)? && free.unify(m, vars)?)
    }

    /// Makes the keys of Pairs that are variants identical, by giving all keys the same variables.
    "$share_key_variables"/1 => fn(m, pairs: List) {
        let mut shared: Vec<Cell> = Vec::new();
        for pair in pairs.0 {
            let Some([key, _]) = m.heap.match_compound(pair, atom::MINUS) else { continue };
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
