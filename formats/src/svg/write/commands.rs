//! Curves as the commands of path data.

use bezout::clip::Region;
use bezout::{Bezier, Curve, Point, Shape, Sign};

use crate::error::{InputError, Result};
use crate::number::shortest;
use crate::region::{ends, middle};

/// A radius fixes an arc of nearly half a turn very badly. So one whose half sweep has a smaller
/// cosine than this is written as two.
const LEAST_COSINE: f64 = 0.49;

/// A region as path data, in absolute `M`, `L`, `Q`, `C`, `A` and `Z`. The fill rule is not written.
///
/// Segments, quadratics and cubics read back bit for bit. Arcs of circles and ellipses are written as
/// `A`, and splines span by span; those read back to within a few ulps. A curve of a higher degree, or a
/// rational one that is no ellipse or parabola, is an error.
///
/// ```
/// use bezout::clip::Fill;
/// use bezout_formats::{ReadOptions, svg};
///
/// let region = ReadOptions::new().read_path::<f64>("m0 0h4q0 3-4 3")?.into_filled_region(Fill::NonZero)?;
/// assert_eq!(svg::write_path(&region)?, "M0 0L4 0Q4 3 0 3Z");
/// # Ok::<(), bezout_formats::InputError>(())
/// ```
pub fn write_path(region: &Region) -> Result<String> {
    let mut text = String::new();
    for ring in region.rings().filter(|ring| !ring.edges().is_empty()) {
        // `Z` draws a last segment.
        let edges = ring.edges();
        let is_implied = edges.len() > 1 && edges[edges.len() - 1].as_segment().is_some();
        subpath(&mut text, &edges[..edges.len() - usize::from(is_implied)])?;
        text.push('Z');
    }
    Ok(text)
}

/// Lines as path data with no `Z`, and otherwise as [`write_path`] has it.
pub fn write_lines(lines: &[Vec<Curve>]) -> Result<String> {
    let mut text = String::new();
    lines.iter().filter(|line| !line.is_empty()).try_for_each(|line| subpath(&mut text, line))?;
    Ok(text)
}

/// Whether path data holds an edge bit for bit.
pub fn is_held(edge: &Curve) -> bool {
    edge.as_segment().is_some()
        || matches!(edge, Curve::Bezier(curve) if is_polynomial(curve) && curve.points().len() <= 4)
}

fn is_polynomial(curve: &Bezier) -> bool {
    curve.weights().is_none_or(|weights| weights.iter().all(|&weight| weight == weights[0]))
}

fn command(text: &mut String, letter: char, numbers: impl IntoIterator<Item = f64>) {
    text.push(letter);
    text.push_str(&numbers.into_iter().map(|number| shortest(number + 0.0)).collect::<Vec<_>>().join(" "));
}

fn subpath(text: &mut String, edges: &[Curve]) -> Result<()> {
    command(text, 'M', <[f64; 2]>::from(ends(&edges[0])[0]));
    edges.iter().try_for_each(|curve| edge(text, curve, ends(curve)[1]))
}

fn edge(text: &mut String, curve: &Curve, end: Point) -> Result<()> {
    match curve {
        _ if curve.as_segment().is_some() => command(text, 'L', [end.x, end.y]),
        Curve::Bezier(curve) => bezier(text, curve, end)?,
        Curve::Arc(_) | Curve::Circle(_) => circular(text, curve, end)?,
        _ => {
            let parts = curve.beziers(curve.domain()[0], curve.domain()[1])?;
            for (number, part) in (1..).zip(&parts) {
                bezier(text, part, if number == parts.len() { end } else { part.points()[part.points().len() - 1] })?;
            }
        }
    }
    Ok(())
}

/// The weight of a conic's middle control point once those of its ends are 1. On an ellipse it is the
/// cosine of half the sweep.
pub fn conic_weight(curve: &Bezier) -> Option<f64> {
    match (curve.points().len(), curve.weights()) {
        (3, Some(&[first, middle, last])) => Some(middle / (first.sqrt() * last.sqrt())),
        _ => None,
    }
}

/// The control points between the ends. A curve that has shrunk to a point has one for both ends.
pub fn inner_points(curve: &Bezier) -> &[Point] {
    &curve.points()[1..curve.points().len().max(2) - 1]
}

