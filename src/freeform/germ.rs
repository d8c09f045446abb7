//! A span as it leaves a point, and the order of such germs round that point.

use std::cmp::Ordering;

use super::equations::equations;
use crate::algebra::{Algebraic, Bivariate, Coefficient, IntPoly, RootRange};
use crate::number::{Sign, order_from_cmp};
use crate::predicate::Sector;
use crate::primitive::Vector;
use crate::span::SpanRef;

#[derive(Clone, Debug)]
pub struct Germ {
    pub(super) span: SpanRef,
    pub(super) at: Algebraic,
    /// Whether the parameter grows.
    sense: Sign,
}

/// The first derivative that does not vanish.
pub struct Tangent {
    at: Algebraic,
    pub vector: [IntPoly; 2],
    /// The signs of the way that the germ goes.
    signs: [Sign; 2],
    pub is_regular: bool,
}

impl Tangent {
    pub(super) fn sector(&self) -> Sector {
        let Ok(sector) = Sector::new::<std::convert::Infallible>(self.signs[1], || Ok(self.signs[0]));
        sector
    }

    fn cotangent(&self) -> Option<Algebraic> {
        (!self.signs[1].is_zero()).then(|| self.at.through(self.vector.each_ref()))
    }

    pub fn is_parallel(&self, other: &Self) -> bool {
        self.cotangent() == other.cotangent()
    }

    pub fn is_opposite(&self, other: &Self) -> bool {
        self.signs == other.signs.map(|sign| -sign) && self.is_parallel(other)
    }

    /// Of unit length, to within a few ulps.
    pub fn rounded(&self) -> Vector {
        let norm = &self.vector[0] * &self.vector[0] + &self.vector[1] * &self.vector[1];
        let part = |axis: usize| {
            self.at.through([&(&self.vector[axis] * &self.vector[axis]), &norm]).to_f64().sqrt()
                * f64::from(self.signs[axis] as i8)
        };
        Vector::new(part(0), part(1))
    }
}

impl Germ {
    pub(super) fn new(span: SpanRef, at: Algebraic, sense: Sign) -> Self {
        Self { span, at, sense }
    }

    /// The signs that polynomials in the parameter take just past the point, for the first order at
    /// which not all vanish, with those derivatives and whether that order is zero.
    pub(super) fn leading<const N: usize>(&self, mut polys: [IntPoly; N]) -> ([Sign; N], [IntPoly; N], bool) {
        let (mut factor, mut is_first) = (Sign::Positive, true);
        loop {
            let signs = polys.each_ref().map(|poly| self.at.sign_of(poly) * factor);
            if signs != [Sign::Zero; N] || polys.iter().all(IntPoly::is_zero) {
                return (signs, polys, is_first);
            }
            (polys, factor, is_first) = (polys.each_ref().map(IntPoly::derivative), factor * self.sense, false);
        }
    }

    pub fn direction(&self) -> Tangent {
        let (signs, vector, is_regular) = self.leading(self.span.velocity());
        Tangent { at: self.at.clone(), vector, signs: signs.map(|sign| sign * self.sense), is_regular }
    }

    /// The sign of an equation just past the point.
    pub(super) fn sign_along(&self, equation: &Bivariate) -> Sign {
        // An even degree keeps the weight's sign out of it.
        self.leading([equation.along(self.span.polys(), equation.total_degree().next_multiple_of(2))]).0[0]
    }

    /// The sign of one coordinate's derivative just past the point.
    pub(super) fn growth(&self, axis: usize) -> Sign {
        self.leading([self.span.velocity()[axis].clone()]).0[0]
    }

    /// Positive if it bends to the left just past the point. Only a straight span does not bend.
    fn bend(&self) -> Sign {
        let [x, y] = self.span.velocity();
        self.leading([&x * &y.derivative() - &y * &x.derivative()]).0[0] * self.sense
    }

