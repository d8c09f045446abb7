//! The greedy placement, from the largest wire to the smallest.
//!
//! Each two obstacles that a wire can span make a position on either side. A position that turns out to be
//! blocked sleeps until the wires are small enough to clear what blocked it, so the work grows with
//! the number of positions and not with that times the number of wires.

use std::collections::BinaryHeap;

use super::duct::{Duct, Obstacle};
use super::position::{Candidate, WirePosition};
use crate::fit::side::Branch;
use crate::shape::Circle;

pub struct Placer<'a> {
    /// The different radii, largest first.
    sizes: &'a [f64],
    /// The index of the size that is being placed.
    size: usize,
    /// The walls, then the core, then the wires as they are placed.
    obstacles: Vec<Obstacle>,
    walls: usize,
    /// For each obstacle that has its positions, those that one wire can reach together with it.
    neighbours: Vec<Vec<usize>>,
    awake: BinaryHeap<Candidate>,
    /// For each size, the positions that it wakes.
    asleep: Vec<Vec<WirePosition>>,
    /// Two ulps of the duct's scale. Rounding a centre moves it by under 0.71 of one, and adding
    /// this to a radius loses at most one, so a circle fitted that much larger leaves room.
    allowance: f64,
}

impl<'a> Placer<'a> {
    pub fn new(duct: &Duct, sizes: &'a [f64]) -> Self {
        debug_assert!(sizes.is_sorted_by(|a, b| a > b), "the sizes fall strictly");
        let mut obstacles = duct.walls();
        let walls = obstacles.len();
        obstacles.extend(duct.core().copied().map(Obstacle::Disc));
        let mut asleep = vec![Vec::new(); sizes.len() + 1];
        asleep[0].push(WirePosition::Bottom);
        let allowance = 2.0 * (duct.scale() * f64::EPSILON).max(0_f64.next_up());
        Self { sizes, size: 0, obstacles, walls, neighbours: Vec::new(), awake: BinaryHeap::new(), asleep, allowance }
    }

    /// Places a wire, if it finds room. Calls must go through all the sizes in order.
    pub fn place(&mut self, radius: f64) -> Option<Circle> {
        self.size += usize::from(radius < self.radius());
        for position in std::mem::take(&mut self.asleep[self.size]) {
            self.offer(position);
        }
        while self.neighbours.len() < self.obstacles.len() {
            self.open_sites();
        }
        while let Some(Candidate { position, .. }) = self.awake.pop() {
            match self.settle(position) {
                Ok(wire) => {
                    self.obstacles.push(Obstacle::Disc(wire));
                    // A smaller wire may fit in the corner behind this one.
                    self.sleep(position, Some(self.obstacles.len() - 1));
                    return Some(wire);
                }
                Err(blocker) => self.sleep(position, blocker),
            }
        }
        None
    }

    fn radius(&self) -> f64 {
        self.sizes[self.size]
    }

    /// Whether no wire from now on can touch both of two obstacles.
    fn is_too_wide(&self, [earlier, later]: [usize; 2]) -> bool {
        // The diameter with its allowance, and as much again for each rounding in the gap.
        let reach = 2.0 * self.radius() + 8.0 * self.allowance;
        matches!(&self.obstacles[later], Obstacle::Disc(disc) if self.obstacles[earlier].is_beyond(disc, reach))
    }

    /// Makes the positions between the next obstacle and those before it.
    fn open_sites(&mut self) {
        let later = self.neighbours.len();
        let near: Vec<_> = (0..later).filter(|&earlier| !self.is_too_wide([earlier, later])).collect();
        // Two walls have just one circle on their left.
        let branches = if later < self.walls { &Branch::BOTH[..1] } else { &Branch::BOTH };
        for &earlier in &near {
            self.neighbours[earlier].push(later);
            for &branch in branches {
                self.offer(WirePosition::Corner([earlier, later], branch));
            }
        }
        self.neighbours.push(near);
    }

    fn offer(&mut self, position: WirePosition) {
        let first = self.attempts(position).next();
        match first {
            Some(wire) => self.awake.push(Candidate::new(position, &wire, &self.obstacles[..self.walls])),
            None => self.sleep(position, None),
        }
    }

    /// A wire at the centre of the circle that is larger by `allowance`.
    fn wire_at(&self, position: WirePosition, radius: f64, allowance: f64) -> Option<Circle> {
        Circle::new(position.center(&self.obstacles, radius + allowance)?, radius).ok()
    }

    /// The tangent centre comes first, so that a fit with no room to spare is found where floats
    /// hold it. For a wire that is thinner than the allowance, only the second may exist.
    fn attempts(&self, position: WirePosition) -> impl Iterator<Item = Circle> {
        [0.0, self.allowance].into_iter().filter_map(move |allowance| self.wire_at(position, self.radius(), allowance))
    }

    /// A wire at `position` that is proved clear of every obstacle, or else what is in the way, if known.
    fn settle(&self, position: WirePosition) -> Result<Circle, Option<usize>> {
        let touched = position.touched();
        let mut blocker = None;
        for wire in self.attempts(position) {
            // The neighbours only find a blocker sooner. The proof is the pass over all obstacles.
            let likely = self.neighbours[touched[1]].iter().filter(|index| !touched.contains(index)).copied();
            let mut suspects = likely.chain(touched).chain(0..self.obstacles.len());
            match suspects.find(|&index| !self.obstacles[index].clears(&wire)) {
                None => return Ok(wire),
                Some(index) if touched.contains(&index) => {}
                // No allowance mends so deep an overlap.
                Some(index) if self.obstacles[index].gap(&wire) < -4.0 * self.allowance => return Err(Some(index)),
                found => blocker = found,
            }
        }
        Err(blocker)
    }

    /// Until the first smaller size that `blocker` is not in the way of.
    fn sleep(&mut self, position: WirePosition, blocker: Option<usize>) {
        if self.is_too_wide(position.touched()) {
            return;
        }
        let blocked = blocker.map_or(0, |blocker| {
            let is_blocked = |wire| !self.obstacles[blocker].clears(&wire);
            self.sizes[self.size + 1..]
                .partition_point(|&size| self.wire_at(position, size, 0.0).is_some_and(is_blocked))
        });
        self.asleep[self.size + 1 + blocked].push(position);
    }
}
