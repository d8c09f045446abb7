//! Whether a selector matches an element.

use std::cell::{Cell, OnceCell};
use std::collections::HashMap;

use roxmltree::{Document, Node};

use super::selector::{Combinator, Comparison, Counted, Selector, SimpleSelector};
use crate::error::{InputError, Result};
use crate::limits;

#[derive(Default)]
pub struct Matcher {
    /// Matching backtracks, so the steps for one element are counted.
    steps: Cell<usize>,
    /// Each node's position in the four ways of [`Counted`], once a selector asks.
    positions: OnceCell<Vec<[u32; 4]>>,
}

pub fn classes<'a>(node: Node<'a, '_>) -> impl Iterator<Item = &'a str> {
    node.attribute("class").unwrap_or_default().split_ascii_whitespace()
}

impl Matcher {
    /// Ends the work on one element, and refuses its outcome if it was cut short.
    pub fn finish_element(&self) -> Result<()> {
        match limits::SELECTOR_STEPS {
            limit if self.steps.take() > limit => {
                Err(InputError::limit(format!("matching the style sheet takes more than the limit of {limit} steps")))
            }
            _ => Ok(()),
        }
    }

    pub fn matches(&self, selector: &Selector, node: Node<'_, '_>) -> bool {
        self.compounds(&selector.compounds, node)
    }

    fn compounds<'a, 'i>(&self, compounds: &[(Combinator, Vec<SimpleSelector>)], node: Node<'a, 'i>) -> bool {
        let Some(((combinator, last), before)) = compounds.split_last() else { return true };
        if !last.iter().all(|simple| self.simple(simple, node)) {
            return false;
        }
        let (step, reach): (fn(&Node<'a, 'i>) -> Option<_>, _) = match combinator {
            _ if before.is_empty() => return true,
            Combinator::Descendant => (Node::parent_element, usize::MAX),
            Combinator::Child => (Node::parent_element, 1),
            Combinator::LaterSibling => (Node::prev_sibling_element, usize::MAX),
            Combinator::NextSibling => (Node::prev_sibling_element, 1),
        };
        let may_step = |_: &Node<'_, '_>| self.steps.replace(self.steps.get() + 1) < limits::SELECTOR_STEPS;
        std::iter::successors(step(&node), step)
            .take(reach)
            .take_while(may_step)
            .any(|other| self.compounds(before, other))
    }

    fn simple(&self, simple: &SimpleSelector, node: Node<'_, '_>) -> bool {
        match simple {
            SimpleSelector::Type(name) => node.tag_name().name() == name,
            SimpleSelector::Id(id) => node.attribute("id") == Some(id),
            SimpleSelector::Class(class) => classes(node).any(|own| own == class),
            SimpleSelector::Attribute { name, comparison, value, ignores_case } => {
                node.attribute(&**name).is_some_and(|own| match ignores_case {
                    true => holds(*comparison, &own.to_ascii_lowercase(), &value.to_ascii_lowercase()),
                    false => holds(*comparison, own, value),
                })
            }
            SimpleSelector::Nth { counted, step, offset } => {
                let all = self.positions.get_or_init(|| positions(node.document()));
                let (past, step) =
                    (i64::from(all[node.id().get_usize()][*counted as usize]) - i64::from(*offset), i64::from(*step));
                past == 0 || (past.signum() == step.signum() && past % step == 0)
            }
            SimpleSelector::Root => node.parent_element().is_none(),
            SimpleSelector::Empty => !node.children().any(|child| child.is_element() || child.is_text()),
            SimpleSelector::Not(list) => !list.iter().any(|inner| self.matches(inner, node)),
            SimpleSelector::Is(list) => list.iter().any(|inner| self.matches(inner, node)),
        }
    }
}

fn holds(comparison: Comparison, own: &str, value: &str) -> bool {
    match comparison {
        Comparison::Exists => true,
        Comparison::Equals => own == value,
        Comparison::HasWord => own.split_ascii_whitespace().any(|word| word == value),
        Comparison::DashPrefix => own.strip_prefix(value).is_some_and(|rest| rest.is_empty() || rest.starts_with('-')),
        _ if value.is_empty() => false,
        Comparison::Prefix => own.starts_with(value),
        Comparison::Suffix => own.ends_with(value),
        Comparison::Substring => own.contains(value),
    }
}

fn positions(document: &Document<'_>) -> Vec<[u32; 4]> {
    let mut all = vec![[0; 4]; document.descendants().count()];
    for parent in document.descendants().filter(Node::has_children) {
        let mut children: Vec<_> = parent.children().filter(Node::is_element).collect();
        for (among_all, among_type) in
            [(Counted::Children, Counted::OfType), (Counted::ChildrenFromLast, Counted::OfTypeFromLast)]
        {
            let mut seen = HashMap::new();
            for (child, position) in children.iter().zip(1..) {
                let own = &mut all[child.id().get_usize()];
                own[among_all as usize] = position;
                own[among_type as usize] =
                    *seen.entry(child.tag_name().name()).and_modify(|count| *count += 1).or_insert(1);
            }
            children.reverse();
        }
    }
    all
}
