//! Each shape from a placement, in each of its forms.

use std::fmt;
use std::str::FromStr;

use super::placement::{Frame, Incidence, Placement, SupportingCurve, complex_product};
use crate::generate::choice::{UnknownChoice, named};
use crate::generate::coordinates::Xy;
use crate::generate::dice::Dice;
use crate::generate::equation::{Equation, line_coefficients};
use crate::generate::figure::Figure;
use crate::generate::stage::Stage;

/// A multiple of every binomial coefficient up to degree 4.
const TWELVE: f64 = 12.0;

/// Five times the cosine and sine of half an arc's sweep, and that arc's bulge.
const HALF_SWEEPS: [(Xy, f64); 3] = [([0.0, 5.0], 1.0), ([3.0, 4.0], 0.5), ([-3.0, 4.0], 2.0)];

named! {
    /// What is drawn.
    pub ShapeKind as "shape" {
        Point = "point",
        Segment = "segment",
        Ray = "ray",
        Line = "line",
        Circle = "circle",
        Arc = "arc",
        Ellipse = "ellipse",
        Quadratic = "quadratic",
        Cubic = "cubic",
        Bezier = "bezier",
        Nurbs = "nurbs",
        Parametric = "parametric",
        Implicit = "implicit",
        Polyline = "polyline",
        Path = "path",
    }
}

pub fn figure(stage: &mut Stage<'_, '_>, kind: ShapeKind, placement: Placement) -> Figure {
    let mut builder =
        FigureBuilder { stage, frame: placement.frame, incidence: placement.incidence, support: placement.support };
    match kind {
        ShapeKind::Point => Figure::Point(builder.point([0.0; 2])),
        ShapeKind::Segment => Figure::Segment(builder.chord()),
        ShapeKind::Ray => {
            let (origin, direction) = builder.ray();
            Figure::Ray { origin, direction }
        }
        ShapeKind::Line => builder.line(),
        ShapeKind::Circle => {
            let radius = builder.radius();
            Figure::Circle { center: builder.point([0.0, radius]), radius: builder.length(radius) }
        }
        ShapeKind::Arc => builder.arc(),
        ShapeKind::Ellipse => builder.ellipse(),
        ShapeKind::Quadratic => Figure::Bezier(builder.bezier(2)),
        ShapeKind::Cubic => Figure::Bezier(builder.bezier(3)),
        ShapeKind::Bezier => builder.any_bezier(),
        ShapeKind::Nurbs => builder.nurbs(),
        ShapeKind::Parametric => builder.parametric(),
        ShapeKind::Implicit => builder.implicit(),
        ShapeKind::Polyline => builder.polyline(),
        ShapeKind::Path => builder.path(),
    }
}

struct FigureBuilder<'s, 'a, 'tape> {
    stage: &'s mut Stage<'a, 'tape>,
    frame: Frame,
    support: SupportingCurve,
    incidence: Incidence,
}

