//! A shape as the name of its Python constructor, and that constructor's arguments.

use std::any::Any;

use bezout::{
    Arc, ArcDefinition, Bezier, BigRational, Circle, Curve, Ellipse, Implicit, Line, LineDefinition, Nurbs, Parametric,
    Path, Point, Ray, Scalar, Segment, Shape, Vector,
};
use bezout_formats::InputScalar;
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::PyTuple;

use crate::failure::{Failure, Result};
use crate::number::{Coordinates, Number, Numbers};
use crate::rows::Rows;
use crate::work::Cost;

/// Plain data on its way out.
pub enum Datum {
    None,
    Float(f64),
    Rational(BigRational),
    Count(usize),
    Name(&'static str),
    Tuple(Vec<Datum>),
}

impl Datum {
    pub fn number<S: Scalar>(value: &S) -> Self {
        match (value as &dyn Any).downcast_ref::<BigRational>() {
            Some(rational) => Self::Rational(rational.clone()),
            None => Self::Float(value.nearest_f64()),
        }
    }

    pub fn each<T>(items: impl IntoIterator<Item = T>, describe: impl FnMut(T) -> Self) -> Self {
        Self::Tuple(items.into_iter().map(describe).collect())
    }

    pub fn numbers<S: Scalar>(values: &[S]) -> Self {
        Self::each(values, Self::number)
    }

    pub fn point<S: Scalar>(point: &Point<S>) -> Self {
        Self::each([&point.x, &point.y], Self::number)
    }

    fn vector<S: Scalar>(vector: &Vector<S>) -> Self {
        Self::each([&vector.x, &vector.y], Self::number)
    }

    fn items(&self) -> &[Self] {
        if let Self::Tuple(items) = self { items } else { &[] }
    }

    fn to_number(&self) -> Number {
        match self {
            Self::Float(value) => Number::Float(*value),
            Self::Rational(value) => Number::new(value.clone()),
            _ => unreachable!("the kinds of the arguments are known"),
        }
    }

    /// The pair of a constructor's name and its arguments.
    pub fn call(form: &'static str, arguments: impl IntoIterator<Item = Self>) -> Self {
        Self::Tuple(vec![Self::Name(form), Self::Tuple(arguments.into_iter().collect())])
    }
}

impl<'py> IntoPyObject<'py> for Datum {
    type Target = PyAny;
    type Output = Bound<'py, PyAny>;
    type Error = PyErr;

