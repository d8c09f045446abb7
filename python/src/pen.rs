//! Both ends of the fontTools pen protocol.

use bezout::clip::{Fill, Polygon, Region, Ring};
use bezout::{Bezier, BigRational, Curve, Point, Segment, Shape};
use bezout_formats::{ErrorCode, InputScalar};
use pyo3::intern;
use pyo3::prelude::*;
use pyo3::types::PyTuple;

use crate::failure::{Failure, Result};
use crate::names::Named;
use crate::number::{Coordinates, Number, Xy, any_scalar, xy};
use crate::region::RegionHandle;

exports!(draw);

type PenPoint = Coordinates<2>;

/// Segments end to end.
#[derive(Default)]
struct Contour {
    points: Vec<PenPoint>,
    /// Of each segment.
    degrees: Vec<usize>,
}

impl Contour {
    fn ring<S: InputScalar>(&self) -> Result<Ring<S>> {
        let points = self.points.iter().map(|point| point.get::<S>().map(Point::from)).collect::<Result<Vec<_>>>()?;
        let mut rest = &points[..];
        let edges = self.degrees.iter().map(|&degree| {
            let own = &rest[..=degree];
            rest = &rest[degree..];
            Ok(match own {
                [start, end] => Curve::from(Segment::new(start, end)?),
                _ => Curve::from(Bezier::new(own)?),
            })
        });
        Ok(Ring::new(edges.collect::<Result<Vec<_>>>()?)?)
    }
}

/// Records closed contours.
#[pyclass(subclass, module = "bezout._native")]
#[derive(Default)]
pub struct Pen {
    closed: Vec<Contour>,
    open: Option<Contour>,
}

/// The point that TrueType implies between two that are off the curve. It is rounded as fontTools rounds it.
fn midpoint(a: &PenPoint, b: &PenPoint) -> PenPoint {
    Coordinates([0, 1].map(|axis| match (&a.0[axis], &b.0[axis]) {
        (&Number::Float(a), &Number::Float(b)) => Number::Float(a.midpoint(b)),
        (a, b) => Number::new((a.exact() + b.exact()) / BigRational::from_integer(2.into())),
    }))
}

fn still_open() -> Failure {
    Failure::invalid("a contour is not closed, so it bounds no area")
}

impl Pen {
    fn add(&mut self, points: impl ExactSizeIterator<Item = PenPoint>) -> Result<()> {
        let contour = self.open.as_mut().ok_or_else(|| Failure::invalid("a contour must start with moveTo"))?;
        if points.len() == 0 {
            return Err(Failure::of_type("a segment needs at least one point"));
        }
        contour.degrees.push(points.len());
        contour.points.extend(points);
        Ok(())
    }
}

#[pymethods]
impl Pen {
    #[new]
    #[pyo3(signature = (*_arguments, **_keywords), text_signature = "(*arguments, **keywords)")]
    fn new(_arguments: &Bound<'_, PyAny>, _keywords: Option<&Bound<'_, PyAny>>) -> Self {
        Self::default()
    }

    #[pyo3(name = "moveTo")]
    fn move_to(&mut self, pt: PenPoint) -> Result<()> {
        self.end_path()?;
        self.open = Some(Contour { points: vec![pt], degrees: Vec::new() });
        Ok(())
    }

    #[pyo3(name = "lineTo")]
    fn line_to(&mut self, pt: PenPoint) -> Result<()> {
        self.add([pt].into_iter())
    }

    #[pyo3(name = "curveTo", signature = (*points))]
    fn curve_to(&mut self, points: &Bound<'_, PyTuple>) -> Result<()> {
        if points.len() <= 3 {
            return self.add(points.extract::<Vec<PenPoint>>()?.into_iter());
        }
        let pens = points.py().import("fontTools.pens.basePen")?;
        let cubics: Vec<[PenPoint; 3]> = pens.call_method1("decomposeSuperBezierSegment", (points,))?.extract()?;
        cubics.into_iter().try_for_each(|cubic| self.add(cubic.into_iter()))
    }

