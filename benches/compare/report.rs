//! Prints times, their ratios to hornbill's, and the geometric means of those ratios.

use std::collections::BTreeMap;

use crate::job::Costs;
use crate::system::System;

const NAME_WIDTH: usize = 18;
const TIME_WIDTH: usize = 12;
const RATIO_WIDTH: usize = 8;

/// The rows measured so far, under the name of each program and of each whole suite.
pub type Results = BTreeMap<String, Vec<Costs>>;

/// The results of one suite. Each row is printed as it arrives.
pub struct Table {
    /// The systems whose times are set against hornbill's.
    others: Vec<System>,
    rows: Vec<Costs>,
}

impl Table {
    pub fn start(suite: &str, systems: &[System], runs: usize) -> Self {
        let others: Vec<System> = systems
            .iter()
            .copied()
            .filter(|s| !matches!(s, System::Hornbill | System::Gprolog))
            .collect();
        println!("\nSeconds, best of {runs}. A ratio is the time to its left over hornbill's.");
        let headings = others.iter().map(|system| (system.to_string(), "ratio".to_owned()));
        print_line(suite, &System::Hornbill.to_string(), headings);
        Self { others, rows: Vec::new() }
    }

    pub fn add_row(&mut self, program: &str, costs: Costs) {
        let seconds = |system| decimal(costs.get(&system).map(|c| c.time.as_secs_f64()), 3);
        let cells = self.others.iter().map(|&s| (seconds(s), decimal(ratio(&costs, s), 2)));
        print_line(program, &seconds(System::Hornbill), cells);
        self.rows.push(costs);
    }

    /// Prints the geometric means, and returns the rows.
    pub fn finish(self) -> Vec<Costs> {
        let mean = |system| geometric_mean(self.rows.iter().filter_map(|row| ratio(row, system)));
        let means = self.others.iter().map(|&s| (String::new(), decimal(mean(s), 2)));
        print_line("geometric mean", "", means);
        if let Some(mean) = mean(System::HornbillWithOccursCheck) {
            println!("The occurs check costs {:+.1}%.", (mean - 1.0) * 100.0);
        }
        self.rows
    }
}

pub fn geometric_mean(ratios: impl Iterator<Item = f64>) -> Option<f64> {
    let (sum, count) = ratios.fold((0.0, 0.0), |(sum, count), r| (sum + r.ln(), count + 1.0));
    (count > 0.0).then(|| (sum / count).exp())
}

/// Prints the time and peak memory of each system on one task.
pub fn costs(task: &str, costs: &Costs, runs: usize) {
    println!("\n{task}, best of {runs}.");
    for (system, cost) in costs {
        let (milliseconds, megabytes) =
            (cost.time.as_secs_f64() * 1e3, cost.peak_bytes as f64 / 1e6);
        println!("{system:NAME_WIDTH$}{milliseconds:TIME_WIDTH$.1} ms{megabytes:TIME_WIDTH$.1} MB");
    }
}

fn ratio(costs: &Costs, system: System) -> Option<f64> {
    Some(costs.get(&system)?.time.div_duration_f64(costs.get(&System::Hornbill)?.time))
}

fn decimal(value: Option<f64>, places: usize) -> String {
    value.map_or_else(|| "-".to_owned(), |value| format!("{value:.places$}"))
}

fn print_line(name: &str, hornbill: &str, others: impl Iterator<Item = (String, String)>) {
    print!("{name:NAME_WIDTH$}{hornbill:>TIME_WIDTH$}");
    for (time, ratio) in others {
        print!("  {time:>TIME_WIDTH$}{ratio:>RATIO_WIDTH$}");
    }
    println!();
}
