//! Plane shapes as plain numbers.

use std::fmt;

use super::coordinates::Xy;
use super::json::write_shape;
use crate::error::Error;
use crate::shape::{Arc, Bezier, Circle, Curve, Ellipse, Implicit, Line, Nurbs, Parametric, Path, Ray, Segment};

/// A plane shape as the wire format gives it, which is also how it displays.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
#[expect(missing_docs, reason = "the fields are the keys of the wire format")]
pub enum Figure {
    Point([f64; 2]),
    Segment([[f64; 2]; 2]),
    Ray { origin: [f64; 2], direction: [f64; 2] },
    Line { origin: [f64; 2], direction: [f64; 2] },
    LineThrough([[f64; 2]; 2]),
    LineCoefficients([f64; 3]),
    Circle { center: [f64; 2], radius: f64 },
    ArcThrough([[f64; 2]; 3]),
    ArcWithBulge { ends: [[f64; 2]; 2], bulge: f64 },
    ArcAround { center: [f64; 2], radius: f64, from: [f64; 2], to: [f64; 2] },
    Ellipse { center: [f64; 2], u: [f64; 2], v: [f64; 2] },
    Bezier(Vec<[f64; 2]>),
    RationalBezier { points: Vec<[f64; 2]>, weights: Vec<f64> },
    Nurbs { degree: usize, points: Vec<[f64; 2]>, knots: Vec<f64>, weights: Vec<f64> },
    Parametric { x: Vec<f64>, y: Vec<f64>, w: Vec<f64>, domain: Option<[f64; 2]> },
    Implicit(Vec<(u32, u32, f64)>),
    Polyline(Vec<[f64; 2]>),
    Path(Vec<Figure>),
}

impl Figure {
    /// The shape that these numbers define.
    pub fn curve(&self) -> Result<Curve, Error> {
        Ok(match self.clone() {
            Self::Point(point) => Segment::point(point)?.into(),
            Self::Segment([start, end]) => Segment::new(start, end)?.into(),
            Self::Ray { origin, direction } => Ray::new(origin, direction)?.into(),
            Self::Line { origin, direction } => Line::new(origin, direction)?.into(),
            Self::LineThrough([p, q]) => Line::through(p, q)?.into(),
            Self::LineCoefficients([a, b, c]) => Line::from_coefficients(a, b, c)?.into(),
            Self::Circle { center, radius } => Circle::new(center, radius)?.into(),
            Self::ArcThrough([start, middle, end]) => Arc::through(start, middle, end)?.into(),
            Self::ArcWithBulge { ends: [start, end], bulge } => Arc::with_bulge(start, end, bulge)?.into(),
            Self::ArcAround { center, radius, from, to } => Arc::around(center, radius, from, to)?.into(),
            Self::Ellipse { center, u, v } => Ellipse::new(center, u, v)?.into(),
            Self::Bezier(points) => Bezier::new(points)?.into(),
            Self::RationalBezier { points, weights } => Bezier::rational(points, weights)?.into(),
            Self::Nurbs { degree, points, knots, weights } => Nurbs::rational(degree, points, knots, weights)?.into(),
            Self::Parametric { x, y, w, domain } => Parametric::new(x, y, w, domain)?.into(),
            Self::Implicit(terms) => Implicit::new(terms)?.into(),
            Self::Polyline(points) => Path::polyline(points)?.into(),
            Self::Path(pieces) => Path::new(pieces.iter().map(Self::curve).collect::<Result<Vec<_>, _>>()?)?.into(),
        })
    }

    pub(super) fn rational_bezier(points: impl Into<Vec<Xy>>, weights: impl Into<Vec<f64>>) -> Self {
        Self::RationalBezier { points: points.into(), weights: weights.into() }
    }
}

impl fmt::Display for Figure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Point(point) => write_shape!(f, "point" => point),
            Self::Segment(ends) => write_shape!(f, "segment" => ends),
            Self::Ray { origin, direction } => write_shape!(f, "ray", origin, direction),
            Self::Line { origin, direction } => write_shape!(f, "line", origin, direction),
            Self::LineThrough(through) => write_shape!(f, "line", through),
            Self::LineCoefficients(coefficients) => write_shape!(f, "line", coefficients),
            Self::Circle { center, radius } => write_shape!(f, "circle", center, radius),
            Self::ArcThrough(through) => write_shape!(f, "arc", through),
            Self::ArcWithBulge { ends, bulge } => write_shape!(f, "arc", ends, bulge),
            Self::ArcAround { center, radius, from, to } => write_shape!(f, "arc", center, radius, from, to),
            Self::Ellipse { center, u, v } => write_shape!(f, "ellipse", center, u, v),
            Self::Bezier(points) => write_shape!(f, "bezier", points),
            Self::RationalBezier { points, weights } => write_shape!(f, "bezier", points, weights),
            Self::Nurbs { degree, points, knots, weights } => write_shape!(f, "nurbs", degree, points, knots, weights),
            Self::Parametric { x, y, w, domain: None } => write_shape!(f, "parametric", x, y, w),
            Self::Parametric { x, y, w, domain: Some(domain) } => write_shape!(f, "parametric", x, y, w, domain),
            Self::Implicit(terms) => write_shape!(f, "implicit" => terms),
            Self::Polyline(points) => write_shape!(f, "polyline" => points),
            Self::Path(pieces) => write_shape!(f, "path" => pieces),
        }
    }
}
