//! Files of shapes. A file's content says what format it has; its name says nothing.
//!
//! ```
//! use bezout_cli::number::Decimals;
//!
//! let text = "POLYGON ((0 0, 4 0, 0 3, 0 0))";
//! let drawing = bezout_cli::read::drawing::<f64>(text, Decimals::Nearest)?;
//! assert_eq!((drawing.features.len(), drawing.edges.len()), (1, 3));
//! # Ok::<(), bezout_cli::fault::Fault>(())
//! ```

mod builder;
mod drawing;
mod geojson;
mod json;
pub mod wires;
mod wkt;

pub use drawing::{Drawing, Feature, Origin, Path, Role};

use crate::fault::Result;
use crate::number::Decimals;
use crate::scalar::InputScalar;
use builder::Builder;

/// Reads the shapes in `text`. A fault is placed within `text`.
pub fn drawing<S: InputScalar>(text: &str, decimals: Decimals) -> Result<Drawing<S>> {
    let read = match text {
        _ if json::recognises(text) => json::read,
        _ => wkt::read,
    };
    let mut builder = Builder::new(text, decimals);
    read(text, &mut builder)?;
    Ok(builder.finish())
}
