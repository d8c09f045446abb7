//! One connected piece of what two shapes share.

use std::sync::Arc;

use super::cold::Cold;
use super::record::{OPEN, PointKind, Record, Station};
use super::{coincident, curves, round};
use crate::algebra::Real;
use crate::error::Error;
use crate::freeform::{CommonPoint, FreeformHit, FreeformPoint, LocalContact};
use crate::number::Scalar;
use crate::place::{self, Heading, Pass, Place, Site};
use crate::predicate::Side;
use crate::primitive::{At, Contact, Direction, Point};
use crate::shape::{Curve, Form};

/// One connected piece of the set of parameter pairs at which two shapes meet.
///
/// So an overlap's own ends are not listed again. A hit holds only what the decision produced;
/// coordinates and parameters are computed when they are asked for.
#[derive(Clone)]
pub enum Hit<'a, S = f64> {
    /// An isolated common point.
    Point(PointHit<'a, S>),
    /// A common stretch.
    Overlap(Overlap<'a, S>),
}

/// One of the two shapes that were intersected.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(rename_all = "snake_case"))]
pub enum Operand {
    /// The first.
    A,
    /// The second.
    B,
}

/// Whose ends a common point is at.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(rename_all = "snake_case"))]
pub enum Class {
    /// Neither shape's.
    X,
    /// One shape's.
    T,
    /// Both shapes'.
    V,
}

/// Which ends a common point is at.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Ends {
    /// The start of the first shape.
    pub a_start: bool,
    /// The end of the first shape.
    pub a_end: bool,
    /// The start of the second shape.
    pub b_start: bool,
    /// The end of the second shape.
    pub b_end: bool,
}

/// The side of one shape that the other is on, just before and just after a common point.
///
/// A side is `None` where the moving shape does not go on, or where the other has no sides. Past
/// an end of the other shape, sides are those of the curve that continues it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Sides {
    /// At slightly smaller parameters.
    pub before: Option<Side>,
    /// At slightly larger parameters.
    pub after: Option<Side>,
}

/// An isolated common point of two shapes.
///
/// ```
/// use bezout::{Class, Operand, Segment, Side, intersect};
///
/// let (spur, road) = (Segment::new([2, 3], [2, 0])?, Segment::new([0, 0], [8, 0])?);
/// let hit = intersect(&spur, &road).points().next().unwrap();
/// assert_eq!((hit.class(), hit.parameters()), (Class::T, [Some(1.0), Some(0.25)]));
/// let sides = hit.sides(Operand::A);
/// assert_eq!((sides.before, sides.after), (Some(Side::Left), None));
/// # Ok::<(), bezout::Error>(())
/// ```
#[derive(Clone)]
pub struct PointHit<'a, S = f64> {
    pub(super) shapes: [Form<'a, S>; 2],
    station: Station,
    kind: PointKind,
    /// The point, if it was rounded along with another.
    rounded: Option<Point>,
    /// In place of the meeting, where a shape is a general curve.
    freeform: Cold<Box<FreeformPoint>>,
}

/// A stretch that two shapes share.
///
/// ```
/// use bezout::{Direction, Operand, Segment, intersect};
///
/// let (wall, fence) = (Segment::new([0, 0], [4, 0])?, Segment::new([10, 0], [2, 0])?);
/// let shared = intersect(&wall, &fence).overlaps().next().unwrap();
/// assert_eq!(shared.direction(), Direction::Opposite);
/// assert_eq!(shared.parameters(Operand::B), [Some(1.0), Some(0.75)]);
/// # Ok::<(), bezout::Error>(())
/// ```
#[derive(Clone)]
pub struct Overlap<'a, S = f64> {
    pub(super) shapes: [Form<'a, S>; 2],
    stations: [Station; 2],
    freeform: Cold<Box<FreeformOverlap>>,
}

/// What the stations do not say, where a shape is a general curve.
#[derive(Clone)]
struct FreeformOverlap {
    commons: [Option<Arc<CommonPoint>>; 2],
    direction: Direction,
}

