//! A query as plain numbers, and as JSON.

use std::fmt::{self, Display, Formatter};

use super::body::Body;
use super::figure::Figure;
use super::json::{Json, Members, json};
use crate::clip::Operation;
use crate::json::JsonWriter;

/// One query. It displays as a line of the wire format, and each variant is that format's operation.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
#[expect(missing_docs, reason = "the fields are the keys of the wire format")]
pub enum Case {
    Orient2d([[f64; 2]; 3]),
    Orient3d([[f64; 3]; 4]),
    Incircle([[f64; 2]; 4]),
    Insphere([[f64; 3]; 5]),
    Intersect(Figure, Figure),
    IntersectInSpace(Body, Body),
    Closest(Figure, Figure),
    ClosestInSpace(Body, Body),
    Relate(Body, Body),
    FitCircle { a: Figure, b: Figure, radius: f64, pick: Option<[f64; 2]> },
    Clip { operation: Operation, a: Polygon, b: Polygon },
}

/// Each operation of a clipping case, with its name in the wire format.
pub const OPERATIONS: [(Operation, &str); 4] = [
    (Operation::Intersection, "intersection"),
    (Operation::Union, "union"),
    (Operation::Difference, "difference"),
    (Operation::Xor, "xor"),
];

/// Rings that are filled even-odd, and may cross. It displays as WKT.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Polygon {
    /// The points of each ring, with the first again at the end.
    pub rings: Vec<Vec<[f64; 2]>>,
    /// Whether every second point is the middle of an arc.
    pub is_curved: bool,
}

impl Case {
    pub(super) fn is_valid(&self) -> bool {
        let are_finite = |numbers: &[f64]| numbers.iter().all(|number| number.is_finite());
        let are_valid = |a: &Figure, b: &Figure| a.curve().is_ok() && b.curve().is_ok();
        match self {
            Self::Orient2d(points) => are_finite(points.as_flattened()),
            Self::Orient3d(points) => are_finite(points.as_flattened()),
            Self::Incircle(points) => are_finite(points.as_flattened()),
            Self::Insphere(points) => are_finite(points.as_flattened()),
            Self::Intersect(a, b) | Self::Closest(a, b) => are_valid(a, b),
            Self::IntersectInSpace(a, b) | Self::ClosestInSpace(a, b) | Self::Relate(a, b) => {
                a.is_valid() && b.is_valid()
            }
            Self::FitCircle { a, b, radius, pick } => {
                are_valid(a, b) && *radius > 0.0 && radius.is_finite() && are_finite(pick.as_slice().as_flattened())
            }
            Self::Clip { a, b, .. } => a.rings.iter().chain(&b.rings).all(|ring| are_finite(ring.as_flattened())),
        }
    }
}

impl Display for Case {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Orient2d(points) => write_members!(f, op = "orient2d", points),
            Self::Orient3d(points) => write_members!(f, op = "orient3d", points),
            Self::Incircle(points) => write_members!(f, op = "incircle", points),
            Self::Insphere(points) => write_members!(f, op = "insphere", points),
            Self::Intersect(a, b) => write_members!(f, op = "intersect", a, b),
            Self::IntersectInSpace(a, b) => write_members!(f, op = "intersect", a, b),
            Self::Closest(a, b) => write_members!(f, op = "closest", a, b),
            Self::ClosestInSpace(a, b) => write_members!(f, op = "closest", a, b),
            Self::Relate(a, b) => write_members!(f, op = "relate", a, b),
            Self::FitCircle { a, b, radius, pick: None } => write_members!(f, op = "fit_circle", radius, a, b),
            Self::FitCircle { a, b, radius, pick: Some(pick) } => {
                write_members!(f, op = "fit_circle", radius, a, b, pick)
            }
            Self::Clip { operation, a, b } => write_members!(f, op = "clip", operation, a, b),
        }
    }
}

impl Display for Polygon {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let (open, open_ring) =
            if self.is_curved { ("CURVEPOLYGON (", "CIRCULARSTRING (") } else { ("POLYGON (", "(") };
        write_list(f, [open, ", ", ")"], &self.rings, |ring, f| {
            write_list(f, [open_ring, ", ", ")"], ring, |[x, y], f| write!(f, "{x:?} {y:?}"))
        })
    }
}

fn write_list<T>(
    f: &mut Formatter<'_>,
    [open, between, close]: [&str; 3],
    items: &[T],
    write: impl Fn(&T, &mut Formatter<'_>) -> fmt::Result,
) -> fmt::Result {
    f.write_str(open)?;
    for (index, item) in items.iter().enumerate() {
        f.write_str(if index == 0 { "" } else { between })?;
        write(item, f)?;
    }
    f.write_str(close)
}

json! {
    Figure => raw "{}",
    Body => raw "{}",
    Polygon => raw "{{\"wkt\":\"{}\"}}",
}

impl Json for Operation {
    fn write(&self, json: &mut JsonWriter<'_>) {
        OPERATIONS.iter().filter(|(operation, _)| operation == self).for_each(|(_, name)| name.write(json));
    }
}

/// Writes a query whose keys are the names of the variables.
macro_rules! write_members {
    ($f:ident, op = $op:literal, $($key:ident),+) => {
        Members(&[("op", &$op), $((stringify!($key), $key)),+]).fmt($f)
    };
}
use write_members;
