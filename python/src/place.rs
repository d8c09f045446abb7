//! Exact places on curves, the ways that curves leave them, and the stretches between them.

use bezout::{Axis, BigRational, Departure, Error, Heading, Hit, Leg, Place, Point, Shape, Side};
use bezout_formats::InputScalar;
use pyo3::prelude::*;

use crate::curve::{CurveHandle, SharedCurve};
use crate::dual::Dual;
use crate::failure::{Failure, Result};
use crate::hits::{HitsHandle, nth_operand};
use crate::names::Named;
use crate::number::{Coordinates, Xy, any_scalar, xy};
use crate::real::{Exact, ExactXy, exact_xy};
use crate::work::{Cost, run};

exports!(compare_departures, leg, signed_area; PlaceHandle);

/// A place borrows its curve, so what is kept is how to find it.
enum Locator {
    Hit { hits: Py<HitsHandle>, index: usize, operand: usize, end: usize },
    End(SharedCurve, usize),
    Extreme(SharedCurve, Axis, usize),
    Point(SharedCurve, Dual<Point, Point<BigRational>>),
}

#[pyclass(frozen, name = "Place", module = "bezout._native")]
pub struct PlaceHandle {
    locator: Locator,
    cost: Cost,
}

type SharedPlace = Py<PlaceHandle>;

impl PlaceHandle {
    fn find<S: InputScalar>(&self) -> Result<Option<Place<'_, S>>> {
        Ok(match &self.locator {
            Locator::Hit { hits, index, operand, end } => match hits.get().hit::<S>(*index)? {
                Hit::Point(hit) => Some(hit.place(nth_operand(*operand))),
                Hit::Overlap(overlap) => overlap.places(nth_operand(*operand)).into_iter().nth(*end).flatten(),
            },
            Locator::End(curve, 0) => curve.get().curve::<S>()?.start(),
            Locator::End(curve, _) => curve.get().curve::<S>()?.end(),
            Locator::Extreme(curve, axis, index) => curve.get().curve::<S>()?.extremes(*axis).into_iter().nth(*index),
            Locator::Point(curve, point) => {
                let widen =
                    |point: &Point| Ok(point.map(|&value| BigRational::from_float(value).expect("it is finite")));
                curve.get().curve::<S>()?.place_of(point.get(widen)?)?
            }
        })
    }

    fn place<S: InputScalar>(&self) -> Result<Place<'_, S>> {
        self.find()?.ok_or_else(|| Error::NotOnCurve.into())
    }
}

/// The rounded point, the parameter, and whether it is the start and the end.
type PlaceFields = (Xy, Option<f64>, bool, bool);

#[pymethods]
impl PlaceHandle {
    #[staticmethod]
    fn of_hit(hits: Py<HitsHandle>, index: usize, operand: usize, end: usize) -> Self {
        Self { cost: hits.get().cost, locator: Locator::Hit { hits, index, operand, end } }
    }

    #[staticmethod]
    fn of_end(curve: SharedCurve, end: usize) -> Self {
        Self { cost: curve.get().cost, locator: Locator::End(curve, end) }
    }

    #[staticmethod]
    fn of_extreme(curve: SharedCurve, axis: &str, index: usize) -> Result<Self> {
        Ok(Self { cost: curve.get().cost, locator: Locator::Extreme(curve, Axis::named(axis)?, index) })
    }

    #[staticmethod]
    fn of_point(curve: SharedCurve, point: Coordinates<2>) -> Result<Self> {
        let held = any_scalar!(S => Ok(Dual::new(Point::from(point.get::<S>()?))))?;
        Ok(Self { cost: curve.get().cost.max(point.cost()), locator: Locator::Point(curve, held) })
    }

    /// The fields of each of a curve's extremes.
    #[staticmethod]
    fn extremes(py: Python<'_>, curve: SharedCurve, axis: &str) -> Result<Vec<PlaceFields>> {
        let axis = Axis::named(axis)?;
        run(
            py,
            curve.get().cost,
            move || any_scalar!(S => Ok(curve.get().curve::<S>()?.extremes(axis).iter().map(fields).collect())),
        )
    }

    /// `None` if there is no such place.
    fn fields(this: SharedPlace, py: Python<'_>) -> Result<Option<PlaceFields>> {
        run(py, this.get().cost, move || any_scalar!(S => Ok(this.get().find::<S>()?.as_ref().map(fields))))
    }

    fn exact_point(this: SharedPlace, py: Python<'_>) -> Result<ExactXy> {
        run(py, this.get().cost, move || any_scalar!(S => Ok(exact_xy(this.get().place::<S>()?.exact_point()))))
    }

    fn exact_parameter(this: SharedPlace, py: Python<'_>) -> Result<Option<Exact>> {
        run(
            py,
            this.get().cost,
            move || any_scalar!(S => Ok(this.get().place::<S>()?.exact_parameter().map(Exact::from))),
        )
    }

