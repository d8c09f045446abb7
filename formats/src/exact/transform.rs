//! Exact points, directions and affine maps.

use std::borrow::Borrow;
use std::ops::{Add, Mul, Neg, Sub};

use super::number::{Number, operator};
use crate::error::Result;

/// A point or a vector in the plane.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ExactVector(pub Number, pub Number);

/// A point or a vector in space.
pub type ExactVector3 = [Number; 3];

impl ExactVector {
    /// The unit vector at an angle. It is exact at quarter turns, has every symmetry of the square,
    /// and is of length 1 to forty digits, so that turning a circle leaves its radius as it was.
    pub fn direction(degrees: &Number) -> Result<Self> {
        let angle = degrees.modulo(360);
        let within = angle.modulo(90);
        let rest = Number::from(90) - &within;
        let smaller = (&within).min(&rest);
        let sine = match smaller {
            _ if within == rest => Number::ratio(1, 2).fine_sqrt(),
            _ if *smaller == 30.into() => Number::ratio(5, 10),
            _ => Number::from_f64(libm::sin(smaller.nearest().to_radians()))?,
        };
        let cosine = if within == rest { sine.clone() } else { (Number::from(1) - &sine * &sine).fine_sqrt() };
        let first = if within < rest { Self(cosine, sine) } else { Self(sine, cosine) };
        let quarters = [90, 180, 270].into_iter().filter(|&quarter| angle >= quarter.into());
        Ok(quarters.fold(first, |Self(x, y), _| Self(-&y, x)))
    }

    pub fn dot(&self, other: &Self) -> Number {
        &self.0 * &other.0 + &self.1 * &other.1
    }

    pub fn cross(&self, other: &Self) -> Number {
        &self.0 * &other.1 - &self.1 * &other.0
    }

    fn sum(&self, other: &Self) -> Self {
        Self(&self.0 + &other.0, &self.1 + &other.1)
    }

    fn difference(&self, other: &Self) -> Self {
        Self(&self.0 - &other.0, &self.1 - &other.1)
    }

    fn times(&self, factor: &Number) -> Self {
        Self(&self.0 * factor, &self.1 * factor)
    }
}

operator!(ExactVector, Add, add, ExactVector, sum);
operator!(ExactVector, Sub, sub, ExactVector, difference);
operator!(ExactVector, Mul, mul, Number, times);

impl Neg for &ExactVector {
    type Output = ExactVector;

    fn neg(self) -> ExactVector {
        ExactVector(-&self.0, -&self.1)
    }
}

/// The images of the two unit vectors under a linear map. They also stand for the image of the unit
/// circle: the ellipse `u cos + v sin`.
#[derive(Clone, Debug)]
pub struct Axes {
    pub u: ExactVector,
    pub v: ExactVector,
}

impl Axes {
    pub fn apply(&self, ExactVector(x, y): &ExactVector) -> ExactVector {
        &self.u * x + &self.v * y
    }

    /// The vector that [`apply`](Self::apply) takes to `image`. The axes must not be flat.
    pub fn invert(&self, image: &ExactVector) -> ExactVector {
        let area = self.area();
        ExactVector(image.cross(&self.v) / &area, self.u.cross(image) / &area)
    }

    /// Negative where the map mirrors, and zero where it flattens.
    pub fn area(&self) -> Number {
        self.u.cross(&self.v)
    }

    pub fn is_circular(&self) -> bool {
        self.u.dot(&self.v).is_zero() && self.u.dot(&self.u) == self.v.dot(&self.v)
    }

    pub fn scaled(&self, x: &Number, y: &Number) -> Self {
        Self { u: &self.u * x, v: &self.v * y }
    }

    pub fn rotated(&self, degrees: &Number) -> Result<Self> {
        let direction = ExactVector::direction(degrees)?;
        Ok(Self { u: self.apply(&direction), v: self.apply(&ExactVector(-&direction.1, direction.0)) })
    }

    /// The same ellipse, run the other way.
    pub fn reversed(&self) -> Self {
        Self { u: self.u.clone(), v: -&self.v }
    }
}

/// An affine map from a local space to the plane of the drawing. Each method that gives another
/// puts its step first, on the local side.
#[derive(Clone, Debug)]
pub struct ExactTransform {
    pub axes: Axes,
    /// The image of the local z axis.
    pub up: ExactVector,
    pub origin: ExactVector,
}

impl ExactTransform {
    /// The view from above.
    pub fn identity() -> Self {
        let axes = Axes { u: ExactVector(1.into(), 0.into()), v: ExactVector(0.into(), 1.into()) };
        Self { axes, up: ExactVector::default(), origin: ExactVector::default() }
    }

    pub fn point(&self, point: &ExactVector) -> ExactVector {
        self.axes.apply(point) + &self.origin
    }

    pub fn vector_in_space(&self, [x, y, z]: &ExactVector3) -> ExactVector {
        &self.axes.u * x + &self.axes.v * y + &self.up * z
    }

    pub fn point_in_space(&self, point: &ExactVector3) -> ExactVector {
        self.vector_in_space(point) + &self.origin
    }

    pub fn translated(&self, offset: &ExactVector) -> Self {
        self.with_origin(self.point(offset))
    }

    pub fn with_origin(&self, origin: ExactVector) -> Self {
        Self { axes: self.axes.clone(), up: self.up.clone(), origin }
    }

    pub fn with_axes(&self, axes: Axes) -> Self {
        Self { axes, up: self.up.clone(), origin: self.origin.clone() }
    }

    /// Rounds the entries that a long chain of maps has made too long to compute with.
    pub fn shortened(mut self) -> Result<Self> {
        const MOST_BITS: u64 = 4096;
        for ExactVector(x, y) in [&mut self.axes.u, &mut self.axes.v, &mut self.up, &mut self.origin] {
            for entry in [x, y].into_iter().filter(|entry| entry.size() > MOST_BITS) {
                *entry = Number::from_f64(entry.nearest())?;
            }
        }
        Ok(self)
    }
}
