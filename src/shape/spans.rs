//! From shapes to chains of spans.

use std::borrow::{Borrow, Cow};
use std::fmt;
use std::sync::Arc;

use super::arc::Sweep;
use super::circle::Circle;
use super::form::Form;
use crate::number::{DoubleDouble, Exact, Fraction, Scalar, Split, Vec2};
use crate::primitive::{Bounds, Point, Vector};
use crate::span::{Chain, Closure, Domain, FloatPolygon, Floats, Lazy, LazyChain, Span, Window, foot_and_direction};

/// A shape's chain, which it has unless it is a single point. It follows from the shape's numbers,
/// so it takes no part in comparing or printing the shape.
#[derive(Clone)]
pub struct Spans<C = Box<LazyChain>>(Option<C>);

impl<C: Borrow<LazyChain>> Spans<C> {
    #[inline]
    pub fn form<S>(&self) -> Option<Form<'_, S>> {
        self.0.as_ref().map(|chain| Form::Chain(chain.borrow()))
    }
}

impl From<Option<Chain>> for Spans {
    fn from(chain: Option<Chain>) -> Self {
        Self(chain.map(|chain| Box::new(chain.into())))
    }
}

impl From<Option<LazyChain>> for Spans<LazyChain> {
    #[inline(always)]
    fn from(chain: Option<LazyChain>) -> Self {
        Self(chain)
    }
}

impl<C> PartialEq for Spans<C> {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl<C> fmt::Debug for Spans<C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("..")
    }
}

pub fn fractions(vector: &Vec2<Exact>) -> [Fraction; 2] {
    [&vector.x, &vector.y].map(|part| Fraction::of_exact(&part.0).unwrap_or(Fraction::whole(0)))
}

impl<'a, S: Scalar> Form<'a, S> {
    /// The shape's chain, unless it is a single point or an implicit curve.
    #[inline(never)]
    pub fn chain(self) -> Option<Arc<Chain>> {
        let (floats, zero) = (Floats::of::<S>(), || Fraction::whole(0));
        let point = |point: &Point<S>| <[Fraction; 2]>::from(point.map(Fraction::of));
        let vector = |vector: &Vector<S>| <[Fraction; 2]>::from(vector.map(Fraction::of));
        let frame = |circle: &Circle<S>| {
            let radius = Fraction::of(circle.radius());
            [point(circle.center()), [radius.clone(), zero()], [zero(), radius]]
        };
        Some(Arc::new(match self {
            Self::Nothing | Self::Implicit(_) => return None,
            Self::Chain(chain) => return Some(Arc::clone(chain)),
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

    /// The control points of a segment, or of a Bézier curve that keeps them as floats.
    #[inline(always)]
    pub fn polygon(self) -> Option<Cow<'a, FloatPolygon>> {
        match self {
            Self::Segment(start, end) => FloatPolygon::new([start, end].into_iter()).map(Cow::Owned),
            Self::Chain(chain) => chain.polygon.as_ref().map(Cow::Borrowed),
            _ => None,
        }
    }

    /// For an arc, a chain for the float tier that stands in for [`Self::chain`].
    pub fn float_arc(self) -> Option<Chain> {
        // A number that is no float becomes NaN, which no net accepts.
        let point = |point: &Point<S>| point.map(S::exact_f64);
        let spans =
            |form: Form<'_, f64>| form.chain().and_then(Arc::into_inner).map_or_else(Vec::new, |chain| chain.spans);
        match self {
            _ if Floats::of::<S>() == Floats::Forbidden => None,
            Self::Bulge(ends, bulge) => {
                let (ends, bulge) = (ends.each_ref().map(point), bulge.exact_f64());
                Chain::float_arc(ends, self.half_sweep(), Lazy::new(move || spans(Form::Bulge(&ends, &bulge))))
            }
            Self::Through(points, sweep) => {
                let points @ [start, middle, end] = points.each_ref().map(point);
                let exact = Lazy::new(move || spans(Form::Through(&points, sweep)));
                if sweep == Sweep::Full {
                    Chain::float_turn([start, middle], exact)
                } else {
                    Chain::float_arc([start, end], self.half_sweep(), exact)
                }
            }
            Self::Around(circle, directions, sweep) => {
                let circle = Circle::new(point(circle.center()), circle.radius().exact_f64()).ok()?;
                let directions @ [from, to] = directions.each_ref().map(|direction| direction.map(S::exact_f64));
                let exact = Lazy::new(move || spans(Form::Around(&circle, &directions, sweep)));
                from.validate().and(to.validate()).ok()?;
                Chain::float_around(
                    *circle.center(),
                    *circle.radius(),
                    from,
                    (sweep != Sweep::Full).then_some(to),
                    exact,
                )
            }
            _ => None,
        }
    }

    /// For a line or ray, a chain for the float tier that holds every point that the shape has in
    /// `bounds`, at the same parameter.
    pub fn window(self, bounds: &Bounds) -> Option<Chain> {
        let floats = |point: &Point<S>| Some(point.map(S::exact_f64)).filter(|point| point.validate().is_ok());
        let (origin, direction) = match self {
            _ if Floats::of::<S>() == Floats::Forbidden => return None,
            Self::Ray(origin, direction) | Self::LineAlong(origin, direction) => (origin, direction.load()),
            Self::LineThrough(first, second) => (first, first.to(second)),
            Self::Equation(coefficients) => {
                let coefficients @ [a, b, _] = coefficients.each_ref().map(S::exact_f64);
                return Window::of_line(Point::default(), Vector::new(b, -a), bounds)?.of_equation(coefficients);
            }
            _ => return None,
        };
        let Vec2::<DoubleDouble<Split>> { x, y } = direction;
        let (origin, direction) = (floats(origin)?, Vector::new(x.0.to_words(), y.0.to_words()));
        let window = Window::of_line(origin, direction.map(|words| words.high), bounds)?;
        if self.is_line() { window } else { window.of_ray() }.of_floats(origin, direction)
    }
}
