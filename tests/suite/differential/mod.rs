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

/// The values of the flag `jit` under which each program runs.
const JIT_SETTINGS: [&str; 3] = ["false", "eager", "stress"];

/// The program as text. By turns its predicates are dynamic, and it runs under collector stress.
fn source(seed: u64, jit: &str, clauses: &[Term], query: &Term) -> String {
    let dynamic = if seed % 4 == 1 { &PREDICATES[..] } else { &PREDICATES[PREDICATES.len() - 1..] };
    let declarations: String =
        dynamic.iter().map(|(name, arity)| format!(":- dynamic({name}/{arity}).\n")).collect();
    let clauses: String = clauses.iter().map(|clause| format!("{clause}.\n")).collect();
    let stress = seed % 4 == 2;
    // Libraries are loaded first, since compiling the loader each time would take most of the test.
    let settings = format!(
        "\\+ \\+ (watch(X), X = 0), set_prolog_flag(gc_stress, {stress}), set_prolog_flag(jit, {jit})"
    );
    format!("{declarations}{clauses}main :- {settings}, query.\nquery :- {query}.\n{LOG}")
}

fn program_count(usual: u64) -> u64 {
    std::env::var("PROGRAMS").map_or(usual, |count| count.parse().unwrap())
}

fn program(seed: u64, occurs_check: OccursCheck, is_wide: bool) -> (Vec<Term>, Term) {
    let rng = fastrand::Rng::with_seed(seed * 3 + occurs_check as u64);
    let starts_bodies_with_log = occurs_check == OccursCheck::Error;
    let mut generator = Generator { rng, starts_bodies_with_log, singletons: 0, is_wide };
    (generator.program(), generator.query())
}

/// What `goal` gives and what it logs.
fn run(source: &str, goal: &str, occurs_check: OccursCheck) -> (Vec<String>, String) {
    let output = Capture::default();
    let builder = Machine::builder().output(output.clone()).error(std::io::sink());
    let mut machine = builder.occurs_check(occurs_check).build();
    machine.consult_text(source).unwrap();
    (answers(&mut machine, goal), output.take())
}

fn compare_programs(occurs_check: OccursCheck) {
    let (count, mut compared) = (program_count(600), 0);
    for seed in 0..count {
        let (clauses, query) = program(seed, occurs_check, false);
        let Some(expected) = Reference::run(&clauses, &query, occurs_check) else { continue };
        for jit in JIT_SETTINGS {
            let source = source(seed, jit, &clauses, &query);
            let (answers, log) = run(&source, "main", occurs_check);
            assert_eq!(answers, ["true"], "seed {seed}:\n{source}");
            assert_eq!(log, expected, "seed {seed}:\n{source}");
        }
        compared += 1;
    }
    assert!(compared * 6 > count, "the reference gave up on all but {compared} of {count}");
}

/// Wider programs have only the bytecode to agree with. They run three times, so that machine code
/// comes to take in its callees.
#[test]
fn machine_code_agrees_with_bytecode() {
    const THRICE: &str = "main, query, query";
    let (count, mut compared) = (program_count(300), 0);
    for seed in 0..count {
        let occurs_check = [OccursCheck::False, OccursCheck::True][(seed % 3 / 2) as usize];
        let (clauses, query) = program(seed, occurs_check, true);
        let [bytecode, others @ ..] = JIT_SETTINGS.map(|jit| source(seed, jit, &clauses, &query));
        let bounded = format!(
            "call_with_inference_limit(({THRICE}), 100000, R), R \\== inference_limit_exceeded"
        );
        let (answers, expected) = run(&bytecode, &bounded, occurs_check);
        if answers.is_empty() {
            continue;
        }
        for source in others {
            assert_eq!(run(&source, THRICE, occurs_check).1, expected, "seed {seed}:\n{source}");
        }
        compared += 1;
    }
    assert!(compared * 2 > count, "only {compared} of {count} programs ended soon enough");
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
