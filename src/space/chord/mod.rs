//! A segment, ray or line against a solid.

mod clip;
mod constraint;
mod hit;

pub use hit::{SolidHit, intersect_solid};