    fn into_pyobject(self, py: Python<'py>) -> PyResult<Self::Output> {
        match self {
            Self::None => py.None().into_bound_py_any(py),
            Self::Float(value) => value.into_bound_py_any(py),
            Self::Rational(value) => value.into_bound_py_any(py),
            Self::Count(value) => value.into_bound_py_any(py),
            Self::Name(value) => value.into_bound_py_any(py),
            Self::Tuple(items) => Ok(PyTuple::new(py, items)?.into_any()),
        }
    }
}

/// The corners of a chain of segments, from the first to the last.
pub fn corners<S: Scalar>(edges: &[Curve<S>]) -> Option<impl Iterator<Item = &Point<S>>> {
    let ends =
        || edges.iter().filter_map(|edge| if let Curve::Segment(segment) = edge { Some(segment.ends()) } else { None });
    (ends().count() == edges.len()).then(|| ends().take(1).map(|[start, _]| start).chain(ends().map(|[_, end]| end)))
}

pub fn describe<S: Scalar>(curve: &Curve<S>) -> Datum {
    let (number, point, vector, call) = (Datum::number::<S>, Datum::point::<S>, Datum::vector::<S>, Datum::call);
    let weights = |weights: Option<&[S]>| weights.map_or(Datum::None, Datum::numbers);
    let (form, arguments) = match curve {
        Curve::Segment(segment) => ("Segment", segment.ends().iter().map(point).collect()),
        Curve::Ray(ray) => ("Ray", vec![point(ray.origin()), vector(ray.direction())]),
        Curve::Line(line) => match line.definition() {
            LineDefinition::Along(ray) => ("Line", vec![point(ray.origin()), vector(ray.direction())]),
            LineDefinition::Through(points) => ("Line.through", points.iter().map(point).collect()),
            LineDefinition::Coefficients(numbers) => ("Line.from_coefficients", numbers.iter().map(number).collect()),
            _ => unreachable!("every form of line is listed"),
        },
        Curve::Circle(circle) => ("Circle", vec![point(circle.center()), number(circle.radius())]),
        Curve::Arc(arc) => match arc.definition() {
            ArcDefinition::Through(points) => ("Arc", points.iter().map(point).collect()),
            ArcDefinition::Bulge([start, end], bulge) => {
                ("Arc.with_bulge", vec![point(start), point(end), number(bulge)])
            }
            ArcDefinition::Around(circle, [from, to]) => {
                ("Arc.around", vec![point(circle.center()), number(circle.radius()), vector(from), vector(to)])
            }
            _ => unreachable!("every form of arc is listed"),
        },
        Curve::Ellipse(ellipse) => {
            let vectors = ellipse.axes().iter().chain(ellipse.directions().into_iter().flatten()).map(vector);
            let form = if ellipse.directions().is_some() { "Ellipse.arc" } else { "Ellipse" };
            (form, [point(ellipse.center())].into_iter().chain(vectors).collect())
        }
        Curve::Bezier(curve) => ("Bezier", vec![Datum::each(curve.points(), point), weights(curve.weights())]),
        Curve::Nurbs(curve) => {
            let (points, knots) = (Datum::each(curve.points(), point), Datum::numbers(curve.knots()));
            ("Nurbs", vec![Datum::Count(curve.degree()), points, knots, weights(curve.weights())])
        }
        Curve::Parametric(curve) => {
            let range = curve.range().map_or(Datum::None, |range| Datum::numbers(range));
            ("Parametric", curve.coefficients().into_iter().map(Datum::numbers).chain([range]).collect())
        }
        Curve::Implicit(curve) => {
            let term = |(i, j, c): &(u32, u32, S)| {
                Datum::Tuple(vec![Datum::Count(*i as usize), Datum::Count(*j as usize), number(c)])
            };
            ("Implicit", vec![Datum::each(curve.terms(), term)])
        }
        Curve::Path(path) => match corners(path.pieces()) {
            Some(corners) => ("Path.polyline", vec![Datum::each(corners, point)]),
            None => ("Path", vec![Datum::each(path.pieces(), describe)]),
        },
        _ => unreachable!("every kind of curve is listed"),
    };
    call(form, arguments)
}

/// The arguments of a constructor, by their kinds and otherwise in order.
#[derive(Default)]
pub struct Arguments<const N: usize> {
    pub points: Vec<Coordinates<N>>,
    pub numbers: Vec<Number>,
    pub rows: Option<Rows<N>>,
    pub lists: Vec<Option<Numbers>>,
    pub counts: Vec<u32>,
}

impl<const N: usize> Arguments<N> {
    /// `kinds` has a letter for each argument: the first of its field's name.
    pub fn read(kinds: &str, arguments: &Bound<'_, PyTuple>) -> Result<Self> {
        let mut read = Self::default();
        for (index, kind) in kinds.bytes().enumerate() {
            let argument = arguments.get_item(index)?;
            match kind {
                b'p' => read.points.push(argument.extract()?),
                b'n' => read.numbers.push(argument.extract()?),
                b'r' => read.rows = Some(argument.extract()?),
                b'l' => read.lists.push(argument.extract()?),
                _ => read.counts = argument.extract()?,
            }
        }
        Ok(read)
    }

    /// The same from a shape's own description, which has only points and numbers.
    pub fn of(kinds: &str, data: Vec<Datum>) -> Self {
        let point = |datum: &Datum| Coordinates(std::array::from_fn(|axis| datum.items()[axis].to_number()));
        let mut read = Self::default();
        for (kind, datum) in kinds.bytes().zip(&data) {
            match kind {
                b'p' => read.points.push(point(datum)),
                b'n' => read.numbers.push(datum.to_number()),
                _ => read.rows = Some(Rows::Listed(datum.items().iter().map(point).collect())),
            }
        }
        read
    }

    pub fn rows<S: InputScalar>(&self) -> Result<Vec<[S; N]>> {
        self.rows.as_ref().map_or(Ok(Vec::new()), Rows::all)
    }

    /// Of a formula of low degree in the worst number.
    pub fn cost(&self) -> Cost {
        let numbers = self.lists.iter().flatten().flat_map(|list| &list.0).chain(&self.numbers).map(Number::cost);
        Cost::most(numbers.chain(self.points.iter().map(Coordinates::cost)).chain(self.rows.iter().map(Rows::cost)))
    }

