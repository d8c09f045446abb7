//! The fourth stage: faces, and their winding numbers.
//!
//! Within a connected component, winding numbers are carried across edges from cycle to cycle. One
//! vertical line then finds the component's outer cycle, and the face that it lies in.

use std::ops::Range;

use super::id::{CycleId, EdgeId, FaceId, HalfEdgeId, Id, List};
use super::kernel::Kernel;
use super::linework::{Edge, Linework};
use super::node::Noded;
use super::ray::{Coordinate, Passage, Vertical};
use super::support::{SpanSupport, exactly, last_side, mix};
use super::tree::Tree;
use crate::algebra::Algebraic;
use crate::number::FloatBall;
use crate::place::Heading;
use crate::primitive::End;

/// Where between two x a line is put. It is no simple fraction, so that it misses the vertices of a grid.
const SHARE: f64 = 0.437_291_653_8;

/// Which winding number an edge counts toward, if any.
pub type LayerOf<'a> = &'a dyn Fn(&Edge) -> Option<usize>;

#[derive(Debug)]
pub struct Labels {
    /// The face on the left of each half-edge that stands for its equals.
    pub faces: List<HalfEdgeId, FaceId>,
    pub face_count: usize,
    /// For each face in turn, one for each layer.
    pub windings: Vec<i32>,
}

struct Component {
    /// Positions in the walk.
    halves: Range<usize>,
    cycles: Range<usize>,
    /// Once it is known, the cycle round its outside.
    outer: Option<CycleId>,
}

struct Labelling<'a> {
    kernel: &'a dyn Kernel,
    noded: &'a Noded,
    tree: &'a Tree,
    layers: usize,
    /// The half-edges, cycle by cycle and component by component.
    walk: Vec<HalfEdgeId>,
    cycles: List<HalfEdgeId, CycleId>,
    components: Vec<Component>,
    component_of: List<CycleId, u32>,
    /// For each cycle, the winding numbers on its left, less those of its component's first cycle.
    relative: Vec<i32>,
    faces: List<CycleId, FaceId>,
    face_count: usize,
    windings: Vec<i32>,
}

/// `tree` is over the edges as they were before they were cut.
pub fn label(
    kernel: &dyn Kernel,
    noded: &Noded,
    tree: &Tree,
    next: &List<HalfEdgeId, HalfEdgeId>,
    layers: usize,
    layer_of: LayerOf<'_>,
) -> Labels {
    let mut labelling = Labelling {
        kernel,
        noded,
        tree,
        layers,
        walk: Vec::with_capacity(next.len()),
        cycles: vec![CycleId::default(); next.len()].into(),
        components: Vec::new(),
        // Cycle zero stands for none.
        component_of: vec![0].into(),
        relative: vec![0; layers],
        faces: List::default(),
        face_count: 1,
        windings: vec![0; layers],
    };
    labelling.trace(next, layer_of);
    labelling.faces = vec![FaceId::UNBOUNDED; labelling.component_of.len()].into();
    let mut found = Vec::new();
    for component in 0..labelling.components.len() {
        if labelling.components[component].outer.is_none() {
            labelling.place(component, &mut found);
        }
    }
    let Labelling { cycles, faces, face_count, windings, .. } = labelling;
    Labels { faces: cycles.iter().map(|&cycle| faces[cycle]).collect(), face_count, windings }
}

