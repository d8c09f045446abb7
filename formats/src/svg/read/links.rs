//! What each `<use>` refers to, and how much it copies.

use std::collections::HashMap;

use roxmltree::{Document, Node, NodeId};

use super::xml::source;
use crate::error::{InputError, Result};
use crate::exact::check_depth;

/// About the least text that path data spends on a point.
const BYTES_PER_POINT: usize = 8;

pub struct Links<'a, 'input> {
    ids: HashMap<&'a str, Node<'a, 'input>>,
    /// The size of each element that was measured, or `None` while that is under way.
    sizes: HashMap<NodeId, Option<u64>>,
}

impl<'a, 'input> Links<'a, 'input> {
    pub fn of(document: &'a Document<'input>) -> Self {
        // In reverse, so that of two elements with one id the first is kept.
        let ids = document.descendants().rev().filter_map(|node| Some((node.attribute("id")?, node))).collect();
        Self { ids, sizes: HashMap::new() }
    }

    /// The element of this file that `node` copies, if it is a `<use>`.
    pub fn target(&self, node: Node<'_, '_>) -> Option<Node<'a, 'input>> {
        let links = node.attributes().filter(|attribute| attribute.name() == "href" && node.tag_name().name() == "use");
        let link = links.min_by_key(|link| link.namespace().is_some())?;
        self.ids.get(link.value().trim().strip_prefix('#')?).copied()
    }

    /// How many elements and points `node` has once every copy is made, found without making them.
    pub fn size(&mut self, node: Node<'a, 'input>, depth: usize) -> Result<u64> {
        check_depth(depth, "elements").map_err(|error| error.at(source(node)))?;
        if let Some(&known) = self.sizes.get(&node.id()) {
            return known
                .ok_or_else(|| InputError::invalid_shape("this element contains a <use> of itself").at(source(node)));
        }
        self.sizes.insert(node.id(), None);
        let text: usize = node.attributes().map(|attribute| attribute.value().len()).sum();
        let mut size = (1 + text / BYTES_PER_POINT) as u64;
        for part in node.children().chain(self.target(node)) {
            let is_drawn = part.is_element() && !(part.tag_name().name() == "defs" && part.parent() == Some(node));
            size = size.saturating_add(if is_drawn { self.size(part, depth + 1)? } else { 1 });
        }
        self.sizes.insert(node.id(), Some(size));
        Ok(size)
    }
}
