//! Line editing, history and completion.

use std::io::{self, IsTerminal};
use std::path::PathBuf;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use hornbill::Terminal;
use rustyline::completion::Completer;
use rustyline::error::ReadlineError;
use rustyline::history::FileHistory;
use rustyline::{Behavior, CompletionType, Config, Context};

use super::interrupts::Interrupts;
use super::stdin;

const QUERY_PROMPT: &str = "?- ";
const CONTINUATION_PROMPT: &str = "|    ";
const HISTORY_SIZE: usize = 1000;
const CONTROL_C: char = '\x03';

type LineEditor = rustyline::Editor<Names, FileHistory>;

pub struct Editor {
    /// Made when the first line is read, which most scripts never do.
    lines: Option<LineEditor>,
    names: Names,
    interrupts: Interrupts,
    /// The lines so far of a query, which go into the history as one entry.
    query: Vec<String>,
}

impl Editor {
    pub fn new(names: Names, interrupts: Interrupts) -> Editor {
        Editor { lines: None, names, interrupts, query: Vec::new() }
    }

    fn edit(&mut self, prompt: &str) -> rustyline::Result<String> {
        let lines = match &mut self.lines {
            Some(lines) => lines,
            unmade => unmade.insert(line_editor(self.names.clone())?),
        };
        if prompt != CONTINUATION_PROMPT {
            remember(lines, &mut self.query);
        }
        let starts_query = prompt.ends_with(QUERY_PROMPT);
        let line = loop {
            match lines.readline(prompt) {
                Err(ReadlineError::Interrupted) if starts_query => {}
                Ok(line) if starts_query && line.trim().is_empty() => {}
                outcome => break outcome?,
            }
        };
        if starts_query || prompt == CONTINUATION_PROMPT {
            self.query.push(line.clone());
            // Saved before it runs, since the query may be the one that ends the process.
            if line.trim_end().ends_with('.') {
                remember(lines, &mut self.query);
            }
        }
        Ok(line)
    }
}

impl Terminal for Editor {
    fn read_line(&mut self, prompt: &str) -> io::Result<Option<String>> {
        match self.edit(prompt) {
            Ok(line) => Ok(Some(line)),
            Err(ReadlineError::Eof) => Ok(None),
            Err(ReadlineError::Interrupted) => Err(self.interrupts.raise()),
            Err(ReadlineError::Io(error)) => Err(error),
            Err(error) => Err(io::Error::other(error)),
        }
    }

    fn read_key(&mut self) -> io::Result<Option<char>> {
        match stdin::read_key()? {
            Some(CONTROL_C) => Err(self.interrupts.raise()),
            key => Ok(key),
        }
    }
}

fn line_editor(names: Names) -> rustyline::Result<LineEditor> {
    // What is being typed belongs on the screen, also when the output goes to a file.
    let behavior = if io::stdout().is_terminal() { Behavior::Stdio } else { Behavior::PreferTerm };
    let config = Config::builder().max_history_size(HISTORY_SIZE)?.behavior(behavior);
    let mut lines = LineEditor::with_config(config.completion_type(CompletionType::List).build())?;
    lines.set_helper(Some(names));
    if let Some(file) = history_file() {
        // There is none the first time.
        let _ = lines.load_history(&file);
    }
    Ok(lines)
}

fn remember(lines: &mut LineEditor, query: &mut Vec<String>) {
    let entry = std::mem::take(query).join("\n");
    if lines.add_history_entry(entry.trim()).is_ok_and(|is_new| is_new)
        && let Some(file) = history_file()
    {
        // A home that cannot be written still leaves the history of this session.
        let _ = lines.append_history(&file);
    }
}

fn history_file() -> Option<PathBuf> {
    match std::env::var_os("HORNBILL_HISTORY") {
        Some(file) => (!file.is_empty()).then(|| file.into()),
        None => Some(std::env::home_dir()?.join(".hornbill_history")),
    }
}

/// The names of the predicates that Tab completes, sorted.
#[derive(Clone, Default)]
pub struct Names(Arc<Mutex<Vec<String>>>);

impl Names {
    fn list(&self) -> MutexGuard<'_, Vec<String>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn replace<'n>(&self, names: impl Iterator<Item = &'n str>) {
        *self.list() = names.map(str::to_owned).collect();
    }
}

impl Completer for Names {
    type Candidate = String;

    fn complete(
        &self,
        line: &str,
        end: usize,
        _: &Context,
    ) -> rustyline::Result<(usize, Vec<String>)> {
        let start = line[..end].trim_end_matches(|c: char| c.is_alphanumeric() || c == '_').len();
        let word = &line[start..end];
        let is_candidate = |name: &&String| !word.is_empty() && name.starts_with(word);
        Ok((start, self.list().iter().filter(is_candidate).cloned().collect()))
    }
}

impl rustyline::hint::Hinter for Names {
    type Hint = String;
}

impl rustyline::highlight::Highlighter for Names {}
impl rustyline::validate::Validator for Names {}
impl rustyline::Helper for Names {}
