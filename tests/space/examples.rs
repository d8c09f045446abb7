//! Single cases with answers known from their geometry.

use bezout::space::{
    Capsule, Cylinder, Feature, Hit, Line, Plane, Point3, Polyhedron, Ray, Segment, Shadow, Sphere, Triangle, Vector3,
    closest, extent, intersect, is_inside, relate, separates,
};
use bezout::{Contact, Error, Real, Sign};

const ORIGIN: [f64; 3] = [0.0; 3];
const UP: [f64; 3] = [0.0, 0.0, 1.0];

#[test]
fn impossible_shapes_are_refused_by_cause() {
    assert_eq!(Cylinder::new(UP, UP, 1.0), Err(Error::ZeroAxis));
    assert_eq!(Cylinder::centered(UP, ORIGIN, 1.0, 1.0), Err(Error::ZeroAxis));
    assert_eq!(Cylinder::centered(UP, UP, -1.0, 1.0), Err(Error::RadiusNotPositive));
    assert_eq!(Cylinder::centered(UP, UP, 1.0, 0.0), Err(Error::HeightNotPositive));
    assert_eq!(Cylinder::centered(UP, UP, 1.0, f64::INFINITY), Err(Error::NotFinite));
    assert_eq!(Capsule::new(UP, UP, 0.0), Err(Error::RadiusNotPositive));
    assert_eq!(Sphere::new(UP, f64::NAN), Err(Error::NotFinite));
    assert_eq!(Ray::new(UP, ORIGIN), Err(Error::ZeroDirection));
    assert_eq!(Ray::new(UP, [f64::NAN; 3]), Err(Error::NotFinite));
    assert_eq!(Line::through(UP, UP), Err(Error::CoincidentPoints));
    assert_eq!(Plane::from_coefficients(0, 0, 0, 1), Err(Error::ZeroNormal));
    assert_eq!(Plane::through([0, 0, 0], [1, 2, 3], [2, 4, 6]), Err(Error::CollinearPoints));
    assert_eq!(Polyhedron::new([UP; 0]), Err(Error::NoPoints));
    assert!(Triangle::new([f64::MAX; 3], [f64::MAX; 3], UP).is_ok());

    let (drum, pill) = (Cylinder::new(ORIGIN, UP, 1.0).unwrap(), Capsule::new(ORIGIN, UP, 1.0).unwrap());
    assert_eq!(relate(&drum, &pill), Ok(bezout::space::Relation::Overlapping));
    assert_eq!(separates(ORIGIN, &drum, &pill), Err(Error::ZeroDirection));
    assert_eq!(is_inside([f64::NAN; 3], &drum), Err(Error::NotFinite));
}

#[test]
fn a_triangle_without_area_is_what_it_covers() {
    let meeting = |segment: [[i32; 3]; 2], [a, b, c]: [[i32; 3]; 3]| {
        let (segment, triangle) = (Segment::new(segment[0], segment[1]).unwrap(), Triangle::new(a, b, c).unwrap());
        intersect(&segment, &triangle).points().next().map(|hit| (hit.contact(), hit.feature().unwrap()))
    };
    let needle = [[0, 0, 0], [4, 0, 0], [4, 0, 0]];
    assert_eq!(meeting([[1, -1, -1], [1, 1, 1]], needle), Some((Contact::Transversal, Feature::Edge(0))));
    assert_eq!(meeting([[-3, 0, 0], [0, 0, 0]], needle), Some((Contact::Tangent, Feature::Vertex(0))));
    assert_eq!(meeting([[1, -1, 1], [1, 1, 1]], needle), None);
    assert_eq!(meeting([[0, 0, 0], [2, 2, 2]], [[1; 3]; 3]), Some((Contact::None, Feature::Vertex(0))));
}

