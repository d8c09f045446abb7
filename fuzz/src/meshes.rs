//! Meshes against trying every pair, and arbitrary bytes through their readers.

use bezout::mesh::{Location, Mesh};
use bezout::space::{Ray, Segment, intersect};
use bezout_formats::mesh::{MeshFormat, read, read_as};

use crate::every_pair::{by_every_pair, sorted};

/// The first byte chooses a map, which may round, underflow or overflow. Each further one is a corner on a
/// small lattice. Every four make a tetrahedron, so the mesh is closed.
pub fn meshes(bytes: &[u8]) {
    let [choice, corners @ ..] = bytes else { return };
    let zoom = [1.0, 0.1, 5e-324, 1e-161, 1e153, 2e307][usize::from(choice % 6)];
    let shear = [0.0, 1.0, 0.3][usize::from(choice / 6 % 3)];
    let place = |&byte: &u8| {
        let [x, y, z] = [byte % 5, byte / 5 % 5, byte / 25 % 5].map(|step| f64::from(step) - 2.0);
        [x + shear * y, y + shear * z, z + shear * x].map(|coordinate| coordinate * zoom)
    };
    let vertices: Vec<_> = corners.iter().take(20).map(place).collect();
    let sides =
        |first: usize| [[0, 2, 1], [0, 1, 3], [1, 2, 3], [2, 0, 3]].map(|face| face.map(|corner| 4 * first + corner));
    let mesh = Mesh::new(&vertices, &Vec::from_iter((0..vertices.len() / 4).flat_map(sides))).unwrap();
    assert_eq!(sorted(mesh.self_intersections()), by_every_pair(&mesh, None), "{vertices:?}");

    let [.., from, to] = corners else { return };
    let faces = || (0..mesh.face_count()).filter_map(|face| mesh.triangle(face)).filter(|face| face.has_area());
    let point = Segment::<f64>::point(place(from)).unwrap();
    let is_on_a_face = faces().any(|face| !intersect(&point, &face).is_empty());
    assert_eq!(mesh.locate(place(from)) == Ok(Location::Boundary), is_on_a_face, "{vertices:?}");
    if let Ok(ray) = Ray::new(place(from), place(to)) {
        let first = mesh.first_hit(&ray).map(|first| first.hit.parameter());
        assert_eq!(first.is_some(), faces().any(|face| !intersect(&ray, &face).is_empty()), "{vertices:?}");
        assert!(faces().all(|face| intersect(&ray, &face).points().all(|hit| first <= Some(hit.parameter()))));
    }
}

/// Whatever is read is a valid mesh, and a format that the content shows wins over the one that is suggested.
pub fn mesh_files(bytes: &[u8]) {
    let shown = read(bytes).ok();
    for format in [MeshFormat::Stl, MeshFormat::Obj, MeshFormat::Ply, MeshFormat::Off] {
        let file = read_as(bytes, format).ok();
        assert!(shown.is_none() || file == shown);
        if let Some(file) = file {
            assert_eq!(file.to_mesh().unwrap().face_count(), file.faces.len());
            assert!((0..file.faces.len()).map(|face| file.source_face(face)).is_sorted());
        }
    }
}
