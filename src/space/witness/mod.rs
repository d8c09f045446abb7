//! Proofs that two solids are disjoint or overlapping.
//!
//! Separating directions and interior points form open sets. So each pair's own argument gives one,
//! or a sequence that closes in on one, and that is rounded ever finer until an exact test passes.

mod cylinders;
mod mixed;
mod polyhedron;
mod rounding;
mod search;

use super::distance::{checked, shortest_gap};
use super::project::precedes;
use super::relate::{Evidence, Number, Relation, SolidPair, polyhedra, sign};
use super::solid::{Solid, SweptSphere};
use super::surface::normal;
use crate::error::Error;
use crate::number::{Exact, Scalar, Sign};
use crate::primitive::{Point3, Vector3};
use num_rational::BigRational;
use search::refine;

/// How two solids stand to each other, with a proof that can be checked in rational arithmetic.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(rename_all = "snake_case"))]
pub enum Witness {
    /// They have no common point.
    Disjoint {
        /// A direction in whole numbers, along which the first solid ends before the second begins.
        axis: Vector3<BigRational>,
    },
    /// They have common points, but none that is interior to both. Those may all be irrational.
    Touching,
    /// They have a common interior.
    Overlapping {
        /// A point that is interior to both.
        point: Point3<BigRational>,
    },
}

impl Witness {
    /// The relation that this proves.
    pub fn relation(&self) -> Relation {
        match self {
            Self::Disjoint { .. } => Relation::Disjoint,
            Self::Touching => Relation::Touching,
            Self::Overlapping { .. } => Relation::Overlapping,
        }
    }
}

/// As [`relate`](super::relate), with a separating direction or a common interior point.
///
/// The direction passes [`separates`](super::separates), and the point [`is_inside`] both solids.
/// Their numbers are about as short as the gap or overlap allows, and the same for every scalar.
///
/// ```
/// use bezout::space::{Cylinder, Witness, separates, witness};
///
/// let drum = Cylinder::new([0.0, 0.0, 0.0], [0.0, 0.0, 2.0], 3.0)?;
/// let rod = Cylinder::centered([5.0, 1.0, 3.0], [1.0, 1.0, 1.0], 0.5, 4.0)?;
/// let Witness::Disjoint { axis } = witness(&drum, &rod)? else { panic!() };
/// assert!(separates(axis, &drum, &rod)?);
/// # Ok::<(), bezout::Error>(())
/// ```
pub fn witness<'a, S: Scalar>(a: impl Into<Solid<'a, S>>, b: impl Into<Solid<'a, S>>) -> Result<Witness, Error> {
    Ok(prove([a.into(), b.into()]))
}

#[inline(never)]
fn prove<S: Scalar>(solids: [Solid<'_, S>; 2]) -> Witness {
    let pair = SolidPair::new(solids[0], solids[1]);
    // Of two unlike solids, a polyhedron goes first, or else a cylinder.
    let is_swapped = matches!(solids, [_, Solid::Polyhedron(_)] | [Solid::Sphere(_) | Solid::Capsule(_), _]);
    let check = &|evidence: Evidence, bits| shorten(&evidence.swapped_if(is_swapped), bits, solids);
    let evidence = match pair {
        SolidPair::Polyhedra(a, b) => polyhedra::evidence(a, b),
        SolidPair::SweptSphere(a, b) => between_swept_spheres(a, b, pair.relation()),
        SolidPair::Cylinders(a, b) => cylinders::evidence(a, b, pair.relation()),
        _ if pair.relation() == Relation::Touching => Evidence::Touching,
        SolidPair::CylinderAndSphere(a, b) => return mixed::cylinder_and_sphere(a, b, pair.relation(), check),
        SolidPair::CylinderAndCapsule(a, b) => return mixed::cylinder_and_capsule(a, b, pair.relation(), check),
        SolidPair::PolyhedronAndRound(a, b) => return mixed::polyhedron_and_round(a, b, pair.relation(), check),
    };
    refine(|bits| shorten(&evidence, bits, solids))
}

/// Whether a finite point is in the interior of a solid. It may be of another scalar.
pub fn is_inside<'a, S: Scalar, T: Scalar>(
    point: impl Into<Point3<T>>,
    solid: impl Into<Solid<'a, S>>,
) -> Result<bool, Error> {
    Ok(holds(solid.into(), &checked(point)?))
}

/// The evidence rounded to `bits`, if that still proves its case.
fn shorten<S: Scalar>(evidence: &Evidence, bits: u64, [a, b]: [Solid<'_, S>; 2]) -> Option<Witness> {
    match evidence {
        Evidence::Axis(axis) => {
            let axis = rounding::direction(axis, bits)?;
            precedes(&axis, a, b).then_some(Witness::Disjoint { axis })
        }
        Evidence::Touching => Some(Witness::Touching),
        Evidence::Point(point, weight) => {
            let point = rounding::point(point, weight, bits);
            (holds(a, &point) && holds(b, &point)).then_some(Witness::Overlapping { point })
        }
    }
}

/// The shortest vector between the cores, or the point that splits it as the radii do.
fn between_swept_spheres<S: Scalar>(a: SweptSphere<'_, S>, b: SweptSphere<'_, S>, relation: Relation) -> Evidence {
    let Ok((gap, at)) = shortest_gap::<Exact, S>(a.core, b.core);
    match relation {
        Relation::Disjoint => Evidence::Axis(gap),
        Relation::Touching => Evidence::Touching,
        Relation::Overlapping => {
            let on_core = a.core.origin().load() * &at.weight + a.core.step() * at.s;
            let reach = Number::load(a.radius) + Number::load(b.radius);
            Evidence::Point(on_core * &reach + gap * Number::load(a.radius), at.weight * reach)
        }
    }
}

fn holds<S: Scalar, T: Scalar>(solid: Solid<'_, S>, point: &Point3<T>) -> bool {
    let from = |origin: &Point3<S>| point.load::<Exact>() - origin.load();
    let is_less = |a: &Number, b: &Number| sign(&(a - b)) == Sign::Negative;
    let in_swept_sphere = |SweptSphere { core, radius }| {
        let (offset, step) = (from(core.origin()), core.step());
        let Ok(share) = super::distance::Clamped::new(offset.dot(&step), step.norm());
        let (share, weight) = share.fraction();
        is_less(&(offset * &weight - step * share).norm(), &(Number::load(radius) * weight).squared())
    };
    match solid {
        Solid::Sphere(sphere) => in_swept_sphere(sphere.into()),
        Solid::Capsule(capsule) => in_swept_sphere(capsule.into()),
        Solid::Cylinder(cylinder) => {
            let (offset, step) = (from(cylinder.axis().origin()), cylinder.axis().step());
            let (level, Ok([first, last])) = (offset.dot(&step), cylinder.levels(&step.norm()));
            let wall = Number::load(cylinder.radius()).squared() * step.norm();
            is_less(&first, &level) && is_less(&level, &last) && is_less(&offset.cross(&step).norm(), &wall)
        }
        Solid::Polyhedron(polyhedron) => {
            let mut faces = polyhedron.faces().iter().map(|face| face.map(|index| &polyhedron.vertices()[index]));
            polyhedron.dimension() == 3 && faces.all(|face| sign(&normal(face).dot(&from(face[0]))) == Sign::Negative)
        }
    }
}
