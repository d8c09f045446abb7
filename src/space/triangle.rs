//! A linear shape against a triangle.

use super::hit::{Feature, Hit, Overlap, PointHit, PointKind, dot, end_places};
use super::linear::{Carrier, Linear};
use super::place::{Place, Site, ends_at, steps_to_face};
use super::surface::{Triangle, are_collinear, normal};
use crate::intersect::Ends;
use crate::number::{Maybe, Num, RingNumber, Scalar, Sign, Vec3, construct, decide};
use crate::primitive::Point3;

#[inline(always)]
pub(super) fn hit<'a, S: Scalar>(shape: Linear<'a, S>, triangle: &'a Triangle<S>) -> Option<Hit<'a, S>> {
    let carrier = shape.carrier();
    // A close call is nearly always at a single edge, so each doubt is settled by itself.
    let ([a, b, c], ends) = decide!(S, R => Ok(first_look::<R, S>(shape, triangle)))?;
    let weights = [
        a.unwrap_or_else(|| edge_side(carrier, triangle.edge(1))),
        b.unwrap_or_else(|| edge_side(carrier, triangle.edge(2))),
        c.unwrap_or_else(|| edge_side(carrier, triangle.edge(0))),
    ];
    if are_opposed(weights) {
        return None;
    }
    let feature = match weights.map(|sign| !sign.is_zero()) {
        [true, true, true] => Feature::Face,
        [true, true, false] => Feature::Edge(0),
        [false, true, true] => Feature::Edge(1),
        [true, false, true] => Feature::Edge(2),
        [true, false, false] => Feature::Vertex(0),
        [false, true, false] => Feature::Vertex(1),
        [false, false, true] => Feature::Vertex(2),
        [false, false, false] => {
            // Through a copy that the compiler cannot drop, so that the common hit below may stay in registers.
            let hit = coplanar(shape, triangle);
            std::hint::black_box(&hit);
            return hit;
        }
    };
    let ends = ends.unwrap_or_else(|| close_ends(shape, triangle))?;
    let site = match feature {
        Feature::Vertex(index) => Site::Vertex(triangle.edge(index)[0]),
        _ => Site::Face(triangle),
    };
    let place = Place { carrier, site }.snapped(shape, ends);
    Some(Hit::Point(PointHit { place, ends, kind: PointKind::Crossing, on_triangle: Some((triangle, feature)) }))
}

/// One copy of [`hit`] for all that is built on it.
#[inline(never)]
pub(super) fn outlined_hit<'a, S: Scalar>(shape: Linear<'a, S>, triangle: &'a Triangle<S>) -> Option<Hit<'a, S>> {
    hit(shape, triangle)
}

/// The first common point along the shape, even of an overlap.
pub fn first_point<'a, S: Scalar>(shape: Linear<'a, S>, triangle: &'a Triangle<S>) -> Option<PointHit<'a, S>> {
    let place = match outlined_hit(shape, triangle)? {
        Hit::Point(hit) => return Some(hit),
        Hit::Overlap(Overlap([from, _])) => from?,
    };
    let starting_at = |point| (0..3).find(|&index| std::ptr::eq(triangle.edge(index)[0], point));
    let feature = match place.site {
        Site::Vertex(corner) => Feature::Vertex(starting_at(corner)?),
        Site::Edge(edge) => Feature::Edge(starting_at(edge.origin())?),
        _ => feature_at(place.carrier.origin(), triangle)?,
    };
    let (place, ends) = Place::within(shape, place.site)?;
    Some(PointHit { place, ends, kind: PointKind::Flush, on_triangle: Some((triangle, feature)) })
}

/// `None` where a tier cannot tell.
type IfSure<T> = Option<T>;

type Weights = [IfSure<Sign>; 3];

/// Unless the line surely misses: the signs of the corners' weights, before they are divided by
/// their sum, and what [`ends_at`] says of the crossing.
#[inline(always)]
fn first_look<R: RingNumber, S: Scalar>(
    shape: Linear<'_, S>,
    triangle: &Triangle<S>,
) -> Option<(Weights, IfSure<Option<Ends>>)> {
    let piercing = triangle.pierce::<R>(shape.carrier().origin(), &shape.carrier().step());
    let [a, b, c] = &piercing.weights;
    let weights = [a.sign().ok(), b.sign().ok(), c.sign().ok()];
    if are_opposed(weights.map(|sign| sign.unwrap_or(Sign::Zero))) {
        return None;
    }
    // The total may be zero. Nothing divides by it, and the weights are then opposed or all zero.
    Some((weights, ends_at(shape, piercing.steps()).ok()))
}

/// One branch for all the ways in which two signs can be opposite.
#[inline(always)]
fn are_opposed(signs: [Sign; 3]) -> bool {
    let [a, b, c] = signs.map(|sign| sign as i8);
    (a + b + c).abs() != (a & 1) + (b & 1) + (c & 1)
}

#[inline(never)]
fn close_ends<S: Scalar>(shape: Linear<'_, S>, triangle: &Triangle<S>) -> Option<Ends> {
    construct!(S, R => ends_at(shape, steps_to_face::<R, S>(shape.carrier(), triangle)))
}

