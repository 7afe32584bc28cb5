//! A Prolog system to embed. It runs programs written for SWI-Prolog, and is strictly ISO on
//! request.
//!
//! ```
//! use hornbill::{Machine, Term};
//!
//! let mut machine = Machine::new();
//! machine.consult_text("parent(ann, bob). parent(ann, cat). parent(bob, dan).")?;
//!
//! let mut children = Vec::new();
//! for answer in machine.query("parent(Parent, Child)").bind("Parent", Term::atom("ann")) {
//!     children.push(answer?["Child"].to_string());
//! }
//! assert_eq!(children, ["bob", "cat"]);
//! # Ok::<(), hornbill::Error>(())
//! ```
//!
//! A [`Machine`] holds a program, a [`Query`] is an iterator of [`Answer`]s, and an answer owns
//! its [`Term`]s. A [`Builder`] sets a machine's streams, dialect and limits, and
//! [`Builder::restricted`] starts one for untrusted programs. [`Machine::define`] makes a closure a
//! predicate.
//!
//! With the feature `serde`, terms and answers convert to and from the caller's own types. Without
//! the default features, nothing that only the `hornbill` command needs is built.
#![warn(missing_docs)]

#[macro_use]
mod builtins;

mod api;
mod compile;
mod database;
mod engine;
mod library;
mod meter;
#[cfg(machine_code)]
mod native;
mod stream;
mod syntax;
mod term;

#[cfg(feature = "cli")]
#[doc(hidden)]
pub use api::editing;
pub use api::{
    Answer, Builder, Diagnostic, Dialect, Error, Interrupter, Limit, Machine, OccursCheck, Query,
    Severity, Term, Terminal,
};

#[cfg(all(doctest, feature = "serde"))]
#[doc = include_str!("../docs/embedding.md")]
struct EmbeddingGuide;
