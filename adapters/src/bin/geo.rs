//! `geo`: two segments, and `orient2d`.

use bezout_adapters::{hits, point_hit, points, serve};
use geo::kernels::{Kernel, Orientation, RobustKernel};
use geo::line_intersection::{LineIntersection, line_intersection};
use geo::{Coord, Line};
use serde_json::{Value, json};

fn main() -> std::io::Result<()> {
    serve(|query| match query["op"].as_str()? {
        "intersect" => {
            let found = line_intersection(segment(&query["a"])?, segment(&query["b"])?);
            hits(found.map(|found| match found {
                LineIntersection::SinglePoint { intersection: at, .. } => point_hit(at.x, at.y),
                LineIntersection::Collinear { intersection: Line { start, end } } if start == end => {
                    point_hit(start.x, start.y)
                }
                LineIntersection::Collinear { .. } => json!({"kind": "overlap"}),
            }))
        }
        "orient2d" => {
            let [a, b, c] = points::<Coord, 3>(&query["points"])?;
            Some(json!({"sign": match RobustKernel::orient2d(a, b, c) {
                Orientation::CounterClockwise => 1,
                Orientation::Collinear => 0,
                Orientation::Clockwise => -1,
            }}))
        }
        _ => None,
    })
}

fn segment(shape: &Value) -> Option<Line> {
    points::<Coord, 2>(&shape["segment"]).map(|[start, end]| Line::new(start, end))
}