/// The way in which the line winds past an edge: the sign of the opposite corner's weight.
#[cfg_attr(not(debug_assertions), inline(always))]
fn edge_side<S: Scalar>(carrier: Carrier<'_, S>, [from, to]: [&Point3<S>; 2]) -> Sign {
    match carrier {
        Carrier::Along(origin, step) => construct!(S, grid, R => winding::<R, S>(origin, step.load(), from, to)),
        Carrier::Between(origin, end) => construct!(S, grid, R => winding::<R, S>(origin, origin.to(end), from, to)),
    }
}

#[inline(always)]
fn winding<R: RingNumber, S: Scalar>(
    origin: &Point3<S>,
    step: Vec3<R>,
    from: &Point3<S>,
    to: &Point3<S>,
) -> Maybe<R, Sign> {
    normal([from, to, origin]).dot(&step).sign()
}

/// Clips the chord that the triangle cuts from the line to the shape's own range.
#[cold]
#[inline(never)]
fn coplanar<'a, S: Scalar>(shape: Linear<'a, S>, triangle: &'a Triangle<S>) -> Option<Hit<'a, S>> {
    let carrier = shape.carrier();
    if carrier.is_point() {
        return Some(dot(shape, Some((triangle, feature_at(carrier.origin(), triangle)?))));
    }
    let sides = corner_sides(carrier, triangle);
    let side = |index: u8| sides[usize::from(index) % 3];
    let corners = (0..3).filter(|&index| side(index).is_zero());
    let edges = (0..3).filter(|&index| side(index) * side(index + 1) == Sign::Negative);
    let line = |[from, to]: [_; 2]| Carrier::Between(from, to);
    // Corners come first, so that they win ties with the edges of a triangle that has no area.
    let mut boundary = (corners.map(|index| (Site::Vertex(triangle.edge(index)[0]), Feature::Vertex(index))))
        .chain(edges.map(|index| (Site::Edge(line(triangle.edge(index))), Feature::Edge(index))))
        .map(|(site, feature)| (Place { carrier, site }, feature));
    let first = boundary.next()?;
    let (entry, exit) = boundary.fold((first, first), |(entry, exit), next| {
        let further = |known: (Place<'a, S>, _), way| if next.0.compare(&known.0) == way { next } else { known };
        (further(entry, Sign::Negative), further(exit, Sign::Positive))
    });

    let [start, end] = end_places(shape);
    let exit_after_start = start.map_or(Sign::Positive, |start| exit.0.compare(&start));
    let end_after_entry = end.map_or(Sign::Positive, |end| end.compare(&entry.0));
    if exit_after_start.min(end_after_entry) == Sign::Negative {
        return None;
    }
    let ends = Ends { a_start: exit_after_start.is_zero(), a_end: end_after_entry.is_zero(), ..Ends::default() };
    if ends.a_start || ends.a_end || entry.1 == exit.1 {
        let (place, feature) = if ends.a_start { exit } else { entry };
        let kind = coplanar_meeting(triangle, sides);
        return Some(Hit::Point(PointHit { place, ends, kind, on_triangle: Some((triangle, feature)) }));
    }
    let from = start.filter(|start| start.compare(&entry.0) == Sign::Positive).unwrap_or(entry.0);
    let to = end.filter(|end| end.compare(&exit.0) == Sign::Negative).unwrap_or(exit.0);
    Some(Hit::Overlap(Overlap([Some(from), Some(to)])))
}

/// The sides of the line that the corners are on, within the plane that holds them all. Their
/// moments about the line are parallel, so any coordinate that is not always zero tells.
fn corner_sides<S: Scalar>(carrier: Carrier<'_, S>, triangle: &Triangle<S>) -> [Sign; 3] {
    let side = |corner: &Point3<S>, axis: usize| decide!(S, R => <[Num<R>; 3]>::from(carrier.step::<R>().cross(&carrier.origin().to(corner)))[axis].sign());
    let mut by_axis = (0..3).map(|axis| triangle.corners().each_ref().map(|corner| side(corner, axis)));
    by_axis.find(|sides| *sides != [Sign::Zero; 3]).unwrap_or([Sign::Zero; 3])
}

fn coplanar_meeting<S: Scalar>(triangle: &Triangle<S>, sides: [Sign; 3]) -> PointKind {
    let [a, b, c] = triangle.corners();
    if a == b && b == c {
        PointKind::Dot
    } else if sides != [Sign::Zero; 3] && are_collinear([a, b, c]) {
        PointKind::Crossing
    } else {
        PointKind::Flush
    }
}

pub(super) fn feature_at<S: Scalar>(point: &Point3<S>, triangle: &Triangle<S>) -> Option<Feature> {
    let is_on_edge = |&index: &u8| {
        let [from, to] = triangle.edge(index);
        are_collinear([point, from, to])
            && decide!(S, R => point.to::<R>(from).dot(&point.to(to)).sign()) == Sign::Negative
    };
    let is_on_face = || {
        decide!(S, R => {
            let piercing = triangle.pierce::<R>(point, &normal(triangle.corners().each_ref()));
            let [a, b, c] = &piercing.weights;
            Ok([a.sign()?, b.sign()?, c.sign()?] == [Sign::Positive; 3] && piercing.parameter.sign()?.is_zero())
        })
    };
    ((0..3).find(|&index| triangle.edge(index)[0] == point).map(Feature::Vertex))
        .or_else(|| (0..3).find(is_on_edge).map(Feature::Edge))
        .or_else(|| is_on_face().then_some(Feature::Face))
}
