//! Traversals of one term: its subterms, its variables, its cycles.

use std::ops::Range;

use super::{AddressSet, Cell, Functor, Heap, Pending, Set, Tag, Visited};

/// The dereferenced subterms of a term, depth first and left to right.
///
/// Every subterm comes at least once, but one that is shared may not come once for each use.
pub struct Subterms<'h> {
    heap: &'h Heap,
    root: Option<Cell>,
    current: Range<usize>,
    pending: Pending<Range<usize>>,
    visited: Visited,
}

impl Subterms<'_> {
    /// Makes a walk that has ended go on into `term`, remembering where it has been.
    pub fn go_on_with(&mut self, term: Cell) {
        self.root = Some(term);
    }
}

impl Iterator for Subterms<'_> {
    type Item = Cell;

    #[inline(always)]
    fn next(&mut self) -> Option<Cell> {
        let term = match self.root.take() {
            Some(root) => root,
            None => {
                if self.current.is_empty() {
                    self.current = self.pending.pop()?;
                }
                self.heap.get(self.current.next()?)
            }
        };
        let term = self.heap.deref(term);
        if term.is_compound() && self.visited.enter(term.address()) {
            let args = self.heap.arg_addresses(term);
            if !args.is_empty() {
                let rest = std::mem::replace(&mut self.current, args);
                if !rest.is_empty() {
                    self.pending.push(rest);
                }
            }
        }
        Some(term)
    }
}

/// The arguments still to visit of two compound terms with the same functor, side by side.
#[derive(Clone, Copy, Default)]
pub struct ArgPairs {
    left: usize,
    right: usize,
    remaining: usize,
}

impl ArgPairs {
    /// The arguments of two structures or two list cells, unless their functors differ.
    #[inline(always)]
    pub fn of_like(heap: &Heap, left: Cell, right: Cell) -> Option<ArgPairs> {
        if left.has_tag(Tag::List) {
            return Some(ArgPairs { left: left.address(), right: right.address(), remaining: 2 });
        }
        let functor = heap.field(left, Tag::Struct, 0);
        let remaining = functor.functor_value().arity();
        (functor == heap.field(right, Tag::Struct, 0)).then_some(ArgPairs {
            left: left.address() + 1,
            right: right.address() + 1,
            remaining,
        })
    }

    #[inline(always)]
    pub fn len(&self) -> usize {
        self.remaining
    }

    /// The arguments of two dereferenced compound terms, or their functors if those differ.
    #[inline(always)]
    pub fn of(heap: &Heap, left: Cell, right: Cell) -> Result<ArgPairs, [Functor; 2]> {
        let ((functor, left), (other, right)) = (heap.open(left), heap.open(right));
        if functor == other {
            Ok(ArgPairs { left, right, remaining: functor.arity() })
        } else {
            Err([functor, other])
        }
    }

    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.remaining == 0
    }

    /// Whether two of the arguments are different constants, or are bound straight to such. It
    /// takes no branch that depends on them, since those are hard to predict.
    #[inline(always)]
    pub fn have_plain_clash(&self, heap: &Heap) -> bool {
        let near_value = |address: usize| {
            let cell = heap.get(address);
            heap.get(std::hint::select_unpredictable(cell.is_var(), cell.address(), address))
        };
        let mut has_clash = false;
        for index in 0..self.remaining {
            let (left, right) = (near_value(self.left + index), near_value(self.right + index));
            has_clash |= left.both_constant(right) & (left != right);
        }
        has_clash
    }

    /// The next pair, dereferenced.
    #[inline(always)]
    pub fn next(&mut self, heap: &Heap) -> Option<(Cell, Cell)> {
        self.remaining = self.remaining.checked_sub(1)?;
        let pair = (heap.deref(heap.get(self.left)), heap.deref(heap.get(self.right)));
        (self.left, self.right) = (self.left + 1, self.right + 1);
        Some(pair)
    }
}

impl Heap {
    /// Where the arguments of a dereferenced compound term are.
    #[inline(always)]
    pub fn arg_addresses(&self, compound: Cell) -> Range<usize> {
        let (functor, first) = self.open(compound);
        first..first + functor.arity()
    }

    #[inline]
    pub fn subterms(&self, term: Cell) -> Subterms<'_> {
        let (pending, visited) = Default::default();
        Subterms { heap: self, root: Some(term), current: 0..0, pending, visited }
    }

    /// As `subterms(term).any(test)`, but quicker.
    #[inline(always)]
    fn any_subterm(&self, term: Cell, mut test: impl FnMut(Cell) -> bool) -> bool {
        let term = self.deref(term);
        let is_found = test(term);
        if is_found || !term.is_compound() {
            return is_found;
        }
        let (mut pending, mut visited) = (Pending::new(), Visited::default());
        let mut args = self.arg_addresses(term);
        loop {
            while let Some(address) = args.next() {
                let arg = self.deref(self.get(address));
                if test(arg) {
                    return true;
                }
                if arg.is_compound() && visited.enter(arg.address()) {
                    let rest = std::mem::replace(&mut args, self.arg_addresses(arg));
                    if !rest.is_empty() {
                        pending.push(rest);
                    }
                }
            }
            let Some(outer) = pending.pop() else { return false };
            args = outer;
        }
    }

    pub fn is_ground(&self, term: Cell) -> bool {
        !self.any_subterm(term, Cell::is_var)
    }

    /// The distinct variables of `term`, in order of first occurrence.
    pub fn variables(&self, term: Cell) -> Vec<Cell> {
        const SEARCHED_LINEARLY: usize = 12;
        let mut found: Vec<Cell> = Vec::new();
        let mut many = AddressSet::default();
        self.any_subterm(term, |var| {
            if !var.is_var() {
                return false;
            }
            let is_few = found.len() < SEARCHED_LINEARLY;
            let is_new = if is_few { !found.contains(&var) } else { many.insert(var.address()) };
            if is_new {
                found.push(var);
                if found.len() == SEARCHED_LINEARLY {
                    found.iter().for_each(|var| _ = many.insert(var.address()));
                }
            }
            false
        });
        found
    }

    pub fn is_acyclic(&self, term: Cell) -> bool {
        // A walk that ends before any subterm could be skipped has seen the whole, finite tree.
        let mut counts = 0..256;
        !self.any_subterm(term, |_| counts.next().is_none()) || self.cycle_entries(term).is_empty()
    }

    /// The compound subterms that are met again inside themselves, in order of discovery.
    /// Cutting the term at each of these leaves it finite.
    pub fn cycle_entries(&self, term: Cell) -> Vec<Cell> {
        let mut entries = Vec::new();
        let mut known_entries = Set::default();
        let (mut entered, mut on_path) = (AddressSet::default(), AddressSet::default());
        let mut path: Vec<(usize, Range<usize>)> = Vec::new();
        let mut next = Some(term);
        loop {
            if let Some(term) = next.map(|term| self.deref(term)).filter(|term| term.is_compound())
            {
                if entered.insert(term.address()) {
                    on_path.insert(term.address());
                    path.push((term.address(), self.arg_addresses(term)));
                } else if on_path.contains(term.address()) && known_entries.insert(term) {
                    entries.push(term);
                }
            }
            let Some((address, args)) = path.last_mut() else { return entries };
            next = args.next().map(|arg| self.get(arg));
            if next.is_none() {
                on_path.remove(*address);
                path.pop();
            }
        }
    }
}
