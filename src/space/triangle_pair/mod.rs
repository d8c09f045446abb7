//! Two triangles.

mod common;
mod coplanar;
mod crossing;
mod degenerate;
mod dispatch;
mod hit;

pub(crate) use crossing::Chord;
pub(super) use degenerate::longest_edge;
pub(crate) use dispatch::common_part;
pub use hit::{TriangleHit, TriangleHitKind, intersect_triangles};
