//! Exact intersection, union, difference and xor of regions bounded by segments and circular arcs.
//!
//! Nothing is perturbed or snapped, and arcs stay arcs. [`clip`] gives an exact [`Overlay`], whose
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
//! This module uses only the crate's public API.

mod boundary;
mod corners;
mod cover;
mod draft;
#[cfg(feature = "geo-types")]
mod geo;
mod locate;
mod operation;
mod outline;
mod overlay;
mod piece;
mod region;
mod rounding;
#[cfg(feature = "serde")]
mod serialize;
mod status;
mod sweep;
mod transform;
mod vertex;

pub use locate::Location;
pub use operation::Operation;
pub use overlay::{Overlay, clip};
pub use region::{Fill, Polygon, Region, Ring};
pub use rounding::{Rounded, Validity};
