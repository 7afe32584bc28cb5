//! Answers the line editor's questions about the text being edited.

use std::borrow::Cow;
use std::cell::Cell;

use hornbill::editing::Expected;
use rustyline::Context;
use rustyline::completion::{Completer, Pair};
use rustyline::highlight::{CmdKind, Highlighter};
use rustyline::hint::{Hint, Hinter};

use super::draft::Draft;
use super::{colours, completion};
use crate::toplevel::screen::Style;

/// A longer text is not drawn anew at each key, which would make pasting it slow.
const LONGEST_REDRAWN: usize = 4096;
/// Nor is a taller one, whose top may be off the screen.
const TALLEST_REDRAWN: usize = 20;

pub struct Assistant {
    pub expected: Expected,
    pub is_coloured: bool,
    /// The lines so far of a term that is not finished, each with its end.
    pub earlier: String,
    /// False once the line is entered, when its brackets are no longer marked.
    has_cursor: Cell<bool>,
}

impl Assistant {
    pub fn new(is_coloured: bool) -> Assistant {
        let (earlier, has_cursor) = (String::new(), Cell::new(false));
        Assistant { expected: Expected::Text, is_coloured, earlier, has_cursor }
    }

    pub fn expect(&mut self, input: Expected) {
        if let Expected::Query(language) | Expected::Clauses(language) = &input {
            self.is_coloured = language.is_coloured;
        }
        self.expected = input;
    }

    /// `None` where the text need not be Prolog.
    pub fn draft(&self, edited: &str) -> Option<Draft<'_>> {
        match &self.expected {
            Expected::Query(language) | Expected::Clauses(language) => {
                Some(Draft::new(language, &self.earlier, edited))
            }
            Expected::Text | Expected::Choice(_) => None,
        }
    }

    pub fn coloured(&self, edited: &str, cursor: Option<usize>) -> String {
        let draft = if self.is_coloured { self.draft(edited) } else { None };
        draft.map_or_else(|| edited.to_owned(), |draft| colours::paint(&draft, cursor))
    }
}

impl Highlighter for Assistant {
    fn highlight<'l>(&self, edited: &'l str, cursor: usize) -> Cow<'l, str> {
        self.coloured(edited, self.has_cursor.get().then_some(cursor)).into()
    }

    fn highlight_hint<'h>(&self, hint: &'h str) -> Cow<'h, str> {
        Style::FAINT.paint(hint).into()
    }

    fn highlight_char(&self, edited: &str, _: usize, command: CmdKind) -> bool {
        let is_redrawn = self.is_coloured
            && !matches!(self.expected, Expected::Text)
            && command != CmdKind::ForcedRefresh
            && self.earlier.len() + edited.len() <= LONGEST_REDRAWN
            && edited.lines().count() <= TALLEST_REDRAWN;
        self.has_cursor.set(is_redrawn);
        is_redrawn
    }
}

impl Completer for Assistant {
    type Candidate = Pair;

    fn complete(
        &self,
        line: &str,
        at: usize,
        _: &Context,
    ) -> rustyline::Result<(usize, Vec<Pair>)> {
        let (before, after) = line.split_at(at);
        let found = self.draft(before).map(|draft| completion::complete(&draft, after));
        let (length, candidates) = found.unwrap_or_default();
        Ok((at - length, candidates))
    }
}

/// Words beside the cursor that no key turns into text.
pub struct Remark(String);

impl Hint for Remark {
    fn display(&self) -> &str {
        &self.0
    }

    fn completion(&self) -> Option<&str> {
        None
    }
}

impl Hinter for Assistant {
    type Hint = Remark;

    /// Without colour, a remark would pass for typed text.
    fn hint(&self, edited: &str, _: usize, _: &Context) -> Option<Remark> {
        if !self.is_coloured || !edited.is_empty() {
            return None;
        }
        let remark = match (self.draft(edited)?.lack(), &self.expected) {
            (Some(lack), _) => lack,
            (None, Expected::Clauses(_)) => "a clause, or Ctrl-D to finish".to_owned(),
            (None, _) => return None,
        };
        Some(Remark(format!(" % {remark}")))
    }
}

impl rustyline::validate::Validator for Assistant {}
impl rustyline::Helper for Assistant {}
