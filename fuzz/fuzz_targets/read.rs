//! Any text is a term or a syntax error, and a term that is written reads back the same.

#![no_main]

use std::cell::RefCell;

use hornbill::{Dialect, Machine, Term};

const PROGRAM: &str = "
read_all(Text) :-
    setup_call_cleanup(open_string(Text, Stream), read_rest(Stream), close(Stream)).

read_rest(Stream) :-
    catch(read(Stream, Term), error(syntax_error(_), _), Term = unreadable),
    (   Term == end_of_file
    ->  true
    ;   reads_back(Term, [quoted(true)]),
        reads_back(Term, [quoted(true), ignore_ops(true)]),
        read_rest(Stream)
    ).

reads_back(Term, Options) :-
    with_output_to(string(Text), write_term(Term, [fullstop(true)|Options])),
    setup_call_cleanup(open_string(Text, Stream), read(Stream, Again), close(Stream)),
    ( Again =@= Term -> true ; throw(differs(Text, Again)) ).
";

fn machine(dialect: Dialect) -> Machine {
    let mut machine = Machine::builder().dialect(dialect).system_access(false).build();
    machine.consult_text(PROGRAM).expect("the program loads");
    machine
}

thread_local! {
    // Reading changes nothing in a machine, so one serves every input.
    static MACHINES: RefCell<[Machine; 2]> = RefCell::new([Dialect::Swi, Dialect::Iso].map(machine));
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = String::from_utf8_lossy(bytes) + " .";
    MACHINES.with_borrow_mut(|machines| {
        for machine in machines {
            let answer = machine.query("read_all(Text)").bind("Text", Term::string(&text)).next();
            answer.expect("it succeeds").unwrap_or_else(|error| panic!("{error}"));
        }
    });
});
