//! Right circular cylinders.

use super::linear::{Carrier, is_zero, positive, validate};
use crate::error::Error;
use crate::number::{Maybe, Num, RingNumber, Scalar};
use crate::primitive::{Point3, Vector3};

/// A solid cylinder with flat caps.
///
/// It keeps the numbers that it was given: the ends of one made from a centre are irrational
/// unless the length of its axis is rational.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cylinder<S = f64> {
    pub(super) definition: CylinderDefinition<S>,
    pub(super) radius: S,
}

/// The numbers that place a [`Cylinder`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum CylinderDefinition<S = f64> {
    /// See [`Cylinder::new`].
    Ends([Point3<S>; 2]),
    /// See [`Cylinder::centered`].
    Centered {
        /// The point midway between the caps.
        center: Point3<S>,
        /// The direction from the first cap to the last.
        axis: Vector3<S>,
        /// The distance between the caps.
        height: S,
    },
}

/// One of a cylinder's flat ends, in order along its axis.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Cap {
    First,
    Last,
}

impl<S: Scalar> Cylinder<S> {
    /// From the centres of its two caps, which differ, and a positive radius.
    #[inline(always)]
    pub fn new(start: impl Into<Point3<S>>, end: impl Into<Point3<S>>, radius: S) -> Result<Self, Error> {
        let ends = [start.into(), end.into()];
        validate(&ends)?;
        if ends[0] == ends[1] {
            return Err(Error::ZeroAxis);
        }
        Ok(Self { definition: CylinderDefinition::Ends(ends), radius: positive(radius, Error::RadiusNotPositive)? })
    }

    /// With its caps `height / 2` to either side of `center`, along an axis of any length but zero.
    #[inline]
    pub fn centered(
        center: impl Into<Point3<S>>,
        axis: impl Into<Vector3<S>>,
        radius: S,
        height: S,
    ) -> Result<Self, Error> {
        let (center, axis) = (center.into(), axis.into());
        center.validate().and(axis.validate())?;
        if is_zero(&axis) {
            return Err(Error::ZeroAxis);
        }
        let (radius, height) =
            (positive(radius, Error::RadiusNotPositive)?, positive(height, Error::HeightNotPositive)?);
        Ok(Self { definition: CylinderDefinition::Centered { center, axis, height }, radius })
    }

    /// The numbers that place this cylinder.
    pub fn definition(&self) -> &CylinderDefinition<S> {
        &self.definition
    }

    /// The radius.
    pub fn radius(&self) -> &S {
        &self.radius
    }

    #[inline(always)]
    pub(super) fn axis(&self) -> Carrier<'_, S> {
        match &self.definition {
            CylinderDefinition::Ends([start, end]) => Carrier::Between(start, end),
            CylinderDefinition::Centered { center, axis, .. } => Carrier::Along(center, axis),
        }
    }

    /// The levels `(x - origin) . step` of the two caps, given the `norm` of the axis's step.
    #[inline(always)]
    pub(super) fn levels<R: RingNumber>(&self, norm: &Num<R>) -> Maybe<R, [Num<R>; 2]> {
        Ok(match &self.definition {
            CylinderDefinition::Ends(_) => [Num::zero(), norm.clone()],
            CylinderDefinition::Centered { height, .. } => {
                let last = half(height) * norm.sqrt()?;
                [-&last, last]
            }
        })
    }

    #[inline(always)]
    pub(super) fn level<R: RingNumber>(&self, cap: Cap, norm: &Num<R>) -> Maybe<R, Num<R>> {
        let [first, last] = self.levels(norm)?;
        Ok(if cap == Cap::First { first } else { last })
    }

    /// The squared distance of a cap from the axis's origin.
    #[inline(always)]
    pub(super) fn squared_reach<R: RingNumber>(&self, cap: Cap, norm: &Num<R>) -> Num<R> {
        match (&self.definition, cap) {
            (CylinderDefinition::Ends(_), Cap::First) => Num::zero(),
            (CylinderDefinition::Ends(_), Cap::Last) => norm.clone(),
            (CylinderDefinition::Centered { height, .. }, _) => half(height).squared(),
        }
    }
}

#[inline(always)]
fn half<R: RingNumber, S: Scalar>(value: &S) -> Num<R> {
    Num::load(value) * Num::load(&0.5)
}
