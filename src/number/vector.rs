//! Pairs and triples of ring elements.

use std::ops::{Add, Mul, Neg, Sub};

use super::num::{operator, scoped};
use super::ring::{Num, RingNumber};

macro_rules! vector {
    ($name:ident, $size:literal, $first:ident $(, $rest:ident)*) => {
        #[derive(Clone, Debug)]
        pub struct $name<R> {
            pub $first: Num<R>,
            $(pub $rest: Num<R>,)*
        }

        impl<R: RingNumber> $name<R> {
            #[inline(always)]
            pub fn new($first: Num<R> $(, $rest: Num<R>)*) -> Self {
                Self { $first $(, $rest)* }
            }

            #[inline(always)]
            pub fn dot(&self, other: &Self) -> Num<R> {
                scoped!(&self.$first * &other.$first $(+ &self.$rest * &other.$rest)*)
            }

            /// The squared length.
            #[inline(always)]
            pub fn norm(&self) -> Num<R> {
                self.dot(self)
            }
        }

        impl<R> From<$name<R>> for [Num<R>; $size] {
            #[inline(always)]
            fn from(vector: $name<R>) -> Self {
                [vector.$first $(, vector.$rest)*]
            }
        }

        impl<R: RingNumber> Neg for $name<R> {
            type Output = Self;

            #[inline(always)]
            fn neg(self) -> Self {
                Self::new(-self.$first $(, -self.$rest)*)
            }
        }

        operator!(Add::add, $name, $name, |a, b| scoped!($name::new(&a.$first + &b.$first $(, &a.$rest + &b.$rest)*)));
        operator!(Sub::sub, $name, $name, |a, b| scoped!($name::new(&a.$first - &b.$first $(, &a.$rest - &b.$rest)*)));
        operator!(Mul::mul, $name, Num, |a, k| scoped!($name::new(Num(a.$first.0.times(&k.0)) $(, Num(a.$rest.0.times(&k.0)))*)));
    };
}

vector!(Vec2, 2, x, y);
vector!(Vec3, 3, x, y, z);

impl<R: RingNumber> Vec2<R> {
    #[inline(always)]
    pub fn zero() -> Self {
        Self::new(Num::zero(), Num::zero())
    }

    #[inline(always)]
    pub fn cross(&self, other: &Self) -> Num<R> {
        scoped!(&self.x * &other.y - &self.y * &other.x)
    }

    /// This vector after a quarter turn counter-clockwise.
    #[inline(always)]
    pub fn left(&self) -> Self {
        Self::new(-&self.y, self.x.clone())
    }

    /// This vector after a quarter turn clockwise.
    #[inline(always)]
    pub fn right(&self) -> Self {
        Self::new(self.y.clone(), -&self.x)
    }

    #[inline(always)]
    pub fn doubled(&self) -> Self {
        Self::new(self.x.doubled(), self.y.doubled())
    }

    /// This vector, reversed if `sign` is negative.
    #[inline(always)]
    pub fn signed(self, sign: super::Sign) -> Self {
        Self::new(self.x.signed(sign), self.y.signed(sign))
    }
}

impl<R: RingNumber> Vec3<R> {
    #[inline(always)]
    pub fn cross(&self, other: &Self) -> Self {
        scoped!(Self::new(
            &self.y * &other.z - &self.z * &other.y,
            &self.z * &other.x - &self.x * &other.z,
            &self.x * &other.y - &self.y * &other.x,
        ))
    }
}
