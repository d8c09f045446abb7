//! The area inside rings of legs in double-doubles, which settle all but close calls and rational curves.

use std::sync::LazyLock;

use super::departure::Heading;
use super::leg::Leg;
use super::one_root::{Site, locate};
use super::{Place, PlaceDefinition};
use crate::freeform::AlgebraicParameter;
use crate::number::{
    Ball, DoubleDouble, DoubleWord, Exact, FineBall, Num, Precision, RingNumber, Scalar, Split, Surd, Vec2,
    power_of_two,
};
use crate::predicate::Carrier;
use crate::primitive::Point;

type Fine = DoubleDouble<Split>;

/// The arc tangents of the sixteenths from 0 to 1.
static ARC_TANGENTS: LazyLock<[Option<DoubleWord>; 17]> = LazyLock::new(|| {
    std::array::from_fn(|sixteenths| {
        let precision = Precision(160);
        let angle = precision.atan(&Ball::whole(sixteenths as i32).scaled(-4))?;
        let [high, _] = angle.rounded_ends();
        let [low, _] = precision.subtract(&angle, &precision.enclose(&Num::<Exact>::load(&high))?).rounded_ends();
        Some(DoubleWord { high, low })
    })
});

/// Adds terms in a balanced tree. That keeps a float error bound logarithmic in their number, and
/// the operands of an exact sum alike in length.
pub struct TreeSum<R> {
    partial: Vec<Num<R>>,
    count: u64,
}

impl<R: RingNumber> TreeSum<R> {
    pub fn new() -> Self {
        Self { partial: Vec::new(), count: 0 }
    }

    pub fn add(&mut self, term: Num<R>) {
        self.count += 1;
        let kept = self.partial.len() - self.count.trailing_zeros() as usize;
        let sum = self.partial.drain(kept..).rev().fold(term, |sum, earlier| sum + earlier);
        self.partial.push(sum);
    }

    pub fn half(self) -> Option<f64> {
        let total = self.partial.into_iter().rev().fold(Num::zero(), |sum, earlier| sum + earlier);
        Surd::quotient([total], Num::load(&2)).round().ok().map(|[half]| half + 0.0)
    }
}

/// Each ring is measured from an input point of its own, if its first leg has one, so that its
/// distance from the origin costs no precision.
pub fn in_double_doubles<'a, S: Scalar>(
    rings: impl IntoIterator<Item: IntoIterator<Item = Leg<'a, S>>>,
) -> Option<f64> {
    let mut sum = TreeSum::new();
    for ring in rings {
        let mut legs = ring.into_iter().peekable();
        let Some(first) = legs.peek() else { continue };
        let base = if first.curve.is_freeform() { None } else { Carrier::<Fine, S>::new(first.curve).anchor() };
        let mut from = offset(&first.ends[0], base)?;
        for leg in legs {
            let to = offset(&leg.ends[1], base)?;
            if leg.spans.is_empty() {
                let [a, b, c, d] = [&from.x, &to.y, &from.y, &to.x].map(FineBall::of);
                sum.add((a * b - c * d).to_double_double());
            }
            if leg.curve.is_round() {
                sum.add(twice_circular_segment(&leg, [&from, &to], base)?);
            }
            for range in &leg.spans {
                let part = twice_swept(range, in_floats(base))?;
                sum.add(if leg.heading == Heading::Forward { part } else { -part });
            }
            from = to;
        }
    }
    sum.half()
}

fn in_floats<S: Scalar>(base: Option<&Point<S>>) -> Point {
    base.map_or(Point::default(), |base| base.map(S::exact_f64))
}

fn reciprocal(value: Num<Fine>) -> Option<Num<Fine>> {
    value.0.reciprocal().ok().map(Num)
}

#[inline(never)]
fn offset<S: Scalar>(place: &Place<'_, S>, base: Option<&Point<S>>) -> Option<Vec2<Fine>> {
    match &place.definition {
        PlaceDefinition::Site(Site::Vertex(vertex)) => Some(base.map_or_else(|| vertex.load(), |base| base.to(vertex))),
        PlaceDefinition::Site(site) => {
            let (offset, weight) = locate::<Fine, S>(place.curve, *site).offset_from(base).ok()?;
            let inverse = FineBall::of(&weight).reciprocal()?;
            let [x, y] = [&offset.x, &offset.y].map(|part| (FineBall::of(part) * inverse).to_double_double());
            Some(Vec2::new(x, y))
        }
        PlaceDefinition::Freeform(common, _) => {
            common.parameters.iter().flatten().find_map(|parameter| point_at(parameter, in_floats(base)))
        }
    }
}

