//! The restricted machine, and the host's limits. Each line of a file in `tests/restricted` is a goal.

use std::time::{Duration, Instant};

use cpu_time::ThreadTime;
use hornbill::{Builder, Error, Limit, Machine, Term};

use crate::common::{Capture, Verdict, answers, check_all, read, root, with_peak_memory};

const MEMORY: usize = 4 << 20;
const TIME: Duration = Duration::from_millis(50);

const HELPERS: &str = "
    spin :- spin.
    each(N) :- between(1, inf, N).
    name_for(N, Name) :- atom_concat(name, N, Name).
    text(Size, Text) :- format(string(Text), '~*c', [Size, 0'a]).
    joined(Count, Part, Text) :- copies(Count, Part, Parts), atomics_to_string(Parts, Text).
    copies(Count, Term, List) :- length(List, Count), maplist(=(Term), List).
    shared(0, _, Leaf, Leaf) :- !.
    shared(N, Name, Leaf, Term) :- M is N - 1, shared(M, Name, Leaf, Half), Term =.. [Name, Half, Half].
    again(Goal) :- copy_term(Goal, Copy), Copy, again(Goal), true(Copy).
    true(_).
    :- table counted/1.
    counted(N) :- each(N).
";

fn check_goals(file: &str, check: impl Fn(&str) -> Verdict + Sync) {
    let text = read(&root().join("tests/restricted").join(file));
    let goals = text.lines().filter(|line| !line.is_empty() && !line.starts_with('%'));
    let cases: Vec<_> = goals.map(|goal| (format!("{file}: {goal}"), goal)).collect();
    check_all(&cases, |goal| check(goal));
}

fn with_helpers(builder: Builder) -> Machine {
    let mut machine = builder.build();
    machine.load_text("helpers", HELPERS).unwrap();
    machine
}

/// Runs `goal` in a catch-all, and then a query that needs a sound machine.
fn expect_limit(machine: &mut Machine, goal: &str, limit: Limit) -> Verdict {
    match machine.query(&format!("catch(({goal}), Ball, true)")).next() {
        Some(Err(Error::Limit(reached))) if reached == limit => {}
        other => return Err(format!("{:.300}", format!("{other:?}"))),
    }
    let after = answers(machine, "X = 1");
    if after == ["X = 1"] { Ok(()) } else { Err(format!("afterwards: {after:?}")) }
}

#[test]
fn the_system_is_out_of_reach() {
    check_goals("system.txt", |goal| {
        let found = answers(&mut Builder::restricted().build(), goal).concat();
        if found.contains("permission_error(access,operating_system") { Ok(()) } else { Err(found) }
    });
}

#[test]
fn what_is_harmless_works() {
    check_goals("allowed.txt", |goal| {
        let mut machine = with_helpers(Builder::restricted().memory_limit(MEMORY));
        let found = answers(&mut machine, &format!("\\+ \\+ ({goal})"));
        if found == ["true"] { Ok(()) } else { Err(format!("{found:?}")) }
    });
}

#[test]
fn nothing_outlasts_the_time_limit() {
    check_goals("time.txt", |goal| {
        // Time on the clock runs while other tests do, so getting ready is tried until it is done.
        let mut machine = Builder::restricted().time_limit(TIME).build();
        while let Err(Error::Limit(_)) = machine.load_text("helpers", HELPERS) {}
        let started = ThreadTime::now();
        let query = machine.query(&format!("catch(({goal}), Ball, true)")).next();
        match (query, started.elapsed()) {
            (Some(Err(Error::Limit(Limit::Time))), spent) if spent < 10 * TIME => Ok(()),
            other => Err(format!("{:.300}", format!("{other:?}"))),
        }
    });
}

#[test]
fn nothing_outgrows_the_memory_limit() {
    check_goals("memory.txt", |goal| {
        let builder =
            Builder::restricted().memory_limit(MEMORY).time_limit(Duration::from_secs(60));
        let (verdict, peak) =
            with_peak_memory(|| expect_limit(&mut with_helpers(builder), goal, Limit::Memory));
        verdict.and(if peak < 4 * MEMORY { Ok(()) } else { Err(format!("took {peak} bytes")) })
    });
}

#[test]
fn the_count_of_inferences_is_exact() {
    // The larger limit is first watched by the clock.
    for limit in [10_000, 5_000_000] {
        let mut machine = with_helpers(Machine::builder().inference_limit(limit));
        let counting = "statistics(inferences, Start), repeat, statistics(inferences, Now), \
            Used is Now - Start, nb_setval(used, Used), fail";
        expect_limit(&mut machine, counting, Limit::Inferences).unwrap();
        let answer = machine.query("nb_getval(used, Used)").next().unwrap().unwrap();
        let used = u64::try_from(&answer["Used"]).unwrap();
        assert!((limit - 50..=limit).contains(&used), "{used}");
    }
    let mut machine = with_helpers(Machine::builder().inference_limit(10_000));
    for goal in [
        "'$inference_limit'(_, -1), spin",
        "call_with_inference_limit(spin, 1000000, _)",
        "'$hold_signals', spin",
    ] {
        expect_limit(&mut machine, goal, Limit::Inferences).unwrap();
    }
    // It covers all the answers of a query, and the next query starts anew.
    for _ in 0..2 {
        let items = answers(&mut machine, "each(_)");
        assert!(items.len() > 1000 && items.last().unwrap().contains("limit on inferences"));
    }
}

#[test]
fn the_clock_stands_still_between_answers() {
    let mut machine = Machine::builder().time_limit(Duration::from_millis(300)).build();
    let mut query = machine.query("between(1, 2, _) ; repeat, sleep(0.1)");
    query.next().unwrap().unwrap();
    std::thread::sleep(Duration::from_millis(350));
    query.next().unwrap().unwrap();
    assert!(query.take(4).any(|item| matches!(item, Err(Error::Limit(Limit::Time)))));
}

#[test]
fn a_dropped_query_cannot_stay_in_its_cleanup() {
    let mut machine = Builder::restricted().inference_limit(10_000).build();
    assert!(machine.query("call_cleanup((true ; true), (repeat, fail))").next().unwrap().is_ok());
    assert_eq!(answers(&mut machine, "X = 1"), ["X = 1"]);
}

#[test]
fn one_interrupt_is_enough() {
    let mut machine = Builder::restricted().time_limit(Duration::from_secs(60)).build();
    let interrupter = machine.interrupter();
    machine
        .define("interrupt", move |[]| Ok(Some([]).inspect(|_| interrupter.interrupt())))
        .unwrap();
    let started = Instant::now();
    for goal in [
        "call_cleanup(true, (interrupt, repeat, fail))",
        "call_cleanup((interrupt, sleep(60)), sleep(60))",
    ] {
        assert_eq!(answers(&mut machine, goal), ["execution aborted"]);
    }
    assert!(started.elapsed() < Duration::from_secs(30));
}

#[test]
fn what_a_limit_or_a_halt_cuts_short_is_cleared_up() {
    for ending in ["halt", "spin"] {
        let output = Capture::default();
        let builder = Builder::restricted().inference_limit(100_000).output(output.clone());
        let mut machine = with_helpers(builder);
        let text = format!(":- module(m, []). :- with_output_to(string(_), {ending}).");
        assert!(matches!(machine.load_text("m", &text), Err(Error::Halted(0) | Error::Limit(_))));
        let goal = "write(seen), context_module(Module), \\+ prolog_load_context(source, _)";
        assert_eq!(answers(&mut machine, goal), ["Module = user"]);
        assert_eq!(output.take(), "seen");
    }
}

#[test]
fn a_library_whose_load_was_cut_short_loads_again() {
    for spent in (0..400).step_by(13) {
        let mut machine = Machine::builder().inference_limit(100_000).build();
        let goal = "statistics(inferences, Start), repeat, statistics(inferences, Now), \
            Now - Start > 100000 - Left, !, list_to_assoc([a-1], _), repeat, fail";
        assert!(machine.query(goal).bind("Left", spent).next().unwrap().is_err());
        assert_eq!(
            answers(&mut machine, "list_to_assoc([a-1], _A), max_assoc(_A, K, _)"),
            ["K = a"]
        );
    }
}

#[test]
fn a_full_machine_can_be_emptied() {
    let mut machine = with_helpers(Builder::restricted().memory_limit(MEMORY));
    expect_limit(&mut machine, "each(N), assertz(fact(N)), fail", Limit::Memory).unwrap();
    assert_eq!(answers(&mut machine, "retractall(fact(_)), numlist(1, 100000, _)"), ["true"]);
}

#[test]
fn one_built_in_that_keeps_too_much_is_stopped() {
    let mut machine = with_helpers(Builder::restricted().memory_limit(MEMORY));
    let goal = "findall(Name/1, (between(1, 40000, N), name_for(N, Name)), _All), dynamic(_All)";
    let (found, peak) = with_peak_memory(|| answers(&mut machine, goal));
    assert!(found == ["the limit on memory was reached"] && peak < 4 * MEMORY, "{found:?} {peak}");
}

#[test]
fn what_goes_to_the_host_is_bounded_too() {
    let mut machine = with_helpers(Builder::restricted().memory_limit(MEMORY));
    let goal = "text(500000, _Text), copies(10000, _Text, X)";
    let (answer, peak) = with_peak_memory(|| machine.query(goal).next().unwrap().unwrap());
    assert!(answer["X"].as_list().unwrap().len() == 10_000 && peak < 4 * MEMORY, "{peak}");
    machine
        .define_many("keep", |[term]| Ok(std::iter::repeat(term.clone()).map(|_: Term| Ok([]))))
        .unwrap();
    expect_limit(&mut machine, "text(100000, Text), again(keep(Text))", Limit::Memory).unwrap();
    let flood = ":- text(100000, Text), repeat, print_message(warning, format(Text, [])), fail.";
    assert!(matches!(machine.load_text("flood", flood), Err(Error::Limit(Limit::Memory))));
    let tampering = "b_getval('$query_variable_names', _Names), setarg(1, _Names, 7), X = 1";
    assert_eq!(answers(&mut machine, tampering), ["X = 1"]);
}
