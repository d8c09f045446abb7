//! Lines, planes, triangles and solids in three dimensions. [`mesh`](crate::mesh) has whole meshes.
//!
//! | To find | Use |
//! |---|---|
//! | where a segment, ray or line meets a plane, sphere or triangle | [`intersect`] |
//! | what it has in a solid, or in common with another | [`intersect_solid`], [`intersect_linear`] |
//! | what two triangles share | [`intersect_triangles`], [`Triangle::intersects`] |
//! | what a plane cuts from a surface | [`Plane::section`], [`Sphere::section`], [`Triangle::section`] |
//! | nearest points and distances | [`closest`], [`Segment::distance`], [`Plane::signed_distance`] |
//! | whether two solids are disjoint, touching or overlapping | [`relate`] |
//! | the proof of that | [`witness`], [`separates`], [`is_inside`] |
//! | projections | [`extent`], [`Cylinder::shadow`] |
//! | a moved shape | `transformed` on each shape, with an [`Affine3`] |
//!
//! ```
//! use bezout::space::{Cylinder, Relation, relate};
//!
//! let post = Cylinder::new([0.0, 0.0, 0.0], [0.0, 0.0, 4.0], 1.0)?;
//! let beam = |radius| Cylinder::new([-5.0, 3.0, 2.0], [5.0, 3.0, 2.0], radius);
//! assert_eq!(relate(&post, &beam(2.0)?)?, Relation::Touching);
//! assert_eq!(relate(&post, &beam(2.0_f64.next_down())?)?, Relation::Disjoint);
//! # Ok::<(), bezout::Error>(())
//! ```

/// Declares an enum that borrows any one of several shapes, with a `From` for each.
macro_rules! one_of {
    ($(#[$doc:meta])* $name:ident: $($shape:ident),+) => {
        $(#[$doc])*
        #[derive(Debug)]
        #[non_exhaustive]
        pub enum $name<'a, S = f64> {
            $(#[doc = concat!("A [`", stringify!($shape), "`].")] $shape(&'a $shape<S>),)+
        }

        crate::number::copy_for_any_scalar!($name);

        $(impl<'a, S> From<&'a $shape<S>> for $name<'a, S> {
            #[inline(always)]
            fn from(shape: &'a $shape<S>) -> Self {
                Self::$shape(shape)
            }
        })+
    };
}

mod cylinder;
mod linear;
mod surface;

pub(crate) mod orientation;

mod hull;
mod polyhedron;
mod solid;

mod place;

mod distance;
mod hit;

mod owned;
mod transform;

mod intersect;
pub(crate) mod triangle;

mod chord;
mod linear_pair;
pub(crate) mod triangle_pair;

mod section;

mod project;

mod relate;

mod witness;

#[cfg(feature = "mint")]
mod interop;

pub use crate::primitive::{Point3, Vector3};
pub use crate::transform::Affine3;
pub use chord::{SolidHit, intersect_solid};
pub use cylinder::{Cylinder, CylinderDefinition};
pub use distance::{Closest, closest};
pub use hit::{Feature, Hit, Hits, Overlap, PointHit};
pub use intersect::intersect;
pub use linear::{Line, LineDefinition, Linear, Ray, Segment};
pub use linear_pair::{LineRelation, LinearHit, intersect_linear, line_relation};
pub use owned::{OwnedHit, OwnedOverlap, OwnedPointHit};
pub use place::Place;
pub use polyhedron::Polyhedron;
pub use project::{Shadow, extent, separates};
pub use relate::{Relation, relate};
pub use section::{PlaneRelation, PlaneSection, SphereSection, TriangleSection};
pub use solid::{Capsule, Solid};
pub use surface::{Plane, PlaneDefinition, Sphere, Surface, Triangle};
pub use triangle_pair::{TriangleHit, TriangleHitKind, intersect_triangles};
pub use witness::{Witness, is_inside, witness};
