//! New shapes from old ones: reversed, split, or moved by an affine map.
//!
//! Each operation is written once, for rationals. Other scalars are converted on the way in and
//! out, so no formula is compiled twice and each number is rounded at most once.
//!
//! What the library itself never calls is `#[inline]`, so that only a program that uses it compiles it.

mod affine;
mod circular;
mod image;
mod matrix;
mod rational;
mod reverse;
mod split;

pub use affine::{Affine, Affine3};
pub(crate) use image::image;
pub(crate) use rational::{Accuracy, exact, held, lerp};
pub(crate) use reverse::reversed;
pub(crate) use split::{SplitPlace, split};
