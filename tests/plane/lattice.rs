//! Shapes on a few lattice points, where degenerate cases are the rule, and ways to disturb them.

use bezout::{Arc, Circle, Curve, Line, Ray, Segment};
use proptest::prelude::*;
use proptest::sample::select;

/// The circle of radius 5, its centre, and points on its tangents and on circles that touch it.
#[rustfmt::skip]
const POINTS: [[f64; 2]; 20] = [
    [5., 0.], [4., 3.], [3., 4.], [0., 5.], [-3., 4.], [-4., 3.], [-5., 0.], [-4., -3.], [0., -5.], [3., -4.],
    [0., 0.], [5., 5.], [5., -5.], [-5., 5.], [7., 1.], [-1., 7.], [10., 0.], [6., 8.], [8., 4.], [3., 0.],
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Point,
    Segment,
    Ray,
    Line,
    LineThrough,
    Equation,
    Circle,
    Through,
    Bulge,
    Around,
}

/// The numbers for a shape of any kind.
#[derive(Clone, Copy, Debug)]
pub struct Recipe {
    pub kind: Kind,
    pub points: [[f64; 2]; 3],
    pub radius: f64,
    pub bulge: f64,
    pub directions: [[f64; 2]; 2],
    /// The constant of the equation whose normal is the first direction.
    pub constant: f64,
}

impl Recipe {
    pub fn build(&self) -> Option<Curve> {
        let ([p, q, r], [u, v]) = (self.points, self.directions);
        Some(match self.kind {
            Kind::Point => Segment::point(p).ok()?.into(),
            Kind::Segment => Segment::new(p, q).ok()?.into(),
            Kind::Ray => Ray::new(p, u).ok()?.into(),
            Kind::Line => Line::new(p, u).ok()?.into(),
            Kind::LineThrough => Line::through(p, q).ok()?.into(),
            Kind::Equation => Line::from_coefficients(u[0], u[1], self.constant).ok()?.into(),
            Kind::Circle => Circle::new(r, self.radius).ok()?.into(),
            Kind::Through => Arc::through(p, r, q).ok()?.into(),
            Kind::Bulge => Arc::with_bulge(p, q, self.bulge).ok()?.into(),
            Kind::Around => Arc::around(r, self.radius, u, v).ok()?.into(),
        })
    }

    pub fn scaled(mut self, exponent: i32) -> Self {
        for length in self.points.as_flattened_mut().iter_mut().chain([&mut self.radius, &mut self.constant]) {
            *length *= 2_f64.powi(exponent / 2);
            *length *= 2_f64.powi(exponent - exponent / 2);
        }
        self
    }

    fn shifted(mut self, by: f64) -> Self {
        self.points = self.points.map(|point| point.map(|part| part + by));
        self.constant -= by * (self.directions[0][0] + self.directions[0][1]);
        self
    }

    fn nudged(mut self, ulps: [i8; 13]) -> Self {
        let numbers = self.points.as_flattened_mut().iter_mut().chain(self.directions.as_flattened_mut());
        for (number, ulps) in numbers.chain([&mut self.radius, &mut self.bulge, &mut self.constant]).zip(ulps) {
            *number = nudge(*number, ulps);
        }
        self
    }
}

pub fn nudge(number: f64, ulps: i8) -> f64 {
    (0..ulps.abs()).fold(number, |number, _| if ulps > 0 { number.next_up() } else { number.next_down() })
}

pub fn point() -> impl Strategy<Value = [f64; 2]> {
    prop_oneof![select(&POINTS[..10]), select(&POINTS[..])]
}

pub fn recipe() -> impl Strategy<Value = Recipe> {
    use Kind::*;
    let kinds = vec![
        Point,
        Segment,
        Segment,
        Ray,
        Line,
        LineThrough,
        Equation,
        Circle,
        Through,
        Through,
        Bulge,
        Bulge,
        Around,
        Around,
    ];
    let (radii, bulges) = (vec![5.0, 5.0, 5.0, 2.0, 3.0, 10.0], vec![1.0, -1.0, 0.5, -0.5, 2.0, -2.0, 0.0, 3.0]);
    (select(kinds), [point(), point(), point()], any::<bool>(), select(radii), select(bulges), [point(), point()])
        .prop_map(|(kind, mut points, is_central, radius, bulge, directions)| {
            if is_central && matches!(kind, Circle | Around) {
                points[2] = [0.0; 2];
            }
            let constant = -(points[0][0] * directions[0][0] + points[0][1] * directions[0][1]);
            Recipe { kind, points, radius, bulge, directions, constant }
        })
}

