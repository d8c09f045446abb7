//! From the bytes of a file to the text that its reader takes.

use std::io::{self, Read};

use crate::error::{InputError, Result};
use crate::text::{BOM, not_utf8};
use crate::{dxf, limits, svg};

/// The text of all of a [`utf8_reader`](crate::text::utf8_reader), without a byte-order mark. `size` is that
/// of the file, or 0 if it is unknown.
pub fn load(mut reader: impl Read, size: u64) -> io::Result<Result<String>> {
    Ok(load_bytes(&mut reader, size)?.and_then(|bytes| text_of(bytes).map_err(|(_, error)| error)))
}

/// What is too large or not text is refused as soon as that shows.
pub fn load_bytes(reader: &mut dyn Read, size: u64) -> io::Result<Result<Vec<u8>>> {
    const STEP: u64 = 1 << 20;
    let mut bytes = Vec::new();
    loop {
        let start = bytes.len();
        if let Err(error) = check_size(size.max(start as u64)) {
            return Ok(Err(error));
        }
        let length = reader.take(STEP).read_to_end(&mut bytes)?;
        if let Some(zero) = memchr::memchr(0, &bytes[start..]).filter(|_| !dxf::is_binary(&bytes)) {
            let error = InputError::syntax("a zero byte: this is not text in UTF-8 or UTF-16");
            return Ok(Err(error.at(&bytes[start + zero..]).located(&bytes)));
        }
        if (length as u64) < STEP {
            return Ok(Ok(bytes));
        }
    }
}

/// Gives the bytes back if their encoding is not known.
pub fn text_of(bytes: Vec<u8>) -> Result<String, (Vec<u8>, InputError)> {
    let utf8 = if dxf::is_binary(&bytes) { Err(bytes) } else { String::from_utf8(bytes).map_err(|e| e.into_bytes()) };
    let mut text =
        utf8.or_else(|bytes| by_format(&bytes).map_err(|error| error.located(&bytes)).map_err(|error| (bytes, error)))?;
    if text.starts_with(BOM) {
        text.remove(0);
    }
    Ok(text)
}

pub fn check_size(size: u64) -> Result<()> {
    match limits::FILE_BYTES {
        limit if size > limit => {
            Err(InputError::limit(format!("the file is larger than the limit of {} GiB", limit >> 30)))
        }
        _ => Ok(()),
    }
}

/// The text of a file that is not UTF-8, where its format says how to decode it.
fn by_format(bytes: &[u8]) -> Result<String> {
    if dxf::is_binary(bytes) || dxf::recognises(bytes) {
        return dxf::decode(bytes);
    }
    match str::from_utf8(bytes) {
        Ok(text) => Ok(text.into()),
        Err(error) => svg::read::decode(bytes).ok_or_else(|| not_utf8(bytes, error)),
    }
}
