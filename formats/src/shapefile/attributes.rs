//! The `.dbf` file: a dBASE table with a row for each shape.

use std::borrow::Cow;
use std::ops::Range;

use encoding_rs::{Encoding, UTF_8, WINDOWS_1252};

use crate::binary::ByteOrder::Little;
use crate::binary::ByteReader;
use crate::error::Result;
use crate::json::JsonWriter;
use crate::text::code_page;

/// Of the header, and of each field's description.
const BLOCK_BYTES: usize = 32;

struct DbfField<'a> {
    name: &'a [u8],
    kind: u8,
    /// Its place in a row.
    bytes: Range<usize>,
}

pub struct AttributeTable<'a> {
    fields: Vec<DbfField<'a>>,
    rows: Vec<&'a [u8]>,
    /// `None` if nothing says, and the text is not UTF-8.
    encoding: Option<&'static Encoding>,
}

impl<'a> AttributeTable<'a> {
    pub fn new(dbf: &'a [u8], cpg: Option<&[u8]>) -> Result<Self> {
        const END_OF_FIELDS: u8 = 0x0d;
        let mut bytes = ByteReader::new(dbf, "the table");
        bytes.take(4)?;
        let count = bytes.u32(Little)? as usize;
        let (header_bytes, row_bytes) = (usize::from(bytes.u16(Little)?), usize::from(bytes.u16(Little)?));
        let language = bytes.take(BLOCK_BYTES - 12)?[17];
        let descriptions = bytes.take(header_bytes.saturating_sub(BLOCK_BYTES))?;
        // The first byte of a row says whether it is deleted.
        let (mut fields, mut end) = (Vec::new(), 1);
        for field in descriptions.chunks_exact(BLOCK_BYTES).take_while(|field| field[0] != END_OF_FIELDS) {
            let (name, start) = (field[..11].split(|&byte| byte == 0).next().unwrap_or_default(), end);
            end += usize::from(field[16]);
            if start == end {
                return Err(bytes.error("a field before this has no width"));
            }
            fields.push(DbfField { name, kind: field[11], bytes: start..end });
        }
        if end > row_bytes {
            return Err(bytes.error(format_args!("the fields take {end} bytes, but a row has {row_bytes}")));
        }
        let rows: Vec<_> = bytes.take(count.saturating_mul(row_bytes))?.chunks(row_bytes).collect();
        let declared = cpg.and_then(|name| code_page(&String::from_utf8_lossy(name)));
        // Many writers leave the language byte at its default and write UTF-8, which other text seldom is by chance.
        let is_utf8 = |field: &DbfField<'_>| {
            let mut texts = rows.iter().map(|row| &row[field.bytes.clone()]).chain([field.name]);
            field.kind != b'C' || texts.all(|text| str::from_utf8(text).is_ok())
        };
        let encoding =
            declared.or_else(|| fields.iter().all(is_utf8).then_some(UTF_8)).or_else(|| of_language(language));
        Ok(Self { fields, rows, encoding })
    }

    pub fn len(&self) -> usize {
        self.rows.len()
    }

    pub fn note(&self) -> Option<&'static str> {
        self.encoding.is_none().then_some("read the attributes as Windows-1252; a .cpg file can name another encoding")
    }

    pub fn is_deleted(&self, row: usize) -> bool {
        self.rows[row][0] == b'*'
    }

    /// A row as a JSON object.
    pub fn properties(&self, row: usize) -> String {
        JsonWriter::text(|json| {
            json.object(|json| {
                for field in &self.fields {
                    self.value(json.any_key(&self.text(field.name)), field.kind, &self.rows[row][field.bytes.clone()]);
                }
            });
        })
    }

    fn text<'b>(&self, bytes: &'b [u8]) -> Cow<'b, str> {
        self.encoding.unwrap_or(WINDOWS_1252).decode_without_bom_handling(bytes).0
    }

    fn value(&self, json: &mut JsonWriter<'_>, kind: u8, bytes: &[u8]) {
        let text = self.text(bytes);
        let text = text.trim_end_matches([' ', '\0']);
        match (kind, text.trim_start()) {
            (_, "") | (b'L', "?") | (b'D', "00000000") => json.raw("null"),
            (b'N' | b'F', stars) if stars.starts_with('*') => json.raw("null"),
            (b'N' | b'F', digits) => match (digits.parse::<i128>(), digits.parse::<f64>()) {
                (Ok(whole), _) => json.integer(whole),
                (_, Ok(number)) if number.is_finite() => json.float(number),
                _ => json.string(digits),
            },
            (b'L', "T" | "t" | "Y" | "y") => json.boolean(true),
            (b'L', "F" | "f" | "N" | "n") => json.boolean(false),
            (b'D', date) if date.len() == 8 && date.is_ascii() => {
                json.string(&format!("{}-{}-{}", &date[..4], &date[4..6], &date[6..]));
            }
            _ => json.string(text),
        }
    }
}

/// The code page of a "language driver".
fn of_language(driver: u8) -> Option<&'static Encoding> {
    code_page(match driver {
        0x03 | 0x57..=0x59 => "1252",
        0x13 | 0x7b => "932",
        0x4d | 0x7a => "936",
        0x4e | 0x79 => "949",
        0x4f | 0x78 => "950",
        0x50 | 0x7c => "874",
        0x26 | 0x65 => "866",
        0x7d => "1255",
        0x7e => "1256",
        0xc8 => "1250",
        0xc9 => "1251",
        0xca => "1254",
        0xcb => "1253",
        0xcc => "1257",
        _ => return None,
    })
}
