//! Changes to one curve of floats. All are proposals, which are then checked exactly.

use crate::error::Error;
use crate::number::Sign;
use crate::operations::Shape;
use crate::place::Heading;
use crate::primitive::Point;
use crate::shape::{Arc, ArcDefinition, Bezier, Curve, Segment};

pub type WeightedPoints = Vec<(Point, f64)>;

/// A curve by the points that define it.
#[derive(Clone, Debug, PartialEq)]
pub enum Stroke {
    /// Of at most three quarters of a turn, through about its middle.
    Arc([Point; 3]),
    /// With two points, a segment.
    Bezier(WeightedPoints),
}

#[inline]
pub fn ends(curve: &Curve) -> [Point; 2] {
    match curve {
        Curve::Segment(segment) => *segment.ends(),
        Curve::Bezier(curve) => [curve.points()[0], curve.points()[curve.points().len() - 1]],
        _ => [curve.start(), curve.end()]
            .map(|end| end.map(|end| end.point()).or_else(|| curve.point_at(0.0).ok()).unwrap_or_default()),
    }
}

/// The points that define a segment, a Bézier curve or an arc through three points.
pub fn points(curve: &Curve) -> Option<&[Point]> {
    match curve {
        Curve::Segment(segment) => Some(segment.ends()),
        Curve::Bezier(curve) => Some(curve.points()),
        Curve::Arc(arc) => {
            if let ArcDefinition::Through(points) = arc.definition() {
                Some(points)
            } else {
                None
            }
        }
        _ => None,
    }
}

/// Whether an edge is a segment, or has no control point but its ends.
pub fn is_chord(edge: &Curve) -> bool {
    let on_ends = |points: &[Point]| points.iter().all(|point| ends(edge).contains(point));
    edge.as_segment().is_some() || matches!(edge, Curve::Bezier(curve) if on_ends(curve.points()))
}

/// The largest coordinate of some points.
pub fn size(points: impl IntoIterator<Item = Point>) -> f64 {
    points.into_iter().fold(0.0, |size, point| point.x.abs().max(point.y.abs()).max(size))
}

/// Nothing, if the ends have become one.
#[inline]
pub fn segment([from, to]: [Point; 2]) -> Result<Option<Curve>, Error> {
    let segment = Segment::new(from, to).map_err(|_| Error::NotRepresentable)?;
    Ok((from != to).then(|| segment.into()))
}

/// The arc through three points, unless it is too small or too flat for them to say that it turns so.
pub fn arc([from, middle, to]: [Point; 3], turn: Sign) -> Result<Option<Curve>, Error> {
    let arc = Arc::through(from, middle, to).map_err(|_| Error::NotRepresentable)?;
    let is_between = || {
        // Mostly floats show at once that the middle is over the chord.
        let (chord, offset) = (toward(from, to), toward(from, middle));
        let foot = (chord.x * offset.x + chord.y * offset.y) / (chord.x * chord.x + chord.y * chord.y);
        let exact = || Some(Segment::new(from, to).ok()?.closest(middle).ok()?.parameter());
        (0.25..0.75).contains(&foot) || exact().is_some_and(|foot| 0.0 < foot && foot < 1.0)
    };
    Ok((arc.turn() == turn && !turn.is_zero() && from != to && is_between()).then(|| arc.into()))
}

pub fn control(curve: &Bezier) -> WeightedPoints {
    let weight = |index: usize| curve.weights().map_or(1.0, |weights| weights[index]);
    curve.points().iter().enumerate().map(|(index, &point)| (point, weight(index))).collect()
}

fn toward(from: Point, to: Point) -> Point {
    Point::new(to.x - from.x, to.y - from.y)
}

fn length(vector: Point) -> f64 {
    libm::hypot(vector.x, vector.y)
}

