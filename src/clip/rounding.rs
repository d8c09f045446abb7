//! From an exact result to floats, and the check that the floats still make a valid region.
//!
//! The check is the clipper itself. An exact result is always valid, so one that rounds without
//! loss is too. Any other is rounded and clipped again, keeping what its rings wind round
//! counter-clockwise: that drops what has collapsed or turned inside out.

use super::overlay::Run;
use super::piece::{reversed, turn};
use super::{Fill, Overlay, Polygon, Region, Ring};
use crate::{Arc, ArcDefinition, Curve, Error, Heading, Point, Scalar, Segment, Shape, Side, Sign};

/// Two curves that are tangent at a vertex cross there after about every second rounding. Then the
/// arcs' waypoints are moved away from the thin wedge, by the first of these ulps that is enough.
const CLEARANCES: [f64; 3] = [2.0, 16.0, 256.0];

/// Mending rounds new crossings, which can cross again. It is given up after this many tries.
const MOST_MENDINGS: usize = 8;

/// A result in floats.
#[derive(Clone, Debug, PartialEq)]
pub struct Rounded {
    /// Shells with their holes. Each edge is a segment or an arc through three points.
    pub region: Region,
    /// What rounding did to it.
    pub validity: Validity,
}

/// Whether a rounded result still obeys the laws of [`clip`](super::clip), as the kernel finds it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Validity {
    /// It does.
    Valid,
    /// It does, now that slivers which collapsed or crossed have been taken out.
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

/// One rounding, not yet checked.
struct Draft {
    region: Region,
    is_lossless: bool,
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
        let Draft { region: plain, is_lossless } = self.draft(&[], 0.0)?;
        let finish = |region: Region, validity| Ok(Rounded { region: region.with_fill(Fill::default()), validity });
        if is_lossless {
            return finish(plain, Validity::Valid);
        }
        let settled = |region: Region| {
            let is_alike = region.polygons.len() == self.polygons.len()
                && region.rings().count() == self.polygons.iter().map(Vec::len).sum();
            finish(region, if is_alike { Validity::Valid } else { Validity::Mended })
        };
        let mut again = plain.dissolve().draft(&[], 0.0)?;
        if again.is_lossless {
            return settled(again.region);
        }
        let cusps = self.cusps();
        for clearance in CLEARANCES.into_iter().filter(|_| cusps.iter().any(Option::is_some)) {
            let cleared = self.draft(&cusps, clearance).and_then(|draft| draft.region.dissolve().draft(&[], 0.0));
            if let Ok(Draft { region, is_lossless: true }) = cleared {
                return settled(region);
            }
        }
        for _ in 0..MOST_MENDINGS {
            again = again.region.dissolve().draft(&[], 0.0)?;
            if again.is_lossless {
                return finish(again.region, Validity::Mended);
            }
        }
        finish(without_collapsed_rings(plain), Validity::Invalid)
    }

    /// For each strand on an arc that is tangent to its neighbour at a vertex, the side away from it.
    fn cusps(&self) -> Vec<Option<Side>> {
        let mut open_sides = vec![None; self.strands.len()];
        let is_round = |strand| turn(self.curve(strand)) != Sign::Zero;
        for (arriving, strand) in self.strands.iter().enumerate() {
            let departure = |number: usize, heading| {
                self.outline.pieces[self.strands[number].piece].departure(&self.outline.vertices[strand.to], heading)
            };
            for (leaving, open_side) in strand.next.into_iter().zip([Side::Right, Side::Left]) {
                if is_round(arriving) || is_round(leaving) {
                    let back = departure(arriving, reversed(self.heading(arriving)));
                    let on = departure(leaving, self.heading(leaving));
                    if back.is_tangent_to(&on) && (on < back) == (open_side == Side::Right) {
                        for strand in [arriving, leaving].into_iter().filter(|&strand| is_round(strand)) {
                            open_sides[strand] = Some(open_side);
                        }
                    }
                }
            }
        }
        open_sides
    }

    fn draft(&self, cusps: &[Option<Side>], clearance: f64) -> Result<Draft, Error> {
        let mut pen = Pen { overlay: self, cusps, clearance, is_lossless: true };
        let mut polygons = Vec::with_capacity(self.polygons.len());
        for rings in &self.polygons {
            polygons.push(Polygon { rings: rings.iter().map(|runs| pen.ring(runs)).collect::<Result<_, _>>()? });
        }
        Ok(Draft { region: Region { polygons, fill: Fill::Positive }, is_lossless: pen.is_lossless })
    }
}

/// Writes the edges of one draft.
struct Pen<'o, 'a, S> {
    overlay: &'o Overlay<'a, S>,
    cusps: &'o [Option<Side>],
    clearance: f64,
    is_lossless: bool,
}

