//! A term that belongs to no machine.
//!
//! Invariant: a term is finite, though it may share subterms. Nothing here recurses over one.

use std::fmt;
use std::str::FromStr;
use std::sync::Arc;

use super::Error;
use super::convert::{Exporter, Importer};
use crate::syntax::{
    Cause, Operators, ReadError, ReadOptions, Reader, Source, SyntaxFlags, TextSource,
    WriteOptions, Writer,
};
use crate::term::{Atoms, Handle, Heap, Number, Set, atom};

/// Copying a text of up to this many bytes is cheaper than keeping it shared.
pub(super) const SHORT_TEXT: usize = 64;
/// How much `{:?}` shows.
const DEBUG_CHARS: usize = 10_000;

/// A Prolog term, of any depth. Cloning one is cheap.
///
/// `[]` is an atom and a list cell is `'.'/2`. Two variables are the same if their names are.
/// A cyclic term leaves a machine as `@(Template, [Variable = Value, ...])`, which is finite.
///
/// Terms are parsed and displayed in the default dialect with the standard operators, which is
/// also the way to make and read big integers and rationals. `From` and `TryFrom` convert numbers,
/// truth values, text and lists.
///
/// A small term that shares subterms can stand for a text of any length. So `{:.N}` displays at
/// most N characters and then `…`, and `{:?}` does the same with 10,000.
///
/// ```
/// use hornbill::Term;
///
/// let term = Term::compound("size", [Term::atom("A4"), Term::list([210, 297])]);
/// assert_eq!(term.to_string(), "size('A4',[210,297])");
/// assert_eq!(term, "size('A4', [210, 297])".parse()?);
///
/// let (name, args) = term.as_compound().unwrap();
/// assert_eq!((name, args[0].as_atom()), ("size", Some("A4")));
/// # Ok::<(), hornbill::Error>(())
/// ```
#[derive(Clone)]
pub struct Term(pub(super) Node);

#[derive(Clone)]
pub(super) enum Node {
    Variable(Arc<str>),
    Atom(Arc<str>),
    Integer(i64),
    Float(f64),
    /// A big integer or a rational.
    Wide(Arc<Number>),
    String(Arc<str>),
    Handle(Handle),
    Compound(Arc<Compound>),
}

pub(super) struct Compound {
    pub name: Arc<str>,
    pub args: Vec<Term>,
}

impl Term {
    /// The atom with this text.
    pub fn atom(text: &str) -> Term {
        Term(Node::Atom(text.into()))
    }

    /// The string with this text. `From<&str>` and `From<String>` make strings too.
    pub fn string(text: &str) -> Term {
        Term(Node::String(text.into()))
    }

    /// A variable. It is the same in all the values bound in one query, and is none of the
    /// goal's own.
    pub fn variable(name: &str) -> Term {
        Term(Node::Variable(name.into()))
    }

    /// `name(args...)`.
    pub fn compound(name: &str, args: impl IntoIterator<Item = impl Into<Term>>) -> Term {
        Term::from_parts(name.into(), args.into_iter().map(Into::into).collect())
    }

    /// The list of `items`.
    pub fn list(items: impl IntoIterator<Item = impl Into<Term>>) -> Term {
        let items: Vec<Term> = items.into_iter().map(Into::into).collect();
        let dot: Arc<str> = ".".into();
        let cons = |tail, head| Term::from_parts(dot.clone(), vec![head, tail]);
        items.into_iter().rfold(Term::atom("[]"), cons)
    }

    pub(super) fn from_parts(name: Arc<str>, args: Vec<Term>) -> Term {
        Term(Node::Compound(Arc::new(Compound { name, args })))
    }

    /// The text of an atom.
    pub fn as_atom(&self) -> Option<&str> {
        if let Node::Atom(text) = &self.0 { Some(text) } else { None }
    }

    /// The text of a string.
    pub fn as_string(&self) -> Option<&str> {
        if let Node::String(text) = &self.0 { Some(text) } else { None }
    }