/// As the enclosures have it, where its formula is derived.
#[inline(never)]
fn twice_circular_segment<S: Scalar>(
    leg: &Leg<'_, S>,
    [from, to]: [&Vec2<Fine>; 2],
    base: Option<&Point<S>>,
) -> Option<Num<Fine>> {
    let carrier = Carrier::<Fine, S>::new(leg.curve);
    let (circle, anchor) = (carrier.at_anchor(), carrier.anchor()?);
    let held = |vector: &Vec2<Fine>| [&vector.x, &vector.y].map(FineBall::of);
    let (scale, two) = (FineBall::of(&-circle.bend.doubled()).reciprocal()?, FineBall::exact(2.0));
    let (square, right_angle) = (FineBall::of(&circle.norm) * scale * scale, known_arc_tangent(16.0)? * two);
    let ([x, y], turn) = (held(&(to - from)), FineBall::exact(f64::from(leg.turn() as i8)));
    let Some(length) = (x * x + y * y).sqrt() else {
        return leg.is_full_turn().then(|| (square * right_angle * two * two * turn).to_double_double());
    };
    let (inward, anchor) =
        (held(&circle.gradient), held(&(base.map_or_else(|| anchor.load(), |base| base.to(anchor)) - from)));
    let triangle = (x * (inward[1] * scale + anchor[1]) - y * (inward[0] * scale + anchor[0])) * turn;
    let tangent = triangle * two * ((square.sqrt()? * two + length) * length).reciprocal()?;
    let half_sweep = right_angle - arc_tangent(tangent)? * two;
    Some(((square * half_sweep * two - triangle) * turn).to_double_double())
}

fn known_arc_tangent(sixteenths: f64) -> Option<FineBall> {
    let words = (*ARC_TANGENTS.get(sixteenths.abs() as usize)?)?;
    Some(FineBall::of(&Num(Fine::from_words(words.scaled(sixteenths.signum())))))
}

/// For a tangent of size up to 1.
///
/// With the nearest sixteenth `k`, the rest has the tangent `z = (t - k) / (1 + t k)`, within 1/32.
/// Of its series, the terms from `z^7` to `z^17` are summed in floats. They are within `2^-37`, and
/// lose under 30 roundings of that, counting that of `z`; those that are left out are within `2^-99`;
/// and the error of `z` counts under `z^6 <= 2^-30` in them.
fn arc_tangent(tangent: FineBall) -> Option<FineBall> {
    let sixteenths = (16.0 * tangent.rough()).round();
    let nearest = FineBall::exact(sixteenths / 16.0);
    let rest = (tangent - nearest) * (FineBall::exact(1.0) + tangent * nearest).reciprocal()?;
    let (z, square) = (rest.rough(), rest * rest);
    let tail = [17.0, -15.0, 13.0, -11.0, 9.0, -7.0].iter().fold(0.0, |sum, divisor| sum * z * z + 1.0 / divisor);
    let mut tail = FineBall::exact(tail * (z * z * z) * (z * z * z) * z);
    tail.radius = power_of_two(-84) + power_of_two(-29) * rest.radius;
    let [third, fifth] = [3.0, 5.0].map(|divisor| FineBall::exact(divisor).reciprocal());
    let sum = known_arc_tangent(sixteenths)? + rest + rest * square * (square * fifth? - third?) + tail;
    (z.abs() + rest.radius < 0.0313).then_some(sum)
}

/// The terms of a polynomial span whose control points are floats, measured from `base`.
fn power_basis(parameter: &AlgebraicParameter, base: Point) -> Option<Vec<Vec2<Fine>>> {
    let net = parameter.span().net.as_ref().filter(|net| net.is_polynomial)?;
    let mut terms: Vec<_> = net.given_points()?.map(|[x, y, _]| base.to(&Point::new(x, y))).collect();
    let (degree, mut binomial) = (terms.len() - 1, 1);
    for order in 1..=degree {
        (order..=degree).rev().for_each(|index| terms[index] = &terms[index] - &terms[index - 1]);
    }
    for (power, term) in terms.iter_mut().enumerate() {
        *term = &*term * Num::load(&(binomial as f64));
        binomial = binomial * (degree - power) / (power + 1);
    }
    Some(terms)
}

fn point_at(parameter: &AlgebraicParameter, base: Point) -> Option<Vec2<Fine>> {
    let (terms, t) = (power_basis(parameter, base)?, FineBall::of(&Num(parameter.double_double()?)));
    let at = |part: fn(&Vec2<Fine>) -> &Num<Fine>| {
        let value = terms.iter().rev().map(|term| FineBall::of(part(term))).reduce(|sum, term| sum * t + term);
        value.map(FineBall::to_double_double)
    };
    Some(Vec2::new(at(|term| &term.x)?, at(|term| &term.y)?))
}

/// The integral of `p x p'`, which has the terms `(j - i) / (i + j) (c_i x c_j) t^(i + j)` for `i < j`.
fn twice_swept(range: &[AlgebraicParameter; 2], base: Point) -> Option<Num<Fine>> {
    let terms = power_basis(&range[0], base)?;
    // A crossing's parameter is far coarser than a double-double, whose bound its powers would ruin.
    let ends = [range[0].double_double()?, range[1].double_double()?].map(|end| FineBall::of(&Num(end)));
    let mut sums = [FineBall::exact(0.0); 2];
    for power in (1..2 * terms.len() - 2).rev() {
        let pairs = ((power + 1).saturating_sub(terms.len())..power.div_ceil(2)).map(|i| (i, power - i));
        let parts = pairs.map(|(i, j)| terms[i].cross(&terms[j]) * Num::load(&((j - i) as f64)));
        let term = parts.reduce(|sum, part| sum + part)? * reciprocal(Num::load(&(power as f64)))?;
        sums = [0, 1].map(|end| (sums[end] + FineBall::of(&term)) * ends[end]);
    }
    Some((sums[1] - sums[0]).to_double_double())
}
