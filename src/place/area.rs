//! The area inside rings of legs, correctly rounded.
//!
//! It is the shoelace sum over the chords, plus a circular segment for each arc, with an integral in
//! place of each free-form leg. Double-doubles settle nearly every case. Balls of growing precision settle all else but a tie between two
//! floats, and only a tie is summed as fractions.

use std::collections::BTreeMap;

use num_bigint::BigInt;
use num_rational::BigRational;

use super::Place;
use super::integral::{enclosure, swept};
use super::leg::Leg;
use super::position::coordinates;
use super::quick_area::{TreeSum, in_double_doubles};
use crate::number::{Ball, Exact, Num, Precision, Scalar, Sign, Surd, Vec2, tier};
use crate::predicate::Carrier;
use crate::primitive::Point;

/// An enclosure that is good to this many bits and still holds a tie is taken to be at that tie,
/// unless the area is a fraction, which is then found exactly.
const TIE_BITS: u64 = 256;

/// The area inside closed rings of legs: positive where they run counter-clockwise.
///
/// Each leg of a ring must start where the one before it ends, and the first where the last ends.
/// The result is the nearest `f64` to the exact area, however much cancels. The one exception is an
/// area with curves or roots that is within `2^-256` of its size from a tie between two floats; that
/// is rounded as the tie. The rings are walked more than once if the area is a close call.
///
/// ```
/// use bezout::{Axis, Circle, Heading, Shape, signed_area};
///
/// let circle = Circle::new([7, 7], 1)?;
/// let east = circle.extremes(Axis::X).remove(0);
/// let ring = [circle.leg([east.clone(), east], Heading::Forward)?];
/// assert_eq!(signed_area([ring]), std::f64::consts::PI);
/// # Ok::<(), bezout::Error>(())
/// ```
pub fn signed_area<'a, S: Scalar>(rings: impl IntoIterator<Item: IntoIterator<Item = Leg<'a, S>>> + Clone) -> f64 {
    if let Some(area) = tier::is_tiered::<S>().then(|| in_double_doubles(rings.clone())).flatten() {
        return area;
    }
    let mut precision = Precision(128);
    loop {
        if let Some(area) = in_balls(rings.clone(), precision) {
            let [low, high] = area.rounded_ends();
            if low == high {
                return low;
            }
            if area.is_good_to(TIE_BITS) {
                let even = if low.to_bits() % 2 == 0 { low } else { high };
                return in_fractions(rings.into_iter().flatten()).unwrap_or(even);
            }
        }
        precision.0 *= 2;
    }
}

fn in_fractions<'a, S: Scalar>(legs: impl Iterator<Item = Leg<'a, S>>) -> Option<f64> {
    // Ties come from grids, where few denominators occur, each many times.
    let mut by_denominator = BTreeMap::<BigInt, BigInt>::new();
    for leg in legs {
        let ends = leg.curve.is_linear().then_some(&leg.ends)?;
        let [from, to] = ends.each_ref().map(|end| end.exact_point().map(|value| value.to_rational()));
        let term = from.x? * to.y? - from.y? * to.x?;
        let (numerator, denominator) = term.into_raw();
        *by_denominator.entry(denominator).or_default() += numerator;
    }
    let mut sum = TreeSum::<Exact>::new();
    for (denominator, numerator) in by_denominator {
        sum.add(Num::load(&BigRational::new_raw(numerator, denominator)));
    }
    sum.half()
}

