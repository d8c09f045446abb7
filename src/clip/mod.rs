//! Exact intersection, union, difference and xor of regions bounded by any curves.
//!
//! Nothing is perturbed or snapped, and curves stay curves. [`clip`] gives an exact [`Overlay`], whose
//! vertices become floats only in [`Overlay::round`].
//!
//! ```
//! use bezout::Circle;
//! use bezout::clip::{Location, Operation, Region, Ring, clip};
//!
//! let lawn = Region::from(Ring::from_points([[0, 0], [4, 0], [4, 4], [0, 4]])?);
//! let pond = Region::from(Ring::from(Circle::new([0, 0], 2)?));
//! let grass = clip(Operation::Difference, &lawn, &pond);
//! assert_eq!(grass.area(), 12.858407346410207); // 16 - pi
//! assert_eq!(grass.locate([1, 1])?, Location::Outside);
//! assert_eq!(grass.round()?.region.polygons[0].rings[0].edges().len(), 5);
//! # Ok::<(), bezout::Error>(())
//! ```
//!
//! | For | Use |
//! |---|---|
//! | many operands, or a chain of operations | [`combine`], [`ExactRegion`] |
//! | a grid, chords, or a font's contours | [`Rounding`], [`Region::remove_overlaps`] |
//! | where an edge came from | [`Overlay::sources`] |
//! | open lines | [`clip_lines`], [`node`], [`polygonize`] |
//! | tests | [`PreparedRegion`], [`relate`], [`Region::validate`] |
//! | a selection rule of your own | [`Graph`] |

// Each module imports only from those above it.
mod engine;
mod operation;
mod region;

mod catalog;
mod operands;

mod geometry;
mod locate;
mod paths;
mod stretches;

mod cells;
mod input;
mod round;
mod source;

mod overlay;

mod font;
#[cfg(feature = "geo-types")]
mod geo;
mod graph;
#[cfg(feature = "kurbo")]
mod kurbo;
mod lines;
mod prepared;
mod relate;
#[cfg(feature = "serde")]
mod serialize;
mod transform;
mod validate;

pub use engine::id::{FaceId, HalfEdgeId, VertexId};
pub use graph::Graph;
pub use input::{ExactRegion, Input};
pub use lines::{Lines, clip_lines, node, polygonize};
pub use locate::Location;
pub use operation::Operation;
pub use overlay::{Overlay, clip, combine};
pub use prepared::PreparedRegion;
pub use region::{Fill, Polygon, Region, Ring};
pub use relate::{Relation, relate};
pub use round::{MAX_CHORDS, Rounded, RoundedFaces, RoundedLines, Rounding, Validity, Winding};
pub use source::Source;
pub use validate::{Defect, DefectKind};
