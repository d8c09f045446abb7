//! From any bytes to pairs of curves that reach each of the float tier's shortcuts, or just miss it.
//! The seeded tests and the fuzzers share them.

use bezout::{Arc, Bezier, BigRational, Circle, Curve, Ellipse, Line, Path, Ray, Segment, Shape, self_intersect};

use crate::choices::Choices;
use crate::summary::answer;

type Xy = [f64; 2];

#[derive(Clone, Copy, Debug)]
pub enum Family {
    /// A shared end: a corner, smooth, or with both curves leaving one way.
    Joint,
    /// The same, but the two ends may be a little apart.
    LooseJoint,
    /// A curve and itself or a part of it, either way round, exact or rounded.
    Copy,
    /// A touch, or nearly one.
    Tangent,
    /// An end on the other curve, or next to it.
    Abutting,
    /// A curve and any form of line or arc.
    Round,
}

impl Family {
    pub const ALL: [Self; 6] = [Self::Joint, Self::LooseJoint, Self::Copy, Self::Tangent, Self::Abutting, Self::Round];

    pub fn pair(self, bytes: &[u8]) -> Option<[Curve; 2]> {
        let mut stage = Stage::new(Choices(bytes.iter()));
        let mut pair = match self {
            Self::Joint => stage.joint(1),
            Self::LooseJoint => stage.joint(0),
            Self::Copy => stage.copy(),
            Self::Tangent => stage.tangent(),
            Self::Abutting => stage.abutting(),
            Self::Round => stage.round(),
        }?;
        if stage.choices.chance(8) {
            pair = pair.map(|curve| Path::new([curve.clone()]).map_or(curve, Curve::from));
        }
        pair.rotate_left(stage.choices.below(2));
        Some(pair)
    }

    /// Panics unless floats give all that rationals do, which take no shortcut.
    pub fn check(self, bytes: &[u8]) -> Option<()> {
        let [a, b] = self.pair(bytes)?;
        let [exact_a, exact_b] = [&a, &b].map(|curve| curve.cast::<BigRational>().expect("floats are rational"));
        assert_eq!(answer(&a, &b), answer(&exact_a, &exact_b), "{a:?}\n{b:?}");
        if let (Ok(path), Ok(exact)) = (Path::new([a, b]), Path::new([exact_a, exact_b])) {
            assert_eq!(format!("{:?}", self_intersect(&path)), format!("{:?}", self_intersect(&exact)), "{path:?}");
        }
        Some(())
    }
}

fn along(point: Xy, step: Xy, t: f64) -> Xy {
    [0, 1].map(|axis| point[axis] + t * step[axis])
}

fn between(p: Xy, q: Xy, t: f64) -> Xy {
    along(p, along(q, p, -1.0), t)
}

/// The control points of the part between two parameters, by blossoms.
fn part(points: &[Xy], [from, to]: [f64; 2]) -> Vec<Xy> {
    let blossom = |late: usize| {
        let mix = |row: Vec<Xy>, round| {
            row.windows(2).map(|pair| between(pair[0], pair[1], if round < late { to } else { from })).collect()
        };
        (0..points.len() - 1).fold(points.to_vec(), mix)[0]
    };
    (0..points.len()).map(blossom).collect()
}

/// Draws numbers, and moves them from where they are built to where they are used.
struct Stage<'a> {
    choices: Choices<'a>,
    /// Whether numbers are small integers, on which constructions are exact.
    is_whole: bool,
    shift: f64,
    scale: f64,
    /// How far [`Self::nudged`] moves a number, if not by ulps.
    gap: Option<f64>,
}

impl<'a> Stage<'a> {
    fn new(mut choices: Choices<'a>) -> Self {
        let (is_whole, shift) = (choices.chance(2), choices.pick(&[0.0, 0.0, 0.0, 0.0, 500.0, 0.1, 1e9]));
        let exponent =
            if choices.chance(6) { choices.pick(&[-1040, -520, -160, -152, -148, -60, 60, 140, 146, 500]) } else { 0 };
        let gap = choices.chance(2).then(|| 2_f64.powi(-4 - choices.below(100) as i32));
        Self { choices, is_whole, shift, scale: 2_f64.powi(exponent / 2).powi(2), gap }
    }

    fn number(&mut self) -> f64 {
        let whole = self.choices.below(17) as f64 - 8.0;
        if self.is_whole { whole } else { whole + (self.choices.below(256) as f64).sqrt().fract() }
    }

