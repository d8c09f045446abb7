//! The declarations that bear on geometry.

use std::borrow::Cow;

use cssparser::{ParseError, Parser, Token};

/// Each property that is read, with its keywords if it has nothing else. Another value leaves an earlier one in force.
const PROPERTIES: [(&str, &str); 18] = [
    (
        "display",
        "none inline block contents flow flow-root list-item run-in compact marker inline-block flex inline-flex grid \
        inline-grid ruby table inline-table table-row-group table-header-group table-footer-group table-row \
        table-column-group table-column table-cell table-caption",
    ),
    ("visibility", "visible hidden collapse"),
    ("fill-rule", "nonzero evenodd"),
    ("transform-box", "view-box fill-box stroke-box content-box border-box"),
    ("fill", ""),
    ("font-size", ""),
    ("transform", ""),
    ("transform-origin", ""),
    ("translate", ""),
    ("rotate", ""),
    ("scale", ""),
    ("offset-path", ""),
    ("clip-path", ""),
    ("mask", ""),
    ("marker", ""),
    ("marker-start", ""),
    ("marker-mid", ""),
    ("marker-end", ""),
];

/// Attributes of shapes that SVG 2 also lets CSS set.
pub const GEOMETRY: [&str; 10] = ["d", "x", "y", "width", "height", "cx", "cy", "r", "rx", "ry"];

/// Properties that no attribute stands for.
const ONLY_IN_CSS: [&str; 4] = ["translate", "rotate", "scale", "offset-path"];

const FONT_SIZES: &str = "xx-small x-small small medium large x-large xx-large xxx-large smaller larger";
const FOR_ANY_PROPERTY: &str = "inherit initial unset revert revert-layer";

#[derive(Clone)]
pub struct Declaration<'a> {
    /// In lower case, unless it is a custom property.
    pub name: Cow<'static, str>,
    /// Without comments, and without space round it.
    pub value: Cow<'a, str>,
    pub is_important: bool,
    pub is_attribute: bool,
}

/// A run of tokens up to a `;`, or up to and with a `{}` block.
pub struct Statement<'a> {
    pub prelude: &'a str,
    pub block: Option<&'a str>,
}

fn has_word(list: &str, word: &str) -> bool {
    list.split(' ').any(|known| known.eq_ignore_ascii_case(word))
}

/// The text inside the bracket that `parser` has just opened, which it then passes.
pub fn inside<'a>(parser: &mut Parser<'a>) -> &'a str {
    let read = parser.parse_nested_block(|parser| {
        let start = parser.position();
        while parser.next().is_ok() {}
        Ok::<_, ParseError<()>>(parser.slice_from(start))
    });
    read.unwrap_or_default()
}

/// Takes one token, a whole bracket if it opens one, and gives it with its text.
pub fn component<'a>(parser: &mut Parser<'a>) -> Option<(Token<'a>, &'a str)> {
    let start = parser.position();
    let token = parser.next_including_whitespace_and_comments().ok()?.clone();
    if matches!(
        token,
        Token::Function(_) | Token::ParenthesisBlock | Token::SquareBracketBlock | Token::CurlyBracketBlock
    ) {
        inside(parser);
    }
    Some((token, parser.slice_from(start)))
}

/// The rules of a sheet, or the declarations and nested rules of a block.
pub fn statements(text: &str) -> impl Iterator<Item = Statement<'_>> {
    let mut parser = Parser::new(text);
    std::iter::from_fn(move || {
        parser.skip_whitespace();
        let mut start = parser.position();
        loop {
            let prelude = parser.slice_from(start);
            match component(&mut parser) {
                None => return (!prelude.is_empty()).then_some(Statement { prelude, block: None }),
                Some((Token::Semicolon, _)) => return Some(Statement { prelude, block: None }),
                Some((Token::CurlyBracketBlock, text)) if !prelude.starts_with("--") => {
                    let mut block = Parser::new(text);
                    return Some(Statement { prelude, block: block.next().is_ok().then(|| inside(&mut block)) });
                }
                Some((Token::CDO | Token::CDC | Token::WhiteSpace(_) | Token::Comment(_), _)) if prelude.is_empty() => {
                    start = parser.position();
                }
                Some(_) => {}
            }
        }
    })
}

impl<'a> Declaration<'a> {
    /// `None` if it is malformed, or of no concern.
    pub fn parse(text: &'a str) -> Option<Self> {
        let mut parser = Parser::new(text);
        let name = parser.expect_ident_cloned().ok()?;
        parser.expect_colon().ok()?;
        let (start, mut is_important) = (parser.position(), false);
        let mut value = "";
        while let Some((token, _)) = component(&mut parser) {
            if token == Token::Delim('!') {
                parser.expect_ident_matching("important").and_then(|()| parser.expect_exhausted()).ok()?;
                is_important = true;
                break;
            } else if token.is_parse_error() {
                return None;
            }
            value = parser.slice_from(start);
        }
        let value = without_comments(value);
        let found = match &*name.to_ascii_lowercase() {
            custom if custom.starts_with("--") => {
                Self { name: name.to_string().into(), value, is_important, is_attribute: false }
            }
            "font" => Self::new("font-size", size_in_font(&value)?.to_owned().into())?,
            name => Self::new(name, value)?,
        };
        Some(Self { is_important, ..found })
    }

    /// The declaration that a presentation attribute stands for.
    pub fn of_attribute(name: &str, value: &'a str) -> Option<Self> {
        if GEOMETRY.contains(&name) || ONLY_IN_CSS.contains(&name) {
            return None;
        }
        Self::new(name, value.trim().into()).map(|found| Self { is_attribute: true, ..found })
    }

    fn new(name: &str, value: Cow<'a, str>) -> Option<Self> {
        let mut known = PROPERTIES.into_iter().chain(GEOMETRY.map(|name| (name, "")));
        let (name, keywords) = known.find(|(known, _)| known.eq_ignore_ascii_case(name))?;
        let is_keyword = |word| has_word(keywords, word) || has_word(FOR_ANY_PROPERTY, word);
        let is_valid = keywords.is_empty() || value.contains("var(") || value.split_ascii_whitespace().all(is_keyword);
        (is_valid && !value.is_empty()).then_some(Self {
            name: name.into(),
            value,
            is_important: false,
            is_attribute: false,
        })
    }
}

fn without_comments(value: &str) -> Cow<'_, str> {
    let Some((first, rest)) = value.split_once("/*") else { return value.trim().into() };
    let kept = [first].into_iter().chain(rest.split("*/").skip(1).filter_map(|after| after.split("/*").next()));
    kept.collect::<Vec<_>>().join(" ").trim().to_owned().into()
}

/// The size in the shorthand `font`. A bare number before it is the weight.
fn size_in_font(value: &str) -> Option<&str> {
    let mut parser = Parser::new(value);
    std::iter::from_fn(|| component(&mut parser)).find_map(|(token, text)| match token {
        Token::Dimension { unit, .. } if !unit.eq_ignore_ascii_case("deg") => Some(text),
        Token::Percentage { .. } | Token::Function(_) => Some(text),
        Token::Ident(word) if has_word(FONT_SIZES, &word) || has_word(FOR_ANY_PROPERTY, &word) => Some(text),
        _ => None,
    })
}
