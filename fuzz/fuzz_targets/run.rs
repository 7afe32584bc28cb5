//! Any goal ends in an answer, a failure or an error, or can be interrupted.
//!
//! The input picks calls of the built-in predicates, internal ones too, with awkward arguments.
//! Files and processes are out of reach. With `SHOW_GOALS` set, each goal is printed.

#![no_main]

use std::io;
use std::sync::LazyLock;

use hornbill::{Builder, Dialect, Machine, OccursCheck};

/// Text that every dialect reads. The goal that each call is wrapped in binds the capitals.
const CONSTANTS: &[&str] = &[
    "A",
    "B",
    "C",
    "D",
    "A",
    "B",
    "_",
    "Cyclic",
    "Ring",
    "Shared",
    "Frozen",
    "String",
    "Stream",
    "Reference",
    "0",
    "1",
    "2",
    "3",
    "-1",
    "97",
    "1114112",
    "1152921504606846975",
    "-1152921504606846976",
    "9223372036854775807",
    "-9223372036854775808",
    "100000000000000000000",
    "0.0",
    "-1.5",
    "1.0e308",
    "[]",
    "{}",
    "a",
    "''",
    "'é😀'",
    "'~w~a~t~20|'",
    "abc",
    "user",
    "system",
    "true",
    "fail",
    "!",
    "inf",
    "-",
    "user_input",
    "user_output",
    "read",
    "write",
    "xfy",
    "[a,b]",
    "[1,2,3]",
    "[a-1,b-2]",
    "[a|_]",
    "\"text\"",
    "p/1",
    "p(A)",
    "p(_)",
    "quoted(true)",
    "[quoted(true)]",
    "atom(A)",
    "occurs_check",
    "error",
];
const SHAPES: &[(&str, usize)] = &[
    ("f", 1),
    ("p", 1),
    ("'.'", 2),
    ("'.'", 2),
    ("-", 2),
    ("+", 2),
    ("*", 2),
    ("/", 2),
    ("**", 2),
    ("<<", 2),
    (":", 2),
    (":-", 2),
    ("','", 2),
    (";", 2),
    ("->", 2),
    ("*->", 2),
    ("\\+", 1),
    ("=", 2),
    ("^", 2),
    ("'$dict'", 3),
    ("'$VAR'", 1),
    ("'$frame'", 2),
    ("{}", 1),
    ("-->", 2),
];
const PROGRAM: &str = "
:- dynamic(p/1).
p(1).
p(X) :- X = 2.

values(Cyclic, Ring, Shared, Frozen, String, Stream, Reference) :-
    current_prolog_flag(occurs_check, Mode),
    set_prolog_flag(occurs_check, false),
    Cyclic = f(Cyclic, _), Ring = [97|Ring],
    set_prolog_flag(occurs_check, Mode),
    X = g(_, 1.5), Y = g(X, X), Shared = g(Y, Y),
    freeze(Frozen, p(Frozen)),
    atom_string('a é', String),
    open_string('a(1). b', Stream),
    assertz(p(3), Reference).
";

fn builder() -> Builder {
    let quiet = Machine::builder().input(io::empty()).output(io::sink()).error(io::sink());
    quiet.system_access(false).stack_limit(8 << 20)
}

/// The quoted name and the arity of each built-in.
static PREDICATES: LazyLock<Vec<(String, usize)>> = LazyLock::new(|| {
    let goal = "predicate_property(system:Head, built_in), functor(Head, Name, Arity),
        format(atom(Quoted), '~q', [Name])";
    let mut machine = builder().build();
    let answers = machine.query(goal).map(|answer| answer.expect("the predicates can be listed"));
    let indicator = |answer: hornbill::Answer| {
        Some((answer.get("Quoted")?.as_atom()?.to_owned(), answer.get("Arity")?.as_i64()? as usize))
    };
    answers.filter_map(indicator).collect()
});

struct Choices<'b>(std::slice::Iter<'b, u8>);

impl Choices<'_> {
    fn below(&mut self, count: usize) -> usize {
        let mut byte = || self.0.next().map_or(0, |&byte| byte as usize);
        (if count > 256 { byte() << 8 | byte() } else { byte() }) % count
    }

    fn applied(&mut self, name: &str, arity: usize, depth: usize) -> String {
        let args: Vec<String> = (0..arity).map(|_| self.term(depth)).collect();
        if arity == 0 { name.to_owned() } else { format!("{name}({})", args.join(",")) }
    }

    fn call(&mut self, depth: usize) -> String {
        let (name, arity) = &PREDICATES[self.below(PREDICATES.len())];
        self.applied(name, *arity, depth)
    }

    fn term(&mut self, depth: usize) -> String {
        match self.below(8) {
            5 | 6 if depth > 0 => {
                let (name, arity) = SHAPES[self.below(SHAPES.len())];
                self.applied(name, arity, depth - 1)
            }
            7 if depth > 0 => self.call(depth - 1),
            _ => CONSTANTS[self.below(CONSTANTS.len())].to_owned(),
        }
    }
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut choices = Choices(bytes.iter());
    let dialect = [Dialect::Swi, Dialect::Swi, Dialect::Iso][choices.below(3)];
    let occurs_check =
        [OccursCheck::False, OccursCheck::True, OccursCheck::Error][choices.below(3)];
    let mut machine = builder().dialect(dialect).occurs_check(occurs_check).build();
    machine.consult_text(PROGRAM).expect("the program loads");
    while choices.0.len() > 0 {
        let body = format!("{}, call({})", choices.call(3), choices.term(2));
        let body =
            format!("values(Cyclic, Ring, Shared, Frozen, String, Stream, Reference), {body}");
        // As a clause it is compiled, and as a goal it is interpreted.
        let goal = match choices.below(3) {
            0 => format!("retractall(main), assertz((main :- {body})), main"),
            1 => format!(
                "retractall(main), assertz((main :- set_prolog_flag(gc_stress, true), {body})), main"
            ),
            _ => body,
        };
        if std::env::var_os("SHOW_GOALS").is_some() {
            eprintln!("{dialect:?} {occurs_check:?}: {goal}");
        }
        let (done, timer) = std::sync::mpsc::channel::<()>();
        let interrupter = machine.interrupter();
        let watchdog = std::thread::spawn(move || {
            let period = std::time::Duration::from_millis(50);
            while timer.recv_timeout(period) == Err(std::sync::mpsc::RecvTimeoutError::Timeout) {
                interrupter.interrupt();
            }
        });
        machine.query(&format!("\\+ ({goal}, fail)")).for_each(drop);
        drop(done);
        watchdog.join().expect("the watchdog does not panic");
    }
});
