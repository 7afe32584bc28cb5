//! Keys: short summaries of arguments. Terms with different keys cannot unify.

use super::clause::Clause;
use super::rows::ROW_WIDTH;
use crate::term::{Cell, Functor, Pending, Tag, mix};

/// The cells that pointers refer to: the heap, or the record of a clause.
#[derive(Clone, Copy)]
pub struct Terms<'c>(pub &'c [Cell]);

/// How many nodes of a term, in depth-first order, a deep key covers.
const DEEP_NODES: usize = 96;

impl<'c> Terms<'c> {
    #[inline(always)]
    fn deref(self, mut term: Cell) -> Cell {
        while term.is_var() && self.0[term.address()] != term {
            term = self.0[term.address()];
        }
        term
    }

    /// The arguments of a dereferenced term.
    #[inline(always)]
    pub fn args(self, term: Cell) -> &'c [Cell] {
        let at = term.address();
        match term.tag() {
            Tag::List => &self.0[at..at + 2],
            Tag::Struct => &self.0[at + 1..][..self.0[at].functor_value().arity()],
            _ => &[],
        }
    }

    /// Summarises the principal functor; `None` for a variable.
    #[inline(always)]
    fn top_key(self, term: Cell) -> Option<u64> {
        let term = self.deref(term);
        match term.tag() {
            Tag::Var | Tag::AttVar => None,
            Tag::List => Some(Functor::LIST.cell().bits()),
            Tag::Struct => Some(self.0[term.address()].bits()),
            Tag::Boxed => Some(self.box_key(term)),
            _ => Some(term.bits()),
        }
    }

    #[inline(never)]
    fn box_key(self, boxed: Cell) -> u64 {
        let cells = &self.0[boxed.address()..];
        let words = cells[..=cells[0].box_words()].iter().take(DEEP_NODES);
        words.fold(0, |hash, word| mix(hash, word.bits())) & !7 | Tag::Boxed as u64
    }

    /// Summarises the first `nodes` nodes of a term, or gives the number before a variable among them.
    #[inline(never)]
    fn deep_key(self, term: Cell, nodes: u8) -> Result<u64, u8> {
        let mut pending: Pending<&[Cell]> = Pending::new();
        let (mut hash, mut next, mut siblings): (u64, Cell, &[Cell]) = (0, term, &[]);
        for count in 0..nodes {
            hash = mix(hash, self.top_key(next).ok_or(count)?);
            let args = self.args(self.deref(next));
            if !args.is_empty() {
                pending.extend(Some(siblings).filter(|rest| !rest.is_empty()));
                siblings = args;
            } else if siblings.is_empty() {
                let Some(outer) = pending.pop() else { break };
                siblings = outer;
            }
            (next, siblings) = (siblings[0], &siblings[1..]);
        }
        Ok(hash)
    }
}

/// False if a look at the first subterms of `stored` and `given`, each in its own cells, finds a clash.
pub fn may_unify(record: Terms<'_>, stored: &[Cell], heap: Terms<'_>, given: &[Cell]) -> bool {
    let mut pending: Pending<(&[Cell], &[Cell])> = Pending::new();
    pending.push((stored, given));
    for _ in 0..DEEP_NODES {
        let Some((stored, given)) = pending.pop() else { break };
        for (&stored, &given) in stored.iter().zip(given).take(DEEP_NODES) {
            let given = heap.deref(given);
            match (record.top_key(stored), heap.top_key(given)) {
                (Some(own), Some(other)) if own != other => return false,
                (Some(_), Some(_)) if stored.is_compound() => {
                    pending.push((record.args(stored), heap.args(given)))
                }
                _ => {}
            }
        }
    }
    true
}

/// The top keys of the first few arguments: a quick test before unifying.
#[derive(Clone, Copy, Default)]
pub struct ArgKeys([u64; ROW_WIDTH]);

impl ArgKeys {
    /// No key looks like a variable.
    const ANY: u64 = Tag::Var as u64;

    #[inline(always)]
    pub fn of(terms: Terms<'_>, args: &[Cell]) -> ArgKeys {
        // Spelt out, so that the keys stay in registers.
        ArgKeys([
            ArgKeys::at(terms, args, 0),
            ArgKeys::at(terms, args, 1),
            ArgKeys::at(terms, args, 2),
            ArgKeys::at(terms, args, 3),
        ])
    }

    #[inline(always)]
    fn at(terms: Terms<'_>, args: &[Cell], index: usize) -> u64 {
        let Some(&arg) = args.get(index) else { return ArgKeys::ANY };
        terms.top_key(arg).unwrap_or(ArgKeys::ANY)
    }

