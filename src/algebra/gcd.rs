//! Greatest common divisors of integer polynomials, and square-free factors.

use num_bigint::BigInt;
use num_traits::Signed;

use super::field::{Field, Lifting, Residue};
use super::poly::{Coefficient, IntPoly};
use crate::number::content;

/// Some multiple of the gcd, for polynomials whose leading terms are not zero.
fn gcd_in(field: Field, mut a: Vec<Residue>, mut b: Vec<Residue>) -> Vec<Residue> {
    while let Some((&leading, lower)) = b.split_last() {
        while a.len() > lower.len() {
            let (top, shift) = (a.pop().unwrap_or_default(), a.len() - lower.len());
            for (term, &theirs) in a.iter_mut().zip(std::iter::repeat_n(&Residue::ZERO, shift).chain(lower)) {
                *term = field.minus(field.times(*term, leading), field.times(top, theirs));
            }
            while a.last() == Some(&Residue::ZERO) {
                a.pop();
            }
        }
        std::mem::swap(&mut a, &mut b);
    }
    a
}

impl IntPoly {
    /// With coprime coefficients, the last of them positive.
    pub fn primitive(&self) -> Self {
        let divisor = content(self.terms()) * self.leading().signum();
        self.map(|term| term / &divisor)
    }

    /// The primitive gcd (Brown, "On Euclid's algorithm and the computation of polynomial greatest common
    /// divisors", Journal of the ACM 18, 1971).
    ///
    /// Modulo a prime that divides neither leading term the gcd's degree can only be too high, so
    /// one prime usually proves two polynomials coprime, and a candidate that divides both is right.
    pub fn gcd(&self, other: &Self) -> Self {
        if self.is_zero() || other.is_zero() {
            return if self.is_zero() { other } else { self }.primitive();
        }
        let mut lifting: Option<(Lifting, BigInt)> = None;
        for field in Field::all() {
            let [a, b] =
                [self, other].map(|poly| poly.terms().iter().map(|term| field.of_integer(term)).collect::<Vec<_>>());
            if a.last() == Some(&Residue::ZERO) || b.last() == Some(&Residue::ZERO) {
                continue;
            }
            let image = gcd_in(field, a, b);
            let known = lifting.as_ref().map_or(usize::MAX, |(lifting, _)| lifting.integers.len());
            let candidate = match image.len() {
                1 => break,
                count if count > known => None,
                count if count == self.terms().len() => Some(self.primitive()),
                count if count == other.terms().len() => Some(other.primitive()),
                count => {
                    // The gcd's leading term divides both of theirs.
                    let (lifting, scale) = match &mut lifting {
                        Some(lifting) if count == known => lifting,
                        lifting => lifting.insert((Lifting::new(count), content([&self.leading(), &other.leading()]))),
                    };
                    let factor = field.times(field.of_integer(scale), field.inverse(image[count - 1]));
                    let is_stable = lifting.add(field, image.into_iter().map(|term| field.times(term, factor)));
                    is_stable.then(|| Self::new(lifting.integers.clone()).primitive())
                }
            };
            if let Some(found) =
                candidate.filter(|found| [self, other].iter().all(|&poly| &(poly / found) * found == *poly))
            {
                return found;
            }
        }
        Self::unit()
    }

    /// Coprime square-free factors with their multiplicities, by Yun's method ("On square-free
    /// decomposition algorithms", SYMSAC 1976).
    pub fn square_free_factors(&self) -> Vec<(Self, u32)> {
        let derivative = self.derivative();
        let repeated = self.gcd(&derivative);
        if repeated.degree() == 0 {
            return vec![(self.clone(), 1)];
        }
        let (mut rest, mut slope, mut factors) = (self / &repeated, &derivative / &repeated, Vec::new());
        for multiplicity in 1.. {
            if rest.degree() == 0 {
                break;
            }
            let excess = slope - rest.derivative();
            let factor = rest.gcd(&excess);
            (rest, slope) = (&rest / &factor, &excess / &factor);
            factors.push((factor, multiplicity));
        }
        factors
    }
}
