//! Two segments, rays or lines.

use super::linear::{Carrier, Linear};
use super::place::{Place, Site};
use crate::intersect::Ends;
use crate::number::{RingNumber, Scalar, Sign, decide, scoped};
use crate::primitive::{Contact, Direction, Point3};

/// How the lines of two linear shapes lie, whether or not the shapes themselves meet.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(rename_all = "snake_case"))]
pub enum LineRelation {
    /// They have one common point.
    Crossing,
    /// They are in one plane, and have no common point.
    Parallel,
    /// They are one line.
    Same,
    /// No plane holds both.
    Skew,
}

/// All that two linear shapes share.
#[derive(Clone, Debug)]
pub enum LinearHit<'a, S = f64> {
    /// One point.
    #[non_exhaustive]
    Point {
        /// The point as a place on each shape.
        places: [Place<'a, S>; 2],
        /// Which ends of the shapes it is at.
        ends: Ends,
        /// Transversal where the lines cross, and tangent for shapes that meet end to end on one line.
        contact: Contact,
    },
    /// A stretch of one line.
    #[non_exhaustive]
    Overlap {
        /// The end that comes first along the first shape, as a place on each. `None` is at infinity.
        from: Option<[Place<'a, S>; 2]>,
        /// The other end.
        to: Option<[Place<'a, S>; 2]>,
        /// Whether the shapes run the same way.
        direction: Direction,
    },
}

/// How the lines of two segments, rays or lines lie. A shape that is a single point has no line.
pub fn line_relation<'a, S: Scalar>(a: impl Into<Linear<'a, S>>, b: impl Into<Linear<'a, S>>) -> Option<LineRelation> {
    let (a, b) = (a.into().carrier(), b.into().carrier());
    (!a.is_point() && !b.is_point()).then(|| relation(a, b).0)
}

/// What two segments, rays or lines share, if anything.
///
/// ```
/// use bezout::space::{LinearHit, Ray, Segment, intersect_linear};
///
/// let (rod, ray) = (Segment::new([0, 0, 0], [4, 4, 4])?, Ray::new([1, 1, 7], [0, 0, -2])?);
/// let Some(LinearHit::Point { places, .. }) = intersect_linear(&rod, &ray) else { panic!() };
/// assert_eq!(places.map(|place| place.parameter()), [0.25, 3.0]);
/// # Ok::<(), bezout::Error>(())
/// ```
pub fn intersect_linear<'a, S: Scalar>(
    a: impl Into<Linear<'a, S>>,
    b: impl Into<Linear<'a, S>>,
) -> Option<LinearHit<'a, S>> {
    hit([a.into(), b.into()])
}

#[inline(never)]
fn hit<S: Scalar>(shapes: [Linear<'_, S>; 2]) -> Option<LinearHit<'_, S>> {
    let [a, b] = shapes.map(Linear::carrier);
    match relation(a, b) {
        (LineRelation::Skew | LineRelation::Parallel, _) => None,
        (LineRelation::Crossing, _) => point(shapes, [Site::Edge(b), Site::Edge(a)], Contact::Transversal),
        _ if a.is_point() && b.is_point() && a.origin() != b.origin() => None,
        _ if a.is_point() => point(shapes, [Site::Vertex(a.origin()); 2], Contact::None),
        _ if b.is_point() => point(shapes, [Site::Vertex(b.origin()); 2], Contact::None),
        (LineRelation::Same, Sign::Positive) => on_one_line(shapes, Direction::Same),
        (LineRelation::Same, _) => on_one_line(shapes, Direction::Opposite),
    }
}

/// With, for one line, the sign of the steps' product. A point is on the same line as what passes through it.
#[inline(never)]
fn relation<S: Scalar>(a: Carrier<'_, S>, b: Carrier<'_, S>) -> (LineRelation, Sign) {
    decide!(S, R => {
        let (u, v, offset) = (a.step::<R>(), b.step(), a.origin().to(b.origin()));
        let normal = scoped!(u.cross(&v));
        Ok(if !normal.dot(&offset).sign()?.is_zero() {
            (LineRelation::Skew, Sign::Zero)
        } else if !normal.norm().sign()?.is_zero() {
            (LineRelation::Crossing, Sign::Zero)
        } else if scoped!(offset.cross(if a.is_point() { &v } else { &u })).norm().sign()?.is_zero() {
            (LineRelation::Same, u.dot(&v).sign()?)
        } else {
            (LineRelation::Parallel, Sign::Zero)
        })
    })
}

fn locate<'a, S: Scalar>(shapes: [Linear<'a, S>; 2], sites: [Site<'a, S>; 2]) -> Option<([Place<'a, S>; 2], Ends)> {
    let on = |index: usize| match shapes[index].carrier() {
        carrier if carrier.is_point() => {
            Some((Place { carrier, site: Site::Start }, Ends { a_start: true, a_end: true, ..Ends::default() }))
        }
        _ => Place::within(shapes[index], sites[index]),
    };
    let ((on_a, of_a), (on_b, of_b)) = (on(0)?, on(1)?);
    Some(([on_a, on_b], Ends { b_start: of_b.a_start, b_end: of_b.a_end, ..of_a }))
}

fn point<'a, S: Scalar>(
    shapes: [Linear<'a, S>; 2],
    sites: [Site<'a, S>; 2],
    contact: Contact,
) -> Option<LinearHit<'a, S>> {
    locate(shapes, sites).map(|(places, ends)| LinearHit::Point { places, ends, contact })
}

fn on_one_line<'a, S: Scalar>(shapes @ [a, b]: [Linear<'a, S>; 2], direction: Direction) -> Option<LinearHit<'a, S>> {
    let (b_first, b_last) = if direction == Direction::Same { (b.start(), b.end()) } else { (b.end(), b.start()) };
    // An end of the common part is an end of one shape that is on the other.
    let common = |ends: [Option<&'a Point3<S>>; 2]| match ends {
        [None, None] => Some(None),
        _ => ends.into_iter().flatten().find_map(|end| Some(Some((end, locate(shapes, [Site::Vertex(end); 2])?)))),
    };
    Some(match (common([a.start(), b_first])?, common([a.end(), b_last])?) {
        (Some((from, (places, ends))), Some((to, _))) if from == to => {
            LinearHit::Point { places, ends, contact: Contact::Tangent }
        }
        (from, to) => {
            let [from, to] = [from, to].map(|end| end.map(|(_, (places, _))| places));
            LinearHit::Overlap { from, to, direction }
        }
    })
}
