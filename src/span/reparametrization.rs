//! From a span's own parameter to that of its shape.

use std::convert::Infallible;
use std::sync::Arc;

use num_bigint::BigInt;
use num_traits::Signed;

use super::enclosure::Enclosure;
use crate::algebra::{Algebraic, IntPoly, RootRange};
use crate::number::{
    DoubleDouble, Fraction, Num, SINE_SCALE, SMALL_ANGLE, Scalar, Sign, Split, Surd, angle, angle_over, scaled_sincos,
};

#[derive(Clone, Debug)]
pub enum Reparametrization {
    /// Evenly from one float to another.
    Even([f64; 2]),
    Ratio(Arc<[IntPoly; 2]>),
    /// `offset + scale * sine_cosine`.
    Angle {
        sine_cosine: Arc<SineCosine>,
        offset: f64,
        scale: f64,
    },
}

/// The cosine and sine of the angle from a shape's start, times a factor near one. The sine is
/// also multiplied by [`SINE_SCALE`], unless the unit says otherwise.
#[derive(Debug)]
pub struct SineCosine {
    cosine: [IntPoly; 2],
    sine: [IntPoly; 2],
    unit: AngleUnit,
}

#[derive(Clone, Copy, Debug)]
enum AngleUnit {
    Radians,
    ShareOf(f64),
    /// The sine has been divided by the tangent of a sweep that could underflow.
    ShareOfFlat,
}

pub type Approximate = DoubleDouble<Split>;

/// The share of a sweep that is not flat, from the terms of quadratics that are known to about 100 bits.
#[derive(Clone, Debug)]
pub struct FloatAngle {
    pub cosine: [Num<Approximate>; 3],
    pub sine: [Num<Approximate>; 3],
    pub norm: [Num<Approximate>; 3],
    pub sweep: f64,
}

impl FloatAngle {
    /// As [`Reparametrization::read`], if the enclosure suffices.
    pub fn read_near(&self, at: Enclosure) -> Option<f64> {
        let [cosine, sine, norm] =
            [&self.cosine, &self.sine, &self.norm].map(|terms| at.through(terms.iter().rev().cloned()));
        let [cosine, sine] = Surd::quotient([cosine, sine * Num::load(&SINE_SCALE)], norm).round().ok()?;
        Some(angle_over(cosine, sine, self.sweep).min(1.0))
    }
}

/// What an angle is measured against.
pub enum AngleRange {
    Radians,
    FullTurn,
    /// The angle of this vector.
    To([BigInt; 2]),
}

/// The map that takes 0 and 1 to `from` and `to`.
pub fn affine(from: &Fraction, to: &Fraction) -> [IntPoly; 2] {
    let [from, to, unit] = Fraction::whole_multiples([from, to, &Fraction::whole(1)]);
    [IntPoly::new(vec![from.clone(), to - from]), IntPoly::constant(unit)]
}

impl Reparametrization {
    pub const UNIT: Self = Self::Even([0.0, 1.0]);

    pub fn between<S: Scalar>(from: &S, to: &S) -> Self {
        match [from.exact_f64(), to.exact_f64()] {
            ends if ends.iter().all(|end| end.is_finite()) => Self::Even(ends),
            _ => Self::Ratio(affine(&Fraction::of(from), &Fraction::of(to)).into()),
        }
    }

    pub fn angle([cosine, sine, norm]: [IntPoly; 3], sweep: &AngleRange) -> Self {
        let (mut sine, cosine) = ([sine, norm.clone()], [cosine, norm]);
        let mut scale = Fraction::of(&SINE_SCALE);
        let unit = match sweep {
            AngleRange::Radians => AngleUnit::Radians,
            AngleRange::FullTurn => AngleUnit::ShareOf(std::f64::consts::TAU),
            AngleRange::To([x, y]) => {
                let share = |part: &BigInt| Fraction::new(part.clone(), x.abs() + y.abs()).to_f64();
                match angle(share(x), share(y)) {
                    sweep if sweep < SMALL_ANGLE => {
                        scale = Fraction::new(x.clone(), y.clone());
                        AngleUnit::ShareOfFlat
                    }
                    sweep => AngleUnit::ShareOf(sweep),
                }
            }
        };
        sine = [sine[0].scaled(&scale.numerator), sine[1].scaled(&scale.denominator)];
        Self::Angle { sine_cosine: Arc::new(SineCosine { cosine, sine, unit }), offset: 0.0, scale: 1.0 }
    }

    /// As a fraction of polynomials, unless it is an angle.
    pub fn ratio(&self) -> Option<Arc<[IntPoly; 2]>> {
        match self {
            Self::Even([from, to]) => Some(affine(&Fraction::of(from), &Fraction::of(to)).into()),
            Self::Ratio(ratio) => Some(ratio.clone()),
            Self::Angle { .. } => None,
        }
    }

