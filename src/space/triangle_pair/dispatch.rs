//! Which of the cases two triangles are in.

use super::common::CommonPart;
use super::coplanar::EdgeSides;
use super::crossing::{self, Chord};
use super::degenerate;
use crate::number::{Scalar, Sign};
use crate::space::orientation::{facing, sides, turn};
use crate::space::surface::Triangle;

/// How two triangles lie that may meet.
enum Pose {
    Crossing([&'static Chord; 2]),
    /// They do meet.
    Coplanar(EdgeSides),
    /// The one of this index has no area.
    Degenerate(usize),
}

#[inline(always)]
fn pose<S: Scalar>(pair @ [a, b]: [&Triangle<S>; 2]) -> Option<Pose> {
    let are_alike = |[p, q, r]: [Sign; 3]| (p == q) & (q == r);
    let of_a = sides(&b.corners, &a.corners);
    let alike = if are_alike(of_a) {
        of_a
    } else {
        let of_b = sides(&a.corners, &b.corners);
        if !are_alike(of_b) {
            return Some(Pose::Crossing([Chord::new(of_a), Chord::new(of_b)]));
        }
        of_b
    };
    if alike[0].is_zero() { flat_pose(pair) } else { None }
}

/// For triangles that one plane holds, if both have an area.
#[inline(never)]
fn flat_pose<S: Scalar>(pair @ [a, b]: [&Triangle<S>; 2]) -> Option<Pose> {
    let Some((axis, way)) = facing(a.corners.each_ref()) else { return Some(Pose::Degenerate(0)) };
    match turn(b.corners.each_ref(), axis) {
        Sign::Zero => Some(Pose::Degenerate(1)),
        other_way => EdgeSides::new(pair, axis, [way, other_way]).map(Pose::Coplanar),
    }
}

#[inline(never)]
pub fn common_part<S: Scalar>(pair: [&Triangle<S>; 2]) -> Option<CommonPart> {
    match pose(pair)? {
        Pose::Crossing(chords) => crossing::common_part(pair, chords),
        Pose::Coplanar(sides) => Some(sides.common_part()),
        Pose::Degenerate(flat) => degenerate::common_part(pair, flat),
    }
}

#[inline(never)]
pub fn meet<S: Scalar>(pair: [&Triangle<S>; 2]) -> bool {
    pose(pair).is_some_and(|pose| match pose {
        Pose::Crossing(chords) => crossing::meet(pair, chords),
        Pose::Coplanar(_) => true,
        Pose::Degenerate(flat) => degenerate::common_part(pair, flat).is_some(),
    })
}
