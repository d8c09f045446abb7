//! The shells, holes and edges of particular results.

use bezout::clip::{Location, Operation, Overlay, Region, Ring, Validity, clip};
use bezout::{Arc, Circle, Curve, Error, Ray, Segment};

use crate::oracle::assert_valid;
use crate::scenes::{circle, polygon, rectangle, region};

/// The number of edges in each ring of each polygon, once rounded.
#[track_caller]
fn shape(overlay: Overlay<'_>) -> Vec<Vec<usize>> {
    let (counts, validity) = shape_and_validity(overlay);
    assert_eq!(validity, Validity::Valid);
    counts
}

#[track_caller]
fn shape_and_validity(overlay: Overlay<'_>) -> (Vec<Vec<usize>>, Validity) {
    let rounded = overlay.round().unwrap();
    assert_valid(&rounded.region);
    let counts = |polygon: &bezout::clip::Polygon| polygon.rings.iter().map(|ring| ring.edges().len()).collect();
    (rounded.region.polygons.iter().map(counts).collect(), rounded.validity)
}

fn square(low: f64, high: f64) -> Ring {
    rectangle([low; 2], [high; 2])
}

#[test]
fn shells_that_touch_are_split() {
    assert_eq!(shape(clip(Operation::Union, &square(0.0, 1.0).into(), &square(1.0, 2.0).into())), [[4], [4]]);
    assert_eq!(shape(Region::from(polygon(&[[0, 0], [1, 1], [1, 0], [0, 1]])).dissolve()), [[3], [3]]);
    assert_eq!(shape(region([[circle([0.0; 2], 5.0)], [circle([6.0, 8.0], 5.0)]]).dissolve()), [[2], [2]]);
}

#[test]
fn a_hole_that_touches_its_shell_is_a_ring_of_its_own() {
    let less = |hole: Ring| shape(clip(Operation::Difference, &square(0.0, 4.0).into(), &hole.into()));
    assert_eq!(less(polygon(&[[0, 2], [2, 1], [2, 3]])), [[5, 3]]);
    assert_eq!(less(polygon(&[[0, 0], [2, 1], [1, 2]])), [[4, 3]]);
    assert_eq!(less(circle([2.0, 1.0], 1.0)), [[5, 2]]);
    assert_eq!(less(polygon(&[[0, 2], [2, 1], [4, 2], [2, 3]])), [[5], [5]]);
}

#[test]
fn edges_from_one_vertex_can_cross_again() {
    let arc = Curve::from(Arc::with_bulge([-2.0, -1.0], [-1.0, -2.0], -2.0).unwrap());
    let segments = [[[-1.0, -2.0], [0.0, 0.0]], [[0.0, 0.0], [-2.0, -1.0]]];
    let edges = std::iter::once(arc).chain(segments.map(|[from, to]| Segment::new(from, to).unwrap().into()));
    assert_eq!(shape(Region::from(Ring::new(edges).unwrap()).dissolve()), [[2], [2], [3]]);
}

#[test]
fn cusps_stay_valid_in_floats() {
    for radius in 1..30 {
        let size = f64::from(radius);
        let (frame, disc) = (square(-size, size).into(), circle([0.0; 2], size).into());
        let overlay = clip(Operation::Difference, &frame, &disc);
        // An arc crosses its tangents exactly if its middle is rounded outward.
        let middle = overlay.polygons().flatten().flatten().flat_map(|leg| leg.waypoints()).next().unwrap();
        let is_outside =
            bezout::Shape::side_of(&bezout::Circle::new([0.0; 2], size).unwrap(), middle) == Ok(bezout::Side::Right);
        let expected = if is_outside { Validity::Mended } else { Validity::Valid };
        assert_eq!(shape_and_validity(overlay), (vec![vec![3]; 4], expected), "radius {radius}");
    }
}

#[test]
fn three_curves_with_one_tangent_stay_valid_in_floats() {
    let a = region([[rectangle([-1.0, 1.0], [4.0, 4.0]), circle([1.0, 2.0], 3.0)]]);
    let (counts, validity) = shape_and_validity(clip(Operation::Xor, &a, &circle([2.0, 2.0], 2.0).into()));
    assert_eq!((counts.len(), validity), (4, Validity::Mended));
}

#[test]
fn nested_rings_pair_up_into_shells_and_holes() {
    let rings = region([(1..=200).map(|radius| circle([0.0; 2], radius.into()))]);
    let rounded = rings.dissolve().round().unwrap().region;
    assert_eq!(rounded.polygons.len(), 100);
    for (polygon, outer) in rounded.polygons.into_iter().zip((1..=100).rev()) {
        let inside = [0.0, f64::from(2 * outer) - 0.5];
        assert_eq!((polygon.rings.len(), Region::from(polygon).locate(inside)), (2, Ok(Location::Inside)));
    }
}

#[test]
fn shared_edges_are_no_boundary() {
    let tiles = region(
        (0..9).map(|tile| [tile % 3, tile / 3].map(f64::from)).map(|[x, y]| [rectangle([x, y], [x + 1.0, y + 1.0])]),
    );
    assert_eq!(shape(tiles.dissolve()), [[12]]);
    let wanted = [([1.0, 1.0], Location::Inside), ([1.0, 0.5], Location::Inside), ([0.5, 2.0], Location::Inside)];
    let on_rim = [[0.0, 0.0], [3.0, 3.0], [3.0, 1.0], [0.0, 0.5], [1.5, 3.0]].map(|point| (point, Location::Boundary));
    for (point, location) in wanted.into_iter().chain(on_rim).chain([([3.0, 4.0], Location::Outside)]) {
        assert_eq!(tiles.locate(point), Ok(location), "{point:?}");
    }
    let spike = Region::from(polygon(&[[0, 0], [2, 0], [5, 0], [2, 0], [0, 2]]));
    assert_eq!((shape(spike.dissolve()), spike.locate([3.0, 0.0])), (vec![vec![3]], Ok(Location::Outside)));
}

#[test]
fn a_sliver_that_collapses_is_dropped_but_keeps_its_area() {
    let steep = Ring::from_points([[1.0, 0.0], [1.0 + f64::EPSILON, 8.0], [0.0, 8.0]]).unwrap().into();
    let block = rectangle([1.0, 0.0], [2.0, 1.0]).into();
    let sliver = clip(Operation::Intersection, &steep, &block);
    let rounded = sliver.round().unwrap();
    assert_eq!(
        (sliver.area(), rounded.region, rounded.validity),
        (f64::EPSILON / 16.0, Region::default(), Validity::Mended)
    );
}

#[test]
fn what_cannot_be_is_refused() {
    let (edge, disc) =
        (Curve::from(Segment::new([0, 0], [1, 0]).unwrap()), Curve::from(Circle::new([0, 0], 1).unwrap()));
    assert_eq!(Ring::new([edge.clone()]), Err(Error::RingNotClosed));
    assert_eq!(Ring::new([edge, disc]), Err(Error::RingNotClosed));
    assert_eq!(Ring::new([Ray::new([0, 0], [1, 0]).unwrap()]), Err(Error::NotSegmentOrArc));
    assert_eq!(Ring::from_points([[0.0, f64::NAN]]), Err(Error::NotFinite));
    assert_eq!(Region::default().locate([f64::NAN, 0.0]), Err(Error::NotFinite));
    assert_eq!(Region::from(circle([f64::MAX, 0.0], f64::MAX)).dissolve().round(), Err(Error::NotRepresentable));
}
