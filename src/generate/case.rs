//! A query as plain numbers, and as JSON.

use std::fmt::{self, Display, Formatter};

use super::body::Body;
use super::figure::Figure;
use super::json::{Json, Members, json};
use crate::clip::{Location, Operation};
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
    FitCircle {
        a: Figure,
        b: Figure,
        radius: f64,
        pick: Option<[f64; 2]>,
    },
    Clip {
        operation: Operation,
        a: Polygon,
        b: Polygon,
    },
    /// `clip` with a list of operands, rounded to a grid with its curves flattened to that.
    ClipMany {
        operation: Operation,
        operands: Vec<Polygon>,
        grid: Option<f64>,
    },
    ClipLines {
        keep: Location,
        a: Polygon,
        b: Polygon,
    },
    Node(Polygon),
    Polygonize(Polygon),
    Locate {
        a: Polygon,
        points: Vec<[f64; 2]>,
    },
    RelateRegions(Polygon, Polygon),
    Validate(Polygon),
    HasOverlaps(Polygon),
}

/// Each operation of a clipping case, with its name in the wire format.
pub const OPERATIONS: [(Operation, &str); 4] = [
    (Operation::Intersection, "intersection"),
    (Operation::Union, "union"),
    (Operation::Difference, "difference"),
    (Operation::Xor, "xor"),
];

/// Rings that may cross. It displays as WKT, which is filled even-odd, or as path data, which is
/// filled nonzero.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Polygon {
    /// The points of each ring, with the first again at the end.
    pub rings: Vec<Vec<[f64; 2]>>,
    /// Whether every second point is the middle of an arc.
    pub is_curved: bool,
    /// If the edges are Bézier curves, their degree, from 1 to 3.
    pub degree: Option<usize>,
}

impl Case {
    pub(super) fn is_valid(&self) -> bool {
        let are_finite = |numbers: &[f64]| numbers.iter().all(|number| number.is_finite());
        let is_finite = |polygon: &Polygon| polygon.rings.iter().all(|ring| are_finite(ring.as_flattened()));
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
            Self::Clip { a, b, .. } | Self::ClipLines { a, b, .. } | Self::RelateRegions(a, b) => {
                is_finite(a) && is_finite(b)
            }
            Self::ClipMany { operands, grid, .. } => operands.iter().all(is_finite) && grid.is_none_or(f64::is_normal),
            Self::Locate { a, points } => is_finite(a) && are_finite(points.as_flattened()),
            Self::Node(a) | Self::Polygonize(a) | Self::Validate(a) | Self::HasOverlaps(a) => is_finite(a),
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
            Self::ClipMany { operation, operands, grid: None } => write_members!(f, op = "clip", operation, operands),
            Self::ClipMany { operation, operands, grid: Some(grid @ flatten) } => {
                write_members!(f, op = "clip", operation, grid, flatten, operands)
            }
            Self::ClipLines { keep, a, b } => write_members!(f, op = "clip_lines", keep, a, b),
            Self::Node(a) => write_members!(f, op = "node", a),
            Self::Polygonize(a) => write_members!(f, op = "polygonize", a),
            Self::Locate { a, points } => write_members!(f, op = "locate", a, points),
            Self::RelateRegions(a, b) => write_members!(f, op = "relate_regions", a, b),
            Self::Validate(a) => write_members!(f, op = "validate", a),
            Self::HasOverlaps(a) => write_members!(f, op = "has_overlaps", a),
        }
    }
}

impl Display for Polygon {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        if let Some(degree) = self.degree {
            let command = |letter, points: &[[f64; 2]], f: &mut Formatter<'_>| {
                write_list(f, [letter, " ", " "], points, |[x, y], f| write!(f, "{x:?} {y:?}"))
            };
            return write_list(f, ["", " ", ""], &self.rings, |ring, f| {
                command("M ", &ring[..1], f)?;
                ring[1..].chunks(degree).try_for_each(|points| command(["L ", "Q ", "C "][degree - 1], points, f))?;
                f.write_str("Z")
            });
        }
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
}

impl Json for Polygon {
    fn write(&self, json: &mut JsonWriter<'_>) {
        json.object(|json| json.key(if self.degree.is_some() { "svg" } else { "wkt" }).string(&self.to_string()));
    }
}

impl Json for Location {
    fn write(&self, json: &mut JsonWriter<'_>) {
        json.string(&format!("{self:?}").to_lowercase());
    }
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
