//! Attributed variables. The attributes are a chain `att(Module, Value, More)` that ends in `[]`.

use super::args::Out;
use crate::engine::{Machine, Outcome, Raise};
use crate::term::{Atom, Cell, Set, Tag, atom};

builtins! {
    /// True when Term is a variable with an attribute.
    "attvar"/1 => fn(m, term: Cell) { Ok(m.attributes(term).is_some()) }

    /// Gives Var the attribute Value for Module, until backtracking. Binding Var later calls
    /// `Module:attr_unify_hook(Value, Other)`.
    "put_attr"/3 => fn(m, var: Cell, module: Atom, value: Cell) {
        m.put_attribute(var, module, value).map(|()| true)
    }

    /// True when Var has the attribute Value for Module.
    "get_attr"/3 => fn(m, var: Cell, module: Atom, value: Out) {
        m.attribute(var, module).map_or(Ok(false), |found| value.unify(m, found))
    }

    /// Takes the attribute for Module off Var, if it has one.
    "del_attr"/2 => fn(m, var: Cell, module: Atom) {
        let Some((link, Some(entry))) = m.find_attribute(var, module) else { return Ok(true) };
        m.assign(link, m.heap.arg(entry, 2));
        if m.attributes(var) == Some(Cell::NIL) { delete_attributes(m, var) } else { Ok(true) }
    }

    /// Attributes is the chain `att(Module, Value, More)` of all attributes of Var.
    "get_attrs"/2 => fn(m, var: Cell, attributes: Out) {
        m.attributes(var).map_or(Ok(false), |found| attributes.unify(m, found))
    }

    /// Replaces all attributes of Var by the chain Attributes.
    "put_attrs"/2 => fn(m, var: Cell, attributes: Cell) {
        let var = m.attributed(var)?;
        m.assign(var.address() + 1, attributes);
        Ok(true)
    }

    /// Takes all attributes off Var.
    "del_attrs"/1 => fn(m, var: Cell) { delete_attributes(m, var) }

    /// Vars lists the attributed variables in Term, and in their attributes.
    "term_attvars"/2 => fn(m, term: Cell, vars: Out) {
        let (mut found, mut seen) = (Vec::new(), Set::default());
        let mut subterms = m.heap.subterms(term);
        // One walk for all, since the attributes of many variables may share a large term.
        for entered in 0.. {
            found.extend(subterms.by_ref().filter(|&var| var.has_tag(Tag::AttVar) && seen.insert(var)));
            let Some(attributes) = found.get(entered).and_then(|&var| m.attributes(var)) else { break };
            subterms.go_on_with(attributes);
        }
        let found = m.heap.list(&found);
        vars.unify(m, found)
    }

    /// Hands the verdict of `'$unify_with_hooks'/2` to the engine.
    "$unified"/1 => fn(m, unified: bool) {
        m.report_unified(unified);
        Ok(true)
    }
}

fn delete_attributes(m: &mut Machine, var: Cell) -> Outcome {
    if var.has_tag(Tag::AttVar) {
        let plain = m.heap.new_var();
        m.assign(var.address(), plain);
    }
    Ok(true)
}

impl Machine {
    /// The attribute chain of the dereferenced `var`.
    fn attributes(&self, var: Cell) -> Option<Cell> {
        var.has_tag(Tag::AttVar).then(|| self.heap.deref(self.heap.get(var.address() + 1)))
    }

    /// The address of the link that holds the entry for `module`, or else ends the chain, and that entry.
    fn find_attribute(&self, var: Cell, module: Atom) -> Option<(usize, Option<Cell>)> {
        let mut link = var.has_tag(Tag::AttVar).then(|| var.address() + 1)?;
        // `put_attrs/2` may have been given a cyclic chain.
        for _ in 0..self.heap.top() {
            let entry = self.heap.deref(self.heap.get(link));
            let Some([owner, _, _]) = self.heap.match_compound(entry, atom::ATTRIBUTE) else {
                break;
            };
            if owner == module.into() {
                return Some((link, Some(entry)));
            }
            link = entry.address() + 3;
        }
        Some((link, None))
    }

    /// The attribute of the dereferenced `var` for `module`.
    pub fn attribute(&self, var: Cell, module: Atom) -> Option<Cell> {
        Some(self.heap.arg(self.find_attribute(var, module)?.1?, 1))
    }

    /// The dereferenced `var` as an attributed variable, which it becomes if it is a plain one.
    fn attributed(&mut self, var: Cell) -> Result<Cell, Raise> {
        // The list that `call_residue_vars/2` keeps.
        if let Some(touched) = self
            .global(atom::RESIDUE)
            .filter(|touched| *touched == Cell::NIL || touched.is_compound())
        {
            let touched = self.heap.cons(var, touched);
            self.set_global(atom::RESIDUE, touched);
        }
        match var.tag() {
            Tag::AttVar => Ok(var),
            Tag::Var => {
                let attributed = self.heap.new_attributed_var(Cell::NIL);
                self.assign(var.address(), attributed);
                Ok(attributed)
            }
            _ => Err(self.uninstantiation_error(var)),
        }
    }

    pub fn put_attribute(&mut self, var: Cell, module: Atom, value: Cell) -> Result<(), Raise> {
        let var = self.attributed(self.heap.deref(var))?;
        match self.find_attribute(var, module) {
            Some((_, Some(entry))) => self.replace_argument(entry.address() + 2, value),
            Some((link, None)) => {
                let entry = self.heap.compound(atom::ATTRIBUTE, &[module.into(), value, Cell::NIL]);
                self.assign(link, entry);
            }
            None => {}
        }
        Ok(())
    }
}
