//! `bezout clip`.

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use bezout::clip::{Fill, Operation, Region, Ring, Validity, clip};
use bezout_formats::internal::scalar::ScalarTask;
use bezout_formats::internal::text::counted;
use bezout_formats::internal::{geojson, region};
use bezout_formats::svg::{Canvas, Extent, Style};
use bezout_formats::{InputScalar, ScalarChoice, wkt};
use clap::{Args, ValueEnum};

use super::files;
use super::numbers::{self, ScalarName};
use crate::failure::{Failure, note};
use crate::input::{Input, InputText};
use crate::output::Output;

const RESULT: Style = Style::area("#f0b030", 0.5, "#ffd36b");
const OPERANDS: [Style; 2] = [Style::line("#333333", 1.2), Style::line("#2b7fc0", 1.2)];

/// Intersect, unite or subtract the polygons of two files, exactly
///
/// A file holds WKT or GeoJSON; its content says which. Rings may have circular arcs, cross
/// themselves and wind either way.
#[derive(Debug, Args)]
#[command(after_help = "Examples:
  bezout clip difference park.wkt pond.wkt
  bezout clip union countries.geojson --output land.svg")]
pub struct ClipArguments {
    /// What to keep
    #[arg(value_enum, ignore_case = true)]
    operation: OperationName,

    /// A file of polygons, or - for standard input
    a: PathBuf,

    /// A second file. A union can do without, and then merges the polygons of A
    b: Option<PathBuf>,

    /// Fill all rings of a file by one rule [default: any polygon, each filled even-odd]
    #[arg(long, value_enum, ignore_case = true, value_name = "RULE")]
    fill: Option<FillName>,

    /// What to write [default: what the extension of --output says, or else wkt]
    #[arg(short, long, value_enum, ignore_case = true)]
    format: Option<ClipFormat>,

    /// Write to FILE, which appears only once it is whole
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,

    /// The number type to compute with. All that can hold the input give the same answer
    #[arg(long, value_enum, default_value_t, ignore_case = true)]
    scalar: ScalarName,

