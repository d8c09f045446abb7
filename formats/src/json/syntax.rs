//! What is checked before JSON is taken apart.

use crate::error::{InputError, Result};
use crate::limits;
use crate::text::quote;

/// Restates an error that serde_json met in `text`.
pub fn malformed(error: &serde_json::Error, text: &str) -> InputError {
    let message = error.to_string();
    let cause = message.rsplit_once(" at line ").map_or(&*message, |(cause, _)| cause);
    let cause = cause.replace("EOF while parsing", "the text ends inside");
    let lines_before = text.split_inclusive('\n').take(error.line().saturating_sub(1));
    let offset = lines_before.map(str::len).sum::<usize>() + error.column().saturating_sub(1);
    let offset = if error.is_eof() { text.trim_end().len() } else { offset.min(text.len()) };
    let found = text.get(offset..).and_then(|rest| rest.lines().next()).filter(|_| !error.is_eof());
    let found = found.map(|found| format!(", at {}", quote(found))).unwrap_or_default();
    InputError::syntax(format!("not valid JSON: {cause}{found}")).at(&text.as_bytes()[offset..])
}

pub fn require_object(text: &str) -> Result<()> {
    if text.starts_with('{') {
        return Ok(());
    }
    Err(InputError::syntax(format!("expected a JSON object, found {}", quote(text))).at(text))
}

/// serde_json's own limit does not cover raw values, and readers recurse into them.
pub fn check_nesting(text: &str) -> Result<()> {
    if text.len() <= limits::NESTING || memchr::memchr2_iter(b'[', b'{', text.as_bytes()).nth(limits::NESTING).is_none()
    {
        return Ok(());
    }
    let (mut depth, mut in_string) = (0_usize, false);
    let mut bytes = text.bytes().enumerate();
    while let Some((offset, byte)) = bytes.next() {
        match (byte, in_string) {
            (b'"', _) => in_string = !in_string,
            (b'\\', true) => _ = bytes.next(),
            (b'[' | b'{', false) if depth == limits::NESTING => {
                return Err(InputError::too_deep().at(&text[offset..]));
            }
            (b'[' | b'{', false) => depth += 1,
            (b']' | b'}', false) => depth = depth.saturating_sub(1),
            _ => {}
        }
    }
    Ok(())
}
