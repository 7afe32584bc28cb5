//! Turns scanned text into the grammar's terminals.
//!
//! Three of them depend on whether an operand has just ended: after one, `-(` is an operator and a
//! bracket, not the start of a compound term, and `.key` reaches into a dict. That one bit of
//! context is tracked here, so that the grammar needs no operator table.

use std::cell::RefCell;

use super::builder::Builder;
use super::error::Fault;
use super::resolve::Item;
use super::scanner::{Scanned, Scanner};
use super::{Cause, Quotes, chars, output};
use crate::term::{Atom, Cell, atom};

#[derive(Clone, Copy, Debug)]
pub enum Token {
    /// A name, variable, number or string.
    Item(Item),
    /// A name and the bracket that touches it.
    Functor(Atom),
    /// A tag and the brace that touches it.
    DictOpen(Cell),
    /// A bracket that touches `[]` or `{}`.
    OpenArguments,
    Open,
    Close,
    OpenList,
    CloseList,
    OpenCurly,
    CloseCurly,
    Comma,
    Bar,
    End,
}

/// What the last token was.
#[derive(Clone, Copy, PartialEq)]
enum Context {
    BeforeOperand,
    AfterOpenListOrCurly,
    AfterPrefixOperator,
    AfterDictDot,
    AfterOperand,
    AfterEmptyBrackets,
}

pub struct Tokens<'t, 's, 'b> {
    pub scanner: &'t mut Scanner<'s>,
    builder: &'t RefCell<Builder<'b>>,
    context: Context,
    /// Whether the end of the input may stand for the end token.
    is_end_optional: bool,
    /// Where the first token starts, if there was one.
    pub start: Option<usize>,
    is_finished: bool,
}

impl<'t, 's, 'b> Tokens<'t, 's, 'b> {
    pub fn new(
        scanner: &'t mut Scanner<'s>,
        builder: &'t RefCell<Builder<'b>>,
        is_end_optional: bool,
    ) -> Self {
        let context = Context::BeforeOperand;
        Tokens { scanner, builder, context, is_end_optional, start: None, is_finished: false }
    }

    /// Skips what is left of a bad clause.
    pub fn skip_to_end(&mut self) {
        while !self.is_finished {
            let token = self.scanner.next_token();
            self.is_finished = matches!(token, Ok(Scanned::End | Scanned::EndOfInput));
        }
    }

    fn follows_operand(&self) -> bool {
        matches!(self.context, Context::AfterOperand | Context::AfterEmptyBrackets)
    }

    #[inline]
    fn classify(&mut self, scanned: Scanned) -> Result<Token, Fault> {
        let builder = &mut *self.builder.borrow_mut();
        let flags = self.scanner.flags;
        let item = match scanned {
            Scanned::Punctuation(mark) => return Ok(self.punctuation(mark)),
            Scanned::Name => return Ok(self.name(builder, false)),
            Scanned::Variable => {
                let variable = builder.variable(self.scanner.text());
                if flags.extended_terms && self.take_touching('{') {
                    return Ok(Token::DictOpen(variable));
                }
                Item::Term(variable)
            }
            Scanned::Number(number) => Item::Number {
                value: builder.heap.number(&number),
                follows_layout: self.scanner.follows_layout,
            },
            Scanned::Quoted(quote) => {
                let meaning = match quote {
                    '"' => Some(flags.double_quotes),
                    '`' => flags.back_quotes,
                    _ => Some(Quotes::Atom),
                };
                match meaning.ok_or(Cause::BackQuotedString.at(self.scanner.start))? {
                    Quotes::Atom => return Ok(self.name(builder, true)),
                    meaning => Item::Term(builder.text(self.scanner.text(), meaning)),
                }
            }
            Scanned::EndOfInput if !self.is_end_optional => {
                return Err(Cause::EndOfFile.at(self.scanner.start));
            }
            Scanned::End | Scanned::EndOfInput => return Ok(Token::End),
        };
        self.context = Context::AfterOperand;
        Ok(Token::Item(item))
    }

