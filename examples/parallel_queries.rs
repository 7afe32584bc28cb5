//! Splits a search among threads, each with a machine of its own, and stops one from outside.
//!
//! `cargo run --example parallel_queries`

use std::thread;

use hornbill::{Error, Machine};

const QUEENS: &str = "
queens(Size, First, Columns) :-
    numlist(1, Size, All),
    selectchk(First, All, Free),
    place(Free, [First], Columns).

place([], Columns, Columns).
place(Free, Placed, Columns) :-
    select(Column, Free, Rest),
    \\+ ( nth1(Distance, Placed, Other), abs(Column - Other) =:= Distance ),
    place(Rest, [Column|Placed], Columns).
";

/// Counts the boards whose first queen is in the column `first`.
fn count_boards(size: u32, first: u32) -> Result<usize, Error> {
    let mut machine = Machine::new();
    machine.load_text("queens.pl", QUEENS)?;
    let mut boards =
        machine.query("queens(Size, First, _)").bind("Size", size).bind("First", first);
    boards.try_fold(0, |count, board| board.map(|_| count + 1))
}

pub fn main() -> Result<(), Error> {
    let workers: Vec<_> =
        (1..=8).map(|first| thread::spawn(move || count_boards(8, first))).collect();
    let counts = workers.into_iter().map(|worker| worker.join().expect("no worker panics"));
    let total: usize = counts.sum::<Result<_, _>>()?;
    println!("8 queens: {total} boards");
    assert_eq!(total, 92);

    // This search would take years. A query can move to another thread, and be stopped from here.
    let mut machine = Machine::new();
    machine.load_text("queens.pl", QUEENS)?;
    let interrupter = machine.interrupter();
    let mut search = machine.query("aggregate_all(count, queens(30, 1, _), Boards)");
    let outcome = thread::scope(|scope| {
        let worker = scope.spawn(|| search.next());
        interrupter.interrupt();
        worker.join().expect("no worker panics")
    });
    println!("30 queens: {outcome:?}");
    assert!(matches!(outcome, Some(Err(Error::Aborted))));
    Ok(())
}
