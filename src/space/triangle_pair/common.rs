//! What two triangles share, by the corners and edges that define it.

use crate::primitive::Point3;
use crate::space::hit::Feature;
use crate::space::surface::Triangle;

/// A corner of either triangle: 0 to 2 for the first, and 3 to 5 for the second.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CornerIndex(pub u8);

impl CornerIndex {
    pub const fn new(triangle: usize, corner: u8) -> Self {
        Self(3 * triangle as u8 + corner)
    }

    pub fn triangle(self) -> usize {
        usize::from(self.0 / 3)
    }

    pub fn next(self) -> Self {
        Self::new(self.triangle(), (self.0 + 1) % 3)
    }

    pub fn of<S>(self, pair: [&Triangle<S>; 2]) -> &Point3<S> {
        &pair[self.triangle()].corners[usize::from(self.0 % 3)]
    }
}

/// An extreme point of the common part.
#[derive(Clone, Copy, Debug)]
pub enum Extreme {
    Corner(CornerIndex),
    /// Where an edge passes through the other triangle's plane.
    Piercing([CornerIndex; 2]),
    /// Where two edges cross.
    Crossing([CornerIndex; 2], [CornerIndex; 2]),
}

#[derive(Clone, Copy, Debug)]
pub struct CommonPart {
    extremes: [Extreme; 6],
    count: u8,
    pub features: [Feature; 2],
}

impl CommonPart {
    /// From one to six points. Those of a polygon turn as the first triangle does.
    #[inline(always)]
    pub fn new(points: &[Extreme], features: [Feature; 2]) -> Self {
        let mut extremes = [points[0]; 6];
        extremes[..points.len()].copy_from_slice(points);
        Self { extremes, count: points.len() as u8, features }
    }

    pub fn extremes(&self) -> &[Extreme] {
        &self.extremes[..usize::from(self.count)]
    }
}
