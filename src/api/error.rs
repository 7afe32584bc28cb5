//! Why a query gave no answer.

use std::fmt;

use super::{Diagnostic, Severity, Term};

/// Why a query, a load or a conversion did not run to its end. The machine stays usable after each
/// of these, except where [`Panicked`](Self::Panicked) says otherwise, or where what a program has
/// stored leaves no room under the memory limit.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A ball that nothing caught. Bad query text gives `error(syntax_error(_), _)`. A closure
    /// that returns this throws the ball.
    #[error("uncaught exception: {0:?}")]
    Exception(Term),
    /// A term is not of the kind that was asked for. A closure that returns this raises a type
    /// error, or an instantiation error if `found` is a variable.
    #[error("expected {expected}, found {found:?}")]
    Type {
        /// The name of the kind, such as `integer`.
        expected: &'static str,
        /// The term.
        found: Term,
    },
    /// A value could not be converted through serde, for this reason.
    #[error("cannot convert: {0}")]
    Conversion(String),
    /// A program that was [loaded](super::Machine::load_text) has errors. These are its errors
    /// and warnings; the rest of it is in the machine.
    #[error("{}", Summary(.0))]
    Program(Vec<Diagnostic>),
    /// A program that was [consulted](super::Machine::consult_text) had this many errors. Each was
    /// reported on the error stream, and the rest of the program was loaded.
    #[error("{0} error(s) while loading")]
    Load(u64),
    /// An [`Interrupter`](super::Interrupter) or `abort/0` stopped the query.
    #[error("execution aborted")]
    Aborted,
    /// The query reached a limit that the [`Builder`](super::Builder) set.
    #[error("the limit on {0} was reached")]
    Limit(Limit),
    /// The program called `halt/1` with this status. Ending the process is left to the caller.
    #[error("halted with status {0}")]
    Halted(i32),
    /// What the query wrote could not be delivered.
    #[error("cannot write: {0}")]
    Output(std::io::Error),
    /// Rust code panicked, with this message. If that was a closure given to
    /// [`define`](super::Machine::define), the query was aborted and the machine is sound. After a
    /// panic anywhere else, such as in one of its streams, every later query gives this error too.
    #[error("panicked: {0}")]
    Panicked(String),
}

/// One of the limits that a [`Builder`](super::Builder) sets.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
#[non_exhaustive]
pub enum Limit {
    /// [`time_limit`](super::Builder::time_limit).
    Time,
    /// [`inference_limit`](super::Builder::inference_limit).
    Inferences,
    /// [`memory_limit`](super::Builder::memory_limit).
    Memory,
}

impl fmt::Display for Limit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Limit::Time => "time",
            Limit::Inferences => "inferences",
            Limit::Memory => "memory",
        })
    }
}

/// The first error, and how many follow.
struct Summary<'d>(&'d [Diagnostic]);

impl fmt::Display for Summary<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut errors = self.0.iter().filter(|found| found.severity() == Severity::Error);
        errors.next().map_or(Ok(()), |first| write!(f, "{first}"))?;
        match errors.count() {
            0 => Ok(()),
            more => write!(f, " (and {more} more)"),
        }
    }
}

/// Runs `work`, and turns a panic into its message.
pub(super) fn without_panic<T>(work: impl FnOnce() -> T) -> Result<T, String> {
    std::panic::catch_unwind(std::panic::AssertUnwindSafe(work)).map_err(|payload| {
        let text = payload.downcast_ref::<&str>().copied();
        let text = text.or_else(|| payload.downcast_ref::<String>().map(String::as_str));
        text.unwrap_or("no message").to_owned()
    })
}
