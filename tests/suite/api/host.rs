//! Closures as predicates.

use std::io::{self, Write};
use std::sync::Arc;
use std::sync::atomic::{AtomicI64, Ordering::SeqCst};

use hornbill::{Error, Machine, Term};

use crate::common::{Capture, answers};

/// How many iterators are alive, and how many solutions have been taken.
#[derive(Default)]
struct Counts {
    alive: AtomicI64,
    taken: AtomicI64,
}

struct Naturals(i64, Arc<Counts>);

impl Iterator for Naturals {
    type Item = Result<[Term; 1], Error>;

    fn next(&mut self) -> Option<Self::Item> {
        self.1.taken.fetch_add(1, SeqCst);
        self.0 += 1;
        Some(Ok([self.0.into()]))
    }
}

impl Drop for Naturals {
    fn drop(&mut self) {
        self.1.alive.fetch_sub(1, SeqCst);
    }
}

fn define_naturals(machine: &mut Machine) -> Arc<Counts> {
    let counts = Arc::new(Counts::default());
    let (made, seen) = (counts.clone(), counts.clone());
    let natural = move |[]: &[Term; 0]| {
        made.alive.fetch_add(1, SeqCst);
        Ok(Naturals(0, made.clone()))
    };
    machine.define_many("natural", natural).unwrap();
    machine.define("alive", move |[]| Ok(Some([seen.alive.load(SeqCst).into()]))).unwrap();
    counts
}

#[test]
fn closures_succeed_fail_and_raise() {
    let mut machine = Machine::new();
    let half = |[whole]: &[Term; 1]| {
        let whole = u8::try_from(whole)?;
        Ok((whole % 2 == 0).then(|| [(whole / 2).into()]))
    };
    machine.define("half", half).unwrap();
    machine
        .define("wrap", |[x]| Ok(Some([Term::compound("w", [x, &Term::variable("N")])])))
        .unwrap();
    machine.define::<1, 0>("raise", |[ball]| Err(Error::Exception(ball.clone()))).unwrap();
    machine.define::<0, 0>("lose", |[]| Err(Error::Output(io::Error::other("gone")))).unwrap();
    let each = |[list]: &[Term; 1]| {
        let items: Vec<Term> = list.as_list().into_iter().flatten().cloned().collect();
        Ok(items.into_iter().map(|item| match item.as_atom() {
            Some("bad") => Err(Error::Type { expected: "good", found: item }),
            _ => Ok([item]),
        }))
    };
    machine.define_many("each", each).unwrap();
    let caught = |goal| format!("catch({goal}, error(F, context(P, _)), true)");
    for (goal, expected) in [
        ("half(6, X)".into(), &["X = 3"][..]),
        ("half(6, 2) ; half(7, _)".into(), &[]),
        ("maplist(half, [2, 4], X), m:half(2, 1)".into(), &["X = [1,2]"]),
        (caught("half(_, _)"), &["F = instantiation_error, P = half/2"]),
        (caught("half(a, _)"), &["F = type_error(integer,a), P = half/2"]),
        (caught("half(256, _)"), &["F = type_error(u8,256), P = half/2"]),
        (caught("raise(error(mine, _))"), &["F = mine, P = raise/1"]),
        (caught("lose"), &["F = system_error, P = lose/0"]),
        ("raise(ball(1))".into(), &["uncaught exception: ball(1)"]),
        ("dif(A, 1), wrap(f(A), X)".into(), &["X = w(f(A),_1), dif(A,1)"]),
        ("freeze(X, Y = woken), half(2, X)".into(), &["X = 1, Y = woken"]),
        ("each([1, A, 3], X), garbage_collect".into(), &["X = 1", "X = A", "X = 3"]),
        ("call_cleanup(each([1, 2], X), Last = yes)".into(), &["X = 1", "X = 2, Last = yes"]),
        (caught("each([1, bad, 3], X)"), &["X = 1", "F = type_error(good,bad), P = each/2"]),
        ("'$host_next'(a, 7, b) ; '$host_close'(7), fail".into(), &[]),
    ] {
        assert_eq!(answers(&mut machine, &goal), expected, "{goal}");
    }
}

#[test]
fn solutions_are_taken_lazily_and_dropped_at_once() {
    let mut machine = Machine::builder().inference_limit(10_000).build();
    let counts = define_naturals(&mut machine);
    assert_eq!(machine.query("natural(X)").take(3).count(), 3);
    assert_eq!((counts.taken.load(SeqCst), counts.alive.load(SeqCst)), (3, 0));
    for (goal, expected) in [
        ("natural(2), alive(During), !, alive(After)", "During = 1, After = 0"),
        ("catch((natural(_), throw(x)), x, alive(After))", "After = 0"),
        ("natural(_), halt", "halted with status 0"),
        ("natural(_), abort", "execution aborted"),
        ("natural(0)", "the limit on inferences was reached"),
    ] {
        assert_eq!(answers(&mut machine, goal), [expected], "{goal}");
        assert_eq!(counts.alive.load(SeqCst), 0, "{goal}");
    }
}

#[test]
fn a_definition_replaces_any_but_the_standards() {
    let mut machine = Machine::new();
    machine.consult_text("p(old). q(X) :- p(X).").unwrap();
    assert_eq!(answers(&mut machine, "q(X), last([1], Y)"), ["X = old, Y = 1"]);
    for value in [1, 2] {
        machine.define("p", move |[]| Ok(Some([value.into()]))).unwrap();
        assert_eq!(answers(&mut machine, "q(X)"), [format!("X = {value}")]);
    }
    machine.define("last", |[_]| Ok(Some(["mine".into()]))).unwrap();
    assert_eq!(answers(&mut machine, "last([1], Y)"), ["Y = \"mine\""]);
    let refusal = machine.define("atom", |[_]| Ok(Some([]))).unwrap_err().to_string();
    assert!(refusal.contains("permission_error(modify,static_procedure,atom/1)"), "{refusal}");
}

/// Unwinds as a panic does, with no report on standard error.
fn explode() -> ! {
    std::panic::resume_unwind(Box::new("boom"))
}

#[test]
fn a_panic_in_a_closure_ends_only_its_query() {
    let output = Capture::default();
    let mut machine = Machine::builder().output(output.clone()).build();
    machine.define::<0, 0>("at_once", |[]| explode()).unwrap();
    machine
        .define_many("later", |[]| Ok((0..2).map(|n| if n == 0 { Ok([]) } else { explode() })))
        .unwrap();
    for goal in ["at_once", "later, fail"] {
        let goal = format!("call_cleanup(catch(({goal}), _, true), write(cleaned))");
        assert_eq!(answers(&mut machine, &goal), ["panicked: boom"]);
        assert_eq!(output.take(), "cleaned");
        assert_eq!(answers(&mut machine, "X = 1"), ["X = 1"]);
    }
}

#[test]
fn a_panic_in_a_stream_ends_the_machine() {
    struct Faulty(bool);
    impl Write for Faulty {
        fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
            if std::mem::take(&mut self.0) { explode() } else { Ok(bytes.len()) }
        }

        fn flush(&mut self) -> io::Result<()> {
            Ok(())
        }
    }
    let mut machine = Machine::builder().output(Faulty(true)).build();
    for goal in ["write(a), flush_output", "true"] {
        assert_eq!(answers(&mut machine, goal), ["panicked: boom"]);
    }
}
