//! The faces of a mesh, over vertices that all differ.

use rayon::prelude::*;

use super::tree::Bounds3;
use crate::number::Sign;
use crate::primitive::Point3;
use crate::space::Triangle;
use crate::space::orientation::{Axis3, facing};

/// Fewer faces are not worth another thread.
const PARALLEL_FACES: usize = 4096;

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
        let mut views = vec![None; corners.len()];
        let fill = |(views, corners): (&mut [Option<View>], &[[u32; 3]])| {
            for (view, &[a, b, c]) in views.iter_mut().zip(corners) {
                let point = |index: u32| Point3::from(vertices[index as usize]);
                *view = facing([&point(a), &point(b), &point(c)]).map(|(axis, way)| {
                    let [u, v] = axis.others();
                    if way == Sign::Positive { [u, v] } else { [v, u] }
                });
            }
        };
        views.par_chunks_mut(PARALLEL_FACES).zip(corners.par_chunks(PARALLEL_FACES)).for_each(fill);
        Self { vertices, corners, views }
    }

    /// The faces that have an area.
    pub fn proper(&self) -> impl Iterator<Item = u32> {
        (0..self.views.len() as u32).filter(|&face| self.views[face as usize].is_some())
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
