//! The grammar's actions: builds terms on the heap from the parts that wait in the arena.

use super::error::Fault;
use super::resolve::{Item, Pending, Resolver};
use super::variables::Variables;
use super::{Cause, Operator, OperatorScope, Quotes, SyntaxFlags};
use crate::term::{Atom, Atoms, Cell, Functor, Heap, NumberOrder, Order, atom};

/// The most entries that a stack keeps room for between clauses.
const KEPT_CAPACITY: usize = 4096;

/// The parts of the terms that are still open, innermost last.
#[derive(Default)]
pub struct Arena {
    /// Each with the offset of its text.
    items: Vec<(Item, usize)>,
    /// How many of the items came before the token that the parser is looking at.
    items_before: usize,
    /// The offset of that token.
    token_at: usize,
    arguments: Vec<Cell>,
    pending: Vec<Pending>,
    pub variables: Variables,
}

impl Arena {
    /// Empties the stacks, and gives back the memory that a huge clause took.
    #[inline]
    pub fn release(&mut self) {
        fn release<T>(stack: &mut Vec<T>) {
            stack.clear();
            stack.shrink_to(KEPT_CAPACITY);
        }
        release(&mut self.items);
        release(&mut self.arguments);
        release(&mut self.pending);
    }
}

pub struct Builder<'b> {
    pub heap: &'b mut Heap,
    pub atoms: &'b mut Atoms,
    pub operators: OperatorScope<'b>,
    pub flags: SyntaxFlags,
    pub arena: &'b mut Arena,
}