impl<'a, S: Scalar> Hit<'a, S> {
    #[inline(always)]
    pub(super) fn new(shapes: [Form<'a, S>; 2], record: Record, rounded: Option<Point>) -> Self {
        match record {
            Record::Point(station, kind) => {
                Self::Point(PointHit { shapes, station, kind, rounded, freeform: Cold::NONE })
            }
            Record::Overlap(stations) => Self::Overlap(Overlap { shapes, stations, freeform: Cold::NONE }),
        }
    }

    #[inline(always)]
    pub(super) fn freeform(shapes: [Form<'a, S>; 2], finding: FreeformHit) -> Self {
        match finding {
            FreeformHit::Point(point) => {
                let marked = match &*point {
                    FreeformPoint::Common(common, _) => common.station(),
                    FreeformPoint::Certified(_) => [At::Interior; 2],
                };
                let station =
                    [0, 1].map(|side| if shapes[side].as_point().is_some() { At::Seam } else { marked[side] });
                Self::Point(PointHit {
                    shapes,
                    station,
                    kind: PointKind::Dot,
                    rounded: None,
                    freeform: Cold::new(point),
                })
            }
            FreeformHit::Overlap(commons, direction) => {
                let stations = commons.each_ref().map(|end| end.as_ref().map_or(OPEN, |end| end.station_of_overlap()));
                Self::Overlap(Overlap {
                    shapes,
                    stations,
                    freeform: Cold::new(Box::new(FreeformOverlap { commons, direction })),
                })
            }
            FreeformHit::Everything(direction) => Self::new(shapes, Record::everything(direction), None),
        }
    }
}

impl Operand {
    /// The item for this operand, and then the other one.
    #[inline(always)]
    fn first<T>(self, [a, b]: [T; 2]) -> [T; 2] {
        match self {
            Self::A => [a, b],
            Self::B => [b, a],
        }
    }
}

#[inline(always)]
fn has_freeform<S: Scalar>([a, b]: [Form<'_, S>; 2]) -> bool {
    a.is_freeform() || b.is_freeform()
}

/// The end that a station is at, by an input point where there is one.
#[inline(always)]
fn site_at_end<'a, S: Scalar>([a, b]: [Form<'a, S>; 2], [on_a, on_b]: Station) -> Option<Site<'a, S>> {
    match Site::at(a, on_a) {
        vertex @ Some(Site::Vertex(_)) => vertex,
        rim => Site::at(b, on_b).or(rim),
    }
}

