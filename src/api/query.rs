//! A goal, and its answers. The Prolog half is `lib/boot/query.pl`.

use std::fmt;
use std::iter::FusedIterator;
use std::ops::Index;

use super::convert::{Exporter, Importer};
use super::{Error, Machine, Term};
use crate::engine::{self, Stop};
use crate::term::{Cell, atom};

/// The answers of a goal, found one at a time. An error is the last item. Dropping a query cuts
/// it, which runs its cleanup goals.
#[must_use = "a query does nothing until an answer is asked for"]
pub struct Query<'m> {
    machine: &'m mut Machine,
    state: State,
}

enum State {
    Unasked { goal: String, inputs: Vec<Term> },
    Open,
    Finished,
}

impl<'m> Query<'m> {
    pub(super) fn new(machine: &'m mut Machine, goal: &str) -> Query<'m> {
        Query { machine, state: State::Unasked { goal: goal.to_owned(), inputs: Vec::new() } }
    }

    /// Gives the goal's variable `name` a value, which is never read as Prolog text. The query
    /// raises an existence error if the goal has no such variable.
    ///
    /// ```
    /// let mut machine = hornbill::Machine::new();
    /// let mut query = machine.query("string_length(Text, N)").bind("Text", "a), halt, (b");
    /// assert_eq!(query.next().unwrap()?["N"].as_i64(), Some(12));
    /// # Ok::<(), hornbill::Error>(())
    /// ```
    ///
    /// # Panics
    /// If an answer has already been asked for.
    pub fn bind(mut self, name: &str, value: impl Into<Term>) -> Query<'m> {
        let State::Unasked { inputs, .. } = &mut self.state else {
            panic!("`bind` must come before the first answer");
        };
        inputs.push(Term::compound("=", [Term::atom(name), value.into()]));
        self
    }

    fn open(&mut self, goal: &str, inputs: Vec<Term>) {
        let m = &mut *self.machine.engine;
        let inputs = Term::list(inputs);
        let inputs = Importer::new(&mut m.heap, &mut m.atoms).import(&inputs);
        let args = [m.heap.string(goal), inputs, m.heap.new_var(), m.heap.new_var()];
        let goal = m.term("$embedded_query", &args);
        m.open_query(atom::SYSTEM, goal);
        self.machine.has_open_query = true;
    }
}

impl Iterator for Query<'_> {
    type Item = Result<Answer, Error>;

    fn next(&mut self) -> Option<Result<Answer, Error>> {
        match std::mem::replace(&mut self.state, State::Finished) {
            State::Unasked { goal, inputs } => self.open(&goal, inputs),
            State::Open => {}
            State::Finished => return None,
        }
        let m = &mut *self.machine.engine;
        let item = match m.next_answer() {
            Stop::Answer => Some(Ok(Answer::of_open_query(m))),
            Stop::Exhausted => None,
            Stop::Raised(ball) => Some(Err(Error::Exception(Exporter::new(m).export(ball)))),
            Stop::Aborted => Some(Err(Error::Aborted)),
            Stop::Halted(status) => {
                m.remove_temporary_files();
                Some(Err(Error::Halted(status)))
            }
        };
        if matches!(item, Some(Ok(_))) && m.has_alternatives() {
            self.state = State::Open;
        } else {
            self.machine.close_query();
        }
        match self.machine.engine.streams.flush_all().pop() {
            // An exception says more than the loss of the output that led up to it.
            Some((_, error)) if !matches!(item, Some(Err(Error::Exception(_)))) => {
                self.state = State::Finished;
                Some(Err(Error::Output(error)))
            }
            _ => item,
        }
    }
}

impl FusedIterator for Query<'_> {}

impl Drop for Query<'_> {
    fn drop(&mut self) {
        // A panic in the caller's stream leaves the engine in the middle of an instruction.
        if self.machine.has_open_query && !std::thread::panicking() {
            self.machine.close_query();
            self.machine.engine.streams.flush_all();
        }
    }
}

impl fmt::Debug for Query<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Query").finish_non_exhaustive()
    }
}

/// The values of a goal's variables in one solution. Variables whose names start with `_` are
/// left out. Indexing by name panics where [`get`](Self::get) gives `None`.
///
/// ```
/// let mut machine = hornbill::Machine::new();
/// let answer = machine.query("X = f(Y, 1), _Hidden = 2, dif(Y, a)").next().unwrap()?;
/// assert_eq!(answer.to_string(), "X = f(Y,1), dif(Y,a)");
/// assert_eq!(answer["Y"].as_variable(), Some("Y"));
/// assert_eq!(answer.get("_Hidden"), None);
/// # Ok::<(), hornbill::Error>(())
/// ```
#[derive(Clone, PartialEq, Debug)]
pub struct Answer {
    bindings: Vec<(String, Term)>,
    constraints: Vec<Term>,
}

impl Answer {
    fn of_open_query(m: &engine::Machine) -> Answer {
        let items = |position| m.heap.list_items(m.heap.arg(m.query_goal(), position)).0;
        let parts = |binding| Some((m.heap.arg(binding, 0).as_atom()?, m.heap.arg(binding, 1)));
        let named = items(2).into_iter().filter_map(parts);
        let mut named: Vec<(&str, Cell)> =
            named.map(|(name, value)| (m.atoms.text(name), value)).collect();
        let mut exporter = Exporter::new(m);
        named.iter().for_each(|&(name, value)| exporter.name(name, value));
        named.retain(|(name, _)| !name.starts_with('_'));
        let bindings = named.iter().map(|&(name, value)| (name.to_owned(), exporter.export(value)));
        let bindings = bindings.collect();
        let constraints = items(3).into_iter().map(|goal| exporter.export(goal)).collect();
        Answer { bindings, constraints }
    }

    /// The value of the variable `name`.
    pub fn get(&self, name: &str) -> Option<&Term> {
        self.bindings().find_map(|(known, value)| (known == name).then_some(value))
    }

    /// Each variable with its value, in the order of the goal's text.
    pub fn bindings(&self) -> impl Iterator<Item = (&str, &Term)> {
        self.bindings.iter().map(|(name, value)| (name.as_str(), value))
    }

    /// The goals that must still hold of the unbound variables, such as `dif(X, a)`.
    pub fn constraints(&self) -> &[Term] {
        &self.constraints
    }
}

impl Index<&str> for Answer {
    type Output = Term;

    fn index(&self, name: &str) -> &Term {
        self.get(name).unwrap_or_else(|| panic!("the answer has no variable {name}"))
    }
}

/// Writes the answer as a goal on one line, or as `true`.
impl fmt::Display for Answer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut separator = "";
        for (name, value) in self.bindings() {
            if value.as_variable() != Some(name) {
                write!(f, "{}{name} = ", std::mem::replace(&mut separator, ", "))?;
                value.write(f, Some(699))?;
            }
        }
        for goal in &self.constraints {
            f.write_str(std::mem::replace(&mut separator, ", "))?;
            goal.write(f, Some(999))?;
        }
        if separator.is_empty() { f.write_str("true") } else { Ok(()) }
    }
}
