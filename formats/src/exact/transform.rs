//! Exact points, directions and affine maps.

use std::borrow::Borrow;
use std::ops::{Add, Mul, Neg, Sub};

use super::number::{ExactNumber, operator};
use crate::error::Result;

/// A point or a vector in the plane.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct DrawingVector(pub ExactNumber, pub ExactNumber);

/// A point or a vector in space.
pub type DrawingVector3 = [ExactNumber; 3];

impl DrawingVector {
    /// The unit vector at an angle. It is exact at quarter turns, has every symmetry of the square,
    /// and is of length 1 to forty digits, so that turning a circle leaves its radius as it was.
    pub fn direction(degrees: &ExactNumber) -> Result<Self> {
        let angle = degrees.modulo(360);
        let within = angle.modulo(90);
        let rest = ExactNumber::from(90) - &within;
        let smaller = (&within).min(&rest);
        let sine = match smaller {
            _ if within == rest => ExactNumber::ratio(1, 2).fine_sqrt(),
            _ if *smaller == 30.into() => ExactNumber::ratio(5, 10),
            _ => ExactNumber::from_f64(libm::sin(smaller.nearest().to_radians()))?,
        };
        let cosine = if within == rest { sine.clone() } else { (ExactNumber::from(1) - &sine * &sine).fine_sqrt() };
        let first = if within < rest { Self(cosine, sine) } else { Self(sine, cosine) };
        let quarters = [90, 180, 270].into_iter().filter(|&quarter| angle >= quarter.into());
        Ok(quarters.fold(first, |Self(x, y), _| Self(-&y, x)))
    }

    pub fn dot(&self, other: &Self) -> ExactNumber {
        &self.0 * &other.0 + &self.1 * &other.1
    }

    pub fn cross(&self, other: &Self) -> ExactNumber {
        &self.0 * &other.1 - &self.1 * &other.0
    }

    fn sum(&self, other: &Self) -> Self {
        Self(&self.0 + &other.0, &self.1 + &other.1)
    }

    fn difference(&self, other: &Self) -> Self {
        Self(&self.0 - &other.0, &self.1 - &other.1)
    }

    fn times(&self, factor: &ExactNumber) -> Self {
        Self(&self.0 * factor, &self.1 * factor)
    }
}

operator!(DrawingVector, Add, add, DrawingVector, sum);
operator!(DrawingVector, Sub, sub, DrawingVector, difference);
operator!(DrawingVector, Mul, mul, ExactNumber, times);

impl Neg for &DrawingVector {
    type Output = DrawingVector;

    fn neg(self) -> DrawingVector {
        DrawingVector(-&self.0, -&self.1)
    }
}

/// The images of the two unit vectors under a linear map. They also stand for the image of the unit
/// circle: the ellipse `u cos + v sin`.
#[derive(Clone, Debug)]
pub struct Axes {
    pub u: DrawingVector,
    pub v: DrawingVector,
}

impl Axes {
    pub fn apply(&self, DrawingVector(x, y): &DrawingVector) -> DrawingVector {
        &self.u * x + &self.v * y
    }

    /// The vector that [`apply`](Self::apply) takes to `image`. The axes must not be flat.
    pub fn invert(&self, image: &DrawingVector) -> DrawingVector {
        let area = self.area();
        DrawingVector(image.cross(&self.v) / &area, self.u.cross(image) / &area)
    }

    /// Negative where the map mirrors, and zero where it flattens.
    pub fn area(&self) -> ExactNumber {
        self.u.cross(&self.v)
    }

    pub fn is_circular(&self) -> bool {
        self.u.dot(&self.v).is_zero() && self.u.dot(&self.u) == self.v.dot(&self.v)
    }

    pub fn scaled(&self, x: &ExactNumber, y: &ExactNumber) -> Self {
        Self { u: &self.u * x, v: &self.v * y }
    }

    pub fn rotated(&self, degrees: &ExactNumber) -> Result<Self> {
        let direction = DrawingVector::direction(degrees)?;
        Ok(Self { u: self.apply(&direction), v: self.apply(&DrawingVector(-&direction.1, direction.0)) })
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
    pub up: DrawingVector,
    pub origin: DrawingVector,
}

impl ExactTransform {
    /// The view from above.
    pub fn identity() -> Self {
        let axes = Axes { u: DrawingVector(1.into(), 0.into()), v: DrawingVector(0.into(), 1.into()) };
        Self { axes, up: DrawingVector::default(), origin: DrawingVector::default() }
    }

    pub fn point(&self, point: &DrawingVector) -> DrawingVector {
        self.axes.apply(point) + &self.origin
    }

    pub fn vector_in_space(&self, [x, y, z]: &DrawingVector3) -> DrawingVector {
        &self.axes.u * x + &self.axes.v * y + &self.up * z
    }

    pub fn point_in_space(&self, point: &DrawingVector3) -> DrawingVector {
        self.vector_in_space(point) + &self.origin
    }

    pub fn translated(&self, offset: &DrawingVector) -> Self {
        self.with_origin(self.point(offset))
    }

    pub fn with_origin(&self, origin: DrawingVector) -> Self {
        Self { axes: self.axes.clone(), up: self.up.clone(), origin }
    }

    pub fn with_axes(&self, axes: Axes) -> Self {
        Self { axes, up: self.up.clone(), origin: self.origin.clone() }
    }

    /// Rounds the entries that a long chain of maps has made too long to compute with.
    pub fn shortened(mut self) -> Result<Self> {
        const MOST_BITS: u64 = 4096;
        for DrawingVector(x, y) in [&mut self.axes.u, &mut self.axes.v, &mut self.up, &mut self.origin] {
            for entry in [x, y].into_iter().filter(|entry| entry.size() > MOST_BITS) {
                *entry = ExactNumber::from_f64(entry.nearest())?;
            }
        }
        Ok(self)
    }
}
