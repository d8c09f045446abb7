//! Shapes in space, as JSON.

use bezout::Error;
use bezout::space::{
    Capsule, Cylinder, Line, Linear, Plane, Point3, Polyhedron, Ray, Segment, Solid, Sphere, Surface, Triangle,
};

use super::parts::{coordinates, no_such_form, none_of, points, two_shapes};
use super::plane::is_name;
use crate::error::{InputError, Result};
use crate::json::{JsonObject, JsonValue};
use crate::number::Decimals::Nearest;
use crate::scalar::InputScalar;

/// Any shape in space.
#[expect(missing_docs, reason = "each variant is the kernel's shape of that name")]
pub enum SpaceShape<S> {
    Segment(Segment<S>),
    Ray(Ray<S>),
    Line(Line<S>),
    Plane(Plane<S>),
    Triangle(Triangle<S>),
    Sphere(Sphere<S>),
    Capsule(Capsule<S>),
    Cylinder(Cylinder<S>),
    Polyhedron(Polyhedron<S>),
}

impl<S: InputScalar> SpaceShape<S> {
    /// The point, if it is a segment of no length.
    pub fn as_point(&self) -> Option<&Point3<S>> {
        let Self::Segment(segment) = self else { return None };
        let [start, end] = segment.ends();
        (start == end).then_some(start)
    }

    /// A view of a segment, ray or line.
    pub fn as_linear(&self) -> Option<Linear<'_, S>> {
        match self {
            Self::Segment(segment) => Some(segment.into()),
            Self::Ray(ray) => Some(ray.into()),
            Self::Line(line) => Some(line.into()),
            _ => None,
        }
    }

    /// A view of a plane, sphere or triangle.
    pub fn as_surface(&self) -> Option<Surface<'_, S>> {
        match self {
            Self::Plane(plane) => Some(plane.into()),
            Self::Sphere(sphere) => Some(sphere.into()),
            Self::Triangle(triangle) => Some(triangle.into()),
            _ => None,
        }
    }

    /// A view of what has an inside.
    pub fn as_solid(&self) -> Option<Solid<'_, S>> {
        match self {
            Self::Sphere(sphere) => Some(sphere.into()),
            Self::Capsule(capsule) => Some(capsule.into()),
            Self::Cylinder(cylinder) => Some(cylinder.into()),
            Self::Polyhedron(polyhedron) => Some(polyhedron.into()),
            _ => None,
        }
    }
}

type SpaceShapeReader<S> = fn(JsonValue<'_>) -> Result<SpaceShape<S>>;

fn readers<S: InputScalar>() -> &'static [(&'static str, SpaceShapeReader<S>)] {
    &[
        ("point", point),
        ("segment", segment),
        ("ray", ray),
        ("line", line),
        ("plane", plane),
        ("triangle", triangle),
        ("sphere", sphere),
        ("capsule", capsule),
        ("cylinder", cylinder),
        ("polyhedron", polyhedron),
        ("box", cuboid),
    ]
}

fn reader<S: InputScalar>(key: &str) -> Option<SpaceShapeReader<S>> {
    readers().iter().find(|(name, _)| name.eq_ignore_ascii_case(key)).map(|&(_, read)| read)
}

/// Reads a shape. Other keys may stand beside the one that names it.
pub fn space_shape<S: InputScalar>(shape: &JsonObject<'_>) -> Result<SpaceShape<S>> {
    let is_shape = |key: &str| is_name(key) || reader::<S>(key).is_some();
    // Beside another shape, `box` is a key of the user's own.
    let is_box = |key: &str| key.eq_ignore_ascii_case("box");
    let has_other = shape.members().any(|(key, _)| is_shape(key) && !is_box(key));
    let mut named = shape.members().filter(|(key, _)| is_shape(key) && !(has_other && is_box(key)));
    match (named.next(), named.next()) {
        (Some((name, body)), None) => {
            let read = reader(name).ok_or_else(|| in_the_plane(body))?;
            read(body).map_err(|error| error.at(body.text()))
        }
        (Some(_), Some((_, second))) => Err(two_shapes(second)),
        (None, _) => Err(none_of(readers::<S>().iter().map(|(name, _)| *name), shape)),
    }
}

/// The error of a shape in the plane where one in space belongs.
pub fn in_the_plane(shape: JsonValue<'_>) -> InputError {
    InputError::invalid_shape("mixed dimensions: this shape is in the plane, where one in space is needed")
        .at(shape.text())
}

/// Whether a shape is meant to be in space: by its name, or by the first point of a linear one.
pub fn is_spatial(shape: &JsonObject<'_>) -> bool {
    let has_three = |body: JsonValue<'_>| {
        let form = body.object().ok();
        let first = form.map_or(Some(body), |form| form.get("origin").ok()?.or(form.get("through").ok()?))?;
        let items = first.items().ok()?;
        Some(items.first()?.items().unwrap_or(items).len() == 3)
    };
    let is_ambiguous = |key: &str| is_name(key) || key.eq_ignore_ascii_case("box");
    shape
        .members()
        .any(|(key, body)| reader::<f64>(key).is_some() && (!is_ambiguous(key) || has_three(body) == Some(true)))
}

