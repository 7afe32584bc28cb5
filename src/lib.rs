//! A Prolog system.
#![allow(dead_code, unused_imports)]

mod builtins;
mod compile;
mod database;
mod engine;
mod stream;
mod syntax;
mod term;