impl<S: Scalar> Pen<'_, '_, S> {
    fn ring(&mut self, runs: &[Run]) -> Result<Ring, Error> {
        let mut edges = Vec::with_capacity(runs.len());
        for &run in runs {
            let [from, to] = self.overlay.ends(run).map(|end| &self.overlay.outline.vertices[end]);
            let ends = [from.rounded, to.rounded];
            if turn(self.overlay.curve(run.0[0])) == Sign::Zero {
                self.is_lossless = self.is_lossless && from.is_float();
                edges.extend(segment(ends)?);
            } else {
                self.arcs(run, ends, &mut edges)?;
            }
        }
        Ok(Ring { edges })
    }

    fn arcs(&mut self, run: Run, [from, to]: [Point; 2], edges: &mut Vec<Curve>) -> Result<(), Error> {
        let open_side = run.0.iter().find_map(|&strand| *self.cusps.get(strand)?);
        let given = self.overlay.curve(run.0[0]).cast::<f64>().ok();
        if let Some(arc) = given.as_ref().and_then(|given| self.whole(run, given)).filter(|_| open_side.is_none()) {
            edges.push(arc.into());
            return Ok(());
        }
        let leg = self.overlay.leg(run);
        let points = [&[from], &leg.waypoints()[..], &[to]].concat();
        self.is_lossless = self.is_lossless
            && self.overlay.outline.vertices[self.overlay.ends(run)[0]].is_float()
            && given.is_some_and(|given| points.iter().all(|&point| given.side_of(point) == Ok(Side::On)));
        for points in points.windows(3).step_by(2) {
            let (ends, middle) = ([points[0], points[2]], points[1]);
            let middle = open_side.map_or(middle, |side| moved_aside(ends, middle, side, self.clearance));
            let arc = Arc::through(ends[0], middle, ends[1]).map_err(|_| Error::NotRepresentable)?;
            // Where the arc is too small or too flat for floats, the three points say nothing.
            let foot = Segment::new(ends[0], ends[1])?.closest(middle)?.parameter();
            if arc.turn() == leg.turn() && 0.0 < foot && foot < 1.0 {
                edges.push(arc.into());
            } else {
                self.is_lossless = false;
                edges.extend(segment(ends)?);
            }
        }
        Ok(())
    }

    /// The `given` arc in its own three points, if the run is all of it.
    fn whole(&self, run: Run, given: &Curve) -> Option<Arc> {
        let Curve::Arc(arc) = given else { return None };
        let &ArcDefinition::Through([start, middle, end]) = arc.definition() else { return None };
        let is_forward = self.overlay.heading(run.0[0]) == Heading::Forward;
        let (ends, numbers) = (if is_forward { [start, end] } else { [end, start] }, self.overlay.ends(run));
        let vertices = numbers.map(|number| &self.overlay.outline.vertices[number]);
        let has_its_ends = vertices.iter().zip(ends).all(|(vertex, end)| vertex.rounded == end && vertex.is_float());
        let is_free_circle = numbers[0] == numbers[1] && !self.overlay.strands[run.0[1]].ends_at_junction;
        // Three points cannot say that a full turn runs clockwise.
        let is_whole = if start == end { is_forward && (has_its_ends || is_free_circle) } else { has_its_ends };
        is_whole.then(|| Arc::through(ends[0], middle, ends[1]).ok())?
    }
}

/// Drops the rings that are down to a point or a line, and the holes of such a shell with it.
fn without_collapsed_rings(mut region: Region) -> Region {
    let has_area = |ring: &Ring| ring.edges.len() > 2 || ring.edges.iter().any(|edge| turn(edge) != Sign::Zero);
    region.polygons.retain(|polygon| has_area(&polygon.rings[0]));
    region.polygons.iter_mut().for_each(|polygon| polygon.rings.retain(has_area));
    region
}

/// Nothing, if the ends have become one.
#[inline]
fn segment([from, to]: [Point; 2]) -> Result<Option<Curve>, Error> {
    let segment = Segment::new(from, to).map_err(|_| Error::NotRepresentable)?;
    Ok((from != to).then(|| segment.into()))
}

/// `middle`, some ulps farther to one side of the chord. This is a proposal, which is then checked.
fn moved_aside([from, to]: [Point; 2], middle: Point, side: Side, ulps: f64) -> Point {
    let size = [from, middle, to].iter().fold(0.0_f64, |size, point| size.max(point.x.abs()).max(point.y.abs()));
    let step = ulps * (size - size.next_down()) * if side == Side::Left { 1.0 } else { -1.0 };
    match Segment::new(from, to).and_then(|chord| chord.tangent_at(0.0)) {
        Ok(along) => Point::new(middle.x - step * along.y, middle.y + step * along.x),
        Err(_) => middle,
    }
}
