//! Copies terms onto a heap and off it, keeping what they share shared.

use std::sync::Arc;

use super::Term;
use super::term::{Node, SHORT_TEXT};
use crate::engine::Machine;
use crate::term::{AddressSet, Atom, Atoms, Cell, Heap, Map, Set, Tag, View};

const FEW_TERMS: usize = 16;

/// Builds terms on a heap.
pub struct Importer<'h, 't> {
    heap: &'h mut Heap,
    atoms: &'h mut Atoms,
    variables: Map<&'t str, Cell>,
    /// What `_1`, `_2` and so on stand for.
    numbered: &'t [Cell],
}

impl<'h, 't> Importer<'h, 't> {
    pub fn new(heap: &'h mut Heap, atoms: &'h mut Atoms) -> Importer<'h, 't> {
        Importer { heap, atoms, variables: Map::default(), numbered: &[] }
    }

    /// Has the variables that an [`Exporter`] numbered come back as themselves.
    pub fn with_numbered_variables(self, numbered: &'t [Cell]) -> Importer<'h, 't> {
        Importer { numbered, ..self }
    }

    fn variable(&mut self, name: &'t str) -> Cell {
        let number = name.strip_prefix('_').and_then(|digits| digits.parse::<usize>().ok());
        let known = number.and_then(|number| self.numbered.get(number.checked_sub(1)?));
        *known.unwrap_or_else(|| self.variables.entry(name).or_insert_with(|| self.heap.new_var()))
    }

    pub fn import(&mut self, term: &'t Term) -> Cell {
        let mut shared: Map<usize, Cell> = Map::default();
        let mut built: Vec<Cell> = Vec::new();
        // Each term, and whether its arguments have been built.
        let mut steps = vec![(term, false)];
        while let Some((term, has_args)) = steps.pop() {
            let address = term.shared_address();
            if let Some(&cell) = address.filter(|_| !has_args).and_then(|at| shared.get(&at)) {
                built.push(cell);
                continue;
            }
            let cell = match &term.0 {
                Node::Variable(name) => self.variable(name),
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
                    cell
                }
                Node::Compound(compound) => {
                    steps.push((term, true));
                    steps.extend(compound.args.iter().rev().map(|arg| (arg, false)));
                    continue;
                }
            };
            shared.extend(address.map(|address| (address, cell)));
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
    /// The variables whose names were made, in order.
    numbered: Vec<Cell>,
    /// The long strings and big numbers, each of which is copied once.
    boxes: Map<Cell, Term>,
    /// The cells of a list, and most other runs of terms, share the text of their name.
    last_name: Option<(Atom, Arc<str>)>,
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
            numbered: Vec::new(),
            boxes: Map::default(),
            last_name: None,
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
        self.export_all(vec![term]).swap_remove(0)
    }

    /// Copies once what the terms share. If a cycle is among them, each of a few terms has a copy
    /// and equations of its own, while many terms all have the same equations.
    pub fn export_all(&mut self, mut terms: Vec<Cell>) -> Vec<Term> {
        terms.iter_mut().for_each(|term| *term = self.heap.deref(*term));
        let (repeated, cuts) = self.repeated_subterms(&terms);
        if !cuts.is_empty() && (2..=FEW_TERMS).contains(&terms.len()) {
            return terms.into_iter().map(|term| self.export(term)).collect();
        }
        let mut known: Map<Cell, Term> =
            cuts.iter().map(|&cut| (cut, self.variable(cut))).collect();
        let copy = |&term: &Cell| match known.get(&term) {
            Some(copy) => copy.clone(),
            None if term.is_compound() => self.unfold(term, &repeated, &mut known),
            None => self.leaf(term),
        };
        let templates: Vec<Term> = terms.iter().map(copy).collect();
        if cuts.is_empty() {
            return templates;
        }
        let equation = |cut| {
            Term::compound("=", [self.variable(cut), self.unfold(cut, &repeated, &mut known)])
        };
        let equations = Term::list(cuts.into_iter().map(equation));
        let whole = |(template, term): (Term, Cell)| match term.is_compound() {
            true => Term::compound("@", [&template, &equations]),
            false => template,
        };
        templates.into_iter().zip(terms).map(whole).collect()
    }

