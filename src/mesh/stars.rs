//! Stars: the faces round one vertex. Most pairs of candidates are in one, and one test clears them all.
//!
//! A star is embedded if, in some parallel projection, each face turns counter-clockwise, each ends at the edge
//! where another starts, and together they go round once. Then they cover each direction from the vertex once,
//! and each point of a face has an image of its own. So two of them share only that vertex or an edge of both.

use std::hint::select_unpredictable;

use super::faces::Faces;
use super::projection::goes_round_once;
use super::tree::{FaceTree, LANES, threads_for};
use crate::parallel::tabulate;
use crate::primitive::{Mask, Point3, equal_lanes};
use crate::sort::sorted_indices;

const NONE: u32 = u32::MAX;
/// How many vertices are one task.
const GROUP: usize = u64::BITS as usize;
/// Up to this many faces, a scan finds the next one sooner than sorting does.
const FEW: usize = 32;

/// The vertices whose stars are surely embedded, one bit each.
#[derive(Clone, Debug)]
pub struct EmbeddedStars(Vec<u64>);

/// For the faces of one leaf, corner by corner, those vertices, with [`NONE`] for any other.
pub struct StarCenters([[u32; LANES]; 3]);

/// The edge of a face that is across from a vertex.
type FarEdge = [u32; 2];

/// The far edges of each star.
struct Links {
    edges: Vec<FarEdge>,
    /// Where those of each vertex start, and then their number.
    starts: Vec<usize>,
}

impl EmbeddedStars {
    pub fn new(faces: &Faces) -> Self {
        let (links, count) = (Links::new(faces), faces.vertices.len());
        let point = |vertex: usize| Point3::from(faces.vertices[vertex]);
        Self(tabulate(count.div_ceil(GROUP), threads_for(faces.corners.len()), &|group| {
            let (mut steps, mut successors, mut bits) = (Vec::with_capacity(FEW), Vec::with_capacity(FEW), 0);
            for vertex in group * GROUP..count.min((group + 1) * GROUP) {
                let edges = links.of(vertex);
                steps.clear();
                steps.extend(edges.iter().map(|edge| <[f64; 3]>::from(point(edge[0] as usize) - point(vertex))));
                successors.resize(successors.len().max(edges.len()), 0);
                let is_embedded = close(edges, &mut successors) && goes_round_once(&steps, &successors);
                bits |= u64::from(is_embedded) << (vertex % GROUP);
            }
            bits
        }))
    }

    #[inline(always)]
    pub fn contains(&self, vertex: u32) -> bool {
        self.0.get(vertex as usize / GROUP).is_some_and(|bits| bits >> (vertex as usize % GROUP) & 1 == 1)
    }

    pub fn by_leaf(&self, faces: &Faces, tree: &FaceTree) -> Vec<StarCenters> {
        tabulate(tree.leaves.len(), threads_for(faces.corners.len()), &|leaf| {
            let mut centers = [[NONE; LANES]; 3];
            for (lane, &face) in tree.leaves[leaf].faces.iter().enumerate() {
                for (lanes, &vertex) in centers.iter_mut().zip(faces.corners.get(face as usize).unwrap_or(&[NONE; 3])) {
                    lanes[lane] = select_unpredictable(self.contains(vertex), vertex, NONE);
                }
            }
            StarCenters(centers)
        })
    }
}

impl StarCenters {
    /// The faces of `other` that are in an embedded star with the one in this `lane`.
    #[inline(always)]
    pub fn shared(&self, lane: usize, other: &Self) -> Mask {
        // No vertex has this number either, and it differs from the other leaf's `NONE`.
        let center = |corner: usize| self.0[corner][lane].min(NONE - 1);
        equal_lanes(&other.0, [center(0), center(1), center(2)])
    }
}

impl Links {
    fn new(faces: &Faces) -> Self {
        let (mut starts, mut count) = (vec![0; faces.vertices.len() + 1], 0);
        for &corner in faces.corners.as_flattened() {
            starts[corner as usize] += 1;
        }
        for end in &mut starts {
            count += *end;
            *end = count;
        }
        let mut edges = vec![[0; 2]; count];
        for &[a, b, c] in &faces.corners {
            for (vertex, edge) in [(a, [b, c]), (b, [c, a]), (c, [a, b])] {
                starts[vertex as usize] -= 1;
                edges[starts[vertex as usize]] = edge;
            }
        }
        Self { edges, starts }
    }

    fn of(&self, vertex: usize) -> &[FarEdge] {
        &self.edges[self.starts[vertex]..self.starts[vertex + 1]]
    }
}

/// Gives each edge a successor that starts at its end, and says whether no two have the same.
#[inline(always)]
fn close(edges: &[FarEdge], successors: &mut [usize]) -> bool {
    if edges.len() > FEW {
        return close_by_sorting(edges, successors);
    }
    let mut reached = 0_u64;
    for (&[_, end], successor) in edges.iter().zip(successors) {
        let starts = edges.iter().rev().fold(0_u32, |bits, edge| bits << 1 | u32::from(edge[0] == end));
        *successor = starts.trailing_zeros() as usize;
        reached |= 1 << *successor;
    }
    reached == (1 << edges.len()) - 1
}

#[cold]
fn close_by_sorting(edges: &[FarEdge], successors: &mut [usize]) -> bool {
    let by = |end: usize| sorted_indices(edges.len(), &|a, b| edges[a][end].cmp(&edges[b][end]));
    by(1).into_iter().zip(by(0)).all(|(edge, successor)| {
        successors[edge] = successor;
        edges[edge][1] == edges[successor][0]
    })
}