fn in_balls<'a, S: Scalar>(
    rings: impl IntoIterator<Item: IntoIterator<Item = Leg<'a, S>>>,
    precision: Precision,
) -> Option<Ball> {
    let survey = Survey { precision, right_angle: precision.atan(&Ball::whole(1))?.scaled(1) };
    let mut area = Ball::default();
    for ring in rings {
        let mut legs = ring.into_iter().peekable();
        let Some(first) = legs.peek() else { continue };
        let mut from = survey.place(&first.ends[0])?;
        for leg in legs {
            let to = survey.place(&leg.ends[1])?;
            if leg.spans.is_empty() {
                area = precision.add(&area, &survey.cross(&from, &to).scaled(-1));
            }
            for range in &leg.spans {
                let part = swept(range, precision)?;
                area = precision.add(&area, &if leg.heading.sense() == Sign::Positive { part } else { part.negated() });
            }
            if leg.curve.is_round() {
                area = precision.add(&area, &survey.circular_segment(&leg, &from, &to)?);
            }
            from = to;
        }
    }
    Some(area)
}

/// Measures in balls of one precision.
struct Survey {
    precision: Precision,
    right_angle: Ball,
}

impl Survey {
    fn place<S: Scalar>(&self, place: &Place<'_, S>) -> Option<Point<Ball>> {
        if let Some(pin) = place.pin() {
            return self.point(&coordinates(pin));
        }
        let Point { x, y } = place.exact_point().map(|part| enclosure(&part.to_algebraic(), self.precision));
        Some(Point::new(x?, y?))
    }

    fn point(&self, point: &Surd<Exact, 2>) -> Option<Point<Ball>> {
        let weight = self.precision.enclose(&point.weight)?;
        let coordinate = |index| {
            let Ok(numerator) = point.numerator(index);
            self.precision.divide(&self.precision.enclose(&numerator)?, &weight)
        };
        Some(Point::new(coordinate(0)?, coordinate(1)?))
    }

    fn between(&self, from: &Point<Ball>, to: &Point<Ball>) -> Point<Ball> {
        Point::new(self.precision.subtract(&to.x, &from.x), self.precision.subtract(&to.y, &from.y))
    }

    fn cross(&self, a: &Point<Ball>, b: &Point<Ball>) -> Ball {
        self.precision.subtract(&self.precision.multiply(&a.x, &b.y), &self.precision.multiply(&a.y, &b.x))
    }

    /// The signed area between an arc and its chord.
    ///
    /// With half the chord `h`, and the centre at distance `d` from the chord on the side away
    /// from the arc, half the sweep is `pi/2 - 2 atan(d / (r + h))` for every sweep, and the area
    /// is `r^2` times that, less `d h`.
    fn circular_segment<S: Scalar>(&self, leg: &Leg<'_, S>, from: &Point<Ball>, to: &Point<Ball>) -> Option<Ball> {
        let precision = self.precision;
        let turned = |value: Ball| if leg.turn() == Sign::Negative { value.negated() } else { value };
        let carrier = Carrier::<Exact, S>::new(leg.curve);
        let (circle, anchor) = (carrier.at_anchor(), carrier.anchor().map_or_else(Vec2::zero, Point::load));
        let weight = -circle.bend.doubled();
        let square = precision.divide(&precision.enclose(&circle.norm)?, &precision.enclose(&weight.squared())?)?;
        let chord = self.between(from, to);
        if chord.x.may_be_zero() && chord.y.may_be_zero() && leg.is_full_turn() {
            return Some(turned(precision.multiply(&square, &self.right_angle).scaled(1)));
        }
        let center = self.point(&Surd::quotient(circle.gradient, weight).with_offset(anchor))?;
        let [across, up] = [&chord.x, &chord.y].map(|part| precision.multiply(part, part));
        let half_chord = precision.sqrt(&precision.add(&across, &up)).scaled(-1);
        let triangle = turned(self.cross(&chord, &self.between(from, &center))).scaled(-1);
        let distance = precision.divide(&triangle, &half_chord)?;
        let tangent = precision.divide(&distance, &precision.add(&precision.sqrt(&square), &half_chord))?;
        let half_sweep = precision.subtract(&self.right_angle, &precision.atan(&tangent)?.scaled(1));
        Some(turned(precision.subtract(&precision.multiply(&square, &half_sweep), &triangle)))
    }
}
