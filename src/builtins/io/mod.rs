//! Streams as programs see them: ISO 8.11 to 8.13, and what SWI-Prolog adds to those.

mod resolve;
