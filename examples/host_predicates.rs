//! Lets Prolog search data that stays in Rust, and report back to it.
//!
//! `cargo run --example host_predicates`

use std::collections::BTreeMap;
use std::sync::mpsc;

use hornbill::{Error, Machine, Term};

const PLANNER: &str = "
route(Town, Town, _, [Town], 0).
route(From, To, Seen, [From|Towns], Miles) :-
    road(From, Next, First),
    \\+ memberchk(Next, Seen),
    route(Next, To, [Next|Seen], Towns, Rest),
    Miles is First + Rest.

plan(From, To) :-
    aggregate_all(min(Miles, Towns), route(From, To, [From], Towns, Miles), min(Least, Best)),
    kilometres(Least, Distance),
    book(Best, Distance).
";

pub fn main() -> Result<(), Error> {
    let roads = BTreeMap::from([
        ("york", vec![("leeds", 24), ("hull", 95)]),
        ("leeds", vec![("hull", 60), ("york", 24)]),
        ("hull", vec![]),
    ]);
    let mut machine = Machine::new();

    // One input and two outputs make road/3. An error is raised in Prolog.
    machine.define_many("road", move |[town]| {
        let unknown = || Error::Type { expected: "town", found: town.clone() };
        let exits = roads.get(<&str>::try_from(town)?).ok_or_else(unknown)?.clone();
        Ok(exits.into_iter().map(|(next, miles)| Ok([Term::atom(next), miles.into()])))
    })?;

    // A function.
    machine.define("kilometres", |[miles]| {
        Ok(Some([(f64::try_from(miles)? * 1.609).round().into()]))
    })?;

    // An action, which has no outputs.
    let (sender, bookings) = mpsc::channel::<(Vec<String>, f64)>();
    machine.define("book", move |[towns, distance]| {
        Ok(sender.send((towns.try_into()?, distance.try_into()?)).is_ok().then_some([]))
    })?;

    machine.load_text("planner.pl", PLANNER)?;
    machine.query("plan(york, hull)").next().transpose()?;
    let (towns, distance) = bookings.try_recv().expect("plan/2 books a route");
    println!("{}: {distance} km", towns.join(", "));
    assert_eq!((towns.join(", ").as_str(), distance), ("york, leeds, hull", 135.0));

    let error = machine.query("plan(paris, hull)").next().and_then(Result::err);
    let error = error.expect("Paris is not on the map");
    println!("{error}");
    assert!(error.to_string().contains("type_error(town,paris)"));
    Ok(())
}
