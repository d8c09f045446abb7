//! Subresultants of two polynomials in two variables, by evaluation and interpolation modulo primes
//! (Collins, "The calculation of multivariate polynomial resultants", Journal of the ACM 18, 1971).
//!
//! The chain is computed for many values of the first variable at once. Each of its steps is an identity,
//! so it gives the values of the true chain as long as no divisor is zero at any of them, and as long as a
//! coefficient that is zero at all of them, for every prime, is zero. The bounds below see to that.

use num_bigint::BigInt;

use super::bivariate::Bivariate;
use super::field::{Field, Lifting, Residue};
use super::poly::{Coefficient, IntPoly, Poly};
use super::subresultant::subresultants;

/// The first value, which is arbitrary: small ones are often roots of the divisors.
const FIRST_POINT: u64 = 0x1d87_2b41_f3a5_c96e;

/// The values of a polynomial at consecutive points, modulo a prime.
#[derive(Clone, Debug, Default, PartialEq)]
enum Values {
    #[default]
    Zero,
    One,
    At(Field, Vec<Residue>),
    /// A divisor was zero at one of the points.
    Lost,
}

impl Values {
    /// Joins the values at each point, for two that are not both constants.
    fn joined(&self, other: &Self, join: impl Fn(Field, Residue, Residue) -> Residue) -> Self {
        let constant = |field: Field, value: &Self| field.of(u64::from(*value == Self::One));
        match (self, other) {
            (Self::Lost, _) | (_, Self::Lost) => Self::Lost,
            (&Self::At(field, ref a), Self::At(_, b)) => {
                Self::At(field, a.iter().zip(b).map(|(&a, &b)| join(field, a, b)).collect())
            }
            (&Self::At(field, ref a), b) => {
                Self::At(field, a.iter().map(|&a| join(field, a, constant(field, b))).collect())
            }
            (a, &Self::At(field, ref b)) => {
                Self::At(field, b.iter().map(|&b| join(field, constant(field, a), b)).collect())
            }
            _ => Self::Lost,
        }
    }
}

impl Coefficient for Values {
    fn unit() -> Self {
        Self::One
    }

    fn vanishes(&self) -> bool {
        matches!(self, Self::Zero)
            || matches!(self, Self::At(_, values) if values.iter().all(|&value| value == Residue::ZERO))
    }

    fn product(&self, other: &Self) -> Self {
        match (self, other) {
            (Self::One, only) | (only, Self::One) => only.clone(),
            (Self::Zero, _) | (_, Self::Zero) => Self::Zero,
            _ => self.joined(other, Field::times),
        }
    }

    fn quotient(&self, divisor: &Self) -> Self {
        match divisor {
            Self::One => self.clone(),
            &Self::At(field, ref values) => {
                field.inverses(values).map_or(Self::Lost, |inverses| self.product(&Self::At(field, inverses)))
            }
            _ => Self::Lost,
        }
    }

    fn increase(&mut self, by: Self) {
        *self = if by == Self::Zero { std::mem::take(self) } else { self.joined(&by, Field::plus) };
    }

    fn decrease(&mut self, by: Self) {
        *self = if by == Self::Zero { std::mem::take(self) } else { self.joined(&by, Field::minus) };
    }
}

/// The last two of [`subresultants`], or `None` in the rare case that the points or primes do not suit.
///
/// Each coefficient of a subresultant is a minor of Sylvester's matrix. So its degree is at most the
/// product of the total degrees, and at most each polynomial's degree in the first variable times its
/// number of rows. Its terms are at most the product over the rows of the sums of their terms' sizes.
pub fn last_subresultants(a: &Bivariate, b: &Bivariate) -> Option<Vec<Bivariate>> {
    debug_assert!(a.degree() > 0 && b.degree() > 0);
    let over_rows = |measure: &dyn Fn(&Bivariate) -> usize| measure(a) * b.degree() + measure(b) * a.degree();
    let count = 1 + over_rows(&|poly| poly.transposed().degree()).min(a.total_degree() * b.total_degree());
    let bits = over_rows(&|poly| {
        poly.monomials().map(|(_, _, term)| term.magnitude()).sum::<num_bigint::BigUint>().bits() as usize
    });

    let mut lifted: Option<(Vec<usize>, Lifting)> = None;
    for field in Field::all().take(bits / Field::BITS as usize + 2) {
        let points: Vec<_> = (0..count as u64).map(|step| field.of(FIRST_POINT + step)).collect();
        let images = [a, b].map(|poly| poly.map(|row| evaluated(field, row, &points)));
        (images[0].degree() == a.degree() && images[1].degree() == b.degree()).then_some(())?;
        let chain = subresultants(&images[0], &images[1]);
        let degrees: Vec<_> = chain.iter().map(Poly::degree).collect();
        let terms = || chain[chain.len() - 2..].iter().flat_map(Poly::terms);
        let (known, lifting) = lifted.get_or_insert_with(|| (degrees.clone(), Lifting::new(terms().count() * count)));
        (*known == degrees).then_some(())?;
        let steps = field.inverses(&(1..count as u64).map(|step| field.of(step)).collect::<Vec<_>>())?;
        let residues = terms().map(|term| match term {
            Values::At(_, values) => Some(interpolated(field, values.clone(), &points, &steps)),
            Values::Zero => Some(vec![Residue::ZERO; count]),
            Values::One | Values::Lost => None,
        });
        lifting.add(field, residues.collect::<Option<Vec<_>>>()?.concat());
    }
    let (degrees, lifting) = lifted?;
    let mut rows = lifting.integers.chunks(count).map(<[BigInt]>::to_vec).map(IntPoly::new);
    Some(
        degrees[degrees.len() - 2..].iter().map(|degree| Poly::new(rows.by_ref().take(degree + 1).collect())).collect(),
    )
}

fn evaluated(field: Field, poly: &IntPoly, points: &[Residue]) -> Values {
    let mut values = vec![Residue::ZERO; points.len()];
    for term in poly.terms().iter().rev().map(|term| field.of_integer(term)) {
        values.iter_mut().zip(points).for_each(|(value, &at)| *value = field.plus(field.times(*value, at), term));
    }
    Values::At(field, values)
}

/// The terms of the polynomial with these values, by Newton's divided differences. `steps` holds the
/// inverses of 1, 2 and so on, which are the distances between points.
fn interpolated(field: Field, mut terms: Vec<Residue>, points: &[Residue], steps: &[Residue]) -> Vec<Residue> {
    for (order, &step) in (1..).zip(steps) {
        for index in (order..terms.len()).rev() {
            terms[index] = field.times(field.minus(terms[index], terms[index - 1]), step);
        }
    }
    for (first, &at) in points.iter().enumerate().rev() {
        for index in first..terms.len() - 1 {
            terms[index] = field.minus(terms[index], field.times(terms[index + 1], at));
        }
    }
    terms
}