    /// Along an axis, or with none along the curve that both are on.
    fn compare(this: SharedPlace, py: Python<'_>, other: SharedPlace, axis: Option<&str>) -> Result<i8> {
        let axis = axis.map(Axis::named).transpose()?;
        run(py, this.get().cost.max(other.get().cost), move || {
            any_scalar!(S => {
                let (mine, theirs) = (this.get().place::<S>()?, other.get().place::<S>()?);
                Ok(axis.map_or_else(|| mine.cmp(&theirs), |axis| mine.compare_along(axis, &theirs)) as i8)
            })
        })
    }

    fn compare_to_rounded(this: SharedPlace, py: Python<'_>, axis: &str) -> Result<i8> {
        let axis = Axis::named(axis)?;
        run(py, this.get().cost, move || any_scalar!(S => Ok(this.get().place::<S>()?.compare_to_rounded(axis) as i8)))
    }

    fn curve_to(this: SharedPlace, py: Python<'_>, other: SharedPlace) -> Result<CurveHandle> {
        run(
            py,
            this.get().cost.max(other.get().cost),
            move || any_scalar!(S => Ok(CurveHandle::of(this.get().place::<S>()?.curve_to(&other.get().place()?)?))),
        )
    }

    fn side_of(this: SharedPlace, py: Python<'_>, curve: SharedCurve) -> Result<&'static str> {
        run(
            py,
            this.get().cost.max(curve.get().cost),
            move || any_scalar!(S => Ok(curve.get().curve::<S>()?.side_of_place(&this.get().place()?)?.name())),
        )
    }

    /// Whether the place's own curve, or else this one, leaves it with this heading.
    fn departs(this: SharedPlace, py: Python<'_>, curve: Option<SharedCurve>, heading: String) -> Result<bool> {
        let way = Way(this, curve, heading);
        run(py, way.cost(), move || any_scalar!(S => Ok(way.departure::<S>()?.is_some())))
    }
}

fn fields<S: InputScalar>(place: &Place<'_, S>) -> PlaceFields {
    (xy(place.point()), place.parameter(), place.is_start(), place.is_end())
}

/// A place on `curve`'s whole line or circle. The kernel takes that on trust.
fn place_on<'a, S: InputScalar>(place: &'a SharedPlace, curve: &SharedCurve) -> Result<Place<'a, S>> {
    let place = place.get().place()?;
    match curve.get().curve::<S>()?.side_of_place(&place) {
        Ok(Side::Left | Side::Right) => Err(Error::NotOnCurve.into()),
        _ => Ok(place),
    }
}

/// A place, the curve that leaves it if that is not its own, and a heading.
#[derive(FromPyObject)]
struct Way(SharedPlace, Option<SharedCurve>, String);

impl Way {
    fn cost(&self) -> Cost {
        Cost::most(self.1.iter().map(|curve| curve.get().cost).chain([self.0.get().cost]))
    }

    fn departure<S: InputScalar>(&self) -> Result<Option<Departure<'_, S>>> {
        let heading = Heading::named(&self.2)?;
        Ok(match &self.1 {
            Some(curve) => Some(curve.get().curve::<S>()?.departure_from(&place_on(&self.0, curve)?, heading)?),
            None => self.0.get().place::<S>()?.departure(heading),
        })
    }
}

#[pyfunction]
fn compare_departures(py: Python<'_>, a: Way, b: Way) -> Result<i8> {
    run(py, a.cost().max(b.cost()), move || any_scalar!(S => Ok(a.departure::<S>()?.cmp(&b.departure()?) as i8)))
}

/// A curve, two places and a heading.
#[derive(FromPyObject)]
struct Stretch(SharedCurve, SharedPlace, SharedPlace, String);

impl Stretch {
    fn cost(&self) -> Cost {
        Cost::most([self.0.get().cost, self.1.get().cost, self.2.get().cost])
    }

    fn leg<S: InputScalar>(&self) -> Result<Leg<'_, S>> {
        let Self(curve, start, end, heading) = self;
        Ok(curve.get().curve::<S>()?.leg([place_on(start, curve)?, place_on(end, curve)?], Heading::named(heading)?)?)
    }
}

/// Its turn and its waypoints.
#[pyfunction]
fn leg(py: Python<'_>, stretch: Stretch) -> Result<(i8, Vec<Xy>)> {
    run(
        py,
        stretch.cost(),
        move || any_scalar!(S => stretch.leg::<S>().map(|leg| (leg.turn() as i8, leg.waypoints().into_iter().map(xy).collect()))),
    )
}

#[pyfunction]
fn signed_area(py: Python<'_>, rings: Vec<Vec<Stretch>>) -> Result<f64> {
    let all = || rings.iter().flatten();
    run(py, Cost::most(all().map(Stretch::cost)).times(all().count()), move || {
        any_scalar!(S => {
            let rings = rings.iter().map(|ring| ring.iter().map(Stretch::leg::<S>).collect()).collect::<Result<Vec<Vec<_>>>>()?;
            let mut joints = rings.iter().flat_map(|ring| ring.iter().zip(ring.iter().cycle().skip(1)));
            if !joints.all(|(leg, next)| leg.ends()[1].is_at(&next.ends()[0])) {
                return Err(Failure::from(Error::RingNotClosed));
            }
            Ok(bezout::signed_area(rings.clone()))
        })
    })
}
