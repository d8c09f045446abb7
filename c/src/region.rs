//! Polygons as flat arrays, and back.

use bezout::Curve;
use bezout::clip::{Fill, Polygon, Region, Ring};

use crate::boundary::borrow_array;
use crate::error::{CError, Result};

/// A region's `fill`: the points in any polygon, each filled even-odd over its own rings.
pub const BEZOUT_FILL_ANY_POLYGON: i32 = 0;
/// A region's `fill`: the points whose winding number over all rings is odd.
pub const BEZOUT_FILL_EVEN_ODD: i32 = 1;
/// A region's `fill`: the points whose winding number is not zero.
pub const BEZOUT_FILL_NONZERO: i32 = 2;
/// A region's `fill`: the points whose winding number is above zero.
pub const BEZOUT_FILL_POSITIVE: i32 = 3;
/// A region's `fill`: the points whose winding number is below zero.
pub const BEZOUT_FILL_NEGATIVE: i32 = 4;
/// A region's `fill`: the points in some polygon's first ring and in none of its others.
pub const BEZOUT_FILL_SHELL_MINUS_HOLES: i32 = 5;

/// Polygons, as a view of arrays that it does not own. `{.xy = xy, .point_count = 4}` is one ring, and
/// all zeros is the empty region. Rings may cross, touch and wind either way, and need not repeat their
/// first point.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct CRegion {
    /// x0, y0, x1, y1 and so on: 2 * point_count numbers.
    pub xy: *const f64,
    /// The number of points in all rings.
    pub point_count: usize,
    /// ring_count + 1 indices, from 0 up to point_count. Ring r has the points from ring_offsets[r] to
    /// just before ring_offsets[r + 1].
    pub ring_offsets: *const usize,
    /// If 0, ring_offsets is not read, and any points are one ring.
    pub ring_count: usize,
    /// polygon_count + 1 indices, from 0 up to the number of rings, which group those likewise.
    pub polygon_offsets: *const usize,
    /// If 0, polygon_offsets is not read, and any rings are one polygon.
    pub polygon_count: usize,
    /// One of BEZOUT_FILL_*.
    pub fill: i32,
}

/// The sizes of the `count` groups into which `offsets` cuts `total` items.
///
/// # Safety
///
/// `count` is 0, or `offsets` is null or good for reading `count + 1` items.
unsafe fn group_sizes(offsets: *const usize, count: usize, total: usize) -> Result<Vec<usize>> {
    if count == 0 {
        return Ok(Vec::from_iter((total > 0).then_some(total)));
    }
    // SAFETY: as the caller promises.
    let offsets = unsafe { borrow_array(offsets, count.saturating_add(1))? };
    let is_partition = offsets[0] == 0 && offsets[count] == total && offsets.is_sorted();
    is_partition.then(|| offsets.windows(2).map(|pair| pair[1] - pair[0]).collect()).ok_or(CError::BadOffsets)
}

impl CRegion {
    /// # Safety
    ///
    /// Each pointer is null, or good for reading as much as its count says.
    pub(crate) unsafe fn read(&self) -> Result<Region> {
        let fill = match self.fill {
            BEZOUT_FILL_ANY_POLYGON => Fill::AnyPolygon,
            BEZOUT_FILL_EVEN_ODD => Fill::EvenOdd,
            BEZOUT_FILL_NONZERO => Fill::NonZero,
            BEZOUT_FILL_POSITIVE => Fill::Positive,
            BEZOUT_FILL_NEGATIVE => Fill::Negative,
            BEZOUT_FILL_SHELL_MINUS_HOLES => Fill::ShellMinusHoles,
            _ => return Err(CError::UnknownValue),
        };
        // SAFETY: as the caller promises.
        let (points, ring_sizes, polygon_sizes) = unsafe {
            let points = borrow_array(self.xy.cast::<[f64; 2]>(), self.point_count)?;
            let ring_sizes = group_sizes(self.ring_offsets, self.ring_count, points.len())?;
            let polygon_sizes = group_sizes(self.polygon_offsets, self.polygon_count, ring_sizes.len())?;
            (points, ring_sizes, polygon_sizes)
        };
        let mut points = points.iter().copied();
        let mut rings = ring_sizes.into_iter().map(|size| Ok(Ring::from_points(points.by_ref().take(size))?));
        let polygon = |size| Ok(Polygon { rings: rings.by_ref().take(size).collect::<Result<_>>()? });
        Ok(Region::new(polygon_sizes.into_iter().map(polygon).collect::<Result<Vec<_>>>()?).with_fill(fill))
    }
}

/// The arrays behind a [`CRegion`] that is a result.
pub(crate) struct RegionArrays {
    xy: Vec<f64>,
    ring_offsets: Vec<usize>,
    polygon_offsets: Vec<usize>,
}

impl RegionArrays {
    pub fn new(region: &Region) -> Self {
        let (mut xy, mut ring_offsets, mut polygon_offsets) = (Vec::new(), vec![0], vec![0]);
        for polygon in &region.polygons {
            for ring in &polygon.rings {
                for edge in ring.edges() {
                    let Curve::Segment(edge) = edge else { unreachable!("polygons are clipped to polygons") };
                    let [start, _] = edge.ends();
                    xy.extend([start.x, start.y]);
                }
                ring_offsets.push(xy.len() / 2);
            }
            polygon_offsets.push(ring_offsets.len() - 1);
        }
        Self { xy, ring_offsets, polygon_offsets }
    }

    /// This is good until the arrays are dropped.
    pub fn view(&self) -> CRegion {
        CRegion {
            xy: self.xy.as_ptr(),
            point_count: self.xy.len() / 2,
            ring_offsets: self.ring_offsets.as_ptr(),
            ring_count: self.ring_offsets.len() - 1,
            polygon_offsets: self.polygon_offsets.as_ptr(),
            polygon_count: self.polygon_offsets.len() - 1,
            fill: BEZOUT_FILL_ANY_POLYGON,
        }
    }
}
