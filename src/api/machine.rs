//! A Prolog system, and the handle that stops it.

use std::fmt;
use std::path::Path;
use std::sync::Arc;

use super::diagnostic::Collector;
use super::error::without_panic;
use super::host::Host;
use super::{Builder, Diagnostic, Error, Query, Severity, Term};
use crate::engine::{self, Signals};
use crate::stream::StreamId;
use crate::term::{Cell, atom};

/// A Prolog system, with its own atoms, flags, streams and clauses. It can be sent to another
/// thread, and any number of them can run at once.
pub struct Machine {
    pub(super) engine: Box<engine::Machine>,
    pub(super) state: State,
}

pub(super) enum State {
    Idle,
    /// The engine has a query to close, whose streams start at this id. A leaked `Query` leaves one.
    Asking(StreamId),
    /// That query was ended without its cleanup goals, and what it left is still to be cleared.
    CutShort(StreamId),
    /// A panic with this message has left the engine in the middle of an instruction.
    Broken(String),
}

impl Machine {
    /// A machine with the default settings, on the standard streams of the process.
    pub fn new() -> Machine {
        Machine::builder().build()
    }

    /// Starts from the default settings.
    pub fn builder() -> Builder {
        Builder::new()
    }

    pub(super) fn from_engine(engine: Box<engine::Machine>) -> Machine {
        Machine { engine, state: State::Idle }
    }

    /// Loads `text` as if it were a file called `name`, in place of what an earlier text of that
    /// name defined. Returns its warnings, and prints none.
    ///
    /// ```
    /// use hornbill::{Error, Machine};
    ///
    /// let mut machine = Machine::new();
    /// let warnings = machine.load_text("rules", "likes(Who, tea).")?;
    /// assert_eq!(warnings[0].line(), Some(1));
    ///
    /// let Err(Error::Program(found)) = machine.load_text("rules", "ok.\nnot ok.") else { panic!() };
    /// assert_eq!((found[0].file(), found[0].line()), (Some("rules"), Some(2)));
    /// # Ok::<(), hornbill::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::Program`] if the text has errors. Its directives run, and so can also end the load
    /// as they would a query.
    pub fn load_text(&mut self, name: &str, text: &str) -> Result<Vec<Diagnostic>, Error> {
        self.load_quietly(Term::compound("text", [Term::atom(name), Term::string(text)]))
    }

    /// As [`load_text`](Self::load_text), for a file.
    ///
    /// # Errors
    /// Also [`Error::Exception`] if the file cannot be read, or the machine has no system access.
    pub fn load_file(&mut self, path: impl AsRef<Path>) -> Result<Vec<Diagnostic>, Error> {
        self.load_quietly(file(path.as_ref()))
    }

    /// Loads a file as `consult/1` does, with its errors and warnings printed on the error stream.
    ///
    /// # Errors
    /// [`Error::Load`] if the file has errors, and [`Error::Exception`] if it cannot be read.
    pub fn consult(&mut self, path: impl AsRef<Path>) -> Result<(), Error> {
        self.load(file(path.as_ref()))
    }

    /// As [`consult`](Self::consult), for `text` as if it were a file of its own.
    ///
    /// # Errors
    /// [`Error::Load`] if the text has errors.
    pub fn consult_text(&mut self, text: &str) -> Result<(), Error> {
        self.load(Term::compound("text", [Term::string(text)]))
    }

    fn load(&mut self, source: Term) -> Result<(), Error> {
        let goal = "system:'$embedded_load'(_Source, Errors)";
        let answer = self.query(goal).bind("_Source", source).next().transpose()?;
        match answer.and_then(|answer| answer.get("Errors")?.as_i64()).unwrap_or(1) {
            0 => Ok(()),
            count => Err(Error::Load(count.unsigned_abs())),
        }
    }

    fn load_quietly(&mut self, source: Term) -> Result<Vec<Diagnostic>, Error> {
        self.idle_engine()?.extension::<Collector>().0 = Some(Vec::new());
        let outcome = self.load(source);
        let found = self.engine.extension::<Collector>().0.take().unwrap_or_default();
        let found: Vec<Diagnostic> = found.into_iter().map(|(diagnostic, _)| diagnostic).collect();
        let has_errors = found.iter().any(|diagnostic| diagnostic.severity() == Severity::Error);
        match outcome {
            Ok(()) | Err(Error::Load(_)) if has_errors => Err(Error::Program(found)),
            outcome => outcome.map(|()| found),
        }
    }