    /// What `_1`, `_2` and so on stand for, if no variable was given a name.
    pub fn into_numbered_variables(self) -> Vec<Cell> {
        self.numbered
    }

    /// The addresses of the compound subterms that `terms` reach in more than one way, and the
    /// subterms at which to cut their cycles.
    fn repeated_subterms(&self, terms: &[Cell]) -> (AddressSet, Vec<Cell>) {
        let [mut seen, mut finished, mut repeated]: [AddressSet; 3] = Default::default();
        let mut cuts = Vec::new();
        // Each compound term, and whether its arguments have been visited.
        let compounds = terms.iter().filter(|term| term.is_compound());
        let mut pending: Vec<(Cell, bool)> = compounds.map(|&term| (term, false)).collect();
        while let Some((term, has_args)) = pending.pop() {
            if has_args {
                finished.insert(term.address());
            } else if seen.insert(term.address()) {
                pending.push((term, true));
                let args = self.heap.args(term).iter().rev().map(|&arg| self.heap.deref(arg));
                pending.extend(args.filter(|arg| arg.is_compound()).map(|arg| (arg, false)));
            } else {
                repeated.insert(term.address());
                // A term that is met again before it is finished holds itself.
                cuts.extend(finished.insert(term.address()).then_some(term));
            }
        }
        (repeated, cuts)
    }

    /// Copies `root`, taking its proper subterms from `known` where they are there.
    fn unfold(&mut self, root: Cell, repeated: &AddressSet, known: &mut Map<Cell, Term>) -> Term {
        let mut built: Vec<Term> = Vec::new();
        // Each term, and whether its arguments have been built.
        let mut steps = vec![(root, false)];
        while let Some((cell, has_args)) = steps.pop() {
            let args = self.heap.args(cell);
            let term = match self.heap.functor(cell).filter(|_| cell.is_compound()) {
                None => self.leaf(cell),
                Some(functor) if has_args => {
                    let name = self.name_text(functor.name());
                    let term =
                        Term::from_parts(name, built.drain(built.len() - args.len()..).collect());
                    if repeated.contains(cell.address()) {
                        known.entry(cell).or_insert_with(|| term.clone());
                    }
                    term
                }
                Some(_) => match known.get(&cell) {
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

    fn name_text(&mut self, name: Atom) -> Arc<str> {
        self.last_name.take_if(|last| last.0 != name);
        self.last_name.get_or_insert_with(|| (name, self.atoms.shared_text(name))).1.clone()
    }

    /// Copies a dereferenced term that is not compound.
    fn leaf(&mut self, cell: Cell) -> Term {
        let is_large =
            cell.has_tag(Tag::Boxed) && size_of_val(self.heap.box_cells(cell)) > SHORT_TEXT;
        if let Some(term) = is_large.then(|| self.boxes.get(&cell)).flatten() {
            return term.clone();
        }
        let term = match self.heap.view(cell) {
            View::Var(variable) => self.variable(variable),
            View::Atom(atom) => Term(Node::Atom(self.atoms.shared_text(atom))),
            View::Number(number) => Term::from_number(number),
            View::String(text) => text.into(),
            View::Handle(handle) => Term(Node::Handle(handle)),
            View::Compound(..) => unreachable!("`unfold` takes these apart"),
        };
        self.boxes.extend(is_large.then(|| (cell, term.clone())));
        term
    }

    fn variable(&mut self, cell: Cell) -> Term {
        let unused_name = || loop {
            self.made_names += 1;
            let name = format!("_{}", self.made_names);
            if !self.given_names.contains(name.as_str()) {
                self.numbered.push(cell);
                break Term::variable(&name);
            }
        };
        self.variables.entry(cell).or_insert_with(unused_name).clone()
    }
}
