//! The few CSS properties that bear on geometry.

use std::cell::Cell;

use roxmltree::{Document, Node};
use simplecss::{AttributeOperator, Declaration, DeclarationTokenizer, PseudoClass, StyleSheet};

use crate::error::{InputError, Result};
use crate::limits;

const PROPERTIES: [&str; 12] = [
    "display",
    "visibility",
    "font-size",
    "transform",
    "transform-origin",
    "transform-box",
    "clip-path",
    "mask",
    "marker",
    "marker-start",
    "marker-mid",
    "marker-end",
];

/// Attributes of shapes that SVG 2 also lets CSS set.
const GEOMETRY: [&str; 10] = ["d", "x", "y", "width", "height", "cx", "cy", "r", "rx", "ry"];

/// The rules of all `<style>` elements, from the weakest up.
pub struct CssSheet<'a>(StyleSheet<'a>);

/// The properties set on one element, from the weakest up.
pub struct CssStyle<'a>(Vec<Declaration<'a>>);

impl<'a> CssSheet<'a> {
    pub fn of(document: &'a Document<'_>) -> Self {
        let mut sheet = StyleSheet::new();
        let elements = document.descendants().filter(|node| node.tag_name().name() == "style");
        for text in elements.flat_map(|element| element.children()).filter(Node::is_text) {
            sheet.parse_more(text.text().unwrap_or_default());
            sheet.rules.retain(|rule| rule.declarations.iter().any(|declaration| is_wanted(declaration.name)));
        }
        Self(sheet)
    }

    pub fn style(&self, node: Node<'a, '_>) -> Result<CssStyle<'a>> {
        let attributes =
            node.attributes().filter(|found| found.namespace().is_none() && !is_in(&GEOMETRY, found.name()));
        let attributes =
            attributes.map(|found| Declaration { name: found.name(), value: found.value(), important: false });
        let steps = Cell::new(0);
        let rules = self.0.rules.iter().filter(|rule| rule.selector.matches(&Element { node, steps: &steps }));
        let inline = DeclarationTokenizer::from(node.attribute("style").unwrap_or_default());
        let all = attributes.chain(rules.flat_map(|rule| rule.declarations.iter().copied())).chain(inline);
        let mut declarations: Vec<_> = all.filter(|declaration| is_wanted(declaration.name)).collect();
        declarations.sort_by_key(|declaration| declaration.important);
        match limits::SELECTOR_STEPS {
            limit if steps.get() > limit => {
                Err(InputError::limit(format!("matching the style sheet takes more than the limit of {limit} steps")))
            }
            _ => Ok(CssStyle(declarations)),
        }
    }
}

fn is_wanted(property: &str) -> bool {
    is_in(&PROPERTIES, property) || is_in(&GEOMETRY, property)
}

fn is_in(names: &[&str], name: &str) -> bool {
    names.iter().any(|known| known.eq_ignore_ascii_case(name))
}

impl<'a> CssStyle<'a> {
    pub fn get(&self, property: &str) -> Option<&'a str> {
        debug_assert!(is_wanted(property));
        self.0.iter().rfind(|found| found.name.eq_ignore_ascii_case(property)).map(|found| found.value.trim())
    }

    /// Whether the property is set to one of `keywords`.
    pub fn is(&self, property: &str, keywords: &[&str]) -> bool {
        self.get(property).is_some_and(|value| is_in(keywords, value))
    }

    /// Whether CSS gives a shape's own numbers, which are read from its attributes alone.
    pub fn overrides_geometry(&self) -> bool {
        self.0.iter().any(|found| is_in(&GEOMETRY, found.name))
    }
}

/// A node for selectors to match. They backtrack, so their steps are counted.
struct Element<'a, 'input> {
    node: Node<'a, 'input>,
    steps: &'a Cell<usize>,
}

impl<'a, 'input> Element<'a, 'input> {
    fn step_to(&self, node: Option<Node<'a, 'input>>) -> Option<Self> {
        self.steps.set(self.steps.get() + 1);
        node.filter(|_| self.steps.get() <= limits::SELECTOR_STEPS).map(|node| Self { node, steps: self.steps })
    }
}

impl simplecss::Element for Element<'_, '_> {
    fn parent_element(&self) -> Option<Self> {
        self.step_to(self.node.parent_element())
    }

    fn prev_sibling_element(&self) -> Option<Self> {
        self.step_to(self.node.prev_sibling_element())
    }

    fn has_local_name(&self, name: &str) -> bool {
        self.node.tag_name().name() == name
    }

    fn attribute_matches(&self, name: &str, operator: AttributeOperator<'_>) -> bool {
        self.node.attribute(name).is_some_and(|value| operator.matches(value))
    }

    fn pseudo_class_matches(&self, class: PseudoClass<'_>) -> bool {
        class == PseudoClass::FirstChild && self.node.prev_sibling_element().is_none()
    }
}
