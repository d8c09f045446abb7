//! The conics that a centre can follow.

/// The kind of curve that a [`Locus`](super::Locus) is part of.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(rename_all = "snake_case"))]
pub enum LocusKind {
    /// For two lines, for equal circles or two points, and for shapes that touch each other.
    Line,
    /// For a line and a circle or point, whose centre is the focus.
    Parabola,
    /// The two given centres are its foci.
    Ellipse,
    /// The two given centres are its foci.
    Hyperbola,
}

impl LocusKind {
    /// The kind's name in lower case.
    pub fn name(self) -> &'static str {
        match self {
            Self::Line => "line",
            Self::Parabola => "parabola",
            Self::Ellipse => "ellipse",
            Self::Hyperbola => "hyperbola",
        }
    }
}