impl<'a, S: Scalar> PointHit<'a, S> {
    pub(super) fn with_shapes<'b>(self, shapes: [Form<'b, S>; 2]) -> PointHit<'b, S> {
        PointHit { shapes, station: self.station, kind: self.kind, rounded: self.rounded, freeform: self.freeform }
    }

    /// The nearest `f64`s to the exact coordinates.
    #[inline(always)]
    pub fn point(&self) -> Point {
        if let Some(point) = self.rounded {
            return point;
        }
        match self.freeform.as_deref() {
            None if has_freeform(self.shapes) => curves::end_point(self.shapes[0], self.station[0]),
            None => place::round(self.shapes[0], self.site(Operand::A)),
            Some(point) => point.point(),
        }
    }

    /// The exact coordinates.
    pub fn exact_point(&self) -> Point<Real> {
        self.place(Operand::A).exact_point()
    }

    /// The parameters on the two shapes, as [`Place::parameter`] gives them.
    #[inline]
    pub fn parameters(&self) -> [Option<f64>; 2] {
        let quick = match self.freeform.as_deref() {
            Some(point) => point.parameters(),
            None => has_freeform(self.shapes).then(|| self.station.map(|at| Some(f64::from(at.is_end())))),
        };
        quick.unwrap_or_else(|| [self.place(Operand::A).parameter(), self.place(Operand::B).parameter()])
    }

    /// This point as a place on one of the shapes.
    #[inline(always)]
    pub fn place(&self, operand: Operand) -> Place<'a, S> {
        let ([own, _], [at, _]) = (operand.first(self.shapes), operand.first(self.station));
        if let Some(point) = self.freeform.as_deref() {
            return Place::freeform(own, at, curves::on_chains(point, self.shapes), operand as usize);
        }
        match at.end().filter(|_| has_freeform(self.shapes)).and_then(|end| Place::at_end(own, end)) {
            Some(end) => end,
            None => Place::new(own, at, self.site(operand)),
        }
    }

    /// The common point and its contact, where a shape is free-form. A joint has them only on request.
    fn solved(&self) -> Option<(Arc<CommonPoint>, LocalContact)> {
        match self.freeform.as_deref() {
            Some(point) => Some((curves::on_chains(point, self.shapes), point.local())),
            None => has_freeform(self.shapes).then(|| curves::joint(self.shapes, self.station, self.contact()))?,
        }
    }

    #[inline(always)]
    fn site(&self, operand: Operand) -> Site<'a, S> {
        // A hit that is no pass is always at an end.
        let crossing = Site::Crossing(operand.first(self.shapes)[1], self.pass(operand).unwrap_or(Pass::Touch));
        site_at_end(self.shapes, self.station).unwrap_or(crossing)
    }

    #[inline(always)]
    fn pass(&self, operand: Operand) -> Option<Pass> {
        let PointKind::Pass(pass) = self.kind else { return None };
        Some(if operand == Operand::A { pass } else { pass.mirrored() })
    }

    /// How the tangents lie.
    #[inline(always)]
    pub fn contact(&self) -> Contact {
        match (self.freeform.as_deref(), self.kind) {
            (Some(point), _) => point.local().contact,
            (_, PointKind::Pass(Pass::Touch) | PointKind::Abutting | PointKind::TangentJoint) => Contact::Tangent,
            (_, PointKind::Pass(_) | PointKind::SimpleJoint | PointKind::SingularJoint) => Contact::Transversal,
            (_, PointKind::Dot) => Contact::None,
        }
    }

    /// 1 for a plain crossing, 2 for a touch, 3 for equal curvature, and so on. `None` where both
    /// shapes run end to end along one curve, at a corner, or where one is a point.
    #[inline]
    pub fn multiplicity(&self) -> Option<u32> {
        match (self.kind, self.freeform.as_deref()) {
            (PointKind::Pass(Pass::Touch), _) => Some(2),
            (PointKind::Pass(_) | PointKind::SimpleJoint, _) => Some(1),
            (_, Some(FreeformPoint::Certified(point))) => Some(point.multiplicity),
            _ => self.solved().and_then(|(common, local)| common.multiplicity(local)),
        }
    }

    /// Which ends this point is at.
    #[inline]
    pub fn ends(&self) -> Ends {
        let [a, b] = self.station;
        Ends { a_start: a.is_start(), a_end: a.is_end(), b_start: b.is_start(), b_end: b.is_end() }
    }

    /// Whose ends this point is at.
    #[inline(always)]
    pub fn class(&self) -> Class {
        match self.station {
            [At::Interior, At::Interior] => Class::X,
            [At::Interior, _] | [_, At::Interior] => Class::T,
            _ => Class::V,
        }
    }

    /// The side of the other shape that `moving` is on, before and after this point.
    pub fn sides(&self, moving: Operand) -> Sides {
        let [own, other] = moving.first(self.shapes);
        let place = self.place(moving);
        if let Some((common, _)) = self.solved() {
            let equation = if let Form::Implicit(equation) = other { Some(equation) } else { None };
            let side = |heading: Heading| {
                place.continues(heading).then(|| common.side(moving as usize, heading.sense(), equation))?
            };
            return Sides { before: side(Heading::Backward), after: side(Heading::Forward) };
        }
        let (before, after) = match self.pass(moving) {
            Some(Pass::Leftward) => (Side::Right, Side::Left),
            Some(Pass::Rightward) => (Side::Left, Side::Right),
            Some(Pass::Touch) => {
                let side = round::side_of_touch(own, other).into();
                (side, side)
            }
            None if self.kind == PointKind::Abutting => (Side::On, Side::On),
            None => return Sides { before: None, after: None },
        };
        Sides {
            before: place.continues(Heading::Backward).then_some(before),
            after: place.continues(Heading::Forward).then_some(after),
        }
    }
}

