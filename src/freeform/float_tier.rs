//! Two spans, without algebra where floats can prove the answer.

use super::common_point::{CommonPoint, LocalContact};
use super::crossing::Crossing;
use super::merge::HitCollector;
use super::parameter::Position;
use super::subdivide::{self, Known};
use crate::number::tier::{Tier, count};
use crate::number::{DoubleDouble, RingNumber, Split, Vec2};
use crate::primitive::{End, Point};
use crate::span::{Net, SpanRef};

/// The way that a net leaves one of its ends, if its points were given as floats.
fn leaving(net: &Net, end: End) -> Vec2<DoubleDouble<Split>> {
    let mut points = net.given_points().skip(end as usize * (net.nodes.len() - 2)).map(|[x, y, _]| Point::new(x, y));
    let [first, second] = [points.next(), points.next()].map(Option::unwrap_or_default);
    first.to(&second)
}

/// Adds all hits of two spans, or adds nothing and returns false.
pub fn settle(spans: &[SpanRef; 2], found: &mut HitCollector) -> bool {
    let (Some(a), Some(b)) = (&spans[0].net, &spans[1].net) else { return false };
    let mut shared = [[false; 2]; 2];
    let corners = [End::First, End::Last].map(|of_a| [End::First, End::Last].map(|of_b| [of_a, of_b]));
    for &[of_a, of_b] in corners.as_flattened() {
        if a.given_end(of_a).is_some_and(|end| b.given_end(of_b) == Some(end)) {
            // A shared end with parallel or vanishing derivatives needs algebra for its multiplicity.
            if leaving(a, of_a).cross(&leaving(b, of_b)).0.sign().is_ok_and(|turn| !turn.is_zero()) {
                shared[of_a as usize][of_b as usize] = true;
            } else {
                return false;
            }
        }
    }
    if !settle_besides(spans, Known::SharedEnds(shared), found) {
        return false;
    }
    for &[of_a, of_b] in corners.as_flattened().iter().filter(|&&[of_a, of_b]| shared[of_a as usize][of_b as usize]) {
        found.point(
            CommonPoint::new(spans[0].parameter(Position::Limit(of_a)), spans[1].parameter(Position::Limit(of_b))),
            LocalContact::CROSSING,
        );
    }
    true
}

/// As [`settle`], for all hits but the `known` ones.
pub fn settle_besides(spans: &[SpanRef; 2], known: Known, found: &mut HitCollector) -> bool {
    let (Some(a), Some(b)) = (&spans[0].net, &spans[1].net) else { return false };
    let Some(crossings) = subdivide::crossings(a, b, known) else { return false };
    count(Tier::Pair);
    for crossing in Crossing::all(spans, crossings) {
        let [a, b] = [0, 1].map(|side| spans[side].parameter(Position::Crossing(crossing.clone(), side)));
        found.point(CommonPoint::new(a, b), LocalContact::CROSSING);
    }
    true
}
