//! Whether two faces count as a pair, and of what kind.

use super::faces::Faces;
use super::projection::{Corners, are_apart, are_wedges_apart, is_beyond_edge};
use crate::number::Filter;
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

/// Two faces, and for each, one bit for each corner that the other has too.
#[derive(Clone, Copy, Default)]
pub struct Neighbours {
    pub faces: [u32; 2],
    shared: [u8; 2],
}

impl Neighbours {
    #[inline(always)]
    pub fn new(mesh: &Faces, faces @ [a, b]: [u32; 2]) -> Self {
        let ([p, q, r], [x, y, z]) = (mesh.corners[a as usize], mesh.corners[b as usize]);
        let among = |corner: u32| u8::from(corner == x) | u8::from(corner == y) << 1 | u8::from(corner == z) << 2;
        let (p, q, r) = (among(p), among(q), among(r));
        Self { faces, shared: [u8::from(p != 0) | u8::from(q != 0) << 1 | u8::from(r != 0) << 2, p | q | r] }
    }

    /// How many corners they share, but two for three.
    #[inline(always)]
    pub fn degree(self) -> usize {
        [0, 1, 1, 2, 1, 2, 2, 2][usize::from(self.shared[0] & 7)]
    }

    /// From the one corner that is shared, or else from the one that is not.
    #[inline(always)]
    fn corners(self, mesh: &Faces, side: usize) -> Corners<'_> {
        const TURNS: [[u8; 3]; 8] =
            [[0, 1, 2], [0, 1, 2], [1, 2, 0], [2, 0, 1], [2, 0, 1], [1, 2, 0], [0, 1, 2], [0, 1, 2]];
        let (corners, turn) = (&mesh.corners[self.faces[side] as usize], &TURNS[usize::from(self.shared[side] & 7)]);
        let point = |index: usize| &mesh.vertices[corners[usize::from(turn[index])] as usize];
        [point(0), point(1), point(2)]
    }

    /// How they meet, if they share more than the vertex or edge that their degree says.
    #[inline(always)]
    pub fn kind<const DEGREE: usize>(self, mesh: &Faces) -> Option<PairKind> {
        let [a, b] = self.faces;
        if DEGREE == 0 {
            return between([mesh, mesh], a, b);
        }
        let (ours, theirs, view) = (self.corners(mesh, 0), self.corners(mesh, 1), mesh.views[a as usize]?);
        let is_clear = if DEGREE == 1 {
            are_wedges_apart(ours, [theirs[1], theirs[2]], view) || rises(ours, theirs) || rises(theirs, ours)
        } else {
            is_beyond_edge(ours, theirs[0], view) || rises(ours, [theirs[0]; 3])
        };
        if is_clear { None } else { exactly([mesh, mesh], self.faces, DEGREE) }
    }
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
    let is_clear = are_apart(ours.points(a), theirs.points(b), ours.views[a as usize]?);
    if is_clear { None } else { exactly(meshes, [a, b], 0) }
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
