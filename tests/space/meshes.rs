//! Meshes, against trying every face or pair.

use bezout::Error;
use bezout::mesh::{Location, Mesh, PairKind};
use bezout::space::{Hit, Polyhedron, Ray, Relation, Segment, intersect, is_inside, relate};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::every_pair::{by_every_pair, sorted};
use crate::{Motion, Triple, direction, lattice, seeded};

fn soup(faces: &[[Triple; 3]], motion: Motion) -> Mesh {
    let vertices: Vec<_> = faces.as_flattened().iter().map(|&corner| motion.point(corner)).collect();
    Mesh::new(&vertices, &Vec::from_iter((0..faces.len()).map(|face| [0, 1, 2].map(|corner| 3 * face + corner))))
        .unwrap()
}

/// Scattered, flat, on two levels, or fanned out from one vertex.
fn faces() -> impl Strategy<Value = Vec<[Triple; 3]>> {
    let some = |reach, count| vec(prop::array::uniform3(lattice(reach)), count);
    let flatten = |faces: Vec<[Triple; 3]>| faces.iter().map(|face| face.map(|[x, y, _]| [x, y, 0.0])).collect();
    let fan = |faces: Vec<[Triple; 3]>| faces.iter().map(|&[a, b, _]| [a, [0.0; 3], b]).collect();
    let level = |faces: Vec<[Triple; 3]>| faces.iter().map(|face| face.map(|[x, y, z]| [x, y, z.signum()])).collect();
    prop_oneof![
        some(1, 0..20),
        some(2, 0..20),
        some(2, 0..20).prop_map(flatten),
        some(3, 0..20).prop_map(level),
        some(3, 34..40).prop_map(fan)
    ]
}

/// Faces that go round one vertex once or twice, with up to one flaw.
fn star() -> impl Strategy<Value = Vec<[Triple; 3]>> {
    let heights = prop_oneof![vec(-1..=1, 3..9), vec(0..=0, 5..9), vec(-1..=1, 31..36)];
    (heights, 1..=2, 0..6, any::<prop::sample::Index>(), lattice(3)).prop_map(|(heights, turns, flaw, place, stray)| {
        let (count, place) = (heights.len(), place.index(heights.len()));
        let rim = |step: usize| {
            let (y, x) = (f64::from(turns) * std::f64::consts::TAU * (step % count) as f64 / count as f64).sin_cos();
            let point = [(12.0 * x).round(), (12.0 * y).round(), f64::from(heights[step % count])];
            if flaw == 0 && step % count == place { stray } else { point }
        };
        let mut faces = Vec::from_iter((0..count).map(|step| [[0.0; 3], rim(step), rim(step + 1)]));
        match flaw {
            1 => faces.push(faces[place]),
            2 => faces[place][2] = rim(place + 2),
            3 => faces[place].reverse(),
            _ => {}
        }
        faces
    })
}

