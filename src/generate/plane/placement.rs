//! A lattice point with a direction, and how a shape passes it.

use crate::generate::coordinates::Xy;
use crate::generate::dice::Dice;

/// The legs and the hypotenuse of right triangles: directions with a whole length.
const TRIPLES: [[f64; 3]; 5] =
    [[1.0, 0.0, 1.0], [3.0, 4.0, 5.0], [4.0, 3.0, 5.0], [5.0, 12.0, 13.0], [15.0, 8.0, 17.0]];

/// A circle whose radius is a multiple of this stays on the lattice through two 3-4-5 turns.
pub const RADIUS: f64 = 25.0;

/// Local coordinates: along a direction, and to the left of it.
#[derive(Clone, Copy)]
pub struct Frame {
    pub origin: Xy,
    along: Xy,
    /// The length of a local step.
    pub unit: f64,
}

impl Frame {
    pub fn any(dice: &mut Dice<'_>) -> Self {
        let [x, y, unit] = dice.pick(&TRIPLES);
        let along = dice.pick(&[[x, y], [-y, x], [-x, -y], [y, -x]]);
        Self { origin: [dice.offset(9), dice.offset(9)], along, unit }
    }

    /// A frame at the same point that is not parallel to this one.
    pub fn turned(self, dice: &mut Dice<'_>) -> Self {
        let other = Self { origin: self.origin, ..Self::any(dice) };
        let is_parallel = self.along[0] * other.along[1] == self.along[1] * other.along[0];
        if is_parallel { Self { along: other.vector([0.0, 1.0]), ..other } } else { other }
    }

    pub fn vector(self, local: Xy) -> Xy {
        complex_product(self.along, local)
    }

    pub fn point(self, local: Xy) -> Xy {
        let [x, y] = self.vector(local);
        [self.origin[0] + x, self.origin[1] + y]
    }
}

pub fn complex_product([a, b]: Xy, [c, d]: Xy) -> Xy {
    [a * c - b * d, a * d + b * c]
}

/// A whole curve through a frame's origin, with the frame's direction there.
#[derive(Clone, Copy)]
pub enum SupportingCurve {
    /// The circle around the local point `(0, radius)`. The radius may be negative.
    Round(f64),
    /// The local coefficients of `u`, `u^2` and `u^3`, in twelves so that control points are whole.
    Polynomial([Xy; 3]),
}

impl SupportingCurve {
    pub const STRAIGHT: Self = Self::Polynomial([[1.0, 0.0], [0.0; 2], [0.0; 2]]);

    pub fn round(dice: &mut Dice<'_>) -> Self {
        Self::Round(RADIUS * dice.size(3) * dice.sign())
    }

    pub fn parabola(dice: &mut Dice<'_>) -> Self {
        Self::Polynomial([[1.0, 0.0], [dice.pick(&[0.0, 0.0, 1.0]), dice.offset(2)], [0.0; 2]])
    }

    /// It may have an inflection or a cusp at the origin, or a loop nearby.
    pub fn cubic(dice: &mut Dice<'_>) -> Self {
        Self::Polynomial(match dice.below(6) {
            0..4 => [[1.0, 0.0], [0.0, dice.offset(2)], [0.0, dice.offset(1)]],
            4 => [[1.0, 0.0], [dice.offset(1), dice.offset(2)], [dice.offset(1), dice.offset(1)]],
            _ => [[0.0; 2], [1.0, 0.0], [0.0, dice.sign()]],
        })
    }
}

/// Which part of a shape is at its placement.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Incidence {
    Inside,
    Start,
    End,
    /// None: the shape stops short of it.
    Beyond,
}

impl Incidence {
    pub fn any(dice: &mut Dice<'_>) -> Self {
        dice.pick(&[Self::Inside, Self::Inside, Self::Start, Self::End, Self::Beyond])
    }

    pub fn end(dice: &mut Dice<'_>) -> Self {
        dice.pick(&[Self::Start, Self::End])
    }

    /// A shape's first and last parameter on its support, where the placement is at 0.
    pub fn range(self, dice: &mut Dice<'_>, most: i32) -> Xy {
        let (near, far, sense) = (dice.size(most), dice.size(most), dice.sign());
        let range = match self {
            Self::Inside => [-near, far],
            Self::Start => [0.0, far],
            Self::End => [-near, 0.0],
            Self::Beyond => [1.0, 1.0 + far],
        };
        range.map(|end| end * sense)
    }
}

/// Where and how one shape is drawn.
#[derive(Clone, Copy)]
pub struct Placement {
    pub frame: Frame,
    pub support: SupportingCurve,
    pub incidence: Incidence,
}
