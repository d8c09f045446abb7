//! Whether two faces count as a pair, and of what kind.

use super::faces::{Faces, View};
use super::general_position::do_cross;
use super::projection::{Corners, are_apart, are_wedges_apart, is_beyond_edge};
use crate::number::{Filter, least, most};
use crate::primitive::Point3;
use crate::space::Feature;
use crate::space::triangle_pair::common_part;

/// Two faces that meet. [`intersect_triangles`](crate::space::intersect_triangles) gives what they share.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct FacePair {
    /// Their indices: the lower first, or between two meshes, that in the first mesh.
    pub faces: [usize; 2],
    /// How they meet.
    pub kind: PairKind,
}

/// How two faces meet.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(rename_all = "snake_case"))]
pub enum PairKind {
    /// They pass through each other, along a segment that is interior to both but for its ends.
    Crossing,
    /// They share a point or a segment that is on the boundary of at least one.
    Contact,
    /// They are in one plane, and share an area.
    Coplanar,
}

/// How two faces of one mesh meet, if they share more than a vertex or an edge of both.
#[inline(always)]
pub fn within(mesh: &Faces, a: u32, b: u32) -> Option<PairKind> {
    let ([p, q, r], [x, y, z]) = (mesh.corners[a as usize], mesh.corners[b as usize]);
    let among = |corner: u32| u8::from(corner == x) | u8::from(corner == y) << 1 | u8::from(corner == z) << 2;
    let (p, q, r) = (among(p), among(q), among(r));
    if p | q | r == 0 {
        return between([mesh, mesh], a, b);
    }
    neighbours(mesh, [a, b], [u8::from(p != 0) | u8::from(q != 0) << 1 | u8::from(r != 0) << 2, p | q | r])
}

/// For each face, `shared` has one bit for each corner that the other has too.
#[inline(never)]
fn neighbours(mesh: &Faces, [a, b]: [u32; 2], shared: [u8; 2]) -> Option<PairKind> {
    // From the one corner that is shared, or else from the one that is not.
    let corners = |face: u32, shared: u8| -> Corners<'_> {
        const TURNS: [[u8; 3]; 8] =
            [[0, 1, 2], [0, 1, 2], [1, 2, 0], [2, 0, 1], [2, 0, 1], [1, 2, 0], [0, 1, 2], [0, 1, 2]];
        let (corners, turn) = (&mesh.corners[face as usize], &TURNS[usize::from(shared & 7)]);
        let point = |index: usize| &mesh.vertices[corners[usize::from(turn[index])] as usize];
        [point(0), point(1), point(2)]
    };
    let (ours, theirs, view) = (corners(a, shared[0]), corners(b, shared[1]), mesh.views[a as usize]?);
    let (is_clear, count) = if shared[0].is_power_of_two() {
        (are_wedges_apart(ours, [theirs[1], theirs[2]], view) || rises(ours, theirs) || rises(theirs, ours), 1)
    } else {
        (is_beyond_edge(ours, theirs[0], view) || rises(ours, [theirs[0]; 3]), 2)
    };
    if is_clear { None } else { exactly([mesh, mesh], [a, b], count) }
}

/// Whether the last two corners of the second face are surely on one side of the first one's plane.
#[inline(never)]
fn rises([a, b, c]: Corners<'_>, [_, p, q]: Corners<'_>) -> bool {
    let a = Point3::<f64>::from(a);
    let normal = a.to::<Filter>(&b.into()).cross(&a.to(&c.into()));
    let side = normal.dot(&a.to(&p.into())).sign();
    side.is_ok() & (side == normal.dot(&a.to(&q.into())).sign())
}

/// How faces of two meshes meet, if at all.
#[inline(always)]
pub fn between(meshes @ [ours, theirs]: [&Faces; 2], a: u32, b: u32) -> Option<PairKind> {
    let (first, second) = (ours.points(a), theirs.points(b));
    let (view, their_view) = (ours.views[a as usize]?, theirs.views[b as usize]?);
    // Faces that look the same way may be coplanar, and then only a projection can clear them.
    let are_alike = view == their_view;
    if are_alike && are_apart(first, second, view) {
        return None;
    }
    if let Some(crosses) = do_cross(first, second) {
        return crosses.then_some(PairKind::Crossing);
    }
    let is_clear = (!are_alike && are_apart(first, second, view))
        || stands_beside(second, first, view)
        || stands_beside(first, second, their_view);
    if is_clear { None } else { exactly(meshes, [a, b], 0) }
}

/// Whether `wall` only touches the plane of a level `floor`, and surely outside it. Such contacts abound in machined
/// parts, and no filter proves them.
#[inline(always)]
fn stands_beside(wall: Corners<'_>, floor: Corners<'_>, view @ [u, v]: View) -> bool {
    let up = 3 - u as usize - v as usize;
    let level = floor[0][up];
    if (floor[1][up] != level) | (floor[2][up] != level) {
        return false;
    }
    let [p, q, r] = [wall[0][up], wall[1][up], wall[2][up]];
    let foot = if p == level {
        wall[0]
    } else if q == level {
        wall[1]
    } else {
        wall[2]
    };
    let on_level = |corner: usize| if wall[corner][up] == level { wall[corner] } else { foot };
    ((least(least(p, q), r) == level) != (most(most(p, q), r) == level))
        && are_apart(floor, [foot, on_level(1), on_level(2)], view)
}

/// What is convex and holds the `shared` corners is more than those if it has more extreme points.
#[inline(never)]
fn exactly([ours, theirs]: [&Faces; 2], [a, b]: [u32; 2], shared: usize) -> Option<PairKind> {
    let part = common_part([&ours.triangle(a), &theirs.triangle(b)]).filter(|part| part.extremes().len() > shared)?;
    Some(match part.features {
        _ if part.extremes().len() > 2 => PairKind::Coplanar,
        [Feature::Face, Feature::Face] => PairKind::Crossing,
        _ => PairKind::Contact,
    })
}
