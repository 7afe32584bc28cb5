//! Command lines: the cases in `tests/cli/*.txt`, each run in a new folder.
//!
//! ```text
//! === the title
//! $ hornbill -g "main(1)" a.pl
//! --- file a.pl
//! --- stdin
//! --- stdout
//! --- stderr
//! --- status 1
//! ```
//!
//! Each section is optional, and its text runs to the next. Blank lines at the end of a case only
//! set it off from the next. `--- script NAME` is a file that can be executed. A command that does
//! not start with `hornbill` needs a Unix shell.

use std::fs;

use crate::common::{Case, Run, Verdict, check_all, compare};

#[test]
fn command_lines() {
    check_all(&Case::all_in("tests/cli"), check);
}

fn check(case: &Case) -> Verdict {
    let mut run = match case.command.strip_prefix("hornbill") {
        Some(args) => Run::hornbill(shlex::split(args).ok_or("bad quotes in the command")?),
        None if cfg!(unix) => Run::program("sh").args(["-c", &case.command]),
        None => return Ok(()),
    };
    let folder = tempfile::tempdir().unwrap();
    let (mut stdout, mut stderr, mut status) = ("", "", 0);
    for (heading, text) in &case.sections {
        match heading.split_once(' ').unwrap_or((heading, "")) {
            ("file", name) => {
                let file = folder.path().join(name);
                fs::create_dir_all(file.parent().unwrap()).and(fs::write(file, text)).unwrap();
            }
            // Were this process to write it, a fork on another thread could hold it open and busy.
            ("script", name) => {
                let copy = Run::program("sh").args(["-c", "cat > $0 && chmod +x $0", name]);
                copy.in_folder(folder.path()).input(&**text).finish().expect_status(0)?;
            }
            ("stdin", "") => run = run.input(&**text),
            ("stdout", "") => stdout = text,
            ("stderr", "") => stderr = text,
            ("status", number) => status = number.parse().map_err(|_| "a bad status")?,
            _ => return Err(format!("unknown section {heading}")),
        }
    }
    let outcome = run.in_folder(folder.path()).finish();
    outcome.expect_status(status)?;
    compare(stderr, &outcome.stderr).map_err(|fault| format!("on standard error, {fault}"))?;
    compare(stdout, &outcome.stdout).map_err(|fault| format!("on standard output, {fault}"))
}
