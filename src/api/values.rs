//! Between terms and Rust's own types.

use dashu_int::IBig;

use super::term::Node;
use super::{Error, Term};
use crate::term::Number;

impl Term {
    pub(super) fn mismatch(&self, expected: &'static str) -> Error {
        Error::Type { expected, found: self.clone() }
    }

    pub(super) fn from_number(number: Number) -> Term {
        Term(match number {
            Number::Int(value) => Node::Integer(value),
            Number::Float(value) => Node::Float(value),
            wide => Node::Wide(wide.into()),
        })
    }
}

macro_rules! integers {
    ($($type:ident)*) => {$(
        impl From<$type> for Term {
            fn from(value: $type) -> Term {
                let small = TryInto::<i64>::try_into(value).ok().map(Number::Int);
                Term::from_number(small.unwrap_or_else(|| IBig::from(value).into()))
            }
        }

        impl TryFrom<&Term> for $type {
            type Error = Error;

            fn try_from(term: &Term) -> Result<$type, Error> {
                let value = match &term.0 {
                    Node::Integer(value) => TryInto::<$type>::try_into(*value).ok(),
                    Node::Wide(number) => match &**number {
                        Number::Big(value) => $type::try_from(value).ok(),
                        _ => return Err(term.mismatch("integer")),
                    },
                    _ => return Err(term.mismatch("integer")),
                };
                value.ok_or_else(|| term.mismatch(stringify!($type)))
            }
        }
    )*};
}

integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

impl From<f64> for Term {
    fn from(value: f64) -> Term {
        Term(Node::Float(value))
    }
}

/// Any number, rounded to the nearest float.
impl TryFrom<&Term> for f64 {
    type Error = Error;

    fn try_from(term: &Term) -> Result<f64, Error> {
        let value = match &term.0 {
            Node::Float(value) => Some(*value),
            Node::Integer(value) => Some(*value as f64),
            Node::Wide(number) => number.to_rational().map(|exact| exact.to_f64().value()),
            _ => None,
        };
        value.ok_or_else(|| term.mismatch("number"))
    }
}

/// The atom `true` or `false`.
impl From<bool> for Term {
    fn from(value: bool) -> Term {
        Term::atom(if value { "true" } else { "false" })
    }
}

impl TryFrom<&Term> for bool {
    type Error = Error;

    fn try_from(term: &Term) -> Result<bool, Error> {
        term.as_atom().and_then(|word| word.parse().ok()).ok_or_else(|| term.mismatch("bool"))
    }
}

impl From<&str> for Term {
    fn from(text: &str) -> Term {
        Term::string(text)
    }
}

impl From<String> for Term {
    fn from(text: String) -> Term {
        Term::string(&text)
    }
}

/// The text of an atom or a string.
impl<'t> TryFrom<&'t Term> for &'t str {
    type Error = Error;

    fn try_from(term: &'t Term) -> Result<&'t str, Error> {
        term.as_atom().or_else(|| term.as_string()).ok_or_else(|| term.mismatch("text"))
    }
}

/// The text of an atom or a string.
impl TryFrom<&Term> for String {
    type Error = Error;

    fn try_from(term: &Term) -> Result<String, Error> {
        <&str>::try_from(term).map(str::to_owned)
    }
}

/// A list.
impl<T: Into<Term>> From<Vec<T>> for Term {
    fn from(items: Vec<T>) -> Term {
        Term::list(items)
    }
}

/// The elements of a list.
impl<'t, T: TryFrom<&'t Term, Error = Error>> TryFrom<&'t Term> for Vec<T> {
    type Error = Error;

    fn try_from(term: &'t Term) -> Result<Vec<T>, Error> {
        term.as_list().ok_or_else(|| term.mismatch("list"))?.into_iter().map(T::try_from).collect()
    }
}

impl From<&Term> for Term {
    fn from(term: &Term) -> Term {
        term.clone()
    }
}
