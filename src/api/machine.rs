//! A Prolog system, and the handle that stops it.

use std::fmt;
use std::path::Path;
use std::sync::Arc;

use super::{Builder, Error, Query, Term};
use crate::engine::{self, Signals};

/// A Prolog system, with its own atoms, flags, streams and clauses. It can be sent to another
/// thread, and any number of them can run at once.
pub struct Machine {
    pub(super) engine: Box<engine::Machine>,
    /// Whether the engine has a query to close. A `Query` that was leaked leaves one.
    pub(super) has_open_query: bool,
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
        Machine { engine, has_open_query: false }
    }

    /// Loads a file, as `consult/1` does.
    ///
    /// # Errors
    /// [`Error::Load`] if the file has errors, and [`Error::Exception`] if it cannot be read.
    pub fn consult(&mut self, path: impl AsRef<Path>) -> Result<(), Error> {
        let path = Term::atom(&path.as_ref().to_string_lossy());
        self.load(Term::compound("file", [path]))
    }

    /// Loads `text` as if it were a file of its own.
    ///
    /// # Errors
    /// [`Error::Load`] if the text has errors.
    pub fn consult_text(&mut self, text: &str) -> Result<(), Error> {
        self.load(Term::compound("text", [Term::string(text)]))
    }

    fn load(&mut self, source: Term) -> Result<(), Error> {
        let mut query = self.query("'$embedded_load'(Source, Errors)").bind("Source", source);
        let errors = query.next().transpose()?.and_then(|answer| answer["Errors"].as_i64());
        match errors.unwrap_or(1) {
            0 => Ok(()),
            count => Err(Error::Load(count.unsigned_abs())),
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

    pub(super) fn close_query(&mut self) {
        if std::mem::take(&mut self.has_open_query) {
            self.engine.close_query();
        }
    }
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
    /// that, but cleanup goals run.
    pub fn interrupt(&self) {
        self.0.interrupt();
    }
}

impl fmt::Debug for Interrupter {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Interrupter").finish_non_exhaustive()
    }
}
