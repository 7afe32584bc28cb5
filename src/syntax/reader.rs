//! Reads one clause at a time.

use std::cell::RefCell;
use std::ops::Range;

use lalrpop_util::ParseError;

use super::builder::{Arena, Builder};
use super::error::Fault;
use super::grammar::ClauseParser;
use super::scanner::{Scanner, Scratch};
use super::tokens::{Token, Tokens};
use super::{
    Cause, CharConversions, OperatorScope, Place, ReadError, Source, SyntaxFlags, Variable,
};
use crate::term::{Atoms, Cell, Heap};

#[derive(Clone, Copy)]
pub struct ReadOptions<'o> {
    pub flags: SyntaxFlags,
    pub operators: OperatorScope<'o>,
    pub conversions: Option<&'o CharConversions>,
    /// Whether the end of the input may stand for the end token, as in `term_to_atom/2`.
    pub is_end_optional: bool,
    /// Whether to gather [`Clause::comments`].
    pub keeps_comments: bool,
}

impl<'o> ReadOptions<'o> {
    pub fn new(flags: SyntaxFlags, operators: OperatorScope<'o>) -> ReadOptions<'o> {
        let (is_end_optional, keeps_comments) = (false, false);
        ReadOptions { flags, operators, conversions: None, is_end_optional, keeps_comments }
    }
}

#[derive(Debug)]
pub struct Clause {
    /// `None` if only layout was left.
    pub term: Option<Cell>,
    /// Where the first token is.
    pub start: Place,
    /// Just after the end token.
    pub end: Place,
    /// The comments before and inside the clause, if they were asked for.
    pub comments: Vec<(Place, String)>,
}

/// A clause that could not be read. A stream cannot be asked for it again, and the error term has
/// no room for it.
pub struct FaultyText {
    /// From where reading began to the end of the clause's last line, if that has arrived.
    pub text: String,
    pub start: Place,
    pub fault: Place,
}

/// The buffers that reading needs, kept from one clause to the next.
#[derive(Default)]
pub struct Reader {
    arena: Arena,
    scratch: Scratch,
    pub last_faulty: Option<FaultyText>,
}

impl Reader {
    /// Reads a clause onto the heap. Whether or not it is valid, the source then stands just after
    /// its end token.
    pub fn read(
        &mut self,
        source: &mut dyn Source,
        heap: &mut Heap,
        atoms: &mut Atoms,
        options: ReadOptions,
    ) -> Result<Clause, ReadError> {
        let ReadOptions { flags, operators, conversions, .. } = options;
        self.arena.variables.clear();
        let heap_top = heap.top();
        let builder =
            RefCell::new(Builder { heap, atoms, operators, flags, arena: &mut self.arena });
        let mut scanner = Scanner::new(source, &mut self.scratch, flags, conversions);
        let mut tokens = Tokens::new(&mut scanner, &builder, options.is_end_optional);
        let parsed = ClauseParser::new().parse(&builder, &mut tokens);
        // The parser stops at the token that it cannot take.
        let parsed = parsed.map_err(|error| {
            let at = tokens.scanner.start;
            tokens.skip_to_end();
            error.map_location(|_| at)
        });
        let start = tokens.start;
        let (end, failure) = (scanner.position, scanner.failure);
        self.arena.release();

        let mut cursor = Cursor { source, consumed: 0 };
        let outcome = match (failure, start, parsed) {
            (Some(error), _, _) => Err(ReadError::Io(error)),
            (None, Some(_), Err(error)) => {
                let Fault { cause, at } = explain(error);
                let faulty = self.last_faulty.insert(cursor.faulty_text(at, end));
                Err(ReadError::Syntax(cause, faulty.fault))
            }
            (None, start, parsed) => {
                let comments =
                    if options.keeps_comments { &self.scratch.comments[..] } else { &[] };
                Ok(cursor.clause(parsed.ok(), start.unwrap_or(end)..end, comments))
            }
        };
        cursor.place_of(end);
        if outcome.is_err() {
            heap.truncate(heap_top);
            self.arena.variables.clear();
        }
        outcome
    }

    /// The named variables of the last clause, in order of first occurrence.
    pub fn variables(&self) -> impl Iterator<Item = Variable<'_>> {
        self.arena.variables.iter()
    }
}

/// Consumes the text of a clause in steps, to learn the places of offsets in it.
struct Cursor<'s> {
    source: &'s mut dyn Source,
    consumed: usize,
}

impl Cursor<'_> {
    fn place_of(&mut self, offset: usize) -> Place {
        self.source.consume(offset - self.consumed);
        self.consumed = offset;
        self.source.place()
    }

    #[cold]
    fn faulty_text(&mut self, at: usize, end: usize) -> FaultyText {
        /// A line may hold a whole file of faulty clauses, and each would copy it.
        const MOST_CHARS_AFTER: usize = 200;
        let (clause, rest) = self.source.buffered().split_at(end);
        let rest_of_line = rest.chars().take_while(|&next| next != '\n').take(MOST_CHARS_AFTER);
        let mut text = clause.to_owned();
        text.extend(rest_of_line);
        FaultyText { text, start: self.source.place(), fault: self.place_of(at) }
    }

    fn comment(&mut self, span: &Range<usize>) -> (Place, String) {
        (self.place_of(span.start), self.source.buffered()[..span.len()].to_owned())
    }

    fn clause(&mut self, term: Option<Cell>, text: Range<usize>, spans: &[Range<usize>]) -> Clause {
        let (before, inside) =
            spans.split_at(spans.partition_point(|span| span.start < text.start));
        let mut comments: Vec<_> = before.iter().map(|span| self.comment(span)).collect();
        let start = self.place_of(text.start);
        comments.extend(inside.iter().map(|span| self.comment(span)));
        Clause { term, start, end: self.place_of(text.end), comments }
    }
}

fn explain(error: ParseError<usize, Token, Fault>) -> Fault {
    match error {
        ParseError::User { error } => error,
        ParseError::UnrecognizedToken { token: (at, token, _), expected } => {
            let expects = |terminal: &str| expected.iter().any(|name| name.contains(terminal));
            let cause = match token {
                Token::End => Cause::EndOfClause,
                Token::Comma | Token::Bar if expects("]") => Cause::ListRest,
                Token::Comma | Token::Bar => Cause::QuotedPunctuation,
                _ => Cause::CannotStartTerm,
            };
            cause.at(at)
        }
        ParseError::ExtraToken { token: (at, ..) } => Cause::EndOfClauseExpected.at(at),
        ParseError::UnrecognizedEof { location, .. } | ParseError::InvalidToken { location } => {
            Cause::EndOfFile.at(location)
        }
    }
}
