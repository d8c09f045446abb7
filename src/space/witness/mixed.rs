//! Witnesses for two solids of unlike kinds that are disjoint or overlap.
//!
//! Their evidence is right only in the limit, so it is made and rounded ever finer together.

use num_rational::BigRational;

use super::cylinders::{self, around_capsule, toward_sphere, with_moved_caps};
use super::polyhedron;
use super::search::refine;
use crate::number::Scalar;
use crate::primitive::Point3;
use crate::space::cylinder::{Cylinder, CylinderDefinition};
use crate::space::linear::Carrier;
use crate::space::polyhedron::Polyhedron;
use crate::space::relate::descent::RoundSolid;
use crate::space::relate::{Evidence, Relation, SolidPair};
use crate::space::solid::{Capsule, SweptSphere};
use crate::space::surface::Sphere;

/// Rounds evidence to some bits, and gives the witness if it then proves its case.
type Check<'a, W> = &'a dyn Fn(Evidence, u64) -> Option<W>;

pub fn cylinder_and_sphere<S: Scalar, W>(a: &Cylinder<S>, b: &Sphere<S>, relation: Relation, check: Check<'_, W>) -> W {
    // Rounding must be finer than the margin by which the point is inside the cylinder.
    refine(|bits| check(toward_sphere(a, b, relation, bits), 2 * bits))
}

/// An overlap is one with a part of the capsule. Otherwise take the core's point that is nearest to the
/// cylinder: if the core's line has none nearer, its whole tube is disjoint, and if it has, that point is
/// an end, and the best direction for the ball there serves for all.
pub fn cylinder_and_capsule<S: Scalar, W>(
    cylinder: &Cylinder<S>,
    capsule: &Capsule<S>,
    relation: Relation,
    check: Check<'_, W>,
) -> W {
    let ((balls, shaft), exact) = (capsule.parts(), to_rational(cylinder));
    let shaft = shaft.as_ref().map(to_rational);
    let shaft = shaft.map(|shaft| if relation == Relation::Disjoint { around_capsule(&shaft) } else { shaft });
    if let Some(shaft) = shaft.filter(|shaft| SolidPair::Cylinders(&exact, shaft).relation() == relation) {
        let evidence = cylinders::evidence(&exact, &shaft, relation);
        return refine(|bits| check(evidence.clone(), bits));
    }
    refine(|bits| balls.iter().find_map(|ball| check(toward_sphere(cylinder, ball, relation, bits), 2 * bits)))
}

pub fn polyhedron_and_round<S: Scalar, W>(
    polyhedron: &Polyhedron<S>,
    solid: RoundSolid<'_, S>,
    relation: Relation,
    check: Check<'_, W>,
) -> W {
    let polyhedron = &polyhedron.to_rational();
    // The caps move, so that in the end no vertex is in the plane of one.
    let evidence = |bits| match solid {
        RoundSolid::Cylinder(cylinder) => {
            polyhedron::evidence(polyhedron, RoundSolid::Cylinder(&with_moved_caps(cylinder, relation, bits)))
        }
        RoundSolid::Swept(SweptSphere { core: Carrier::Between(start, end), radius }) => {
            let (core, radius) = (Carrier::Between(&exact_point(start), &exact_point(end)), &exact(radius));
            polyhedron::evidence(polyhedron, RoundSolid::Swept(SweptSphere { core, radius }))
        }
        RoundSolid::Swept(_) => unreachable!("a core is given by its ends"),
    };
    if relation == Relation::Disjoint {
        return refine(|bits| check(Some(evidence(bits)).filter(|found| matches!(found, Evidence::Axis(_)))?, bits));
    }
    let (point, weight) =
        refine(|bits| if let Evidence::Point(point, weight) = evidence(bits) { Some((point, weight)) } else { None });
    // Rounding must be finer than the step inward.
    refine(|bits| check(polyhedron::inward(polyhedron, &point, &weight, bits), 2 * bits))
}

fn exact<S: Scalar>(value: &S) -> BigRational {
    value.to_rational().unwrap_or_default()
}

fn exact_point<S: Scalar>(point: &Point3<S>) -> Point3<BigRational> {
    point.map(exact)
}

fn to_rational<S: Scalar>(cylinder: &Cylinder<S>) -> Cylinder<BigRational> {
    let definition = match cylinder.definition() {
        CylinderDefinition::Ends(ends) => CylinderDefinition::Ends(ends.each_ref().map(exact_point)),
        CylinderDefinition::Centered { center, axis, height } => {
            CylinderDefinition::Centered { center: exact_point(center), axis: axis.map(exact), height: exact(height) }
        }
    };
    Cylinder { definition, radius: exact(cylinder.radius()) }
}
