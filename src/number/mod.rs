//! Exact input numbers, and the ever stronger arithmetics that formulas run in.
//!
//! A formula is a function generic over [`RingNumber`]. [`decide!`] and [`construct!`] run it in one
//! ring after another until none of its signs is in doubt. Nothing here knows any geometry.

mod angle;
mod ball;
mod big;
mod double_double;
mod estimate;
mod filter;
mod fine_ball;
mod float;
mod float_ball;
mod fraction;
mod gcd;
#[cfg(feature = "rug")]
pub(crate) mod gmp;
mod grid;
mod interval;
mod num;
mod out_of_line;
mod product;
mod radical;
mod ring;
mod rounding;
mod scalar;
mod sign;
mod sparse;
mod surd;
pub(crate) mod tier;
mod triple_double;
mod vector;
mod wide;

pub(crate) use angle::{SINE_SCALE, SMALL_ANGLE, angle, angle_over, scaled_sincos};
pub(crate) use ball::{Ball, Precision};
pub(crate) use big::Big;
pub(crate) use double_double::{DoubleDouble, DoubleWord};
pub(crate) use filter::Filter;
pub(crate) use fine_ball::FineBall;
pub(crate) use float::{ROUNDOFF, least, most, power_of_two};
pub(crate) use float_ball::FloatBall;
pub use fraction::Fraction;
pub(crate) use gcd::content;
pub(crate) use grid::Grid;
pub(crate) use interval::Interval;
pub(crate) use num::{scoped, shared};
pub(crate) use out_of_line::OutOfLine;
pub(crate) use product::{Fused, Product, Split, two_sum};
pub(crate) use radical::{Exact, Radical, RadicalForm};
pub(crate) use ring::{Maybe, Num, RingNumber, Surd};
pub use scalar::Scalar;
pub(crate) use scalar::copy_for_any_scalar;
pub use sign::Sign;
pub(crate) use sign::{order_from_cmp, zero_if};
pub(crate) use sparse::Sparse;
pub(crate) use tier::{construct, decide, exactly};
pub(crate) use triple_double::TripleDouble;
pub(crate) use vector::{Vec2, Vec3};
pub(crate) use wide::Wide;

#[cfg(test)]
mod tests;
