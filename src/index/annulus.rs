//! The ring that holds a circular edge. Concentric circles have boxes that all overlap, and rings that do not.
//!
//! Every bound is found in interval arithmetic. A rounded operation is within one float of its exact result,
//! at underflow too, so the floats on either side enclose that. An overflow gives an infinite end, and an end that
//! is then undefined makes the interval unbounded.

use std::ops::{Add, Mul, Sub};

use crate::number::Scalar;
use crate::primitive::{Bounds, Point};
use crate::shape::{Form, Sweep};

/// The numbers from `low` to `high`.
#[derive(Clone, Copy, Debug)]
pub struct DistanceRange {
    pub low: f64,
    pub high: f64,
}

impl DistanceRange {
    const ALL: Self = Self { low: f64::NEG_INFINITY, high: f64::INFINITY };

    fn exact(value: f64) -> Self {
        Self { low: value, high: value }
    }

    /// What holds the exact values that were rounded to `ends`.
    fn around<const N: usize>(ends: [f64; N]) -> Self {
        if ends.iter().any(|end| end.is_nan()) {
            return Self::ALL;
        }
        let low = ends.into_iter().fold(f64::INFINITY, f64::min).next_down();
        Self { low, high: ends.into_iter().fold(f64::NEG_INFINITY, f64::max).next_up() }
    }

    fn reciprocal(self) -> Self {
        if self.low > 0.0 || self.high < 0.0 { Self::around([1.0 / self.low, 1.0 / self.high]) } else { Self::ALL }
    }

    pub fn middle(self) -> f64 {
        self.low.midpoint(self.high)
    }

    pub fn union(self, other: Self) -> Self {
        Self { low: self.low.min(other.low), high: self.high.max(other.high) }
    }

    /// The lengths of the vectors with these components.
    fn length([x, y]: [Self; 2]) -> Self {
        let size = |part: Self| Self { low: part.low.max(-part.high).max(0.0), high: part.high.max(-part.low) };
        let square = size(x) * size(x) + size(y) * size(y);
        Self::around([square.low.max(0.0).sqrt(), square.high.sqrt()])
    }
}

impl Add for DistanceRange {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::around([self.low + other.low, self.high + other.high])
    }
}

impl Sub for DistanceRange {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self::around([self.low - other.high, self.high - other.low])
    }
}

impl Mul for DistanceRange {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        Self::around([self.low * other.low, self.low * other.high, self.high * other.low, self.high * other.high])
    }
}

type PointEnclosure = [DistanceRange; 2];

fn difference(a: PointEnclosure, b: PointEnclosure) -> PointEnclosure {
    [a[0] - b[0], a[1] - b[1]]
}

/// The points whose distance from `center` is in `radii`.
#[derive(Clone, Copy, Debug)]
pub struct Annulus {
    pub center: Point,
    pub radii: DistanceRange,
}

impl Annulus {
    /// One that holds the whole circle of a circular edge.
    pub fn of<S: Scalar>(form: Form<'_, S>) -> Option<Self> {
        let number = |value: &S| DistanceRange::around([value.nearest_f64()]);
        let point = |point: &Point<S>| [number(&point.x), number(&point.y)];
        match form {
            Form::Circle(circle) | Form::Around(circle, ..) => {
                Self::about(point(circle.center()), number(circle.radius()))
            }
            Form::Bulge([start, end], bulge) => {
                let bulge = number(bulge);
                Self::on_chord(point(start), point(end), (bulge.reciprocal() - bulge) * DistanceRange::exact(0.5))
            }
            Form::Through([start, opposite, _], Sweep::Full) => {
                Self::on_chord(point(start), point(opposite), DistanceRange::exact(0.0))
            }
            Form::Through([start, middle, end], _) => Self::through([start, middle, end].map(point)),
            _ => None,
        }
    }

    /// The centre lies left of the chord by the cotangent of the inscribed angle, in half chords.
    fn through([start, middle, end]: [PointEnclosure; 3]) -> Option<Self> {
        let (a, b) = (difference(start, middle), difference(end, middle));
        Self::on_chord(start, end, (a[0] * b[0] + a[1] * b[1]) * (a[0] * b[1] - a[1] * b[0]).reciprocal())
    }

    /// The circle through both ends whose centre is `half_chords` to the left of the chord's middle.
    fn on_chord(start: PointEnclosure, end: PointEnclosure, half_chords: DistanceRange) -> Option<Self> {
        let [x, y] = difference(end, start).map(|part| part * DistanceRange::exact(0.5));
        let radius = [x - y * half_chords, y + x * half_chords];
        Self::about([start[0] + radius[0], start[1] + radius[1]], DistanceRange::length(radius))
    }

    fn about(center: PointEnclosure, radius: DistanceRange) -> Option<Self> {
        let middle = center.map(DistanceRange::middle);
        let radii = shifted(radius, DistanceRange::length(difference(center, middle.map(DistanceRange::exact))));
        radii.high.is_finite().then_some(Self { center: Point::new(middle[0], middle[1]), radii })
    }

    /// The distances from `center` of the points of an edge that has this box, and perhaps this annulus.
    pub fn distances(center: Point, bounds: &Bounds, own: Option<&Self>) -> DistanceRange {
        let from_center = |Bounds { min, max }: Bounds| {
            let sides = [DistanceRange { low: min.x, high: max.x }, DistanceRange { low: min.y, high: max.y }];
            DistanceRange::length(difference(sides, [center.x, center.y].map(DistanceRange::exact)))
        };
        let by_box = from_center(*bounds);
        let Some(own) = own else { return by_box };
        let by_circle = shifted(own.radii, from_center(Bounds { min: own.center, max: own.center }));
        DistanceRange { low: by_box.low.max(by_circle.low), high: by_box.high.min(by_circle.high) }
    }

    /// Whether an edge that has this box, and perhaps this annulus, may have a point in this one.
    pub fn meets(&self, bounds: &Bounds, own: Option<&Self>) -> bool {
        let distances = Self::distances(self.center, bounds, own);
        distances.low <= self.radii.high && self.radii.low <= distances.high
    }
}

/// What `radii` become when the centre moves by `shift`, from the triangle inequality.
fn shifted(radii: DistanceRange, shift: DistanceRange) -> DistanceRange {
    DistanceRange { low: (radii - shift).low.max((shift - radii).low), high: (radii + shift).high }
}