    /// The name of a variable: the goal's name for it, or else `_1`, `_2` and so on.
    pub fn as_variable(&self) -> Option<&str> {
        if let Node::Variable(name) = &self.0 { Some(name) } else { None }
    }

    /// The value of an integer that fits.
    pub fn as_i64(&self) -> Option<i64> {
        if let Node::Integer(value) = self.0 { Some(value) } else { None }
    }

    /// The value of a float.
    pub fn as_f64(&self) -> Option<f64> {
        if let Node::Float(value) = self.0 { Some(value) } else { None }
    }

    /// The name and the arguments of a compound term.
    pub fn as_compound(&self) -> Option<(&str, &[Term])> {
        if let Node::Compound(term) = &self.0 { Some((&term.name, &term.args)) } else { None }
    }

    /// The elements of a list that ends in `[]`.
    pub fn as_list(&self) -> Option<Vec<&Term>> {
        let (mut items, mut rest) = (Vec::new(), self);
        while let Some((".", [head, tail])) = rest.as_compound() {
            items.push(head);
            rest = tail;
        }
        (rest.as_atom() == Some("[]")).then_some(items)
    }

    /// About how much memory the term takes. What is shared counts once.
    pub(super) fn bytes(&self) -> usize {
        let (mut bytes, mut seen, mut pending) = (0, Set::default(), vec![self]);
        while let Some(term) = pending.pop() {
            bytes += size_of::<Term>();
            if term.shared_address().is_some_and(|address| !seen.insert(address)) {
                continue;
            }
            bytes += match &term.0 {
                Node::Variable(text) | Node::Atom(text) | Node::String(text) => text.len(),
                Node::Integer(_) | Node::Float(_) | Node::Handle(_) => 0,
                Node::Wide(number) => number.bytes(),
                Node::Compound(compound) => {
                    pending.extend(&compound.args);
                    size_of::<Compound>()
                }
            };
        }
        bytes
    }

    /// What identifies the contents of this term, if they may be large and another has them too.
    pub(super) fn shared_address(&self) -> Option<usize> {
        fn of<T: ?Sized>(shared: &Arc<T>) -> Option<usize> {
            (Arc::strong_count(shared) > 1).then(|| Arc::as_ptr(shared).addr())
        }
        match &self.0 {
            Node::Atom(text) | Node::String(text) if text.len() > SHORT_TEXT => of(text),
            Node::Wide(number) => of(number),
            Node::Compound(compound) => of(compound),
            _ => None,
        }
    }

    /// Writes the term quoted, as an operand of at most `priority` if that is given.
    pub(super) fn write(&self, f: &mut dyn fmt::Write, priority: Option<u16>) -> fmt::Result {
        let (mut heap, mut atoms) = (Heap::default(), Atoms::default());
        let operators = Operators::new(&mut atoms);
        let mut importer = Importer::new(&mut heap, &mut atoms);
        let term = importer.import(self);
        let variable_names = importer.variable_names();
        let mut options = WriteOptions { quoted: true, variable_names, ..WriteOptions::default() };
        if let Some(priority) = priority {
            (options.priority, options.is_operand) = (priority, true);
        }
        let (operators, flags) =
            (operators.scope(std::array::from_fn(|_| atom::USER), false), SyntaxFlags::DEFAULT);
        Writer { heap: &heap, atoms: &atoms, operators, flags, options: &options }.write(term, f)
    }
}

impl Drop for Compound {
    fn drop(&mut self) {
        let mut orphans = std::mem::take(&mut self.args);
        while let Some(orphan) = orphans.pop() {
            if let Node::Compound(shared) = orphan.0
                && let Some(mut compound) = Arc::into_inner(shared)
            {
                orphans.append(&mut compound.args);
            }
        }
    }
}

