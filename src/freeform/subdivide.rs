//! The float tier: subdivides two curves until each pair of parts provably misses, or provably
//! meets at most once, at a crossing that Newton's method then certifies.
//!
//! It either accounts for every pair of parts or gives up. Its limits only decide when to give up.
//!
//! # Why the bounds hold
//!
//! Let `u = 2^-53`, and `M` bound the homogeneous coordinates. They start within `4 u M`, and
//! every later one is an average `p + r (q - p)` of earlier ones, which inherits the larger error
//! and adds under `6 u M`, counting the rounding of `r`. Raising the degree takes under `N` rounds
//! of averages and each cut under `N`, so all stay within `e M`, for `e = 6 N (DEEPEST + 2) u`.
//! Weights likewise. The sizes that [`Net`] accepts keep this far above underflow, and nothing
//! comes near overflow; products of two differences may underflow, by less than `TINY`.

use super::control::{Control, DEEPEST, Xy, cross, extremes, minus, size};
use super::newton::{Certified, Polisher};
use crate::number::tier::with_best_product;
use crate::number::{Fused, Sign, Split};
use crate::span::{MAX_DEGREE, Net};

/// Tests of pairs of parts, after which algebra is likely to be needed anyway.
const MOST_TESTS: u32 = 400;

/// The first cut avoids the middle, where symmetric curves cross. It has few enough bits that the
/// ends of all later parts are exact.
const FIRST_CUT: f64 = 0.5 - 1237.0 / 65536.0;

/// The point is rounded on the first curve. One that is this many times smaller gives it more bits.
const FAR_SMALLER: f64 = 8.0;

const TINY: f64 = f64::MIN_POSITIVE;

/// A part of a curve, which lies in the hull of `points`, each coordinate give or take `error`.
struct Part<const N: usize, const D: usize> {
    control: Control<N, D>,
    points: [Xy; N],
    /// Infinite unless the weights are sure to be positive. It is twice what the points need, and
    /// since it is over `40 u` of any coordinate, the other half covers the roundings of a test.
    error: f64,
    extent: [[f64; 2]; 2],
    range: [f64; 2],
    depth: u32,
}

impl<const N: usize, const D: usize> Part<N, D> {
    /// `sizes` bound the coordinates and the weights.
    #[inline(always)]
    fn new(control: Control<N, D>, sizes: [f64; 2], range: [f64; 2], depth: u32) -> Self {
        let [error, weight_error] = sizes.map(|size| Control::<N, D>::ERROR * size);
        let points = control.0.map(|point| {
            if D == 2 { [point[0], point[1]] } else { [point[0] / point[D - 1], point[1] / point[D - 1]] }
        });
        let extent = [0, 1].map(|axis| extremes(points.iter().map(|point| point[axis])));
        let error = if D == 2 {
            2.0 * error
        } else {
            // `x / w` is off by at most `(error + |x / w| weight_error) / (true w)`, and a rounding.
            let ([lightest, _], reach) =
                (extremes(control.0.iter().map(|point| point[D - 1])), size(extent[0]) + size(extent[1]));
            if lightest > 2.0 * weight_error {
                4.0 * (error + 2.0 * reach * weight_error) / lightest
            } else {
                f64::INFINITY
            }
        };
        Self { control, points, error, extent, range, depth }
    }

    #[inline(always)]
    fn chord(&self) -> Xy {
        minus(self.points[N - 1], self.points[0])
    }

    /// The sides of the control polygon. With positive weights, every secant is a positive
    /// combination of them.
    #[inline(always)]
    fn sides(&self) -> impl Iterator<Item = Xy> {
        self.points.windows(2).map(|pair| minus(pair[1], pair[0]))
    }

    #[inline(always)]
    fn width(&self) -> f64 {
        self.extent[0][1] - self.extent[0][0] + self.extent[1][1] - self.extent[1][0]
    }

    /// Whether the part moves steadily along `direction`.
    fn advances(&self, direction: Xy) -> bool {
        self.sides()
            .all(|side| side[0] * direction[0] + side[1] * direction[1] > 2.0 * self.error * size(direction) + TINY)
    }

    #[inline(always)]
    fn misses(&self, other: &Self) -> bool {
        let gap = |[mine, theirs]: [[f64; 2]; 2]| (mine[0] - theirs[1]).max(theirs[0] - mine[1]);
        let across = |chord: Xy| {
            let shadows = [self, other].map(|part| extremes(part.points.iter().map(|&point| cross(chord, point))));
            gap(shadows) > (self.error + other.error) * size(chord) + TINY
        };
        let apart = |axis: usize| gap([self.extent[axis], other.extent[axis]]) > self.error + other.error;
        (apart(0) | apart(1)) || (across(self.chord()) | across(other.chord()))
    }

    /// The sign of the cross product of any two secants, if there is just one. Two common points
    /// would give a common secant, so then there is at most one.
    #[inline(always)]
    fn turn(&self, other: &Self) -> Option<Sign> {
        let [low, high] = extremes(self.sides().flat_map(|mine| other.sides().map(move |theirs| cross(mine, theirs))));
        let slack =
            2.0 * (self.error * other.width() + other.error * self.width()) + 8.0 * self.error * other.error + TINY;
        (slack.is_finite() && (low > slack || high < -slack)).then(|| Sign::of_nonzero(high < 0.0))
    }
}

/// The common points that need not be looked for.
#[derive(Clone, Copy)]
pub enum Known {
    /// Which ends of the first curve are which ends of the second.
    SharedEnds([[bool; 2]; 2]),
    /// The two are one curve, and only pairs with a smaller first parameter count.
    Diagonal,
}

