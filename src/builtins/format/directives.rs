//! Reads a format and carries out its directives.

use dashu_int::IBig;

use super::columns::Page;
use super::{UserDirectives, numbers};
use crate::builtins::args::read;
use crate::builtins::text::Text;
use crate::engine::{Machine, Raise};
use crate::syntax::WriteOptions;
use crate::term::{Atom, Cell, Number, atom};

/// What is left of a format and of its arguments, and the text so far.
pub struct Job<'f> {
    pub format: &'f str,
    pub module: Atom,
    pub arguments: Cell,
    pub page: Page,
}

/// A goal whose output comes next, if there is one.
type Step = Result<Option<Cell>, Raise>;

impl Job<'_> {
    /// Runs to the end of the format, or to a directive that needs a goal.
    pub fn run(&mut self, m: &mut Machine) -> Step {
        while let Some(tilde) = self.format.bytes().position(|byte| byte == b'~') {
            self.page.add_literal(&self.format[..tilde]);
            self.format = &self.format[tilde + 1..];
            let count = self.count(m)?;
            // The colon asks for the locale's way with numbers, and ours is the plain one.
            self.format = self.format.strip_prefix(':').unwrap_or(self.format);
            let letter = self
                .next_char()
                .ok_or_else(|| format_error(m, "truncated format specification"))?;
            if let Some(goal) = self.directive(m, letter, count)? {
                return Ok(Some(goal));
            }
        }
        self.page.add_literal(self.format);
        match m.heap.uncons(self.arguments) {
            Some(_) => Err(format_error(m, "too many arguments")),
            None => Ok(None),
        }
    }

    fn next_char(&mut self) -> Option<char> {
        let mut chars = self.format.chars();
        let next = chars.next();
        self.format = chars.as_str();
        next
    }

    fn argument(&mut self, m: &mut Machine) -> Result<Cell, Raise> {
        let next = m.heap.uncons(self.arguments);
        let (argument, rest) = next.ok_or_else(|| format_error(m, "not enough arguments"))?;
        self.arguments = rest;
        Ok(argument)
    }

    /// The number between a tilde and its letter.
    fn count(&mut self, m: &mut Machine) -> Result<Option<usize>, Raise> {
        if self.format.as_bytes().first().is_some_and(u8::is_ascii_alphabetic) {
            return Ok(None);
        }
        let digits = self.format.bytes().take_while(u8::is_ascii_digit).count();
        if digits > 0 {
            let (number, rest) = self.format.split_at(digits);
            self.format = rest;
            return Ok(Some(number.parse().unwrap_or(usize::MAX)));
        }
        if let Some(rest) = self.format.strip_prefix('`') {
            self.format = rest;
            return Ok(self.next_char().map(|c| c as usize));
        }
        let Some(rest) = self.format.strip_prefix('*') else { return Ok(None) };
        self.format = rest;
        match self.argument(m)?.as_int().map(usize::try_from) {
            Some(Ok(count)) => Ok(Some(count)),
            _ => Err(format_error(m, "no or negative integer for `*' argument")),
        }
    }

    fn directive(&mut self, m: &mut Machine, letter: char, count: Option<usize>) -> Step {
        match letter {
            'w' | 'q' | 'p' | 'k' | 'W' => return self.term(m, letter),
            '@' => {
                let goal = self.argument(m)?;
                return Ok(Some(m.qualified(self.module, goal)));
            }
            'a' | 's' => self.text(m, letter, count)?,
            'c' => {
                let code = self.argument(m)?;
                let value = code.as_int().and_then(|value| usize::try_from(value).ok());
                let value = value.ok_or_else(|| argument_error(m, letter, code))?;
                let c = character(m, value)?;
                self.repeat(m, c, count.unwrap_or(1))?;
            }
            'd' | 'D' | 'I' | 'r' | 'R' | 'e' | 'E' | 'f' | 'g' | 'G' => {
                self.number(m, letter, count)?
            }
            'i' => drop(self.argument(m)?),
            '~' => self.page.text.push('~'),
            'n' if count.is_none() => self.page.text.push('\n'),
            'n' => self.repeat(m, '\n', count.unwrap_or(1))?,
            'N' => {
                let is_fresh = self.page.column() == 0;
                self.repeat(m, '\n', count.unwrap_or(1).saturating_sub(is_fresh.into()))?;
            }
            't' => self.page.add_fill(count.map_or(Ok(' '), |code| character(m, code))?),
            '|' => self.page.stop_at(m, count.unwrap_or(0) as u64)?,
            '+' => {
                let stop = self.page.last_stop().saturating_add(count.unwrap_or(8) as u64);
                self.page.stop_at(m, stop)?;
            }
            _ => return self.user_directive(m, letter, count),
        }
        // One long text can be written many times over.
        m.reserve_text(&mut self.page.text, 0).map(|()| None)
    }

    fn repeat(&mut self, m: &mut Machine, c: char, count: usize) -> Result<(), Raise> {
        m.reserve_text(&mut self.page.text, count.saturating_mul(c.len_utf8()))?;
        self.page.text.extend(std::iter::repeat_n(c, count));
        Ok(())
    }

    fn term(&mut self, m: &mut Machine, letter: char) -> Step {
        let term = self.argument(m)?;
        let (module, options) = match letter {
            'w' if term.is_atom() || term.as_int().is_some() || m.heap.is_string(term) => {
                self.atomic(m, term)?;
                return Ok(None);
            }
            'w' => (atom::USER, WriteOptions::plain()),
            'p' if m.has_portray_hook() => return Ok(Some(m.term("print", &[term]))),
            'p' | 'q' => (atom::USER, WriteOptions::quoted()),
            'k' => (atom::USER, m.canonical_options(term)),
            _ => {
                let options = self.argument(m)?;
                let request = m.write_request(options)?;
                if request.portray.is_some() {
                    let goal = m.term("write_term", &[term, options]);
                    return Ok(Some(m.qualified(self.module, goal)));
                }
                (request.module, request.options)
            }
        };
        let before = self.page.text.len();
        let written = m.append_term(&mut self.page.text, module, term, &options);
        written.inspect_err(|_| self.page.text.truncate(before))?;
        Ok(None)
    }

    /// False if `term` is no atom, string or number.
    fn atomic(&mut self, m: &mut Machine, term: Cell) -> Result<bool, Raise> {
        if let Some(value) = term.as_int() {
            self.page.text.push_str(itoa::Buffer::new().format(value));
            return Ok(true);
        }
        let Some(text) = Text::of_atomic(m, term) else { return Ok(false) };
        m.reserve_text(&mut self.page.text, text.as_str(m).len())?;
        self.page.text.push_str(text.as_str(m));
        Ok(true)
    }

    fn text(&mut self, m: &mut Machine, letter: char, limit: Option<usize>) -> Result<(), Raise> {
        let term = self.argument(m)?;
        if letter == 'a' {
            return if self.atomic(m, term)? {
                Ok(())
            } else {
                Err(argument_error(m, letter, term))
            };
        }
        let text: Text = read(m, term).map_err(|_| argument_error(m, letter, term))?;
        match limit {
            Some(limit) => self.page.text.extend(text.as_str(m).chars().take(limit)),
            None => self.page.text.push_str(text.as_str(m)),
        }
        Ok(())
    }

    fn number(&mut self, m: &mut Machine, letter: char, count: Option<usize>) -> Result<(), Raise> {
        let expression = self.argument(m)?;
        if letter == 'd' && count.is_none() && expression.as_int().is_some() {
            return self.atomic(m, expression).map(drop);
        }
        let number = m.heap.as_number(expression).map_or_else(|| m.evaluate(expression), Ok)?;
        if !matches!(letter, 'r' | 'R' | 'I') {
            m.reserve_text(&mut self.page.text, count.unwrap_or(0))?;
            m.check_unstoppable_work(count.unwrap_or(0).saturating_pow(2) / 256)?;
        }
        let mut text = match (letter, number) {
            ('e' | 'E', number) => numbers::scientific(&number, count.unwrap_or(6)),
            ('f', number) => numbers::fixed(&number, count.unwrap_or(6)),
            ('g' | 'G', number) => numbers::general(&number, count.unwrap_or(6)),
            (_, Number::Int(value)) => integer_text(m, letter, &value.into(), count)?,
            (_, Number::Big(value)) => integer_text(m, letter, &value, count)?,
            _ => return Err(argument_error(m, letter, expression)),
        };
        if letter.is_ascii_uppercase() {
            text.make_ascii_uppercase();
        }
        m.append_text(&mut self.page.text, &text)
    }

    fn user_directive(&mut self, m: &mut Machine, letter: char, count: Option<usize>) -> Step {
        let Some(&(module, functor)) = m.extension::<UserDirectives>().0.get(&letter) else {
            let letter = m.atom(&letter.to_string());
            return Err(m.existence_error("format_character", letter));
        };
        let mut arguments = vec![match count {
            Some(count) => m.heap.integer(count.try_into().unwrap_or(i64::MAX)),
            None => m.atom("default"),
        }];
        while arguments.len() < functor.arity() {
            arguments.push(self.argument(m)?);
        }
        let goal = m.heap.compound(functor.name(), &arguments);
        Ok(Some(m.qualified(module, goal)))
    }
}

