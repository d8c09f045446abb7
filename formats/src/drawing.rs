//! What every reader makes of its file.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::ops::Range;

use bezout::clip::Fill;
use bezout::{Curve, Point};

use crate::crs::Crs;

/// The shapes of one file: features, made of paths, made of edges.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Drawing<S = f64> {
    /// Every edge that has a length, in the order of the file.
    pub edges: Vec<Curve<S>>,
    /// Where each of the edges comes from.
    pub origins: Vec<EdgeOrigin>,
    /// Every line and ring, in the order of the file.
    pub paths: Vec<Subpath>,
    /// Every feature, those without edges too.
    pub features: Vec<DrawingFeature>,
    /// How many things of each kind gave no edge. A key is a noun that takes an s.
    pub left_out: BTreeMap<Cow<'static, str>, usize>,
    /// Which way the format means y to point.
    pub y_axis: YAxis,
    /// The first coordinate system that the file names.
    pub crs: Option<Crs>,
    /// What else its user should hear: what was assumed, and what could not be applied.
    pub notes: Vec<String>,
    /// The `$INSUNITS` of a DXF file, such as 4 for millimetres.
    pub dxf_units: Option<u8>,
    /// The points of a map that is read for its areas, each with the index of its feature.
    pub(crate) points: Vec<(usize, Point<S>)>,
}

/// One top-level thing in a file.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct DrawingFeature {
    /// What the file calls it.
    pub name: Option<String>,
    /// The line of the file on which it starts. In WKB and Shapefiles, its number from 1.
    pub line: usize,
    /// Its properties as a JSON object: those of GeoJSON, or the other cells of its row in a table.
    pub properties: Option<String>,
    /// The `id` of a GeoJSON feature, as JSON.
    pub id: Option<String>,
}

/// Edges that follow one another.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Subpath {
    /// An index into [`Drawing::features`].
    pub feature: usize,
    /// How many paths of that feature come before it.
    pub number: usize,
    /// What it bounds.
    pub role: PathRole,
    /// Indices into [`Drawing::edges`].
    pub edges: Range<usize>,
    pub(crate) interior: Interior,
    /// How far the file's printing may have moved its ends.
    pub(crate) slack: f64,
}

/// How its format means a path to be filled. Paths with one number under `shape` are filled together.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Interior {
    /// As its [`PathRole`] says.
    ByRole,
    /// The same, in a polygon whose rings are shells and holes in any order.
    Unordered,
    /// A line of a CAD drawing: all or part of an outline, which is a hole if it is inside another.
    Outline,
    /// A subpath of an SVG shape, which is closed if it is open.
    Filled { shape: usize, fill: Fill },
    /// A subpath of an SVG shape with no fill, which bounds something only if it is closed.
    Unfilled { shape: usize, fill: Fill },
    /// All or part of one boundary of a hatch.
    Hatch { shape: usize, boundary: usize, style: HatchStyle },
}

impl Interior {
    pub fn is_of_map(self) -> bool {
        matches!(self, Self::ByRole | Self::Unordered)
    }
}

/// What a hatch makes of the boundaries inside its outermost ones.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum HatchStyle {
    /// Holes and islands by turns.
    Normal,
    /// Holes, with no islands.
    Outer,
    /// Nothing.
    Ignore,
}

/// What a path is to its feature.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PathRole {
    /// A line, open or closed, that bounds nothing.
    Line,
    /// The first ring of a polygon.
    Shell,
    /// A later ring of the polygon that the last shell began.
    Hole,
}

impl PathRole {
    /// The role of a polygon's ring number `index`.
    pub(crate) fn of_ring(index: usize) -> Self {
        if index == 0 { Self::Shell } else { Self::Hole }
    }
}

/// Where an edge stands in its file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct EdgeOrigin {
    /// An index into [`Drawing::paths`].
    pub path: usize,
    /// How many pieces of that path come before it, those of zero length included.
    pub piece: usize,
}

/// Which way y points.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum YAxis {
    /// As in maps and CAD.
    #[default]
    Up,
    /// As in SVG.
    Down,
}

impl<S> Drawing<S> {
    /// The paths that have edges and are lines, not rings of a polygon.
    pub fn lines(&self) -> impl Iterator<Item = &Subpath> {
        self.paths.iter().filter(|path| path.role == PathRole::Line && !path.edges.is_empty())
    }

    /// The path that `edge`, an index into [`edges`](Self::edges), is in.
    pub fn path_of(&self, edge: usize) -> &Subpath {
        &self.paths[self.origins[edge].path]
    }

    /// Whether `next` comes straight after `edge` in one path, or is its first edge and `edge` its
    /// last. In the second case the two are joined only if the path is closed.
    pub fn follows(&self, edge: usize, next: usize) -> bool {
        let edges = &self.path_of(edge).edges;
        next == if edge + 1 == edges.end { edges.start } else { edge + 1 }
    }
}
