//! The boundary of the result as the sweep leaves it, and how it falls into shells and holes.

/// A connected part of the result, or of what is outside it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Face(usize);

/// A piece between two events, running with the result on its left.
#[derive(Clone, Debug)]
pub struct Strand {
    pub piece: usize,
    pub is_rightward: bool,
    /// Whether more than two strands meet at `to`.
    pub ends_at_junction: bool,
    pub from: usize,
    pub to: usize,
    /// The strand that goes on from `to`, round the same face.
    next: usize,
    face: Face,
}

#[derive(Debug)]
pub struct Boundary {
    /// In the order of the sweep.
    pub strands: Vec<Strand>,
    /// A union-find forest of faces. The first is the outer face.
    parents: Vec<Face>,
}

impl Boundary {
    pub fn with_capacity(strands: usize) -> Self {
        Self { strands: Vec::with_capacity(strands), parents: vec![Face::default()] }
    }

    pub fn new_face(&mut self) -> Face {
        let face = Face(self.parents.len());
        self.parents.push(face);
        face
    }

    /// Records that two faces have turned out to be one.
    #[inline]
    pub fn unite(&mut self, a: Face, b: Face) {
        if a != b {
            let (a, b) = (self.root(a), self.root(b));
            self.parents[a.0.max(b.0)] = Face(a.0.min(b.0));
        }
    }

    fn root(&mut self, mut face: Face) -> Face {
        while self.parents[face.0] != face {
            self.parents[face.0] = self.parents[self.parents[face.0].0];
            face = self.parents[face.0];
        }
        face
    }

    /// Begins a strand at its earlier vertex. [`Self::join`] gives it the rest.
    #[inline]
    pub fn start_strand(&mut self, piece: usize, vertex: usize, is_rightward: bool, face: Face) -> usize {
        let (from, to, next) = (vertex, vertex, 0);
        self.strands.push(Strand { piece, is_rightward, ends_at_junction: false, from, to, next, face });
        self.strands.len() - 1
    }

    /// Links the strands on the left of a vertex and those on its right, each from the bottom up.
    #[inline]
    pub fn join(&mut self, vertex: usize, left: &[usize], right: &[usize]) {
        for &strand in left {
            let strand = &mut self.strands[strand];
            *(if strand.is_rightward { &mut strand.to } else { &mut strand.from }) = vertex;
        }
        let count = left.len() + right.len();
        // Counter-clockwise, strands take turns to come in and to go out.
        let around = |index: usize| right.get(index).copied().unwrap_or_else(|| left[count - 1 - index]);
        for index in 0..count {
            let strand = &mut self.strands[around(index)];
            if strand.is_rightward == (index >= right.len()) {
                strand.next = around(index.checked_sub(1).unwrap_or(count - 1));
                strand.ends_at_junction = count > 2;
            }
        }
    }

    /// The polygons, each as its shell and then its holes, and each ring as its strands.
    ///
    /// Following a face keeps shells apart where they touch. A walk that comes back to a vertex has
    /// gone round a hole that touches there, so that loop is cut off as a ring of its own.
    pub fn polygons(&mut self, vertex_count: usize) -> Vec<Vec<Vec<usize>>> {
        let (mut rings, mut walk) = (Vec::<Vec<usize>>::new(), Vec::new());
        let (mut is_walked, mut is_on_walk) = (vec![false; self.strands.len()], vec![false; vertex_count]);
        for first in 0..self.strands.len() {
            let mut strand = first;
            while !std::mem::replace(&mut is_walked[strand], true) {
                let Strand { from, to, next, .. } = self.strands[strand];
                walk.push(strand);
                is_on_walk[from] = true;
                if is_on_walk[to] {
                    // This unmarks the vertices of the loop as it looks for its start.
                    let is_start = |&strand: &usize| {
                        is_on_walk[self.strands[strand].from] = false;
                        self.strands[strand].from == to
                    };
                    rings.push(walk.split_off(walk.iter().rposition(is_start).unwrap_or(0)));
                }
                strand = next;
            }
        }
        // The sweep meets a face's shell before any of its holes.
        rings.sort_by_cached_key(|ring| ring.iter().copied().min());
        let (mut polygons, mut polygon_of) = (Vec::new(), vec![None; self.parents.len()]);
        for mut ring in rings {
            // Start at the ring's first vertex in the sweep, which its first strand leaves or reaches.
            let first = (0..ring.len()).min_by_key(|&position| ring[position]).unwrap_or(0);
            let start = first + usize::from(!self.strands[ring[first]].is_rightward);
            ring.rotate_left(start);
            let polygon = *polygon_of[self.root(self.strands[ring[0]].face).0].get_or_insert(polygons.len());
            polygons.resize_with(polygons.len().max(polygon + 1), Vec::new);
            polygons[polygon].push(ring);
        }
        polygons
    }
}
