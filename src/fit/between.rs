//! The two shapes that a circle is fitted to, and the one dispatch on their kinds.

use super::case::Case;
use super::guide::{Round, Straight};
use super::side::{Branch, Side};
use super::solution::{Fit, Fits};
use super::solve::Problem;
use crate::error::Error;
use crate::number::{Scalar, Sign, copy_for_any_scalar};
use crate::operations::Shape;
use crate::primitive::Point;
use crate::shape::Form;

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
pub fn fit_circle<'a, S: Scalar>(a: &'a impl Shape<S>, b: &'a impl Shape<S>, radius: S) -> Result<Fits<'a, S>, Error> {
    Between::new(a, b)?.circles(radius)
}

/// Two lines, circles or points, to fit circles of any radius to.
///
/// ```
/// use bezout::fit::{Between, Branch, Side};
/// use bezout::{Circle, Point};
///
/// let (a, b) = (Circle::new([0, 0], 3)?, Circle::new([6, 0], 3)?);
/// let between = Between::new(&a, &b)?;
/// let above = between.circle(2, [Side::Outside; 2], Branch::Left)?.unwrap();
/// let below = between.pick(2, [3, -9])?.unwrap();
/// assert_eq!([above.center(), below.center()], [Point::new(3.0, 4.0), Point::new(3.0, -4.0)]);
/// # Ok::<(), bezout::Error>(())
/// ```
#[derive(Debug)]
pub struct Between<'a, S = f64> {
    pub(super) kinds: Kinds<'a, S>,
    /// Whether the pairing has the shapes in the other order than the caller.
    is_swapped: bool,
}

#[derive(Debug)]
pub enum Kinds<'a, S> {
    Lines(Straight<'a, S>, Straight<'a, S>),
    LineRound(Straight<'a, S>, Round<'a, S>),
    Rounds(Round<'a, S>, Round<'a, S>),
}

copy_for_any_scalar!(Between, Kinds);

/// Evaluates `$work` with the pairing of `$between`, or with its problem for a radius.
macro_rules! dispatch {
    ($between:expr, $pairing:ident => $work:expr) => {
        match $between.kinds {
            $crate::fit::between::Kinds::Lines(a, b) => dispatch!(@let $pairing = (a, b), $work),
            $crate::fit::between::Kinds::LineRound(a, b) => dispatch!(@let $pairing = (a, b), $work),
            $crate::fit::between::Kinds::Rounds(a, b) => dispatch!(@let $pairing = (a, b), $work),
        }
    };
    ($between:expr, $radius:expr, $problem:ident => $work:expr) => {
        dispatch!($between, pairing => dispatch!(@let $problem = Problem { pairing, radius: $radius }, $work))
    };
    (@let $name:ident = $value:expr, $work:expr) => {{
        let $name = $value;
        $work
    }};
}
pub(super) use dispatch;

enum Operand<'a, S> {
    Straight(Straight<'a, S>),
    Round(Round<'a, S>),
}

impl<'a, S: Scalar> Operand<'a, S> {
    #[inline(always)]
    fn new(form: Form<'a, S>) -> Result<Self, Error> {
        match (form, form.as_point()) {
            (Form::Nothing, _) => Err(Error::NotFinite),
            (Form::Circle(circle), _) => Ok(Self::Round(Round { center: circle.center(), circle: Some(circle) })),
            (_, Some(center)) => Ok(Self::Round(Round { center, circle: None })),
            _ if form.is_line() => Ok(Self::Straight(Straight(form))),
            _ => Err(Error::NotWholeLineOrCircle),
        }
    }
}

impl<'a, S: Scalar> Between<'a, S> {
    /// Refuses any shape but a whole line, a whole circle or a point.
    #[inline]
    pub fn new(a: &'a impl Shape<S>, b: &'a impl Shape<S>) -> Result<Self, Error> {
        let (kinds, is_swapped) = match (Operand::new(a.form())?, Operand::new(b.form())?) {
            (Operand::Straight(a), Operand::Straight(b)) => (Kinds::Lines(a, b), false),
            (Operand::Straight(a), Operand::Round(b)) => (Kinds::LineRound(a, b), false),
            (Operand::Round(a), Operand::Straight(b)) => (Kinds::LineRound(b, a), true),
            (Operand::Round(a), Operand::Round(b)) => (Kinds::Rounds(a, b), false),
        };
        Ok(Self { kinds, is_swapped })
    }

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

    /// The centre of [`Self::circle`], for a valid radius.
    pub(super) fn center(self, radius: &S, sides: [Side; 2], branch: Branch) -> Option<Point> {
        dispatch!(self, radius, problem => problem.one_center(self.reordered(sides), branch))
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

    /// Each pair of sides that a circle of some radius has.
    pub fn cases(self) -> Vec<Case<'a, S>> {
        let [first, second] = self.possible_sides();
        first.iter().flat_map(|&a| second.iter().filter_map(move |&b| self.case([a, b]))).collect()
    }

    /// The case with these `sides`, if a circle of some radius has them.
    pub fn case(self, sides: [Side; 2]) -> Option<Case<'a, S>> {
        let [first, second] = self.possible_sides();
        (first.contains(&sides[0]) && second.contains(&sides[1])).then(|| Case::new(self, sides))?
    }

    /// The sides that each of the two shapes has, by its kind alone.
    pub fn possible_sides(self) -> [&'static [Side]; 2] {
        use super::guide::Guide;
        self.reordered(dispatch!(self, pairing => [pairing.0.sides(), pairing.1.sides()]))
    }

    /// From the caller's order to the pairing's, or back.
    #[inline(always)]
    pub(super) fn reordered<T>(self, [a, b]: [T; 2]) -> [T; 2] {
        if self.is_swapped { [b, a] } else { [a, b] }
    }
}

#[inline(always)]
pub fn check_radius<S: Scalar>(radius: &S) -> Result<(), Error> {
    radius.validate()?;
    if radius.signum_exact() == Sign::Positive { Ok(()) } else { Err(Error::RadiusNotPositive) }
}
