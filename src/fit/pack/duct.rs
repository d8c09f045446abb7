//! The space that wires are packed in, and the exact tests of what is in a wire's way.

use std::f64::consts::PI;

use crate::error::Error;
use crate::fit::side::Side;
use crate::number::{Exact, Num, Sign, Surd, decide};
use crate::predicate::{Carrier, CircleRelation, circle_relation, orient2d};
use crate::primitive::Point;
use crate::shape::{Circle, Curve, Formed, Line};

/// The most corners of a [`Duct`]. A wire is tried between each two walls.
pub const MOST_CORNERS: usize = 256;

/// A round hole or a convex polygon, with or without a round core that wires must keep clear of.
#[derive(Clone, Debug, PartialEq)]
pub struct Duct {
    perimeter: Perimeter,
    core: Option<Circle>,
}

#[derive(Clone, Debug, PartialEq)]
enum Perimeter {
    Round(Circle),
    /// Counter-clockwise.
    Polygon(Vec<Point>),
}

impl Duct {
    /// A round hole.
    pub fn round(hole: Circle) -> Self {
        Self { perimeter: Perimeter::Round(hole), core: None }
    }

    /// A convex polygon, from its corners in either order. The first may be repeated at the end.
    pub fn polygon(corners: impl IntoIterator<Item = impl Into<Point>>) -> Result<Self, Error> {
        let mut corners: Vec<Point> = corners.into_iter().map(Into::into).collect();
        corners.iter().try_for_each(Point::validate)?;
        corners.dedup();
        if corners.first() == corners.last() {
            corners.pop();
        }
        if corners.len() > MOST_CORNERS {
            return Err(Error::Limit { what: "the number of a duct's corners", most: MOST_CORNERS });
        }
        let turns = |sign| edges(&corners).any(|[p, q]| corners.iter().any(|r| orient2d(p, q, r) == Ok(sign)));
        let (turns_left, turns_right) = (turns(Sign::Positive), turns(Sign::Negative));
        // With all edges on the hull, going round twice would repeat a corner.
        let repeats = corners.iter().enumerate().any(|(index, corner)| corners[..index].contains(corner));
        if turns_left == turns_right || repeats {
            return Err(Error::NotConvex);
        }
        if turns_right {
            corners.reverse();
        }
        Ok(Self { perimeter: Perimeter::Polygon(corners), core: None })
    }

    /// The same duct with `core`, which must lie within it, in place of any that it had.
    pub fn with_core(self, core: Circle) -> Result<Self, Error> {
        if !self.walls().iter().all(|wall| wall.clears(&core)) {
            return Err(Error::CoreOutsideDuct);
        }
        Ok(Self { core: Some(core), ..self })
    }

    /// The hole, if this duct is round.
    pub fn hole(&self) -> Option<&Circle> {
        if let Perimeter::Round(hole) = &self.perimeter { Some(hole) } else { None }
    }

    /// The corners counter-clockwise; none if this duct is round.
    pub fn corners(&self) -> &[Point] {
        if let Perimeter::Polygon(corners) = &self.perimeter { corners } else { &[] }
    }

    /// The core, if there is one.
    pub fn core(&self) -> Option<&Circle> {
        self.core.as_ref()
    }

    pub(super) fn walls(&self) -> Vec<Obstacle> {
        let lines = edges(self.corners()).filter_map(|[p, q]| Line::through(p, q).ok());
        self.hole().copied().map(Obstacle::Hole).into_iter().chain(lines.map(Obstacle::wall)).collect()
    }

    /// No coordinate within the duct is larger in size, nor is any radius that fits.
    pub(super) fn scale(&self) -> f64 {
        let size = |point: &Point| point.x.abs().max(point.y.abs());
        let of_hole = self.hole().map(|hole| (size(hole.center()) + hole.radius()).min(f64::MAX));
        self.corners().iter().map(size).chain(of_hole).fold(0.0, f64::max)
    }

