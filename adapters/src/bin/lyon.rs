//! `lyon_geom`: a cubic Bézier curve against another, or against a segment.

use bezout_adapters::{hits, points, serve};
use lyon_geom::{CubicBezierSegment, LineSegment};
use serde_json::{Value, json};

fn main() -> std::io::Result<()> {
    serve(|query| {
        let (a, b) = (cubic(&query["a"]).filter(|_| query["op"] == "intersect")?, &query["b"]);
        let ([from, to], mut found) = match points(&b["segment"]) {
            Some([from, to]) => ([from, to], a.line_segment_intersections_t(&LineSegment { from, to }).to_vec()),
            None => cubic(b).map(|b| ([b.from, b.to], a.cubic_intersections_t(&b).to_vec()))?,
        };
        // The library says that it leaves out hits between two ends, and those of a single point.
        let ends = [a.from, a.to, from, to];
        if (1..4).any(|index| ends[..index].contains(&ends[index])) {
            return None;
        }
        found.sort_by(|a, b| a.0.total_cmp(&b.0).then(a.1.total_cmp(&b.1)));
        hits(found.into_iter().map(|(s, t)| json!({"kind": "point", "t": [s, t]})))
    })
}

fn cubic(shape: &Value) -> Option<CubicBezierSegment<f64>> {
    let [from, ctrl1, ctrl2, to] = points(&shape["bezier"]["points"])?;
    shape["bezier"].get("weights").is_none().then_some(CubicBezierSegment { from, ctrl1, ctrl2, to })
}
