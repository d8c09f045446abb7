//! The formula for a common point of two shapes, of which one is round, by their kinds.

use super::one_root::{OneRootPoint, Pass, circles_meet, segment_meets_circle, whole_circles_meet};
use crate::number::{RingNumber, Scalar};
use crate::predicate::Carrier;
use crate::primitive::Point;
use crate::shape::{Bulge, Circle, Form, View};

pub trait Meets<'a, S: Scalar + 'a, B: View<'a, S>>: View<'a, S> {
    /// Where this shape makes that pass through `other`.
    #[inline(always)]
    fn meet<R: RingNumber>(self, other: B, pass: Pass) -> OneRootPoint<'a, R, S> {
        circles_meet(&Carrier::new(self.view()), &Carrier::new(other.view()), pass)
    }
}

impl<'a, S: Scalar> Meets<'a, S, Self> for Form<'a, S> {}

impl<'a, S: Scalar> Meets<'a, S, Self> for Bulge<'a, S> {}

impl<'a, S: Scalar> Meets<'a, S, Self> for &'a Circle<S> {
    #[inline(always)]
    fn meet<R: RingNumber>(self, other: Self, pass: Pass) -> OneRootPoint<'a, R, S> {
        whole_circles_meet(self, other, pass)
    }
}

impl<'a, S: Scalar> Meets<'a, S, &'a Circle<S>> for [&'a Point<S>; 2] {
    #[inline(always)]
    fn meet<R: RingNumber>(self, other: &'a Circle<S>, pass: Pass) -> OneRootPoint<'a, R, S> {
        segment_meets_circle(self, other, pass)
    }
}

/// Calls `$work` with two forms as [`View`]s, known where they can be, and with the pass of the first.
macro_rules! with_known_pair {
    ($scalar:ty, $work:ident($a:ident, $b:ident, $pass:ident)) => {
        if const { $crate::number::tier::is_tiered::<$scalar>() } {
            match ($a, $b) {
                (Form::Segment(p, q), Form::Circle(circle)) => $work([p, q], circle, $pass),
                (Form::Circle(circle), Form::Segment(p, q)) => $work([p, q], circle, $pass.mirrored()),
                (Form::Circle(first), Form::Circle(second)) => $work(first, second, $pass),
                (Form::Bulge(first, b), Form::Bulge(second, c)) => $work((first, b), (second, c), $pass),
                _ => $work($a, $b, $pass),
            }
        } else {
            $work($a, $b, $pass)
        }
    };
}
pub(super) use with_known_pair;
