//! Projections of solids, and the directions that separate them.

use super::cylinder::{Cap, Cylinder};
use super::distance::{real, root_over};
use super::linear::{Carrier, Line, Linear, is_zero};
use super::solid::Solid;
use super::surface::Plane;
use crate::algebra::Real;
use crate::error::Error;
use crate::number::{Exact, Maybe, Num, RingNumber, Scalar, Sign, Surd, Vec3, construct, decide, scoped};
use crate::primitive::{Point3, Vector3};

/// The least and the greatest parameter of `line` that a point of `solid` projects to.
///
/// ```
/// use bezout::space::{Line, Sphere, extent};
///
/// let [from, to] = extent(&Sphere::new([6, 9, 9], 1)?, &Line::new([0, 0, 0], [2, 0, 0])?);
/// assert_eq!((from.to_f64(), to.to_f64()), (2.5, 3.5));
/// # Ok::<(), bezout::Error>(())
/// ```
pub fn extent<'a, S: Scalar>(solid: impl Into<Solid<'a, S>>, line: &Line<S>) -> [Real; 2] {
    let (solid, carrier) = (solid.into(), Linear::from(line).carrier());
    let step = carrier.step::<Exact>();
    [Sign::Negative, Sign::Positive].map(|way| {
        let support = Support::new(solid, carrier, way);
        let Ok((reach, weight)) = support.reach(carrier.origin(), &step);
        real(&Surd::quotient([reach], weight * step.norm()))
    })
}

/// Whether the projections of two solids onto `direction` have no point in common, in either order.
///
/// It takes any two solids. The direction may be of another scalar, such as that of a
/// [`Witness`](super::Witness), and must be finite and not zero.
///
/// ```
/// use bezout::space::{Capsule, Cylinder, separates};
///
/// let (drum, pill) = (Cylinder::new([0, 0, 0], [0, 0, 2], 3)?, Capsule::new([0, 0, 4], [9, 0, 4], 1)?);
/// assert!(separates([0, 0, 1], &drum, &pill)?);
/// assert!(!separates([1, 0, 0], &drum, &pill)?);
/// # Ok::<(), bezout::Error>(())
/// ```
pub fn separates<'a, S: Scalar, T: Scalar>(
    direction: impl Into<Vector3<T>>,
    a: impl Into<Solid<'a, S>>,
    b: impl Into<Solid<'a, S>>,
) -> Result<bool, Error> {
    let (direction, a, b) = (direction.into(), a.into(), b.into());
    direction.validate()?;
    if is_zero(&direction) {
        return Err(Error::ZeroDirection);
    }
    Ok(precedes(&direction, a, b) || precedes(&direction, b, a))
}

/// Whether all of `a` comes before all of `b` along `direction`.
pub(super) fn precedes<S: Scalar, T: Scalar>(direction: &Vector3<T>, a: Solid<'_, S>, b: Solid<'_, S>) -> bool {
    // Only the step of this carrier is read.
    let origin = <[T; 3]>::from(direction.clone()).into();
    let carrier = Carrier::Along(&origin, direction);
    let (front, back) = (&Support::new(a, carrier, Sign::Positive), &Support::new(b, carrier, Sign::Negative));
    let gap = construct!(T, R => {
        let step = carrier.step::<R>();
        let (ahead, ahead_weight) = scoped!(front.reach(front.anchor, &step))?;
        let (behind, behind_weight) = scoped!(back.reach(front.anchor, &step))?;
        (behind * ahead_weight - ahead * behind_weight).sign()
    });
    gap == Sign::Positive
}

/// The point of a solid that is farthest one `way` along a direction: an input point and an offset.
struct Support<'a, S> {
    solid: Solid<'a, S>,
    anchor: &'a Point3<S>,
    way: Sign,
}

