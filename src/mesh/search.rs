//! The pairs that the faces of one branch are in. Only about a hundred candidates are held at a time.

use super::faces::Faces;
use super::fans::Hubs;
use super::pair::{self, FacePair};
use super::stars::StarCenters;
use super::tree::{Branch, FaceTree, Hub, LANES, Window};
use crate::primitive::members;

/// How many candidates are tested together.
const BATCH: usize = 64;

#[derive(Clone, Copy)]
pub enum FaceSearch<'a> {
    /// Pairs in one mesh, but for those that share one of these hubs or, leaf by leaf, one of these stars.
    Within(&'a Faces, Option<(&'a Hubs, &'a [StarCenters])>),
    /// Against another mesh.
    Between([&'a Faces; 2], &'a FaceTree),
}

struct UnitSearch<'a> {
    search: FaceSearch<'a>,
    tree: &'a FaceTree,
    other: &'a FaceTree,
    /// For each branch on the way down, the other tree's leaves that it overlaps.
    neighbours: Vec<Branch>,
    candidates: Vec<[u32; 2]>,
    found: &'a mut Vec<FacePair>,
}

impl FaceSearch<'_> {
    /// Appends the pairs of one [unit](FaceTree::unit) of `tree`.
    pub fn run(self, tree: &FaceTree, unit: usize, found: &mut Vec<FacePair>) {
        let other = if let Self::Between(_, other) = self { other } else { tree };
        let (neighbours, candidates) = (Vec::with_capacity(32), Vec::with_capacity(BATCH + LANES * LANES));
        let mut search = UnitSearch { search: self, tree, other, neighbours, candidates, found };
        let window = search.window(tree.unit(unit));
        other.collect(other.root(), &window, &mut search.neighbours);
        search.visit(tree.unit(unit), 0);
        self.test(&mut search.candidates, search.found);
    }

    #[inline(never)]
    fn test(self, candidates: &mut Vec<[u32; 2]>, found: &mut Vec<FacePair>) {
        for [a, b] in candidates.drain(..) {
            let (faces, kind) = match self {
                Self::Within(_, Some((hubs, _))) if hubs.of(a).is_shared_with(hubs.of(b)) => continue,
                Self::Within(faces, _) => ([a.min(b), a.max(b)], pair::within(faces, a, b)),
                Self::Between(meshes, _) => ([a, b], pair::between(meshes, a, b)),
            };
            found.extend(kind.map(|kind| FacePair { faces: faces.map(|face| face as usize), kind }));
        }
    }
}

impl<'a> UnitSearch<'a> {
    fn window(&self, branch: Branch) -> Window<'a> {
        match self.search {
            FaceSearch::Within(..) => self.tree.window(branch),
            FaceSearch::Between(..) => Window { hub: Hub::NONE, first: 0, ..self.tree.window(branch) },
        }
    }

    /// The branch's neighbours are those from `from` on.
    fn visit(&mut self, branch: Branch, from: usize) {
        let Some(children) = branch.children() else { return self.visit_leaf(branch.start, from) };
        let end = self.neighbours.len();
        for child in children {
            let (window, mut kept) = (self.window(child), end);
            self.neighbours.extend_from_within(from..end);
            for index in from..end {
                let neighbour = self.neighbours[index];
                self.neighbours[kept] = neighbour;
                kept += usize::from(self.other.is_wanted(neighbour, &window));
            }
            self.neighbours.truncate(kept);
            self.visit(child, end);
            self.neighbours.truncate(end);
        }
    }

    fn visit_leaf(&mut self, leaf: usize, from: usize) {
        /// Row by row, the lanes after the row's own.
        const LATER: u64 = 0x0080_c0e0_f0f8_fcfe;
        let ours = &self.tree.leaves[leaf];
        for &Branch { node, start, .. } in &self.neighbours[from..] {
            let (theirs, bounds) = (&self.other.leaves[start], &self.other.nodes[node].bounds);
            let mut bits = match self.search {
                FaceSearch::Within(_, Some((_, stars))) => {
                    let (our_stars, their_stars) = (&stars[leaf], &stars[start]);
                    ours.overlapping_pairs(theirs, bounds, |lane| our_stars.shared(lane, their_stars))
                }
                _ => ours.overlapping_pairs(theirs, bounds, |_| 0),
            };
            if matches!(self.search, FaceSearch::Within(..)) && start == leaf {
                bits &= LATER;
            }
            self.candidates.extend(members(bits).map(|bit| [ours.faces[bit / LANES], theirs.faces[bit % LANES]]));
            if self.candidates.len() >= BATCH {
                self.search.test(&mut self.candidates, self.found);
            }
        }
    }
}
