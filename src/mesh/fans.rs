//! Fans: many faces round one vertex, whose boxes all overlap there.
//!
//! Two of them share more than that hub only if they share a direction from it. So they are kept apart
//! in the tree of faces, and searched in one of their own, over the arcs that they cut from a unit sphere.
//! Against other faces, a part of a large fan counts as the pyramid from its hub over the box of its far edges.

use super::faces::Faces;
use super::stars::EmbeddedStars;
use super::tree::{Entry, FaceTree, Hub, Node, threads_for};
use super::volume::{Bounds3, Pyramid};
use crate::number::power_of_two;
use crate::parallel::tabulate;
use crate::primitive::{Point3, Vector3};

/// The least number of faces at a hub.
const FAN_SIZE: u32 = 32;
/// The least for which pyramids save more than they cost.
const LARGE_FAN_SIZE: u32 = 256;
const SHRINKING: f64 = power_of_two(-16);

#[derive(Clone, Debug, Default)]
pub struct Hubs {
    /// For each face, its corner with the most faces, if that is a hub. It is empty if none is.
    of_faces: Vec<Hub>,
    /// Those of large fans, in rising order.
    large: Vec<u32>,
}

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
        if valences.iter().all(|&valence| valence < FAN_SIZE) {
            return Self::default();
        }
        let large = (0..valences.len() as u32).filter(|&vertex| valences[vertex as usize] >= LARGE_FAN_SIZE).collect();
        Self { of_faces: faces.corners.iter().map(hub).collect(), large }
    }

    pub fn has_large_fan(&self) -> bool {
        !self.large.is_empty()
    }

    #[inline(always)]
    pub fn of(&self, face: u32) -> Hub {
        self.of_faces.get(face as usize).copied().unwrap_or(Hub::NONE)
    }

    /// The tree of all faces with an area. Those of a fan are sorted as if shrunk toward its hub.
    pub fn face_tree(&self, faces: &Faces) -> FaceTree {
        let mut entries = tabulate(faces.corners.len(), threads_for(faces.corners.len()), &|face| {
            let (face, center) = (face as u32, faces.bounds(face as u32).center());
            let shrunk = |hub: &[f64; 3]| [0, 1, 2].map(|i| hub[i] + (center[i] * SHRINKING - hub[i] * SHRINKING));
            Entry { center: faces.vertices.get(self.of(face).0 as usize).map_or(center, shrunk), face }
        });
        if faces.views.contains(&None) {
            entries.retain(|entry| faces.has_area(entry.face));
        }
        let mut tree = FaceTree::new(entries, &|face| Node::new(faces.bounds(face), self.of(face)));
        if self.has_large_fan() {
            tree.add_pyramids(tree.root(), &|face| {
                self.large.binary_search(&self.of(face).0).ok()?;
                let [hub, from, to] = self.points_from_hub(faces, face);
                Some(Pyramid { apex: Some(*hub), base: Bounds3::of(*from).union(Bounds3::of(*to)) })
            });
        }
        tree
    }

    fn points_from_hub<'a>(&self, faces: &'a Faces, face: u32) -> [&'a [f64; 3]; 3] {
        let (Hub(hub), points) = (self.of(face), faces.points(face));
        let first = faces.corners[face as usize].iter().take_while(|&&corner| corner != hub).count();
        [0, 1, 2].map(|step| points[(first + step) % 3])
    }

    /// The tree of the fans' directions, if any fan is not among the `stars`. Each hub has a sphere of its own, far from the others.
    pub fn direction_tree(&self, faces: &Faces, stars: &EmbeddedStars) -> Option<FaceTree> {
        let bounds = |face: u32| {
            let Bounds3 { mut min, mut max } = arc_bounds(self.points_from_hub(faces, face));
            let shift = 8.0 * f64::from(self.of(face).0);
            // Rounding is monotone, so boxes that overlap still do.
            (min[0], max[0]) = (min[0] + shift, max[0] + shift);
            Bounds3 { min, max }
        };
        let is_in_doubt = |hub: Hub| hub != Hub::NONE && !stars.contains(hub.0);
        let fanned = (0..self.of_faces.len() as u32).filter(|&face| is_in_doubt(self.of(face)) && faces.has_area(face));
        let entries: Vec<_> = fanned.map(|face| Entry { center: bounds(face).center(), face }).collect();
        (!entries.is_empty()).then(|| FaceTree::new(entries, &|face| Node::new(bounds(face), Hub::NONE)))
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