    /// Asks `goal`, which is Prolog text with or without its full stop. Nothing runs until the
    /// first answer is asked for.
    ///
    /// ```
    /// let mut machine = hornbill::Machine::new();
    /// assert_eq!(machine.query("append(Front, Back, [a, b])").count(), 3);
    /// assert!(machine.query("1 > 2").next().is_none());
    /// assert!(machine.query("1 >").next().unwrap().is_err());
    /// ```
    pub fn query(&mut self, goal: &str) -> Query<'_> {
        self.close_query();
        self.engine.signals.clear_interrupts();
        Query::new(self, goal)
    }

    /// A handle with which any thread can stop this machine's queries.
    pub fn interrupter(&self) -> Interrupter {
        Interrupter(self.engine.signals.clone())
    }

    /// The engine, with no query open.
    pub(super) fn idle_engine(&mut self) -> Result<&mut engine::Machine, Error> {
        self.close_query();
        match &self.state {
            State::Broken(message) => Err(Error::Panicked(message.clone())),
            _ => Ok(&mut self.engine),
        }
    }

    /// Runs `work`, which a panic leaves half done for good.
    pub(super) fn guarded<T>(&mut self, work: impl FnOnce(&mut Machine) -> T) -> Result<T, Error> {
        if let State::Broken(message) = &self.state {
            return Err(Error::Panicked(message.clone()));
        }
        without_panic(|| work(self)).map_err(|message| {
            self.state = State::Broken(message.clone());
            Error::Panicked(message)
        })
    }

    /// Opens the query with these `args`. If the last one was cut short, it first clears up after it.
    pub(super) fn open_query(&mut self, args: &[Cell]) {
        let m = &mut *self.engine;
        let mut name = "$embedded_query";
        if let State::CutShort(first_stream) = self.state {
            for id in m.streams.ids().filter(|&id| id >= first_stream).collect::<Vec<_>>() {
                // They were flushed, and a failure was reported, when their query ended.
                let _ = m.streams.close(id);
            }
            name = "$query_after_recovery";
        }
        let goal = m.term(name, args);
        self.state = State::Asking(m.streams.next_id());
        m.open_query(atom::SYSTEM, goal);
    }

    /// Cuts the open query, if there is one.
    pub(super) fn close_query(&mut self) {
        let State::Asking(first_stream) = self.state else { return };
        // A panic is reported by the next query.
        let _ = self.guarded(|machine| {
            machine.engine.close_query();
            machine.state = State::Idle;
            if machine.engine.was_cut_short() {
                machine.engine.extension::<Host>().close_all();
                machine.state = State::CutShort(first_stream);
            }
        });
    }
}

fn file(path: &Path) -> Term {
    Term::compound("file", [Term::atom(&path.to_string_lossy())])
}

impl Default for Machine {
    fn default() -> Machine {
        Machine::new()
    }
}

impl fmt::Debug for Machine {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Machine").finish_non_exhaustive()
    }
}

/// Stops a machine from another thread.
///
/// ```
/// let mut machine = hornbill::Machine::new();
/// let interrupter = machine.interrupter();
/// let mut query = machine.query("repeat, fail");
/// std::thread::spawn(move || interrupter.interrupt());
/// assert!(matches!(query.next(), Some(Err(hornbill::Error::Aborted))));
/// ```
#[derive(Clone)]
pub struct Interrupter(Arc<Signals>);

impl Interrupter {
    /// Ends the query that exists now, if any, with [`Error::Aborted`]. No `catch/3` can stop
    /// that. Cleanup goals run, and one that is running is waited for until a second interrupt; in
    /// a [restricted](Builder::restricted) machine none is run or waited for. It takes no lock, so
    /// a signal handler may call it.
    pub fn interrupt(&self) {
        self.0.interrupt();
    }
}

impl fmt::Debug for Interrupter {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Interrupter").finish_non_exhaustive()
    }
}
