//! A shape in space.

use bezout::space::{self, Linear, Plane, Shadow, Solid, Witness};
use bezout::{BigRational, Real};
use bezout_formats::InputScalar;
use bezout_formats::internal::json::JsonObject;
use bezout_formats::internal::shapes::{SpaceShape, space_shape};
use pyo3::prelude::*;
use pyo3::types::PyTuple;

use super::definition::{cast, construct, describe, kinds};
use crate::affine::MapHandle;
use crate::definition::{Arguments, Datum};
use crate::dual::Dual;
use crate::failure::{Failure, Result};
use crate::names::Named;
use crate::number::{Coordinates, Number, any_scalar};
use crate::real::{Form, Measure, Position};
use crate::work::{Cost, run};

#[pyclass(frozen, name = "SpaceShape", module = "bezout._native")]
pub struct SpaceHandle {
    shape: Dual<SpaceShape<f64>, SpaceShape<BigRational>>,
    pub cost: Cost,
}

pub type SharedShape = Py<SpaceHandle>;

fn wrong_kind<S: InputScalar>(wanted: &str, shape: &SpaceShape<S>) -> Failure {
    Failure::of_type(format!("expected {wanted}, found a {}", class_name(shape)))
}

pub fn class_name<S: InputScalar>(shape: &SpaceShape<S>) -> &'static str {
    let form = describe(shape).0;
    form.split('.').next().unwrap_or(form)
}

impl SpaceHandle {
    /// Holds `shape` in floats if they can.
    pub fn of<S: InputScalar>(shape: SpaceShape<S>) -> Self {
        let cost = match &shape {
            SpaceShape::Polyhedron(polyhedron) => Cost::Short.times(polyhedron.vertices().len()),
            SpaceShape::Cylinder(_) | SpaceShape::Capsule(_) => Cost::Short,
            _ => Cost::Instant,
        };
        let shape = Dual::<SpaceShape<f64>, SpaceShape<BigRational>>::new(shape);
        match shape.get::<SpaceShape<BigRational>>(|_| Err(Failure::Narrow)).map(cast::<_, f64>) {
            Ok(Ok(narrow)) => Self { shape: Dual::new(narrow), cost },
            Ok(Err(_)) => Self { shape, cost: Cost::Long },
            Err(_) => Self { shape, cost },
        }
    }

    pub fn shape<S: InputScalar>(&self) -> Result<&SpaceShape<S>> {
        self.shape.get(cast)
    }

    pub fn linear<S: InputScalar>(&self) -> Result<Linear<'_, S>> {
        let shape = self.shape()?;
        shape.as_linear().ok_or_else(|| wrong_kind("a segment, ray or line", shape))
    }

    fn solid<S: InputScalar>(&self) -> Result<Solid<'_, S>> {
        let shape = self.shape()?;
        shape.as_solid().ok_or_else(|| wrong_kind("a solid", shape))
    }

    fn plane<S: InputScalar>(&self) -> Result<&Plane<S>> {
        match self.shape()? {
            SpaceShape::Plane(plane) => Ok(plane),
            other => Err(wrong_kind("a plane", other)),
        }
    }
}

/// Evaluates a body in the narrowest scalar that will do, on the thread that suits the costs.
macro_rules! on_shapes {
    ($py:ident, $($shape:ident),+ $([$other:expr])?; $scalar:ident => $body:expr) => {
        run($py, Cost::most([$($shape.get().cost,)+ $($other)?]), move || {
            $(let $shape = $shape.get();)+
            any_scalar!($scalar => $body)
        })
    };
}

macro_rules! images {
    ($shape:expr, $map:ident, $method:ident: $($kind:ident),+) => {
        match $shape {
            $(SpaceShape::$kind(shape) => SpaceHandle::of(SpaceShape::$kind(shape.$method(&$map)?)),)+
        }
    };
    ($shape:expr, $map:ident, $method:ident) => {
        images!($shape, $map, $method: Segment, Ray, Line, Plane, Triangle, Sphere, Capsule, Cylinder, Polyhedron)
    };
}

type Corners = (usize, usize, usize);

