//! Convex hulls, grown a point at a time. Each point is in the conflict list of one face that it sees.
//!
//! This is Quickhull (Barber, Dobkin and Huhdanpaa, "The Quickhull algorithm for convex hulls", ACM
//! Transactions on Mathematical Software 22, 1996), but for the choice of the next point.

use std::collections::HashMap;

use super::surface::{are_collinear, normal};
use crate::number::{Scalar, Sign, decide};
use crate::primitive::Point3;

type IndexedTriangle = [usize; 3];

/// Positive if `face` is seen to turn counter-clockwise from the point at `index`.
#[inline(never)]
fn side<S: Scalar>(points: &[Point3<S>], face: IndexedTriangle, index: usize) -> Sign {
    let (corners, point) = (face.map(|corner| &points[corner]), &points[index]);
    decide!(S, R => normal::<R, S>(corners).dot(&corners[0].to(point)).sign())
}

/// The indices of as many affinely independent points as there are, among at least one.
pub fn simplex<S: Scalar>(points: &[Point3<S>]) -> Vec<usize> {
    let mut chosen = vec![0];
    for (index, point) in points.iter().enumerate() {
        let is_independent = match chosen[..] {
            [a] => points[a] != *point,
            [a, b] => !are_collinear([&points[a], &points[b], point]),
            [a, b, c] => !side(points, [a, b, c], index).is_zero(),
            _ => break,
        };
        if is_independent {
            chosen.push(index);
        }
    }
    chosen
}

/// The corners of the hull and its triangles, or all the points and no triangles if it is flat.
pub fn convex_hull<S: Scalar>(points: Vec<Point3<S>>) -> (Vec<Point3<S>>, Vec<IndexedTriangle>) {
    let Some(mesh) = Mesh::around(&points) else { return (points, Vec::new()) };
    // A point that came early may have ended up within a flat face or a straight edge.
    let corners: Vec<_> = mesh.corners().map(|index| points[index].clone()).collect();
    let faces = if corners.len() == points.len() {
        mesh.faces().collect()
    } else {
        Mesh::around(&corners).iter().flat_map(Mesh::faces).collect()
    };
    (corners, faces)
}

struct Facet {
    face: IndexedTriangle,
    conflicts: Vec<usize>,
}

struct Mesh<'a, S> {
    points: &'a [Point3<S>],
    /// A facet that has been covered leaves a gap.
    facets: Vec<Option<Facet>>,
    /// The facet to the left of each directed edge.
    left_of: HashMap<[usize; 2], usize>,
}

fn edges([a, b, c]: IndexedTriangle) -> [[usize; 2]; 3] {
    [[a, b], [b, c], [c, a]]
}

impl<'a, S: Scalar> Mesh<'a, S> {
    fn around(points: &'a [Point3<S>]) -> Option<Self> {
        let [a, b, c, d] = simplex(points)[..] else { return None };
        let (b, c) = if side(points, [a, b, c], d) == Sign::Positive { (c, b) } else { (b, c) };
        let mut mesh = Self { points, facets: Vec::new(), left_of: HashMap::new() };
        let others = (0..points.len()).filter(|index| ![a, b, c, d].contains(index));
        mesh.add([[a, b, c], [b, a, d], [c, b, d], [a, c, d]], others.collect());
        let mut next = 0;
        while let Some(facet) = mesh.facets.get_mut(next) {
            if let Some(Facet { conflicts, .. }) = facet.as_mut().filter(|facet| !facet.conflicts.is_empty()) {
                // The middle one, so that sorted points are split evenly.
                let apex = conflicts.remove(conflicts.len() / 2);
                mesh.cover(next, apex);
            }
            next += 1;
        }
        debug_assert!(
            mesh.faces().flat_map(edges).all(|[from, to]| mesh.facets[mesh.left_of[&[to, from]]].is_some()),
            "every edge has a facet on its other side"
        );
        Some(mesh)
    }

    /// Adds faces, and drops those of the `unassigned` points that see none of them.
    fn add(&mut self, faces: impl IntoIterator<Item = IndexedTriangle>, mut unassigned: Vec<usize>) {
        for face in faces {
            let conflicts = unassigned.extract_if(.., |&mut point| side(self.points, face, point) == Sign::Positive);
            self.left_of.extend(edges(face).map(|edge| (edge, self.facets.len())));
            self.facets.push(Some(Facet { face, conflicts: conflicts.collect() }));
        }
    }

    /// Replaces the facets that `apex` sees, of which `seen` is one, by a cone over their outline.
    fn cover(&mut self, seen: usize, apex: usize) {
        let mut covered = Vec::from_iter(self.facets[seen].take());
        let (mut cone, mut unassigned) = (Vec::new(), Vec::new());
        while let Some(Facet { face, conflicts }) = covered.pop() {
            unassigned.extend(conflicts);
            for [from, to] in edges(face) {
                let neighbour = &mut self.facets[self.left_of[&[to, from]]];
                match neighbour.as_ref().map(|facet| side(self.points, facet.face, apex)) {
                    Some(Sign::Positive) => covered.extend(neighbour.take()),
                    Some(_) => cone.push([from, to, apex]),
                    None => {}
                }
            }
        }
        debug_assert!(cone.len() >= 3, "the horizon is a closed loop");
        self.add(cone, unassigned);
    }

    fn faces(&self) -> impl Iterator<Item = IndexedTriangle> {
        self.facets.iter().flatten().map(|facet| facet.face)
    }

    /// The points at which three or more creases meet.
    fn corners(&self) -> impl Iterator<Item = usize> {
        let mut creases = vec![0_usize; self.points.len()];
        for [a, b, c] in self.faces() {
            for [from, to, far] in [[a, b, c], [b, c, a], [c, a, b]].into_iter().filter(|[from, to, _]| from < to) {
                let neighbour = self.facets[self.left_of[&[to, from]]].as_ref();
                if neighbour.is_some_and(|facet| !side(self.points, facet.face, far).is_zero()) {
                    creases[from] += 1;
                    creases[to] += 1;
                }
            }
        }
        (0..creases.len()).filter(move |&index| creases[index] >= 3)
    }
}
