//! Fans: many faces round one vertex, whose boxes all overlap there.
//!
//! Two of them share more than that hub only if they share a direction from it. So they are kept apart
//! in the tree of faces, and searched in one of their own, over the arcs that they cut from a unit sphere.

use super::faces::Faces;
use super::parallel::tabulate;
use super::tree::{Bounds3, Entry, FaceTree, Hub, Node};
use crate::number::power_of_two;
use crate::primitive::{Point3, Vector3};

/// The least number of faces at a hub.
const FAN_SIZE: u32 = 32;

/// For each face, its corner with the most faces, if that is a hub. It is empty if none is.
#[derive(Clone, Debug)]
pub struct Hubs(Vec<Hub>);

impl Hubs {
    pub fn new(faces: &Faces) -> Self {
        let mut valences = vec![0_u32; faces.vertices.len()];
        for &corner in faces.corners.as_flattened() {
            valences[corner as usize] = valences[corner as usize].saturating_add(1);
        }
        let hub = |corners: &[u32; 3]| {
            let busiest = corners.iter().map(|&corner| (valences[corner as usize], corner)).max();
            busiest.filter(|&(valence, _)| valence >= FAN_SIZE).map_or(Hub::NONE, |(_, corner)| Hub(corner))
        };
        let has_hub = valences.iter().any(|&valence| valence >= FAN_SIZE);
        Self(if has_hub { faces.corners.iter().map(hub).collect() } else { Vec::new() })
    }

    #[inline(always)]
    pub fn of(&self, face: u32) -> Hub {
        self.0.get(face as usize).copied().unwrap_or(Hub::NONE)
    }

    /// The tree of all faces with an area. Those of a fan are sorted as if shrunk toward its hub.
    pub fn face_tree(&self, faces: &Faces) -> FaceTree {
        let mut entries = tabulate(faces.corners.len(), 1, &|face| {
            let (face, center) = (face as u32, faces.bounds(face as u32).center());
            let shrunk = |hub: &[f64; 3]| [0, 1, 2].map(|i| hub[i] + (center[i] - hub[i]) * power_of_two(-16));
            Entry { center: faces.vertices.get(self.of(face).0 as usize).map_or(center, shrunk), face }
        });
        if faces.views.contains(&None) {
            entries.retain(|entry| faces.has_area(entry.face));
        }
        FaceTree::new(entries, &|face| Node { bounds: faces.bounds(face), hub: self.of(face) })
    }

    /// The tree of the fans' directions, if there are fans. Each hub has a sphere of its own, far from the others.
    pub fn direction_tree(&self, faces: &Faces) -> Option<FaceTree> {
        let bounds = |face: u32| {
            let (Hub(hub), mut points) = (self.of(face), faces.points(face));
            points.rotate_left(faces.corners[face as usize].iter().take_while(|&&corner| corner != hub).count());
            let (Bounds3 { mut min, mut max }, shift) = (arc_bounds(points), 8.0 * f64::from(hub));
            // Rounding is monotone, so boxes that overlap still do.
            (min[0], max[0]) = (min[0] + shift, max[0] + shift);
            Bounds3 { min, max }
        };
        let fanned = (0..self.0.len() as u32).filter(|&face| self.of(face) != Hub::NONE && faces.has_area(face));
        let entries: Vec<_> = fanned.map(|face| Entry { center: bounds(face).center(), face }).collect();
        (!entries.is_empty()).then(|| FaceTree::new(entries, &|face| Node { bounds: bounds(face), hub: Hub::NONE }))
    }
}

/// A box within `[-3, 3]` round the unit vectors from the first point to the edge between the others.
///
/// They are within `1 - sqrt(1 - c^2/4) <= c^2/4` of the chord between the two outer ones, whose length is `c`.
/// Each coordinate of those two takes under ten roundings of numbers up to 3 in size, since a difference
/// cannot underflow inexactly, and is first divided by its largest part. An underflow after that loses
/// `2^-1074`. All this is far below the margin of `2^-40`. A difference that overflows gives NaN.
fn arc_bounds([hub, from, to]: [&[f64; 3]; 3]) -> Bounds3 {
    let unit = |point: &[f64; 3]| {
        let step: Vector3 = Point3::from(point) - Point3::from(hub);
        let step = step / step.x.abs().max(step.y.abs()).max(step.z.abs());
        step / step.dot(&step).sqrt()
    };
    let (from, to) = (unit(from), unit(to));
    let margin = 0.25 * (to - from).dot(&(to - from)) + power_of_two(-40);
    if margin.is_nan() {
        return Bounds3 { min: [-1.0; 3], max: [1.0; 3] };
    }
    let Bounds3 { min, max } = Bounds3::of(from.into()).union(Bounds3::of(to.into()));
    Bounds3 { min: min.map(|low| low - margin), max: max.map(|high| high + margin) }
}
