//! The two parts of a curve, before and after a place.

use std::iter::repeat_n;

use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::circular::CenteredArc;
use super::rational::{Accuracy, exact, exact_root, lerp};
use crate::error::Error;
use crate::number::{Scalar, Sign};
use crate::place::Place;
use crate::primitive::{Point, Vector};
use crate::shape::{
    Arc, ArcDefinition, Bezier, Circle, Curve, Ellipse, LineDefinition, Nurbs, Parametric, Path, Ray, Segment,
};

/// Where to split.
pub enum SplitPlace {
    Parameter(BigRational),
    /// On a curve whose parameter is an angle. It is not an end.
    Point(Point<BigRational>),
    /// Within the piece of a path that has this index.
    Piece(usize, Box<SplitPlace>),
}

/// The first place at which a curve passes a point, if it does.
type Locate<S> = for<'a> fn(&'a Curve<S>, &'a Point<S>) -> Result<Option<Place<'a, S>>, Error>;

impl SplitPlace {
    /// At the first place where `curve` passes `point`.
    pub fn at_point<S: Scalar>(curve: &Curve<S>, point: &Point<S>, locate: Locate<S>) -> Result<Self, Error> {
        if let Curve::Path(path) = curve {
            for (index, piece) in path.pieces().iter().enumerate() {
                let Some(place) = locate(piece, point)? else { continue };
                return Ok(match (place.is_start(), place.is_end()) {
                    (false, false) => Self::Piece(index, Box::new(Self::at_point(piece, point, locate)?)),
                    (is_start, _) => Self::Parameter(whole(index + usize::from(!is_start))),
                });
            }
        }
        let place = locate(curve, point)?.ok_or(Error::NotOnCurve)?;
        match curve {
            _ if place.is_start() || place.is_end() => Err(Error::ParameterOutOfRange),
            Curve::Circle(_) | Curve::Arc(_) | Curve::Ellipse(_) => {
                Ok(Self::Point(point.try_map(&|part| exact(part))?))
            }
            _ => {
                let parameter = place.exact_parameter().ok_or(Error::NoParameter)?;
                parameter.to_rational().map(Self::Parameter).ok_or(Error::NotRepresentable)
            }
        }
    }
}

type Parts = Result<[Curve<BigRational>; 2], Error>;

fn parts<T: Into<Curve<BigRational>>>([before, after]: [Result<T, Error>; 2]) -> Parts {
    Ok([before?.into(), after?.into()])
}

#[inline]
fn whole(value: usize) -> BigRational {
    BigRational::from_integer(value.into())
}

#[inline]
pub fn split(curve: &Curve<BigRational>, cut: &SplitPlace, accuracy: Accuracy) -> Parts {
    match (cut, curve) {
        (SplitPlace::Parameter(t), _) => at_parameter(curve, t, accuracy),
        (SplitPlace::Piece(index, cut), Curve::Path(path)) => within_piece(path, *index, cut, accuracy),
        (SplitPlace::Point(point), Curve::Circle(circle)) => around(circle, None, point, accuracy),
        (SplitPlace::Point(point), Curve::Arc(arc)) => arc_at(arc, point, accuracy),
        (SplitPlace::Point(point), Curve::Ellipse(ellipse)) => ellipse_at(ellipse, point, accuracy),
        _ => unreachable!("a cut is made for its own curve"),
    }
}

/// The first and the last parameter, where there are both.
#[inline]
fn domain(curve: &Curve<BigRational>) -> Option<[BigRational; 2]> {
    match curve {
        Curve::Segment(_) | Curve::Bezier(_) => Some([0, 1].map(whole)),
        Curve::Nurbs(spline) => {
            Some([spline.degree(), spline.points().len()].map(|index| spline.knots()[index].clone()))
        }
        Curve::Parametric(curve) => curve.range().cloned(),
        Curve::Path(path) => Some([0, path.pieces().len()].map(whole)),
        _ => None,
    }
}

