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
    Item,
    /// A name and the bracket that touches it.
    Functor,
    /// A tag and the brace that touches it.
    DictOpen,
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

/// A terminal, and the item that it puts into the builder's arena.
type Classified = (Token, Option<Item>);

#[inline(always)]
fn with_term(token: Token, term: impl Into<Cell>) -> Classified {
    (token, Some(Item::Term(term.into())))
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
    #[cold]
    pub fn skip_to_end(&mut self) {
        while !self.is_finished {
            let token = self.scanner.next_token();
            self.is_finished = matches!(token, Ok(Scanned::End | Scanned::EndOfInput));
        }
    }

    fn follows_operand(&self) -> bool {
        matches!(self.context, Context::AfterOperand | Context::AfterEmptyBrackets)
    }

    #[inline(always)]
    fn classify(&mut self, builder: &mut Builder, scanned: Scanned) -> Result<Classified, Fault> {
        let item = match scanned {
            Scanned::Punctuation(mark) => return Ok(self.punctuation(mark)),
            Scanned::Name => return Ok(self.name(builder, false)),
            Scanned::Variable => {
                let variable = builder.variable(self.scanner.text());
                if self.scanner.flags.extended_terms && self.take_touching(b'{') {
                    return Ok(with_term(Token::DictOpen, variable));
                }
                Item::Term(variable)
            }
            Scanned::Number(number) => Item::Number {
                value: builder.heap.number(&number),
                follows_layout: self.scanner.follows_layout,
            },
            Scanned::Quoted(quote) => {
                let meaning = match quote {
                    '"' => Some(self.scanner.flags.double_quotes),
                    '`' => self.scanner.flags.back_quotes,
                    _ => Some(Quotes::Atom),
                };
                match meaning.ok_or(Cause::BackQuotedString.at(self.scanner.start))? {
                    Quotes::Atom => return Ok(self.name(builder, true)),
                    meaning => Item::Term(builder.text(self.scanner.text(), meaning)),
                }
            }
            Scanned::End | Scanned::EndOfInput => return Ok((Token::End, None)),
        };
        self.context = Context::AfterOperand;
        Ok((Token::Item, Some(item)))
    }

    /// Takes `bracket` if it touches the last token.
    #[inline(always)]
    fn take_touching(&mut self, bracket: u8) -> bool {
        let is_touching = self.scanner.take_touching(bracket);
        if is_touching {
            self.context = Context::BeforeOperand;
        }
        is_touching
    }

    #[inline(always)]
    fn name(&mut self, builder: &mut Builder, is_quoted: bool) -> Classified {
        let name = builder.atoms.intern(self.scanner.text());
        if builder.operators.has_entry(name) || name == atom::DOT {
            return self.special_name(builder, name, is_quoted);
        }
        if self.take_touching(b'(') {
            return with_term(Token::Functor, name);
        }
        if self.scanner.flags.extended_terms && self.take_touching(b'{') {
            return with_term(Token::DictOpen, name);
        }
        self.context = Context::AfterOperand;
        with_term(Token::Item, name)
    }

    /// A name that may be an operator, a sign or the dot of a dict.
    #[inline(never)]
    fn special_name(&mut self, builder: &Builder, name: Atom, is_quoted: bool) -> Classified {
        let (roles, follows_operand) = (builder.operators.roles(name), self.follows_operand());
        if !(follows_operand && roles.is_operator()) && self.take_touching(b'(') {
            return with_term(Token::Functor, name);
        }
        let has_dicts = self.scanner.flags.extended_terms;
        let is_disarmed = is_quoted
            && self.scanner.flags.loose_priorities
            && !output::needs_quotes(self.scanner.text());
        if !roles.is_operator() || is_disarmed || self.context == Context::AfterDictDot {
            if has_dicts && name == atom::DOT && !is_quoted && self.is_dict_dot() {
                self.context = Context::AfterDictDot;
                return (Token::Item, Some(Item::DictDot));
            }
            if has_dicts && self.take_touching(b'{') {
                return with_term(Token::DictOpen, name);
            }
            self.context = Context::AfterOperand;
            // A minus sign makes negative numbers even when it is no operator.
            let is_sign = name == atom::MINUS && !is_disarmed;
            let item = if is_sign { Item::Operator(name) } else { Item::Term(name.into()) };
            return (Token::Item, Some(item));
        }
        let is_word = !self.scanner.text().starts_with(chars::is_symbol);
        if has_dicts && is_word && !follows_operand && self.take_touching(b'{') {
            return with_term(Token::DictOpen, name);
        }
        // Before an infix operator, a prefix operator is a plain atom.
        let may_be_infix = follows_operand || self.context == Context::AfterPrefixOperator;
        self.context = match (roles.prefix, roles.infix) {
            (Some(_), _) if !follows_operand => Context::AfterPrefixOperator,
            (_, Some(_)) if may_be_infix => Context::BeforeOperand,
            _ => Context::AfterOperand,
        };
        (Token::Item, Some(Item::Operator(name)))
    }

    fn is_dict_dot(&self) -> bool {
        self.follows_operand() && self.scanner.peek().is_some_and(chars::is_alphanumeric)
    }

    #[inline(always)]
    fn punctuation(&mut self, mark: u8) -> Classified {
        use Context::{AfterEmptyBrackets, AfterOpenListOrCurly, AfterOperand, BeforeOperand};
        let closed = |context| match context {
            AfterOpenListOrCurly => AfterEmptyBrackets,
            _ => AfterOperand,
        };
        let (classified, context) = match mark {
            b',' => ((Token::Comma, Some(Item::Comma)), BeforeOperand),
            b'(' if self.context == AfterEmptyBrackets && !self.scanner.follows_layout => {
                ((Token::OpenArguments, None), BeforeOperand)
            }
            b'(' => (with_term(Token::Open, atom::NIL), BeforeOperand),
            b')' => ((Token::Close, None), AfterOperand),
            b'[' => (with_term(Token::OpenList, atom::NIL), AfterOpenListOrCurly),
            b']' => ((Token::CloseList, None), closed(self.context)),
            b'{' => (with_term(Token::OpenCurly, atom::CURLY), AfterOpenListOrCurly),
            b'}' => ((Token::CloseCurly, None), closed(self.context)),
            _ => ((Token::Bar, Some(Item::Bar)), BeforeOperand),
        };
        self.context = context;
        classified
    }
}

impl Iterator for &mut Tokens<'_, '_, '_> {
    type Item = Result<(usize, Token, usize), Fault>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        if self.is_finished {
            return None;
        }
        let scanned = self.scanner.scan();
        let at = self.scanner.start;
        match scanned {
            Ok(Scanned::End) => self.is_finished = true,
            Ok(Scanned::EndOfInput) => {
                self.is_finished = true;
                self.start?;
                if !self.is_end_optional {
                    return Some(Err(Cause::EndOfFile.at(at)));
                }
            }
            _ => {}
        }
        self.start.get_or_insert(at);
        let builder = &mut *self.builder.borrow_mut();
        let scanned = match scanned {
            Ok(scanned) => scanned,
            Err(fault) => return Some(Err(fault)),
        };
        let (token, item) = match self.classify(builder, scanned) {
            Ok(classified) => classified,
            Err(fault) => return Some(Err(fault)),
        };
        let location = builder.note_token(item, at);
        Some(Ok((location, token, location)))
    }
}
