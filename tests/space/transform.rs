//! Owned hits, vectors, and new shapes from old ones.

use bezout::space::{
    Affine3, Capsule, Cylinder, Hit, Line, Linear, OwnedHit, Place, Plane, Point3, Polyhedron, Ray, Segment, Sphere,
    Surface, Triangle, Vector3, intersect, relate,
};
use bezout::{BigRational, Error, Real};
use proptest::prelude::*;

use crate::seeded;

fn corners<const N: usize>() -> impl Strategy<Value = [[f64; 3]; N]> {
    prop::array::uniform(prop::array::uniform3((-2..=2).prop_map(f64::from)))
}

/// The first and the last parameter of each hit.
fn parameters<'a>(shape: impl Into<Linear<'a>>, surface: impl Into<Surface<'a>>) -> Vec<[Option<Real>; 2]> {
    let places = |hit| match hit {
        Hit::Point(hit) => [Some(hit.place()); 2],
        Hit::Overlap(overlap) => overlap.places(),
    };
    intersect(shape, surface).map(|hit| places(hit).map(|place| Some(place?.exact_parameter()))).collect()
}

/// Both kinds of hit have these methods.
macro_rules! everything {
    ($kind:ident, $hit:expr) => {{
        let exact = |place: Place<'_>| (place.exact_point(), place.exact_parameter());
        match &$hit {
            $kind::Point(hit) => {
                let numbers =
                    (hit.point(), hit.parameter(), exact(hit.place()), hit.barycentric(), hit.exact_barycentric());
                format!("{:?}", (numbers, hit.contact(), hit.multiplicity(), hit.ends(), hit.feature()))
            }
            $kind::Overlap(hit) => {
                format!("{:?}", (hit.points(), hit.parameters(), hit.places().map(|end| end.map(exact))))
            }
        }
    }};
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn an_owned_hit_says_the_same_on_another_thread([p, q, a, b, c] in corners()) {
        let (segment, ray) = (Segment::new(p, q)?, Ray::new(p, [q[0], q[1], 0.5])?);
        let (triangle, sphere, plane) = (Triangle::new(a, b, c)?, Sphere::new(a, 2.0)?, Plane::from_coefficients(0.0, 0.0, 1.0, 0.0)?);
        let surfaces = [Surface::from(&triangle), (&sphere).into(), (&plane).into()];
        let hits = || [Linear::from(&segment), (&ray).into()].into_iter().flat_map(|shape| surfaces.map(|surface| intersect(shape, surface))).flatten();
        let owned = std::sync::Arc::new(hits().map(Hit::into_owned).collect::<Vec<_>>());
        let found = std::thread::spawn(move || owned.iter().map(|hit| everything!(OwnedHit, hit)).collect::<Vec<_>>());
        prop_assert_eq!(found.join().unwrap(), hits().map(|hit| everything!(Hit, hit)).collect::<Vec<_>>());
    }

    #[test]
    fn a_map_commutes_with_intersecting([p, q, a, b, c, offset] in corners(), matrix in corners::<3>()) {
        let (Ok(map), Ok(line), Ok(ray)) = (Affine3::new(matrix, offset), Line::through(p, q), Ray::new(p, q)) else {
            return Ok(());
        };
        prop_assert_eq!(map.then(&map.inverse()), Affine3::identity());
        let (segment, triangle) = (Segment::new(p, q)?, Triangle::new(a, b, c)?);
        prop_assert_eq!(parameters(&line.transformed(&map)?, &triangle.transformed(&map)?), parameters(&line, &triangle));
        prop_assert_eq!(triangle.reversed().reversed(), triangle);
        prop_assert_eq!(line.reversed()?.reversed()?, line);
        for plane in [Plane::through(a, b, c), Plane::from_coefficients(a[0], a[1], a[2], b[0])].into_iter().flatten() {
            let image = plane.transformed(&map)?;
            prop_assert_eq!(parameters(&ray.transformed(&map)?, &image), parameters(&ray, &plane));
            let (before, after) = (plane.signed_distance(p)?, image.signed_distance(segment.transformed(&map)?.ends()[0])?);
            prop_assert_eq!(after.partial_cmp(&0.0), if map.is_mirror() { -before } else { before }.partial_cmp(&0.0));
            prop_assert_eq!(plane.reversed()?.signed_distance(p)?, -before);
        }
        let [first, second] = [Polyhedron::new([p, q, a, b])?, Polyhedron::new([q, c, offset, a])?];
        prop_assert_eq!(relate(&first.transformed(&map)?, &second.transformed(&map)?), relate(&first, &second));
    }

    #[test]
    fn a_similarity_keeps_the_relation_of_round_solids([p, q, center, offset] in corners()) {
        prop_assume!(p != q && q != [0.0; 3]);
        let map = Affine3::new([[1.0, 2.0, 2.0], [2.0, 1.0, -2.0], [2.0, -2.0, 1.0]], offset)?;
        let (sphere, capsule) = (Sphere::new(center, 1.0)?, Capsule::new(p, q, 1.0)?);
        let ball = sphere.transformed(&map)?;
        prop_assert_eq!(relate(&capsule.transformed(&map)?, &ball), relate(&capsule, &sphere));
        for cylinder in [Cylinder::new(p, q, 1.0)?, Cylinder::centered(p, q, 1.0, 2.0)?] {
            prop_assert_eq!(relate(&cylinder.transformed(&map)?, &ball), relate(&cylinder, &sphere));
        }
    }

    #[test]
    fn vector_arithmetic_agrees_with_splitting_and_the_predicates(given in corners::<4>()) {
        let [p, q, r, s] = given.map(Point3::from);
        let (segment, middle) = (Segment::new(p, q)?, p + (q - p) / 4.0);
        prop_assert_eq!(segment.split_at(0.25)?, [Segment::new(p, middle)?, Segment::new(middle, q)?]);
        prop_assert_eq!(segment.reversed().split_at_rounded(0.75)?[1], Segment::new(middle, p)?);
        let volume = (p - s).dot(&(q - s).cross(&(r - s)));
        prop_assert_eq!(volume.partial_cmp(&0.0), Some(bezout::orient3d(p, q, r, s)?.into()));
    }
}

#[test]
fn what_cannot_be_exact_is_refused_or_rounded() -> Result<(), Error> {
    let (ball, third) = (Sphere::new([1, 0, 0], 1)?, BigRational::new(1.into(), 3.into()));
    assert_eq!(ball.transformed(&Affine3::scaling([1, 1, 2])?), Err(Error::NotSimilarity));
    let shrink = Affine3::scaling([3; 3])?.inverse();
    assert_eq!(ball.transformed(&shrink), Err(Error::NotRepresentable));
    assert_eq!(ball.transformed_rounded(&shrink), Sphere::new([1.0 / 3.0, 0.0, 0.0], 1.0 / 3.0));
    let segment = Segment::new([0, 0, 0], [1, 1, 1])?;
    assert_eq!(
        [segment.split_at(third), segment.split_at(1)],
        [Err(Error::NotRepresentable), Err(Error::ParameterOutOfRange)]
    );
    assert_eq!(Vector3::new(3.0, 4.0, -12.0).length(), 13.0);
    Ok(())
}
