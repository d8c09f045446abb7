//! The circles of one radius.

use super::between::{Between, dispatch};
use super::pairing::{Meeting, Pairing};
use super::side::{Branch, Side};
use super::solve::{Found, Problem};
use crate::algebra::Real;
use crate::number::{Exact, Scalar};
use crate::primitive::{Point, Vector};

/// Two offsets of each shape, and two common points for each pair of offsets.
const MOST_SOLUTIONS: usize = 8;

/// Every circle of one radius that touches two shapes. See [`fit_circle`](super::fit_circle).
#[derive(Clone, Debug)]
pub struct Fits<'a, S = f64> {
    between: Between<'a, S>,
    radius: S,
    list: List,
}

#[derive(Clone, Debug)]
struct List {
    found: [Found; MOST_SOLUTIONS],
    /// Indices into `found`, in the order of the centres.
    order: [u8; MOST_SOLUTIONS],
    count: usize,
    is_infinite: bool,
}

impl List {
    #[inline(never)]
    fn fill<'a, S: Scalar>(&mut self, problem: &Problem<'_, impl Pairing<'a, S>, S>) {
        self.is_infinite = problem.each(|found| {
            self.found[self.count] = found;
            self.count += 1;
        });
        if !self.rank_by_rounded_x() {
            self.order = std::array::from_fn(|index| index as u8);
            self.order[..self.count]
                .sort_unstable_by(|&a, &b| problem.order(&self.found[usize::from(a)], &self.found[usize::from(b)]));
        }
    }

    /// Counts instead of sorting, whose branches cannot be predicted. False if there is a tie.
    #[inline(always)]
    fn rank_by_rounded_x(&mut self) -> bool {
        let (found, mut taken) = (&self.found[..self.count], 0_u32);
        for (index, own) in found.iter().enumerate() {
            let rank = found.iter().filter(|other| other.center.x < own.center.x).count();
            self.order[rank] = index as u8;
            taken |= 1 << rank;
        }
        taken + 1 == 1 << self.count
    }
}

impl<'a, S: Scalar> Fits<'a, S> {
    #[inline]
    pub(super) fn new(between: Between<'a, S>, radius: S) -> Self {
        let list = List { found: [Found::NOTHING; _], order: [0; _], count: 0, is_infinite: false };
        let mut fits = Self { between, radius, list };
        dispatch!(between, &fits.radius, problem => fits.list.fill(&problem));
        fits
    }

    /// The isolated circles, in the order of their exact centres: by x, then by y.
    #[inline]
    pub fn iter(&self) -> impl ExactSizeIterator<Item = Fit<'a, S>> + DoubleEndedIterator {
        let List { found, order, count, .. } = &self.list;
        order[..*count].iter().map(|&index| Fit::new(self.between, self.radius.clone(), found[usize::from(index)]))
    }

    /// How many isolated circles there are.
    pub fn len(&self) -> usize {
        self.list.count
    }

    /// Whether there is no isolated circle. There may still be [infinitely many](Self::is_infinite).
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Whether a continuous family of circles fits, as between parallel lines a diameter apart.
    pub fn is_infinite(&self) -> bool {
        self.list.is_infinite
    }
}

/// One circle that touches two shapes. Each of its numbers is the nearest `f64` to the exact value.
#[derive(Clone, Debug)]
pub struct Fit<'a, S = f64> {
    between: Between<'a, S>,
    radius: S,
    found: Found,
}

impl<'a, S: Scalar> Fit<'a, S> {
    #[inline(always)]
    pub(super) fn new(between: Between<'a, S>, radius: S, found: Found) -> Self {
        Self { between, radius, found }
    }

    /// The centre.
    pub fn center(&self) -> Point {
        self.found.center
    }

    /// The radius that was asked for.
    pub fn radius(&self) -> &S {
        &self.radius
    }

    /// How this circle lies with respect to the first shape, and to the second.
    pub fn sides(&self) -> [Side; 2] {
        self.between.reordered(self.found.sides)
    }

    /// Which of two mirror images this is, or `None` if no other circle has its sides.
    pub fn branch(&self) -> Option<Branch> {
        Branch::BOTH.into_iter().find(|branch| branch.sign() == self.found.branch)
    }

    /// The point of tangency on the first shape, and on the second.
    #[inline]
    pub fn touches(&self) -> [Point; 2] {
        self.between.reordered(self.found.touches)
    }

    /// The derivative of the centre by the radius, or `None` where two solutions merge: at a limit
    /// radius, and where the two shapes touch each other at this circle's point of tangency.
    pub fn velocity(&self) -> Option<Vector> {
        let velocity = || dispatch!(self.between, &self.radius, problem => problem.velocity(&self.found)).into();
        self.has_velocity().then(velocity)
    }

    /// The exact centre.
    pub fn exact_center(&self) -> Point<Real> {
        let [center, ..] = self.exact_points();
        center
    }

    /// The exact points of tangency.
    pub fn exact_touches(&self) -> [Point<Real>; 2] {
        let [_, touches @ ..] = self.exact_points();
        self.between.reordered(touches)
    }

    /// The exact velocity.
    pub fn exact_velocity(&self) -> Option<Vector<Real>> {
        self.has_velocity().then(|| {
            let Ok(velocity) =
                dispatch!(self.between, &self.radius, problem => problem.velocity_surd::<Exact>(&self.found));
            Real::components(&velocity).into()
        })
    }

    fn exact_points(&self) -> [Point<Real>; 3] {
        let points = dispatch!(self.between, &self.radius, problem => problem.exact_points(&self.found));
        points.map(|point| Real::components(&point).into())
    }

    fn has_velocity(&self) -> bool {
        self.found.meeting != Meeting::Merged
    }
}
