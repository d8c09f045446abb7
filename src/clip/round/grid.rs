//! A square grid, and the floats that stand for its points.

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;

use crate::error::Error;
use crate::number::{Fraction, Scalar, power_of_two};
use crate::primitive::Point;

/// Up to this many steps, a float is within a sixteenth of a step of the multiple that it stands for.
const MOST_STEPS: f64 = power_of_two(48);
/// Up to this many, whole numbers and their halves are floats.
const MOST_EXACT_STEPS: f64 = power_of_two(52);

#[derive(Clone, Debug, PartialEq)]
pub struct SnapGrid {
    /// The nearest float to the spacing.
    pub step: f64,
    /// The spacing, unless that float is it.
    exact: Option<BigRational>,
    /// Its numerator and denominator, or NaN where they are no floats.
    ratio: [f64; 2],
}

impl SnapGrid {
    pub fn new(spacing: BigRational) -> Result<Self, Error> {
        let (spacing, step) = (spacing.reduced(), spacing.nearest_f64());
        let ratio =
            [spacing.numer(), spacing.denom()].map(|part| f64::from_rational(&part.clone().into()).unwrap_or(f64::NAN));
        let exact = f64::from_rational(&spacing).is_none().then_some(spacing);
        (step.is_normal() && step > 0.0).then_some(Self { step, exact, ratio }).ok_or(Error::GridNotPositive)
    }

    pub fn of_float(step: f64) -> Self {
        Self { step, exact: None, ratio: [f64::NAN; 2] }
    }

    /// The finest grid whose points and pixels' corners are floats up to `size`.
    pub fn of_floats_up_to(size: f64) -> Self {
        let next = size.next_up().min(f64::MAX);
        Self::of_float(2.0 * (next - next.next_down()))
    }

    fn is_dyadic(&self) -> bool {
        self.exact.is_none() && libm::frexp(self.step).0 == 0.5
    }

    /// Whether its points are floats, short of huge ones.
    pub fn has_float_multiples(&self) -> bool {
        self.is_dyadic() || (self.exact.is_none() && self.step.fract() == 0.0)
    }

    /// Whether snap rounding works this many steps from zero.
    pub fn reaches(&self, steps: f64) -> bool {
        steps.abs() <= if self.is_dyadic() { MOST_EXACT_STEPS } else { MOST_STEPS }
    }

    fn spacing(&self) -> Fraction {
        self.exact.as_ref().map_or_else(|| Fraction::of(&self.step), Fraction::of)
    }

    /// The nearest float to a whole number of steps.
    pub fn multiple(&self, steps: f64) -> f64 {
        let above = steps * self.ratio[0];
        0.0 + match self.exact {
            None => steps * self.step,
            Some(_) if above.abs() <= MOST_EXACT_STEPS && self.ratio[1].is_finite() => above / self.ratio[1],
            Some(_) => (&Fraction::of(&steps) * &self.spacing()).to_f64(),
        }
    }

    /// About how many steps from zero a coordinate is: a whole number for a point of the grid.
    pub fn steps(&self, value: f64) -> f64 {
        let steps = value / self.step;
        if self.reaches(steps) && self.multiple(nearest_whole(steps)) == value { nearest_whole(steps) } else { steps }
    }

    pub fn round(&self, point: Point) -> Point {
        point.map(|&value| match value / self.step {
            steps if self.reaches(steps) => self.multiple(nearest_whole(steps)),
            _ => {
                let Fraction { numerator, denominator } = &Fraction::of(&value) / &self.spacing();
                let steps = (numerator * 2_u8 + &denominator).div_floor(&(denominator * BigInt::from(2)));
                (&Fraction::whole(steps) * &self.spacing()).to_f64()
            }
        })
    }
}

/// A half goes up, so a pixel has its left and lower sides and not the others.
pub fn nearest_whole(value: f64) -> f64 {
    let floor = value.floor();
    // The difference is inexact only between -1/2 and 0, where it is rounded to 1/2 or more.
    floor + f64::from(u8::from(value - floor >= 0.5))
}