    /// Takes `bracket` if it touches the last token.
    #[inline]
    fn take_touching(&mut self, bracket: char) -> bool {
        let is_touching = self.scanner.peek() == Some(bracket);
        if is_touching {
            self.scanner.skip_char();
            self.context = Context::BeforeOperand;
        }
        is_touching
    }

    fn name(&mut self, builder: &mut Builder, is_quoted: bool) -> Token {
        let name = builder.atoms.intern(self.scanner.text());
        let follows_operand = self.follows_operand();
        let is_operator = follows_operand && builder.operators.roles(name).is_operator();
        if !is_operator && self.take_touching('(') {
            return Token::Functor(name);
        }
        let roles = builder.operators.roles(name);
        let has_dicts = self.scanner.flags.extended_terms;
        let is_disarmed = is_quoted
            && self.scanner.flags.loose_priorities
            && !output::needs_quotes(self.scanner.text());
        if !roles.is_operator() || is_disarmed || self.context == Context::AfterDictDot {
            if has_dicts && name == atom::DOT && !is_quoted && self.is_dict_dot() {
                self.context = Context::AfterDictDot;
                return Token::Item(Item::DictDot);
            }
            if has_dicts && self.take_touching('{') {
                return Token::DictOpen(name.into());
            }
            self.context = Context::AfterOperand;
            // A minus sign makes negative numbers even when it is no operator.
            let is_sign = name == atom::MINUS && !is_disarmed;
            return Token::Item(if is_sign {
                Item::Operator(name)
            } else {
                Item::Term(name.into())
            });
        }
        let is_word = !self.scanner.text().starts_with(chars::is_symbol);
        if has_dicts && is_word && !follows_operand && self.take_touching('{') {
            return Token::DictOpen(name.into());
        }
        // Before an infix operator, a prefix operator is a plain atom.
        let may_be_infix = follows_operand || self.context == Context::AfterPrefixOperator;
        self.context = match (roles.prefix, roles.infix) {
            (Some(_), _) if !follows_operand => Context::AfterPrefixOperator,
            (_, Some(_)) if may_be_infix => Context::BeforeOperand,
            _ => Context::AfterOperand,
        };
        Token::Item(Item::Operator(name))
    }

    fn is_dict_dot(&self) -> bool {
        self.follows_operand() && self.scanner.peek().is_some_and(chars::is_alphanumeric)
    }

    #[inline]
    fn punctuation(&mut self, mark: u8) -> Token {
        let closed = match self.context {
            Context::AfterOpenListOrCurly => Context::AfterEmptyBrackets,
            _ => Context::AfterOperand,
        };
        let (token, context) = match mark {
            b'(' if self.context == Context::AfterEmptyBrackets && !self.scanner.follows_layout => {
                (Token::OpenArguments, Context::BeforeOperand)
            }
            b'(' => (Token::Open, Context::BeforeOperand),
            b')' => (Token::Close, Context::AfterOperand),
            b'[' => (Token::OpenList, Context::AfterOpenListOrCurly),
            b']' => (Token::CloseList, closed),
            b'{' => (Token::OpenCurly, Context::AfterOpenListOrCurly),
            b'}' => (Token::CloseCurly, closed),
            b',' => (Token::Comma, Context::BeforeOperand),
            _ => (Token::Bar, Context::BeforeOperand),
        };
        self.context = context;
        token
    }
}

impl Iterator for Tokens<'_, '_, '_> {
    type Item = Result<(usize, Token, usize), Fault>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        if self.is_finished {
            return None;
        }
        let scanned = self.scanner.next_token();
        self.is_finished = matches!(scanned, Ok(Scanned::End | Scanned::EndOfInput));
        if self.start.is_none() && matches!(scanned, Ok(Scanned::EndOfInput)) {
            return None;
        }
        let start = self.scanner.start;
        self.start.get_or_insert(start);
        let token = scanned.and_then(|scanned| self.classify(scanned));
        Some(token.map(|token| (start, token, self.scanner.position)))
    }
}
