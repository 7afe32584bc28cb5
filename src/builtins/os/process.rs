//! The environment, shell commands and waiting.
//!
//! Changing the environment of a process is not safe while other threads run, so each machine
//! keeps its own changes, and passes them to the commands that it starts.

use std::collections::BTreeMap;
use std::io::{self, Read, Write};
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

use super::calendar::Seconds;
use super::paths::{WorkingDirectory, unify_name};
use super::platform;
use crate::builtins::args::Out;
use crate::builtins::text::Atomic;
use crate::engine::{Machine, Outcome, Raise};
use crate::stream::{Mode, OpenOptions, Stream, StreamId};
use crate::term::Cell;

/// The longest that a waiting built-in goes without looking for an interrupt.
const POLL_INTERVAL: Duration = Duration::from_millis(10);

builtins! {
    /// Value is that of the environment variable Name. Fails if it is not set.
    "getenv"/2 => fn(m, name: Atomic, value: Out) {
        m.require_system_access()?;
        let name = name.0.into_string(m);
        variable(m, &name).map_or(Ok(false), |text| unify_name(m, value.term, &text))
    }
    /// Sets the environment variable Name, for getenv/2 and for the commands that Prolog starts.
    "setenv"/2 => fn(m, name: Atomic, value: Atomic) {
        change_variable(m, name.0.into_string(m), Some(value.0.into_string(m)))
    }
    /// Removes the environment variable Name.
    "unsetenv"/1 => fn(m, name: Atomic) {
        change_variable(m, name.0.into_string(m), None)
    }
    /// Runs Command in the system's shell, and succeeds if its exit status is 0.
    "shell"/1 => fn(m, command: String) {
        Ok(run(m, &command)? == 0)
    }
    /// Runs Command in the system's shell. Status is its exit status, or 1 if a signal ended it.
    "shell"/2 => fn(m, command: String, status: Out) {
        let code = run(m, &command)?;
        status.unify(m, Cell::int(code.into()))
    }
    /// Waits for this many Seconds, which may be a fraction.
    "sleep"/1 => fn(m, seconds: Seconds) {
        let wanted = Duration::try_from_secs_f64(seconds.0.max(0.0)).unwrap_or(Duration::MAX);
        let start = Instant::now();
        show_output(m)?;
        while let Some(left) = wanted.checked_sub(start.elapsed()) {
            std::thread::sleep(left.min(POLL_INTERVAL));
            m.poll()?;
        }
        Ok(true)
    }
}

/// `None` marks a variable that was removed.
#[derive(Default)]
struct EnvironmentChanges(BTreeMap<String, Option<String>>);

pub fn variable(m: &mut Machine, name: &str) -> Option<String> {
    match m.extension::<EnvironmentChanges>().0.get(name) {
        Some(changed) => changed.clone(),
        None => std::env::var_os(name).map(|value| value.to_string_lossy().into_owned()),
    }
}

fn change_variable(m: &mut Machine, name: String, value: Option<String>) -> Outcome {
    m.require_system_access()?;
    if name.is_empty() || name.contains(['=', '\0']) {
        let name = m.atom(&name);
        return Err(m.domain_error("variable_name", name));
    }
    if value.as_ref().is_some_and(|value| value.contains('\0')) {
        return Err(m.representation_error("nul_character"));
    }
    m.extension::<EnvironmentChanges>().0.insert(name, value);
    Ok(true)
}

/// What the program has written must come before a pause, and before a command's output.
fn show_output(m: &mut Machine) -> Result<(), Raise> {
    m.write_to(StreamId::STDOUT, |output| output.flush())
}

fn prepare(m: &mut Machine, line: &str) -> Result<Command, Raise> {
    m.require_system_access()?;
    show_output(m)?;
    let mut command = platform::shell_command(line);
    if let Some(directory) = &m.extension::<WorkingDirectory>().0 {
        command.current_dir(directory);
    }
    for (name, value) in &m.extension::<EnvironmentChanges>().0 {
        match value {
            Some(value) => command.env(name, value),
            None => command.env_remove(name),
        };
    }
    Ok(command)
}

fn run(m: &mut Machine, line: &str) -> Result<i32, Raise> {
    let failure = |m: &mut Machine, error: io::Error| {
        let line = m.atom(line);
        let raise = m.error("shell", &["execute"], &[line]);
        m.with_cause(raise, &error)
    };
    let mut child = prepare(m, line)?.spawn().map_err(|error| failure(m, error))?;
    let start = Instant::now();
    loop {
        if let Some(status) = child.try_wait().map_err(|error| failure(m, error))? {
            return Ok(status.code().unwrap_or(1));
        }
        if let Err(signal) = m.poll() {
            // The signal is what the program must hear of, even if the command has just ended.
            let _ = child.kill().and_then(|()| child.wait());
            return Err(signal);
        }
        std::thread::sleep((start.elapsed() / 4).min(POLL_INTERVAL));
    }
}

/// Starts a command, and makes a stream from its output or to its input.
pub fn open_pipe(
    m: &mut Machine,
    line: &str,
    how: OpenOptions,
) -> Result<io::Result<Stream>, Raise> {
    let mut command = prepare(m, line)?;
    let opened = match how.mode {
        Mode::Read => command
            .stdout(Stdio::piped())
            .spawn()
            .map(|child| Stream::from_reader(Box::new(Pipe(child)))),
        _ => command
            .stdin(Stdio::piped())
            .spawn()
            .map(|child| Stream::from_writer(Box::new(Pipe(child)))),
    };
    Ok(opened.map(|mut stream| {
        stream.set_encoding(how.chosen_encoding());
        Stream { binary: how.binary, eof_action: how.eof_action, ..stream }
    }))
}

/// A running command. Closing its stream waits for it to end.
struct Pipe(Child);

impl Read for Pipe {
    fn read(&mut self, space: &mut [u8]) -> io::Result<usize> {
        self.0.stdout.as_mut().ok_or(io::ErrorKind::BrokenPipe)?.read(space)
    }
}

impl Write for Pipe {
    fn write(&mut self, data: &[u8]) -> io::Result<usize> {
        self.0.stdin.as_mut().ok_or(io::ErrorKind::BrokenPipe)?.write(data)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl Drop for Pipe {
    fn drop(&mut self) {
        self.0.stdout = None;
        // Waiting fails only if the command is already gone.
        let _ = self.0.wait();
    }
}
