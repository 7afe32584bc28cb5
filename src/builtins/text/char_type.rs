//! `char_type/2` and `code_type/2`, in every mode.

use super::classes::{self, to_lower, to_upper};
use super::{Text, lists};
use crate::engine::{Machine, Outcome, Raise};
use crate::syntax::chars;
use crate::term::{Cell, atom};

builtins! {
    /// Char is of Type: `alnum`, `alpha`, `csym` (`alnum` or `_`), `csymf` (`alpha` or `_`),
    /// `ascii`, `white` (space or tab), `cntrl`, `digit`, `decimal` (a digit of any script),
    /// `space`, `print`, `graph`, `upper`, `lower`, `punct`, `end_of_file`, `end_of_line`,
    /// `newline`, `period`, `quote`, `prolog_var_start`, `prolog_atom_start`,
    /// `prolog_identifier_continue`, `prolog_symbol`, `upper(Lower)`, `lower(Upper)`,
    /// `to_lower(Upper)`, `to_upper(Lower)`, `paren(Close)`, `digit(Weight)`, `xdigit(Weight)` or
    /// `decimal(Weight)`. Either argument may be unbound.
    "char_type"/2 => fn(m, char: Cell, class: Cell) { classify(m, char, class, Form::Char) }

    /// As `char_type/2`, but gives character codes. Both take either.
    "code_type"/2 => fn(m, code: Cell, class: Cell) { classify(m, code, class, Form::Code) }

    /// Subject is each character of Class in turn: as a code if AsCodes is true.
    control "$each_of_type"/3 => fn(m, subject: Cell, class: Cell, as_codes: bool) {
        let (test, form) = (read_type(m, class)?, if as_codes { Form::Code } else { Form::Char });
        let first = m.retry_state().and_then(lists::as_code).unwrap_or('\0');
        let mut members = (first..=test.last_candidate()).filter(|&c| test.admits(c));
        let Some(member) = members.next() else { return Ok(false) };
        if let Some(next) = members.next() {
            m.retry_with(lists::code_term(next));
        }
        if let Some(value) = test.argument(m, member, form)
            && !m.unify(m.heap.arg(class, 0), value)?
        {
            return Ok(false);
        }
        let member = form.term(m, Some(member));
        m.unify(subject, member)
    }
}

#[derive(Clone, Copy)]
enum Test {
    /// Tests a character, and knows that none after the given one passes.
    Is(fn(char) -> bool, char),
    /// Gives the character's weight, and knows that none after the given one has a weight.
    Weight(fn(char) -> Option<u32>, char),
    /// Maps the character to its partner, and the partner back.
    Partner(fn(char) -> Option<char>, fn(char) -> Option<char>),
    EndOfFile,
}

const LAST_ASCII: char = '\x7f';

