//! Chains for ellipses, circles and their arcs.

use std::f64::consts::TAU;
use std::sync::LazyLock;

use num_bigint::BigInt;
use num_traits::{Signed, Zero};

use super::chain::{Chain, Closure};
use super::control::control;
use super::net::Net;
use super::rational_span::{Floats, Limit, Span};
use super::reparametrization::{AngleRange, Reparametrization};
use crate::algebra::{Algebraic, IntPoly, RootRange};
use crate::number::{DoubleWord, Fraction};
use crate::primitive::{Bounds, Point, Vector};

type Coordinates = [Fraction; 2];

/// A direction as a number of quarter turns and the tangent of half the rest, which is below one.
fn quadrant_and_parameter([mut x, mut y]: [BigInt; 2]) -> (usize, Algebraic) {
    let mut quadrant = 0;
    while !x.is_positive() || y.is_negative() {
        (x, y, quadrant) = (y, -x, quadrant + 1);
    }
    (quadrant, IntPoly::new(vec![-&y, x * 2, y]).distinct_roots(RootRange::Unit).swap_remove(0))
}

/// The cosine and sine over their denominator, in one quadrant.
fn unit_circle(quadrant: usize) -> [IntPoly; 3] {
    let first = [IntPoly::of([1, 0, -1]), IntPoly::of([0, 2]), IntPoly::of([1, 0, 1])];
    (0..quadrant).fold(first, |[cosine, sine, norm], _| [-sine, cosine, norm])
}

/// A quarter of the unit circle.
struct Quadrant {
    /// Coordinates of -1, 0 or 1 and weights of 1 or 2, so their products with a radius are exact
    /// unless they overflow, which [`Net`] refuses.
    control: Vec<(Point, f64)>,
    reparametrization: Reparametrization,
}

static QUADRANTS: LazyLock<[Quadrant; 4]> = LazyLock::new(|| {
    [0, 1, 2, 3].map(unit_circle).map(|polys| Quadrant {
        control: control(&polys).expect("the weights are positive"),
        reparametrization: Reparametrization::angle(polys, &AngleRange::Radians),
    })
});

pub fn quarter_net(center: Point, radius: f64, quadrant: usize) -> Option<(Net, Bounds)> {
    let offset = |index: usize| {
        let (Point { x, y }, weight) = QUADRANTS[quadrant].control[index];
        (Vector::new(x, y).map(|part| DoubleWord { high: part * radius, low: 0.0 }), weight)
    };
    Net::offset(center, &[0, 1, 2].map(offset))
}

impl Chain {
    /// As a whole [`Self::ellipse`], without big numbers. NaN stands for a number that is no float.
    pub fn circle(center: Point, radius: f64) -> Option<Self> {
        let span = |index: usize| {
            Some(Span::of_net(quarter_net(center, radius, index)?, QUADRANTS[index].reparametrization.clone()))
        };
        Some(Self::round(vec![span(0)?, span(1)?, span(2)?, span(3)?], Closure::Seamless))
    }

    fn round(spans: Vec<Span>, closure: Closure) -> Self {
        let mut chain = Self::new(spans, closure);
        if closure == Closure::Seamless {
            chain.domain = [0.0, TAU];
        }
        chain
    }

