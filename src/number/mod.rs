//! Exact input numbers, and the ever stronger arithmetics that formulas run in.
//!
//! A formula is a function generic over [`Ring`]. [`decide!`] and [`construct!`] run it in one
//! ring after another until none of its signs is in doubt. Nothing here knows any geometry.

mod angle;
mod ball;
mod big;
mod estimate;
mod filter;
#[cfg(feature = "rug")]
pub(crate) mod gmp;
mod grid;
mod num;
mod pair;
mod product;
mod radical;
mod ring;
mod rounding;
mod scalar;
mod sign;
mod sparse;
mod surd;
pub(crate) mod tier;
mod triple;
mod vector;
mod wide;

pub(crate) use angle::{SMALL_ANGLE, angle};
pub(crate) use ball::{Ball, Precision};
pub(crate) use big::Big;
pub(crate) use filter::Filter;
pub(crate) use grid::Grid;
pub(crate) use num::{Num, scoped};
pub(crate) use pair::{Pair, Words};
pub(crate) use product::{Fused, Product, Split};
pub(crate) use radical::Radical;
pub(crate) use ring::{Maybe, Rationals, Ring};
pub use scalar::Scalar;
pub(crate) use scalar::copy_for_any_scalar;
pub use sign::Sign;
pub(crate) use sign::order_from_cmp;
pub(crate) use sparse::Sparse;
pub(crate) use surd::Surd;
pub(crate) use tier::{construct, decide};
pub(crate) use triple::Triple;
pub(crate) use vector::{Vec2, Vec3};
pub(crate) use wide::Wide;

/// The ring of last resort, which holds every input and decides every sign.
pub(crate) type Exact = Radical<Big>;

/// Half the distance from 1 to the next `f64`: the most relative error of one rounding.
pub(crate) const ROUNDOFF: f64 = f64::EPSILON / 2.0;

/// `2^exponent`, for an exponent in the normal range.
pub(crate) const fn power_of_two(exponent: i32) -> f64 {
    f64::from_bits(((exponent + 1023) as u64) << 52)
}

#[cfg(test)]
mod tests;
