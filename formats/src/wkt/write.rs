//! Regions and lines as well-known text.

use bezout::clip::{Polygon, Region, Ring};
use bezout::{Curve, Point};

use crate::error::Result;
use crate::number::shortest;
use crate::region::{has_arcs, middle, points, strings};

/// A region as a `MULTIPOLYGON`, or as a `MULTISURFACE` of `CURVEPOLYGON`s if it has an arc.
///
/// Each number reads back as the same `f64`. The format has no fill rule, and holds only segments and
/// arcs through three points, which is what the clipper gives. Any other edge is an error.
///
/// ```
/// use bezout::clip::Fill;
///
/// let region = bezout_formats::read("polygon((0 0,4 0,0 .3,0 0))")?.into_region(Fill::default())?;
/// assert_eq!(bezout_formats::wkt::write(&region)?, "MULTIPOLYGON (((0 0, 4 0, 0 0.3, 0 0)))");
/// # Ok::<(), bezout_formats::InputError>(())
/// ```
pub fn write(region: &Region) -> Result<String> {
    if region.polygons.is_empty() {
        return Ok("MULTIPOLYGON EMPTY".into());
    }
    let (whole, part) =
        if has_arcs(region.edges(), "WKT")? { ("MULTISURFACE ", "CURVEPOLYGON ") } else { ("MULTIPOLYGON ", "") };
    let mut text = String::new();
    list(&mut text, whole, &region.polygons, |text, polygon| list(text, part, &polygon.rings, ring));
    Ok(text)
}

/// Lines as a `MULTILINESTRING`, or as a `MULTICURVE` if they have an arc, and otherwise as
/// [`write()`] has it.
pub fn write_lines(lines: &[Vec<Curve>]) -> Result<String> {
    let (mut text, whole) =
        (String::new(), if has_arcs(lines.iter().flatten(), "WKT")? { "MULTICURVE " } else { "MULTILINESTRING " });
    list(&mut text, whole, lines, |text, line| chain(text, line));
    Ok(text)
}

pub fn write_points(points: &[Point]) -> String {
    let mut text = String::new();
    list(&mut text, "MULTIPOINT ", points, |text, &point| list(text, "", [point], position));
    text
}

/// Polygons that may share edges, which a `MULTIPOLYGON` may not.
pub fn write_faces(faces: &[Polygon]) -> Result<String> {
    let edges = faces.iter().flat_map(|face| &face.rings).flat_map(Ring::edges);
    let (mut text, part) = (String::new(), if has_arcs(edges, "WKT")? { "CURVEPOLYGON " } else { "POLYGON " });
    list(&mut text, "GEOMETRYCOLLECTION ", faces, |text, face| list(text, part, &face.rings, ring));
    Ok(text)
}

fn ring(text: &mut String, ring: &Ring) {
    chain(text, ring.edges());
}

fn chain(text: &mut String, edges: &[Curve]) {
    let strings = strings(edges);
    match strings[..] {
        [] => text.push_str("EMPTY"),
        [only] => string(text, only),
        _ => list(text, "COMPOUNDCURVE ", strings, string),
    }
}

/// Edges that are all segments or all arcs.
fn string(text: &mut String, edges: &[Curve]) {
    let keyword = if middle(&edges[0]).is_some() { "CIRCULARSTRING " } else { "" };
    list(text, keyword, points(edges), position);
}

fn position(text: &mut String, Point { x, y }: Point) {
    text.push_str(&shortest(x));
    text.push(' ');
    text.push_str(&shortest(y));
}

fn list<T>(text: &mut String, keyword: &str, items: impl IntoIterator<Item = T>, write: impl Fn(&mut String, T)) {
    text.push_str(keyword);
    let mut items = items.into_iter().peekable();
    if items.peek().is_none() {
        return text.push_str("EMPTY");
    }
    text.push('(');
    for (index, item) in items.enumerate() {
        if index > 0 {
            text.push_str(", ");
        }
        write(text, item);
    }
    text.push(')');
}
