//! A plain SVG document of one path, which an editor can open.

use bezout::{Bounds, Curve, Point, Shape};

use crate::drawing::YAxis;
use crate::number::shortest;

/// How a path is shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Paint {
    /// Its inside is black.
    Filled,
    /// It is a thin line.
    Stroked,
}

/// A document of path data that draws `edges`. The numbers stay as they are, and a transform turns the
/// picture over where y points up.
pub fn document(data: &str, edges: &mut dyn Iterator<Item = &Curve>, paint: Paint, y_axis: YAxis) -> String {
    let all = edges.fold(Bounds::EMPTY, |all, edge| all.union(&edge.bounds()));
    let Bounds { min, max } =
        if all.is_finite() { all } else { Bounds { min: Point::new(0.0, 0.0), max: Point::new(1.0, 1.0) } };
    let margin = (0.02 * max.x - 0.02 * min.x).max(0.02 * max.y - 0.02 * min.y);
    let (top, transform) = if y_axis == YAxis::Up { (-max.y, r#" transform="scale(1 -1)""#) } else { (min.y, "") };
    let view = [min.x - margin, top - margin, max.x - min.x + 2.0 * margin, max.y - min.y + 2.0 * margin];
    let view = view.map(|number| shortest(number.clamp(f64::MIN, f64::MAX))).join(" ");
    let paint = match paint {
        Paint::Filled => String::new(),
        Paint::Stroked => format!(r#" fill="none" stroke="black" stroke-width="{}""#, shortest(margin / 10.0)),
    };
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"{view}\">\n<path{transform}{paint} d=\"{data}\"/>\n</svg>"
    )
}
