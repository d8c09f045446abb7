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
mod dxf;
mod geojson;
mod json;
mod sketch;
mod svg;
pub mod wires;
mod wkt;

pub use drawing::{Drawing, Feature, Origin, Path, Role};

use crate::fault::Result;
use crate::number::Decimals;
use crate::scalar::InputScalar;
use crate::text::not_utf8;
use builder::Builder;

/// What to tell someone whose file has none of the formats.
const FORMATS: &str = "WKT, GeoJSON, SVG, DXF or JSON Lines of shapes";

/// Whether a file that starts with `head` is of a format that is not text.
pub fn is_binary(head: &[u8]) -> bool {
    dxf::is_binary(head)
}

/// The text of a file that is not UTF-8, where its format says how to decode it.
pub fn decode(bytes: &[u8]) -> Result<String> {
    if dxf::is_binary(bytes) || dxf::recognises(bytes) {
        return dxf::decode(bytes);
    }
    match str::from_utf8(bytes) {
        Ok(text) => Ok(text.into()),
        Err(error) => svg::decode(bytes).ok_or_else(|| not_utf8(bytes, error)),
    }
}

/// Reads the shapes in `text`. A fault is placed within `text`.
pub fn drawing<S: InputScalar>(text: &str, decimals: Decimals) -> Result<Drawing<S>> {
    let read = match text {
        _ if json::recognises(text) => json::read,
        _ if svg::recognises(text) => svg::read,
        _ if dxf::recognises(text.as_bytes()) => dxf::read,
        _ => wkt::read,
    };
    let mut builder = Builder::new(text, decimals);
    read(text, &mut builder)?;
    Ok(builder.finish())
}
