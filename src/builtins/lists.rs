//! The list predicates that are built in.

use super::args::{Maybe, Natural, Out};
use crate::engine::{Machine, Raise};
use crate::term::{Cell, Tag};

builtins! {
    /// True when List has Length elements. With neither given, it makes ever longer lists.
    "length"/2 => fn(m, list: Cell, length: Maybe<Natural>) {
        let shape = m.heap.list_shape(list);
        if shape.is_proper() {
            return m.unify(length.term, Cell::count(shape.length));
        }
        if !shape.tail.is_var() {
            return Err(m.type_error("list", list));
        }
        let Some(Natural(wanted)) = length.value else {
            if shape.tail == length.term {
                return if m.flags.iso { Err(m.resource_error("finite_memory")) } else { Ok(false) };
            }
            let goal = m.term("$each_length", &[shape.tail, Cell::count(shape.length), length.term]);
            return m.defer(goal);
        };
        let Some(missing) = wanted.checked_sub(shape.length) else { return Ok(false) };
        m.reserve_cells(missing.saturating_mul(2))?;
        let rest = fresh_list(m, missing)?;
        m.unify(shape.tail, rest)
    }

    /// True when Element unifies with a member of List. Only the first such member is used.
    "memberchk"/2 => fn(m, element: Cell, list: Cell) {
        let mut rest = list;
        // A list with more elements than the heap has cells is cyclic.
        for _ in 0..=m.heap.top() {
            let Some((member, tail)) = m.heap.uncons(rest) else { break };
            if member == element {
                return Ok(true);
            }
            if !m.heap.plainly_differ(element, member) {
                match m.unify_or_undo(element, member)? {
                    Some(true) => return Ok(true),
                    Some(false) => {}
                    None => break,
                }
            }
            rest = tail;
        }
        if rest == Cell::NIL {
            return Ok(false);
        }
        if rest.is_var() || rest.has_tag(Tag::List) && !m.heap.list_shape(rest).tail.has_tag(Tag::List) {
            let goal = m.term("$first_member", &[element, rest]);
            return m.defer(goal);
        }
        Err(m.type_error("list", rest))
    }

    /// List is Length list cells and then Tail, which is a list cell only if List is cyclic.
    "$skip_list"/3 => fn(m, length: Out, list: Cell, tail: Out) {
        let shape = m.heap.list_shape(list);
        Ok(length.unify(m, Cell::count(shape.length))? && tail.unify(m, shape.tail)?)
    }
}

fn fresh_list(m: &mut Machine, length: usize) -> Result<Cell, Raise> {
    const ELEMENTS_PER_POLL: usize = 1 << 16;
    let start = m.heap.top();
    for made in (0..length).step_by(ELEMENTS_PER_POLL) {
        m.poll()?;
        let end = length.min(made + ELEMENTS_PER_POLL);
        let tail =
            if end == length { Cell::NIL } else { Cell::pointer(Tag::List, start + 2 * end) };
        m.heap.list_with_tail(
            (made..end).map(|index| Cell::pointer(Tag::Var, start + 2 * index)),
            tail,
        );
    }
    Ok(if length == 0 { Cell::NIL } else { Cell::pointer(Tag::List, start) })
}
