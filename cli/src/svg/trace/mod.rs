//! Curves as polylines, for formats that only show them. Nothing here decides anything.

mod bezier;
mod flatten;
mod implicit;
mod unbounded;

use std::f64::consts::TAU;

use bezout::{Bezier, BigRational, Curve, Point, Scalar, Shape};

use super::Xy;
use super::frame::{Frame, SIDE};
use flatten::flatten;

/// Points that are joined in order.
pub type Stroke = Vec<Xy>;

/// How a curve is followed.
enum Kind {
    Segment([Xy; 2]),
    /// A ray or a line.
    Straight,
    /// A circle or an arc, with its last parameter.
    Circular(f64),
    Pieces(Vec<Bezier>),
    Unbounded,
    Implicit,
    /// It reaches past the range of f64.
    Beyond,
}

impl Kind {
    fn of<S: Scalar>(curve: &Curve<S>) -> Self {
        match (curve.as_segment(), curve) {
            (Some(ends), _) => Self::Segment(ends.map(xy)),
            (_, Curve::Ray(_) | Curve::Line(_)) => Self::Straight,
            (_, Curve::Circle(_)) => Self::Circular(TAU),
            (_, Curve::Arc(_)) => Self::Circular(1.0),
            (_, Curve::Implicit(_)) => Self::Implicit,
            (_, Curve::Parametric(_)) => bezier::pieces(curve).map_or(Self::Unbounded, Self::Pieces),
            _ => bezier::pieces(curve).map_or(Self::Beyond, Self::Pieces),
        }
    }
}

/// The rounded coordinates of `point`.
pub fn xy<S: Scalar>(point: &Point<S>) -> Xy {
    [point.x.nearest_f64(), point.y.nearest_f64()]
}

/// Points whose box a picture of `curve` must show.
pub fn landmarks<S: Scalar>(curve: &Curve<S>) -> Vec<Xy> {
    /// Close enough for the margin to hold what lies between the samples.
    const CHORDS: usize = 16;
    match Kind::of(curve) {
        Kind::Segment(ends) => ends.into(),
        Kind::Straight => samples(curve, 1.0, 1).unwrap_or_default(),
        Kind::Pieces(pieces) => bezier::samples(&pieces, CHORDS),
        Kind::Unbounded => unbounded::landmarks(curve),
        Kind::Implicit => implicit::landmarks(curve),
        Kind::Beyond => Vec::new(),
        Kind::Circular(_) => {
            let bounds = curve.bounds();
            vec![xy(&bounds.min), xy(&bounds.max)]
        }
    }
}

/// The ends of a segment, or of `chords` equal steps along each piece of another bounded curve.
pub fn polyline<S: Scalar>(curve: &Curve<S>, chords: usize) -> Option<Stroke> {
    match Kind::of(curve) {
        Kind::Segment(ends) => Some(ends.into()),
        Kind::Circular(last) => samples(curve, last, chords),
        Kind::Pieces(pieces) => Some(bezier::samples(&pieces, chords)),
        Kind::Straight | Kind::Unbounded | Kind::Implicit | Kind::Beyond => None,
    }
}

/// Polylines of pixels that look like `curve` in `frame`, unless it reaches past the range of f64.
pub fn strokes<S: Scalar>(curve: &Curve<S>, frame: &Frame) -> Option<Vec<Stroke>> {
    let in_pixels = |points: &[Xy]| Some(vec![points.iter().map(|&point| frame.pixel(point)).collect::<Option<_>>()?]);
    match Kind::of(curve) {
        Kind::Segment(ends) => in_pixels(&ends),
        Kind::Straight => {
            let ([x, y], tangent) = (frame.pixel(xy(&curve.point_at(0.0).ok()?))?, curve.tangent_at(0.0).ok()?);
            let [dx, dy] = frame.direction(tangent.into());
            // The frame holds the point at 0, and no two of its points are two sides apart.
            let beyond = |sides: f64| [x + sides * SIDE * dx, y + sides * SIDE * dy];
            Some(vec![vec![beyond(if curve.start().is_some() { 0.0 } else { -2.0 }), beyond(2.0)]])
        }
        Kind::Circular(last) => {
            let bounds = curve.bounds();
            let size = frame.pixel(xy(&bounds.min)).zip(frame.pixel(xy(&bounds.max)));
            let diagonal = size.map_or(SIDE, |([x0, y0], [x1, y1])| (x1 - x0).hypot(y1 - y0).min(2.0 * SIDE));
            // n chords stray about d (π/n)² / 4 from a circle of diameter d: here a tenth of a pixel.
            in_pixels(&samples(curve, last, 2 + (4.0 * diagonal.sqrt()) as usize)?)
        }
        Kind::Pieces(pieces) => pieces.iter().map(|piece| flatten(&|t| frame.pixel(bezier::point(piece, t)))).collect(),
        Kind::Unbounded => unbounded::strokes(curve, frame),
        Kind::Implicit => implicit::strokes(curve, frame),
        Kind::Beyond => None,
    }
}

fn samples<S: Scalar>(curve: &Curve<S>, last: f64, chords: usize) -> Option<Stroke> {
    (0..=chords).map(|step| Some(xy(&curve.point_at(step as f64 / chords as f64 * last).ok()?))).collect()
}

fn exactly<S: Scalar>(point: Xy) -> Option<[S; 2]> {
    let [x, y] = point.map(|coordinate| S::from_rational(&BigRational::from_float(coordinate)?));
    Some([x?, y?])
}
