//! From bytes to a tree of elements.

use encoding_rs::Encoding;
use roxmltree::{Document, Error, Node, ParsingOptions};

use crate::error::{InputError, Result};
use crate::limits;
use crate::text::excerpt;

/// The text of an XML file in the encoding that it declares, if it does and is true to it.
pub fn decode(bytes: &[u8]) -> Option<String> {
    let declaration = bytes.trim_ascii_start().strip_prefix(b"<?xml")?.split(|&byte| byte == b'>').next()?;
    let (_, rest) = str::from_utf8(declaration).ok()?.split_once("encoding")?;
    // A declaration that can be read as ASCII is not in UTF-16, whatever it says.
    let encoding = Encoding::for_label(rest.split(['"', '\'']).nth(1)?.as_bytes())?.output_encoding();
    encoding.decode_without_bom_handling_and_without_replacement(bytes).map(Into::into)
}

pub fn parse(text: &str) -> Result<Document<'_>> {
    // XML forbids space before its declaration, but templates and editors leave some.
    let text = text.trim_start();
    check_entities(text)?;
    let options = ParsingOptions { allow_dtd: true, ..ParsingOptions::default() };
    Document::parse_with_options(text, options).map_err(|error| malformed(&error, text))
}

fn malformed(error: &Error, text: &str) -> InputError {
    let position = error.pos();
    let rest = match error {
        Error::UnexpectedEndOfStream | Error::UnclosedRootNode => &text[text.len()..],
        _ => {
            let line = text.split('\n').nth(position.row as usize - 1).unwrap_or(text);
            line.char_indices().nth(position.col as usize - 1).map_or(line, |(offset, _)| &line[offset..])
        }
    };
    let cause = error.to_string().replace(&format!(" at {position}"), "");
    InputError::syntax(format!("not valid XML: {}", excerpt(&cause, 120))).at(rest)
}

/// The parser bounds how many entities one reference may call up, but not how long they are.
fn check_entities(text: &str) -> Result<()> {
    const MOST_CALLED_UP: usize = 256;
    let values = text.match_indices("<!ENTITY").filter_map(|(start, _)| {
        let rest = &text[start + 1..];
        let rest = &rest[rest.find(['"', '\'', '<'])?..];
        rest[1..].split(&rest[..1]).next()
    });
    let sizes = values.map(|value| value.len() * if value.contains('&') { MOST_CALLED_UP } else { 1 });
    let Some(longest) = sizes.max() else { return Ok(()) };
    if longest.saturating_mul(text.matches('&').count()) <= limits::ENTITY_BYTES {
        return Ok(());
    }
    let limit = limits::ENTITY_BYTES >> 20;
    Err(InputError::limit(format!("the XML entities could expand past the limit of {limit} MiB")).at(text))
}

/// The text of an element.
pub fn source<'input>(node: Node<'_, 'input>) -> &'input str {
    let text = node.document().input_text();
    text.get(node.range()).unwrap_or(text)
}

/// What `read` makes of an attribute, unless that is missing or blank. An error names it.
pub fn attribute<T>(node: Node<'_, '_>, name: &str, read: impl FnOnce(&str) -> Result<T>) -> Result<Option<T>> {
    let found = node.attributes().find(|found| found.name() == name && found.namespace().is_none());
    let Some(found) = found.filter(|found| !found.value().trim().is_empty()) else { return Ok(None) };
    let place = node.document().input_text().get(found.range()).unwrap_or(source(node));
    read(found.value()).map(Some).map_err(|error| error.within(format_args!("in \"{name}\"")).at(place))
}
