//! The Rust API, beyond the examples in its documentation.

mod examples;
mod host;
mod restricted;
mod values;

use std::io::{self, Write};
use std::thread;

use hornbill::{Error, Machine, OccursCheck, Severity, Term};

use crate::common::{Capture, answers};

fn value(machine: &mut Machine, goal: &str) -> Term {
    machine.query(goal).next().unwrap().unwrap()["X"].clone()
}

#[test]
fn answers_and_errors_come_in_order() {
    let mut machine = Machine::new();
    for (goal, expected) in [
        ("member(X, [1, 2.5, \"s\", 'A'])", &["X = 1", "X = 2.5", "X = \"s\"", "X = 'A'"][..]),
        ("true.", &["true"]),
        ("fail", &[]),
        ("X = Y", &["Y = X"]),
        ("X = f(_1, _, Y)", &["X = f(_1,_2,Y)"]),
        ("X = (a :- b), Y = (-)", &["X = (a:-b), Y = (-)"]),
        ("X is 2 ** 100 rdiv 3", &["X = 1267650600228229401496703205376r3"]),
        ("X = f(X)", &["X = @(_1,[_1=f(_1)])"]),
        ("X = g(_Y, _Y), _Y = [a|_Y]", &["X = @(g(_1,_1),[_1=[a|_1]])"]),
        ("X = 1 ; throw(ball) ; X = 2", &["X = 1", "uncaught exception: ball"]),
        ("catch(abort, _, true)", &["execution aborted"]),
        ("halt(3)", &["halted with status 3"]),
        ("X = _{a: 1}.a", &["X = 1"]),
    ] {
        assert_eq!(answers(&mut machine, goal), expected, "{goal}");
    }
}

#[test]
fn bad_queries_are_errors() {
    let mut machine = Machine::new();
    let formal = |item: Option<Result<_, Error>>| match item {
        Some(Err(Error::Exception(ball))) => ball.as_compound().unwrap().1[0].to_string(),
        other => panic!("{other:?}"),
    };
    assert_eq!(formal(machine.query("a b").next()), "syntax_error(operator_expected)");
    assert_eq!(formal(machine.query("true. fail.").next()), "syntax_error(text_after_end)");
    assert_eq!(formal(machine.query("X").next()), "instantiation_error");
    assert_eq!(formal(machine.query("true").bind("Y", 1).next()), "existence_error(variable,'Y')");
    for text in ["", "f(", "a. b."] {
        assert!(text.parse::<Term>().is_err(), "{text}");
    }
}

#[test]
fn terms_go_in_as_they_came_out() {
    let mut machine = Machine::new();
    for text in ["f(A,B,A)", "[1,-2.5|T]", "\"é\"", "f()", "-(1)", "123456789012345678901", "1r3"]
    {
        let term: Term = text.parse().unwrap();
        let goal = format!("In =@= {text}");
        assert_eq!(machine.query(&goal).bind("In", &term).map(Result::unwrap).count(), 1, "{text}");
        assert_eq!(term.to_string().parse::<Term>().unwrap(), term);
    }
    let stream = value(&mut machine, "open_string(\"hello.\", X)");
    let answer = machine.query("read(Stream, X)").bind("Stream", stream).next().unwrap().unwrap();
    assert_eq!(answer["X"].as_atom(), Some("hello"));
    assert_ne!(Term::from(1), Term::from(1.0));
}

#[test]
fn deep_terms_need_no_native_stack() {
    let check = || {
        let nest = |inner, _| Term::compound("f", [inner, Term::from(1)]);
        let deep = (0..300_000).fold(Term::atom("a"), nest);
        let mut machine = Machine::new();
        let answer = machine.query("X = In").bind("In", &deep).next().unwrap().unwrap();
        assert!(answer["X"] == deep);
        assert_eq!(deep.to_string().len(), 300_000 * "f(,1)".len() + 1);
        assert_eq!(value(&mut machine, "numlist(1, 300000, X)").as_list().unwrap().len(), 300_000);
    };
    thread::Builder::new().stack_size(256 << 10).spawn(check).unwrap().join().unwrap();
}

#[test]
fn shared_terms_stay_shared() {
    let double = |half: Term, _| Term::compound("f", [&half, &half]);
    let huge = (0..100).fold(Term::atom("a"), double);
    let mut machine = Machine::new();
    let answer = machine.query("X = In").bind("In", &huge).next().unwrap().unwrap();
    assert!(answer["X"] == huge);
}

#[test]
fn machines_share_nothing_and_move_between_threads() {
    let spawn = |number: i64| {
        let mut machine = Machine::new();
        machine.consult_text(&format!("mine({number}).")).unwrap();
        thread::spawn(move || answers(&mut machine, "mine(X)"))
    };
    let threads: Vec<_> = (0..4).map(spawn).collect();
    for (number, thread) in threads.into_iter().enumerate() {
        assert_eq!(thread.join().unwrap(), [format!("X = {number}")]);
    }
}

#[test]
fn a_query_that_is_dropped_or_leaked_is_cut() {
    let output = Capture::default();
    let mut machine = Machine::builder().output(output.clone()).build();
    let goal = "setup_call_cleanup(true, member(_, [1, 2]), write(cleaned))";
    machine.query(goal).next();
    assert_eq!(output.take(), "cleaned");
    let mut query = machine.query(goal);
    query.next();
    std::mem::forget(query);
    assert_eq!(answers(&mut machine, "write(' up')"), ["true"]);
    assert_eq!(output.take(), "cleaned up");
}

