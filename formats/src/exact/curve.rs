//! The kinds of edge that a drawing has.

use super::arc::{CenterArc, EndpointArc};
use super::number::Number;
use super::transform::ExactVector;

/// One edge, in the plane of the drawing.
#[derive(Clone, Debug)]
pub enum ExactCurve {
    Segment([ExactVector; 2]),
    Ray {
        origin: ExactVector,
        direction: ExactVector,
    },
    Line {
        origin: ExactVector,
        direction: ExactVector,
    },
    Bezier(Vec<ExactVector>),
    /// `weights` is empty unless it is rational.
    Spline {
        degree: usize,
        points: Vec<ExactVector>,
        knots: Vec<Number>,
        weights: Vec<Number>,
    },
    EndpointArc(EndpointArc),
    CenterArc(CenterArc),
}
