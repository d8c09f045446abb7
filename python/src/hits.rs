//! How two shapes meet, kept for the questions that come later.

use bezout::{BigRational, Ends, Hit, Hits, Operand, OwnedHit, intersect, self_intersect};
use bezout_formats::InputScalar;
use pyo3::prelude::*;

use crate::curve::{CurveHandle, SharedCurve};
use crate::dual::Dual;
use crate::failure::{Failure, Result};
use crate::names::Named;
use crate::number::{Xy, any_scalar, xy};
use crate::work::{Cost, run};

#[pyclass(frozen, name = "Hits", module = "bezout._native")]
pub struct HitsHandle {
    a: SharedCurve,
    /// `None` for a shape against itself.
    b: Option<SharedCurve>,
    hits: Dual<Vec<OwnedHit>, Vec<OwnedHit<BigRational>>>,
    pub cost: Cost,
}

type Parameters = (Option<f64>, Option<f64>);

/// The fields of Python's `PointHit` or `Overlap`, in order.
#[derive(IntoPyObject)]
enum HitFields {
    Point(Xy, Parameters, &'static str, Option<u32>, Vec<&'static str>, &'static str),
    Overlap(Option<Xy>, Option<Xy>, (Parameters, Parameters), &'static str),
}

pub fn end_names(ends: Ends) -> Vec<&'static str> {
    let named = [(ends.a_start, "a_start"), (ends.a_end, "a_end"), (ends.b_start, "b_start"), (ends.b_end, "b_end")];
    named.into_iter().filter_map(|(is_here, name)| is_here.then_some(name)).collect()
}

fn fields<S: InputScalar>(hit: &Hit<'_, S>) -> HitFields {
    match hit {
        Hit::Point(hit) => {
            let (point, parameters, ends) = (xy(hit.point()), hit.parameters().into(), end_names(hit.ends()));
            HitFields::Point(point, parameters, hit.contact().name(), hit.multiplicity(), ends, hit.class().name())
        }
        Hit::Overlap(overlap) => {
            let [start, end] = overlap.points().map(|point| point.map(xy));
            let parameters = [Operand::A, Operand::B].map(|operand| overlap.parameters(operand).into());
            HitFields::Overlap(start, end, parameters.into(), overlap.direction().name())
        }
    }
}

fn find<'a, S: InputScalar>(a: &'a SharedCurve, b: Option<&'a SharedCurve>) -> Result<Hits<'a, S>> {
    let a = a.get().curve::<S>()?;
    Ok(match b {
        Some(b) => intersect(a, b.get().curve::<S>()?),
        None => self_intersect(a),
    })
}

fn cost(a: &SharedCurve, b: Option<&SharedCurve>) -> Cost {
    Cost::most([a].into_iter().chain(b).map(|curve| curve.get().cost))
}

impl HitsHandle {
    pub fn hit<S: InputScalar>(&self, index: usize) -> Result<Hit<'_, S>> {
        let hits: &Vec<OwnedHit<S>> =
            self.hits.get(|_| Ok(find(&self.a, self.b.as_ref())?.map(Hit::into_owned).collect()))?;
        hits.get(index).map(OwnedHit::as_borrowed).ok_or_else(|| Failure::invalid("there is no such hit"))
    }
}

#[pymethods]
impl HitsHandle {
    #[new]
    fn new(py: Python<'_>, a: SharedCurve, b: Option<SharedCurve>) -> Result<Self> {
        let cost = cost(&a, b.as_ref());
        run(py, cost, move || {
            let hits =
                any_scalar!(S => Ok(Dual::new(find::<S>(&a, b.as_ref())?.map(Hit::into_owned).collect::<Vec<_>>())))?;
            Ok(Self { a, b, hits, cost })
        })
    }

    fn fields(this: Py<Self>, py: Python<'_>) -> Result<Vec<HitFields>> {
        run(py, this.get().cost, move || {
            any_scalar!(S => {
                let hits: &Vec<OwnedHit<S>> = this.get().hits.get(|_| Err(Failure::Narrow))?;
                Ok(hits.iter().map(|hit| fields(&hit.as_borrowed())).collect())
            })
        })
    }

    #[staticmethod]
    fn line_relation(py: Python<'_>, a: SharedCurve, b: SharedCurve) -> Result<Option<&'static str>> {
        run(py, cost(&a, Some(&b)), move || any_scalar!(S => Ok(find::<S>(&a, Some(&b))?.lines().map(Named::name))))
    }

    /// The side of the other shape that the first or second is on, before a point and after it.
    fn sides(this: Py<Self>, py: Python<'_>, index: usize, operand: usize) -> Result<[Option<&'static str>; 2]> {
        run(py, this.get().cost, move || {
            any_scalar!(S => {
                let Hit::Point(hit) = this.get().hit::<S>(index)? else { return Ok([None; 2]) };
                let sides = hit.sides(nth_operand(operand));
                Ok([sides.before, sides.after].map(|side| side.map(Named::name)))
            })
        })
    }

    fn overlap(this: Py<Self>, py: Python<'_>, index: usize) -> Result<CurveHandle> {
        run(py, this.get().cost, move || {
            any_scalar!(S => match this.get().hit::<S>(index)? {
                Hit::Overlap(overlap) => Ok(CurveHandle::of(overlap.curve()?)),
                Hit::Point(_) => Err(Failure::invalid("the hit is a point")),
            })
        })
    }
}

pub fn nth_operand(index: usize) -> Operand {
    if index == 0 { Operand::A } else { Operand::B }
}
