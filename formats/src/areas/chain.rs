//! Which loose lines make up which outline. Only their order and direction are found here.

use std::collections::{HashMap, HashSet};

use bezout::Point;
use bezout::sort::sort;

use super::gaps::{DisjointSets, growing, near_pairs};
use crate::gap::{Gap, distance, rounding_of};

/// Two loose ends are taken for a gap, and not for the ends of unrelated lines such as centre lines, if
/// they are nearer than this share of the lengths of their chains. So three sides of a square have a gap.
const GAP_SHARE: f64 = 0.17;

/// An open line.
pub struct LooseLine {
    /// Points along it, from its start to its end.
    pub samples: Vec<Point>,
    /// How far each end may be from where it was meant to be.
    pub slack: f64,
}

/// A line taken in one direction. It also names the end at which that leaves.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct DirectedLine {
    pub line: usize,
    pub is_reversed: bool,
}

impl DirectedLine {
    fn both(line: usize) -> [Self; 2] {
        [false, true].map(|is_reversed| Self { line, is_reversed })
    }

    fn twin(self) -> Self {
        Self { is_reversed: !self.is_reversed, ..self }
    }

    fn index(self) -> usize {
        2 * self.line + usize::from(self.is_reversed)
    }
}

/// What a line that is drawn twice means.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Repeats {
    /// An accident of drafting.
    Drop,
    /// A boundary that goes out and back.
    Keep,
}

#[derive(Default)]
pub struct Chains {
    /// Each outline as a closed walk, which may touch itself.
    pub outlines: Vec<Vec<DirectedLine>>,
    /// The lines that lead to a loose end.
    pub open: Vec<usize>,
    /// How many lines divide an outline, and how many repeat another.
    pub inner: usize,
    pub repeated: usize,
    /// The width of each gap that was joined.
    pub joined: Vec<f64>,
    /// The narrowest gap that is left, and a line that ends there.
    pub gap: Option<(Gap, usize)>,
}

/// Chains lines whose ends agree, and then those whose ends are within `join`.
pub fn chain(lines: &[LooseLine], join: Option<f64>, repeats: Repeats) -> Chains {
    let mut network = Network::new(lines);
    let mut chains = Chains::default();
    if repeats == Repeats::Drop {
        chains.repeated = network.drop_repeats();
    }
    if let Some(limit) = join {
        chains.joined = network.join(limit);
    }
    let loose = network.loose_ends();
    chains.open = network.prune();
    chains.gap = network.narrowest_gap(&loose, &chains.open, chains.open.len() + chains.repeated == lines.len());
    while network.is_live.contains(&true) {
        let outlines = network.take_outlines();
        chains.inner += network.drop_dividers(&outlines) + network.prune().len();
        chains.outlines.extend(outlines);
    }
    chains
}

/// The lines as a graph, whose nodes are the sets of ends that meet.
struct Network<'a> {
    lines: &'a [LooseLine],
    nodes: DisjointSets,
    /// Whether each line is still to be placed.
    is_live: Vec<bool>,
}

impl<'a> Network<'a> {
    fn new(lines: &'a [LooseLine]) -> Self {
        let mut network = Self { lines, nodes: DisjointSets::new(2 * lines.len()), is_live: vec![true; lines.len()] };
        // Equal ends are merged first, so that many at one point are not compared in pairs.
        let (mut seen, mut ends, mut reaches) = (HashMap::new(), Vec::new(), Vec::<(Point, f64)>::new());
        for end in network.ends() {
            let point = network.sample(end, 0);
            let at = *seen.entry([point.x, point.y].map(|x| (x + 0.0).to_bits())).or_insert_with(|| {
                ends.push(end.index());
                reaches.push((point, 0.0));
                ends.len() - 1
            });
            reaches[at].1 = reaches[at].1.max(lines[end.line].slack);
            network.nodes.merge(ends[at], end.index());
        }
        near_pairs(&reaches).into_iter().for_each(|(_, [a, b])| network.nodes.merge(ends[a], ends[b]));
        network
    }

    fn live(&self) -> Vec<usize> {
        (0..self.lines.len()).filter(|&line| self.is_live[line]).collect()
    }

    fn ends(&self) -> Vec<DirectedLine> {
        self.live().into_iter().flat_map(DirectedLine::both).collect()
    }

    fn sample(&self, from: DirectedLine, number: usize) -> Point {
        let samples = &self.lines[from.line].samples;
        samples[if from.is_reversed { samples.len() - 1 - number } else { number }]
    }

    fn length(&self, line: usize) -> f64 {
        self.lines[line].samples.windows(2).map(|ends| distance(ends[0], ends[1])).sum()
    }

    fn node(&mut self, end: DirectedLine) -> usize {
        self.nodes.find(end.index())
    }

