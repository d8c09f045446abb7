//! Whether and where a polynomial curve of low degree passes a point twice.
//!
//! A cubic `c1 t + c2 t^2 + c3 t^3` is at one point for two parameters just if their sum is `-E / D` and their
//! product `(E^2 - F D) / D^2`, where `D = c2 x c3`, `E = c1 x c3` and `F = c1 x c2` (Stone and DeRose, "A geometric
//! characterization of parametric cubic curves", ACM Transactions on Graphics 8, 1989).

use super::certified::Certified;
use super::newton::NetPair;
use crate::number::{Filter, Num, Sign, Vec2};
use crate::primitive::{End, Point};
use crate::span::{FloatPolygon, Net};

/// `D`, `E` and `F`.
#[inline(always)]
fn invariants([p, q, r, s]: [&Point; 4]) -> [Num<Filter>; 3] {
    let (first, second, third) = (p.to::<Filter>(q), q.to::<Filter>(r), r.to::<Filter>(s));
    let (c1, c2, c3) = (&first * Num::load(&3), (&second - &first) * Num::load(&3), first + third - second.doubled());
    [c2.cross(&c3), c1.cross(&c3), c1.cross(&c2)]
}

/// Whether a curve is sure to pass no point twice. That is so if no side runs against the chord, for a
/// parabola, and for a cubic where one of the tests below rules out two such parameters from 0 to 1.
pub fn is_simple(curve: &FloatPolygon) -> bool {
    let is = |value: Num<Filter>, sign: Sign| value.sign() == Ok(sign);
    let is_proved = match curve.points() {
        [p, q, r] => p.to::<Filter>(q).cross(&q.to(r)).sign().is_ok(),
        [p, q, r, s] => {
            let [d, e, f] = invariants([p, q, r, s]);
            let product = e.squared() - &f * &d;
            is((&f * &d).doubled().doubled() - e.squared() * Num::load(&3), Sign::Negative)
                | is(product.clone(), Sign::Negative)
                | is(&d * (&d + &e) + product, Sign::Negative)
                | is(&e * &d, Sign::Positive)
                | is((e + d.doubled()) * d, Sign::Negative)
        }
        _ => false,
    };
    let chord: Vec2<Filter> = curve.end(End::First).to(&curve.end(End::Last));
    let advances = |side: &[Point]| side[0] == side[1] || is(chord.dot(&side[0].to(&side[1])), Sign::Positive);
    is_proved || curve.points().windows(2).all(advances)
}

/// The control points of a polynomial cubic, if they are floats.
fn cubic(net: &Net) -> Option<[Point; 4]> {
    let mut given = net.given_points().filter(|_| net.is_polynomial && net.degree() == 3)?;
    Some([(); 4].map(|()| given.next().map_or_else(Point::default, |[x, y, _]| Point::new(x, y))))
}

/// Whether a net is a cubic that [`is_simple`]. Subdivision is slow to show that of a thin one.
pub fn has_none(net: &Net) -> bool {
    cubic(net).and_then(|points| FloatPolygon::new(points.iter())).is_some_and(|curve| is_simple(&curve))
}

/// The loop of a net that is paired with itself, if it is a polynomial cubic with one. It has no other.
pub fn of_cubic(pair: &NetPair<'_>) -> Option<Certified> {
    let invariants = invariants(cubic(pair.nets[0])?.each_ref());
    invariants[0].sign().ok()?;
    let [d, e, f] = invariants.map(|value| value.0.value());
    let middle = -0.5 * e / d;
    let reach = (f / d - 3.0 * middle * middle).sqrt();
    (middle - reach > 0.0 && middle + reach < 1.0).then_some(())?;
    // With few enough bits that it can be reversed exactly.
    let between = 1.0 - (1.0 - middle);
    let (root, cell) = (pair.certify([middle - reach, middle + reach])?, [[0.0, between], [between, 1.0]]);
    root.is_inside(cell)?.then(|| root.in_cell(cell))
}
