//! What the files of `bezout clip` hold.

use std::borrow::Cow;
use std::collections::BTreeMap;

use bezout::Curve;
use bezout::clip::{ExactRegion, Fill, Input, Operation, Region, Ring, combine};
use bezout_formats::internal::text::counted;
use bezout_formats::{AreaOptions, Areas, Crs, Grouping, InputScalar, OpenLines, YAxis};

use super::arguments::ClipArguments;
use super::names::Job;
use super::picture::NamedPaths;
use crate::commands::files::common_crs;
use crate::failure::{Failure, note, warn};
use crate::input::InputContent;

/// First the files of lines, and then those of polygons.
pub struct ClipInputs<S> {
    pub lines: Vec<Vec<Vec<Curve<S>>>>,
    pub areas: Vec<Areas<S>>,
    pub frame: Georeference,
}

/// What the coordinates mean, which the output says again.
#[derive(Default)]
pub struct Georeference {
    /// Down if any file is SVG.
    pub y_axis: YAxis,
    pub crs: Option<Crs>,
    pub dxf_units: Option<u8>,
}

impl<S: InputScalar> ClipInputs<S> {
    pub fn read(arguments: &ClipArguments, sources: &[InputContent]) -> Result<Self, Failure> {
        let (job, options) = (arguments.operation.into(), arguments.read_options());
        let (mut lines, mut all_areas, mut frames, mut notes) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
        for (number, InputContent { name, content }) in sources.iter().enumerate() {
            let failure = |error| Failure::input(name, error);
            if matches!((job, number), (Job::Node | Job::Faces, _) | (Job::ClipLines(_), 0)) {
                let drawing = options.read_content::<S>(content).map_err(failure)?;
                notes.extend(notes_of(name, &drawing.left_out, "length", &drawing.notes, drawing.features.len()));
                frames.push(Georeference {
                    y_axis: drawing.y_axis,
                    crs: drawing.crs.clone(),
                    dxf_units: drawing.dxf_units,
                });
                lines.push(drawing.into_lines().map_err(failure)?);
            } else {
                let areas =
                    options.read_content_areas::<S>(content, area_options(arguments, number)).map_err(failure)?;
                notes.extend(notes_of(name, &areas.left_out, "area", &areas.notes, areas.features.len()));
                frames.push(Georeference { y_axis: areas.y_axis, crs: areas.crs.clone(), dxf_units: areas.dxf_units });
                all_areas.push(areas);
            }
        }
        notes.into_iter().for_each(note);
        Ok(Self { lines, areas: all_areas, frame: common_frame(arguments, sources, &frames) })
    }

    /// Each file's name, with its lines and rings, to be drawn.
    pub fn outlines<'a>(&'a self, sources: &'a [InputContent]) -> Vec<NamedPaths<'a, S>> {
        let mut files: Vec<Vec<_>> = self.lines.iter().map(|lines| lines.iter().map(Vec::as_slice).collect()).collect();
        for areas in &self.areas {
            let mut paths = Vec::new();
            areas.shapes.iter().for_each(|shape| paths.extend(shape.region.rings().map(Ring::edges)));
            paths.extend(areas.lines.iter().map(|(_, line)| line.as_slice()));
            files.push(paths);
        }
        sources.iter().map(|source| source.name.as_str()).zip(files).collect()
    }
}

fn area_options(arguments: &ClipArguments, number: usize) -> AreaOptions {
    let mut options = AreaOptions::default();
    let is_validated = matches!(arguments.operation.into(), Job::Validate);
    options.fill = arguments.fill.map(Fill::from).or(is_validated.then_some(Fill::AnyPolygon));
    options.open_lines = if arguments.drop_open { OpenLines::Drop } else { OpenLines::Refuse };
    options.grouping = if arguments.each && number == 0 { Grouping::ByFeature } else { Grouping::Together };
    options
}

fn notes_of(
    name: &str,
    left_out: &BTreeMap<Cow<'static, str>, usize>,
    lacked: &str,
    own: &[String],
    features: usize,
) -> Vec<String> {
    let left_out = left_out.iter().map(|(kind, &count)| counted(count, kind));
    let mut notes: Vec<_> = left_out.map(|what| format!("{name}: left out {what}, with no {lacked} to clip")).collect();
    notes.extend(own.iter().map(|text| format!("{name}: {text}")));
    if features == 0 {
        notes.push(format!("{name} holds no shapes"));
    }
    notes
}

fn common_frame(arguments: &ClipArguments, sources: &[InputContent], frames: &[Georeference]) -> Georeference {
    let crs = common_crs(sources.iter().zip(frames).map(|(source, frame)| (source.name.as_str(), &frame.crs))).cloned();
    let dxf_units = frames.iter().find_map(|frame| frame.dxf_units);
    if frames.iter().any(|frame| frame.dxf_units.is_some() && frame.dxf_units != dxf_units) {
        warn("the drawings name different units, and nothing is scaled");
    }
    let y_axis = frames.iter().map(|frame| frame.y_axis).find(|&axis| axis == YAxis::Down).unwrap_or_default();
    // Steps of a grid are in no such system.
    if arguments.integers {
        Georeference { y_axis, ..Georeference::default() }
    } else {
        Georeference { y_axis, crs, dxf_units }
    }
}

/// Shapes that are one operand together.
pub enum United<'a, S> {
    One(&'a Region<S>),
    Many(Box<ExactRegion<S>>),
}

impl<'a, S: InputScalar> United<'a, S> {
    pub fn of(regions: Vec<&'a Region<S>>) -> Self {
        match regions[..] {
            [only] => Self::One(only),
            _ => Self::Many(combine(Operation::Union, regions).to_exact().into()),
        }
    }

    pub fn of_file(areas: &'a Areas<S>) -> Self {
        Self::of(areas.shapes.iter().map(|shape| &shape.region).collect())
    }

    pub fn input(&self) -> Input<'_, S> {
        match self {
            Self::One(region) => (*region).into(),
            Self::Many(region) => (&**region).into(),
        }
    }
}