impl Labelling<'_> {
    fn trace(&mut self, next: &List<HalfEdgeId, HalfEdgeId>, layer_of: LayerOf<'_>) {
        let (noded, layers, none) = (self.noded, self.layers, CycleId::default());
        let edges = &noded.linework.edges;
        let followers = noded.followers();
        for seed in edges.ids().filter(|&edge| noded.is_leader(edge)).map(|edge| edge.half(Heading::Forward)) {
            if self.cycles[seed] != none {
                continue;
            }
            let (start, first_cycle) = (self.walk.len(), self.component_of.len());
            self.trace_cycle(seed, next);
            self.relative.resize(self.relative.len() + layers, 0);
            let mut position = start;
            while let Some(&half) = self.walk.get(position) {
                position += 1;
                if self.cycles[half.twin()] != none {
                    continue;
                }
                let (left, right) = (self.cycles[half].get() * layers, self.relative.len());
                self.relative.extend_from_within(left..left + layers);
                // To cross a ring from its left to its right is to leave it.
                for &edge in [half.edge()].iter().chain(followers.get(half.edge())) {
                    if let Some(layer) = layer_of(&edges[edge]) {
                        let is_along = (noded.leader(edge) == half) == (edges[edge].heading == Heading::Forward);
                        self.relative[right + layer] -= if is_along { 1 } else { -1 };
                    }
                }
                self.trace_cycle(half.twin(), next);
            }
            let cycles = first_cycle..self.component_of.len();
            self.components.push(Component { halves: start..self.walk.len(), cycles, outer: None });
        }
    }

    #[inline]
    fn trace_cycle(&mut self, mut half: HalfEdgeId, next: &List<HalfEdgeId, HalfEdgeId>) {
        let cycle = self.component_of.add(self.components.len() as u32);
        while self.cycles[half] != cycle {
            self.cycles[half] = cycle;
            self.walk.push(half);
            half = next[half];
        }
    }

    fn edges_of(&self, component: usize) -> impl Iterator<Item = EdgeId> + Clone {
        let halves = self.walk[self.components[component].halves.clone()].iter();
        halves.filter(|half| half.heading() == Heading::Forward).map(|half| half.edge())
    }

    /// Goes down one line from a component, past every other that has no place yet.
    ///
    /// Below its lowest passage, the line is outside a component. The next passage below that is of a
    /// cycle of the face that the component lies in.
    fn place(&mut self, first: usize, found: &mut Vec<Passage>) {
        let (kernel, linework) = (self.kernel, &self.noded.linework);
        let some_edge = linework.edges[self.walk[self.components[first].halves.start].edge()].ends[0];
        let (x, mut start) = match abscissa(kernel, linework, self.edges_of(first)) {
            Some(x) => (x, None),
            None => {
                let [x, y] = kernel.coordinates(&linework.vertices[some_edge]).map(Coordinate::new);
                (x, Some(y))
            }
        };
        let line = Vertical { kernel, linework, x };
        let (mut waiting, mut component) = (Vec::new(), first);
        loop {
            let (outer, below) = match start.take() {
                // It lies along the line, so it has just one cycle.
                Some(y) => {
                    let below = self.highest(&line, y.rounded, found, &|passage| line.compare_to(passage, &y).is_lt());
                    (CycleId::new(self.components[component].cycles.start), below)
                }
                None => {
                    self.passages_of(component, &line, found);
                    let lowest = found.drain(..).min_by(|a, b| line.compare(a, b)).expect("the line crosses it");
                    let is_below = |passage: &Passage| {
                        self.component_of[self.cycles[passage.half]] as usize != component
                            && line.compare(passage, &lowest).is_lt()
                    };
                    let is_alone = self.components.len() == 1;
                    let below =
                        if is_alone { None } else { self.highest(&line, lowest.height.high(), found, &is_below) };
                    (self.cycles[lowest.half.twin()], below)
                }
            };
            self.components[component].outer = Some(outer);
            match below.map(|cycle| self.component_of[cycle] as usize) {
                Some(next) if self.components[next].outer.is_none() => {
                    waiting.push((std::mem::replace(&mut component, next), below))
                }
                _ => break self.settle(component, below),
            }
        }
        waiting.into_iter().rev().for_each(|(component, below)| self.settle(component, below));
    }

    fn passages_of(&self, component: usize, line: &Vertical<'_>, found: &mut Vec<Passage>) {
        found.clear();
        // Only a few components can be so large, so each may look at all that is on the line.
        if self.components[component].halves.len() < (self.walk.len() / 16).max(256) {
            return self.edges_of(component).for_each(|edge| line.passages(edge, found));
        }
        self.tree.near(&line.below(f64::INFINITY), &mut |input| {
            let is_own =
                |piece: &EdgeId| self.component_of[self.cycles[piece.half(Heading::Forward)]] as usize == component;
            near_pieces(self.kernel, self.noded, input, line.x.rounded)
                .filter(is_own)
                .for_each(|piece| line.passages(piece, found));
        });
    }

    /// The cycle above the highest passage that `is_below` accepts.
    fn highest(
        &self,
        line: &Vertical<'_>,
        top: f64,
        found: &mut Vec<Passage>,
        is_below: &dyn Fn(&Passage) -> bool,
    ) -> Option<CycleId> {
        let (noded, mut new) = (self.noded, Vec::new());
        found.clear();
        self.tree.shoot(line.below(top), |input, ray| {
            near_pieces(self.kernel, noded, input, line.x.rounded).for_each(|piece| line.passages(piece, &mut new));
            found.extend(new.drain(..).filter(is_below));
            line.keep_highest(found, ray);
        });
        found.pop().map(|passage| self.cycles[passage.half])
    }

    /// Gives a component its faces, once that of a cycle beside its outside is known.
    fn settle(&mut self, component: usize, beside: Option<CycleId>) {
        let (Component { cycles, outer, .. }, layers) = (&self.components[component], self.layers);
        let (outer, around) = (outer.unwrap_or_default(), beside.map_or(FaceId::UNBOUNDED, |cycle| self.faces[cycle]));
        self.faces[outer] = around;
        for cycle in cycles.clone().filter(|&cycle| cycle != outer.get()) {
            self.faces[CycleId::new(cycle)] = FaceId::new(self.face_count);
            self.face_count += 1;
            for layer in 0..layers {
                let rise = self.relative[cycle * layers + layer] - self.relative[outer.get() * layers + layer];
                self.windings.push(self.windings[around.get() * layers + layer] + rise);
            }
        }
    }
}

