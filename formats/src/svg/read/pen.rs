//! From steps in an element's own coordinates to curves in the drawing.

use std::iter::once;
use std::mem;

use crate::error::Result;
use crate::exact::{DrawingVector, EndpointArc, ExactCurve, ExactNumber, ExactTransform};

/// How an arc gets from one end to the other.
pub struct Turn {
    pub radii: DrawingVector,
    /// Of the first radius, in degrees.
    pub tilt: ExactNumber,
    pub is_large: bool,
    /// Whether it turns from x towards y.
    pub is_positive: bool,
}

pub struct PathPen<'a> {
    transform: &'a ExactTransform,
    /// Where the subpath starts, and where the pen is, in the element's coordinates.
    start: DrawingVector,
    position: DrawingVector,
    /// Where the pen is in the drawing.
    placed: DrawingVector,
    subpath: Vec<ExactCurve>,
    finished: Vec<Vec<ExactCurve>>,
}

impl<'a> PathPen<'a> {
    /// `transform` must not flatten the plane.
    pub fn new(transform: &'a ExactTransform) -> Self {
        let (start, position, placed) = (DrawingVector::default(), DrawingVector::default(), transform.origin.clone());
        Self { transform, start, position, placed, subpath: Vec::new(), finished: Vec::new() }
    }

    pub fn position(&self) -> &DrawingVector {
        &self.position
    }

    /// The subpaths that have a piece.
    pub fn finish(mut self) -> Vec<Vec<ExactCurve>> {
        self.end_subpath();
        self.finished
    }

    /// Adds a curve of the drawing as a subpath of its own.
    pub fn stamp(&mut self, curve: impl FnOnce(&ExactTransform) -> ExactCurve) {
        self.finished.push(vec![curve(self.transform)]);
    }

    pub fn move_to(&mut self, point: DrawingVector) {
        self.end_subpath();
        self.start = point.clone();
        self.advance(point);
    }

    pub fn line_to(&mut self, point: DrawingVector) {
        let ends = self.advance(point);
        self.subpath.push(ExactCurve::Segment(ends));
    }

    pub fn close(&mut self) {
        self.line_to(self.start.clone());
        self.end_subpath();
    }

    pub fn bezier_to(&mut self, controls: &[DrawingVector], point: DrawingVector) {
        let [start, end] = self.advance(point);
        let controls = controls.iter().map(|control| self.transform.point(control));
        self.subpath.push(ExactCurve::Bezier(once(start).chain(controls).chain(once(end)).collect()));
    }

    pub fn arc_to(&mut self, turn: &Turn, point: DrawingVector) -> Result<()> {
        let (rx, ry) = (turn.radii.0.abs(), turn.radii.1.abs());
        if rx.is_zero() || ry.is_zero() || point == self.position {
            self.line_to(point);
            return Ok(());
        }
        let axes = if rx == ry { self.transform.axes.clone() } else { self.transform.axes.rotated(&turn.tilt)? };
        let (axes, ends) = (axes.scaled(&rx, &ry), self.advance(point));
        // On the unit circle a chord is twice the sine of half the sweep. Radii that are too short
        // for the chord grow until the arc is half a turn.
        let chord = axes.invert(&(&ends[1] - &ends[0]));
        let cotangent = (ExactNumber::from(4) / chord.dot(&chord) - ExactNumber::from(1)).max(0.into()).sqrt();
        self.subpath.push(ExactCurve::EndpointArc(EndpointArc {
            ends,
            axes: if turn.is_positive { axes } else { axes.reversed() },
            cotangent: if turn.is_large { -&cotangent } else { cotangent },
        }));
        Ok(())
    }

    /// Goes to `point`, and gives the two ends of that step in the drawing.
    fn advance(&mut self, point: DrawingVector) -> [DrawingVector; 2] {
        let placed = self.transform.point(&point);
        self.position = point;
        [mem::replace(&mut self.placed, placed.clone()), placed]
    }

    fn end_subpath(&mut self) {
        if !self.subpath.is_empty() {
            self.finished.push(mem::take(&mut self.subpath));
        }
    }
}
