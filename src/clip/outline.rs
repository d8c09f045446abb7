//! The operands' rings, cut into pieces.

use std::ops::Range;

use super::piece::{Bow, Piece, turn};
use super::vertex::Vertex;
use super::{Fill, Region, Ring};
use crate::{ArcDefinition, Axis, Curve, Heading, Operand, Scalar, Shape, Sign};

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
