//! Makes a machine that is ready to consult a file.

use super::sources::Loader;
use crate::builtins::install;
use crate::engine::{Machine, Raise};
use crate::library::{File, Library};
use crate::stream::{StandardStreams, Stream};
use crate::term::{Cell, atom};

/// A machine with the built-ins and the clauses of lib/boot, in the default dialect.
pub fn boot(standard_streams: StandardStreams) -> Box<Machine> {
    let mut m = Machine::bare(standard_streams);
    install(&mut m);
    for file in Library::get().files.iter().filter(|file| file.name.starts_with("boot/")) {
        if let Err(raise) = read_into_system(&mut m, file) {
            let (Raise::Formal(error) | Raise::Ball(error)) = raise else { continue };
            let text = m.term_text(error, &crate::syntax::WriteOptions::quoted());
            panic!("lib/{} is faulty: {}", file.name, text.unwrap_or_default());
        }
    }
    m.extension::<Loader>().has_booted = true;
    m
}

/// The file holds plain clauses, and declarations that are built-ins.
fn read_into_system(m: &mut Machine, file: &File) -> Result<(), Raise> {
    let stream = m.streams.add(Stream::from_text(file.text.to_owned()));
    let heap_top = m.heap.top();
    while let Some(term) = m.read_clause_from(stream, atom::SYSTEM)?.term {
        match m.heap.match_compound(term, atom::NECK) {
            Some([declaration]) => declare(m, declaration)?,
            None => _ = m.add_clause(atom::SYSTEM, term, None)?,
        }
        m.heap.truncate(heap_top);
    }
    m.streams.close(stream).map_err(|error| m.io_error(stream, "read", error))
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
