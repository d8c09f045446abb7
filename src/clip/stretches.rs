//! The edges of a result: the engine's edges, joined where they follow one curve past no junction.

use std::cmp::Ordering;
use std::ops::Range;

use super::catalog::Entries;
use super::engine::extract::Outline;
use super::engine::id::{EdgeId, Id, SupportId};
use super::engine::linework::{Edge, Vertex};
use super::engine::shortcut::side;
use super::engine::support::Support;
use crate::freeform::AlgebraicParameter;
use crate::place::Heading;
use crate::primitive::{End, Point};
use crate::sort::sort_by;
use crate::span::{Closure, SpanRef};

/// Consecutive edges of one path. In a ring they may wrap round from its last edge to its first.
#[derive(Clone, Copy, Debug)]
pub struct Stretch {
    pub first: EdgeId,
    pub last: EdgeId,
    path: u32,
}

/// An exact result.
#[derive(Clone, Debug, Default)]
pub struct Stretches {
    pub outline: Outline,
    /// Path by path, as in the outline. Lists of lists would take two more allocations for each polygon.
    pub all: Vec<Stretch>,
    /// Ranges of stretches.
    paths: Vec<Range<usize>>,
    /// Ranges of paths: polygons of rings, or one group of lines.
    groups: Vec<Range<usize>>,
}

impl Stretches {
    /// In the order of [`arrange`], but that curves are told apart only once they are rounded.
    pub fn of_polygons(entries: &Entries, outline: Outline) -> Self {
        let key = |&stretch: &Stretch| {
            let [from, to] = ends(&outline, stretch);
            let start = |edge: EdgeId| outline.linework.vertices[outline.linework.edges[edge].ends_in_order()[0]].point;
            let is_arc = stretch.first != stretch.last
                && matches!(entries.supports[outline.linework.edges[stretch.first].support], Support::Round(_));
            [if is_arc { edges(&outline, stretch).map(start).fold(from.point, least) } else { from.point }, to.point]
        };
        let mut all = Vec::with_capacity(outline.linework.edges.len());
        let ring = |path| {
            let start = join(entries, &outline, path, &mut all).start;
            if let [first, .., last] = all[start..]
                && continues(entries, &outline, [last.last, first.first])
            {
                all[start].first = last.first;
                all.pop();
            }
            (start_at_least(&mut all[start..], key, |_, _| Ordering::Equal), start..all.len())
        };
        let (mut rings, mut groups): (Vec<_>, _) =
            ((0..outline.paths.len()).map(ring).collect(), outline.polygons.clone());
        groups.iter().for_each(|own| sort_by(&mut rings[own.start + 1..own.end], |a, b| by_start(a.0, b.0)));
        sort_by(&mut groups, |a, b| by_start(rings[a.start].0, rings[b.start].0));
        Self { outline, all, paths: rings.into_iter().map(|(_, range)| range).collect(), groups }
    }

    pub fn of_lines(entries: &Entries, outline: Outline) -> Self {
        let (mut all, lines) = (Vec::with_capacity(outline.linework.edges.len()), 0..outline.paths.len());
        let paths = lines.clone().map(|path| join(entries, &outline, path, &mut all)).collect();
        Self { outline, all, paths, groups: vec![lines] }
    }

    /// Polygons of rings, or one group of lines.
    pub fn groups(&self) -> impl ExactSizeIterator<Item = impl ExactSizeIterator<Item = &[Stretch]> + Clone> + Clone {
        self.groups.iter().map(|own| self.paths[own.clone()].iter().map(|path| &self.all[path.clone()]))
    }

    pub fn lines(&self) -> impl ExactSizeIterator<Item = &[Stretch]> + Clone {
        self.paths.iter().map(|path| &self.all[path.clone()])
    }

    #[inline(always)]
    pub fn edge(&self, id: EdgeId) -> &Edge {
        &self.outline.linework.edges[id]
    }

    #[inline(always)]
    pub fn ends(&self, stretch: Stretch) -> [&Vertex; 2] {
        ends(&self.outline, stretch)
    }

    /// For a stretch of a free-form curve, its range on each span, in the curve's order.
    pub fn spans(&self, entries: &Entries, stretch: Stretch) -> Vec<(SupportId, [AlgebraicParameter; 2])> {
        let mut edges: Vec<_> = edges(&self.outline, stretch).map(|edge| self.edge(edge)).collect();
        if edges[0].heading == Heading::Backward {
            edges.reverse();
        }
        let range = |edges: &[&Edge]| {
            let span = entries.supports[edges[0].support].span()?;
            Some((
                edges[0].support,
                [edges[0].parameter(span, End::First), edges[edges.len() - 1].parameter(span, End::Last)],
            ))
        };
        edges.chunk_by(|a, b| a.support == b.support).filter_map(range).collect()
    }
}

fn edges(outline: &Outline, stretch: Stretch) -> impl Iterator<Item = EdgeId> {
    let path = &outline.paths[stretch.path as usize];
    let after = |edge: &EdgeId| EdgeId::new(if edge.get() + 1 == path.end { path.start } else { edge.get() + 1 });
    std::iter::successors(Some(stretch.first), move |edge| (*edge != stretch.last).then(|| after(edge)))
}

