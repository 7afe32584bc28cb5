//! Copies terms onto a heap and off it, keeping what they share shared.

use std::sync::Arc;

use super::Term;
use super::term::{Compound, Node};
use crate::engine::Machine;
use crate::term::{AddressSet, Atoms, Cell, Heap, Map, Number, Set, View};

/// Builds terms on a heap.
pub struct Importer<'h, 't> {
    heap: &'h mut Heap,
    atoms: &'h mut Atoms,
    variables: Map<&'t str, Cell>,
}

impl<'h, 't> Importer<'h, 't> {
    pub fn new(heap: &'h mut Heap, atoms: &'h mut Atoms) -> Importer<'h, 't> {
        Importer { heap, atoms, variables: Map::default() }
    }

    pub fn import(&mut self, term: &'t Term) -> Cell {
        let mut shared: Map<*const Compound, Cell> = Map::default();
        let mut built: Vec<Cell> = Vec::new();
        // Each term, and whether its arguments have been built.
        let mut steps = vec![(term, false)];
        while let Some((term, has_args)) = steps.pop() {
            let cell = match &term.0 {
                Node::Variable(name) => {
                    *self.variables.entry(name).or_insert_with(|| self.heap.new_var())
                }
                Node::Atom(text) => self.atoms.intern(text).into(),
                Node::Integer(value) => self.heap.integer(*value),
                Node::Float(value) => self.heap.float(*value),
                Node::Wide(number) => self.heap.number(number),
                Node::String(text) => self.heap.string(text),
                Node::Handle(handle) => Cell::handle(*handle),
                Node::Compound(compound) if has_args => {
                    let first = built.len() - compound.args.len();
                    let cell =
                        self.heap.compound(self.atoms.intern(&compound.name), &built[first..]);
                    built.truncate(first);
                    if Arc::strong_count(compound) > 1 {
                        shared.insert(Arc::as_ptr(compound), cell);
                    }
                    cell
                }
                Node::Compound(compound) => match shared.get(&Arc::as_ptr(compound)) {
                    Some(&cell) => cell,
                    None => {
                        steps.push((term, true));
                        steps.extend(compound.args.iter().rev().map(|arg| (arg, false)));
                        continue;
                    }
                },
            };
            built.push(cell);
        }
        built[0]
    }

    pub fn variable_names(self) -> Map<Cell, String> {
        self.variables.into_iter().map(|(name, cell)| (cell, name.to_owned())).collect()
    }
}

/// Copies terms off a heap. A variable has one name in all of them.
pub struct Exporter<'h> {
    heap: &'h Heap,
    atoms: &'h Atoms,
    /// The variable that stands for each heap variable, and for each term at which a cycle is cut.
    variables: Map<Cell, Term>,
    given_names: Set<&'h str>,
    made_names: usize,
}

impl<'h> Exporter<'h> {
    pub fn new(m: &'h Machine) -> Exporter<'h> {
        Exporter::of_heap(&m.heap, &m.atoms)
    }

    pub fn of_heap(heap: &'h Heap, atoms: &'h Atoms) -> Exporter<'h> {
        Exporter {
            heap,
            atoms,
            variables: Map::default(),
            given_names: Set::default(),
            made_names: 0,
        }
    }

    /// Reserves `name`, and gives it to `value` if that is a variable that has none.
    pub fn name(&mut self, name: &'h str, value: Cell) {
        self.given_names.insert(name);
        let value = self.heap.deref(value);
        if value.is_var() {
            self.variables.entry(value).or_insert_with(|| Term::variable(name));
        }
    }

    pub fn export(&mut self, term: Cell) -> Term {
        let term = self.heap.deref(term);
        let cuts =
            if self.heap.is_acyclic(term) { Vec::new() } else { self.heap.cycle_entries(term) };
        let repeated = self.repeated_subterms(term);
        let mut known: Map<Cell, Term> =
            cuts.iter().map(|&cut| (cut, self.variable(cut))).collect();
        let template = match known.get(&term) {
            Some(variable) => variable.clone(),
            None => self.unfold(term, &repeated, &mut known),
        };
        if cuts.is_empty() {
            return template;
        }
        let equation = |cut| {
            Term::compound("=", [self.variable(cut), self.unfold(cut, &repeated, &mut known)])
        };
        Term::compound("@", [template, Term::list(cuts.into_iter().map(equation))])
    }

    /// The addresses of the compound subterms that `term` reaches in more than one way.
    fn repeated_subterms(&self, term: Cell) -> AddressSet {
        let (mut seen, mut repeated) = (AddressSet::default(), AddressSet::default());
        let mut pending = vec![term];
        while let Some(term) = pending.pop().map(|term| self.heap.deref(term)) {
            if term.is_compound() && seen.insert(term.address()) {
                pending.extend(self.heap.args(term).iter().rev());
            } else if term.is_compound() {
                repeated.insert(term.address());
            }
        }
        repeated
    }

    /// Copies `root`, taking its proper subterms from `known` where they are there.
    fn unfold(&mut self, root: Cell, repeated: &AddressSet, known: &mut Map<Cell, Term>) -> Term {
        let mut built: Vec<Term> = Vec::new();
        // Each term, and whether its arguments have been built.
        let mut steps = vec![(root, false)];
        while let Some((cell, has_args)) = steps.pop() {
            let term = match self.heap.view(cell) {
                View::Var(variable) => self.variable(variable),
                View::Atom(atom) => Term(Node::Atom(self.atoms.shared_text(atom))),
                View::Number(Number::Int(value)) => value.into(),
                View::Number(Number::Float(value)) => value.into(),
                View::Number(number) => Term(Node::Wide(number.into())),
                View::String(text) => text.into(),
                View::Handle(handle) => Term(Node::Handle(handle)),
                View::Compound(functor, args) if has_args => {
                    let name = self.atoms.shared_text(functor.name());
                    let term =
                        Term::from_parts(name, built.drain(built.len() - args.len()..).collect());
                    if repeated.contains(cell.address()) {
                        known.entry(cell).or_insert_with(|| term.clone());
                    }
                    term
                }
                View::Compound(_, args) => match known.get(&cell) {
                    Some(term) if !steps.is_empty() => term.clone(),
                    _ => {
                        steps.push((cell, true));
                        steps.extend(args.iter().rev().map(|&arg| (self.heap.deref(arg), false)));
                        continue;
                    }
                },
            };
            built.push(term);
        }
        built.swap_remove(0)
    }

    fn variable(&mut self, cell: Cell) -> Term {
        let unused_name = || loop {
            self.made_names += 1;
            let name = format!("_{}", self.made_names);
            if !self.given_names.contains(name.as_str()) {
                break Term::variable(&name);
            }
        };
        self.variables.entry(cell).or_insert_with(unused_name).clone()
    }
}
