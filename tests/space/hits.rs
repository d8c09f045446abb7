//! Linear shapes against surfaces.

use bezout::space::Relation::Disjoint;
use bezout::space::{
    Feature, Hit, Hits, Line, Linear, Plane, Point3, Polyhedron, Ray, Segment, Sphere, Triangle, intersect, is_inside,
    relate,
};
use bezout::{BigRational, Contact, Ends, Real, Scalar};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::{Motion, along, direction, lattice, seeded, unfiltered};

/// Each hit's parameters, and for a point how it meets. A motion changes none of it.
type Outline = Vec<([Option<f64>; 2], Option<(Contact, Ends, Option<Feature>, Option<[f64; 3]>)>)>;

fn outline<S: Scalar>(hits: Hits<'_, S>) -> Outline {
    hits.map(|hit| match hit {
        Hit::Point(hit) => {
            ([Some(hit.parameter()); 2], Some((hit.contact(), hit.ends(), hit.feature(), hit.barycentric())))
        }
        Hit::Overlap(overlap) => (overlap.parameters(), None),
    })
    .collect()
}

/// The outlines for a segment, and if it has a length, its line, against each surface on three points.
fn outlines<S: Scalar>([p, q, a, b, c]: [Point3<S>; 5], radius: S) -> Vec<Outline> {
    let (segment, line) = (Segment::new(&p, &q).unwrap(), Line::through(p, q));
    let (triangle, sphere) = (Triangle::new(&a, &b, &c).unwrap(), Sphere::new(&a, radius).unwrap());
    let plane = Plane::through(a, b, c);
    let mut all = Vec::new();
    for shape in line.iter().map(Linear::from).chain([Linear::from(&segment)]) {
        all.extend([outline(intersect(shape, &triangle)), outline(intersect(shape, &sphere))]);
        all.extend(plane.iter().map(|plane| outline(intersect(shape, plane))));
    }
    all
}

fn rationals(values: impl Into<[Real; 3]>) -> [BigRational; 3] {
    values.into().map(|value| value.to_rational().unwrap())
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn hits_survive_motion_and_change_of_scalar(points in prop::array::uniform5(lattice(1)), motion in Motion::any()) {
        let expected = outlines(points.map(unfiltered), 1.to_rational().unwrap());
        prop_assert_eq!(outlines(points.map(|point| motion.point(point).into()), motion.length(1.0)), expected);
    }

    #[test]
    fn a_segment_hits_a_triangle_where_the_definition_says(
        points in prop::array::uniform5(lattice(1)),
        flat in 0..3_usize,
    ) {
        let [p, q, a, b, c] = points.map(|point| [0, 1, 2].map(|axis| if axis < flat { 0.0 } else { point[axis] }));
        let (segment, triangle) = (Segment::new(p, q).unwrap(), Triangle::new(a, b, c).unwrap());
        let hits = intersect(&segment, &triangle);
        let as_hulls = relate(&Polyhedron::new([p, q]).unwrap(), &Polyhedron::new([a, b, c]).unwrap());
        prop_assert_eq!(hits.is_empty(), as_hulls == Ok(Disjoint));
        for hit in hits {
            match hit {
                Hit::Point(hit) => {
                    let weights = rationals(hit.exact_barycentric().unwrap());
                    let corners = [a, b, c].map(|corner| <[BigRational; 3]>::from(unfiltered(corner)));
                    let blend = [0, 1, 2].map(|axis| (0..3).map(|i| &weights[i] * &corners[i][axis]).sum::<BigRational>());
                    prop_assert_eq!(blend, rationals(hit.place().exact_point()));
                    prop_assert_eq!(hit.point(), hit.place().exact_point().map(Real::to_f64));
                    prop_assert!(hit.barycentric().unwrap().iter().all(|weight| (0.0..=1.0).contains(weight)));
                }
                Hit::Overlap(overlap) => {
                    let [from, to] = overlap.parameters().map(Option::unwrap);
                    prop_assert!(0.0 <= from && from < to && to <= 1.0);
                }
            }
        }
    }

    #[test]
    fn a_ray_hits_what_a_long_segment_does(points in prop::array::uniform4(lattice(1)), step in direction(1)) {
        let [origin, a, b, c] = points;
        let (ray, segment) = (Ray::new(origin, step).unwrap(), Segment::new(origin, along(origin, step, 8.0)).unwrap());
        let triangle = Triangle::new(a, b, c).unwrap();
        let points = |hits: Hits<'_>| Vec::from_iter(hits.map(|hit| match hit {
            Hit::Point(hit) => ([Some(hit.point()); 2], hit.feature()),
            Hit::Overlap(overlap) => (overlap.points(), None),
        }));
        prop_assert_eq!(points(intersect(&ray, &triangle)), points(intersect(&segment, &triangle)));
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn a_ray_from_inside_a_closed_mesh_hits_it(points in vec(prop::array::uniform3(-1.0..1.0_f64), 12..20), share in 0.0..1.0) {
        let (solid, origin) = (Polyhedron::new(points).unwrap(), [0.01, 0.02, 0.03]);
        prop_assume!(is_inside(origin, &solid) == Ok(true));
        let faces = Vec::from_iter(solid.faces().iter().map(|face| face.map(|index| <[f64; 3]>::from(solid.vertices()[index]))));
        let mesh = Vec::from_iter(faces.iter().map(|&[a, b, c]| Triangle::new(a, b, c).unwrap()));
        // Aimed in floats at a vertex or an edge, so within rounding of it.
        for target in faces.iter().flat_map(|&[a, b, _]| [a, along(a, along(b, a, -1.0), share)]) {
            let ray = Ray::new(origin, along(target, origin, -1.0)).unwrap();
            let features = Vec::from_iter(mesh.iter().flat_map(|face| intersect(&ray, face).points()).map(|hit| hit.feature()));
            let is_one_point = match features[..] {
                [Some(Feature::Face)] | [Some(Feature::Edge(_)), Some(Feature::Edge(_))] => true,
                _ => features.len() >= 3 && features.iter().all(|feature| matches!(feature, Some(Feature::Vertex(_)))),
            };
            prop_assert!(is_one_point, "{:?}", features);
        }
    }
}
