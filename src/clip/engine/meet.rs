//! The first stage: every point that two edges have in common.
//!
//! Crossings, touches, T and V junctions and the ends of overlaps all come out alike, as a point and
//! where it is on each edge.

use std::cmp::Ordering;
use std::ops::Range;

use super::copies::Copies;
use super::envelope::is_upper;
use super::id::{EdgeId, Id, SupportId, VertexId};
use super::kernel::{Kernel, SharedPoint, SupportHits};
use super::linework::{Definition, Edge, Linework, Vertex};
use super::shortcut::{Fan, are_side_by_side, side};
use super::support::Support;
use super::tree::{PairScope, Scene, Tree};
use crate::freeform::AlgebraicParameter;
use crate::number::Sign;
use crate::parallel::tasks;
use crate::place::{Pass, Site, round};
use crate::primitive::{Axis, End, Point};
use crate::shape::Form;

/// The leaves that one task takes. It is fixed, so that the findings do not depend on the threads.
const LEAVES_OF_A_TASK: usize = 1024;

/// A vertex inside an edge.
#[derive(Clone, Debug)]
pub struct Cut {
    pub edge: EdgeId,
    pub vertex: VertexId,
    /// If the edge is on a span.
    pub parameter: Option<Box<AlgebraicParameter>>,
}

#[derive(Default)]
pub struct Findings {
    /// The points inside both edges, numbered on from the linework's vertices.
    pub crossings: Vec<Vertex>,
    /// For each of those, the turn from the earlier edge to the later, where that is known.
    pub turns: Vec<Sign>,
    pub cuts: Vec<Cut>,
    /// Pairs of vertices that are one point.
    pub equal: Vec<[VertexId; 2]>,
    /// Edges that may run along another.
    pub overlapping: Vec<EdgeId>,
}

/// Where a point is on an edge that holds it.
enum EdgePosition {
    At(VertexId),
    Inside(Option<Box<AlgebraicParameter>>),
}

/// `is_noded` marks supports whose edges are known to meet only at the ends of both. It may be empty.
pub fn find(kernel: &dyn Kernel, linework: &Linework, tree: &Tree, is_noded: &[bool]) -> Findings {
    let scene = Scene::new(linework, kernel);
    let new_search = || Search::new(kernel, scene, is_noded);
    let task = |leaves: Range<usize>| {
        let mut search = new_search();
        for leaf in leaves {
            // One thread takes all the tasks as one, and must pick the same copy to define a vertex.
            if leaf % LEAVES_OF_A_TASK == 0 {
                search = Search { found: search.found, ..new_search() };
            }
            tree.pairs(scene, leaf, PairScope::Unnoded, |a, b| search.pair([a.min(b), a.max(b)]));
        }
        search.found
    };
    let (leaves, mut own) = (tree.leaf_count(), new_search());
    if scene.has_curves {
        linework.edges.ids().filter(|&edge| !tree.is_noded(edge)).for_each(|edge| own.itself(edge));
    }
    let mut found = own.found;
    if leaves <= LEAVES_OF_A_TASK || rayon::current_num_threads() == 1 {
        found.append(task(0..leaves), linework);
    } else {
        let start = |number: usize| leaves.min(number * LEAVES_OF_A_TASK);
        let all = tasks(leaves.div_ceil(LEAVES_OF_A_TASK), &|number| task(start(number)..start(number + 1)));
        all.into_iter().for_each(|more| found.append(more, linework));
    }
    found
}

impl Findings {
    fn append(&mut self, mut more: Self, linework: &Linework) {
        if self.cuts.is_empty() && self.equal.is_empty() && self.overlapping.is_empty() {
            *self = more;
            return;
        }
        for cut in more.cuts.iter_mut().filter(|cut| cut.vertex.get() >= linework.vertices.len()) {
            cut.vertex = VertexId::new(cut.vertex.get() + self.crossings.len());
        }
        self.crossings.append(&mut more.crossings);
        self.turns.append(&mut more.turns);
        self.cuts.append(&mut more.cuts);
        self.equal.append(&mut more.equal);
        self.overlapping.append(&mut more.overlapping);
    }
}

struct Search<'a> {
    kernel: &'a dyn Kernel,
    scene: Scene<'a>,
    is_noded: &'a [bool],
    found: Findings,
    /// The last supports' hits, which the other stretches of a circle soon ask for again.
    hits: SupportHits,
    hits_of: Option<[SupportId; 2]>,
    copies: Copies,
}

