//! What holds a group of faces: a box, and for part of a fan, a pyramid too.

use crate::number::{Interval, least, most};
use crate::primitive::{Point3, Vector3};

#[derive(Clone, Copy, Debug)]
pub struct Bounds3 {
    pub min: [f64; 3],
    pub max: [f64; 3],
}

impl Bounds3 {
    pub const EMPTY: Self = Self { min: [f64::INFINITY; 3], max: [f64::NEG_INFINITY; 3] };

    #[inline(always)]
    pub fn of(point: [f64; 3]) -> Self {
        Self { min: point, max: point }
    }

    #[inline(always)]
    pub fn union(mut self, other: Self) -> Self {
        for axis in 0..3 {
            self.min[axis] = least(self.min[axis], other.min[axis]);
            self.max[axis] = most(self.max[axis], other.max[axis]);
        }
        self
    }

    #[inline(always)]
    pub fn overlaps(&self, other: &Self) -> bool {
        let along = |axis: usize| (self.min[axis] <= other.max[axis]) & (other.min[axis] <= self.max[axis]);
        along(0) & along(1) & along(2)
    }

    pub fn longest_side(&self) -> usize {
        let [x, y, z] = [0, 1, 2].map(|axis| self.max[axis] - self.min[axis]);
        if z > most(x, y) { 2 } else { usize::from(y > x) }
    }

    #[inline(always)]
    pub fn center(&self) -> [f64; 3] {
        let along = |axis: usize| 0.5 * self.min[axis] + 0.5 * self.max[axis];
        [along(0), along(1), along(2)]
    }
}

/// The hull of a box and, if there is one, an apex.
#[derive(Clone, Copy, Debug)]
pub struct Pyramid {
    pub apex: Option<[f64; 3]>,
    pub base: Bounds3,
}

impl Pyramid {
    /// Whether they are surely disjoint. The direction is a guess, and intervals check it.
    #[inline(never)]
    pub fn is_apart_from(&self, other: &Self) -> bool {
        let ([p, q], [r, s]) = (self.spine(), other.spine());
        // The shortest way between the spines.
        let (u, v, offset) = (q - p, s - r, p - r);
        let (uu, uv, vv, ur, vr) = (u.dot(&u), u.dot(&v), v.dot(&v), u.dot(&offset), v.dot(&offset));
        let share = |numerator: f64, denominator: f64| least(most(numerator / denominator, 0.0), 1.0);
        let on_v = share(uv * share(uv * vr - vv * ur, uu * vv - uv * uv) + vr, vv);
        let direction = offset + u * share(uv * on_v - ur, uu) - v * on_v;
        self.extent(direction).is_apart_from(other.extent(direction))
    }

    /// A segment along its length.
    fn spine(&self) -> [Point3; 2] {
        let (Bounds3 { min, max }, mut ends) = (self.base, [self.base.center(); 2]);
        if let Some(apex) = self.apex {
            ends[0] = apex;
        } else {
            let longest = self.base.longest_side();
            (ends[0][longest], ends[1][longest]) = (min[longest], max[longest]);
        }
        ends.map(Point3::from)
    }

    fn extent(&self, Vector3 { x, y, z }: Vector3) -> Interval {
        let of = |Bounds3 { min, max }: Bounds3| {
            let side = |axis: usize| Interval { low: min[axis], high: max[axis] };
            side(0) * x + side(1) * y + side(2) * z
        };
        let base = of(self.base);
        let apex = self.apex.map_or(base, |apex| of(Bounds3::of(apex)));
        Interval { low: least(base.low, apex.low), high: most(base.high, apex.high) }
    }
}
