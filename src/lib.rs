//! A Prolog system.
#![allow(dead_code, unused_imports)]

mod stream;
mod term;
