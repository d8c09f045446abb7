//! Two triangles, and planes against surfaces.

use bezout::space::{
    Feature, Hit, Plane, PlaneRelation, Point3, Polyhedron, Segment, Sphere, Triangle, TriangleHitKind,
    TriangleSection, intersect, intersect_solid, intersect_triangles,
};
use bezout::{BigRational, Real, Sign};
use proptest::prelude::*;

use crate::{Motion, Triple, lattice, seeded, unfiltered};

type Exact = Point3<BigRational>;

fn rational(point: &Point3<Real>) -> Exact {
    point.map(|coordinate| coordinate.to_rational().unwrap())
}

fn triangle(corners: [Triple; 3], motion: Motion) -> Triangle {
    let [a, b, c] = corners.map(|corner| motion.point(corner));
    Triangle::new(a, b, c).unwrap()
}

fn exact(triangle: &Triangle) -> Triangle<BigRational> {
    let [a, b, c] = triangle.corners().map(unfiltered);
    Triangle::new(a, b, c).unwrap()
}

/// Half of the pairs are in one plane, and many have no area.
fn pairs() -> impl Strategy<Value = [[Triple; 3]; 2]> {
    let corners = |reach| prop::array::uniform2(prop::array::uniform3(lattice(reach)));
    prop_oneof![corners(1), corners(2), corners(1).prop_map(flattened), corners(3).prop_map(flattened)]
}

fn flattened(pair: [[Triple; 3]; 2]) -> [[Triple; 3]; 2] {
    pair.map(|corners| corners.map(|[x, y, _]| [x, y, 0.0]))
}

/// The ends of all that an edge of one has in the other. The common part is their hull.
fn edge_hits(a: &Triangle, b: &Triangle) -> Vec<Exact> {
    let mut points = Vec::new();
    for (own, other) in [(a, b), (b, a)] {
        for index in 0..3 {
            let edge = Segment::new(own.corners()[index], own.corners()[(index + 1) % 3]).unwrap();
            for hit in intersect(&edge, other) {
                let places = match hit {
                    Hit::Point(hit) => [Some(hit.place()), None],
                    Hit::Overlap(overlap) => overlap.places(),
                };
                points.extend(places.iter().flatten().map(|place| rational(&place.exact_point())));
            }
        }
    }
    points
}

fn feature_at(point: &Exact, triangle: &Triangle) -> Option<Feature> {
    intersect(&Segment::point(point).unwrap(), &exact(triangle)).points().next()?.feature()
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn two_triangles_share_the_hull_of_what_their_edges_do(corners in pairs(), motion in Motion::any()) {
        let [a, b] = corners.map(|corners| triangle(corners, Motion::NONE));
        let (hit, expected) = (intersect_triangles(&a, &b), edge_hits(&a, &b));
        prop_assert_eq!([hit.is_some(), a.intersects(&b), b.intersects(&a)], [!expected.is_empty(); 3]);
        let [c, d] = corners.map(|corners| triangle(corners, motion));
        prop_assert_eq!(intersect_triangles(&d, &c).map(|hit| hit.kind()), hit.as_ref().map(|hit| hit.kind()));
        let Some(hit) = hit else { return Ok(()) };

        let points: Vec<_> = hit.exact_points().iter().map(rational).collect();
        prop_assert!(hit.points().eq(hit.exact_points().iter().map(|point| point.map(Real::to_f64))));
        prop_assert!(points.iter().all(|point| expected.contains(point)));
        let hull = Polyhedron::new(&points).unwrap();
        prop_assert_eq!(hull.dimension(), hit.kind() as usize);
        prop_assert!(expected.iter().all(|point| intersect_solid(&Segment::point(point).unwrap(), &hull).is_some()));
        prop_assert!(points[1..].iter().all(|point| <[_; 3]>::from(points[0].clone()) < <[_; 3]>::from(point.clone())));
        if hit.kind() == TriangleHitKind::Polygon {
            let [p, q, r] = exact(&a).corners().clone();
            let normal = (q - p.clone()).cross(&(r - p));
            for index in 0..points.len() {
                let [p, q, r] = [0, 1, 2].map(|step| points[(index + step) % points.len()].clone());
                prop_assert!((q - p.clone()).cross(&(r - p)).dot(&normal) > BigRational::default());
            }
        }

        let count = BigRational::from_integer(points.len().into());
        let mean = |axis: usize| points.iter().map(|point| <[_; 3]>::from(point.clone())[axis].clone()).sum::<BigRational>() / &count;
        for (triangle, feature) in [a, b].iter().zip(hit.features()) {
            let at_middle = feature_at(&[0, 1, 2].map(mean).into(), triangle).unwrap();
            match at_middle {
                _ if triangle.has_area() => prop_assert_eq!(feature, at_middle),
                Feature::Vertex(_) if points.len() == 1 => prop_assert_eq!(feature, at_middle),
                _ => prop_assert!(matches!(feature, Feature::Edge(_))),
            }
        }
    }

    #[test]
    fn a_section_is_what_a_large_triangle_in_the_plane_shares(corners in prop::array::uniform3(lattice(1)), motion in Motion::any()) {
        let motion = Motion { zoom: 1.0, ..motion };
        let (own, floor) = (triangle(corners, motion), triangle([[-9.0, -9.0, 0.0], [20.0, 0.0, 0.0], [0.0, 20.0, 0.0]], motion));
        let (plane, hit) = (floor.plane().unwrap(), intersect_triangles(&own, &floor));
        let (mut points, feature) = match own.section(&plane) {
            None => (Vec::new(), None),
            Some(TriangleSection::Point(place, feature)) => (vec![place.point()], Some(feature)),
            Some(TriangleSection::Segment(ends, feature)) => (ends.map(|end| end.point()).into(), Some(feature)),
            Some(TriangleSection::Whole) => (own.corners().to_vec(), Some(Feature::Face)),
        };
        if let (&[from, to], true) = (&points[..], own.has_area()) {
            let [ours, theirs] = [own, floor].map(|triangle| triangle.corners().to_owned()).map(|[p, q, r]| (q - p).cross(&(r - p)));
            prop_assert!((to - from).cross(&ours).dot(&theirs) < 0.0);
        }
        prop_assert_eq!(feature.as_ref().map(std::mem::discriminant), hit.as_ref().map(|hit| std::mem::discriminant(&hit.features()[0])));
        points.retain(|point| hit.iter().all(|hit| hit.points().all(|other| other != *point)));
        prop_assert_eq!(points, []);
    }

    #[test]
    fn two_planes_cross_in_a_line_that_is_in_both([a, b] in pairs()) {
        let [Some(a), Some(b)] = [a, b].map(|corners| exact(&triangle(corners, Motion::NONE)).plane()) else { return Ok(()) };
        let line = a.section(&b);
        prop_assert_eq!(line.is_some(), a.relation(&b) == PlaneRelation::Crossing);
        if let Some(line) = line {
            let (origin, direction) = (rational(&line.origin), line.direction.map(|part| part.to_rational().unwrap()));
            prop_assert_eq!((origin.clone() - Point3::default()).dot(&direction), BigRational::default());
            for point in [origin.clone(), origin + direction] {
                prop_assert_eq!([a.side_of(&point), b.side_of(&point)], [Ok(Sign::Zero), Ok(Sign::Zero)]);
            }
        }
    }
}

