//! The pruning that each kind of propagator does.
//!
//! A propagator is woken by its own changes too, unless it runs under `Solver::once`. So it may
//! work from bounds that it has since narrowed, as long as it is exact once all is fixed.

mod assignment;
mod boolean;
mod counting;
mod distinct;
mod division;
mod linear;
mod order;
mod product;
mod schedule;
mod table;

pub use linear::OpenTerm;