impl Builder<'_> {
    pub fn variable(&mut self, name: &str) -> Cell {
        self.arena.variables.mention(name, self.heap)
    }

    pub fn text(&mut self, text: &str, meaning: Quotes) -> Cell {
        match meaning {
            Quotes::String => self.heap.string(text),
            Quotes::Atom => self.atoms.intern(text).into(),
            Quotes::Codes => {
                let codes = text.chars().map(|character| Cell::count(character as usize));
                self.heap.list_with_tail(codes, Cell::NIL)
            }
            Quotes::Chars => {
                let intern = |c: char| Cell::atom(self.atoms.intern(c.encode_utf8(&mut [0; 4])));
                self.heap.list_with_tail(text.chars().map(intern), Cell::NIL)
            }
        }
    }

    /// Notes a token at the offset `at`, with the item that it stands for. Returns its location.
    #[inline(always)]
    pub fn note_token(&mut self, item: Option<Item>, at: usize) -> usize {
        let arena = &mut *self.arena;
        (arena.items_before, arena.token_at) = (arena.items.len(), at);
        if let Some(item) = item {
            arena.items.push((item, at));
        }
        arena.items_before
    }

    /// Closes the run that starts at `run`, as a term of at most the priority `limit`. A separator
    /// that ends the run goes with it.
    #[inline(always)]
    fn resolve(&mut self, run: usize, limit: u16) -> Result<Cell, Fault> {
        let term = match self.arena.items[run..self.arena.items_before] {
            [(Item::Term(term) | Item::Number { value: term, .. }, _)] => term,
            _ => self.resolve_operators(run, limit)?,
        };
        self.arena.items.truncate(run);
        Ok(term)
    }

    #[inline(never)]
    fn resolve_operators(&mut self, run: usize, limit: u16) -> Result<Cell, Fault> {
        let (operators, flags, arena) = (self.operators, self.flags, &mut *self.arena);
        match arena.items[run..arena.items_before] {
            [(Item::Operator(name), _)] => Ok(name.into()),
            ref items => {
                Resolver { heap: self.heap, operators, flags, pending: &mut arena.pending, items }
                    .resolve(limit)
            }
        }
    }

    #[inline]
    pub fn term(&mut self, run: usize) -> Result<Cell, Fault> {
        self.resolve(run, Operator::MAX_PRIORITY)
    }

    #[inline(always)]
    pub fn argument(&mut self, run: usize) -> Result<Cell, Fault> {
        let is_loose = self.flags.loose_priorities;
        self.resolve(
            run,
            if is_loose { Operator::MAX_PRIORITY } else { Operator::ARGUMENT_PRIORITY },
        )
    }

    /// Closes a run as the next argument, and returns that argument's index.
    #[inline]
    pub fn push_argument(&mut self, run: usize) -> Result<usize, Fault> {
        let argument = self.argument(run)?;
        self.arena.arguments.push(argument);
        Ok(self.arena.arguments.len() - 1)
    }

    /// Closes a run `Key: Value` as the next two arguments, and returns the key's index.
    pub fn push_pair(&mut self, run: usize) -> Result<usize, Fault> {
        self.arena.items.truncate(self.arena.items_before);
        let (key, rest) = match self.arena.items[run..] {
            [(Item::Operator(atom::MINUS), _), (Item::Number { value, .. }, _), ..] => {
                (value.as_int().map(|value| Cell::int(-value)), run + 2)
            }
            [(Item::Operator(name), _), ..] => (Some(name.into()), run + 1),
            [(Item::Term(key) | Item::Number { value: key, .. }, _), ..] => (Some(key), run + 1),
            _ => (None, run),
        };
        let at = self.arena.items[run].1;
        let key = key.filter(|key| key.is_atom() || key.as_int().is_some());
        let key = key.ok_or(Cause::KeyExpected.at(at))?;
        match self.arena.items[rest..] {
            [(Item::Operator(atom::COLON), at)] => return Err(Cause::CannotStartTerm.at(at)),
            [(Item::Operator(atom::COLON), _), ..] => {}
            _ => return Err(Cause::ColonExpected.at(at)),
        }
        let value = self.argument(rest + 1)?;
        self.arena.items.truncate(run);
        self.arena.arguments.extend([key, value]);
        Ok(self.arena.arguments.len() - 2)
    }

    /// Where the arguments between brackets that are empty would start.
    pub fn no_arguments(&self) -> Result<usize, Fault> {
        if !self.flags.extended_terms {
            return Err(Cause::CannotStartTerm.at(self.arena.token_at));
        }
        Ok(self.arena.arguments.len())
    }

    /// Puts a finished term in the place of the token that opened it.
    #[inline]
    pub fn close(&mut self, open: usize, term: Cell) {
        self.arena.items[open].0 = Item::Term(term);
    }

    /// The name or the tag that an opening token stands for, and its offset.
    #[inline]
    fn opening(&self, open: usize) -> (Cell, usize) {
        let (Item::Term(term), at) = self.arena.items[open] else {
            unreachable!("the item of an opening token is a term")
        };
        (term, at)
    }

    /// Closes `name(` with the arguments from `first` on.
    #[inline]
    pub fn compound(&mut self, open: usize, first: usize) -> Result<(), Fault> {
        let name = self.opening(open).0.as_atom().expect("a functor has a name");
        self.close_with_arguments(open, name, first)
    }

    #[inline]
    fn close_with_arguments(&mut self, open: usize, name: Atom, first: usize) -> Result<(), Fault> {
        let arguments = &self.arena.arguments[first..];
        if arguments.len() > Functor::MAX_ARITY {
            return Err(Cause::TooManyArguments.at(self.opening(open).1));
        }
        let term = self.heap.compound(name, arguments);
        self.arena.arguments.truncate(first);
        self.close(open, term);
        Ok(())
    }

    pub fn list(&mut self, open: usize, first: usize, tail: Cell) {
        let list = self.heap.list_with_tail(self.arena.arguments.drain(first..), tail);
        self.close(open, list);
    }

    pub fn curly(&mut self, open: usize, inside: Cell) {
        let term = self.heap.compound(atom::CURLY, &[inside]);
        self.close(open, term);
    }

    /// Makes `'$dict'(Tag, Key, Value, ...)` of the pairs from `first` on, in the order of their keys.
    pub fn dict(&mut self, open: usize, first: usize) -> Result<(), Fault> {
        let (tag, at) = self.opening(open);
        let arguments = &mut self.arena.arguments;
        let (pairs, _) = arguments[first..].as_chunks_mut::<2>();
        let order = Order { heap: self.heap, atoms: self.atoms, numbers: NumberOrder::ByValue };
        pairs.sort_by(|[left, _], [right, _]| order.compare(*left, *right));
        if let Some(twins) = pairs.windows(2).find(|twins| twins[0][0] == twins[1][0]) {
            return Err(Cause::DuplicateKey(twins[0][0]).at(at));
        }
        arguments.insert(first, tag);
        self.close_with_arguments(open, atom::DICT, first)
    }
}
