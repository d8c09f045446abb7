//! The real solutions of two polynomial equations in two unknowns.
//!
//! A root `u` of the resultant is a projection of one or more solutions, and the first subresultant
//! that does not vanish there is their common factor. Where that is a power of one linear factor,
//! the solution is alone over `u`: it is real, its second coordinate is a fraction of polynomials
//! in `u`, and its multiplicity is that of the root. All but finitely many projections are so
//! (González-Vega and El Kahoui, "An improved upper complexity bound for the topology computation of a real
//! algebraic plane curve", Journal of Complexity 12, 1996).

use std::cell::OnceCell;

use num_bigint::BigInt;

use super::algebraic::Algebraic;
use super::bivariate::Bivariate;
use super::isolate::RootRange;
use super::modular::last_subresultants;
use super::poly::{Coefficient, IntPoly, Poly};
use super::subresultant::{last_of_cubics, resultant, subresultants};
use crate::number::Sign;

/// A point whose homogeneous coordinates are polynomials in one number.
#[derive(Clone, Debug)]
pub struct AlgebraicPoint {
    pub at: Algebraic,
    pub polys: [IntPoly; 3],
}

impl AlgebraicPoint {
    pub fn coordinates(&self) -> [Algebraic; 2] {
        [0, 1].map(|axis| self.at.through([&self.polys[axis], &self.polys[2]]))
    }

    pub fn sign_of(&self, equation: &Bivariate) -> Sign {
        let degree = equation.total_degree();
        let sign = self.at.sign_of(&equation.along(&self.polys, degree));
        if degree % 2 == 1 { sign * self.at.sign_of(&self.polys[2]) } else { sign }
    }
}

#[derive(Clone, Debug)]
pub struct Solution {
    pub at: [Algebraic; 2],
    pub multiplicity: u32,
    pub point: AlgebraicPoint,
}

impl Solution {
    pub fn satisfies(&self, equation: &Bivariate) -> bool {
        self.point.sign_of(equation).is_zero()
    }

    pub fn swapped(mut self) -> Self {
        self.at.reverse();
        self.point.polys.swap(0, 1);
        self
    }
}

/// From this degree of both equations on, residues are cheaper than the chain's long integers.
const MODULAR_DEGREE: usize = 7;

/// The subresultants of two equations. Most solutions need only the last two.
struct Subresultants {
    equations: [Bivariate; 2],
    last: Option<Vec<Bivariate>>,
    all: OnceCell<Vec<Bivariate>>,
}

impl Subresultants {
    fn new(equations: [Bivariate; 2]) -> Self {
        let [a, b] = &equations;
        let last =
            if a.degree().min(b.degree()) >= MODULAR_DEGREE { last_subresultants(a, b) } else { last_of_cubics(a, b) };
        Self { equations, last, all: OnceCell::new() }
    }

    fn all(&self) -> &[Bivariate] {
        self.all.get_or_init(|| subresultants(&self.equations[0], &self.equations[1]))
    }

    /// The resultant, or else a multiple of the gcd.
    fn last(&self) -> &Bivariate {
        self.last.as_deref().unwrap_or_else(|| self.all()).last().expect("a chain is not empty")
    }

    /// The first from the end, but for the last, that `holds`.
    fn lowest(&self, holds: impl Fn(&Bivariate) -> bool) -> Option<&Bivariate> {
        let before_last = self.last.as_ref().map(|last| &last[0]);
        before_last.filter(|poly| holds(poly)).or_else(|| self.all().iter().rev().skip(1).find(|poly| holds(poly)))
    }
}

/// Two equations, split into their common factor and two coprime cofactors.
pub struct System {
    pub common: Bivariate,
    chain: Subresultants,
}

impl System {
    pub fn new(first: Bivariate, second: Bivariate) -> Self {
        let chain = Subresultants::new([first, second]);
        let common = chain.equations[0].gcd_from(&chain.equations[1], chain.last());
        if common.total_degree() == 0 {
            return Self { common, chain };
        }
        Self { chain: Subresultants::new(chain.equations.map(|equation| &equation / &common)), common }
    }

    /// A polynomial that vanishes at the first coordinate of each of [`Self::solve`]'s solutions.
    pub fn projection(&self) -> IntPoly {
        self.chain.last().term(0)
    }