impl<'a, S: Scalar> Support<'a, S> {
    fn new<T: Scalar>(solid: Solid<'a, S>, direction: Carrier<'_, T>, way: Sign) -> Self {
        let farthest = |points: &'a [Point3<S>]| {
            points[1..].iter().fold(&points[0], |best, point| {
                if decide!(T, R => best.to::<R>(point).dot(&direction.step()).sign()) == way { point } else { best }
            })
        };
        let anchor = match solid {
            Solid::Sphere(sphere) => sphere.center(),
            Solid::Capsule(capsule) => farthest(capsule.ends()),
            Solid::Cylinder(cylinder) => cylinder.axis().origin(),
            Solid::Polyhedron(polyhedron) => farthest(polyhedron.vertices()),
        };
        Self { solid, anchor, way }
    }

    /// `(support - origin) . step`, and the positive weight that it is over.
    #[inline(always)]
    fn reach<R: RingNumber>(&self, origin: &Point3<S>, step: &Vec3<R>) -> Maybe<R, (Num<R>, Num<R>)> {
        let base = origin.to(self.anchor).dot(step);
        let radius = match self.solid {
            Solid::Polyhedron(_) => return Ok((base, Num::one())),
            Solid::Sphere(sphere) => sphere.radius(),
            Solid::Capsule(capsule) => capsule.radius(),
            Solid::Cylinder(cylinder) => cylinder.radius(),
        };
        let radius = Num::load(radius).signed(self.way);
        let Solid::Cylinder(cylinder) = self.solid else {
            return Ok((base + radius * step.norm().sqrt()?, Num::one()));
        };
        let axis = cylinder.axis().step::<R>();
        let (norm, along) = (axis.norm(), axis.dot(step));
        let cap = if along.sign()? == self.way { Cap::Last } else { Cap::First };
        let across = (axis.cross(step).norm() * &norm).sqrt()?;
        Ok((base * &norm + cylinder.level(cap, &norm)? * along + radius * across, norm))
    }
}

/// The orthogonal projection of a cylinder onto a plane, in exact numbers. See [`Cylinder::shadow`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[doc(alias("projection"))]
pub enum Shadow {
    /// The axis is perpendicular to the plane.
    Disk {
        /// The projection of the axis.
        center: Point3<Real>,
        /// The cylinder's radius.
        radius: Real,
    },
    /// The axis is parallel to the plane. The corners are each end plus or minus `across`.
    Rectangle {
        /// The projections of the centres of the caps.
        ends: [Point3<Real>; 2],
        /// In the plane, perpendicular to the axis, and as long as the radius.
        across: Vector3<Real>,
    },
    /// The axis is oblique: a rectangle, with half an ellipse around each end.
    Capped {
        /// The projections of the centres of the caps.
        ends: [Point3<Real>; 2],
        /// As for a rectangle. It is also the semi-major axis of the ellipses.
        across: Vector3<Real>,
        /// How far the ellipses reach past the ends.
        minor_radius: Real,
    },
}

impl<S: Scalar> Cylinder<S> {
    /// The orthogonal projection onto a plane. Which kind it is, is decided exactly.
    ///
    /// ```
    /// use bezout::space::{Cylinder, Plane, Shadow};
    ///
    /// let floor = Plane::from_coefficients(0.0, 0.0, 1.0, 0.0)?;
    /// let leaning = |by| Cylinder::new([0.0, 0.0, 1.0], [by, 0.0, 2.0], 1.0);
    /// assert!(matches!(leaning(0.0)?.shadow(&floor), Shadow::Disk { .. }));
    /// assert!(matches!(leaning(1e-300)?.shadow(&floor), Shadow::Capped { .. }));
    /// # Ok::<(), bezout::Error>(())
    /// ```
    pub fn shadow(&self, plane: &Plane<S>) -> Shadow {
        let (origin, axis) = (self.axis().origin(), self.axis().step::<Exact>());
        let (normal, value) = plane.equation_at::<Exact>(origin);
        let (axis_norm, normal_norm, rise) = (axis.norm(), normal.norm(), axis.dot(&normal));
        let (side, radius) = (normal.cross(&axis), Num::<Exact>::load(&self.radius));

        let foot = (origin.load() * &normal_norm - &normal * value) * &axis_norm;
        let (run, weight) = (side.cross(&normal), &axis_norm * &normal_norm);
        let Ok(levels) = self.levels(&axis_norm);
        let ends = levels.map(|level| Real::components(&Surd::quotient(&foot + &run * level, weight.clone())).into());

        let (Ok(tilt), Ok(slope)) = (side.norm().sign(), rise.sign());
        if tilt.is_zero() {
            let [center, _] = ends;
            return Shadow::Disk { center, radius: real(&Surd::whole(radius)) };
        }
        let nothing = [Num::zero(), Num::zero(), Num::zero()];
        let across = Real::components(&Surd::quotient(nothing, side.norm()).with_root(&side * &radius, side.norm()));
        if slope.is_zero() {
            return Shadow::Rectangle { ends, across: across.into() };
        }
        let minor_radius = real(&root_over((radius * rise).squared() * &weight, weight));
        Shadow::Capped { ends, across: across.into(), minor_radius }
    }
}
