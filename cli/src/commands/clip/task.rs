//! The work of `bezout clip`, in one scalar type.

use std::process::ExitCode;

use bezout::Curve;
use bezout::clip::{Fill, Region, Ring, Rounding, Validity, clip_lines, combine, node, polygonize};
use bezout_formats::internal::clipped::Clipped;
use bezout_formats::internal::region::rounding_error;
use bezout_formats::internal::scalar::ScalarTask;
use bezout_formats::internal::text::counted;
use bezout_formats::{Drawing, InputScalar, YAxis};

use super::arguments::ClipArguments;
use super::names::{ClipFormat, Job};
use super::picture;
use crate::commands::numbers;
use crate::failure::{Failure, note};
use crate::input::InputText;

pub struct ClipTask<'a> {
    pub arguments: &'a ClipArguments,
    pub rounding: Rounding,
    pub sources: &'a [InputText],
}

/// What the files hold: first those of lines, and then those of polygons.
struct Inputs<S> {
    lines: Vec<Vec<Vec<Curve<S>>>>,
    regions: Vec<Region<S>>,
    /// Down if any file is SVG.
    y_axis: YAxis,
}

impl ScalarTask for ClipTask<'_> {
    type Output = Result<(String, ExitCode), Failure>;

    fn run<S: InputScalar>(&mut self) -> Self::Output {
        let (job, format) = (self.arguments.operation.into(), self.arguments.format());
        let Inputs { lines, regions, y_axis } = self.read::<S>(job)?;
        let is_path = matches!(format, Some(ClipFormat::Path | ClipFormat::Outline))
            || (format.is_none() && y_axis == YAxis::Down);
        let rounding = if is_path { self.rounding.clone().keeping_starts() } else { self.rounding.clone() };
        let (all_lines, mut area) = (lines.iter().flatten().map(Vec::as_slice), None);
        let result = match job {
            Job::Validate => {
                let defect = regions[0].validate().err();
                return Ok(defect.map_or(("valid".into(), ExitCode::SUCCESS), |defect| {
                    (format!("not valid: {defect}"), ExitCode::FAILURE)
                }));
            }
            Job::Combine(operation) => {
                let overlay = combine(operation, &regions);
                if format == Some(ClipFormat::Area) {
                    return Ok((zmij::Buffer::new().format(overlay.area()).into(), ExitCode::SUCCESS));
                }
                area = matches!(format, Some(ClipFormat::Geojson | ClipFormat::Svg)).then(|| overlay.area());
                overlay.round_with(&rounding).map(Clipped::from)
            }
            Job::ClipLines(wanted) => clip_lines(all_lines, &regions[0], &[wanted])
                .and_then(|lines| lines.round_with(&rounding))
                .map(Clipped::from),
            Job::Node => node(all_lines).and_then(|lines| lines.round_with(&rounding)).map(Clipped::from),
            Job::Faces => polygonize(all_lines, &rounding).map(Clipped::from),
        };
        let draw = |result: &Clipped| {
            let of_lines = lines.iter().map(|lines| lines.iter().map(Vec::as_slice).collect());
            let paths = of_lines.chain(regions.iter().map(|region| region.rings().map(Ring::edges).collect()));
            let operands: Vec<_> = self.sources.iter().map(|source| source.name.as_str()).zip(paths).collect();
            picture::draw(&format!("{:?}", self.arguments.operation), &operands, result, area, y_axis)
        };
        let result = result.map_err(|error| Failure::input("clip", rounding_error(error)))?;
        Ok((self.write(result, area, y_axis, &draw)?, ExitCode::SUCCESS))
    }

    fn needs_wider_scalar(output: &Self::Output) -> bool {
        output.as_ref().is_err_and(Failure::needs_wider_scalar)
    }
}

impl ClipTask<'_> {
    fn read<S: InputScalar>(&self, job: Job) -> Result<Inputs<S>, Failure> {
        let (mut inputs, mut notes) =
            (Inputs { lines: Vec::new(), regions: Vec::new(), y_axis: YAxis::Up }, Vec::new());
        for (number, InputText { name, text }) in self.sources.iter().enumerate() {
            let failure = |error| Failure::input(name, error);
            let drawing: Drawing<S> =
                numbers::read_options(self.arguments.exact_decimals).read_str(text).map_err(failure)?;
            let is_of_lines = matches!((job, number), (Job::Node | Job::Faces, _) | (Job::ClipLines(_), 0));
            for (kind, &count) in &drawing.left_out {
                notes.push(format!(
                    "{name}: left out {}, with no {} to clip",
                    counted(count, kind),
                    if is_of_lines { "length" } else { "area" }
                ));
            }
            if drawing.features.is_empty() {
                notes.push(format!("{name} holds no shapes"));
            }
            let is_svg = drawing.y_axis == YAxis::Down;
            inputs.y_axis = if is_svg { YAxis::Down } else { inputs.y_axis };
            if is_of_lines {
                inputs.lines.push(drawing.into_lines().map_err(failure)?);
                continue;
            }
            let (open, fill) = (
                if is_svg { drawing.open_lines() } else { 0 },
                self.arguments.fill.map(Fill::from).unwrap_or_default(),
            );
            if let closed @ 1.. = drawing.lines().count() - open {
                notes.push(format!("{name}: took the inside of {}", counted(closed, "closed line")));
            }
            if open > 0 {
                notes.push(format!("{name}: closed {} with a segment, as a fill does", counted(open, "open subpath")));
            }
            inputs.regions.push(
                if is_svg { drawing.into_filled_region(fill) } else { drawing.into_region(fill) }.map_err(failure)?,
            );
        }
        notes.into_iter().for_each(note);
        Ok(inputs)
    }

    fn write(
        &self,
        mut result: Clipped,
        area: Option<f64>,
        y_axis: YAxis,
        draw: &dyn Fn(&Clipped) -> String,
    ) -> Result<String, Failure> {
        let is_on_grid = self.arguments.is_on_grid();
        let text = match self.arguments.format() {
            None => result.wkt().or_else(|_| result.path_data(is_on_grid)),
            Some(ClipFormat::Wkt | ClipFormat::Area) => result.wkt(),
            Some(ClipFormat::Geojson) => result.geojson(area),
            Some(ClipFormat::Path) => result.path_data(is_on_grid),
            Some(ClipFormat::Outline) => result.outline(is_on_grid, y_axis),
            Some(ClipFormat::Svg) => Ok(draw(&result).trim_end().into()),
        };
        if result.validity == Validity::Mended && text.is_ok() {
            let resolution = if is_on_grid { "the grid" } else { "f64" };
            note(format_args!("slivers too thin for {resolution} collapsed or crossed in rounding, and were mended"));
        }
        text.map_err(|error| Failure::Usage(error.message().into()))
    }
}
