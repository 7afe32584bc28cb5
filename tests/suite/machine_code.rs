//! That machine code is made when it should be, and only then. What it computes is tested by running
//! the other suites with each setting of the flag `jit`.

use hornbill::Machine;

use crate::common::answers;

const PROGRAM: &str = "
count(0) :- !.
count(N) :- M is N - 1, count(M).
has_code :- statistics(machine_code, Bytes), Bytes > 0.
";

fn with_program(mut machine: Machine) -> Machine {
    machine.consult_text(PROGRAM).unwrap();
    machine
}

#[test]
#[cfg(machine_code)]
fn a_hot_loop_is_compiled() {
    let mut machine = with_program(Machine::new());
    let until_compiled = "call_with_time_limit(200, (repeat, count(10000), has_code, !))";
    assert_eq!(answers(&mut machine, until_compiled), ["true"]);
    assert!(answers(&mut machine, "set_prolog_flag(jit, false), has_code").is_empty());
}

#[test]
#[cfg(machine_code)]
fn the_eager_setting_compiles_at_the_first_call() {
    let mut machine = with_program(Machine::new());
    assert_eq!(answers(&mut machine, "set_prolog_flag(jit, eager), count(0), has_code"), ["true"]);
}

#[test]
fn a_short_run_compiles_nothing() {
    let mut machine = with_program(Machine::new());
    assert!(answers(&mut machine, "count(900), sleep(0.1), count(90), has_code").is_empty());
}

#[test]
fn a_host_can_keep_to_bytecode() {
    let without_jit = Machine::builder().jit(false);
    let with_limit = Machine::builder().inference_limit(1 << 40);
    for (builder, goal) in [(without_jit, "true"), (with_limit, "set_prolog_flag(jit, eager)")] {
        let mut machine = with_program(builder.build());
        let goal = format!("{goal}, count(100000), current_prolog_flag(jit, false), \\+ has_code");
        assert_eq!(answers(&mut machine, &goal), ["true"]);
    }
}
