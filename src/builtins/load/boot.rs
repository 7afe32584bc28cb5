//! Makes a machine that is ready to consult a file.

use std::ops::Range;

use super::sources::Loader;
use crate::builtins::install;
use crate::database::Definition;
use crate::engine::{Machine, Raise};
use crate::library::{File, Library};
use crate::stream::StandardStreams;
use crate::syntax::{
    ReadOptions, SyntaxFlags, TextSource, WriteOptions, clause_spans, head_functor,
};
use crate::term::{Cell, atom};

/// A machine with the built-ins and the clauses of lib/boot, in the default dialect.
pub fn boot(standard_streams: StandardStreams) -> Box<Machine> {
    let mut m = Machine::bare(standard_streams);
    install(&mut m);
    for file in Library::get().files.iter().filter(|file| file.name.starts_with("boot/")) {
        if let Err(fault) = load(&mut m, file) {
            panic!("lib/{} is faulty: {fault}", file.name);
        }
    }
    m.extension::<Loader>().has_booted = true;
    m
}

/// The file holds plain clauses, and declarations that are built-ins. Most predicates only get
/// their text, to be read on first use.
fn load(m: &mut Machine, file: &File) -> Result<(), String> {
    let with_head =
        |span: Range<usize>| (head_functor(&file.text[span.clone()], &mut m.atoms), span);
    let clauses: Vec<_> = clause_spans(file.text).into_iter().map(with_head).collect();
    for run in clauses.chunk_by(|(left, _), (right, _)| left == right) {
        let ((functor, first), (_, last)) = (&run[0], &run[run.len() - 1]);
        let text = &file.text[first.start..last.end];
        match functor.map(|functor| m.db.predicate(atom::SYSTEM, functor)) {
            Some(pred) if m.db[pred].definition() == Definition::Undefined => {
                m.db.define(pred, Definition::Static);
                m.db.declare(pred).unread = Some(text);
            }
            Some(pred) if m.db[pred].definition() != Definition::Dynamic => {
                return Err(format!("this predicate is defined elsewhere too: {text}"));
            }
            _ => read_into_system(m, text)?,
        }
    }
    Ok(())
}

fn read_into_system(m: &mut Machine, text: &str) -> Result<(), String> {
    let heap_top = m.heap.top();
    let mut source = TextSource::new(text);
    loop {
        let options = ReadOptions::new(SyntaxFlags::DEFAULT, m.syntax.operators.predefined());
        let clause = m.syntax.reader.read(&mut source, &mut m.heap, &mut m.atoms, options);
        let Some(term) = clause.map_err(|error| format!("{error:?}"))?.term else { return Ok(()) };
        let outcome = match m.heap.match_compound(term, atom::NECK) {
            Some([declaration]) => declare(m, declaration),
            None => m.add_clause(atom::SYSTEM, term, None).map(drop),
        };
        if let Err(Raise::Formal(error) | Raise::Ball(error)) = outcome {
            return Err(m.term_text(error, &WriteOptions::quoted()).unwrap_or_default());
        }
        m.heap.truncate(heap_top);
    }
}

fn declare(m: &mut Machine, declaration: Cell) -> Result<(), Raise> {
    let name = m.heap.functor(declaration).filter(|functor| functor.arity() == 1);
    let name = name.map(|functor| m.atoms.text(functor.name()));
    let Some(builtin) = super::declare::BUILTINS.iter().find(|builtin| Some(builtin.name) == name)
    else {
        return Err(m.domain_error("declaration", declaration));
    };
    let predicates = m.qualified(atom::SYSTEM, m.heap.arg(declaration, 0));
    (builtin.run)(m, &[predicates]).map(drop)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_clause_that_waits_is_read_into_its_predicate() {
        let mut m = boot(StandardStreams::process());
        m.db.predicates().for_each(|pred| m.read_unread(pred));
        let stored: usize = m.db.predicates().map(|pred| m.db[pred].clauses.count()).sum();

        let mut written = 0;
        for file in Library::get().files.iter().filter(|file| file.name.starts_with("boot/")) {
            let stream = m.streams.add(crate::stream::Stream::from_text(file.text.to_owned()));
            while let Some(term) = m.read_clause_from(stream, atom::SYSTEM).unwrap().term {
                written += usize::from(m.heap.match_compound::<1>(term, atom::NECK).is_none());
            }
        }
        assert_eq!(stored, written);
    }
}
