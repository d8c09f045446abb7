//! Everything that an answer says, as plain data that can be compared.

use bezout::{Class, Contact, Direction, Ends, Hit, LineRelation, Operand, Point, Scalar, Shape, Sides, intersect};

#[derive(Clone, Debug, PartialEq)]
pub enum Summary {
    Point {
        point: Point,
        parameters: [Option<f64>; 2],
        contact: Contact,
        multiplicity: Option<u32>,
        ends: Ends,
        class: Class,
        sides: [Sides; 2],
    },
    Overlap {
        points: [Option<Point>; 2],
        parameters: [[Option<f64>; 2]; 2],
        direction: Direction,
    },
}

pub fn answer<S: Scalar>(a: &impl Shape<S>, b: &impl Shape<S>) -> (Vec<Summary>, Option<LineRelation>) {
    let operands = [Operand::A, Operand::B];
    let summary = |hit| match hit {
        Hit::<S>::Point(hit) => Summary::Point {
            point: hit.point(),
            parameters: hit.parameters(),
            contact: hit.contact(),
            multiplicity: hit.multiplicity(),
            ends: hit.ends(),
            class: hit.class(),
            sides: operands.map(|operand| hit.sides(operand)),
        },
        Hit::Overlap(overlap) => Summary::Overlap {
            points: overlap.points(),
            parameters: operands.map(|operand| overlap.parameters(operand)),
            direction: overlap.direction(),
        },
    };
    (intersect(a, b).map(summary).collect(), intersect(a, b).lines())
}

impl Summary {
    /// The same hit with the shapes exchanged.
    pub fn swapped(mut self) -> Self {
        match &mut self {
            Self::Point { parameters, ends, sides, .. } => {
                parameters.reverse();
                sides.reverse();
                *ends = Ends { a_start: ends.b_start, a_end: ends.b_end, b_start: ends.a_start, b_end: ends.a_end };
            }
            Self::Overlap { points, parameters, direction } => {
                parameters.reverse();
                if *direction == Direction::Opposite {
                    points.reverse();
                    parameters.iter_mut().for_each(|pair| pair.reverse());
                }
            }
        }
        self
    }
}

pub fn assert_same_set<T: PartialEq + std::fmt::Debug>(left: &[T], right: &[T]) {
    let count = |list: &[T], item: &T| list.iter().filter(|other| *other == item).count();
    assert!(
        left.len() == right.len() && left.iter().all(|item| count(left, item) == count(right, item)),
        "{left:#?}\nagainst {right:#?}"
    );
}
