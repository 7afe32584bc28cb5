//! Getting terms from the heap into the tables, and back.

use super::TableId;
use crate::compile::Pc;
use crate::engine::{Machine, Outcome, Raise, stubs};
use crate::term::{Cell, Set, TreeFault};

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

    /// For a control built-in: unifies `template` with each answer of the complete `table`.
    pub fn continue_with_answers(&mut self, table: Cell, template: Cell) -> Outcome {
        self.x[..3].copy_from_slice(&[table, template, Cell::ZERO]);
        self.next_table_answer()
    }

    /// A safe point, like the retry of a built-in.
    #[inline(never)]
    pub(in crate::engine) fn retry_answers(&mut self) -> Result<Pc, Raise> {
        if self.needs_attention() {
            self.safe_point(3)?;
        }
        Ok(if self.next_table_answer()? { self.proceed() } else { stubs::FAIL })
    }

    /// The registers hold the table, the template and the index of the answer.
    #[inline(always)]
    fn next_table_answer(&mut self) -> Outcome {
        let Some(table) = self.x[0].as_handle().and_then(|table| self.table_space.get(table.id))
        else {
            return Ok(false);
        };
        let Some((cells, next)) = table.answer_from(self.x[2].int_value() as usize) else {
            return Ok(false);
        };
        let start = self.heap.top();
        let (answer, has_more) = (self.heap.load(cells), table.answer_from(next).is_some());
        if has_more {
            self.x[2] = Cell::count(next);
            self.push_choice(stubs::RETRY_ANSWERS, 3);
        }
        self.unify_with_copy(self.x[1], answer, start)
    }

    /// The tables of which a choice point has answers still to give.
    pub fn tables_being_read(&self) -> Set<TableId> {
        let readers =
            self.choices.iter().filter(|choice| choice.alternative == stubs::RETRY_ANSWERS);
        readers
            .filter_map(|choice| Some(self.frames.cells[choice.registers().start].as_handle()?.id))
            .collect()
    }
}
