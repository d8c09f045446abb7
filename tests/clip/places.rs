//! What the kernel says of places on different curves.

use std::cmp::Ordering;

use bezout::{Arc, Axis, Circle, Heading, Line, Operand, Point, Segment, Shape, Side, intersect};

#[test]
fn one_point_is_the_same_on_every_curve_through_it() {
    let (circle, diagonal) = (Circle::new([0, 0], 2).unwrap(), Line::new([0, 0], [1, 1]).unwrap());
    let quarter = Arc::around([0, 0], 2, [3, 3], [-1, 1]).unwrap();
    let crossing = intersect(&diagonal, &circle).points().last().unwrap().place(Operand::A);
    let (start, end) = (quarter.start().unwrap(), quarter.end().unwrap());
    assert!(crossing.is_at(&start));
    assert_eq!([Axis::X, Axis::Y].map(|axis| crossing.compare_along(axis, &end)), [Ordering::Greater, Ordering::Equal]);
    assert_eq!([&start, &end].map(|place| diagonal.side_of_place(place)), [Ok(Side::On), Ok(Side::Left)]);
    assert_eq!(Circle::new([1, 1], 1).unwrap().side_of_place(&crossing), Ok(Side::Left));
    assert_eq!(circle.departure_from(&crossing, Heading::Forward).ok(), start.departure(Heading::Forward));
}

#[test]
fn extremes_come_in_the_order_of_the_curve_and_are_no_ends() {
    let points = |arc: Arc<i32>, axis| arc.extremes(axis).iter().map(|place| place.point()).collect::<Vec<_>>();
    let clockwise = Arc::through([-3, -4], [0, 5], [3, -4]).unwrap();
    assert_eq!(points(clockwise, Axis::X), [Point::new(-5.0, 0.0), Point::new(5.0, 0.0)]);
    assert_eq!(points(clockwise, Axis::Y), [Point::new(0.0, 5.0)]);
    assert_eq!(points(Arc::through([5, 0], [-5, 0], [5, 0]).unwrap(), Axis::X), [Point::new(-5.0, 0.0)]);
    assert!(Segment::new([0, 0], [1, 1]).unwrap().extremes(Axis::X).is_empty());
}

#[test]
fn a_long_leg_has_three_waypoints() {
    let circle = Circle::new([0, 0], 5).unwrap();
    let waypoints = |ends: [Point<i32>; 2], heading| {
        let leg = circle.leg(ends.each_ref().map(|end| end.start().unwrap()), heading).unwrap();
        leg.waypoints().into_iter().map(<[f64; 2]>::from).collect::<Vec<_>>()
    };
    let ends = [Point::new(4, 3), Point::new(4, -3)];
    assert_eq!(waypoints(ends, Heading::Backward), [[5.0, 0.0]]);
    assert_eq!(waypoints(ends, Heading::Forward), [[0.0, 5.0], [-5.0, 0.0], [0.0, -5.0]]);
    assert_eq!(waypoints([ends[0]; 2], Heading::Backward), [[3.0, -4.0], [-4.0, -3.0], [-3.0, 4.0]]);
}