/// Equal coordinates stay as they are, so a level tangent stays level.
fn between([(from, first), (to, second)]: [(Point, f64); 2], t: f64) -> (Point, f64) {
    let weight = if first == second { first } else { (1.0 - t) * first + t * second };
    let share = t * second / weight;
    let mix = |a: f64, b: f64| match b - a {
        gap if !gap.is_finite() => a * (1.0 - share) + b * share,
        gap if share <= 0.5 => a + share * gap,
        gap => b - (1.0 - t) * first / weight * gap,
    };
    (Point::new(mix(from.x, to.x), mix(from.y, to.y)), weight)
}

/// The control points of the part between two parameters, as blossoms (Ramshaw, "Blossoms are polar
/// forms", Computer Aided Geometric Design 6, 1989). Each of the degree's rounds costs a few ulps.
pub fn part(control: &[(Point, f64)], [from, to]: [f64; 2]) -> WeightedPoints {
    let blossom = |later: usize| {
        let mut points = control.to_vec();
        for count in (1..points.len()).rev() {
            let t = if count <= later { to } else { from };
            (0..count).for_each(|index| points[index] = between([points[index], points[index + 1]], t));
        }
        points[0]
    };
    (0..control.len()).map(blossom).collect()
}

impl Stroke {
    /// The strokes that make up a curve.
    pub fn all(curve: &Curve) -> Result<Vec<Self>, Error> {
        let [from, to] = ends(curve);
        Ok(match curve {
            Curve::Bezier(curve) => vec![Self::Bezier(control(curve))],
            _ if curve.as_segment().is_some() => vec![Self::chord([from, to])],
            Curve::Arc(_) => {
                let places = curve.start().zip(curve.end()).ok_or(Error::NotRepresentable)?;
                let points = [&[from], &curve.leg(places.into(), Heading::Forward)?.waypoints()[..], &[to]].concat();
                points.windows(3).step_by(2).map(|points| Self::Arc([points[0], points[1], points[2]])).collect()
            }
            _ => curve
                .beziers(curve.domain()[0], curve.domain()[1])?
                .iter()
                .map(|part| Self::Bezier(control(part)))
                .collect(),
        })
    }

    pub fn chord(ends: [Point; 2]) -> Self {
        Self::Bezier(ends.map(|end| (end, 1.0)).into())
    }

    /// A chord with this many control points. They are on its ends, where no rounding can bend it.
    pub fn straight([from, to]: [Point; 2], count: usize) -> Self {
        Self::Bezier((0..count).map(|index| (if 2 * index < count { from } else { to }, 1.0)).collect())
    }

    pub fn is_straight(&self) -> bool {
        matches!(self, Self::Bezier(control) if control.len() == 2)
    }

    pub fn points(&self) -> Vec<Point> {
        match self {
            Self::Arc(points) => points.to_vec(),
            Self::Bezier(control) => control.iter().map(|&(point, _)| point).collect(),
        }
    }

    pub fn ends(&self) -> [Point; 2] {
        match self {
            Self::Arc([from, _, to]) => [*from, *to],
            Self::Bezier(control) => [control[0].0, control[control.len() - 1].0],
        }
    }

    /// With each point moved, given its index.
    pub fn moved(&self, map: impl Fn(usize, Point) -> Point) -> Self {
        match self {
            Self::Arc(points) => Self::Arc(std::array::from_fn(|index| map(index, points[index]))),
            Self::Bezier(control) => Self::Bezier(
                control.iter().enumerate().map(|(index, &(point, weight))| (map(index, point), weight)).collect(),
            ),
        }
    }

    /// Positive for an arc that runs counter-clockwise, and zero for what is no arc.
    pub fn turn(&self) -> Sign {
        let Self::Arc([from, middle, to]) = *self else { return Sign::Zero };
        Arc::through(from, middle, to).map_or(Sign::Zero, |arc| arc.turn())
    }

