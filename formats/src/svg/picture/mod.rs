//! Writing SVG.

pub mod canvas;
mod escape;
pub mod extent;
pub mod points;
pub mod polyline;
pub mod style;
mod viewport;