/// The pieces of an input edge that are in the graph, less some that cannot reach `x`.
pub fn near_pieces<'a>(
    kernel: &dyn Kernel,
    noded: &'a Noded,
    input: EdgeId,
    x: f64,
) -> impl Iterator<Item = EdgeId> + use<'a> {
    let (Linework { vertices, edges, .. }, mut pieces) = (&noded.linework, noded.pieces(input));
    let count = pieces.len();
    let first = pieces.next().unwrap_or_default().get();
    let (all, mut range) = (&edges.as_slice()[first..first + count], 0..count);
    if count > 1 && kernel.supports()[all[0].support].span().is_none() {
        let sense = if all[0].is_rightward { 1.0 } else { -1.0 };
        range.start = all.partition_point(|piece| sense * vertices[piece.ends[1]].point.x < sense * x);
        range.end = all.partition_point(|piece| sense * vertices[piece.ends[0]].point.x <= sense * x);
    }
    range.map(move |index| EdgeId::new(first + index)).filter(|&piece| noded.is_leader(piece))
}

/// A rational strictly between the x of two points of connected edges, unless all have one x.
fn abscissa(
    kernel: &dyn Kernel,
    linework: &Linework,
    edges: impl Iterator<Item = EdgeId> + Clone,
) -> Option<Coordinate> {
    let edges = edges.map(|edge| &linework.edges[edge]);
    let between = |a: FloatBall, b: FloatBall| {
        let x = a.middle * (1.0 - SHARE) + b.middle * SHARE;
        ((a.high() < x && x < b.low()) || (b.high() < x && x < a.low())).then(|| Coordinate::float(x))
    };
    let x_of = |vertex| FloatBall::around(linework.vertices[vertex].point.x);
    let spans = edges.clone().filter_map(|edge| Some((edge, kernel.supports()[edge.support].span()?)));
    let in_floats = edges.clone().find_map(|edge| between(x_of(edge.ends[0]), x_of(edge.ends[1]))).or_else(|| {
        spans.clone().filter(|(_, span)| !span.control.is_empty()).find_map(|(edge, span)| {
            let [first, last] = [End::First, End::Last].map(|end| edge.enclosure(span, end));
            let t = first + (last - first) * FloatBall::exact(SHARE);
            let [x, _, weight] = mix(last_side(&span.homogeneous(exactly(Default::default())), t), t);
            between(x_of(edge.ends[0]), x / weight)
        })
    });
    in_floats.or_else(|| {
        let x_of = |vertex| kernel.coordinates(&linework.vertices[vertex])[0].clone();
        let first = x_of(edges.clone().next()?.ends[0]);
        let unless_first = |x: Algebraic| Some(x).filter(|x| *x != first);
        let at_end = |edge: &Edge| unless_first(x_of(edge.ends[0])).or_else(|| unless_first(x_of(edge.ends[1])));
        // A span that is not vertical takes one x at most as often as its degree.
        let inside = |(edge, span): (&Edge, &SpanSupport)| {
            let [start, mut last] = [End::First, End::Last].map(|end| edge.parameter(span, end).on_span());
            (0..span.own().degree()).find_map(|_| {
                last = Algebraic::Rational(start.rational_before(&last));
                unless_first(last.through(span.own().coordinate(0)))
            })
        };
        let other = edges.clone().find_map(at_end).or_else(|| spans.clone().find_map(inside))?;
        let x = if first < other { first.rational_before(&other) } else { other.rational_before(&first) };
        Some(Coordinate::new(Algebraic::Rational(x)))
    })
}
