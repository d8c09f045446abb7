//! How two regions lie with respect to each other.

use super::catalog::Catalog;
use super::engine::id::{List, VertexId};
use super::engine::kernel::Kernel;
use super::input::Input;
use super::operands::Operands;
use super::region::Region;
use crate::number::Scalar;

/// How two regions lie. Each is taken with its boundary, and the empty region meets nothing.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[doc(alias("DE-9IM", "IntersectionMatrix"))]
pub struct Relation {
    has_common_point: bool,
    has_common_area: bool,
    /// Whether each has area that the other has not.
    has_own_area: [bool; 2],
}

impl Relation {
    fn new(kernel: &dyn Kernel, operands: &Operands) -> Self {
        let ((arrangement, fills), mut relation) = (operands.first_and_rest(kernel), Self::default());
        let mut reached: List<VertexId, _> = vec![[false; 2]; arrangement.noded.linework.vertices.len()].into();
        for half in arrangement.half_edges() {
            let [a, b] = [0, 1].map(|layer| fills[layer].holds(arrangement.windings(arrangement.face(half))[layer]));
            let here = &mut reached[arrangement.origin(half)];
            *here = [here[0] | a, here[1] | b];
            relation.has_common_point |= here[0] & here[1];
            relation.has_common_area |= a & b;
            relation.has_own_area = [relation.has_own_area[0] | (a & !b), relation.has_own_area[1] | (b & !a)];
        }
        relation
    }

    /// Whether they have a common point.
    pub fn intersects(self) -> bool {
        self.has_common_point
    }

    /// Whether they have a common point, and no common area.
    pub fn touches(self) -> bool {
        self.has_common_point && !self.has_common_area
    }

    /// Whether the second is not empty, and all of it is in the first.
    pub fn contains(self) -> bool {
        self.has_common_area && !self.has_own_area[1]
    }

    /// Whether the first is not empty, and all of it is in the second.
    pub fn is_within(self) -> bool {
        self.has_common_area && !self.has_own_area[0]
    }

    /// Whether they have the same points.
    pub fn is_equal(self) -> bool {
        self.has_own_area == [false; 2]
    }
}

/// Finds exactly how two regions or earlier results lie.
///
/// ```
/// use bezout::Circle;
/// use bezout::clip::{Region, relate};
///
/// let (a, b) = (Region::from(Circle::new([0, 0], 2)?), Region::from(Circle::new([3, 4], 3)?));
/// assert!(relate(&a, &b).touches() && !relate(&a, &b).contains());
/// # Ok::<(), bezout::Error>(())
/// ```
pub fn relate<'a, S: Scalar>(a: impl Into<Input<'a, S>>, b: impl Into<Input<'a, S>>) -> Relation {
    let (catalog, operands) = Catalog::of(&[a.into(), b.into()]);
    Relation::new(&catalog.geometry(), &operands)
}

impl<S: Scalar> Region<S> {
    /// See [`Relation::intersects`].
    pub fn intersects(&self, other: &Self) -> bool {
        relate(self, other).intersects()
    }

    /// See [`Relation::contains`].
    pub fn contains(&self, other: &Self) -> bool {
        relate(self, other).contains()
    }

    /// See [`Relation::touches`].
    pub fn touches(&self, other: &Self) -> bool {
        relate(self, other).touches()
    }
}
