//! Coordinates.

use std::fmt;

use crate::error::Error;
use crate::number::{Num, RingNumber, Scalar, Sign, Vec2, Vec3, scoped};

/// Repeats a type once for each axis.
macro_rules! same_type {
    ($axis:ident, $type:ty) => {
        $type
    };
}

macro_rules! coordinates {
    ($(#[$doc:meta])* $name:ident, $lifted:ident, $size:literal, $($axis:ident),+) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
        pub struct $name<S = f64> {
            $(#[doc = concat!("The ", stringify!($axis), " coordinate.")] pub $axis: S,)+
        }

        impl<S> $name<S> {
            /// From its coordinates.
            #[inline(always)]
            pub const fn new($($axis: S),+) -> Self {
                Self { $($axis),+ }
            }

            /// With `convert` applied to each coordinate.
            #[inline(always)]
            pub fn map<T>(&self, mut convert: impl FnMut(&S) -> T) -> $name<T> {
                $name::new($(convert(&self.$axis)),+)
            }
        }

        impl<S: Scalar> $name<S> {
            #[inline(always)]
            pub(crate) fn validate(&self) -> Result<(), Error> {
                $(self.$axis.validate()?;)+
                Ok(())
            }

            #[inline(always)]
            pub(crate) fn load<R: RingNumber>(&self) -> $lifted<R> {
                $lifted::new($(Num::load(&self.$axis)),+)
            }
        }

        impl<S> From<[S; $size]> for $name<S> {
            #[inline(always)]
            fn from([$($axis),+]: [S; $size]) -> Self {
                Self { $($axis),+ }
            }
        }

        impl<S: Clone> From<&[S; $size]> for $name<S> {
            #[inline(always)]
            fn from(coordinates: &[S; $size]) -> Self {
                coordinates.clone().into()
            }
        }

        impl<S> From<($(same_type!($axis, S)),+)> for $name<S> {
            #[inline(always)]
            fn from(($($axis),+): ($(same_type!($axis, S)),+)) -> Self {
                Self { $($axis),+ }
            }
        }

        impl<S: fmt::Display> fmt::Display for $name<S> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                for (index, coordinate) in [$(&self.$axis),+].into_iter().enumerate() {
                    f.write_str(if index == 0 { "(" } else { ", " })?;
                    coordinate.fmt(f)?;
                }
                f.write_str(")")
            }
        }

        impl<S: Clone> From<&$name<S>> for $name<S> {
            #[inline(always)]
            fn from(other: &Self) -> Self {
                other.clone()
            }
        }

        impl<S> From<$name<S>> for [S; $size] {
            #[inline(always)]
            fn from(value: $name<S>) -> Self {
                [$(value.$axis),+]
            }
        }
    };
}

coordinates! {
    /// A point in the plane.
    ///
    /// Its coordinates are checked where it is used, since a result past the range of `f64` is
    /// infinite. Constructors and predicates refuse such a point, and as a shape it meets nothing.
    ///
    /// Points and vectors have the usual operators. These are the scalar's own: floats round,
    /// integers can overflow or divide by zero as they always can, and rationals are exact.
    ///
    /// ```
    /// use bezout::{Point, Vector};
    ///
    /// let step = Point::new(4, 3) - Point::new(1, 1);
    /// assert_eq!(Point::new(1, 1) + step * 2, Point::new(7, 5));
    /// assert_eq!(step.cross(&Vector::new(0, 1)), 3);
    /// ```
    #[doc(alias = "Coord", alias = "Coordinate", alias = "Point_2")]
    Point, Vec2, 2, x, y
}

coordinates! {
    /// A direction in the plane, of any length. It has operators, as a [`Point`] has.
    #[doc(alias = "Vec2", alias = "Vector_2")]
    Vector, Vec2, 2, x, y
}

coordinates! {
    /// A point in space.
    Point3, Vec3, 3, x, y, z
}

coordinates! {
    /// A direction in space, of any length.
    Vector3, Vec3, 3, x, y, z
}

impl<S: Scalar> Point<S> {
    /// The vector from this point to `other`.
    #[inline(always)]
    pub(crate) fn to<R: RingNumber>(&self, other: &Self) -> Vec2<R> {
        scoped!(Vec2::new(Num::difference(&other.x, &self.x), Num::difference(&other.y, &self.y)))
    }

    #[inline(always)]
    pub(crate) fn nearest(&self) -> Point {
        self.map(S::nearest_f64)
    }

    pub(crate) fn try_map<T>(&self, convert: &dyn Fn(&S) -> Result<T, Error>) -> Result<Point<T>, Error> {
        Ok(Point::new(convert(&self.x)?, convert(&self.y)?))
    }
}

impl<S: Scalar> Point3<S> {
    /// The vector from this point to `other`.
    #[inline(always)]
    pub(crate) fn to<R: RingNumber>(&self, other: &Self) -> Vec3<R> {
        scoped!(Vec3::new(
            Num::difference(&other.x, &self.x),
            Num::difference(&other.y, &self.y),
            Num::difference(&other.z, &self.z),
        ))
    }
}

impl<S: Scalar> Vector<S> {
    pub(crate) fn try_map<T>(&self, convert: &dyn Fn(&S) -> Result<T, Error>) -> Result<Vector<T>, Error> {
        Ok(Vector::new(convert(&self.x)?, convert(&self.y)?))
    }

    #[inline(always)]
    pub(crate) fn signs(&self) -> [Sign; 2] {
        [self.x.signum_exact(), self.y.signum_exact()]
    }

    #[inline(always)]
    pub(crate) fn validate_direction(&self) -> Result<(), Error> {
        self.validate()?;
        if self.signs() == [Sign::Zero; 2] { Err(Error::ZeroDirection) } else { Ok(()) }
    }
}

/// Checks several points at once.
#[inline(always)]
pub fn validated<S: Scalar, const N: usize>(points: [Point<S>; N]) -> Result<[Point<S>; N], Error> {
    // One test for all: the sum is finite only if every term is.
    let (x, y) = points.iter().fold((-0.0, -0.0), |(x, y), point| (x + point.x.exact_f64(), y + point.y.exact_f64()));
    if !f64::is_finite(x + y) {
        for point in &points {
            point.validate()?;
        }
    }
    Ok(points)
}

/// One of the plane's two coordinates.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(rename_all = "snake_case"))]
pub enum Axis {
    /// The first.
    X,
    /// The second.
    Y,
}

impl Axis {
    /// This coordinate of `point`.
    #[inline(always)]
    pub fn of<S>(self, point: &Point<S>) -> &S {
        match self {
            Self::X => &point.x,
            Self::Y => &point.y,
        }
    }
}