    /// The lines that leave each node.
    fn stars(&mut self) -> Vec<Vec<DirectedLine>> {
        let mut stars = vec![Vec::new(); 2 * self.lines.len()];
        self.ends().into_iter().for_each(|end| stars[self.node(end)].push(end));
        stars
    }

    fn loose_ends(&mut self) -> Vec<DirectedLine> {
        self.stars().into_iter().filter(|star| star.len() == 1).flatten().collect()
    }

    /// Drops each line that runs along an earlier one, or has no length to speak of.
    fn drop_repeats(&mut self) -> usize {
        let (mut between, mut count) = (HashMap::<_, Vec<DirectedLine>>::new(), 0);
        for line in 0..self.lines.len() {
            let [forward, backward] = DirectedLine::both(line);
            let (start, end, own) = (self.node(forward), self.node(backward), &self.lines[line]);
            let directed = if start <= end { forward } else { backward };
            let earlier = between.entry([start.min(end), start.max(end), own.samples.len()]).or_default();
            let repeats = |other: &DirectedLine| {
                let reach = 2.0 * (own.slack + self.lines[other.line].slack);
                (0..own.samples.len()).all(|at| distance(self.sample(directed, at), self.sample(*other, at)) <= reach)
            };
            if (start == end && self.length(line) <= 2.0 * own.slack) || earlier.iter().any(repeats) {
                self.is_live[line] = false;
                count += 1;
            } else {
                earlier.push(directed);
            }
        }
        count
    }

    fn gap(&self, ends: [DirectedLine; 2]) -> Option<Gap> {
        // A straight line cannot close on itself.
        let is_flat = ends[0].line == ends[1].line && self.lines[ends[0].line].samples.len() == 2;
        (!is_flat).then(|| Gap(ends.map(|end| self.sample(end, 0))))
    }

    /// Joins loose ends in pairs, the nearest first.
    fn join(&mut self, limit: f64) -> Vec<f64> {
        let (mut loose, mut widths) = (self.loose_ends(), Vec::new());
        for reach in growing(limit.min(self.span(&loose))) {
            let points = loose.iter().map(|&end| self.sample(end, 0));
            let points: Vec<_> = points.map(|point| (point, reach / 2.0 + rounding_of(point))).collect();
            let mut is_free = vec![true; loose.len()];
            for (width, [a, b]) in near_pairs(&points) {
                if is_free[a] && is_free[b] && self.gap([loose[a], loose[b]]).is_some() {
                    (is_free[a], is_free[b]) = (false, false);
                    self.nodes.merge(loose[a].index(), loose[b].index());
                    widths.push(width);
                }
            }
            loose = loose.into_iter().zip(is_free).filter_map(|(end, is_free)| is_free.then_some(end)).collect();
        }
        widths
    }

    /// No two of `ends` are further apart than this.
    fn span(&self, ends: &[DirectedLine]) -> f64 {
        ends.iter().map(|&end| 2.0 * distance(self.sample(end, 0), self.sample(ends[0], 0))).fold(0.0, f64::max)
    }

    /// Takes away the lines that lead to a loose end, and gives them.
    fn prune(&mut self) -> Vec<usize> {
        let (stars, mut pruned) = (self.stars(), Vec::new());
        let mut degrees: Vec<_> = stars.iter().map(Vec::len).collect();
        let mut tips: Vec<_> = (0..stars.len()).filter(|&node| degrees[node] == 1).collect();
        while let Some(tip) = tips.pop() {
            let Some(&end) = stars[tip].iter().find(|end| self.is_live[end.line]) else { continue };
            self.is_live[end.line] = false;
            pruned.push(end.line);
            let next = self.node(end.twin());
            degrees[next] -= 1;
            tips.extend((degrees[next] == 1).then_some(next));
        }
        sort(&mut pruned);
        pruned
    }

    /// Which nodes `lines` connect.
    fn components(&mut self, lines: impl Iterator<Item = usize>) -> DisjointSets {
        let mut components = DisjointSets::new(2 * self.lines.len());
        for [start, end] in lines.map(DirectedLine::both) {
            components.merge(self.node(start), self.node(end));
        }
        components
    }

    /// Where nothing is closed, any two loose ends will do.
    fn narrowest_gap(&mut self, loose: &[DirectedLine], open: &[usize], takes_any: bool) -> Option<(Gap, usize)> {
        let (mut chains, mut lengths) = (self.components(open.iter().copied()), vec![0.0; 2 * self.lines.len()]);
        for &line in open {
            lengths[chains.find(self.node(DirectedLine::both(line)[0]))] += self.length(line);
        }
        let mut limit = |end| if takes_any { f64::MAX } else { GAP_SHARE * lengths[chains.find(self.node(end))] };
        let limits: Vec<_> = loose.iter().map(|&end| limit(end)).collect();
        growing(self.span(loose)).find_map(|reach| {
            let points: Vec<_> =
                loose.iter().zip(&limits).map(|(&end, &limit)| (self.sample(end, 0), reach.min(limit))).collect();
            near_pairs(&points)
                .into_iter()
                .find_map(|(_, [a, b])| Some((self.gap([loose[a], loose[b]])?, loose[a].line)))
        })
    }