    /// Whether all those arguments are variables.
    #[inline(always)]
    pub fn is_open(&self) -> bool {
        self.0.iter().all(|&key| key == ArgKeys::ANY)
    }

    /// Whether they agree with arguments that are atoms and small integers.
    #[inline(always)]
    pub fn admits(&self, constants: &[Cell]) -> bool {
        self.0.iter().zip(constants).all(|(&key, arg)| key == arg.bits() || key == ArgKeys::ANY)
    }

    /// Whether they agree with the arguments that `cells` starts with; `None` if that depends on
    /// what a pointer leads to.
    #[inline(always)]
    pub fn admits_cells(&self, mut cells: impl Iterator<Item = Cell>) -> Option<bool> {
        let last = self.0.iter().rposition(|&key| key != ArgKeys::ANY)?;
        for &key in &self.0[..=last] {
            let arg = cells.next()?;
            if key != ArgKeys::ANY && key != arg.bits() {
                return (!arg.is_pointer()).then_some(false);
            }
        }
        Some(true)
    }

    #[inline(always)]
    pub fn may_match(&self, other: &ArgKeys) -> bool {
        let agree = |(&a, &b): (&u64, &u64)| a == b || a == ArgKeys::ANY || b == ArgKeys::ANY;
        self.0.iter().zip(&other.0).all(agree)
    }
}

/// One place in a head that an index looks at.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct Part {
    arg: u16,
    /// An argument of that argument.
    inner: Option<u8>,
    /// How many of its nodes, in depth-first order.
    nodes: u8,
}

impl Part {
    /// The dereferenced term at this place, or a variable on the way; `None` if there is no such place.
    #[inline(always)]
    fn term(self, terms: Terms<'_>, args: &[Cell]) -> Option<Cell> {
        let term = terms.deref(args[self.arg as usize]);
        match self.inner.filter(|_| !term.is_var()) {
            Some(inner) => terms.args(term).get(inner as usize).map(|&arg| terms.deref(arg)),
            None => Some(term),
        }
    }

    /// This part, cut down to the nodes that most of `clauses` have before a variable.
    pub fn fitted(self, clauses: &[Clause]) -> Option<Part> {
        let reach = |terms: Terms<'_>, args: &[Cell]| {
            self.term(terms, args)
                .and_then(|term| terms.deep_key(term, self.nodes).err())
                .unwrap_or(self.nodes)
        };
        let mut reaches: Vec<u8> = clauses.iter().map(|clause| clause.with_head(reach)).collect();
        let middle = reaches.len().checked_sub(1)? / 2;
        let nodes = *reaches.select_nth_unstable(middle).1;
        (nodes > 0).then_some(Part { nodes, ..self })
    }

    #[inline(always)]
    pub fn key(self, terms: Terms<'_>, args: &[Cell]) -> Option<u64> {
        let Some(term) = self.term(terms, args) else { return Some(0) };
        if self.nodes > 1 && term.is_compound() {
            terms.deep_key(term, self.nodes).ok()
        } else {
            terms.top_key(term)
        }
    }

    /// The key of a whole head; `None` if it has a variable in one of `parts`.
    #[inline(always)]
    pub fn combined_key(parts: &[Part], terms: Terms<'_>, args: &[Cell]) -> Option<u64> {
        let mut hash = 0;
        for part in parts {
            hash = mix(hash, part.key(terms, args)?);
        }
        Some(hash)
    }

    /// The principal functors that a call has.
    pub fn shallow_parts(terms: Terms<'_>, args: &[Cell]) -> Vec<Part> {
        let parts = (0..args.len() as u16).map(|arg| Part { arg, inner: None, nodes: 1 });
        parts.filter(|part| part.key(terms, args).is_some()).collect()
    }

    /// All that an index could use of a call.
    pub fn deep_parts(terms: Terms<'_>, args: &[Cell]) -> Vec<Part> {
        let mut parts = Vec::new();
        let has_key = |part: &Part| part.key(terms, args).is_some();
        for top in Part::shallow_parts(terms, args) {
            parts.push(top);
            let arity = terms.args(terms.deref(args[top.arg as usize])).len();
            let whole = Part { nodes: DEEP_NODES as u8, ..top };
            if arity > 0 && has_key(&whole) {
                parts.push(whole);
                continue;
            }
            if let Err(nodes @ 3..) = terms.deep_key(args[top.arg as usize], whole.nodes) {
                parts.push(Part { nodes, ..top });
            }
            for inner in (0..arity.min(8) as u8).map(Some) {
                let choices = [Part { inner, ..whole }, Part { inner, ..top }];
                parts.extend(choices.into_iter().find(has_key));
            }
        }
        parts
    }
}
