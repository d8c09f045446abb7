//! Curves that loop, have cusps, retrace themselves or lie along each other.

use bezout::clip::{Fill, Graph, Operation, Region, Ring, Validity, clip, combine};
use bezout::{Bezier, BigRational, Curve, Ellipse, Error, Implicit, Nurbs, Path, Segment};

use crate::oracle::{assert_noded, assert_valid};
use crate::scenes::{cast, outline, rectangle, region};

fn degrees(region: &Region) -> Vec<Vec<usize>> {
    assert_valid(region);
    let degree = |edge: &Curve| if let Curve::Bezier(curve) = edge { curve.points().len() - 1 } else { 1 };
    region.rings().map(|ring| ring.edges().iter().map(degree).collect()).collect()
}

#[test]
fn a_loop_is_a_ring_of_its_own() {
    let curl = Region::from(outline(&[&[[-6.0, 0.0], [10.0, 10.0], [-10.0, 10.0]], &[[6.0, 0.0]]]));
    assert_eq!(degrees(&curl.dissolve().round().unwrap().region), [vec![1, 3, 3], vec![3]]);
    assert_eq!(degrees(&curl.with_fill(Fill::Negative).dissolve().round().unwrap().region), [[1, 3, 3]]);
}

#[test]
fn a_cusp_is_kept_whole_and_survives_a_cut() {
    let horn = Region::from(outline(&[&[[1.0, 0.0], [0.0, 1.0], [1.0, 1.0]], &[[0.0, 0.0]]]));
    assert_eq!(horn.dissolve().round().unwrap().region.edges().nth(1), horn.edges().next());
    for top in [0.1, 0.3, 0.7, 0.75] {
        let tip = clip(Operation::Difference, &horn, &rectangle([-1.0; 2], [2.0, top]).into()).round().unwrap().region;
        assert_eq!(degrees(&tip).is_empty(), top == 0.75);
    }
}

#[test]
fn a_curve_that_retraces_itself_bounds_nothing_there() {
    // The first edge runs out to x = 16/3 and back to 4.
    let spiked = Region::from(outline(&[&[[0.0, 0.0], [8.0, 0.0]], &[[4.0, 0.0]], &[[0.0, 3.0]]]));
    assert_eq!((spiked.area(), degrees(&spiked.dissolve().round().unwrap().region)), (6.0, vec![vec![2, 1, 1]]));
    let there_and_back = outline(&[&[[0.0, 0.0], [1.0, 3.0], [5.0, 2.0]], &[[4.0, 0.0], [5.0, 2.0], [1.0, 3.0]]]);
    assert!(Region::from(there_and_back).dissolve().is_empty());
}

#[test]
fn a_straight_cubic_keeps_its_handles_until_it_is_cut() {
    let ramp = [[0.0, 0.0], [1.0, 0.5], [5.0, 2.5], [6.0, 3.0]];
    let wedge = Region::from(outline(&[&ramp[..3], &[ramp[3]], &[[0.0, 3.0]]]));
    assert_eq!(wedge.dissolve().round().unwrap().region, wedge);
    let knife = rectangle([3.0, 0.0], [9.0; 2]).into();
    let cut = clip(Operation::Difference, &wedge, &knife);
    let half = Bezier::new([[0.0, 0.0], [0.0, 0.0], [3.0, 1.5], [3.0, 1.5]]).unwrap();
    assert_eq!(cut.round().unwrap().region.edges().next(), Some(&half.into()));
    assert_eq!(cut.sources().flatten().flatten().next().unwrap().parameters, [0.0, 0.5]);
}

#[test]
fn copies_of_a_curve_cross_a_third_at_one_vertex() {
    let arch = [[0.0, 0.0], [1.0, 5.3], [4.7, 6.1], [7.0, 0.0]];
    let back = [arch[3], arch[2], arch[1], arch[0]];
    let wave = outline(&[&[[-1.0, 1.1], [3.0, 9.7], [4.0, -3.3]], &[[8.0, 4.9]], &[[8.0, 9.0]], &[[-1.0, 9.0]]]).into();
    let nudged = [arch[0], [1.0, 5.3_f64.next_up()], arch[2], arch[3]];
    let [first, copy, reverse, near] =
        [arch, arch, back, nudged].map(|curve| outline(&[&curve[..3], &curve[3..]]).into());
    let vertices = |regions: &[&Region]| Graph::new(regions.iter().copied()).vertices().count();
    let crossings = vertices(&[&first, &wave]) - 6;
    assert!(crossings >= 2);
    assert_eq!(vertices(&[&first, &wave, &copy, &reverse]), 6 + crossings);
    assert_eq!(vertices(&[&first, &wave, &near]), 6 + 2 * crossings);
}

