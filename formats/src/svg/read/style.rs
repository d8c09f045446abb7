//! The values that the cascade gives one element.

use std::borrow::Cow;
use std::collections::HashMap;
use std::rc::Rc;

use super::css::{Declaration, GEOMETRY};

/// How many `var()`s one value may call up, and how long it may grow.
const MOST_SUBSTITUTIONS: usize = 64;
const MOST_BYTES: usize = 1 << 16;

/// The custom properties of an element, and of those that it is inside.
#[derive(Clone, Default)]
pub struct Variables<'a>(Option<Rc<(Definitions<'a>, Variables<'a>)>>);

type Definitions<'a> = HashMap<Cow<'static, str>, Cow<'a, str>>;

impl Variables<'_> {
    fn get(&self, name: &str) -> Option<&str> {
        let (own, outer) = &**self.0.as_ref()?;
        own.get(name).map(|value| &**value).or_else(|| outer.get(name))
    }

    /// `None` if a variable has neither a value nor a fallback, or refers to itself.
    fn substitute(&self, value: &str) -> Option<String> {
        let mut value = value.to_owned();
        for _ in 0..MOST_SUBSTITUTIONS {
            let Some((before, rest)) = value.split_once("var(") else { return Some(value.trim().into()) };
            let mut depth = 1;
            let (call, after) = rest.split_once(|c| {
                depth += i32::from(c == '(') - i32::from(c == ')');
                depth == 0
            })?;
            let (name, fallback) = call.split_once(',').map_or((call, None), |(name, fallback)| (name, Some(fallback)));
            value = Some([before, self.get(name.trim()).or(fallback)?, after].concat())
                .filter(|value| value.len() <= MOST_BYTES)?;
        }
        None
    }
}

/// The properties set on one element, from the weakest up.
pub struct CssStyle<'a>(Vec<Declaration<'a>>);

impl<'a> CssStyle<'a> {
    /// Adds the element's custom properties to the `variables` that it inherits, and puts their values in.
    pub fn new(declarations: Vec<Declaration<'a>>, variables: &mut Variables<'a>) -> Self {
        let (custom, mut plain): (Vec<_>, Vec<_>) =
            declarations.into_iter().partition(|found| found.name.starts_with("--"));
        if !custom.is_empty() {
            let own = custom.into_iter().map(|found| (found.name, found.value)).collect();
            *variables = Variables(Some(Rc::new((own, variables.clone()))));
        }
        for found in plain.iter_mut().filter(|found| found.value.contains("var(")) {
            found.value = variables.substitute(&found.value).map_or("unset".into(), Into::into);
        }
        Self(plain)
    }

    /// Every declaration of a property, from the strongest down.
    pub fn all(&self, property: &str) -> impl Iterator<Item = &Declaration<'a>> {
        self.0.iter().rev().filter(move |found| found.name == property)
    }

    pub fn get(&self, property: &str) -> Option<&str> {
        self.all(property).next().map(|found| &*found.value)
    }

    /// Whether the property is set to one of `keywords`.
    pub fn is(&self, property: &str, keywords: &[&str]) -> bool {
        self.get(property).is_some_and(|value| keywords.iter().any(|keyword| keyword.eq_ignore_ascii_case(value)))
    }

    /// Whether the property has a value of its own, which is not `none`.
    pub fn is_set(&self, property: &str) -> bool {
        self.get(property).is_some() && !self.is(property, &["none", "initial"]) && !self.defers(property)
    }

    /// Whether the property is left as it would be with no declaration, if it is one that is inherited.
    pub fn defers(&self, property: &str) -> bool {
        self.get(property).is_none() || self.is(property, &["inherit", "unset", "revert", "revert-layer"])
    }

    /// Whether CSS gives a shape's own numbers, which are read from its attributes alone.
    pub fn overrides_geometry(&self) -> bool {
        self.0.iter().any(|found| GEOMETRY.contains(&&*found.name))
    }
}
