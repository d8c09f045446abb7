//! The borrowed view of a shape that all algorithms work on.

use super::arc::{Arc, ArcDefinition, Sweep};
use super::circle::Circle;
use crate::algebra::Bivariate;
use crate::number::{Num, RingNumber, Scalar, Sign, Vec2, copy_for_any_scalar};
use crate::primitive::{End, Point, Vector};
use crate::span::LazyChain;

/// Seals [`Shape`](crate::Shape).
pub trait Formed<S: Scalar> {
    fn form(&self) -> Form<'_, S>;
}

/// A shape, borrowed. For a concrete shape type the variant is known at compile time, so one
/// dispatch serves both static and dynamic callers.
#[derive(Debug)]
pub enum Form<'a, S> {
    /// A point that is not finite.
    Nothing,
    /// Also a point, and an arc that is straight.
    Segment(&'a Point<S>, &'a Point<S>),
    Ray(&'a Point<S>, &'a Vector<S>),
    LineAlong(&'a Point<S>, &'a Vector<S>),
    LineThrough(&'a Point<S>, &'a Point<S>),
    Equation(&'a [S; 3]),
    Circle(&'a Circle<S>),
    /// The three forms of arc, none of them straight.
    Bulge(&'a [Point<S>; 2], &'a S),
    Through(&'a [Point<S>; 3], Sweep),
    Around(&'a Circle<S>, &'a [Vector<S>; 2], Sweep),
    /// Every other shape with a parameter.
    Chain(&'a LazyChain),
    Implicit(&'a Bivariate),
}

copy_for_any_scalar!(Form);

impl<'a, S: Scalar> Form<'a, S> {
    #[inline(always)]
    pub fn is_linear(self) -> bool {
        matches!(self, Self::Segment(..) | Self::Ray(..)) || self.is_line()
    }

    #[inline(always)]
    pub fn is_line(self) -> bool {
        matches!(self, Self::LineAlong(..) | Self::LineThrough(..) | Self::Equation(_))
    }

    #[inline(always)]
    pub fn is_round(self) -> bool {
        matches!(self, Self::Circle(_)) || self.is_arc()
    }

    #[inline(always)]
    pub fn is_arc(self) -> bool {
        matches!(self, Self::Bulge(..) | Self::Through(..) | Self::Around(..))
    }

    /// Whether the shape needs the algorithms for general curves.
    #[inline(always)]
    pub fn is_freeform(self) -> bool {
        matches!(self, Self::Chain(_) | Self::Implicit(_))
    }

    /// For an arc between two vertices, a vector whose angle is half its sweep. A full turn counts
    /// as the half turn to its middle point.
    #[inline(always)]
    pub fn half_sweep<R: RingNumber>(self) -> Vec2<R> {
        match self {
            Self::Bulge(_, bulge) => {
                // The square of the complex number (1, bulge), whose angle is a quarter sweep.
                let bulge = Num::load(bulge);
                Vec2::new(Num::one() - bulge.squared(), bulge.doubled())
            }
            Self::Through([start, middle, end], Sweep::Partial(_)) => {
                // By the inscribed angle theorem, the path turns by half the sweep at `middle`.
                let (before, after) = (start.to(middle), middle.to(end));
                Vec2::new(before.dot(&after), before.cross(&after))
            }
            _ => Vec2::new(Num::zero(), Num::one()),
        }
    }

    /// Whether the shape is all of its circle.
    #[inline(always)]
    pub fn is_full_turn(self) -> bool {
        matches!(self, Self::Circle(_) | Self::Through(_, Sweep::Full) | Self::Around(.., Sweep::Full))
    }

    #[inline(always)]
    pub fn as_point(self) -> Option<&'a Point<S>> {
        match self {
            Self::Segment(start, end) if start == end => Some(start),
            _ => None,
        }
    }

    /// Positive counter-clockwise, and zero for what is straight.
    #[inline(always)]
    pub fn turn(self) -> Sign {
        match self {
            Self::Circle(_) | Self::Around(..) => Sign::Positive,
            Self::Bulge(_, bulge) => bulge.signum_exact(),
            Self::Through(_, sweep) => sweep.turn(),
            _ => Sign::Zero,
        }
    }

    /// The input point at an end, if there is one.
    #[inline(always)]
    pub fn vertex(self, end: End) -> Option<&'a Point<S>> {
        let (first, last) = match self {
            Self::Segment(first, last) => (first, last),
            Self::Ray(origin, _) => return (end == End::First).then_some(origin),
            Self::Through([first, _, last], _) | Self::Bulge([first, last], _) => (first, last),
            _ => return None,
        };
        Some(if end == End::First { first } else { last })
    }

    /// The circle and the direction of an end that is given by a direction.
    #[inline(always)]
    pub fn spoke(self, end: End) -> Option<(&'a Circle<S>, &'a Vector<S>)> {
        match self {
            Self::Around(circle, directions, _) => Some((circle, &directions[end as usize])),
            _ => None,
        }
    }

    #[inline(always)]
    pub fn has_vertex(self, point: &Point<S>) -> bool {
        self.vertex(End::First) == Some(point) || self.vertex(End::Last) == Some(point)
    }

    /// The signs of the two components of a linear shape's direction.
    #[inline(always)]
    pub fn heading(self) -> [Sign; 2] {
        match self {
            Self::Segment(from, to) | Self::LineThrough(from, to) => {
                [Sign::between(&to.x, &from.x), Sign::between(&to.y, &from.y)]
            }
            Self::Ray(_, direction) | Self::LineAlong(_, direction) => direction.signs(),
            Self::Equation([a, b, _]) => [b.signum_exact(), -a.signum_exact()],
            _ => [Sign::Zero; 2],
        }
    }

    /// Whether `second` lies after `first`, for two points on a linear shape's line.
    #[inline(always)]
    pub fn progress(self, first: &Point<S>, second: &Point<S>) -> Sign {
        match self.heading() {
            [Sign::Zero, upward] => Sign::between(&second.y, &first.y) * upward,
            [rightward, _] => Sign::between(&second.x, &first.x) * rightward,
        }
    }
}

impl<S: Scalar> Formed<S> for Circle<S> {
    #[inline(always)]
    fn form(&self) -> Form<'_, S> {
        Form::Circle(self)
    }
}

impl<S: Scalar> Formed<S> for Arc<S> {
    #[inline(always)]
    fn form(&self) -> Form<'_, S> {
        match (self.definition(), self.sweep) {
            (ArcDefinition::Through([start, _, end]) | ArcDefinition::Bulge([start, end], _), Sweep::Straight) => {
                Form::Segment(start, end)
            }
            (ArcDefinition::Bulge(ends, bulge), _) => Form::Bulge(ends, bulge),
            (ArcDefinition::Through(points), sweep) => Form::Through(points, sweep),
            (ArcDefinition::Around(circle, directions), sweep) => Form::Around(circle, directions, sweep),
        }
    }
}
