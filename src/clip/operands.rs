//! From operands and their fill rules to edges, and to the arrangement that an operation selects from.

use std::ops::Range;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use super::engine::arrangement::Arrangement;
use super::engine::cascade::{self, Member};
use super::engine::extract::Outline;
use super::engine::id::{Id, SupportId, VertexId};
use super::engine::kernel::Kernel;
use super::engine::linework::{Definition, Edge, Linework, Vertex, WindingLayer};
use super::engine::shortcut::side;
use super::engine::support::Support;
use super::operation::Operation;
use super::region::Fill;
use crate::number::Sign;
use crate::place::Heading;
use crate::primitive::{End, Point};

/// So many rings are likely to be a map, whose neighbours share borders.
const MANY_RINGS: usize = 8;
/// Fewer shapes than this cannot bury many crossings.
const MANY_SHAPES: usize = 32;

/// The operands of one operation.
#[derive(Debug, Default)]
pub struct Operands {
    /// Ranges of supports.
    pub rings: Vec<Range<usize>>,
    /// Ranges of rings.
    pub polygons: Vec<Range<usize>>,
    pub list: Vec<OperandContent>,
}

#[derive(Clone, Debug)]
pub enum OperandContent {
    /// A range of polygons.
    Rings(Range<usize>, Fill),
    /// The boundary of an earlier result.
    Exact(Linework),
}

impl Fill {
    /// Whether a winding number is filled, for a rule that asks nothing else.
    #[inline]
    pub(super) fn holds(self, winding: i32) -> bool {
        match self {
            Self::AnyPolygon | Self::ShellMinusHoles | Self::EvenOdd => winding % 2 != 0,
            Self::NonZero => winding != 0,
            Self::Positive => winding > 0,
            Self::Negative => winding < 0,
        }
    }

    pub(super) fn is_by_polygon(self) -> bool {
        matches!(self, Self::AnyPolygon | Self::ShellMinusHoles)
    }
}

/// Adds the edges of a ring, or of a line if the layer is [`WindingLayer::None`].
pub fn add_path(kernel: &dyn Kernel, supports: Range<usize>, layer: WindingLayer, linework: &mut Linework) {
    let Linework { vertices, edges, .. } = linework;
    let (first_vertex, first_edge, all) = (vertices.len(), edges.len(), kernel.supports());
    let mut is_oriented = true;
    let end_of = |support: SupportId, end: End| match all[support] {
        Support::Segment(ends) => {
            Some(Vertex { point: ends[end as usize], definition: Definition::End { support, end, is_float: true } })
        }
        _ => kernel.end(support, end),
    };
    for support in supports.clone().map(SupportId::new) {
        if let Support::Segment([from, to]) = all[support]
            && layer != WindingLayer::None
        {
            let start = vertices
                .add(Vertex { point: from, definition: Definition::End { support, end: End::First, is_float: true } });
            let (ends, is_rightward) =
                ([start, VertexId::new(start.get() + 1)], (from.x < to.x) | ((from.x == to.x) & (from.y < to.y)));
            edges.push(Edge { support, ends, range: None, is_rightward, heading: Heading::Forward, layer });
            continue;
        }
        is_oriented = false;
        let (start, mut first) = (vertices.len(), end_of(support, End::First));
        if layer != WindingLayer::None && first.as_ref().is_some_and(|vertex| vertex.cost() > 1) {
            let before = if support.get() == supports.start { supports.end } else { support.get() } - 1;
            first = first.into_iter().chain(end_of(SupportId::new(before), End::Last)).min_by_key(Vertex::cost);
        }
        vertices.extend(first);
        if let Support::Round(_) = all[support] {
            vertices.extend(kernel.extremes(support));
        }
        let edge = |from| {
            let ends = [from, from + 1].map(VertexId::new);
            Edge { support, ends, range: None, is_rightward: true, heading: Heading::Forward, layer }
        };
        edges.extend((start..vertices.len()).map(edge));
        if layer == WindingLayer::None {
            // A line's edges need not be joined, so each has an end of its own.
            match (end_of(support, End::Last), edges.last_mut()) {
                (None, Some(last)) => last.ends[1] = VertexId::new(start),
                (end, _) => vertices.extend(end),
            }
        }
    }
    let own = &mut edges.as_mut_slice()[first_edge..];
    if let Some(last) = own.last_mut().filter(|_| layer != WindingLayer::None) {
        last.ends[1] = VertexId::new(first_vertex);
    }
    if is_oriented {
        return;
    }
    for edge in own.iter_mut().filter(|edge| all[edge.support].span().is_none()) {
        edge.is_rightward = kernel.compare(&vertices[edge.ends[0]], &vertices[edge.ends[1]]).is_lt();
    }
}

