//! Evidence for a polyhedron against a round solid, from the best point that the test itself descends to.
//!
//! All is in rationals, so it is compiled once.

use num_rational::BigRational;

use super::rounding::binary;
use crate::number::{Exact, Sign};
use crate::primitive::Point3;
use crate::space::distance::shortest_gap;
use crate::space::linear::Carrier;
use crate::space::polyhedron::Polyhedron;
use crate::space::relate::descent::{Approach, Decided, EdgeFrame, EdgePart, RoundSolid, descend};
use crate::space::relate::{Evidence, ExactVector, Number, sign};

type Rational = Polyhedron<BigRational>;

/// The best point of an edge.
struct EdgePoint {
    /// Over the weight.
    point: ExactVector,
    /// Its length over the weight grows with the distance from the core.
    gap: ExactVector,
    weight: Number,
    /// Separates the solids if no edge has a better point, and no vertex is in the plane of a cap.
    axis: ExactVector,
}

/// A direction along which the polyhedron comes first, or a point of it that is within the radius. The
/// core of `solid` is given by its ends.
pub fn evidence(polyhedron: &Rational, solid: RoundSolid<'_, BigRational>) -> Evidence {
    let (gap, decided) = descend(polyhedron, solid);
    let origin = solid.core().origin();
    match (gap, decided) {
        (Sign::Zero, _) => Evidence::Touching,
        (_, Decided::Inside) => Evidence::Point(origin.load(), Number::one()),
        (Sign::Positive, Decided::Facet(facet)) => Evidence::Axis(facet.normal()),
        (_, Decided::Facet(facet)) => {
            let (Ok(approach), normal) = (Approach::<Exact, _>::new(facet, solid), facet.normal());
            let (corner, direction) = (facet.plane()[0], &approach.direction);
            let (to_corner, weight) = (approach.to(corner), normal.dot(direction));
            Evidence::Point((corner.load() - &to_corner) * &weight + direction * to_corner.dot(&normal), weight)
        }
        (_, Decided::Edges) => match best_on_edges(polyhedron, solid) {
            Some(best) if gap == Sign::Negative => Evidence::Point(best.point, best.weight),
            Some(best) => Evidence::Axis(best.axis),
            // All of the polyhedron is past one cap.
            None => {
                let step = solid.core().step();
                Evidence::Axis(&step * step.dot(&polyhedron.vertices()[0].to(origin)))
            }
        },
    }
}

/// A point of the polyhedron, moved `2^-bits` of the way to one of its interior.
pub fn inward(polyhedron: &Rational, point: &ExactVector, weight: &Number, bits: u64) -> Evidence {
    let share = binary(1, -(bits as i64));
    let pull = weight * &share * binary(1, -2);
    let moved = polyhedron.simplex().fold(point * (Number::one() - share), |sum, corner| sum + corner.load() * &pull);
    Evidence::Point(moved, weight.clone())
}

fn best_on_edges(polyhedron: &Rational, solid: RoundSolid<'_, BigRational>) -> Option<EdgePoint> {
    // Each edge is in two facets.
    let edges = polyhedron.facets().flat_map(|facet| facet.edges()).filter(|&[from, to]| std::ptr::from_ref(from) < to);
    let lone = (polyhedron.dimension() < 2).then(|| polyhedron.extremes());
    let points = edges.chain(lone).filter_map(|edge| best_on_edge(edge, solid));
    points.min_by(|a, b| sign(&(a.gap.norm() * b.weight.squared() - b.gap.norm() * a.weight.squared())).into())
}

fn best_on_edge(edge @ [from, to]: [&Point3<BigRational>; 2], solid: RoundSolid<'_, BigRational>) -> Option<EdgePoint> {
    let (share, weight, gap, axis) = match solid {
        RoundSolid::Swept(swept) => {
            let Ok((gap, at)) = shortest_gap::<Exact, _>(Carrier::Between(from, to), swept.core);
            (at.s, at.weight, gap.clone(), gap)
        }
        RoundSolid::Cylinder(cylinder) => {
            let frame = EdgeFrame::<Exact>::new(edge, cylinder);
            let Ok(nearest) = frame.nearest(cylinder);
            let (part, share, weight) = nearest?;
            let moment = frame.moment_at(&share, &weight);
            let mut axis = moment.cross(&frame.axis);
            if part == EdgePart::Cap {
                // The cap takes up the part that is along the edge.
                let rise = frame.step.dot(&frame.axis);
                axis = (&axis * &rise - &frame.axis * axis.dot(&frame.step)) * rise;
            }
            (share, weight, moment, axis)
        }
    };
    Some(EdgePoint { point: from.load() * &weight + from.to(to) * share, gap, weight, axis })
}
