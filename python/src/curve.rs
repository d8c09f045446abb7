//! A shape in the plane.

use bezout::{BigRational, Curve, Error, Path, Shape, circle_relation};
use bezout_formats::internal::json::JsonObject;
use bezout_formats::internal::shapes;
use bezout_formats::{Decimals, InputScalar};
use pyo3::prelude::*;
use pyo3::types::PyTuple;

use crate::affine::MapHandle;
use crate::definition::{Arguments, Datum, construct, cost_of, describe, kinds};
use crate::dual::Dual;
use crate::failure::{Failure, Result};
use crate::names::Named;
use crate::number::{Coordinates, Number, Xy, any_scalar, xy};
use crate::real::{Exact, ExactXy, exact_xy};
use crate::work::{Cost, run};

#[pyclass(frozen, name = "Curve", module = "bezout._native")]
pub struct CurveHandle {
    curve: Dual<Curve, Curve<BigRational>>,
    pub cost: Cost,
}

/// A curve that a thread can hold.
pub type SharedCurve = Py<CurveHandle>;

impl CurveHandle {
    /// Holds `curve` in floats if they can.
    pub fn of<S: InputScalar>(curve: Curve<S>) -> Self {
        let cost = cost_of(&curve);
        let curve = Dual::<Curve, Curve<BigRational>>::new(curve);
        if curve.is_float() {
            return Self { curve, cost };
        }
        match curve.get(|_| Err(Failure::Narrow)).ok().and_then(|wide: &Curve<BigRational>| wide.cast::<f64>().ok()) {
            Some(narrow) => Self { curve: Dual::new(narrow), cost },
            None => Self { curve, cost: Cost::Long },
        }
    }

    pub fn curve<S: InputScalar>(&self) -> Result<&Curve<S>> {
        self.curve.get(|curve| Ok(curve.cast()?))
    }

    fn wide(&self) -> Result<&Curve<BigRational>> {
        self.curve()
    }
}

pub fn curves<S: InputScalar>(handles: &[SharedCurve]) -> Result<Vec<&Curve<S>>> {
    handles.iter().map(|handle| handle.get().curve()).collect()
}

pub fn copies<S: InputScalar>(handles: &[SharedCurve]) -> Result<Vec<Curve<S>>> {
    handles.iter().map(|handle| handle.get().curve().cloned()).collect()
}

/// Of work on all of them together.
pub fn cost_of_all(handles: &[SharedCurve]) -> Cost {
    Cost::most(handles.iter().map(|handle| handle.get().cost)).times(handles.len())
}

/// Evaluates a body on a shared curve, in the narrowest scalar that will do and on the thread that suits its cost.
macro_rules! on_curve {
    ($py:ident, $this:ident $(, $other:expr)*; $curve:ident: $scalar:ident => $body:expr) => {
        run($py, Cost::most([$this.get().cost $(, $other)*]), move || any_scalar!($scalar => {
            let $curve = $this.get().curve::<$scalar>()?;
            $body
        }))
    };
}

