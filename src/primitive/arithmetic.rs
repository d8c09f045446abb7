//! Sums and products of points and vectors, in the scalar's own arithmetic.

use std::ops::{Add, AddAssign, Div, Mul, Neg, Sub, SubAssign};

use super::point::{Point, Point3, Vector, Vector3};

/// An operator between two sets of coordinates, each owned or borrowed.
macro_rules! by_axis {
    ($trait:ident::$method:ident($left:ident, $right:ident) -> $output:ident, $($axis:ident),+) => {
        impl<S: $trait<Output = S>> $trait<$right<S>> for $left<S> {
            type Output = $output<S>;

            #[inline]
            fn $method(self, other: $right<S>) -> $output<S> {
                $output::new($(self.$axis.$method(other.$axis)),+)
            }
        }

        by_axis!(@cloned $trait::$method(&$left<S>, $right<S>) -> $output, $($axis),+);
        by_axis!(@cloned $trait::$method($left<S>, &$right<S>) -> $output, $($axis),+);
        by_axis!(@cloned $trait::$method(&$left<S>, &$right<S>) -> $output, $($axis),+);
    };
    (@cloned $trait:ident::$method:ident($left:ty, $right:ty) -> $output:ident, $($axis:ident),+) => {
        impl<S: Clone + $trait<Output = S>> $trait<$right> for $left {
            type Output = $output<S>;

            #[inline]
            fn $method(self, other: $right) -> $output<S> {
                $output::new($(self.$axis.clone().$method(other.$axis.clone())),+)
            }
        }
    };
}

macro_rules! in_place {
    ($trait:ident::$method:ident($left:ident, $right:ident), $($axis:ident),+) => {
        impl<S: $trait> $trait<$right<S>> for $left<S> {
            #[inline]
            fn $method(&mut self, other: $right<S>) {
                $(self.$axis.$method(other.$axis);)+
            }
        }
    };
}

/// Negation, and multiplication and division by a scalar.
macro_rules! scaled {
    ($operand:ty, $vector:ident) => {
        scaled!(Mul::mul, $operand, $vector);
        scaled!(Div::div, $operand, $vector);

        impl<S: Clone + Neg<Output = S>> Neg for $operand {
            type Output = $vector<S>;

            #[inline]
            fn neg(self) -> $vector<S> {
                self.map(|part| -part.clone())
            }
        }
    };
    ($trait:ident::$method:ident, $operand:ty, $vector:ident) => {
        impl<S: Clone + $trait<Output = S>> $trait<S> for $operand {
            type Output = $vector<S>;

            #[inline]
            fn $method(self, scalar: S) -> $vector<S> {
                self.map(|part| part.clone().$method(scalar.clone()))
            }
        }
    };
}

macro_rules! arithmetic {
    ($point:ident, $vector:ident, $first:ident, $($axis:ident),+) => {
        by_axis!(Add::add($point, $vector) -> $point, $first, $($axis),+);
        by_axis!(Sub::sub($point, $vector) -> $point, $first, $($axis),+);
        by_axis!(Sub::sub($point, $point) -> $vector, $first, $($axis),+);
        by_axis!(Add::add($vector, $vector) -> $vector, $first, $($axis),+);
        by_axis!(Sub::sub($vector, $vector) -> $vector, $first, $($axis),+);
        in_place!(AddAssign::add_assign($point, $vector), $first, $($axis),+);
        in_place!(SubAssign::sub_assign($point, $vector), $first, $($axis),+);
        in_place!(AddAssign::add_assign($vector, $vector), $first, $($axis),+);
        in_place!(SubAssign::sub_assign($vector, $vector), $first, $($axis),+);
        scaled!($vector<S>, $vector);
        scaled!(&$vector<S>, $vector);

        impl<S> $point<S> {
            /// The vector from the origin to this point.
            #[doc(alias = "to_vec2")]
            #[inline]
            pub fn into_vector(self) -> $vector<S> {
                $vector::new(self.$first, $(self.$axis),+)
            }
        }

        impl<S> $vector<S> {
            /// The point that this vector leads to from the origin.
            #[doc(alias = "to_point")]
            #[inline]
            pub fn into_point(self) -> $point<S> {
                $point::new(self.$first, $(self.$axis),+)
            }

            /// The dot product, in the scalar's own arithmetic.
            #[doc(alias = "scalar_product")]
            #[inline]
            pub fn dot(&self, other: &Self) -> S
            where
                S: Clone + Add<Output = S> + Mul<Output = S>,
            {
                self.$first.clone() * other.$first.clone() $(+ self.$axis.clone() * other.$axis.clone())+
            }
        }
    };
}

arithmetic!(Point, Vector, x, y);
arithmetic!(Point3, Vector3, x, y, z);

fn determinant<S: Clone + Sub<Output = S> + Mul<Output = S>>([a, b]: [&S; 2], [c, d]: [&S; 2]) -> S {
    a.clone() * d.clone() - b.clone() * c.clone()
}

impl<S: Clone> Vector<S> {
    /// Positive if `other` points to the left of this vector, in the scalar's own arithmetic. For a
    /// sign that floats cannot get wrong, use [`orient2d`](crate::orient2d).
    #[doc(alias = "perp_dot", alias = "determinant")]
    #[inline]
    pub fn cross(&self, other: &Self) -> S
    where
        S: Sub<Output = S> + Mul<Output = S>,
    {
        determinant([&self.x, &self.y], [&other.x, &other.y])
    }

    /// This vector turned a quarter to the left.
    #[doc(alias = "turn_90", alias = "perp")]
    #[inline]
    #[must_use]
    pub fn perpendicular(&self) -> Self
    where
        S: Neg<Output = S>,
    {
        Self::new(-self.y.clone(), self.x.clone())
    }
}

impl<S: Clone + Sub<Output = S> + Mul<Output = S>> Vector3<S> {
    /// The right-handed cross product, in the scalar's own arithmetic.
    #[inline]
    #[must_use]
    pub fn cross(&self, other: &Self) -> Self {
        Self::new(
            determinant([&self.y, &self.z], [&other.y, &other.z]),
            determinant([&self.z, &self.x], [&other.z, &other.x]),
            determinant([&self.x, &self.y], [&other.x, &other.y]),
        )
    }
}

impl Vector {
    /// The length, to an ulp, with no overflow or underflow on the way.
    #[doc(alias = "hypot", alias = "norm", alias = "magnitude")]
    pub fn length(&self) -> f64 {
        libm::hypot(self.x, self.y)
    }
}

impl Vector3 {
    /// The length, to two ulps, with no overflow or underflow on the way.
    #[doc(alias = "hypot", alias = "norm", alias = "magnitude")]
    pub fn length(&self) -> f64 {
        libm::hypot(libm::hypot(self.x, self.y), self.z)
    }
}
