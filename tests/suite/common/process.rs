//! Runs the `hornbill` command.

use std::ffi::OsStr;
use std::fs::File;
use std::io::{Read, Seek, Write};
use std::path::Path;
use std::process::Command;
use std::time::{Duration, Instant};

use super::{Verdict, root};

/// Only there so that a hang fails: no case comes near it.
const TIMEOUT: Duration = Duration::from_secs(300);

/// A run that is being set up. It starts in the root of the project, with no input.
pub struct Run {
    command: Command,
    input: Vec<u8>,
    merges_streams: bool,
}

pub struct Outcome {
    /// `None` after a signal or a timeout.
    pub status: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Run {
    pub const BINARY: &str = env!("CARGO_BIN_EXE_hornbill");

    pub fn hornbill(args: impl IntoIterator<Item = impl AsRef<OsStr>>) -> Run {
        Run::program(Run::BINARY).args(args)
    }

    /// Runs something else, such as a script, that finds `hornbill` on its path.
    pub fn program(program: impl AsRef<OsStr>) -> Run {
        let usual = std::env::var_os("PATH").unwrap_or_default();
        let ours = Path::new(Run::BINARY).parent().map(Path::to_owned);
        let path = std::env::join_paths(ours.into_iter().chain(std::env::split_paths(&usual)));
        let mut command = Command::new(program);
        command.current_dir(root()).env("PATH", path.unwrap());
        Run { command, input: Vec::new(), merges_streams: false }
    }

    pub fn args(mut self, args: impl IntoIterator<Item = impl AsRef<OsStr>>) -> Run {
        self.command.args(args);
        self
    }

    pub fn in_folder(mut self, folder: &Path) -> Run {
        self.command.current_dir(folder);
        self
    }

    pub fn input(self, input: impl Into<Vec<u8>>) -> Run {
        Run { input: input.into(), ..self }
    }

    /// Sends standard error to standard output, as a terminal shows them.
    pub fn merge_streams(self) -> Run {
        Run { merges_streams: true, ..self }
    }

    /// For a test that connects the streams itself.
    pub fn into_command(self) -> Command {
        self.command
    }

    pub fn finish(mut self) -> Outcome {
        let [mut stdin, stdout, stderr] = [(); 3].map(|()| tempfile::tempfile().unwrap());
        stdin.write_all(&self.input).and_then(|()| stdin.rewind()).unwrap();
        let errors = if self.merges_streams { &stdout } else { &stderr };
        self.command.stdin(stdin).stdout(stdout.try_clone().unwrap());
        let mut child = self.command.stderr(errors.try_clone().unwrap()).spawn().unwrap();
        let start = Instant::now();
        let status = loop {
            if let Some(status) = child.try_wait().unwrap() {
                break status.code();
            }
            if start.elapsed() > TIMEOUT {
                child.kill().unwrap();
            }
            std::thread::sleep(Duration::from_millis(2));
        };
        Outcome { status, stdout: contents(stdout), stderr: contents(stderr) }
    }
}

impl Outcome {
    pub fn expect_status(&self, expected: i32) -> Verdict {
        let stderr: Vec<&str> = self.stderr.lines().take(40).collect();
        let stderr = stderr.join("\n");
        match self.status {
            Some(status) if status == expected => Ok(()),
            Some(status) => Err(format!("exit status {status}, not {expected}\n{stderr}")),
            None => Err(format!("killed by a signal or the timeout\n{stderr}")),
        }
    }
}

fn contents(mut file: File) -> String {
    let mut bytes = Vec::new();
    file.rewind().and_then(|()| file.read_to_end(&mut bytes)).unwrap();
    String::from_utf8_lossy(&bytes).into_owned()
}
