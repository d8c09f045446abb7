//! Small changes to an arc, after which path data holds it more safely.

use bezout::{Arc, Bezier, Bounds, Curve, Point, Shape};

use super::commands::{conic_weight, distance, inner_points};
use crate::error::Result;
use crate::region::{ends, middle};

/// A cubic is within `2^-43` of the radius from one such part of a full turn.
const PARTS_OF_A_TURN: f64 = 160.0;
/// How far the middle of an arc is moved, in ulps of its size: well over what writing it does.
const CLEARANCE: f64 = 32.0;

/// Which parts of an arc become cubics.
#[derive(Clone, Copy)]
pub enum Extent<'a> {
    Near(&'a [Point]),
    Whole,
}

fn size(edge: &Curve) -> f64 {
    let Bounds { min, max } = edge.bounds();
    [min.x, min.y, max.x, max.y].iter().fold(0.0, |size, part| part.abs().max(size))
}

/// Far more than the few ulps that an edge moves when it is written and read. It only picks the arcs to
/// change: whether the result is valid is checked exactly, and the last pass changes them all.
pub fn margin(edge: &Curve) -> f64 {
    1e-12 * size(edge)
}

/// An arc between the same ends that bulges a little less. Any other edge, or a nearly straight one, stays.
pub fn flatter(edge: &Curve) -> Result<Curve> {
    let ([from, to], step) = (ends(edge), CLEARANCE * f64::EPSILON * size(edge));
    let inward = |point: Point| {
        let foot = Point::new(from.x.midpoint(to.x), from.y.midpoint(to.y));
        let share = step / distance(point, foot);
        (from != to && share < 0.25)
            .then(|| Point::new(point.x + share * (foot.x - point.x), point.y + share * (foot.y - point.y)))
    };
    Ok(match (edge, middle(edge).and_then(inward)) {
        (_, Some(middle)) => Arc::through(from, middle, to)?.into(),
        (Curve::Bezier(conic), _) => match (conic_weight(conic), inner_points(conic).first().copied().and_then(inward))
        {
            (Some(weight), Some(corner)) => Bezier::rational([from, corner, to], [1.0, weight, 1.0])?.into(),
            _ => edge.clone(),
        },
        _ => edge.clone(),
    })
}

/// An arc with some of its parts as cubics.
pub fn with_cubics(edge: &Curve, extent: Extent<'_>) -> Result<Vec<Curve>> {
    let margin = margin(edge);
    let mut parts = edge.beziers(edge.domain()[0], edge.domain()[1])?;
    let ([mut from, end], mut edges) = (ends(edge), Vec::new());
    let is_circular = matches!(edge, Curve::Arc(_));
    // The last first, each halved until it is short or clear of the points.
    parts.reverse();
    while let Some(part) = parts.pop() {
        let (points, weight) = (part.points(), conic_weight(&part));
        let to = if parts.is_empty() { end } else { points[points.len() - 1] };
        let is_far =
            |&point: &Point| distance(point, from).min(distance(point, to)) > 0.75 * distance(from, to) + margin;
        let is_clear = matches!(extent, Extent::Near(points) if points.iter().all(is_far));
        edges.push(match weight {
            None => Bezier::new([&[from], inner_points(&part), &[to]].concat())?.into(),
            Some(weight) if weight >= (std::f64::consts::PI / PARTS_OF_A_TURN).cos() => {
                let share = 4.0 * weight / (3.0 * (1.0 + weight));
                let handle = |end: Point| {
                    Point::new(end.x + share * (points[1].x - end.x), end.y + share * (points[1].y - end.y))
                };
                Bezier::new([from, handle(from), handle(to), to])?.into()
            }
            Some(weight) => {
                let even = Bezier::rational([from, points[1], to], [1.0, weight, 1.0])?;
                match is_clear {
                    true if is_circular => Arc::through(from, even.point_at(0.5)?, to)?.into(),
                    true => even.into(),
                    false => {
                        parts.extend([even.beziers(0.0, 0.5)?, even.beziers(0.5, 1.0)?].concat().into_iter().rev());
                        continue;
                    }
                }
            }
        });
        from = to;
    }
    Ok(edges)
}

#[cfg(test)]
mod tests {
    use super::super::commands::is_held;
    use super::*;

    #[test]
    fn an_arc_of_a_few_ulps_becomes_a_chain_between_its_ends() {
        let at = |x: f64, y: f64| Point::new(1.0 + x * f64::EPSILON, 1.0 + y * f64::EPSILON);
        let arc = Arc::through(at(0.0, 0.0), at(2.0, 2.0), at(4.0, 0.0)).unwrap().into();
        let parts = with_cubics(&arc, Extent::Whole).unwrap();
        assert!(parts.iter().all(is_held));
        let last = parts.iter().map(ends).try_fold(at(0.0, 0.0), |from, [start, end]| (start == from).then_some(end));
        assert_eq!(last, Some(at(4.0, 0.0)));
    }
}
