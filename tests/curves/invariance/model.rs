//! Curves as exact numbers, which can be rewritten without the kernel's help.

use bezout::{Arc, Bezier, BigRational, Circle, Curve, Ellipse, Line, Nurbs, Parametric, Path, Ray, Segment, Shape};

pub type Number = BigRational;
pub type Xy = [Number; 2];
/// Homogeneous control points.
pub type Control = Vec<[Number; 3]>;

pub fn whole(value: i64) -> Number {
    Number::from_integer(value.into())
}

#[derive(Clone, Debug)]
#[expect(clippy::large_enum_variant, reason = "a case holds only two")]
pub enum Model {
    /// Bézier curves end to end.
    Pieces(Vec<Control>),
    /// The coefficients of `x`, `y` and `w` for each power, and a range.
    Powers(Control, Option<[Number; 2]>),
    /// A centre and two axes, and the directions of an arc's ends.
    Conic([Xy; 3], Option<[Xy; 2]>),
    Ray([Xy; 2]),
}

fn mix(p: &[Number; 3], q: &[Number; 3], share: &Number) -> [Number; 3] {
    [0, 1, 2].map(|axis| &p[axis] + (&q[axis] - &p[axis]) * share)
}

pub fn projected([x, y, w]: &[Number; 3]) -> Xy {
    [x / w, y / w]
}

/// De Casteljau's rule.
pub fn halves(control: &Control, at: &Number) -> [Control; 2] {
    let (mut row, mut left, mut right) = (control.clone(), Vec::new(), Vec::new());
    while let Some(last) = row.last() {
        left.push(row[0].clone());
        right.insert(0, last.clone());
        row = row.windows(2).map(|pair| mix(&pair[0], &pair[1], at)).collect();
    }
    [left, right]
}

pub fn raised(control: &Control) -> Control {
    let count = control.len();
    let share = |index: usize| whole(index as i64) / whole(count as i64);
    (0..=count).map(|index| mix(&control[index.min(count - 1)], &control[index.max(1) - 1], &share(index))).collect()
}

/// The coefficients in `s` for `t = offset + scale * s`.
pub fn substituted(terms: &Control, offset: &Number, scale: &Number) -> Control {
    let zero = || [0, 0, 0].map(whole);
    terms.iter().rev().fold(Control::new(), |sum, term| {
        let (same, lower) = (sum.iter().cloned().chain([zero()]), [term.clone()].into_iter());
        let shifted = lower.chain(sum.iter().map(|term| term.each_ref().map(|part| part * scale)));
        same.zip(shifted).map(|(same, shifted)| [0, 1, 2].map(|axis| &same[axis] * offset + &shifted[axis])).collect()
    })
}

/// The power basis, from forward differences.
pub fn powers(control: &Control) -> Control {
    let (mut row, mut terms, mut binomial) = (control.clone(), Control::new(), whole(1));
    while let Some(first) = row.first() {
        terms.push(first.each_ref().map(|part| part * &binomial));
        binomial = binomial * whole(row.len() as i64 - 1) / whole(terms.len() as i64);
        row = row.windows(2).map(|pair| [0, 1, 2].map(|axis| &pair[1][axis] - &pair[0][axis])).collect();
    }
    terms
}

fn bezier(control: &Control) -> Option<Curve<Number>> {
    let (points, weights) = (control.iter().map(projected), control.iter().map(|point| point[2].clone()));
    weights.clone().all(|weight| weight > whole(0)).then_some(())?;
    let is_polynomial = weights.clone().all(|weight| weight == whole(1));
    Some(if is_polynomial { Bezier::new(points) } else { Bezier::rational(points, weights) }.ok()?.into())
}

pub fn parametric(terms: &Control, range: Option<[Number; 2]>) -> Option<Curve<Number>> {
    let [x, y, w] = [0, 1, 2].map(|axis| terms.iter().map(|term| term[axis].clone()).collect::<Vec<_>>());
    Some(Parametric::new(x, y, w, range).ok()?.into())
}

/// With every knot repeated, so that the control points stay as they are.
fn spline(pieces: &[Control]) -> Option<Curve<Number>> {
    let count = pieces.iter().map(Vec::len).max()?;
    let (mut control, mut knots) = (Control::new(), vec![whole(0); count]);
    for (piece, end) in pieces.iter().zip(1..) {
        control.extend((piece.len()..count).fold(piece.clone(), |piece, _| raised(&piece)));
        knots.extend(vec![whole(end * end); count]);
    }
    let weights = control.iter().map(|point| point[2].clone());
    Some(Nurbs::rational(count - 1, control.iter().map(projected), knots, weights).ok()?.into())
}

impl Model {
    /// The first and the last point of Bézier pieces.
    pub fn ends(&self) -> Option<[Xy; 2]> {
        let Self::Pieces(pieces) = self else { return None };
        Some([pieces.first()?.first()?, pieces.last()?.last()?].map(projected))
    }

    pub fn is_closed(&self) -> bool {
        self.ends().is_some_and(|[first, last]| first == last)
    }

    pub fn curve(&self) -> Option<Curve<Number>> {
        Some(match self {
            Self::Pieces(pieces) if pieces.len() == 1 => bezier(&pieces[0])?,
            Self::Pieces(pieces) => Path::new(pieces.iter().map(bezier).collect::<Option<Vec<_>>>()?).ok()?.into(),
            Self::Powers(terms, range) => parametric(terms, range.clone())?,
            Self::Conic([center, u, v], None) => Ellipse::new(center, u, v).ok()?.into(),
            Self::Conic([center, u, v], Some([from, to])) => Ellipse::arc(center, u, v, from, to).ok()?.into(),
            Self::Ray([origin, direction]) => Ray::new(origin, direction).ok()?.into(),
        })
    }

