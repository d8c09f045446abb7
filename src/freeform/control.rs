//! Control points in plain floats, and de Casteljau's rule on them.
//!
//! # Why the bound holds
//!
//! Let `u = 2^-53`, and `M` bound the homogeneous coordinates. They start within `6 u M`, and every
//! later one is an average `p + r (q - p)` of earlier ones, which inherits the larger error and adds
//! under `6 u M`, counting the rounding of `r`. Raising the degree takes under `N` rounds of averages,
//! and so does each cut or evaluation. So after `k` of those all are within `6 N (k + 2) u M`. Weights
//! likewise. The sizes that [`Net`] accepts keep this far above underflow, and far below overflow.

use crate::number::{ROUNDOFF, least, most};
use crate::span::Net;

pub type Xy = [f64; 2];

#[inline(always)]
pub fn cross(a: Xy, b: Xy) -> f64 {
    a[0] * b[1] - a[1] * b[0]
}

#[inline(always)]
pub fn dot(a: Xy, b: Xy) -> f64 {
    a[0] * b[0] + a[1] * b[1]
}

#[inline(always)]
pub fn minus(a: Xy, b: Xy) -> Xy {
    [a[0] - b[0], a[1] - b[1]]
}

#[inline(always)]
pub fn scaled(a: Xy, factor: f64) -> Xy {
    [a[0] * factor, a[1] * factor]
}

#[inline(always)]
pub fn size(a: Xy) -> f64 {
    a[0].abs() + a[1].abs()
}

/// As `std::array::from_fn`, which is often not inlined.
#[inline(always)]
pub fn each<const N: usize, T: Copy>(make: impl Fn(usize) -> T) -> [T; N] {
    let mut items = [make(0); N];
    for (index, item) in items.iter_mut().enumerate().skip(1) {
        *item = make(index);
    }
    items
}

/// The least and the greatest of `count` pairs, on each axis.
#[inline(always)]
pub fn extremes(count: usize, pair: impl Fn(usize) -> Xy) -> [Xy; 2] {
    let (mut low, mut high) = (pair(0), pair(0));
    for index in 1..count {
        let next = pair(index);
        (low, high) =
            ([least(low[0], next[0]), least(low[1], next[1])], [most(high[0], next[0]), most(high[1], next[1])]);
    }
    [low, high]
}

/// A homogeneous point with its first and second derivative.
#[derive(Clone, Copy)]
pub struct Jet(pub [[f64; 3]; 3]);

impl Jet {
    /// The point in the plane, its velocity and its acceleration. The last two only make guesses.
    #[inline(always)]
    pub fn projected(&self) -> [Xy; 3] {
        let [(point, w), (slope, dw), (bend, ddw)] =
            each(|order| ([self.0[order][0], self.0[order][1]], self.0[order][2]));
        if (w, dw, ddw) == (1.0, 0.0, 0.0) {
            return [point, slope, bend];
        }
        let point = scaled(point, 1.0 / w);
        let velocity = scaled(minus(slope, scaled(point, dw)), 1.0 / w);
        [point, velocity, scaled(minus(minus(bend, scaled(velocity, 2.0 * dw)), scaled(point, ddw)), 1.0 / w)]
    }
}

/// `N` control points with `D` coordinates: two, or three with weights.
#[derive(Clone, Copy)]
pub struct Control<const N: usize, const D: usize>(pub [[f64; D]; N]);

#[inline(always)]
fn average<const D: usize>(p: [f64; D], q: [f64; D], share: f64) -> [f64; D] {
    each(|axis| p[axis] + share * (q[axis] - p[axis]))
}

/// How far a coordinate among `count` can be off after so many cuts, for each unit of the largest.
pub const fn error_after(count: usize, cuts: u32) -> f64 {
    6.0 * count as f64 * (cuts + 2) as f64 * ROUNDOFF
}

impl<const N: usize, const D: usize> Control<N, D> {
    /// The net, moved by `shift` and raised to this degree.
    #[inline(always)]
    pub fn new(net: &Net, shift: Xy) -> Self {
        let mut points = [[0.0; D]; N];
        for (point, node) in points.iter_mut().zip(&net.nodes) {
            let [x, y, w] = each(|axis| node.words[axis].high);
            *point = each(|axis| [x + shift[0] * w, y + shift[1] * w, w][axis]);
        }
        for count in net.nodes.len()..N {
            points[count] = points[count - 1];
            (1..count).rev().for_each(|index| {
                points[index] = average(points[index], points[index - 1], index as f64 / count as f64)
            });
        }
        Self(points)
    }

    #[inline(always)]
    pub fn cut(&self, share: f64) -> [Self; 2] {
        let (mut left, mut right) = (self.0, self.0);
        for (round, point) in left.iter_mut().enumerate().skip(1) {
            for index in 0..N - round {
                right[index] = average(right[index], right[index + 1], share);
            }
            *point = right[0];
        }
        [Self(left), Self(right)]
    }

    /// The point is within the error of one cut, and the first derivative within `2 N` times that.
    #[inline(always)]
    pub fn at(&self, t: f64) -> Jet {
        let mut points = self.0;
        for round in 1..N - 2 {
            for index in 0..N - round {
                points[index] = average(points[index], points[index + 1], t);
            }
        }
        let [p, q, r] = [points[0], points[1], points[2]];
        let (from, to, degree) = (average(p, q, t), average(q, r, t), (N - 1) as f64);
        let slope: [f64; D] = each(|axis| degree * (to[axis] - from[axis]));
        let bend = each(|axis| degree * (degree - 1.0) * (p[axis] - 2.0 * q[axis] + r[axis]));
        let homogeneous = |point: [f64; D], weight| [point[0], point[1], if D == 2 { weight } else { point[D - 1] }];
        Jet([homogeneous(average(from, to, t), 1.0), homogeneous(slope, 0.0), homogeneous(bend, 0.0)])
    }
}
