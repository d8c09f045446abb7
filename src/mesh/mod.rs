//! Triangle meshes: where they cut themselves or each other, what is inside them, and what a ray hits first.
//!
//! ```
//! use bezout::mesh::{Location, Mesh};
//! use bezout::space::Ray;
//!
//! let vertices = [[0.0_f32, 0.0, 0.0], [4.0, 0.0, 0.0], [0.0, 4.0, 0.0], [0.0, 0.0, 4.0]];
//! let mesh = Mesh::new(&vertices, &[[0, 2, 1], [0, 1, 3], [1, 2, 3], [2, 0, 3]])?;
//! assert_eq!(mesh.self_intersections().count(), 0);
//! assert_eq!(mesh.locate([1.0, 1.0, 2.0])?, Location::Boundary);
//!
//! let first = mesh.first_hit(&Ray::new([2.0, -1.0, -1.0], [0.0, 1.0, 1.0])?).unwrap();
//! assert_eq!((first.face, first.hit.parameter()), (0, 1.0));
//! # Ok::<(), bezout::Error>(())
//! ```

mod volume;
mod weld;

mod tree;

mod faces;

mod projection;

mod stars;

mod boundary;
mod fans;
mod locate;
mod pair;
mod ray;

mod search;

mod general_position;
mod indexed;

pub use crate::clip::Location;
pub use indexed::Mesh;
pub use pair::{FacePair, PairKind};
pub use ray::FirstHit;
#[doc(hidden)]
pub use weld::Welder;
