//! SVG: the outlines of the shapes that a viewer would show, in the file's user units.

mod css;
mod links;
mod path_data;
mod pen;
mod scanner;
mod shapes;
mod style;
mod transforms;
mod units;
mod walk;
mod xml;

pub use xml::decode;

use crate::builder::DrawingBuilder;
use crate::drawing::YAxis;
use crate::error::{InputError, Result};
use crate::exact::{self, ExactDrawing, ExactTransform};
use crate::foreign;
use crate::format::FORMATS;
use crate::scalar::InputScalar;
use crate::text::quote;
use walk::SvgWalk;
use xml::source;

pub fn recognises(text: &str) -> bool {
    text.trim_start().starts_with('<')
}

pub fn read<S: InputScalar>(text: &str, builder: &mut DrawingBuilder<'_, S>) -> Result<()> {
    let document = xml::parse(text)?;
    let root = document.root_element();
    if root.tag_name().name() != "svg" {
        foreign::check_xml_root(root.tag_name().name())?;
        return Err(InputError::syntax(format!("expected {FORMATS}, found {}", quote(source(root)))).at(source(root)));
    }
    builder.set_y_axis(YAxis::Down);
    exact::build(builder, |drawing| SvgWalk::run(root, drawing))
}

/// Draws bare path data, as one feature.
pub fn draw_path(data: &str, drawing: &mut dyn ExactDrawing) -> Result<()> {
    drawing.begin_feature(None, data);
    let identity = ExactTransform::identity();
    let mut pen = pen::PathPen::new(&identity);
    path_data::draw_alone(data, &mut pen)?;
    pen.finish().iter().try_for_each(|curves| drawing.path(curves))
}
