//! What the float tier knows about a common point.

use crate::number::{DoubleDouble, Fraction, Num, Sign, Split};
use crate::primitive::{End, Point};
use crate::span::Enclosure;

/// A parameter that is exactly a quotient of two floats, from 0 to 1. Equal ones are written alike.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Ratio {
    pub numerator: f64,
    pub denominator: f64,
}

impl Ratio {
    pub fn of_float(value: f64) -> Self {
        Self { numerator: value, denominator: 1.0 }
    }

    pub fn end(self) -> Option<End> {
        (self.numerator == 0.0).then_some(End::First).or((self.numerator == self.denominator).then_some(End::Last))
    }

    pub fn to_fraction(self) -> Fraction {
        &Fraction::of(&self.numerator) / &Fraction::of(&self.denominator)
    }

    pub fn enclosure(self) -> Enclosure {
        let inverse = Num::<DoubleDouble<Split>>::load(&self.denominator).0.reciprocal().ok();
        let inverse = inverse.expect("a denominator is a small whole number");
        if self.denominator == 1.0 {
            Enclosure::exact(self.numerator)
        } else {
            Enclosure::of(&(Num(inverse) * Num::load(&self.numerator)))
        }
    }
}

#[derive(Clone, Debug)]
pub struct Certified {
    pub parameters: [Enclosure; 2],
    /// The same, where they are known exactly. The others are strictly between 0 and 1.
    pub exact: [Option<Ratio>; 2],
    /// The ranges of both parameters in which it is the only common point.
    pub cell: [[f64; 2]; 2],
    /// The rounded coordinates, where the floats suffice.
    pub point: [Option<f64>; 2],
    /// The sign of the cross product of the two derivatives, neither of which is zero.
    pub turn: Sign,
    pub multiplicity: u32,
}

impl Certified {
    pub fn crossing(parameters: [Enclosure; 2], cell: [[f64; 2]; 2], point: [Option<f64>; 2], turn: Sign) -> Self {
        debug_assert!(!turn.is_zero());
        Self { parameters, exact: [None; 2], cell, point, turn, multiplicity: 1 }
    }

    pub fn rational(at: [Ratio; 2], point: [Option<f64>; 2], turn: Sign, multiplicity: u32) -> Self {
        debug_assert_eq!(turn.is_zero(), multiplicity > 1);
        let parameters = at.map(Ratio::enclosure);
        let cell = parameters.map(|at| [at.interval().low, at.interval().high]);
        Self { parameters, exact: at.map(Some), cell, point, turn, multiplicity }
    }

    /// The rounded point, if the floats suffice.
    #[inline]
    pub fn rounded_point(&self) -> Option<Point> {
        Some(Point::new(self.point[0]?, self.point[1]?))
    }

    pub fn swapped(mut self) -> Self {
        self.parameters.reverse();
        self.exact.reverse();
        self.cell.reverse();
        Self { turn: -self.turn, ..self }
    }

    /// With the second curve reversed, for one with no exact parameters. The cell's new ends may be
    /// rounded only if they have more bits than a cut gives.
    pub fn with_second_reversed(mut self) -> Option<Self> {
        let [low, high] = self.cell[1];
        (self.parameters[1], self.cell[1]) = (self.parameters[1].reversed(), [1.0 - high, 1.0 - low]);
        let is_exact = self.exact == [None; 2] && self.cell[1].map(|end| 1.0 - end) == [high, low];
        is_exact.then_some(Self { turn: -self.turn, ..self })
    }
}
