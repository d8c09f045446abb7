//! Control points in double-doubles, for the float tier.

use super::control::to_control;
use super::polygon::FloatPolygon;
use crate::algebra::IntPoly;
use crate::number::{
    DoubleDouble, DoubleWord, Fraction, Interval, Num, Product, ROUNDOFF, RingNumber, Split, most, power_of_two,
    two_sum,
};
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
    /// How far a coordinate and a weight can be off, beyond what a [`DoubleWord`] allows. That is at
    /// most `u` of their sizes.
    pub errors: [f64; 2],
    /// How many more control points are known to be at the first and at the last one.
    pub repeats: [usize; 2],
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

impl ControlPoint {
    fn point(&self) -> Point {
        Point::new(self.given[0] + 0.0, self.given[1] + 0.0)
    }
}

impl Net {
    #[inline(always)]
    fn new(origin: Point, nodes: Vec<ControlPoint>, source: NetSource) -> Option<Self> {
        let (mut sizes, mut is_polynomial, mut sum) = ([0.0_f64; 2], true, 0.0);
        for ControlPoint { words: [x, y, w], .. } in &nodes {
            // Sums, unlike comparisons, let NaN through.
            sum += x.high + x.low + y.high + y.low + w.high;
            sizes = [most(sizes[0], most(x.high.abs(), y.high.abs())), most(sizes[1], w.high.abs())];
            is_polynomial &= (w.high, w.low) == (1.0, 0.0);
        }
        let is_safe = sum.is_finite()
            && sizes.iter().all(|size| SAFE_SIZES.contains(size))
            && origin.x.abs() + origin.y.abs() < SAFE_SIZES.end;
        let is_repeat = |pair: &&[ControlPoint]| pair[0].point() == pair[1].point();
        let repeats =
            [nodes.windows(2).take_while(is_repeat).count(), nodes.windows(2).rev().take_while(is_repeat).count()];
        is_safe.then_some(Self { origin, nodes, sizes, errors: [0.0; 2], repeats, is_polynomial, source })
    }

    /// From points and weights that are floats, with their box. NaN stands for a number that is none.
    #[inline]
    pub fn given(points: impl ExactSizeIterator<Item = [f64; 3]>) -> Option<(Self, Bounds)> {
        let (mut nodes, mut bounds, mut origin) = (Vec::with_capacity(points.len()), Bounds::EMPTY, None);
        for given @ [x, y, weight] in points {
            let origin = origin.get_or_insert(Point::new(x, y));
            let mut offset =
                [DoubleDouble::<Split>::difference(&x, &origin.x), DoubleDouble::difference(&y, &origin.y)];
            if weight != 1.0 {
                offset = offset.map(|part| part.times(&DoubleDouble::load(&weight)));
            }
            let words = [offset[0].to_words(), offset[1].to_words(), DoubleWord { high: weight, low: 0.0 }];
            nodes.push(ControlPoint { words, given });
            bounds = bounds.union(&Bounds::at(Point::new(x, y)));
        }
        Some((Self::new(origin?, nodes, NetSource::Given)?, bounds))
    }

    /// For the float tier, without a chain.
    pub fn of_polygon(polygon: &FloatPolygon) -> Option<Self> {
        Some(Self::given(polygon.points().iter().map(|point| [point.x, point.y, 1.0]))?.0)
    }

    /// From the exact offsets of points from `origin`, and weights of 1 or 2, with their box.
    pub fn offset(origin: Point, points: &[(Vector<DoubleWord>, f64)]) -> Option<(Self, Bounds)> {
        let (mut nodes, mut bounds) = (Vec::with_capacity(points.len()), Bounds::EMPTY);
        for &(Vector { x, y }, weight) in points {
            let moved = |offset: DoubleWord, origin: f64| match two_sum(origin, offset.high) {
                (sum, 0.0) if offset.low == 0.0 => sum,
                _ => f64::NAN,
            };
            nodes.push(ControlPoint {
                words: [x.scaled(weight), y.scaled(weight), DoubleWord { high: weight, low: 0.0 }],
                given: [moved(x, origin.x), moved(y, origin.y), weight],
            });
            bounds = bounds.union(&Bounds::at(origin).moved(x.high, y.high).moved(x.low, y.low));
        }
        Some((Self::new(origin, nodes, NetSource::Offsets)?, bounds))
    }

