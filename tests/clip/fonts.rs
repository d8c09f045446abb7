//! Overlap removal.

use bezout::clip::{Fill, Region, Ring, Winding};

use crate::oracle::{assert_valid, ring_area};
use crate::scenes::{outline, polygon, rectangle, region};

/// Clockwise, and starting at no extreme.
fn dot() -> Ring {
    outline(&[&[[9.3, 1.1], [9.1, 0.2]], &[[8.0, 0.3], [7.0, 1.0], [7.7, 2.0]], &[[8.9, 1.9]]])
}

fn glyph(rings: impl IntoIterator<Item = Ring>) -> Region {
    region([rings]).with_fill(Fill::NonZero)
}

#[test]
fn a_contour_that_meets_nothing_stays_as_it_was() {
    let bowl = outline(&[&[[0.5, 0.0], [4.0, 3.0], [4.0, -3.0]], &[[0.5, -1.0]]]);
    let letter = glyph([dot(), polygon(&[[0, -2], [0, 5], [1, 5], [1, -2]]), bowl]);
    for winding in [Winding::Clockwise, Winding::AsInput] {
        let merged = letter.remove_overlaps(winding).unwrap().region;
        assert_eq!(merged.rings().next(), Some(&dot()));
        assert!(merged.rings().count() == 2 && merged.rings().all(|ring| ring_area(ring) < 0.0));
        assert!(letter.has_overlaps() && !merged.has_overlaps());
    }
    let merged = letter.remove_overlaps(Winding::CounterClockwise).unwrap().region;
    assert_valid(&merged);
    assert_eq!(merged.rings().next(), Some(&dot().reversed().unwrap()));
}

#[test]
fn overlaps_are_crossings_shared_edges_and_buried_contours() {
    let (square, back) = (|low, high| rectangle([low; 2], [high; 2]), |ring: Ring| ring.reversed().unwrap());
    assert!(!glyph([square(0.0, 4.0), back(square(1.0, 2.0)), dot()]).has_overlaps());
    assert!(!glyph([square(0.0, 1.0), square(1.0, 2.0)]).has_overlaps());
    assert!(glyph([square(0.0, 4.0), square(1.0, 2.0)]).has_overlaps());
    assert!(glyph([square(0.0, 2.0), square(1.0, 3.0)]).has_overlaps());
    assert!(glyph([square(0.0, 1.0), rectangle([1.0, 0.0], [2.0, 1.0])]).has_overlaps());
    assert!(glyph([polygon(&[[0, 0], [1, 1], [2, 2], [2, 0], [1, 1], [0, 2]])]).has_overlaps());
}

#[cfg(feature = "kurbo")]
#[test]
fn kurbo_paths_go_in_and_come_out() {
    let path = kurbo::BezPath::from_svg("M4 0Q2 4 0 0M1 -1H3V1H1Z").unwrap();
    let merged = Region::try_from(&path).unwrap().remove_overlaps(Winding::CounterClockwise).unwrap().region;
    assert_eq!(kurbo::BezPath::try_from(&merged).unwrap().to_svg(), "M4,0 Q2,4 0,0 L1,0 L1,-1 L3,-1 L3,0 L4,0 Z");
}