/// The nearest point, its parameter, its distance and the side.
type Nearest = (Xy, f64, f64, &'static str);

#[pymethods]
impl CurveHandle {
    #[new]
    fn new(py: Python<'_>, form: String, arguments: &Bound<'_, PyTuple>) -> Result<Self> {
        let arguments = Arguments::read(kinds(&form)?, arguments)?;
        let (of_numbers, size) = (arguments.cost(), arguments.size());
        run(py, if size > 4 { of_numbers.times(size) } else { of_numbers }, move || {
            any_scalar!(S => {
                let curve = construct::<S>(&form, &arguments)?;
                Ok(Self { cost: cost_of(&curve).max(of_numbers), curve: Dual::new(curve) })
            })
        })
    }

    #[staticmethod]
    fn path(py: Python<'_>, pieces: Vec<SharedCurve>) -> Result<Self> {
        run(
            py,
            cost_of_all(&pieces),
            move || any_scalar!(S => Ok(Self::of(Curve::from(Path::new(copies::<S>(&pieces)?)?)))),
        )
    }

    #[staticmethod]
    fn from_wire(py: Python<'_>, text: String) -> Result<Self> {
        run(py, Cost::Short.times(text.len() / 8), move || {
            let mut shape = JsonObject::default();
            shape.parse(&text)?;
            any_scalar!(S => Ok(Self::of(shapes::curve::<S>(&shape, Decimals::Nearest)?)))
        })
    }

    fn definition(&self) -> Result<Datum> {
        any_scalar!(S => Ok(describe(self.curve::<S>()?)))
    }

    /// The name of its class.
    fn kind(&self) -> Result<&'static str> {
        any_scalar!(S => Ok(match self.curve::<S>()? {
            Curve::Segment(_) => "Segment",
            Curve::Ray(_) => "Ray",
            Curve::Line(_) => "Line",
            Curve::Circle(_) => "Circle",
            Curve::Arc(_) => "Arc",
            Curve::Ellipse(_) => "Ellipse",
            Curve::Bezier(_) => "Bezier",
            Curve::Nurbs(_) => "Nurbs",
            Curve::Parametric(_) => "Parametric",
            Curve::Implicit(_) => "Implicit",
            _ => "Path",
        }))
    }

    fn pieces(&self) -> Result<Vec<Self>> {
        any_scalar!(S => Ok(match self.curve::<S>()? {
            Curve::Path(path) => path.pieces().iter().cloned().map(Self::of).collect(),
            other => vec![Self::of(other.clone())],
        }))
    }

    fn is_float(&self) -> bool {
        self.curve.is_float()
    }

    fn turn(&self) -> Result<i8> {
        any_scalar!(S => Ok(if let Curve::Arc(arc) = self.curve::<S>()? { arc.turn() as i8 } else { 0 }))
    }

    fn is_point(&self) -> Result<bool> {
        any_scalar!(S => Ok(self.curve::<S>()?.is_point()))
    }

    fn domain(&self) -> Result<Xy> {
        any_scalar!(S => Ok(xy(self.curve::<S>()?.domain())))
    }

    fn bounds(this: SharedCurve, py: Python<'_>) -> Result<(Xy, Xy)> {
        on_curve!(py, this; curve: S => Ok(curve.bounds()).map(|bounds| (xy(bounds.min), xy(bounds.max))))
    }

    fn intersects(this: SharedCurve, py: Python<'_>, other: SharedCurve) -> Result<bool> {
        on_curve!(py, this, other.get().cost; curve: S => Ok(curve.intersects(other.get().curve::<S>()?)))
    }

    fn is_parallel_to(this: SharedCurve, py: Python<'_>, other: SharedCurve) -> Result<bool> {
        on_curve!(py, this, other.get().cost; curve: S => Ok(curve.is_parallel_to(other.get().curve::<S>()?)?))
    }

    fn circle_relation(this: SharedCurve, py: Python<'_>, other: SharedCurve) -> Result<&'static str> {
        on_curve!(py, this, other.get().cost; curve: S => match (curve, other.get().curve::<S>()?) {
            (Curve::Circle(a), Curve::Circle(b)) => Ok(circle_relation(a, b).name()),
            _ => Err(Failure::of_type("both shapes must be circles")),
        })
    }

    fn contains(this: SharedCurve, py: Python<'_>, point: Coordinates<2>) -> Result<bool> {
        on_curve!(py, this, point.cost(); curve: S => Ok(curve.contains(point.get::<S>()?)?))
    }

    fn side_of(this: SharedCurve, py: Python<'_>, point: Coordinates<2>) -> Result<&'static str> {
        on_curve!(py, this, point.cost(); curve: S => Ok(curve.side_of(point.get::<S>()?)?.name()))
    }

    fn closest(this: SharedCurve, py: Python<'_>, point: Coordinates<2>) -> Result<Nearest> {
        on_curve!(py, this, point.cost(); curve: S => {
            let closest = curve.closest(point.get::<S>()?)?;
            Ok((xy(closest.point()), closest.parameter(), closest.distance(), closest.side().name()))
        })
    }

    fn exact_closest(this: SharedCurve, py: Python<'_>, point: Coordinates<2>) -> Result<(ExactXy, Exact, Exact)> {
        on_curve!(py, this, point.cost(); curve: S => {
            let closest = curve.closest(point.get::<S>()?)?;
            Ok((exact_xy(closest.exact_point()), closest.exact_parameter().into(), closest.exact_distance().into()))
        })
    }

    fn point_at(this: SharedCurve, py: Python<'_>, t: f64) -> Result<Xy> {
        on_curve!(py, this; curve: S => Ok(xy(curve.point_at(t)?)))
    }

    fn tangent_at(this: SharedCurve, py: Python<'_>, t: f64) -> Result<Xy> {
        on_curve!(py, this; curve: S => Ok(xy(curve.tangent_at(t)?)))
    }

    fn sub_curve(this: SharedCurve, py: Python<'_>, start: f64, end: f64) -> Result<Self> {
        on_curve!(py, this; curve: S => Ok(Self::of(curve.sub_curve(start, end)?)))
    }

    fn beziers(this: SharedCurve, py: Python<'_>, start: f64, end: f64) -> Result<Vec<Self>> {
        on_curve!(py, this; curve: S => Ok(curve.beziers(start, end)?.into_iter().map(|own| Self::of(own.into())).collect()))
    }

    fn implicitize(this: SharedCurve, py: Python<'_>) -> Result<Self> {
        on_curve!(py, this; curve: S => Ok(Self::of(curve.implicitize()?.into())))
    }

    fn bezout_count(this: SharedCurve, py: Python<'_>, other: SharedCurve) -> Result<Option<(usize, usize, usize)>> {
        on_curve!(py, this, Cost::Long; curve: S => {
            let Curve::Implicit(other) = other.get().curve::<S>()? else { return Err(Error::UnsupportedPair.into()) };
            Ok(curve.bezout_count(other)?.map(|count| (count.real, count.complex, count.at_infinity)))
        })
    }

    fn rounded(this: SharedCurve, py: Python<'_>) -> Result<Self> {
        on_curve!(py, this; curve: S => Ok(Self::of(curve.rounded()?)))
    }

    // The exact results of these are seldom floats.

    fn reversed(this: SharedCurve, py: Python<'_>) -> Result<Self> {
        run(py, this.get().cost, move || Ok(Self::of(this.get().wide()?.reversed()?)))
    }

    fn transformed(this: SharedCurve, py: Python<'_>, map: &MapHandle, rounded: bool) -> Result<Self> {
        let map = map.plane()?;
        run(py, this.get().cost.max(Cost::Short), move || {
            let curve = this.get().wide()?;
            Ok(if rounded { Self::of(curve.transformed_rounded(&map)?) } else { Self::of(curve.transformed(&map)?) })
        })
    }

    fn split_at(this: SharedCurve, py: Python<'_>, t: Number, rounded: bool) -> Result<[Self; 2]> {
        run(py, this.get().cost.max(t.cost()), move || {
            let (curve, t) = (this.get().wide()?, t.exact());
            Ok(if rounded { curve.split_at_rounded(t)?.map(Self::of) } else { curve.split_at(t)?.map(Self::of) })
        })
    }

    fn split_at_point(this: SharedCurve, py: Python<'_>, point: Coordinates<2>, rounded: bool) -> Result<[Self; 2]> {
        run(py, this.get().cost.max(point.cost()), move || {
            let (curve, at) = (this.get().wide()?, point.exact());
            Ok(if rounded {
                curve.split_at_point_rounded(at)?.map(Self::of)
            } else {
                curve.split_at_point(at)?.map(Self::of)
            })
        })
    }
}
