//! A coarse grid over a region, whose cells that no edge comes near say at once where a point is.

use std::ops::Range;

use super::engine::tree::Tree;
use super::locate::Location;
use crate::primitive::{Bounds, Point};

/// So the table takes a few bytes for each edge.
const CELLS_FOR_AN_EDGE: usize = 4;

#[derive(Clone, Debug, Default)]
pub struct Cells {
    /// For each axis, where the columns or rows begin and end.
    sides: [Vec<f64>; 2],
    /// For each axis, about how many there are to a unit.
    densities: [f64; 2],
    /// Row by row, unless an edge may come near.
    locations: Vec<Option<Location>>,
}

impl Cells {
    /// `locate` says where a point is that is on no edge.
    pub fn new(tree: &Tree, edges: usize, locate: &dyn Fn(Point) -> Location) -> Self {
        let (Bounds { min, max }, count) = (tree.extent(), (CELLS_FOR_AN_EDGE * edges).isqrt());
        let ranges = [[min.x, max.x], [min.y, max.y]];
        if !ranges.iter().all(|[low, high]| (high - low).is_normal()) {
            return Self::default();
        }
        let sides = ranges.map(|[low, high]| {
            (0..=count).map(|side| (low + (high - low) * (side as f64 / count as f64)).min(high)).collect()
        });
        let densities = ranges.map(|[low, high]| count as f64 / (high - low));
        let mut cells = Self { sides, densities, locations: vec![None; count * count] };
        cells.fill([0..count, 0..count], tree, locate);
        cells
    }

    fn fill(&mut self, [columns, rows]: [Range<usize>; 2], tree: &Tree, locate: &dyn Fn(Point) -> Location) {
        let [xs, ys] = &self.sides;
        let block = Bounds {
            min: Point::new(xs[columns.start], ys[rows.start]),
            max: Point::new(xs[columns.end], ys[rows.end]),
        };
        let mut is_clear = true;
        tree.shoot(block, |_, sought| (is_clear, *sought) = (false, Bounds::EMPTY));
        let halves = |range: &Range<usize>| {
            [range.start..range.start.midpoint(range.end), range.start.midpoint(range.end)..range.end]
        };
        if is_clear {
            let (location, width) = (Some(locate(block.min)), xs.len() - 1);
            rows.for_each(|row| self.locations[row * width..][columns.clone()].fill(location));
        } else if columns.len() > rows.len() {
            halves(&columns).into_iter().for_each(|half| self.fill([half, rows.clone()], tree, locate));
        } else if rows.len() > 1 {
            halves(&rows).into_iter().for_each(|half| self.fill([columns.clone(), half], tree, locate));
        }
    }

    /// Where every point that rounds to this one is, if its cell says.
    #[inline]
    pub fn locate(&self, point: [f64; 2]) -> Option<Location> {
        let index = |axis: usize| {
            // The guess is checked, so its rounding does no harm.
            let (sides, value) = (&self.sides[axis], point[axis]);
            let guess = ((value - sides.first()?) * self.densities[axis]) as usize;
            (*sides.get(guess)? <= value && value <= *sides.get(guess.checked_add(1)?)?).then_some(guess)
        };
        self.locations[index(1)? * (self.sides[0].len() - 1) + index(0)?]
    }
}
