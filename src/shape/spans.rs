//! From shapes to chains of spans.

use std::fmt;
use std::sync::Arc;

use super::arc::Sweep;
use super::form::Form;
use crate::number::{DoubleDouble, Exact, Fraction, Scalar, Split, Vec2};
use crate::primitive::{Bounds, Point, Vector};
use crate::span::{Chain, Closure, Domain, Floats, Span, Window};

/// A shape's chain, which it has unless it is a single point. It follows from the shape's numbers,
/// so it takes no part in comparing or printing the shape.
#[derive(Clone)]
pub struct Spans(Option<Arc<Chain>>);

impl Spans {
    #[inline]
    pub fn form<S>(&self) -> Option<Form<'_, S>> {
        self.0.as_ref().map(Form::Chain)
    }
}

impl From<Option<Chain>> for Spans {
    fn from(chain: Option<Chain>) -> Self {
        Self(chain.map(Arc::new))
    }
}

impl PartialEq for Spans {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl fmt::Debug for Spans {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("..")
    }
}

pub fn fractions(vector: &Vec2<Exact>) -> [Fraction; 2] {
    [&vector.x, &vector.y].map(|part| Fraction::of_exact(&part.0).unwrap_or(Fraction::whole(0)))
}

/// The point of `a x + b y + c = 0` that is nearest to the origin, and its direction.
fn foot_and_direction<S: Scalar>(coefficients: &[S; 3]) -> [[Fraction; 2]; 2] {
    let ([a, b, c], zero) = (coefficients.each_ref().map(Fraction::of), Fraction::whole(0));
    let steps = &(&zero - &c) / &(&(&a * &a) + &(&b * &b));
    [[&a * &steps, &b * &steps], [b, &zero - &a]]
}

impl<S: Scalar> Form<'_, S> {
    /// The shape's chain, unless it is a single point or an implicit curve.
    pub fn chain(self) -> Option<Arc<Chain>> {
        let (floats, zero) = (Floats::of::<S>(), || Fraction::whole(0));
        let point = |point: &Point<S>| <[Fraction; 2]>::from(point.map(Fraction::of));
        let vector = |vector: &Vector<S>| <[Fraction; 2]>::from(vector.map(Fraction::of));
        let frame = |circle: &super::Circle<S>| {
            let radius = Fraction::of(circle.radius());
            [point(circle.center()), [radius.clone(), zero()], [zero(), radius]]
        };
        Some(Arc::new(match self {
            Self::Nothing | Self::Implicit(_) => return None,
            Self::Chain(chain) => return Some(chain.clone()),
            Self::Segment(start, end) => Chain::new(vec![Span::bezier([start, end].into_iter(), None)?], Closure::Open),
            Self::Ray(origin, direction) => {
                Chain::straight(point(origin), vector(direction), Domain::FromZero, floats)?
            }
            Self::LineAlong(origin, direction) => {
                Chain::straight(point(origin), vector(direction), Domain::All, floats)?
            }
            Self::LineThrough(first, second) => {
                Chain::straight(point(first), fractions(&first.to(second)), Domain::All, floats)?
            }
            Self::Equation(coefficients) => {
                let [foot, direction] = foot_and_direction(coefficients);
                Chain::straight(foot, direction, Domain::All, floats)?
            }
            Self::Circle(circle) => Chain::circle(circle.center().map(S::exact_f64), circle.radius().exact_f64())
                .unwrap_or_else(|| Chain::ellipse(frame(circle), None, floats)),
            Self::Around(circle, directions, _) => {
                Chain::ellipse(frame(circle), Some(directions.each_ref().map(vector)), floats)
            }
            Self::Through([start, opposite, _], Sweep::Full) => {
                let [[px, py], [qx, qy]] = [start, opposite].map(point);
                let center = [px.midpoint(&qx), py.midpoint(&qy)];
                let (u, v) = ([&px - &center[0], &py - &center[1]], [&center[1] - &py, &px - &center[0]]);
                Chain::ellipse([center, u, v], Some([(); 2].map(|()| [Fraction::whole(1), zero()])), floats)
            }
            Self::Through([start, _, end], _) | Self::Bulge([start, end], _) => {
                Chain::arc([start, end].map(point), fractions(&self.half_sweep()), floats)
            }
        }))
    }

    /// For a line or ray, a chain for the float tier that holds every point that the shape has in
    /// `bounds`, at the same parameter.
    pub fn window(self, bounds: &Bounds) -> Option<Chain> {
        let floats = |point: &Point<S>| Some(point.map(S::exact_f64)).filter(|point| point.validate().is_ok());
        let (origin, direction) = match self {
            _ if Floats::of::<S>() == Floats::Forbidden => return None,
            Self::Ray(origin, direction) | Self::LineAlong(origin, direction) => (origin, direction.load()),
            Self::LineThrough(first, second) => (first, first.to(second)),
            Self::Equation(coefficients @ [a, b, _]) => {
                let Point { x, y } = floats(&Point::new(a.clone(), b.clone()))?;
                let window = Window::of_line(Point::default(), Vector::new(y, -x), bounds)?;
                let [foot, direction] = foot_and_direction(coefficients);
                return window.of_fractions(foot, direction);
            }
            _ => return None,
        };
        let Vec2::<DoubleDouble<Split>> { x, y } = direction;
        let (origin, direction) = (floats(origin)?, Vector::new(x.0.to_words(), y.0.to_words()));
        let window = Window::of_line(origin, direction.map(|words| words.high), bounds)?;
        if self.is_line() { window } else { window.of_ray() }.of_floats(origin, direction)
    }
}
