//! What a picture shows.

use bezout::{Curve, Scalar};

use super::points::Xy;
use super::polyline;
use super::viewport::Viewport;
use crate::drawing::YAxis;

/// The part of the plane that a picture must show.
#[derive(Clone, Debug, Default)]
pub struct Extent {
    corners: Option<[Xy; 2]>,
    y_axis: YAxis,
}

impl Extent {
    /// Holds nothing yet, and is to be shown with y pointing this way.
    pub fn new(y_axis: YAxis) -> Self {
        Self { corners: None, y_axis }
    }

    /// Grows to hold `point`, unless it is past the range of f64.
    pub fn include(&mut self, point: Xy) {
        if point.iter().all(|coordinate| coordinate.is_finite()) {
            let [low, high] = self.corners.unwrap_or([point; 2]);
            self.corners = Some([[0, 1].map(|i| low[i].min(point[i])), [0, 1].map(|i| high[i].max(point[i]))]);
        }
    }

    /// Grows to hold `curve`; of an unbounded one, enough to recognise it.
    pub fn include_curve<S: Scalar>(&mut self, curve: &Curve<S>) {
        polyline::landmarks(curve).into_iter().for_each(|point| self.include(point));
    }

    pub(super) fn viewport(&self) -> Viewport {
        Viewport::new(self.corners.unwrap_or_default(), self.y_axis)
    }
}
