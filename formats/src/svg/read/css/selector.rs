//! Selectors, and their grammar.

use cssparser::{Parser, Token, parse_nth};

use super::declarations::{component, inside};

/// How deep `:not()` and its like may be nested, and how many compounds a selector may have.
const MOST_DEPTH: usize = 8;
const MOST_COMPOUNDS: usize = 64;

/// States that a drawing at rest is never in.
const NEVER: [&str; 12] = [
    "hover",
    "active",
    "focus",
    "focus-within",
    "focus-visible",
    "target",
    "visited",
    "checked",
    "before",
    "after",
    "first-line",
    "first-letter",
];

/// How a compound stands to the one on its left.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Combinator {
    Descendant,
    Child,
    NextSibling,
    LaterSibling,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Comparison {
    Exists,
    Equals,
    HasWord,
    DashPrefix,
    Prefix,
    Suffix,
    Substring,
}

/// Which siblings `:nth-child()` and its like count.
#[derive(Clone, Copy)]
pub enum Counted {
    Children,
    ChildrenFromLast,
    OfType,
    OfTypeFromLast,
}

pub enum SimpleSelector {
    Type(String),
    Id(String),
    Class(String),
    Attribute {
        name: String,
        comparison: Comparison,
        value: String,
        ignores_case: bool,
    },
    /// The position is `step * n + offset` for some n that is not negative.
    Nth {
        counted: Counted,
        step: i32,
        offset: i32,
    },
    Root,
    Empty,
    Not(Vec<Selector>),
    /// Of an empty list, this matches nothing.
    Is(Vec<Selector>),
}

/// The counts of ids, of classes and their like, and of types.
pub type Specificity = [usize; 3];

pub struct Selector {
    /// From left to right. The first one's combinator means nothing.
    pub compounds: Vec<(Combinator, Vec<SimpleSelector>)>,
    pub specificity: Specificity,
}

/// The text of each selector in a list.
pub fn split(list: &str) -> Vec<&str> {
    let (mut parser, mut parts) = (Parser::new(list), vec![""]);
    let mut start = parser.position();
    while let Some((token, _)) = component(&mut parser) {
        if token == Token::Comma {
            start = parser.position();
        } else {
            parts.pop();
        }
        parts.push(parser.slice_from(start).trim());
    }
    parts
}

/// Whether a selector that could not be parsed uses something that viewers know, and that is not supported here.
pub fn may_be_valid(text: &str) -> bool {
    let text = text.to_ascii_lowercase();
    [":has(", ":lang(", ":dir(", ":link", ":any-link", ":scope", ":host", ":defined", "|", " of "]
        .iter()
        .any(|part| text.contains(part))
}

impl Selector {
    /// `None` if it is malformed or not supported.
    pub fn parse(text: &str) -> Option<Self> {
        Self::parse_at(text, 0)
    }

    fn parse_at(text: &str, depth: usize) -> Option<Self> {
        let (mut parser, mut selector) = (Parser::new(text), Self { compounds: Vec::new(), specificity: [0; 3] });
        // What stands between the last compound and the next one, once the last has ended.
        let mut pending = Some(Combinator::Descendant);
        while let Ok(token) = parser.next_including_whitespace().cloned() {
            let combinator = match token {
                Token::WhiteSpace(_) => {
                    pending.get_or_insert(Combinator::Descendant);
                    continue;
                }
                Token::Delim('>') => Combinator::Child,
                Token::Delim('+') => Combinator::NextSibling,
                Token::Delim('~') => Combinator::LaterSibling,
                _ => {
                    let is_first = pending.is_some();
                    selector.compounds.extend(pending.take().map(|combinator| (combinator, Vec::new())));
                    selector.add(token, is_first, &mut parser, depth)?;
                    continue;
                }
            };
            if selector.compounds.is_empty()
                || pending.replace(combinator).is_some_and(|last| last != Combinator::Descendant)
            {
                return None;
            }
        }
        let is_whole = pending.is_none_or(|last| last == Combinator::Descendant);
        (is_whole && (1..=MOST_COMPOUNDS).contains(&selector.compounds.len())).then_some(selector)
    }

    fn push(&mut self, simple: SimpleSelector, specificity: Specificity) -> Option<()> {
        self.specificity = std::array::from_fn(|rank| self.specificity[rank] + specificity[rank]);
        self.compounds.last_mut().map(|(_, compound)| compound.push(simple))
    }