#[inline(always)]
fn ends(outline: &Outline, stretch: Stretch) -> [&Vertex; 2] {
    let (vertices, edges) = (&outline.linework.vertices, &outline.linework.edges);
    [&vertices[edges[stretch.first].ends_in_order()[0]], &vertices[edges[stretch.last].ends_in_order()[1]]]
}

/// Adds the stretches of a path, and gives their range.
fn join(entries: &Entries, outline: &Outline, path: usize, all: &mut Vec<Stretch>) -> Range<usize> {
    let start = all.len();
    for edge in outline.paths[path].clone().map(EdgeId::new) {
        match all[start..].last_mut() {
            Some(stretch) if continues(entries, outline, [stretch.last, edge]) => stretch.last = edge,
            _ => all.push(Stretch { first: edge, last: edge, path: path as u32 }),
        }
    }
    start..all.len()
}

#[inline(always)]
fn continues(entries: &Entries, outline: &Outline, pair: [EdgeId; 2]) -> bool {
    let [edge, next] = pair.map(|edge| &outline.linework.edges[edge]);
    (edge.support == next.support
        || (entries.has_curves && entries.origins[edge.support] == entries.origins[next.support]))
        && edge.heading == next.heading
        && !outline.is_junction[next.ends_in_order()[0]]
        && runs_on(entries, if edge.heading == Heading::Forward { [edge, next] } else { [next, edge] })
}

/// Whether the parameter runs on from one edge of a curve into another. At a loop it need not.
fn runs_on(entries: &Entries, [earlier, later]: [&Edge; 2]) -> bool {
    let [Some(span), Some(next)] = [earlier, later].map(|edge| entries.supports[edge.support].span()) else {
        return earlier.support == later.support;
    };
    if earlier.support == later.support {
        return span.advances() || earlier.parameter(span, End::Last) == later.parameter(span, End::First);
    }
    let SpanRef { chain, index } = span.source();
    let index = index + 1;
    let index = if chain.closure == Closure::Seamless { index % chain.spans.len() } else { index };
    earlier.reaches(End::Last) && later.reaches(End::First) && next.source().index == index
}

/// By x and then y.
#[inline]
pub fn order(a: Point, b: Point) -> Ordering {
    a.x.total_cmp(&b.x).then_with(|| a.y.total_cmp(&b.y))
}

pub fn least(a: Point, b: Point) -> Point {
    if order(b, a).is_lt() { b } else { a }
}

/// Starts each ring with its least edge, and sorts the holes and the polygons by theirs. So the order is
/// a function of the shape alone. `key` gives an edge's start, or its leftmost point if it is an arc that
/// has that inside, and then its end. Two curves can agree in those, and then `tie` orders them.
pub fn arrange<T>(polygons: &mut Vec<Vec<Vec<T>>>, key: impl Fn(&T) -> [Point; 2], tie: impl Fn(&T, &T) -> Ordering) {
    let rotate = |mut ring: Vec<T>| (start_at_least(&mut ring, &key, &tie), ring);
    let mut keyed = Vec::with_capacity(polygons.len());
    for mut rings in polygons.drain(..) {
        let mut holes: Vec<_> = rings.drain(1..).map(rotate).collect();
        sort_by(&mut holes, |a, b| by_start(a.0, b.0).then_with(|| tie(&a.1[0], &b.1[0])));
        let (least, shell) = rotate(rings.swap_remove(0));
        rings.extend([shell].into_iter().chain(holes.into_iter().map(|(_, hole)| hole)));
        keyed.push((least, rings));
    }
    sort_by(&mut keyed, |a, b| by_start(a.0, b.0).then_with(|| tie(&a.1[0][0], &b.1[0][0])));
    polygons.extend(keyed.into_iter().map(|(_, rings)| rings));
}

/// Gives the key of the edge that then comes first.
fn start_at_least<T>(ring: &mut [T], key: impl Fn(&T) -> [Point; 2], tie: impl Fn(&T, &T) -> Ordering) -> [Point; 2] {
    let (position, least) = (ring.iter().map(key).enumerate())
        .min_by(|a, b| order(a.1[0], b.1[0]).then_with(|| tie(&ring[a.0], &ring[b.0])))
        .unwrap_or_default();
    ring.rotate_left(position);
    least
}

/// First edges all lead to the right of their least points, so their chords are in order bottom up.
fn by_start(mine: [Point; 2], theirs: [Point; 2]) -> Ordering {
    let is_open = |[from, to]: [Point; 2]| from != to && from.validate().and(to.validate()).is_ok();
    order(mine[0], theirs[0]).then_with(|| match (is_open(mine), is_open(theirs)) {
        (true, true) => Ordering::from(side(theirs, mine[1])).then(order(mine[1], theirs[1])),
        (mine, theirs) => mine.cmp(&theirs),
    })
}
