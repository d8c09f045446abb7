//! `bezout fit`.

mod picture;

use std::path::PathBuf;
use std::process::ExitCode;

use bezout::fit::{Between, Case, Fits};
use bezout::{BigRational, Point};
use bezout_formats::internal::json::JsonValue;
use bezout_formats::internal::number::{self, shortest};
use bezout_formats::internal::text::counted;
use bezout_formats::{InputError, Result};
use bezout_oracle::internal::read_guide;
use clap::Args;

use super::listing::{self, Listing, columns};
use crate::failure::Failure;

/// Show the circles that touch two lines, circles or points, and how they move with the radius
///
/// Lists each case with its range of radii and the path of its centre, and then the circles of one
/// radius. For JSON, give `bezout query` the operations fit_circle and fit_cases.
#[derive(Debug, Args)]
#[command(after_help = r#"Example:
  bezout fit '{"line":{"through":[[0,0],[1,0]]}}' '{"circle":{"center":[0,3],"radius":2}}' --radius 1 --svg fit.svg"#)]
pub struct FitArguments {
    /// A line, circle or point, as JSON
    a: String,

    /// Another
    b: String,

    /// The radius of the circles: a decimal, which stands for the nearest f64, or a fraction such as 1/3
    #[arg(short, long, allow_negative_numbers = true)]
    radius: String,

    /// Also draw the shapes, the circles and the paths in FILE; with -, write only the picture
    #[arg(long, value_name = "FILE")]
    svg: Option<PathBuf>,
}

impl FitArguments {
    pub fn run(self) -> Result<ExitCode, Failure> {
        let wrong = |name: &'static str| move |error: InputError| Failure::Usage(error.within(name).to_string());
        let (a, b) = (shape(&self.a).map_err(wrong("in A"))?, shape(&self.b).map_err(wrong("in B"))?);
        let between = Between::new(&a, &b).map_err(listing::refused)?;
        let fits = number::plain(&self.radius).and_then(|radius| Ok(between.circles(radius)?));
        let (fits, cases) = (fits.map_err(wrong("in --radius"))?, between.cases());
        Listing::open(self.svg.as_deref())?.finish(|| table(&cases, &fits), || picture::draw([&a, &b], &cases, &fits))
    }
}

fn shape(text: &str) -> Result<bezout::Curve<BigRational>> {
    let mut shapes = Vec::new();
    JsonValue::each(text, |json| read_guide(json).map(|shape| shapes.push(shape)))?;
    let [shape] = shapes.try_into().map_err(|_| InputError::syntax("expected one shape"))?;
    Ok(shape)
}

fn table(cases: &[Case<'_, BigRational>], fits: &Fits<'_, BigRational>) -> String {
    let pair = |[x, y]: [f64; 2]| format!("({}, {})", shortest(x), shortest(y));
    let cases = cases.iter().map(|case| {
        let path = case.locus().map_or("a continuous family", |locus| locus.kind().name());
        let [a, b] = case.sides().map(|side| side.to_string());
        [a, b, case.radii().to_string(), path.into()]
    });
    let circles = fits.iter().map(|fit| {
        let [a, b] = fit.sides().map(|side| side.to_string());
        let Point { x, y } = fit.center();
        [a, b, pair([x, y]), fit.velocity().map_or("none: two circles merge".into(), |step| pair(step.into()))]
    });
    let family = if fits.is_infinite() { ", and a continuous family" } else { "" };
    format!(
        "{}{}{} of this radius{family}\n",
        columns(["side of A", "side of B", "radii", "path of the centre"], cases),
        columns(["side of A", "side of B", "centre", "velocity"], circles),
        counted(fits.len(), "isolated circle"),
    )
}
