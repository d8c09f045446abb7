//! Shapes in space as plain numbers.

use std::fmt;

use super::json::write_shape;
use crate::space::{Capsule, Cylinder, Line, Plane, Polyhedron, Ray, Segment, Sphere, Triangle};

/// A shape in space as the wire format gives it, which is also how it displays.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
#[expect(missing_docs, reason = "the fields are the keys of the wire format")]
pub enum Body {
    Point([f64; 3]),
    Segment([[f64; 3]; 2]),
    Ray { origin: [f64; 3], direction: [f64; 3] },
    Line { origin: [f64; 3], direction: [f64; 3] },
    LineThrough([[f64; 3]; 2]),
    PlaneThrough([[f64; 3]; 3]),
    PlaneCoefficients([f64; 4]),
    Triangle([[f64; 3]; 3]),
    Sphere { center: [f64; 3], radius: f64 },
    Capsule { ends: [[f64; 3]; 2], radius: f64 },
    Cylinder { ends: [[f64; 3]; 2], radius: f64 },
    CenteredCylinder { center: [f64; 3], axis: [f64; 3], radius: f64, height: f64 },
    Polyhedron(Vec<[f64; 3]>),
    Box([[f64; 3]; 2]),
}

impl Body {
    pub(super) fn is_valid(&self) -> bool {
        match *self {
            Self::Point(point) => Segment::<f64>::point(point).is_ok(),
            Self::Segment([start, end]) => Segment::<f64>::new(start, end).is_ok(),
            Self::Ray { origin, direction } => Ray::<f64>::new(origin, direction).is_ok(),
            Self::Line { origin, direction } => Line::<f64>::new(origin, direction).is_ok(),
            Self::LineThrough([p, q]) => Line::<f64>::through(p, q).is_ok(),
            Self::PlaneThrough([p, q, r]) => Plane::<f64>::through(p, q, r).is_ok(),
            Self::PlaneCoefficients([a, b, c, d]) => Plane::from_coefficients(a, b, c, d).is_ok(),
            Self::Triangle([a, b, c]) => Triangle::<f64>::new(a, b, c).is_ok(),
            Self::Sphere { center, radius } => Sphere::new(center, radius).is_ok(),
            Self::Capsule { ends: [start, end], radius } => Capsule::new(start, end, radius).is_ok(),
            Self::Cylinder { ends: [start, end], radius } => Cylinder::new(start, end, radius).is_ok(),
            Self::CenteredCylinder { center, axis, radius, height } => {
                Cylinder::centered(center, axis, radius, height).is_ok()
            }
            Self::Box([p, q]) => Segment::<f64>::new(p, q).is_ok(),
            Self::Polyhedron(ref points) => Polyhedron::<f64>::new(points.clone()).is_ok(),
        }
    }
}

impl fmt::Display for Body {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Point(point) => write_shape!(f, "point" => point),
            Self::Segment(ends) => write_shape!(f, "segment" => ends),
            Self::Ray { origin, direction } => write_shape!(f, "ray", origin, direction),
            Self::Line { origin, direction } => write_shape!(f, "line", origin, direction),
            Self::LineThrough(through) => write_shape!(f, "line", through),
            Self::PlaneThrough(through) => write_shape!(f, "plane", through),
            Self::PlaneCoefficients(coefficients) => write_shape!(f, "plane", coefficients),
            Self::Triangle(corners) => write_shape!(f, "triangle" => corners),
            Self::Sphere { center, radius } => write_shape!(f, "sphere", center, radius),
            Self::Capsule { ends, radius } => write_shape!(f, "capsule", ends, radius),
            Self::Cylinder { ends, radius } => write_shape!(f, "cylinder", ends, radius),
            Self::CenteredCylinder { center, axis, radius, height } => {
                write_shape!(f, "cylinder", center, axis, radius, height)
            }
            Self::Box(corners) => write_shape!(f, "box" => corners),
            Self::Polyhedron(points) => write_shape!(f, "polyhedron" => points),
        }
    }
}
