//! The top level as a person meets it, on a pseudo-terminal.

use std::fs::File;
use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

use nix::pty::{Winsize, openpty};
use nix::sys::signal::{Signal, kill};
use nix::sys::termios::{LocalFlags, tcgetattr};
use nix::unistd::Pid;

use crate::common::Run;

const TIMEOUT: Duration = Duration::from_secs(60);
const UP: &str = "\x1b[A";
const CONTROL_C: &str = "\x03";
const CONTROL_D: &str = "\x04";

struct Terminal {
    child: Child,
    keyboard: File,
    screen: Receiver<u8>,
}

impl Terminal {
    fn start(args: &[&str]) -> Terminal {
        let size = Winsize { ws_row: 24, ws_col: 200, ws_xpixel: 0, ws_ypixel: 0 };
        let pty = openpty(&size, None).unwrap();
        let side = || pty.slave.try_clone().unwrap();
        let mut command = Command::new(Run::BINARY);
        command.args(args).env("TERM", "xterm").env("HORNBILL_HISTORY", "");
        let child = command.stdin(side()).stdout(side()).stderr(side()).spawn().unwrap();
        let keyboard = File::from(pty.master);
        let (sender, screen) = channel();
        let bytes = BufReader::new(keyboard.try_clone().unwrap()).bytes();
        std::thread::spawn(move || bytes.map_while(Result::ok).try_for_each(|b| sender.send(b)));
        Terminal { child, keyboard, screen }
    }

    /// Waits until `text` has been shown.
    #[track_caller]
    fn see(&mut self, text: &str) -> &mut Terminal {
        let mut shown = Vec::new();
        while !shown.ends_with(text.as_bytes()) {
            match self.screen.recv_timeout(TIMEOUT) {
                Ok(b'\r') => {}
                Ok(byte) => shown.push(byte),
                Err(_) => panic!("waited for {text:?}, saw {:?}", String::from_utf8_lossy(&shown)),
            }
        }
        self
    }

    /// Types `keys` once the program listens for keys.
    fn press(&mut self, keys: &str) -> &mut Terminal {
        while tcgetattr(&self.keyboard).unwrap().local_flags.contains(LocalFlags::ICANON) {
            assert!(self.child.try_wait().unwrap().is_none(), "the program has ended");
            std::thread::sleep(Duration::from_millis(1));
        }
        self.keyboard.write_all(keys.as_bytes()).unwrap();
        self
    }

    #[track_caller]
    fn ask(&mut self, query: &str) -> &mut Terminal {
        self.see("?- ").press(query).press("\r")
    }

    /// What Ctrl-C does while no key is being read.
    fn interrupt(&mut self) -> &mut Terminal {
        kill(Pid::from_raw(self.child.id() as i32), Signal::SIGINT).unwrap();
        self
    }

    fn status(&mut self) -> Option<i32> {
        self.child.wait().unwrap().code()
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        let _ = self.child.kill().and(self.child.wait());
    }
}

#[test]
fn keys_ask_for_more_answers_or_stop() {
    let mut terminal = Terminal::start(&[]);
    terminal.see("hornbill ").ask("member(X, [1, 2, 3]).").see("\nX = 1 ").press(";");
    terminal.see(";\nX = 2 ").press(" ").see(";\nX = 3.\n\n");
    terminal.ask("between(1, inf, X).").see("X = 1 ").press("\r").see(".\n\n");
    terminal.ask("numlist(1, 12, L) ; fail.").see("9|...] ").press("w").see("11, 12] ");
    terminal.press(";").see(";\nfalse.\n\n").see("?- ").press(CONTROL_D);
    assert_eq!(terminal.status(), Some(0));
}

#[test]
fn a_query_of_several_lines_is_one_entry_of_the_history() {
    let mut terminal = Terminal::start(&["-q"]);
    terminal.ask("X is 6 *").see("|    ").press("7.\r").see("X = 42.");
    terminal.ask(UP).see("X = 42.").ask("halt(7).");
    assert_eq!(terminal.status(), Some(7));
}

#[test]
fn tab_completes_the_names_of_predicates() {
    let mut terminal = Terminal::start(&["-q", "-g", "assertz(quite_a_mouthful(1))"]);
    terminal.ask("quite_a\t(X).").see("X = 1.");
    terminal.ask("atom_len\t(abc, X).").see("X = 3.");
    terminal.ask("pairs_keys_v\t([a-1], X, _).").see("X = [a].");
}

#[test]
fn programs_read_lines_and_keys() {
    let mut terminal = Terminal::start(&["-q"]);
    terminal.ask("read(X).").see("|: ").press("hello.\r").see("X = hello.");
    terminal.ask("format('~a?~n', [key]), get_single_char(X).").see("key?\n").press("é");
    terminal.see("X = 233.").ask("[user].").see("|: ").press("likes(ann, tea).\r").see("|: ");
    terminal.press(CONTROL_D).see("true.").ask("likes(ann, X).").see("X = tea.");
}

#[test]
fn control_c_returns_to_the_prompt_with_the_database_intact() {
    let mut terminal = Terminal::start(&["-q"]);
    terminal.ask("assertz(kept(1)), X is 6 * 7, writeln(X), catch((repeat, fail), _, true).");
    terminal.see("42\n").interrupt().see("aborted");
    terminal.ask("read(X).").see("|: ").press(CONTROL_C).see("aborted");
    terminal.ask("member(X, [1, 2]).").see("X = 1 ").press(CONTROL_C).see("aborted");
    terminal.ask("half(a, query,").see("|    ").press(CONTROL_C);
    terminal.ask("kept(X).").see("X = 1.");
}

#[test]
fn control_c_ends_a_run_that_has_no_prompt() {
    let goal = "setup_call_cleanup(true, (writeln(started), repeat, fail), writeln(cleaned))";
    let mut terminal = Terminal::start(&["-g", goal, "-t", "halt"]);
    terminal.see("started\n").interrupt().see("cleaned\n");
    assert_eq!(terminal.status(), Some(130));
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
