//! The geometry that SVG and DXF share. A reader places its figures in exact arithmetic on the
//! file's decimals, and each coordinate is rounded once. So ends that are equal in the file stay
//! equal, through whichever relative steps and transforms they are reached.

mod arc;
mod joints;
mod number;
mod round;
mod transform;

pub use arc::{Sector, Span};
pub use number::Number;
pub use transform::{Axes, Pair, Transform, Triple};

use std::borrow::Cow;

use super::Role;
use super::builder::Builder;
use crate::fault::{Fault, Result};
use crate::limits;
use crate::number::Decimals;
use crate::scalar::InputScalar;
use joints::LooseArc;
use round::Rounder;

/// One edge, in the plane of the drawing.
#[derive(Clone, Debug)]
pub enum Figure {
    Segment([Pair; 2]),
    Ray {
        origin: Pair,
        direction: Pair,
    },
    Line {
        origin: Pair,
        direction: Pair,
    },
    Bezier(Vec<Pair>),
    /// `weights` is empty unless it is rational.
    Spline {
        degree: usize,
        points: Vec<Pair>,
        knots: Vec<Number>,
        weights: Vec<Number>,
    },
    Span(Span),
    Sector(Sector),
}

/// Where a reader puts what it finds. It hides the scalar, so that each reader is compiled once.
pub trait Sketch {
    /// As [`Builder::begin_feature`].
    fn begin_feature(&mut self, name: Option<String>, start: &str);

    /// As [`Builder::leave_out`].
    fn leave_out(&mut self, kind: Cow<'static, str>);

    /// Adds a path of figures that follow one another.
    fn path(&mut self, figures: &[Figure]) -> Result<()>;
}

/// Adds to `builder` what `draw` sketches.
pub fn build<S: InputScalar>(
    builder: &mut Builder<'_, S>,
    draw: impl FnOnce(&mut dyn Sketch) -> Result<()>,
) -> Result<()> {
    let rounder = Rounder(builder.decimals);
    let mut sheet = Sheet { builder, rounder, loose: Vec::new() };
    draw(&mut sheet)?;
    joints::close(&sheet.loose, sheet.builder.edges(), rounder)
}

struct Sheet<'b, 'a, S> {
    builder: &'b mut Builder<'a, S>,
    rounder: Rounder,
    loose: Vec<LooseArc>,
}

impl<S: InputScalar> Sketch for Sheet<'_, '_, S> {
    fn begin_feature(&mut self, name: Option<String>, start: &str) {
        self.builder.begin_feature(name, start);
    }

    fn leave_out(&mut self, kind: Cow<'static, str>) {
        self.builder.leave_out(kind);
    }

    fn path(&mut self, figures: &[Figure]) -> Result<()> {
        let (rounder, edge) = (self.rounder, self.builder.edges().len());
        self.builder.path(Role::Line, |path| {
            figures.iter().try_for_each(|figure| rounder.curve(figure).map(|curve| path.curve(curve)))
        })?;
        if let ([Figure::Sector(sector)], Decimals::Nearest) = (figures, rounder.0)
            && self.builder.edges().len() > edge
        {
            self.loose.extend(LooseArc::new(edge, sector)?);
        }
        Ok(())
    }
}

/// Refuses `things` that lie `depth` deep in others, if that is past the limit.
pub fn check_depth(depth: usize, things: &str) -> Result<()> {
    match limits::DRAWING_DEPTH {
        limit if depth > limit => Err(Fault::limit(format!("{things} are nested deeper than the limit of {limit}"))),
        _ => Ok(()),
    }
}

/// Refuses a drawing into which `copier` has put `count` things, if that is past the limit.
pub fn check_copies(count: u64, copier: &str) -> Result<()> {
    match limits::COPIES {
        limit if count > limit => {
            Err(Fault::limit(format!("{copier} copies more shapes and points than the limit of {limit}")))
        }
        _ => Ok(()),
    }
}
