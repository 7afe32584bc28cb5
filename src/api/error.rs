//! Why a query gave no answer.

use super::Term;

/// Why a query or a load did not run to its end. The machine stays usable after each of these.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A ball that nothing caught. Bad query text gives `error(syntax_error(_), _)`.
    #[error("uncaught exception: {0}")]
    Exception(Term),
    /// A program had this many errors. Each was reported on the error stream, and the rest of
    /// the program was loaded.
    #[error("{0} error(s) while loading")]
    Load(u64),
    /// An [`Interrupter`](super::Interrupter) or `abort/0` stopped the query.
    #[error("execution aborted")]
    Aborted,
    /// The program called `halt/1` with this status. Ending the process is left to the caller.
    #[error("halted with status {0}")]
    Halted(i32),
    /// What the query wrote could not be delivered.
    #[error("cannot write: {0}")]
    Output(std::io::Error),
}
