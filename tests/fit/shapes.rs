//! Shapes on a small lattice, where every degenerate position is common.

use bezout::{Circle, Curve, Line, Segment};
use proptest::prelude::*;

/// The first six have a whole length.
const DIRECTIONS: [[f64; 2]; 9] =
    [[1., 0.], [0., 2.], [-1., 0.], [3., 4.], [-4., 3.], [-6., -8.], [1., 1.], [-2., -2.], [2., -1.]];

#[derive(Clone, Copy, Debug)]
pub enum Sketch {
    Point([f64; 2]),
    Circle([f64; 2], f64),
    /// A point, a direction, and which of the three forms to give it in.
    Line([f64; 2], [f64; 2], u8),
}

impl Sketch {
    pub fn curve(self) -> Curve {
        match self {
            Self::Point(at) => Segment::point(at).unwrap().into(),
            Self::Circle(at, radius) => Circle::new(at, radius).unwrap().into(),
            Self::Line([x, y], [u, v], form) => {
                let given = match form {
                    0 => Line::through([x, y], [x + u, y + v]),
                    1 => Line::from_coefficients(-v, u, v * x - u * y),
                    _ => Line::new([x, y], [u, v]),
                };
                given.or_else(|_| Line::new([x, y], [u, v])).unwrap().into()
            }
        }
    }

    /// Scaled, and then moved along both axes, in floats.
    pub fn placed(self, scale: f64, shift: f64) -> Self {
        let place = |at: [f64; 2]| at.map(|value| value * scale + shift);
        match self {
            Self::Point(at) => Self::Point(place(at)),
            Self::Circle(at, radius) => Self::Circle(place(at), radius * scale),
            Self::Line(at, direction, form) => Self::Line(place(at), direction, form),
        }
    }
}

fn sketch(directions: &'static [[f64; 2]]) -> impl Strategy<Value = Sketch> {
    let point = || [-2..=2, -2..=2].prop_map(|at: [i32; 2]| at.map(f64::from));
    prop_oneof![
        1 => point().prop_map(Sketch::Point),
        3 => (point(), 1..=4_i32).prop_map(|(at, radius)| Sketch::Circle(at, radius.into())),
        3 => (point(), prop::sample::select(directions), 0..3_u8).prop_map(|(at, to, form)| Sketch::Line(at, to, form)),
    ]
}

pub fn any_sketch() -> impl Strategy<Value = Sketch> {
    sketch(&DIRECTIONS)
}

/// Its offsets have rational coordinates.
pub fn rational_sketch() -> impl Strategy<Value = Sketch> {
    sketch(&DIRECTIONS[..6])
}

pub fn radius() -> impl Strategy<Value = f64> {
    (1..=10).prop_map(|halves| f64::from(halves) / 2.0)
}
