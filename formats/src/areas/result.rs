//! What is asked of a drawing's areas, and what is found.

use std::borrow::Cow;
use std::collections::BTreeMap;

use bezout::clip::{ExactRegion, Fill, Operation, Region, combine};
use bezout::{Curve, Point, Scalar};

use crate::crs::Crs;
use crate::drawing::{DrawingFeature, YAxis};

/// How outlines become areas, for [`ReadOptions::read_areas`](crate::ReadOptions::read_areas).
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct AreaOptions {
    /// One rule for all outlines together, in place of what the format says.
    pub fill: Option<Fill>,
    /// What becomes of a line that is not closed.
    pub open_lines: OpenLines,
    /// Whether features stay apart.
    pub grouping: Grouping,
}

/// What becomes of a line that is not closed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum OpenLines {
    /// It is an error. In DXF, it is so only if it has a gap: a stray line is counted and left out.
    #[default]
    Refuse,
    /// It is counted and left out.
    Drop,
}

/// Whether features stay apart.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Grouping {
    /// They are put together wherever one rule fills them.
    #[default]
    Together,
    /// Each shape is of one feature, and points are kept. In a map that has an open line, lines stay lines.
    ByFeature,
}

/// The areas of one file, which is their union.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Areas<S = f64> {
    /// In the order of their features.
    pub shapes: Vec<FilledShape<S>>,
    /// The lines that [`Grouping::ByFeature`] keeps, each with the index of its feature, in that order.
    pub lines: Vec<(usize, Vec<Curve<S>>)>,
    /// The points of a map, in the same way.
    pub points: Vec<(usize, Point<S>)>,
    /// Every feature, those without an area too.
    pub features: Vec<DrawingFeature>,
    /// How many things of each kind gave no area. A key is a noun that takes an s.
    pub left_out: BTreeMap<Cow<'static, str>, usize>,
    /// What else its user should hear: what was assumed, joined, or not applied.
    pub notes: Vec<String>,
    /// The first coordinate system that the file names.
    pub crs: Option<Crs>,
    /// The `$INSUNITS` of a DXF file, such as 4 for millimetres.
    pub dxf_units: Option<u8>,
    /// Which way the format means y to point.
    pub y_axis: YAxis,
}

/// Outlines that one rule fills together.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct FilledShape<S = f64> {
    /// The index of its feature, or of the first of them.
    pub feature: usize,
    /// The outlines and their rule.
    pub region: Region<S>,
}

impl<S: Scalar> Areas<S> {
    /// The union of the shapes, to be an operand of [`combine`].
    pub fn union(&self) -> ExactRegion<S> {
        combine(Operation::Union, self.shapes.iter().map(|shape| &shape.region)).to_exact()
    }
}
