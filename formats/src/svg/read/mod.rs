//! SVG: the outlines of the shapes that a viewer would show, in the file's user units.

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
use crate::exact;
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
        return Err(InputError::syntax(format!("expected {FORMATS}, found {}", quote(source(root)))).at(source(root)));
    }
    builder.set_y_axis(YAxis::Down);
    exact::build(builder, |drawing| SvgWalk::run(root, drawing))
}
