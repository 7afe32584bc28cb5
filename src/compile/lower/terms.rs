//! Flattens terms: into one `Build` where a term is made, and into `Match`es where it is unified.

use super::{Lowered, Lowering};
use crate::compile::TooLarge;
use crate::compile::ir::{Item, Op, Operand, Var};
use crate::term::{Cell, Tag};

/// A term with more subterms than this is built whole and then unified.
const MAX_MATCHED_SUBTERMS: usize = 256;

impl Lowering<'_> {
    /// The value of `term`, built now if it is compound or boxed.
    pub(super) fn operand(&mut self, term: Cell) -> Result<Operand, TooLarge> {
        let term = self.heap.deref(term);
        if term.is_var() {
            return self.var(term).map(Operand::Var);
        }
        if !term.is_pointer() {
            return Ok(Operand::Const(term));
        }
        let to = self.new_var()?;
        self.build(to, term)?;
        Ok(Operand::Var(to))
    }

    pub(super) fn operands(&mut self, terms: &[Cell]) -> Result<Vec<Operand>, TooLarge> {
        terms.iter().map(|&term| self.operand(term)).collect()
    }

    /// A variable that holds the value of `term`.
    pub(super) fn value(&mut self, term: Cell) -> Result<Var, TooLarge> {
        let operand = self.operand(term)?;
        self.in_var(operand)
    }

    /// Lays `term` out from left to right, so that its new variables are ordered as written.
    fn build(&mut self, to: Var, term: Cell) -> Lowered {
        let heap = self.heap;
        let mut cells: Vec<Item> = Vec::new();
        let mut pending: Vec<(Cell, Option<usize>)> = vec![(term, None)];
        while let Some((subterm, place)) = pending.pop() {
            let start = cells.len();
            let item = if subterm.is_var() {
                Item::Var(self.var(subterm)?)
            } else if subterm.is_pointer() {
                Item::Pointer(Cell::pointer(subterm.tag(), start))
            } else {
                Item::Const(subterm)
            };
            if let Some(place) = place {
                cells[place] = item;
            }
            if subterm.has_tag(Tag::Boxed) {
                cells.extend(heap.box_cells(subterm).iter().map(|&cell| Item::Const(cell)));
            } else if subterm.has_tag(Tag::Struct) {
                cells.push(Item::Const(heap.open(subterm).0.cell()));
            }
            let (first, args) = (cells.len(), heap.args(subterm));
            cells.resize(first + args.len(), Item::Const(Cell::ZERO));
            let places = args.iter().enumerate().rev();
            pending.extend(places.map(|(index, &arg)| (heap.deref(arg), Some(first + index))));
            self.spend(cells.len() - start)?;
        }
        self.push(Op::Build { to, tag: term.tag(), cells })
    }

    /// Unifies `var` with `term`.
    pub(super) fn unify(&mut self, var: Var, term: Cell) -> Lowered {
        let (heap, term) = (self.heap, self.heap.deref(term));
        let is_var_itself = |subterm: Cell| self.vars.get(&subterm) == Some(&var);
        if is_var_itself(term) {
            return Ok(());
        }
        if term.is_pointer()
            && !term.is_var()
            && !self.seen.contains(var)
            && !heap.subterms(term).any(is_var_itself)
        {
            return self.build(var, term);
        }
        if heap.subterms(term).nth(MAX_MATCHED_SUBTERMS).is_some() {
            return self.unify_built(var, term);
        }
        let mut pending = vec![(var, term)];
        while let Some((var, term)) = pending.pop() {
            let Some(functor) = heap.functor(term) else {
                self.unify_built(var, term)?;
                continue;
            };
            let (mut args, outer) = (Vec::new(), pending.len());
            for arg in heap.args(term).iter().map(|&arg| heap.deref(arg)) {
                args.push(if arg.is_var() {
                    Item::Var(self.var(arg)?)
                } else if arg.is_pointer() {
                    let inner = self.new_var()?;
                    pending.push((inner, arg));
                    Item::Var(inner)
                } else {
                    Item::Const(arg)
                });
            }
            pending[outer..].reverse();
            self.push(Op::Match { var, functor, args })?;
        }
        Ok(())
    }

    fn unify_built(&mut self, var: Var, term: Cell) -> Lowered {
        let operand = self.operand(term)?;
        self.push(Op::Unify(var, operand))
    }
}