/// Which of these supports are in pairs that are one segment, run both ways. Those change no winding
/// number. A pair is missed if another segment takes its slot, which costs only time.
fn shared_borders(kernel: &dyn Kernel, range: Range<usize>) -> Vec<bool> {
    let supports = &kernel.supports().as_slice()[range.clone()];
    let bits = (4 * supports.len()).next_power_of_two().ilog2().max(1);
    // An `Option` would double the table, and each miss of the cache counts here.
    let empty = supports.len() as u32;
    let (mut slots, mut is_shared) = (vec![empty; 1 << bits], vec![false; supports.len()]);
    let with_slot = |(number, support): (u32, &Support)| {
        let (Support::Segment([from, to]) | Support::Straight([from, to])) = support else { return None };
        let mix = |hash: u64, part: f64| (hash.rotate_left(26) ^ part.to_bits()).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        let hash = |end: &Point| [end.x, end.y].into_iter().fold(0, mix);
        Some((number, (hash(from).wrapping_add(hash(to)) >> (64 - bits)) as u32))
    };
    let end = |number: u32, end| kernel.end(SupportId::new(range.start + number as usize), end);
    let joins = |a, b| end(a, End::Last).zip(end(b, End::First)).is_some_and(|(a, b)| kernel.are_equal(&a, &b));
    let are_reverse = |a: u32, b: u32| match (&supports[a as usize], &supports[b as usize]) {
        (Support::Segment(ends), Support::Segment([from, to])) => *ends == [*to, *from],
        _ => joins(a, b) && joins(b, a),
    };
    // Hashed beforehand, so that those misses can overlap.
    let mut straight = Vec::with_capacity(supports.len());
    straight.extend((0..).zip(supports).filter_map(with_slot));
    for (number, slot) in straight {
        let slot = &mut slots[slot as usize];
        let other = std::mem::replace(slot, number);
        if other != empty && are_reverse(number, other) {
            (*slot, is_shared[number as usize], is_shared[other as usize]) = (empty, true, true);
        }
    }
    is_shared
}

/// The way that a ring winds, if its supports alone show it to be simple: it is one circle, or it is a
/// polygon that turns one way at every corner and goes rightward and back just once.
fn simple_turn(supports: &[Support], ring: &Linework) -> Option<Sign> {
    if let [Support::Round(round)] = supports {
        return Some(round.turn);
    }
    let mut turns = supports.iter().zip(supports.iter().cycle().skip(1)).map(|pair| match pair {
        (Support::Segment(edge), Support::Segment([_, next])) => side(*edge, *next),
        _ => Sign::Zero,
    });
    let turn = turns.next().filter(|&first| !first.is_zero() && turns.all(|turn| turn == first))?;
    (ring.edges.windows(2).filter(|pair| pair[0].is_rightward != pair[1].is_rightward).count() <= 2).then_some(turn)
}

impl Operands {
    pub fn rings_of(&self, polygons: &Range<usize>) -> Range<usize> {
        let polygons = &self.polygons[polygons.clone()];
        polygons.first().zip(polygons.last()).map_or(0..0, |(first, last)| first.start..last.end)
    }

    fn supports_of(&self, rings: Range<usize>) -> Range<usize> {
        let rings = &self.rings[rings];
        rings.first().zip(rings.last()).map_or(0..0, |(first, last)| first.start..last.end)
    }

    pub fn add_rings(&self, kernel: &dyn Kernel, rings: Range<usize>, layer: WindingLayer, linework: &mut Linework) {
        let count = self.supports_of(rings.clone()).len();
        linework.edges.reserve(count);
        linework.vertices.reserve(count);
        self.rings[rings].iter().for_each(|ring| add_path(kernel, ring.clone(), layer, linework));
    }

