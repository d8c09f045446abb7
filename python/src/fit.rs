//! Tangent circles, and wires in a duct.

use std::ops::{Bound as End, RangeBounds};

use bezout::fit::{Between, Branch, Duct, Fit, Packing, Side};
use bezout::{Circle, Curve, Real};
use bezout_formats::InputScalar;
use pyo3::prelude::*;

use crate::curve::{CurveHandle, SharedCurve};
use crate::failure::{Failure, Result, in_floats};
use crate::names::Named;
use crate::number::{Coordinates, Number, Numbers, Xy, any_scalar, xy};
use crate::real::{Exact, ExactXy, exact_xy};
use crate::rows::Rows;
use crate::work::{Cost, run};

exports!(fit_circles, exact_fit, fit_cases, locus, pack, smallest_hole);

type Sides = (&'static str, &'static str);

/// The centre, the points of tangency, the velocity, the sides and the branch.
type FitFields = (Xy, (Xy, Xy), Option<Xy>, Sides, Option<&'static str>);

/// The two shapes.
#[derive(FromPyObject)]
struct Guides(SharedCurve, SharedCurve);

impl Guides {
    fn cost(&self) -> Cost {
        self.0.get().cost.max(self.1.get().cost)
    }

    fn between<S: InputScalar>(&self) -> Result<Between<'_, S>> {
        Ok(Between::new(self.0.get().curve::<S>()?, self.1.get().curve::<S>()?)?)
    }
}

fn names(sides: [Side; 2]) -> Sides {
    sides.map(Side::name).into()
}

fn fields<S: InputScalar>(fit: Fit<'_, S>) -> FitFields {
    let (center, touches) = (xy(fit.center()), fit.touches().map(xy).into());
    (center, touches, fit.velocity().map(xy), names(fit.sides()), fit.branch().map(Named::name))
}

/// The isolated circles, or the one that is picked; and whether there is a continuous family.
#[pyfunction]
fn fit_circles(
    py: Python<'_>,
    guides: Guides,
    radius: Number,
    pick: Option<Coordinates<2>>,
) -> Result<(Vec<FitFields>, bool)> {
    run(py, Cost::most(pick.iter().map(Coordinates::cost).chain([guides.cost(), radius.cost()])), move || {
        any_scalar!(S => {
            let between = guides.between::<S>()?;
            let all = between.circles(radius.get()?)?;
            let fits = match &pick {
                Some(point) => between.pick(radius.get()?, point.get::<S>()?)?.into_iter().map(fields).collect(),
                None => all.iter().map(fields).collect(),
            };
            Ok((fits, all.is_infinite()))
        })
    })
}

fn sides_named([a, b]: &[String; 2]) -> Result<[Side; 2]> {
    Ok([Side::named(a)?, Side::named(b)?])
}

/// The centre, the points of tangency and the velocity.
type ExactFields = (ExactXy, (ExactXy, ExactXy), Option<ExactXy>);

#[pyfunction]
fn exact_fit(py: Python<'_>, guides: Guides, radius: Number, sides: [String; 2], branch: &str) -> Result<ExactFields> {
    let (sides, branch) = (sides_named(&sides)?, Branch::named(branch)?);
    run(py, guides.cost().max(radius.cost()).max(Cost::Short), move || {
        any_scalar!(S => {
            let fit = guides.between::<S>()?.circle(radius.get()?, sides, branch)?;
            let fit = fit.ok_or_else(|| Failure::invalid("there is no such circle"))?;
            Ok((exact_xy(fit.exact_center()), fit.exact_touches().map(exact_xy).into(), fit.exact_velocity().map(exact_xy)))
        })
    })
}

/// The sides, the two ends of the radii with whether each is included, and the kind of locus.
type CaseFields = (Sides, [(Option<Exact>, bool); 2], Option<&'static str>);

#[pyfunction]
fn fit_cases(py: Python<'_>, guides: Guides) -> Result<Vec<CaseFields>> {
    let end = |end: End<&Real>| match end {
        End::Included(radius) => (Some(radius.clone().into()), true),
        End::Excluded(radius) => (Some(radius.clone().into()), false),
        End::Unbounded => (None, false),
    };
    run(py, guides.cost().max(Cost::Short), move || {
        any_scalar!(S => {
            let cases = guides.between::<S>()?.cases();
            let described = cases.iter().map(|case| {
                let radii = [case.radii().start_bound(), case.radii().end_bound()].map(end);
                (names(case.sides()), radii, case.locus().map(|locus| locus.kind().name()))
            });
            Ok(described.collect())
        })
    })
}

/// Radii with their centres: so many chords up to `radius`, or with no `chords`, that radius alone.
#[pyfunction]
fn locus(
    py: Python<'_>,
    guides: Guides,
    sides: [String; 2],
    branch: &str,
    radius: f64,
    chords: Option<u16>,
) -> Result<Vec<(f64, Xy)>> {
    let (sides, branch) = (sides_named(&sides)?, Branch::named(branch)?);
    run(py, guides.cost().times(chords.unwrap_or(1).into()), move || {
        any_scalar!(S => {
            let case = guides.between::<S>()?.case(sides);
            let locus = case.as_ref().and_then(|case| case.locus());
            let locus = locus.ok_or_else(|| Failure::invalid("each radius has a continuous family, so there is no locus"))?;
            let samples = match chords {
                Some(chords) => locus.sample(branch, radius, chords),
                None => locus.center_at(radius, branch).map(|center| (radius, center)).into_iter().collect(),
            };
            Ok(samples.into_iter().map(|(radius, center)| (radius, xy(center))).collect())
        })
    })
}

/// The wires, the hole, the corners, the core and the fill ratio.
type PackingFields = (Vec<Option<CurveHandle>>, Option<CurveHandle>, Vec<Xy>, Option<CurveHandle>, f64);

fn packing_fields(packing: &Packing) -> PackingFields {
    let handle = |circle: Option<&Circle>| circle.map(|circle| CurveHandle::of(Curve::from(circle.clone())));
    let (wires, duct) = (packing.wires().iter().map(|wire| handle(wire.as_ref())).collect(), packing.duct());
    (
        wires,
        handle(duct.hole()),
        duct.corners().iter().copied().map(xy).collect(),
        handle(duct.core()),
        packing.fill_ratio(),
    )
}

fn circle(handle: &SharedCurve) -> Result<Circle> {
    let Curve::Circle(circle) = handle.get().curve::<f64>()? else { return Err(Failure::of_type("expected a Circle")) };
    Ok(circle.clone())
}

#[pyfunction]
fn pack(
    py: Python<'_>,
    radii: Numbers,
    hole: Option<SharedCurve>,
    corners: Rows<2>,
    core: Option<SharedCurve>,
) -> Result<PackingFields> {
    run(py, Cost::Long, move || {
        in_floats("packing", || {
            let mut duct = match &hole {
                Some(hole) => Duct::round(circle(hole)?),
                None => Duct::polygon(corners.all::<f64>()?)?,
            };
            if let Some(core) = &core {
                duct = duct.with_core(circle(core)?)?;
            }
            Ok(packing_fields(&bezout::fit::pack(&radii.get()?, &duct)?))
        })
    })
}

#[pyfunction]
fn smallest_hole(py: Python<'_>, radii: Numbers, core: Option<Number>) -> Result<PackingFields> {
    run(py, Cost::Long, move || {
        in_floats("packing", || {
            Ok(packing_fields(&bezout::fit::smallest_hole(&radii.get()?, core.as_ref().map(Number::get).transpose()?)?))
        })
    })
}