impl<'tape> FigureBuilder<'_, '_, 'tape> {
    fn dice(&mut self) -> &mut Dice<'tape> {
        self.stage.dice
    }

    fn point(&mut self, local: Xy) -> Xy {
        self.stage.point(self.frame.point(local))
    }

    fn vector(&mut self, local: Xy) -> Xy {
        self.stage.vector(self.frame.vector(local))
    }

    fn length(&mut self, local: f64) -> f64 {
        self.stage.length(local.abs() * self.frame.unit)
    }

    fn any_point(&mut self) -> Xy {
        let local = [self.dice().offset(9), self.dice().offset(9)];
        self.point(local)
    }

    fn chord(&mut self) -> [Xy; 2] {
        self.incidence.range(self.stage.dice, 9).map(|end| self.point([end, 0.0]))
    }

    fn ray(&mut self) -> (Xy, Xy) {
        let [first, last] = self.incidence.range(self.stage.dice, 9);
        let (origin, toward) = if self.incidence == Incidence::End { (last, first) } else { (first, last) };
        (self.point([origin, 0.0]), self.vector([toward - origin, 0.0]))
    }

    fn line(&mut self) -> Figure {
        match self.dice().below(3) {
            0 => Figure::LineThrough(self.chord()),
            1 => {
                let (origin, direction) = self.ray();
                Figure::Line { origin, direction }
            }
            _ => {
                let normal = self.frame.vector([0.0, self.stage.dice.sign()]);
                Figure::LineCoefficients(line_coefficients(self.point([0.0; 2]), normal).map(|c| self.stage.ratio(c)))
            }
        }
    }

    /// That of the support, or of some circle that touches it.
    fn radius(&mut self) -> f64 {
        loop {
            match self.support {
                SupportingCurve::Round(radius) => return radius,
                SupportingCurve::Polynomial(_) => self.support = SupportingCurve::round(self.stage.dice),
            }
        }
    }

    /// The local vectors from the centre to an arc's start, middle and end.
    fn spokes(&mut self, [cosine, sine]: Xy) -> [Xy; 3] {
        let turn = |spoke, sense: f64| complex_product(spoke, [cosine, sense * sine]).map(|part| part / 5.0);
        let placement = [0.0, -self.radius()];
        let around = |middle| [turn(middle, -1.0), middle, turn(middle, 1.0)];
        around(match self.incidence {
            Incidence::Inside => placement,
            Incidence::Start => turn(placement, 1.0),
            Incidence::End => turn(placement, -1.0),
            Incidence::Beyond => [0.0, -placement[1]],
        })
    }

    fn on_circle(&mut self, [x, y]: Xy) -> Xy {
        let radius = self.radius();
        self.point([x, y + radius])
    }

    fn arc(&mut self) -> Figure {
        let (([cosine, sine], bulge), sense) = (self.dice().pick(&HALF_SWEEPS), self.dice().sign());
        match self.dice().below(3) {
            0 => Figure::ArcThrough(self.spokes([cosine, sense * sine]).map(|spoke| self.on_circle(spoke))),
            1 => {
                let [start, _, end] = self.spokes([cosine, sense * sine]);
                let ends = [start, end].map(|spoke| self.on_circle(spoke));
                Figure::ArcWithBulge { ends, bulge: self.stage.ratio(sense * bulge) }
            }
            _ => {
                let ([from, _, to], radius) = (self.spokes([cosine, sine]), self.radius());
                let [from, to] = [from, to].map(|spoke| self.vector(spoke));
                Figure::ArcAround { center: self.point([0.0, radius]), radius: self.length(radius), from, to }
            }
        }
    }

    /// The placement is at the end of `v`, where the tangent is `u`.
    fn ellipse(&mut self) -> Figure {
        let radius = self.radius();
        let (width, shear) = self.dice().pick(&[(1.0, 0.0), (2.0, 0.0), (1.0, 1.0), (-3.0, 2.0)]);
        let center = self.point([shear * radius, radius]);
        Figure::Ellipse { center, u: self.vector([width * radius, 0.0]), v: self.vector([-shear * radius, -radius]) }
    }

    fn coefficients(&mut self) -> [Xy; 3] {
        loop {
            match self.support {
                SupportingCurve::Polynomial(coefficients) => {
                    return coefficients.map(|term| term.map(|part| part * TWELVE));
                }
                SupportingCurve::Round(_) => self.support = SupportingCurve::parabola(self.stage.dice),
            }
        }
    }

    /// The support's blossom: the control point that belongs to these consecutive knots. Terms above
    /// their number drop out.
    /// See Ramshaw, "Blossoms are polar forms", Computer Aided Geometric Design 6, 1989.
    fn control_point(&mut self, knots: &[f64]) -> Xy {
        let mut symmetric = [1.0, 0.0, 0.0, 0.0];
        for knot in knots {
            (1..4).rev().for_each(|k| symmetric[k] += symmetric[k - 1] * knot);
        }
        let (mut local, mut binomial) = ([0.0; 2], 1.0);
        for (k, term) in (1..=knots.len()).zip(self.coefficients()) {
            binomial = binomial * (knots.len() + 1 - k) as f64 / k as f64;
            local = [0, 1].map(|axis| local[axis] + term[axis] * symmetric[k] / binomial);
        }
        self.point(local)
    }

    fn control_points(&mut self, degree: usize, knots: &[f64]) -> Vec<Xy> {
        knots[1..knots.len() - 1].windows(degree).map(|window| self.control_point(window)).collect()
    }

    fn bezier(&mut self, degree: usize) -> Vec<Xy> {
        let knots = self.incidence.range(self.stage.dice, 3).map(|end| vec![end; degree + 1]).concat();
        self.control_points(degree, &knots)
    }

    fn any_bezier(&mut self) -> Figure {
        if let SupportingCurve::Round(_) = self.support {
            // The tangents meet at 5/3 of the middle spoke, so this arc is exact if 3 divides the radius.
            let [start, middle, end] = self.spokes(HALF_SWEEPS[1].0);
            let points = [start, middle.map(|part| part * 5.0 / 3.0), end].map(|spoke| self.on_circle(spoke));
            return Figure::rational_bezier(points, [5.0, 3.0, 5.0].map(|weight| self.stage.ratio(weight)));
        }
        let degree = self.dice().pick(&[3, 2, 3, 4, 1]);
        let points = self.bezier(degree);
        if self.dice().one_in(4) {
            // Weights in geometric progression change the parameter, and keep the curve.
            let weights: Vec<_> = (0..=degree).map(|power| self.stage.ratio(f64::from(1 << power))).collect();
            return Figure::rational_bezier(points, weights);
        }
        Figure::Bezier(points)
    }

    /// Two spans, whose common knot is often at the placement.
    fn nurbs(&mut self) -> Figure {
        let degree = self.dice().pick(&[2, 3]);
        let [a, b] = self.incidence.range(self.stage.dice, 3);
        let [first, last] = [a.min(b), a.max(b)];
        let joint = if first < 0.0 && 0.0 < last && self.dice().one_in(2) { 0.0 } else { first + 0.5 };
        let repeats = self.dice().pick(&[1, degree]);
        let knots = [vec![first; degree + 1], vec![joint; repeats], vec![last; degree + 1]].concat();
        let points = self.control_points(degree, &knots);
        let weights = points.iter().map(|_| self.stage.ratio(1.0)).collect();
        Figure::Nurbs { degree, points, knots, weights }
    }

    fn parametric(&mut self) -> Figure {
        let mut terms = vec![self.point([0.0; 2])];
        terms.extend(self.coefficients().map(|term| if term == [0.0; 2] { term } else { self.vector(term) }));
        let mut w = vec![1.0];
        if self.dice().one_in(4) {
            // Dividing the offset from the placement by `1 + u^2` keeps the tangent there.
            w = vec![1.0, 0.0, 1.0];
            terms[2] = [0, 1].map(|axis| terms[2][axis] + terms[0][axis]);
        }
        let [x, y] = [0, 1].map(|axis| terms.iter().map(|term| term[axis]).collect());
        let [a, b] = self.incidence.range(self.stage.dice, 3);
        let is_endless = self.incidence == Incidence::Inside && self.dice().one_in(3);
        Figure::Parametric { x, y, w, domain: (!is_endless).then_some([a.min(b), a.max(b)]) }
    }

    fn implicit(&mut self) -> Figure {
        // These are the local coordinates, times `step`.
        let placement = self.point([0.0; 2]);
        let [s, t] = [[1.0, 0.0], [0.0, 1.0]].map(|axis| Equation::line(placement, self.frame.vector(axis)));
        let step = self.length(self.frame.unit);
        let square = &s * &s;
        let equation = match self.support {
            SupportingCurve::Round(radius) => square + &t * &t + t * (-2.0 * radius * step),
            SupportingCurve::Polynomial([[0.0, _], ..]) => &square * &s + &t * &t * (-TWELVE * step),
            SupportingCurve::Polynomial([_, [_, 0.0], [_, 0.0]]) if self.stage.dice.one_in(2) => &s * &t,
            SupportingCurve::Polynomial([_, [_, 0.0], [_, 0.0]]) => t,
            SupportingCurve::Polynomial([_, [_, bend], [_, 0.0]]) => square * bend + t * (-TWELVE * step),
            SupportingCurve::Polynomial([_, [_, bend], [_, twist]]) => {
                &square * &s * twist + (square * bend + t * (-TWELVE * step)) * (TWELVE * step)
            }
        };
        Figure::Implicit(equation.terms().map(|(i, j, c)| (i, j, self.stage.ratio(c))).collect())
    }

    /// The placement is on the first edge, so at its end it is a corner.
    fn polyline(&mut self) -> Figure {
        let mut points = self.chord().to_vec();
        for _ in 0..self.dice().between(0, 2) {
            points.push(self.any_point());
        }
        if self.dice().one_in(4) {
            points.push(points[0]);
        }
        Figure::Polyline(points)
    }

    fn path(&mut self) -> Figure {
        let (first, [start, joint]) = if let SupportingCurve::Round(_) = self.support {
            let half_sweep = self.dice().pick(&HALF_SWEEPS).0;
            let points = self.spokes(half_sweep).map(|spoke| self.on_circle(spoke));
            (Figure::ArcThrough(points), [points[0], points[2]])
        } else {
            let points = self.bezier(3);
            let ends = [points[0], points[3]];
            (Figure::Bezier(points), ends)
        };
        let end = if self.dice().one_in(3) { start } else { self.any_point() };
        let second = match self.dice().below(3) {
            0 => Figure::Segment([joint, end]),
            1 => Figure::ArcWithBulge { ends: [joint, end], bulge: self.dice().sign() },
            _ => Figure::Bezier(vec![joint, self.any_point(), end]),
        };
        Figure::Path(vec![first, second])
    }
}
