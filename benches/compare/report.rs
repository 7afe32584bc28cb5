//! Prints times, their ratios to hornbill's, and the geometric means of those ratios.

use crate::job::Times;
use crate::system::System;

const NAME_WIDTH: usize = 18;
const TIME_WIDTH: usize = 12;
const RATIO_WIDTH: usize = 8;

/// The results of one suite. Each row is printed as it arrives.
pub struct Table {
    /// The systems whose times are set against hornbill's.
    others: Vec<System>,
    rows: Vec<Times>,
}

impl Table {
    pub fn start(suite: &str, systems: &[System], runs: usize) -> Self {
        let others: Vec<System> =
            systems.iter().copied().filter(|&system| system != System::Hornbill).collect();
        println!("\nSeconds, best of {runs}. A ratio is the time to its left over hornbill's.");
        let headings = others.iter().map(|system| (system.to_string(), "ratio".to_owned()));
        print_line(suite, &System::Hornbill.to_string(), headings);
        Self { others, rows: Vec::new() }
    }

    pub fn add_row(&mut self, program: &str, times: Times) {
        let seconds = |system| decimal(times.get(&system).map(|time| time.as_secs_f64()), 3);
        let cells = self.others.iter().map(|&s| (seconds(s), decimal(ratio(&times, s), 2)));
        print_line(program, &seconds(System::Hornbill), cells);
        self.rows.push(times);
    }

    pub fn finish(self) {
        let means = self.others.iter().map(|&s| (String::new(), decimal(self.mean_ratio(s), 2)));
        print_line("geometric mean", "", means);
        for &system in &self.others {
            match (system, self.mean_ratio(system)) {
                (System::HornbillWithOccursCheck, Some(mean)) => {
                    println!("The occurs check costs {:+.1}%.", (mean - 1.0) * 100.0);
                }
                (rival, Some(mean)) => {
                    println!("hornbill runs at {mean:.2} times the speed of {rival}.");
                }
                (_, None) => {}
            }
        }
    }

    /// The geometric mean over the programs that the system ran, if it ran any.
    fn mean_ratio(&self, system: System) -> Option<f64> {
        let logarithms: Vec<f64> =
            self.rows.iter().filter_map(|times| ratio(times, system)).map(f64::ln).collect();
        let count = logarithms.len();
        (count > 0).then(|| (logarithms.iter().sum::<f64>() / count as f64).exp())
    }
}

pub fn startup(times: &Times, runs: usize) {
    println!("\nStart-up, best of {runs}.");
    for (system, time) in times {
        println!("{system:NAME_WIDTH$}{:TIME_WIDTH$.1} ms", time.as_secs_f64() * 1000.0);
    }
    if let Some(ratio) = ratio(times, System::Swipl) {
        println!("hornbill starts in {:.0}% of swipl's time.", 100.0 / ratio);
    }
}

fn ratio(times: &Times, system: System) -> Option<f64> {
    Some(times.get(&system)?.div_duration_f64(*times.get(&System::Hornbill)?))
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
