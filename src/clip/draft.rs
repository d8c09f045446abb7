//! An exact result with its points rounded, and nothing checked yet.

use super::overlay::Run;
use super::piece::turn;
use super::{Fill, Overlay, Polygon, Region, Ring};
use crate::{Arc, ArcDefinition, Curve, Error, Heading, Point, Scalar, Segment, Shape, Side, Sign};

pub struct Draft {
    /// Filled by the rule that leaves out whatever rounding has turned inside out.
    pub region: Region,
    /// Whether it is the exact result still.
    pub is_lossless: bool,
}

impl Draft {
    #[inline(never)]
    pub fn new<S: Scalar>(overlay: &Overlay<'_, S>) -> Result<Self, Error> {
        let mut pen = Pen { overlay, is_lossless: true };
        let mut polygons = Vec::with_capacity(overlay.polygons.len());
        for rings in &overlay.polygons {
            polygons.push(Polygon { rings: rings.iter().map(|runs| pen.ring(runs)).collect::<Result<_, _>>()? });
        }
        Ok(Self { region: Region { polygons, fill: Fill::Positive }, is_lossless: pen.is_lossless })
    }
}

struct Pen<'o, 'a, S> {
    overlay: &'o Overlay<'a, S>,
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
        let given = self.overlay.curve(run.0[0]).cast::<f64>().ok();
        if let Some(arc) = given.as_ref().and_then(|given| self.whole(run, given)) {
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

/// Nothing, if the ends have become one.
#[inline]
fn segment([from, to]: [Point; 2]) -> Result<Option<Curve>, Error> {
    let segment = Segment::new(from, to).map_err(|_| Error::NotRepresentable)?;
    Ok((from != to).then(|| segment.into()))
}
