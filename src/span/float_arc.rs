//! Chains for circular arcs without big numbers. Each stands in for an exact chain with the same spans
//! and the same parameter on each, which is made only if algebra needs it.

use super::chain::{Chain, Closure};
use super::conic::quarter_net;
use super::lazy::Lazy;
use super::net::Net;
use super::rational_span::{Limit, Span};
use super::reparametrization::{Approximate, FloatAngle};
use crate::number::{Interval, Num, ROUNDOFF, RingNumber, SMALL_ANGLE, Sign, Surd, Vec2, angle, power_of_two};
use crate::primitive::{Bounds, Point, Vector};

/// The angle of a vector, as [`Reparametrization::angle`](super::Reparametrization::angle) rounds it.
/// `None` for a flat arc too.
fn sweep_of(Vec2 { x, y }: Vec2<Approximate>) -> Option<f64> {
    let signs = [x.0.sign().ok()?, y.0.sign().ok()?];
    let length = x.clone().signed(signs[0]) + y.clone().signed(signs[1]);
    let share = |part: Num<Approximate>, sign: Sign| {
        if sign.is_zero() { Some([0.0]) } else { Surd::quotient([part], length.clone()).round().ok() }
    };
    Some(angle(share(x, signs[0])?[0], share(y, signs[1])?[0])).filter(|&sweep| sweep >= SMALL_ANGLE)
}

/// The power of two at or below the larger of two numbers' sizes, if they leave no doubt. One that is
/// exactly at a power of two does, unless the difference is seen to be zero.
fn leading_power(parts: [&Num<Approximate>; 2]) -> Option<Num<Approximate>> {
    let sizes = [parts[0].clone().signed(parts[0].sign().ok()?), parts[1].clone().signed(parts[1].sign().ok()?)];
    let largest = sizes[0].0.to_float().0.max(sizes[1].0.to_float().0);
    let power = Num::load(&power_of_two(Some(libm::ilogb(largest)).filter(|exponent| exponent.abs() < 100)?));
    let reaches =
        |size: &Num<Approximate>, bound: &Num<Approximate>| Some((size - bound).sign().ok()? != Sign::Negative);
    let [reached, passed] =
        [&power, &power.doubled()].map(|bound| Some(reaches(&sizes[0], bound)? || reaches(&sizes[1], bound)?));
    (reached? && !passed?).then_some(power)
}

impl Chain {
    /// As [`Self::arc`]. With `k` for its power of two, `D = k (1 - s) + w s`, so the weights are `k^2`,
    /// `k Re w` and `|w|^2`, and the offsets from the start are the chord times 0, `k conj(w) / 2` and `|w|^2`.
    pub fn float_arc(ends: [Point; 2], w: Vec2<Approximate>, exact: Lazy<Vec<Span>>) -> Option<Self> {
        let (k, chord, turn) = (leading_power([&w.x, &w.y])?, ends[0].to::<Approximate>(&ends[1]), w.y.sign().ok()?);
        let middle = (&chord * &w.x + chord.right() * &w.y) * (&k * Num::load(&0.5));
        let last = &chord * w.norm();
        let control =
            [[Num::zero(), Num::zero(), k.squared()], [middle.x, middle.y, &k * &w.x], [last.x, last.y, w.norm()]];
        let net = Net::enclosed(ends[0], &control, ends.map(Some))?;
        // From a half turn on, every point is within a diameter, `|chord| |w| / |Im w|`, of the start.
        let bounds = net.hull().unwrap_or_else(|| {
            let [chord, w] = [&chord, &w].map(|vector| [&vector.x, &vector.y].map(|part| part.0.to_interval()));
            let length = |parts: [Interval; 2]| Interval::exact(parts[0].size()) + Interval::exact(parts[1].size());
            let reach = (length(chord) * length(w) / w[1]).size();
            let [x, y] = [ends[0].x, ends[0].y].map(|part| Interval::around(part, reach));
            Bounds { min: Point::new(x.low, y.low), max: Point::new(x.high, y.high) }
        });
        let (slope, height) = (&w.x - &k, w.y.clone().signed(turn));
        let (constant, linear) = (k.squared(), (&k * &slope).doubled());
        let angle = FloatAngle {
            cosine: [constant.clone(), linear.clone(), slope.squared() - height.squared()],
            sine: [Num::zero(), (&k * &height).doubled(), (&slope * &height).doubled()],
            norm: [constant, linear, slope.squared() + height.squared()],
            sweep: sweep_of(Vec2::new(w.x.squared() - height.squared(), (&w.x * &height).doubled()))?,
        };
        let span = Span::standing_in((net, bounds), [Limit::Whole, Limit::Whole], angle, (exact, 0));
        Some(Self::new(vec![span], Closure::Open))
    }

