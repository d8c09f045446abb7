//! Isolates real roots by Descartes' rule of signs in the Bernstein basis (Collins and Akritas, "Polynomial
//! real root isolation using Descartes' rule of signs", SYMSAC 1976).

use std::sync::Arc;

use num_bigint::BigInt;
use num_traits::{One, ToPrimitive, Zero};

use super::cell::Cell;
use super::poly::{IntPoly, binomials};
use super::root::Root;
use crate::number::{Fraction, Sign};

/// Where roots are looked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RootRange {
    /// From 0 to 1, both included.
    Unit,
    All,
}

/// Open cells with one root each, and cells whose lower end is a root.
#[derive(Default)]
struct Isolation {
    inside: Vec<Cell>,
    at_start: Vec<Cell>,
}

/// Bernstein coefficients, which can be halved by de Casteljau's rule.
trait Bernstein: Sized {
    /// The sign of each, or `None` where it is in doubt.
    fn signs(&self) -> impl Iterator<Item = Option<Sign>>;
    fn halves(self) -> [Self; 2];

    /// One of `2^bits` equal parts that has all `changes` of sign, with its index, if a guess finds it.
    fn leap(&self, _changes: usize, _bits: u64) -> Option<(BigInt, Self)> {
        None
    }

    /// How often the sign changes, which bounds the number of roots. `None` if a sign is in doubt.
    fn changes(&self) -> Option<usize> {
        let (mut changes, mut last) = (0, Sign::Zero);
        for sign in self.signs() {
            let sign = sign?;
            changes += usize::from(sign * last == Sign::Negative);
            last = if sign.is_zero() { last } else { sign };
        }
        Some(changes)
    }
}

impl Bernstein for Vec<BigInt> {
    fn signs(&self) -> impl Iterator<Item = Option<Sign>> {
        self.iter().map(|term| Some(Sign::of_integer(term)))
    }

    /// Both halves are scaled by `2^degree`.
    fn halves(mut self) -> [Self; 2] {
        let mut left = Vec::with_capacity(self.len());
        for last in (0..self.len()).rev() {
            left.push(&self[0] << last);
            for index in 0..last {
                let (lower, upper) = self.split_at_mut(index + 1);
                lower[index] += &upper[0];
            }
            self[last] <<= last;
        }
        [left, self]
    }

    /// Seen from afar, a cluster of roots is one multiple root, which Newton's step finds from either end
    /// (Sagraloff, "When Newton meets Descartes", ISSAC 2012). Complex roots in the cluster mislead that step,
    /// so the end with the smaller value is tried too.
    fn leap(&self, changes: usize, bits: u64) -> Option<(BigInt, Self)> {
        let (degree, last) = (self.len() - 1, (BigInt::one() << bits) - 1_u8);
        let step = |end: &BigInt, next: &BigInt| {
            let slope = (end - next) * degree;
            let excess = slope.bits().saturating_sub(bits + 64);
            (((end * changes) << bits) >> excess).checked_div(&(slope >> excess))
        };
        let from_ends = [step(&self[0], &self[1]), step(&self[degree], &self[degree - 1]).map(|step| &last - step)];
        let mut guesses: Vec<_> =
            from_ends.into_iter().flatten().map(|guess| guess.clamp(BigInt::ZERO, last.clone())).collect();
        guesses.dedup();
        let nearer_end = if self[0].bits() < self[degree].bits() { BigInt::ZERO } else { last };
        guesses.extend((!guesses.contains(&nearer_end)).then_some(nearer_end));
        guesses
            .into_iter()
            .map(|index| (part(self, &index, bits), index))
            .find_map(|(part, index)| (part.changes() == Some(changes)).then_some((index, part)))
    }
}