impl<'a, S: Scalar> Overlap<'a, S> {
    pub(super) fn with_shapes<'b>(self, shapes: [Form<'b, S>; 2]) -> Overlap<'b, S> {
        Overlap { shapes, stations: self.stations, freeform: self.freeform }
    }

    /// The two ends of the overlap as places on one shape, in the order in which the first shape
    /// passes them. An end at infinity is `None`, and so are both ends of a whole circle.
    #[inline(always)]
    pub fn places(&self, operand: Operand) -> [Option<Place<'a, S>>; 2] {
        let [own, _] = operand.first(self.shapes);
        let place = |station: Station| match operand.first(station)[0] {
            at if has_freeform(self.shapes) => Place::at_end(own, at.end()?),
            at => Some(Place::new(own, at, site_at_end(self.shapes, station)?)),
        };
        if let Some(FreeformOverlap { commons, .. }) = self.freeform.as_deref() {
            let freeform = |end: usize| {
                Some(Place::freeform(
                    own,
                    self.stations[end][operand as usize],
                    commons[end].clone()?,
                    operand as usize,
                ))
            };
            return [freeform(0), freeform(1)];
        }
        [place(self.stations[0]), place(self.stations[1])]
    }

    /// The rounded points at [`Self::places`].
    #[inline(always)]
    pub fn points(&self) -> [Option<Point>; 2] {
        [self.point_at(0), self.point_at(1)]
    }

    #[inline(always)]
    fn point_at(&self, end: usize) -> Option<Point> {
        match self.freeform.as_deref() {
            Some(overlap) => Some(overlap.commons[end].as_ref()?.point()),
            None if has_freeform(self.shapes) => Some(curves::end_point(self.shapes[0], self.stations[end][0])),
            None => Some(place::round(self.shapes[0], site_at_end(self.shapes, self.stations[end])?)),
        }
    }

    /// One shape's parameters at [`Self::places`].
    pub fn parameters(&self, operand: Operand) -> [Option<f64>; 2] {
        self.places(operand).map(|place| place?.parameter())
    }

    /// Whether the shapes run the same way.
    pub fn direction(&self) -> Direction {
        match (self.freeform.as_deref(), self.stations[0]) {
            (Some(overlap), _) => overlap.direction,
            (None, _) if !has_freeform(self.shapes) => coincident::direction(self.shapes[0], self.shapes[1]),
            (None, [_, At::Start]) => Direction::Same,
            (None, _) => Direction::Opposite,
        }
    }

    /// The shared part as a curve of its own, running as the first shape does. A ray runs from its
    /// origin, whichever way that is.
    ///
    /// It is exact for `f64` input that is linear or is shared whole. Otherwise its numbers are
    /// rounded, and [`Self::places`] has the exact ends.
    pub fn curve(&self) -> Result<Curve, Error> {
        let [a, b] = self.shapes;
        let [[a_from, b_from], [a_to, b_to]] = self.stations;
        let (operand, own) = if matches!(a, Form::Implicit(_)) { (Operand::B, b) } else { (Operand::A, a) };
        match self.places(operand) {
            [None, None] if own.is_freeform() => place::joined(
                place::beziers(own, place::domain(own)[0], place::domain(own)[1])
                    .map_err(|_| Error::NotRepresentable)?,
            ),
            [None, None] => own.rounded(),
            _ if (a_from, a_to) == (At::Start, At::End) && !a.is_freeform() => a.rounded(),
            _ if (b_from, b_to) == (At::Start, At::End) && !b.is_freeform() => b.rounded(),
            [Some(from), Some(to)] => from.curve_to(&to),
            [Some(from), None] if own.is_linear() => place::ray(own, from.point(), f64::INFINITY),
            [None, Some(to)] if own.is_linear() => place::ray(own, to.point(), f64::NEG_INFINITY),
            _ => Err(Error::NotRepresentable),
        }
    }
}