#[test]
fn a_curve_lies_along_its_half_and_its_raised_form() {
    let dome = Region::from(outline(&[&[[12.0, 0.0], [6.0, 12.0]], &[[0.0, 0.0]]]));
    let half = Region::from(outline(&[&[[12.0, 0.0], [9.0, 6.0]], &[[6.0, 6.0]], &[[6.0, 0.0]]]));
    let cubic = Region::from(outline(&[&[[12.0, 0.0], [8.0, 8.0], [4.0, 8.0]], &[[0.0, 0.0]]]));
    assert!(clip(Operation::Xor, &dome, &cubic).is_empty());
    let rest = clip(Operation::Difference, &dome, &half);
    assert_eq!(
        (rest.area(), rest.round().unwrap().region),
        (24.0, outline(&[&[[0.0, 0.0]], &[[6.0, 0.0]], &[[6.0, 6.0], [3.0, 6.0]]]).into())
    );
}

#[test]
fn a_curve_of_high_degree_keeps_it() {
    let wave: Vec<_> = (0..9).map(|step| [f64::from(9 - step), f64::from(step * step % 5)]).collect();
    let (shape, knife) = (Region::from(outline(&[&wave, &[[0.0, 0.0]]])), rectangle([4.3, -1.0], [10.0; 2]).into());
    assert_eq!(degrees(&clip(Operation::Difference, &shape, &knife).round().unwrap().region), [[1, 1, 9]]);
}

#[test]
fn uncut_splines_and_ellipses_come_out_as_they_went_in() {
    let spline = Nurbs::new(
        2,
        [[0.0, 0.0], [4.0, 0.1], [4.1, 4.0], [0.3, 4.0], [0.0, 0.0]],
        [0.0, 0.0, 0.0, 0.3, 0.7, 1.0, 1.0, 1.0],
    );
    let oval = Ellipse::new([9.1, 0.0], [1.3, 0.2], [0.1, 0.7]);
    let shapes = region([[Ring::new([spline.unwrap()]).unwrap()], [Ring::new([oval.unwrap()]).unwrap()]]);
    let rounded = shapes.dissolve().round().unwrap();
    assert_eq!((&rounded.region, rounded.validity), (&shapes, Validity::Valid));
    let cut =
        clip(Operation::Intersection, &shapes, &rectangle([-1.0; 2], [20.0, 0.05]).into()).round().unwrap().region;
    assert!(degrees(&cut).iter().all(|ring| ring.iter().max() == Some(&2)));
}

#[test]
fn a_path_stands_for_its_pieces_and_what_has_no_ends_is_refused() {
    let pieces =
        [Curve::from(Bezier::new([[0, 0], [1, 2], [2, 0]]).unwrap()), Segment::new([2, 0], [0, 0]).unwrap().into()];
    assert_eq!(Ring::new([Path::new(pieces.clone()).unwrap()]), Ring::new(pieces));
    assert_eq!(Ring::new([Implicit::new([(2, 0, 1), (0, 2, 1), (0, 0, -1)]).unwrap()]), Err(Error::NotSegmentOrArc));
    let jumping = Nurbs::new(1, [[0, 0], [1, 0], [1, 1], [0, 0]], [0, 0, 1, 1, 2, 2]).unwrap();
    assert_eq!(Ring::new([jumping]), Err(Error::RingNotClosed));
}

#[test]
fn slivers_an_ulp_thick_are_told_from_their_outside() {
    // Each is two arches with the same ends, and each lies an ulp or two above the last.
    let arch = |ulps: u32| [0.3, 0.9].map(|x| [x, 1.7 + f64::from(ulps) * f64::EPSILON]);
    let sliver = |step: u32| {
        let ([low, high], y) = ([4 * step, 4 * step + 1].map(arch), 1.1 + f64::from(4 * step) * f64::EPSILON);
        outline(&[&[[0.1, y], low[0], low[1]], &[[1.3, y], high[1], high[0]]])
    };
    let slivers = region([0, 2, 1].map(|step| [sliver(step)])).with_fill(Fill::Positive);
    assert_eq!(slivers.dissolve().round().unwrap().region.rings().count(), 3);
}

