//! Sessions at the top level: `tests/toplevel/*.txt`, and the `prolog-session` blocks of the manual.
//!
//! A line that starts with `?- ` is typed, and so is one that starts with `|    ` or `|: `. The
//! others are what must be shown, blank lines aside. A line `$ hornbill ARGS` starts a new session;
//! until then, the blocks of one page share theirs.

use crate::common::{Run, Verdict, check_all, compare, files, read};

const PROMPTS: [&str; 3] = ["?- ", "|    ", "|: "];

#[derive(Default)]
struct Session {
    args: Vec<String>,
    typed: String,
    shown: String,
}

#[test]
fn top_level() {
    let files = files("tests/toplevel", "txt");
    let cases = files.iter().flat_map(|(name, file)| sessions(name, read(file).lines()));
    check_all(&cases.collect::<Vec<_>>(), replay);
}

#[test]
fn manual() {
    let pages = [files("README.md", "md"), files("docs", "md")].concat();
    let cases = pages.iter().flat_map(|(name, page)| sessions(name, session_blocks(&read(page))));
    check_all(&cases.collect::<Vec<_>>(), replay);
}

fn session_blocks(page: &str) -> impl Iterator<Item = &str> {
    let mut is_inside = false;
    page.lines().filter(move |line| {
        let is_fence = line.starts_with("```");
        if is_fence {
            is_inside = line.trim_end() == "```prolog-session";
        }
        is_inside && !is_fence
    })
}

fn sessions<'t>(name: &str, lines: impl Iterator<Item = &'t str>) -> Vec<(String, Session)> {
    let mut sessions = vec![Session::default()];
    for line in lines.map(str::trim_end).filter(|line| !line.is_empty()) {
        let session = sessions.last_mut().unwrap();
        if let Some(args) = line.strip_prefix("$ hornbill") {
            sessions.push(Session { args: shlex::split(args).unwrap(), ..Session::default() });
        } else if let Some(typed) = PROMPTS.iter().find_map(|prompt| line.strip_prefix(prompt)) {
            session.typed.extend([typed, "\n"]);
        } else {
            session.shown.extend([line, "\n"]);
        }
    }
    sessions.retain(|session| !session.typed.is_empty() || !session.shown.is_empty());
    let named = |(session, number)| (format!("{name}, session {number}"), session);
    sessions.into_iter().zip(1..).map(named).collect()
}

fn replay(session: &Session) -> Verdict {
    let outcome = Run::hornbill(&session.args).input(&*session.typed).merge_streams().finish();
    let lines = outcome.stdout.lines().map(str::trim_end).filter(|line| !line.is_empty());
    compare(&session.shown, &lines.flat_map(|line| [line, "\n"]).collect::<String>())?;
    outcome.expect_status(0)
}
