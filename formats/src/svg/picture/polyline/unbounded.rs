//! Parametric curves that may leave the picture, by an endless parameter or at a pole.

use std::f64::consts::FRAC_PI_2;

use bezout::sort::sort_by;
use bezout::{Curve, Hit, Operand, Path, Scalar, Shape, intersect};

use super::flatten::flatten;
use crate::svg::picture::points::{Vertices, Xy, exactly, xy};
use crate::svg::picture::viewport::{SIDE, Viewport};

/// A few points from the middle of the range of parameters.
pub fn landmarks<S: Scalar>(curve: &Curve<S>) -> Vec<Xy> {
    const STEPS: u8 = 6;
    let bounds = curve.bounds();
    if bounds.is_finite() {
        return vec![xy(&bounds.min), xy(&bounds.max)];
    }
    let [from, to] = curve.domain().map(|end| if end.is_finite() { end } else { 1.5_f64.copysign(end) });
    (0..=STEPS).filter_map(|step| point(curve, between(from, to, f64::from(step) / f64::from(STEPS)))).collect()
}

/// The stretches between crossings of the picture's border that lie inside it.
pub fn strokes<S: Scalar>(curve: &Curve<S>, viewport: &Viewport) -> Option<Vec<Vertices>> {
    let corners = [[0.0, 0.0], [SIDE, 0.0], [SIDE, viewport.height], [0.0, viewport.height], [0.0, 0.0]];
    let corners = corners.into_iter().map(|corner| exactly::<S>(viewport.point(corner))).collect::<Option<Vec<_>>>()?;
    let (border, [first, last]) = (Path::polyline(corners).ok()?, curve.domain());
    let mut cuts = vec![first, 0.0_f64.clamp(first, last), last];
    for hit in intersect(curve, &border) {
        if let Hit::Point(hit) = hit {
            cuts.extend(hit.place(Operand::A).parameter());
        }
    }
    sort_by(&mut cuts, f64::total_cmp);
    cuts.dedup();
    let stroke = |ends: &[f64]| {
        let at = |share| viewport.pixel(point(curve, between(ends[0], ends[1], share))?);
        at(0.5).filter(|[x, y]| (0.0..=SIDE).contains(x) && (0.0..=viewport.height).contains(y))?;
        flatten(&at)
    };
    Some(cuts.windows(2).filter_map(stroke).collect())
}

/// The parameter a `share` of the way from one to another, of which one may be infinite.
fn between(from: f64, to: f64, share: f64) -> f64 {
    let outwards = |end: f64, share: f64| end.abs().max(1.0) * (share * FRAC_PI_2).tan();
    match (from.is_finite(), to.is_finite()) {
        (true, true) => (from * (1.0 - share) + to * share).clamp(from, to),
        (true, false) => from + outwards(from, share),
        (false, _) => to - outwards(to, 1.0 - share),
    }
}

fn point<S: Scalar>(curve: &Curve<S>, t: f64) -> Option<Xy> {
    curve.point_at(t).ok().as_ref().map(xy)
}
