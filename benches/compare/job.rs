//! Runs processes, checks what they print, and times them.

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::io::{self, Read};
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::sync::mpsc;
use std::thread;
use std::time::{Duration, Instant};

use crate::system::System;

const TIME_LIMIT: Duration = Duration::from_secs(120);

/// The best wall-clock time of each system that took part.
pub type Times = BTreeMap<System, Duration>;

/// A process that must print `ok`, and nothing else, and exit with status 0.
pub struct Job {
    pub system: System,
    pub executable: PathBuf,
    pub arguments: Vec<OsString>,
    pub environment: &'static [(&'static str, &'static str)],
}

/// Runs the jobs in turn, so that a busy spell on the machine slows them all alike.
pub fn best_times(jobs: &[Job], runs: usize) -> Result<Times, String> {
    let mut times = Times::new();
    for _ in 0..runs {
        for job in jobs {
            let time = job.time().map_err(|error| format!("{}: {error}", job.system))?;
            let best = times.entry(job.system).or_insert(time);
            *best = time.min(*best);
        }
    }
    Ok(times)
}

impl Job {
    fn time(&self) -> io::Result<Duration> {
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
        let status = child.wait()?;
        let elapsed = start.elapsed();

        let output = output?;
        let output = String::from_utf8_lossy(&output);
        match output.trim_end() {
            "ok" if status.success() => Ok(elapsed),
            printed => Err(io::Error::other(format!("{status}, after printing:\n{printed}"))),
        }
    }
}
