//! Real algebraic numbers.

use std::cmp::Ordering;
use std::ops::Deref;
use std::sync::{Arc, OnceLock};

use num_bigint::BigInt;
use num_traits::Signed;

use super::bivariate::Bivariate;
use super::isolate::RootRange;
use super::poly::{Coefficient, IntPoly};
use super::root::{FIRST_BITS, Root};
use super::subresultant::resultant;
use crate::number::{Fraction, Sign, order_from_cmp};
use crate::sort::sort;

/// Composing polynomials multiplies their degrees. Above this product, a sign is first sought from enclosures.
const CHEAP_DEGREE: usize = 32;

/// The precision at which values at two roots are tested for equality. That takes a resultant, which is
/// far dearer than narrowing both, and long coefficients keep enclosures wide for about as many bits.
fn suspicious_bits(roots: [&Root; 2]) -> i64 {
    let longest = roots.iter().flat_map(|root| root.poly.terms()).map(BigInt::bits).max().unwrap_or(0);
    FIRST_BITS * (longest / FIRST_BITS as u64).max(2).next_power_of_two() as i64
}

/// A real algebraic number. Results stay functions of one root, since finding their own
/// polynomials takes a resultant.
#[derive(Clone, Debug)]
pub enum Algebraic {
    Rational(Fraction),
    Root(Arc<Root>),
    /// A fraction of two polynomials at a root, where the second is not zero.
    Value(Arc<Root>, Arc<Quotient>),
}

/// A numerator and a denominator.
#[derive(Debug)]
pub struct Quotient {
    polys: [IntPoly; 2],
    /// The float nearest to the value, if the first enclosure shows it.
    nearest: OnceLock<Option<f64>>,
}

impl Deref for Quotient {
    type Target = [IntPoly; 2];

    fn deref(&self) -> &[IntPoly; 2] {
        &self.polys
    }
}

impl From<Root> for Algebraic {
    fn from(root: Root) -> Self {
        Self::Root(Arc::new(root))
    }
}

/// Growing numbers of bits, without end.
pub fn precisions() -> impl Iterator<Item = i64> {
    std::iter::successors(Some(FIRST_BITS), |bits| Some(bits * 2))
}

impl Algebraic {
    pub fn whole(value: i64) -> Self {
        Self::Rational(Fraction::whole(value))
    }

    /// The value of `numerator / denominator` at this number, where `denominator` is not zero.
    pub fn through(&self, [numerator, denominator]: [&IntPoly; 2]) -> Self {
        let degree = numerator.degree().max(denominator.degree());
        let value =
            |root: &Arc<Root>, polys| Self::Value(root.clone(), Arc::new(Quotient { polys, nearest: OnceLock::new() }));
        match self {
            Self::Rational(at) => {
                Self::Rational(Fraction::new(numerator.numerator_at(at, degree), denominator.numerator_at(at, degree)))
            }
            _ if degree == 0 => Self::Rational(Fraction::new(numerator.term(0), denominator.term(0))),
            Self::Root(root) => value(root, [numerator.clone(), denominator.clone()]),
            Self::Value(root, inner) => {
                value(root, [numerator, denominator].map(|poly| poly.substitute(inner.each_ref(), degree)))
            }
        }
    }

    pub fn sign_of(&self, poly: &IntPoly) -> Sign {
        match self {
            Self::Rational(at) => poly.sign_at(at),
            Self::Root(root) => root.sign_of(poly),
            Self::Value(root, ratio) => {
                if poly.degree() > 1 && poly.degree() * ratio[0].degree().max(ratio[1].degree()) > CHEAP_DEGREE {
                    let mut tries = precisions().take_while(|&bits| bits <= suspicious_bits([root, root]));
                    if let Some(sign) = tries.find_map(|bits| poly.sign_between(&self.enclose(bits)?, bits)) {
                        return sign;
                    }
                }
                match root.sign_of(&poly.substitute(ratio.each_ref(), poly.degree())) {
                    sign if sign.is_zero() || poly.degree().is_multiple_of(2) => sign,
                    sign => sign * root.sign_of(&ratio[1]),
                }
            }
        }
    }

    /// Two rationals around the value, which close in on it as `bits` grows.
    pub fn enclose(&self, bits: i64) -> Option<[Fraction; 2]> {
        match self {
            Self::Rational(value) => Some([value.clone(), value.clone()]),
            Self::Root(root) => {
                let floor = root.floor(bits);
                Some([floor.clone(), floor + 1].map(|end| Fraction::binary(end, bits)))
            }
            Self::Value(root, ratio) => enclose_quotient(root.enclose(&ratio[0], bits), root.enclose(&ratio[1], bits)),
        }
    }

    /// Ever narrower enclosures, without end.
    pub fn enclosures(&self) -> impl Iterator<Item = [Fraction; 2]> {
        precisions().filter_map(|bits| self.enclose(bits))
    }

