//! What it costs a Rust program to make a machine, and to ask it a little.

use std::hint::black_box;
use std::time::{Duration, Instant};

use hornbill::{Builder, Error, Machine, Term};

const PROGRAM: &str = "parent(ann, bob). parent(bob, cat).
    grandparent(A, C) :- parent(A, B), parent(B, C).";
const BATCHES: usize = 20;

pub fn report() -> Result<(), String> {
    measure().map_err(|error| format!("embedding: {error}"))
}

fn measure() -> Result<(), Error> {
    println!("\nEmbedding, in the process. The mean of the best of {BATCHES} batches.");
    time("a new machine, dropped", 10, || {
        black_box(Machine::new());
        Ok(())
    })?;
    time("with a load and a query", 10, || ask(&mut loaded(Machine::builder())?))?;
    let mut machine = loaded(Machine::builder())?;
    time("one small query", 1000, || ask(&mut machine))?;
    let mut machine = loaded(Builder::restricted())?;
    time("the same, restricted", 1000, || ask(&mut machine))
}

fn loaded(builder: Builder) -> Result<Machine, Error> {
    let mut machine = builder.build();
    machine.load_text("family", PROGRAM)?;
    Ok(machine)
}

fn ask(machine: &mut Machine) -> Result<(), Error> {
    let mut query = machine.query("grandparent(Who, Child)").bind("Who", Term::atom("ann"));
    let answer = query.next().transpose()?;
    assert_eq!(answer.as_ref().and_then(|answer| answer["Child"].as_atom()), Some("cat"));
    Ok(())
}

fn time(name: &str, count: u32, mut step: impl FnMut() -> Result<(), Error>) -> Result<(), Error> {
    let mut best = Duration::MAX;
    for _ in 0..BATCHES {
        let started = Instant::now();
        (0..count).try_for_each(|_| step())?;
        best = best.min(started.elapsed() / count);
    }
    println!("{name:30}{:10.1} µs", best.as_secs_f64() * 1e6);
    Ok(())
}
