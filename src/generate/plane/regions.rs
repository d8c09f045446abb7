//! Rings on a lattice of five by five points, where edges often overlap and meet in threes.

use std::fmt;
use std::str::FromStr;

use super::placement::Frame;
use crate::clip::Location;
use crate::generate::case::{Case, OPERATIONS, Polygon};
use crate::generate::choice::{UnknownChoice, named};
use crate::generate::coordinates::Xy;
use crate::generate::dice::Dice;
use crate::generate::stage::Stage;
use crate::number::power_of_two;
use crate::operations::Shape;
use crate::primitive::{Axis, Point};
use crate::shape::Arc;

named! {
    /// What bounds a region.
    pub Border as "region" {
        Straight = "polygon",
        Curved = "curvepolygon",
        Bezier = "outline",
    }
}

named! {
    /// What is asked of regions, other than an operation on two.
    pub RegionTask as "task" {
        Many = "many",
        Grid = "grid",
        Lines = "lines",
        Node = "node",
        Polygonize = "polygonize",
        Locate = "locate",
        Relate = "relate",
        Validate = "validate",
        Overlaps = "overlaps",
    }
}

/// As a share of a curve's size. Three points that are nearly in line can make a vast arc, and the lattice's
/// spacing would cut that into millions of chords.
const FINEST_FLATTENING: f64 = power_of_two(-16);

pub fn clip(stage: &mut Stage<'_, '_>, borders: [Border; 2]) -> Case {
    let frame = Frame::any(stage.dice);
    let [a, b] = borders.map(|border| polygon(stage, frame, border));
    Case::Clip { operation: stage.dice.pick(&OPERATIONS).0, a, b }
}

pub fn region_task(stage: &mut Stage<'_, '_>, task: RegionTask, border: Border) -> Case {
    let frame = Frame::any(stage.dice);
    let [mut a, b] = [(); 2].map(|()| polygon(stage, frame, border));
    let operation = stage.dice.pick(&OPERATIONS).0;
    if matches!(task, RegionTask::Node | RegionTask::Polygonize) && a.degree == b.degree {
        a.rings.extend_from_slice(&b.rings);
    }
    match task {
        RegionTask::Many => {
            Case::ClipMany { operation, operands: vec![a, b, polygon(stage, frame, border)], grid: None }
        }
        RegionTask::Grid => {
            let spacing = frame.unit * stage.dice.pick(&[1.0, 0.5, 0.1, 0.01]);
            let grid = stage.length(spacing).max(FINEST_FLATTENING * curve_size(&a).max(curve_size(&b)));
            Case::ClipMany { operation, operands: vec![a, b], grid: Some(grid) }
        }
        RegionTask::Lines => {
            Case::ClipLines { keep: stage.dice.pick(&[Location::Inside, Location::Boundary, Location::Outside]), a, b }
        }
        RegionTask::Node => Case::Node(a),
        RegionTask::Polygonize => Case::Polygonize(a),
        RegionTask::Locate => Case::Locate { a, points: b.rings.concat() },
        RegionTask::Relate => Case::RelateRegions(a, b),
        RegionTask::Validate => Case::Validate(a),
        RegionTask::Overlaps => Case::HasOverlaps(a),
    }
}

impl RegionTask {
    /// Path data has no shells and holes to be valid.
    pub fn takes(self, border: Border) -> bool {
        (self, border) != (Self::Validate, Border::Bezier)
    }
}

/// The farthest that a curved edge gets from its start along an axis, or for a Bézier curve, a control point.
fn curve_size(polygon: &Polygon) -> f64 {
    let degree = if polygon.is_curved { 2 } else { polygon.degree.unwrap_or(1) };
    let size = |edge: &[Xy]| {
        let mut points: Vec<_> = edge.iter().map(Point::from).collect();
        if let (true, &[from, middle, to]) = (polygon.is_curved, edge)
            && let Ok(arc) = Arc::through(from, middle, to)
        {
            points
                .extend([Axis::X, Axis::Y].into_iter().flat_map(|axis| arc.extremes(axis)).map(|place| place.point()));
        }
        points.iter().map(|point| (point.x - edge[0][0]).abs().max((point.y - edge[0][1]).abs())).fold(0.0, f64::max)
    };
    let edges = polygon.rings.iter().filter(|_| degree > 1).flat_map(|ring| ring.windows(degree + 1).step_by(degree));
    edges.map(size).fold(0.0, f64::max)
}

fn polygon(stage: &mut Stage<'_, '_>, frame: Frame, border: Border) -> Polygon {
    let degree = (border == Border::Bezier).then(|| stage.dice.pick(&[2, 3]));
    let rings = (0..stage.dice.pick(&[1, 1, 2])).map(|_| {
        let local = ring(stage.dice, border, degree.unwrap_or(1));
        let mut points: Vec<_> = local.into_iter().map(|local| stage.point(frame.point(local))).collect();
        points.push(points[0]);
        points
    });
    Polygon { rings: rings.collect(), is_curved: border == Border::Curved, degree }
}

fn ring(dice: &mut Dice<'_>, border: Border, degree: usize) -> Vec<Xy> {
    let (is_plain, count, size) = (dice.one_in(2), dice.between(3, 6), dice.size(2));
    let mut point = || [dice.offset(2), dice.offset(2)];
    let [x, y] = point();
    match (border, is_plain) {
        (Border::Straight, true) => vec![[x, y], [x + size, y], [x + size, y + 2.0], [x, y + 2.0]],
        (Border::Curved, true) => vec![[x + size, y], [x, y + size], [x - size, y], [x, y - size]],
        (Border::Bezier, true) => {
            // A box with its corners rounded off, whose curves are tangent to the lattice.
            let corners = [[x + size, y + size], [x - size, y + size], [x - size, y - size], [x + size, y - size]];
            let middles = [[x + size, y], [x, y + size], [x - size, y], [x, y - size]];
            middles
                .into_iter()
                .zip(corners)
                .flat_map(|(middle, corner)| [middle, corner, corner].into_iter().take(degree))
                .collect()
        }
        (Border::Bezier, false) => (0..count as usize / 2 * degree).map(|_| point()).collect(),
        (Border::Straight, false) => (0..count).map(|_| point()).collect(),
        (Border::Curved, false) => (0..(count + 1) / 2 * 2).map(|_| point()).collect(),
    }
}
