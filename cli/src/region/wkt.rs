//! A rounded result as well-known text.

use bezout::clip::{Region, Ring};
use bezout::{ArcDefinition, Curve, Point, Shape};

/// A `MULTIPOLYGON`, or a `MULTISURFACE` of `CURVEPOLYGON`s if there is an arc.
pub fn write(region: &Region) -> String {
    if region.polygons.is_empty() {
        return "MULTIPOLYGON EMPTY".into();
    }
    let (whole, part) =
        if super::has_arcs(region) { ("MULTISURFACE ", "CURVEPOLYGON ") } else { ("MULTIPOLYGON ", "") };
    let mut text = String::new();
    list(&mut text, whole, &region.polygons, |text, polygon| list(text, part, &polygon.rings, ring));
    text
}

/// The middle point of an edge that is an arc.
pub fn middle(edge: &Curve) -> Option<Point> {
    let Curve::Arc(arc) = edge else { return None };
    if let ArcDefinition::Through([_, middle, _]) = arc.definition() { Some(*middle) } else { None }
}

/// The first point of a chain of edges, and then each one's middle, if it has one, and end.
pub fn points(edges: &[Curve]) -> impl Iterator<Item = Point> {
    let first = edges.first().and_then(Shape::start).map(|start| start.point());
    first
        .into_iter()
        .chain(edges.iter().flat_map(|edge| middle(edge).into_iter().chain(edge.end().map(|end| end.point()))))
}

fn ring(text: &mut String, ring: &Ring) {
    let strings: Vec<_> = ring.edges().chunk_by(|a, b| middle(a).is_some() == middle(b).is_some()).collect();
    match strings[..] {
        [only] => string(text, only),
        _ => list(text, "COMPOUNDCURVE ", strings, string),
    }
}

/// Edges that are all segments or all arcs.
fn string(text: &mut String, edges: &[Curve]) {
    let keyword = if middle(&edges[0]).is_some() { "CIRCULARSTRING " } else { "" };
    list(text, keyword, points(edges), |text, Point { x, y }| {
        number(text, x);
        text.push(' ');
        number(text, y);
    });
}

/// The shortest decimal that reads back as `value`.
fn number(text: &mut String, value: f64) {
    let mut buffer = zmij::Buffer::new();
    let written = buffer.format(value);
    text.push_str(written.strip_suffix(".0").unwrap_or(written));
}

fn list<T>(text: &mut String, keyword: &str, items: impl IntoIterator<Item = T>, write: impl Fn(&mut String, T)) {
    text.push_str(keyword);
    text.push('(');
    for (index, item) in items.into_iter().enumerate() {
        if index > 0 {
            text.push_str(", ");
        }
        write(text, item);
    }
    text.push(')');
}
