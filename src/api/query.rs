//! A goal, and its answers. The Prolog half is `lib/boot/query.pl`.

use std::fmt;
use std::iter::FusedIterator;
use std::ops::Index;

use super::convert::{Exporter, Importer};
use super::host::Host;
use super::term::write_padded;
use super::{Error, Limit, Machine, Term, machine};
use crate::engine::{self, Resource, Stop};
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
}

impl Iterator for Query<'_> {
    type Item = Result<Answer, Error>;

    fn next(&mut self) -> Option<Result<Answer, Error>> {
        let state = std::mem::replace(&mut self.state, State::Finished);
        if let State::Finished = state {
            return None;
        }
        let step = self.machine.guarded(|machine| {
            if let State::Unasked { goal, inputs } = state {
                open(machine, &goal, inputs);
            }
            step(machine)
        });
        let item = step.and_then(|item| item).transpose();
        if matches!(item, Some(Ok(_))) && self.machine.engine.has_alternatives() {
            self.state = State::Open;
        }
        item
    }
}

fn open(machine: &mut Machine, goal: &str, inputs: Vec<Term>) {
    let m = &mut *machine.engine;
    let inputs = Term::list(inputs);
    let inputs = Importer::new(&mut m.heap, &mut m.atoms).import(&inputs);
    let args = [m.heap.string(goal), inputs, m.heap.new_var(), m.heap.new_var()];
    m.extension::<Host>().panic = None;
    machine.open_query(&args);
}

/// Runs to the next answer, and closes the query if that is its last item.
fn step(machine: &mut Machine) -> Result<Option<Answer>, Error> {
    let m = &mut *machine.engine;
    let mut item = match m.next_answer() {
        Stop::Answer => Ok(Some(Answer::of_open_query(m))),
        Stop::Exhausted => Ok(None),
        Stop::Raised(ball) => Err(Error::Exception(Exporter::new(m).export(ball))),
        Stop::Aborted => Err(Error::Aborted),
        Stop::Exceeded(Resource::Time) => Err(Error::Limit(Limit::Time)),
        Stop::Exceeded(Resource::Inferences) => Err(Error::Limit(Limit::Inferences)),
        Stop::Exceeded(Resource::Memory) => Err(Error::Limit(Limit::Memory)),
        Stop::Halted(status) => {
            m.remove_temporary_files();
            Err(Error::Halted(status))
        }
    };
    if let Some(message) = m.extension::<Host>().panic.take() {
        item = Err(Error::Panicked(message));
    }
    if !(matches!(item, Ok(Some(_))) && m.has_alternatives()) {
        machine.close_query();
    }
    match (machine.engine.streams.flush_all().pop(), item) {
        // These say more than the loss of the output that led up to them.
        (_, item @ Err(Error::Exception(_) | Error::Limit(_) | Error::Panicked(_))) => item,
        (Some((_, error)), _) => Err(Error::Output(error)),
        (None, item) => item,
    }
}

impl FusedIterator for Query<'_> {}

impl Drop for Query<'_> {
    fn drop(&mut self) {
        // Cleanup goals call the host's closures, which are better not run while it is unwinding.
        if matches!(self.machine.state, machine::State::Asking(_)) && !std::thread::panicking() {
            self.machine.close_query();
            let _ = self.machine.guarded(|machine| machine.engine.streams.flush_all());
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
        // The program can reach these terms, so their shape is not taken for granted.
        let [names, goals] = [2, 3].map(|position| m.heap.arg(m.query_goal(), position));
        let parts = |binding| {
            let [name, value] = m.heap.match_compound(binding, atom::EQUALS)?;
            Some((name.as_atom()?, value))
        };
        let named = m.heap.list_items(names).0.into_iter().filter_map(parts);
        let mut named: Vec<(&str, Cell)> =
            named.map(|(name, value)| (m.atoms.text(name), value)).collect();
        let mut exporter = Exporter::new(m);
        named.iter().for_each(|&(name, value)| exporter.name(name, value));
        named.retain(|(name, _)| !name.starts_with('_'));
        let values = named.iter().map(|&(_, value)| value).chain(m.heap.list_items(goals).0);
        let mut values = exporter.export_all(values.collect());
        let constraints = values.split_off(named.len());
        let bindings = named.iter().map(|&(name, _)| name.to_owned()).zip(values).collect();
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

/// Writes the answer as a goal on one line, or as `true`. `{:.N}` cuts it short, as for a [`Term`].
impl fmt::Display for Answer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_padded(f, f.precision(), |out| {
            let mut separator = "";
            for (name, value) in self.bindings() {
                if value.as_variable() != Some(name) {
                    write!(out, "{}{name} = ", std::mem::replace(&mut separator, ", "))?;
                    value.write(out, Some(699))?;
                }
            }
            for goal in &self.constraints {
                out.write_str(std::mem::replace(&mut separator, ", "))?;
                goal.write(out, Some(999))?;
            }
            if separator.is_empty() { out.write_str("true") } else { Ok(()) }
        })
    }
}