    /// As [`Self::add_rings`], less the borders that many rings share.
    fn add_unshared(&self, kernel: &dyn Kernel, rings: Range<usize>, layer: WindingLayer, linework: &mut Linework) {
        if rings.len() < MANY_RINGS {
            return self.add_rings(kernel, rings, layer, linework);
        }
        let supports = self.supports_of(rings.clone());
        let is_shared = shared_borders(kernel, supports.clone());
        for ring in rings {
            let first = linework.edges.len();
            self.add_rings(kernel, ring..ring + 1, layer, linework);
            linework.edges.extract_if(first.., |edge| is_shared[edge.support.get() - supports.start]).for_each(drop);
        }
    }

    /// The boundary of what some rings fill, by a rule that asks only for their winding number.
    fn filled(&self, kernel: &dyn Kernel, rings: Range<usize>, holds: &dyn Fn(i32) -> bool) -> Linework {
        let mut linework = Linework::default();
        self.add_rings(kernel, rings.clone(), WindingLayer::First, &mut linework);
        if let [ring] = &self.rings[rings]
            && let Some(turn) = simple_turn(&kernel.supports().as_slice()[ring.clone()], &linework)
            && holds(turn as i32)
        {
            if turn == Sign::Negative {
                linework.edges.reverse();
                linework.edges.iter_mut().for_each(|edge| edge.heading = Heading::Backward);
            }
            return linework.into_noded();
        }
        let arrangement = Arrangement::new(kernel, linework, 1);
        arrangement.boundary(&arrangement.select(|windings| holds(windings[0])))
    }

    /// Edges whose winding number is positive on what a rule of signs fills, if the shapes overlap deeply and
    /// all wind one way. Their winding numbers then never cancel, so they can be filled one by one and united.
    fn united_by_sign(&self, kernel: &dyn Kernel, polygons: &Range<usize>, fill: Fill) -> Option<Linework> {
        let rings = self.rings_of(polygons);
        if rings.len() < MANY_SHAPES || !matches!(fill, Fill::NonZero | Fill::Positive | Fill::Negative) {
            return None;
        }
        let shapes = match &self.polygons[polygons.clone()] {
            [_] => rings.map(|ring| ring..ring + 1).collect(),
            several => several.to_vec(),
        };
        let members = shapes.iter().enumerate().map(|(number, rings)| self.member_of(kernel, number, rings.clone()));
        let mut members: Vec<_> = members.filter(|member| member.edges > 0).collect();
        if !cascade::overlap_deeply(&members) {
            return None;
        }
        let [is_positive, is_negative] = [false; 2].map(AtomicBool::new);
        let is_mixed = || is_positive.load(Relaxed) && is_negative.load(Relaxed);
        let holds = |winding: i32| {
            if winding != 0 {
                (if winding > 0 { &is_positive } else { &is_negative }).store(true, Relaxed);
            }
            fill.holds(winding)
        };
        let boundary = |number: usize| {
            if is_mixed() { Linework::default() } else { self.filled(kernel, shapes[number].clone(), &holds) }
        };
        let united = cascade::unite(kernel, &mut members, &boundary);
        (!is_mixed()).then_some(united)
    }

    fn is_plain(&self, polygons: &Range<usize>, fill: Fill) -> bool {
        match fill {
            Fill::AnyPolygon => polygons.len() <= 1,
            Fill::ShellMinusHoles => self.rings_of(polygons).len() <= 1 && polygons.len() <= 1,
            _ => true,
        }
    }

    /// Edges that wind once round an operand, and meet only at their ends.
    fn boundary(&self, kernel: &dyn Kernel, content: &OperandContent) -> Linework {
        let (linework, layers) = match content {
            OperandContent::Exact(linework) => return linework.clone(),
            OperandContent::Rings(polygons, fill) if self.is_plain(polygons, *fill) => {
                let Some(united) = self.united_by_sign(kernel, polygons, *fill) else {
                    return self.filled(kernel, self.rings_of(polygons), &|winding| fill.holds(winding));
                };
                (united, 1)
            }
            OperandContent::Rings(polygons, fill) if polygons.len() == 1 => {
                let (rings, mut all) = (self.rings_of(polygons), Linework::default());
                for ring in rings.clone() {
                    all.append(
                        self.filled(kernel, ring..ring + 1, &|winding| fill.holds(winding))
                            .in_layer(if ring == rings.start { WindingLayer::First } else { WindingLayer::Second }),
                    );
                }
                (all, 2)
            }
            OperandContent::Rings(..) => (self.united(kernel, std::slice::from_ref(content)), 1),
        };
        let arrangement = Arrangement::new(kernel, linework, layers);
        arrangement.boundary(
            &arrangement.select(|windings| windings[0] > 0 && windings.get(1).is_none_or(|&holes| holes == 0)),
        )
    }

