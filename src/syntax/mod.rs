//! Prolog text: reading it into terms and writing terms as text, in both dialects.
//!
//! ```text
//! source → lexeme → scanner → tokens → grammar → builder, resolve → term → writer → output
//! ```
//!
//! Knows terms and nothing else: text comes through [`Source`] and leaves through
//! [`std::fmt::Write`]. Nothing here recurses over a term or over its text.

mod builder;
pub mod chars;
mod error;
mod flags;
mod heads;
mod lexeme;
mod notation;
mod number;
mod operators;
pub mod outline;
mod output;
mod quoted;
mod reader;
mod resolve;
mod scanner;
mod source;
mod state;
#[cfg(test)]
mod tests;
mod tokens;
mod variables;
mod write_options;
mod writer;

lalrpop_util::lalrpop_mod!(
    #[allow(clippy::all)]
    grammar,
    "/syntax/grammar.rs"
);

pub use error::{Cause, ReadError};
use flags::Quotes;
pub use flags::SyntaxFlags;
pub use heads::{clause_spans, head_functor};
pub use notation::letter_name;
pub use number::{number_text, parse_number};
use operators::OperatorScope;
pub use operators::{Fixity, ModuleChain, Operator, Operators, Specifier};
pub use reader::{Clause, ReadOptions, Reader};
use scanner::CharConversions;
pub use source::{Place, Source, TextSource};
pub use state::{Dialect, SyntaxState};
pub use variables::Variable;
pub use write_options::{ShownAttributes, WriteOptions};
pub use writer::Writer;
