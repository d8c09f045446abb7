//! A form that owns its numbers.

use super::arc::Sweep;
use super::circle::Circle;
use super::form::Form;
use crate::algebra::Bivariate;
use crate::primitive::{Point, Vector};
use crate::span::LazyChain;

/// Each variant is that of [`Form`]. A chain is shared and not copied.
#[derive(Clone)]
pub enum OwnedForm<S> {
    Nothing,
    Segment(Point<S>, Point<S>),
    Ray(Point<S>, Vector<S>),
    LineAlong(Point<S>, Vector<S>),
    LineThrough(Point<S>, Point<S>),
    Equation([S; 3]),
    Circle(Circle<S>),
    Bulge([Point<S>; 2], S),
    Through([Point<S>; 3], Sweep),
    Around(Circle<S>, [Vector<S>; 2], Sweep),
    Chain(Box<LazyChain>),
    Implicit(Bivariate),
}

impl<S: Clone> OwnedForm<S> {
    pub fn new(form: Form<'_, S>) -> Self {
        match form {
            Form::Nothing => Self::Nothing,
            Form::Segment(start, end) => Self::Segment(start.clone(), end.clone()),
            Form::Ray(origin, direction) => Self::Ray(origin.clone(), direction.clone()),
            Form::LineAlong(origin, direction) => Self::LineAlong(origin.clone(), direction.clone()),
            Form::LineThrough(first, second) => Self::LineThrough(first.clone(), second.clone()),
            Form::Equation(coefficients) => Self::Equation(coefficients.clone()),
            Form::Circle(circle) => Self::Circle(circle.clone()),
            Form::Bulge(ends, bulge) => Self::Bulge(ends.clone(), bulge.clone()),
            Form::Through(points, sweep) => Self::Through(points.clone(), sweep),
            Form::Around(circle, directions, sweep) => Self::Around(circle.clone(), directions.clone(), sweep),
            Form::Chain(chain) => Self::Chain(Box::new(chain.clone())),
            Form::Implicit(equation) => Self::Implicit(equation.clone()),
        }
    }

    pub fn form(&self) -> Form<'_, S> {
        match self {
            Self::Nothing => Form::Nothing,
            Self::Segment(start, end) => Form::Segment(start, end),
            Self::Ray(origin, direction) => Form::Ray(origin, direction),
            Self::LineAlong(origin, direction) => Form::LineAlong(origin, direction),
            Self::LineThrough(first, second) => Form::LineThrough(first, second),
            Self::Equation(coefficients) => Form::Equation(coefficients),
            Self::Circle(circle) => Form::Circle(circle),
            Self::Bulge(ends, bulge) => Form::Bulge(ends, bulge),
            Self::Through(points, sweep) => Form::Through(points, *sweep),
            Self::Around(circle, directions, sweep) => Form::Around(circle, directions, *sweep),
            Self::Chain(chain) => Form::Chain(chain),
            Self::Implicit(equation) => Form::Implicit(equation),
        }
    }
}
