//! From steps in an element's own coordinates to figures in the drawing.

use std::iter::once;
use std::mem;

use crate::fault::Result;
use crate::read::sketch::{Figure, Number, Pair, Span, Transform};

/// How an arc gets from one end to the other.
pub struct Turn {
    pub radii: Pair,
    /// Of the first radius, in degrees.
    pub tilt: Number,
    pub is_large: bool,
    /// Whether it turns from x towards y.
    pub is_positive: bool,
}

pub struct Pen<'a> {
    transform: &'a Transform,
    /// Where the subpath starts, and where the pen is, in the element's coordinates.
    start: Pair,
    position: Pair,
    /// Where the pen is in the drawing.
    placed: Pair,
    subpath: Vec<Figure>,
    finished: Vec<Vec<Figure>>,
}

impl<'a> Pen<'a> {
    /// `transform` must not flatten the plane.
    pub fn new(transform: &'a Transform) -> Self {
        let (start, position, placed) = (Pair::default(), Pair::default(), transform.origin.clone());
        Self { transform, start, position, placed, subpath: Vec::new(), finished: Vec::new() }
    }

    pub fn position(&self) -> &Pair {
        &self.position
    }

    /// The subpaths that have a piece.
    pub fn finish(mut self) -> Vec<Vec<Figure>> {
        self.end_subpath();
        self.finished
    }

    /// Adds a figure of the drawing as a subpath of its own.
    pub fn stamp(&mut self, figure: impl FnOnce(&Transform) -> Figure) {
        self.finished.push(vec![figure(self.transform)]);
    }

    pub fn move_to(&mut self, point: Pair) {
        self.end_subpath();
        self.start = point.clone();
        self.advance(point);
    }

    pub fn line_to(&mut self, point: Pair) {
        let ends = self.advance(point);
        self.subpath.push(Figure::Segment(ends));
    }

    pub fn close(&mut self) {
        self.line_to(self.start.clone());
        self.end_subpath();
    }

    pub fn bezier_to(&mut self, controls: &[Pair], point: Pair) {
        let [start, end] = self.advance(point);
        let controls = controls.iter().map(|control| self.transform.point(control));
        self.subpath.push(Figure::Bezier(once(start).chain(controls).chain(once(end)).collect()));
    }

    pub fn arc_to(&mut self, turn: &Turn, point: Pair) -> Result<()> {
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
        let cotangent = (Number::from(4) / chord.dot(&chord) - Number::from(1)).max(0.into()).sqrt();
        self.subpath.push(Figure::Span(Span {
            ends,
            axes: if turn.is_positive { axes } else { axes.reversed() },
            cotangent: if turn.is_large { -&cotangent } else { cotangent },
        }));
        Ok(())
    }

    /// Goes to `point`, and gives the two ends of that step in the drawing.
    fn advance(&mut self, point: Pair) -> [Pair; 2] {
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
