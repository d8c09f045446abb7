//! A triangle with no area is a segment or a point, which meets the other as any such does.

use super::common::{CommonPart, CornerIndex, Extreme};
use crate::number::Scalar;
use crate::space::hit::{Feature, Hit};
use crate::space::linear::Segment;
use crate::space::orientation::lexicographic;
use crate::space::place::{Place, Site};
use crate::space::surface::{Triangle, are_collinear};
use crate::space::triangle::{feature_at, outlined_hit};

/// The edge that covers all of a triangle with no area: the one opposite its middle corner.
pub fn longest_edge<S: Scalar>(triangle: &Triangle<S>) -> u8 {
    let is_middle = |edge: &u8| {
        let ([from, to], [far, _]) = (triangle.edge(*edge), triangle.edge((edge + 2) % 3));
        far == from || far == to || lexicographic(from, far) == lexicographic(far, to)
    };
    (0..3).find(is_middle).unwrap_or_default()
}

/// The triangle of index `flat` has no area.
#[cold]
#[inline(never)]
pub fn common_part<S: Scalar>(pair: [&Triangle<S>; 2], flat: usize) -> Option<CommonPart> {
    let (own, other) = (pair[flat], pair[1 - flat]);
    let edge = longest_edge(own);
    let ([from, to], start) = (own.edge(edge), CornerIndex::new(flat, edge));
    let segment = Segment::new(from, to).ok()?;
    let index_of = |point| {
        let corner = other.corners.iter().position(|corner| std::ptr::eq(corner, point));
        CornerIndex::new(1 - flat, corner.unwrap_or_default() as u8)
    };
    let extreme = |place: Place<'_, S>| match place.site {
        Site::Start => Extreme::Corner(start),
        Site::End(_) => Extreme::Corner(start.next()),
        Site::Vertex(point) => Extreme::Corner(index_of(std::ptr::from_ref(point))),
        Site::Edge(edge) => {
            let crossed = index_of(std::ptr::from_ref(edge.origin()));
            Extreme::Crossing([start, start.next()], [crossed, crossed.next()])
        }
        _ => Extreme::Piercing([start, start.next()]),
    };
    let in_order = |own, other| if flat == 0 { [own, other] } else { [other, own] };
    Some(match outlined_hit((&segment).into(), other)? {
        Hit::Point(hit) => {
            let corner = (0..3).find(|&corner| feature_at(own.edge(corner)[0], other).is_some());
            let features = in_order(corner.map_or(Feature::Edge(edge), Feature::Vertex), hit.feature()?);
            CommonPart::new(&[extreme(hit.place)], features)
        }
        Hit::Overlap(overlap) => {
            let holds = |&edge: &u8| other.edge(edge).iter().all(|corner| are_collinear([from, to, corner]));
            let along = if other.has_area() { (0..3).find(holds) } else { Some(longest_edge(other)) };
            let features = in_order(Feature::Edge(edge), along.map_or(Feature::Face, Feature::Edge));
            CommonPart::new(&[extreme(overlap.0[0]?), extreme(overlap.0[1]?)], features)
        }
    })
}