fn bezier(text: &mut String, curve: &Bezier, end: Point) -> Result<()> {
    let points = curve.points();
    let inner = inner_points(curve).iter().chain([&end]).flat_map(|point| [point.x, point.y]);
    match (points.len(), conic_weight(curve)) {
        (..=2, _) => command(text, 'L', inner),
        (3 | 4, _) if is_polynomial(curve) => command(text, if points.len() == 3 { 'Q' } else { 'C' }, inner),
        (_, Some(weight)) => {
            let [from, corner] = [points[0], points[1]];
            let (across, along) = (
                Point::new(corner.x - from.x.midpoint(end.x), corner.y - from.y.midpoint(end.y)),
                Point::new(end.x - from.x, end.y - from.y),
            );
            let turn = bezout::orient2d(from, corner, end)?;
            // The parabola is about this far from it.
            if across.x.hypot(across.y) * (weight - 1.0).abs() <= 4.0 * f64::EPSILON * size(points)
                || turn == Sign::Zero
            {
                command(text, 'Q', inner);
            } else if weight >= 1.0 {
                return Err(InputError::unsupported("path data cannot hold a hyperbola"));
            } else if weight < LEAST_COSINE {
                let half = Bezier::rational(points, [1.0, weight, 1.0])?;
                let [first, second] = [half.beziers(0.0, 0.5)?, half.beziers(0.5, 1.0)?];
                first
                    .iter()
                    .chain(&second)
                    .try_for_each(|part| bezier(text, part, part.points()[part.points().len() - 1]))?;
            } else {
                // Two conjugate semi-diameters, and from those the principal axes.
                let sine = ((1.0 - weight) * (1.0 + weight)).sqrt();
                let (u, v) = (across.map(|part| part * weight / (sine * sine)), along.map(|part| part / (2.0 * sine)));
                let (even, odd) = ([u.x + v.y, u.y - v.x], [u.x - v.y, u.y + v.x]);
                let major = (0.5 * even[0]).hypot(0.5 * even[1]) + (0.5 * odd[0]).hypot(0.5 * odd[1]);
                let minor = (u.x / major * v.y - u.y / major * v.x).abs();
                let tilt = even[1].atan2(even[0]).midpoint(odd[1].atan2(odd[0])).to_degrees();
                arc(text, [major, minor, tilt], turn, end)?;
            }
        }
        _ => {
            return Err(InputError::unsupported(
                "path data cannot hold a curve of a degree above 3, nor a rational cubic",
            ));
        }
    }
    Ok(())
}

fn size(points: &[Point]) -> f64 {
    points.iter().fold(0.0, |size, point| point.x.abs().max(point.y.abs()).max(size))
}

fn circular(text: &mut String, curve: &Curve, end: Point) -> Result<()> {
    let (start, period) = (ends(curve)[0], curve.domain()[1]);
    let turn = if let Curve::Arc(arc) = curve { arc.turn() } else { Sign::Positive };
    let halfway = curve.point_at(0.5 * period)?;
    let (chord, side) = (distance(start, end), distance(start, halfway));
    // A side makes a quarter of the sweep with the chord.
    let cosine = 2.0 * (0.5 * chord / side).powi(2) - 1.0;
    let count = if cosine >= LEAST_COSINE {
        1
    } else if cosine >= -0.5 {
        2
    } else {
        4
    };
    let mut from = start;
    for part in 1..=count {
        let at = |share: f64| curve.point_at(period * share / f64::from(count));
        let is_own_middle = |middle: &Point| 2 * part == count && distance(*middle, halfway) < 0.05 * side;
        let to = if part == count {
            end
        } else {
            middle(curve).filter(is_own_middle).map_or_else(|| at(f64::from(part)), Ok)?
        };
        let through = at(f64::from(part) - 0.5)?;
        let (a, b, c) = (distance(from, through), distance(through, to), distance(from, to));
        let height = ((to.x - from.x) / c * (through.y - from.y) - (to.y - from.y) / c * (through.x - from.x)).abs();
        let radius = a * (b / (2.0 * height));
        let short = format!("{radius:.11e}").parse().ok();
        let is_as_good =
            |short: &f64| (short / radius - 1.0).abs() * height <= 4.0 * f64::EPSILON * size(&[from, through, to]);
        match short.filter(is_as_good).unwrap_or(radius) {
            // It is as straight as floats can say.
            radius if !radius.is_normal() => command(text, 'L', [to.x, to.y]),
            radius => arc(text, [radius, radius, 0.0], turn, to)?,
        }
        from = to;
    }
    Ok(())
}

pub fn distance(a: Point, b: Point) -> f64 {
    (b.x - a.x).hypot(b.y - a.y)
}

fn arc(text: &mut String, shape: [f64; 3], turn: Sign, end: Point) -> Result<()> {
    if !shape.iter().all(|number| number.is_finite()) {
        return Err(InputError::unsupported("path data cannot hold an arc whose radius is past the range of f64"));
    }
    command(text, 'A', shape.into_iter().chain([0.0, f64::from(u8::from(turn == Sign::Positive)), end.x, end.y]));
    Ok(())
}