/// The kind, the centre or the two ends, the vector across, and the radius of the disk or the caps.
type ShadowFields = (&'static str, Vec<Position>, Option<Position>, Option<Measure>);

#[pymethods]
impl SpaceHandle {
    #[new]
    fn new(py: Python<'_>, form: String, arguments: &Bound<'_, PyTuple>) -> Result<Self> {
        let arguments = Arguments::read(kinds(&form)?, arguments)?;
        let cost = if arguments.size() > 0 { arguments.cost().times(arguments.size()) } else { arguments.cost() };
        run(py, cost, move || any_scalar!(S => construct::<S>(&form, &arguments).map(Self::of)))
    }

    #[staticmethod]
    fn from_wire(py: Python<'_>, text: String) -> Result<Self> {
        run(py, Cost::Short.times(text.len() / 8), move || {
            let mut shape = JsonObject::default();
            shape.parse(&text)?;
            any_scalar!(S => Ok(Self::of(space_shape::<S>(&shape)?)))
        })
    }

    fn definition(&self) -> Result<Datum> {
        any_scalar!(S => self.shape::<S>().map(describe)).map(|(form, arguments)| Datum::call(form, arguments))
    }

    fn kind(&self) -> Result<&'static str> {
        any_scalar!(S => self.shape::<S>().map(class_name))
    }

    /// A polyhedron's triangles and its dimension.
    fn hull(&self) -> Result<(Vec<Corners>, usize)> {
        any_scalar!(S => match self.shape::<S>()? {
            SpaceShape::Polyhedron(hull) => Ok((hull.faces().iter().map(|&face| face.into()).collect(), hull.dimension())),
            other => Err(wrong_kind("a polyhedron", other)),
        })
    }

    fn transformed(this: SharedShape, py: Python<'_>, map: &MapHandle, rounded: bool) -> Result<Self> {
        let map = map.space()?;
        run(py, this.get().cost.max(Cost::Short), move || {
            let shape = this.get().shape::<BigRational>()?;
            Ok(if rounded { images!(shape, map, transformed_rounded) } else { images!(shape, map, transformed) })
        })
    }

    fn reversed(&self) -> Result<Self> {
        any_scalar!(S => Ok(Self::of(match self.shape::<S>()? {
            SpaceShape::Segment(segment) => SpaceShape::Segment(segment.reversed()),
            SpaceShape::Line(line) => SpaceShape::Line(line.reversed()?),
            SpaceShape::Plane(plane) => SpaceShape::Plane(plane.reversed()?),
            SpaceShape::Triangle(triangle) => SpaceShape::Triangle(triangle.reversed()),
            other => return Err(wrong_kind("a segment, line, plane or triangle", other)),
        })))
    }

    fn split_at(this: SharedShape, py: Python<'_>, t: Number, rounded: bool) -> Result<[Self; 2]> {
        run(py, this.get().cost.max(t.cost()), move || match this.get().shape::<BigRational>()? {
            SpaceShape::Segment(whole) if rounded => {
                Ok(whole.split_at_rounded(t.exact())?.map(SpaceShape::Segment).map(Self::of))
            }
            SpaceShape::Segment(whole) => Ok(whole.split_at(t.exact())?.map(SpaceShape::Segment).map(Self::of)),
            other => Err(wrong_kind("a segment", other)),
        })
    }

    /// The point, its parameter and the distance.
    fn closest(
        this: SharedShape,
        py: Python<'_>,
        point: Coordinates<3>,
        form: Form,
    ) -> Result<(Position, Measure, Measure)> {
        on_shapes!(py, this [point.cost()]; S => {
            let found = space::closest(this.linear::<S>()?, point.get::<S>()?)?;
            let parameter = form.measure(|| found.parameter(), || found.place().exact_parameter());
            let distance = form.measure(|| found.distance(), || found.exact_distance());
            Ok((form.position(|| found.point(), || found.place().exact_point()), parameter, distance))
        })
    }

    fn distance(this: SharedShape, py: Python<'_>, other: SharedShape, form: Form) -> Result<Measure> {
        on_shapes!(py, this, other; S => match (this.shape::<S>()?, other.shape::<S>()?) {
            (SpaceShape::Segment(a), SpaceShape::Segment(b)) => Ok(form.measure(|| a.distance(b), || a.exact_distance(b))),
            (SpaceShape::Segment(_), other) | (other, _) => Err(wrong_kind("a point or a segment", other)),
        })
    }

    fn side_of(this: SharedShape, py: Python<'_>, point: Coordinates<3>) -> Result<i8> {
        on_shapes!(py, this [point.cost()]; S => Ok(this.plane::<S>()?.side_of(point.get::<S>()?)? as i8))
    }

    fn signed_distance(this: SharedShape, py: Python<'_>, point: Coordinates<3>, form: Form) -> Result<Measure> {
        on_shapes!(py, this [point.cost()]; S => Ok(form.of(this.plane::<S>()?.exact_signed_distance(point.get::<S>()?)?)))
    }

    /// Of two planes, or of two lines.
    fn relation(this: SharedShape, py: Python<'_>, other: SharedShape) -> Result<Option<&'static str>> {
        on_shapes!(py, this, other; S => Ok(match this.shape::<S>()? {
            SpaceShape::Plane(plane) => Some(plane.relation(other.plane()?).name()),
            _ => space::line_relation(this.linear::<S>()?, other.linear()?).map(Named::name),
        }))
    }

    fn relate(this: SharedShape, py: Python<'_>, other: SharedShape) -> Result<&'static str> {
        on_shapes!(py, this, other; S => Ok(space::relate(this.solid::<S>()?, other.solid()?)?.name()))
    }

    /// The relation, and the axis or the point that proves it.
    fn witness(
        this: SharedShape,
        py: Python<'_>,
        other: SharedShape,
    ) -> Result<(&'static str, Option<[BigRational; 3]>)> {
        on_shapes!(py, this, other [Cost::Long]; S => {
            let witness = space::witness(this.solid::<S>()?, other.solid()?)?;
            Ok((witness.relation().name(), match witness {
                Witness::Disjoint { axis } => Some(axis.into()),
                Witness::Overlapping { point } => Some(point.into()),
                Witness::Touching => None,
            }))
        })
    }

    fn separates(this: SharedShape, py: Python<'_>, other: SharedShape, axis: Coordinates<3>) -> Result<bool> {
        on_shapes!(py, this, other [axis.cost()]; S => Ok(space::separates(axis.exact(), this.solid::<S>()?, other.solid()?)?))
    }

    fn is_inside(this: SharedShape, py: Python<'_>, point: Coordinates<3>) -> Result<bool> {
        on_shapes!(py, this [point.cost()]; S => Ok(space::is_inside(point.exact(), this.solid::<S>()?)?))
    }

    fn extent(this: SharedShape, py: Python<'_>, line: SharedShape, form: Form) -> Result<(Measure, Measure)> {
        on_shapes!(py, this, line; S => match line.shape::<S>()? {
            SpaceShape::Line(line) => Ok(space::extent(this.solid()?, line).map(|end| form.of(end)).into()),
            other => Err(wrong_kind("a line", other)),
        })
    }

    fn shadow(this: SharedShape, py: Python<'_>, plane: SharedShape, form: Form) -> Result<ShadowFields> {
        let shadow = on_shapes!(py, this, plane; S => match this.shape::<S>()? {
            SpaceShape::Cylinder(cylinder) => Ok(cylinder.shadow(plane.plane()?)),
            other => Err(wrong_kind("a cylinder", other)),
        })?;
        let position = move |point: [Real; 3]| point.map(|real| form.of(real)).into();
        let points = move |ends: [space::Point3<Real>; 2]| ends.map(|end| position(end.into())).into();
        run(py, Cost::Long, move || {
            Ok(match shadow {
                Shadow::Disk { center, radius } => ("disk", vec![position(center.into())], None, Some(form.of(radius))),
                Shadow::Rectangle { ends, across } => ("rectangle", points(ends), Some(position(across.into())), None),
                Shadow::Capped { ends, across, minor_radius } => {
                    ("capped", points(ends), Some(position(across.into())), Some(form.of(minor_radius)))
                }
            })
        })
    }
}