    /// From homogeneous points that are measured from `origin` and known to within their errors, and
    /// the ends that are known to be floats.
    pub fn enclosed(origin: Point, points: &[[Num<DoubleDouble<Split>>; 3]], ends: [Option<Point>; 2]) -> Option<Self> {
        let mut errors = [0.0; 2];
        let mut node = |point: &[Num<DoubleDouble<Split>>; 3]| {
            let parts = point.each_ref().map(|part| part.0.to_parts());
            errors = [errors[0] + parts[0].1 + parts[1].1, errors[1] + parts[2].1];
            ControlPoint { words: parts.map(|(words, _)| words), given: [f64::NAN; 3] }
        };
        let mut nodes: Vec<_> = points.iter().map(&mut node).collect();
        for (index, end) in [0, points.len() - 1].into_iter().zip(ends) {
            nodes[index].given = end.map_or([f64::NAN; 3], |end| [end.x, end.y, f64::NAN]);
        }
        let net = Self::new(origin, nodes, NetSource::Rounded)?;
        let is_close = (0..2).all(|kind| errors[kind] <= ROUNDOFF * net.sizes[kind]);
        // Weights that round to one need not be one.
        is_close.then_some(Self { errors, is_polynomial: false, ..net })
    }

    /// For an enclosed net whose weights are known to be one.
    pub fn with_unit_weights(self) -> Self {
        Self { is_polynomial: true, errors: [self.errors[0], 0.0], ..self }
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
        let node = |(index, [x, y, w]): (usize, &[Fraction; 3])| {
            let is_end = index % (control.len() - 1) == 0 && !w.sign().is_zero();
            let given = |part: &Fraction| if is_end { (part / w).exact_f64() } else { f64::NAN };
            ControlPoint {
                words: [x - &(w * &Fraction::of(&origin.x)), y - &(w * &Fraction::of(&origin.y)), w.clone()].map(words),
                given: [given(x), given(y), f64::NAN],
            }
        };
        (control.len() > 1)
            .then(|| Self::new(origin, control.iter().enumerate().map(node).collect(), NetSource::Rounded))?
    }

    pub fn degree(&self) -> usize {
        self.nodes.len() - 1
    }

    /// The homogeneous control points in an exact ring, unless they were rounded.
    pub fn exact_control<R: RingNumber>(&self) -> Option<impl Iterator<Item = [Num<R>; 3]>> {
        let exact = |ControlPoint { words, given }: &ControlPoint| {
            let weight = Num::<R>::load(&given[2]);
            let weighted = |value: f64| if given[2] == 1.0 { Num::load(&value) } else { Num::load(&value) * &weight };
            let [x, y] = [(0, self.origin.x), (1, self.origin.y)].map(|(axis, origin)| match self.source {
                NetSource::Given => weighted(given[axis]),
                _ => weighted(origin) + Num::load(&words[axis].high) + Num::load(&words[axis].low),
            });
            [x, y, weight]
        };
        (self.source != NetSource::Rounded).then(|| self.nodes.iter().map(exact))
    }

    /// The points and weights, if they were given as floats.
    pub fn given_points(&self) -> Option<impl DoubleEndedIterator<Item = [f64; 3]> + Clone> {
        (self.source == NetSource::Given).then(|| self.nodes.iter().map(|node| node.given))
    }

    /// The point at an end, if it is known to be a float.
    #[inline]
    pub fn given_end(&self, end: End) -> Option<Point> {
        Some(self.nodes[end as usize * self.degree()].point()).filter(|point| point.validate().is_ok())
    }

    /// The control point nearest to an end that is not there, if the points were given as floats.
    pub fn given_neighbour(&self, end: End) -> Option<Point> {
        let steps = self.repeats[end as usize] + 1;
        let index = if end == End::First { steps } else { self.degree() - steps };
        (self.source == NetSource::Given).then(|| self.nodes[index].point())
    }

    /// One control point, with all that it can be off by.
    #[inline(always)]
    pub fn node<P: Product>(&self, index: usize, axis: usize) -> Num<DoubleDouble<P>> {
        Num(DoubleDouble::from_words_within(self.nodes[index].words[axis], self.errors[axis / 2]))
    }

    /// The box of the control points, if all weights are sure to be positive.
    pub fn hull(&self) -> Option<Bounds> {
        (0..self.nodes.len()).try_fold(Bounds::EMPTY, |bounds, index| {
            let [x, y, w] = [0, 1, 2].map(|axis| self.node::<Split>(index, axis).0.to_interval());
            let [x, y] = [x / w + Interval::exact(self.origin.x), y / w + Interval::exact(self.origin.y)];
            let corners = Bounds { min: Point::new(x.low, y.low), max: Point::new(x.high, y.high) };
            (w.low > 0.0).then(|| bounds.union(&corners))
        })
    }

    /// A coordinate that is the same all along, if it is known to be.
    pub fn fixed_coordinate(&self, axis: usize) -> Option<f64> {
        let first = self.nodes[0].given[axis];
        self.nodes.iter().all(|node| node.given[axis] == first).then_some(first + 0.0)
    }
}
