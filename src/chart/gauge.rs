//! From a chart's own parameter to that of its shape.

use std::convert::Infallible;
use std::sync::Arc;

use num_bigint::BigInt;
use num_traits::Signed;

use crate::algebra::{Algebraic, Fraction, IntPoly, Span};
use crate::number::{SMALL_ANGLE, angle};
use crate::{Scalar, Sign};

#[derive(Clone, Debug)]
pub enum Gauge {
    /// Evenly from one float to another.
    Even([f64; 2]),
    Ratio(Arc<[IntPoly; 2]>),
    /// `offset + scale * dial`.
    Angle {
        dial: Arc<Dial>,
        offset: f64,
        scale: f64,
    },
}

/// The cosine and sine of the angle from a shape's start, times a factor near one.
#[derive(Debug)]
pub struct Dial {
    cosine: [IntPoly; 2],
    sine: [IntPoly; 2],
    reading: Reading,
}

#[derive(Clone, Copy, Debug)]
enum Reading {
    Radians,
    ShareOf(f64),
    /// The sine has been divided by the tangent of a sweep that could underflow.
    ShareOfFlat,
}

/// What an angle is measured against.
pub enum Sweep {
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

impl Gauge {
    pub const UNIT: Self = Self::Even([0.0, 1.0]);

    pub fn between<S: Scalar>(from: &S, to: &S) -> Self {
        match [from.exact_f64(), to.exact_f64()] {
            ends if ends.iter().all(|end| end.is_finite()) => Self::Even(ends),
            _ => Self::Ratio(affine(&Fraction::of(from), &Fraction::of(to)).into()),
        }
    }

    pub fn angle([cosine, sine, norm]: [IntPoly; 3], sweep: &Sweep) -> Self {
        let (mut sine, cosine) = ([sine, norm.clone()], [cosine, norm]);
        let reading = match sweep {
            Sweep::Radians => Reading::Radians,
            Sweep::FullTurn => Reading::ShareOf(std::f64::consts::TAU),
            Sweep::To([x, y]) => {
                let share = |part: &BigInt| Fraction::new(part.clone(), x.abs() + y.abs()).to_f64();
                match angle(share(x), share(y)) {
                    sweep if sweep < SMALL_ANGLE => {
                        sine = [sine[0].scaled(x), sine[1].scaled(y)];
                        Reading::ShareOfFlat
                    }
                    sweep => Reading::ShareOf(sweep),
                }
            }
        };
        Self::Angle { dial: Arc::new(Dial { cosine, sine, reading }), offset: 0.0, scale: 1.0 }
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
            (Self::Angle { dial, offset, scale }, _) => Self::Angle {
                dial: dial.clone(),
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
        let Ok(t) = self.read_by::<Infallible>(|[above, below]| {
            Ok(match at.sign_of(below) {
                Sign::Zero => f64::INFINITY * f64::from(at.sign_of(above) as i8),
                _ => at.through([above, below]).to_f64(),
            })
        });
        t
    }

    /// The same, given the nearest float to any fraction of polynomials at that place.
    pub fn read_by<E>(&self, nearest: impl Fn(&[IntPoly; 2]) -> Result<f64, E>) -> Result<f64, E> {
        match self {
            Self::Even([from, to]) => nearest(&affine(&Fraction::of(from), &Fraction::of(to))),
            Self::Ratio(ratio) => nearest(ratio),
            Self::Angle { dial, offset, scale } => {
                let (cosine, sine) = (nearest(&dial.cosine)?, nearest(&dial.sine)?);
                let reading = match dial.reading {
                    Reading::Radians => angle(cosine, sine),
                    Reading::ShareOf(sweep) => (angle(cosine, sine) / sweep).min(1.0),
                    Reading::ShareOfFlat => (sine / cosine).min(1.0),
                };
                Ok(offset + scale * reading)
            }
        }
    }

    /// The chart's parameters for the shape's parameter `t`. An angle may also give the opposite one.
    pub fn candidates(&self, t: f64) -> Vec<Algebraic> {
        let Self::Angle { dial, offset, scale } = self else {
            return self
                .ratio()
                .map_or_else(Vec::new, |ratio| Algebraic::Rational(Fraction::of(&t)).preimages(ratio.each_ref()));
        };
        let (sine, cosine) = match (dial.reading, (t - offset) / scale) {
            (Reading::Radians, angle) => libm::sincos(angle),
            (Reading::ShareOf(sweep), share) => libm::sincos(sweep * share),
            (Reading::ShareOfFlat, share) => (share, 1.0),
        };
        let [cosine, sine] = Fraction::whole_multiples([&Fraction::of(&cosine), &Fraction::of(&sine)]);
        ((&dial.sine[0] * &dial.cosine[1]).scaled(&cosine) - (&dial.cosine[0] * &dial.sine[1]).scaled(&sine))
            .distinct_roots(Span::Unit)
    }
}
