//! From a drawing's paths to filled shapes.

use bezout::clip::{Fill, Polygon, Region, Ring};
use bezout::sort::sort_by_key;
use bezout::{Curve, Error, Point, Shape};

use super::chain::{Chains, DirectedLine, LooseLine, Repeats, chain};
use super::nest::nestings;
use super::result::{AreaOptions, Areas, FilledShape, Grouping, OpenLines};
use super::weld::{WeldedLine, weld};
use crate::drawing::{Drawing, HatchStyle, Interior, PathRole, Subpath};
use crate::error::{InputError, Result};
use crate::gap::joined_note;
use crate::region::unbounded;
use crate::scalar::InputScalar;
use crate::text::counted;

/// `join` is the widest gap that may be closed.
pub fn assemble<S: InputScalar>(mut drawing: Drawing<S>, options: AreaOptions, join: Option<f64>) -> Result<Areas<S>> {
    let mut areas = Areas {
        shapes: Vec::new(),
        lines: Vec::new(),
        points: Vec::new(),
        features: std::mem::take(&mut drawing.features),
        left_out: std::mem::take(&mut drawing.left_out),
        notes: std::mem::take(&mut drawing.notes),
        crs: drawing.crs.take(),
        dxf_units: drawing.dxf_units,
        y_axis: drawing.y_axis,
    };
    if options.grouping == Grouping::ByFeature {
        areas.points = std::mem::take(&mut drawing.points);
        areas.left_out.entry("point".into()).and_modify(|count| *count -= areas.points.len());
        areas.left_out.retain(|_, count| *count > 0);
    }
    let mut assembly = Assembly { drawing: &drawing, options, join, areas, outlines: Vec::new(), loose: Vec::new() };
    assembly.add_paths()?;
    assembly.add_loose()?;
    Ok(assembly.finish())
}

/// Closed rings that came from one path, or one chain of them.
struct ClosedOutline<S> {
    feature: usize,
    interior: Interior,
    polygon: Polygon<S>,
}

struct Assembly<'a, S> {
    drawing: &'a Drawing<S>,
    options: AreaOptions,
    join: Option<f64>,
    areas: Areas<S>,
    outlines: Vec<ClosedOutline<S>>,
    /// The open paths that are yet to be chained.
    loose: Vec<&'a Subpath>,
}

