//! Conversions to and from kurbo.
#![cfg(feature = "kurbo")]

use std::f64::consts::TAU;

use bezout::{Arc, Bezier, Circle, Curve, Ellipse, Error, Path, Segment, Shape, intersect};
use kurbo::{BezPath, ParamCurve, PathSeg};

#[test]
fn paths_come_back_as_they_were() {
    for data in ["M0.1 0.2L3 4Q5 6 7 0.3C1 2 3 4 5 6", "M0 0L1 0Q1 1 0 0Z"] {
        let theirs = BezPath::from_svg(data).unwrap();
        let ours = Path::try_from(&theirs).unwrap();
        assert_eq!(BezPath::try_from(&ours).unwrap(), theirs);
        for (piece, segment) in ours.pieces().iter().zip(theirs.segments()) {
            assert!(segment.eval(0.25).distance(piece.point_at(0.25).unwrap().into()) < 1e-14);
        }
    }
}

#[test]
fn each_subpath_is_a_path() {
    let theirs = BezPath::from_svg("M0 0H2V2ZM9 9M5 5H6").unwrap();
    let lengths: Vec<_> = Path::from_kurbo(&theirs).unwrap().iter().map(|path| path.pieces().len()).collect();
    assert_eq!(lengths, [3, 1]);
    assert_eq!(Path::try_from(&theirs), Err(Error::NotRepresentable));
    assert_eq!(Path::try_from(&BezPath::new()), Err(Error::EmptyPath));
    assert_eq!(Path::from_kurbo([kurbo::PathEl::ClosePath]), Ok(Vec::new()));
}

#[test]
fn simple_shapes_come_back_as_they_were() {
    let (line, circle) = (kurbo::Line::new((0.1, 0.2), (3.0, 4.0)), kurbo::Circle::new((1.0, 2.0), 0.3));
    assert_eq!(kurbo::Line::from(Segment::try_from(line).unwrap()), line);
    assert_eq!(kurbo::Circle::from(Circle::try_from(circle).unwrap()), circle);
    let rect = kurbo::Rect::new(0.0, 1.0, 2.0, 3.0);
    assert_eq!(kurbo::Rect::from(Path::try_from(rect).unwrap().bounds()), rect);
    let ellipse = kurbo::Ellipse::new((1.0, 2.0), (4.0, 3.0), 0.0);
    let ours = Ellipse::try_from(ellipse).unwrap();
    assert_eq!(kurbo::Ellipse::try_from(&ours), Ok(ellipse));
    let top = Segment::new([-9.0, 5.0], [9.0, 5.0]).unwrap();
    assert_eq!(intersect(&ours, &top).points().map(|hit| hit.multiplicity()).collect::<Vec<_>>(), [Some(2)]);
}

#[test]
fn arcs_keep_their_direction() {
    for sweep in [1.0, -1.0, 5.0, -5.0, TAU, -TAU] {
        let theirs = kurbo::Arc::new((1.0, 2.0), (3.0, 2.0), 0.7, sweep, 0.4);
        let ours = Ellipse::try_from(theirs).unwrap();
        for t in [0.0, 0.3, 1.0] {
            assert!(theirs.eval(t).distance(ours.point_at(t).unwrap().into()) < 1e-13, "{sweep} at {t}");
        }
    }
}

#[test]
fn what_would_change_is_refused() {
    let conic = Bezier::rational([[1.0, 0.0], [1.0, 1.0], [0.0, 1.0]], vec![1.0, 1.0, 2.0]).unwrap();
    let quartic = Bezier::new([[0.0, 0.0], [1.0, 1.0], [2.0, 0.0], [3.0, 5.0], [4.0, 0.0]]).unwrap();
    let arc = Arc::with_bulge([0.0, 0.0], [1.0, 0.0], 1.0).unwrap();
    for curve in [Curve::from(conic), quartic.into(), arc.into()] {
        assert_eq!(PathSeg::try_from(&curve), Err(Error::NotRepresentable));
    }
    for sweep in [0.0, 7.0] {
        let arc = kurbo::Arc::new((0.0, 0.0), (1.0, 1.0), 0.0, sweep, 0.0);
        assert_eq!(Ellipse::try_from(arc), Err(Error::NotRepresentable));
    }
    assert_eq!(Segment::try_from(kurbo::Line::new((f64::NAN, 0.0), (0.0, 0.0))), Err(Error::NotFinite));
}
