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

use roxmltree::Node;

use super::builder::Builder;
use super::{FORMATS, sketch};
use crate::fault::{Fault, Result};
use crate::scalar::InputScalar;
use crate::svg::YAxis;
use crate::text::quote;
use walk::Walk;

pub fn recognises(text: &str) -> bool {
    text.trim_start().starts_with('<')
}

pub fn read<S: InputScalar>(text: &str, builder: &mut Builder<'_, S>) -> Result<()> {
    let document = xml::parse(text)?;
    let root = document.root_element();
    if root.tag_name().name() != "svg" {
        return Err(Fault::syntax(format!("expected {FORMATS}, found {}", quote(source(root)))).at(source(root)));
    }
    builder.set_y_axis(YAxis::Down);
    sketch::build(builder, |sketch| Walk::run(root, sketch))
}

/// The text of an element.
fn source<'input>(node: Node<'_, 'input>) -> &'input str {
    let text = node.document().input_text();
    text.get(node.range()).unwrap_or(text)
}

/// What `read` makes of an attribute, unless that is missing or blank. A fault names it.
fn attribute<T>(node: Node<'_, '_>, name: &str, read: impl FnOnce(&str) -> Result<T>) -> Result<Option<T>> {
    let found = node.attributes().find(|found| found.name() == name && found.namespace().is_none());
    let Some(found) = found.filter(|found| !found.value().trim().is_empty()) else { return Ok(None) };
    let place = node.document().input_text().get(found.range()).unwrap_or(source(node));
    read(found.value()).map(Some).map_err(|fault| fault.within(format_args!("in \"{name}\"")).at(place))
}
