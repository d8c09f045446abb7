//! Polynomials, their roots, and exact real numbers. Nothing here knows any geometry.

mod algebraic;
mod bivariate;
mod fraction;
mod gcd;
mod isolate;
mod poly;
mod real;
mod root;
mod subresultant;
mod system;
mod tower;

pub(crate) use algebraic::Algebraic;
pub(crate) use bivariate::Bivariate;
pub(crate) use fraction::Fraction;
pub(crate) use gcd::content;
pub(crate) use isolate::Span;
pub(crate) use poly::{Coefficient, IntPoly, Poly, binomials};
pub use real::Real;
pub(crate) use system::{AlgebraicPoint, Solution, System};

#[cfg(test)]
mod tests;
