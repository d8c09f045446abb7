//! The area inside rings of legs, correctly rounded.
//!
//! It is the shoelace sum over the chords, plus a circular segment for each arc. Pairs of floats
//! settle nearly every polygon. Balls of growing precision settle all else but a tie between two
//! floats, and only a tie is summed as fractions.

use std::collections::BTreeMap;

use num_bigint::BigInt;
use num_rational::BigRational;

use super::leg::Leg;
use super::one_root::{Pin, Site, locate};
use super::position::coordinates;
use crate::number::{Ball, DoubleDouble, Exact, Num, Precision, RingNumber, Scalar, Sign, Split, Surd, Vec2, tier};
use crate::predicate::Carrier;
use crate::primitive::{End, Point};

/// An enclosure that is good to this many bits and still holds a tie is taken to be at that tie,
/// unless the area is a fraction, which is then found exactly.
const TIE_BITS: u64 = 256;

/// The area inside closed rings of legs: positive where they run counter-clockwise.
///
/// Each leg of a ring must start where the one before it ends, and the first where the last ends.
/// The result is the nearest `f64` to the exact area, however much cancels. The one exception is an
/// area with arcs or roots that is within `2^-256` of its size from a tie between two floats; that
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
    if let Some(area) = tier::is_tiered::<S>().then(|| in_pairs(rings.clone())).flatten() {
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

/// Adds terms in a balanced tree. That keeps a float error bound logarithmic in their number, and
/// the operands of an exact sum alike in length.
struct TreeSum<R> {
    partial: Vec<Num<R>>,
    count: u64,
}

impl<R: RingNumber> TreeSum<R> {
    fn new() -> Self {
        Self { partial: Vec::new(), count: 0 }
    }

    fn add(&mut self, term: Num<R>) {
        self.count += 1;
        let kept = self.partial.len() - self.count.trailing_zeros() as usize;
        let sum = self.partial.drain(kept..).rev().fold(term, |sum, earlier| sum + earlier);
        self.partial.push(sum);
    }

    fn half(self) -> Option<f64> {
        let total = self.partial.into_iter().rev().fold(Num::zero(), |sum, earlier| sum + earlier);
        Surd::quotient([total], Num::load(&2)).round().ok().map(|[half]| half + 0.0)
    }
}

/// Each ring is measured from an input point of its own, so that its distance from the origin
/// costs no precision.
fn in_pairs<'a, S: Scalar>(rings: impl IntoIterator<Item: IntoIterator<Item = Leg<'a, S>>>) -> Option<f64> {
    let mut sum = TreeSum::new();
    for ring in rings {
        let mut legs = ring.into_iter().peekable();
        let Some(first) = legs.peek() else { continue };
        let base = first.curve.vertex(End::First)?;
        let mut from = pair_offset(first.pins[0], base)?;
        for leg in legs {
            let to = pair_offset(leg.pins[1], base).filter(|_| leg.curve.is_linear())?;
            sum.add(from.cross(&to));
            from = to;
        }
    }
    sum.half()
}

fn pair_offset<S: Scalar>((host, site): Pin<'_, S>, base: &Point<S>) -> Option<Vec2<DoubleDouble<Split>>> {
    if let Site::Vertex(vertex) = site {
        return Some(base.to(vertex));
    }
    let (offset, weight) = locate::<DoubleDouble<Split>, S>(host, site).offset_from(Some(base)).ok()?;
    Some(offset * Num(weight.0.reciprocal().ok()?))
}

fn in_fractions<'a, S: Scalar>(legs: impl Iterator<Item = Leg<'a, S>>) -> Option<f64> {
    // Ties come from grids, where few denominators occur, each many times.
    let mut by_denominator = BTreeMap::<BigInt, BigInt>::new();
    for leg in legs {
        let [from, to] = leg.ends.each_ref().map(|end| end.exact_point().map(|value| value.to_rational()));
        let term = Some(from.x? * to.y? - from.y? * to.x?).filter(|_| leg.curve.is_linear())?;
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
        let mut from = survey.point(&coordinates(first.pins[0]))?;
        for leg in legs {
            let to = survey.point(&coordinates(leg.pins[1]))?;
            area = precision.add(&area, &survey.cross(&from, &to).scaled(-1));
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