    /// As [`Self::ellipse`] for an arc of a circle, with no `to` for a full turn.
    pub fn float_around(
        center: Point,
        radius: f64,
        from: Vector,
        to: Option<Vector>,
        exact: Lazy<Vec<Span>>,
    ) -> Option<Self> {
        let ((first, start), (mut last, stop)) = (quadrant_and_limit(from)?, quadrant_and_limit(to.unwrap_or(from))?);
        let wraps = match (start, stop) {
            _ if to.is_none() || last != first => last <= first,
            (Some(start), Some(stop)) => (start - stop).sign()? == Sign::Positive,
            (_, stop) => stop.is_none(),
        };
        last += 4 * usize::from(wraps);
        let from = from.load::<Approximate>();
        let sweep = to.map_or(Some(std::f64::consts::TAU), |to| {
            sweep_of(Vec2::new(from.dot(&to.load()), from.cross(&to.load())))
        })?;
        let span = |quadrant: usize| {
            let limit = |is_here: bool, at: Option<Interval>| at.filter(|_| is_here).map_or(Limit::Whole, Limit::Near);
            let limits = [limit(quadrant == first, start), limit(quadrant == last, stop)];
            let angle = angle_from((0..quadrant).fold(from.clone(), |from, _| from.right()), sweep);
            let net = quarter_net(center, radius, quadrant % 4)?;
            Some(Span::standing_in(net, limits, angle, (exact.clone(), quadrant - first)))
        };
        let spans = (first..last + usize::from(stop.is_some())).map(span).collect::<Option<_>>()?;
        Some(Self::new(spans, if to.is_none() { Closure::Closed } else { Closure::Open }))
    }

    /// As [`Self::ellipse`] for the full turn from `start` through the opposite point.
    pub fn float_turn([start, opposite]: [Point; 2], exact: Lazy<Vec<Span>>) -> Option<Self> {
        let to_center = start.to::<Approximate>(&opposite) * Num::load(&0.5);
        let ends = [Some(start), None, Some(opposite), None, Some(start)];
        let span = |quadrant: usize| {
            let turned = |vector| (0..quadrant).fold(vector, |vector: Vec2<Approximate>, _| vector.left());
            let spoke = turned(-to_center.clone());
            let control = [(spoke.clone(), 1), (&spoke + spoke.left(), 1), (spoke.left(), 2)].map(|(spoke, weight)| {
                let Vec2 { x, y } = (spoke + &to_center) * Num::load(&weight);
                [x, y, Num::load(&weight)]
            });
            let net = Net::enclosed(start, &control, [ends[quadrant], ends[quadrant + 1]])?;
            let from = (0..quadrant).fold(Vec2::new(Num::one(), Num::zero()), |from, _| from.right());
            let (bounds, angle) = (net.hull()?, angle_from(from, std::f64::consts::TAU));
            Some(Span::standing_in((net, bounds), [Limit::Whole, Limit::Whole], angle, (exact.clone(), quadrant)))
        };
        Some(Self::new((0..4).map(span).collect::<Option<_>>()?, Closure::Closed))
    }
}

/// The angle from a direction to `(1 - s^2, 2 s)`.
fn angle_from(Vec2 { x, y }: Vec2<Approximate>, sweep: f64) -> FloatAngle {
    // Both are floats.
    let size = |part: &Num<Approximate>| Num::load(&part.0.to_float().0.abs());
    let length = size(&x) + size(&y);
    FloatAngle {
        cosine: [x.clone(), y.doubled(), -&x],
        sine: [-&y, x.doubled(), y],
        norm: [length.clone(), Num::zero(), length],
        sweep,
    }
}

/// A direction as quarter turns and, unless that is all, the tangent of half the rest: `y / (x + |v|)`.
/// No term is negative, so the five roundings cost under `8u` of it. The squares are within the normal
/// range, or else negligible beside one that is.
fn quadrant_and_limit(Vector { mut x, mut y }: Vector) -> Option<(usize, Option<Interval>)> {
    (power_of_two(-200)..power_of_two(200)).contains(&(x.abs() + y.abs())).then_some(())?;
    let mut quadrant = 0;
    while x <= 0.0 || y < 0.0 {
        (x, y, quadrant) = (y, -x, quadrant + 1);
    }
    let tangent = y / (x + (x * x + y * y).sqrt());
    Some((quadrant, (y != 0.0).then(|| Interval::around(tangent, 8.0 * ROUNDOFF * tangent))))
}