    /// Nothing if it has no length. An arc that does not make this turn gives its chord.
    pub fn curve(&self, turn: Sign) -> Result<Option<Curve>, Error> {
        match self {
            Self::Arc(points) => arc(*points, turn)?.map_or_else(|| segment(self.ends()), |arc| Ok(Some(arc))),
            Self::Bezier(_) if self.is_straight() => segment(self.ends()),
            Self::Bezier(control) => {
                let curve = Bezier::from_control(control.clone()).map_err(|_| Error::NotRepresentable)?;
                Ok((!curve.is_point()).then(|| curve.into()))
            }
        }
    }

    /// About the most that it is from its chord, and its chord from it.
    pub fn deviation(&self) -> f64 {
        let [from, to] = self.ends();
        let (chord, reach) = (toward(from, to), length(toward(from, to)));
        let unit = if reach > 0.0 { chord.map(|part| part / reach) } else { Point::new(1.0, 0.0) };
        let distance = |point: Point| {
            let offset = toward(from, point);
            let (along, across) = (offset.x * unit.x + offset.y * unit.y, offset.y * unit.x - offset.x * unit.y);
            // An overflow counts as far.
            libm::hypot(along - along.max(0.0).min(reach), across).min(f64::INFINITY)
        };
        match self {
            Self::Arc([_, middle, _]) => distance(*middle),
            Self::Bezier(control) => {
                control[1..control.len() - 1].iter().map(|&(point, _)| distance(point)).fold(0.0, f64::max)
            }
        }
    }

    /// About its width and height together.
    pub fn extent(&self) -> f64 {
        let points = self.points();
        points.iter().map(|&point| length(toward(points[0], point))).fold(0.0, f64::max)
    }

    /// Its two halves, which share their middle point.
    pub fn halves(&self) -> [Self; 2] {
        match self {
            Self::Arc([from, middle, to]) => {
                // With `b` for the tangent of a quarter of the sweep, each half has `b / (1 + sqrt(1 + b^2))`.
                let bulge = 2.0 * (self.deviation() / length(toward(*from, *to))) * f64::from(self.turn() as i8);
                let share = if bulge.is_finite() { 0.5 * bulge / (1.0 + libm::hypot(1.0, bulge)) } else { 0.0 };
                [[*from, *middle], [*middle, *to]].map(|[from, to]| {
                    let chord = toward(from, to);
                    let middle = Point::new(
                        from.x + (0.5 * chord.x + share * chord.y),
                        from.y + (0.5 * chord.y - share * chord.x),
                    );
                    Self::Arc([from, middle, to])
                })
            }
            Self::Bezier(control) => {
                let (mut first, mut second) = (Vec::with_capacity(control.len()), control.clone());
                for count in (0..control.len()).rev() {
                    first.push(second[0]);
                    (0..count).for_each(|index| second[index] = between([second[index], second[index + 1]], 0.5));
                }
                [Self::Bezier(first), Self::Bezier(second)]
            }
        }
    }

    /// With its inner points moved this far to its left.
    pub fn bent(&self, distance: f64) -> Self {
        let points = self.points();
        self.moved(|index, point| {
            let Some([before, _, after]) = index.checked_sub(1).and_then(|before| points.get(before..index + 2)) else {
                return point;
            };
            let along = toward(*before, *after);
            let moved = Point::new(
                point.x - distance * (along.y / length(along)),
                point.y + distance * (along.x / length(along)),
            );
            if moved.validate().is_ok() { moved } else { point }
        })
    }

    /// An arc with its middle moved toward its chord by `step` times its bulge. That turns both its end
    /// tangents inward by about `step` times its curvature. So with one step for all, arcs that were
    /// tangent fan out in the order that they had.
    pub fn flatter(&self, step: f64) -> Self {
        let &Self::Arc([from, middle, to]) = self else { return self.clone() };
        let foot = Point::new(from.x.midpoint(to.x), from.y.midpoint(to.y));
        let share = step / length(toward(foot, to));
        let middle = Point::new(middle.x + share * (foot.x - middle.x), middle.y + share * (foot.y - middle.y));
        // The share is large for an arc of a few ulps.
        if share < 0.5 { Self::Arc([from, middle, to]) } else { self.clone() }
    }
}
