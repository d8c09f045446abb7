//! A polyhedron against a sphere, capsule or cylinder, by descent from the solid to its facets and edges.
//!
//! The gap has the sign of the least value of a convex function on the polyhedron: the squared distance
//! from the core, less the squared radius. For a cylinder the core is its axis, and only points between
//! the planes of the caps count.
//!
//! Take any point where the function is least in all of space. If that is not in the polyhedron, the way
//! from it to the best point that is enters through a facet that it sees, where the function is no
//! greater. The same holds in the plane of a facet, for its edges. All these points are rational in the
//! ends of the core, so signs of polynomials decide.

use super::round::segment_gap;
use crate::number::{Maybe, Num, RingNumber, Scalar, Sign, Vec3, copy_for_any_scalar, decide, scoped};
use crate::primitive::Point3;
use crate::space::cylinder::{Cap, Cylinder, CylinderDefinition};
use crate::space::distance::Clamped;
use crate::space::linear::Carrier;
use crate::space::orientation::side;
use crate::space::polyhedron::{Facet, Polyhedron};
use crate::space::solid::SweptSphere;

/// A solid that is grown from a segment.
pub enum RoundSolid<'a, S> {
    Swept(SweptSphere<'a, S>),
    Cylinder(&'a Cylinder<S>),
}

/// Where the sign of a gap showed.
pub enum Decided<'a, S> {
    /// The core's origin is inside.
    Inside,
    Facet(Facet<'a, S>),
    Edges,
}

copy_for_any_scalar!(RoundSolid);

impl<'a, S: Scalar> RoundSolid<'a, S> {
    #[inline(always)]
    pub fn core(self) -> Carrier<'a, S> {
        match self {
            Self::Swept(swept) => swept.core,
            Self::Cylinder(cylinder) => cylinder.axis(),
        }
    }

    #[inline(always)]
    fn radius(self) -> &'a S {
        match self {
            Self::Swept(swept) => swept.radius,
            Self::Cylinder(cylinder) => cylinder.radius(),
        }
    }
}

#[inline(never)]
pub fn gap<S: Scalar>(polyhedron: &Polyhedron<S>, solid: RoundSolid<'_, S>) -> Sign {
    let gap = descend(polyhedron, solid).0;
    let passes_caps = || match solid {
        RoundSolid::Swept(_) => true,
        RoundSolid::Cylinder(cylinder) => [Cap::First, Cap::Last]
            .into_iter()
            .all(|cap| polyhedron.vertices().iter().any(|vertex| is_within_cap(cylinder, cap, vertex))),
    };
    if gap == Sign::Negative && !(polyhedron.dimension() == 3 && passes_caps()) { Sign::Zero } else { gap }
}

/// The sign of the least value.
pub fn descend<'a, S: Scalar>(polyhedron: &'a Polyhedron<S>, solid: RoundSolid<'_, S>) -> (Sign, Decided<'a, S>) {
    if polyhedron.dimension() < 2 {
        return (edge_gap(polyhedron.extremes(), solid), Decided::Edges);
    }
    let origin = solid.core().origin();
    let is_seen = |facet: &Facet<'_, S>| match facet.outward {
        Some((axis, way)) => Sign::between(axis.of(origin), axis.of(facet.plane()[0])) != -way,
        None => side(facet.plane(), origin) != Sign::Negative,
    };
    let (mut least, mut floor) = (None, Sign::Negative);
    for facet in polyhedron.facets().filter(is_seen) {
        let FacetTest { gap, first, count } = test_facet(facet, solid);
        if gap == Sign::Positive || count == 0 {
            return (gap, Decided::Facet(facet));
        }
        // All of the polyhedron is behind this plane.
        floor = floor.max(gap);
        for edge in first..first + count {
            least = Some(edge_gap(facet.edge(edge), solid).min(least.unwrap_or(Sign::Positive)));
            if least <= Some(floor) {
                return (floor, Decided::Edges);
            }
        }
    }
    least.map_or((Sign::Negative, Decided::Inside), |gap| (gap, Decided::Edges))
}