    /// Takes one outline from each component. Where lines meet in even numbers, all are part of it. Where three
    /// meet, as at a wall between two rooms, it is the way round the outside.
    fn take_outlines(&mut self) -> Vec<Vec<DirectedLine>> {
        let live = self.live();
        let (mut components, mut stars) = (self.components(live.iter().copied()), self.stars());
        let mut members = vec![Vec::new(); stars.len()];
        live.into_iter().for_each(|line| members[components.find(self.node(DirectedLine::both(line)[0]))].push(line));
        let outline = |lines: Vec<usize>| {
            let mut ends = lines.iter().copied().flat_map(DirectedLine::both);
            if ends.all(|end| stars[self.node(end)].len() % 2 == 0) {
                return self.take_circuit(lines[0], &mut stars);
            }
            let walk = self.outer_walk(&lines, &stars);
            walk.iter().for_each(|step| self.is_live[step.line] = false);
            walk
        };
        members.into_iter().filter(|lines| !lines.is_empty()).map(outline).collect()
    }

    /// One walk through all of a component: Hierholzer, "Ueber die Möglichkeit, einen Linienzug ohne Wiederholung
    /// und ohne Unterbrechung zu umfahren", Mathematische Annalen 6, 1873.
    fn take_circuit(&mut self, line: usize, stars: &mut [Vec<DirectedLine>]) -> Vec<DirectedLine> {
        let (mut trail, mut walk) = (vec![DirectedLine { line, is_reversed: false }], Vec::new());
        while let Some(&step) = trail.last() {
            self.is_live[step.line] = false;
            let star = &mut stars[self.node(step.twin())];
            match std::iter::from_fn(|| star.pop()).find(|end| self.is_live[end.line]) {
                Some(next) => trail.push(next),
                None => walk.extend(trail.pop()),
            }
        }
        walk.reverse();
        walk
    }

    /// Drops the lines that lead from one node of an outline to another, and counts them. What hangs from only one
    /// may be a hole.
    fn drop_dividers(&mut self, outlines: &[Vec<DirectedLine>]) -> usize {
        let mut live = self.live();
        let mut components = self.components(live.iter().copied());
        let mut touches = vec![0; 2 * self.lines.len()];
        let nodes: HashSet<_> = outlines.iter().flatten().map(|&step| self.node(step)).collect();
        nodes.into_iter().for_each(|node| touches[components.find(node)] += 1);
        live.retain(|&line| touches[components.find(self.node(DirectedLine::both(line)[0]))] > 1);
        live.iter().for_each(|&line| self.is_live[line] = false);
        live.len()
    }

    /// Of the two faces beside the leftmost line, the one with the larger area.
    fn outer_walk(&mut self, lines: &[usize], stars: &[Vec<DirectedLine>]) -> Vec<DirectedLine> {
        let leftmost = |line: usize| self.lines[line].samples.iter().map(|point| point.x).fold(f64::INFINITY, f64::min);
        let least = lines.iter().map(|&line| leftmost(line)).fold(f64::INFINITY, f64::min);
        let firsts: Vec<_> =
            lines.iter().copied().filter(|&line| leftmost(line) == least).flat_map(DirectedLine::both).collect();
        let (mut best, mut walked) = ((-1.0, Vec::new()), HashSet::new());
        for first in firsts {
            let (mut step, mut walk) = (first, Vec::new());
            while walked.insert(step.index()) {
                walk.push(step);
                let node = self.node(step.twin());
                step = self.next_around(step.twin(), &stars[node]);
            }
            let area = self.area(&walk);
            if area > best.0 || best.1.is_empty() {
                best = (area, walk);
            }
        }
        best.1
    }

    fn next_around(&self, from: DirectedLine, star: &[DirectedLine]) -> DirectedLine {
        let key = |end: DirectedLine| {
            let (start, next) = (self.sample(end, 0), self.sample(end, 1));
            // Angles that are all positive sort as their bits do.
            ((libm::atan2(next.y - start.y, next.x - start.x) + 4.0).to_bits(), end.index())
        };
        star.iter().copied().min_by_key(|&end| (key(end) <= key(from), key(end))).unwrap_or(from)
    }

    fn area(&self, walk: &[DirectedLine]) -> f64 {
        let term = |step: &DirectedLine| {
            let (origin, samples) = (self.sample(walk[0], 0), self.lines[step.line].samples.windows(2));
            let area: f64 =
                samples.map(|ends| (ends[0].x + ends[1].x - 2.0 * origin.x) * (ends[1].y - ends[0].y)).sum();
            if step.is_reversed { -area } else { area }
        };
        walk.iter().map(term).sum::<f64>().abs()
    }
}