proptest! {
    #![proptest_config(seeded(200))]

    /// Turned and rounded, faces that touched now cross or miss by a hair. Three stand on the middle of the first.
    #[test]
    fn close_calls_between_faces_are_not_guessed(mut faces in vec(prop::array::uniform3(lattice(2)), 8), axis in lattice(2), zoom in prop::sample::select(vec![0.1, 1e-108, 1e102])) {
        let [a, b, c] = faces[0];
        faces[0] = faces[0].map(|corner| corner.map(|part| 3.0 * part));
        faces[1..4].iter_mut().for_each(|face| face[0] = [0, 1, 2].map(|axis| a[axis] + b[axis] + c[axis]));
        let mesh = soup(&faces, Motion { axis: axis.map(|part| part / 3.0), zoom });
        prop_assert_eq!(sorted(mesh.self_intersections()), by_every_pair(&mesh, None));
    }

    #[test]
    fn a_star_is_cleared_only_if_it_has_no_pair(faces in star(), axis in lattice(2), zoom in prop::sample::select(vec![1.0, 0.1, 1e-162, 1e152])) {
        let mesh = soup(&faces, Motion { axis, zoom });
        prop_assert_eq!(sorted(mesh.self_intersections()), by_every_pair(&mesh, None));
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn the_pairs_are_those_that_meet([a, b] in [faces(), faces()], motion in Motion::any()) {
        let plain = [&a, &b].map(|faces| soup(faces, Motion::NONE));
        let [a, b] = [&a, &b].map(|faces| soup(faces, motion));
        prop_assert_eq!(sorted(a.self_intersections()), by_every_pair(&plain[0], None));
        prop_assert_eq!(sorted(a.intersections(&b)), by_every_pair(&plain[0], Some(&plain[1])));
    }

    #[test]
    fn rounding_fools_no_shortcut(faces in faces(), axis in lattice(2), zoom in prop::sample::select(vec![0.1, 1e-161, 1e153, 3e306])) {
        let mesh = soup(&faces, Motion { axis: if zoom > 1e300 { [0.0; 3] } else { axis.map(|part| part / 3.0) }, zoom });
        prop_assert_eq!(sorted(mesh.self_intersections()), by_every_pair(&mesh, None));
    }

    #[test]
    fn the_first_hit_is_the_least_of_all(faces in faces(), rays in vec((lattice(3), direction(2)), 8), motion in Motion::any()) {
        let (mesh, plain) = (soup(&faces, motion), soup(&faces, Motion::NONE));
        for (origin, direction) in rays {
            let ray = Ray::new(origin, direction).unwrap();
            let first_on = |face| {
                let triangle = plain.triangle(face).filter(|face| face.has_area())?;
                Some(match intersect(&ray, &triangle).next()? {
                    Hit::Point(hit) => (hit.parameter(), face),
                    Hit::Overlap(overlap) => (overlap.parameters()[0]?, face),
                })
            };
            let found = mesh.first_hit(&Ray::new(motion.point(origin), motion.point(direction)).unwrap());
            let least = (0..faces.len()).filter_map(first_on).min_by(|a, b| a.partial_cmp(b).unwrap());
            prop_assert_eq!(found.as_ref().map(|first| (first.hit.parameter(), first.face)), least);
            if let Some(first) = found {
                let (weights, corners) = (first.hit.barycentric().unwrap(), faces[first.face]);
                for axis in 0..3 {
                    let mean: f64 = (0..3).map(|corner| weights[corner] * corners[corner][axis]).sum();
                    prop_assert!((mean - origin[axis] - first.hit.parameter() * direction[axis]).abs() < 1e-9);
                }
            }
        }
    }

    #[test]
    fn a_convex_mesh_holds_what_its_solid_does(corners in vec(lattice(2), 6..20), points in vec(lattice(2), 20), motion in Motion::any()) {
        let solid = Polyhedron::<f64>::new(&corners).unwrap();
        prop_assume!(solid.dimension() == 3);
        let faces: Vec<_> = solid.faces().iter().map(|face| face.map(|index| solid.vertices()[index].into())).collect();
        let mesh = soup(&faces, motion);
        prop_assert_eq!(mesh.self_intersections().count(), 0);
        for point in points {
            let expected = match relate(&solid, &Polyhedron::new([point]).unwrap()) {
                Ok(Relation::Disjoint) => Location::Outside,
                _ if is_inside::<f64, f64>(point, &solid).unwrap() => Location::Inside,
                _ => Location::Boundary,
            };
            prop_assert_eq!(mesh.locate(motion.point(point)), Ok(expected));
        }
    }
}

#[test]
fn a_face_that_reaches_over_its_neighbour_is_found_in_a_star_of_any_size() {
    for count in [5, 32, 33, 300] {
        let rim = |step: usize| {
            let (y, x) = (std::f64::consts::TAU * (step % count) as f64 / count as f64).sin_cos();
            [x, y, 0.0]
        };
        let mut faces = Vec::from_iter((0..count).map(|step| [[0.0; 3], rim(step), rim(step + 1)]));
        faces[1][2] = rim(3);
        let pairs = Vec::from_iter(soup(&faces, Motion::NONE).self_intersections().map(|pair| pair.faces));
        assert_eq!(pairs, [[1, 2]], "{count} faces");
    }
}

const CORNER: [[f32; 3]; 5] = [[9.0; 3], [0.0; 3], [4.0, 0.0, 0.0], [0.0, 4.0, 0.0], [0.0, 0.0, 4.0]];

#[test]
fn bad_meshes_and_open_ones_are_named() {
    assert_eq!(
        Mesh::new(&CORNER, &[[1, 2, 3], [1, 2, 5]]).err(),
        Some(Error::IndexOutOfRange { face: 1, vertices: 5 })
    );
    assert_eq!(Mesh::new(&CORNER, &[[1, -1, 3]]).err(), Some(Error::IndexOutOfRange { face: 0, vertices: 5 }));
    assert_eq!(Mesh::new(&[[0.0; 3], [f64::NAN; 3]], &[[0; 3]]).err(), Some(Error::VertexNotFinite { vertex: 1 }));

    let vertices = [&CORNER[..1], &CORNER].concat();
    let open = Mesh::new(&vertices, &[[2, 3, 4], [2, 3, 5], [2, 4, 5], [2, 2, 3]]).unwrap();
    assert_eq!(open.boundary_edges(), [[3, 4], [3, 5], [4, 5]]);
    assert_eq!(open.locate([1.0; 3]), Err(Error::OpenMesh { edge: [3, 4] }));
    assert!(open.degenerate_faces().eq([3]));

    let empty = Mesh::new::<f64, u32>(&[], &[]).unwrap();
    assert_eq!((empty.locate([0.0; 3]), empty.locate([f64::NAN; 3])), (Ok(Location::Outside), Err(Error::NotFinite)));
    assert!(empty.first_hit(&Segment::new([0.0; 3], [1.0; 3]).unwrap()).is_none());
}

#[test]
fn a_large_fan_gives_its_pairs_in_one_order_on_any_number_of_threads() {
    const COUNT: usize = 5000;
    let rim =
        (0..COUNT).map(|step| (step as f64 * std::f64::consts::TAU / COUNT as f64).sin_cos()).map(|(y, x)| [x, y, 0.0]);
    let vertices: Vec<_> = rim.chain([[0.0; 3]]).collect();
    let folds = (0..COUNT - 9).step_by(100).map(|step| [COUNT, step, step + 3]);
    let faces: Vec<_> = (0..COUNT).map(|step| [COUNT, step, (step + 1) % COUNT]).chain(folds).collect();
    let [one, three] = [1, 3].map(|threads| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        pool.install(|| Mesh::new(&vertices, &faces).unwrap().self_intersections().collect::<Vec<_>>())
    });
    assert_eq!(one, three);
    assert_eq!(one.len(), 3 * 50);
    assert!(one.iter().all(|pair| pair.kind == PairKind::Coplanar));
}