#[inline]
fn at_parameter(curve: &Curve<BigRational>, t: &BigRational, accuracy: Accuracy) -> Parts {
    if domain(curve).is_some_and(|[first, last]| *t <= first || last <= *t) {
        return Err(Error::ParameterOutOfRange);
    }
    match curve {
        Curve::Segment(segment) => {
            let [start, end] = segment.ends();
            let middle = start + (end - start) * t.clone();
            parts([Segment::new(start, &middle), Segment::new(&middle, end)])
        }
        Curve::Ray(_) if !t.is_positive() => Err(Error::ParameterOutOfRange),
        Curve::Ray(ray) => {
            let middle = ray.origin() + ray.direction() * t.clone();
            Ok([Segment::new(ray.origin(), &middle)?.into(), Ray::new(middle, ray.direction())?.into()])
        }
        Curve::Line(line) => {
            let (origin, direction) = match line.definition() {
                LineDefinition::Along(ray) => (ray.origin().clone(), ray.direction().clone()),
                LineDefinition::Through([first, second]) => (first.clone(), second - first),
                LineDefinition::Coefficients([a, b, c]) => {
                    let steps = -c / (a * a + b * b);
                    (Point::new(a * &steps, b * &steps), Vector::new(b.clone(), -a))
                }
            };
            let middle = origin + &direction * t.clone();
            parts([Ray::new(&middle, -&direction), Ray::new(&middle, direction)])
        }
        Curve::Circle(_) | Curve::Arc(_) | Curve::Ellipse(_) => Err(Error::ParameterIsAngle),
        Curve::Bezier(bezier) => {
            let knots = [0, 1].into_iter().flat_map(|knot| repeat_n(whole(knot), bezier.points().len())).collect();
            parts(Spline::new(bezier.points(), bezier.weights(), knots).split(t).map(|part| match bezier.weights() {
                None => Bezier::new(part.points()),
                Some(_) => Bezier::rational(part.points(), part.weights()),
            }))
        }
        Curve::Nurbs(spline) => {
            let halves = Spline::new(spline.points(), spline.weights(), spline.knots().to_vec()).split(t);
            parts(halves.map(|part| match spline.weights() {
                None => Nurbs::new(spline.degree(), part.points(), part.knots.clone()),
                Some(_) => Nurbs::rational(spline.degree(), part.points(), part.knots.clone(), part.weights()),
            }))
        }
        Curve::Parametric(curve) => {
            let ([x, y, w], [first, last]) = (curve.coefficients(), curve.range().ok_or(Error::NotRepresentable)?);
            parts([[first, t], [t, last]].map(|range| Parametric::new(x, y, w, Some(range.map(Clone::clone)))))
        }
        Curve::Implicit(_) => Err(Error::NoParameter),
        Curve::Path(path) => {
            let index = t.to_integer().to_usize().ok_or(Error::ParameterOutOfRange)?;
            if t.is_integer() {
                let (before, after) = path.pieces().split_at(index);
                return parts([before, after].map(|pieces| Path::new(pieces.to_vec())));
            }
            let [first, last] = domain(&path.pieces()[index]).ok_or(Error::ParameterIsAngle)?;
            within_piece(path, index, &SplitPlace::Parameter(lerp(&first, &last, &t.fract())), accuracy)
        }
    }
}

#[inline]
fn within_piece(path: &Path<BigRational>, index: usize, cut: &SplitPlace, accuracy: Accuracy) -> Parts {
    let pieces = path.pieces();
    let [head, tail] = split(&pieces[index], cut, accuracy)?;
    parts([[&pieces[..index], &[head]].concat(), [&[tail], &pieces[index + 1..]].concat()].map(Path::new))
}

/// The directions of the two parts of an arc, or of a whole turn from +x.
#[inline]
fn sectors(
    directions: Option<&[Vector<BigRational>; 2]>,
    middle: Vector<BigRational>,
) -> Result<[[Vector<BigRational>; 2]; 2], Error> {
    let [from, to] = match directions {
        Some(directions) => directions.clone(),
        None if middle.y.is_zero() && middle.x.is_positive() => return Err(Error::ParameterOutOfRange),
        None => [(); 2].map(|()| Vector::new(whole(1), whole(0))),
    };
    Ok([[from, middle.clone()], [middle, to]])
}

