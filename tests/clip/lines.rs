//! Lines against regions, noding, and the faces of lines.

use bezout::clip::{Location, Region, Rounding, clip_lines, node, polygonize};
use bezout::{Curve, Error, Path, Ray, Segment};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::oracle::{along, assert_noded, assert_valid, holds};
use crate::scenes::{chain, config, rectangle, round, samples, speck};

const LOCATIONS: [Location; 3] = [Location::Inside, Location::Boundary, Location::Outside];

fn polyline(points: &[[i32; 2]]) -> Vec<Curve> {
    Path::polyline(points.iter().map(|point| point.map(f64::from))).unwrap().pieces().to_vec()
}

/// Rings without their last edge.
fn open_lines(kinds: std::ops::Range<u8>) -> impl Strategy<Value = Vec<Vec<Curve>>> {
    vec(
        chain(1.0, kinds, 4).prop_map(|ring| ring.edges().split_last().map_or(Vec::new(), |(_, rest)| rest.to_vec())),
        1..4,
    )
}

fn check_noding(lines: &[Vec<Curve>], rounding: &Rounding) {
    let noded = node(lines.iter().map(Vec::as_slice)).unwrap().round_with(rounding).unwrap().lines;
    assert_noded(&noded.iter().flatten().collect::<Vec<_>>());
    assert_eq!(node(noded.iter().map(Vec::as_slice)).unwrap().round_with(rounding).unwrap().lines, noded);
}

proptest! {
    #![proptest_config(config(12))]

    #[test]
    fn the_three_kinds_of_part_make_up_each_edge(lines in open_lines(0..9), region in round(1.0)) {
        let mut covered: Vec<_> = lines.iter().map(|line| vec![0.0; line.len()]).collect();
        for wanted in LOCATIONS {
            for source in clip_lines(lines.iter().map(Vec::as_slice), &region, &[wanted]).unwrap().sources().flatten() {
                let [from, to] = source.parameters;
                covered[source.polygon][source.edge] += to - from;
                let point = bezout::Shape::point_at(source.curve, (from + 0.37 * (to - from)) % 1.0).unwrap();
                let near = [[1e-9, 2e-9], [-1e-9, -2e-9]].map(|[x, y]| holds(&region, [point.x + x, point.y + y].into()).unwrap());
                prop_assert_eq!(wanted, LOCATIONS[2 - near.iter().filter(|&&is_inside| is_inside).count()]);
            }
        }
        prop_assert!(covered.iter().flatten().all(|share: &f64| (share - 1.0).abs() < 1e-12), "{covered:?}");
    }

    #[test]
    fn noded_curves_meet_only_at_their_ends(lines in open_lines(0..10)) {
        check_noding(&lines, &Rounding::new());
    }

    #[test]
    fn noded_segments_meet_only_at_their_ends(lines in open_lines(0..1), specks in vec(speck(), 2)) {
        check_noding(&lines, &Rounding::new().to_decimals(1).unwrap());
        check_noding(&specks.iter().map(|speck| speck.edges().cloned().collect()).collect::<Vec<_>>(), &Rounding::new());
    }

    #[test]
    fn faces_are_valid_and_cover_what_rings_enclose_once(region in round(1.0)) {
        let faces = polygonize(region.rings().map(|ring| ring.edges()), &Rounding::new()).unwrap().faces;
        let faces: Vec<_> = faces.into_iter().map(Region::from).collect();
        faces.iter().for_each(assert_valid);
        for point in samples(1.0) {
            let owners = faces.iter().filter(|face| holds(face, point).unwrap()).count();
            prop_assert!(owners == 1 || (owners == 0 && !holds(&region, point).unwrap()));
        }
    }
}

#[test]
fn a_line_is_cut_only_where_its_location_changes() {
    let (field, line) =
        (Region::from(rectangle([0.0; 2], [4.0; 2])), polyline(&[[-2, 2], [1, 2], [2, 4], [3, 0], [6, 0]]));
    let parts = |wanted: &[Location]| clip_lines([&line[..]], &field, wanted).unwrap().round().unwrap().lines;
    assert_eq!(parts(&[Location::Inside]), [polyline(&[[0, 2], [1, 2], [2, 4], [3, 0]])]);
    assert_eq!(parts(&[Location::Boundary]), [polyline(&[[3, 0], [4, 0]])]);
    assert_eq!(parts(&[Location::Outside]), [polyline(&[[-2, 2], [0, 2]]), polyline(&[[4, 0], [6, 0]])]);
    assert_eq!(parts(&LOCATIONS), std::slice::from_ref(&line));
}

#[test]
fn upright_lines_that_meet_nothing_find_their_face() {
    let (field, posts) = (
        Region::from(rectangle([0.0; 2], [9.0; 2])),
        [[-3, -1], [1, 3], [5, 7], [10, 12]].map(|ends| polyline(&ends.map(|y| [2, y]))),
    );
    let inside = clip_lines(posts.iter().map(Vec::as_slice), &field, &[Location::Inside]).unwrap();
    assert_eq!(inside.round().unwrap().lines, posts[1..3]);
}

#[test]
fn shared_stretches_come_once_and_dangling_lines_bound_nothing() {
    let lines = [polyline(&[[0, 0], [6, 0]]), polyline(&[[9, 0], [4, 0], [4, 4], [1, 0]]), polyline(&[[4, 4], [3, 1]])];
    let noded = node(lines.iter().map(Vec::as_slice)).unwrap().round().unwrap().lines;
    assert_eq!(
        noded.iter().map(|line| along(&line[0], 1)[0].x).collect::<Vec<_>>(),
        [0.0, 1.0, 4.0, 9.0, 4.0, 4.0, 4.0]
    );
    let faces = polygonize(lines.iter().map(Vec::as_slice), &Rounding::new()).unwrap().faces;
    assert_eq!(Region::new(faces), crate::scenes::polygon(&[[1, 0], [4, 0], [4, 4]]).into());
}

#[test]
fn a_ray_is_refused_and_a_point_is_no_line() {
    let (ray, dot) = ([Curve::from(Ray::new([0, 0], [1, 0]).unwrap())], [Curve::from(Segment::point([0, 0]).unwrap())]);
    assert_eq!(node([&ray[..]]).err(), Some(Error::NotSegmentOrArc));
    assert!(node([&dot[..]]).unwrap().is_empty());
    assert!(polygonize([&dot[..]], &Rounding::new()).unwrap().faces.is_empty());
}