impl<'a> Search<'a> {
    fn new(kernel: &'a dyn Kernel, scene: Scene<'a>, is_noded: &'a [bool]) -> Self {
        Self {
            kernel,
            scene,
            is_noded,
            found: Findings::default(),
            hits: SupportHits::default(),
            hits_of: None,
            copies: Copies::default(),
        }
    }

    #[inline(always)]
    fn edge(&self, id: EdgeId) -> (&'a Edge, &'a Support) {
        let edge = &self.scene.edges[id];
        (edge, &self.scene.supports[edge.support])
    }

    #[inline(always)]
    fn vertex(&self, id: VertexId) -> &'a Vertex {
        &self.scene.vertices[id]
    }

    #[inline(always)]
    fn itself(&mut self, edge: EdgeId) {
        if self.edge(edge).1.span().is_some_and(|span| !span.advances()) {
            self.by_kernel([edge; 2]);
        }
    }

    #[inline(always)]
    fn pair(&mut self, pair: [EdgeId; 2]) {
        let ((a, of_a), (b, of_b)) = (self.edge(pair[0]), self.edge(pair[1]));
        if let (Support::Segment(first), Support::Segment(second)) = (of_a, of_b) {
            let ([a_left, a_right], [b_left, b_right]) = (a.left_and_right(), b.left_and_right());
            // Edges on the two sides of a vertex meet only there.
            if a_right != b_left && a_left != b_right {
                self.segments(pair, [*first, *second], a_left == b_left || a_right == b_right);
            }
        } else if a.support != b.support
            && !self.are_noded(pair)
            && !self.meet_only_at_an_end(pair)
            && !are_side_by_side([of_a, of_b])
        {
            self.by_kernel(pair);
        }
    }

    fn segments(&mut self, pair: [EdgeId; 2], [first, second]: [[Point; 2]; 2], share_a_vertex: bool) {
        let of_second = [side(first, second[0]), side(first, second[1])];
        if of_second == [Sign::Zero; 2] {
            return self.on_one_curve(pair);
        }
        if share_a_vertex || of_second[0] == of_second[1] {
            return;
        }
        let (a, b) = (self.edge(pair[0]).0, self.edge(pair[1]).0);
        // Neighbours on a map mostly just have a corner in common.
        if let Some(theirs) = of_second.iter().position(|side| side.is_zero())
            && let Some(mine) = first.iter().position(|&end| end == second[theirs])
            && let ends = [a.ends[mine], b.ends[theirs]]
            && ends.iter().all(|&end| self.vertex(end).point == first[mine] && self.vertex(end).is_float())
        {
            return self.found.equal.push(ends);
        }
        let of_first = [side(second, first[0]), side(second, first[1])];
        if of_first[0] == of_first[1] {
            return;
        }
        let supports = [a.support, b.support];
        let at_end = |which: usize, end: End| Vertex {
            point: [first, second][which][end as usize],
            definition: Definition::End { support: supports[which], end, is_float: true },
        };
        let crossing = |point, is_float| Vertex {
            point,
            definition: Definition::Crossing { supports, pass: Pass::toward(of_first[1]), is_float },
        };
        let vertex = match (of_first, of_second) {
            ([Sign::Zero, _], _) => at_end(0, End::First),
            ([_, Sign::Zero], _) => at_end(0, End::Last),
            (_, [Sign::Zero, _]) => at_end(1, End::First),
            (_, [_, Sign::Zero]) => at_end(1, End::Last),
            _ if first[0].x == first[1].x && second[0].y == second[1].y => {
                crossing(Point::new(first[0].x, second[0].y), true)
            }
            _ if first[0].y == first[1].y && second[0].x == second[1].x => {
                crossing(Point::new(second[0].x, first[0].y), true)
            }
            _ => {
                let site = Site::Crossing(Form::Segment(&second[0], &second[1]), Pass::Touch);
                crossing(round(Form::Segment(&first[0], &first[1]), site).map(|part| part + 0.0), false)
            }
        };
        if let Some(on_first) = self.locate(pair[0], &vertex, None)
            && let Some(on_second) = self.locate(pair[1], &vertex, None)
        {
            self.record(pair, [on_first, on_second], || vertex, of_second[1]);
        }
    }

    /// Whether two edges are known to meet only at their ends, and floats say at which.
    fn are_noded(&mut self, pair: [EdgeId; 2]) -> bool {
        let [a, b] = pair.map(|edge| self.edge(edge).0);
        let is_known = |edge: &Edge| {
            self.is_noded.get(edge.support.get()) == Some(&true)
                && edge.ends.iter().all(|&end| self.vertex(end).is_float())
        };
        if !(is_known(a) && is_known(b)) {
            return false;
        }
        if cfg!(debug_assertions) {
            let mut afresh = Search::new(self.kernel, self.scene, &[]);
            afresh.pair(pair);
            assert!(afresh.found.cuts.is_empty() && afresh.found.overlapping.is_empty());
        }
        for ends in a.ends.into_iter().flat_map(|mine| b.ends.map(|theirs| [mine, theirs])) {
            if ends[0] != ends[1] && self.vertex(ends[0]).point == self.vertex(ends[1]).point {
                self.found.equal.push(ends);
            }
        }
        true
    }

    fn meet_only_at_an_end(&mut self, pair: [EdgeId; 2]) -> bool {
        let [(a, of_a), (b, of_b)] = pair.map(|edge| self.edge(edge));
        for [on_a, on_b] in [[End::Last, End::First], [End::First, End::Last], [End::First; 2], [End::Last; 2]] {
            let ends = [a.ends[on_a as usize], b.ends[on_b as usize]];
            if self.vertex(ends[0]).point == self.vertex(ends[1]).point
                && let Some(mine) = Fan::new(self.scene.vertices, a, of_a, on_a)
                && let Some(theirs) = Fan::new(self.scene.vertices, b, of_b, on_b)
                && mine.is_parted_from(&theirs)
            {
                self.found.equal.extend((ends[0] != ends[1]).then_some(ends));
                return true;
            }
        }
        false
    }

    #[inline(never)]
    fn by_kernel(&mut self, pair: [EdgeId; 2]) {
        let supports = pair.map(|edge| self.edge(edge).0.support);
        let mut hits = std::mem::take(&mut self.hits);
        if self.hits_of.replace(supports) != Some(supports) {
            hits.points.clear();
            hits.do_overlap = false;
            self.copies.hits(self.kernel, supports, &mut hits);
        }
        let has_span = pair.iter().any(|&edge| self.edge(edge).1.span().is_some());
        if hits.do_overlap && !has_span {
            self.on_one_curve(pair);
        } else {
            for SharedPoint { vertex, parameters, turn } in &hits.points {
                if let Some(first) = self.locate(pair[0], vertex, parameters[0].as_ref())
                    && let Some(second) = self.locate(pair[1], vertex, parameters[1].as_ref())
                {
                    self.record(pair, [first, second], || vertex.clone(), *turn);
                }
            }
            if hits.do_overlap {
                self.found.overlapping.extend(pair);
                self.ends_on_other(pair);
                self.ends_on_other([pair[1], pair[0]]);
            }
        }
        self.hits = hits;
    }

    /// Two edges of one line or circle.
    fn on_one_curve(&mut self, pair: [EdgeId; 2]) {
        let ((a, support), (b, of_b)) = (self.edge(pair[0]), self.edge(pair[1]));
        let (mine, theirs) = (a.left_and_right(), b.left_and_right());
        if let (Support::Round(first), Support::Round(second)) = (support, of_b)
            && is_upper(a, first) != is_upper(b, second)
        {
            let are_equal = |&[a, b]: &[VertexId; 2]| self.kernel.are_equal(self.vertex(a), self.vertex(b));
            let equal: Vec<_> = [[mine[0], theirs[0]], [mine[1], theirs[1]]].into_iter().filter(are_equal).collect();
            return self.found.equal.extend(equal);
        }
        let kernel = self.kernel;
        let vertices = self.scene.vertices;
        let order =
            |a, b| if a == b { Ordering::Equal } else { kernel.compare_on(support, &vertices[a], &vertices[b]) };
        for ends in [[mine[1], theirs[0]], [theirs[1], mine[0]]] {
            match order(ends[0], ends[1]) {
                Ordering::Less => return,
                Ordering::Equal => return self.found.equal.extend((ends[0] != ends[1]).then_some(ends)),
                Ordering::Greater => {}
            }
        }
        self.found.overlapping.extend(pair);
        for (end, inward) in [(0, Ordering::Greater), (1, Ordering::Less)] {
            match order(mine[end], theirs[end]) {
                Ordering::Equal => self.found.equal.push([mine[end], theirs[end]]),
                order if order == inward => {
                    self.found.cuts.push(Cut { edge: pair[1], vertex: mine[end], parameter: None })
                }
                _ => self.found.cuts.push(Cut { edge: pair[0], vertex: theirs[end], parameter: None }),
            }
        }
    }

    /// Where supports overlap, the ends of the overlap are hits. An edge may also end inside it.
    fn ends_on_other(&mut self, pair: [EdgeId; 2]) {
        let [(own, support), (other, its_support)] = pair.map(|edge| self.edge(edge));
        for end in [End::First, End::Last] {
            let (id, vertex) = (own.ends[end as usize], self.vertex(own.ends[end as usize]));
            let places: Vec<_> = match (support.span(), its_support.span()) {
                (Some(_), _) if own.reaches(end) => continue,
                (Some(mine), Some(theirs)) if mine.is_copy_of(theirs) && mine.advances() => {
                    vec![Some(own.parameter(mine, end).on(&theirs.own()))]
                }
                (_, theirs) => {
                    let found =
                        AlgebraicParameter::all_at(&self.kernel.chain(other.support), &self.kernel.coordinates(vertex));
                    found.into_iter().map(|parameter| theirs.map(|_| parameter)).collect()
                }
            };
            for parameter in places {
                if let Some(position) = self.locate(pair[1], vertex, parameter.as_ref()) {
                    self.record(pair, [EdgePosition::At(id), position], || vertex.clone(), Sign::Zero);
                }
            }
        }
    }

    /// Where a point of an edge's support is on the edge, if it is.
    #[inline(always)]
    fn locate(&self, id: EdgeId, vertex: &Vertex, parameter: Option<&AlgebraicParameter>) -> Option<EdgePosition> {
        let (edge, support) = self.edge(id);
        if let Some(parameter) = parameter {
            return locate_on_span(edge, parameter);
        }
        let [left, right] = edge.left_and_right();
        if let Support::Round(round) = support
            && self.is_on_other_half(vertex, edge, is_upper(edge, round))
        {
            return None;
        }
        match self.kernel.compare_on(support, vertex, self.vertex(left)) {
            Ordering::Less => None,
            Ordering::Equal => Some(EdgePosition::At(left)),
            Ordering::Greater => match self.kernel.compare_on(support, vertex, self.vertex(right)) {
                Ordering::Less => Some(EdgePosition::Inside(None)),
                Ordering::Equal => Some(EdgePosition::At(right)),
                Ordering::Greater => None,
            },
        }
    }

    /// A point of the edge itself is never past both its ends on the side away from its bulge, and
    /// every point of the circle's other half is.
    fn is_on_other_half(&self, vertex: &Vertex, edge: &Edge, is_upper: bool) -> bool {
        let away = if is_upper { Ordering::Less } else { Ordering::Greater };
        let ends = edge.ends.map(|end| self.vertex(end));
        let is_elsewhere = |end: &&Vertex| vertex.point.y.partial_cmp(&end.point.y) == Some(away.reverse());
        !ends.iter().any(is_elsewhere) && ends.iter().all(|end| self.kernel.compare_along(Axis::Y, vertex, end) == away)
    }

    #[inline(always)]
    fn record(&mut self, pair: [EdgeId; 2], positions: [EdgePosition; 2], vertex: impl FnOnce() -> Vertex, turn: Sign) {
        let found = &mut self.found;
        let id = match positions {
            [EdgePosition::At(a), EdgePosition::At(b)] => return found.equal.extend((a != b).then_some([a, b])),
            [EdgePosition::At(id), _] | [_, EdgePosition::At(id)] => id,
            _ => {
                found.crossings.push(vertex());
                found.turns.push(if pair[0] == pair[1] { Sign::Zero } else { turn });
                VertexId::new(self.scene.vertices.len() + found.crossings.len() - 1)
            }
        };
        for (edge, position) in pair.into_iter().zip(positions) {
            if let EdgePosition::Inside(parameter) = position {
                found.cuts.push(Cut { edge, vertex: id, parameter });
            }
        }
    }
}

fn locate_on_span(edge: &Edge, parameter: &AlgebraicParameter) -> Option<EdgePosition> {
    let inside = || Some(EdgePosition::Inside(Some(Box::new(parameter.clone()))));
    let Some(range) = &edge.range else {
        return parameter.end_of_span().map_or_else(inside, |end| Some(EdgePosition::At(edge.ends[end as usize])));
    };
    match (parameter.cmp(&range[0]), parameter.cmp(&range[1])) {
        (Ordering::Equal, _) => Some(EdgePosition::At(edge.ends[0])),
        (_, Ordering::Equal) => Some(EdgePosition::At(edge.ends[1])),
        (Ordering::Greater, Ordering::Less) => inside(),
        _ => None,
    }
}