    fn point(&mut self) -> Xy {
        [self.number(), self.number()]
    }

    fn points(&mut self) -> Vec<Xy> {
        let mut points: Vec<_> = (0..self.choices.pick(&[4, 4, 4, 4, 3, 3, 2, 5])).map(|_| self.point()).collect();
        if points.len() > 2 && self.choices.chance(8) {
            points[1] = points[0];
        }
        points
    }

    fn placed(&self, point: Xy) -> Xy {
        point.map(|part| (part + self.shift) * self.scale)
    }

    /// In half of all cases, with some of the points moved a little.
    fn nudged(&mut self, mut points: Vec<Xy>, fixed: usize) -> Vec<Xy> {
        let is_nudged = self.choices.chance(2);
        for part in points[fixed..].as_flattened_mut().iter_mut().filter(|_| is_nudged) {
            let steps = self.choices.pick(&[0.0, 0.0, 1.0, -1.0, 2.0]);
            *part += steps * self.gap.unwrap_or(f64::EPSILON * (*part + self.shift).abs());
        }
        points
    }

    /// Either way round, and now and then with weights.
    fn curve(&mut self, mut points: Vec<Xy>, may_be_rational: bool) -> Option<Curve> {
        if self.choices.chance(2) {
            points.reverse();
        }
        let placed: Vec<_> = points.iter().map(|&point| self.placed(point)).collect();
        Some(match placed[..] {
            [start, end] if !self.choices.chance(4) => Segment::new(start, end).ok()?.into(),
            _ if may_be_rational && self.choices.chance(5) => {
                Bezier::rational(&placed, placed.iter().map(|_| self.choices.pick(&[1.0, 2.0, 0.7, 5.0]))).ok()?.into()
            }
            _ => Bezier::new(placed).ok()?.into(),
        })
    }

    /// `fixed` counts the points of the second curve that are never nudged.
    fn joint(&mut self, fixed: usize) -> Option<[Curve; 2]> {
        let (a, mut b) = (self.points(), self.points());
        let way = self.choices.pick(&[None, Some(-1.0), Some(-1.0), Some(-0.5), Some(1.0), Some(2.0)]);
        // The first points of the same curve, going on or turning back, agree to that order.
        let same = part(&a, [0.0, way.unwrap_or(0.0)]);
        let count = way.map_or(1, |_| self.choices.pick(&[2, 2, 2, 3, 4])).min(a.len()).min(b.len());
        b[..count].copy_from_slice(&same[..count]);
        if self.choices.chance(8) {
            *b.last_mut()? = *a.last()?;
        }
        let b = self.nudged(b, fixed);
        let [start, next, end] = [b[0], b[1], b[b.len() - 1]].map(|point| self.placed(point));
        let b = match self.choices.below(8) {
            6 => Arc::through(start, next, end).ok()?.into(),
            7 => {
                let [x, y] = along(b[1], b[0], -1.0);
                Arc::with_bulge(start, self.placed(along(b[0], [-y, x], 2.0)), self.choices.pick(&[1.0, -1.0, 0.5]))
                    .ok()?
                    .into()
            }
            _ => self.curve(b, true)?,
        };
        Some([self.curve(a, true)?, b])
    }

    fn copy(&mut self) -> Option<[Curve; 2]> {
        let whole = self.points();
        let [first, second] = [(); 2].map(|()| {
            self.choices.pick(&[[0.0, 1.0], [0.0, 1.0], [0.0, 0.5], [0.5, 1.0], [0.25, 0.875], [0.0, 0.3], [0.1, 0.7]])
        });
        let (a, mut b) = (part(&whole, first), part(&whole, second));
        if self.choices.chance(6) {
            let count = b.len();
            let raised =
                |index: usize| between(b[index.min(count - 1)], b[index.max(1) - 1], index as f64 / count as f64);
            b = (0..=count).map(raised).collect();
        }
        let fixed = self.choices.below(3);
        let b = self.nudged(b, fixed);
        if self.choices.chance(8) {
            let curve = self.curve(whole, true)?;
            return Some([curve.clone(), if self.choices.chance(2) { curve.reversed().ok()? } else { curve }]);
        }
        Some([self.curve(a, false)?, self.curve(b, false)?])
    }