    /// The nearest float, if the first enclosure shows it. A place is compared and rounded many times, so it is kept.
    fn quick_f64(&self) -> Option<f64> {
        let kept = match self {
            Self::Rational(value) => return Some(value.to_f64()),
            Self::Root(root) => &root.nearest,
            Self::Value(_, ratio) => &ratio.nearest,
        };
        *kept.get_or_init(|| {
            let [low, high] = self.enclose(FIRST_BITS)?.each_ref().map(Fraction::to_f64);
            (low.to_bits() == high.to_bits()).then_some(low)
        })
    }

    pub fn to_f64(&self) -> f64 {
        if let Some(nearest) = self.quick_f64() {
            return nearest;
        }
        let mut bits = FIRST_BITS;
        loop {
            if let Some(ends) = self.enclose(bits) {
                let [low, high] = ends.each_ref().map(Fraction::to_f64);
                if low.to_bits() == high.to_bits() {
                    return low;
                }
                // The enclosure would straddle zero or a tie for ever if the value is just that.
                let boundary = match (ends[0].sign() != ends[1].sign(), low.next_up() == high) {
                    (true, _) => Some(Fraction::whole(0)),
                    (_, true) => Some(tie_between(low, high)),
                    _ => None,
                };
                if let Some(boundary) =
                    boundary.filter(|boundary| self.sign_of(&IntPoly::with_root(boundary)).is_zero())
                {
                    return boundary.to_f64();
                }
            }
            bits *= 2;
        }
    }

    /// The same number as a rational or as a root of its own polynomial.
    pub fn isolated(&self) -> Self {
        let Self::Value(root, ratio) = self else { return self.clone() };
        let poly = &*root.poly / &root.poly.gcd(&ratio[1]);
        let graph = Bivariate::difference([&IntPoly::of([0, 1]), &IntPoly::of([1])], ratio.each_ref());
        let candidates = resultant(&poly.map(|term| IntPoly::constant(term.clone())), &graph).primitive();
        Self::only_match(candidates.distinct_roots(RootRange::All), |bits| self.enclose(bits))
    }

    /// The one of several different numbers that a shrinking enclosure closes in on.
    pub fn only_match(mut candidates: Vec<Self>, enclose: impl Fn(i64) -> Option<[Fraction; 2]>) -> Self {
        let mut bits = FIRST_BITS;
        while candidates.len() > 1 {
            if let Some(ends) = enclose(bits) {
                candidates.retain(|candidate| {
                    candidate.enclose(bits).is_none_or(|theirs| order_of_enclosures(&ends, &theirs).is_none())
                });
            }
            bits *= 2;
        }
        candidates.swap_remove(0)
    }

    /// The same number, as a rational if its two polynomials are in proportion at all conjugates of its root.
    pub fn simplified(self) -> Self {
        let Self::Value(root, ratio) = &self else { return self };
        let degree = ratio[0].degree().max(ratio[1].degree());
        let [numerator, denominator] = ratio.each_ref().map(|poly| {
            let steps = |degree: usize| (degree + 1).saturating_sub(root.poly.degree());
            poly.pseudo_remainder(&root.poly).scaled(&root.poly.leading().power(steps(degree) - steps(poly.degree())))
        });
        let value = Fraction::new(numerator.term(denominator.degree()), denominator.leading());
        let is_rational = numerator.scaled(&value.denominator) == denominator.scaled(&value.numerator);
        if is_rational { Self::Rational(value.reduced()) } else { self }
    }

    /// A polynomial that has this number as a root.
    pub fn polynomial(&self) -> IntPoly {
        match self {
            Self::Rational(value) => IntPoly::with_root(value),
            Self::Root(root) => (*root.poly).clone(),
            Self::Value(..) => self.isolated().polynomial(),
        }
    }

    /// The numbers from 0 to 1 at which a fraction of polynomials, which is not constant, has this value.
    pub fn preimages(&self, [numerator, denominator]: [&IntPoly; 2]) -> Vec<Self> {
        if numerator.degree().max(denominator.degree()) == 1 {
            let inverse = [
                IntPoly::new(vec![-numerator.term(0), denominator.term(0)]),
                IntPoly::new(vec![numerator.term(1), -denominator.term(1)]),
            ];
            let at = (!self.sign_of(&inverse[1]).is_zero()).then(|| self.through(inverse.each_ref()));
            return at.into_iter().filter(|at| (Self::whole(0)..=Self::whole(1)).contains(at)).collect();
        }
        let value = self.isolated();
        let poly = value.polynomial();
        let roots = poly.substitute([numerator, denominator], poly.degree()).roots(RootRange::Unit);
        let mut found: Vec<_> = roots.into_iter().map(|(root, _)| root).collect();
        // Each gives a root of that polynomial, so a cell that holds just one root tells which.
        let cell = if let Self::Root(root) = &value { Some(root.cell.ends().map(Self::Rational)) } else { None };
        let is_value = |image: Self| cell.as_ref().is_none_or(|[low, high]| *low < image && image < *high);
        found.retain(|at| !at.sign_of(denominator).is_zero() && is_value(at.through([numerator, denominator])));
        sort(&mut found);
        found
    }

