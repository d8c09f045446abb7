//! The last tier: rationals, closed under square roots.

use std::convert::Infallible;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use self::RadicalForm::{Extended, Rational};
use super::ball::{Ball, Precision};
use super::big::Big;
use super::estimate::Estimate;
use super::out_of_line::OutOfLine;
use super::ring::{ExactRing, Maybe, Num, Rationals, RingNumber, Surd};
use super::rounding;
use super::scalar::Scalar;
use super::sign::Sign;

/// An element of a tower of square-root extensions of the rationals `Q`.
///
/// The roots need not be independent: a sign is found by squaring, which is right regardless.
/// Each further root multiplies the cost by about five, so formulas take each root once.
#[derive(Clone, Debug)]
pub struct Radical<Q>(OutOfLine<Option<RadicalForm<Q>>>);

#[derive(Clone, Debug)]
pub enum RadicalForm<Q> {
    Rational(Q),
    Extended(Arc<Extension<Q>>),
}

/// The ring of last resort, which holds every input and decides every sign.
pub type Exact = Radical<Big>;

/// `base + factor * sqrt(root.radicand)`, where all three hold only roots of a lower level.
#[derive(Debug)]
pub struct Extension<Q> {
    pub base: Num<Radical<Q>>,
    pub factor: Num<Radical<Q>>,
    pub root: Arc<SquareRoot<Q>>,
}

#[derive(Debug)]
pub struct SquareRoot<Q> {
    /// Unique, and higher than that of every root made before, such as those in the radicand.
    pub level: u64,
    pub radicand: Num<Radical<Q>>,
}

/// How two numbers stand to the highest root in either.
enum Levels<'a, Q> {
    Rationals(&'a Q, &'a Q),
    Level(&'a Extension<Q>, &'a Extension<Q>),
    Above(&'a Extension<Q>, &'a Radical<Q>),
}

impl<Q: Rationals> Radical<Q> {
    pub fn rational(value: Q) -> Self {
        Self(OutOfLine::new(Some(Rational(value))))
    }

    pub fn form(&self) -> &RadicalForm<Q> {
        self.0.as_ref().expect("only dropping takes it")
    }

    pub fn extended(base: Self, factor: Self, root: &Arc<SquareRoot<Q>>) -> Self {
        if matches!(factor.form(), Rational(factor) if factor.sign().is_zero()) {
            return base;
        }
        let parts = Extension { base: Num(base), factor: Num(factor), root: root.clone() };
        Self(OutOfLine::new(Some(Extended(Arc::new(parts)))))
    }

    pub fn highest_root(&self) -> Option<&Arc<SquareRoot<Q>>> {
        if let Extended(parts) = self.form() { Some(&parts.root) } else { None }
    }

    /// The base and the factor with respect to a root that is no lower than any in this number.
    pub fn parts(&self, root: &SquareRoot<Q>) -> (Num<Self>, Num<Self>) {
        match self.form() {
            Extended(parts) if parts.root.level == root.level => (parts.base.clone(), parts.factor.clone()),
            _ => (Num(self.clone()), Num::zero()),
        }
    }

    fn bits(&self) -> u64 {
        match self.form() {
            Rational(value) => value.bits(),
            Extended(parts) => parts.base.0.bits().max(parts.factor.0.bits()),
        }
    }

    /// Precisions at which an enclosure of a number with a root costs far less than squaring it.
    fn cheap_precisions(&self) -> impl Iterator<Item = Precision> {
        let most = if self.highest_root().is_some() { self.bits() as i64 / 2 } else { 0 };
        std::iter::successors(Some(256), |bits| Some(bits * 4))
            .take_while(move |&bits| bits < most && most > 1024)
            .map(Precision)
    }

    fn meet<'a>(&'a self, other: &'a Self) -> Levels<'a, Q> {
        match (self.form(), other.form()) {
            (Rational(a), Rational(b)) => Levels::Rationals(a, b),
            (Extended(a), Extended(b)) if a.root.level == b.root.level => Levels::Level(a, b),
            (Extended(a), Extended(b)) if a.root.level < b.root.level => Levels::Above(b, self),
            (Extended(a), _) => Levels::Above(a, other),
            (_, Extended(b)) => Levels::Above(b, self),
        }
    }
}

impl<Q: Rationals> RingNumber for Radical<Q> {
    type Doubt = Infallible;

    #[inline(never)]
    fn load<S: Scalar>(value: &S) -> Self {
        Self::rational(Q::load(value))
    }