struct Subdivision<'a, const N: usize, const D: usize> {
    polisher: Polisher<'a, N, D>,
    known: Known,
    tests: u32,
    found: Vec<Certified>,
}

impl<const N: usize, const D: usize> Subdivision<'_, N, D> {
    fn account_for(&mut self, a: &Part<N, D>, b: &Part<N, D>) -> Option<()> {
        self.tests += 1;
        if a.misses(b) || self.has_one_point(a, b) {
            return Some(());
        }
        // A straight part is its own hull, so cutting it gains nothing against a bent one.
        let [a_is_bent, b_is_bent] = self.polisher.nets.map(|net| net.nodes.len() > 2);
        let prefers_a = if a_is_bent == b_is_bent { a.width() >= b.width() } else { a_is_bent };
        let cuts_a = b.error.is_finite() && (!a.error.is_finite() || prefers_a);
        for half in &self.halves(if cuts_a { a } else { b })? {
            if cuts_a { self.account_for(half, b) } else { self.account_for(a, half) }?;
        }
        Some(())
    }

    fn account_for_itself(&mut self, part: &Part<N, D>) -> Option<()> {
        if part.advances(part.chord()) {
            return Some(());
        }
        let [left, right] = self.halves(part)?;
        self.account_for_itself(&left)?;
        self.account_for_itself(&right)?;
        self.account_for(&left, &right)
    }

    /// `None` if it is time to give up.
    #[inline(always)]
    fn halves(&self, part: &Part<N, D>) -> Option<[Part<N, D>; 2]> {
        if part.depth == DEEPEST || self.tests > MOST_TESTS * N as u32 / 4 {
            return None;
        }
        let share = if part.depth == 0 { FIRST_CUT } else { 0.5 };
        let ([from, to], [left, right], sizes) = (part.range, part.control.cut(share), self.polisher.sizes);
        let middle = from + share * (to - from);
        Some([
            Part::new(left, sizes, [from, middle], part.depth + 1),
            Part::new(right, sizes, [middle, to], part.depth + 1),
        ])
    }

    /// Whether the parts have exactly one common point, which is then known.
    #[inline(always)]
    fn has_one_point(&mut self, a: &Part<N, D>, b: &Part<N, D>) -> bool {
        let is_shared = |&(of_a, of_b): &(usize, usize)| match self.known {
            Known::SharedEnds(shared) => {
                shared[of_a][of_b] && a.range[of_a] == of_a as f64 && b.range[of_b] == of_b as f64
            }
            Known::Diagonal => a.range[of_a] == b.range[of_b],
        };
        if let Some((of_a, of_b)) = [(0, 0), (0, 1), (1, 0), (1, 1)].into_iter().find(is_shared) {
            // Or the two run on through their shared end like one curve that never turns back.
            let [into, out_of] = [if of_a == 1 { 1.0 } else { -1.0 }, if of_b == 0 { 1.0 } else { -1.0 }];
            let onward = [0, 1].map(|axis| into * a.chord()[axis] / a.width() + out_of * b.chord()[axis] / b.width());
            return a.turn(b).is_some()
                || (a.advances(onward.map(|part| into * part)) && b.advances(onward.map(|part| out_of * part)));
        }
        let Some(turn) = a.turn(b) else { return false };
        let (offset, area) = (minus(b.points[0], a.points[0]), cross(a.chord(), b.chord()));
        let guess = [(a, b), (b, a)].map(|(own, other)| {
            own.range[0] + (own.range[1] - own.range[0]) * (cross(offset, other.chord()) / area).clamp(0.0, 1.0)
        });
        let Some(near) = self.polisher.approach(guess, [a.range, b.range]) else { return false };
        let certified = with_best_product(
            #[inline(always)]
            || self.polisher.certify::<Fused>(near, [a.range, b.range], turn),
            || self.polisher.certify::<Split>(near, [a.range, b.range], turn),
        );
        let count = self.found.len();
        self.found.extend(certified);
        self.found.len() > count
    }
}

fn search<const N: usize, const D: usize>(a: &Net, b: &Net, known: Known) -> Option<Vec<Certified>> {
    let shift = minus(b.origin.into(), a.origin.into());
    let sizes = [a.sizes[0].max(b.sizes[0] + size(shift) * b.sizes[1]), a.sizes[1].max(b.sizes[1])];
    let controls = [Control::<N, D>::new(a, [0.0; 2]), Control::new(b, shift)];
    let [whole_a, whole_b] = controls.map(|control| Part::new(control, sizes, [0.0, 1.0], 0));
    let mut search =
        Subdivision { polisher: Polisher { nets: [a, b], controls, sizes }, known, tests: 0, found: Vec::new() };
    match known {
        Known::SharedEnds(_) => search.account_for(&whole_a, &whole_b),
        Known::Diagonal => search.account_for_itself(&whole_a),
    }?;
    Some(search.found)
}

/// All common points but the `known` ones, if they are all simple crossings that floats can prove.
pub fn crossings(a: &Net, b: &Net, known: Known) -> Option<Vec<Certified>> {
    if let Known::SharedEnds([[first, across], [back, last]]) = known
        && a.sizes[0] > FAR_SMALLER * b.sizes[0]
    {
        let found = crossings(b, a, Known::SharedEnds([[first, back], [across, last]]))?;
        return Some(found.into_iter().map(Certified::swapped).collect());
    }
    match (a.nodes.len().max(b.nodes.len()), a.is_polynomial && b.is_polynomial) {
        (..=4, true) => search::<4, 2>(a, b, known),
        (..=4, false) => search::<4, 3>(a, b, known),
        (..=8, _) => search::<8, 3>(a, b, known),
        _ => search::<{ MAX_DEGREE + 1 }, 3>(a, b, known),
    }
}
