//! Whether two solids are disjoint, touching or overlapping.
//!
//! Each test gives the sign of a gap: positive for disjoint, zero for touching.

pub(super) mod cylinders;
mod evidence;
pub(super) mod polyhedra;
mod round;

use super::cylinder::Cylinder;
use super::solid::{Polyhedron, Solid, SweptSphere};
use super::surface::Sphere;
use crate::error::Error;
use crate::number::{Scalar, Sign, copy_for_any_scalar};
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
/// The answer is the same with the two swapped, and after any exact rigid motion of both. The
/// pairs are two cylinders, a cylinder and a sphere, any two of capsule and sphere, and two
/// polyhedra; others give [`Error::UnsupportedPair`]. [`witness`](super::witness) adds the proof.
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
    Ok(SolidPair::new(a.into(), b.into())?.relation())
}

/// Two solids for which there is a test.
pub(super) enum SolidPair<'a, S> {
    Cylinders(&'a Cylinder<S>, &'a Cylinder<S>),
    /// In either order.
    CylinderAndSphere(&'a Cylinder<S>, &'a Sphere<S>),
    SweptSphere(SweptSphere<'a, S>, SweptSphere<'a, S>),
    Polyhedra(&'a Polyhedron<S>, &'a Polyhedron<S>),
}

copy_for_any_scalar!(SolidPair);

impl<'a, S: Scalar> SolidPair<'a, S> {
    #[inline]
    pub fn new(a: Solid<'a, S>, b: Solid<'a, S>) -> Result<Self, Error> {
        use Solid::{Capsule, Cylinder, Polyhedron, Sphere};
        Ok(match (a, b) {
            (Cylinder(a), Cylinder(b)) => Self::Cylinders(a, b),
            (Cylinder(a), Sphere(b)) | (Sphere(b), Cylinder(a)) => Self::CylinderAndSphere(a, b),
            (Sphere(a), Sphere(b)) => Self::SweptSphere(a.into(), b.into()),
            (Sphere(a), Capsule(b)) => Self::SweptSphere(a.into(), b.into()),
            (Capsule(a), Sphere(b)) => Self::SweptSphere(a.into(), b.into()),
            (Capsule(a), Capsule(b)) => Self::SweptSphere(a.into(), b.into()),
            (Polyhedron(a), Polyhedron(b)) => Self::Polyhedra(a, b),
            _ => return Err(Error::UnsupportedPair),
        })
    }

    #[inline]
    pub fn relation(self) -> Relation {
        match self {
            Self::Cylinders(a, b) => Relation::of_gap(cylinders::gap(a, b)),
            Self::CylinderAndSphere(a, b) => Relation::of_gap(round::cylinder_sphere_gap(a, b)),
            Self::SweptSphere(a, b) => Relation::of_gap(round::swept_sphere_gap(a, b)),
            Self::Polyhedra(a, b) => polyhedra::evidence(a, b).relation(),
        }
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
