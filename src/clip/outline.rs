//! The operands' rings, cut into pieces.

use std::cmp::Ordering;
use std::ops::Range;

use super::piece::{Bow, HAS_LENGTH, Piece, height_over, turn};
use super::vertex::Vertex;
use super::{Fill, Region, Ring};
use crate::{ArcDefinition, Axis, Class, Curve, Heading, Operand, Scalar, Shape, Side, Sign, intersect};

#[derive(Debug)]
pub struct Outline<'a, S> {
    /// In the order of the rings.
    pub pieces: Vec<Piece<'a, S>>,
    /// First the corners, one for each piece: where its ring enters it. Then the sweep's crossings.
    pub vertices: Vec<Vertex<'a, S>>,
    /// The pieces of each ring.
    pub rings: Vec<Range<usize>>,
    /// Each operand's rule, and the number of its polygons.
    pub fills: [(Fill, usize); 2],
}

impl<'a, S: Scalar> Outline<'a, S> {
    /// From one operand or two. A missing one is empty.
    pub fn new(operands: &[&'a Region<S>]) -> Self {
        let edges = operands.iter().flat_map(|region| region.rings()).map(|ring| ring.edges().len()).sum();
        // Room for as many crossings as edges, which costs nothing until it is used.
        let (pieces, vertices) = (Vec::with_capacity(edges), Vec::with_capacity(2 * edges));
        let mut outline = Self { pieces, vertices, rings: Vec::new(), fills: Default::default() };
        for (region, operand) in operands.iter().zip([Operand::A, Operand::B]) {
            outline.fills[operand as usize] = (region.fill, region.polygons.len());
            for (number, polygon) in region.polygons.iter().enumerate() {
                polygon.rings.iter().for_each(|ring| outline.add_ring(ring, operand, number));
            }
        }
        outline
    }

    fn add_ring(&mut self, ring: &'a Ring<S>, operand: Operand, polygon: usize) {
        let first = self.pieces.len();
        for curve in ring.edges() {
            self.vertices.extend(start_of(curve));
            if turn(curve) != Sign::Zero {
                self.vertices.extend(curve.extremes(Axis::X).into_iter().map(|place| Vertex::computed(place, None)));
            }
            // `orient` fills in the rest, once the ring has all its corners.
            let (bow, rightward, ends, heights) = (Bow::Straight, Heading::Forward, [0; 2], [0.0; 2]);
            let piece = || Piece { curve, bow, rightward, operand, polygon, ends, heights };
            self.pieces.resize_with(self.vertices.len(), piece);
        }
        let end = self.pieces.len();
        (first..end).for_each(|piece| self.orient(piece, if piece + 1 == end { first } else { piece + 1 }));
        self.rings.push(first..end);
    }

    #[inline]
    fn orient(&mut self, from: usize, to: usize) {
        let (piece, start, end) = (&mut self.pieces[from], &self.vertices[from], &self.vertices[to]);
        let is_forward = start.compare(end).is_lt();
        (piece.rightward, piece.ends) =
            if is_forward { (Heading::Forward, [from, to]) } else { (Heading::Backward, [to, from]) };
        let (first, second) = (start.rounded.y, end.rounded.y);
        let [low, high] = if first < second { [first, second] } else { [second, first] };
        (piece.bow, piece.heights) = match turn(piece.curve) {
            Sign::Zero => (Bow::Straight, [low, high]),
            turn if (turn == Sign::Negative) == is_forward => (Bow::Up, [low, piece.curve.bounds().max.y]),
            _ => (Bow::Down, [piece.curve.bounds().min.y, high]),
        };
    }
}

#[inline]
fn start_of<S: Scalar>(curve: &Curve<S>) -> Option<Vertex<'_, S>> {
    match curve {
        Curve::Segment(segment) => Some(Vertex::given(&segment.ends()[0])),
        Curve::Arc(arc) => match arc.definition() {
            ArcDefinition::Through([start, ..]) | ArcDefinition::Bulge([start, _], _) => Some(Vertex::given(start)),
            _ => Some(Vertex::computed(arc.start()?, None)),
        },
        _ => None,
    }
}

