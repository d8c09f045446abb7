//! What an overlay asks of a parameter on one span.

use super::germ::Germ;
use super::parameter::{AlgebraicParameter, Position};
use crate::algebra::Algebraic;
use crate::number::{DoubleDouble, DoubleWord, FloatBall, Fraction, Interval, RingNumber, Sign, Split};
use crate::predicate::Sector;
use crate::primitive::End;
use crate::span::SpanRef;

impl SpanRef {
    pub fn parameter_at_end(&self, end: End) -> AlgebraicParameter {
        self.parameter(Position::Limit(end))
    }
}

impl AlgebraicParameter {
    /// The same parameter on a copy of the span in another chain.
    pub fn on(&self, span: &SpanRef) -> Self {
        span.parameter(self.position.clone())
    }

    pub fn span(&self) -> &SpanRef {
        &self.span
    }

    /// Which end of the span this is, if it is one.
    pub fn end_of_span(&self) -> Option<End> {
        if let Position::Limit(end) = self.position { Some(end) } else { None }
    }

    /// The span's own parameter.
    pub fn on_span(&self) -> Algebraic {
        self.local()
    }

    /// Holds the span's own parameter.
    pub fn enclosure(&self) -> FloatBall {
        match &self.position {
            Position::Limit(end) if self.span.is_whole(*end) => FloatBall::exact(f64::from(*end as u8)),
            Position::Crossing(crossing, side) => {
                let Interval { low, high } = crossing.certified().parameters[*side].interval();
                FloatBall::between(low, high)
            }
            _ => FloatBall::around(self.local().to_f64()),
        }
    }

    /// The same, to about 90 bits.
    pub fn double_double(&self) -> Option<DoubleDouble<Split>> {
        if let Position::Crossing(crossing, side) = &self.position {
            return Some(crossing.certified().parameters[*side].to_double_double().0);
        }
        if let FloatBall { middle, radius: 0.0 } = self.enclosure() {
            return Some(DoubleDouble::load(&middle));
        }
        let [low, high] = self.local().enclose(160)?;
        let first = low.to_f64();
        let words = DoubleWord { high: first, low: (&low - &Fraction::of(&first)).to_f64() };
        Some(DoubleDouble::from_words(words).give_or_take(2.0 * (&high - &low).to_f64()))
    }

    /// The side of another curve that this one passes to, if floats proved that they cross here.
    pub fn toward(&self) -> Sign {
        if let Position::Crossing(crossing, side) = &self.position {
            crossing.certified().turn * Sign::of_nonzero(*side == 0)
        } else {
            Sign::Zero
        }
    }

    /// The curve as it leaves this place, if that is toward larger x.
    pub fn rightward(&self, sense: Sign) -> Option<Germ> {
        Some(self.continued(sense)).filter(|germ| germ.growth(0) == sense)
    }
}

impl Germ {
    /// Whether its tangent points below the horizontal.
    pub fn points_down(&self) -> bool {
        self.direction().sector() == Sector::SecondHalf
    }
}
