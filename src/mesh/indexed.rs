//! A mesh with its index.

use std::sync::OnceLock;

use super::boundary::boundary_edges;
use super::faces::Faces;
use super::fans::Hubs;
use super::locate::locate;
use super::pair::FacePair;
use super::ray::{FirstHit, first_hit};
use super::search::FaceSearch;
use super::stars::EmbeddedStars;
use super::tree::{FaceTree, UNIT_LEAVES};
use super::weld::Welder;
use crate::clip::Location;
use crate::error::Error;
use crate::index::Pairs;
use crate::primitive::Point3;
use crate::space::{Linear, Triangle};

/// The most vertices, and the most faces.
const MOST: usize = u32::MAX as usize - 1;

/// Triangles over shared vertices, with a spatial index. It borrows nothing, and threads can share it.
///
/// Any triangles will do: they need not be connected, manifold or turned alike. Vertices are the same if
/// their positions are, whatever their indices. A face with no area is in no pair, and nothing hits it.
#[derive(Clone, Debug)]
#[doc(alias("TriMesh", "AABB_tree", "BVH", "triangle soup"))]
pub struct Mesh {
    faces: Faces,
    /// For each distinct position, the index of the first vertex there. It is empty if all differ.
    first_indices: Vec<u32>,
    hubs: Hubs,
    /// A large fan's star takes much memory to test, so then all are found before the tree exists.
    stars: Option<EmbeddedStars>,
    tree: FaceTree,
    boundary: OnceLock<Vec<[usize; 2]>>,
}

impl Mesh {
    /// From positions in `f32` or `f64`, and for each face three indices into them, of any integer type.
    /// The index is built on the current rayon pool.
    ///
    /// A position that is not finite is an error, and so is an index out of range.
    pub fn new<S: Copy + Into<f64>, I: Copy + TryInto<usize>>(
        vertices: &[[S; 3]],
        faces: &[[I; 3]],
    ) -> Result<Self, Error> {
        if vertices.len().max(faces.len()) > MOST {
            return Err(Error::Limit { what: "the number of a mesh's vertices or faces", most: MOST });
        }
        // A list of separate triangles has each vertex about six times.
        let mut welder = Welder::with_capacity(vertices.len().min(faces.len()));
        let mut numbers = Vec::with_capacity(vertices.len());
        for (vertex, &[x, y, z]) in vertices.iter().enumerate() {
            let position: [f64; 3] = [x.into(), y.into(), z.into()];
            if !position.iter().all(|coordinate| coordinate.is_finite()) {
                return Err(Error::VertexNotFinite { vertex });
            }
            numbers.push(welder.insert(position));
        }
        let number = |index: I| numbers.get(index.try_into().ok()?).copied();
        let mut corners = Vec::with_capacity(faces.len());
        for (face, &[a, b, c]) in faces.iter().enumerate() {
            let (Some(a), Some(b), Some(c)) = (number(a), number(b), number(c)) else {
                return Err(Error::IndexOutOfRange { face, vertices: vertices.len() });
            };
            corners.push([a, b, c]);
        }
        Ok(Self::index(welder.finish(), numbers, corners))
    }

    #[inline(never)]
    fn index(positions: Vec<[f64; 3]>, numbers: Vec<u32>, corners: Vec<[u32; 3]>) -> Self {
        let mut first_indices = Vec::new();
        if positions.len() < numbers.len() {
            for (index, &number) in numbers.iter().enumerate() {
                if number as usize == first_indices.len() {
                    first_indices.push(index as u32);
                }
            }
        }
        drop(numbers);
        let faces = Faces::new(positions, corners);
        let hubs = Hubs::new(&faces);
        let stars = hubs.has_large_fan().then(|| EmbeddedStars::new(&faces));
        Self { tree: hubs.face_tree(&faces), faces, first_indices, hubs, stars, boundary: OnceLock::new() }
    }

    /// How many faces it was given.
    pub fn face_count(&self) -> usize {
        self.faces.corners.len()
    }