/// As `==/2`: `1` and `1.0` differ, and a NaN equals itself.
impl PartialEq for Term {
    fn eq(&self, other: &Term) -> bool {
        let mut pending = vec![(self, other)];
        let mut compared = Set::default();
        while let Some((left, right)) = pending.pop() {
            let is_equal = match (&left.0, &right.0) {
                (Node::Variable(a), Node::Variable(b))
                | (Node::Atom(a), Node::Atom(b))
                | (Node::String(a), Node::String(b)) => a == b,
                (Node::Integer(a), Node::Integer(b)) => a == b,
                (Node::Float(a), Node::Float(b)) => a.to_bits() == b.to_bits(),
                (Node::Wide(a), Node::Wide(b)) => a == b,
                (Node::Handle(a), Node::Handle(b)) => a == b,
                (Node::Compound(a), Node::Compound(b)) => {
                    let is_shared = Arc::strong_count(a) > 1 || Arc::strong_count(b) > 1;
                    if !is_shared || compared.insert((Arc::as_ptr(a), Arc::as_ptr(b))) {
                        pending.extend(a.args.iter().zip(&b.args).rev());
                    }
                    a.name == b.name && a.args.len() == b.args.len()
                }
                _ => false,
            };
            if !is_equal {
                return false;
            }
        }
        true
    }
}

impl Eq for Term {}

impl fmt::Display for Term {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_padded(f, f.precision(), |out| self.write(out, None))
    }
}

impl fmt::Debug for Term {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_padded(f, f.precision().or(Some(DEBUG_CHARS)), |out| self.write(out, None))
    }
}

/// Gives `f` at most `limit` characters of what `write` writes, padded to the width that it asks for.
pub(super) fn write_padded(
    f: &mut fmt::Formatter<'_>,
    limit: Option<usize>,
    write: impl FnOnce(&mut dyn fmt::Write) -> fmt::Result,
) -> fmt::Result {
    if limit.is_none() && f.width().is_none() {
        return write(f);
    }
    let mut clipped = Clipped { text: String::new(), room: limit.unwrap_or(usize::MAX) };
    if write(&mut clipped).is_err() {
        clipped.text.push('…');
    }
    let (text, width) = (clipped.text, f.width().unwrap_or(0));
    match f.align() {
        Some(fmt::Alignment::Right) => write!(f, "{text:>width$}"),
        Some(fmt::Alignment::Center) => write!(f, "{text:^width$}"),
        _ => write!(f, "{text:width$}"),
    }
}

/// Refuses what there is no room for, which stops the writer.
struct Clipped {
    text: String,
    room: usize,
}

impl fmt::Write for Clipped {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for character in text.chars() {
            self.room = self.room.checked_sub(1).ok_or(fmt::Error)?;
            self.text.push(character);
        }
        Ok(())
    }
}

/// Reads one term, with or without its full stop.
impl FromStr for Term {
    type Err = Error;

    fn from_str(text: &str) -> Result<Term, Error> {
        let (mut heap, mut atoms) = (Heap::default(), Atoms::default());
        let operators = Operators::new(&mut atoms);
        let options = ReadOptions::new(
            SyntaxFlags::DEFAULT,
            operators.scope(std::array::from_fn(|_| atom::USER), false),
        );
        let options = ReadOptions { is_end_optional: true, ..options };
        let (mut reader, mut source) = (Reader::default(), TextSource::new(text));
        let (cause, place) = match reader.read(&mut source, &mut heap, &mut atoms, options) {
            Ok(clause) => match clause.term {
                Some(term) if source.buffered().trim().is_empty() => {
                    let mut exporter = Exporter::of_heap(&heap, &atoms);
                    reader
                        .variables()
                        .for_each(|variable| exporter.name(variable.name, variable.cell));
                    return Ok(exporter.export(term));
                }
                Some(_) => (Cause::EndOfClauseExpected, source.place()),
                None => (Cause::EndOfFile, source.place()),
            },
            Err(ReadError::Syntax(cause, place)) => (cause, place),
            Err(ReadError::Io(_)) => (Cause::EndOfFile, source.place()),
        };
        let cause = cause.to_term(&mut heap, &mut atoms);
        let formal =
            Term::compound("syntax_error", [Exporter::of_heap(&heap, &atoms).export(cause)]);
        let context = Term::compound("string", [text.into(), Term::from(place.offset as i64)]);
        Err(Error::Exception(Term::compound("error", [formal, context])))
    }
}
