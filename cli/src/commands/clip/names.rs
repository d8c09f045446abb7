//! The values of the options.

use bezout::clip::{Fill, Location, Operation, Winding};
use clap::ValueEnum;

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum OperationName {
    /// What is in every file
    Intersection,
    /// What is in any file
    Union,
    /// What is in A and in no other file
    Difference,
    /// What is in an odd number of the files
    Xor,
    /// The parts of A's lines that are inside B
    Inside,
    /// The parts of A's lines that are outside B
    Outside,
    /// The parts of A's lines that run along B's boundary
    #[value(alias = "along")]
    Boundary,
    /// All lines, cut so that they meet only at their ends
    Node,
    /// The faces that all lines enclose
    #[value(alias = "polygonize")]
    Faces,
    /// Say whether A's polygons are valid, and if not, where and why
    Validate,
}

/// What an operation does with its files.
#[derive(Clone, Copy)]
pub enum Job {
    Combine(Operation),
    ClipLines(Location),
    Node,
    Faces,
    Validate,
}

impl From<OperationName> for Job {
    fn from(name: OperationName) -> Self {
        match name {
            OperationName::Intersection => Self::Combine(Operation::Intersection),
            OperationName::Union => Self::Combine(Operation::Union),
            OperationName::Difference => Self::Combine(Operation::Difference),
            OperationName::Xor => Self::Combine(Operation::Xor),
            OperationName::Inside => Self::ClipLines(Location::Inside),
            OperationName::Outside => Self::ClipLines(Location::Outside),
            OperationName::Boundary => Self::ClipLines(Location::Boundary),
            OperationName::Node => Self::Node,
            OperationName::Faces => Self::Faces,
            OperationName::Validate => Self::Validate,
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum)]
pub enum WindingName {
    /// With y up, as in PostScript and GeoJSON
    #[default]
    #[value(alias = "counterclockwise")]
    CounterClockwise,
    /// With y up, as in TrueType
    Clockwise,
    /// The way that lets most edges run as they did
    AsInput,
}

impl From<WindingName> for Winding {
    fn from(name: WindingName) -> Self {
        match name {
            WindingName::CounterClockwise => Self::CounterClockwise,
            WindingName::Clockwise => Self::Clockwise,
            WindingName::AsInput => Self::AsInput,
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
    /// The winding number is below zero
    Negative,
    /// In a polygon's first ring and in none of its others
    ShellMinusHoles,
    /// In any polygon, each filled even-odd
    Any,
}

impl From<FillName> for Fill {
    fn from(name: FillName) -> Self {
        match name {
            FillName::EvenOdd => Self::EvenOdd,
            FillName::Nonzero => Self::NonZero,
            FillName::Positive => Self::Positive,
            FillName::Negative => Self::Negative,
            FillName::ShellMinusHoles => Self::ShellMinusHoles,
            FillName::Any => Self::AnyPolygon,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum ClipFormat {
    /// Well-known text. It holds circular arcs, and no other curves
    #[value(alias = "ewkt")]
    Wkt,
    /// The same as well-known binary; EWKB if the coordinate system is known
    #[value(alias = "ewkb")]
    Wkb,
    /// That in hexadecimal, as PostGIS prints it
    Hex,
    /// A drawing for CAD: polylines with bulges, and splines
    Dxf,
    /// One feature with its area, or with --each, a collection. It cannot hold curves
    #[value(alias = "json")]
    Geojson,
    /// SVG path data
    Path,
    /// A plain SVG document of the result alone
    Outline,
    /// A picture of the result under the outlines of the files
    Svg,
    /// The area of the exact result alone
    Area,
}
