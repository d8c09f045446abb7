//! The duct that a file's outline stands for.

use bezout::clip::{Region, Ring, relate};
use bezout::fit::Duct;
use bezout::{Axis, Circle, Curve, Point, Shape};
use bezout_formats::internal::number::shortest;
use bezout_formats::{FilledShape, InputError, Result};

/// Arcs whose rounded numbers are good to this many bits still count as one circle.
const ROUND_BITS: i32 = 14;

fn unfit(cause: &str) -> InputError {
    InputError::unsupported(format!("a duct is one circle or one convex polygon, but {cause}"))
}

pub fn outline(shapes: &[FilledShape], notes: &mut Vec<String>) -> Result<Duct> {
    let [FilledShape { region, .. }, others @ ..] = shapes else { return Err(unfit("the file has no closed outline")) };
    // A hatch may fill the outline once more.
    let (Some(ring), 1, true) = (
        region.rings().next(),
        region.rings().count(),
        others.iter().all(|other| relate(region, &other.region).is_equal()),
    ) else {
        return Err(unfit("the file holds more, or a polygon with a hole"));
    };
    if let [Curve::Circle(hole)] = ring.edges()[..] {
        return Ok(Duct::round(hole));
    } else if let Some(sides) = ring.edges().iter().map(|edge| edge.as_segment()).collect::<Option<Vec<_>>>() {
        return Ok(Duct::polygon(sides.into_iter().map(|[start, _]| start))?);
    }
    let hole = inscribed(ring, region).ok_or_else(|| unfit("it has curves, and they do not make one circle"))?;
    if !relate(region, &Region::from(hole)).is_equal() {
        notes.push(format!(
            "the outline is not exactly a circle; took one of radius {} inside it",
            shortest(*hole.radius())
        ));
    }
    Ok(Duct::round(hole))
}

/// A circle that is proved to be inside an outline, which is that circle but for the rounding of its numbers.
fn inscribed(ring: &Ring, region: &Region) -> Option<Circle> {
    let mut places = Vec::new();
    for edge in ring.edges() {
        places.extend(edge.extremes(Axis::X));
        places.extend(edge.extremes(Axis::Y));
        places.extend(edge.start());
    }
    let points: Vec<_> = places.iter().map(|place| place.point()).collect();
    let range =
        |axis: fn(&Point) -> f64| [f64::min, f64::max].map(|pick| points.iter().map(axis).reduce(pick).unwrap_or(0.0));
    let ([left, right], [bottom, top]) = (range(|point| point.x), range(|point| point.y));
    let circle =
        |scale: f64| Circle::new([left.midpoint(right), bottom.midpoint(top)], scale * (right / 2.0 - left / 2.0)).ok();
    if !relate(&Region::from(circle(1.0 + 0.5_f64.powi(ROUND_BITS))?), region).contains() {
        return None;
    }
    let margins = [0.0].into_iter().chain((ROUND_BITS..=52).rev().step_by(2).map(|bits| 0.5_f64.powi(bits)));
    margins.filter_map(|margin| circle(1.0 - margin)).find(|&hole| relate(region, &Region::from(hole)).contains())
}
