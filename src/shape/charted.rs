//! From shapes to chains of charts.

use std::fmt;
use std::sync::Arc;

use super::{Form, Point, Sweep, Vector};
use crate::Scalar;
use crate::algebra::Fraction;
use crate::chart::{Chain, Chart, Closure, Domain, Floats};
use crate::number::{Exact, Vec2};

/// A shape's chain, which it has unless it is a single point. It follows from the shape's numbers,
/// so it takes no part in comparing or printing the shape.
#[derive(Clone)]
pub struct Charted(Option<Arc<Chain>>);

impl Charted {
    #[inline]
    pub fn form<S>(&self) -> Option<Form<'_, S>> {
        self.0.as_ref().map(Form::Chain)
    }
}

impl From<Option<Chain>> for Charted {
    fn from(chain: Option<Chain>) -> Self {
        Self(chain.map(Arc::new))
    }
}

impl PartialEq for Charted {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl fmt::Debug for Charted {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("..")
    }
}

pub fn fractions(vector: &Vec2<Exact>) -> [Fraction; 2] {
    [&vector.x, &vector.y].map(|part| Fraction::of_exact(&part.0).unwrap_or(Fraction::whole(0)))
}

/// The line or ray `origin + t * direction`.
pub fn straight([x, y]: [Fraction; 2], [dx, dy]: [Fraction; 2], domain: Domain) -> Option<Chain> {
    Chain::rational([vec![x, dx], vec![y, dy], vec![Fraction::whole(1)]], domain, Floats::Forbidden)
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
            Self::Segment(start, end) => {
                Chain::new(vec![Chart::bezier([start, end].into_iter(), None)?], Closure::Open)
            }
            Self::Ray(origin, direction) => straight(point(origin), vector(direction), Domain::FromZero)?,
            Self::LineAlong(origin, direction) => straight(point(origin), vector(direction), Domain::All)?,
            Self::LineThrough(first, second) => straight(point(first), fractions(&first.to(second)), Domain::All)?,
            Self::Equation(coefficients) => {
                let [a, b, c] = coefficients.each_ref().map(Fraction::of);
                let steps = &(&zero() - &c) / &(&(&a * &a) + &(&b * &b));
                straight([&a * &steps, &b * &steps], [b, &zero() - &a], Domain::All)?
            }
            Self::Circle(circle) => Chain::ellipse(frame(circle), None, floats),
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
}
