//! Prolog files: unit tests, whole programs, the examples and the benchmarks.
//!
//! The first three run in each of the settings below. A file with the line `% gc-stress: no` is left out
//! where every safe point collects.

use std::path::{Path, PathBuf};

use crate::common::{Run, Verdict, check_all, files, read, root};

/// Declares a module of tests for each setting of the command line.
macro_rules! in_settings {
    ($($name:ident: $options:expr,)*) => {$(
        mod $name {
            #[test]
            fn unit_tests() {
                super::check_unit_tests($options);
            }

            #[test]
            fn whole_programs() {
                super::check_programs($options);
            }
        }
    )*};
}

in_settings! {
    default: &[],
    bytecode_under_gc_stress: &["--no-jit", "--gc-stress"],
    eager_machine_code: &["--jit=eager"],
    eager_machine_code_under_gc_stress: &["--jit=eager", "--gc-stress"],
}

/// Compiling again for each new case is too slow for all the unit tests.
#[test]
fn speculative_machine_code() {
    let mut own_tests = files("tests/prolog", "plt");
    own_tests.retain(|(name, _)| name.contains("machine_code"));
    for options in [&["--jit=stress"][..], &["--jit=stress", "--gc-stress"]] {
        check_all(&own_tests, |file| run_unit_tests(file, options));
    }
    check_programs(&["--jit=stress"]);
}

fn check_unit_tests(options: &[&str]) {
    check_all(&suited(files("tests/prolog", "plt"), options), |file| run_unit_tests(file, options));
}

fn check_programs(options: &[&str]) {
    check_all(&suited(programs(), options), |file| run_program(file, options));
}

/// With no port visible, the tracer still runs every goal.
#[test]
fn whole_programs_under_the_tracer() {
    check_all(&light(programs()), |file| run_program(file, &["-g", "visible(none), trace"]));
}

#[test]
fn whole_programs_under_the_profiler() {
    check_all(&programs(), |file| run_program(file, &["-g", "'$start_profile'"]));
}

#[test]
fn checking_finds_errors_only_where_there_are_some() {
    const FAULTY: [&str; 2] = ["errors/untidy_file.pl", "libraries/listing.pl"];
    check_all(&programs(), |file| {
        let is_faulty = FAULTY.iter().any(|name| file.ends_with(name));
        let outcome = Run::hornbill(["--check"]).args([file]).finish();
        outcome.expect_status(i32::from(is_faulty)).and(same_text("", &outcome.stdout))
    });
}

#[test]
fn benchmarks_give_the_right_answers() {
    let mut benchmarks = files("benches", "pl");
    benchmarks.retain(|(name, _)| !name.ends_with(".gprolog.pl"));
    benchmarks.retain(|(_, file)| read(file).lines().any(|line| line.starts_with("rounds(")));
    check_all(&benchmarks, |file| {
        let one_round = "expected(Answer), check_round(1, Answer), write(ok), nl";
        let options = ["-q", "-g", one_round, "-t", "halt", "benches/driver.pl"];
        let outcome = Run::hornbill(options).args([file]).finish();
        outcome.expect_status(0)?;
        same_text("ok\n", &outcome.stdout).and(same_text("", &outcome.stderr))
    });
}

fn suited(cases: Vec<(String, PathBuf)>, options: &[&str]) -> Vec<(String, PathBuf)> {
    if options.contains(&"--gc-stress") { light(cases) } else { cases }
}

fn light(mut cases: Vec<(String, PathBuf)>) -> Vec<(String, PathBuf)> {
    cases.retain(|(_, file)| !read(file).lines().any(|line| line.starts_with("% gc-stress: no")));
    cases
}

fn run_unit_tests(file: &Path, options: &[&str]) -> Verdict {
    let dialect = file.starts_with(root().join("tests/prolog/iso")).then_some("--iso");
    let scratch = tempfile::tempdir().unwrap();
    let run = Run::hornbill(options).args(dialect).args(["--test".as_ref(), file]);
    run.in_folder(scratch.path()).finish().expect_status(0)
}

/// A file under `tests/programs` with no expected output is a part of another program.
fn programs() -> Vec<(String, PathBuf)> {
    let mut programs = files("tests/programs", "pl");
    programs.retain(|(_, file)| expected_output(file).exists());
    [programs, files("examples", "pl")].concat()
}

fn expected_output(program: &Path) -> PathBuf {
    let is_example = program.starts_with(root().join("examples"));
    let place = root().join(if is_example { "tests" } else { "" });
    place.join(program.strip_prefix(root()).unwrap()).with_extension("out")
}

fn run_program(file: &Path, options: &[&str]) -> Verdict {
    let expected = expected_output(file);
    if !expected.exists() {
        return Err(format!("{} is missing", expected.display()));
    }
    let input = std::fs::read(expected.with_extension("in")).unwrap_or_default();
    let run =
        Run::hornbill(options).args(["-q", "-g", "main", "-t", "halt"]).args(file.file_name());
    let outcome = run.in_folder(file.parent().unwrap()).input(input).finish();
    outcome.expect_status(0)?;
    same_text(&read(&expected), &outcome.stdout)
}

/// Recorded output has no wildcards.
fn same_text(expected: &str, actual: &str) -> Verdict {
    let lines = |text| str::split_inclusive(text, '\n').chain(["(the end)"]);
    let mut pairs = lines(expected).zip(lines(actual)).zip(1..);
    match pairs.find(|((wanted, got), _)| wanted != got) {
        Some(((wanted, got), line)) => {
            Err(format!("line {line}: expected {wanted:?}, got {got:?}"))
        }
        None => Ok(()),
    }
}