    /// Adds the simple selector that starts with `token`.
    fn add(&mut self, token: Token<'_>, is_first: bool, parser: &mut Parser<'_>, depth: usize) -> Option<()> {
        match token {
            Token::Delim('*') if is_first => Some(()),
            Token::Ident(name) if is_first => self.push(SimpleSelector::Type(name.to_string()), [0, 0, 1]),
            Token::IDHash(id) => self.push(SimpleSelector::Id(id.to_string()), [1, 0, 0]),
            Token::SquareBracketBlock => self.push(attribute(inside(parser))?, [0, 1, 0]),
            Token::Delim('.') | Token::Colon => match (token, parser.next_including_whitespace().ok()?.clone()) {
                (Token::Delim(_), Token::Ident(name)) => self.push(SimpleSelector::Class(name.to_string()), [0, 1, 0]),
                (Token::Colon, Token::Ident(name)) => self.add_pseudo_class(&name.to_ascii_lowercase()),
                (Token::Colon, Token::Function(name)) => {
                    self.add_function(&name.to_ascii_lowercase(), inside(parser), depth)
                }
                // A pseudo-element is no element of the file.
                (Token::Colon, Token::Colon) => {
                    component(parser).and_then(|_| self.push(SimpleSelector::Is(Vec::new()), [0; 3]))
                }
                _ => None,
            },
            _ => None,
        }
    }

    fn add_pseudo_class(&mut self, name: &str) -> Option<()> {
        let first = |counted| SimpleSelector::Nth { counted, step: 0, offset: 1 };
        let mut only = |from_first, from_last| self.push(first(from_first), [0; 3]).map(|()| first(from_last));
        let simple = match name {
            "root" => SimpleSelector::Root,
            "empty" => SimpleSelector::Empty,
            "first-child" => first(Counted::Children),
            "last-child" => first(Counted::ChildrenFromLast),
            "first-of-type" => first(Counted::OfType),
            "last-of-type" => first(Counted::OfTypeFromLast),
            "only-child" => only(Counted::Children, Counted::ChildrenFromLast)?,
            "only-of-type" => only(Counted::OfType, Counted::OfTypeFromLast)?,
            _ if NEVER.contains(&name) => SimpleSelector::Is(Vec::new()),
            _ => return None,
        };
        self.push(simple, [0, 1, 0])
    }

    fn add_function(&mut self, name: &str, argument: &str, depth: usize) -> Option<()> {
        let counted = match name {
            "nth-child" => Counted::Children,
            "nth-last-child" => Counted::ChildrenFromLast,
            "nth-of-type" => Counted::OfType,
            "nth-last-of-type" => Counted::OfTypeFromLast,
            "not" | "is" | "where" if depth < MOST_DEPTH => {
                let list = split(argument).into_iter().map(|text| Self::parse_at(text, depth + 1));
                let list = list.collect::<Option<Vec<_>>>()?;
                let highest = list.iter().map(|inner| inner.specificity).max().filter(|_| name != "where");
                let simple = if name == "not" { SimpleSelector::Not(list) } else { SimpleSelector::Is(list) };
                return self.push(simple, highest.unwrap_or_default());
            }
            _ => return None,
        };
        let mut parser = Parser::new(argument);
        let (step, offset) = parse_nth(&mut parser).ok().filter(|_| parser.is_exhausted())?;
        self.push(SimpleSelector::Nth { counted, step, offset }, [0, 1, 0])
    }
}

fn attribute(text: &str) -> Option<SimpleSelector> {
    let mut parser = Parser::new(text);
    let name = parser.expect_ident().ok()?.to_string();
    let comparison = match parser.next() {
        Err(_) => Comparison::Exists,
        Ok(Token::Delim('=')) => Comparison::Equals,
        Ok(Token::IncludeMatch) => Comparison::HasWord,
        Ok(Token::DashMatch) => Comparison::DashPrefix,
        Ok(Token::PrefixMatch) => Comparison::Prefix,
        Ok(Token::SuffixMatch) => Comparison::Suffix,
        Ok(Token::SubstringMatch) => Comparison::Substring,
        Ok(_) => return None,
    };
    let value = if comparison == Comparison::Exists {
        String::new()
    } else {
        parser.expect_ident_or_string().ok()?.to_string()
    };
    let ignores_case = match parser.next() {
        Err(_) => false,
        Ok(Token::Ident(flag)) if matches!(&**flag, "i" | "I" | "s" | "S") => flag.eq_ignore_ascii_case("i"),
        Ok(_) => return None,
    };
    parser.is_exhausted().then_some(SimpleSelector::Attribute { name, comparison, value, ignores_case })
}
