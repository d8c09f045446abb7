//! Polynomials, their roots, and exact real numbers. Nothing here knows any geometry.

mod algebraic;
mod bivariate;
mod cell;
mod field;
mod fixed;
mod gcd;
mod isolate;
mod modular;
mod poly;
mod real;
mod root;
mod subresultant;
mod system;
mod tower;

pub(crate) use algebraic::{Algebraic, precisions};
pub(crate) use bivariate::Bivariate;
pub(crate) use isolate::RootRange;
pub(crate) use poly::{Coefficient, IntPoly, binomials};
pub use real::Real;
pub(crate) use subresultant::resultant;
pub(crate) use system::{AlgebraicPoint, Solution, System};

#[cfg(test)]
mod tests;
