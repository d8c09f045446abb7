//! The kinds of edge that a drawing has.

use super::arc::{CenterArc, EndpointArc};
use super::number::ExactNumber;
use super::transform::DrawingVector;

/// One edge, in the plane of the drawing.
#[derive(Clone, Debug)]
pub enum ExactCurve {
    Segment([DrawingVector; 2]),
    Ray {
        origin: DrawingVector,
        direction: DrawingVector,
    },
    Line {
        origin: DrawingVector,
        direction: DrawingVector,
    },
    Bezier(Vec<DrawingVector>),
    /// `weights` is empty unless it is rational.
    Spline {
        degree: usize,
        points: Vec<DrawingVector>,
        knots: Vec<ExactNumber>,
        weights: Vec<ExactNumber>,
    },
    EndpointArc(EndpointArc),
    CenterArc(CenterArc),
}
