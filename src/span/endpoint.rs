//! Where a span starts or ends.

use crate::algebra::Algebraic;
use crate::number::{Fraction, Scalar};
use crate::primitive::Point;

/// An end of a span, without big numbers where it was given as floats.
#[derive(Clone, Debug)]
pub enum Endpoint {
    Float(Point),
    Exact([Algebraic; 2]),
}

impl Endpoint {
    pub fn of<S: Scalar>(point: &Point<S>) -> Self {
        let floats = point.map(S::exact_f64);
        if floats.validate().is_ok() { Self::Float(floats) } else { Self::Exact(exact(point)) }
    }

    pub fn exact(&self) -> [Algebraic; 2] {
        match self {
            Self::Float(point) => exact(point),
            Self::Exact(point) => point.clone(),
        }
    }
}

fn exact<S: Scalar>(point: &Point<S>) -> [Algebraic; 2] {
    [&point.x, &point.y].map(|part| Algebraic::Rational(Fraction::of(part)))
}

impl PartialEq for Endpoint {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Float(mine), Self::Float(theirs)) => mine == theirs,
            _ => self.exact() == other.exact(),
        }
    }
}
