//! Reads terms from a machine's streams and from text, and raises syntax errors.

use std::io;

use crate::engine::{Machine, Raise};
use crate::stream::{self, StreamId};
use crate::syntax::{
    Cause, Clause, Dialect, Place, ReadError, ReadOptions, Reader, Source, TextSource, Variable,
};
use crate::term::{Atom, Cell, atom};

impl Source for stream::Reader<'_> {
    fn buffered(&self) -> &str {
        self.buffered()
    }

    fn fill(&mut self) -> io::Result<bool> {
        self.fill()
    }

    fn consume(&mut self, bytes: usize) {
        self.consume(bytes);
    }

    fn place(&self) -> Place {
        let stream::Position { chars, line, column, bytes } = self.position();
        Place { line, column, offset: chars, byte: bytes }
    }
}

/// A source that keeps what has been consumed, and counts places from where that starts.
struct Recording<S> {
    source: S,
    text: String,
    start: u64,
}

impl<S: Source> Source for Recording<S> {
    fn buffered(&self) -> &str {
        self.source.buffered()
    }

    fn fill(&mut self) -> io::Result<bool> {
        self.source.fill()
    }

    fn consume(&mut self, bytes: usize) {
        self.text.push_str(&self.source.buffered()[..bytes]);
        self.source.consume(bytes);
    }

    fn place(&self) -> Place {
        let place = self.source.place();
        Place { offset: place.offset - self.start, ..place }
    }
}

/// Where a term is read from.
#[derive(Clone, Copy)]
pub enum Origin<'t> {
    Stream(StreamId),
    /// A stream that cannot be looked at again, so that an error has to quote the text.
    Typed(StreamId),
    /// Its end may stand for the end token.
    Text(&'t str),
}

impl Machine {
    /// The first term in `text`, or `None` if that is blank.
    pub fn parse_term(&mut self, text: &str, module: Atom) -> Result<Option<Cell>, Raise> {
        Ok(self.read_in_dialect(Origin::Text(text), self.dialect(module), false)?.term)
    }

    /// The one term in `text`, which only layout and comments may follow.
    pub fn parse_sole_term(&mut self, text: &str, module: Atom) -> Result<Cell, Raise> {
        let dialect = self.dialect(module);
        let first = self.read_in_dialect(Origin::Text(text), dialect, false)?;
        let term = first
            .term
            .ok_or_else(|| self.syntax_error_at(Cause::EndOfFile, first.end, Origin::Text(text)))?;
        let rest = &text[first.end.byte as usize..];
        if rest.is_empty() {
            return Ok(term);
        }
        // A reader of its own leaves the variable names of the first term as they are.
        let options = ReadOptions::new(dialect.flags, dialect.operators(&self.syntax.operators));
        let mut source = TextSource::new(rest);
        match Reader::default().read(&mut source, &mut self.heap, &mut self.atoms, options) {
            Ok(Clause { term: None, .. }) => Ok(term),
            _ => Err(self.syntax_error_at(Cause::TextAfterEnd, first.end, Origin::Text(text))),
        }
    }

    /// The next clause of an input stream that the running built-in has resolved.
    pub fn read_clause_from(&mut self, stream: StreamId, module: Atom) -> Result<Clause, Raise> {
        self.read_in_dialect(Origin::Stream(stream), self.dialect(module), false)
    }

    pub fn read_in_dialect(
        &mut self,
        origin: Origin,
        dialect: Dialect,
        keeps_comments: bool,
    ) -> Result<Clause, Raise> {
        if let Origin::Text(text) = origin {
            self.check_text_to_parse(text.len())?;
        }
        let Machine { syntax, heap, atoms, streams, .. } = self;
        let options = ReadOptions {
            flags: dialect.flags,
            operators: dialect.operators(&syntax.operators),
            conversions: dialect.converts_chars.then_some(&syntax.conversions),
            is_end_optional: matches!(origin, Origin::Text(_)),
            keeps_comments,
        };
        let mut typed = String::new();
        let outcome = match origin {
            Origin::Text(text) => {
                syntax.reader.read(&mut TextSource::new(text), heap, atoms, options)
            }
            Origin::Stream(id) | Origin::Typed(id) => {
                let mut source = streams.reader(id).expect("a resolved input stream is open");
                let outcome = if let Origin::Typed(_) = origin {
                    let start = source.place().offset;
                    let mut recording = Recording { source, text: typed, start };
                    let outcome = syntax.reader.read(&mut recording, heap, atoms, options);
                    (source, typed) = (recording.source, recording.text);
                    outcome
                } else {
                    syntax.reader.read(&mut source, heap, atoms, options)
                };
                if let Ok(Clause { term: None, .. }) = outcome {
                    source.mark_past_end();
                }
                outcome
            }
        };
        outcome.map_err(|error| match (error, origin) {
            (ReadError::Syntax(cause, place), Origin::Typed(_)) => {
                self.syntax_error_at(cause, place, Origin::Text(&typed))
            }
            (ReadError::Syntax(cause, place), _) => self.syntax_error_at(cause, place, origin),
            (ReadError::Io(error), Origin::Stream(id) | Origin::Typed(id)) => {
                self.io_error(id, "read", error)
            }
            (ReadError::Io(_), Origin::Text(_)) => unreachable!("text is all there"),
        })
    }

    #[cold]
    fn syntax_error_at(&mut self, cause: Cause, place: Place, origin: Origin) -> Raise {
        let [line, column, offset] =
            [place.line, place.column, place.offset].map(|count| Cell::count(count as usize));
        let context = match origin {
            Origin::Text(text) => {
                let text = self.heap.string(text);
                self.term("string", &[text, offset])
            }
            Origin::Stream(id) | Origin::Typed(id) => {
                let (kind, name) = match self.stream(id).file_name.clone() {
                    Some(file) => ("file", self.atom(&file)),
                    None => ("stream", self.stream_term(id)),
                };
                self.term(kind, &[name, line, column, offset])
            }
        };
        let cause = cause.to_term(&mut self.heap, &mut self.atoms);
        let formal = self.term("syntax_error", &[cause]);
        Raise::Ball(self.heap.compound(atom::ERROR, &[formal, context]))
    }

    /// `Name = Variable` for each named variable of the term just read.
    pub fn variable_names(&mut self) -> Cell {
        self.variable_names_where(|_| true)
    }

    pub fn variable_names_where(&mut self, is_wanted: fn(&Variable) -> bool) -> Cell {
        let pair = |variable: Variable| {
            let name = self.atoms.intern(variable.name);
            self.heap.compound(atom::EQUALS, &[name.into(), variable.cell])
        };
        let pairs: Vec<Cell> = self.syntax.reader.variables().filter(is_wanted).map(pair).collect();
        self.heap.list(&pairs)
    }
}
