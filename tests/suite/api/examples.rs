//! The Rust programs in `examples/` check their own results.

#[path = "../../../examples/host_predicates.rs"]
mod host_predicates;
#[path = "../../../examples/parallel_queries.rs"]
mod parallel_queries;
#[cfg(feature = "serde")]
#[path = "../../../examples/rules_engine.rs"]
mod rules_engine;

#[test]
fn the_examples_run() {
    host_predicates::main().unwrap();
    parallel_queries::main().unwrap();
    #[cfg(feature = "serde")]
    rules_engine::main().unwrap();
}
