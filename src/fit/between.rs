//! The two shapes that a circle is fitted to, and the one dispatch on their kinds.

use super::guide::{RoundGuide, Straight};
use super::side::{Branch, Side};
use super::solve::Problem;
use crate::error::Error;
use crate::number::{Scalar, Sign, copy_for_any_scalar};
use crate::operations::Shape;
use crate::primitive::Point;
use crate::shape::Form;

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
    LineRound(Straight<'a, S>, RoundGuide<'a, S>),
    Rounds(RoundGuide<'a, S>, RoundGuide<'a, S>),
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

enum AnyGuide<'a, S> {
    Straight(Straight<'a, S>),
    Round(RoundGuide<'a, S>),
}

impl<'a, S: Scalar> AnyGuide<'a, S> {
    #[inline(always)]
    fn new(form: Form<'a, S>) -> Result<Self, Error> {
        match (form, form.as_point()) {
            (Form::Nothing, _) => Err(Error::NotFinite),
            (Form::Circle(circle), _) => Ok(Self::Round(RoundGuide { center: circle.center(), circle: Some(circle) })),
            (_, Some(center)) => Ok(Self::Round(RoundGuide { center, circle: None })),
            _ if form.is_line() => Ok(Self::Straight(Straight(form))),
            _ => Err(Error::NotWholeLineOrCircle),
        }
    }
}

impl<'a, S: Scalar> Between<'a, S> {
    /// Refuses any shape but a whole line, a whole circle or a point.
    #[inline]
    pub fn new(a: &'a impl Shape<S>, b: &'a impl Shape<S>) -> Result<Self, Error> {
        let (kinds, is_swapped) = match (AnyGuide::new(a.form())?, AnyGuide::new(b.form())?) {
            (AnyGuide::Straight(a), AnyGuide::Straight(b)) => (Kinds::Lines(a, b), false),
            (AnyGuide::Straight(a), AnyGuide::Round(b)) => (Kinds::LineRound(a, b), false),
            (AnyGuide::Round(a), AnyGuide::Straight(b)) => (Kinds::LineRound(b, a), true),
            (AnyGuide::Round(a), AnyGuide::Round(b)) => (Kinds::Rounds(a, b), false),
        };
        Ok(Self { kinds, is_swapped })
    }

    /// The centre of [`Self::circle`], for a valid radius.
    pub(super) fn center(self, radius: &S, sides: [Side; 2], branch: Branch) -> Option<Point> {
        dispatch!(self, radius, problem => problem.one_center(self.reordered(sides), branch))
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
