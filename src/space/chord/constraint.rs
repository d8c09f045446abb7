//! The inequalities that solids are made of, as functions of a line's parameter.

use crate::number::{Maybe, Num, RingNumber, Scalar, Sign, Surd, Vec3, copy_for_any_scalar, decide, shared};
use crate::primitive::Point3;
use crate::space::cylinder::{Cap, Cylinder};
use crate::space::linear::Carrier;
use crate::space::orientation::Axis3;

/// A direction in a plane, from the plane's own point.
#[derive(Debug)]
pub enum Toward<'a, S> {
    Point(&'a Point3<S>),
    Axis(Axis3),
}

/// A convex set where some polynomial of degree one or two is not positive.
#[derive(Debug)]
pub enum Constraint<'a, S> {
    /// Behind the plane through a point whose normal is the product of two directions.
    HalfSpace(&'a Point3<S>, [Toward<'a, S>; 2]),
    /// Not behind the first point, as seen toward the second.
    Ahead(&'a Point3<S>, &'a Point3<S>),
    Cap(&'a Cylinder<S>, Cap),
    Tube(Carrier<'a, S>, &'a S),
    Ball(&'a Point3<S>, &'a S),
}

/// An end of a range of the parameter.
#[derive(Debug)]
pub enum Bound<'a, S> {
    Start,
    End,
    /// The earlier (negative), later (positive) or only zero of a constraint.
    Zero(Constraint<'a, S>, Sign),
}

copy_for_any_scalar!(Toward, Constraint, Bound);

/// The parameters that satisfy a constraint.
#[derive(Clone, Copy)]
pub enum Solutions {
    /// The polynomial is a constant of this sign.
    Constant(Sign),
    /// It is linear, with a slope of this sign.
    Linear(Sign),
    /// It is quadratic, with a discriminant of this sign.
    Quadratic(Sign),
}

/// `constant + slope t`, or with a `curvature`, `constant + 2 slope t + curvature t^2`.
struct Restriction<R> {
    constant: Num<R>,
    slope: Num<R>,
    curvature: Option<Num<R>>,
}

impl<S: Scalar> Toward<'_, S> {
    #[inline(always)]
    fn from<R: RingNumber>(self, origin: &Point3<S>) -> Vec3<R> {
        match self {
            Self::Point(point) => origin.to(point),
            Self::Axis(axis) => axis.unit(Sign::Positive),
        }
    }
}

impl<S: Scalar> Constraint<'_, S> {
    #[inline(never)]
    pub fn solutions(self, carrier: Carrier<'_, S>) -> Solutions {
        decide!(S, R => {
            let Restriction { constant, slope, curvature } = self.along::<R>(carrier)?;
            Ok(match curvature {
                Some(curvature) if !curvature.sign()?.is_zero() => {
                    Solutions::Quadratic((slope.squared() - curvature * constant).sign()?)
                }
                _ => match slope.sign()? {
                    Sign::Zero => Solutions::Constant(constant.sign()?),
                    slope => Solutions::Linear(slope),
                },
            })
        })
    }

    #[inline(always)]
    fn along<R: RingNumber>(self, carrier: Carrier<'_, S>) -> Maybe<R, Restriction<R>> {
        shared!({
            let anchor = match self {
                Self::HalfSpace(point, _) | Self::Ahead(point, _) | Self::Ball(point, _) => point,
                Self::Cap(cylinder, _) => cylinder.axis().origin(),
                Self::Tube(axis, _) => axis.origin(),
            };
            let (mut offset, mut step) = (anchor.to::<R>(carrier.origin()), carrier.step());
            let (normal, level) = match self {
                Self::HalfSpace(_, [u, v]) => (Some(u.from(anchor).cross(&v.from(anchor))), Num::zero()),
                Self::Ahead(_, toward) => (Some(toward.to(anchor)), Num::zero()),
                Self::Cap(cylinder, cap) => {
                    let axis = cylinder.axis().step::<R>();
                    let level = cylinder.level(cap, &axis.norm())?;
                    if cap == Cap::First { (Some(-axis), -level) } else { (Some(axis), level) }
                }
                Self::Tube(axis, radius) => {
                    let axis = axis.step();
                    (offset, step) = (offset.cross(&axis), step.cross(&axis));
                    (None, Num::load(radius).squared() * axis.norm())
                }
                Self::Ball(_, radius) => (None, Num::load(radius).squared()),
            };
            let curvature = if normal.is_some() { None } else { Some(step.norm()) };
            let gradient = normal.unwrap_or_else(|| offset.clone());
            Ok(Restriction { constant: gradient.dot(&offset) - level, slope: gradient.dot(&step), curvature })
        })
    }
}

impl<S: Scalar> Bound<'_, S> {
    #[inline(always)]
    pub fn steps<R: RingNumber>(self, carrier: Carrier<'_, S>) -> Maybe<R, Surd<R>> {
        shared!(Ok(match self {
            Self::Start => Surd::whole(Num::zero()),
            Self::End => Surd::whole(Num::one()),
            Self::Zero(constraint, which) => match constraint.along::<R>(carrier)? {
                Restriction { constant, slope, curvature: None } => Surd::quotient([-constant], slope),
                Restriction { slope, curvature: Some(curvature), .. } if which.is_zero() => {
                    Surd::quotient([-slope], curvature)
                }
                Restriction { constant, slope, curvature: Some(curvature) } => {
                    let discriminant = slope.squared() - &curvature * constant;
                    Surd::quotient([-slope], curvature).with_root([Num::one().signed(which)], discriminant)
                }
            },
        }))
    }

    /// The sign of this parameter less the other.
    #[inline(never)]
    pub fn compare(self, other: Self, carrier: Carrier<'_, S>) -> Sign {
        decide!(S, R => {
            let (mine, theirs) = (self.steps::<R>(carrier)?, other.steps(carrier)?);
            shared!(mine.compare(&theirs, 0))
        })
    }
}