    /// The face of this index, if there is one.
    pub fn triangle(&self, face: usize) -> Option<Triangle> {
        (face < self.face_count()).then(|| self.faces.triangle(face as u32))
    }

    /// The indices of the faces with no area, in rising order.
    pub fn degenerate_faces(&self) -> impl Iterator<Item = usize> {
        self.faces.views.iter().enumerate().filter(|(_, view)| view.is_none()).map(|(face, _)| face)
    }

    /// The edges that an odd number of faces have, in rising order. Each end is the index of the first
    /// vertex at its position. They are found on the first call.
    pub fn boundary_edges(&self) -> &[[usize; 2]] {
        let index = |number: u32| *self.first_indices.get(number as usize).unwrap_or(&number) as usize;
        self.boundary.get_or_init(|| boundary_edges(&self.faces).into_iter().map(|edge| edge.map(index)).collect())
    }

    /// Whether it has no [boundary edge](Self::boundary_edges), and so has an inside.
    #[doc(alias = "is_watertight")]
    pub fn is_closed(&self) -> bool {
        self.boundary_edges().is_empty()
    }

    /// The pairs of faces that share more than a vertex of both or an edge of both.
    ///
    /// They are found on the current rayon pool as they are read, in an order that depends on the mesh
    /// alone, never on the number of threads.
    #[doc(alias = "does_self_intersect")]
    pub fn self_intersections(&self) -> Pairs<'_, FacePair> {
        let stars = self.stars.clone().unwrap_or_else(|| EmbeddedStars::new(&self.faces));
        let (fans, split) = (self.hubs.direction_tree(&self.faces, &stars), self.tree.unit_count());
        let stars = stars.by_leaf(&self.faces, &self.tree);
        by_unit(split + fans.as_ref().map_or(0, FaceTree::unit_count), move |unit, found| match &fans {
            Some(fans) if unit >= split => FaceSearch::Within(&self.faces, None).run(fans, unit - split, found),
            _ => FaceSearch::Within(&self.faces, Some((&self.hubs, &stars))).run(&self.tree, unit, found),
        })
    }

    /// As [`Self::self_intersections`], for a face of this mesh and one of `other`. Any contact counts.
    #[doc(alias = "collide")]
    pub fn intersections<'a>(&'a self, other: &'a Self) -> Pairs<'a, FacePair> {
        by_unit(self.tree.unit_count(), move |unit, found| {
            FaceSearch::Between([&self.faces, &other.faces], &other.tree).run(&self.tree, unit, found);
        })
    }

    /// Whether a finite point is inside, on a face or outside. An open mesh gives [`Error::OpenMesh`].
    ///
    /// Inside is where an odd number of faces lie between the point and infinity. So the way that faces turn
    /// does not matter, and a shell within another is a cavity.
    #[doc(alias("contains", "Side_of_triangle_mesh"))]
    pub fn locate(&self, point: impl Into<Point3>) -> Result<Location, Error> {
        let point = point.into();
        point.validate()?;
        match self.boundary_edges() {
            [] => Ok(locate(&self.faces, &self.tree, &point)),
            &[edge, ..] => Err(Error::OpenMesh { edge }),
        }
    }

    /// The first point of a ray, segment or line that is on a face, from either side.
    ///
    /// It never slips between faces. A point that several have, on an edge or at a vertex, is given once.
    /// A ray in the plane of a face hits it where it enters it, and one that starts on a face hits it there.
    #[doc(alias("raycast", "cast_ray", "first_intersection"))]
    pub fn first_hit<'a>(&self, ray: impl Into<Linear<'a>>) -> Option<FirstHit> {
        first_hit(&self.faces, &self.tree, ray.into())
    }
}

fn by_unit<'a>(count: usize, search: impl Fn(usize, &mut Vec<FacePair>) + Sync + 'a) -> Pairs<'a, FacePair> {
    Pairs::new(count, move |units| {
        let mut found = Vec::new();
        units.for_each(|unit| search(unit, &mut found));
        found
    })
    .with_unit_size(UNIT_LEAVES)
}
