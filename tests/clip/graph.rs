//! The public graph.

use bezout::Heading;
use bezout::clip::{FaceId, Graph, Location, Region, clip};
use proptest::prelude::*;

use crate::oracle::winding;
use crate::scenes::{config, operation, rectangle, round, samples};

#[path = "../../examples/own_rule.rs"]
#[expect(dead_code, reason = "the example's own main")]
mod own_rule;

proptest! {
    #![proptest_config(config(10))]

    #[test]
    fn the_graph_is_a_subdivision_with_true_winding_numbers(operation in operation(), a in round(1.0), b in round(1.0)) {
        let graph = Graph::new([&a, &b]);
        prop_assert_eq!(graph.windings(FaceId::UNBOUNDED), [0, 0]);
        for half in graph.half_edges() {
            let next = graph.next(half);
            prop_assert_eq!((graph.origin(next), graph.face(next)), (graph.origin(half.twin()), graph.face(half)));
            prop_assert_eq!(graph.leg(half).ends()[0].point().map(|part| part + 0.0), graph.point(graph.origin(half)));
            let mut rise = [0, 0];
            graph.sources(half).for_each(|source| rise[source.operand] += if source.heading == Heading::Forward { 1 } else { -1 });
            let [left, right] = [half, half.twin()].map(|half| graph.windings(graph.face(half)));
            prop_assert_eq!([left[0] - right[0], left[1] - right[1]], rise);
        }
        prop_assert_eq!(graph.vertices().flat_map(|vertex| graph.leaving(vertex)).count(), graph.half_edges().count());
        for point in samples(1.0).take(5) {
            let wanted: i32 = a.rings().map(|ring| winding(ring, point).unwrap()).sum();
            let chosen = graph.select(|face| graph.windings(face)[0] == wanted);
            prop_assert!(wanted == 0 || chosen.locate(point) == Ok(Location::Inside));
        }
        let chosen = graph.select(|face| operation.keeps(graph.is_inside(face, 0), graph.is_inside(face, 1)));
        prop_assert!(bezout::clip::relate(&chosen.to_exact(), &clip(operation, &a, &b).to_exact()).is_equal());
    }
}

#[test]
fn the_example_keeps_what_is_covered_twice() {
    let bars = [0.0, 1.0, 2.0].map(|x| Region::from(rectangle([x, 0.0], [x + 2.0, 1.0])));
    assert_eq!(own_rule::covered_twice(&bars).area(), 2.0);
}
