//! Compiles the control constructs that `call/1` is given, once for each shape.
//!
//! The shape of a body is its control structure, the functors of its goals and the functions in its
//! arithmetic. Everything else is a hole, and becomes an argument of a hidden predicate.

use hashbrown::HashTable;

use super::Machine;
use super::arith::Arithmetic;
use crate::compile::{PredId, is_control};
use crate::database::{Definition, End};
use crate::term::{Atom, Attributes, Cell, Functor, Heap, atom, mix};

/// A larger body is interpreted, and so is a new shape once there are this many.
const MAX_NODES: usize = 120;
const MAX_SHAPES: usize = 4096;
const HOLE: Cell = Cell::ZERO;

pub struct Shapes {
    /// Each is the module, and then functor cells, atoms and holes in depth-first order.
    known: HashTable<(u64, Box<[Cell]>, PredId)>,
    /// The shape that is being described.
    nodes: [Cell; MAX_NODES],
    /// Its parts that are still to come, the next last.
    pending: [(Cell, Role); MAX_NODES],
}

impl Default for Shapes {
    fn default() -> Shapes {
        let (nodes, pending) = ([HOLE; MAX_NODES], [(HOLE, Role::Goal); MAX_NODES]);
        Shapes { known: HashTable::new(), nodes, pending }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    Goal,
    Expression,
}

/// A shape in the making, and what fills its holes. Each step is `None` once it is too large.
struct Description<'m> {
    nodes: &'m mut [Cell; MAX_NODES],
    pending: &'m mut [(Cell, Role); MAX_NODES],
    fillers: &'m mut [Cell],
    length: usize,
    waiting: usize,
    holes: usize,
    hash: u64,
}

impl Description<'_> {
    #[inline(always)]
    fn add(&mut self, node: Cell) -> Option<()> {
        *self.nodes.get_mut(self.length)? = node;
        self.length += 1;
        self.hash = mix(self.hash, node.bits());
        Some(())
    }

    #[inline(always)]
    fn add_hole(&mut self, filler: Cell) -> Option<()> {
        *self.nodes.get_mut(self.length)? = HOLE;
        *self.fillers.get_mut(self.holes)? = filler;
        (self.length, self.holes) = (self.length + 1, self.holes + 1);
        Some(())
    }

    #[inline(always)]
    fn put_off(&mut self, term: Cell, role: Role) -> Option<()> {
        *self.pending.get_mut(self.waiting)? = (term, role);
        self.waiting += 1;
        Some(())
    }

    /// `None` also if `body` is no body.
    #[inline(always)]
    fn add_body(&mut self, heap: &Heap, arithmetic: &Arithmetic, body: Cell) -> Option<()> {
        let (mut term, mut role) = (body, Role::Goal);
        loop {
            term = heap.deref(term);
            if term.is_compound() {
                let (functor, first) = heap.open(term);
                let mut args = (first..first + functor.arity()).map(|address| heap.get(address));
                if role == Role::Goal && is_control(functor) {
                    self.add(functor.cell())?;
                    self.put_off(heap.get(first + 1), role)?;
                    term = heap.get(first);
                    continue;
                } else if role == Role::Expression && arithmetic.function(functor).is_none() {
                    self.add_hole(term)?;
                } else {
                    self.add(functor.cell())?;
                    let data = if role == Role::Goal { data_args(functor) } else { 0 };
                    args.by_ref().take(data).try_for_each(|arg| self.add_hole(arg))?;
                    args.rev().try_for_each(|arg| self.put_off(arg, Role::Expression))?;
                }
            } else if role == Role::Expression {
                self.add_hole(term)?;
            } else if term.is_var() {
                self.add(Functor::new(atom::CALL, 1).cell())?;
                self.add_hole(term)?;
            } else {
                self.add(term.as_atom()?.into())?;
            }
            let Some(last) = self.waiting.checked_sub(1) else { return Some(()) };
            ((term, role), self.waiting) = (self.pending[last], last);
        }
    }
}

/// How many arguments of a goal come before those that are expressions.
#[inline(always)]
fn data_args(functor: Functor) -> usize {
    match (functor.name(), functor.arity()) {
        (atom::IS, 2) => 1,
        (atom::LESS | atom::GREATER | atom::LESS_EQUAL | atom::GREATER_EQUAL, 2) => 0,
        (atom::NUMBER_EQUAL | atom::NUMBER_NOT_EQUAL, 2) => 0,
        (_, arity) => arity,
    }
}

impl Machine {
    /// The predicate that runs `body`, whose arguments are then in the registers. `None` if it must
    /// be interpreted, or is no body.
    #[inline(never)]
    pub(super) fn compiled_body(&mut self, module: Atom, body: Cell) -> Option<PredId> {
        let Shapes { known, nodes, pending } = &mut self.shapes;
        let fillers = &mut self.x[..MAX_NODES];
        let mut found =
            Description { nodes, pending, fillers, length: 0, waiting: 0, holes: 0, hash: 0 };
        found.add(module.into())?;
        found.add_body(&self.heap, &self.arithmetic, body)?;
        let (hash, holes, length) = (found.hash ^ found.hash >> 32, found.holes, found.length);
        let shape = &nodes[..length];
        let is_same = |own: &[Cell]| Cell::bytes_of(own) == Cell::bytes_of(shape);
        if let Some(&(_, _, pred)) = known.find(hash, |(_, own, _)| is_same(own)) {
            return Some(pred);
        }
        let shape: Box<[Cell]> = (known.len() < MAX_SHAPES).then(|| shape.into())?;
        let pred = self.define_shape(&shape, holes);
        self.shapes.known.insert_unique(hash, (hash, shape, pred), |&(hash, ..)| hash);
        Some(pred)
    }

    #[cold]
    fn define_shape(&mut self, shape: &[Cell], holes: usize) -> PredId {
        let (mut built, mut variables): (Vec<Cell>, Vec<Cell>) = Default::default();
        for &node in shape[1..].iter().rev() {
            let term = match node.as_functor() {
                Some(functor) => {
                    let args: Vec<Cell> =
                        built.drain(built.len() - functor.arity()..).rev().collect();
                    self.heap.compound(functor.name(), &args)
                }
                None if node == HOLE => {
                    variables.insert(0, self.heap.new_var());
                    variables[0]
                }
                None => node,
            };
            built.push(term);
        }
        let name = self.atoms.intern(&format!("$goal{}", self.shapes.known.len()));
        let head = self.heap.callable(name, &variables);
        let body = self.heap.compound(atom::COLON, &[shape[0], built[0]]);
        let rule = self.heap.compound(atom::NECK, &[head, body]);
        let (rule, home) = (self.record_whole(rule, Attributes::Drop), self.atoms.intern("$goals"));
        let pred = self.db.predicate(home, Functor::new(name, holes));
        self.db.abolish(pred);
        self.db.add_clause(pred, rule.cells(), true, None, End::Back);
        self.db.define(pred, Definition::Static);
        pred
    }
}
