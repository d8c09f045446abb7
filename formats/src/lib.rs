//! Files of shapes for the [`bezout`] geometry kernel: bytes to curves, and back.
//!
//! [`read()`] takes the content of a file, finds its format and encoding, and gives a [`Drawing`]. A
//! coordinate is rounded at most once, so ends that are equal in the file stay equal. What gives no
//! edge is counted in [`Drawing::left_out`], and bad input gets an [`InputError`] with its line and column.
//!
//! ```
//! use bezout::clip::{Fill, Operation, clip};
//! use bezout_formats::{read, wkt};
//!
//! let field = read("POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0))")?.into_region(Fill::default())?;
//! let yard = read(r#"<svg><rect x="3" y="3" width="5" height="5"/></svg>"#)?.into_region(Fill::default())?;
//! let both = clip(Operation::Intersection, &field, &yard).round()?;
//! assert_eq!(wkt::write(&both.region)?, "MULTIPOLYGON (((3 3, 4 3, 4 4, 3 4, 3 3)))");
//! # Ok::<(), bezout_formats::InputError>(())
//! ```
//!
//! | Format | Read by | Written by |
//! |---|---|---|
//! | WKT | [`read()`] | [`wkt::write`] |
//! | GeoJSON | [`read()`] | [`geojson::write`] |
//! | SVG | [`read()`] | [`svg::Canvas`] |
//! | path data | [`ReadOptions::read_path`] | [`svg::write_path`] |
//! | WKB and EWKB | [`read()`] | [`wkb::write`] |
//! | Shapefile | [`read()`], [`ReadOptions::read_shapefile`] | |
//! | DXF | [`read()`] | [`dxf::write`] |
//! | CSV, and JSON Lines of shapes | [`read()`] | |
//! | STL, OBJ, PLY and OFF | [`mesh::read`] | |
//! | lists and tables of wires | [`wires::Wires`] | |
//!
//! [`ReadOptions::read_areas`] gives what a file fills, by the rules of its format, to be clipped.
//!
//! Nothing here opens a file. The feature `rug` lets GMP and MPFR numbers be read.

// Each module imports only from those above it.
pub mod limits;
mod position;

mod error;

mod scalar;
mod text;

mod number;

mod foreign;
mod format;
mod gap;
mod json;

mod crs;

mod drawing;

mod builder;
mod region;

mod binary;
mod exact;

mod areas;
pub mod dxf;
pub mod geojson;
mod shapefile;
pub mod svg;
pub mod wkt;

pub mod wkb;

mod clipped;
mod decode;
mod shapes;
mod table;

mod content;

pub mod mesh;
mod read;
pub mod wires;

#[doc(hidden)]
pub mod internal;

pub use areas::{AreaOptions, Areas, FilledShape, Grouping, OpenLines};
pub use crs::Crs;
pub use drawing::{Drawing, DrawingFeature, EdgeOrigin, PathRole, Subpath, YAxis};
pub use error::{ErrorCode, InputError, Result};
pub use format::Format;
pub use number::{Decimals, parse_exact};
pub use position::LineColumn;
pub use read::{ReadOptions, read};
pub use scalar::{InputScalar, ScalarChoice};
pub use shapefile::Sidecars;

/// Keeps the example in the README true.
#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
