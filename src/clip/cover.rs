//! Which operands cover a face, kept up to date as pieces are crossed.

use super::outline::Outline;
use super::piece::Piece;
use super::{Fill, Operation};
use crate::Heading;

/// For each operand a winding number, or a set in [`Painter::sets`]. Zero is uncovered either way.
#[derive(Clone, Copy, Debug, Default)]
pub struct Cover([isize; 2]);

/// The way in which a piece is crossed.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Step {
    Up,
    Down,
}

pub struct Painter {
    operation: Operation,
    fills: [(Fill, usize); 2],
    /// The nodes of binary tries over polygon numbers; node 0 is the empty set. A face needs the
    /// set of polygons that it is in, and tries share all but one path with their neighbour's.
    sets: Vec<[isize; 2]>,
}

impl Painter {
    pub fn new<S>(operation: Operation, outline: &Outline<'_, S>) -> Self {
        Self { operation, fills: outline.fills, sets: vec![[0; 2]] }
    }

    /// The cover on the far side of `piece`.
    #[inline]
    pub fn cross<S>(&mut self, Cover(mut cover): Cover, piece: &Piece<'_, S>, step: Step) -> Cover {
        let (own, (fill, polygons)) = (&mut cover[piece.operand as usize], self.fills[piece.operand as usize]);
        *own = match fill {
            Fill::AnyPolygon => self.toggle(*own, piece.polygon, polygons.next_power_of_two().ilog2()),
            Fill::EvenOdd => *own ^ 1,
            _ if (piece.rightward == Heading::Forward) == (step == Step::Up) => *own + 1,
            _ => *own - 1,
        };
        Cover(cover)
    }

    /// Whether a face is part of the result.
    #[inline]
    pub fn keeps(&self, Cover(cover): Cover) -> bool {
        let is_in =
            |operand: usize| cover[operand] > 0 || (cover[operand] < 0 && self.fills[operand].0 == Fill::NonZero);
        self.operation.keeps(is_in(0), is_in(1))
    }

    /// The set with `member` added or taken out. At depth 0 a set is just 0 or 1.
    fn toggle(&mut self, set: isize, member: usize, depth: u32) -> isize {
        if depth == 0 {
            return set ^ 1;
        }
        let mut halves = self.sets[set as usize];
        halves[member & 1] = self.toggle(halves[member & 1], member >> 1, depth - 1);
        if halves == [0; 2] {
            return 0;
        }
        self.sets.push(halves);
        self.sets.len() as isize - 1
    }
}