    #[pyo3(name = "qCurveTo", signature = (*points))]
    fn quadratic_to(&mut self, points: &Bound<'_, PyTuple>) -> Result<()> {
        let mut given: Vec<Option<PenPoint>> = points.extract()?;
        let last = given.pop().ok_or_else(|| Failure::of_type("a segment needs at least one point"))?;
        let off_curve: Option<Vec<_>> = given.into_iter().collect();
        let off_curve = off_curve.ok_or_else(|| Failure::of_type("only the last point may be None"))?;
        let end = match (last, off_curve.first().zip(off_curve.last())) {
            (Some(end), None) => return self.line_to(end),
            (Some(end), _) => end,
            // A whole contour with no point on the curve.
            (None, Some((first, last))) => self.move_to(midpoint(last, first)).map(|()| midpoint(last, first))?,
            (None, None) => return Err(Failure::of_type("a contour needs at least one point")),
        };
        let ends = off_curve.windows(2).map(|pair| midpoint(&pair[0], &pair[1])).chain([end]);
        off_curve.iter().zip(ends).try_for_each(|(control, end)| self.add([control.clone(), end].into_iter()))
    }

    #[pyo3(name = "closePath")]
    fn close_path(&mut self) -> Result<()> {
        if let Some(start) = self.open.as_ref().map(|contour| contour.points[0].clone()) {
            self.line_to(start)?;
        }
        self.closed.extend(self.open.take());
        Ok(())
    }

    /// A lone point is an anchor, and bounds nothing. Any other open contour is an error.
    #[pyo3(name = "endPath")]
    fn end_path(&mut self) -> Result<()> {
        match self.open.take() {
            Some(contour) if contour.points.first() != contour.points.last() => return Err(still_open()),
            contour => self.closed.extend(contour),
        }
        Ok(())
    }

    fn _region(&self, fill: &str) -> Result<RegionHandle> {
        if self.open.as_ref().is_some_and(|contour| !contour.degrees.is_empty()) {
            return Err(still_open());
        }
        any_scalar!(S => {
            let mut rings = self.closed.iter().map(Contour::ring::<S>).collect::<Result<Vec<_>>>()?;
            rings.retain(|ring| !ring.edges().is_empty());
            let polygon = (!rings.is_empty()).then_some(Polygon { rings });
            Ok(RegionHandle::of_rings(Region::new(polygon).with_fill(Fill::named(fill)?)))
        })
    }
}

fn controls(edge: &Curve) -> Result<&[Point]> {
    match edge {
        Curve::Segment(segment) => Ok(segment.ends()),
        Curve::Bezier(curve) if curve.points().len() <= 4 && curve.weights().is_none() && !edge.is_point() => {
            Ok(curve.points())
        }
        _ => {
            let message = "a pen takes only segments, quadratics and cubics; flatten= turns other curves into chords";
            Err(Failure::input(ErrorCode::Unsupported, message.into()))
        }
    }
}

/// Whether two quadratics join at the point that TrueType implies.
fn is_implied(first: &[Point], second: &[Point]) -> bool {
    let ([_, a, joint], [_, b, _]) = (first, second) else { return false };
    // Other pens halve the sum, which may overflow.
    [(a.x + b.x) * 0.5, (a.y + b.y) * 0.5] == [joint.x, joint.y]
}

/// Draws the rings of a region of floats, leaving out what the protocol implies.
#[pyfunction]
fn draw(py: Python<'_>, region: &RegionHandle, pen: &Bound<'_, PyAny>) -> Result<()> {
    let ring = |ring| Ring::edges(ring).iter().map(controls).collect::<Result<Vec<_>>>();
    for edges in region.rings::<f64>()?.rings().map(ring).collect::<Result<Vec<_>>>()? {
        let (Some(first), Some(last)) = (edges.first(), edges.last()) else { continue };
        let drawn = if last.len() == 2 { &edges[..edges.len() - 1] } else { &edges[..] };
        let runs: Vec<_> = drawn.chunk_by(|a, b| is_implied(a, b)).collect();
        let off_curve = |run: &[&[Point]]| run.iter().map(|edge| Some(xy(edge[1]))).collect::<Vec<Option<Xy>>>();
        if runs.len() == 1 && is_implied(last, first) {
            pen.call_method1(intern!(py, "qCurveTo"), PyTuple::new(py, [off_curve(drawn), vec![None]].concat())?)?;
        } else {
            pen.call_method1(intern!(py, "moveTo"), (xy(first[0]),))?;
            for run in runs {
                match *run[run.len() - 1] {
                    [_, end] => pen.call_method1(intern!(py, "lineTo"), (xy(end),))?,
                    [_, a, b, end] => pen.call_method1(intern!(py, "curveTo"), (xy(a), xy(b), xy(end)))?,
                    ref quadratic => {
                        let mut points = off_curve(run);
                        points.push(quadratic.last().copied().map(xy));
                        pen.call_method1(intern!(py, "qCurveTo"), PyTuple::new(py, points)?)?
                    }
                };
            }
        }
        pen.call_method0(intern!(py, "closePath"))?;
    }
    Ok(())
}
