//! Tells whether a term can be the body of a clause (ISO 7.6.2).

use crate::term::{Cell, Heap, Tag, Visited, atom};

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum BodyShape {
    /// Every goal is callable.
    Plain,
    /// Some goal is a variable, which stands for a call of itself.
    WithVariables,
    NotCallable,
}

/// The two goals of a dereferenced term, if it is a control construct that a cut passes through.
#[inline]
pub fn control_args(heap: &Heap, term: Cell) -> Option<[Cell; 2]> {
    let functor = term.has_tag(Tag::Struct).then(|| heap.open(term).0)?;
    let names = [atom::COMMA, atom::SEMICOLON, atom::ARROW, atom::SOFT_ARROW, atom::BAR];
    (functor.arity() == 2 && names.contains(&functor.name()))
        .then(|| [heap.arg(term, 0), heap.arg(term, 1)])
}

pub fn body_shape(heap: &Heap, body: Cell) -> BodyShape {
    let mut shape = BodyShape::Plain;
    let mut visited = Visited::default();
    let mut pending = Vec::new();
    let mut next = Some(heap.deref(body));
    while let Some(goal) = next.take().or_else(|| pending.pop()) {
        if let Some(parts) = control_args(heap, goal) {
            if visited.enter(goal.address()) {
                // Passing over plain goals keeps the stack empty along a conjunction.
                for part in parts {
                    if part.is_callable() && control_args(heap, part).is_none() {
                        continue;
                    }
                    pending.extend(next.replace(part));
                }
            }
        } else if goal.is_var() {
            shape = BodyShape::WithVariables;
        } else if !goal.is_callable() {
            return BodyShape::NotCallable;
        }
    }
    shape
}
