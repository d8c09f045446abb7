//! The options that say what the wires go into.

use std::path::PathBuf;

use bezout::fit::Duct;
use bezout::{Circle, Point};
use bezout_formats::internal::content::Wanted;
use bezout_formats::internal::number::{self, radius};
use bezout_formats::internal::text::{counted, quote};
use bezout_formats::{AreaOptions, InputError, ReadOptions, Result};
use clap::{ArgGroup, Args};

use super::outline::outline;
use crate::commands::files::JoinOption;
use crate::commands::listing::refused;
use crate::failure::{Failure, note};
use crate::input::InputContent;

#[derive(Debug, Args)]
#[command(next_help_heading = "Duct", group = ArgGroup::new("outline").required(true))]
pub struct DuctOptions {
    /// A round hole about the origin
    #[arg(long, group = "outline", value_name = "RADIUS", value_parser = radius, allow_negative_numbers = true)]
    hole: Option<f64>,

    /// Search for the smallest round hole in which all the wires find room
    #[arg(long, group = "outline")]
    smallest: bool,

    /// A convex polygon, by its corners: '0,0 8,0 8,3 0,3'
    #[arg(long, group = "outline", value_name = "CORNERS", value_parser = polygon, allow_hyphen_values = true)]
    duct: Option<Duct>,

    /// A file of shapes that holds one convex polygon or one circle
    #[arg(long, group = "outline", value_name = "FILE")]
    pub duct_file: Option<PathBuf>,

    #[command(flatten)]
    join: JoinOption,

    /// A round core that the wires keep clear of
    #[arg(long, value_name = "RADIUS", value_parser = radius, allow_negative_numbers = true)]
    pub core: Option<f64>,

    /// The centre of the core [default: that of the hole, or the mean of the corners]
    #[arg(long, value_name = "X,Y", value_parser = point, allow_hyphen_values = true)]
    #[arg(requires = "core", conflicts_with = "smallest")]
    core_at: Option<Point>,
}

impl DuctOptions {
    /// The duct with its core, or `None` if it is to be searched for.
    pub fn duct(&self) -> Result<Option<Duct>, Failure> {
        let duct = match (self.hole, &self.duct, &self.duct_file) {
            (Some(radius), ..) => Duct::round(Circle::new([0.0; 2], radius).map_err(refused)?),
            (_, Some(duct), _) => duct.clone(),
            (.., Some(path)) => {
                let InputContent { name, content } = InputContent::read(path, Wanted::Shapes)?;
                let failure = |error| Failure::input(&name, error);
                let areas =
                    self.join.applied_to(ReadOptions::new()).read_content_areas(&content, AreaOptions::default());
                let mut areas = areas.map_err(failure)?;
                for (kind, &count) in &areas.left_out {
                    note(format_args!("{name}: left out {}, with no area", counted(count, kind)));
                }
                let duct = outline(&areas.shapes, &mut areas.notes).map_err(failure)?;
                areas.notes.iter().for_each(|text| note(format_args!("{name}: {text}")));
                duct
            }
            (None, None, None) => return Ok(None),
        };
        let Some(radius) = self.core else { return Ok(Some(duct)) };
        let core = Circle::new(self.core_at.unwrap_or_else(|| middle(&duct)), radius);
        core.and_then(|core| duct.with_core(core)).map(Some).map_err(refused)
    }
}

fn middle(duct: &Duct) -> Point {
    let corners = duct.corners();
    let mean = |axis: fn(&Point) -> f64| corners.iter().map(|corner| axis(corner) / corners.len() as f64).sum();
    duct.hole().map_or_else(|| Point::new(mean(|point| point.x), mean(|point| point.y)), |hole| *hole.center())
}

fn point(text: &str) -> Result<Point> {
    match text.split(',').collect::<Vec<_>>()[..] {
        [x, y] => Ok(Point::new(number::rounded(x)?, number::rounded(y)?)),
        _ => Err(InputError::syntax(format!("expected a point such as 2.5,-1, found {}", quote(text)))),
    }
}

fn polygon(text: &str) -> Result<Duct> {
    let tight = text.split(',').map(str::trim).collect::<Vec<_>>().join(",");
    let corners = tight.split([' ', '\t', '\n', ';']).filter(|corner| !corner.is_empty()).map(point);
    Ok(Duct::polygon(corners.collect::<Result<Vec<_>>>()?)?)
}
