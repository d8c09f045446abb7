//! The work of `bezout clip`, in one scalar type.

use std::process::ExitCode;

use bezout::Point;
use bezout::clip::{Operation, Rounding, clip_lines, combine, node, polygonize};
use bezout_formats::internal::clipped::Clipped;
use bezout_formats::internal::region::rounding_error;
use bezout_formats::internal::scalar::ScalarTask;
use bezout_formats::internal::text::counted;
use bezout_formats::{Areas, InputScalar, YAxis};

use super::arguments::ClipArguments;
use super::each::clip_each;
use super::inputs::{ClipInputs, United};
use super::names::{ClipFormat, Job};
use super::picture;
use super::write::{ResultWriter, area_line, line};
use crate::failure::{Failure, note};
use crate::input::InputContent;

pub struct ClipTask<'a> {
    pub arguments: &'a ClipArguments,
    pub rounding: Rounding,
    pub sources: &'a [InputContent],
}

impl ScalarTask for ClipTask<'_> {
    type Output = Result<(Vec<u8>, ExitCode), Failure>;

    fn run<S: InputScalar>(&mut self) -> Self::Output {
        let (job, format) = (self.arguments.operation.into(), self.arguments.format());
        let inputs = ClipInputs::<S>::read(self.arguments, self.sources)?;
        let ClipInputs { lines, areas, frame } = &inputs;
        let is_path = matches!(format, Some(ClipFormat::Path | ClipFormat::Outline))
            || (format.is_none() && frame.y_axis == YAxis::Down);
        let rounding = if is_path { self.rounding.clone().keeping_starts() } else { self.rounding.clone() };
        let draw = |result: &Clipped, area| {
            picture::draw(
                &format!("{:?}", self.arguments.operation),
                &inputs.outlines(self.sources),
                result,
                area,
                frame.y_axis,
            )
        };
        let writer = ResultWriter { arguments: self.arguments, frame, draw: &draw };
        let failure = |error| Failure::input("clip", rounding_error(error));
        let (all_lines, mut area) = (lines.iter().flatten().map(Vec::as_slice), None);
        let result = match job {
            Job::Validate => {
                let defect = areas[0].shapes.iter().find_map(|shape| shape.region.validate().err());
                return Ok(defect.map_or((line("valid"), ExitCode::SUCCESS), |defect| {
                    (line(format!("not valid: {defect}")), ExitCode::FAILURE)
                }));
            }
            Job::Combine(operation) if self.arguments.each => {
                let points = self.kept_points(operation, &areas[0])?;
                let rounding = (format != Some(ClipFormat::Area)).then_some(&rounding);
                let results = clip_each(operation, &areas[0], points, &areas[1..], rounding).map_err(failure)?;
                return Ok((writer.layer(results, &areas[0].features)?, ExitCode::SUCCESS));
            }
            Job::Combine(operation) => {
                let operands: Vec<_> = match operation {
                    Operation::Union => {
                        areas.iter().flat_map(|file| &file.shapes).map(|shape| United::One(&shape.region)).collect()
                    }
                    _ => areas.iter().map(United::of_file).collect(),
                };
                let overlay = combine(operation, operands.iter().map(United::input));
                if format == Some(ClipFormat::Area) {
                    return Ok((area_line(overlay.area()), ExitCode::SUCCESS));
                }
                area = matches!(format, Some(ClipFormat::Geojson | ClipFormat::Svg)).then(|| overlay.area());
                overlay.round_with(&rounding).map(Clipped::from)
            }
            Job::ClipLines(wanted) => clip_lines(all_lines, United::of_file(&areas[0]).input(), &[wanted])
                .and_then(|lines| lines.round_with(&rounding))
                .map(Clipped::from),
            Job::Node => node(all_lines).and_then(|lines| lines.round_with(&rounding)).map(Clipped::from),
            Job::Faces => polygonize(all_lines, &rounding).map(Clipped::from),
        };
        Ok((writer.one(result.map_err(failure)?, area)?, ExitCode::SUCCESS))
    }

    fn needs_wider_scalar(output: &Self::Output) -> bool {
        output.as_ref().is_err_and(Failure::needs_wider_scalar)
    }
}

impl ClipTask<'_> {
    /// The points of a layer that `--each` can keep. Lines that it cannot are an error.
    fn kept_points<'a, S>(
        &self,
        operation: Operation,
        layer: &'a Areas<S>,
    ) -> Result<&'a [(usize, Point<S>)], Failure> {
        let takes_lines = matches!(operation, Operation::Intersection | Operation::Difference);
        let keeps_points = takes_lines
            && !self.arguments.is_on_grid()
            && matches!(
                self.arguments.format(),
                Some(ClipFormat::Geojson | ClipFormat::Wkt | ClipFormat::Wkb | ClipFormat::Hex)
            );
        if !layer.lines.is_empty() && !takes_lines {
            return Err(Failure::Usage("the layer has open lines, which only intersection and difference take".into()));
        }

        if let (count @ 1.., false) = (layer.points.len(), keeps_points) {
            note(format_args!(
                "left out {}: only intersection and difference keep them, off a grid, in GeoJSON, WKT or WKB",
                counted(count, "point")
            ));
        }
        Ok(if keeps_points { &layer.points } else { &[] })
    }
}