    /// A rational strictly between this number and a larger one.
    pub fn rational_before(&self, larger: &Self) -> Fraction {
        debug_assert!(self < larger);
        let mut bits = FIRST_BITS;
        loop {
            if let (Some([_, low]), Some([high, _])) = (self.enclose(bits), larger.enclose(bits))
                && low < high
            {
                return low.midpoint(&high);
            }
            bits *= 2;
        }
    }

    /// A rational in each of the gaps that sorted numbers leave on the line.
    pub fn samples_around(sorted: &[Self]) -> Vec<Fraction> {
        let beyond = |number: Option<&Self>, end: usize, step: i32| {
            number
                .and_then(|number| number.enclosures().next())
                .map_or(Fraction::whole(0), |ends| &ends[end] + &Fraction::whole(step))
        };
        let between = sorted.windows(2).map(|pair| pair[0].rational_before(&pair[1]));
        between.chain([beyond(sorted.first(), 0, -1), beyond(sorted.last(), 1, 1)]).collect()
    }

    fn equals(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Value(root, mine), Self::Value(same, theirs)) if root.is(same) => {
                root.sign_of(&(&mine[0] * &theirs[1] - &theirs[0] * &mine[1])).is_zero()
            }
            (Self::Rational(value), number) | (number, Self::Rational(value)) => {
                number.sign_of(&IntPoly::with_root(value)).is_zero()
            }
            (Self::Root(root), number) | (number, Self::Root(root)) => {
                let [low, high] = root.cell.ends().map(Self::Rational);
                &low < number && number < &high && number.sign_of(&root.poly).is_zero()
            }
            // The root of lower degree has the cheaper resultant.
            (Self::Value(mine, _), Self::Value(theirs, _)) if mine.poly.degree() < theirs.poly.degree() => {
                self.isolated().equals(other)
            }
            _ => other.isolated().equals(self),
        }
    }
}

impl IntPoly {
    /// The real roots with their multiplicities, in no order. The zero polynomial has none.
    pub fn roots(&self, range: RootRange) -> Vec<(Algebraic, u32)> {
        let factors = if self.degree() == 0 { Vec::new() } else { self.square_free_factors() };
        let with_count = |(factor, count): (Self, u32)| {
            let (rational, others) = factor.isolate(range);
            let roots = rational.into_iter().map(Algebraic::Rational).chain(others.into_iter().map(Algebraic::from));
            roots.map(move |root| (root, count))
        };
        factors.into_iter().filter(|(factor, _)| factor.degree() > 0).flat_map(with_count).collect()
    }

    /// The real roots, in order.
    pub fn distinct_roots(&self, range: RootRange) -> Vec<Algebraic> {
        let mut roots: Vec<_> = self.roots(range).into_iter().map(|(root, _)| root).collect();
        sort(&mut roots);
        roots
    }
}

/// The midpoint of two neighbouring floats, where infinity stands for `2^1024`.
fn tie_between(low: f64, high: f64) -> Fraction {
    let exact = |value: f64| {
        if value.is_finite() {
            Fraction::of(&value)
        } else {
            Fraction::binary(BigInt::from(value.signum() as i8), -1024)
        }
    };
    exact(low).midpoint(&exact(high))
}

/// Bounds on a quotient, if the divisor's bounds exclude zero.
pub fn enclose_quotient([least, most]: [BigInt; 2], [small, large]: [BigInt; 2]) -> Option<[Fraction; 2]> {
    if large.is_negative() {
        return enclose_quotient([-most, -least], [-large, -small]);
    }
    small.is_positive().then(|| {
        let denominator = if least.is_negative() { small.clone() } else { large.clone() };
        let numerator = if most.is_negative() { large } else { small };
        [Fraction::new(least, denominator), Fraction::new(most, numerator)]
    })
}

pub fn order_of_enclosures(a: &[Fraction; 2], b: &[Fraction; 2]) -> Option<Ordering> {
    if a[1] < b[0] { Some(Ordering::Less) } else { (b[1] < a[0]).then_some(Ordering::Greater) }
}

impl Ord for Algebraic {
    fn cmp(&self, other: &Self) -> Ordering {
        let test_at = match (self, other) {
            (Self::Rational(mine), Self::Rational(theirs)) => return mine.cmp(theirs),
            (Self::Root(mine), Self::Root(theirs)) if mine.is(theirs) => return Ordering::Equal,
            (Self::Value(mine, _), Self::Value(theirs, _)) if !mine.is(theirs) => suspicious_bits([mine, theirs]),
            (Self::Value(_, mine), Self::Value(_, theirs)) if mine.polys == theirs.polys => return Ordering::Equal,
            _ => FIRST_BITS,
        };
        // Rounding is monotone.
        if let (Some(mine), Some(theirs)) = (self.quick_f64(), other.quick_f64())
            && mine != theirs
        {
            return mine.total_cmp(&theirs);
        }
        let mut bits = FIRST_BITS;
        loop {
            if let (Some(mine), Some(theirs)) = (self.enclose(bits), other.enclose(bits))
                && let Some(order) = order_of_enclosures(&mine, &theirs)
            {
                return order;
            }
            if bits == test_at && self.equals(other) {
                return Ordering::Equal;
            }
            bits *= 2;
        }
    }
}

order_from_cmp!(Algebraic);