fn integer_text(
    m: &mut Machine,
    letter: char,
    value: &IBig,
    count: Option<usize>,
) -> Result<String, Raise> {
    Ok(match (letter, count) {
        ('d', _) => numbers::with_point(value, count.unwrap_or(0), None),
        ('D', _) => numbers::with_point(value, count.unwrap_or(0), Some((',', 3))),
        ('I', Some(0)) => value.to_string(),
        ('I', _) => numbers::with_point(value, 0, Some(('_', count.unwrap_or(3)))),
        (_, None) => value.in_radix(8).to_string(),
        (_, Some(radix @ 2..=36)) => value.in_radix(radix as _).to_string(),
        (_, Some(radix)) => {
            let radix = m.heap.integer(radix.try_into().unwrap_or(i64::MAX));
            return Err(m.domain_error("radix", radix));
        }
    })
}

fn character(m: &mut Machine, code: usize) -> Result<char, Raise> {
    let c = u32::try_from(code).ok().and_then(char::from_u32);
    c.ok_or_else(|| m.representation_error("code_point"))
}

fn format_error(m: &mut Machine, message: &str) -> Raise {
    m.error("format", &[message], &[])
}

fn argument_error(m: &mut Machine, letter: char, culprit: Cell) -> Raise {
    m.error("format_argument_type", &[&letter.to_string()], &[culprit])
}