    /// The solutions of the cofactors with both coordinates in `range`, but for those where a
    /// coordinate is a root of its polynomial in `excluded`.
    pub fn solve(&self, range: RootRange, excluded: [&IntPoly; 2]) -> Vec<Solution> {
        let is_wanted = |number: &Algebraic, axis: usize| {
            (range == RootRange::All || (Algebraic::whole(0)..=Algebraic::whole(1)).contains(number))
                && (excluded[axis].degree() == 0 || !number.sign_of(excluded[axis]).is_zero())
        };
        let chain_of =
            |change: &dyn Fn(&Bivariate) -> Bivariate| Subresultants::new(self.chain.equations.each_ref().map(change));
        let mut found = lift(&self.chain, 0, range, excluded[0]).or_else(|| {
            let swapped = lift(&chain_of(&Bivariate::transposed), 0, range, excluded[1])?;
            Some(swapped.into_iter().map(Solution::swapped).collect())
        });
        let mut shear = 0;
        loop {
            if let Some(mut found) = found {
                found.retain(|solution| is_wanted(&solution.at[0], 0) && is_wanted(&solution.at[1], 1));
                return found;
            }
            shear += 1;
            found = lift(&chain_of(&|equation| sheared(equation, shear)), shear, range, &IntPoly::unit());
        }
    }
}

/// In terms of `u = (s + shear * t) / (1 + shear)`, which is between 0 and 1 where `s` and `t` are.
fn sheared(equation: &Bivariate, shear: i64) -> Bivariate {
    let first = Poly::new(vec![IntPoly::of([0, 1 + shear]), IntPoly::of([-shear])]);
    let substitute = |row: &IntPoly| {
        row.homogeneous([&first, &Bivariate::unit()], row.degree(), |power, term| power.map(|part| part.scaled(term)))
    };
    let second = Poly::new(vec![IntPoly::default(), IntPoly::unit()]);
    equation.terms().iter().rev().fold(Bivariate::default(), |sum, row| &sum * &second + substitute(row))
}

/// The solution over each root of the resultant, or `None` if some root has not exactly one.
fn lift(chain: &Subresultants, shear: i64, range: RootRange, excluded: &IntPoly) -> Option<Vec<Solution>> {
    let roots = chain
        .last()
        .term(0)
        .roots(range)
        .into_iter()
        .filter(|(root, _)| excluded.degree() == 0 || !root.sign_of(excluded).is_zero());
    let solution = |(root, multiplicity): (Algebraic, u32)| {
        let fibre = chain.lowest(|fibre| !root.sign_of(&fibre.leading()).is_zero())?;
        let (degree, terms) = (fibre.degree(), fibre.terms());
        let times = |poly: &IntPoly, factor: usize| poly.scaled(&BigInt::from(factor));
        let (numerator, denominator) = (-terms.get(degree.checked_sub(1)?)?.clone(), times(&terms[degree], degree));
        // Neighbouring coefficients of `(t - r)^k` have the ratio `-r i / (k - i + 1)`.
        let is_in_ratio = |i: usize| {
            root.sign_of(
                &(times(&(&denominator * &terms[i - 1]), degree - i + 1) + times(&(&numerator * &terms[i]), i)),
            )
            .is_zero()
        };
        if !(1..degree).all(is_in_ratio) {
            return None;
        }
        let first = &IntPoly::of([0, 1 + shear]) * &denominator - numerator.scaled(&shear.into());
        let at = [
            if shear == 0 { root.clone() } else { root.through([&first, &denominator]) },
            root.through([&numerator, &denominator]),
        ];
        Some(Solution { at, multiplicity, point: AlgebraicPoint { at: root, polys: [first, numerator, denominator] } })
    };
    roots.map(solution).collect()
}

impl Bivariate {
    /// Whether the real zeros of this square-free polynomial include a curve, and not just points.
    pub fn has_real_branch(&self) -> bool {
        let (common, rest) = self.split_content();
        let [_, slope] = rest.gradient();
        // Between these values of the first variable, the number of real roots stays the same.
        let critical =
            if rest.degree() == 0 { Vec::new() } else { resultant(&rest, &slope).distinct_roots(RootRange::All) };
        let has_roots = |poly: &IntPoly| !poly.distinct_roots(RootRange::All).is_empty();
        has_roots(&common) || Algebraic::samples_around(&critical).iter().any(|sample| has_roots(&rest.section(sample)))
    }
}
