//! Whether two faces count as a pair, and of what kind.
//!
//! Nearly all candidates are neighbours, and many are exactly coplanar, which no float filter can prove.
//! But faces that are apart in a projection are apart, coplanar or not. So they are first seen along the
//! axis that the first one faces, where only the filter's sure signs count.

use super::faces::{Faces, View};
use crate::number::{Filter, Num, Sign, Vec2};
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
#[inline]
pub fn within(faces: &Faces, a: u32, b: u32) -> Option<PairKind> {
    let (ours, theirs) = (faces.corners[a as usize], faces.corners[b as usize]);
    let shared = |[p, q, r]: [u32; 3], [x, y, z]: [u32; 3]| {
        let bit = |corner: u32| usize::from((corner == x) | (corner == y) | (corner == z));
        bit(p) | bit(q) << 1 | bit(r) << 2
    };
    let (in_ours, in_theirs) = (shared(ours, theirs), shared(theirs, ours));
    // From the one corner that is shared, or else from the one that is not.
    let turned = |corners: [u32; 3], shared: usize| {
        let order = [[0, 1, 2], [0, 1, 2], [1, 2, 0], [2, 0, 1], [2, 0, 1], [1, 2, 0], [0, 1, 2], [0, 1, 2]][shared];
        let point = |index: usize| &faces.vertices[corners[order[index]] as usize];
        [point(0), point(1), point(2)]
    };
    let (ours, theirs, view) = (turned(ours, in_ours), turned(theirs, in_theirs), faces.views[a as usize]?);
    let (is_clear, shared) = match in_ours {
        0b000 => (are_apart(ours, theirs, view), 0),
        0b001 | 0b010 | 0b100 => (share_only_a_vertex(ours, theirs, view), 1),
        0b111 => (false, 2),
        _ => (share_only_an_edge(ours, theirs[0], view), 2),
    };
    if is_clear { None } else { exactly([faces, faces], [a, b], shared) }
}

/// How faces of two meshes meet, if at all.
#[inline]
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

type Corners<'a> = [&'a [f64; 3]; 3];

#[inline(always)]
fn step(from: &[f64; 3], to: &[f64; 3], [u, v]: View) -> Vec2<Filter> {
    let [u, v] = [u as usize, v as usize];
    Vec2::new(Num::difference(&to[u], &from[u]), Num::difference(&to[v], &from[v]))
}

/// What the filter is sure of.
#[derive(Clone, Copy)]
struct Sure {
    positive: bool,
    negative: bool,
}

impl Sure {
    #[inline(always)]
    fn of(value: Num<Filter>) -> Self {
        let sign = value.sign();
        Self { positive: sign == Ok(Sign::Positive), negative: sign == Ok(Sign::Negative) }
    }

    #[inline(always)]
    fn agrees_with(self, other: Self) -> bool {
        (self.positive & other.positive) | (self.negative & other.negative)
    }
}

/// The sides of a face's plane that two points are on.
#[inline(always)]
fn sides([a, b, c]: Corners<'_>, p: &[f64; 3], q: &[f64; 3]) -> [Sure; 2] {
    let a = Point3::<f64>::from(a);
    let normal = a.to::<Filter>(&b.into()).cross(&a.to(&c.into()));
    [Sure::of(normal.dot(&a.to(&p.into()))), Sure::of(normal.dot(&a.to(&q.into())))]
}

/// The faces share all but their first corners, so they overlap only if they are folded flat together.
#[inline(always)]
fn share_only_an_edge(ours @ [_, from, to]: Corners<'_>, apex: &[f64; 3], view: View) -> bool {
    Sure::of(step(from, to, view).cross(&step(from, apex, view))).negative || {
        let [side, _] = sides(ours, apex, apex);
        side.positive | side.negative
    }
}

/// The faces share their first corners. Two wedges there are apart if neither side of the second is in the
/// first, and the first is not within the second.
#[inline(always)]
fn share_only_a_vertex(ours @ [hub, a, b]: Corners<'_>, theirs @ [_, p, q]: Corners<'_>, view: View) -> bool {
    let (to_a, to_b, to_p, to_q) = (step(hub, a, view), step(hub, b, view), step(hub, p, view), step(hub, q, view));
    let (ap, aq) = (Sure::of(to_a.cross(&to_p)), Sure::of(to_a.cross(&to_q)));
    let (bp, bq) = (Sure::of(to_b.cross(&to_p)), Sure::of(to_b.cross(&to_q)));
    let pq = Sure::of(to_p.cross(&to_q));
    let are_outside = (ap.negative | bp.positive) & (aq.negative | bq.positive);
    let is_not_within = ap.agrees_with(aq) | bp.agrees_with(bq) | pq.agrees_with(ap) | pq.agrees_with(bp);
    let is_above = |[first, second]: [Sure; 2]| first.agrees_with(second);
    (are_outside & is_not_within) || is_above(sides(ours, p, q)) || is_above(sides(theirs, a, b))
}

/// Whether an edge of either has all of the other outside it.
#[inline(always)]
fn are_apart(ours: Corners<'_>, theirs @ [p, q, r]: Corners<'_>, view @ [u, v]: View) -> bool {
    has_separating_edge(ours, theirs, view) || {
        let turn = Sure::of(step(p, q, view).cross(&step(p, r, view)));
        (turn.positive | turn.negative) && has_separating_edge(theirs, ours, if turn.positive { view } else { [v, u] })
    }
}

/// The first face turns counter-clockwise in `view`.
#[inline]
fn has_separating_edge([a, b, c]: Corners<'_>, [p, q, r]: Corners<'_>, view: View) -> bool {
    let mut is_separated = false;
    for [from, to] in [[a, b], [b, c], [c, a]] {
        let edge = step(from, to, view);
        let is_outside = |point| Sure::of(edge.cross(&step(from, point, view))).negative;
        is_separated |= is_outside(p) & is_outside(q) & is_outside(r);
    }
    is_separated
}
