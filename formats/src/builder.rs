//! The rules for lines and rings that all formats share.

use std::borrow::Cow;
use std::collections::BTreeMap;

use bezout::{Arc, Curve, Segment, Shape};

use crate::drawing::{Drawing, DrawingFeature, EdgeOrigin, PathRole, Subpath, YAxis};
use crate::error::{InputError, Result};
use crate::number::Decimals;
use crate::position::Locator;
use crate::scalar::InputScalar;

/// The x and y of a vertex.
pub type VertexXy<S> = [S; 2];

/// Collects what a reader finds.
pub struct DrawingBuilder<'a, S> {
    /// How the file's numbers are to be read.
    pub decimals: Decimals,
    drawing: Drawing<S>,
    locator: Locator<'a>,
}

/// Collects the pieces of one path.
pub struct SubpathBuilder<'a, S> {
    drawing: &'a mut Drawing<S>,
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
        };
        Self { decimals, drawing, locator: Locator::new(text.as_bytes()) }
    }

    pub fn finish(self) -> Drawing<S> {
        self.drawing
    }

    pub fn set_y_axis(&mut self, y_axis: YAxis) {
        self.drawing.y_axis = y_axis;
    }

    /// The edges so far.
    pub fn edges(&mut self) -> &mut [Curve<S>] {
        &mut self.drawing.edges
    }

    /// Begins the feature whose text starts at `start`. Every path belongs to the last one begun.
    pub fn begin_feature(&mut self, name: Option<String>, start: &str) {
        self.drawing.features.push(DrawingFeature { name, line: self.locator.line_of(start) });
    }

    /// Counts a thing that gives no edge, so that the user hears of it.
    pub fn leave_out(&mut self, kind: impl Into<Cow<'static, str>>) {
        *self.drawing.left_out.entry(kind.into()).or_default() += 1;
    }

    /// Adds the path that `fill` describes. A ring must end where it starts.
    pub fn path(&mut self, role: PathRole, fill: impl FnOnce(&mut SubpathBuilder<'_, S>) -> Result<()>) -> Result<()> {
        let first_edge = self.drawing.edges.len();
        let mut path = SubpathBuilder { drawing: &mut self.drawing, pieces: 0, ends: None };
        fill(&mut path)?;
        if role != PathRole::Line && path.ends.is_some_and(|[first, last]| first != last) {
            return Err(InputError::invalid_shape("the ring is not closed: its last point is not its first"));
        }
        let had_pieces = path.pieces > 0;
        let edges = first_edge..self.drawing.edges.len();
        if had_pieces && edges.is_empty() {
            self.leave_out("point");
        }
        let feature = self.drawing.features.len() - 1;
        let previous = self.drawing.paths.last().filter(|path| path.feature == feature);
        let number = previous.map_or(0, |path| path.number + 1);
        self.drawing.paths.push(Subpath { feature, number, role, edges });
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
        match &mut self.ends {
            None => self.ends = Some([first.clone(), last.clone()]),
            Some([_, end]) if end == first => end.clone_from(last),
            Some(_) => return Err(InputError::invalid_shape("this part does not start where the one before it ends")),
        }
        Ok(())
    }
}