/// The coefficients from `index / 2^bits` to the next such number, times a positive number.
///
/// Their forward differences are the terms of the power basis over binomials. There it is a change of scale,
/// and a Taylor shift by a whole number, which is shorter when it is counted from the nearer end.
fn part(terms: &[BigInt], index: &BigInt, bits: u64) -> Vec<BigInt> {
    let (degree, is_late, mut terms) = (terms.len() - 1, index.bit(bits - 1), terms.to_vec());
    let index = if is_late { (BigInt::one() << bits) - 1_u8 - index } else { index.clone() };
    if is_late {
        terms.reverse();
    }
    let differences = (0..degree).flat_map(|first| (first..degree).rev());
    for place in differences.clone() {
        let (lower, upper) = terms.split_at_mut(place + 1);
        upper[0] -= &lower[place];
    }
    terms.iter_mut().zip((0..=degree as u64).rev()).for_each(|(term, missing)| *term <<= bits * missing);
    for place in (1..=degree).rev().flat_map(|count| 0..count).take_while(|_| !index.is_zero()) {
        let step = &terms[place + 1] * &index;
        terms[place] += step;
    }
    for place in differences.rev() {
        let (lower, upper) = terms.split_at_mut(place + 1);
        upper[0] += &lower[place];
    }
    if is_late {
        terms.reverse();
    }
    terms
}

/// Bernstein coefficients times a factorial, from those times binomials.
fn without_binomials(scaled: &[BigInt]) -> Vec<BigInt> {
    let factorial: BigInt = (1..scaled.len()).map(BigInt::from).product();
    scaled.iter().zip(binomials(scaled.len() - 1)).map(|(term, binomial)| term * (&factorial / binomial)).collect()
}

/// The leading 120 bits of the coefficients. Most polynomials need no more.
struct Truncated {
    terms: Vec<i128>,
    /// Each term is off by less than this. Cutting costs 1, and an average inherits the larger
    /// error and loses at most a half more. Averages cannot overflow.
    error: i128,
}

impl Truncated {
    fn new(scaled: &[BigInt]) -> Self {
        let degree = scaled.len() - 1;
        let terms: Vec<_> = scaled.iter().zip(binomials(degree)).collect();
        let size = terms.iter().map(|(term, binomial)| term.bits() as i64 - binomial.bits() as i64).max().unwrap_or(0);
        let cut = |(term, binomial): (&BigInt, BigInt)| (term << (120 - size).max(0) >> (size - 120).max(0)) / binomial;
        Self { terms: terms.into_iter().map(|term| cut(term).to_i128().unwrap_or(0)).collect(), error: 2 }
    }
}

impl Bernstein for Truncated {
    fn signs(&self) -> impl Iterator<Item = Option<Sign>> {
        self.terms.iter().map(|&term| (term.abs() > self.error).then(|| Sign::of_nonzero(term < 0)))
    }

    fn halves(mut self) -> [Self; 2] {
        let (mut left, error) = (Vec::with_capacity(self.terms.len()), self.error + self.terms.len() as i128);
        for last in (0..self.terms.len()).rev() {
            left.push(self.terms[0]);
            (0..last).for_each(|index| self.terms[index] = (self.terms[index] + self.terms[index + 1]) >> 1);
        }
        [left, self.terms].map(|terms| Self { terms, error })
    }
}

/// Halvings that leave all roots together, after which a leap is tried.
const FIRST_LEAP: u64 = 8;

