//! The events that the sweep knows beforehand.

use super::outline::Outline;
use super::vertex::Vertex;
use crate::Scalar;

/// Where a ring passes from one piece to the next, which has the number of the corner's vertex.
pub struct Corner {
    /// The rounded x and then y, as an integer of the same order.
    key: u128,
    pub pieces: [usize; 2],
}

impl Corner {
    #[inline(always)]
    pub fn is_at<S: Scalar>(&self, other: &Self, outline: &Outline<'_, S>) -> bool {
        self.key == other.key && self.vertex(outline).compare(other.vertex(outline)).is_eq()
    }

    #[inline(always)]
    fn vertex<'o, 'a, S>(&self, outline: &'o Outline<'a, S>) -> &'o Vertex<'a, S> {
        &outline.vertices[self.pieces[1]]
    }
}

/// All corners, in exact order.
pub fn sorted<S: Scalar>(outline: &Outline<'_, S>) -> Vec<Corner> {
    let mut corners = Vec::with_capacity(outline.pieces.len());
    for ring in &outline.rings {
        corners.extend(ring.clone().map(|piece| {
            let (before, point) =
                (if piece == ring.start { ring.end } else { piece } - 1, outline.vertices[piece].rounded);
            Corner { key: u128::from(ordinal(point.x)) << 64 | u128::from(ordinal(point.y)), pieces: [before, piece] }
        }));
    }
    corners.sort_unstable_by_key(|corner| corner.key);
    if !outline.vertices.iter().all(Vertex::is_given_float) {
        for column in corners.chunk_by_mut(|a, b| a.key >> 64 == b.key >> 64) {
            column.sort_unstable_by(|a, b| a.vertex(outline).compare(b.vertex(outline)));
        }
    }
    corners
}

/// The bits of a float, changed so that they sort as the floats do. Both zeros give the same.
#[inline(always)]
fn ordinal(value: f64) -> u64 {
    let bits = (value + 0.0).to_bits();
    if value < 0.0 { !bits } else { bits | 1 << 63 }
}
