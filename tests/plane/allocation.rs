//! Lines and circles stay off the heap on ordinary and on integer input.

use std::hint::black_box;

use bezout::{Curve, Hit, intersect, intersect_into, intersects};
use proptest::prelude::*;

use crate::lattice::{Recipe, recipe};
use crate::seeded;

fn allocations(a: &Curve, b: &Curve) -> u64 {
    let mut buffer = Vec::with_capacity(2);
    let all_three_forms = || {
        black_box((intersects(a, b), intersect_into(a, b, &mut buffer)));
        for hit in intersect(a, b) {
            match hit {
                Hit::Point(hit) => _ = black_box((hit.point(), hit.parameters(), hit.class())),
                Hit::Overlap(overlap) => _ = black_box(overlap.points()),
            }
        }
    };
    allocation_counter::measure(all_three_forms).count_total
}

fn ordinary() -> impl Strategy<Value = Recipe> {
    let point = || [0.0..1.0, 0.0..1.0];
    (recipe(), [point(), point(), point()], [point(), point()], 0.05..0.5, -2.0..2.0, -1.0..0.0).prop_map(
        |(recipe, points, directions, radius, bulge, constant)| Recipe {
            points,
            directions,
            radius,
            bulge,
            constant,
            ..recipe
        },
    )
}

fn on_grid() -> impl Strategy<Value = [Recipe; 2]> {
    ([recipe(), recipe()], 1..100, -500..500).prop_map(|(recipes, unit, shift)| {
        let (unit, shift) = (f64::from(unit), f64::from(shift));
        recipes.map(|recipe| Recipe {
            points: recipe.points.map(|point| point.map(|part| part * unit + shift)),
            radius: recipe.radius * unit,
            constant: recipe.constant * unit - shift * (recipe.directions[0][0] + recipe.directions[0][1]),
            ..recipe
        })
    })
}

proptest! {
    #![proptest_config(seeded(20_000))]

    #[test]
    fn nothing_is_allocated(recipes in prop_oneof![[ordinary(), ordinary()], on_grid()]) {
        if let [Some(a), Some(b)] = recipes.map(|recipe| recipe.build()) {
            prop_assert_eq!(allocations(&a, &b), 0);
        }
    }
}

#[test]
fn the_counter_sees_the_heap_tier() {
    let [a, b] = [[[5e-324, 5e-324], [1e300, 1e300]], [[1.0, 1.0], [1e-200, 1e200]]]
        .map(|[p, q]| Curve::from(bezout::Segment::new(p, q).unwrap()));
    assert!(allocations(&a, &b) > 0);
}
