//! The float filter for two polyhedra.
//!
//! Plain floats look for a separating direction, or for a tetrahedron round the origin in the difference
//! `A - B` (Gilbert, Johnson and Keerthi, "A fast procedure for computing the distance between complex
//! objects in three-dimensional space", IEEE Journal of Robotics and Automation 4, 1988). That is a guess,
//! and counts only if the filter's signs confirm it.

use crate::number::tier::{Tier, count, is_tiered};
use crate::number::{Filter, Num, Scalar, Sign, Vec3};
use crate::primitive::{Point3, Vector3};
use crate::space::orientation::Axis3;
use crate::space::polyhedron::Polyhedron;

/// Rounding can make the search go round in circles.
const MOST_STEPS: usize = 64;

/// The sign of the gap, unless it is a close call. Flat polyhedra that cut through each other give a negative one.
#[inline(never)]
pub fn gap<S: Scalar>(a: &Polyhedron<S>, b: &Polyhedron<S>) -> Option<Sign> {
    if let (Some([a_low, a_high]), Some([b_low, b_high])) = (a.as_cuboid(), b.as_cuboid()) {
        let along = |axis: Axis3| {
            Sign::between(axis.of(a_low), axis.of(b_high)).max(Sign::between(axis.of(b_low), axis.of(a_high)))
        };
        return Axis3::ALL.into_iter().map(along).max();
    }
    if const { is_tiered::<S>() } { search(a.vertices(), b.vertices()).inspect(|_| count(Tier::Filter)) } else { None }
}

/// A point of the difference, and the vertices that it comes from.
#[derive(Clone, Copy)]
struct VertexPair {
    at: Vector3,
    indices: [usize; 2],
}

fn floats<S: Scalar>(point: &Point3<S>) -> Point3 {
    point.map(S::exact_f64)
}

/// The index of the vertex that is farthest along `direction`.
fn farthest<S: Scalar>(vertices: &[Point3<S>], direction: Vector3) -> usize {
    let first = floats(&vertices[0]);
    let heights = vertices.iter().map(|vertex| (floats(vertex) - first).dot(&direction)).enumerate();
    heights.fold((0, 0.0), |best, next| if next.1 > best.1 { next } else { best }).0
}

fn search<S: Scalar>(a: &[Point3<S>], b: &[Point3<S>]) -> Option<Sign> {
    let pair = |indices @ [i, j]: [usize; 2]| VertexPair { at: floats(&a[i]) - floats(&b[j]), indices };
    // The latest comes first. A triangle turns counter-clockwise as seen from the origin.
    let (mut simplex, mut size) = ([pair([0, 0]); 3], 1);
    let mut direction = -simplex[0].at;
    for _ in 0..MOST_STEPS {
        let new = pair([farthest(a, direction), farthest(b, -direction)]);
        if new.at.dot(&direction) < 0.0 {
            return is_separating(direction, [a, b], new.indices).then_some(Sign::Positive);
        }
        let ([p, q, r], home) = (simplex, -new.at);
        let normal = |p: VertexPair, q: VertexPair| (p.at - new.at).cross(&(q.at - new.at));
        let along_edge = |p: VertexPair| ([new, p, p], 2, across(p.at - new.at, home));
        let (p, q) = match size {
            1 => {
                (simplex, size, direction) = along_edge(p);
                continue;
            }
            2 => (p, q),
            _ => match [(p, q), (q, r), (r, p)].into_iter().find(|&(p, q)| normal(p, q).dot(&home) > 0.0) {
                Some(edge) => edge,
                None => return holds_origin([new, p, q, r], [a, b]).then_some(Sign::Negative),
            },
        };
        let normal = normal(p, q);
        (simplex, size, direction) = if (p.at - new.at).cross(&normal).dot(&home) > 0.0 {
            along_edge(p)
        } else if normal.cross(&(q.at - new.at)).dot(&home) > 0.0 {
            along_edge(q)
        } else if normal.dot(&home) > 0.0 {
            ([new, p, q], 3, normal)
        } else {
            ([new, q, p], 3, -normal)
        };
    }
    None
}

/// Perpendicular to `edge`, and toward `home` unless that is on it.
fn across(edge: Vector3, home: Vector3) -> Vector3 {
    let toward = edge.cross(&home).cross(&edge);
    if toward == Vector3::default() { edge.cross(&Vector3::new(0.3, 0.5, 0.7)) } else { toward }
}

/// Whether a plane midway between the two vertices surely has all of `a` behind it and all of `b` ahead.
fn is_separating<S: Scalar>(direction: Vector3, [a, b]: [&[Point3<S>]; 2], [i, j]: [usize; 2]) -> bool {
    let level = Num::<Filter>::load(&(0.5 * (floats(&b[j]) - floats(&a[i])).dot(&direction)));
    let are_on = |vertices: &[Point3<S>], side: Sign| {
        vertices.iter().all(|vertex| (a[i].to(vertex).dot(&direction.load()) - &level).sign() == Ok(side))
    };
    are_on(a, Sign::Negative) && are_on(b, Sign::Positive)
}

/// Whether the origin is surely interior to the tetrahedron, and so to the difference.
fn holds_origin<S: Scalar>(corners: [VertexPair; 4], [a, b]: [&[Point3<S>]; 2]) -> bool {
    let [p, q, r, s]: [Vec3<Filter>; 4] = corners.map(|VertexPair { indices: [i, j], .. }| b[j].to(&a[i]));
    let (pq, rs) = (p.cross(&q), r.cross(&s));
    let weights = [q.dot(&rs).sign(), (-p.dot(&rs)).sign(), pq.dot(&s).sign(), (-pq.dot(&r)).sign()];
    weights[0].is_ok() && weights == [weights[0]; 4]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn floats_decide_all_but_close_calls() {
        let corners = [[0.0, 0.0, 0.0], [1.0, 0.1, 0.2], [0.3, 1.0, 0.1], [0.2, 0.3, 1.0]];
        let mirrored = |shift: f64| corners.map(|corner| Point3::from(corner.map(|x| shift - x)));
        let gaps = [-1.0, -1e-9, 0.0, 0.01, 0.5, 3.0].map(|shift| search(&corners.map(Point3::from), &mirrored(shift)));
        assert_eq!(gaps.map(|gap| gap.map(|sign| sign as i8)), [Some(1), Some(1), None, Some(-1), Some(-1), Some(1)]);
    }
}
