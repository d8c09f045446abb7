//! The rules for lines and rings that all formats share.

use std::borrow::Cow;
use std::collections::BTreeMap;

use bezout::{Arc, Curve, Point, Segment, Shape};

use crate::crs::Crs;
use crate::drawing::{Drawing, DrawingFeature, EdgeOrigin, Interior, PathRole, Subpath, YAxis};
use crate::error::{InputError, Result};
use crate::gap::{Gap, joined_note};
use crate::json::JsonObject;
use crate::number::Decimals;
use crate::position::Locator;
use crate::scalar::InputScalar;

/// The properties that may name a feature, from the best down.
pub const NAME_KEYS: [&str; 3] = ["name", "title", "id"];

/// The x and y of a vertex.
pub type VertexXy<S> = [S; 2];

/// What a drawing is read for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    Edges,
    /// Hatches are read too, and a circular arc is always an arc.
    Areas,
}

/// The gaps in rings that may be closed, and those that were.
#[derive(Default)]
pub struct RingGaps {
    pub limit: Option<f64>,
    widths: Vec<f64>,
}

/// Collects what a reader finds.
pub struct DrawingBuilder<'a, S> {
    /// How the file's numbers are to be read.
    pub decimals: Decimals,
    pub purpose: Purpose,
    pub gaps: RingGaps,
    /// The interior and slack of the paths that come next.
    pub interior: (Interior, f64),
    drawing: Drawing<S>,
    locator: Locator<'a>,
}

/// Collects the pieces of one path.
pub struct SubpathBuilder<'a, S> {
    drawing: &'a mut Drawing<S>,
    gaps: &'a mut RingGaps,
    pieces: usize,
    /// The first and the last vertex so far.
    ends: Option<[VertexXy<S>; 2]>,
}

impl<'a, S: InputScalar> DrawingBuilder<'a, S> {
    pub fn new(text: &'a str, decimals: Decimals) -> Self {
        let drawing = Drawing {
            edges: Vec::new(),
            origins: Vec::new(),
            paths: Vec::new(),
            features: Vec::new(),
            left_out: BTreeMap::new(),
            y_axis: YAxis::Up,
            crs: None,
            notes: Vec::new(),
            dxf_units: None,
            points: Vec::new(),
        };
        let (purpose, gaps, interior) = (Purpose::Edges, RingGaps::default(), (Interior::ByRole, 0.0));
        Self { decimals, purpose, gaps, interior, drawing, locator: Locator::new(text.as_bytes()) }
    }

    pub fn finish(mut self) -> Drawing<S> {
        self.drawing.notes.extend(joined_note(&self.gaps.widths));
        self.drawing
    }

    pub fn set_y_axis(&mut self, y_axis: YAxis) {
        self.drawing.y_axis = y_axis;
    }

    pub fn set_dxf_units(&mut self, units: Option<u8>) {
        self.drawing.dxf_units = units;
    }

    /// The edges so far.
    pub fn edges(&mut self) -> &mut [Curve<S>] {
        &mut self.drawing.edges
    }

    /// Begins the feature whose text starts at `start`. Every path belongs to the last one begun.
    pub fn begin_feature(&mut self, name: Option<String>, start: &str) {
        let line = self.locator.line_of(start);
        self.drawing.features.push(DrawingFeature { name, line, properties: None, id: None });
    }

    /// As [`begin_feature`](Self::begin_feature), for the record of a binary file that has this `number`.
    pub fn begin_record(&mut self, properties: Option<String>, number: usize) {
        self.drawing.features.push(DrawingFeature { name: None, line: number, properties: None, id: None });
        properties.into_iter().for_each(|properties| self.describe(properties));
    }

    /// The feature that was begun last.
    pub fn feature(&mut self) -> &mut DrawingFeature {
        self.drawing.features.last_mut().expect("a feature was begun")
    }

    /// Gives that feature its `properties`, a JSON object, and the name that they hold.
    pub fn describe(&mut self, properties: String) {
        let mut object = JsonObject::default();
        self.feature().name = object.parse(&properties).ok().and_then(|()| object.label(&NAME_KEYS));
        self.feature().properties = Some(properties);
    }

    /// Keeps the first system that is named, and tells of one that differs.
    pub fn set_crs(&mut self, crs: Option<Crs>) {
        match (&self.drawing.crs, crs) {
            (None, crs) => self.drawing.crs = crs,
            (Some(first), Some(crs)) if !first.matches(&crs) => {
                self.note(format!("it mixes the coordinate systems {first} and {crs}, and nothing is reprojected"));
            }
            _ => {}
        }
    }

