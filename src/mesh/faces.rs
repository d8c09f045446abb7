//! The faces of a mesh, over vertices that all differ.

use super::tree::threads_for;
use super::volume::Bounds3;
use crate::parallel::tabulate;
use crate::primitive::Point3;
use crate::space::Triangle;
use crate::space::orientation::{Axis3, facing};

/// The two coordinates in which a face has an area and turns counter-clockwise.
pub type View = [Axis3; 2];

#[derive(Clone, Debug)]
pub struct Faces {
    pub vertices: Vec<[f64; 3]>,
    pub corners: Vec<[u32; 3]>,
    /// `None` for a face with no area.
    pub views: Vec<Option<View>>,
}

impl Faces {
    pub fn new(vertices: Vec<[f64; 3]>, corners: Vec<[u32; 3]>) -> Self {
        let views = tabulate(corners.len(), threads_for(corners.len()), &|face| {
            let point = |corner: usize| Point3::from(vertices[corners[face][corner] as usize]);
            facing([&point(0), &point(1), &point(2)]).map(|(axis, way)| axis.others_seen_from(way))
        });
        Self { vertices, corners, views }
    }

    pub fn has_area(&self, face: u32) -> bool {
        self.views[face as usize].is_some()
    }

    #[inline(always)]
    pub fn points(&self, face: u32) -> [&[f64; 3]; 3] {
        let [a, b, c] = self.corners[face as usize];
        [&self.vertices[a as usize], &self.vertices[b as usize], &self.vertices[c as usize]]
    }

    #[inline(always)]
    pub fn triangle(&self, face: u32) -> Triangle {
        let [a, b, c] = self.points(face);
        Triangle { corners: [a.into(), b.into(), c.into()] }
    }

    #[inline(always)]
    pub fn bounds(&self, face: u32) -> Bounds3 {
        let [a, b, c] = self.points(face);
        Bounds3::of(*a).union(Bounds3::of(*b)).union(Bounds3::of(*c))
    }
}
