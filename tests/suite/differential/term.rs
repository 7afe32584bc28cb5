//! Terms as plain trees.

use std::fmt;
use std::rc::Rc;

#[derive(Clone, PartialEq, Debug)]
pub enum Term {
    Var(usize),
    Int(i64),
    /// The text of a term that the reference does not know.
    Text(&'static str),
    /// An atom if it has no arguments.
    App(&'static str, Rc<[Term]>),
}

pub fn app<const N: usize>(name: &'static str, args: [Term; N]) -> Term {
    Term::App(name, args.into())
}

pub fn atom(name: &'static str) -> Term {
    app(name, [])
}

impl Term {
    pub fn parts(&self) -> (&'static str, &[Term]) {
        match self {
            Term::App(name, args) => (name, args),
            _ => ("", &[]),
        }
    }
}

impl fmt::Display for Term {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Term::Var(number) => write!(out, "_V{number}"),
            Term::Int(value) => write!(out, "{value}"),
            Term::Text(text) => write!(out, "({text})"),
            Term::App(name, args) => {
                write!(out, "'{}'", name.replace('\\', "\\\\"))?;
                let args: Vec<String> = args.iter().map(Term::to_string).collect();
                if args.is_empty() { Ok(()) } else { write!(out, "({})", args.join(",")) }
            }
        }
    }
}
