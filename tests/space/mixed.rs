//! Solids of unlike kinds, linear shapes against solids, and two linear shapes.

use bezout::space::Relation::{Disjoint, Overlapping, Touching};
use bezout::space::{
    Capsule, Cylinder, Line, LineRelation, LinearHit, Point3, Polyhedron, Ray, Segment, Solid, Sphere,
    intersect_linear, intersect_solid, is_inside, line_relation, relate,
};
use bezout::{Contact, Direction, Real};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::cylinders::{HAIR, Rod};
use crate::proofs::proven;
use crate::{Motion, Triple, along, lattice, seeded};

#[derive(Clone, Debug)]
enum Body {
    Hull(Vec<Triple>),
    Cuboid([Triple; 2]),
    Ball(Triple, f64),
    Pill([Triple; 2], f64),
    Rod(Rod),
}

impl Body {
    fn faceted() -> impl Strategy<Value = Self> {
        prop_oneof![vec(lattice(3), 1..7).prop_map(Self::Hull), [lattice(3), lattice(3)].prop_map(Self::Cuboid)]
    }

    fn round() -> impl Strategy<Value = Self> {
        let radius = || (1..=2_u8).prop_map(f64::from);
        prop_oneof![
            (lattice(3), radius()).prop_map(|(center, radius)| Self::Ball(center, radius)),
            ([lattice(3), lattice(3)], radius()).prop_map(|(ends, radius)| Self::Pill(ends, radius)),
            Rod::any().prop_map(Self::Rod),
            Rod::square().prop_map(Self::Rod),
        ]
    }

