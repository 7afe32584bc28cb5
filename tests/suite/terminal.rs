//! The top level as a person meets it: the cases in `tests/terminal/*.txt`, each on an emulated
//! terminal and in a new folder that is also the home. Cases are laid out as in `cli.rs`.
//!
//! | section | holds |
//! | --- | --- |
//! | `file NAME` | a file to make first |
//! | `screen` | keys to type, and what the screen must come to end with, up to the cursor |
//! | `colours` | the same for the whole screen, with styles shown as `{cyan X}` |
//! | `never` | on each line, a text that must not have been sent; `<Esc>` is the escape character |
//! | `status N` | nothing: the command ends with this status |
//!
//! A line `> keys` is typed as soon as the program reads single keys, and `>> keys` at once. `KEYS`
//! has the names of special keys. Blank lines do not count. Nothing depends on how long a step takes.

use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, Read, Write};
use std::os::unix::process::CommandExt;
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{Receiver, channel};
use std::time::{Duration, Instant};

use nix::libc;
use nix::pty::{Winsize, openpty};
use nix::sys::signal::{Signal, kill, killpg};
use nix::sys::termios::{LocalFlags, tcgetattr};
use nix::unistd::Pid;

use crate::common::{Case, Run, Verdict, check_all, compare};

/// Only there so that a hang fails.
const TIMEOUT: Duration = Duration::from_secs(60);
const ROWS: u16 = 200;
const COLUMNS: u16 = 100;
const COLOURS: [&str; 8] = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"];
const KEYS: [(&str, &str); 13] = [
    ("<Enter>", "\r"),
    ("<Tab>", "\t"),
    ("<Space>", " "),
    ("<Esc>", "\x1b"),
    ("<Up>", "\x1b[A"),
    ("<Left>", "\x1b[D"),
    ("<Backspace>", "\x7f"),
    ("<Ctrl-C>", "\x03"),
    ("<Ctrl-D>", "\x04"),
    ("<Ctrl-R>", "\x12"),
    ("<Ctrl-U>", "\x15"),
    ("<Paste>", "\x1b[200~"),
    ("</Paste>", "\x1b[201~"),
];

#[test]
fn sessions() {
    check_all(&Case::all_in("tests/terminal"), check);
}

fn check(case: &Case) -> Verdict {
    let folder = tempfile::tempdir().unwrap();
    let mut steps = Vec::new();
    for (heading, text) in &case.sections {
        match heading.strip_prefix("file ").map(|name| folder.path().join(name)) {
            Some(file) => {
                fs::create_dir_all(file.parent().unwrap()).and(fs::write(file, text)).unwrap()
            }
            None => steps.push((heading.split_once(' ').unwrap_or((heading, "")), text)),
        }
    }
    let mut terminal = Terminal::start(&case.command, folder.path());
    steps.into_iter().try_for_each(|(heading, text)| match heading {
        ("screen", "") => terminal.play(text, text_before_cursor),
        ("colours", "") => terminal.play(text, styled_text),
        ("never", "") => text.lines().try_for_each(|line| terminal.has_not_shown(line)),
        ("status", status) => terminal.ends_with(status.parse().map_err(|_| "a bad status")?),
        _ => Err(format!("unknown section {heading:?}")),
    })
}

fn bytes_of(keys: &str) -> String {
    KEYS.iter().fold(keys.to_owned(), |keys, (name, bytes)| keys.replace(name, bytes))
}

struct Terminal {
    shell: Child,
    keyboard: File,
    output: Receiver<Vec<u8>>,
    received: Vec<u8>,
    emulator: vt100::Parser,
}

impl Terminal {
    fn start(command_line: &str, folder: &Path) -> Terminal {
        let size = Winsize { ws_row: ROWS, ws_col: COLUMNS, ws_xpixel: 0, ws_ypixel: 0 };
        let pty = openpty(&size, None).unwrap();
        let side = || pty.slave.try_clone().unwrap();
        let run = Run::program("sh").args(["-c", &format!("trap : INT; {command_line}")]);
        let mut command = run.in_folder(folder).into_command();
        command.env("TERM", "xterm").env("HOME", folder);
        command.env_remove("HORNBILL_HISTORY").env_remove("NO_COLOR");
        // SAFETY: both calls may be made between fork and exec. They make Ctrl-C send its signal.
        unsafe {
            command.pre_exec(|| match (libc::setsid(), libc::ioctl(0, libc::TIOCSCTTY as _, 0)) {
                (-1, _) | (_, -1) => Err(io::Error::last_os_error()),
                _ => Ok(()),
            })
        };
        let shell = command.stdin(side()).stdout(side()).stderr(side()).spawn().unwrap();
        let keyboard = File::from(pty.master);
        let (mut source, (sender, output)) = (keyboard.try_clone().unwrap(), channel());
        std::thread::spawn(move || {
            let mut buffer = [0; 4096];
            while let Ok(count @ 1..) = source.read(&mut buffer)
                && sender.send(buffer[..count].to_vec()).is_ok()
            {}
        });
        let emulator = vt100::Parser::new(ROWS.try_into().unwrap(), COLUMNS.try_into().unwrap(), 0);
        Terminal { shell, keyboard, output, received: Vec::new(), emulator }
    }