    /// The same shape as other types of curve.
    pub fn other_forms(&self) -> Vec<Curve<Number>> {
        let forms = match self {
            // A Bézier curve whose ends coincide is not closed, but a spline or a path is.
            Self::Pieces(pieces) if pieces.len() == 1 && self.is_closed() => {
                vec![parametric(&powers(&pieces[0]), Some([0, 1].map(whole)))]
            }
            Self::Pieces(pieces) => {
                let as_powers =
                    |piece: &Control| match (&piece[..], parametric(&powers(piece), Some([0, 1].map(whole)))) {
                        ([start, end], _) => Segment::new(projected(start), projected(end)).ok().map(Curve::from),
                        (_, curve) => curve,
                    };
                let parts = pieces.iter().map(as_powers).collect::<Option<Vec<_>>>();
                let only = parts.as_ref().filter(|parts| parts.len() == 1).map(|parts| parts[0].clone());
                vec![spline(pieces), only, parts.and_then(|parts| Some(Path::new(parts).ok()?.into()))]
            }
            Self::Powers(terms, None) if terms.len() == 2 && terms[1][2] == whole(0) && terms[0][2] != whole(0) => {
                let (origin, [dx, dy, _]) = (projected(&terms[0]), terms[1].each_ref().map(|part| part / &terms[0][2]));
                let constant = &dy * &origin[0] - &dx * &origin[1];
                let next = [&origin[0] + &dx, &origin[1] + &dy];
                let lines = [
                    Line::through(&origin, next),
                    Line::new(origin, [dx.clone(), dy.clone()]),
                    Line::from_coefficients(-dy, dx, constant),
                ];
                lines.map(|line| line.ok().map(Curve::from)).into()
            }
            Self::Conic([center, [radius, uy], [vx, vy]], ends) if [uy, vx] == [&whole(0); 2] && radius == vy => {
                vec![match ends {
                    None => Circle::new(center, radius.clone()).ok().map(Curve::from),
                    Some([from, to]) => Arc::around(center, radius.clone(), from, to).ok().map(Curve::from),
                }]
            }
            _ => Vec::new(),
        };
        forms.into_iter().flatten().collect()
    }

    /// The equation, if the shape is all of its curve's real points and passes each once.
    pub fn whole_equation(&self) -> Option<Curve<Number>> {
        let is_line = matches!(self, Self::Powers(terms, None) if terms.len() == 2 && terms[1][2] == whole(0));
        (is_line || matches!(self, Self::Conic(_, None))).then(|| Some(self.curve()?.implicitize().ok()?.into()))?
    }

    pub fn reversed(&self) -> Option<Self> {
        Some(match self {
            Self::Pieces(pieces) => {
                Self::Pieces(pieces.iter().rev().map(|piece| piece.iter().rev().cloned().collect()).collect())
            }
            Self::Powers(terms, range) => {
                Self::Powers(substituted(terms, &whole(0), &whole(-1)), range.as_ref().map(|[from, to]| [-to, -from]))
            }
            Self::Conic([center, u, v], ends) => Self::Conic(
                [center.clone(), v.clone(), u.clone()],
                ends.as_ref().map(|[from, to]| [to, from].map(|[x, y]| [y.clone(), x.clone()])),
            ),
            Self::Ray(_) => return None,
        })
    }

    /// With another parameter that runs the same way.
    pub fn reparametrized(&self, offset: &Number, scale: &Number) -> Self {
        match self {
            Self::Pieces(pieces) => {
                let weighted =
                    |(point, power): (&[Number; 3], i32)| point.each_ref().map(|part| part * scale.pow(power));
                Self::Pieces(pieces.iter().map(|piece| piece.iter().zip(0..).map(weighted).collect()).collect())
            }
            Self::Powers(terms, range) => Self::Powers(
                substituted(terms, offset, scale),
                range.as_ref().map(|range| range.each_ref().map(|t| (t - offset) / scale)),
            ),
            // Angle 0 moves on to the direction (3, 4).
            Self::Conic([center, u, v], ends) => {
                let turned = |[x, y]: [&Number; 2]| [x * whole(3) + y * whole(4), y * whole(3) - x * whole(4)];
                let [[ux, vx], [uy, vy]] = [0, 1].map(|axis| turned([&u[axis], &v[axis]]).map(|part| part / whole(5)));
                let ends = ends.as_ref().map(|ends| ends.each_ref().map(|end| turned(end.each_ref())));
                Self::Conic([center.clone(), [ux, uy], [vx, vy]], ends)
            }
            Self::Ray([origin, direction]) => {
                Self::Ray([origin.clone(), direction.each_ref().map(|part| part * scale)])
            }
        }
    }

    /// Under a linear map of the plane.
    pub fn mapped(&self, map: &impl Fn(&Xy) -> Xy) -> Self {
        let control = |control: &Control| {
            let point = |[x, y, w]: &[Number; 3]| {
                let [x, y] = map(&[x.clone(), y.clone()]);
                [x, y, w.clone()]
            };
            control.iter().map(point).collect()
        };
        match self {
            Self::Pieces(pieces) => Self::Pieces(pieces.iter().map(control).collect()),
            Self::Powers(terms, range) => Self::Powers(control(terms), range.clone()),
            Self::Conic(frame, ends) => Self::Conic(frame.each_ref().map(map), ends.clone()),
            Self::Ray(ray) => Self::Ray(ray.each_ref().map(map)),
        }
    }
}
