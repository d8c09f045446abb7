//! A shape in space as the name of its Python constructor, and that constructor's arguments.

use bezout::Scalar;
use bezout::space::{
    Capsule, Cylinder, CylinderDefinition, Line, LineDefinition, Plane, PlaneDefinition, Point3, Polyhedron, Ray,
    Segment, Sphere, Triangle, Vector3,
};
use bezout_formats::InputScalar;
use bezout_formats::internal::shapes::SpaceShape;

use crate::definition::{Arguments, Datum};
use crate::failure::{Failure, Result};

/// The kinds of a constructor's arguments, for [`Arguments::read`].
pub fn kinds(form: &str) -> Result<&'static str> {
    Ok(match form {
        "Segment" | "Ray" | "Line" | "Line.through" | "Polyhedron.box" => "pp",
        "Plane" => "nnnn",
        "Plane.through" | "Triangle" => "ppp",
        "Sphere" => "pn",
        "Capsule" | "Cylinder" => "ppn",
        "Cylinder.centered" => "ppnn",
        "Polyhedron" => "r",
        _ => return Err(Failure::invalid(format!("{form:?} is no constructor"))),
    })
}

pub fn construct<S: InputScalar>(form: &str, arguments: &Arguments<3>) -> Result<SpaceShape<S>> {
    let point = |index: usize| arguments.points[index].get::<S>();
    let number = |index: usize| arguments.numbers[index].get::<S>();
    Ok(match form {
        "Segment" => SpaceShape::Segment(Segment::new(point(0)?, point(1)?)?),
        "Ray" => SpaceShape::Ray(Ray::new(point(0)?, point(1)?)?),
        "Line" => SpaceShape::Line(Line::new(point(0)?, point(1)?)?),
        "Line.through" => SpaceShape::Line(Line::through(point(0)?, point(1)?)?),
        "Plane" => SpaceShape::Plane(Plane::from_coefficients(number(0)?, number(1)?, number(2)?, number(3)?)?),
        "Plane.through" => SpaceShape::Plane(Plane::through(point(0)?, point(1)?, point(2)?)?),
        "Triangle" => SpaceShape::Triangle(Triangle::new(point(0)?, point(1)?, point(2)?)?),
        "Sphere" => SpaceShape::Sphere(Sphere::new(point(0)?, number(0)?)?),
        "Capsule" => SpaceShape::Capsule(Capsule::new(point(0)?, point(1)?, number(0)?)?),
        "Cylinder" => SpaceShape::Cylinder(Cylinder::new(point(0)?, point(1)?, number(0)?)?),
        "Cylinder.centered" => SpaceShape::Cylinder(Cylinder::centered(point(0)?, point(1)?, number(0)?, number(1)?)?),
        "Polyhedron.box" => SpaceShape::Polyhedron(Polyhedron::cuboid(point(0)?, point(1)?)?),
        _ => SpaceShape::Polyhedron(Polyhedron::new(arguments.rows::<S>()?)?),
    })
}

pub fn describe<S: Scalar>(shape: &SpaceShape<S>) -> (&'static str, Vec<Datum>) {
    let number = Datum::number::<S>;
    let point = |point: &Point3<S>| Datum::each([&point.x, &point.y, &point.z], number);
    let vector = |vector: &Vector3<S>| Datum::each([&vector.x, &vector.y, &vector.z], number);
    match shape {
        SpaceShape::Segment(segment) => ("Segment", segment.ends().iter().map(point).collect()),
        SpaceShape::Ray(ray) => ("Ray", vec![point(ray.origin()), vector(ray.direction())]),
        SpaceShape::Line(line) => match line.definition() {
            LineDefinition::Along(ray) => ("Line", vec![point(ray.origin()), vector(ray.direction())]),
            LineDefinition::Through(points) => ("Line.through", points.iter().map(point).collect()),
            _ => unreachable!("every form of line is listed"),
        },
        SpaceShape::Plane(plane) => match plane.definition() {
            PlaneDefinition::Coefficients(normal, d) => {
                ("Plane", [&normal.x, &normal.y, &normal.z, d].map(number).into())
            }
            PlaneDefinition::Through(points) => ("Plane.through", points.iter().map(point).collect()),
            _ => unreachable!("every form of plane is listed"),
        },
        SpaceShape::Triangle(triangle) => ("Triangle", triangle.corners().iter().map(point).collect()),
        SpaceShape::Sphere(sphere) => ("Sphere", vec![point(sphere.center()), number(sphere.radius())]),
        SpaceShape::Capsule(capsule) => {
            ("Capsule", capsule.ends().iter().map(point).chain([number(capsule.radius())]).collect())
        }
        SpaceShape::Cylinder(cylinder) => match (cylinder.definition(), number(cylinder.radius())) {
            (CylinderDefinition::Ends([start, end]), radius) => ("Cylinder", vec![point(start), point(end), radius]),
            (CylinderDefinition::Centered { center, axis, height }, radius) => {
                ("Cylinder.centered", vec![point(center), vector(axis), radius, number(height)])
            }
            _ => unreachable!("every form of cylinder is listed"),
        },
        SpaceShape::Polyhedron(polyhedron) => ("Polyhedron", vec![Datum::each(polyhedron.vertices(), point)]),
    }
}

/// The same shape with its numbers in another scalar, if that holds them.
pub fn cast<S: Scalar, T: InputScalar>(shape: &SpaceShape<S>) -> Result<SpaceShape<T>> {
    let (form, data) = describe(shape);
    construct(form, &Arguments::of(kinds(form)?, data))
}