    #[inline(never)]
    fn plus(&self, other: &Self) -> Self {
        match self.meet(other) {
            Levels::Rationals(a, b) => Self::rational(a.plus(b)),
            Levels::Level(a, b) => Self::extended((&a.base + &b.base).0, (&a.factor + &b.factor).0, &a.root),
            Levels::Above(a, lower) => Self::extended(a.base.0.plus(lower), a.factor.0.clone(), &a.root),
        }
    }

    #[inline(never)]
    fn minus(&self, other: &Self) -> Self {
        match (self.form(), other.form()) {
            (Rational(a), Rational(b)) => Self::rational(a.minus(b)),
            _ => self.plus(&other.negated()),
        }
    }

    #[inline(never)]
    fn times(&self, other: &Self) -> Self {
        match self.meet(other) {
            Levels::Rationals(a, b) => Self::rational(a.times(b)),
            Levels::Level(a, b) => Self::extended(
                (&a.base * &b.base + &a.factor * &b.factor * &a.root.radicand).0,
                (&a.base * &b.factor + &a.factor * &b.base).0,
                &a.root,
            ),
            Levels::Above(a, lower) => Self::extended(a.base.0.times(lower), a.factor.0.times(lower), &a.root),
        }
    }

    #[inline(never)]
    fn negated(&self) -> Self {
        match self.form() {
            Rational(value) => Self::rational(value.negated()),
            Extended(a) => Self::extended(a.base.0.negated(), a.factor.0.negated(), &a.root),
        }
    }

    fn sqrt(&self) -> Maybe<Self, Self> {
        static NEXT_LEVEL: AtomicU64 = AtomicU64::new(0);
        let level = NEXT_LEVEL.fetch_add(1, Ordering::Relaxed);
        let root = Arc::new(SquareRoot { level, radicand: Num(self.clone()) });
        Ok(Self::extended(Self::zero(), Self::one(), &root))
    }

    #[inline(never)]
    fn sign(&self) -> Maybe<Self, Sign> {
        match self.form() {
            Rational(value) => Ok(value.sign()),
            Extended(a) => {
                match self.cheap_precisions().find_map(|precision| precision.enclose_radical(self)?.sign()) {
                    Some(sign) => Ok(sign),
                    None => a.base.sign_with_root(&a.factor, &a.root.radicand),
                }
            }
        }
    }

    fn round<const D: usize>(value: &Surd<Self, D>) -> Maybe<Self, [f64; D]> {
        let enclosed =
            |index: usize| value.weight.0.cheap_precisions().find_map(|precision| precision.round(value, index));
        let mut nearest = [0.0; D];
        let is_rounded = (0..D).all(|index| enclosed(index).map(|float| nearest[index] = float).is_some());
        if is_rounded { Ok(nearest) } else { rounding::round_exactly(value) }
    }
}

impl<Q: Rationals> ExactRing for Radical<Q> {
    fn estimate(&self) -> Maybe<Self, Estimate> {
        match self.form() {
            Rational(value) => Ok(value.estimate()),
            Extended(a) => rounding::estimate_with_root(&a.base, &a.factor, &a.root.radicand),
        }
    }
}

impl Precision {
    pub fn enclose<Q: Rationals>(self, value: &Num<Radical<Q>>) -> Option<Ball> {
        self.enclose_radical(&value.0)
    }

    fn enclose_radical<Q: Rationals>(self, value: &Radical<Q>) -> Option<Ball> {
        match value.form() {
            Rational(value) => value.enclose(self),
            Extended(parts) => {
                let root = self.sqrt(&self.enclose(&parts.root.radicand)?);
                Some(self.add(&self.enclose(&parts.base)?, &self.multiply(&self.enclose(&parts.factor)?, &root)))
            }
        }
    }

    /// The nearest float to one component, if an enclosure shows it. Rounding is monotone.
    fn round<Q: Rationals, const D: usize>(self, value: &Surd<Radical<Q>, D>, index: usize) -> Option<f64> {
        let mut ball = self.enclose(&value.rational[index])?;
        if let Some(root) = &value.root {
            ball = self.add(
                &ball,
                &self.multiply(&self.enclose(&root.factor[index])?, &self.sqrt(&self.enclose(&root.radicand)?)),
            );
        }
        ball = self.divide(&ball, &self.enclose(&value.weight)?)?;
        if let Some(offset) = &value.offset {
            ball = self.add(&ball, &self.enclose(&offset[index])?);
        }
        let (sign, [low, high]) = (ball.sign()?, ball.rounded_ends());
        (low == high).then(|| low.copysign(f64::from(sign as i8)))
    }
}
