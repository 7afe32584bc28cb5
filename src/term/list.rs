//! Building and measuring lists.

use super::{Cell, Heap, Tag};

/// How far a chain of list cells goes, and what it ends in.
#[derive(Clone, Copy, Debug)]
pub struct ListShape {
    pub length: usize,
    /// Dereferenced: `[]` for a list, a variable for a partial one, a list cell for a cyclic one.
    pub tail: Cell,
}

impl ListShape {
    pub fn is_proper(self) -> bool {
        self.tail == Cell::NIL
    }
}

impl Heap {
    pub fn list(&mut self, items: &[Cell]) -> Cell {
        self.list_of(items, |item| item)
    }

    /// The list of what `element` makes of each of `items`.
    #[inline]
    pub fn list_of<T: Copy>(&mut self, items: &[T], mut element: impl FnMut(T) -> Cell) -> Cell {
        if items.is_empty() {
            return Cell::NIL;
        }
        // SAFETY: the loop sets both cells of each item.
        let start = unsafe { self.allocate(2 * items.len()) };
        for (index, &item) in items.iter().enumerate() {
            let at = start + 2 * index;
            self.set(at, element(item));
            self.set(at + 1, Cell::pointer(Tag::List, at + 2));
        }
        self.set(self.top() - 1, Cell::NIL);
        Cell::pointer(Tag::List, start)
    }

    pub fn list_with_tail(&mut self, items: impl IntoIterator<Item = Cell>, tail: Cell) -> Cell {
        let start = self.top();
        for item in items {
            self.push(&[item, Cell::pointer(Tag::List, self.top() + 2)]);
        }
        if self.top() == start {
            return tail;
        }
        self.set(self.top() - 1, tail);
        Cell::pointer(Tag::List, start)
    }

    /// The dereferenced head and tail of `term`, if it is a list cell.
    #[inline(always)]
    pub fn uncons(&self, term: Cell) -> Option<(Cell, Cell)> {
        let term = self.deref(term);
        term.has_tag(Tag::List).then(|| {
            let part = |offset| self.deref(self.field(term, Tag::List, offset));
            (part(0), part(1))
        })
    }

    /// Walks to the end of a list, with Brent's test for a cycle.
    #[inline]
    pub fn list_shape(&self, list: Cell) -> ListShape {
        let mut shape = ListShape { length: 0, tail: self.deref(list) };
        let mut landmark = shape.tail;
        let mut next_landmark = 16;
        while shape.tail.has_tag(Tag::List) {
            shape.tail = self.deref(self.field(shape.tail, Tag::List, 1));
            shape.length += 1;
            if shape.tail == landmark {
                break;
            }
            if shape.length == next_landmark {
                landmark = shape.tail;
                next_landmark *= 2;
            }
        }
        shape
    }

    /// The dereferenced elements before the tail, whatever that is, and the tail.
    pub fn list_items(&self, list: Cell) -> (Vec<Cell>, Cell) {
        let shape = self.list_shape(list);
        let mut rest = list;
        let next = |_| {
            let cell = self.deref(rest);
            rest = self.field(cell, Tag::List, 1);
            self.deref(self.field(cell, Tag::List, 0))
        };
        ((0..shape.length).map(next).collect(), shape.tail)
    }
}
