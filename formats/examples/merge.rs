//! Merges the polygons of a file in any format, and prints the result as WKT.
//!
//! `cargo run -p bezout-formats --example merge -- samples/pond.wkt`

use std::error::Error;
use std::{env, fs};

use bezout::clip::{Fill, Operation, Region, clip};
use bezout_formats::{read, wkt};

/// Two squares that overlap, for a run without a file.
const SQUARES: &str = r#"<svg><rect width="2" height="2"/><rect x="1" y="1" width="2" height="2"/></svg>"#;

fn main() -> Result<(), Box<dyn Error>> {
    let content = env::args_os().nth(1).map_or_else(|| Ok(SQUARES.into()), fs::read)?;
    let drawing = read(content).map_err(|error| error.to_string())?;
    for (kind, count) in &drawing.left_out {
        eprintln!("left out: {count} of the kind {kind}");
    }
    let region = drawing.into_region(Fill::default()).map_err(|error| error.to_string())?;
    let merged = clip(Operation::Union, &region, &Region::default()).round()?;
    println!("{}", wkt::write(&merged.region)?);
    Ok(())
}
