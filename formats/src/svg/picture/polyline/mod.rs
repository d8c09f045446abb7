//! Curves as polylines, for formats that only show them. Nothing here decides anything.

mod bezier;
mod flatten;
mod implicit;
mod unbounded;

use std::f64::consts::TAU;

use bezout::{Bezier, Curve, Scalar, Shape};

use super::points::{Vertices, Xy, xy};
use super::viewport::{SIDE, Viewport};
use flatten::flatten;

/// How a curve is followed.
enum Flattening {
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

impl Flattening {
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

/// Points whose box a picture of `curve` must show.
#[inline(never)]
pub fn landmarks<S: Scalar>(curve: &Curve<S>) -> Vec<Xy> {
    /// Close enough for the margin to hold what lies between the samples.
    const CHORDS: usize = 16;
    match Flattening::of(curve) {
        Flattening::Segment(ends) => ends.into(),
        Flattening::Straight => samples(curve, 1.0, 1).unwrap_or_default(),
        Flattening::Pieces(pieces) => bezier::samples(&pieces, CHORDS),
        Flattening::Unbounded => unbounded::landmarks(curve),
        Flattening::Implicit => implicit::landmarks(curve),
        Flattening::Beyond => Vec::new(),
        Flattening::Circular(_) => {
            let bounds = curve.bounds();
            vec![xy(&bounds.min), xy(&bounds.max)]
        }
    }
}

/// The ends of a segment, or of `chords` equal steps along each piece of another bounded curve.
#[inline(never)]
pub fn polyline<S: Scalar>(curve: &Curve<S>, chords: usize) -> Option<Vertices> {
    match Flattening::of(curve) {
        Flattening::Segment(ends) => Some(ends.into()),
        Flattening::Circular(last) => samples(curve, last, chords),
        Flattening::Pieces(pieces) => Some(bezier::samples(&pieces, chords)),
        Flattening::Straight | Flattening::Unbounded | Flattening::Implicit | Flattening::Beyond => None,
    }
}

/// Polylines of pixels that look like `curve` in `viewport`, unless it reaches past the range of f64.
#[inline(never)]
pub fn strokes<S: Scalar>(curve: &Curve<S>, viewport: &Viewport) -> Option<Vec<Vertices>> {
    let in_pixels =
        |points: &[Xy]| Some(vec![points.iter().map(|&point| viewport.pixel(point)).collect::<Option<_>>()?]);
    match Flattening::of(curve) {
        Flattening::Segment(ends) => in_pixels(&ends),
        Flattening::Straight => {
            let ([x, y], tangent) = (viewport.pixel(xy(&curve.point_at(0.0).ok()?))?, curve.tangent_at(0.0).ok()?);
            let [dx, dy] = viewport.direction(tangent.into());
            // The viewport holds the point at 0, and no two of its points are two sides apart.
            let beyond = |sides: f64| [x + sides * SIDE * dx, y + sides * SIDE * dy];
            Some(vec![vec![beyond(if curve.start().is_some() { 0.0 } else { -2.0 }), beyond(2.0)]])
        }
        Flattening::Circular(last) => {
            let bounds = curve.bounds();
            let size = viewport.pixel(xy(&bounds.min)).zip(viewport.pixel(xy(&bounds.max)));
            let diagonal = size.map_or(SIDE, |([x0, y0], [x1, y1])| (x1 - x0).hypot(y1 - y0).min(2.0 * SIDE));
            // n chords stray about d (π/n)² / 4 from a circle of diameter d: here a tenth of a pixel.
            in_pixels(&samples(curve, last, 2 + (4.0 * diagonal.sqrt()) as usize)?)
        }
        Flattening::Pieces(pieces) => {
            pieces.iter().map(|piece| flatten(&|t| viewport.pixel(bezier::point(piece, t)))).collect()
        }
        Flattening::Unbounded => unbounded::strokes(curve, viewport),
        Flattening::Implicit => implicit::strokes(curve, viewport),
        Flattening::Beyond => None,
    }
}

fn samples<S: Scalar>(curve: &Curve<S>, last: f64, chords: usize) -> Option<Vertices> {
    (0..=chords).map(|step| Some(xy(&curve.point_at(step as f64 / chords as f64 * last).ok()?))).collect()
}
