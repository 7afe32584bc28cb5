//! The errors and warnings of a load, as values.

use std::fmt;

use super::Term;
use super::convert::Exporter;
use crate::meter::Charge;
use crate::term::{Atom, Cell};

/// How grave a [`Diagnostic`] is.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
#[non_exhaustive]
pub enum Severity {
    /// The clause was loaded, or the directive ran, but probably not as meant.
    Warning,
    /// The clause or the directive was given up.
    Error,
}

/// An error or a warning about a program. It displays as `file:line:column: error: message`.
#[derive(Clone, PartialEq, Debug)]
pub struct Diagnostic {
    severity: Severity,
    place: Option<(String, u64, u64)>,
    message: String,
    term: Term,
}

impl Diagnostic {
    /// Whether this is an error or a warning.
    pub fn severity(&self) -> Severity {
        self.severity
    }

    /// The path of the file, or the name that the text was given.
    pub fn file(&self) -> Option<&str> {
        self.place.as_ref().map(|place| place.0.as_str())
    }

    /// The line, counted from 1.
    pub fn line(&self) -> Option<u64> {
        self.place.as_ref().map(|place| place.1)
    }

    /// The column, counted from 1.
    pub fn column(&self) -> Option<u64> {
        self.place.as_ref().map(|place| place.2)
    }

    /// What is wrong, in words that may change between releases.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// What is wrong, as the term that `print_message/2` was given.
    pub fn term(&self) -> &Term {
        &self.term
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some((file, line, column)) = &self.place {
            write!(f, "{file}:{line}:{column}: ")?;
        }
        let kind = match self.severity {
            Severity::Warning => "warning",
            Severity::Error => "error",
        };
        write!(f, "{kind}: {}", self.message)
    }
}

/// What the load that is running has reported, if its caller wants that.
#[derive(Default)]
pub(super) struct Collector(pub Option<Vec<(Diagnostic, Charge)>>);

builtins! {
    /// True when errors and warnings go to the host, and are not printed.
    "$is_collecting"/0 => fn(m) { Ok(m.extension::<Collector>().0.is_some()) }

    /// Hands the host an error or a warning. Place is `place(File, Line, Column)`, if it has one.
    "$collect_message"/4 => fn(m, kind: Atom, message: Cell, place: Cell, text: String) {
        let severity = if m.atoms.text(kind) == "error" { Severity::Error } else { Severity::Warning };
        let [term, place] = [message, place].map(|term| Exporter::new(m).export(term));
        let charge = m.db.meter.charge(text.len() + term.bytes() + place.bytes() + size_of::<Diagnostic>());
        let diagnostic = Diagnostic { severity, place: position(&place), message: text, term };
        let Some(found) = &mut m.extension::<Collector>().0 else { return Ok(false) };
        found.push((diagnostic, charge));
        Ok(true)
    }
}

fn position(place: &Term) -> Option<(String, u64, u64)> {
    let ("place", [file, line, column]) = place.as_compound()? else { return None };
    let column = u64::try_from(column).ok()?.checked_add(1)?;
    Some((file.try_into().ok()?, line.try_into().ok()?, column))
}
