//! The box query, against a look at every edge.

use bezout::{Bounds, EdgeIndex, Error, Point, Shape};
use proptest::prelude::*;

use crate::every_kind::any_curve;
use crate::seeded;

proptest! {
    #![proptest_config(seeded(30))]

    #[test]
    fn a_query_finds_the_boxes_that_overlap(
        curves in prop::collection::vec(any_curve(), 0..60),
        windows in prop::collection::vec(([-6..6, -6..6], [0..3, 0..3]), 20),
    ) {
        let edges: Vec<_> = curves.iter().map(|curve| curve.rounded().unwrap()).collect();
        let index = EdgeIndex::new(&edges);
        for ([x, y], [width, height]) in windows {
            let [min, max] = [[x, y], [x + width, y + height]].map(|corner| Point::from(corner.map(f64::from)));
            let window = Bounds { min, max };
            let expected: Vec<_> = (0..edges.len()).filter(|&edge| edges[edge].bounds().overlaps(&window)).collect();
            prop_assert_eq!(index.query(&window)?, expected);
        }
        prop_assert!(index.query(&Bounds::EMPTY)?.is_empty());
    }
}

#[test]
fn a_window_may_be_infinite_but_not_nan() {
    let points = [Point::new(f64::NAN, 0.0), Point::new(1.0, 2.0)];
    let from = |x| Bounds { min: Point::new(x, f64::NEG_INFINITY), max: Point::new(f64::INFINITY, f64::INFINITY) };
    let found = [f64::NEG_INFINITY, 3.0, f64::NAN].map(|x| EdgeIndex::new(&points).query(&from(x)));
    assert_eq!(found, [Ok(vec![1]), Ok(vec![]), Err(Error::NotFinite)]);
}
