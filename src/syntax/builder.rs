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
    arguments: Vec<Cell>,
    pending: Vec<Pending>,
    pub variables: Variables,
}

impl Arena {
    /// Empties the stacks, and gives back the memory that a huge clause took.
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

    /// Adds an item to the open run, and returns its index.
    #[inline]
    pub fn push_item(&mut self, item: Item, at: usize) -> usize {
        self.arena.items.push((item, at));
        self.arena.items.len() - 1
    }

    /// Closes the run that starts at `run`, as a term of at most the priority `limit`.
    #[inline]
    fn resolve(&mut self, run: usize, limit: u16) -> Result<Cell, Fault> {
        let term = match self.arena.items[run..] {
            [(Item::Term(term) | Item::Number { value: term, .. }, _)] => Ok(term),
            [(Item::Operator(name), _)] => Ok(name.into()),
            ref items => Resolver {
                heap: self.heap,
                operators: self.operators,
                flags: self.flags,
                pending: &mut self.arena.pending,
                items,
            }
            .resolve(limit),
        };
        self.arena.items.truncate(run);
        term
    }

    pub fn term(&mut self, run: usize) -> Result<Cell, Fault> {
        self.resolve(run, Operator::MAX_PRIORITY)
    }

    #[inline]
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

    /// `name` applied to the arguments from `first` on.
    pub fn compound(&mut self, name: Atom, first: Option<usize>, at: usize) -> Result<Cell, Fault> {
        if first.is_none() && !self.flags.extended_terms {
            return Err(Cause::CannotStartTerm.at(at));
        }
        let arguments = &mut self.arena.arguments;
        let first = first.unwrap_or(arguments.len());
        if arguments.len() - first > Functor::MAX_ARITY {
            return Err(Cause::TooManyArguments.at(at));
        }
        let term = self.heap.compound(name, &arguments[first..]);
        arguments.truncate(first);
        Ok(term)
    }

    pub fn list(&mut self, first: usize, tail: Cell) -> Cell {
        self.heap.list_with_tail(self.arena.arguments.drain(first..), tail)
    }

    /// `'$dict'(Tag, Key, Value, ...)` of the pairs from `first` on, in the order of their keys.
    pub fn dict(&mut self, tag: Cell, first: Option<usize>, at: usize) -> Result<Cell, Fault> {
        let arguments = &mut self.arena.arguments;
        let first = first.unwrap_or(arguments.len());
        let (pairs, _) = arguments[first..].as_chunks_mut::<2>();
        let order = Order { heap: self.heap, atoms: self.atoms, numbers: NumberOrder::ByValue };
        pairs.sort_by(|[left, _], [right, _]| order.compare(*left, *right));
        if let Some(twins) = pairs.windows(2).find(|twins| twins[0][0] == twins[1][0]) {
            return Err(Cause::DuplicateKey(twins[0][0]).at(at));
        }
        arguments.insert(first, tag);
        self.compound(atom::DICT, Some(first), at)
    }
}