pub fn exact_curve() -> impl Strategy<Value = Curve> {
    recipe().prop_filter_map("a valid shape", |recipe| recipe.build())
}

pub fn ulps() -> impl Strategy<Value = i8> {
    prop_oneof![4 => Just(0), 1 => -2_i8..=2]
}

/// Exponents from the subnormals to the largest floats.
pub fn exponent() -> impl Strategy<Value = i32> {
    prop_oneof![4 => Just(0), 2 => -1074..=1015, 1 => -1074..=-1040, 1 => 1005..=1019, 1 => -280..=-240, 1 => -545..=-500]
}

/// Two shapes that are degenerate, or a few ulps or a rounding from it, at any magnitude.
pub fn pair() -> impl Strategy<Value = [Curve; 2]> {
    disturbed([recipe(), recipe()])
}

/// Likewise two arcs with bulges. Half of the pairs start out on the circle of radius 5.
pub fn two_bulges() -> impl Strategy<Value = [Curve; 2]> {
    // A chord from (x, y) to (-x, y) has the bulges (5 - y) / x and -(5 + y) / x.
    let chords = [([4.0, 3.0], 0.5), ([4.0, 3.0], -2.0), ([3.0, -4.0], 3.0), ([5.0, 0.0], 1.0), ([5.0, 0.0], -1.0)];
    let any_arc = || recipe().prop_map(|recipe| Recipe { kind: Kind::Bulge, ..recipe });
    let on_circle = move || {
        (any_arc(), select(chords.to_vec()), 0..4, any::<bool>()).prop_map(
            |(recipe, ([x, y], bulge), quarters, is_reversed)| {
                let [p, q] = [[x, y], [-x, y]].map(|end| (0..quarters).fold(end, |[x, y], _| [-y, x]));
                let (points, bulge) = if is_reversed { ([q, p, p], -bulge) } else { ([p, q, q], bulge) };
                Recipe { points, bulge, ..recipe }
            },
        )
    };
    disturbed(prop_oneof![[any_arc(), any_arc()], [on_circle(), on_circle()]])
}

/// Likewise two circles. In half of the pairs the first one starts on the second, of radius 5.
pub fn two_circles() -> impl Strategy<Value = [Curve; 2]> {
    let any_circle = || recipe().prop_map(|recipe| Recipe { kind: Kind::Circle, ..recipe });
    let spokes = vec![[3.0, 4.0], [4.0, -3.0], [-3.0, 4.0], [-4.0, -3.0], [5.0, 0.0], [-5.0, 0.0], [0.0, 5.0]];
    let through_start = (any_circle(), select(spokes)).prop_map(|(first, [x, y])| {
        let center = [first.points[2][0] + first.radius + x, first.points[2][1] + y];
        [first, Recipe { points: [center; 3], radius: 5.0, ..first }]
    });
    disturbed(prop_oneof![[any_circle(), any_circle()], through_start])
}

/// Two segments with three or four of their ends on one line but for rounding, where plain floats err.
pub fn nearly_collinear() -> impl Strategy<Value = [Curve; 2]> {
    let any_point = || [-1.0..1.0, -1.0..1.0];
    let steps = proptest::array::uniform4(-9.0..9.0);
    // Around 2^-520 and 2^510 the products start to underflow and to overflow.
    let exponent = prop_oneof![Just(0), -545..-490, 500..515];
    (any_point(), any_point(), steps, proptest::option::of(any_point()), exponent).prop_map(
        |([x, y], [dx, dy], steps, free, exponent)| {
            let [p, q, r, s]: [[f64; 2]; 4] = steps.map(|t: f64| [x + t * dx, y + t * dy]);
            let [p, q, r, s] = [p, q, r, free.unwrap_or(s)].map(|end| end.map(|part| part * 2_f64.powi(exponent)));
            [Segment::new(p, q).unwrap().into(), Segment::new(r, s).unwrap().into()]
        },
    )
}

fn disturbed(recipes: impl Strategy<Value = [Recipe; 2]>) -> impl Strategy<Value = [Curve; 2]> {
    let nudges = prop_oneof![Just([[0; 13]; 2]), proptest::array::uniform(proptest::array::uniform(ulps()))];
    let shift = select(vec![0.0, 0.0, 0.0, 0.1, 1e9, 6378137.3, 2e15]);
    (recipes, nudges, shift, exponent()).prop_filter_map("valid shapes", |(recipes, nudges, shift, exponent)| {
        let [a, b] = [0, 1].map(|index| recipes[index].shifted(shift).scaled(exponent).nudged(nudges[index]).build());
        Some([a?, b?])
    })
}
