//! From an exact result to floats, and the check that the floats still make a valid region.
//!
//! The check is the clipper itself. An exact result is always valid, so one that rounds without
//! loss is too. Any other is rounded and clipped again, keeping what its rings wind round
//! counter-clockwise: that drops what has collapsed or turned inside out.

use std::collections::BTreeSet;

use super::draft::Draft;
use super::piece::turn;
use super::{Fill, Overlay, Region, Ring};
use crate::{Arc, Curve, Error, Point, Scalar, Shape, Sign};

/// Arcs that rounding has made cross are flattened by the first of these ulps that parts them.
const CLEARANCES: [f64; 3] = [2.0, 16.0, 256.0];

/// Mending rounds new crossings, which can cross again. It is given up after this many passes.
const MOST_PASSES: usize = 8;

/// A result in floats.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Rounded {
    /// Shells with their holes. Each edge is a segment or an arc through three points.
    pub region: Region,
    /// What rounding did to it.
    pub validity: Validity,
}

/// Whether a rounded result still obeys the laws of [`clip`](super::clip), as the kernel finds it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(rename_all = "snake_case"))]
pub enum Validity {
    /// It does.
    Valid,
    /// It does, now that slivers which collapsed or crossed have been taken out, or
    /// arcs that crossed have been made a few ulps flatter.
    Mended,
    /// It does not: edges cross at a sliver too thin for floats. The region is the plain rounding.
    Invalid,
}

impl Validity {
    /// Whether the laws hold, with mending or without.
    pub fn is_valid(self) -> bool {
        self != Self::Invalid
    }
}

impl<S: Scalar> Overlay<'_, S> {
    /// The result with each vertex at the nearest `f64`s. It fails with
    /// [`Error::NotRepresentable`] only if a point is past their range.
    ///
    /// ```
    /// use bezout::clip::{Operation, Region, Ring, Validity, clip};
    ///
    /// let a = Region::from(Ring::from_points([[0.0, 0.0], [1.0, 0.0], [0.0, 3.0]])?);
    /// let b = Region::from(Ring::from_points([[0.0, 0.0], [1.0, 0.0], [1.0, 2.0]])?);
    /// let rounded = clip(Operation::Intersection, &a, &b).round()?;
    /// assert_eq!(rounded.validity, Validity::Valid);
    /// assert_eq!(rounded.region, Ring::from_points([[0.0, 0.0], [1.0, 0.0], [0.6, 1.2]])?.into());
    /// # Ok::<(), bezout::Error>(())
    /// ```
    pub fn round(&self) -> Result<Rounded, Error> {
        let Draft { mut region, is_lossless } = Draft::new(self)?;
        let finish = |region: Region, validity| Ok(Rounded { region: region.with_fill(Fill::default()), validity });
        if is_lossless {
            return finish(region, Validity::Valid);
        }
        for pass in 0..MOST_PASSES {
            let (next, arcs) = settle(&region)?;
            region = next.region;
            if next.is_lossless {
                let is_alike = pass == 0
                    && arcs == Validity::Valid
                    && region.polygons.len() == self.polygons.len()
                    && region.rings().count() == self.polygons.iter().map(Vec::len).sum::<usize>();
                return finish(region, if is_alike { Validity::Valid } else { Validity::Mended });
            }
        }
        finish(without_collapsed_rings(Draft::new(self)?.region), Validity::Invalid)
    }
}

/// Clips a rounded region again. If that takes new vertices, it tries to do without them by
/// flattening the arcs that cross, which counts as mending.
fn settle(region: &Region) -> Result<(Draft, Validity), Error> {
    let mut crossing = BTreeSet::new();
    let plain = check(region, &mut crossing)?;
    if !plain.is_lossless && !crossing.is_empty() {
        for clearance in CLEARANCES {
            if let Ok(cleared @ Draft { is_lossless: true, .. }) =
                check(&flattened(region, &crossing, clearance), &mut crossing)
            {
                return Ok((cleared, Validity::Mended));
            }
        }
    }
    Ok((plain, Validity::Valid))
}

/// Clips a region again, and adds the positions of its arcs that cross something to `crossing`.
fn check(region: &Region, crossing: &mut BTreeSet<usize>) -> Result<Draft, Error> {
    let overlay = region.dissolve();
    let (pieces, vertices) = (&overlay.outline.pieces, &overlay.outline.vertices);
    let met = vertices[pieces.len()..].iter().flat_map(|vertex| vertex.crossing_pieces()).flatten();
    let arcs = met.map(|piece| pieces[piece].curve).filter(|curve| turn(curve) != Sign::Zero);
    let arcs: BTreeSet<_> = arcs.map(std::ptr::from_ref).collect();
    if !arcs.is_empty() {
        let edges = region.edges().map(std::ptr::from_ref).enumerate();
        crossing.extend(edges.filter(|(_, edge)| arcs.contains(edge)).map(|(position, _)| position));
    }
    Draft::new(&overlay)
}

/// The region with some arcs a few ulps flatter. This is only a proposal, which is then checked.
///
/// Curves that are tangent at a vertex cross there after about every second rounding. Moving an
/// arc's middle toward its chord by `step * bulge` turns both its end tangents inward by about
/// `step * curvature`. So with one step for all, tangent curves fan out in the order that they have.
fn flattened(region: &Region, positions: &BTreeSet<usize>, ulps: f64) -> Region {
    /// An arc's step is at most this many times what its own coordinates call for.
    const MOST_STRETCH: f64 = 4.0;
    let mut region = region.clone();
    let edges = region.polygons.iter_mut().flat_map(|polygon| &mut polygon.rings).flat_map(|ring| &mut ring.edges);
    let arcs = edges.enumerate().filter(|(position, _)| positions.contains(position)).filter_map(|(_, edge)| {
        let points = [edge.point_at(0.0).ok()?, edge.point_at(0.5).ok()?, edge.point_at(1.0).ok()?];
        let size = points.iter().fold(0.0_f64, |size, point| size.max(point.x.abs()).max(point.y.abs()));
        Some((edge, points, size - size.next_down()))
    });
    let arcs: Vec<_> = arcs.collect();
    let largest_ulp = arcs.iter().fold(0.0_f64, |largest, &(.., ulp)| largest.max(ulp));
    for (edge, [from, middle, to], ulp) in arcs {
        let foot = Point::new(from.x.midpoint(to.x), from.y.midpoint(to.y));
        let share = ulps * largest_ulp.min(MOST_STRETCH * ulp) / libm::hypot(to.x - foot.x, to.y - foot.y);
        let middle = Point::new(middle.x + share * (foot.x - middle.x), middle.y + share * (foot.y - middle.y));
        // The share is large for an arc of a few ulps, and infinite for a full turn.
        if let Some(arc) = Arc::through(from, middle, to).ok().filter(|_| share < 0.5) {
            *edge = Curve::from(arc);
        }
    }
    region
}

/// Drops the rings that are down to a point or a line, and the holes of such a shell with it.
fn without_collapsed_rings(mut region: Region) -> Region {
    let has_area = |ring: &Ring| ring.edges.len() > 2 || ring.edges.iter().any(|edge| turn(edge) != Sign::Zero);
    region.polygons.retain(|polygon| has_area(&polygon.rings[0]));
    region.polygons.iter_mut().for_each(|polygon| polygon.rings.retain(has_area));
    region
}