#[inline]
fn around(
    circle: &Circle<BigRational>,
    directions: Option<&[Vector<BigRational>; 2]>,
    point: &Point<BigRational>,
    accuracy: Accuracy,
) -> Parts {
    let sectors = sectors(directions, accuracy.direction(point - circle.center()))?;
    parts(sectors.map(|[from, to]| Arc::around(circle.center(), circle.radius().clone(), from, to)))
}

#[inline]
fn arc_at(arc: &Arc<BigRational>, point: &Point<BigRational>, accuracy: Accuracy) -> Parts {
    if let ArcDefinition::Around(circle, directions) = arc.definition() {
        return around(circle, Some(directions), point, accuracy);
    }
    let CenteredArc { center, ends: [start, end], turn } = CenteredArc::of(arc).ok_or(Error::NotRepresentable)?;
    let radii = [&start - &center, &end - &center];
    // Floats are likelier to hold a centre and a radius than new middle points. But rounding those
    // would move the ends.
    if (accuracy, turn) == (Accuracy::Exact, Sign::Positive)
        && let Some(radius) = exact_root(&radii[0].dot(&radii[0]))
    {
        return around(&Circle::new(center, radius)?, Some(&radii.map(|to| accuracy.direction(to))), point, accuracy);
    }
    let part = |ends| CenteredArc { center: center.clone(), ends, turn }.through();
    parts([[start, point.clone()], [point.clone(), end]].map(part))
}

#[inline]
fn ellipse_at(ellipse: &Ellipse<BigRational>, point: &Point<BigRational>, accuracy: Accuracy) -> Parts {
    let (center, [u, v]) = (ellipse.center(), ellipse.axes());
    let radius = point - center;
    let middle = accuracy.direction(Vector::new(radius.cross(v), u.cross(&radius)) / u.cross(v));
    parts(sectors(ellipse.directions(), middle)?.map(|[from, to]| Ellipse::arc(center, u, v, from, to)))
}

/// A B-spline whose control points are `(w x, w y, w)`. A Bézier curve is one with a single span.
struct Spline {
    control: Vec<[BigRational; 3]>,
    knots: Vec<BigRational>,
}

impl Spline {
    #[inline]
    fn new(points: &[Point<BigRational>], weights: Option<&[BigRational]>, knots: Vec<BigRational>) -> Self {
        let lifted = |(index, point): (usize, &Point<BigRational>)| {
            let weight = weights.map_or_else(BigRational::one, |weights| weights[index].clone());
            [&point.x * &weight, &point.y * &weight, weight]
        };
        Self { control: points.iter().enumerate().map(lifted).collect(), knots }
    }

    #[inline]
    fn points(&self) -> impl Iterator<Item = Point<BigRational>> {
        self.control.iter().map(|[x, y, w]| Point::new(x / w, y / w))
    }

    #[inline]
    fn weights(&self) -> impl Iterator<Item = BigRational> {
        self.control.iter().map(|[.., w]| w.clone())
    }

    /// Inserts the knot `t` until a control point is on the curve there (Boehm, "Inserting new knots
    /// into B-spline curves", Computer-Aided Design 12, 1980).
    #[inline]
    fn split(self, t: &BigRational) -> [Self; 2] {
        let Self { mut control, mut knots } = self;
        let degree = knots.len() - control.len() - 1;
        debug_assert!(knots[degree] < *t && *t < knots[control.len()], "the cut is inside the domain");
        let (first, mut after) = (knots.partition_point(|knot| knot < t), knots.partition_point(|knot| knot <= t));
        while after - first < degree {
            let blend = |i: usize| {
                let share = (t - &knots[i]) / (&knots[i + degree] - &knots[i]);
                [0, 1, 2].map(|part| lerp(&control[i - 1][part], &control[i][part], &share))
            };
            let blended: Vec<_> = (after - degree..after).map(blend).collect();
            control.splice(after - degree..after - 1, blended);
            knots.insert(after, t.clone());
            after += 1;
        }
        let clamp = vec![t.clone(); degree + 1];
        [
            Self { control: control[..first].to_vec(), knots: [&knots[..first], &clamp].concat() },
            Self { control: control[after - degree - 1..].to_vec(), knots: [&clamp, &knots[after..]].concat() },
        ]
    }
}