    /// How many points and numbers its lists hold.
    pub fn size(&self) -> usize {
        self.rows.as_ref().map_or(0, Rows::len) + self.lists.iter().flatten().map(|list| list.0.len()).sum::<usize>()
    }
}

/// The kinds of a constructor's arguments, for [`Arguments::read`].
pub fn kinds(form: &str) -> Result<&'static str> {
    Ok(match form {
        "Segment" | "Ray" | "Line" | "Line.through" => "pp",
        "Line.from_coefficients" => "nnn",
        "Circle" => "pn",
        "Arc" | "Ellipse" => "ppp",
        "Arc.with_bulge" => "ppn",
        "Arc.around" => "pnpp",
        "Ellipse.arc" => "ppppp",
        "Bezier" => "rl",
        "Nurbs" => "crll",
        "Parametric" => "llll",
        "Implicit" => "cl",
        "Path.polyline" => "r",
        _ => return Err(Failure::invalid(format!("{form:?} is no constructor"))),
    })
}

pub fn construct<S: InputScalar>(form: &str, arguments: &Arguments<2>) -> Result<Curve<S>> {
    let point = |index: usize| arguments.points[index].get::<S>();
    let number = |index: usize| arguments.numbers[index].get::<S>();
    let optional = |index: usize| arguments.lists[index].as_ref().map(Numbers::get::<S>).transpose();
    let list = |index: usize| optional(index)?.ok_or_else(|| Failure::of_type("expected numbers, found None"));
    Ok(match form {
        "Segment" => Segment::new(point(0)?, point(1)?)?.into(),
        "Ray" => Ray::new(point(0)?, point(1)?)?.into(),
        "Line" => Line::new(point(0)?, point(1)?)?.into(),
        "Line.through" => Line::through(point(0)?, point(1)?)?.into(),
        "Line.from_coefficients" => Line::from_coefficients(number(0)?, number(1)?, number(2)?)?.into(),
        "Circle" => Circle::new(point(0)?, number(0)?)?.into(),
        "Arc" => Arc::through(point(0)?, point(1)?, point(2)?)?.into(),
        "Arc.with_bulge" => Arc::with_bulge(point(0)?, point(1)?, number(0)?)?.into(),
        "Arc.around" => Arc::around(point(0)?, number(0)?, point(1)?, point(2)?)?.into(),
        "Ellipse" => Ellipse::new(point(0)?, point(1)?, point(2)?)?.into(),
        "Ellipse.arc" => Ellipse::arc(point(0)?, point(1)?, point(2)?, point(3)?, point(4)?)?.into(),
        "Bezier" => match optional(0)? {
            Some(weights) => Bezier::rational(arguments.rows()?, weights)?.into(),
            None => Bezier::new(arguments.rows()?)?.into(),
        },
        "Nurbs" => match (arguments.counts[0] as usize, optional(1)?) {
            (degree, Some(weights)) => Nurbs::rational(degree, arguments.rows()?, list(0)?, weights)?.into(),
            (degree, None) => Nurbs::new(degree, arguments.rows()?, list(0)?)?.into(),
        },
        "Parametric" => {
            let range = optional(3)?.map(<[S; 2]>::try_from).transpose();
            let range = range.map_err(|ends| Failure::invalid(format!("a domain has 2 ends, not {}", ends.len())))?;
            Parametric::new(list(0)?, list(1)?, list(2)?, range)?.into()
        }
        "Implicit" => {
            Implicit::new(arguments.counts.as_chunks().0.iter().zip(list(0)?).map(|(&[i, j], c)| (i, j, c)))?.into()
        }
        _ => Path::polyline(arguments.rows()?)?.into(),
    })
}

/// What intersecting `curve` with its like may cost, apart from the length of its numbers.
pub fn cost_of<S: Scalar>(curve: &Curve<S>) -> Cost {
    match curve {
        Curve::Segment(_) | Curve::Ray(_) | Curve::Line(_) | Curve::Circle(_) | Curve::Arc(_) => Cost::Instant,
        Curve::Bezier(curve) if curve.points().len() <= 4 && curve.weights().is_none() => Cost::Short,
        Curve::Path(path) => Cost::most(path.pieces().iter().map(cost_of)).times(path.pieces().len() * 10),
        _ if curve.is_point() => Cost::Short,
        _ => Cost::Long,
    }
}