    /// Tells the user something, once.
    pub fn note(&mut self, note: impl Into<String>) {
        const MOST: usize = 20;
        let (note, notes) = (note.into(), &mut self.drawing.notes);
        if notes.len() <= MOST && !notes.contains(&note) {
            notes.push(if notes.len() < MOST { note } else { "there are more notes than these".into() });
        }
    }

    /// Counts a thing that gives no edge, so that the user hears of it.
    pub fn leave_out(&mut self, kind: impl Into<Cow<'static, str>>) {
        *self.drawing.left_out.entry(kind.into()).or_default() += 1;
    }

    /// Adds a point of a map, which gives no edge.
    pub fn point(&mut self, [x, y]: VertexXy<S>) {
        self.leave_out("point");
        if self.purpose == Purpose::Areas {
            self.drawing.points.push((self.drawing.features.len() - 1, Point::new(x, y)));
        }
    }

    /// Adds the path that `fill` describes. A ring must end where it starts.
    pub fn path(&mut self, role: PathRole, fill: impl FnOnce(&mut SubpathBuilder<'_, S>) -> Result<()>) -> Result<()> {
        let first_edge = self.drawing.edges.len();
        let mut path = SubpathBuilder { drawing: &mut self.drawing, gaps: &mut self.gaps, pieces: 0, ends: None };
        fill(&mut path)?;
        if let Some([first, last]) = path.ends.take().filter(|_| role != PathRole::Line) {
            path.bridge(last, first, "the ring is not closed: its last point is not its first")?;
        }
        let had_pieces = path.pieces > 0;
        let edges = first_edge..self.drawing.edges.len();
        if had_pieces && edges.is_empty() {
            self.leave_out("point");
        }
        let feature = self.drawing.features.len() - 1;
        let previous = self.drawing.paths.last().filter(|path| path.feature == feature);
        let number = previous.map_or(0, |path| path.number + 1);
        let (interior, slack) = self.interior;
        self.drawing.paths.push(Subpath { feature, number, role, edges, interior, slack });
        Ok(())
    }
}

impl<S: InputScalar> SubpathBuilder<'_, S> {
    /// Adds one piece, which is dropped if it has no length.
    pub fn curve(&mut self, curve: Curve<S>) {
        if !curve.is_point() {
            self.drawing.edges.push(curve);
            self.drawing.origins.push(EdgeOrigin { path: self.drawing.paths.len(), piece: self.pieces });
        }
        self.pieces += 1;
    }

    /// Adds a segment from each vertex to the next.
    pub fn segments(&mut self, vertices: &[VertexXy<S>]) -> Result<()> {
        if vertices.len() == 1 {
            return Err(InputError::invalid_shape("a line needs at least 2 points, found 1"));
        }
        self.continue_with(vertices)?;
        for ends in vertices.windows(2) {
            self.curve(Segment::new(ends[0].clone(), ends[1].clone())?.into());
        }
        Ok(())
    }

    /// Adds an arc through each three vertices, the last of which starts the next arc.
    pub fn arcs(&mut self, vertices: &[VertexXy<S>]) -> Result<()> {
        let count = vertices.len();
        if count == 1 || (count > 0 && count.is_multiple_of(2)) {
            let message = format!("a string of arcs needs an odd number of points, at least 3, found {count}");
            return Err(InputError::invalid_shape(message));
        }
        self.continue_with(vertices)?;
        for arc in vertices.windows(3).step_by(2) {
            self.curve(Arc::through(arc[0].clone(), arc[1].clone(), arc[2].clone())?.into());
        }
        Ok(())
    }

    fn continue_with(&mut self, vertices: &[VertexXy<S>]) -> Result<()> {
        let [first, .., last] = vertices else { return Ok(()) };
        let (start, end) = self.ends.take().map_or_else(|| (first.clone(), first.clone()), Into::into);
        self.ends = Some([start, last.clone()]);
        self.bridge(end, first.clone(), "this part does not start where the one before it ends")
    }

    /// Closes the gap between two vertices, if there is one and that is allowed.
    fn bridge(&mut self, from: VertexXy<S>, to: VertexXy<S>, cause: &str) -> Result<()> {
        if from == to {
            return Ok(());
        }
        let gap = Gap([&from, &to].map(|[x, y]| Point::new(x.nearest_f64(), y.nearest_f64())));
        if !self.gaps.limit.is_some_and(|limit| gap.is_within(limit)) {
            return Err(InputError::invalid_shape(format!("{cause}, with a gap of {gap}")).with_gap(gap.width()));
        }
        self.gaps.widths.push(gap.width());
        self.curve(Segment::new(from, to)?.into());
        Ok(())
    }
}
