//! What every reader makes of its file.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::ops::Range;

use bezout::Curve;

use crate::svg::YAxis;

/// The shapes of one file: features, made of paths, made of edges.
#[derive(Debug)]
pub struct Drawing<S> {
    /// Every edge that has a length, in the order of the file.
    pub edges: Vec<Curve<S>>,
    /// Where each of the edges comes from.
    pub origins: Vec<Origin>,
    /// Every line and ring, in the order of the file.
    pub paths: Vec<Path>,
    /// Every feature, those without edges too.
    pub features: Vec<Feature>,
    /// How many things of each kind gave no edge. A key is a noun that takes an s.
    pub left_out: BTreeMap<Cow<'static, str>, usize>,
    /// Which way the format means y to point.
    pub y_axis: YAxis,
}

/// One top-level thing in a file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Feature {
    /// What the file calls it.
    pub name: Option<String>,
    /// The line of the file on which it starts.
    pub line: usize,
}

/// Edges that follow one another.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Path {
    /// An index into [`Drawing::features`].
    pub feature: usize,
    /// How many paths of that feature come before it.
    pub number: usize,
    /// What it bounds.
    pub role: Role,
    /// Indices into [`Drawing::edges`].
    pub edges: Range<usize>,
}

/// What a path is to its feature.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// A line, open or closed, that bounds nothing.
    Line,
    /// The first ring of a polygon.
    Shell,
    /// A later ring of the polygon that the last shell began.
    Hole,
}

impl Role {
    /// The role of a polygon's ring number `index`.
    pub fn of_ring(index: usize) -> Self {
        if index == 0 { Self::Shell } else { Self::Hole }
    }
}

/// Where an edge stands in its file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Origin {
    /// An index into [`Drawing::paths`].
    pub path: usize,
    /// How many pieces of that path come before it, those of zero length included.
    pub piece: usize,
}

impl<S> Drawing<S> {
    /// The path that `edge` is in.
    pub fn path_of(&self, edge: usize) -> &Path {
        &self.paths[self.origins[edge].path]
    }

    /// Whether `next` comes straight after `edge` in one path, or is its first edge and `edge` its
    /// last. In the second case the two are joined only if the path is closed.
    pub fn follows(&self, edge: usize, next: usize) -> bool {
        let edges = &self.path_of(edge).edges;
        next == if edge + 1 == edges.end { edges.start } else { edge + 1 }
    }
}