/// The gap behind a facet's plane, and the run of edges that the best point of that plane is outside of.
struct FacetTest {
    gap: Sign,
    first: usize,
    count: usize,
}

#[inline(never)]
fn test_facet<S: Scalar>(facet: Facet<'_, S>, solid: RoundSolid<'_, S>) -> FacetTest {
    decide!(S, R => {
        let approach = Approach::<R, S>::new(facet, solid)?;
        let (mut test, mut was_outside) = (FacetTest { gap: approach.gap, first: 0, count: 0 }, false);
        for edge in 0..if approach.gap == Sign::Positive { 0 } else { facet.edge_count() } {
            let [from, to] = facet.edge(edge);
            let winding = scoped!(approach.to(from).cross(&from.to(to))).dot(&approach.direction);
            let is_outside = winding.sign()? == Sign::Negative;
            test.first = if is_outside & !was_outside { edge } else { test.first };
            test.count += usize::from(is_outside);
            was_outside = is_outside;
        }
        Ok(test)
    })
}

/// The line from the lowest end of the core to the best point of a plane that the core's origin is not behind.
pub struct Approach<'a, R, S> {
    anchor: &'a Point3<S>,
    /// From the anchor to that end, over a weight, where the end is no input point.
    shift: Option<(Vec3<R>, Num<R>)>,
    /// Its product with the plane's normal is positive, unless the gap is.
    pub direction: Vec3<R>,
    gap: Sign,
}

impl<'a, R: RingNumber, S: Scalar> Approach<'a, R, S> {
    #[inline(always)]
    pub fn new(facet: Facet<'_, S>, solid: RoundSolid<'a, S>) -> Maybe<R, Self> {
        let (core, normal) = (solid.core(), facet.normal::<R>());
        let step = core.step::<R>();
        let (norm, rate) = (step.norm(), normal.dot(&step));
        let rise = if core.is_point() { Sign::Zero } else { rate.sign()? };
        let (mut reach, mut shift) = (Num::load(solid.radius()), None);
        if let RoundSolid::Cylinder(Cylinder { definition: CylinderDefinition::Centered { height, .. }, .. }) = solid {
            let weight = norm.sqrt()?.doubled();
            reach = reach * &weight;
            shift = Some((&step * Num::load(height).signed(-rise), weight));
        }
        let anchor = match core {
            Carrier::Between(_, end) if rise == Sign::Negative => end,
            _ => core.origin(),
        };
        let mut approach = Self { anchor, shift, direction: normal, gap: Sign::Negative };
        let (normal, depth) = (&approach.direction, approach.to(facet.plane()[0]).dot(&approach.direction));
        if depth.sign()? != Sign::Negative {
            // The core itself meets the plane.
            if !rise.is_zero() {
                approach.direction = if rise == Sign::Negative { -step } else { step };
            }
        } else if matches!(solid, RoundSolid::Swept(_)) {
            approach.gap = (depth.squared() - reach.squared() * normal.norm()).sign()?;
        } else {
            // The steepest way within the cap's plane.
            let tilt = scoped!(normal.cross(&step));
            approach.gap = (depth.squared() * norm - reach.squared() * tilt.norm()).sign()?;
            approach.direction = scoped!(step.cross(&tilt));
        }
        Ok(approach)
    }

    /// From the end of the core to `point`, times the weight.
    #[inline(always)]
    pub fn to(&self, point: &Point3<S>) -> Vec3<R> {
        scoped!(match &self.shift {
            Some((shift, weight)) => self.anchor.to(point) * weight - shift,
            None => self.anchor.to(point),
        })
    }
}

fn edge_gap<S: Scalar>(edge @ [from, to]: [&Point3<S>; 2], solid: RoundSolid<'_, S>) -> Sign {
    match solid {
        RoundSolid::Swept(swept) => segment_gap(swept, Carrier::Between(from, to), None),
        RoundSolid::Cylinder(cylinder) => edge_cylinder_gap(edge, cylinder),
    }
}

