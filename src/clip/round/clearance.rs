//! A quick proof that the plain rounding of polygons is valid.
//!
//! Let every vertex move straight to its rounding. The polygons stay valid unless on the way a vertex
//! touches an edge that it is no end of. All along, each coordinate rounds to the same float, so the
//! vertex would be in that edge's box, and the orientation of the three would be zero.

use crate::clip::catalog::Entries;
use crate::clip::engine::id::{EdgeId, VertexId};
use crate::clip::engine::linework::{Edge, Linework};
use crate::clip::engine::support::{around, cross, minus};
use crate::clip::engine::tree::{PairScope, Scene, Tree};
use crate::clip::stretches::{Stretch, Stretches};
use crate::place::Heading;
use crate::primitive::Bounds;

/// If under one edge in this many moves, each of those is searched for by itself.
const FEW: usize = 32;

/// For a result whose edges are all straight. False only says that the full check is needed.
pub fn is_clear(entries: &Entries, result: &Stretches) -> bool {
    let Linework { vertices, edges: own, .. } = &result.outline.linework;
    let as_edge = |stretch: &Stretch| {
        let ends = [own[stretch.first].ends_in_order()[0], own[stretch.last].ends_in_order()[1]];
        Edge { ends, heading: Heading::Forward, ..own[stretch.first].clone() }
    };
    let joined = (result.all.len() < own.len()).then(|| result.all.iter().map(as_edge).collect());
    let edges = joined.as_ref().unwrap_or(own);
    let scene = Scene { vertices, edges, noded: &[], supports: &entries.supports, has_curves: false };
    let (tree, mut is_clear) = (Tree::new(scene), true);
    let stays_off = |vertex: VertexId, [from, to]: [VertexId; 2]| {
        let [own, from, to] = [&vertices[vertex], &vertices[from], &vertices[to]];
        let start = around(from.point);
        let side = cross(minus(around(to.point), start), minus(around(own.point), start)).sign();
        side.is_some_and(|side| !side.is_zero()) || (own.is_float() && from.is_float() && to.is_float())
    };
    let mut test = |a: EdgeId, b: EdgeId| {
        for (own, other) in [(a, b), (b, a)] {
            // Every vertex is the start of some edge of a ring.
            let (vertex, ends) = (edges[own].ends_in_order()[0], edges[other].ends);
            if (vertex != ends[0])
                & (vertex != ends[1])
                & tree.bounds(other).overlaps(&Bounds::at(vertices[vertex].point))
            {
                is_clear &= stays_off(vertex, ends);
            }
        }
    };
    let moves = |&edge: &EdgeId| edges[edge].ends.iter().any(|&end| !vertices[end].is_float());
    let moving: Vec<_> = edges.ids().filter(moves).take(edges.len() / FEW).collect();
    if moving.len() < edges.len() / FEW {
        moving.into_iter().for_each(|edge| tree.near(tree.bounds(edge), &mut |other| test(edge, other)));
    } else {
        (0..tree.leaf_count()).for_each(|leaf| tree.pairs(scene, leaf, PairScope::All, &mut test));
    }
    is_clear
}
