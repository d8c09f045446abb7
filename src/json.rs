//! Compact JSON, appended to a buffer. The generators here and the packages on top share this writer.
//!
//! Only methods that are neither generic nor inlined touch the buffer. So they are compiled here, for
//! speed, and not in callers that are optimised for size.

/// Writes one JSON value piece by piece, and puts the commas in.
pub struct JsonWriter<'a> {
    buffer: &'a mut Vec<u8>,
    needs_comma: bool,
}

impl<'a> JsonWriter<'a> {
    /// Starts a value at the end of `buffer`.
    pub fn new(buffer: &'a mut Vec<u8>) -> Self {
        Self { buffer, needs_comma: false }
    }

    /// The text of the value that `write` makes.
    pub fn text(write: impl FnOnce(&mut JsonWriter<'_>)) -> String {
        let mut bytes = Vec::new();
        write(&mut JsonWriter::new(&mut bytes));
        String::from_utf8(bytes).expect("only text is written")
    }

    /// An object, whose members `fill` writes.
    pub fn object<T>(&mut self, fill: impl FnOnce(&mut Self) -> T) -> T {
        self.bracketed(*b"{}", fill)
    }

    /// An array of what `write` makes of each item.
    pub fn array<T>(&mut self, items: impl IntoIterator<Item = T>, mut write: impl FnMut(&mut Self, T)) {
        self.bracketed(*b"[]", |json| items.into_iter().for_each(|item| write(json, item)));
    }

    /// An array of unlike items, which `fill` writes.
    pub fn tuple(&mut self, fill: impl FnOnce(&mut Self)) {
        self.bracketed(*b"[]", fill);
    }

    /// The key of the value that comes next. It must need no escaping.
    pub fn key(&mut self, key: &'static str) -> &mut Self {
        self.word(key);
        self.buffer.push(b':');
        self.needs_comma = false;
        self
    }

    /// As [`key`](Self::key), for any string.
    pub fn any_key(&mut self, key: &str) -> &mut Self {
        self.string(key);
        self.buffer.push(b':');
        self.needs_comma = false;
        self
    }

    /// A string of ours that needs no escaping.
    pub fn word(&mut self, word: &'static str) {
        let buffer = self.next_value();
        buffer.push(b'"');
        buffer.extend_from_slice(word.as_bytes());
        buffer.push(b'"');
    }

    /// Any string, with the escapes that RFC 8259 asks for.
    pub fn string(&mut self, text: &str) {
        let buffer = self.next_value();
        buffer.push(b'"');
        for byte in text.bytes() {
            let short = b"\"\\\x08\x0c\n\r\t".iter().position(|&special| special == byte);
            match (short, byte) {
                (Some(index), _) => buffer.extend([b'\\', b"\"\\bfnrt"[index]]),
                (None, ..b' ') => buffer.extend(format!("\\u{byte:04x}").bytes()),
                (None, _) => buffer.push(byte),
            }
        }
        buffer.push(b'"');
    }

    /// `true` or `false`.
    pub fn boolean(&mut self, value: bool) {
        self.raw(if value { "true" } else { "false" });
    }

    /// An integer.
    pub fn integer(&mut self, value: impl itoa::Integer) {
        self.raw(itoa::Buffer::new().format(value));
    }

    /// The shortest decimal that reads back as `value`, or the string `"inf"` or `"-inf"`.
    pub fn float(&mut self, value: f64) {
        match value {
            f64::INFINITY => self.word("inf"),
            f64::NEG_INFINITY => self.word("-inf"),
            _ => self.raw(zmij::Buffer::new().format(value)),
        }
    }

    /// What `write` makes of the value, or `null`.
    pub fn optional<T>(&mut self, value: Option<T>, write: impl FnOnce(&mut Self, T)) {
        match value {
            Some(value) => write(self, value),
            None => self.raw("null"),
        }
    }

    /// Text that is a JSON value already.
    pub fn raw(&mut self, json: &str) {
        self.next_value().extend_from_slice(json.as_bytes());
    }

    /// Adds the members of `object`, which is compact JSON and has some, to the open object.
    pub fn members_of(&mut self, object: &str) {
        debug_assert!(object.starts_with("{\"") && object.ends_with('}'));
        self.raw(&object[1..object.len() - 1]);
    }

    fn bracketed<T>(&mut self, [open, close]: [u8; 2], fill: impl FnOnce(&mut Self) -> T) -> T {
        self.open(open);
        let result = fill(self);
        self.close(close);
        result
    }

    fn open(&mut self, bracket: u8) {
        self.next_value().push(bracket);
        self.needs_comma = false;
    }

    fn close(&mut self, bracket: u8) {
        self.buffer.push(bracket);
        self.needs_comma = true;
    }

    #[inline]
    fn next_value(&mut self) -> &mut Vec<u8> {
        if std::mem::replace(&mut self.needs_comma, true) {
            self.buffer.push(b',');
        }
        self.buffer
    }
}

#[test]
fn any_text_reads_back() {
    let text: String = ('\0'..'\u{200}').chain(['\u{2028}', '\u{1f4d0}']).collect();
    assert_eq!(JsonWriter::text(|json| json.string(&text)), serde_json::to_string(&text).unwrap());
}
