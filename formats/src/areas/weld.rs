//! Making one closed ring of lines whose order is known, and whose ends nearly meet.

use bezout::clip::Ring;
use bezout::{Arc, ArcDefinition, Bezier, Curve, Nurbs, Point, Segment, Shape, Vector};

use crate::binary::vertex;
use crate::error::{InputError, Result};
use crate::gap::distance;
use crate::number::shortest;
use crate::scalar::InputScalar;

/// An arc with a larger bulge has so short a chord that moving an end would move all of it.
const STEADY_BULGE: f64 = 4.0;

/// One line of a ring.
pub struct WeldedLine<'a, S> {
    pub edges: &'a [Curve<S>],
    pub is_reversed: bool,
    pub slack: f64,
}

/// Ends that are within their slack become one. A wider gap gets a segment, so that nothing moves.
pub fn weld<S: InputScalar>(lines: &[WeldedLine<'_, S>]) -> Result<Ring<S>> {
    if lines.iter().all(|line| !line.is_reversed)
        && let Ok(ring) = Ring::new(lines.iter().flat_map(|line| line.edges).cloned())
    {
        return Ok(ring);
    }
    let mut pieces = Vec::new();
    for line in lines {
        let first = pieces.len();
        line.edges.iter().try_for_each(|edge| ControlForm::add(edge, &mut pieces))?;
        pieces[first..].iter_mut().for_each(|piece| piece.slack = line.slack);
        if line.is_reversed {
            pieces[first..].reverse();
            pieces[first..].iter_mut().for_each(ControlForm::reverse);
        }
    }
    let count = pieces.len();
    for (before, after) in (0..count).map(|at| (at, (at + 1) % count)) {
        let (end, start) = (pieces[before].end().clone(), pieces[after].points[0].clone());
        if end != start && distance(rounded(&end), rounded(&start)) <= pieces[before].slack + pieces[after].slack {
            match pieces[before].doubt(&end) > pieces[after].doubt(&start) {
                true => pieces[before].move_point(usize::MAX, start),
                false => pieces[after].move_point(0, end),
            }
        }
    }
    let mut edges = Vec::with_capacity(count);
    for (piece, next) in pieces.iter().zip(pieces.iter().cycle().skip(1)) {
        edges.push(piece.curve()?);
        if *piece.end() != next.points[0] {
            edges.push(Segment::new(piece.end().clone(), next.points[0].clone())?.into());
        }
    }
    Ok(Ring::new(edges)?)
}

fn rounded<S: InputScalar>(point: &Point<S>) -> Point {
    Point::new(point.x.nearest_f64(), point.y.nearest_f64())
}

fn held<S: InputScalar>(point: Point) -> Result<Point<S>> {
    vertex([point.x, point.y]).map(|[x, y]| Point::new(x, y))
}

fn negated<S: InputScalar>(value: &S) -> S {
    value.to_rational().and_then(|value| S::from_rational(&-value)).expect("a scalar holds its negative")
}

/// A curve by points that can be moved, of which the first and last are its ends.
struct ControlForm<'a, S> {
    points: Vec<Point<S>>,
    kind: ControlKind<S>,
    /// The curve in the file, while this has its ends and direction.
    original: Option<&'a Curve<S>>,
    /// Whether the ends are computed, and not printed in the file.
    is_computed: bool,
    slack: f64,
}

enum ControlKind<S> {
    Segment,
    Through,
    Bulge(S),
    Bezier { weights: Option<Vec<S>> },
    Spline { degree: usize, knots: Vec<S>, weights: Option<Vec<S>> },
}

impl<'a, S: InputScalar> ControlForm<'a, S> {
    fn new(points: Vec<Point<S>>, kind: ControlKind<S>, original: Option<&'a Curve<S>>) -> Self {
        Self { points, kind, original, is_computed: original.is_none(), slack: 0.0 }
    }

    fn add(curve: &'a Curve<S>, pieces: &mut Vec<Self>) -> Result<()> {
        let (points, kind) = match (curve, curve.as_segment()) {
            (Curve::Path(path), _) => return path.pieces().iter().try_for_each(|piece| Self::add(piece, pieces)),
            (_, Some(ends)) => (ends.map(Clone::clone).into(), ControlKind::Segment),
            (Curve::Arc(arc), _) => match arc.definition() {
                ArcDefinition::Through(points) => (points.to_vec(), ControlKind::Through),
                ArcDefinition::Bulge(ends, bulge) => (ends.to_vec(), ControlKind::Bulge(bulge.clone())),
                ArcDefinition::Around(_, directions) => return Self::add_around(curve, directions, pieces),
                _ => return Self::add_rounded(curve, pieces),
            },
            (Curve::Bezier(own), _) => {
                (own.points().into(), ControlKind::Bezier { weights: own.weights().map(Into::into) })
            }
            (Curve::Nurbs(own), _) if is_clamped(own) => {
                let (knots, weights) = (own.knots().into(), own.weights().map(Into::into));
                (own.points().into(), ControlKind::Spline { degree: own.degree(), knots, weights })
            }
            _ => return Self::add_rounded(curve, pieces),
        };
        pieces.push(Self::new(points, kind, Some(curve)));
        Ok(())
    }

