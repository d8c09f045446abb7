//! Shapes whose kind is known at compile time, even inside the outlined tiers.

use super::circle::Circle;
use super::form::Form;
use crate::primitive::Point;

/// A borrowed shape. The common kinds have types of their own, so that a formula compiled for
/// them has no branches on the kind.
pub trait View<'a, S>: Copy {
    const IS_KNOWN: bool = true;
    /// Whether it is known to be an arc with a bulge.
    const IS_BULGE: bool = false;

    fn view(self) -> Form<'a, S>;
}

impl<'a, S> View<'a, S> for Form<'a, S> {
    const IS_KNOWN: bool = false;

    #[inline(always)]
    fn view(self) -> Self {
        self
    }
}

impl<'a, S> View<'a, S> for [&'a Point<S>; 2] {
    #[inline(always)]
    fn view(self) -> Form<'a, S> {
        Form::Segment(self[0], self[1])
    }
}

impl<'a, S> View<'a, S> for &'a Circle<S> {
    #[inline(always)]
    fn view(self) -> Form<'a, S> {
        Form::Circle(self)
    }
}

/// An arc's ends and its bulge.
pub type Bulge<'a, S> = (&'a [Point<S>; 2], &'a S);

impl<'a, S> View<'a, S> for Bulge<'a, S> {
    const IS_BULGE: bool = true;

    #[inline(always)]
    fn view(self) -> Form<'a, S> {
        Form::Bulge(self.0, self.1)
    }
}