    /// For a shape with parameters in `domain` as piece `index` of a path.
    pub fn in_path(&self, index: usize, domain: &Option<Arc<[Fraction; 2]>>) -> Self {
        let start = index as f64;
        let (from, width) = match (self, domain) {
            (Self::Even([0.0, 1.0]), None) => return Self::Even([start, start + 1.0]),
            (_, None) => (Fraction::whole(0), Fraction::whole(1)),
            (_, Some(domain)) => (domain[0].clone(), &domain[1] - &domain[0]),
        };
        let moved = |value: i32| &Fraction::whole(index) + &(&(&Fraction::whole(value) - &from) / &width);
        match (self, self.ratio()) {
            (Self::Angle { sine_cosine, offset, scale }, _) => Self::Angle {
                sine_cosine: sine_cosine.clone(),
                offset: moved(0).to_f64() + offset / width.to_f64(),
                scale: scale / width.to_f64(),
            },
            (_, Some(ratio)) => {
                Self::Ratio(affine(&moved(0), &moved(1)).map(|poly| poly.substitute(ratio.each_ref(), 1)).into())
            }
            (_, None) => self.clone(),
        }
    }

    /// The shape's parameter, which is infinite at the open end of an unbounded range.
    pub fn read(&self, at: &Algebraic) -> f64 {
        if let Self::Even([0.0, 1.0]) = self {
            return at.to_f64();
        }
        let Ok(t) = self.read_by::<Infallible>(|[numerator, denominator]| {
            Ok(match at.sign_of(denominator) {
                Sign::Zero => f64::INFINITY * f64::from(at.sign_of(numerator) as i8),
                _ => at.through([numerator, denominator]).to_f64(),
            })
        });
        t
    }

    /// The same, if an enclosure suffices.
    pub fn read_near(&self, at: Enclosure) -> Option<f64> {
        let nearest = |value: Surd<Approximate>| value.round().map(|[t]| t).map_err(drop);
        let value = |poly: &IntPoly| {
            let terms = poly.terms().iter().rev().map(|term| Some(Num(DoubleDouble::of_integer(term).ok()?)));
            Ok(at.through(terms.collect::<Option<Vec<_>>>().ok_or(())?.into_iter()))
        };
        match self {
            Self::Even([from, to]) => {
                nearest(Surd::whole(at.to_double_double() * Num::difference(to, from)).with_offset([Num::load(from)]))
            }
            _ => self
                .read_by(|[numerator, denominator]| nearest(Surd::quotient([value(numerator)?], value(denominator)?))),
        }
        .ok()
    }

    /// The same, given the nearest float to any fraction of polynomials at that place.
    fn read_by<E>(&self, nearest: impl Fn(&[IntPoly; 2]) -> Result<f64, E>) -> Result<f64, E> {
        match self {
            Self::Even([from, to]) => nearest(&affine(&Fraction::of(from), &Fraction::of(to))),
            Self::Ratio(ratio) => nearest(ratio),
            Self::Angle { sine_cosine, offset, scale } => {
                let (cosine, sine) = (nearest(&sine_cosine.cosine)?, nearest(&sine_cosine.sine)?);
                let measure = match sine_cosine.unit {
                    AngleUnit::Radians => angle_over(cosine, sine, 1.0),
                    AngleUnit::ShareOf(sweep) => angle_over(cosine, sine, sweep).min(1.0),
                    AngleUnit::ShareOfFlat => (sine / cosine).min(1.0),
                };
                Ok(offset + scale * measure)
            }
        }
    }

    /// The span's parameters for the shape's parameter `t`. An angle may also give the opposite one.
    pub fn candidates(&self, t: f64) -> Vec<Algebraic> {
        let Self::Angle { sine_cosine, offset, scale } = self else {
            return self
                .ratio()
                .map_or_else(Vec::new, |ratio| Algebraic::Rational(Fraction::of(&t)).preimages(ratio.each_ref()));
        };
        let [cosine, sine] = match (sine_cosine.unit, (t - offset) / scale) {
            (AngleUnit::Radians, angle) => scaled_sincos(angle, 1.0),
            (AngleUnit::ShareOf(sweep), share) => scaled_sincos(share, sweep),
            (AngleUnit::ShareOfFlat, share) => [1.0, share],
        };
        let [cosine, sine] = Fraction::whole_multiples([&Fraction::of(&cosine), &Fraction::of(&sine)]);
        ((&sine_cosine.sine[0] * &sine_cosine.cosine[1]).scaled(&cosine)
            - (&sine_cosine.cosine[0] * &sine_cosine.sine[1]).scaled(&sine))
        .distinct_roots(RootRange::Unit)
    }
}
