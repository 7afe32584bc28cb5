//! Built-in predicates whose clauses are read when they are first needed. A run uses few of them.

use super::Machine;
use crate::compile::PredId;
use crate::database::End;
use crate::syntax::{ReadOptions, Reader, SyntaxFlags, TextSource};
use crate::term::{Attributes, Cell, atom};

impl Machine {
    /// Gives `pred` the clauses that it has as text, if any. Whatever looks at the clauses of a
    /// predicate that may be built in calls this first.
    #[inline(always)]
    pub fn read_unread(&mut self, pred: PredId) {
        if let Some(text) = self.db[pred].declarations.unread {
            self.read_clauses_of(pred, text);
        }
    }

    /// Raises no error, and leaves no trace but the clauses: it may run in the middle of anything.
    #[cold]
    fn read_clauses_of(&mut self, pred: PredId, text: &str) {
        self.db.declare(pred).unread = None;
        let (mut reader, mut source) = (Reader::default(), TextSource::new(text));
        let heap_top = self.heap.top();
        loop {
            let options =
                ReadOptions::new(SyntaxFlags::DEFAULT, self.syntax.operators.predefined());
            let clause = reader.read(&mut source, &mut self.heap, &mut self.atoms, options);
            let Some(term) = clause.expect("lib/boot has no syntax errors").term else { break };
            let rule: Option<[Cell; 2]> = self.heap.match_compound(term, atom::NECK);
            let head = self.heap.callable_functor(rule.map_or(term, |[head, _]| head));
            assert_eq!(head, Some(self.db[pred].functor), "a clause of lib/boot starts no line");
            let record = self.record_whole(term, Attributes::Drop);
            self.db.add_clause(pred, record.cells(), rule.is_some(), None, End::Back);
            self.heap.truncate(heap_top);
        }
    }
}
