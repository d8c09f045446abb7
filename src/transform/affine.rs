//! Affine maps of the plane and of space.

use num_rational::BigRational;
use num_traits::{Signed, Zero};

use super::matrix::Matrix;
use super::rational::exact;
use crate::error::Error;
use crate::number::Scalar;
use crate::primitive::{Point, Point3, Vector, Vector3};

fn all_exact<S: Scalar, const N: usize>(values: [S; N]) -> Result<[BigRational; N], Error> {
    values.iter().try_for_each(S::validate)?;
    Ok(values.map(|value| exact(&value).unwrap_or_default()))
}

macro_rules! affine {
    ($(#[$doc:meta])* $name:ident, $size:literal, $point:ident, $vector:ident) => {
        $(#[$doc])*
        #[derive(Clone, Debug, PartialEq, Eq, Hash)]
        #[doc(alias = "AffineTransform", alias = "AffineTransformation", alias = "Transform")]
        pub struct $name(pub(crate) Matrix<$size>);

        impl $name {
            /// The map `p -> matrix * p + offset`, from the rows of a matrix that is not singular.
            pub fn new<S: Scalar>(matrix: [[S; $size]; $size], offset: impl Into<$vector<S>>) -> Result<Self, Error> {
                let mut map = Matrix { offset: all_exact(offset.into().into())?, ..Matrix::identity() };
                for (row, given) in map.linear.iter_mut().zip(matrix) {
                    *row = all_exact(given)?;
                }
                Self::regular(map)
            }

            #[inline]
            fn regular(map: Matrix<$size>) -> Result<Self, Error> {
                if map.determinant().is_zero() { Err(Error::SingularMap) } else { Ok(Self(map)) }
            }

            /// The map that moves nothing.
            #[inline]
            pub fn identity() -> Self {
                Self(Matrix::identity())
            }

            /// Moves every point by `offset`.
            #[doc(alias = "translate")]
            pub fn translation<S: Scalar>(offset: impl Into<$vector<S>>) -> Result<Self, Error> {
                Ok(Self(Matrix { offset: all_exact(offset.into().into())?, ..Matrix::identity() }))
            }

            /// Multiplies each coordinate by its own factor, which is not zero. A negative one mirrors.
            #[doc(alias = "scale", alias = "reflect")]
            pub fn scaling<S: Scalar>(factors: [S; $size]) -> Result<Self, Error> {
                let mut map = Matrix::identity();
                for (axis, factor) in all_exact(factors)?.into_iter().enumerate() {
                    map.linear[axis][axis] = factor;
                }
                Self::regular(map)
            }

            /// This map, and after it `next`.
            #[doc(alias = "compose")]
            #[must_use]
            #[inline]
            pub fn then(&self, next: &Self) -> Self {
                Self(self.0.then(&next.0))
            }

            /// The map that undoes this one.
            #[must_use]
            #[inline]
            pub fn inverse(&self) -> Self {
                Self(self.0.inverse())
            }

            /// The rows of the matrix.
            #[inline]
            pub fn matrix(&self) -> &[[BigRational; $size]; $size] {
                &self.0.linear
            }

            /// Where the origin goes.
            #[inline]
            pub fn offset(&self) -> $vector<BigRational> {
                (&self.0.offset).into()
            }

            /// Whether it exchanges left and right: whether the determinant is negative.
            #[inline]
            pub fn is_mirror(&self) -> bool {
                self.0.determinant().is_negative()
            }

            /// Whether it scales all lengths alike, and so keeps circles round.
            #[inline]
            pub fn is_similarity(&self) -> bool {
                self.0.squared_scale().is_some()
            }

            /// The exact image of a finite point. [`Scalar::nearest_f64`] rounds it.
            pub fn map_point<S: Scalar>(&self, point: impl Into<$point<S>>) -> Result<$point<BigRational>, Error> {
                Ok(self.0.point(&all_exact(point.into().into())?).into())
            }

            /// The exact image of a finite vector, which the offset does not move.
            pub fn map_vector<S: Scalar>(&self, vector: impl Into<$vector<S>>) -> Result<$vector<BigRational>, Error> {
                Ok(self.0.vector(&all_exact(vector.into().into())?).into())
            }
        }

        impl Default for $name {
            /// The identity.
            #[inline]
            fn default() -> Self {
                Self::identity()
            }
        }
    };
}

affine! {
    /// An invertible affine map of the plane, for [`Shape::transformed`](crate::Shape::transformed).
    ///
    /// It is made from any scalar and held as rationals, so composing and inverting never round.
    ///
    /// ```
    /// use bezout::{Affine, Segment, Shape};
    ///
    /// let map = Affine::rotation(0, 1)?.then(&Affine::translation([10, 0])?);
    /// let moved = Segment::new([0, 0], [3, 1])?.transformed(&map)?;
    /// assert_eq!(moved, Segment::new([10, 0], [9, 3])?.into());
    /// assert_eq!(map.then(&map.inverse()), Affine::identity());
    /// # Ok::<(), bezout::Error>(())
    /// ```
    Affine, 2, Point, Vector
}

affine! {
    /// An invertible affine map of space. Like [`Affine`], it is held as rationals.
    ///
    /// ```
    /// use bezout::space::{Affine3, Sphere};
    ///
    /// let ball = Sphere::new([1, 0, 0], 2)?.transformed(&Affine3::scaling([3, 3, -3])?)?;
    /// assert_eq!(ball, Sphere::new([3, 0, 0], 6)?);
    /// # Ok::<(), bezout::Error>(())
    /// ```
    Affine3, 3, Point3, Vector3
}

impl Affine {
    /// Turns about the origin, so that `(1, 0)` goes to `(cos, sin)`. It also scales by the length of
    /// that vector, which for the floats of most angles is not quite 1.
    #[doc(alias = "rotate")]
    pub fn rotation<S: Scalar>(cos: S, sin: S) -> Result<Self, Error> {
        let [cos, sin] = all_exact([cos, sin])?;
        Self::regular(Matrix { linear: [[cos.clone(), -&sin], [sin, cos]], ..Matrix::identity() })
    }
}