#[test]
fn a_ray_in_a_plane_overlaps_it_without_end() {
    let (ray, wall) = (Ray::new(UP, UP).unwrap(), Plane::from_coefficients(1.0, 0.0, 0.0, 0.0).unwrap());
    let Some(Hit::Overlap(overlap)) = intersect(&ray, &wall).next() else { panic!() };
    assert_eq!((overlap.points(), overlap.parameters()), ([Some(UP.into()), None], [Some(0.0), None]));
}

#[test]
fn a_line_crosses_a_sphere_at_roots() {
    let (line, sphere) = (Line::new([0, 1, 0], [1, 0, 0]).unwrap(), Sphere::new([1, 0, 0], 2).unwrap());
    let roots = Vec::from_iter(intersect(&line, &sphere).points().map(|hit| hit.place().exact_point().x.to_string()));
    assert_eq!(roots, ["1 - 1*sqrt(3)", "1 + 1*sqrt(3)"]);
}

#[test]
fn distances_are_rounded_once_at_any_magnitude() {
    let (least, floor) = (f64::from_bits(1), Plane::through(ORIGIN, [1e300, 0.0, 0.0], [0.0, 1e300, 0.0]).unwrap());
    assert_eq!(floor.side_of([1e308, 1e308, -least]), Ok(Sign::Negative));
    assert_eq!(floor.signed_distance([1e308, 1e308, -least]), Ok(-least));
    let ray = Ray::new(ORIGIN, UP).unwrap();
    assert_eq!(closest(&ray, [3.0 * least, 0.0, -4.0 * least]).unwrap().distance(), 5.0 * least);
    assert_eq!(closest(&ray, [f64::MAX; 3]).unwrap().distance(), f64::INFINITY);
}

#[test]
fn a_cylinder_casts_three_kinds_of_shadow() {
    let (drum, plane) = (Cylinder::centered([1, 2, 3], [0, 0, 7], 5, 50).unwrap(), |a, c| {
        Plane::from_coefficients(a, 0, c, 0).unwrap()
    });
    let rounded = |ends: &[Point3<Real>; 2], across: &Vector3<Real>| -> ([[f64; 3]; 2], [f64; 3]) {
        (ends.each_ref().map(|end| end.map(Real::to_f64).into()), across.map(Real::to_f64).into())
    };
    let Shadow::Disk { center, radius } = drum.shadow(&plane(0, 2)) else { panic!() };
    assert_eq!((center.map(Real::to_f64), radius.to_f64()), (Point3::new(1.0, 2.0, 0.0), 5.0));
    let Shadow::Rectangle { ends, across } = drum.shadow(&plane(2, 0)) else { panic!() };
    assert_eq!(rounded(&ends, &across), ([[0.0, 2.0, -22.0], [0.0, 2.0, 28.0]], [0.0, -5.0, 0.0]));
    let Shadow::Capped { ends, across, minor_radius } = drum.shadow(&plane(3, 4)) else { panic!() };
    assert_eq!(rounded(&ends, &across), ([[11.2, 2.0, -8.4], [-12.8, 2.0, 9.6]], [0.0, -5.0, 0.0]));
    assert_eq!(minor_radius.to_f64(), 4.0);
    // Along (3, 0, 4) / 5 the centre is at 3, a cap 20 further, and its rim 3 more.
    assert_eq!(extent(&drum, &Line::new([0, 0, 0], [3, 0, 4]).unwrap()).map(|t| t.to_f64()), [-4.0, 5.2]);
}

#[cfg(feature = "mint")]
#[test]
fn mint_values_go_in_and_come_out() {
    let ray = Ray::new(mint::Point3::from(UP), mint::Vector3::from([1.0, 2.0, -1.0])).unwrap();
    let floor = Plane::from_coefficients(0.0, 0.0, 1.0, 0.0).unwrap();
    let hit = intersect(&ray, &floor).points().next().unwrap();
    assert_eq!(mint::Point3::from(hit.point()), mint::Point3 { x: 1.0, y: 2.0, z: 0.0 });
}