    fn add_around(curve: &'a Curve<S>, directions: &[Vector<S>; 2], pieces: &mut Vec<Self>) -> Result<()> {
        let bulge = bulge_between(directions.each_ref().map(|vector| [vector.x.nearest_f64(), vector.y.nearest_f64()]));
        let (Some(start), Some(end), true) = (curve.start(), curve.end(), bulge <= STEADY_BULGE) else {
            return Self::add_major(curve, pieces);
        };
        let (ends, [bulge, _]) = (vec![held(start.point())?, held(end.point())?], vertex([bulge, 0.0])?);
        let is_at = |place, point: &Point<S>| matches!(curve.place_of(point), Ok(Some(found)) if found.is_at(place));
        let is_exact = is_at(&start, &ends[0]) && is_at(&end, &ends[1]);
        pieces.push(Self::new(ends, ControlKind::Bulge(bulge), is_exact.then_some(curve)));
        Ok(())
    }

    /// An arc of nearly a whole turn, as the two halves on either side of the point opposite its gap.
    fn add_major(curve: &Curve<S>, pieces: &mut Vec<Self>) -> Result<()> {
        let [from, to] = curve.domain();
        let at = |quarters: u8| held(curve.point_at(from + (to - from) * f64::from(quarters) / 4.0)?);
        for first in [0, 2] {
            pieces.push(Self::new(vec![at(first)?, at(first + 1)?, at(first + 2)?], ControlKind::Through, None));
        }
        Ok(())
    }

    fn add_rounded(curve: &Curve<S>, pieces: &mut Vec<Self>) -> Result<()> {
        let [from, to] = curve.domain();
        let beziers =
            curve.beziers(from, to).map_err(|_| InputError::invalid_shape("the curve has no ends to join"))?;
        for bezier in beziers {
            let weight = |&weight: &f64| vertex([weight, 0.0]).map(|[weight, _]| weight);
            let weights = bezier.weights().map(|all| all.iter().map(weight).collect()).transpose()?;
            let points = bezier.points().iter().map(|&point| held(point)).collect::<Result<_>>()?;
            pieces.push(Self::new(points, ControlKind::Bezier { weights }, None));
        }
        Ok(())
    }

    fn end(&self) -> &Point<S> {
        &self.points[self.points.len() - 1]
    }

    /// Of two ends, the one to move is computed, or on a curve, or has the longer decimals: 3.9999999 and not 4.
    fn doubt(&self, end: &Point<S>) -> (bool, usize, bool) {
        let Point { x, y } = rounded(end);
        (self.is_computed, shortest(x).len() + shortest(y).len(), !matches!(self.kind, ControlKind::Segment))
    }

    fn move_point(&mut self, index: usize, to: Point<S>) {
        if !matches!(&self.kind, ControlKind::Bulge(bulge) if bulge.nearest_f64().abs() > STEADY_BULGE) {
            let last = self.points.len() - 1;
            (self.points[index.min(last)], self.original) = (to, None);
        }
    }

    fn reverse(&mut self) {
        self.original = None;
        self.points.reverse();
        match &mut self.kind {
            ControlKind::Segment | ControlKind::Through => {}
            ControlKind::Bulge(bulge) => *bulge = negated(bulge),
            ControlKind::Bezier { weights } => weights.iter_mut().for_each(|weights| weights.reverse()),
            ControlKind::Spline { knots, weights, .. } => {
                *knots = knots.iter().rev().map(negated).collect();
                weights.iter_mut().for_each(|weights| weights.reverse());
            }
        }
    }

    fn curve(&self) -> Result<Curve<S>> {
        let (points, start, end) = (self.points.clone(), self.points[0].clone(), self.end().clone());
        Ok(match (self.original, &self.kind) {
            (Some(original), _) => original.clone(),
            (_, ControlKind::Segment) => Segment::new(start, end)?.into(),
            (_, ControlKind::Through) => Arc::through(start, self.points[1].clone(), end)?.into(),
            (_, ControlKind::Bulge(bulge)) => Arc::with_bulge(start, end, bulge.clone())?.into(),
            (_, ControlKind::Bezier { weights: None }) => Bezier::new(points)?.into(),
            (_, ControlKind::Bezier { weights: Some(weights) }) => Bezier::rational(points, weights.clone())?.into(),
            (_, ControlKind::Spline { degree, knots, weights }) => match weights {
                None => Nurbs::new(*degree, points, knots.clone())?.into(),
                Some(weights) => Nurbs::rational(*degree, points, knots.clone(), weights.clone())?.into(),
            },
        })
    }
}

/// Whether a spline starts and ends at its first and last control points.
fn is_clamped<S: InputScalar>(spline: &Nurbs<S>) -> bool {
    let (knots, degree) = (spline.knots(), spline.degree());
    let last = knots.len() - 1;
    [(0, degree, degree + 1), (last, last - degree, last - degree - 1)]
        .into_iter()
        .all(|(outer, inner, next)| knots[outer] == knots[inner] && knots[inner] != knots[next])
}

/// The bulge of the counter-clockwise arc from one direction to the other.
fn bulge_between(directions: [[f64; 2]; 2]) -> f64 {
    let [[ax, ay], [bx, by]] = directions.map(|[x, y]| [x, y].map(|part| part / libm::hypot(x, y)));
    // Twice the sine and cosine of half the sweep. Each form of the tangent is taken where it does not cancel.
    let (sine, cosine) = (libm::hypot(ax - bx, ay - by), libm::hypot(ax + bx, ay + by));
    if ax * by > ay * bx { sine / (2.0 + cosine) } else { (2.0 + cosine) / sine }
}