    /// Takes in output until `verdict` is good.
    fn wait(&mut self, mut verdict: impl FnMut(&mut Terminal) -> Verdict) -> Verdict {
        let start = Instant::now();
        while let Err(fault) = verdict(self) {
            if start.elapsed() > TIMEOUT {
                return Err(format!("{fault}\nThe screen:\n{}", self.emulator.screen().contents()));
            }
            match self.output.try_iter().flatten().collect::<Vec<u8>>() {
                bytes if bytes.is_empty() => std::thread::sleep(Duration::from_millis(10)),
                bytes => {
                    self.emulator.process(&bytes);
                    self.received.extend(bytes);
                }
            }
        }
        Ok(())
    }

    fn play(&mut self, script: &str, view: fn(&vt100::Screen) -> String) -> Verdict {
        let is_typed = |line: &&str| line.starts_with("> ") || line.starts_with(">> ");
        let lines: Vec<&str> = script.lines().collect();
        for step in lines.chunk_by(|line, next| !is_typed(line) && !is_typed(next)) {
            if let Some(keys) = step[0].strip_prefix("> ") {
                self.wait(|terminal| terminal.reads_keys())?;
                self.press(keys)?;
            } else if let Some(keys) = step[0].strip_prefix(">> ") {
                self.press(keys)?;
            } else {
                let ending = format!("...\n{}", tidy(&step.join("\n")));
                self.wait(|terminal| compare(&ending, &tidy(&view(terminal.emulator.screen()))))?;
            }
        }
        Ok(())
    }

    fn reads_keys(&self) -> Verdict {
        let is_by_line =
            tcgetattr(&self.keyboard).unwrap().local_flags.contains(LocalFlags::ICANON);
        if is_by_line { Err("the program does not read keys".into()) } else { Ok(()) }
    }

    fn press(&mut self, keys: &str) -> Verdict {
        self.keyboard.write_all(bytes_of(keys).as_bytes()).map_err(|error| error.to_string())
    }

    fn has_not_shown(&self, pattern: &str) -> Verdict {
        let received = String::from_utf8_lossy(&self.received);
        match received.contains(&bytes_of(pattern)) {
            true => Err(format!("{pattern} is in {received:?}")),
            false => Ok(()),
        }
    }

    fn ends_with(&mut self, expected: i32) -> Verdict {
        self.wait(|terminal| terminal.shell.try_wait().unwrap().map(drop).ok_or("no end".into()))?;
        let status = self.shell.wait().unwrap();
        if status.code() == Some(expected) { Ok(()) } else { Err(status.to_string()) }
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        if let Ok(None) = self.shell.try_wait() {
            let _ = killpg(Pid::from_raw(self.shell.id() as i32), Signal::SIGKILL);
            let _ = self.shell.wait();
        }
    }
}

fn tidy(text: &str) -> String {
    text.lines().map(str::trim_end).filter(|line| !line.is_empty()).collect::<Vec<_>>().join("\n")
}

fn text_before_cursor(screen: &vt100::Screen) -> String {
    let (row, column) = screen.cursor_position();
    screen.contents_between(0, 0, row, column)
}

fn styled_text(screen: &vt100::Screen) -> String {
    let styled = |run: &[&vt100::Cell]| {
        let text: String = run.iter().map(|cell| format!("{:1}", cell.contents())).collect();
        match style(run[0]) {
            style if style.is_empty() => text,
            style => format!("{{{style}{text}}}"),
        }
    };
    let line = |row| {
        let cells: Vec<_> = (0..COLUMNS).filter_map(|column| screen.cell(row, column)).collect();
        cells.chunk_by(|left, right| style(left) == style(right)).map(styled).collect::<String>()
            + "\n"
    };
    (0..=screen.cursor_position().0).map(line).collect()
}

/// Each word with a space after it. On a background, the colour of the text is left out.
fn style(cell: &vt100::Cell) -> String {
    let weight = if cell.bold() {
        "bold "
    } else if cell.dim() {
        "faint "
    } else {
        ""
    };
    match (cell.fgcolor(), cell.bgcolor()) {
        (_, vt100::Color::Idx(index)) => format!("{weight}on-{} ", COLOURS[usize::from(index % 8)]),
        (vt100::Color::Idx(index), _) => format!("{weight}{} ", COLOURS[usize::from(index % 8)]),
        _ => weight.to_owned(),
    }
}

#[test]
fn control_c_ends_a_wait_for_piped_input() {
    let mut command = Command::new(Run::BINARY);
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    let mut input = child.stdin.take().unwrap();
    let mut output = BufReader::new(child.stdout.take().unwrap()).lines().map(Result::unwrap);
    let mut errors = BufReader::new(child.stderr.take().unwrap()).lines().map(Result::unwrap);
    writeln!(input, "assertz(kept(1)), writeln(waiting), read(_).").unwrap();
    assert_eq!(output.next().unwrap(), "waiting");
    kill(Pid::from_raw(child.id() as i32), Signal::SIGINT).unwrap();
    assert!(errors.next().unwrap().contains("aborted"));
    writeln!(input, "kept(X).").unwrap();
    assert_eq!(output.next().unwrap(), "X = 1.");
    drop(input);
    assert_eq!(child.wait().unwrap().code(), Some(0));
}
