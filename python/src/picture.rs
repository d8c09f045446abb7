//! Pictures, for notebooks.

use bezout_formats::YAxis;
use bezout_formats::svg::{Canvas, Extent, Marker, Style};
use pyo3::prelude::*;

use crate::curve::{SharedCurve, cost_of_all, curves};
use crate::failure::Result;
use crate::names::Named;
use crate::number::any_scalar;
use crate::work::run;

exports!(picture);

const BLUE: &str = "#1f6fb2";

/// Curves, which may be rings to fill, and marked points.
#[pyfunction]
fn picture(
    py: Python<'_>,
    title: String,
    edges: Vec<SharedCurve>,
    is_filled: bool,
    marks: Vec<[f64; 2]>,
    y_axis: &str,
) -> Result<String> {
    let mut extent = Extent::new(YAxis::named(y_axis)?);
    marks.iter().for_each(|&mark| extent.include(mark));
    run(py, cost_of_all(&edges), move || {
        any_scalar!(S => {
            let (edges, mut extent) = (curves::<S>(&edges)?, extent.clone());
            edges.iter().for_each(|edge| extent.include_curve(edge));
            let mut canvas = Canvas::new(&extent, &title);
            let style = if is_filled { Style::area(BLUE, 3.0, "#cfe2f3") } else { Style::line(BLUE, 3.0) };
            canvas.layer(style, &title, |layer| layer.curves(edges, &title));
            if !marks.is_empty() {
                let style = Style::marker("#cf222e", Marker::Ring);
                canvas.layer(style, "points", |layer| marks.iter().for_each(|&at| layer.mark(at, &format!("{at:?}"))));
            }
            Ok(canvas.finish())
        })
    })
}
