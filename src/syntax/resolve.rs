//! Resolves a run of items against the operator table, left to right, with a stack of the operators
//! that still wait for their right operand.

use super::error::Fault;
use super::{Cause, Operator, OperatorScope, SyntaxFlags, number};
use crate::term::{Atom, Cell, Heap, atom};

#[derive(Clone, Copy, Debug)]
pub enum Item {
    /// A finished term that is no operator.
    Term(Cell),
    /// A numeral, which a minus sign may yet make negative.
    Number {
        value: Cell,
        follows_layout: bool,
    },
    /// A name that has an operator definition, or the minus sign.
    Operator(Atom),
    Comma,
    Bar,
    DictDot,
}

/// A prefix operator, or an infix operator and its left operand.
#[derive(Clone, Copy)]
pub struct Pending {
    name: Atom,
    operator: Operator,
    left: Option<Cell>,
    at: usize,
}

#[derive(Clone, Copy)]
struct Operand {
    term: Cell,
    priority: u16,
}

pub struct Resolver<'r> {
    pub heap: &'r mut Heap,
    pub operators: OperatorScope<'r>,
    pub flags: SyntaxFlags,
    pub pending: &'r mut Vec<Pending>,
    /// What is left of the run, each item with the offset of its text.
    pub items: &'r [(Item, usize)],
}

impl Resolver<'_> {
    /// The term that the items make, of at most the priority `limit`.
    pub fn resolve(mut self, limit: u16) -> Result<Cell, Fault> {
        let start = self.items.first().map_or(0, |(_, at)| *at);
        let mut operand = self.operand(start)?;
        while let Some((item, at)) = self.take() {
            let (name, infix, postfix) = self.roles_after_operand(item);
            let infix = infix.filter(|_| postfix.is_none() || self.operand_follows());
            let operator = infix.or(postfix).ok_or(Cause::OperatorExpected.at(at))?;
            let takes_ties =
                self.flags.ties_group_left && operator.left_limit() == operator.priority;
            let left = self.reduce(operand, operator.priority, takes_ties)?;
            if left.priority > operator.left_limit() {
                return Err(Cause::OperatorClash.at(at));
            }
            operand = if infix.is_some() {
                self.pending.push(Pending { name, operator, left: Some(left.term), at });
                self.operand(at)?
            } else {
                Operand {
                    term: self.heap.compound(name, &[left.term]),
                    priority: operator.priority,
                }
            };
        }
        let whole = self.reduce(operand, u16::MAX, false)?;
        if whole.priority > limit { Err(Cause::OperatorClash.at(start)) } else { Ok(whole.term) }
    }

    fn take(&mut self) -> Option<(Item, usize)> {
        self.items.split_off_first().copied()
    }

    /// The name of `item`, and its infix and postfix definitions.
    fn roles_after_operand(&self, item: Item) -> (Atom, Option<Operator>, Option<Operator>) {
        let name = match item {
            Item::Operator(name) => name,
            Item::Bar => atom::BAR,
            Item::Comma => return (atom::COMMA, Some(Operator::COMMA), None),
            Item::DictDot => return (atom::DICT_ACCESS, Some(Operator::DICT_ACCESS), None),
            Item::Term(_) | Item::Number { .. } => return (atom::NIL, None, None),
        };
        let roles = self.operators.roles(name);
        (name, roles.infix, roles.postfix)
    }

    /// Takes any prefix operators and the operand after them. `after` is where the operator that
    /// needs the operand is.
    fn operand(&mut self, after: usize) -> Result<Operand, Fault> {
        loop {
            let (item, at) = self.take().ok_or(Cause::OperatorBalance.at(after))?;
            let name = match item {
                Item::Operator(name) => name,
                Item::Term(term) | Item::Number { value: term, .. } => {
                    return Ok(Operand { term, priority: 0 });
                }
                Item::Comma | Item::Bar | Item::DictDot => {
                    return Err(Cause::QuotedPunctuation.at(at));
                }
            };
            if name == atom::MINUS
                && let Some(term) = self.negative_number()
            {
                return Ok(Operand { term, priority: 0 });
            }
            let roles = self.operators.roles(name);
            // A standard program knows nothing of our operators, and by `table - 1` means a pair.
            let is_plain = !roles.is_reserved && !self.flags.loose_priorities;
            match roles.prefix {
                Some(operator) if self.operand_follows() && !(is_plain && self.infix_follows()) => {
                    self.pending.push(Pending { name, operator, left: None, at });
                }
                _ if roles.is_reserved && !self.flags.loose_priorities => {
                    return Err(Cause::OperatorClash.at(at));
                }
                _ => return Ok(Operand { term: name.into(), priority: 0 }),
            }
        }
    }

    /// Takes the numeral after a minus sign, if the two make a number.
    fn negative_number(&mut self) -> Option<Cell> {
        let &(Item::Number { value, follows_layout }, _) = self.items.first()? else { return None };
        if follows_layout && !self.flags.detached_minus {
            return None;
        }
        let negated = number::negate(self.heap.as_number(value)?);
        self.take();
        Some(self.heap.number(&negated))
    }

    /// Whether the next item starts an operand, rather than being an operator that follows one.
    fn operand_follows(&self) -> bool {
        match self.items {
            [(Item::Term(_) | Item::Number { .. }, _), ..] => true,
            [(Item::Operator(atom::MINUS), _), (Item::Number { follows_layout, .. }, _), ..]
                if !follows_layout || self.flags.detached_minus =>
            {
                true
            }
            [(Item::Operator(name), _), rest @ ..] => {
                let roles = self.operators.roles(*name);
                roles.prefix.is_some() || (roles.postfix.is_none() && self.follows_operand(rest))
            }
            _ => false,
        }
    }

    fn infix_follows(&self) -> bool {
        matches!(self.items, [(item, _), _, ..] if self.roles_after_operand(*item).1.is_some())
    }

    /// Whether what stands before `rest` can only be an operand.
    fn follows_operand(&self, rest: &[(Item, usize)]) -> bool {
        match rest {
            [] | [(Item::Comma | Item::Bar, _), ..] => true,
            [(Item::Operator(name), _), _, ..] => {
                let roles = self.operators.roles(*name);
                roles.infix.is_some() && roles.prefix.is_none() && *name != atom::MINUS
            }
            _ => false,
        }
    }

    /// Applies the waiting operators whose right operand cannot hold an operator of `priority`,
    /// and if it `takes_ties`, all those of the same priority.
    fn reduce(
        &mut self,
        mut operand: Operand,
        priority: u16,
        takes_ties: bool,
    ) -> Result<Operand, Fault> {
        let is_complete = |top: &mut Pending| {
            top.operator.right_limit() < priority
                || (takes_ties && top.operator.priority == priority)
        };
        while let Some(top) = self.pending.pop_if(is_complete) {
            if operand.priority > top.operator.right_limit() {
                return Err(Cause::OperatorClash.at(top.at));
            }
            let term = match top.left {
                Some(left) => self.heap.compound(top.name, &[left, operand.term]),
                None => self.heap.compound(top.name, &[operand.term]),
            };
            operand = Operand { term, priority: top.operator.priority };
        }
        Ok(operand)
    }
}
