//! A picture of a result under the outlines of its operands.

use bezout::clip::Ring;
use bezout::{Curve, Scalar};
use bezout_formats::YAxis;
use bezout_formats::internal::clipped::Clipped;
use bezout_formats::internal::text::counted;
use bezout_formats::svg::{Canvas, Extent, Style};

use crate::failure::note;

const AREA: Style = Style::area("#f0b030", 0.5, "#ffd36b");
const LINES: Style = Style::line("#f0b030", 4.0);
const OPERANDS: [Style; 2] = [Style::line("#333333", 1.2), Style::line("#2b7fc0", 1.2)];

/// A file's name, and its rings or lines.
pub type NamedPaths<'a, S> = (&'a str, Vec<&'a [Curve<S>]>);

pub fn draw<S: Scalar>(
    operation: &str,
    operands: &[NamedPaths<'_, S>],
    result: &Clipped,
    area: Option<f64>,
    y_axis: YAxis,
) -> String {
    let mut extent = Extent::new(y_axis);
    for (_, paths) in operands {
        paths.iter().for_each(|path| path.iter().for_each(|edge| extent.include_curve(edge)));
    }
    let names: Vec<_> =
        operands.iter().map(|(name, _)| name.rsplit(std::path::is_separator).next().unwrap_or_default()).collect();
    let mut canvas = Canvas::new(&extent, &format!("{operation} of {}", names.join(" and ")));
    let label = area.map_or(operation.into(), |area| format!("{operation}, area {area:.6e}"));
    canvas.layer(if result.lines().is_empty() { AREA } else { LINES }, &label, |layer| {
        for (number, polygon) in result.polygons().iter().enumerate() {
            let title = format!("polygon {number}, with {}", counted(polygon.rings.len() - 1, "hole"));
            layer.curves(polygon.rings.iter().flat_map(Ring::edges), &title);
        }
        result.lines().iter().enumerate().for_each(|(number, line)| layer.curves(line, &format!("line {number}")));
    });
    for (number, ((_, paths), name)) in operands.iter().zip(names).enumerate() {
        canvas.layer(OPERANDS[number.min(1)], name, |layer| paths.iter().for_each(|&path| layer.curves(path, name)));
    }
    if canvas.undrawn() > 0 {
        note(format_args!("the picture lacks {} past the range of f64", counted(canvas.undrawn(), "edge")));
    }
    canvas.finish()
}
