//! Integer polynomials in two variables.

use num_bigint::BigInt;
use num_traits::Zero;

use super::poly::{Coefficient, IntPoly, Poly};
use super::subresultant::{resultant, subresultants};
use crate::number::{Fraction, content};

/// A polynomial in the second variable whose coefficients are polynomials in the first.
pub type Bivariate = Poly<IntPoly>;

impl Bivariate {
    /// From the powers of the first and the second variable, and the coefficient, of each term.
    pub fn from_monomials(monomials: impl IntoIterator<Item = (usize, usize, BigInt)>) -> Self {
        let mut rows: Vec<Vec<BigInt>> = Vec::new();
        for (first, second, coefficient) in monomials {
            rows.resize(rows.len().max(second + 1), Vec::new());
            let row = &mut rows[second];
            row.resize(row.len().max(first + 1), BigInt::ZERO);
            row[first] += coefficient;
        }
        Self::new(rows.into_iter().map(IntPoly::new).collect())
    }

    pub fn monomials(&self) -> impl Iterator<Item = (usize, usize, &BigInt)> {
        let rows = self.terms().iter().enumerate();
        rows.flat_map(|(second, row)| row.terms().iter().enumerate().map(move |(first, term)| (first, second, term)))
            .filter(|term| !term.2.is_zero())
    }

    /// The numerator of `first(s) - second(t)`, for two fractions of polynomials.
    pub fn difference(
        [numerator, denominator]: [&IntPoly; 2],
        [their_numerator, their_denominator]: [&IntPoly; 2],
    ) -> Self {
        let difference =
            their_denominator.map(|term| numerator.scaled(term)) - their_numerator.map(|term| denominator.scaled(term));
        // The denominators of floats leave a large power of two in every term.
        let twos = difference.monomials().filter_map(|(_, _, term)| term.trailing_zeros()).min().unwrap_or(0);
        difference.map(|row| row.map(|term| term >> twos))
    }

    pub fn total_degree(&self) -> usize {
        self.monomials().map(|(first, second, _)| first + second).max().unwrap_or(0)
    }

    pub fn transposed(&self) -> Self {
        Self::from_monomials(self.monomials().map(|(first, second, term)| (second, first, term.clone())))
    }

    pub fn gradient(&self) -> [Self; 2] {
        [self.map(IntPoly::derivative), self.transposed().map(IntPoly::derivative).transposed()]
    }

    /// `w^degree * self(x / w, y / w)`, for a degree of at least the total degree.
    pub fn along(&self, [x, y, w]: &[IntPoly; 3], degree: usize) -> IntPoly {
        self.terms()
            .iter()
            .enumerate()
            .rev()
            .fold(IntPoly::default(), |sum, (power, row)| &sum * y + row.substitute([x, w], degree - power))
    }

    /// A positive multiple of the polynomial in the second variable at a value of the first.
    pub fn section(&self, first: &Fraction) -> IntPoly {
        let degree = self.terms().iter().map(IntPoly::degree).max().unwrap_or(0);
        self.map(|row| row.numerator_at(first, degree))
    }

    /// The factor that is free of the second variable, and the rest, both with coprime coefficients.
    pub fn split_content(&self) -> (IntPoly, Self) {
        let common = self.terms().iter().rev().fold(IntPoly::default(), |common, row| common.gcd(row));
        let rest = self.map(|row| row / &common);
        let divisor = content(rest.monomials().map(|(_, _, term)| term));
        (common, rest.map(|row| row.map(|term| term / &divisor)))
    }

    /// The gcd, given the last of the two polynomials' subresultants.
    pub(super) fn gcd_from(&self, other: &Self, last: &Self) -> Self {
        let rows = self.terms().iter().chain(other.terms());
        let common = rows
            .rev()
            .fold(IntPoly::default(), |common, row| if common.terms().len() == 1 { common } else { common.gcd(row) });
        if last.degree() == 0 { Self::constant(common) } else { last.split_content().1.scaled(&common) }
    }

    pub fn gcd(&self, other: &Self) -> Self {
        // A section that keeps its degree and is coprime rules out a factor in the second variable.
        let sample = Fraction::whole(1009);
        let section = self.section(&sample);
        let is_coprime =
            section.terms().len() == self.terms().len() && section.gcd(&other.section(&sample)).degree() == 0;
        self.gcd_from(
            other,
            &if is_coprime { Self::unit() } else { subresultants(self, other).pop().unwrap_or_default() },
        )
    }

    /// With each irreducible factor once, and coprime coefficients.
    pub fn square_free(&self) -> Self {
        let (common, rest) = self.split_content();
        let [_, slope] = rest.gradient();
        (&rest / &rest.gcd(&slope)).scaled(&(&common / &common.gcd(&common.derivative())))
    }

    /// The equation of the curve `(x / w, y / w)`, by eliminating its parameter.
    pub fn implicitize([x, y, w]: &[IntPoly; 3]) -> Self {
        let variable = |first, second| Self::from_monomials([(first, second, BigInt::from(1))]);
        let lift = |poly: &IntPoly| poly.map(|term| Self::constant(IntPoly::constant(term.clone())));
        resultant(&(lift(w).scaled(&variable(1, 0)) - lift(x)), &(lift(w).scaled(&variable(0, 1)) - lift(y)))
            .square_free()
    }
}
