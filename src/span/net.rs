//! Control points in pairs of floats, for the float tier.

use super::control::{to_control, weighted};
use crate::algebra::IntPoly;
use crate::number::{DoubleDouble, DoubleWord, Fraction, RingNumber, Split, power_of_two};
use crate::primitive::{Bounds, End, Point, Vector};

/// Sizes in this range keep the float tier far from underflow and overflow.
const SAFE_SIZES: std::ops::Range<f64> = power_of_two(-150)..power_of_two(150);

/// The homogeneous control points of a span, measured from a point near it.
#[derive(Clone, Debug)]
pub struct Net {
    pub origin: Point,
    pub nodes: Vec<ControlPoint>,
    /// The largest coordinate and the largest weight, in size.
    pub sizes: [f64; 2],
    /// Whether all weights are one.
    pub is_polynomial: bool,
    source: NetSource,
}

/// Where a net's exact numbers are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum NetSource {
    /// In the nodes, as they were given.
    Given,
    /// The words are exact.
    Offsets,
    /// Only the span has them.
    Rounded,
}

#[derive(Clone, Debug)]
pub struct ControlPoint {
    pub words: [DoubleWord; 3],
    /// The point and weight, with NaN for a number that is not known to be a float.
    given: [f64; 3],
}

impl Net {
    fn new(origin: Point, nodes: Vec<ControlPoint>, source: NetSource) -> Option<Self> {
        let (mut sizes, mut is_polynomial) = ([0.0_f64; 2], true);
        for ControlPoint { words: [x, y, w], .. } in &nodes {
            // Sums, unlike `max`, let NaN through.
            if !(x.high + x.low + y.high + y.low + w.high).is_finite() {
                return None;
            }
            sizes = [sizes[0].max(x.high.abs()).max(y.high.abs()), sizes[1].max(w.high.abs())];
            is_polynomial &= (w.high, w.low) == (1.0, 0.0);
        }
        let is_safe =
            sizes.iter().all(|size| SAFE_SIZES.contains(size)) && origin.x.abs() + origin.y.abs() < SAFE_SIZES.end;
        is_safe.then_some(Self { origin, nodes, sizes, is_polynomial, source })
    }

    /// From points and weights that are floats, with their box. NaN stands for a number that is none.
    pub fn given(mut points: impl ExactSizeIterator<Item = [f64; 3]>) -> Option<(Self, Bounds)> {
        let (mut nodes, mut bounds) = (Vec::with_capacity(points.len()), Bounds::EMPTY);
        let first = points.next()?;
        for given @ [x, y, weight] in std::iter::once(first).chain(points) {
            let measured = |value: f64, origin: f64| {
                let offset = DoubleDouble::<Split>::difference(&value, &origin);
                if weight == 1.0 { offset } else { offset.times(&DoubleDouble::load(&weight)) }.to_words()
            };
            nodes.push(ControlPoint {
                words: [measured(x, first[0]), measured(y, first[1]), DoubleWord { high: weight, low: 0.0 }],
                given,
            });
            bounds = bounds.union(&Bounds::at(Point::new(x, y)));
        }
        Some((Self::new(Point::new(first[0], first[1]), nodes, NetSource::Given)?, bounds))
    }

    /// From the exact offsets of points from `origin`, and weights of 1 or 2, with their box.
    pub fn offset(origin: Point, points: &[(Vector<DoubleWord>, f64)]) -> Option<(Self, Bounds)> {
        let (mut nodes, mut bounds) = (Vec::with_capacity(points.len()), Bounds::EMPTY);
        for &(Vector { x, y }, weight) in points {
            let unmoved = |offset: DoubleWord, origin: f64| if offset.high == 0.0 { origin } else { f64::NAN };
            nodes.push(ControlPoint {
                words: [x.scaled(weight), y.scaled(weight), DoubleWord { high: weight, low: 0.0 }],
                given: [unmoved(x, origin.x), unmoved(y, origin.y), weight],
            });
            bounds = bounds.union(&Bounds::at(origin).moved(x.high, y.high).moved(x.low, y.low));
        }
        Some((Self::new(origin, nodes, NetSource::Offsets)?, bounds))
    }

    pub fn rounded(polys: &[IntPoly; 3]) -> Option<Self> {
        let control = to_control(polys);
        let [x, y, unit] = control.first().filter(|first| !first[2].sign().is_zero())?;
        let origin = Point::new((x / unit).to_f64(), (y / unit).to_f64());
        origin.validate().ok()?;
        let words = |value: Fraction| {
            let value = &value / unit;
            let high = value.to_f64();
            DoubleWord { high, low: if high.is_finite() { (&value - &Fraction::of(&high)).to_f64() } else { high } }
        };
        let node = |[x, y, w]: &[Fraction; 3]| ControlPoint {
            words: [x - &(w * &Fraction::of(&origin.x)), y - &(w * &Fraction::of(&origin.y)), w.clone()].map(words),
            given: [f64::NAN; 3],
        };
        Self::new(origin, control.iter().map(node).collect(), NetSource::Rounded)
    }

    /// The homogeneous control points, unless they were rounded.
    pub fn exact_control(&self) -> Option<Vec<[Fraction; 3]>> {
        let exact = |ControlPoint { words, given: [x, y, weight] }: &ControlPoint| match self.source {
            NetSource::Given => Some(weighted(x, y, Some(weight))),
            NetSource::Offsets => {
                let [x, y, weight] = weighted(&self.origin.x, &self.origin.y, Some(weight));
                let moved = |part, DoubleWord { high, low }| &(&part + &Fraction::of(&high)) + &Fraction::of(&low);
                Some([moved(x, words[0]), moved(y, words[1]), weight])
            }
            NetSource::Rounded => None,
        };
        self.nodes.iter().map(exact).collect()
    }

    pub fn given_points(&self) -> impl Iterator<Item = [f64; 3]> {
        self.nodes.iter().map(|node| node.given)
    }

    pub fn given_end(&self, end: End) -> Option<Point> {
        let [x, y, _] = self.nodes[end as usize * (self.nodes.len() - 1)].given;
        (self.source == NetSource::Given).then(|| Point::new(x + 0.0, y + 0.0))
    }

    /// A coordinate that is the same all along, if it is known to be.
    pub fn fixed_coordinate(&self, axis: usize) -> Option<f64> {
        let first = self.nodes[0].given[axis];
        self.given_points().all(|point| point[axis] == first).then_some(first + 0.0)
    }
}
