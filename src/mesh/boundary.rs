//! The edges at which a mesh is open.

use super::faces::Faces;

/// The edges that an odd number of faces have, in rising order. Faces with no area count, since they
/// join an edge to its two parts.
pub fn boundary_edges(faces: &Faces) -> Vec<[u32; 2]> {
    let edges = || {
        let edges = faces.corners.iter().flat_map(|&[a, b, c]| [[a, b], [b, c], [c, a]]);
        edges.filter(|[a, b]| a != b).map(|[a, b]| (a.min(b) as usize, a.max(b)))
    };
    // A counting sort by the lower end.
    let mut starts = vec![0_usize; faces.vertices.len() + 1];
    edges().for_each(|(low, _)| starts[low] += 1);
    let mut total = 0;
    for start in &mut starts {
        total += *start;
        *start = total;
    }
    let mut far_ends = vec![0; total];
    edges().for_each(|(low, high)| {
        starts[low] -= 1;
        far_ends[starts[low]] = high;
    });
    let mut boundary = Vec::new();
    for (low, range) in starts.windows(2).enumerate() {
        let far_ends = &mut far_ends[range[0]..range[1]];
        far_ends.sort_unstable();
        let odd = far_ends.chunk_by(|a, b| a == b).filter(|run| run.len() % 2 == 1);
        boundary.extend(odd.map(|run| [low as u32, run[0]]));
    }
    boundary
}