    /// The second and later derivatives of the other coordinate by this one, which is not stationary here.
    ///
    /// With `v / w^2` for this one's velocity, the `k`th is `n / v^(2k - 1)`, and the next has the numerator
    /// `w^2 (n' v - (2k - 1) n v')`.
    fn derivatives(&self, axis: usize) -> impl Iterator<Item = Algebraic> {
        let (velocity, weight) = (self.span.velocity(), self.span.polys()[2].power(2));
        (1..).scan(velocity[1 - axis].clone(), move |above, order: usize| {
            let (speed, factor) = (&velocity[axis], (2 * order - 1).into());
            *above = &weight * &(&above.derivative() * speed - &*above * &speed.derivative().scaled(&factor));
            Some(self.at.through([above, &speed.power(2 * order + 1)]))
        })
    }

    fn is_ahead(&self, parameter: &Algebraic) -> bool {
        Sign::from(parameter.cmp(&self.at)) == self.sense
    }

    /// The nearest of these parameters that is ahead.
    fn first_of(&self, parameters: Vec<Algebraic>) -> Option<Algebraic> {
        let ahead = parameters.into_iter().filter(|parameter| self.is_ahead(parameter));
        if self.sense == Sign::Positive { ahead.min() } else { ahead.max() }
    }

    /// A value of one coordinate that the germ reaches without turning back in it, passing a pole,
    /// or passing a root of `obstacle`.
    fn reach(&self, axis: usize, obstacle: &IntPoly) -> Algebraic {
        let stops = [&self.span.velocity()[axis], &self.span.polys()[2], obstacle]
            .map(|poly| poly.distinct_roots(RootRange::All));
        let far = Algebraic::whole(2 * i64::from(self.sense as i8));
        let stop = self.first_of(stops.concat()).unwrap_or(far);
        let between =
            if self.sense == Sign::Positive { self.at.rational_before(&stop) } else { stop.rational_before(&self.at) };
        Algebraic::Rational(between).through(self.span.coordinate(axis))
    }

    /// The other coordinate, where this one first has a rational value.
    fn height(&self, axis: usize, value: &Algebraic) -> Option<Algebraic> {
        let level = value.polynomial().substitute(self.span.coordinate(axis), 1);
        Some(self.first_of(level.distinct_roots(RootRange::All))?.through(self.span.coordinate(1 - axis)))
    }
}

impl Ord for Germ {
    /// Counter-clockwise from +x. Germs with one tangent are both graphs over an axis for a while,
    /// and until they next meet they keep their order, so one comparison of heights decides.
    /// Where it is cheap, their second and third derivatives are tried first.
    fn cmp(&self, other: &Self) -> Ordering {
        let (mine, theirs) = (self.direction(), other.direction());
        mine.sector().cmp(&theirs.sector()).then_with(|| theirs.cotangent().cmp(&mine.cotangent())).then_with(|| {
            let bends = [self.bend(), other.bend()];
            if bends[0] != bends[1] || bends[0].is_zero() {
                return bends[0].cmp(&bends[1]);
            }
            let axis = usize::from(mine.signs[0].is_zero());
            let by_series = || {
                let is_rational = |germ: &Self| matches!(germ.at, Algebraic::Rational(_));
                (mine.is_regular && theirs.is_regular && is_rational(self) && is_rational(other)).then_some(())?;
                let gaps = self.derivatives(axis).zip(other.derivatives(axis)).map(|(a, b)| Sign::from(a.cmp(&b)));
                // An odd power of the step along the axis has that step's sign.
                let powers = [Sign::Positive, mine.signs[axis]];
                powers.into_iter().zip(gaps).map(|(power, gap)| power * gap).find(|higher| !higher.is_zero())
            };
            let higher = by_series().unwrap_or_else(|| {
                let reaches = [
                    self.reach(axis, &equations(&self.span, &other.span).projection()),
                    other.reach(axis, &IntPoly::of([1])),
                ];
                let nearer = &reaches[usize::from(Sign::from(reaches[0].cmp(&reaches[1])) == mine.signs[axis])];
                Sign::from(self.height(axis, nearer).cmp(&other.height(axis, nearer)))
            });
            (higher * if axis == 0 { mine.signs[0] } else { -mine.signs[1] }).into()
        })
    }
}

order_from_cmp!(Germ);
