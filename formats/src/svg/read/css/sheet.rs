//! The rules of a file, filed so that an element is tried against only those that could match it.

use std::collections::HashMap;

use roxmltree::{Document, Node};

use bezout::sort::{sort, sort_by_key};

use super::declarations::{Declaration, Statement, statements};
use super::matching::{Matcher, classes};
use super::selector::{self, Combinator, Comparison, Selector, SimpleSelector};
use crate::error::Result;
use crate::text::quote;

/// How deep at-rules may be nested.
const MOST_DEPTH: usize = 16;

/// At-rules that define things and select nothing.
const DEFINITIONS: [&str; 7] = ["@charset", "@font-face", "@keyframes", "@namespace", "@page", "@property", "@-"];

/// Something that an element has, and that a selector needs.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Key {
    Class(String),
    /// An attribute's name and value. An id is one.
    Attribute(String, String),
    Type(String),
}

/// Whether it is the element itself that needs the key, or one that it is inside.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Holder {
    Subject,
    Ancestor,
}

struct Rule {
    selector: Selector,
    /// An index into [`CssSheet::blocks`].
    block: usize,
}

#[derive(Default)]
pub struct CssSheet<'a> {
    rules: Vec<Rule>,
    blocks: Vec<Vec<Declaration<'a>>>,
    /// Each rule, under the rarest key that it needs.
    filed: HashMap<(Holder, Key), Vec<usize>>,
    /// The rules that need no key.
    universal: Vec<usize>,
    has_ancestor_keys: bool,
    matcher: Matcher,
    /// What could not be applied.
    pub notes: Vec<String>,
}

impl<'a> CssSheet<'a> {
    pub fn of(document: &'a Document<'_>) -> Self {
        let mut sheet = Self::default();
        for node in document.descendants() {
            if node.pi().is_some_and(|instruction| instruction.target == "xml-stylesheet") {
                sheet.notes.push("did not apply a style sheet in another file".into());
            }
            let is_css =
                node.attribute("type").is_none_or(|kind| kind.is_empty() || kind.eq_ignore_ascii_case("text/css"));
            if node.tag_name().name() == "style" && is_css {
                for text in node.children().filter(Node::is_text).filter_map(|child| child.text()) {
                    sheet.add_for_media(node.attribute("media").unwrap_or("all"), text, 0);
                }
            }
        }
        sheet.file();
        sheet
    }

    fn add(&mut self, text: &'a str, depth: usize) {
        for Statement { prelude, block } in statements(text) {
            let lower = prelude.to_ascii_lowercase();
            match (lower.strip_prefix("@media"), block) {
                _ if DEFINITIONS.iter().any(|name| lower.starts_with(name)) => {}
                (Some(queries), Some(block)) if depth < MOST_DEPTH => self.add_for_media(queries, block, depth + 1),
                (None, Some(block)) if !prelude.starts_with('@') => self.add_rule(prelude, block),
                (_, Some(block)) => self.pass_over(prelude, block),
                (_, None) if lower.starts_with("@import") => self.notes.push(unapplied(prelude)),
                (_, None) => {}
            }
        }
    }

    /// The medium is a screen, of which nothing more is known.
    fn add_for_media(&mut self, queries: &str, text: &'a str, depth: usize) {
        let lower = queries.to_ascii_lowercase();
        let mut media = lower.split(',').map(|query| query.trim().trim_start_matches("only "));
        if media.clone().any(|medium| matches!(medium, "" | "all" | "screen" | "not print")) {
            self.add(text, depth);
        } else if !media.all(|medium| medium.starts_with("print") || medium.starts_with("speech")) {
            self.pass_over(&format!("@media {queries}"), text);
        }
    }

    /// Tells of a block that is not applied, if it could have mattered.
    fn pass_over(&mut self, prelude: &str, block: &str) {
        if block.split([';', '{', '}']).any(|text| Declaration::parse(text).is_some()) {
            self.notes.push(unapplied(prelude));
        }
    }

