//! Runs random programs on the engine and on a reference interpreter, and compares their logs.
//!
//! `PROGRAMS=100000 cargo test --release differential` runs more of them.

mod generate;
mod reference;
mod term;

use hornbill::{Machine, OccursCheck};

use crate::common::{Capture, answers};
use generate::{Generator, PREDICATES};
use reference::Reference;
use term::Term;

const LOG: &str = "
watch(Var) :- freeze(Var, idle(_)).
idle(Term) :- Term = f(Inner), ( Inner = [_] -> true ; fail ).
idle(_) :- fail.
log(Term) :- \\+ \\+ show(Term, 4, 0, _), nl.
show(_, 0, N, N) :- !, write(*).
show(Var, _, N, M) :- var(Var), !, Var = seen(N), M is N + 1, write('_'), write(N).
show(seen(Number), _, N, N) :- !, write('_'), write(Number).
show(Integer, _, N, N) :- integer(Integer), !, write(Integer).
show(Term, Depth, N, M) :-
    Term =.. [Name|Args], Below is Depth - 1,
    write(Name), write('('), show_all(Args, Below, N, M), write(')').
show_all([], _, N, N).
show_all([Arg|Args], Depth, N, M) :- show(Arg, Depth, N, K), write(' '), show_all(Args, Depth, K, M).
";

/// The program as text. By turns its predicates are dynamic, and it runs under collector stress.
fn source(seed: u64, clauses: &[Term], query: &Term) -> String {
    let dynamic = if seed % 4 == 1 { &PREDICATES[..] } else { &PREDICATES[PREDICATES.len() - 1..] };
    let declarations: String =
        dynamic.iter().map(|(name, arity)| format!(":- dynamic({name}/{arity}).\n")).collect();
    let clauses: String = clauses.iter().map(|clause| format!("{clause}.\n")).collect();
    let stress = seed % 4 == 2;
    format!("{declarations}{clauses}main :- set_prolog_flag(gc_stress, {stress}), {query}.\n{LOG}")
}

fn compare_programs(occurs_check: OccursCheck) {
    let count = std::env::var("PROGRAMS").map_or(600, |count| count.parse().unwrap());
    let mut compared = 0;
    for seed in 0..count {
        let rng = fastrand::Rng::with_seed(seed * 3 + occurs_check as u64);
        let starts_bodies_with_log = occurs_check == OccursCheck::Error;
        let mut generator = Generator { rng, starts_bodies_with_log, singletons: 0 };
        let (clauses, query) = (generator.program(), generator.query());
        let Some(expected) = Reference::run(&clauses, &query, occurs_check) else { continue };
        let (output, source) = (Capture::default(), source(seed, &clauses, &query));
        let builder = Machine::builder().output(output.clone()).error(std::io::sink());
        let mut machine = builder.occurs_check(occurs_check).build();
        machine.consult_text(&source).unwrap();
        assert_eq!(answers(&mut machine, "main"), ["true"], "seed {seed}:\n{source}");
        assert_eq!(output.take(), expected, "seed {seed}:\n{source}");
        compared += 1;
    }
    assert!(compared * 6 > count, "the reference gave up on all but {compared} of {count}");
}

fn on_a_deep_stack(occurs_check: OccursCheck) {
    let thread = std::thread::Builder::new().stack_size(256 << 20);
    thread.spawn(move || compare_programs(occurs_check)).unwrap().join().unwrap();
}

#[test]
fn without_the_occurs_check() {
    on_a_deep_stack(OccursCheck::False);
}

#[test]
fn with_the_occurs_check() {
    on_a_deep_stack(OccursCheck::True);
}

#[test]
fn with_the_occurs_check_as_an_error() {
    on_a_deep_stack(OccursCheck::Error);
}
