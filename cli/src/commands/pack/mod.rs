//! `bezout pack`.

mod duct;
mod outline;
mod report;

use std::path::PathBuf;
use std::process::ExitCode;

use bezout::fit::{pack, smallest_hole};
use bezout_formats::internal::content::Wanted;
use bezout_formats::internal::text::counted;
use bezout_formats::wires::{Columns, Wires};
use clap::Args;

use super::files;
use super::listing::{Listing, refused};
use crate::failure::{Failure, note};
use crate::input::{InputContent, is_standard_stream};
use duct::DuctOptions;
use report::PackingReport;

/// Pack round wires into a round hole or a convex duct
///
/// Places the largest wire first, from the walls inward, and prints each centre and the fill ratio.
/// The printed circles are proved free of overlap and inside the duct. Wires that find no room are listed.
#[derive(Debug, Args)]
#[command(after_help = "Examples:
  bezout pack 7x1 --smallest
  bezout pack 2 2 12x0.75 --hole 6 --core 1 --svg bundle.svg
  bezout pack --wires harness.csv --duct '0,0 30,0 24,12 6,12' --json")]
pub struct PackArguments {
    /// The wires' radii. 7x1.5 is seven wires of radius 1.5
    #[arg(value_name = "RADIUS", allow_negative_numbers = true, required_unless_present = "wires")]
    radii: Vec<String>,

    /// Read wires from FILE, or - for standard input: a list of radii, or a table with a column
    /// radius or diameter, and optionally name and count
    #[arg(short, long, value_name = "FILE")]
    wires: Option<PathBuf>,

    /// Say which columns of the table to use, by heading or number: 'diameter=Max OD,count=4'.
    /// The keys are radius, diameter, count and name
    #[arg(long, value_name = "KEY=COLUMN,...", requires = "wires")]
    columns: Option<Columns>,

    /// Print one line of JSON instead of a table
    #[arg(long)]
    json: bool,

    /// Also draw the packing in FILE; with -, write only the picture
    #[arg(long, value_name = "FILE")]
    svg: Option<PathBuf>,

    #[command(flatten)]
    duct: DuctOptions,
}

impl PackArguments {
    pub fn run(self) -> Result<ExitCode, Failure> {
        self.check()?;
        let listing = Listing::open(self.svg.as_deref())?;
        let wires = self.wires()?;
        let radii: Vec<_> = wires.list.iter().map(|wire| wire.radius).collect();
        let packing = match self.duct.duct()? {
            Some(duct) => pack(&radii, &duct).map_err(refused)?,
            None => smallest_hole(&radii, self.duct.core).map_err(|error| match error {
                bezout::Error::NotRepresentable => Failure::Usage("no hole within the range of f64 holds them".into()),
                error => refused(error),
            })?,
        };
        let report = PackingReport { wires: &wires.list, packing: &packing };
        if report.unplaced() > 0 {
            note(format_args!("no room for {} of {}", report.unplaced(), counted(radii.len(), "wire")));
        }
        listing.finish(|| if self.json { report.json() } else { report.table() }, || report.picture())
    }

    fn check(&self) -> Result<(), Failure> {
        if self.json && self.svg.as_deref().is_some_and(is_standard_stream) {
            return Err(Failure::Usage("--json and --svg - would both write to standard output".into()));
        }
        files::check(self.wires.iter().chain(&self.duct.duct_file).map(PathBuf::as_path), self.svg.as_deref())
    }

    /// Those of the file, and then those of the command line.
    fn wires(&self) -> Result<Wires, Failure> {
        let mut wires = Wires::default();
        if let Some(path) = &self.wires {
            let InputContent { name, content } = InputContent::read(path, Wanted::Wires)?;
            let notes = wires.read_content(&content, &self.columns.clone().unwrap_or_default());
            notes
                .map_err(|error| Failure::input(&name, error))?
                .iter()
                .for_each(|text| note(format_args!("{name}: {text}")));
        }
        for radii in &self.radii {
            wires.read_list(radii).map_err(|error| Failure::Usage(error.to_string()))?;
        }
        if wires.list.is_empty() { Err(Failure::Usage("there are no wires to pack".into())) } else { Ok(wires) }
    }
}
