//! Prices orders by rules that the shop writes in Prolog, and that the program need not trust.
//!
//! `cargo run --example rules_engine`

use std::time::Duration;

use hornbill::{Builder, Error, Machine, Term};
use serde::{Deserialize, Serialize};

const RULES: &str = r#"
offer(order(member(Years), _), percent(Rate), "loyalty") :-
    Years >= 2,
    Rate is min(15, 3 * Years).
offer(order(_, Lines), gift(Item), "three for two") :-
    member(line(Item, Count, _), Lines),
    Count >= 3.
offer(order(_, Lines), free_delivery, "large order") :-
    aggregate_all(sum(Count * Cents), member(line(_, Count, Cents), Lines), Total),
    Total >= 5000.
"#;

#[derive(Serialize)]
struct Order {
    customer: Customer,
    lines: Vec<Line>,
}

#[derive(Serialize)]
enum Customer {
    Guest,
    Member { years: u32 },
}

#[derive(Serialize)]
struct Line {
    item: &'static str,
    count: u32,
    cents: u32,
}

#[derive(Deserialize, Debug)]
struct Offer {
    benefit: Benefit,
    reason: String,
}

#[derive(Deserialize, PartialEq, Debug)]
enum Benefit {
    Percent(u8),
    Gift(String),
    FreeDelivery,
}

fn offers(rules: &mut Machine, order: &Order) -> Result<Vec<Offer>, Error> {
    let query = rules.query("offer(Order, Benefit, Reason)").bind("Order", Term::encode(order)?);
    query.map(|answer| answer?.decode()).collect()
}

pub fn main() -> Result<(), Error> {
    let mut rules = Builder::restricted().time_limit(Duration::from_secs(5)).build();
    for warning in rules.load_text("offers.pl", RULES)? {
        eprintln!("{warning}");
    }

    let lines = vec![
        Line { item: "tea", count: 3, cents: 450 },
        Line { item: "teapot", count: 1, cents: 3900 },
    ];
    let order = Order { customer: Customer::Member { years: 4 }, lines };
    let mut benefits = Vec::new();
    for Offer { benefit, reason } in offers(&mut rules, &order)? {
        println!("{reason}: {benefit:?}");
        benefits.push(benefit);
    }
    assert_eq!(
        benefits,
        [Benefit::Percent(12), Benefit::Gift("tea".into()), Benefit::FreeDelivery]
    );

    let small = vec![Line { item: "tea", count: 1, cents: 450 }];
    assert!(offers(&mut rules, &Order { customer: Customer::Guest, lines: small })?.is_empty());
    Ok(())
}