    fn add_rule(&mut self, selectors: &str, block: &'a str) {
        let mut declarations = Vec::new();
        for Statement { prelude, block } in statements(block) {
            match block {
                Some(nested) => self.pass_over(prelude, nested),
                None => declarations.extend(Declaration::parse(prelude)),
            }
        }
        if declarations.is_empty() {
            return;
        }
        let parsed: Vec<_> = selector::split(selectors).into_iter().map(|text| (text, Selector::parse(text))).collect();
        // One selector that a viewer would refuse too makes the whole rule void.
        if parsed.iter().any(|(text, selector)| selector.is_none() && !selector::may_be_valid(text)) {
            return self.notes.push(unapplied(selectors));
        }
        for (text, selector) in parsed {
            match selector {
                Some(selector) => self.rules.push(Rule { selector, block: self.blocks.len() }),
                None => self.notes.push(unapplied(text)),
            }
        }
        self.blocks.push(declarations);
    }

    fn file(&mut self) {
        // The sort is stable, so a rule's index is now its strength.
        sort_by_key(&mut self.rules, |rule| rule.selector.specificity);
        let needs: Vec<_> = self.rules.iter().map(|rule| needed_keys(&rule.selector)).collect();
        let mut counts = HashMap::<_, usize>::new();
        needs.iter().flatten().for_each(|key| *counts.entry(key).or_default() += 1);
        for (index, keys) in needs.iter().enumerate() {
            match keys.iter().min_by_key(|key| (counts[key], matches!(key, (_, Key::Type(_))))) {
                Some(key) => self.filed.entry(key.clone()).or_default().push(index),
                None => self.universal.push(index),
            }
        }
        self.has_ancestor_keys = self.filed.keys().any(|(holder, _)| *holder == Holder::Ancestor);
    }

    /// The declarations for one element, from the weakest up.
    pub fn declarations(&self, node: Node<'a, '_>) -> Result<Vec<Declaration<'a>>> {
        let own = (!self.filed.is_empty()).then_some((Holder::Subject, node));
        let ancestors = node.ancestors().skip(1).take_while(|_| self.has_ancestor_keys);
        let holders = own.into_iter().chain(ancestors.map(|ancestor| (Holder::Ancestor, ancestor)));
        let mut rules = self.universal.clone();
        for (holder, node) in holders {
            keys_of(node).filter_map(|key| self.filed.get(&(holder, key))).for_each(|filed| rules.extend(filed));
        }
        sort(&mut rules);
        rules.dedup();
        rules.retain(|&rule| self.matcher.matches(&self.rules[rule].selector, node));
        self.matcher.finish_element()?;

        let attributes = node.attributes().filter(|found| found.namespace().is_none());
        let mut all: Vec<_> =
            attributes.filter_map(|found| Declaration::of_attribute(found.name(), found.value())).collect();
        rules.iter().for_each(|&rule| all.extend_from_slice(&self.blocks[self.rules[rule].block]));
        let inline = statements(node.attribute("style").unwrap_or_default()).filter(|found| found.block.is_none());
        all.extend(inline.filter_map(|found| Declaration::parse(found.prelude)));
        sort_by_key(&mut all, |declaration| declaration.is_important);
        Ok(all)
    }
}

fn unapplied(prelude: &str) -> String {
    format!("did not apply the CSS rule {}", quote(prelude))
}

fn keys_of<'a>(node: Node<'a, '_>) -> impl Iterator<Item = Key> {
    let attributes = node.attributes().map(|found| Key::Attribute(found.name().into(), found.value().into()));
    classes(node)
        .map(|class| Key::Class(class.into()))
        .chain(attributes)
        .chain([Key::Type(node.tag_name().name().into())])
}

fn needed_keys(selector: &Selector) -> Vec<(Holder, Key)> {
    let (mut keys, mut holder) = (Vec::new(), Some(Holder::Subject));
    for (combinator, compound) in selector.compounds.iter().rev() {
        let own = compound.iter().filter_map(|simple| match simple {
            SimpleSelector::Type(name) => Some(Key::Type(name.clone())),
            SimpleSelector::Class(name) => Some(Key::Class(name.clone())),
            SimpleSelector::Id(id) => Some(Key::Attribute("id".into(), id.clone())),
            SimpleSelector::Attribute { name, comparison: Comparison::Equals, value, ignores_case: false } => {
                Some(Key::Attribute(name.clone(), value.clone()))
            }
            _ => None,
        });
        keys.extend(own.filter_map(|key| Some((holder?, key))));
        // A sibling's parent is the element's own, so what is left of `>` or a space is always an ancestor.
        holder = matches!(combinator, Combinator::Descendant | Combinator::Child).then_some(Holder::Ancestor);
    }
    keys
}
