//! New shapes from old ones: reversed, split, or moved by an affine map.

use num_rational::BigRational;
use num_traits::{One, Signed};

use super::cylinder::{Cylinder, CylinderDefinition};
use super::linear::{Line, LineDefinition, Ray, Segment};
use super::polyhedron::Polyhedron;
use super::solid::Capsule;
use super::surface::{Plane, PlaneDefinition, Sphere, Triangle};
use crate::error::Error;
use crate::number::Scalar;
use crate::primitive::{Point3, Vector3};
use crate::shape::nearest;
use crate::transform::{Accuracy, Affine3, exact, held, lerp};

/// Takes the numbers of a shape through a map, and into the scalar `T`.
struct Mapping<'a, T> {
    map: &'a Affine3,
    accuracy: Accuracy,
    number: fn(&BigRational) -> Result<T, Error>,
}

impl<T: Scalar> Mapping<'_, T> {
    fn numbers(&self, [x, y, z]: [BigRational; 3]) -> Result<[T; 3], Error> {
        Ok([(self.number)(&x)?, (self.number)(&y)?, (self.number)(&z)?])
    }

    fn point<S: Scalar>(&self, point: &Point3<S>) -> Result<[T; 3], Error> {
        self.numbers(self.map.map_point::<S>(point)?.into())
    }

    fn vector<S: Scalar>(&self, vector: &Vector3<S>) -> Result<[T; 3], Error> {
        self.numbers(self.map.map_vector::<S>(vector)?.into())
    }

    fn length(&self, length: &impl Scalar) -> Result<T, Error> {
        let (length, squared_scale) = (exact(length)?, self.map.0.squared_scale().ok_or(Error::NotSimilarity)?);
        (self.number)(&self.accuracy.root(&(squared_scale * &length * &length)).ok_or(Error::NotRepresentable)?)
    }
}

macro_rules! transformed {
    ($($type:ident, |$shape:ident, $to:ident| $image:expr;)+) => {$(
        impl<S: Scalar> $type<S> {
            /// The exact image under `map`, or [`Error::NotRepresentable`] if `S` cannot hold it. A
            /// round solid needs a similarity.
            pub fn transformed(&self, map: &Affine3) -> Result<Self, Error> {
                self.image(&Mapping { map, accuracy: Accuracy::Exact, number: held })
            }

            /// The shape that the nearest `f64`s to the numbers of the exact image define.
            pub fn transformed_rounded(&self, map: &Affine3) -> Result<$type, Error> {
                self.image(&Mapping { map, accuracy: Accuracy::Nearest, number: nearest })
            }

            fn image<T: Scalar>(&self, $to: &Mapping<'_, T>) -> Result<$type<T>, Error> {
                let $shape = self;
                $image
            }
        }
    )+};
}

transformed! {
    Segment, |segment, to| Segment::new(to.point(&segment.ends()[0])?, to.point(&segment.ends()[1])?);
    Ray, |ray, to| Ray::new(to.point(ray.origin())?, to.vector(ray.direction())?);
    Line, |line, to| match line.definition() {
        LineDefinition::Along(ray) => Line::new(to.point(ray.origin())?, to.vector(ray.direction())?),
        LineDefinition::Through([first, second]) => Line::through(to.point(first)?, to.point(second)?),
    };
    Plane, |plane, to| match plane.definition() {
        PlaneDefinition::Through([a, b, c]) => Plane::through(to.point(a)?, to.point(b)?, to.point(c)?),
        PlaneDefinition::Coefficients(Vector3 { x, y, z }, constant) => {
            let (normal, constant) = to.map.0.equation(&[exact(x)?, exact(y)?, exact(z)?], &exact(constant)?);
            let [a, b, c] = to.numbers(normal)?;
            Plane::from_coefficients(a, b, c, (to.number)(&constant)?)
        }
    };
    Triangle, |triangle, to| {
        let [a, b, c] = triangle.corners();
        Triangle::new(to.point(a)?, to.point(b)?, to.point(c)?)
    };
    Sphere, |sphere, to| Sphere::new(to.point(sphere.center())?, to.length(sphere.radius())?);
    Capsule, |capsule, to| {
        let [start, end] = capsule.ends();
        Capsule::new(to.point(start)?, to.point(end)?, to.length(capsule.radius())?)
    };
    Cylinder, |cylinder, to| {
        let radius = to.length(cylinder.radius())?;
        match cylinder.definition() {
            CylinderDefinition::Ends([start, end]) => Cylinder::new(to.point(start)?, to.point(end)?, radius),
            CylinderDefinition::Centered { center, axis, height } => {
                Cylinder::centered(to.point(center)?, to.vector(axis)?, radius, to.length(height)?)
            }
        }
    };
    Polyhedron, |solid, to| {
        Polyhedron::new(solid.vertices().iter().map(|vertex| to.point(vertex)).collect::<Result<Vec<_>, _>>()?)
    };
}

fn negated<S: Scalar>(value: &S) -> Result<S, Error> {
    held(&-exact(value)?)
}

impl<S: Scalar> Line<S> {
    /// The same points in the other order. It fails only on the least value of an integer type.
    pub fn reversed(&self) -> Result<Self, Error> {
        match self.definition() {
            LineDefinition::Along(ray) => {
                let Vector3 { x, y, z } = ray.direction();
                Self::new(ray.origin(), [negated(x)?, negated(y)?, negated(z)?])
            }
            LineDefinition::Through([first, second]) => Self::through(second, first),
        }
    }
}

impl<S: Scalar> Plane<S> {
    /// With its two sides exchanged. It fails only on the least value of an integer type.
    #[doc(alias = "opposite")]
    pub fn reversed(&self) -> Result<Self, Error> {
        match self.definition() {
            PlaneDefinition::Through([a, b, c]) => Self::through(c, b, a),
            PlaneDefinition::Coefficients(Vector3 { x, y, z }, constant) => {
                Self::from_coefficients(negated(x)?, negated(y)?, negated(z)?, negated(constant)?)
            }
        }
    }
}

impl<S: Scalar> Segment<S> {
    /// The exact parts before and after a parameter strictly between 0 and 1, or
    /// [`Error::NotRepresentable`] if `S` cannot hold the point there.
    pub fn split_at(&self, t: impl Scalar) -> Result<[Self; 2], Error> {
        self.parts(&exact(&t)?, held)
    }

    /// As [`Self::split_at`], with each number the nearest `f64`.
    pub fn split_at_rounded(&self, t: impl Scalar) -> Result<[Segment; 2], Error> {
        self.parts(&exact(&t)?, nearest)
    }

    fn parts<T: Scalar>(
        &self,
        t: &BigRational,
        number: fn(&BigRational) -> Result<T, Error>,
    ) -> Result<[Segment<T>; 2], Error> {
        if !t.is_positive() || *t >= BigRational::one() {
            return Err(Error::ParameterOutOfRange);
        }
        let [start, end] = self.ends();
        let at = |share: &BigRational| -> Result<[T; 3], Error> {
            let part = |from: &S, to: &S| number(&lerp(&exact(from)?, &exact(to)?, share));
            Ok([part(&start.x, &end.x)?, part(&start.y, &end.y)?, part(&start.z, &end.z)?])
        };
        let middle = at(t)?;
        Ok([Segment::new(at(&BigRational::default())?, &middle)?, Segment::new(&middle, at(&BigRational::one())?)?])
    }
}
