//! The third stage: half-edges are ordered round each vertex, and linked round each face.
//!
//! ```text
//!          \  face  /        A half-edge has its face on the left. The next one is
//!      h    \      /  next   the first that leaves its end clockwise from its twin.
//!            v    ^
//!             \  /
//!            vertex
//! ```

use super::departure::{Compass, Outgoing};
use super::id::{Groups, HalfEdgeId, List};
use super::kernel::Kernel;
use super::node::Noded;
use crate::number::Sign;
use crate::place::Heading;
use crate::sort::sort_by;

/// For each half-edge that stands for its equals, the next one round its face.
pub fn link(kernel: &dyn Kernel, noded: &Noded) -> List<HalfEdgeId, HalfEdgeId> {
    let linework = &noded.linework;
    let leaders = linework.edges.ids().zip(linework.edges.iter()).filter(|&(id, _)| noded.is_leader(id));
    let leaving = leaders
        .flat_map(|(id, edge)| [(edge.ends[0], id.half(Heading::Forward)), (edge.ends[1], id.half(Heading::Backward))]);
    let mut by_vertex = Groups::new(linework.vertices.len(), leaving);
    let mut next: List<_, _> = vec![HalfEdgeId::default(); 2 * linework.edges.len()].into();
    let (compass, mut outgoing) = (Compass { kernel, linework }, Vec::new());
    for vertex in linework.vertices.ids() {
        let around = by_vertex.of(vertex);
        match (&*around, noded.turn_at(vertex)) {
            ([] | [_] | [_, _], _) => {}
            // These are the first edge's ways back and on, and then the second's.
            ([_, _, _, _], Sign::Positive) => around.swap(1, 2),
            ([_, _, _, _], Sign::Negative) => around[1..].rotate_right(1),
            _ => {
                outgoing.clear();
                outgoing.extend(around.iter().map(|&half| compass.outgoing(half)));
                let sector = |own: &Outgoing| own.sector.map_or(0, |sector| 1_u8 << sector as u8);
                let taken = outgoing.iter().fold(0, |taken, own| taken | sector(own));
                if taken.count_ones() as usize == outgoing.len() {
                    // Each has a sector to itself, so its rank takes no comparison.
                    outgoing
                        .iter()
                        .for_each(|own| around[(taken & (sector(own) - 1)).count_ones() as usize] = own.half);
                } else {
                    sort_by(&mut outgoing, |a, b| compass.compare(a, b));
                    around.iter_mut().zip(&outgoing).for_each(|(half, sorted)| *half = sorted.half);
                }
            }
        }
        if let Some(mut clockwise) = around.last().copied() {
            around.iter().for_each(|&half| next[half.twin()] = std::mem::replace(&mut clockwise, half));
        }
    }
    next
}