    /// The area of `discs` over that of the duct less its core. Only pi is rounded before the
    /// quotient is, so no size overflows.
    pub(super) fn share_of<'c>(&self, discs: impl Iterator<Item = &'c Circle>) -> f64 {
        let area = |disc: &Circle| Num::<Exact>::load(disc.radius()).squared() * Num::load(&PI).doubled();
        let fan = edges(self.corners()).map(|[p, q]| p.load().cross(&q.load()));
        let parts = fan.chain(self.hole().map(area)).chain(self.core().map(|core| -area(core)));
        let [filled, free] = [discs.map(area).reduce(|a, b| a + b), parts.reduce(|a, b| a + b)];
        // Without a wire, the core may have left no area to divide by.
        filled.zip(free).map_or(0.0, |(filled, free)| {
            let Ok([share]) = Surd::quotient([filled], free).round();
            share
        })
    }
}

fn edges(corners: &[Point]) -> impl Iterator<Item = [&Point; 2]> {
    corners.iter().zip(corners.iter().cycle().skip(1)).map(<[_; 2]>::from)
}

/// Something that a wire may touch but not cross.
#[derive(Clone, Copy, Debug)]
pub enum Obstacle {
    Hole(Circle),
    /// The duct is on its left.
    Wall {
        line: Line,
        start: Point,
        inward: [f64; 2],
    },
    /// A core or a wire.
    Disc(Circle),
}

impl Obstacle {
    fn wall(line: Line) -> Self {
        use crate::Shape;
        let (start, along) = (line.point_at(0.0).unwrap_or_default(), line.tangent_at(0.0).unwrap_or_default());
        Self::Wall { line, start, inward: [-along.y, along.x] }
    }

    /// The shape to fit a wire to, and the wire's side of it.
    pub fn guide(&self) -> (Curve, Side) {
        match *self {
            Self::Hole(hole) => (hole.into(), Side::Inside),
            Self::Wall { line, .. } => (line.into(), Side::Left),
            Self::Disc(disc) => (disc.into(), Side::Outside),
        }
    }

    /// Whether `wire` at most touches this. The answer is exact.
    pub fn clears(&self, wire: &Circle) -> bool {
        use CircleRelation::{Apart, Nested, Same, TouchingInside, TouchingOutside};
        match self {
            Self::Disc(disc) => matches!(circle_relation(disc, wire), Apart | TouchingOutside),
            Self::Hole(hole) => {
                wire.radius() <= hole.radius() && matches!(circle_relation(hole, wire), Nested | TouchingInside | Same)
            }
            Self::Wall { line, .. } => {
                let room = decide!(f64, R => {
                    let wall = Carrier::<R, f64>::new(line.form());
                    wall.value(wire.center()).sign_with_root(&-Num::load(wire.radius()), &wall.norm())
                });
                room != Sign::Negative
            }
        }
    }

    /// About how far `wire` is from this. It only ever says which places to try, and in what order.
    pub fn gap(&self, wire: &Circle) -> f64 {
        let from = |point: &Point| [wire.center().x - point.x, wire.center().y - point.y];
        let distance = |point| libm::hypot(from(point)[0], from(point)[1]);
        let to_center = match self {
            Self::Hole(hole) => hole.radius() - distance(hole.center()),
            Self::Disc(disc) => distance(disc.center()) - disc.radius(),
            Self::Wall { start, inward, .. } => from(start)[0] * inward[0] + from(start)[1] * inward[1],
        };
        to_center - wire.radius()
    }

    /// Whether the [gap](Self::gap) is above `reach`. One that overflows to NaN is not.
    pub fn is_beyond(&self, wire: &Circle, reach: f64) -> bool {
        if let Self::Disc(disc) = self {
            let (here, there) = (wire.center(), disc.center());
            if (here.x - there.x).abs().max((here.y - there.y).abs()) > reach + wire.radius() + disc.radius() {
                return true;
            }
        }
        self.gap(wire) > reach
    }
}