    /// Take the files' decimals as written, so that 0.1 is one tenth and not the nearest f64
    #[arg(long)]
    exact_decimals: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
enum OperationName {
    /// What is in both A and B
    Intersection,
    /// What is in A or B
    Union,
    /// What is in A and not in B
    Difference,
    /// What is in just one of them
    Xor,
}

impl From<OperationName> for Operation {
    fn from(name: OperationName) -> Self {
        match name {
            OperationName::Intersection => Self::Intersection,
            OperationName::Union => Self::Union,
            OperationName::Difference => Self::Difference,
            OperationName::Xor => Self::Xor,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
enum FillName {
    /// Inside an odd number of rings
    #[value(alias = "evenodd")]
    EvenOdd,
    /// The winding number is not zero
    #[value(alias = "non-zero")]
    Nonzero,
    /// The winding number is above zero
    Positive,
}

impl From<FillName> for Fill {
    fn from(name: FillName) -> Self {
        match name {
            FillName::EvenOdd => Self::EvenOdd,
            FillName::Nonzero => Self::NonZero,
            FillName::Positive => Self::Positive,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
enum ClipFormat {
    /// A MULTIPOLYGON, or a MULTISURFACE if there are arcs
    Wkt,
    /// A feature with a MultiPolygon and its area. It cannot hold arcs
    #[value(alias = "json")]
    Geojson,
    /// A picture of the result under the outlines of both files
    Svg,
    /// The area of the exact result alone
    Area,
}

impl ClipArguments {
    pub fn run(self) -> Result<ExitCode, Failure> {
        if self.b.is_none() && self.operation != OperationName::Union {
            return Err(Failure::Usage("this operation needs two files; only union can take one".into()));
        }
        files::check(self.inputs(), self.output.as_deref())?;
        let mut output = Output::open(self.output.as_deref())?;
        let sources = self.inputs().map(|path| Input::open(path)?.into_text()).collect::<Result<Vec<_>, _>>()?;
        let text = ScalarChoice::from(self.scalar)
            .run(ClipTask { arguments: &self, sources: &sources })
            .ok_or_else(numbers::not_built)??;
        output.write(text.as_bytes())?;
        output.finish()?;
        Ok(ExitCode::SUCCESS)
    }

    fn inputs(&self) -> impl Iterator<Item = &Path> {
        std::iter::once(self.a.as_path()).chain(self.b.as_deref())
    }

    fn format(&self) -> ClipFormat {
        let by_name = || ClipFormat::from_str(self.output.as_ref()?.extension()?.to_str()?, true).ok();
        self.format.or_else(by_name).unwrap_or(ClipFormat::Wkt)
    }
}

struct ClipTask<'a> {
    arguments: &'a ClipArguments,
    sources: &'a [InputText],
}

impl ScalarTask for ClipTask<'_> {
    type Output = Result<String, Failure>;

    fn run<S: InputScalar>(&mut self) -> Self::Output {
        let mut notes = Vec::new();
        let regions = self.sources.iter().map(|source| self.read::<S>(source, &mut notes));
        let regions = regions.collect::<Result<Vec<_>, _>>()?;
        notes.into_iter().for_each(note);

        let nothing = Region::default();
        let overlay = clip(self.arguments.operation.into(), &regions[0], regions.get(1).unwrap_or(&nothing));
        let round = || {
            let rounded = region::round(&overlay).map_err(|error| Failure::input("clip", error))?;
            match rounded.validity {
                Validity::Valid => {}
                Validity::Mended => note("slivers too thin for f64 collapsed or crossed in rounding, and were mended"),
                Validity::Invalid => note("the output is not valid: rounding to f64 makes edges of a sliver cross"),
            }
            Ok::<_, Failure>(rounded)
        };
        Ok(match self.arguments.format() {
            ClipFormat::Area => format!("{}\n", zmij::Buffer::new().format(overlay.area())),
            ClipFormat::Wkt => wkt::write(&round()?.region).map_err(|error| Failure::input("clip", error))? + "\n",
            ClipFormat::Svg => self.picture(&regions, &round()?.region, overlay.area()),
            ClipFormat::Geojson => {
                geojson::feature(&round()?, overlay.area()).map(|text| text + "\n").map_err(|_| {
                    Failure::Usage(
                        "the result has circular arcs, which GeoJSON cannot hold; use --format wkt or svg".into(),
                    )
                })?
            }
        })
    }

    fn needs_wider_scalar(output: &Self::Output) -> bool {
        output.as_ref().is_err_and(Failure::needs_wider_scalar)
    }
}

impl ClipTask<'_> {
    fn read<S: InputScalar>(
        &self,
        InputText { name, text }: &InputText,
        notes: &mut Vec<String>,
    ) -> Result<Region<S>, Failure> {
        let failure = |error| Failure::input(name, error);
        let drawing = numbers::read_options(self.arguments.exact_decimals).read_str(text).map_err(failure)?;
        for (kind, &count) in &drawing.left_out {
            notes.push(format!("{name}: left out {}, with no area to clip", counted(count, kind)));
        }
        if let lines @ 1.. = drawing.lines().count() {
            notes.push(format!("{name}: took the inside of {}", counted(lines, "closed line")));
        }
        if drawing.features.is_empty() {
            notes.push(format!("{name} holds no shapes"));
        }
        drawing.into_region(self.arguments.fill.map(Fill::from).unwrap_or_default()).map_err(failure)
    }

    fn picture<S: InputScalar>(&self, operands: &[Region<S>], result: &Region, area: f64) -> String {
        let mut extent = Extent::default();
        operands.iter().flat_map(Region::edges).for_each(|edge| extent.include_curve(edge));
        let names =
            self.sources.iter().map(|source| source.name.rsplit(std::path::is_separator).next().unwrap_or_default());
        let (names, operation) = (names.collect::<Vec<_>>(), format!("{:?}", self.arguments.operation));
        let mut canvas = Canvas::new(&extent, &format!("{operation} of {}", names.join(" and ")));
        canvas.layer(RESULT, &format!("{operation}, area {area:.6e}"), |layer| {
            for (number, polygon) in result.polygons.iter().enumerate() {
                let title = format!("polygon {number}, with {}", counted(polygon.rings.len() - 1, "hole"));
                layer.curves(polygon.rings.iter().flat_map(Ring::edges), &title);
            }
        });
        for ((operand, name), style) in operands.iter().zip(names).zip(OPERANDS) {
            canvas.layer(style, name, |layer| operand.rings().for_each(|ring| layer.curves(ring.edges(), name)));
        }
        if canvas.undrawn() > 0 {
            note(format_args!("the picture lacks {} past the range of f64", counted(canvas.undrawn(), "edge")));
        }
        canvas.finish()
    }
}
