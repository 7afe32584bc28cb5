//! `cargo bench [-- [--runs=N] NAME...]`: times hornbill beside `swipl -O` and `gplc`.
//!
//! A suite is a folder of Prolog programs under `benches/`; `driver.pl` says what each defines.
//! A NAME picks a suite, a program, `consult`, `startup` or `embedding`. Times are of whole processes,
//! loading included, except for the last. A last table sets the results against the targets.
//! The environment variable `HORNBILL_BIN` names another hornbill binary to time.

mod embedding;
mod facts;
mod job;
mod options;
mod report;
mod suite;
mod system;
mod targets;

use std::process::ExitCode;

use job::Costs;
use options::Options;
use report::{Results, Table};
use suite::Suite;
use system::System;

const CONSULT: &str = "consult";
const EMBEDDING: &str = "embedding";
const STARTUP: &str = "startup";

/// One run is long enough to even out the noise.
const CONSULT_RUNS: usize = 1;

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
    let mut results = Results::new();
    let mut failures = 0;
    for suite in &suites {
        failures += time_suite(suite, &systems, options.runs, &mut results);
    }
    if options.wants(CONSULT) {
        results.insert(CONSULT.to_owned(), vec![time_consulting(&systems)?]);
    }
    if options.wants(STARTUP) {
        results.insert(STARTUP.to_owned(), vec![time_startup(&systems)?]);
    }
    if options.wants(EMBEDDING) {
        embedding::report()?;
    }
    targets::report(&results);
    match failures {
        0 => Ok(()),
        _ => Err(format!("{failures} of the programs did not give the expected answer")),
    }
}

/// Keeps the programs that the command line asks for.
fn select(mut suites: Vec<Suite>, options: &Options) -> Result<Vec<Suite>, String> {
    let known = |name: &str| {
        [CONSULT, EMBEDDING, STARTUP].contains(&name)
            || suites.iter().any(|suite| suite.answers_to(name))
    };
    if let Some(name) = options.names.iter().find(|name| !known(name)) {
        return Err(format!("no suite or program under benches/ is called `{name}`"));
    }
    for suite in suites.iter_mut().filter(|suite| !options.wants(&suite.name)) {
        suite.programs.retain(|program| options.wants(&program.name));
        suite.whole = false;
    }
    suites.retain(|suite| !suite.programs.is_empty());
    Ok(suites)
}

/// Prints the table of one suite, and returns how many of its programs went wrong.
fn time_suite(suite: &Suite, systems: &[System], runs: usize, results: &mut Results) -> usize {
    let mut table = Table::start(&suite.name, systems, runs);
    let mut failures = 0;
    for program in &suite.programs {
        let jobs: Result<Vec<_>, _> =
            systems.iter().filter_map(|system| system.benchmark(program).transpose()).collect();
        match jobs.and_then(|jobs| job::best_costs(&jobs, runs)) {
            Ok(costs) => {
                results.insert(program.name.clone(), vec![costs.clone()]);
                table.add_row(&program.name, costs);
            }
            Err(message) => {
                eprintln!("{}: FAILED: {message}", program.name);
                failures += 1;
            }
        }
    }
    // A mean that leaves out the programs that failed would mislead.
    if failures == 0 {
        let rows = table.finish();
        if suite.whole {
            results.insert(suite.name.clone(), rows);
        }
    }
    failures
}

fn time_consulting(systems: &[System]) -> Result<Costs, String> {
    let (file, goal) = facts::generate()?;
    let jobs: Vec<_> =
        systems.iter().filter_map(|system| system.consult(&goal, &[&file])).collect();
    let costs = job::best_costs(&jobs, CONSULT_RUNS)?;
    report::costs("Consulting a million facts", &costs, CONSULT_RUNS);
    Ok(costs)
}

fn time_startup(systems: &[System]) -> Result<Costs, String> {
    let jobs: Vec<_> = systems.iter().filter_map(|system| system.startup()).collect();
    let costs = job::best_costs(&jobs, STARTUP_RUNS)?;
    report::costs("Start-up", &costs, STARTUP_RUNS);
    Ok(costs)
}
