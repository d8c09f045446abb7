//! Binary DXF and code pages, both turned into the text that the reader takes.

use std::io::Write;

use encoding_rs::{Encoding, WINDOWS_1252};

use crate::error::{InputError, Result};
use crate::text::code_page;

const SENTINEL: &[u8] = b"AutoCAD Binary DXF\r\n\x1a\0";

pub fn is_binary(head: &[u8]) -> bool {
    head.starts_with(SENTINEL)
}

/// Only names can hold more than ASCII, so a wrong code page cannot change the geometry.
pub fn decode(bytes: &[u8]) -> Result<String> {
    let text = match bytes.strip_prefix(SENTINEL) {
        Some(body) => &BinaryDxf::transcribe(body)?,
        None => bytes,
    };
    Ok(str::from_utf8(text).map_or_else(|_| declared(text).decode(text).0.into_owned(), Into::into))
}

fn declared(text: &[u8]) -> &'static Encoding {
    let mut lines = text.split(|byte| b"\r\n".contains(byte)).map(<[u8]>::trim_ascii).filter(|line| !line.is_empty());
    let name = lines.find(|line| line.eq_ignore_ascii_case(b"$DWGCODEPAGE")).and_then(|_| lines.nth(1));
    code_page(&String::from_utf8_lossy(name.unwrap_or_default())).unwrap_or(WINDOWS_1252)
}

/// What is left of a binary file.
struct BinaryDxf<'a>(&'a [u8]);

impl<'a> BinaryDxf<'a> {
    /// The same groups as text, two lines each.
    fn transcribe(body: &'a [u8]) -> Result<Vec<u8>> {
        // The first group is 0 SECTION. Up to release 12 its code is one byte, and later two.
        let has_wide_codes = body.get(1) == Some(&0);
        let (mut rest, mut text) = (Self(body), Vec::new());
        while !rest.0.is_empty() && !text.ends_with(b"\n0\nEOF\n") {
            let offset = SENTINEL.len() + body.len() - rest.0.len();
            rest.group(has_wide_codes, &mut text)
                .ok_or_else(|| InputError::syntax(format!("the binary DXF ends inside the group at byte {offset}")))?;
        }
        Ok(text)
    }

    fn group(&mut self, has_wide_codes: bool, text: &mut Vec<u8>) -> Option<()> {
        const ESCAPE: u8 = 255;
        let narrow = if has_wide_codes { ESCAPE } else { self.array::<1>()?[0] };
        let code = if narrow == ESCAPE { u16::from_le_bytes(self.array()?) } else { narrow.into() };
        writeln!(text, "{code}").ok()?;
        match code {
            10..=59 | 110..=149 | 210..=239 | 460..=469 | 1010..=1059 => {
                write!(text, "{}", zmij::Buffer::new().format(f64::from_le_bytes(self.array()?))).ok()?;
            }
            60..=79 | 170..=179 | 270..=289 | 370..=389 | 400..=409 | 1060..=1070 => {
                write!(text, "{}", i16::from_le_bytes(self.array()?)).ok()?;
            }
            90..=99 | 420..=429 | 440..=459 | 1071 => write!(text, "{}", i32::from_le_bytes(self.array()?)).ok()?,
            160..=169 => write!(text, "{}", i64::from_le_bytes(self.array()?)).ok()?,
            290..=299 => write!(text, "{}", self.array::<1>()?[0]).ok()?,
            // Chunks of bytes, of which the reader needs none.
            310..=319 | 1004 => {
                let [length] = self.array()?;
                self.0.split_off(..usize::from(length))?;
            }
            _ => {
                let string = self.0.split_off(..memchr::memchr(0, self.0)?)?;
                text.extend(string.iter().map(|byte| if b"\r\n".contains(byte) { b' ' } else { *byte }));
                self.array::<1>()?;
            }
        }
        text.push(b'\n');
        Some(())
    }

    fn array<const N: usize>(&mut self) -> Option<[u8; N]> {
        self.0.split_off(..N)?.try_into().ok()
    }
}