#[inline(never)]
fn edge_cylinder_gap<S: Scalar>(edge: [&Point3<S>; 2], cylinder: &Cylinder<S>) -> Sign {
    decide!(S, R => {
        let frame = EdgeFrame::<R>::new(edge, cylinder);
        let limit = Num::load(cylinder.radius()).squared();
        // From the whole line to the whole axis.
        let lines = (frame.offset.dot(&frame.sweep).squared() - &limit * frame.sweep.norm()).sign()?;
        if lines == Sign::Positive {
            return Ok(lines);
        }
        match frame.nearest(cylinder)? {
            None => Ok(Sign::Positive),
            Some((EdgePart::Between, ..)) => Ok(lines),
            Some((_, share, weight)) => {
                (frame.moment_at(&share, &weight).norm() - limit * &frame.norm * weight.squared()).sign()
            }
        }
    })
}

/// An edge as seen from a cylinder's axis.
pub struct EdgeFrame<R> {
    pub axis: Vec3<R>,
    norm: Num<R>,
    /// From the axis's origin to the edge's start.
    pub offset: Vec3<R>,
    pub step: Vec3<R>,
    /// The offset times the axis.
    moment: Vec3<R>,
    /// The step times the axis.
    sweep: Vec3<R>,
}

/// What stops a point of an edge from coming nearer to the axis.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum EdgePart {
    Between,
    End,
    Cap,
}

/// A point of an edge, as a share of it over a positive weight.
type EdgeShare<R> = (EdgePart, Num<R>, Num<R>);

impl<R: RingNumber> EdgeFrame<R> {
    #[inline(always)]
    pub fn new<S: Scalar>([from, to]: [&Point3<S>; 2], cylinder: &Cylinder<S>) -> Self {
        scoped!({
            let (axis, offset, step) = (cylinder.axis().step::<R>(), cylinder.axis().origin().to(from), from.to(to));
            Self { norm: axis.norm(), moment: offset.cross(&axis), sweep: step.cross(&axis), axis, offset, step }
        })
    }

    /// Its length is the distance from the axis, times the weight and the length of the axis.
    #[inline(always)]
    pub fn moment_at(&self, share: &Num<R>, weight: &Num<R>) -> Vec3<R> {
        &self.moment * weight + &self.sweep * share
    }

    /// Of the edge's points between the caps' planes, the nearest to the axis.
    #[inline(always)]
    pub fn nearest<S: Scalar>(&self, cylinder: &Cylinder<S>) -> Maybe<R, Option<EdgeShare<R>>> {
        let free = Clamped::new(-self.moment.dot(&self.sweep), self.sweep.norm())?;
        let part = if matches!(free, Clamped::End(_)) { EdgePart::End } else { EdgePart::Between };
        let ((share, weight), [first, last]) = (free.fraction(), cylinder.levels(&self.norm)?);
        let (start, rise) = (self.offset.dot(&self.axis), self.step.dot(&self.axis));
        let level = &start * &weight + &rise * &share;
        // How far past the plane of a cap the edge starts, and how that grows.
        let (past, growth) = if (&first * &weight - &level).sign()? == Sign::Positive {
            (first - start, -rise)
        } else if (level - &last * &weight).sign()? == Sign::Positive {
            (start - last, rise)
        } else {
            return Ok(Some((part, share, weight)));
        };
        Ok(if past.sign()? != Sign::Positive {
            Some((EdgePart::Cap, -past, growth))
        } else if (&past + &growth).sign()? != Sign::Positive {
            Some((EdgePart::Cap, past, -growth))
        } else {
            None
        })
    }
}

/// Whether a point is strictly on the cylinder's side of a cap's plane.
#[inline(never)]
fn is_within_cap<S: Scalar>(cylinder: &Cylinder<S>, cap: Cap, point: &Point3<S>) -> bool {
    let inward = if cap == Cap::First { Sign::Positive } else { Sign::Negative };
    inward
        == decide!(S, R => {
            let axis = cylinder.axis().step::<R>();
            (cylinder.axis().origin().to(point).dot(&axis) - cylinder.level(cap, &axis.norm())?).sign()
        })
}