/// Reads a point or a vector.
pub fn xyz<S: InputScalar>(json: JsonValue<'_>) -> Result<[S; 3]> {
    coordinates(json, Nearest)
}

fn point<S: InputScalar>(body: JsonValue<'_>) -> Result<SpaceShape<S>> {
    Ok(SpaceShape::Segment(Segment::point(xyz(body)?)?))
}

fn segment<S: InputScalar>(body: JsonValue<'_>) -> Result<SpaceShape<S>> {
    let [start, end] = points::<S, 3, 2>(body, Nearest)?;
    Ok(SpaceShape::Segment(Segment::new(start, end)?))
}

fn ray<S: InputScalar>(body: JsonValue<'_>) -> Result<SpaceShape<S>> {
    let form = body.object()?;
    match form.exactly(["origin", "direction"]) {
        Some([origin, direction]) => Ok(SpaceShape::Ray(Ray::new(xyz(origin)?, xyz(direction)?)?)),
        None => Err(no_such_form("a ray", "origin and direction", &form)),
    }
}

fn line<S: InputScalar>(body: JsonValue<'_>) -> Result<SpaceShape<S>> {
    let form = body.object()?;
    let line = if let Some([origin, direction]) = form.exactly(["origin", "direction"]) {
        Line::new(xyz(origin)?, xyz(direction)?)
    } else if let Some([through]) = form.exactly(["through"]) {
        let [p, q] = points::<S, 3, 2>(through, Nearest)?;
        Line::through(p, q)
    } else {
        return Err(no_such_form("a line in space", "origin and direction, or through", &form));
    };
    Ok(SpaceShape::Line(line?))
}

fn plane<S: InputScalar>(body: JsonValue<'_>) -> Result<SpaceShape<S>> {
    let form = body.object()?;
    let plane = if let Some([coefficients]) = form.exactly(["coefficients"]) {
        let [a, b, c, d] = coefficients.array("coefficients", |json| json.number::<S>(Nearest))?;
        Plane::from_coefficients(a, b, c, d)
    } else if let Some([through]) = form.exactly(["through"]) {
        let [p, q, r] = points::<S, 3, 3>(through, Nearest)?;
        Plane::through(p, q, r)
    } else {
        return Err(no_such_form("a plane", "coefficients, or through", &form));
    };
    Ok(SpaceShape::Plane(plane?))
}

fn triangle<S: InputScalar>(body: JsonValue<'_>) -> Result<SpaceShape<S>> {
    let [a, b, c] = points::<S, 3, 3>(body, Nearest)?;
    Ok(SpaceShape::Triangle(Triangle::new(a, b, c)?))
}

fn sphere<S: InputScalar>(body: JsonValue<'_>) -> Result<SpaceShape<S>> {
    let form = body.object()?;
    match form.exactly(["center", "radius"]) {
        Some([center, radius]) => Ok(SpaceShape::Sphere(Sphere::new(xyz(center)?, radius.number(Nearest)?)?)),
        None => Err(no_such_form("a sphere", "center and radius", &form)),
    }
}

fn capsule<S: InputScalar>(body: JsonValue<'_>) -> Result<SpaceShape<S>> {
    let form = body.object()?;
    let capsule = by_ends(&form, Capsule::new).ok_or_else(|| no_such_form("a capsule", "ends and radius", &form))?;
    Ok(SpaceShape::Capsule(capsule?))
}

fn cylinder<S: InputScalar>(body: JsonValue<'_>) -> Result<SpaceShape<S>> {
    let form = body.object()?;
    let cylinder = if let Some([center, axis, radius, height]) = form.exactly(["center", "axis", "radius", "height"]) {
        Cylinder::centered(xyz(center)?, xyz(axis)?, radius.number(Nearest)?, height.number(Nearest)?)?
    } else {
        let forms = "ends and radius, or center, axis, radius and height";
        by_ends(&form, Cylinder::new).ok_or_else(|| no_such_form("a cylinder", forms, &form))??
    };
    Ok(SpaceShape::Cylinder(cylinder))
}

/// The solid that `make` builds, if `form` has the keys `ends` and `radius`.
fn by_ends<S: InputScalar, T>(
    form: &JsonObject<'_>,
    make: impl FnOnce([S; 3], [S; 3], S) -> Result<T, Error>,
) -> Option<Result<T>> {
    let [ends, radius] = form.exactly(["ends", "radius"])?;
    Some(points(ends, Nearest).and_then(|[start, end]| Ok(make(start, end, radius.number(Nearest)?)?)))
}

fn cuboid<S: InputScalar>(body: JsonValue<'_>) -> Result<SpaceShape<S>> {
    let [corner, opposite] = points::<S, 3, 2>(body, Nearest)?;
    Ok(SpaceShape::Polyhedron(Polyhedron::cuboid(corner, opposite)?))
}

fn polyhedron<S: InputScalar>(body: JsonValue<'_>) -> Result<SpaceShape<S>> {
    let points = body.items()?.into_iter().map(xyz::<S>).collect::<Result<Vec<_>>>()?;
    Ok(SpaceShape::Polyhedron(Polyhedron::new(points)?))
}