impl<'a, S: InputScalar> Assembly<'a, S> {
    fn edges(&self, path: &Subpath) -> &'a [Curve<S>] {
        &self.drawing.edges[path.edges.clone()]
    }

    fn leave_out(&mut self, kind: &'static str, count: usize) {
        if count > 0 {
            *self.areas.left_out.entry(kind.into()).or_default() += count;
        }
    }

    fn error(&self, path: &Subpath, error: InputError) -> InputError {
        error.within(format_args!("the shape on line {}", self.areas.features[path.feature].line))
    }

    fn add(&mut self, path: &Subpath, ring: Ring<S>) {
        match self.outlines.last_mut() {
            Some(last) if path.role == PathRole::Hole => last.polygon.rings.push(ring),
            _ => self.outlines.push(ClosedOutline {
                feature: path.feature,
                interior: path.interior,
                polygon: Polygon { rings: vec![ring] },
            }),
        }
    }

    fn add_paths(&mut self) -> Result<()> {
        let paths = self.drawing.paths.iter().filter(|path| path.role != PathRole::Line || !path.edges.is_empty());
        let is_map_line = |path: &Subpath| path.role == PathRole::Line && path.interior.is_of_map();
        let keeps_lines = (self.options.grouping, self.options.open_lines, self.join)
            == (Grouping::ByFeature, OpenLines::Refuse, None)
            && paths.clone().any(|path| is_map_line(path) && Ring::new(self.edges(path).iter().cloned()).is_err());
        let mut closed = 0;
        for path in paths {
            let edges = self.edges(path);
            if keeps_lines && is_map_line(path) {
                self.areas.lines.push((path.feature, edges.into()));
                continue;
            }
            match (Ring::new(edges.iter().cloned()), path.interior) {
                (Ok(ring), _) => self.add(path, ring),
                (Err(Error::RingNotClosed), Interior::Filled { .. }) => {
                    closed += 1;
                    let ring = weld(&[WeldedLine { edges, is_reversed: false, slack: 0.0 }]);
                    self.add(path, ring.map_err(|error| self.error(path, error))?);
                }
                (Err(Error::RingNotClosed), Interior::Unfilled { .. }) if self.join.is_none() => {
                    self.leave_out("unfilled open path", 1)
                }
                (Err(Error::RingNotClosed), _) => self.loose.push(path),
                (Err(_), Interior::Outline) => self.leave_out("endless line", 1),
                (Err(error), _) => return Err(self.error(path, unbounded(edges).unwrap_or(error.into()))),
            }
        }
        if closed > 0 {
            self.areas.notes.push(format!("closed {} with a segment, as a fill does", counted(closed, "open subpath")));
        }
        Ok(())
    }

    fn add_loose(&mut self) -> Result<()> {
        let is_hatch = |path: &&Subpath| matches!(path.interior, Interior::Hatch { .. });
        let (hatched, loose): (Vec<_>, Vec<_>) = std::mem::take(&mut self.loose).into_iter().partition(is_hatch);
        // A boundary of a hatch is closed by definition, whatever gaps it has.
        let mut closed_gaps = Vec::new();
        for paths in hatched.chunk_by(|a, b| a.interior == b.interior) {
            let chains = self.add_chains(paths, Some(f64::MAX), Repeats::Keep)?;
            self.leave_out("open hatch edge", chains.open.len());
            closed_gaps.extend(chains.joined);
        }
        self.areas.notes.extend(joined_note(&closed_gaps).map(|note| format!("in the boundaries of hatches, {note}")));

        let Some(first) = loose.first() else { return Ok(()) };
        let chains = self.add_chains(&loose, self.join, Repeats::Drop)?;
        let is_fault = match first.interior {
            _ if self.options.open_lines == OpenLines::Drop => false,
            Interior::Unfilled { .. } => false,
            Interior::ByRole | Interior::Unordered => self.join.is_none() || !chains.open.is_empty(),
            _ => chains.gap.is_some() || (self.outlines.is_empty() && !chains.open.is_empty()),
        };
        if is_fault {
            let path = loose[chains.gap.map(|(_, line)| line).or(chains.open.first().copied()).unwrap_or(0)];
            let cause = "a line is not closed, so it bounds no area";
            let error = match chains.gap {
                Some((gap, _)) => {
                    InputError::invalid_shape(format!("{cause}: there is a gap of {gap}")).with_gap(gap.width())
                }
                None => InputError::invalid_shape(cause).with_gap(0.0),
            };
            return Err(self.error(path, error));
        }
        self.leave_out("open line", chains.open.len());
        self.leave_out("dividing line", chains.inner);
        self.leave_out("repeated line", chains.repeated);
        if !chains.outlines.is_empty() {
            let (lines, outlines) =
                (loose.len() - chains.open.len() - chains.inner - chains.repeated, chains.outlines.len());
            self.areas.notes.push(format!("chained {} into {}", counted(lines, "line"), counted(outlines, "outline")));
        }
        self.areas.notes.extend(joined_note(&chains.joined));
        Ok(())
    }

    fn add_chains(&mut self, paths: &[&Subpath], join: Option<f64>, repeats: Repeats) -> Result<Chains> {
        let loose = |path: &&Subpath| {
            let samples = samples(self.edges(path)).map_err(|error| self.error(path, error))?;
            Ok(LooseLine { samples, slack: path.slack })
        };
        let chains = chain(&paths.iter().map(loose).collect::<Result<Vec<_>>>()?, join, repeats);
        for walk in &chains.outlines {
            let line = |&DirectedLine { line, is_reversed }: &DirectedLine| WeldedLine {
                edges: self.edges(paths[line]),
                is_reversed,
                slack: paths[line].slack,
            };
            let (first, ring) = (paths[walk[0].line], weld(&walk.iter().map(line).collect::<Vec<_>>()));
            self.add(first, ring.map_err(|error| self.error(first, error))?);
        }
        Ok(chains)
    }

    fn finish(mut self) -> Areas<S> {
        let is_map_line = |path: &&Subpath| path.interior.is_of_map();
        if let (lines @ 1.., true) = (self.drawing.lines().filter(is_map_line).count(), self.areas.lines.is_empty()) {
            let open = self.areas.left_out.get("open line").copied().unwrap_or(0);
            self.areas
                .notes
                .extend((lines > open).then(|| format!("took the inside of {}", counted(lines - open, "closed line"))));
        }
        let AreaOptions { fill, grouping, .. } = self.options;
        let group = |outline: &ClosedOutline<S>| match (outline.interior, fill) {
            (Interior::Hatch { shape, .. }, _) => (1, shape),
            (Interior::Filled { shape, .. } | Interior::Unfilled { shape, .. }, None) => (2, shape),
            (Interior::Outline, None) => (0, 0),
            _ => (0, if grouping == Grouping::ByFeature { outline.feature } else { 0 }),
        };
        sort_by_key(&mut self.outlines, group);
        let mut outlines = self.outlines.into_iter().peekable();
        while let Some(first) = outlines.next() {
            let (key, interior, mut features, mut polygons) =
                (group(&first), first.interior, vec![first.feature], vec![first.polygon]);
            while let Some(next) = outlines.next_if(|next| group(next) == key) {
                features.push(next.feature);
                polygons.push(next.polygon);
            }
            if interior == Interior::Unordered && matches!(fill, Some(Fill::AnyPolygon | Fill::ShellMinusHoles)) {
                polygons = polygons.into_iter().flat_map(shells_with_holes).collect();
            }
            let rule = match (fill, interior) {
                (Some(fill), _) | (None, Interior::Filled { fill, .. } | Interior::Unfilled { fill, .. }) => fill,
                (None, Interior::ByRole | Interior::Unordered) => Fill::AnyPolygon,
                (None, Interior::Hatch { style: HatchStyle::Normal, .. }) => Fill::EvenOdd,
                (None, Interior::Hatch { style: HatchStyle::Ignore, .. }) => Fill::AnyPolygon,
                (None, Interior::Hatch { style: HatchStyle::Outer, .. } | Interior::Outline) => {
                    let deepest = if interior == Interior::Outline { usize::MAX } else { 0 };
                    self.areas.shapes.extend(nested(&polygons, &features, deepest));
                    continue;
                }
            };
            self.areas.shapes.push(FilledShape { feature: features[0], region: Region::new(polygons).with_fill(rule) });
        }
        sort_by_key(&mut self.areas.shapes, |shape| shape.feature);
        self.areas
    }
}

