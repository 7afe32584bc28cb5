//! Makes a machine that is ready to consult a file.

use super::sources::Loader;
use crate::builtins::install;
use crate::engine::{Machine, Raise};
use crate::library::{File, Library};
use crate::stream::StandardStreams;
use crate::syntax::{ReadOptions, TextSource, WriteOptions};
use crate::term::{Cell, atom};

/// A machine with the built-ins and the clauses of lib/boot, in the default dialect.
pub fn boot(standard_streams: StandardStreams) -> Box<Machine> {
    let mut m = Machine::bare(standard_streams);
    install(&mut m);
    for file in Library::get().files.iter().filter(|file| file.name.starts_with("boot/")) {
        if let Err(fault) = read_into_system(&mut m, file) {
            panic!("lib/{} is faulty: {fault}", file.name);
        }
    }
    m.extension::<Loader>().has_booted = true;
    m
}

/// The file holds plain clauses, and declarations that are built-ins.
fn read_into_system(m: &mut Machine, file: &File) -> Result<(), String> {
    let (dialect, heap_top) = (m.dialect(atom::SYSTEM), m.heap.top());
    let mut source = TextSource::new(file.text);
    loop {
        let options = ReadOptions::new(dialect.flags, dialect.operators(&m.syntax.operators));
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
