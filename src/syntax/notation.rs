//! Chooses how a compound term is written. A special notation is chosen only where it reads back.

use std::borrow::Cow;

use dashu_int::IBig;

use super::lexeme::Lexeme;
use super::{Operator, Writer, chars};
use crate::term::{Cell, Functor, Number, atom};

pub enum Notation<'w> {
    /// `name(arguments)`
    Canonical,
    List,
    Curly,
    Prefix(Operator),
    Infix(Operator),
    Postfix(Operator),
    Dict,
    DictAccess,
    /// A numbered variable, or what `portray/1` wrote.
    Text(Cow<'w, str>),
}

impl Notation<'_> {
    pub fn priority(&self) -> u16 {
        match self {
            Notation::Prefix(operator)
            | Notation::Infix(operator)
            | Notation::Postfix(operator) => operator.priority,
            Notation::DictAccess => Operator::DICT_ACCESS.priority,
            _ => 0,
        }
    }
}

impl<'w> Writer<'w> {
    /// The notation of `term`; `Canonical` if it is not compound.
    pub(super) fn notation(&self, term: Cell) -> Notation<'w> {
        let Some(functor) = self.heap.functor(term) else { return Notation::Canonical };
        let options = self.options;
        let is_all_canonical = options.ignore_ops && self.flags.standard_output;
        let has_dicts = self.flags.extended_terms;
        let special = match (functor.name(), functor.arity()) {
            _ if functor == Functor::LIST => {
                let is_canonical = is_all_canonical || options.dotlists || options.no_lists;
                Some(if is_canonical { Notation::Canonical } else { Notation::List })
            }
            (atom::CURLY, 1) if options.brace_terms.unwrap_or(!is_all_canonical) => {
                Some(Notation::Curly)
            }
            (atom::NUMBERED_VAR, 1) if options.numbervars => {
                self.variable_name(self.heap.arg(term, 0)).map(Notation::Text)
            }
            (atom::DICT, _) if has_dicts && self.is_dict(term) => Some(Notation::Dict),
            (atom::DICT_ACCESS, 2) if has_dicts && !options.ignore_ops && self.is_access(term) => {
                Some(Notation::DictAccess)
            }
            (name, 1) if Some(name) == options.verbatim => {
                self.heap.as_string(self.heap.arg(term, 0)).map(|text| Notation::Text(text.into()))
            }
            _ => None,
        };
        special.or_else(|| self.operator_notation(functor)).unwrap_or(Notation::Canonical)
    }

    fn operator_notation(&self, functor: Functor) -> Option<Notation<'w>> {
        if self.options.ignore_ops || functor.arity() > 2 {
            return None;
        }
        let roles = self.operators.roles(functor.name());
        match functor.arity() {
            2 => roles.infix.map(Notation::Infix),
            // The strict reader takes `table-1` for a pair.
            1 if !roles.is_reserved && !self.flags.loose_priorities => None,
            1 if roles.prefix.is_some() => roles.prefix.map(Notation::Prefix),
            1 if roles.infix.is_none() => roles.postfix.map(Notation::Postfix),
            _ => None,
        }
    }

    /// The name that `'$VAR'(number)` stands for.
    fn variable_name(&self, number: Cell) -> Option<Cow<'w, str>> {
        if let Some(index) = number.as_int().and_then(|index| usize::try_from(index).ok()) {
            return Some(letter_name(index).into());
        }
        if let Some(Number::Big(index)) = self.heap.as_number(number)
            && index > IBig::ZERO
        {
            let letter = letter_name(usize::from(&index % 26u8));
            return Some(format!("{letter}{}", index / 26u8).into());
        }
        if self.flags.standard_output {
            return None;
        }
        if let Some(negative) = number.as_int() {
            return Some(format!("S_{}", -negative).into());
        }
        let name = self.atoms.text(number.as_atom()?);
        (Lexeme::first(name) == Some((Lexeme::Variable, name.len()))).then_some(name.into())
    }

    fn is_dict(&self, term: Cell) -> bool {
        let Some((&tag, pairs)) = self.heap.args(term).split_first() else { return false };
        let tag = self.heap.deref(tag);
        let is_plain_atom = tag.as_atom().is_some_and(|name| {
            let is_symbolic = self.atoms.text(name).starts_with(chars::is_symbol);
            let is_operator = self.operators.roles(name).is_operator();
            name != atom::NIL && name != atom::CURLY && !(is_symbolic && is_operator)
        });
        let is_numbered = || self.heap.match_compound::<1>(tag, atom::NUMBERED_VAR).is_some();
        let mut keys = pairs.iter().step_by(2).map(|&key| self.heap.deref(key));
        (tag.is_var() || is_plain_atom || (self.options.numbervars && is_numbered()))
            && pairs.len() % 2 == 0
            && keys.all(|key| key.is_atom() || key.as_int().is_some())
    }

    fn is_access(&self, term: Cell) -> bool {
        let (dict, key) = (self.heap.arg(term, 0), self.heap.arg(term, 1));
        let is_word = |term: Cell| {
            self.heap.callable_functor(term).is_some_and(|functor| {
                let name = self.atoms.text(functor.name());
                Lexeme::first(name) == Some((Lexeme::Name, name.len()))
            })
        };
        let is_numbered = self.options.numbervars
            && self
                .heap
                .match_compound(key, atom::NUMBERED_VAR)
                .is_some_and(|[number]| self.variable_name(number).is_some());
        // Two integer keys in a row would read as a float.
        let is_index = key.as_int().is_some_and(|index| index >= 0) && !dict.is_compound();
        (!dict.is_atomic() || is_word(dict))
            && (key.is_var() || is_numbered || is_index || is_word(key))
            && !self.operators.roles(atom::DOT).is_operator()
    }
}

/// `A` to `Z`, then `A1` to `Z1`, and so on.
pub fn letter_name(index: usize) -> String {
    let letter = char::from(b'A' + (index % 26) as u8);
    if index < 26 { letter.into() } else { format!("{letter}{}", index / 26) }
}
