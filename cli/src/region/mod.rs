//! Regions for the clipper: how they are named, read from drawings, and written.

pub mod geojson;
pub mod wkt;

use bezout::Error;
use bezout::clip::{Fill, Operation, Overlay, Polygon, Region, Ring, Rounded, Validity};
use clap::ValueEnum;

use crate::fault::{Fault, Result};
use crate::json::JsonWriter;
use crate::read::{Drawing, Role};
use crate::scalar::InputScalar;

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum OperationName {
    /// What is in both A and B
    Intersection,
    /// What is in A or B
    Union,
    /// What is in A and not in B
    Difference,
    /// What is in just one of them
    Xor,
}

impl From<OperationName> for Operation {
    fn from(name: OperationName) -> Self {
        match name {
            OperationName::Intersection => Self::Intersection,
            OperationName::Union => Self::Union,
            OperationName::Difference => Self::Difference,
            OperationName::Xor => Self::Xor,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum FillName {
    /// Inside an odd number of rings
    #[value(alias = "evenodd")]
    EvenOdd,
    /// The winding number is not zero
    #[value(alias = "non-zero")]
    Nonzero,
    /// The winding number is above zero
    Positive,
}

impl From<FillName> for Fill {
    fn from(name: FillName) -> Self {
        match name {
            FillName::EvenOdd => Self::EvenOdd,
            FillName::Nonzero => Self::NonZero,
            FillName::Positive => Self::Positive,
        }
    }
}

/// The polygons of a drawing. A closed line counts as one, and an open line is a fault.
pub fn from_drawing<S: InputScalar>(drawing: Drawing<S>, fill: Option<FillName>) -> Result<Region<S>> {
    let mut region = Region::default().with_fill(fill.map(Fill::from).unwrap_or_default());
    let mut edges = drawing.edges.into_iter();
    for path in &drawing.paths {
        let ring = Ring::new(edges.by_ref().take(path.edges.len())).map_err(|error| {
            let fault = match error {
                Error::RingNotClosed => Fault::invalid_shape("a line is not closed, so it bounds no area"),
                other => other.into(),
            };
            fault.within(format_args!("the shape on line {}", drawing.features[path.feature].line))
        })?;
        match region.polygons.last_mut() {
            Some(polygon) if path.role == Role::Hole => polygon.rings.push(ring),
            _ => region.polygons.push(Polygon { rings: vec![ring] }),
        }
    }
    Ok(region)
}

/// How many of a drawing's paths with edges are lines, and no rings of a polygon.
pub fn line_count<S>(drawing: &Drawing<S>) -> usize {
    drawing.paths.iter().filter(|path| path.role == Role::Line && !path.edges.is_empty()).count()
}

pub fn round<S: InputScalar>(overlay: &Overlay<'_, S>) -> Result<Rounded> {
    overlay.round().map_err(|_| Fault::limit("the result reaches past the range of f64, which ends near 1.8e308"))
}

/// The members that describe a result, in an answer and in GeoJSON.
pub fn write_facts(json: &mut JsonWriter<'_>, area: f64, validity: Validity) {
    json.key("area").float(area);
    json.key("valid").raw(if validity.is_valid() { "true" } else { "false" });
    if validity == Validity::Mended {
        json.key("mended").raw("true");
    }
}

pub fn has_arcs(region: &Region) -> bool {
    region.edges().any(|edge| wkt::middle(edge).is_some())
}
