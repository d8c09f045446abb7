//! The pairs that the faces of one branch are in. Only a few hundred candidates are held at a time.

use super::faces::Faces;
use super::fans::Hubs;
use super::pair::{self, FacePair, Neighbours, PairKind};
use super::tree::{Branch, FaceTree, Hub, LANES, Lanes, Window};

/// How many candidates are tested together.
const BATCH: usize = 128;

#[derive(Clone, Copy)]
pub enum FaceSearch<'a> {
    /// Pairs in one mesh, but for those that share one of these hubs.
    Within(&'a Faces, Option<&'a Hubs>),
    /// Against another mesh.
    Between([&'a Faces; 2], &'a FaceTree),
}

/// Candidates by how many corners they share. In a mixed list, that would be a branch with no pattern.
struct Queues {
    waiting: [[Neighbours; BATCH + LANES * LANES]; 3],
    lengths: [usize; 3],
}

struct UnitSearch<'a> {
    search: FaceSearch<'a>,
    tree: &'a FaceTree,
    other: &'a FaceTree,
    /// For each branch on the way down, the other tree's leaves that it overlaps.
    neighbours: Vec<Branch>,
    queues: Queues,
    found: &'a mut Vec<FacePair>,
}

impl FaceSearch<'_> {
    /// Appends the pairs of one [unit](FaceTree::unit) of `tree`.
    pub fn run(self, tree: &FaceTree, unit: usize, found: &mut Vec<FacePair>) {
        let other = if let Self::Between(_, other) = self { other } else { tree };
        let queues = Queues { waiting: [[Neighbours::default(); _]; _], lengths: [0; _] };
        let mut search = UnitSearch { search: self, tree, other, neighbours: Vec::with_capacity(64), queues, found };
        let window = search.window(tree.unit(unit));
        other.collect(other.root(), &window, &mut search.neighbours);
        search.visit(tree.unit(unit), 0);
        if let Self::Within(faces, _) = self {
            search.queues.flush(faces, search.found);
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
            let theirs = &self.other.leaves[start];
            let bits = ours.overlapping_pairs(theirs, &self.other.nodes[node].bounds);
            let candidates = |bits| Lanes(bits).map(|bit| [ours.faces[bit / LANES], theirs.faces[bit % LANES]]);
            match self.search {
                FaceSearch::Within(faces, hubs) => {
                    self.queues.add(
                        faces,
                        hubs.filter(|_| ours.has_hub & theirs.has_hub),
                        candidates(if start == leaf { bits & LATER } else { bits }),
                        self.found,
                    );
                }
                FaceSearch::Between(meshes, _) => {
                    candidates(bits).for_each(|[a, b]| report([a, b], pair::between(meshes, a, b), self.found));
                }
            }
        }
    }
}

impl Queues {
    #[inline(always)]
    fn add(
        &mut self,
        faces: &Faces,
        hubs: Option<&Hubs>,
        candidates: impl Iterator<Item = [u32; 2]>,
        found: &mut Vec<FacePair>,
    ) {
        let [mut none, mut one, mut two] = self.lengths;
        for [a, b] in candidates {
            if hubs.is_some_and(|hubs| hubs.of(a).is_shared_with(hubs.of(b))) {
                continue;
            }
            // It is written to each queue and counted in one, so that the lengths stay in registers.
            let pair = Neighbours::new(faces, [a, b]);
            (self.waiting[0][none], self.waiting[1][one], self.waiting[2][two]) = (pair, pair, pair);
            let degree = pair.degree();
            (none, one, two) =
                (none + usize::from(degree == 0), one + usize::from(degree == 1), two + usize::from(degree == 2));
        }
        self.lengths = [none, one, two];
        if self.lengths.iter().sum::<usize>() >= BATCH {
            self.flush(faces, found);
        }
    }

    fn flush(&mut self, faces: &Faces, found: &mut Vec<FacePair>) {
        self.drain::<0>(faces, found);
        self.drain::<1>(faces, found);
        self.drain::<2>(faces, found);
    }

    #[inline(never)]
    fn drain<const DEGREE: usize>(&mut self, faces: &Faces, found: &mut Vec<FacePair>) {
        for pair in &self.waiting[DEGREE][..std::mem::take(&mut self.lengths[DEGREE])] {
            let [a, b] = pair.faces;
            report([a.min(b), a.max(b)], pair.kind::<DEGREE>(faces), found);
        }
    }
}

#[inline(always)]
fn report([a, b]: [u32; 2], kind: Option<PairKind>, found: &mut Vec<FacePair>) {
    if let Some(kind) = kind {
        found.push(FacePair { faces: [a as usize, b as usize], kind });
    }
}
