//! `cavalier_contours`: segments and arcs with a bulge of at most 1, and two circles.

use bezout_adapters::{hits, point_hit, points, serve, xy};
use cavalier_contours::core::math::{CircleCircleIntr, Vector2, circle_circle_intr};
use cavalier_contours::polyline::{PlineSegIntr, PlineVertex, pline_seg_intr};
use serde_json::{Value, json};

/// The library's default tolerance.
const EPSILON: f64 = 1e-5;

fn main() -> std::io::Result<()> {
    serve(|query| {
        let (a, b) = (query.get("a").filter(|_| query["op"] == "intersect")?, &query["b"]);
        let at = |point: Vector2| point_hit(point.x, point.y);
        // The library promises no order for two hits, so only their number is given.
        let two = || vec![json!({"kind": "point"}); 2];
        let overlap = || vec![json!({"kind": "overlap"})];
        if let (Some((center, radius)), Some((other_center, other_radius))) = (circle(a), circle(b)) {
            return hits(match circle_circle_intr(radius, center, other_radius, other_center, EPSILON) {
                CircleCircleIntr::NoIntersect => vec![],
                CircleCircleIntr::TangentIntersect { point } => vec![at(point)],
                CircleCircleIntr::TwoIntersects { .. } => two(),
                CircleCircleIntr::Overlapping => overlap(),
            });
        }
        let ([p, q], [r, s]) = (edge(a)?, edge(b)?);
        hits(match pline_seg_intr(p, q, r, s, EPSILON) {
            PlineSegIntr::NoIntersect => vec![],
            PlineSegIntr::TangentIntersect { point } | PlineSegIntr::OneIntersect { point } => vec![at(point)],
            PlineSegIntr::TwoIntersects { .. } => two(),
            PlineSegIntr::OverlappingLines { .. } | PlineSegIntr::OverlappingArcs { .. } => overlap(),
        })
    })
}

fn circle(shape: &Value) -> Option<(Vector2, f64)> {
    let (x, y) = xy(&shape["circle"]["center"])?;
    Some((Vector2::new(x, y), shape["circle"]["radius"].as_f64()?))
}

/// The library supports neither an arc of more than half a circle nor an edge of no length.
fn edge(shape: &Value) -> Option<[PlineVertex; 2]> {
    let (ends, bulge) = match shape.get("arc") {
        Some(arc) => (&arc["ends"], arc["bulge"].as_f64()?),
        None => (&shape["segment"], 0.0),
    };
    let [start, end] = points::<(f64, f64), 2>(ends)?;
    (bulge.abs() <= 1.0 && start != end).then(|| [start, end].map(|(x, y)| PlineVertex::new(x, y, bulge)))
}
