//! `cargo bench [-- [--runs=N] NAME...]`: times hornbill beside `swipl -O` and `gplc`.
//!
//! A suite is a folder of Prolog programs under `benches/`; `driver.pl` says what each defines.
//! A NAME picks a suite, a program or `startup`. Times are of whole processes, loading included.
//! The environment variable `HORNBILL_BIN` names another hornbill binary to time.

mod job;
mod options;
mod report;
mod suite;
mod system;

use std::process::ExitCode;

use options::Options;
use report::Table;
use suite::Suite;
use system::System;

const STARTUP: &str = "startup";

/// Start-up takes milliseconds, so it needs and can afford many more runs than a program.
const STARTUP_RUNS: usize = 30;

fn main() -> ExitCode {
    match Options::parse(std::env::args().skip(1)).and_then(|options| compare(&options)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(message) => {
            eprintln!("error: {message}");
            ExitCode::FAILURE
        }
    }
}

fn compare(options: &Options) -> Result<(), String> {
    if !options.benchmarking {
        return Ok(());
    }
    let suites = select(suite::discover()?, options)?;
    let systems = system::installed()?;
    let mut failures = 0;
    for suite in &suites {
        failures += time_suite(suite, &systems, options.runs);
    }
    if options.wants(STARTUP) {
        time_startup(&systems)?;
    }
    match failures {
        0 => Ok(()),
        _ => Err(format!("{failures} of the programs did not give the expected answer")),
    }
}

/// Keeps the programs that the command line asks for.
fn select(mut suites: Vec<Suite>, options: &Options) -> Result<Vec<Suite>, String> {
    let known = |name: &str| name == STARTUP || suites.iter().any(|suite| suite.answers_to(name));
    if let Some(name) = options.names.iter().find(|name| !known(name)) {
        return Err(format!("no suite or program under benches/ is called `{name}`"));
    }
    for suite in suites.iter_mut().filter(|suite| !options.wants(&suite.name)) {
        suite.programs.retain(|program| options.wants(&program.name));
    }
    suites.retain(|suite| !suite.programs.is_empty());
    Ok(suites)
}

/// Prints the table of one suite, and returns how many of its programs went wrong.
fn time_suite(suite: &Suite, systems: &[System], runs: usize) -> usize {
    let mut table = Table::start(&suite.name, systems, runs);
    let mut failures = 0;
    for program in &suite.programs {
        let jobs: Result<Vec<_>, _> =
            systems.iter().filter_map(|system| system.benchmark(program).transpose()).collect();
        match jobs.and_then(|jobs| job::best_times(&jobs, runs)) {
            Ok(times) => table.add_row(&program.name, times),
            Err(message) => {
                eprintln!("{}: FAILED: {message}", program.name);
                failures += 1;
            }
        }
    }
    // A mean that leaves out the programs that failed would mislead.
    if failures == 0 {
        table.finish();
    }
    failures
}

fn time_startup(systems: &[System]) -> Result<(), String> {
    let jobs: Vec<_> = systems.iter().filter_map(|system| system.startup()).collect();
    report::startup(&job::best_times(&jobs, STARTUP_RUNS)?, STARTUP_RUNS);
    Ok(())
}