    fn member(&self, kernel: &dyn Kernel, number: usize, content: &OperandContent) -> Member {
        match content {
            OperandContent::Exact(linework) => {
                Member::new(number, linework.edges.iter().map(|edge| &kernel.supports()[edge.support]))
            }
            OperandContent::Rings(polygons, _) => self.member_of(kernel, number, self.rings_of(polygons)),
        }
    }

    fn member_of(&self, kernel: &dyn Kernel, number: usize, rings: Range<usize>) -> Member {
        Member::new(number, kernel.supports().as_slice()[self.supports_of(rings)].iter())
    }

    /// Edges whose winding number is positive on the union of some operands, and zero elsewhere.
    fn united(&self, kernel: &dyn Kernel, contents: &[OperandContent]) -> Linework {
        let mut parts = Vec::new();
        for content in contents {
            match content {
                OperandContent::Rings(polygons, fill) if fill.is_by_polygon() => {
                    parts.extend(polygons.clone().map(|polygon| OperandContent::Rings(polygon..polygon + 1, *fill)));
                }
                _ => parts.push(content.clone()),
            }
        }
        let members = parts.iter().enumerate().map(|(number, part)| self.member(kernel, number, part));
        let mut members: Vec<_> = members.filter(|member| member.edges > 0).collect();
        cascade::unite(kernel, &mut members, &|number| self.boundary(kernel, &parts[number]))
    }

    /// Adds the union of some operands as one layer, and gives the rule that fills it.
    pub fn add_layer(
        &self,
        kernel: &dyn Kernel,
        contents: &[OperandContent],
        layer: WindingLayer,
        linework: &mut Linework,
    ) -> Fill {
        match contents {
            [OperandContent::Rings(polygons, fill)] if self.is_plain(polygons, *fill) => {
                if let Some(united) = self.united_by_sign(kernel, polygons, *fill) {
                    linework.append(united.in_layer(layer));
                    return Fill::Positive;
                }
                self.add_unshared(kernel, self.rings_of(polygons), layer, linework);
                *fill
            }
            _ => {
                linework.append(self.united(kernel, contents).in_layer(layer));
                Fill::Positive
            }
        }
    }

    /// The first operand as one layer and the union of the others as a second, with their rules.
    pub fn first_and_rest(&self, kernel: &dyn Kernel) -> (Arrangement, [Fill; 2]) {
        let ((first, rest), mut linework) = (self.list.split_at(self.list.len().min(1)), Linework::default());
        // Room for both, and for as many crossings as edges, which costs nothing until it is used.
        linework.edges.reserve(kernel.supports().len());
        linework.vertices.reserve(2 * kernel.supports().len());
        let fills = [(first, WindingLayer::First), (rest, WindingLayer::Second)]
            .map(|(contents, layer)| self.add_layer(kernel, contents, layer, &mut linework));
        (Arrangement::new(kernel, linework, 2), fills)
    }

    pub fn combine(&self, kernel: &dyn Kernel, operation: Operation) -> Outline {
        let (arrangement, fills) = match operation {
            _ if self.list.len() == 2 => self.first_and_rest(kernel),
            Operation::Difference => self.first_and_rest(kernel),
            Operation::Intersection | Operation::Xor if self.list.len() > 2 => {
                let mut members: Vec<_> = self
                    .list
                    .iter()
                    .enumerate()
                    .map(|(number, content)| self.member(kernel, number, content))
                    .collect();
                let keeps = |windings: &[i32]| operation.keeps(windings[0] > 0, windings[1] > 0);
                let boundary = |number: usize| self.boundary(kernel, &self.list[number]);
                (cascade::fold(kernel, &mut members, &boundary, &keeps), [Fill::Positive; 2])
            }
            _ => {
                let mut linework = Linework::default();
                let fill = self.add_layer(kernel, &self.list, WindingLayer::First, &mut linework);
                let arrangement = Arrangement::new(kernel, linework, 1);
                return arrangement.outline(&arrangement.select(|windings| fill.holds(windings[0])));
            }
        };
        arrangement.outline(
            &arrangement.select(|windings| operation.keeps(fills[0].holds(windings[0]), fills[1].holds(windings[1]))),
        )
    }
}
