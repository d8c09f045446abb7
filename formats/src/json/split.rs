//! Takes apart JSON that serde_json has checked. Only brackets and quotes matter then, and finding
//! them is several times faster than parsing each level again.

use memchr::{memchr2, memchr3};

/// The values directly inside a well-formed array, or the keys and values of an object by turns.
pub fn children(container: &str) -> impl Iterator<Item = &str> {
    let mut rest = container.get(1..container.len().saturating_sub(1)).unwrap_or_default();
    std::iter::from_fn(move || {
        let start = rest.bytes().position(|byte| !(byte.is_ascii_whitespace() || byte == b',' || byte == b':'))?;
        let child;
        (child, rest) = rest[start..].split_at(value_length(&rest.as_bytes()[start..])?);
        Some(child.trim_ascii_end())
    })
}

fn value_length(text: &[u8]) -> Option<usize> {
    match text.first()? {
        b'"' => string_length(text),
        b'[' => container_length(text, b'[', b']'),
        b'{' => container_length(text, b'{', b'}'),
        _ => Some(memchr::memchr(b',', text).unwrap_or(text.len())),
    }
}

fn string_length(text: &[u8]) -> Option<usize> {
    let mut end = 1;
    loop {
        end += memchr2(b'"', b'\\', text.get(end..)?)? + 1;
        if text[end - 1] == b'"' {
            return Some(end);
        }
        end += 1;
    }
}

/// Brackets of the other kind are balanced within these, so they need no counting.
fn container_length(text: &[u8], open: u8, close: u8) -> Option<usize> {
    let (mut end, mut depth) = (1, 1);
    while depth > 0 {
        end += memchr3(open, close, b'"', &text[end..])?;
        if text[end] == b'"' {
            end += string_length(&text[end..])?;
        } else {
            depth += if text[end] == open { 1 } else { -1 };
            end += 1;
        }
    }
    Some(end)
}

#[cfg(test)]
mod tests {
    use serde_json::value::RawValue;

    use super::children;

    #[test]
    fn arrays_split_as_serde_json_splits_them() {
        let values =
            ["-1.5e3", "null", r#""""#, r#""]},:é""#, r#""\\""#, r#""\"[""#, "[ ]", "{}", r#"[["]"],{"[":[1]}]"#];
        for (first, second) in values.iter().flat_map(|first| values.map(|second| (first, second))) {
            for text in [format!("[{first},{second}]"), format!("[\n {first}\t,\r\n{{\"}}\" : {second}}} , {second} ]")]
            {
                let expected: Vec<&RawValue> = serde_json::from_str(&text).unwrap();
                assert!(children(&text).eq(expected.iter().map(|item| item.get())), "{text}");
            }
        }
        assert_eq!(children("[ \n]").count(), 0);
    }

    #[test]
    fn objects_give_keys_and_values_by_turns() {
        assert!(children(r#"{ "a:" : 1 ,"b":{"c":2} }"#).eq([r#""a:""#, "1", r#""b""#, r#"{"c":2}"#]));
    }
}
