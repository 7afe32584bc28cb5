//! Compiles the control constructs that `call/1` is given, once for each shape.
//!
//! The shape of a body is its control structure, the functors of its goals and the functions in its
//! arithmetic. Everything else is a hole, and becomes an argument of a hidden predicate.

use smallvec::SmallVec;

use super::Machine;
use crate::compile::{PredId, is_control};
use crate::database::{Definition, End};
use crate::term::{Atom, Attributes, Cell, Functor, Map, atom};

/// A larger body is interpreted, and so is a new shape once there are this many.
const MAX_NODES: usize = 120;
const MAX_SHAPES: usize = 4096;
const HOLE: Cell = Cell::ZERO;

/// The module, and then functor cells, atoms and holes in depth-first order.
type Shape = SmallVec<[Cell; 32]>;

#[derive(Default)]
pub struct Shapes(Map<Box<[Cell]>, PredId>);

#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    Goal,
    Expression,
    Data,
}

/// The role of the argument at `index` of a goal.
fn role_in_goal(functor: Functor, index: usize) -> Role {
    match (functor.name(), functor.arity(), index) {
        _ if is_control(functor) => Role::Goal,
        (atom::IS, 2, 1) => Role::Expression,
        (atom::LESS | atom::GREATER | atom::LESS_EQUAL | atom::GREATER_EQUAL, 2, _) => {
            Role::Expression
        }
        (atom::NUMBER_EQUAL | atom::NUMBER_NOT_EQUAL, 2, _) => Role::Expression,
        _ => Role::Data,
    }
}

impl Machine {
    /// The predicate that runs `body`, whose arguments are then in the registers. `None` if it must
    /// be interpreted, or is no body.
    pub(super) fn compiled_body(&mut self, module: Atom, body: Cell) -> Option<PredId> {
        let mut shape = Shape::new();
        shape.push(module.into());
        let holes = self.describe(body, &mut shape)?;
        if let Some(&pred) = self.shapes.0.get(&shape[..]) {
            return Some(pred);
        }
        (self.shapes.0.len() < MAX_SHAPES).then(|| self.define_shape(&shape, holes))
    }

    /// Adds the nodes of `body` to `shape`, and puts what fills the holes into the registers.
    /// Returns how many those are.
    fn describe(&mut self, body: Cell, shape: &mut Shape) -> Option<usize> {
        let mut pending: SmallVec<[(Cell, Role); 16]> = SmallVec::new();
        pending.push((body, Role::Goal));
        let mut holes = 0;
        while let Some((term, role)) = pending.pop() {
            let term = self.heap.deref(term);
            let functor = match role {
                Role::Goal if term.is_var() => {
                    shape.push(Functor::new(atom::CALL, 1).cell());
                    None
                }
                Role::Goal => Some(self.heap.callable_functor(term)?),
                Role::Expression => self
                    .heap
                    .functor(term)
                    .filter(|&functor| self.arithmetic.function(functor).is_some()),
                Role::Data => None,
            };
            if shape.len() + pending.len() + functor.map_or(0, Functor::arity) > MAX_NODES {
                return None;
            }
            let Some(functor) = functor else {
                shape.push(HOLE);
                self.x[holes] = term;
                holes += 1;
                continue;
            };
            shape.push(if term.is_atom() { term } else { functor.cell() });
            for (index, &arg) in self.heap.args(term).iter().enumerate().rev() {
                pending.push((
                    arg,
                    if role == Role::Goal { role_in_goal(functor, index) } else { role },
                ));
            }
        }
        Some(holes)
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
        let name = self.atoms.intern(&format!("$goal{}", self.shapes.0.len()));
        let head = self.heap.callable(name, &variables);
        let body = self.heap.compound(atom::COLON, &[shape[0], built[0]]);
        let rule = self.heap.compound(atom::NECK, &[head, body]);
        let (rule, home) = (self.record_whole(rule, Attributes::Drop), self.atoms.intern("$goals"));
        let pred = self.db.predicate(home, Functor::new(name, holes));
        self.db.abolish(pred);
        self.db.add_clause(pred, rule.cells(), true, None, End::Back);
        self.db.define(pred, Definition::Static);
        self.shapes.0.insert(shape.into(), pred);
        pred
    }
}