impl<'a, S: Scalar> Outline<'a, S> {
    /// Whether a vertex that is between a piece's ends in the sweep's order is above that piece.
    #[inline(always)]
    pub fn height(&self, vertex: &Vertex<'a, S>, piece: usize) -> Ordering {
        let piece = &self.pieces[piece];
        if vertex.rounded.y < piece.heights[0] {
            Ordering::Less
        } else if vertex.rounded.y > piece.heights[1] {
            Ordering::Greater
        } else if let (Some(line), Some(point)) = (piece.segment(), vertex.as_given()) {
            height_over(line, point)
        } else {
            self.height_of_place(vertex, piece)
        }
    }

    #[inline(never)]
    fn height_of_place(&self, vertex: &Vertex<'a, S>, piece: &Piece<'a, S>) -> Ordering {
        self.past_both_ends(vertex, piece).unwrap_or_else(|| {
            let side = piece.curve.side_of_place(&vertex.place()).expect(HAS_LENGTH);
            match if piece.rightward == Heading::Forward { side } else { -side } {
                Side::Left => Ordering::Greater,
                Side::On => Ordering::Equal,
                Side::Right => Ordering::Less,
            }
        })
    }

    /// The height of a vertex that is beyond both ends of an arc, on the side away from its bow.
    /// Any other is level with the arc's own half of the circle, where the circle's sides decide.
    fn past_both_ends(&self, vertex: &Vertex<'a, S>, piece: &Piece<'a, S>) -> Option<Ordering> {
        let away = match piece.bow {
            Bow::Straight => return None,
            Bow::Up => Ordering::Less,
            Bow::Down => Ordering::Greater,
        };
        piece.ends.iter().all(|&end| vertex.compare_along(Axis::Y, &self.vertices[end]) == away).then_some(away)
    }

    /// The first point after `now` and before either's end where two neighbours cross or touch.
    #[inline(always)]
    pub fn next_meeting(&self, lower: usize, upper: usize, now: &Vertex<'a, S>) -> Option<Vertex<'a, S>> {
        let (below, above) = (&self.pieces[lower], &self.pieces[upper]);
        if below.heights[1] < above.heights[0] {
            return None;
        }
        let pair = [lower.min(upper), lower.max(upper)];
        match (below.segment(), above.segment()) {
            (Some(below), Some(above)) => {
                let do_swap = height_over(above, below[1]).is_gt() && height_over(below, above[1]).is_lt();
                do_swap.then(|| self.inner_hits(pair).next())?
            }
            _ if below.is_on_edge_of(above) => None,
            _ => self.next_bowed_meeting(pair, now),
        }
    }

    fn next_bowed_meeting(&self, pair: [usize; 2], now: &Vertex<'a, S>) -> Option<Vertex<'a, S>> {
        let is_on = |vertex: &Vertex<'a, S>, piece: &Piece<'a, S>| {
            vertex.compare(&self.vertices[piece.ends[1]]).is_lt() && self.past_both_ends(vertex, piece).is_none()
        };
        self.inner_hits(pair)
            .filter(|hit| hit.compare(now).is_gt() && pair.iter().all(|&piece| is_on(hit, &self.pieces[piece])))
            .min_by(Vertex::compare)
    }

    /// Hits at the end of an edge, and the ends of overlaps, are corners, which the sweep has anyway.
    fn inner_hits(&self, pair: [usize; 2]) -> impl Iterator<Item = Vertex<'a, S>> {
        let hits = intersect(self.pieces[pair[0]].curve, self.pieces[pair[1]].curve).points().enumerate();
        hits.filter(|(_, hit)| hit.class() == Class::X)
            .map(move |(number, hit)| Vertex::computed(hit.place(Operand::A), Some((pair, number))))
    }
}
