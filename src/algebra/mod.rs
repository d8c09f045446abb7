//! Exact real numbers. Nothing here knows any geometry.

mod real;
mod tower;

pub use real::Real;