    /// `center + u cos + v sin`, whole or from one direction `(cos, sin)` to another, with a span
    /// for each quadrant. The axes `u` and `v` are not parallel.
    pub fn ellipse([center, u, v]: [Coordinates; 3], arc: Option<[Coordinates; 2]>, floats: Floats) -> Self {
        let [center_x, center_y, ux, uy, vx, vy, unit] =
            Fraction::whole_multiples([&center[0], &center[1], &u[0], &u[1], &v[0], &v[1], &Fraction::whole(1)]);
        let whole = |direction: &Coordinates| Fraction::whole_multiples(direction.each_ref());
        let [from, to] =
            arc.as_ref().map_or_else(|| [(); 2].map(|()| [1.into(), BigInt::ZERO]), |arc| arc.each_ref().map(whole));
        let turn = [&from[0] * &to[0] + &from[1] * &to[1], &from[0] * &to[1] - &from[1] * &to[0]];
        let (sweep, closure) = match &arc {
            None => (AngleRange::Radians, Closure::Seamless),
            Some(_) if turn[1].is_zero() && turn[0].is_positive() => (AngleRange::FullTurn, Closure::Closed),
            Some(_) => (AngleRange::To(turn), Closure::Open),
        };
        let ((first, start), (mut last, stop)) = (quadrant_and_parameter(from.clone()), quadrant_and_parameter(to));
        if (last, &stop) <= (first, &start) {
            last += 4;
        }
        let limit = |is_here: bool, at: &Algebraic| {
            if is_here && *at != Algebraic::whole(0) { Limit::At(at.clone()) } else { Limit::Whole }
        };
        let span = |quadrant: usize| {
            let [cosine, sine, norm] = unit_circle(quadrant);
            let mix = |a: &BigInt, b: &BigInt| cosine.scaled(a) + sine.scaled(b);
            let polys =
                [norm.scaled(&center_x) + mix(&ux, &vx), norm.scaled(&center_y) + mix(&uy, &vy), norm.scaled(&unit)];
            let sine_cosine =
                [mix(&from[0], &from[1]), mix(&-&from[1], &from[0]), norm.scaled(&(from[0].abs() + from[1].abs()))];
            Span::new(
                polys,
                [limit(quadrant == first, &start), limit(quadrant == last, &stop)],
                Reparametrization::angle(sine_cosine, &sweep),
                floats,
            )
        };
        Self::round((first..last + usize::from(stop != Algebraic::whole(0))).filter_map(span).collect(), closure)
    }

    /// The circular arc between two points that sweeps twice the angle of `half_sweep`.
    ///
    /// With `w` for that as a complex number and `D = 1 - s + w s`, it is
    /// `start + (end - start) s conj(w) D / |D|^2`, and has then swept twice the angle of `D`.
    pub fn arc([start, end]: [Coordinates; 2], half_sweep: Coordinates, floats: Floats) -> Self {
        let [px, py, qx, qy, unit] =
            Fraction::whole_multiples([&start[0], &start[1], &end[0], &end[1], &Fraction::whole(1)]);
        let [wx, wy] = Fraction::whole_multiples(half_sweep.each_ref());
        // Stands for one, so that `w` is about as long, and the parameter runs evenly.
        let one: BigInt = BigInt::from(1) << (wx.bits().max(wy.bits()) - 1);
        let (dx, dy) = (IntPoly::new(vec![one.clone(), &wx - one]), IntPoly::new(vec![BigInt::ZERO, wy.clone()]));
        let norm = &dx * &dx + &dy * &dy;
        let [along, across] =
            [dx.scaled(&wx) + dy.scaled(&wy), dy.scaled(&wx) - dx.scaled(&wy)].map(|part| &part * &IntPoly::of([0, 1]));
        let (chord_x, chord_y) = (qx - &px, qy - &py);
        let polys = [
            norm.scaled(&px) + along.scaled(&chord_x) - across.scaled(&chord_y),
            norm.scaled(&py) + along.scaled(&chord_y) + across.scaled(&chord_x),
            norm.scaled(&unit),
        ];
        let sine_cosine = [&dx * &dx - &dy * &dy, (&dx * &dy).scaled(&(wy.signum() * 2)), norm];
        let reparametrization =
            Reparametrization::angle(sine_cosine, &AngleRange::To([&wx * &wx - &wy * &wy, wx * wy.abs() * 2]));
        Self::new(
            Span::new(polys, [Limit::Whole, Limit::Whole], reparametrization, floats).into_iter().collect(),
            Closure::Open,
        )
    }
}
