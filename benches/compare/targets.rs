//! What hornbill aims for, and how the measurements compare with it.

use crate::job::{Cost, Costs};
use crate::report::{Results, geometric_mean};
use crate::system::System::{self, *};
use crate::{CONSULT, STARTUP};

/// How the ratios of several programs become one.
#[derive(Clone, Copy)]
enum Measure {
    MeanSpeed,
    LeastSpeed,
    Memory,
}

/// `ours` should be at least `factor` times as fast, or as small, as `theirs`.
struct Target {
    label: &'static str,
    /// A suite, or one program.
    on: &'static str,
    ours: System,
    theirs: System,
    measure: Measure,
    factor: f64,
}

const fn speed(label: &'static str, on: &'static str, factor: f64) -> Target {
    Target { label, on, ours: Hornbill, theirs: Swipl, measure: Measure::MeanSpeed, factor }
}

const TARGETS: [Target; 24] = [
    Target { ours: HornbillWithoutJit, ..speed("plain programs, bytecode", "programs", 3.0) },
    speed("plain programs", "programs", 7.0),
    Target { measure: Measure::LeastSpeed, ..speed("the slowest of them", "programs", 2.0) },
    Target {
        measure: Measure::LeastSpeed,
        theirs: Gplc,
        ..speed("the slowest of them", "programs", 1.0)
    },
    Target {
        ours: HornbillWithOccursCheck,
        theirs: Hornbill,
        ..speed("with the occurs check", "programs", 1.0 / 1.1)
    },
    speed("consulting facts", CONSULT, 4.0),
    Target { measure: Measure::Memory, ..speed("the memory for them", CONSULT, 2.0) },
    speed("closures", "closures", 3.0),
    speed("lambdas", "lambdas", 3.0),
    speed("float arithmetic", "floats", 3.0),
    speed("assoc", "assoc", 2.0),
    speed("other tree libraries", "trees", 2.0),
    speed("assert", "assert", 1.5),
    speed("retract", "retract", 1.5),
    speed("lookup on any argument", "lookup", 1.5),
    speed("findall", "findall", 1.5),
    speed("setof", "setof", 1.5),
    speed("sorting", "sorting", 1.5),
    speed("atoms", "atoms", 1.5),
    speed("strings", "strings", 1.5),
    speed("format", "format", 1.5),
    speed("catch and throw", "catch_throw", 1.5),
    speed("start-up", STARTUP, 3.0),
    Target { theirs: Gprolog, ..speed("start-up", STARTUP, 1.0) },
];

/// Prints a line for each target whose programs were all measured.
pub fn report(results: &Results) {
    println!("\n{:26}{:>10}{:>10}{:>8}", "Targets", "against", "measured", "target");
    for target in &TARGETS {
        let Some(measured) = results.get(target.on).and_then(|rows| target.measured(rows)) else {
            continue;
        };
        let Target { label, theirs, factor, .. } = target;
        let verdict = if measured >= *factor { "met" } else { "MISSED" };
        println!("{label:26}{theirs:>10}{measured:10.2}{factor:8.2}  {verdict}");
    }
}

impl Target {
    fn measured(&self, rows: &[Costs]) -> Option<f64> {
        let pairs = rows.iter().filter_map(|row| row.get(&self.ours).zip(row.get(&self.theirs)));
        let ratios = pairs.map(|(ours, theirs)| self.ratio(ours, theirs));
        match self.measure {
            Measure::MeanSpeed | Measure::Memory => geometric_mean(ratios),
            Measure::LeastSpeed => ratios.min_by(f64::total_cmp),
        }
    }

    fn ratio(&self, ours: &Cost, theirs: &Cost) -> f64 {
        match self.measure {
            Measure::MeanSpeed | Measure::LeastSpeed => theirs.time.div_duration_f64(ours.time),
            Measure::Memory => theirs.peak_bytes as f64 / ours.peak_bytes as f64,
        }
    }
}
