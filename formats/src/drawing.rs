//! What every reader makes of its file.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::ops::Range;

use bezout::Curve;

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
}

/// One top-level thing in a file.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct DrawingFeature {
    /// What the file calls it.
    pub name: Option<String>,
    /// The line of the file on which it starts.
    pub line: usize,
}

/// Edges that follow one another.
#[derive(Clone, Debug, PartialEq, Eq)]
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
