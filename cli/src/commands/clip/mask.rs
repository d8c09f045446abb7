//! What a layer is clipped by, cropped so that a feature meets only the part near it.

use bezout::clip::{Input, Operation, Region, Ring, combine};
use bezout::{Bounds, Point, Scalar};
use bezout_formats::{Areas, InputScalar};

use super::inputs::United;

/// Cropping fewer edges than this saves less than it costs.
const FEW_EDGES: usize = 32;
/// A frame stays this share of its size away from what it holds, so that it makes no close calls.
const MARGIN: f64 = 0.03;

/// The area of one file, or all of that in some box.
pub struct Mask<'a, S> {
    area: United<'a, S>,
    edges: usize,
}

impl<'a, S: InputScalar> Mask<'a, S> {
    pub fn of(areas: &'a Areas<S>) -> Self {
        let edges = areas.shapes.iter().map(|shape| shape.region.edges().count()).sum();
        Self { area: United::of_file(areas), edges }
    }

    pub fn input(&self) -> Input<'_, S> {
        self.area.input()
    }

    /// A mask that is exactly the same in and round `window`, unless that would gain nothing.
    pub fn cropped(&self, window: &Bounds) -> Option<Self> {
        let frame = (self.edges > FEW_EDGES).then(|| frame::<S>(window))??;
        let inside = combine(Operation::Intersection, [self.input(), (&frame).into()]);
        let edges = inside.polygons().flatten().map(|ring| ring.len()).sum();
        Some(Self { area: United::Many(inside.to_exact().into()), edges })
    }
}

/// A rectangle with `window` strictly inside, if the scalar can hold one.
fn frame<S: Scalar>(Bounds { min, max }: &Bounds) -> Option<Region<S>> {
    let margin = MARGIN * (max.x - min.x).max(max.y - min.y);
    let exactly = |side: f64| S::from_rational(&side.to_rational()?);
    let [left, bottom] = [min.x, min.y].map(|side| exactly((side - margin).next_down()));
    let [right, top] = [max.x, max.y].map(|side| exactly((side + margin).next_up()));
    let corners = [(&left, &bottom), (&right, &bottom), (&right, &top), (&left, &top)];
    let corners = corners.map(|(x, y)| Some(Point::new(x.clone()?, y.clone()?)));
    Ring::from_points(corners.into_iter().collect::<Option<Vec<_>>>()?).ok().map(Region::from)
}