    /// A round one is `margin` larger all round, which takes no motion.
    fn with<T>(&self, motion: Motion, margin: f64, work: impl FnOnce(Solid<'_>) -> T) -> T {
        let (point, length) = (|point: &Triple| motion.point(*point), |radius: &f64| motion.length(radius + margin));
        match self {
            Self::Hull(points) => work((&Polyhedron::new(points.iter().map(point)).unwrap()).into()),
            Self::Cuboid([p, q]) if motion.axis == [0.0; 3] => {
                work((&Polyhedron::cuboid(point(p), point(q)).unwrap()).into())
            }
            Self::Cuboid([p, q]) => {
                let corners = Polyhedron::<f64>::cuboid(p, q).unwrap().vertices().iter().map(|&p| p.into()).collect();
                Self::Hull(corners).with(motion, margin, work)
            }
            Self::Ball(center, radius) => work((&Sphere::new(point(center), length(radius)).unwrap()).into()),
            Self::Pill([p, q], radius) => work((&Capsule::new(point(p), point(q), length(radius)).unwrap()).into()),
            Self::Rod(rod) => work((&if margin == 0.0 { rod.moved(motion) } else { rod.padded(margin) }).into()),
        }
    }
}

/// Witnesses prove two of the relations. Solids touch if they part and overlap with the least change.
fn check_pair(a: &Body, b: &Body, motion: Motion) -> Result<(), TestCaseError> {
    let relation = |motion, margin| a.with(motion, 0.0, |a| b.with(motion, margin, |b| proven(a, b)));
    let found = relation(Motion::NONE, 0.0);
    prop_assert_eq!(a.with(motion, 0.0, |a| b.with(motion, 0.0, |b| relate(a, b))), Ok(found));
    if found == Touching && !a.with(Motion::NONE, 0.0, |a| matches!(a, Solid::Polyhedron(a) if a.dimension() < 3)) {
        prop_assert_eq!([-HAIR, HAIR].map(|margin| relation(Motion::NONE, margin)), [Disjoint, Overlapping]);
    }
    Ok(())
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_polyhedron_against_a_round_solid(a in Body::faceted(), b in Body::round(), motion in Motion::any()) {
        check_pair(&a, &b, motion)?;
    }

    #[test]
    fn a_box_is_the_hull_of_its_corners(corners in [[lattice(2), lattice(2)], [lattice(2), lattice(2)]]) {
        let [a, b] = corners.map(|[p, q]| Polyhedron::<f64>::cuboid(p, q).unwrap());
        let hull = Polyhedron::new(a.vertices()).unwrap();
        prop_assert_eq!((relate(&a, &b), a.faces().len()), (Ok(proven(&hull, &b)), hull.faces().len()));
        for [p, q, r] in a.faces().iter().map(|face| face.map(|index| a.vertices()[index])) {
            prop_assert!(a.vertices().iter().all(|&vertex| (q - p).cross(&(r - p)).dot(&(vertex - p)) <= 0.0));
        }
        prop_assert_eq!(a, hull);
    }

    #[test]
    fn a_segment_has_in_a_solid_just_the_points_that_are_in_it(
        body in prop_oneof![Body::faceted(), Body::round()],
        [start, step] in [lattice(2), lattice(1)],
    ) {
        let (start, at) = (along(start, step, -2.0), |t: f64| along(along(start, step, -2.0), step, 4.0 * t));
        body.with(Motion::NONE, 0.0, |solid| {
            let segment = Segment::new(start, at(1.0)).unwrap();
            let meets = |points: &[Triple]| relate(&Polyhedron::<f64>::new(points).unwrap(), solid) != Ok(Disjoint);
            let hit = intersect_solid(&segment, solid);
            prop_assert_eq!(hit.is_some(), meets(&[start, at(1.0)]));
            let Some(hit) = hit else { return Ok(()) };
            let [from, to] = hit.parameters();
            prop_assert_eq!(hit.exact_parameters().each_ref().map(Real::to_f64), [from, to]);
            prop_assert_eq!(hit.exact_points().map(|point| point.map(Real::to_f64)), hit.points());
            prop_assert_eq!(hit.is_point(), from == to);
            // Short binary fractions keep the points on the segment.
            let coarse = |t: f64| (t * 1048576.0).round() / 1048576.0;
            for t in [0.0, 0.25, 0.5, 1.0, coarse(from - 1e-5), coarse(from + 1e-5), coarse(to - 1e-5), coarse(to + 1e-5)] {
                if (0.0..=1.0).contains(&t) && step != [0.0; 3] {
                    prop_assert_eq!(meets(&[at(t)]), from <= t && t <= to, "at {}", t);
                }
            }
            prop_assert_eq!(Ok(hit.enters()), is_inside::<f64, f64>(at(coarse(from.midpoint(to))), solid));
            Ok(())
        })?;
    }

    #[test]
    fn two_segments_meet_where_their_distance_is_zero(ends in [[lattice(1), lattice(1)], [lattice(1), lattice(1)]], is_flat: bool) {
        let [a, b] = ends.map(|ends| ends.map(|[x, y, z]| [x, y, if is_flat { x } else { z }])).map(|[p, q]| Segment::<f64>::new(p, q).unwrap());
        let hit = intersect_linear(&a, &b);
        prop_assert_eq!(hit.is_some(), a.distance(&b) == 0.0);
        let pairs = match hit {
            Some(LinearHit::Point { places, .. }) => vec![places],
            Some(LinearHit::Overlap { from, to, .. }) => vec![from.unwrap(), to.unwrap()],
            None => Vec::new(),
        };
        prop_assert!(pairs.iter().all(|[p, q]| p.exact_point() == q.exact_point()));
        prop_assert!(pairs.iter().flatten().all(|place| (0.0..=1.0).contains(&place.parameter())));
        prop_assert!(pairs.windows(2).all(|ends| ends[0][0].parameter() < ends[1][0].parameter()));
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn a_capsule_against_a_cylinder(rod in prop_oneof![Rod::any(), Rod::square()], ends in [lattice(4), lattice(4)], motion in Motion::any()) {
        check_pair(&Body::Rod(rod), &Body::Pill(ends, 1.0), motion)?;
    }
}

#[test]
fn a_rim_touches_the_edge_of_a_box() {
    let drum = |radius| Cylinder::new([0.0, 0.0, 0.0], [0.0, 0.0, 2.0], radius).unwrap();
    let radii = [5.0_f64.next_down(), 5.0, 5.0_f64.next_up()];
    let block = |bottom| Polyhedron::cuboid([3.0, 4.0, bottom], [9.0; 3]).unwrap();
    assert_eq!(radii.map(|radius| proven(&block(1.0), &drum(radius))), [Disjoint, Touching, Overlapping]);
    assert_eq!(radii.map(|radius| proven(&block(2.0), &drum(radius))), [Disjoint, Touching, Touching]);
    let pill = Capsule::new([8.0, -9.0, 6.0], [8.0, 9.0, 6.0], 5.0).unwrap();
    assert_eq!(radii.map(|radius| proven(&pill, &drum(radius))), [Disjoint, Touching, Overlapping]);
}

#[test]
fn rays_and_lines_share_unbounded_stretches() {
    let (ray, back) = (Ray::new([1, 1, 1], [1, 2, 3]).unwrap(), Ray::new([1, 1, 1], [-2, -4, -6]).unwrap());
    let line = Line::through([2, 3, 4], [0, -1, -2]).unwrap();
    let Some(LinearHit::Overlap { from: None, to: Some(to), direction, .. }) = intersect_linear(&line, &ray) else {
        panic!()
    };
    assert_eq!((to.map(|place| place.parameter()), direction), ([0.5, 0.0], Direction::Opposite));
    let Some(LinearHit::Point { places, contact, ends, .. }) = intersect_linear(&ray, &back) else { panic!() };
    assert_eq!(
        (places[0].point(), contact, ends.a_start && ends.b_start),
        (Point3::new(1.0, 1.0, 1.0), Contact::Tangent, true)
    );
    let others = [([0, 0, 0], [1, 2, 3]), ([0, 0, 0], [1, 1, 1]), ([0, 0, 0], [1, 0, 0]), ([2, 3, 4], [1, 2, 3])];
    let relations =
        others.map(|(origin, direction)| line_relation(&ray, &Line::new(origin, direction).unwrap()).unwrap());
    assert_eq!(relations, [LineRelation::Parallel, LineRelation::Crossing, LineRelation::Skew, LineRelation::Same]);
}