#[test]
fn a_cut_curve_too_short_to_show_a_bend_comes_out_straight() {
    let arch = Region::from(outline(&[&[[0.1, 1.0], [0.3, 2.7], [0.9, 2.9]], &[[1.3, 1.0]]]));
    let inner_points = |width: f64| {
        let strip = Region::from(rectangle([0.4, 0.0], [0.4 + width, 9.0]));
        let rounded = clip(Operation::Intersection, &arch, &strip).round().unwrap().region;
        let top =
            rounded.edges().find_map(|edge| if let Curve::Bezier(curve) = edge { Some(curve.points()) } else { None });
        top.map(|points| points.iter().filter(|&&point| point != points[0] && point != points[3]).count())
    };
    assert_eq!([1e-9, 1e-6].map(inner_points), [Some(0), Some(2)]);
}

#[test]
fn copies_of_osculating_curves_cross_at_one_vertex() {
    // These are x^2 and x^2 + x^3, whose crossing takes algebra.
    let graph = |heights: [f64; 4], end| {
        let points: Vec<_> = heights.iter().zip([-1.0, 1.0, 3.0, 5.0]).map(|(&y, x)| [x, y]).collect();
        outline(&[&points[..3], &points[3..], &[[5.0, end]], &[[-1.0, end]]])
    };
    let [a, b] = [graph([1.0, -3.0, 5.0, 25.0], 300.0), graph([0.0, 2.0, -20.0, 150.0], -300.0)];
    let [once, thrice] = [1, 3].map(|copies| {
        let [a, b] = [&a, &b].map(|ring| region([vec![ring.clone(); copies]]).with_fill(Fill::NonZero));
        clip(Operation::Intersection, &a, &b).round().unwrap().region
    });
    assert_eq!((degrees(&once), &once), (vec![vec![3, 1, 3]], &thrice));
}

#[test]
fn rationals_mend_as_floats_do_beside_an_uncut_straight_edge() {
    // A unit is an ulp here.
    let far = 4503599627436000.0;
    let ring = |curves: &[&[[i8; 2]]]| {
        let moved = |&[x, y]: &[i8; 2]| [-far - f64::from(x), far + f64::from(y)];
        let curves: Vec<Vec<_>> = curves.iter().map(|curve| curve.iter().map(moved).collect()).collect();
        outline(&curves.iter().map(Vec::as_slice).collect::<Vec<_>>())
    };
    let sliver = ring(&[&[[24, 28], [22, 26]], &[[22, 26], [22, 26]], &[[23, 26], [22, 26]]]);
    let dented = ring(&[
        &[[22, 28], [24, 28], [24, 28]],
        &[[24, 26], [24, 24], [24, 24]],
        &[[22, 24], [20, 24], [20, 24]],
        &[[20, 26], [20, 25], [23, 25]],
    ]);
    let disc = ring(&[
        &[[25, 25], [27, 25], [27, 25]],
        &[[27, 23], [27, 21], [27, 21]],
        &[[25, 21], [23, 21], [23, 21]],
        &[[23, 23], [23, 25], [23, 25]],
    ]);
    let knot = ring(&[
        &[[25, 25], [27, 28], [24, 28]],
        &[[24, 26], [24, 24], [24, 22]],
        &[[25, 26], [19, 24], [20, 25]],
        &[[20, 23], [18, 28], [20, 30]],
    ]);
    let floats = [vec![sliver], vec![dented], vec![disc, knot]].map(|rings| region([rings]).with_fill(Fill::NonZero));
    let rationals = floats.each_ref().map(cast::<BigRational>);
    let rounded = combine(Operation::Xor, &floats).round().unwrap();
    // Samples along these curves would all round to a few points, so the areas must be exact.
    assert_noded(&rounded.region.edges().collect::<Vec<_>>());
    assert_eq!(rounded.region.validate(), Ok(()));
    for (number, ring) in rounded.region.polygons.iter().flat_map(|polygon| polygon.rings.iter().enumerate()) {
        assert_eq!(Region::from(ring.clone()).with_fill(Fill::Positive).area() > 0.0, number == 0);
    }
    assert_eq!((rounded.validity, combine(Operation::Xor, &rationals).round()), (Validity::Mended, Ok(rounded)));
}
