//! Runs processes, checks what they print, and times them.

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::io::{self, Read};
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::sync::mpsc;
use std::thread;
use std::time::{Duration, Instant};

use wait4::Wait4;

use crate::system::System;

const TIME_LIMIT: Duration = Duration::from_secs(120);

/// What one process took.
#[derive(Clone, Copy)]
pub struct Cost {
    /// By the wall clock.
    pub time: Duration,
    pub peak_bytes: u64,
}

/// The fastest run of each system that took part.
pub type Costs = BTreeMap<System, Cost>;

/// A process that must print `ok`, and nothing else, and exit with status 0.
pub struct Job {
    pub system: System,
    pub executable: PathBuf,
    pub arguments: Vec<OsString>,
    pub environment: &'static [(&'static str, &'static str)],
}

/// Runs the jobs in turn, so that a busy spell on the machine slows them all alike.
pub fn best_costs(jobs: &[Job], runs: usize) -> Result<Costs, String> {
    let mut costs = Costs::new();
    for _ in 0..runs {
        for job in jobs {
            let cost = job.run().map_err(|error| format!("{}: {error}", job.system))?;
            let best = costs.entry(job.system).or_insert(cost);
            if cost.time < best.time {
                *best = cost;
            }
        }
    }
    Ok(costs)
}

impl Job {
    pub fn run(&self) -> io::Result<Cost> {
        let (mut reader, writer) = io::pipe()?;
        // The pipe closes when the process ends, which gives a wait with a limit and no polling.
        let (sender, receiver) = mpsc::channel();
        thread::spawn(move || {
            let mut output = Vec::new();
            sender.send(reader.read_to_end(&mut output).map(|_| output))
        });

        let start = Instant::now();
        let mut child = Command::new(&self.executable)
            .args(&self.arguments)
            .envs(self.environment.iter().copied())
            .stdin(Stdio::null())
            .stdout(writer.try_clone()?)
            .stderr(writer)
            .spawn()?;
        let Ok(output) = receiver.recv_timeout(TIME_LIMIT) else {
            child.kill()?;
            child.wait()?;
            return Err(io::Error::other(format!("no answer within {TIME_LIMIT:?}")));
        };
        let ended = child.wait4()?;
        let cost = Cost { time: start.elapsed(), peak_bytes: ended.rusage.maxrss };
        let status = ended.status;

        let output = output?;
        let output = String::from_utf8_lossy(&output);
        match output.trim_end() {
            "ok" if status.success() => Ok(cost),
            printed => Err(io::Error::other(format!("{status}, after printing:\n{printed}"))),
        }
    }
}
