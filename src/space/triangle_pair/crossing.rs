//! Triangles whose planes cross.
//!
//! Each cuts a chord from the planes' common line, and the order of two chords' ends is the
//! orientation of the two edges that they are on (Guigue and Devillers, "Fast and robust
//! triangle-triangle overlap test using orientation predicates", Journal of Graphics Tools 8, 2003).

use super::common::{CommonPart, CornerIndex, Extreme};
use crate::number::{Scalar, Sign};
use crate::space::hit::Feature;
use crate::space::orientation::side;
use crate::space::surface::Triangle;

#[derive(Clone, Copy)]
struct ChordEnd {
    /// The corners of its edge, from the positive side of the other plane to the negative.
    edge: [u8; 2],
    feature: Feature,
}

/// What a triangle has in another plane.
#[derive(Clone, Copy)]
pub struct Chord {
    /// Where the boundary rises through the plane, and where it falls.
    ends: [ChordEnd; 2],
    /// What holds the points between.
    pub inner: Feature,
}

impl Chord {
    /// From the sides of the corners, which are not all alike.
    #[inline(always)]
    pub fn new([a, b, c]: [Sign; 3]) -> &'static Self {
        static CHORDS: [Chord; 27] = {
            let mut chords = [Chord::of_sides([0; 3]); 27];
            let mut index = 0;
            while index < 27 {
                chords[index as usize] = Chord::of_sides([index / 9 - 1, index / 3 % 3 - 1, index % 3 - 1]);
                index += 1;
            }
            chords
        };
        &CHORDS[(9 * a as i8 + 3 * b as i8 + c as i8 + 13) as usize]
    }

    const fn of_sides(sides: [i8; 3]) -> Self {
        let mut chord = Self { ends: [ChordEnd { edge: [0; 2], feature: Feature::Face }; 2], inner: Feature::Face };
        let mut from = 0;
        while from < 3 {
            let to = (from + 1) % 3;
            let (here, there) = (sides[from as usize], sides[to as usize]);
            let feature = match (here, there) {
                (0, _) => Feature::Vertex(from),
                (_, 0) => Feature::Vertex(to),
                _ => Feature::Edge(from),
            };
            if here < there {
                chord.ends[0] = ChordEnd { edge: [to, from], feature };
            } else if here > there {
                chord.ends[1] = ChordEnd { edge: [from, to], feature };
            } else if here == 0 {
                chord.inner = Feature::Edge(from);
            }
            from += 1;
        }
        chord
    }

    /// What each end is on.
    pub fn features(&self) -> [Feature; 2] {
        [self.ends[0].feature, self.ends[1].feature]
    }

    /// The corners of the edge that each end is on.
    #[inline(always)]
    pub fn edges(&self) -> [[u8; 2]; 2] {
        [self.ends[0].edge, self.ends[1].edge]
    }

    pub fn is_point(&self) -> bool {
        self.ends[0].feature == self.ends[1].feature
    }
}

impl ChordEnd {
    fn extreme(self, triangle: usize) -> Extreme {
        match self.feature {
            Feature::Vertex(corner) => Extreme::Corner(CornerIndex::new(triangle, corner)),
            _ => Extreme::Piercing(self.edge.map(|corner| CornerIndex::new(triangle, corner))),
        }
    }
}

/// Positive if the end of `b`'s chord comes after that of `a`'s, along `a`'s normal times `b`'s. That
/// way `a`'s chord runs from its rise to its fall, and `b`'s from its fall to its rise.
#[inline(always)]
fn order<S: Scalar>([a, b]: [&Triangle<S>; 2], of_a: ChordEnd, of_b: ChordEnd) -> Sign {
    let ([p, q], [r, s]) = (of_a.edge.map(usize::from), of_b.edge.map(usize::from));
    side([&a.corners[p], &a.corners[q], &b.corners[r]], &b.corners[s])
}

pub fn meet<S: Scalar>(pair: [&Triangle<S>; 2], [a, b]: [&Chord; 2]) -> bool {
    order(pair, a.ends[0], b.ends[0]) != Sign::Negative && order(pair, a.ends[1], b.ends[1]) != Sign::Positive
}

pub fn common_part<S: Scalar>(pair: [&Triangle<S>; 2], [a, b]: [&Chord; 2]) -> Option<CommonPart> {
    let ([a_first, a_last], [b_last, b_first]) = (a.ends, b.ends);
    for (of_a, of_b, apart) in [(a_first, b_last, Sign::Negative), (a_last, b_first, Sign::Positive)] {
        match order(pair, of_a, of_b) {
            Sign::Zero => {
                let point = if matches!(of_b.feature, Feature::Vertex(_)) { of_b.extreme(1) } else { of_a.extreme(0) };
                return Some(CommonPart::new(&[point], [of_a.feature, of_b.feature]));
            }
            order if order == apart => return None,
            _ => {}
        }
    }
    Some(if a.is_point() {
        CommonPart::new(&[a_first.extreme(0)], [a_first.feature, b.inner])
    } else if b.is_point() {
        CommonPart::new(&[b_first.extreme(1)], [a.inner, b_first.feature])
    } else {
        let inner =
            |of_a, of_b, inward| if order(pair, of_a, of_b) == inward { of_b.extreme(1) } else { of_a.extreme(0) };
        let ends = [inner(a_first, b_first, Sign::Positive), inner(a_last, b_last, Sign::Negative)];
        CommonPart::new(&ends, [a.inner, b.inner])
    })
}
