//! Tells whether a term can be the body of a clause (ISO 7.6.2).

use crate::term::{Cell, Functor, Heap, Pending, Tag, Visited, atom};

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum BodyShape {
    /// Every goal is callable.
    Plain,
    /// Some goal is a variable, which stands for a call of itself; or `|` stands for `;`.
    NeedsConversion,
    NotCallable,
}

/// Whether this is the functor of a control construct that a cut passes through.
#[inline(always)]
pub fn is_control(functor: Functor) -> bool {
    functor.arity() == 2
        && matches!(
            functor.name(),
            atom::COMMA | atom::SEMICOLON | atom::ARROW | atom::SOFT_ARROW | atom::BAR
        )
}

/// The two goals of a dereferenced term, if it is such a construct.
#[inline(always)]
pub fn control_args(heap: &Heap, term: Cell) -> Option<[Cell; 2]> {
    let functor = term.has_tag(Tag::Struct).then(|| heap.open(term).0)?;
    let arg = |position: usize| heap.deref(heap.field(term, Tag::Struct, position));
    is_control(functor).then(|| [arg(1), arg(2)])
}

pub fn body_shape(heap: &Heap, body: Cell) -> BodyShape {
    let mut shape = BodyShape::Plain;
    let mut visited = Visited::default();
    let mut pending: Pending<Cell> = Pending::new();
    let mut goal = heap.deref(body);
    loop {
        if let Some([first, second]) = control_args(heap, goal) {
            if heap.open(goal).0.name() == atom::BAR {
                shape = BodyShape::NeedsConversion;
            }
            if visited.enter(goal.address()) {
                pending.push(second);
                goal = first;
                continue;
            }
        } else if goal.is_var() {
            shape = BodyShape::NeedsConversion;
        } else if !goal.is_callable() {
            return BodyShape::NotCallable;
        }
        let Some(next) = pending.pop() else { return shape };
        goal = next;
    }
}
