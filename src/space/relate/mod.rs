//! Whether two solids are disjoint, touching or overlapping.
//!
//! Each test gives the sign of a gap: positive for disjoint, zero for touching.

pub(super) mod cylinders;
pub(super) mod descent;
mod evidence;
mod filter;
pub(super) mod polyhedra;
mod round;

use super::cylinder::Cylinder;
use super::polyhedron::Polyhedron;
use super::solid::{Capsule, Solid, SweptSphere};
use super::surface::Sphere;
use crate::error::Error;
use crate::number::{Scalar, Sign, copy_for_any_scalar};
use descent::RoundSolid;
pub(super) use evidence::{Evidence, ExactVector, Number, sign};

/// How two solids stand to each other.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(rename_all = "snake_case"))]
pub enum Relation {
    /// They have no common point.
    Disjoint,
    /// They have common points, but none that is interior to both.
    Touching,
    /// Some point is interior to both.
    Overlapping,
}

impl Relation {
    fn of_gap(gap: Sign) -> Self {
        match gap {
            Sign::Positive => Self::Disjoint,
            Sign::Zero => Self::Touching,
            Sign::Negative => Self::Overlapping,
        }
    }
}

/// Whether two solids are disjoint, touching or overlapping.
///
/// The answer is the same with the two swapped, and after any exact rigid motion of both. Every pair
/// has one, so the result is never an error. [`witness`](super::witness) adds the proof.
///
/// ```
/// use bezout::space::{Cylinder, Relation, Sphere, relate};
///
/// let (drum, ball) = (Cylinder::new([0, 0, 0], [0, 0, 2], 3)?, Sphere::new([6, 0, 6], 5)?);
/// assert_eq!(relate(&drum, &ball)?, Relation::Touching);
/// # Ok::<(), bezout::Error>(())
/// ```
#[inline]
#[doc(alias("collision", "do_intersect"))]
pub fn relate<'a, S: Scalar>(a: impl Into<Solid<'a, S>>, b: impl Into<Solid<'a, S>>) -> Result<Relation, Error> {
    Ok(SolidPair::new(a.into(), b.into()).relation())
}

/// Two solids, by the test that they take. Those of unlike kinds may have been swapped.
pub(super) enum SolidPair<'a, S> {
    Cylinders(&'a Cylinder<S>, &'a Cylinder<S>),
    CylinderAndSphere(&'a Cylinder<S>, &'a Sphere<S>),
    CylinderAndCapsule(&'a Cylinder<S>, &'a Capsule<S>),
    PolyhedronAndRound(&'a Polyhedron<S>, RoundSolid<'a, S>),
    SweptSphere(SweptSphere<'a, S>, SweptSphere<'a, S>),
    Polyhedra(&'a Polyhedron<S>, &'a Polyhedron<S>),
}

copy_for_any_scalar!(SolidPair);

impl<'a, S: Scalar> SolidPair<'a, S> {
    #[inline]
    pub fn new(a: Solid<'a, S>, b: Solid<'a, S>) -> Self {
        use RoundSolid::Swept;
        use Solid::{Capsule, Cylinder, Polyhedron, Sphere};
        match (a, b) {
            (Cylinder(a), Cylinder(b)) => Self::Cylinders(a, b),
            (Cylinder(a), Sphere(b)) | (Sphere(b), Cylinder(a)) => Self::CylinderAndSphere(a, b),
            (Sphere(a), Sphere(b)) => Self::SweptSphere(a.into(), b.into()),
            (Sphere(a), Capsule(b)) => Self::SweptSphere(a.into(), b.into()),
            (Capsule(a), Sphere(b)) => Self::SweptSphere(a.into(), b.into()),
            (Capsule(a), Capsule(b)) => Self::SweptSphere(a.into(), b.into()),
            (Polyhedron(a), Polyhedron(b)) => Self::Polyhedra(a, b),
            (Cylinder(a), Capsule(b)) | (Capsule(b), Cylinder(a)) => Self::CylinderAndCapsule(a, b),
            (Polyhedron(a), Sphere(b)) | (Sphere(b), Polyhedron(a)) => Self::PolyhedronAndRound(a, Swept(b.into())),
            (Polyhedron(a), Capsule(b)) | (Capsule(b), Polyhedron(a)) => Self::PolyhedronAndRound(a, Swept(b.into())),
            (Polyhedron(a), Cylinder(b)) | (Cylinder(b), Polyhedron(a)) => {
                Self::PolyhedronAndRound(a, RoundSolid::Cylinder(b))
            }
        }
    }

    #[inline]
    pub fn relation(self) -> Relation {
        match self {
            Self::Cylinders(a, b) => Relation::of_gap(cylinders::gap(a, b)),
            Self::CylinderAndSphere(a, b) => Relation::of_gap(round::cylinder_sphere_gap(a, b)),
            Self::SweptSphere(a, b) => Relation::of_gap(round::segment_gap(a, b.core, Some(b.radius))),
            Self::CylinderAndCapsule(a, b) => Relation::of_gap(capsule_gap(a, b)),
            Self::PolyhedronAndRound(a, b) => Relation::of_gap(descent::gap(a, b)),
            Self::Polyhedra(a, b) => match filter::gap(a, b) {
                Some(Sign::Negative) if a.dimension().min(b.dimension()) < 3 => Relation::Touching,
                Some(gap) => Relation::of_gap(gap),
                None => polyhedra::evidence(a, b).relation(),
            },
        }
    }
}

#[inline(never)]
fn capsule_gap<S: Scalar>(cylinder: &Cylinder<S>, capsule: &Capsule<S>) -> Sign {
    let (balls, shaft) = capsule.parts();
    match shaft.map_or(Sign::Positive, |shaft| cylinders::gap(cylinder, &shaft)) {
        Sign::Negative => Sign::Negative,
        gap => balls.iter().map(|ball| round::cylinder_sphere_gap(cylinder, ball)).fold(gap, Sign::min),
    }
}

impl Evidence {
    fn relation(&self) -> Relation {
        match self {
            Self::Axis(_) => Relation::Disjoint,
            Self::Touching => Relation::Touching,
            Self::Point(..) => Relation::Overlapping,
        }
    }
}
