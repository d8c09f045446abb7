//! Curves as polylines, for formats that only show them. Nothing here decides anything.

use std::f64::consts::TAU;

use bezout::{Curve, Point, Scalar, Shape};

use super::Xy;
use super::frame::{Frame, SIDE};

/// The rounded coordinates of `point`.
pub fn xy<S: Scalar>(point: &Point<S>) -> Xy {
    [point.x.nearest_f64(), point.y.nearest_f64()]
}

/// Points whose box a picture of `curve` must show.
pub fn landmarks<S: Scalar>(curve: &Curve<S>) -> Vec<Xy> {
    if is_endless(curve) || curve.as_segment().is_some() {
        return samples(curve, 1).unwrap_or_default();
    }
    let bounds = curve.bounds();
    vec![xy(&bounds.min), xy(&bounds.max)]
}

/// The ends of a segment, or of `chords` equal steps along another bounded curve.
pub fn polyline<S: Scalar>(curve: &Curve<S>, chords: usize) -> Option<Vec<Xy>> {
    if is_endless(curve) { None } else { samples(curve, chords) }
}

/// A polyline that looks like `curve` in `frame`, unless the curve reaches past the range of f64.
pub fn pixels<S: Scalar>(curve: &Curve<S>, frame: &Frame) -> Option<Vec<Xy>> {
    if is_endless(curve) {
        let ([x, y], tangent) = (frame.pixel(xy(&curve.point_at(0.0).ok()?))?, curve.tangent_at(0.0).ok()?);
        // The frame holds the point at 0, and no two of its points are two sides apart.
        let beyond = |sides: f64| [x + sides * SIDE * tangent.x, y - sides * SIDE * tangent.y];
        return Some(vec![beyond(if curve.start().is_some() { 0.0 } else { -2.0 }), beyond(2.0)]);
    }
    let bounds = curve.bounds();
    let size = frame.pixel(xy(&bounds.min)).zip(frame.pixel(xy(&bounds.max)));
    let diagonal = size.map_or(SIDE, |([x0, y0], [x1, y1])| (x1 - x0).hypot(y1 - y0).min(2.0 * SIDE));
    // n chords stray about d (π/n)² / 4 from a circle of diameter d: here a tenth of a pixel.
    let chords = 2 + (4.0 * diagonal.sqrt()) as usize;
    samples(curve, chords)?.into_iter().map(|point| frame.pixel(point)).collect()
}

fn is_endless<S>(curve: &Curve<S>) -> bool {
    matches!(curve, Curve::Ray(_) | Curve::Line(_))
}

fn samples<S: Scalar>(curve: &Curve<S>, chords: usize) -> Option<Vec<Xy>> {
    if let Some(ends) = curve.as_segment() {
        return Some(ends.map(xy).into());
    }
    let last = if matches!(curve, Curve::Circle(_)) { TAU } else { 1.0 };
    (0..=chords).map(|step| Some(xy(&curve.point_at(step as f64 / chords as f64 * last).ok()?))).collect()
}
