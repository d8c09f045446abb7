//! Finds a small input on which the schoolbook orientation test gives the wrong sign.
//!
//! `cargo run -p bezout-oracle --example judge_a_closure`

use std::error::Error;
use std::time::Duration;

use bezout::generate::{Generator, Magnitude};
use bezout_oracle::{Campaign, Query, Tolerance};
use serde_json::{Value, json};

/// The code under test, from the line of a query to the line of its answer.
fn schoolbook(query: &str) -> String {
    let query: Value = serde_json::from_str(query).expect("a query is JSON");
    let [a, b, c]: [[f64; 2]; 3] = serde_json::from_value(query["points"].clone()).expect("it has three points");
    let determinant = (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
    json!({"sign": i8::from(determinant > 0.0) - i8::from(determinant < 0.0)}).to_string()
}

fn main() -> Result<(), Box<dyn Error>> {
    let generator = Generator::new("orient2d".parse()?).magnitudes(&[Magnitude::Unit]);
    let queries: Vec<_> = (0..2000).map(|index| Query::from(&generator.case(0, index))).collect();

    let mut campaign = Campaign::new(Tolerance::EXACT);
    campaign.check(&mut schoolbook, &queries)?;
    campaign.shrink(&mut schoolbook, Duration::from_secs(2))?;
    println!("{campaign}");
    Ok(())
}
