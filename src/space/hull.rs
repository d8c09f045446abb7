//! Convex hulls, grown a point at a time. Each point is in the conflict list of one face that it sees.
//!
//! This is Quickhull (Barber, Dobkin and Huhdanpaa, "The Quickhull algorithm for convex hulls", ACM
//! Transactions on Mathematical Software 22, 1996), but for the choice of the next point.

use std::collections::HashMap;

use super::orientation::{self, facing, lexicographic, turn};
use super::surface::are_collinear;
use crate::number::{Scalar, Sign};
use crate::primitive::Point3;
use crate::sort::sort_by;

type IndexedTriangle = [usize; 3];

/// Positive if `face` is seen to turn counter-clockwise from the point at `index`.
fn side<S: Scalar>(points: &[Point3<S>], face: IndexedTriangle, index: usize) -> Sign {
    orientation::side(face.map(|corner| &points[corner]), &points[index])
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
    let Some(hull) = Hull::around(&points) else { return (points, Vec::new()) };
    // A point that came early may have ended up within a flat face or a straight edge.
    let corners: Vec<_> = hull.corners().map(|index| points[index].clone()).collect();
    let faces = if corners.len() == points.len() {
        hull.faces().collect()
    } else {
        Hull::around(&corners).iter().flat_map(Hull::faces).collect()
    };
    (corners, faces)
}

/// The flat sides of a hull as polygons: its coplanar `faces` joined, or both sides of a polygon.
pub fn facets<S: Scalar>(points: &[Point3<S>], faces: &[IndexedTriangle], simplex: &[usize]) -> Vec<Vec<usize>> {
    if let [a, b, c] = *simplex {
        let front = outline(points, [a, b, c]);
        return vec![front.iter().copied().rev().collect(), front];
    }
    let turns: Vec<_> = faces.iter().map(|&[a, b, c]| [([a, b], c), ([b, c], a), ([c, a], b)]).collect();
    let turns = || turns.as_flattened().iter().copied();
    let far: HashMap<_, _> = turns().collect();
    let is_crease = |[from, to]: [usize; 2]| !side(points, [from, to, far[&[from, to]]], far[&[to, from]]).is_zero();
    // From each crease to the corner after it, round the facet on its left.
    let mut next = HashMap::new();
    for (edge @ [_, pivot], mut after) in turns().filter(|&(edge, _)| is_crease(edge)) {
        while !is_crease([pivot, after]) {
            after = far[&[after, pivot]];
        }
        next.insert(edge, after);
    }
    let walk = |(mut edge, _): ([usize; 2], usize)| {
        let corners = std::iter::from_fn(|| next.remove(&edge).inspect(|&after| edge = [edge[1], after]));
        Some(corners.collect::<Vec<_>>()).filter(|corners| !corners.is_empty())
    };
    turns().filter_map(walk).collect()
}

/// The corners of the hull of points in the plane of three of them (Andrew, "Another efficient algorithm for
/// convex hulls in two dimensions", Information Processing Letters 9, 1979).
fn outline<S: Scalar>(points: &[Point3<S>], plane: IndexedTriangle) -> Vec<usize> {
    let Some((axis, _)) = facing(plane.map(|corner| &points[corner])) else { return Vec::new() };
    let mut sorted: Vec<_> = (0..points.len()).collect();
    // Through `dyn`, so that the sort is compiled once for all scalars.
    sort_by(&mut sorted, |&a, &b| lexicographic(&points[a], &points[b]).then(a.cmp(&b)));
    let mut corners = Vec::new();
    for _ in 0..2 {
        let mut chain: Vec<usize> = Vec::new();
        for &next in &sorted {
            while let [.., a, b] = chain[..]
                && turn([&points[a], &points[b], &points[next]], axis) != Sign::Positive
            {
                chain.pop();
            }
            chain.push(next);
        }
        corners.extend(&chain[1..]);
        sorted.reverse();
    }
    corners
}

struct HullFace {
    face: IndexedTriangle,
    conflicts: Vec<usize>,
}

struct Hull<'a, S> {
    points: &'a [Point3<S>],
    /// A facet that has been covered leaves a gap.
    facets: Vec<Option<HullFace>>,
    /// The facet to the left of each directed edge.
    left_of: HashMap<[usize; 2], usize>,
}

fn edges([a, b, c]: IndexedTriangle) -> [[usize; 2]; 3] {
    [[a, b], [b, c], [c, a]]
}

impl<'a, S: Scalar> Hull<'a, S> {
    fn around(points: &'a [Point3<S>]) -> Option<Self> {
        let [a, b, c, d] = simplex(points)[..] else { return None };
        let (b, c) = if side(points, [a, b, c], d) == Sign::Positive { (c, b) } else { (b, c) };
        let mut hull = Self { points, facets: Vec::new(), left_of: HashMap::new() };
        let others = (0..points.len()).filter(|index| ![a, b, c, d].contains(index));
        hull.add([[a, b, c], [b, a, d], [c, b, d], [a, c, d]], others.collect());
        let mut next = 0;
        while let Some(facet) = hull.facets.get_mut(next) {
            if let Some(HullFace { conflicts, .. }) = facet.as_mut().filter(|facet| !facet.conflicts.is_empty()) {
                // The middle one, so that sorted points are split evenly.
                let apex = conflicts.remove(conflicts.len() / 2);
                hull.cover(next, apex);
            }
            next += 1;
        }
        debug_assert!(
            hull.faces().flat_map(edges).all(|[from, to]| hull.facets[hull.left_of[&[to, from]]].is_some()),
            "every edge has a facet on its other side"
        );
        Some(hull)
    }

    /// Adds faces, and drops those of the `unassigned` points that see none of them.
    fn add(&mut self, faces: impl IntoIterator<Item = IndexedTriangle>, mut unassigned: Vec<usize>) {
        for face in faces {
            let conflicts = unassigned.extract_if(.., |&mut point| side(self.points, face, point) == Sign::Positive);
            self.left_of.extend(edges(face).map(|edge| (edge, self.facets.len())));
            self.facets.push(Some(HullFace { face, conflicts: conflicts.collect() }));
        }
    }

    /// Replaces the facets that `apex` sees, of which `seen` is one, by a cone over their outline.
    fn cover(&mut self, seen: usize, apex: usize) {
        let mut covered = Vec::from_iter(self.facets[seen].take());
        let (mut cone, mut unassigned) = (Vec::new(), Vec::new());
        while let Some(HullFace { face, conflicts }) = covered.pop() {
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