    /// The curve `middle + tangent x + bend x^2 + twist x^3` for `x` from `p` to `q`, times three.
    fn through(&mut self, middle: Xy, tangent: Xy, bend: Xy) -> Vec<Xy> {
        let [p, q] = [-self.number().abs(), 1.0 + self.number().abs()].map(|end| end / 4.0);
        let (twist, degree) = (self.point(), self.choices.pick(&[3, 3, 3, 2, 1]));
        let cubic = |[a, b, c]: [f64; 3]| {
            along(along(along(middle, tangent, a + b + c), bend, a * b + b * c + c * a), twist, 3.0 * a * b * c)
        };
        match degree {
            1 => [p, q].map(|x| along(middle, tangent, x)).into(),
            2 => [[p, p], [p, q], [q, q]]
                .map(|[a, b]| along(along(middle, tangent, 1.5 * (a + b)), bend, 3.0 * a * b))
                .into(),
            _ => [[p, p, p], [p, p, q], [p, q, q], [q, q, q]].map(cubic).into(),
        }
    }

    fn tangent(&mut self) -> Option<[Curve; 2]> {
        let (middle, bend) = (self.choices.pick(&[[0.0; 2], [1.0, -2.0]]), self.point());
        let tangent @ [x, y] =
            if self.choices.chance(2) { self.choices.pick(&[[3.0, 4.0], [5.0, 0.0]]) } else { self.point() };
        let a = self.through(middle, tangent, bend);
        let (other_bend, speed) =
            (if self.choices.chance(8) { bend } else { self.point() }, self.choices.pick(&[1.0, 1.0, 2.0]));
        let b = self.through(middle, tangent.map(|part| part * speed), other_bend);
        let (b, center) = (self.nudged(b, 0), along(middle, [-y, x], 1.0));
        let [before, after] = [-1.0, 1.0].map(|t| self.placed(along(center, tangent, t)));
        let b = match self.choices.below(10) {
            6 => Circle::new(self.placed(center), x.hypot(y) * self.scale).ok()?.into(),
            7 => Arc::with_bulge(before, after, 1.0).ok()?.into(),
            8 => Line::through(self.placed(middle), self.placed(along(middle, tangent, 1.0))).ok()?.into(),
            9 => Ellipse::new(
                self.placed(center),
                [x, y].map(|part| 2.0 * part * self.scale),
                [-y, x].map(|part| part * self.scale),
            )
            .ok()?
            .into(),
            _ => self.curve(b, false)?,
        };
        Some([self.curve(a, false)?, b])
    }

    fn abutting(&mut self) -> Option<[Curve; 2]> {
        let (mut a, mut b) = (self.points(), self.points());
        b[0] = part(&a, [self.choices.pick(&[0.5, 0.25, 0.375, 0.3, 0.5 - 1237.0 / 65536.0]), 1.0])[0];
        if self.choices.chance(4) {
            a = vec![[self.number(), b[0][1]], [self.number(), b[0][1]]];
        }
        let b = self.nudged(b, 0);
        Some([self.curve(a, false)?, self.curve(b, true)?])
    }

    fn round(&mut self) -> Option<[Curve; 2]> {
        let ([p, q, r], points) = ([(); 3].map(|()| self.point()), self.points());
        let ([start, middle, end], radius) =
            ([p, q, r].map(|point| self.placed(point)), self.number().abs() * self.scale);
        let bulge = if self.choices.chance(3) {
            self.choices.pick(&[1.0, -1.0, 1e-9, 1e-14, 3e8])
        } else {
            self.number() / 4.0
        };
        let b = match self.choices.below(9) {
            0 | 1 => Arc::with_bulge(start, end, bulge).ok()?.into(),
            2 => Arc::through(start, middle, end).ok()?.into(),
            3 => Arc::through(start, middle, start).ok()?.into(),
            4 | 5 => Arc::around(start, radius, q, self.choices.pick(&[r, r, r, q, [0.0, 1.0]])).ok()?.into(),
            6 => Line::from_coefficients(q[0], q[1], -(q[0] * start[0] + q[1] * start[1])).ok()?.into(),
            7 => Ray::new(start, q).ok()?.into(),
            _ => Ellipse::arc(start, q.map(|part| part * self.scale), [0.0, radius], r, p).ok()?.into(),
        };
        Some([self.curve(points, true)?, b])
    }
}
