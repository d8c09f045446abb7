//! Pairs that come down to a distance: capsules and spheres, and a sphere against a cylinder.

use crate::number::{Num, Scalar, Sign, decide};
use crate::space::distance::shortest_gap;
use crate::space::linear::Carrier;
use crate::space::solid::SweptSphere;
use crate::space::{Cylinder, Sphere};

/// Against a segment, which may have a radius too.
#[inline(never)]
pub fn segment_gap<S: Scalar>(a: SweptSphere<'_, S>, core: Carrier<'_, S>, radius: Option<&S>) -> Sign {
    decide!(S, R => {
        let (gap, at) = shortest_gap::<R, S>(a.core, core)?;
        let reach = Num::load(a.radius) + radius.map_or_else(Num::zero, Num::load);
        (gap.norm() - (reach * at.weight).squared()).sign()
    })
}

/// The centre's distance from the cylinder has a part past a cap and a part past the wall. All
/// squared lengths here are times the norm of the axis.
#[inline(never)]
pub fn cylinder_sphere_gap<S: Scalar>(cylinder: &Cylinder<S>, sphere: &Sphere<S>) -> Sign {
    decide!(S, R => {
        let (axis, offset) = (cylinder.axis().step::<R>(), cylinder.axis().origin().to(sphere.center()));
        let (norm, level) = (axis.norm(), offset.dot(&axis));
        let [first, last] = cylinder.levels(&norm)?;
        let (before, after) = (first - &level, level - last);
        let past_cap = match (before.sign()?, after.sign()?) {
            (Sign::Positive, _) => before,
            (_, Sign::Positive) => after,
            _ => Num::zero(),
        };
        let axial = past_cap.squared() - Num::load(sphere.radius()).squared() * &norm;
        let (radial, wall) = (offset.cross(&axis).norm(), Num::load(cylinder.radius()).squared() * norm);
        if (&radial - &wall).sign()? != Sign::Positive {
            return axial.sign();
        }
        (axial + &radial + &wall).sign_with_root(&Num::load(&-2), &(radial * wall))
    })
}
