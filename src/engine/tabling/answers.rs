//! Getting terms from the heap into the tables.

use super::TableId;
use crate::engine::{Machine, Raise};
use crate::term::{Cell, TreeFault};

impl Machine {
    /// Calls `action` with a copy of `term` in which variants are equal.
    pub fn with_tree<T>(
        &mut self,
        term: Cell,
        action: impl FnOnce(&mut Machine, &[Cell]) -> T,
    ) -> Result<T, Raise> {
        match self.copier.tree(&mut self.heap, term, self.flags.table_space / size_of::<Cell>()) {
            Ok(cells) => {
                let result = action(self, &cells);
                self.copier.recycle(cells);
                Ok(result)
            }
            Err(TreeFault::Attributed) => Err(self.type_error("free_of_attvar", term)),
            Err(TreeFault::Cyclic) => Err(self.type_error("acyclic_term", term)),
            Err(TreeFault::TooLarge) => Err(self.resource_error("table_space")),
        }
    }

    #[inline]
    pub fn check_table_space(&mut self) -> Result<(), Raise> {
        let fits = self.table_space.bytes() <= self.flags.table_space;
        if fits { Ok(()) } else { Err(self.resource_error("table_space")) }
    }

    /// Adds the dereferenced `answer` to a table, unless a variant is there.
    #[inline]
    pub fn add_table_answer(&mut self, table: TableId, answer: Cell) -> Result<(), Raise> {
        if answer.is_pointer() {
            self.with_tree(answer, |m, cells| m.table_space.add_answer(table, cells))?;
        } else {
            self.table_space.add_answer(table, &[answer]);
        }
        self.check_table_space()
    }
}
