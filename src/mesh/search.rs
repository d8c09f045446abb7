//! The pairs that one leaf's faces are in. Only one leaf's candidates are held at a time.

use std::ops::Range;

use super::faces::Faces;
use super::fans::Hubs;
use super::pair::{self, FacePair};
use super::tree::{FaceTree, Hub, LANES, Lanes, Node};

#[derive(Clone, Copy)]
pub enum FaceSearch<'a> {
    /// Pairs in one mesh, but for those that share one of these hubs.
    Within(&'a Faces, Option<&'a Hubs>),
    /// Against another mesh.
    Between([&'a Faces; 2], &'a FaceTree),
}

impl FaceSearch<'_> {
    pub fn run(self, tree: &FaceTree, leaves: Range<usize>, found: &mut Vec<FacePair>) {
        let (mut neighbours, mut candidates) = (Vec::new(), Vec::new());
        for leaf in leaves {
            let node = *tree.node_of(leaf);
            let (other, window, first) = match self {
                Self::Within(..) => (tree, node, leaf),
                Self::Between(_, other) => (other, Node { hub: Hub::NONE, ..node }, 0),
            };
            neighbours.clear();
            other.collect(&window, first, &mut neighbours);
            for neighbours in neighbours.chunks(64) {
                candidates.clear();
                self.candidates(tree, leaf, other, neighbours, &mut candidates);
                self.test(&candidates, found);
            }
        }
    }

    /// The pairs of faces whose boxes overlap.
    fn candidates(self, tree: &FaceTree, leaf: usize, other: &FaceTree, neighbours: &[usize], out: &mut Vec<[u32; 2]>) {
        /// Row by row, the lanes after the row's own.
        const LATER: u64 = 0x0080_c0e0_f0f8_fcfe;
        let ours = &tree.leaves[leaf];
        for &neighbour in neighbours {
            let theirs = &other.leaves[neighbour];
            let mut bits = 0;
            for row in 0..LANES {
                bits |= theirs.overlapping(&ours.bounds(row)).0 << (LANES * row);
            }
            if neighbour == leaf && matches!(self, Self::Within(..)) {
                bits &= LATER;
            }
            out.extend(Lanes(bits).map(|bit| [ours.faces[bit / LANES], theirs.faces[bit % LANES]]));
        }
    }

    fn test(self, candidates: &[[u32; 2]], found: &mut Vec<FacePair>) {
        for &[a, b] in candidates {
            let (kind, faces) = match self {
                Self::Within(_, Some(hubs)) if hubs.of(a).is_shared_with(hubs.of(b)) => continue,
                Self::Within(faces, _) => (pair::within(faces, a, b), [a.min(b), a.max(b)]),
                Self::Between(meshes, _) => (pair::between(meshes, a, b), [a, b]),
            };
            if let Some(kind) = kind {
                found.push(FacePair { faces: faces.map(|face| face as usize), kind });
            }
        }
    }
}