/// In the order in which an unbound type takes them.
const TYPES: &[(&str, Test)] = &[
    ("alnum", Test::Is(classes::is_alnum, char::MAX)),
    ("alpha", Test::Is(classes::is_alpha, char::MAX)),
    ("csym", Test::Is(|c| c == '_' || classes::is_alnum(c), char::MAX)),
    ("csymf", Test::Is(|c| c == '_' || classes::is_alpha(c), char::MAX)),
    ("prolog_var_start", Test::Is(chars::starts_variable, char::MAX)),
    ("prolog_atom_start", Test::Is(chars::starts_name, char::MAX)),
    ("prolog_identifier_continue", Test::Is(chars::is_alphanumeric, char::MAX)),
    ("prolog_symbol", Test::Is(chars::is_symbol, char::MAX)),
    ("decimal", Test::Is(classes::is_decimal, char::MAX)),
    ("decimal", Test::Weight(classes::decimal_weight, char::MAX)),
    ("ascii", Test::Is(|c| c.is_ascii(), LAST_ASCII)),
    ("white", Test::Is(|c| c == ' ' || c == '\t', LAST_ASCII)),
    ("cntrl", Test::Is(classes::is_control, '\u{2029}')),
    ("digit", Test::Is(|c| c.is_ascii_digit(), LAST_ASCII)),
    ("print", Test::Is(classes::is_printable, char::MAX)),
    ("space", Test::Is(classes::is_space, '\u{3000}')),
    ("graph", Test::Is(classes::is_graphic, char::MAX)),
    ("lower", Test::Is(classes::is_lower, char::MAX)),
    ("upper", Test::Is(classes::is_upper, char::MAX)),
    ("punct", Test::Is(classes::is_punctuation, char::MAX)),
    ("end_of_file", Test::EndOfFile),
    ("end_of_line", Test::Is(|c| ('\n'..='\r').contains(&c), LAST_ASCII)),
    ("newline", Test::Is(|c| c == '\n', LAST_ASCII)),
    ("period", Test::Is(|c| matches!(c, '.' | '!' | '?'), LAST_ASCII)),
    ("quote", Test::Is(|c| matches!(c, '\'' | '"' | '`'), LAST_ASCII)),
    ("lower", Test::Partner(upper_partner, lower_partner)),
    ("upper", Test::Partner(lower_partner, upper_partner)),
    ("to_lower", Test::Partner(|c| Some(to_upper(c)), |c| Some(to_lower(c)))),
    ("to_upper", Test::Partner(|c| Some(to_lower(c)), |c| Some(to_upper(c)))),
    ("paren", Test::Partner(|c| translate(c, "([{", ")]}"), |c| translate(c, ")]}", "([{"))),
    ("digit", Test::Weight(|c| c.to_digit(10), LAST_ASCII)),
    ("xdigit", Test::Weight(|c| c.to_digit(16), LAST_ASCII)),
];

fn upper_partner(character: char) -> Option<char> {
    classes::is_lower(character).then(|| to_upper(character))
}

fn lower_partner(character: char) -> Option<char> {
    classes::is_upper(character).then(|| to_lower(character))
}

fn translate(character: char, from: &str, to: &str) -> Option<char> {
    to.chars().nth(from.find(character)?)
}

impl Test {
    fn arity(self) -> usize {
        usize::from(matches!(self, Test::Weight(..) | Test::Partner(..)))
    }

    /// The argument of `class`, which names this type, if it has one.
    fn given(self, m: &Machine, class: Cell) -> Option<Cell> {
        (self.arity() == 1).then(|| m.heap.arg(class, 0))
    }

    fn last_candidate(self) -> char {
        match self {
            Test::Is(_, last) | Test::Weight(_, last) => last,
            _ => char::MAX,
        }
    }

    /// Whether `character` is of this type, for some value of its argument.
    fn admits(self, character: char) -> bool {
        match self {
            Test::Is(test, _) => test(character),
            Test::Weight(weight, _) => weight(character).is_some(),
            Test::Partner(partner, _) => partner(character).is_some(),
            Test::EndOfFile => false,
        }
    }

    /// The argument of this type for `character`, if it has one.
    fn argument(self, m: &mut Machine, character: char, form: Form) -> Option<Cell> {
        match self {
            Test::Weight(weight, _) => Some(Cell::int(weight(character)?.into())),
            Test::Partner(partner, _) => Some(form.term(m, Some(partner(character)?))),
            _ => None,
        }
    }
}

/// How characters are given back.
#[derive(Clone, Copy)]
enum Form {
    Char,
    Code,
}

impl Form {
    /// `None` is the end of a file.
    fn term(self, m: &mut Machine, character: Option<char>) -> Cell {
        match (self, character) {
            (Form::Char, Some(character)) => lists::char_term(m, character),
            (Form::Code, Some(character)) => lists::code_term(character),
            (Form::Char, None) => atom::END_OF_FILE.into(),
            (Form::Code, None) => Cell::int(-1),
        }
    }
}

