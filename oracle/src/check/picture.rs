//! An example as a picture: its shapes, the exact hits and those that were claimed.

use bezout::{BigRational, Curve};
use bezout_formats::internal::json::JsonObject;
use bezout_formats::internal::polyline::Xy;
use bezout_formats::internal::shapes;
use bezout_formats::svg::{Canvas, Extent, Marker, Style};
use bezout_formats::{Decimals, ReadOptions};
use serde_json::Value;

use super::counterexample::Counterexample;
use super::implementation::Reply;
use super::judge::float;

impl Counterexample {
    /// Its shapes with the exact points and those claimed, as SVG, unless it has none in the plane.
    pub fn picture(&self) -> Option<String> {
        picture(self)
    }
}

fn picture(Counterexample { query, reply, flaw }: &Counterexample) -> Option<String> {
    let (exact, query) = (query.exact_answer(), query.value());
    let operands = [("a", "#1f6fb2"), ("b", "#c77700")].map(|(key, colour)| (key, colour, curves(&query[key])));
    let points_in = |line: &str| points(&serde_json::from_str(line).unwrap_or_default());
    let claimed = if let Reply::Line(line) = reply { points_in(line) } else { Vec::new() };
    let given: Vec<_> = query["points"].as_array().into_iter().flatten().filter_map(point).collect();
    if given.is_empty() && operands.iter().all(|(_, _, curves)| curves.is_empty()) {
        return None;
    }
    let marks = [
        ("given", Style::marker("#1f6fb2", Marker::Diamond), given),
        ("exact", Style::marker("#1a7f37", Marker::Ring), points_in(&exact)),
        ("claimed", Style::marker("#cf222e", Marker::Cross), claimed),
    ];
    let mut extent = Extent::default();
    operands.iter().flat_map(|(_, _, curves)| curves).for_each(|curve| extent.include_curve(curve));
    marks.iter().flat_map(|(_, _, points)| points).for_each(|&point| extent.include(point));
    let mut canvas = Canvas::new(&extent, &format!("{}: {}", flaw.kind.name(), flaw.detail));
    for (key, colour, curves) in operands.iter().filter(|(_, _, curves)| !curves.is_empty()) {
        canvas.layer(Style::line(colour, 1.5), key, |layer| layer.curves(curves, &query[*key].to_string()));
    }
    for (label, style, points) in marks.into_iter().filter(|(_, _, points)| !points.is_empty()) {
        canvas.layer(style, label, |layer| points.iter().for_each(|&at| layer.mark(at, &format!("{at:?}"))));
    }
    Some(canvas.finish())
}

/// The curves of a shape or a region in the plane.
fn curves(operand: &Value) -> Vec<Curve<BigRational>> {
    if let Some(text) = operand["wkt"].as_str() {
        return ReadOptions::new().read_str(text).map(|drawing| drawing.edges).unwrap_or_default();
    }
    let (text, mut shape) = (operand.to_string(), JsonObject::default());
    shape.parse(&text).and_then(|()| shapes::curve(&shape, Decimals::Nearest)).into_iter().collect()
}

fn point(value: &Value) -> Option<Xy> {
    let [x, y] = value.as_array()?.as_slice() else { return None };
    Some([float(x)?, float(y)?])
}

/// The points that an answer names.
fn points(answer: &Value) -> Vec<Xy> {
    let (mut items, mut found) = (Vec::new(), Vec::new());
    for key in ["hits", "circles"] {
        items.extend(answer[key].as_array().map_or(&[][..], Vec::as_slice));
    }
    items.push(answer);
    for item in items {
        found.extend(["point", "from", "to", "center"].iter().filter_map(|&key| point(&item[key])));
    }
    found
}
