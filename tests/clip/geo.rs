//! Conversions to and from geo-types.

use bezout::Error;
use bezout::clip::{Operation, Region, clip};
use geo_types::{MultiPolygon, Rect, polygon};

use crate::scenes::circle;

#[test]
fn polygons_go_in_and_come_out() {
    let [outer, inner] = [(0.0, 3.0), (1.0, 2.0)].map(|(low, high)| Rect::new((low, low), (high, high)).to_polygon());
    let [a, b] = [&outer, &inner].map(|polygon| Region::try_from(polygon).unwrap());
    let frame = MultiPolygon::try_from(&clip(Operation::Difference, &a, &b).round().unwrap().region).unwrap();
    assert!(matches!(&frame.0[..], [only] if only.exterior().0.len() == 5 && only.interiors().len() == 1));
    assert_eq!(Region::try_from(&frame).unwrap().area(), 8.0);
}

#[test]
fn arcs_and_infinities_are_refused() {
    assert_eq!(MultiPolygon::try_from(&Region::from(circle([0.0; 2], 1.0))), Err(Error::NotLinear));
    assert_eq!(Region::try_from(&polygon![(x: 0.0, y: 0.0), (x: f64::INFINITY, y: 1.0)]), Err(Error::NotFinite));
}