/// A shape for each outline at an even depth, up to `deepest`, less those that are next inside it.
fn nested<S: InputScalar>(outlines: &[Polygon<S>], features: &[usize], deepest: usize) -> Vec<FilledShape<S>> {
    let nestings = nestings(outlines);
    let mut holes = vec![Vec::new(); outlines.len()];
    for (inner, nesting) in nestings.iter().enumerate() {
        nesting.parents.iter().for_each(|&outer| holes[outer].push(inner));
    }
    let shape = |outer: usize| {
        let members = || [outer].into_iter().chain(holes[outer].iter().copied()).map(|member| &outlines[member]);
        debug_assert!(members().all(|member| member.rings.len() == 1), "a connected outline is one ring");
        let rings = members().flat_map(|member| &member.rings).cloned().collect();
        FilledShape {
            feature: features[outer],
            region: Region::from(Polygon { rings }).with_fill(Fill::ShellMinusHoles),
        }
    };
    (0..outlines.len())
        .filter(|&at| nestings[at].depth.is_multiple_of(2) && nestings[at].depth <= deepest)
        .map(shape)
        .collect()
}

fn shells_with_holes<S: InputScalar>(unordered: Polygon<S>) -> Vec<Polygon<S>> {
    let rings: Vec<_> = unordered.rings.into_iter().map(|ring| Polygon { rings: vec![ring] }).collect();
    nested(&rings, &vec![0; rings.len()], usize::MAX).into_iter().flat_map(|shape| shape.region.polygons).collect()
}

/// Points along a path. Those of a curve crowd at its ends, to show which way it leaves.
fn samples<S: InputScalar>(edges: &[Curve<S>]) -> Result<Vec<Point>> {
    const SHARES: [f64; 5] = [0.001, 0.25, 0.5, 0.75, 0.999];
    let no_ends = || InputError::invalid_shape("a path holds a curve that has no ends");
    let mut samples = Vec::from_iter(edges.first().and_then(Shape::start).map(|start| start.point()));
    for edge in edges {
        let [from, to] = edge.domain();
        for share in SHARES.iter().filter(|_| edge.as_segment().is_none()) {
            samples.push(edge.point_at(from + (to - from) * share)?);
        }
        samples.push(edge.end().ok_or_else(no_ends)?.point());
    }
    if samples.iter().all(|point| point.x.is_finite() && point.y.is_finite()) {
        Ok(samples)
    } else {
        Err(Error::NotRepresentable.into())
    }
}
