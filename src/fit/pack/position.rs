//! The places where a wire may go, and which comes first.

use std::cmp::Ordering;

use super::duct::Obstacle;
use crate::fit::between::Between;
use crate::fit::side::Branch;
use crate::number::order_from_cmp;
use crate::primitive::Point;
use crate::shape::Circle;

/// A place for a wire of any radius. Obstacles are named by their index.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum WirePosition {
    /// The lowest place in a round hole, which is the first obstacle and has no corner to start in.
    Bottom,
    /// Against two obstacles, the earlier one first.
    Corner([usize; 2], Branch),
}

impl WirePosition {
    pub fn touched(self) -> [usize; 2] {
        match self {
            Self::Bottom => [0; 2],
            Self::Corner(touched, _) => touched,
        }
    }

    /// The rounded centre of the circle of `radius` here, if there is one.
    pub fn center(self, obstacles: &[Obstacle], radius: f64) -> Option<Point> {
        match (self, obstacles.first()?) {
            (Self::Bottom, Obstacle::Hole(hole)) => {
                Some(Point::new(hole.center().x, hole.center().y - (hole.radius() - radius)))
            }
            (Self::Bottom, _) => None,
            (Self::Corner(touched, branch), _) => {
                let [(a, first), (b, second)] = touched.map(|index| obstacles[index].guide());
                Between::new(&a, &b).ok().filter(|_| radius.is_finite())?.center(&radius, [first, second], branch)
            }
        }
    }
}

/// A position and its rank. The greatest is the one to try first.
#[derive(Clone, Copy, Debug)]
pub struct Candidate {
    pub position: WirePosition,
    walls_touched: usize,
    /// The gap to the nearest wall, then y, then x: less is better.
    distances: [f64; 3],
}

impl Candidate {
    /// Ranks `position` by where it puts `wire`. The walls are the first obstacles.
    pub fn new(position: WirePosition, wire: &Circle, walls: &[Obstacle]) -> Self {
        let walls_touched = position.touched().iter().filter(|&&index| index < walls.len()).count();
        let nearest_wall = || walls.iter().map(|wall| wall.gap(wire)).fold(f64::INFINITY, f64::min);
        let depth = if walls_touched > 0 { 0.0 } else { nearest_wall() };
        Self { position, walls_touched, distances: [depth, wire.center().y, wire.center().x] }
    }
}

impl Ord for Candidate {
    fn cmp(&self, other: &Self) -> Ordering {
        let by_distance = |index: usize| other.distances[index].total_cmp(&self.distances[index]);
        let by_walls = self.walls_touched.cmp(&other.walls_touched);
        (0..3)
            .fold(by_walls, |order, index| order.then_with(|| by_distance(index)))
            .then(other.position.cmp(&self.position))
    }
}

order_from_cmp!(Candidate);