/// Halves cells until each shows at most one change of sign, which then counts its roots.
/// That ends for a square-free polynomial. `None` if a sign was in doubt.
///
/// Parts have no more changes of sign than the whole, less any root between them. So a leap to a part that
/// has them all passes no root, and reaches a cell that halving would.
fn bisect(control: impl Bernstein) -> Option<Isolation> {
    let whole = Cell { index: BigInt::ZERO, depth: 0 };
    let (mut found, mut pending) = (Isolation::default(), vec![(whole, control, 0, 0)]);
    while let Some((cell, control, changes_before, stride)) = pending.pop() {
        let changes = control.changes()?;
        let stride = if changes == changes_before { stride } else { 0 };
        if changes < 2 {
            found.inside.extend((changes == 1).then_some(cell));
        } else if let Some((index, part)) = (stride >= FIRST_LEAP).then(|| control.leap(changes, stride)).flatten() {
            pending.push((
                Cell { index: (cell.index << stride) + index, depth: cell.depth + stride as i64 },
                part,
                changes,
                2 * stride,
            ));
        } else if stride >= 4 * FIRST_LEAP {
            pending.push((cell, control, changes, stride / 2));
        } else {
            let [left, right] = control.halves();
            let [lower, upper] = [0, 1].map(|half| Cell { index: &cell.index * 2 + half, depth: cell.depth + 1 });
            if right.signs().next()??.is_zero() {
                found.at_start.push(upper.clone());
            }
            let stride = if stride < FIRST_LEAP { stride + 1 } else { stride / 2 };
            pending.extend([(upper, right, changes, stride), (lower, left, changes, stride)]);
        }
    }
    Some(found)
}

impl IntPoly {
    /// The roots strictly between 0 and 1 of a square-free polynomial.
    fn isolate_inside_unit(&self) -> Isolation {
        let scaled = self.scaled_bernstein(self.degree());
        bisect(Truncated::new(&scaled)).or_else(|| bisect(without_binomials(&scaled))).unwrap_or_default()
    }

    /// An exponent `e` for which every root is smaller than `2^e`, by Fujiwara's bound (Tôhoku
    /// Mathematical Journal 10, 1916).
    fn root_exponent(&self) -> i64 {
        let (degree, leading) = (self.degree(), self.leading().bits() as i64);
        let lower = self.terms()[..degree].iter().enumerate();
        2 + lower
            .map(|(power, term)| (term.bits() as i64 - leading + 1).max(0) / (degree - power) as i64)
            .max()
            .unwrap_or(0)
    }

    /// The rational roots that turn up on the way, and the others.
    pub(super) fn isolate(mut self, range: RootRange) -> (Vec<Fraction>, Vec<Root>) {
        let (mut rational, mut cells) = (Vec::new(), Vec::new());
        let mut remove = |poly: &mut Self, root: Fraction| {
            *poly = &*poly / &Self::with_root(&root);
            rational.push(root);
        };
        if self.term(0).is_zero() {
            remove(&mut self, Fraction::whole(0));
        }
        if self.terms().iter().sum::<BigInt>().is_zero() {
            remove(&mut self, Fraction::whole(1));
        }
        let (exponent, sides) =
            if range == RootRange::Unit { (0, &[1][..]) } else { (self.root_exponent(), &[-1, 1][..]) };
        for &side in if self.degree() > 1 { sides } else { &[] } {
            let found = match range {
                RootRange::Unit => self.isolate_inside_unit(),
                RootRange::All => self
                    .substitute(
                        [&Self::new(vec![BigInt::ZERO, BigInt::from(side) << exponent]), &Self::of([1])],
                        self.degree(),
                    )
                    .isolate_inside_unit(),
            };
            for cell in found.at_start {
                remove(&mut self, Fraction::binary(cell.index * side, cell.depth - exponent).reduced());
            }
            let placed = |cell: Cell| Cell {
                index: if side < 0 { -cell.index - BigInt::one() } else { cell.index },
                depth: cell.depth - exponent,
            };
            cells.extend(found.inside.into_iter().map(placed));
        }
        if self.degree() == 1 {
            let root = Fraction::new(-self.term(0), self.term(1));
            cells.clear();
            rational.extend(
                (range == RootRange::All || (Fraction::whole(0)..=Fraction::whole(1)).contains(&root)).then_some(root),
            );
        }
        let poly = Arc::new(self);
        (rational, cells.into_iter().map(|cell| Root::new(poly.clone(), cell)).collect())
    }
}
