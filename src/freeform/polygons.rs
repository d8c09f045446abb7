//! What the control points of two curves of low degree show at a glance, with no subdivision.

use super::control::{minus, scaled, size};
use super::loops::is_simple;
use crate::number::{Filter, Sign};
use crate::predicate::orient2d;
use crate::primitive::{Axis, Bounds, Contact, Direction, End, Point, Vector};
use crate::span::FloatPolygon;

/// All that two curves have in common.
pub enum Glance {
    Nothing,
    /// One end of each. It is simple if it is a plain crossing of the curves that continue them.
    Joint {
        ends: [End; 2],
        contact: Contact,
        is_simple: bool,
    },
    /// All of both, from end to end.
    Everything(Direction),
}

/// `None` if it takes a closer look.
pub fn glance(a: &FloatPolygon, b: &FloatPolygon) -> Option<Glance> {
    let boxes = [a.bounds(), b.bounds()];
    if !boxes[0].overlaps(&boxes[1]) {
        return Some(Glance::Nothing);
    }
    let meets = |of_a: End, of_b: End| a.end(of_a) == b.end(of_b);
    let ends = match [
        meets(End::Last, End::First),
        meets(End::First, End::Last),
        meets(End::First, End::First),
        meets(End::Last, End::Last),
    ] {
        [true, false, false, false] => [End::Last, End::First],
        [false, true, false, false] => [End::First, End::Last],
        [false, false, true, false] => [End::First; 2],
        [false, false, false, true] => [End::Last; 2],
        [false, false, false, false] => return None,
        _ => return a.direction_of_copy(b).filter(|_| is_simple(a)).map(Glance::Everything),
    };
    let joint = a.end(ends[0]);
    let (a, b) = (Leaving::new(a, ends[0]), Leaving::new(b, ends[1]));
    let is_parted_along = |axis: Axis| {
        let at = axis.of(&joint);
        let reach = |curve: &Leaving<'_>, bounds: &Bounds| Reach {
            sides: [axis.of(&bounds.min) < at, axis.of(&bounds.max) > at],
            ends_off: axis.of(&curve.far) != at,
            is_segment: curve.points.len() == 2,
        };
        are_parted(reach(&a, &boxes[0]), reach(&b, &boxes[1]))
    };
    (is_parted_along(Axis::X) || is_parted_along(Axis::Y) || is_parted_aslant(joint, &a, &b)?).then_some(())?;
    let is_tangent = orient2d(joint, a.next, b.next).ok()?.is_zero();
    let contact = if is_tangent { Contact::Tangent } else { Contact::Transversal };
    Some(Glance::Joint { ends, contact, is_simple: !is_tangent && a.is_regular && b.is_regular })
}

/// A curve as it leaves one of its ends, which is not its other one.
struct Leaving<'a> {
    points: &'a [Point],
    /// The first control point that is not that end, and so on its tangent.
    next: Point,
    far: Point,
    is_regular: bool,
}

impl<'a> Leaving<'a> {
    #[inline(always)]
    fn new(polygon: &'a FloatPolygon, end: End) -> Self {
        let (points, joint, far) = (polygon.points(), polygon.end(end), polygon.end(end.other()));
        let nth = |steps: usize| points[if end == End::First { steps } else { points.len() - 1 - steps }];
        let next = (1..points.len()).map(nth).find(|point| *point != joint).unwrap_or(far);
        Self { points, next, far, is_regular: nth(1) != joint }
    }
}

/// Where a curve lies beside a line through the joint.
struct Reach {
    /// Whether it has a control point on each side.
    sides: [bool; 2],
    /// Whether its far end is off the line.
    ends_off: bool,
    is_segment: bool,
}

/// Whether a line through the joint leaves the curves nothing else.
///
/// Between its ends a curve is a mean of all its control points with positive weights. So if none is on
/// one side, and its far end is on the other, it is there from the joint on. The other curve must keep
/// off that side, and not come back to the joint, which it can only by turning back along the line.
#[inline(always)]
fn are_parted(a: Reach, b: Reach) -> bool {
    let keeps_to_one =
        |&Reach { sides: [below, above], is_segment, .. }: &Reach| (below != above) | (!below & is_segment);
    let share_a_side = (a.sides[0] & b.sides[0]) | (a.sides[1] & b.sides[1]);
    keeps_to_one(&a) & keeps_to_one(&b) & !share_a_side & (a.ends_off | b.ends_off)
}

/// By the line that about halves the angle between the chords.
fn is_parted_aslant(joint: Point, a: &Leaving<'_>, b: &Leaving<'_>) -> Option<bool> {
    let [to_a, to_b] = [a, b].map(|curve| minus(curve.far.into(), joint.into()));
    let normal = Vector::from(minus(scaled(to_a, size(to_b)), scaled(to_b, size(to_a)))).load::<Filter>();
    let reach = |curve: &Leaving<'_>| {
        let mut sides = [false; 2];
        for point in curve.points.iter().filter(|&point| *point != joint) {
            sides[usize::from(normal.dot(&joint.to(point)).sign().ok()? == Sign::Positive)] = true;
        }
        // The filter vouches for no zero.
        Some(Reach { sides, ends_off: true, is_segment: curve.points.len() == 2 })
    };
    Some(are_parted(reach(a)?, reach(b)?))
}