#[test]
fn a_faulty_program_is_reported_and_the_rest_is_loaded() {
    let errors = Capture::default();
    let mut machine = Machine::builder().error(errors.clone()).build();
    assert!(matches!(machine.consult_text("p(1).\np(2 3).\np(4)."), Err(Error::Load(1))));
    assert!(errors.take().contains(":2:"));
    machine.consult_text("q(5).").unwrap();
    assert_eq!(answers(&mut machine, "p(X) ; q(X)"), ["X = 1", "X = 4", "X = 5"]);
    assert!(matches!(machine.consult("no/such/file.pl"), Err(Error::Exception(_))));
}

#[test]
fn a_load_returns_its_diagnostics_and_prints_none() {
    let errors = Capture::default();
    let mut machine = Machine::builder().error(errors.clone()).build();
    let text = "p(1).\n  p(X).\np(2 3).\n:- fail.\n:- initialization(atom_length(_, _)).\natom(1).";
    let Err(Error::Program(found)) = machine.load_text("rules.pl", text) else { panic!() };
    let summary = |found: &hornbill::Diagnostic| {
        assert!(
            found.file() == Some("rules.pl") && !found.message().contains("rules.pl"),
            "{found}"
        );
        let name = found.term().as_compound().unwrap().0.to_owned();
        (found.severity(), found.line().unwrap(), found.column().unwrap(), name)
    };
    let expected = [
        (Severity::Warning, 2, 3, "singletons"),
        (Severity::Error, 3, 5, "error"),
        (Severity::Warning, 4, 1, "goal_failed"),
        (Severity::Error, 6, 1, "error"),
        (Severity::Error, 5, 1, "error"),
    ];
    let expected =
        expected.map(|(severity, line, column, name)| (severity, line, column, name.into()));
    assert_eq!(found.iter().map(summary).collect::<Vec<_>>(), expected);
    let shown = Error::Program(found).to_string();
    assert!(
        shown.starts_with("rules.pl:3:5: error: ") && shown.ends_with("(and 2 more)"),
        "{shown}"
    );
    assert_eq!(errors.take(), "");

    assert_eq!(machine.load_text("rules.pl", "p(new).").unwrap(), []);
    assert_eq!(
        answers(&mut machine, "p(X), print_message(warning, format(loud, []))"),
        ["X = new"]
    );
    assert!(errors.take().contains("loud"));
    assert_eq!(machine.load_file("examples/family.pl").unwrap(), []);
    assert!(matches!(machine.load_file("no/such/file.pl"), Err(Error::Exception(_))));
}

#[test]
fn each_machine_has_its_own_directory_and_environment() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("here.pl"), "here(yes).").unwrap();
    let (mut moved, mut other) = (Machine::new(), Machine::new());
    let goal = "working_directory(_, Folder), setenv('HORNBILL_MARK', set)";
    moved.query(goal).bind("Folder", folder.path().to_str().unwrap()).next().unwrap().unwrap();
    for goal in [
        "exists_file('here.pl')",
        "catch(consult(here), _, fail), here(yes)",
        "expand_file_name('he*', ['here.pl'])",
        "getenv('HORNBILL_MARK', set)",
        #[cfg(unix)]
        "shell('test -f here.pl')",
    ] {
        assert_eq!(answers(&mut moved, goal), ["true"], "{goal}");
        assert!(answers(&mut other, goal).is_empty(), "{goal}");
    }
}

#[test]
fn the_settings_take_effect() {
    let first = |builder: hornbill::Builder, goal| answers(&mut builder.build(), goal).concat();
    let builder = Machine::builder;
    assert_eq!(first(builder().occurs_check(OccursCheck::True), "X = f(X)"), "");
    assert!(first(builder().occurs_check(OccursCheck::Error), "X = f(X)").contains("occurs_check"));
    assert!(first(builder().stack_limit(1 << 20), "length(_, 1000000)").contains("resource_error"));
    let confined = || builder().system_access(false);
    assert!(first(confined(), "open('Cargo.toml', read, _)").contains("permission_error"));
    assert!(first(confined(), "consult('examples/family.pl')").contains("permission_error"));
    assert_eq!(first(confined(), "sum_list([1, 2], X)"), "X = 3");
}

#[test]
fn an_old_interrupt_stops_nothing() {
    let mut machine = Machine::new();
    machine.interrupter().interrupt();
    assert_eq!(answers(&mut machine, "between(1, 2, X)"), ["X = 1", "X = 2"]);
}

#[test]
fn output_that_is_lost_is_an_error() {
    struct FullDisk;
    impl Write for FullDisk {
        fn write(&mut self, _: &[u8]) -> io::Result<usize> {
            Err(io::ErrorKind::StorageFull.into())
        }

        fn flush(&mut self) -> io::Result<()> {
            Ok(())
        }
    }
    let mut machine = Machine::builder().output(FullDisk).build();
    assert!(matches!(machine.query("write(a)").next(), Some(Err(Error::Output(_)))));
}