#[test]
fn two_triangles_can_share_a_hexagon() {
    let (up, down) = ([[0, 0, 7], [6, 0, 7], [3, 6, 7]], [[0, 4, 7], [6, 4, 7], [3, -2, 7]]);
    let [up, down] = [up, down].map(|[a, b, c]| Triangle::new(a, b, c).unwrap());
    let corners: Vec<_> = intersect_triangles(&up, &down).unwrap().points().map(|point| (point.x, point.y)).collect();
    assert_eq!(corners, [(1.0, 2.0), (2.0, 0.0), (4.0, 0.0), (5.0, 2.0), (4.0, 4.0), (2.0, 4.0)]);
}

#[test]
fn ends_that_round_alike_come_in_their_exact_order() {
    let floor = Triangle::new([-9.0, -9.0, 0.0], [20.0, 0.0, 0.0], [0.0, 20.0, 0.0]).unwrap();
    let fin = Triangle::new([1.0, 0.0, -1.0], [1.0, 8.0, 7.0], [1.0_f64.next_up(), -8.0, 7.0]).unwrap();
    let ends: Vec<_> = intersect_triangles(&floor, &fin).unwrap().points().collect();
    assert_eq!(ends, [Point3::new(1.0, 1.0, 0.0), Point3::new(1.0, -1.0, 0.0)]);
}

#[test]
fn planes_are_parallel_or_the_same_and_cut_spheres() {
    let level = |scale: i32, height: i32| Plane::from_coefficients(0, 0, scale, -scale * height).unwrap();
    let through = Plane::through([0, 0, 3], [1, 0, 3], [0, 1, 3]).unwrap();
    assert_eq!(
        [3, 4].map(|height| through.relation(&level(-2, height))),
        [PlaneRelation::Same, PlaneRelation::Parallel]
    );
    let ball = Sphere::new([1, 2, 0], 5).unwrap();
    let cut = |height| {
        ball.section(&level(7, height)).map(|circle| (circle.center.map(Real::to_f64), circle.radius.to_f64()))
    };
    assert_eq!([3, -5, 6].map(cut), [Some(([1.0, 2.0, 3.0].into(), 4.0)), Some(([1.0, 2.0, -5.0].into(), 0.0)), None]);
}

#[test]
fn integers_that_no_float_holds_are_exact() {
    let far = 1_i64 << 60;
    let floor = Triangle::new([0, 0, far], [8, 0, far], [0, 8, far]).unwrap();
    let spike = |lift: i64| Triangle::new([1, 1, far + lift], [2, 1, far + 9], [1, 2, far + 9]).unwrap();
    assert_eq!([-1, 0, 1].map(|lift| floor.intersects(&spike(lift))), [true, true, false]);
}
