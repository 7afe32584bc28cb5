//! The line editor. The machine says what it expects, and asks for one line at a time; lines of
//! Prolog are coloured, completed, and kept in the history a whole query or clause at a time.

mod assistant;
mod colours;
mod completion;
mod draft;
mod history;

use std::io::{self, IsTerminal};

use hornbill::Terminal;
use hornbill::editing::Expected;
use rustyline::error::ReadlineError;
use rustyline::history::FileHistory;
use rustyline::{Behavior, CompletionType, Config};

use super::interrupts::Interrupts;
use super::{screen, stdin};
use assistant::Assistant;

/// The prompt of `lib/system/toplevel.pl` for the later lines of a query.
const CONTINUATION_PROMPT: &str = "|    ";
const CONTROL_C: char = '\x03';

type LineEditor = rustyline::Editor<Assistant, FileHistory>;

pub struct Editor {
    lines: LineEditor,
    /// The history is read with the first line, which most scripts never ask for.
    has_history: bool,
    interrupts: Interrupts,
    /// What was pasted after a query, and waits for its own prompt.
    pasted: String,
    /// How many interrupts there had been at that time. Another drops the rest.
    interrupts_at_paste: u64,
}

impl Editor {
    pub fn new(interrupts: Interrupts) -> rustyline::Result<Editor> {
        // What is being typed belongs on the screen, also when the output goes to a file.
        let is_on_screen = io::stdout().is_terminal();
        let config = Config::builder()
            .max_history_size(history::SIZE)?
            .behavior(if is_on_screen { Behavior::Stdio } else { Behavior::PreferTerm })
            .completion_type(CompletionType::List)
            .completion_show_all_if_ambiguous(true);
        let mut lines = LineEditor::with_config(config.build())?;
        lines.set_helper(Some(Assistant::new(screen::wants_colour())));
        let pasted = String::new();
        Ok(Editor { lines, has_history: false, interrupts, pasted, interrupts_at_paste: 0 })
    }

    fn assistant(&self) -> &Assistant {
        self.lines.helper().expect("set when the editor was made")
    }

    fn assistant_mut(&mut self) -> &mut Assistant {
        self.lines.helper_mut().expect("set when the editor was made")
    }

    fn next_line(&mut self, prompt: &str) -> rustyline::Result<String> {
        let is_query = matches!(self.assistant().expected, Expected::Query(_));
        let starts_query = is_query && !prompt.ends_with(CONTINUATION_PROMPT);
        if starts_query {
            self.assistant_mut().earlier.clear();
            self.pasted.drain(..self.pasted.len() - self.pasted.trim_start().len());
        }
        if self.pasted.trim().is_empty() || self.interrupts.count() != self.interrupts_at_paste {
            self.pasted.clear();
        } else {
            let line = self.take_pasted();
            screen::draw(&(self.assistant().coloured(&line, None) + "\n"));
            return Ok(line);
        }
        let line = loop {
            match self.edit(prompt) {
                Err(ReadlineError::Interrupted) if starts_query && screen::takes_escapes() => {}
                // The end of half a query is not the end of the session.
                Err(ReadlineError::Eof) if is_query && !starts_query => {
                    return Err(ReadlineError::Interrupted);
                }
                outcome => break outcome?,
            }
        };
        if !is_query || !io::stdout().is_terminal() {
            return Ok(line);
        }
        (self.pasted, self.interrupts_at_paste) = (line, self.interrupts.count());
        Ok(self.take_pasted())
    }

    /// Takes as many lines as finish a term, or one if the text need not be Prolog.
    fn take_pasted(&mut self) -> String {
        let length = match self.assistant().draft(&self.pasted) {
            Some(draft) => draft.first_entry_length(),
            None => self.pasted.find('\n').unwrap_or(self.pasted.len()),
        };
        let line = self.pasted[..length].to_owned();
        self.pasted.drain(..self.pasted.len().min(length + 1));
        line
    }

    fn edit(&mut self, prompt: &str) -> rustyline::Result<String> {
        if screen::takes_escapes() {
            return self.lines.readline(prompt);
        }
        match stdin::Input.read_line(|| self.interrupts.is_pending()) {
            Err(_) if self.interrupts.is_pending() => Err(ReadlineError::Interrupted),
            outcome => outcome?.ok_or(ReadlineError::Eof),
        }
    }

    /// A term is saved before it runs, since it may be the one that ends the process.
    fn note(&mut self, line: &str) {
        let Some(draft) = self.assistant().draft(line) else { return };
        let (is_blank, is_finished) = (draft.is_blank(), draft.is_finished());
        if !is_blank {
            self.assistant_mut().earlier.extend([line, "\n"]);
        }
        if is_finished {
            self.remember();
        }
    }

    fn remember(&mut self) {
        let entry = std::mem::take(&mut self.assistant_mut().earlier);
        history::add(&mut self.lines, entry.trim());
    }
}

impl Terminal for Editor {
    fn read_line(&mut self, prompt: &str) -> io::Result<Option<String>> {
        if !std::mem::replace(&mut self.has_history, true) {
            history::load(&mut self.lines);
        }
        let outcome = self.next_line(prompt);
        match &outcome {
            Ok(line) => self.note(line),
            // Half a query is worth having back.
            Err(_) => self.remember(),
        }
        match outcome {
            Ok(line) => Ok(Some(line)),
            Err(ReadlineError::Eof) => Ok(None),
            Err(ReadlineError::Interrupted) => Err(self.interrupts.raise()),
            Err(ReadlineError::Io(error)) => Err(error),
            Err(error) => Err(io::Error::other(error)),
        }
    }

    fn read_key(&mut self) -> io::Result<Option<char>> {
        let key = match &self.assistant().expected {
            Expected::Choice(hint) => {
                let is_shown = self.assistant().is_coloured && io::stdout().is_terminal();
                stdin::read_choice(is_shown.then_some(hint))?
            }
            _ => stdin::read_key()?,
        };
        if key == Some(CONTROL_C) { Err(self.interrupts.raise()) } else { Ok(key) }
    }

    fn expect(&mut self, input: Expected) {
        self.assistant_mut().expect(input);
    }
}
