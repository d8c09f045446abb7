//! The circles of one radius.

use super::between::{Between, check_radius, dispatch};
use super::pairing::{OffsetIntersection, Pairing};
use super::side::{Branch, Side};
use super::solve::{Found, Problem};
use crate::algebra::Real;
use crate::error::Error;
use crate::number::{Exact, Scalar};
use crate::operations::Shape;
use crate::primitive::{Point, Vector};
use crate::sort::insertion_sort;

/// Two offsets of each shape, and two common points for each pair of offsets.
const MOST_SOLUTIONS: usize = 8;

/// Finds every circle of `radius` that touches both `a` and `b`, each a line, a circle or a point.
///
/// Which circles exist, and their order, is exact. A given circle is not its own solution.
///
/// # Laws
///
/// - There are at most eight, in the order of their exact centres: by x, then by y.
/// - Swapping the shapes gives the same circles, with their sides and points of tangency swapped.
/// - Reversing a line exchanges its left and right.
/// - Scaling all by a power of two scales the points, and keeps the velocities.
/// - Every scalar that can hold the input gives the same answer.
///
/// ```
/// use bezout::fit::{Side, fit_circle};
/// use bezout::{Circle, Line, Point};
///
/// let (floor, pipe) = (Line::through([0, 0], [1, 0])?, Circle::new([0, 5], 2)?);
/// let fits = fit_circle(&floor, &pipe, 3)?;
/// let first = fits.iter().next().unwrap();
/// assert_eq!((fits.len(), first.sides()), (2, [Side::Left, Side::Outside]));
/// assert_eq!(first.center(), Point::new(-21_f64.sqrt(), 3.0));
/// # Ok::<(), bezout::Error>(())
/// ```
#[inline]
#[doc(alias("fillet", "tangent circle"))]
pub fn fit_circle<'a, S: Scalar>(a: &'a impl Shape<S>, b: &'a impl Shape<S>, radius: S) -> Result<Fits<'a, S>, Error> {
    Between::new(a, b)?.circles(radius)
}

impl<'a, S: Scalar> Between<'a, S> {
    /// See [`fit_circle`].
    #[inline]
    pub fn circles(self, radius: S) -> Result<Fits<'a, S>, Error> {
        check_radius(&radius)?;
        Ok(Fits::new(self, radius))
    }

    /// The isolated circle with these `sides`, if there is one. Of two, `branch` says which.
    pub fn circle(self, radius: S, sides: [Side; 2], branch: Branch) -> Result<Option<Fit<'a, S>>, Error> {
        check_radius(&radius)?;
        let found = dispatch!(self, &radius, problem => problem.one(self.reordered(sides), branch));
        Ok(found.map(|found| Fit::new(self, radius, found)))
    }

    /// The isolated circle on the same side of each shape as `point`, if there is one. Of two, it
    /// is the one on the same side of their mirror line.
    ///
    /// A point on a shape counts as `Left` or `Outside`, and one on the mirror line picks the circle
    /// that [`fit_circle`] lists first. No point picks a circle that is `Around`.
    pub fn pick(self, radius: S, point: impl Into<Point<S>>) -> Result<Option<Fit<'a, S>>, Error> {
        let point = point.into();
        point.validate()?;
        check_radius(&radius)?;
        let found = dispatch!(self, &radius, problem => problem.pick(&point));
        Ok(found.map(|found| Fit::new(self, radius, found)))
    }
}

/// Every circle of one radius that touches two shapes. See [`fit_circle`].
#[derive(Clone, Debug)]
pub struct Fits<'a, S = f64> {
    between: Between<'a, S>,
    radius: S,
    list: FitList,
}

#[derive(Clone, Debug)]
struct FitList {
    found: [Found; MOST_SOLUTIONS],
    /// Indices into `found`, in the order of the centres.
    order: [u8; MOST_SOLUTIONS],
    count: usize,
    is_infinite: bool,
}

impl FitList {
    #[inline(never)]
    fn fill<'a, S: Scalar>(&mut self, problem: &Problem<'_, impl Pairing<'a, S>, S>) {
        self.is_infinite = problem.each(|found| {
            debug_assert!(self.count < MOST_SOLUTIONS, "four pairs of offsets meet in at most two points each");
            self.found[self.count] = found;
            self.count += 1;
        });
        if !self.rank_by_rounded_x() {
            self.order = std::array::from_fn(|index| index as u8);
            insertion_sort(&mut self.order[..self.count], |&a, &b| {
                problem.order(&self.found[usize::from(a)], &self.found[usize::from(b)])
            });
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
        let list = FitList { found: [Found::NOTHING; _], order: [0; _], count: 0, is_infinite: false };
        let mut fits = Self { between, radius, list };
        dispatch!(between, &fits.radius, problem => fits.list.fill(&problem));
        fits
    }

    /// The isolated circles, in the order of their exact centres: by x, then by y.
    #[inline]
    pub fn iter(&self) -> impl ExactSizeIterator<Item = Fit<'a, S>> + DoubleEndedIterator {
        let FitList { found, order, count, .. } = &self.list;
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
        self.found.meeting != OffsetIntersection::Merged
    }
}
