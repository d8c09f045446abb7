//! Lines in the engine: their edges going in, and chains of their pieces coming out.

use std::ops::Range;

use super::engine::extract::{Outline, OutlineBuilder};
use super::engine::id::{EdgeId, Id, VertexId};
use super::engine::kernel::Kernel;
use super::engine::linework::{Linework, WindingLayer};
use super::engine::node::Noded;
use super::operands::add_path;
use crate::place::Heading;

/// The edges of lines, from their ranges of supports, and each line's range of edges.
pub fn edges(kernel: &dyn Kernel, lines: &[Range<usize>]) -> (Linework, Vec<Range<usize>>) {
    let mut linework = Linework::default();
    let add = |supports: &Range<usize>| {
        let start = linework.edges.len();
        add_path(kernel, supports.clone(), WindingLayer::None, &mut linework);
        start..linework.edges.len()
    };
    let ranges = lines.iter().map(add).collect();
    // Joining ends here spares the search most of its work.
    let Linework { vertices, edges, .. } = &mut linework;
    for next in edges.ids().skip(1) {
        let (edge, start) = (EdgeId::new(next.get() - 1), edges[next].ends[0]);
        let [a, b] = [&vertices[edges[edge].ends[1]], &vertices[start]];
        if a.point == b.point && a.is_float() && b.is_float() && edges[edge].ends[1] > edges[edge].ends[0] {
            edges[edge].ends[1] = start;
        }
    }
    (linework, ranges)
}

/// The longest chains of each line's pieces that `keeps` accepts and that pass only vertices that
/// `passes` accepts.
pub fn chains(
    noded: &Noded,
    lines: &[Range<usize>],
    keeps: &dyn Fn(EdgeId) -> bool,
    passes: &dyn Fn(VertexId) -> bool,
) -> Outline {
    let (edges, mut pen, mut pieces) = (&noded.linework.edges, OutlineBuilder::new(&noded.linework, 0), Vec::new());
    for line in lines {
        pieces.clear();
        pieces.extend(line.clone().flat_map(|edge| noded.pieces(EdgeId::new(edge))));
        let are_chained = |&a: &EdgeId, &b: &EdgeId| {
            keeps(a) && keeps(b) && edges[a].ends[1] == edges[b].ends[0] && passes(edges[b].ends[0])
        };
        for chain in pieces.chunk_by(are_chained).filter(|chain| keeps(chain[0])) {
            pen.path(chain.iter().map(|piece| piece.half(Heading::Forward)));
        }
    }
    let mut outline = pen.finish();
    outline.is_junction.fill(false);
    outline
}

/// The lines, cut wherever they meet, with what they share only once.
pub fn noded_chains(noded: &Noded, lines: &[Range<usize>]) -> Outline {
    let degrees = noded.degrees();
    chains(noded, lines, &|edge| noded.is_leader(edge), &|vertex| degrees[vertex] == 2)
}
