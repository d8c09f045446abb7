//! Control points in plain floats, and de Casteljau's rule on them.

use crate::number::ROUNDOFF;
use crate::span::Net;

/// Cuts of one curve, after which algebra is likely to be needed anyway.
pub const DEEPEST: u32 = 13;

pub type Xy = [f64; 2];

pub fn cross(a: Xy, b: Xy) -> f64 {
    a[0] * b[1] - a[1] * b[0]
}

pub fn minus(a: Xy, b: Xy) -> Xy {
    [a[0] - b[0], a[1] - b[1]]
}

pub fn size(a: Xy) -> f64 {
    a[0].abs() + a[1].abs()
}

/// The least and the greatest.
#[inline(always)]
pub fn extremes(values: impl Iterator<Item = f64>) -> [f64; 2] {
    values.fold([f64::INFINITY, f64::NEG_INFINITY], |[low, high], value| {
        [if value < low { value } else { low }, if value > high { value } else { high }]
    })
}

/// `N` control points with `D` coordinates: two, or three with weights.
#[derive(Clone, Copy)]
pub struct Control<const N: usize, const D: usize>(pub [[f64; D]; N]);

#[inline(always)]
pub fn average<const D: usize>(p: [f64; D], q: [f64; D], share: f64) -> [f64; D] {
    std::array::from_fn(|axis| p[axis] + share * (q[axis] - p[axis]))
}

impl<const N: usize, const D: usize> Control<N, D> {
    /// How far a computed coordinate can be off, for each unit of the largest.
    pub const ERROR: f64 = 6.0 * N as f64 * (DEEPEST + 2) as f64 * ROUNDOFF;

    /// The net, moved by `shift` and raised to this degree.
    pub fn new(net: &Net, shift: Xy) -> Self {
        let mut points = [[0.0; D]; N];
        for (point, node) in points.iter_mut().zip(&net.nodes) {
            let [x, y, w] = node.words.map(|words| words.high);
            *point = std::array::from_fn(|axis| [x + shift[0] * w, y + shift[1] * w, w][axis]);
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

    /// The homogeneous point and its derivative.
    #[inline(always)]
    pub fn at(&self, t: f64) -> [[f64; 3]; 2] {
        let mut points = self.0;
        for round in 1..N - 1 {
            for index in 0..N - round {
                points[index] = average(points[index], points[index + 1], t);
            }
        }
        let (point, slope) =
            (average(points[0], points[1], t), |axis: usize| (N - 1) as f64 * (points[1][axis] - points[0][axis]));
        if D == 2 {
            [[point[0], point[1], 1.0], [slope(0), slope(1), 0.0]]
        } else {
            [[point[0], point[1], point[D - 1]], [slope(0), slope(1), slope(D - 1)]]
        }
    }
}