proptest! {
    #![proptest_config(seeded(6))]

    #[test]
    fn the_fans_of_a_cone_meet_all_that_they_touch(others in vec(prop::array::uniform3(lattice(2)), 9), motion in Motion::any()) {
        const SIDE: i32 = 68;
        let along_side = |step: i32| f64::from(step % SIDE - SIDE / 2);
        let rim = |step: i32| (0..step / SIDE % 4).fold([along_side(step), -along_side(0), 0.0], |[x, y, z], _| [y, -x, z]);
        let motion = Motion { zoom: motion.zoom.min(1e200), ..motion };
        let fan = |hub: Triple| Vec::from_iter((0..4 * SIDE).map(|step| [hub, rim(step), rim(step + 1)]));
        let (base, side) = (fan([0.0; 3]), fan([3.0, 0.0, 20.0]));
        assert_eq!(soup(&base, motion).intersections(&soup(&side, motion)).count(), 3 * side.len());

        let cone = soup(&[base, side].concat(), motion);
        let others = soup(&Vec::from_iter(others.iter().map(|face| face.map(|corner| corner.map(|x| 17.0 * x)))), motion);
        prop_assert_eq!(cone.self_intersections().count(), 0);
        prop_assert_eq!(sorted(others.intersections(&cone)), by_every_pair(&others, Some(&cone)));
        let points = [[0.0, 0.0, 1.0], [3.0, 0.0, 20.0], [-30.0, 0.0, 19.0]];
        prop_assert_eq!(points.map(|point| cone.locate(motion.point(point)).unwrap()), [Location::Inside, Location::Boundary, Location::Outside]);
    }
}