/// A code or a text of one character; `None` for the end of a file.
#[inline]
fn read_character(m: &mut Machine, term: Cell) -> Result<Option<char>, Raise> {
    if let Some(character) = lists::as_code(term).or_else(|| lists::as_char(m, term)) {
        return Ok(Some(character));
    }
    match term.as_int() {
        Some(-1) => Ok(None),
        Some(0..) => Err(m.domain_error("character", term)),
        _ if term == atom::END_OF_FILE.into() => Ok(None),
        _ => {
            let text = Text::read_any(m, term, "character")?;
            text.as_str(m).parse().map(Some).map_err(|_| m.type_error("character", term))
        }
    }
}

fn read_type(m: &mut Machine, term: Cell) -> Result<Test, Raise> {
    let test = m.heap.callable_functor(term).and_then(|functor| {
        let name = match m.atoms.text(functor.name()) {
            // What other systems call them.
            "whitespace" => "space",
            "decimal_digit" => "digit",
            name => name,
        };
        let initial = name.bytes().next();
        TYPES.iter().find(|(known, test)| {
            known.bytes().next() == initial && *known == name && test.arity() == functor.arity()
        })
    });
    test.map(|&(_, test)| test).ok_or_else(|| m.expected("char_type", term))
}

fn classify(m: &mut Machine, subject: Cell, class: Cell, form: Form) -> Outcome {
    // A loop over all codes meets the surrogates, which are no characters and so of no type.
    if let Some(0xd800..=0xdfff) = subject.as_int() {
        return Ok(false);
    }
    if class.is_var() && !subject.is_var() {
        let character = read_character(m, subject)?;
        let types = types_of(m, character, form);
        let types = m.heap.list(&types);
        let goal = m.term("$member", &[class, types]);
        return m.defer(goal);
    }
    let test = read_type(m, class)?;
    if subject.is_var() {
        return find_members(m, subject, class, test, form);
    }
    let Some(character) = read_character(m, subject)? else {
        return Ok(matches!(test, Test::EndOfFile));
    };
    match (test, test.given(m, class)) {
        (_, None) => Ok(test.admits(character)),
        (Test::Partner(partner, inverse), Some(argument)) if !argument.is_var() => {
            Ok(read_character(m, argument)?.is_some_and(|other| {
                partner(character) == Some(other) || inverse(other) == Some(character)
            }))
        }
        (_, Some(argument)) => match test.argument(m, character, form) {
            Some(value) => m.unify(argument, value),
            None => Ok(false),
        },
    }
}

fn types_of(m: &mut Machine, character: Option<char>, form: Form) -> Vec<Cell> {
    let Some(character) = character else { return vec![atom::END_OF_FILE.into()] };
    let types = TYPES.iter().filter(|(_, test)| test.admits(character));
    let term = |&(name, test): &(&str, Test)| {
        let argument = test.argument(m, character, form);
        m.term(name, argument.as_slice())
    };
    types.map(term).collect()
}

fn find_members(m: &mut Machine, subject: Cell, class: Cell, test: Test, form: Form) -> Outcome {
    let given = test.given(m, class).filter(|argument| !argument.is_var());
    let found = match (test, given) {
        (Test::EndOfFile, _) => {
            let end = form.term(m, None);
            return m.unify(subject, end);
        }
        (Test::Partner(_, inverse), Some(given)) => read_character(m, given)?.and_then(inverse),
        (Test::Weight(weight, LAST_ASCII), Some(given)) => {
            let has_weight = |&c: &char| weight(c).map(i64::from) == given.as_int();
            ('0'..='9').chain('a'..='f').filter(|&c| test.admits(c)).find(has_weight)
        }
        _ => {
            let as_codes = Cell::boolean(matches!(form, Form::Code));
            let goal = m.term("$each_of_type", &[subject, class, as_codes]);
            return m.defer(goal);
        }
    };
    let Some(character) = found else { return Ok(false) };
    let character = form.term(m, Some(character));
    m.unify(subject, character)
}
